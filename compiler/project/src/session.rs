//! Whole builds, one after another, with the cache kept in memory between them.

use crate::builder::cache::{Cache, EarlyCache};
use crate::builder::plan::{Plan, Slot, Task};
use crate::builder::{Builder, Status};
use crate::entry::Entry;
use crate::files::{Disk, FileSystem};
use crate::model::Project;
use crate::outputs::state_folder::{RUN_FOLDER, StateFolder};
use crate::outputs::{Outputs, collisions};
use crate::parallel::workers::Workers;
use crate::report::attach_files;
use crate::{BuildReport, Mode, Options, Problem, Progress};
use minires_driver::{Format, OutputKind};
use minires_syntax::Name;
use rustc_hash::FxHashSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Session {
    files: Arc<dyn FileSystem>,
    options: Options,
    workers: Workers,
    /// Absent until the first build has read it.
    cache: Option<Cache>,
    /// The modules that had errors in the last build.
    failed: FxHashSet<Name>,
    progress: Arc<Progress>,
}

/// A program that is ready for Node.
pub struct Runnable {
    pub script: PathBuf,
    /// Each output that does not name its source map, by its real path, with that map.
    pub unlinked_maps: Vec<(PathBuf, PathBuf)>,
    /// A folder for what else Node must be given. The next build removes it.
    pub folder: PathBuf,
}

impl Session {
    /// A session on the disk.
    pub fn new(options: Options) -> Session {
        Session::with_files(Arc::new(Disk), options)
    }

    pub fn with_files(files: Arc<dyn FileSystem>, options: Options) -> Session {
        Session {
            files,
            workers: Workers::new(options.threads),
            options,
            cache: None,
            failed: FxHashSet::default(),
            progress: Arc::default(),
        }
    }

    pub fn progress(&self) -> Arc<Progress> {
        Arc::clone(&self.progress)
    }

    /// Builds or checks the project in `folder`, with its dependencies.
    pub fn build(&mut self, folder: &Path) -> BuildReport {
        if self.cache.is_some() {
            return self.build_project(&Project::load(Arc::clone(&self.files), folder));
        }
        let (project, early) = EarlyCache::load_with_project(&self.files, folder, self.workers);
        self.build_from(&project, early)
    }

    pub fn build_project(&mut self, project: &Project) -> BuildReport {
        self.build_from(project, None)
    }

    fn build_from(&mut self, project: &Project, early: Option<EarlyCache>) -> BuildReport {
        let mut report = BuildReport::of_reports(project.reports.clone());
        if !project.has_errors()
            && let Err(cause) = self.try_build(project, early, &mut report)
        {
            report.reports.push(unwritable_state(project, cause).into());
        }
        report
    }

    /// Fails only if `lib/minires` cannot be kept up to date.
    fn try_build(&mut self, project: &Project, early: Option<EarlyCache>, report: &mut BuildReport) -> io::Result<()> {
        let plan = Plan::new(project, &self.options);
        let planned = plan.possible_outputs();
        report.reports.extend(attach_files(project, collisions::find(project, &planned)));
        if report.has_errors() {
            return Ok(());
        }
        let writes = self.options.mode != Mode::Check;
        let state = writes.then(|| StateFolder::lock(project.files(), project.state_folder())).transpose()?;
        let mut outputs = state.as_ref().map(|state| Outputs::open(&plan, state));
        outputs.iter_mut().try_for_each(|outputs| outputs.announce(&planned))?;
        let known = self.cache.take().or_else(|| early?.if_current(project));
        let mut cache = known.unwrap_or_else(|| Cache::read(project));

        let builder = Builder::new(&plan, &cache, outputs.as_ref(), self.workers);
        let (builder, ()) = builder.attempt(|builder| builder.build_all(&self.progress));
        report.add_build(&builder);
        let failed = builder.finished().filter(|(_, outcome)| outcome.status == Status::Failed);
        let had_failed =
            std::mem::replace(&mut self.failed, failed.map(|(task, _)| project.units[task.unit].name).collect());
        let has_compiled_library = builder.finished().any(|(task, own)| task.home.is_none() && own.reason.is_some());
        let (built, pack) = builder.finish();

        let (Some(state), Some(mut outputs)) = (&state, outputs) else { return Ok(()) };
        report.reports.extend(outputs.warnings());
        for (task, _) in built.iter().filter(|(task, _)| had_failed.contains(&project.units[task.unit].name)) {
            outputs.touch(*task)?;
        }
        // After errors, the modules that were not built keep their outputs and their records.
        let is_whole = !report.has_errors() && self.options.filter.is_none();
        let wanted = outputs.confirm(built.iter().map(|(task, record)| (*task, record)));
        if is_whole {
            report.removed = outputs.remove_all_but(&wanted)?;
        }
        outputs.close()?;
        if is_whole && self.options.mode != Mode::Run {
            state.clear_run_folder();
        }
        let is_changed =
            cache.update(built.into_iter().map(|(task, record)| (plan.key(task), record)).collect(), is_whole);
        if pack.close(&mut cache)? || is_changed {
            cache.write(project)?;
        }
        if has_compiled_library {
            cache.share_library(project);
        }
        self.cache = Some(cache);
        Ok(())
    }

