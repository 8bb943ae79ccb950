//! Brings every module up to date, on all cores.
//!
//! Scanning a module gives its edges in the graph, and modules are built in the graph's order: one whose record
//! in the cache still holds is reused, and any other is compiled. A module outside that order, such as most
//! of the library, is built by the first thread that asks for it.

pub mod cache;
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
use crate::model::{PackageId, Project, UnitId};
use crate::outputs::Outputs;
use crate::parallel::memo::Memo;
use crate::parallel::workers::Workers;
use cache::Pack;
use cache::{Cache, Record, StoredInterface};
use graph::Graph;
use indexmap::IndexSet;
use minires_diagnostics::Diagnostic;
use minires_driver::CYCLE_CODE;
use minires_syntax::{Name, deep};
use plan::{Plan, Task};
use rustc_hash::FxHashMap;
use std::sync::LazyLock;
use std::sync::{Arc, Mutex, OnceLock};

pub struct Builder<'a> {
    pub plan: &'a Plan<'a>,
    pub graph: Graph<'a>,
    cache: &'a Cache,
    pack: Pack,
    /// Absent if nothing is to be written.
    outputs: Option<&'a Outputs<'a>>,
    workers: Workers,
    outcomes: Memo<Outcome>,
    spellings: Mutex<Spellings>,
    /// Of the tasks that compile embedded modules to JavaScript, which come last.
    embedded_outcomes: OnceLock<Vec<(Task, Outcome)>>,
}

/// The nearest name to that of a missing module, as a package sees it from its dev sources or from the others.
type Spellings = FxHashMap<(PackageId, bool, Name), Option<Name>>;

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
    /// Something that it depends on has errors, so it was at most checked.
    #[default]
    Blocked,
}

impl<'a> Builder<'a> {
    pub fn new(plan: &'a Plan<'a>, cache: &'a Cache, outputs: Option<&'a Outputs>, workers: Workers) -> Builder<'a> {
        let (outcomes, embedded_outcomes) = (Memo::new(plan.project.units.len()), OnceLock::new());
        Builder {
            plan,
            graph: Graph::new(plan, cache),
            cache,
            pack: Pack::open(plan.project, cache, outputs.is_some()),
            outputs,
            workers,
            outcomes,
            spellings: Mutex::default(),
            embedded_outcomes,
        }
    }

    /// Does `work`, and does it again without the cache if that turns out to be damaged.
    pub fn attempt<T>(self, work: impl Fn(&Builder) -> T) -> (Builder<'a>, T) {
        let result = work(&self);
        if !self.pack.is_damaged() {
            return (self, result);
        }
        static EMPTY: LazyLock<Cache> = LazyLock::new(Cache::default);
        let builder = Builder::new(self.plan, &EMPTY, self.outputs, self.workers);
        let result = work(&builder);
        (builder, result)
    }

    pub fn project(&self) -> &'a Project {
        self.plan.project
    }

    pub fn build_all(&self, progress: &Progress) {
        let modules = self.plan.roots();
        progress.start(modules.len());
        // Without a cache there is also the library to compile.
        let workers = self.workers.at_most(modules.len() + usize::from(self.cache.records.is_empty()));
        self.graph.traverse(&modules, workers, |unit| {
            self.outcome(unit);
            if self.project().is_module(unit) {
                progress.advance();
            }
        });
        self.graph.stuck().iter().for_each(|&unit| _ = self.outcome(unit));
        self.embedded_outcomes.get_or_init(|| self.build_embedded_imports());
    }

    /// Builds `unit` unless that is done. Absent if it is waiting for the very module that asks.
    pub fn outcome(&self, unit: UnitId) -> Option<&Outcome> {
        self.outcomes.get_or_compute(index(unit), || deep(|| self.build(self.plan.task(unit))))
    }

    /// The tasks that were needed so far, in the order of their units.
    pub fn finished(&self) -> impl Iterator<Item = (Task, &Outcome)> {
        let units = self.project().units.iter();
        let usual = units.filter_map(|(unit, _)| Some((self.plan.task(unit), self.outcomes.get(index(unit))?)));
        usual.chain(self.embedded_outcomes.get().into_iter().flatten().map(|(task, outcome)| (*task, outcome)))
    }

    /// The records of the tasks that were built, and the pack that has their interfaces.
    pub fn finish(mut self) -> (Vec<(Task, Record)>, Pack) {
        let units = self.plan.project.units.iter();
        let usual = units.filter_map(|(unit, _)| Some((self.plan.task(unit), self.outcomes.take(index(unit))?)));
        let finished = usual.chain(self.embedded_outcomes.take().into_iter().flatten());
        (finished.filter_map(|(task, outcome)| Some((task, outcome.record?))).collect(), self.pack)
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
    fn build_embedded_imports(&self) -> Vec<(Task, Outcome)> {
        let add_imports = |needed: &mut IndexSet<Task>, Task { home, .. }: Task, outcome: &Outcome| {
            let names = outcome.record.iter().flat_map(|record| &record.product.embedded_imports);
            needed.extend(names.filter_map(|&name| Some(Task { unit: self.project().unit_named(name)?, home })));
        };
        let (mut needed, mut done) = (IndexSet::new(), Vec::new());
        self.finished().for_each(|(task, outcome)| add_imports(&mut needed, task, outcome));
        while done.len() < needed.len() {
            let new: Vec<Task> = needed.iter().skip(done.len()).copied().collect();
            for (&task, outcome) in new.iter().zip(self.workers.map(&new, |&task| self.build(task))) {
                add_imports(&mut needed, task, &outcome);
                done.push((task, outcome));
            }
        }
        done
    }
}

fn index(unit: UnitId) -> usize {
    unit.into_raw().into_u32() as usize
}
