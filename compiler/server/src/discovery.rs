//! Searches the editor's folders for projects, a folder at a time and the outer ones first.

use minires_project::{Disk, EntryKind, FileSystem};
use std::collections::VecDeque;
use std::path::{Path, PathBuf};

/// An editor may be opened on a whole home folder.
const MOST_FOLDERS: usize = 20_000;

pub fn is_configuration(file: &Path) -> bool {
    file.ends_with("rescript.json") || file.ends_with("bsconfig.json")
}

#[derive(Default)]
pub struct Discovery {
    queue: VecDeque<PathBuf>,
    queued: usize,
}

impl Discovery {
    pub fn new(folders: impl Iterator<Item = PathBuf>) -> Discovery {
        Discovery { queue: folders.collect(), queued: 0 }
    }

    pub fn is_done(&self) -> bool {
        self.queue.is_empty()
    }

    /// Looks into one more folder, and gives it if it holds a project.
    pub fn step(&mut self) -> Option<PathBuf> {
        let folder = self.queue.pop_front()?;
        let mut entries = Disk.list(&folder).ok()?;
        entries.sort_unstable_by(|left, right| left.0.cmp(&right.0));
        let is_project = entries.iter().any(|(name, _)| is_configuration(Path::new(name)));
        let is_foreign = |name: &str| name.starts_with('.') || name == "node_modules" || is_project && name == "lib";
        let inner = entries.iter().filter(|(name, kind)| *kind == EntryKind::Folder && !is_foreign(name));
        for (name, _) in inner.take(MOST_FOLDERS - self.queued) {
            self.queue.push_back(folder.join(name));
            self.queued += 1;
        }
        is_project.then_some(folder)
    }
}