    /// Builds a file, or the project in a folder, to run that file or the project's `Main`.
    ///
    /// A file that belongs to no project is built into the folder `scratch`.
    pub fn build_program(&mut self, path: &Path, scratch: &Path) -> (BuildReport, Option<Runnable>) {
        let files = Arc::clone(&self.files);
        let entry = if files.is_folder(path) {
            Entry::of_main(files, path)
        } else {
            Entry::of_file(files, path, Some(scratch))
        };
        let Entry { project, unit, .. } = match entry {
            Ok(entry) => entry,
            Err(reports) => return (BuildReport::of_reports(reports), None),
        };
        let report = self.build_project(&project);
        // Of several specs, prefer one whose suffix tells Node the format.
        let suffix = |format| if format == Format::EsModule { ".mjs" } else { ".cjs" };
        let specs = project.output_specs().iter().enumerate();
        let chosen = specs.min_by_key(|(_, spec)| !spec.suffix.ends_with(suffix(spec.format)));
        let Some((target, _)) = chosen.filter(|_| !report.has_errors()) else { return (report, None) };

        let plan = Plan::new(&project, &self.options);
        let file = |task: Task, kind| plan.output_file(task, Slot { kind, target });
        let mapped = project.modules().filter(|_| plan.has_unlinked_maps()).map(|unit| plan.task(unit));
        let with_map = |task| {
            Some((self.files.real_path(&file(task, OutputKind::JavaScript)).ok()?, file(task, OutputKind::SourceMap)))
        };
        let (script, unlinked_maps) =
            (file(plan.task(unit), OutputKind::JavaScript), mapped.filter_map(with_map).collect());
        (report, Some(Runnable { script, unlinked_maps, folder: project.state_folder().join(RUN_FOLDER) }))
    }

    /// Removes what minires wrote for the project in `folder`, and nothing else. The project may have errors.
    pub fn clean(&mut self, folder: &Path) -> BuildReport {
        let project = Project::load(Arc::clone(&self.files), folder);
        if project.has_errors() && !self.files.is_folder(&project.state_folder()) {
            return BuildReport::of_reports(project.reports);
        }
        self.cache = None;
        let remove = || {
            let (plan, state) =
                (Plan::new(&project, &self.options), StateFolder::lock(&*self.files, project.state_folder())?);
            let removed = Outputs::open(&plan, &state).remove_all(&plan.possible_outputs())?;
            Cache::remove_library(&project);
            state.clear_run_folder();
            state.remove();
            Ok(BuildReport { removed, ..BuildReport::default() })
        };
        remove().unwrap_or_else(|cause| BuildReport::of_reports(vec![unwritable_state(&project, cause).into()]))
    }
}

fn unwritable_state(project: &Project, cause: io::Error) -> Problem {
    Problem::Unwritable { path: project.output_path(&project.state_folder()), cause }
}
