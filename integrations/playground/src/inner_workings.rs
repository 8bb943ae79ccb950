//! The checker's steps and the decision trees of one module, each with its places.

use crate::answers::{Place, json};
use minires_diagnostics::FileKind;
use minires_driver::{Program, check};
use minires_lower::decision_trees;
use minires_syntax::Name;
use serde::Serialize;

#[derive(Serialize)]
struct Located<'a, T> {
    value: &'a T,
    places: Vec<Place<'a>>,
}

#[derive(Serialize)]
struct DecisionTree<'a, Node> {
    title: &'a str,
    place: Place<'a>,
    nodes: Vec<Node>,
}

fn file_name(program: &Program, unit: Name, kind: FileKind) -> String {
    program.file(unit, kind).map(|(name, _)| name).unwrap_or_default()
}

pub fn trace(program: &Program, unit: Name) -> String {
    let mut settings = program.settings(unit);
    settings.typing.trace = true;
    let steps = check(program.source(unit), &settings, &program.surroundings(unit)).trace;
    let [own, interface] = [FileKind::Implementation, FileKind::Interface].map(|kind| file_name(program, unit, kind));
    let located = steps.iter().map(|step| {
        let places = [(FileKind::Implementation, step.span)].into_iter().chain(step.declared);
        let place = |(kind, span)| Place::new(if kind == FileKind::Interface { &interface } else { &own }, span);
        Located { value: step, places: places.filter(|(_, span)| span.start < span.end).map(place).collect() }
    });
    json(&Vec::from_iter(located))
}

pub fn decisions(program: &Program, unit: Name) -> String {
    let (source, settings) = (program.source(unit), program.settings(unit));
    let module = check(source, &settings, &program.surroundings(unit)).module;
    let trees = module.map(|module| decision_trees(&module.tree, settings.context(source).source)).unwrap_or_default();
    let file = file_name(program, unit, FileKind::Implementation);
    let located = trees.iter().map(|tree| {
        let nodes = tree.nodes.iter().map(|node| Located {
            value: node,
            places: Vec::from_iter(node.pattern.map(|span| Place::new(&file, span))),
        });
        DecisionTree { title: &tree.title, place: Place::new(&file, tree.span), nodes: nodes.collect() }
    });
    json(&Vec::from_iter(located))
}
