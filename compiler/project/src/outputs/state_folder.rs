//! `lib/minires`, where a build keeps what it needs later.

use crate::files::FileSystem;
use std::any::Any;
use std::io::{self, ErrorKind};
use std::path::PathBuf;

pub const STATE_FOLDER: &str = "lib/minires";
pub const CACHE_FILE: &str = "cache";
pub const PACK_FILE: &str = "interfaces";
pub const LEDGER_FILE: &str = "outputs";
/// Holds what only `minires run` uses: source maps, and the script that shows them to Node.
pub const RUN_FOLDER: &str = "run";
const COPIES_FOLDER: &str = "replaced";
const LOCK_FILE: &str = "lock";
const DRAFT_FILE: &str = "draft";

/// The folder, locked against other builds for as long as this value lives.
pub struct StateFolder<'a> {
    pub path: PathBuf,
    files: &'a dyn FileSystem,
    _lock: Box<dyn Any + Send + Sync>,
}

impl StateFolder<'_> {
    /// Waits for other builds of the same project to end.
    pub fn lock(files: &dyn FileSystem, path: PathBuf) -> io::Result<StateFolder<'_>> {
        Ok(StateFolder { _lock: files.lock(&path.join(LOCK_FILE))?, files, path })
    }

    /// The compiled modules of the embedded library. Removes the drafts that killed builds have left beside them.
    pub fn library_modules(&self) -> Vec<PathBuf> {
        let names = self.files.list(&self.path).into_iter().flatten().map(|(name, _)| name);
        let (drafts, others): (Vec<_>, Vec<_>) = names.partition(|name| name.ends_with(DRAFT_FILE));
        drafts.iter().for_each(|name| _ = self.files.remove_file(&self.path.join(name)));
        others.iter().filter(|name| name.ends_with("js")).map(|name| self.path.join(name)).collect()
    }

    /// Writes one of the build's own files in one step, so that it is whole even if the build is killed.
    pub fn replace(&self, name: &str, contents: &[u8]) -> io::Result<()> {
        let draft = self.path.join(DRAFT_FILE);
        let result = self.files.write(&draft, contents).and_then(|()| self.files.rename(&draft, &self.path.join(name)));
        result.inspect_err(|_| _ = self.files.remove_file(&draft))
    }

    /// Saves the contents of the file at `path` under a name that no other copy has. Nothing ever removes a copy.
    pub fn keep_copy(&self, path: &str, contents: &[u8]) -> io::Result<PathBuf> {
        let parts = path.split('/').map(|part| if part == ".." { "__".to_owned() } else { part.replace(':', "") });
        let first = parts.fold(self.path.join(COPIES_FOLDER), |folder, part| folder.join(part));
        let (mut copy, mut number) = (first.clone(), 1);
        loop {
            match self.files.read_all(&copy) {
                Ok(earlier) if earlier == contents => return Ok(copy),
                Ok(_) => number += 1,
                Err(error) if error.kind() == ErrorKind::NotFound => {
                    return self.files.write(&copy, contents).map(|()| copy);
                }
                Err(error) => return Err(error),
            }
            copy = first.with_added_extension(number.to_string());
        }
    }

    pub fn clear_run_folder(&self) {
        let folder = self.path.join(RUN_FOLDER);
        if let Ok(entries) = self.files.list(&folder) {
            entries.iter().for_each(|(name, _)| _ = self.files.remove_file(&folder.join(name)));
            let _ = self.files.remove_folder(&folder);
        }
    }

    /// Removes the build's own files, and the folder too unless there are others in it.
    pub fn remove(self) {
        for name in [CACHE_FILE, PACK_FILE, LEDGER_FILE, LOCK_FILE] {
            let _ = self.files.remove_file(&self.path.join(name));
        }
        drop(self._lock);
        let _ = self.path.ancestors().take(2).try_for_each(|folder| self.files.remove_folder(folder));
    }
}
