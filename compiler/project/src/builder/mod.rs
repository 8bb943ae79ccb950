//! Brings every module up to date, on all cores.
//!
//! Scanning a module gives its edges in the graph, and modules are built in the graph's order: one whose record
//! in the cache still holds is reused, and any other is compiled. A module outside that order, such as most
//! of the library, is built by the first thread that asks for it.

pub mod cache;
pub mod coexistence;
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
use minires_driver::CYCLE_CODE;
use plan::{Plan, Task};
use std::sync::Arc;

pub struct Builder<'a> {
    pub plan: &'a Plan<'a>,
    pub graph: Graph<'a>,
    cache: &'a Cache,
    /// Absent if nothing is to be written.
    state: Option<&'a StateFolder>,
    workers: Workers,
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
    pub fn new(plan: &'a Plan<'a>, cache: &'a Cache, state: Option<&'a StateFolder>, workers: Workers) -> Builder<'a> {
        let count = plan.project.units.len();
        let (outcomes, embedded_outcomes) = (Memo::new(count), Memo::new(count));
        Builder { plan, graph: Graph::new(plan, cache), cache, state, workers, outcomes, embedded_outcomes }
    }

    pub fn project(&self) -> &'a Project {
        self.plan.project
    }

    pub fn build_all(&self, progress: &Progress) {
        let modules: Vec<UnitId> = self.project().modules().collect();
        progress.start(modules.len());
        self.graph.traverse(&modules, self.workers, |unit| {
            self.outcome(unit);
            if self.project().is_module(unit) {
                progress.advance();
            }
        });
        self.graph.stuck().iter().for_each(|&unit| _ = self.outcome(unit));
        self.build_embedded_imports();
    }

    /// Builds `unit` unless that is done. Absent if it is waiting for the very module that asks.
    pub fn outcome(&self, unit: UnitId) -> Option<&Outcome> {
        self.outcomes.get_or_compute(index(unit), || self.build(self.plan.task(unit)))
    }

    /// The tasks that were needed so far, in the order of their units.
    pub fn finished(&self) -> impl Iterator<Item = (Task, &Outcome)> {
        self.project().units.iter().flat_map(|(unit, _)| {
            let usual = self.outcomes.get(index(unit)).map(|outcome| (self.plan.task(unit), outcome));
            let embedded = self.embedded_outcomes.get(index(unit));
            usual.into_iter().chain(embedded.map(|outcome| (Task { unit, wants_code: true }, outcome)))
        })
    }

    /// What is wrong with the edges of `modules`, and with the tasks that were needed so far.
    pub fn diagnostics(&self, modules: &[UnitId]) -> Vec<(UnitId, Diagnostic)> {
        let mut found = self.graph.diagnostics(modules);
        for (Task { unit, .. }, outcome) in self.finished() {
            // A module that was asked for ahead of its turn may have run into the cycle that the graph reports.
            let is_repeated = |diagnostic: &Diagnostic| diagnostic.code == CYCLE_CODE && self.graph.is_stuck(unit);
            found.extend(outcome.diagnostics.iter().filter(|one| !is_repeated(one)).map(|one| (unit, one.clone())));
        }
        found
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
                self.embedded_outcomes.get_or_compute(index(unit), || self.build(Task { unit, wants_code: true }));
            });
        }
    }
}

fn index(unit: UnitId) -> usize {
    unit.into_raw().into_u32() as usize
}
