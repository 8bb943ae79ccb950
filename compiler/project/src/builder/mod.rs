//! Brings every module up to date, on all cores.
//!
//! First each module is scanned, which gives the graph. Then modules are built in its order: one whose record
//! in the cache still holds is reused, and any other is compiled. A module outside that order, such as one
//! of the library, is built by the first thread that asks for it.

pub mod cache;
mod emit;
mod graph;
mod observer;
pub mod plan;
mod reason;
mod scan;
mod step;

pub use observer::Observer;
pub use reason::Reason;
pub use scan::Scan;

use crate::Progress;
use crate::disk::state_folder::StateFolder;
use crate::model::{Project, UnitId};
use crate::parallel::memo::Memo;
use crate::parallel::workers::Workers;
use cache::{Cache, Record, StoredInterface};
use graph::Graph;
use indexmap::IndexSet;
use minires_diagnostics::Diagnostic;
use plan::{Plan, Task};
use std::sync::{Arc, OnceLock};

pub struct Builder<'a> {
    pub plan: &'a Plan<'a>,
    pub graph: Graph,
    cache: &'a Cache,
    /// Absent if nothing is to be written.
    state: Option<&'a StateFolder>,
    workers: Workers,
    scans: Vec<OnceLock<Scan>>,
    outcomes: Memo<Outcome>,
    /// For the tasks that compile embedded modules to JavaScript.
    embedded_outcomes: Memo<Outcome>,
}

#[derive(Default)]
pub struct Outcome {
    pub status: Status,
    /// Present if dependents can be checked.
    pub interface: Option<Arc<StoredInterface>>,
    /// Present if a file was built.
    pub record: Option<Record>,
    pub diagnostics: Vec<Diagnostic>,
    /// Present if the module was compiled in this build.
    pub reason: Option<Reason>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Status {
    Built,
    /// It has errors.
    Failed,
    /// Something that it depends on has errors.
    #[default]
    Blocked,
}

impl<'a> Builder<'a> {
    /// Scans every module.
    pub fn new(plan: &'a Plan<'a>, cache: &'a Cache, state: Option<&'a StateFolder>, workers: Workers) -> Builder<'a> {
        let project = plan.project;
        let count = project.units.len();
        let modules: Vec<UnitId> = project.modules().collect();
        let scans: Vec<OnceLock<Scan>> = (0..count).map(|_| OnceLock::new()).collect();
        let scan = |unit: UnitId| scans[index(unit)].get_or_init(|| step::scan(plan, cache, plan.task(unit)));
        workers.for_each(&modules, |&unit| _ = scan(unit));
        let graph = Graph::new(project, modules, |unit| &scan(unit).mentions);
        Builder {
            plan,
            graph,
            cache,
            state,
            workers,
            scans,
            outcomes: Memo::new(count),
            embedded_outcomes: Memo::new(count),
        }
    }

    pub fn project(&self) -> &'a Project {
        self.plan.project
    }

    pub fn build_all(&self, progress: &Progress) {
        let Graph { modules, schedule, .. } = &self.graph;
        progress.start(modules.len());
        schedule.run(self.workers, |task| {
            self.outcome(modules[task]);
            progress.advance();
        });
        let stuck: Vec<UnitId> = modules.iter().copied().filter(|&unit| self.graph.is_stuck(unit)).collect();
        self.workers.for_each(&stuck, |&unit| _ = self.outcome(unit));
        self.build_embedded_imports();
    }

    /// Builds `unit` unless that is done. Absent if it is waiting for the very module that asks.
    pub fn outcome(&self, unit: UnitId) -> Option<&Outcome> {
        self.outcomes.get_or_compute(index(unit), || self.build(self.plan.task(unit), self.scans[index(unit)].get()))
    }

    /// The tasks that were needed so far, in the order of their units.
    pub fn finished(&self) -> impl Iterator<Item = (Task, &Outcome)> {
        self.project().units.iter().flat_map(|(unit, _)| {
            let usual = self.outcomes.get(index(unit)).map(|outcome| (self.plan.task(unit), outcome));
            let embedded = self.embedded_outcomes.get(index(unit));
            usual.into_iter().chain(embedded.map(|outcome| (Task { unit, wants_code: true }, outcome)))
        })
    }

    /// Compiles the embedded modules that outputs import, then those that these import, and so on.
    fn build_embedded_imports(&self) {
        let mut needed = IndexSet::new();
        loop {
            let known = needed.len();
            let products = self.finished().filter_map(|(_, outcome)| Some(&outcome.record.as_ref()?.product));
            let names = products.flat_map(|product| &product.embedded_imports);
            needed.extend(names.filter_map(|&name| self.project().unit_named(name)));
            let new: Vec<UnitId> = needed.iter().skip(known).copied().collect();
            if new.is_empty() {
                return;
            }
            self.workers.for_each(&new, |&unit| {
                self.embedded_outcomes
                    .get_or_compute(index(unit), || self.build(Task { unit, wants_code: true }, None));
            });
        }
    }
}

fn index(unit: UnitId) -> usize {
    unit.into_raw().into_u32() as usize
}
