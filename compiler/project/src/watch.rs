//! Builds again whenever a source, a source folder or a configuration changes.
//!
//! Events only say that it is time to look. Every build lists the folders anew and compares contents, so it
//! does not matter how an editor saves, or which events the system merges.

use crate::disk::state_folder::STATE_FOLDER;
use crate::model::Project;
use crate::{BuildReport, Problem, Session};
use minires_diagnostics::{Diagnostic, Report};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};
use rustc_hash::FxHashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

/// How long events must pause before a build starts, since one save can be several of them.
const QUIET: Duration = Duration::from_millis(20);
/// The longest wait for such a pause, and between two looks at whether to stop.
const PATIENCE: Duration = Duration::from_millis(200);

pub struct Watcher {
    folder: PathBuf,
    backend: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    watched: FxHashSet<PathBuf>,
    /// Why the project could not be loaded, if it could not. Its folders are then unknown, so it is polled.
    obstacles: Vec<Diagnostic>,
}

impl Watcher {
    pub fn new(folder: &Path) -> Result<Watcher, Problem> {
        let unreadable = |cause| Problem::Unreadable { path: folder.display().to_string(), cause };
        let folder = folder.canonicalize().map_err(unreadable)?;
        if crate::config::find(&folder).is_none() {
            return Err(Problem::NoConfiguration { folder: folder.display().to_string() });
        }
        // Made before watching begins, or the first build would set off a second. A build reports any failure.
        let _ = fs::create_dir_all(folder.join(STATE_FOLDER));
        let (sender, events) = mpsc::channel();
        let backend = notify::recommended_watcher(sender).map_err(cannot_watch)?;
        Ok(Watcher { folder, backend, events, watched: FxHashSet::default(), obstacles: Vec::new() })
    }

    /// Builds the project, and makes sure that any later change will be noticed.
    pub fn build(&mut self, session: &mut Session) -> Result<BuildReport, Problem> {
        loop {
            let project = Project::load(&self.folder);
            // A file may have appeared in a new folder between listing it and watching it.
            if !self.watch(project.as_ref().ok())? {
                self.obstacles = obstacles(&project);
                return Ok(project.map_or_else(BuildReport::of_reports, |project| session.build_project(&project)));
            }
        }
    }

    /// Waits for a change. Returns false if `stop` is set first.
    pub fn wait(&mut self, stop: &AtomicBool) -> bool {
        while !stop.load(Ordering::Relaxed) {
            if self.events.recv_timeout(PATIENCE).is_ok_and(|event| self.note(event)) {
                let start = Instant::now();
                while let Some(event) = self.events.recv_timeout(QUIET).ok().filter(|_| start.elapsed() < PATIENCE) {
                    self.note(event);
                }
                return true;
            }
            if !self.obstacles.is_empty() && obstacles(&Project::load(&self.folder)) != self.obstacles {
                return true;
            }
        }
        false
    }

    /// Returns whether there was any new folder to watch.
    fn watch(&mut self, project: Option<&Project>) -> Result<bool, Problem> {
        let known = self.watched.len();
        let folders = project.map(Project::folders_to_watch).unwrap_or_default();
        for folder in folders.into_iter().chain([self.folder.clone(), self.folder.join("node_modules")]) {
            if !self.watched.contains(&folder) && folder.is_dir() {
                match self.backend.watch(&folder, RecursiveMode::NonRecursive) {
                    Ok(()) => _ = self.watched.insert(folder),
                    Err(error) if folder.is_dir() => return Err(cannot_watch(error)),
                    Err(_) => {}
                }
            }
        }
        Ok(self.watched.len() > known)
    }

    /// Takes note of an event, and returns whether it may matter to the build.
    fn note(&mut self, event: notify::Result<Event>) -> bool {
        let Ok(event) = event else { return true };
        if matches!(event.kind, EventKind::Access(_)) {
            return false;
        }
        let mut matters = event.need_rescan();
        for path in &event.paths {
            // A folder that was removed or replaced has lost its watch, and so have those inside it.
            let was_watched = self.watched.contains(path);
            if was_watched {
                self.watched.retain(|folder| !folder.starts_with(path));
            }
            matters |= was_watched || is_input(path);
        }
        matters
    }
}

fn obstacles(loaded: &Result<Project, Vec<Report>>) -> Vec<Diagnostic> {
    loaded.as_ref().err().into_iter().flatten().map(|report| report.diagnostic.clone()).collect()
}

fn is_input(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_source = name.ends_with(".res") || name.ends_with(".resi");
    let is_config = matches!(&*name, "rescript.json" | "bsconfig.json");
    !name.starts_with('.') && (is_source || is_config || path.is_dir())
}

fn cannot_watch(error: notify::Error) -> Problem {
    Problem::CannotWatch { cause: error.to_string() }
}
