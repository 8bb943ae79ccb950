//! Which module must wait for which, judging by the names in their sources.
//!
//! The graph orders the work and finds cycles. What a module really relied on is recorded while it compiles.

use super::cache::Cache;
use super::plan::Plan;
use super::{Scan, index, step};
use crate::Problem;
use crate::model::{Project, Role, UnitId};
use crate::parallel::scheduler;
use crate::parallel::workers::Workers;
use minires_diagnostics::{Diagnostic, FileKind, Span};
use minires_driver::{Link, Mention, describe_cycle, find_cycles};
use minires_syntax::Name;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::sync::OnceLock;

/// A unit is scanned, which gives its edges, when it is first asked about.
pub struct Graph<'a> {
    plan: &'a Plan<'a>,
    cache: &'a Cache,
    nodes: Vec<OnceLock<Box<Node>>>,
    /// Known once the graph has been traversed.
    stuck: OnceLock<Vec<UnitId>>,
}

struct Node {
    scan: Scan,
    edges: Vec<Edge>,
}

#[derive(Clone, Copy)]
pub struct Edge {
    pub target: UnitId,
    mention: Mention,
}

impl<'a> Graph<'a> {
    pub fn new(plan: &'a Plan<'a>, cache: &'a Cache) -> Graph<'a> {
        let nodes = plan.project.units.iter().map(|_| OnceLock::new()).collect();
        Graph { plan, cache, nodes, stuck: OnceLock::new() }
    }

    /// Visits `roots` and what they need, each after its own needs, on all cores. Leaves out what is stuck.
    pub fn traverse(&self, roots: &[UnitId], workers: Workers, visit: impl Fn(UnitId) + Sync) {
        let units: Vec<UnitId> = self.plan.project.units.iter().map(|(unit, _)| unit).collect();
        let needs = |task: usize| {
            let unit = units[task];
            let scan = self.scan(unit);
            let names = scan.mentions.iter().map(|mention| mention.name);
            let library =
                if scan.has_source() { self.plan.project.expected_of_library(unit, names) } else { Vec::new() };
            self.edges(unit).iter().map(|edge| edge.target).chain(library).map(index).collect()
        };
        // Entry points tend to lie in the topmost folder. Starting from one would parse a path through the whole
        // program, whose trees would then wait in memory, before anything could be compiled.
        let mut roots: Vec<usize> = roots.iter().copied().map(index).collect();
        roots.sort_by_cached_key(|&task| Reverse(self.plan.project.units[units[task]].stem.matches('/').count()));
        let stuck = scheduler::run(workers, units.len(), &roots, needs, |task| visit(units[task]));
        self.stuck.get_or_init(|| stuck.into_iter().map(|task| units[task]).collect());
    }

    pub fn scan(&self, unit: UnitId) -> &Scan {
        &self.node(unit).scan
    }

    pub fn edges(&self, unit: UnitId) -> &[Edge] {
        &self.node(unit).edges
    }

    fn node(&self, unit: UnitId) -> &Node {
        self.nodes[index(unit)].get_or_init(|| {
            let scan = step::scan(self.plan, self.cache, self.plan.task(unit));
            Box::new(Node { edges: edges(self.plan.project, unit, &scan.mentions), scan })
        })
    }

    /// The units that are in a cycle or depend on one, in order.
    pub fn stuck(&self) -> &[UnitId] {
        self.stuck.get().map_or(&[], Vec::as_slice)
    }

    pub fn is_stuck(&self, unit: UnitId) -> bool {
        self.stuck().binary_search(&unit).is_ok()
    }

    /// The cycles, and the uses in `modules` of others that their packages do not make public.
    pub fn diagnostics(&self, modules: &[UnitId]) -> Vec<(UnitId, Diagnostic)> {
        let project = self.plan.project;
        let mut found = self.cycles();
        for &unit in modules.iter().filter(|&&unit| project.package_of(unit).role == Role::Local) {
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

    fn cycles(&self) -> Vec<(UnitId, Diagnostic)> {
        let units = &self.plan.project.units;
        let next = |unit| {
            self.edges(unit).iter().find(|edge| self.is_stuck(edge.target)).map(|edge| (edge.target, edge.mention))
        };
        let link =
            |&(unit, mention): &(UnitId, _)| Link { unit: units[unit].name, module: units[unit].module, mention };
        let describe = |cycle: Vec<_>| describe_cycle(&cycle.iter().map(link).collect::<Vec<_>>());
        find_cycles(self.stuck(), next).into_iter().map(|cycle| (cycle[0].0, describe(cycle))).collect()
    }
}

/// No edge leads to the library or to a namespace: their members are compiled when they are asked for.
fn edges(project: &Project, unit: UnitId, mentions: &[Mention]) -> Vec<Edge> {
    let by_flag = project.opens_by_flag(unit).map(|path| Mention {
        name: Name::new(path.split('.').next().unwrap_or_default()),
        file: FileKind::Implementation,
        span: Span::default(),
    });
    let mut seen = FxHashSet::default();
    let edges = mentions.iter().copied().chain(by_flag).filter_map(|mention| {
        let target = project.resolve_mention(unit, mention.name)?;
        (project.is_module(target) && seen.insert(target)).then_some(Edge { target, mention })
    });
    edges.collect()
}
