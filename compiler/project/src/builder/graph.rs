//! Which module must wait for which, judging by the names in their sources.
//!
//! The graph orders the work and finds cycles. What a module really relied on is recorded while it compiles.

use super::cache::Mention;
use crate::Problem;
use crate::model::{Content, Project, Role, UnitId};
use crate::parallel::scheduler::Schedule;
use la_arena::ArenaMap;
use minires_diagnostics::{Diagnostic, FileKind, Label, Span};
use minires_syntax::Name;
use rustc_hash::FxHashSet;

/// How many steps of a cycle are shown with their source lines.
const SHOWN_STEPS: usize = 20;

pub struct Graph {
    /// The schedule's tasks.
    pub modules: Vec<UnitId>,
    pub schedule: Schedule,
    nodes: ArenaMap<UnitId, Node>,
}

struct Node {
    task: usize,
    edges: Vec<Edge>,
}

#[derive(Clone, Copy)]
pub struct Edge {
    pub target: UnitId,
    mention: Mention,
}

impl Graph {
    pub fn new<'a>(project: &Project, modules: Vec<UnitId>, mentions: impl Fn(UnitId) -> &'a [Mention]) -> Graph {
        let node = |(task, &unit): (usize, &UnitId)| (unit, Node { task, edges: edges(project, unit, mentions(unit)) });
        let nodes: ArenaMap<UnitId, Node> = modules.iter().enumerate().map(node).collect();
        let pairs = nodes.values().flat_map(|node| node.edges.iter().map(|edge| (node.task, nodes[edge.target].task)));
        Graph { schedule: Schedule::new(modules.len(), pairs), modules, nodes }
    }

    pub fn edges(&self, unit: UnitId) -> &[Edge] {
        self.nodes.get(unit).map_or(&[], |node| &node.edges)
    }

    /// Whether the unit is in a cycle, or depends on one.
    pub fn is_stuck(&self, unit: UnitId) -> bool {
        self.nodes.get(unit).is_some_and(|node| self.schedule.is_stuck(node.task))
    }

    /// The cycles, and the uses of modules that their packages do not make public.
    pub fn diagnostics(&self, project: &Project) -> Vec<(UnitId, Diagnostic)> {
        let mut found: Vec<_> =
            self.cycles().iter().map(|cycle| (cycle[0].0, describe_cycle(project, cycle))).collect();
        for &unit in self.modules.iter().filter(|&&unit| project.package_of(unit).role == Role::Local) {
            for &Edge { target, mention } in self.edges(unit) {
                let used = &project.units[target];
                if !used.is_public && used.package != project.units[unit].package {
                    let (module, package) = (used.module.to_string(), project.package_of(target).name.clone());
                    found.push((unit, Problem::NotPublic { module, package }.at(mention.span).in_file(mention.file)));
                }
            }
        }
        found
    }

    /// A stuck module always depends on another, so following such edges must come back to one met before.
    fn cycles(&self) -> Vec<Vec<(UnitId, Edge)>> {
        let mut seen = FxHashSet::default();
        let mut cycles = Vec::new();
        for &start in &self.modules {
            let mut walk = Vec::new();
            let mut unit = start;
            while let Some(&edge) = self.edges(unit).iter().find(|edge| self.is_stuck(edge.target))
                && seen.insert(unit)
            {
                walk.push((unit, edge));
                unit = edge.target;
            }
            cycles.extend(walk.iter().position(|&(step, _)| step == unit).map(|entry| walk.split_off(entry)));
        }
        cycles
    }
}

/// The library and namespaces get no edges: their members are compiled when they are asked for.
fn edges(project: &Project, unit: UnitId, mentions: &[Mention]) -> Vec<Edge> {
    let by_flag = project.opens_by_flag(unit).map(|path| Mention {
        name: Name::new(path.split('.').next().unwrap_or_default()),
        file: FileKind::Implementation,
        span: Span::default(),
    });
    let mut seen = FxHashSet::default();
    let edges = mentions.iter().copied().chain(by_flag).filter_map(|mention| {
        let target = project.resolve_mention(unit, mention.name)?;
        let is_file = matches!(project.units[target].content, Content::Files { .. });
        let is_built = is_file && project.package_of(target).role != Role::Library;
        (is_built && seen.insert(target)).then_some(Edge { target, mention })
    });
    edges.collect()
}

fn describe_cycle(project: &Project, cycle: &[(UnitId, Edge)]) -> Diagnostic {
    let name = |unit: UnitId| project.units[unit].module;
    let step = |&(unit, edge): &(UnitId, Edge)| format!("`{}` uses `{}` here", name(unit), name(edge.target));
    let modules = cycle.iter().chain(&cycle[..1]).map(|&(unit, _)| name(unit).to_string()).collect();
    let Mention { file, span, .. } = cycle[0].1.mention;
    let mut diagnostic = Problem::Cycle { modules }.at(span).in_file(file).with_caption(step(&cycle[0]));
    diagnostic.labels.extend(cycle.iter().take(SHOWN_STEPS).skip(1).map(|link @ &(unit, edge)| Label {
        module: Some(project.units[unit].name.to_string()),
        file: edge.mention.file,
        span: edge.mention.span,
        message: step(link),
    }));
    diagnostic
}
