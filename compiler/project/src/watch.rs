//! Tells when something changes that a project was loaded from.
//!
//! Events only say that it is time to look. Every build lists the folders anew and compares contents, so it
//! does not matter how an editor saves, or which events the system merges. Events are asked for only where sources
//! are. The few other paths, such as those where a package may appear, are polled, and so is everything if the
//! system has no events to give.

use crate::files::stamp::Fingerprint;
use crate::files::{FileSystem, Footprint};
use crate::model::Project;
use notify::event::ModifyKind;
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

/// How long events must pause before a build starts, since one save can be several of them.
const QUIET: Duration = Duration::from_millis(20);
/// The longest wait for such a pause, and the time between two polls.
const PATIENCE: Duration = Duration::from_millis(200);
/// macOS and Windows watch a whole tree for the price of one folder, and macOS allows only about 20 watches.
const WATCHES_TREES: bool = cfg!(any(target_os = "macos", windows));

pub struct Watcher {
    files: Arc<dyn FileSystem>,
    footprint: Footprint,
    /// Absent while polling.
    events: Option<Events>,
    /// While polling, what the source folders held before the last load.
    survey: Fingerprint,
}

struct Events {
    backend: RecommendedWatcher,
    receiver: Receiver<notify::Result<Event>>,
    watched: BTreeSet<PathBuf>,
}

impl Watcher {
    pub fn new(files: Arc<dyn FileSystem>, polls: bool) -> Watcher {
        let (sender, receiver) = mpsc::channel();
        let backend = (!polls).then(|| notify::recommended_watcher(sender).ok()).flatten();
        let events = backend.map(|backend| Events { backend, receiver, watched: BTreeSet::new() });
        Watcher { files, footprint: Footprint::default(), events, survey: Fingerprint::default() }
    }

    pub fn is_polling(&self) -> bool {
        self.events.is_none()
    }

    /// Loads a project, and makes sure that any later change to it will be noticed.
    pub fn follow(&mut self, load: impl Fn() -> Project) -> Project {
        let files = &*self.files;
        loop {
            let survey = self.events.is_none().then(|| self.footprint.survey(files));
            let project = load();
            let known = std::mem::replace(&mut self.footprint, project.footprint.clone());
            let folders = self.footprint.folders();
            // A file may have appeared in a new folder between listing it and watching it.
            match self.events.as_mut().map(|events| events.watch(files, &folders)) {
                Some(Err(_)) => self.events = None,
                Some(Ok(true)) => {}
                None if known.folders() != folders => {}
                _ => {
                    self.survey = survey.unwrap_or_default();
                    return project;
                }
            }
        }
    }

    /// Waits for a change, and gives the paths that changed: none if they are not known. Absent if `stop` is set first.
    ///
    /// [Follow](Watcher::follow) the project again before the next wait.
    pub fn wait(&mut self, stop: &AtomicBool) -> Option<Vec<PathBuf>> {
        let files = &*self.files;
        while !stop.load(Ordering::Relaxed) {
            let changed = match &mut self.events {
                Some(events) => events.wait(files, &self.footprint),
                None => {
                    thread::sleep(PATIENCE);
                    (self.footprint.survey(files) != self.survey).then(Vec::new)
                }
            };
            if changed.is_some() || self.footprint.is_outdated(files) {
                return changed.or(Some(Vec::new()));
            }
        }
        None
    }
}

impl Events {
    /// Watches `folders` and no others. Returns whether any was new.
    fn watch(&mut self, files: &dyn FileSystem, folders: &[PathBuf]) -> notify::Result<bool> {
        let mut wanted: BTreeSet<PathBuf> = folders.iter().cloned().collect();
        let mode = if WATCHES_TREES { RecursiveMode::Recursive } else { RecursiveMode::NonRecursive };
        if WATCHES_TREES {
            wanted = outermost(&wanted);
        }
        for folder in self.watched.extract_if(.., |folder| !wanted.contains(folder)) {
            let _ = self.backend.unwatch(&folder);
        }
        let known = self.watched.len();
        for folder in &wanted - &self.watched {
            match self.backend.watch(&folder, mode) {
                Ok(()) => _ = self.watched.insert(folder),
                Err(error) if files.is_folder(&folder) => return Err(error),
                Err(_) => {}
            }
        }
        Ok(self.watched.len() > known)
    }

    /// Waits a while for an event that matters, and then for a pause.
    fn wait(&mut self, files: &dyn FileSystem, footprint: &Footprint) -> Option<Vec<PathBuf>> {
        let (mut deadline, mut changed) = (Instant::now() + PATIENCE, None::<BTreeSet<PathBuf>>);
        while let Some(left) = deadline.checked_duration_since(Instant::now())
            && let Ok(event) = self.receiver.recv_timeout(if changed.is_some() { QUIET } else { left })
        {
            let has_lost_events = event.as_ref().map_or(true, Event::need_rescan);
            let paths = event.map_or(Vec::new(), |event| self.note(event, files, footprint));
            if has_lost_events || !paths.is_empty() {
                deadline = if changed.is_none() { Instant::now() + PATIENCE } else { deadline };
                changed.get_or_insert_default().extend(paths);
            }
        }
        changed.map(Vec::from_iter)
    }

    /// Takes note of an event, and returns those of its paths that matter to the project.
    fn note(&mut self, mut event: Event, files: &dyn FileSystem, footprint: &Footprint) -> Vec<PathBuf> {
        let is_replacement = match event.kind {
            EventKind::Access(_) => return Vec::new(),
            EventKind::Modify(change) => matches!(change, ModifyKind::Name(_)),
            _ => true,
        };
        // Some systems call a folder modified when a file in it is, as an output may be.
        event.paths.retain(|path| (is_replacement || !files.is_folder(path)) && footprint.concerns(files, path));
        for path in &event.paths {
            // A folder that was removed or replaced has lost its watch, and so have those inside it.
            for folder in self.watched.extract_if(path.clone().., |folder| folder.starts_with(path)) {
                let _ = self.backend.unwatch(&folder);
            }
        }
        event.paths
    }
}

/// Those of `folders` that are inside no other.
fn outermost(folders: &BTreeSet<PathBuf>) -> BTreeSet<PathBuf> {
    folders.iter().filter(|folder| !folder.ancestors().skip(1).any(|above| folders.contains(above))).cloned().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tree_needs_one_watch() {
        let set = |paths: &[&str]| paths.iter().map(PathBuf::from).collect::<BTreeSet<_>>();
        assert_eq!(
            outermost(&set(&["/app", "/app/src/a", "/app-2/src", "/app-2/src/b"])),
            set(&["/app", "/app-2/src"])
        );
    }
}
