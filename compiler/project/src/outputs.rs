//! Keeps the generated files in step with the sources: after a build there are those that a first build would leave.

use crate::builder::coexistence::outdate_official_build;
use crate::builder::plan::Plan;
use crate::disk::ledger::Ledger;
use crate::disk::paths;
use crate::disk::state_folder::StateFolder;
use crate::model::UnitId;
use rustc_hash::FxHashSet;
use std::io;

pub struct Outputs<'a> {
    plan: &'a Plan<'a>,
    ledger: Ledger<'a>,
    /// Every file that a module of the project may be compiled to.
    planned: Vec<(UnitId, String)>,
}

impl<'a> Outputs<'a> {
    /// Enters in the ledger what the build may write.
    pub fn announce(plan: &'a Plan<'a>, state: &'a StateFolder) -> io::Result<Outputs<'a>> {
        let project = plan.project;
        let planned = project.modules().flat_map(|unit| paths_of(plan, unit).map(move |path| (unit, path)));
        let mut outputs = Outputs { plan, ledger: Ledger::open(state, &project.root), planned: planned.collect() };
        outputs.ledger.enter(outputs.planned.iter().map(|(_, path)| path))?;
        Ok(outputs)
    }

    /// Removes every output but those of the units that are `built`, and returns their paths.
    pub fn keep_only(mut self, built: &FxHashSet<UnitId>) -> io::Result<Vec<String>> {
        let project = self.plan.project;
        let embedded = built.iter().filter(|&&unit| project.is_embedded(unit));
        let embedded: Vec<String> = embedded.flat_map(|&unit| paths_of(self.plan, unit)).collect();
        let planned = self.planned.iter().filter(|(unit, _)| built.contains(unit)).map(|(_, path)| path);
        let removed = self.ledger.remove_all_but(&planned.chain(&embedded).map(String::as_str).collect())?;
        for (unit, _) in self.planned.iter().filter(|(_, path)| removed.binary_search(path).is_ok()) {
            outdate_official_build(project, *unit);
        }
        Ok(removed)
    }
}

fn paths_of(plan: &Plan, unit: UnitId) -> impl Iterator<Item = String> {
    plan.output_files(unit).into_iter().map(|file| paths::relative(&plan.project.root, &file))
}
