//! Decision trees as text and as Graphviz graphs, for `minires inspect match`.

use super::{DecisionKind, DecisionNode, decision_trees};
use minires_syntax::deep;
use minires_typing::typed::Tree;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Text,
    Graphviz,
}

pub(crate) fn describe(tree: &Tree, source: &str, view: View) -> String {
    let mut lines = Vec::new();
    for (number, tree) in decision_trees(tree, source).iter().enumerate() {
        let mut viewer = Viewer { nodes: &tree.nodes, lines: &mut lines };
        match view {
            View::Text => viewer.text(&tree.title, 0, 0),
            View::Graphviz => viewer.cluster(&tree.title, number),
        }
    }
    let body: String = lines.iter().map(|line| format!("{line}\n")).collect();
    match view {
        View::Text => body,
        View::Graphviz => format!("digraph matches {{\n  node [shape=box];\n{body}}}\n"),
    }
}

struct Viewer<'a> {
    nodes: &'a [DecisionNode],
    lines: &'a mut Vec<String>,
}

impl Viewer<'_> {
    fn text(&mut self, edge: &str, node: usize, depth: usize) {
        let node = &self.nodes[node];
        self.lines.push(format!("{}{edge}: {}", "  ".repeat(depth.min(40)), caption(node)));
        for (edge, target) in &node.edges {
            deep(|| self.text(edge, *target, depth + 1));
        }
    }

    fn cluster(&mut self, title: &str, number: usize) {
        self.lines.push(format!("  subgraph cluster_{number} {{\n    label={};", quoted(title)));
        self.graph(0);
        self.lines.push("  }".to_owned());
    }

    /// Adds a node and all that follow it, and gives the node's name.
    fn graph(&mut self, node: usize) -> String {
        let (name, node) = (format!("n{}", self.lines.len()), &self.nodes[node]);
        self.lines.push(format!("    {name} [label={}];", quoted(&caption(node))));
        for (edge, target) in &node.edges {
            let target = deep(|| self.graph(*target));
            self.lines.push(format!("    {name} -> {target} [label={}];", quoted(edge)));
        }
        name
    }
}

fn caption(DecisionNode { kind, label, bindings, .. }: &DecisionNode) -> String {
    let with = if bindings.is_empty() { "" } else { " with " };
    let condition = if *kind == DecisionKind::Guard { ", if its guard holds" } else { "" };
    format!("{label}{with}{}{condition}", bindings.join(", "))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
