//! Writes the generated files and keeps them in step with the sources, without harming any other file.
//!
//! After a build that succeeds there are exactly the outputs that a first build would leave. One that fails removes
//! nothing, so the last good program stays whole.

mod authorship;
mod coexistence;
pub mod collisions;
mod ledger;
mod post_build;
mod removal;
mod sharing;
pub mod state_folder;

use crate::Problem;
use crate::builder::cache::Record;
use crate::builder::plan::{Plan, Slot, Task};
use crate::files::stamp::FileStamp;
use crate::files::{FileSystem, paths};
use crate::model::PackageId;
use coexistence::outdate_official_build;
use la_arena::ArenaMap;
use ledger::{Entry, Ledger};
use minires_diagnostics::{FileKind, Report};
use minires_driver::{Output, OutputKind};
use rustc_hash::FxHashSet;
use state_folder::StateFolder;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

pub struct Outputs<'a> {
    plan: &'a Plan<'a>,
    files: &'a dyn FileSystem,
    state: &'a StateFolder<'a>,
    ledger: Ledger,
    /// Whether the official compiler has built each package.
    has_official_build: ArenaMap<PackageId, bool>,
    /// Each file of somebody else's that was replaced, and its copy.
    rescued: Mutex<Vec<(String, String)>>,
}

impl<'a> Outputs<'a> {
    pub fn open(plan: &'a Plan<'a>, state: &'a StateFolder) -> Outputs<'a> {
        let files = plan.project.files();
        let has_official_build =
            plan.project.packages.iter().map(|(id, own)| (id, coexistence::has_official_build(files, own))).collect();
        Outputs {
            plan,
            files,
            state,
            has_official_build,
            ledger: Ledger::read(files, &state.path),
            rescued: Mutex::default(),
        }
    }

    /// Enters in the ledger what the build may write, so that even a killed one leaves no file unlisted.
    pub fn announce(&mut self, planned: &[(Task, String)]) -> io::Result<()> {
        for (task, path) in planned {
            if self.ledger.get(path).is_none() {
                self.ledger.enter(path, Entry { contents: None, source: self.source_of(*task) });
            }
        }
        sharing::register(self.plan.project);
        self.ledger.save(self.state)
    }

    fn source_of(&self, Task { unit, .. }: Task) -> Option<String> {
        self.plan.project.is_module(unit).then(|| self.plan.project.path(unit, FileKind::Implementation))
    }

    /// Writes the outputs of a module that has no errors, and says what the files then hold.
    pub fn write(&self, task: Task, outputs: &[Output]) -> Result<Vec<(Slot, FileStamp)>, Problem> {
        let project = self.plan.project;
        let placed = || outputs.iter().map(|output| (output, self.plan.output_file(task, Slot::of(output))));
        if self.has_official_build[project.units[task.unit].package] {
            outdate_official_build(project, task.unit);
        }
        for (output, file) in placed() {
            let unwritable = |cause| Problem::Unwritable { path: project.output_path(&file), cause };
            self.write_file(&file, output.text.as_bytes()).map_err(unwritable)?;
        }
        let package = project.package_of(task.unit);
        let Some(command) = &package.config.post_build else {
            return Ok(outputs
                .iter()
                .map(|output| (Slot::of(output), FileStamp::of_contents([&output.text])))
                .collect());
        };
        for (_, file) in placed().filter(|(output, _)| output.kind == OutputKind::JavaScript) {
            post_build::run(command, &package.folder, &file)?;
        }
        // The command may have rewritten the files.
        let stamps = placed().map(|(output, file)| match FileStamp::read(self.files, &[&file], u64::MAX) {
            Ok((stamp, _)) => Ok((Slot::of(output), stamp)),
            Err(error) => Err(Problem::Unreadable { path: project.output_path(&file), cause: error.cause }),
        });
        stamps.collect()
    }

    fn write_file(&self, file: &Path, text: &[u8]) -> io::Result<()> {
        match self.files.read_all(file) {
            Ok(present) if present == text => return Ok(()),
            // A build that was killed, or found the disk full, may have left the start of the text.
            Ok(present) if text.starts_with(&present) => {}
            Ok(present) => {
                let path = self.plan.project.output_path(file);
                let is_known = self.ledger.get(&path).is_some_and(|entry| entry.vouches_for(&present));
                if !is_known && !authorship::is_by_either_compiler(&present) {
                    let copy = self.plan.project.output_path(&self.state.keep_copy(&path, &present)?);
                    self.rescued.lock().unwrap_or_else(PoisonError::into_inner).push((path, copy));
                }
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => return Err(error),
        }
        self.files.write(file, text)
    }

    /// Writes a module's JavaScript again as it is. A bundler takes down an error only when a file is written, and
    /// mending the error may well have changed none.
    pub fn touch(&self, task: Task) -> io::Result<()> {
        let slots =
            (0..self.plan.project.output_specs().len()).map(|target| Slot { kind: OutputKind::JavaScript, target });
        let mut files = slots.map(|slot| self.plan.output_file(task, slot));
        files.try_for_each(|file| self.files.write(&file, &self.files.read_all(&file)?))
    }

    /// A warning for each file that was replaced though no compiler had written it.
    pub fn warnings(&mut self) -> Vec<Report> {
        let mut rescued = std::mem::take(self.rescued.get_mut().unwrap_or_else(PoisonError::into_inner));
        rescued.sort();
        rescued.into_iter().map(|(path, copy)| Problem::ReplacedFile { path, copy }.into()).collect()
    }

    /// Notes what the outputs of the modules that were `built` hold, and gives their paths.
    pub fn confirm<'r>(&mut self, built: impl Iterator<Item = (Task, &'r Record)>) -> FxHashSet<String> {
        let mut paths = FxHashSet::default();
        for (task, record) in built {
            for &(slot, stamp) in &record.outputs {
                let path = self.plan.project.output_path(&self.plan.output_file(task, slot));
                let contents = Some(stamp.contents);
                if self.ledger.get(&path).is_none_or(|entry| entry.contents != contents) {
                    self.ledger.enter(&path, Entry { contents, source: self.source_of(task) });
                }
                paths.insert(path);
            }
        }
        paths
    }

    pub fn close(mut self) -> io::Result<()> {
        self.ledger.save(self.state)
    }

    fn file(&self, path: &str) -> PathBuf {
        paths::resolve(self.plan.project.output_root(), path)
    }
}
