//! Automata in words, as trees that can be printed or drawn.

use super::{Automaton, Bindings, Clause, Decision, DecisionId, PartId, Step, compile};
use crate::keys::as_index;
use minires_diagnostics::Span;
use minires_syntax::deep;
use minires_typing::typed::{Case, ExprKind, Tree, VariableId};
use serde::Serialize;

pub struct DecisionTree {
    /// Such as "switch on line 3".
    pub title: String,
    pub span: Span,
    /// The root is the first.
    pub nodes: Vec<DecisionNode>,
}

#[derive(Default, Serialize)]
pub struct DecisionNode {
    pub kind: DecisionKind,
    pub label: String,
    /// Such as `side = value._0`.
    pub bindings: Vec<String>,
    /// That of the case which it leads to.
    pub pattern: Option<Span>,
    /// Each with the number of its node.
    pub edges: Vec<(String, usize)>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum DecisionKind {
    Test,
    Case,
    /// A case that is taken if its guard holds.
    Guard,
    /// Two parts, of which the second follows on the outcome of the first.
    Sequence,
    #[default]
    Fail,
}

/// One for every `switch` and `catch` of a module, in the order of the source.
pub fn decision_trees(tree: &Tree, source: &str) -> Vec<DecisionTree> {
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

    let describe = |(span, keyword, cases, can_fail): (Span, &str, &[Case], bool)| {
        let automaton = compile(tree, cases.iter().map(Clause::from), can_fail);
        let mut nodes = Vec::new();
        Describer { tree, cases, automaton: &automaton }.add(Some(automaton.start), &mut nodes);
        let line = 1 + source.bytes().take(span.start as usize).filter(|&byte| byte == b'\n').count();
        DecisionTree { title: format!("{keyword} on line {line}"), span, nodes }
    };
    matches.into_iter().map(describe).collect()
}

struct Describer<'a, 't> {
    tree: &'t Tree,
    cases: &'a [Case],
    automaton: &'a Automaton<'t>,
}

impl<'t> Describer<'_, 't> {
    /// Adds a decision and all that follow it, and gives its number. No decision is a failure.
    fn add(&self, decision: Option<DecisionId<'t>>, nodes: &mut Vec<DecisionNode>) -> usize {
        let plain = |kind, label: &str| DecisionNode { kind, label: label.to_owned(), ..DecisionNode::default() };
        let edge = |label: &str, target: &DecisionId<'t>| (label.to_owned(), Some(*target));
        let (node, edges) = match decision.map_or(&Decision::Fail, |id| &self.automaton.decisions[id]) {
            Decision::Accept { goal, bindings } => (self.goal(DecisionKind::Case, *goal, bindings), Vec::new()),
            Decision::Guard { case, bindings, otherwise } => {
                (self.goal(DecisionKind::Guard, *case, bindings), vec![edge("otherwise", otherwise)])
            }
            Decision::Test { part, branches, can_fail, .. } => {
                let heads = |heads: &[_]| heads.iter().map(ToString::to_string).collect::<Vec<_>>().join(" | ");
                let edges = branches.iter().map(|branch| edge(&heads(&branch.heads), &branch.then));
                let edges = edges.chain(can_fail.then(|| ("_".to_owned(), None))).collect();
                (plain(DecisionKind::Test, &format!("test {}", self.part(*part))), edges)
            }
            Decision::Either { alternatives, then, .. } => {
                let edges = vec![edge("first", alternatives), edge("once matched", then)];
                (plain(DecisionKind::Sequence, "or-pattern"), edges)
            }
            Decision::Otherwise(first, second) => {
                (plain(DecisionKind::Sequence, "try"), vec![edge("first", first), edge("on failure", second)])
            }
            Decision::Fail => (plain(DecisionKind::Fail, "fail"), Vec::new()),
        };
        let number = nodes.len();
        nodes.push(node);
        let edges = edges.into_iter().map(|(label, target)| (label, deep(|| self.add(target, nodes)))).collect();
        nodes[number].edges = edges;
        number
    }

    fn goal(&self, kind: DecisionKind, goal: usize, bindings: &Bindings) -> DecisionNode {
        let pattern = self.cases.get(goal).map(|case| self.tree.patterns[case.pattern].span);
        let label = if pattern.is_some() { format!("case {}", goal + 1) } else { "matched".to_owned() };
        let describe = |&(variable, part): &(VariableId, PartId)| {
            format!("{} = {}", self.tree.variables[variable].name, self.part(part))
        };
        DecisionNode { kind, label, bindings: bindings.iter().map(describe).collect(), pattern, edges: Vec::new() }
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
}
