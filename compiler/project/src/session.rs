//! Whole builds, one after another, with the cache kept in memory between them.

use crate::builder::Builder;
use crate::builder::cache::Cache;
use crate::builder::plan::Plan;
use crate::disk::paths;
use crate::disk::state_folder::{CACHE_FILE, StateFolder};
use crate::model::Project;
use crate::outputs::Outputs;
use crate::parallel::workers::Workers;
use crate::{BuildReport, Mode, Options, Problem, Progress};
use rustc_hash::FxHashSet;
use std::io;
use std::path::Path;
use std::sync::Arc;

pub struct Session {
    options: Options,
    workers: Workers,
    /// Absent until the first build has read it.
    cache: Option<Cache>,
    progress: Arc<Progress>,
}

impl Session {
    pub fn new(options: Options) -> Session {
        Session { workers: Workers::new(options.threads), options, cache: None, progress: Arc::default() }
    }

    pub fn progress(&self) -> Arc<Progress> {
        Arc::clone(&self.progress)
    }

    /// Builds or checks the project in `folder`, with its dependencies.
    pub fn build(&mut self, folder: &Path) -> BuildReport {
        Project::load(folder).map_or_else(BuildReport::of_reports, |project| self.build_project(&project))
    }

    pub(crate) fn build_project(&mut self, project: &Project) -> BuildReport {
        let mut report = BuildReport::default();
        if let Err(cause) = self.try_build(project, &mut report) {
            report.reports.push(unwritable_state(project, cause).into());
        }
        report
    }

    /// Fails only if `lib/minires` cannot be kept up to date.
    fn try_build(&mut self, project: &Project, report: &mut BuildReport) -> io::Result<()> {
        let plan = Plan::new(project, &self.options);
        let state =
            (self.options.mode != Mode::Check).then(|| StateFolder::lock(project.state_folder())).transpose()?;
        let outputs = state.as_ref().map(|state| Outputs::announce(&plan, state)).transpose()?;
        let cache_file = project.state_folder().join(CACHE_FILE);
        let old = self.cache.take().unwrap_or_else(|| Cache::read(&cache_file));

        let builder = Builder::new(&plan, &old, state.as_ref(), self.workers);
        builder.build_all(&self.progress);
        *report = BuildReport::of_build(&builder);

        let (Some(state), Some(outputs)) = (&state, outputs) else { return Ok(()) };
        let records = || builder.finished().filter_map(|(task, outcome)| Some((task, outcome.record.as_ref()?)));
        let new = self
            .cache
            .insert(Cache { records: records().map(|(task, record)| (plan.key(task), record.clone())).collect() });
        if !new.is_same_as(&old) {
            state.write(&cache_file, &new.encode())?;
        }
        report.removed =
            outputs.keep_only(&records().filter(|(task, _)| task.wants_code).map(|(task, _)| task.unit).collect())?;
        Ok(())
    }
}

/// Removes what minires wrote for the project in `folder`, and nothing else.
pub fn clean(folder: &Path) -> BuildReport {
    let project = match Project::load_for_cleaning(folder) {
        Ok(project) => project,
        Err(reports) => return BuildReport::of_reports(reports),
    };
    let remove = || {
        let options = Options::new(Mode::Build);
        let (plan, state) = (Plan::new(&project, &options), StateFolder::lock(project.state_folder())?);
        let removed = Outputs::announce(&plan, &state)?.keep_only(&FxHashSet::default())?;
        state.remove();
        Ok(BuildReport { removed, ..BuildReport::default() })
    };
    remove().unwrap_or_else(|cause| BuildReport::of_reports(vec![unwritable_state(&project, cause).into()]))
}

fn unwritable_state(project: &Project, cause: io::Error) -> Problem {
    Problem::Unwritable { path: paths::relative(&project.root, &project.state_folder()), cause }
}
