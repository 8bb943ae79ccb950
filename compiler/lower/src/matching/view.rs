//! Automata as text and as Graphviz graphs, for `minires inspect match`.

use super::{Automaton, Bindings, Clause, Decision, DecisionId, PartId, Step, compile};
use crate::keys::as_index;
use minires_diagnostics::Span;
use minires_syntax::deep;
use minires_typing::typed::{Case, ExprKind, Tree, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Text,
    Graphviz,
}

/// Describes every `switch` and `catch` of a module, in the order of the source.
pub(crate) fn describe(tree: &Tree, source: &str, view: View) -> String {
    let mut matches: Vec<(Span, &str, &[Case], bool)> = Vec::new();
    for expr in tree.exprs.values() {
        match &expr.kind {
            ExprKind::Switch(switch) => {
                matches.push((expr.span, "switch", &switch.cases, !switch.exhaustive));
                matches.push((expr.span, "catch", &switch.handlers, true));
            }
            ExprKind::Try(_, cases) => matches.push((expr.span, "catch", cases, true)),
            _ => {}
        }
    }
    matches.retain(|(_, _, cases, _)| !cases.is_empty());
    matches.sort_by_key(|(span, ..)| span.start);

    let mut lines = Vec::new();
    for (number, &(span, keyword, cases, can_fail)) in matches.iter().enumerate() {
        let automaton = compile(tree, cases.iter().map(Clause::from), can_fail);
        let mut viewer = Viewer { tree, source, cases, automaton: &automaton, number, lines: &mut lines };
        let title = format!("{keyword} on line {}", viewer.line(span));
        match view {
            View::Text => viewer.text(&title, automaton.start, 0),
            View::Graphviz => viewer.cluster(&title),
        }
    }
    let body: String = lines.iter().map(|line| format!("{line}\n")).collect();
    match view {
        View::Text => body,
        View::Graphviz => format!("digraph matches {{\n  node [shape=box];\n{body}}}\n"),
    }
}

struct Viewer<'a, 't> {
    tree: &'t Tree,
    source: &'a str,
    cases: &'a [Case],
    automaton: &'a Automaton<'t>,
    /// Tells this automaton's nodes from those of the others.
    number: usize,
    lines: &'a mut Vec<String>,
}

/// A decision in words, and those that follow it. An edge without a decision is a failure.
struct Node<'t> {
    label: String,
    edges: Vec<(String, Option<DecisionId<'t>>)>,
}

impl<'t> Viewer<'_, 't> {
    fn line(&self, span: Span) -> usize {
        1 + self.source.bytes().take(span.start as usize).filter(|&byte| byte == b'\n').count()
    }

    fn part(&self, part: PartId) -> String {
        let Some((parent, step)) = self.automaton.parts.path(part) else { return "value".to_owned() };
        let parent = deep(|| self.part(parent));
        match step {
            Step::Member(key, _) if as_index(&key).is_some() => format!("{parent}[{key}]"),
            Step::Member(key, _) => format!("{parent}.{key}"),
            Step::Payload(_) => format!("{parent}.Some"),
            Step::Entry(key) => format!("{parent}[{key:?}]"),
        }
    }

    fn goal(&self, goal: usize, bindings: &Bindings) -> String {
        let name = if goal < self.cases.len() { format!("case {}", goal + 1) } else { "matched".to_owned() };
        let describe = |&(variable, part): &(VariableId, PartId)| {
            format!("{} = {}", self.tree.variables[variable].name, self.part(part))
        };
        let bindings: Vec<_> = bindings.iter().map(describe).collect();
        if bindings.is_empty() { name } else { format!("{name} with {}", bindings.join(", ")) }
    }

    fn node(&self, decision: Option<DecisionId<'t>>) -> Node<'t> {
        let edge = |label: &str, target: &DecisionId<'t>| (label.to_owned(), Some(*target));
        let (label, edges) = match decision.map_or(&Decision::Fail, |id| &self.automaton.decisions[id]) {
            Decision::Accept { goal, bindings } => (self.goal(*goal, bindings), Vec::new()),
            Decision::Guard { case, bindings, otherwise } => {
                (format!("{}, if its guard holds", self.goal(*case, bindings)), vec![edge("otherwise", otherwise)])
            }
            Decision::Test { part, branches, can_fail, .. } => {
                let heads = |heads: &[_]| heads.iter().map(ToString::to_string).collect::<Vec<_>>().join(" | ");
                let edges = branches.iter().map(|branch| edge(&heads(&branch.heads), &branch.then));
                (format!("test {}", self.part(*part)), edges.chain(can_fail.then(|| ("_".to_owned(), None))).collect())
            }
            Decision::Either { alternatives, then, .. } => {
                ("or-pattern".to_owned(), vec![edge("first", alternatives), edge("once matched", then)])
            }
            Decision::Otherwise(first, second) => {
                ("try".to_owned(), vec![edge("first", first), edge("on failure", second)])
            }
            Decision::Fail => ("fail".to_owned(), Vec::new()),
        };
        Node { label, edges }
    }

    fn text(&mut self, edge: &str, decision: impl Into<Option<DecisionId<'t>>>, depth: usize) {
        let node = self.node(decision.into());
        self.lines.push(format!("{}{edge}: {}", "  ".repeat(depth.min(40)), node.label));
        for (edge, target) in node.edges {
            deep(|| self.text(&edge, target, depth + 1));
        }
    }

    fn cluster(&mut self, title: &str) {
        self.lines.push(format!("  subgraph cluster_{} {{\n    label={};", self.number, quoted(title)));
        self.graph(Some(self.automaton.start));
        self.lines.push("  }".to_owned());
    }

    /// Adds a node and all that follow it, and gives the node's name.
    fn graph(&mut self, decision: Option<DecisionId<'t>>) -> String {
        let (name, node) = (format!("n{}", self.lines.len()), self.node(decision));
        self.lines.push(format!("    {name} [label={}];", quoted(&node.label)));
        for (edge, target) in node.edges {
            let target = deep(|| self.graph(target));
            self.lines.push(format!("    {name} -> {target} [label={}];", quoted(&edge)));
        }
        name
    }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
