//! `lib/minires`, where a build keeps what it needs later, and through which it writes every file.
//!
//! A file is first written as a draft in this folder and then renamed into place, so that nobody ever
//! sees half of it, and a killed build leaves its debris where the next one looks for it.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

pub const STATE_FOLDER: &str = "lib/minires";
pub const CACHE_FILE: &str = "cache";
pub const LEDGER_FILE: &str = "outputs";
const LOCK_FILE: &str = "lock";
const DRAFT_EXTENSION: &str = "draft";

/// The folder, locked against other builds for as long as this value lives.
pub struct StateFolder {
    pub path: PathBuf,
    _lock: File,
    drafts: AtomicUsize,
}

impl StateFolder {
    /// Waits for other builds of the same project to end.
    pub fn lock(path: PathBuf) -> io::Result<StateFolder> {
        let lock_path = path.join(LOCK_FILE);
        loop {
            let lock = in_new_folders(&lock_path, || File::options().append(true).create(true).open(&lock_path))?;
            // Some network file systems have no locks. One build at a time works there all the same.
            let _ = lock.lock();
            // `minires clean` may have removed the file while this build waited for it.
            if is_linked(&lock)? {
                return Ok(StateFolder { path, _lock: lock, drafts: AtomicUsize::new(0) });
            }
        }
    }

    /// Removes the drafts of killed builds, and returns the names of the modules here.
    pub fn tidy(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.path).into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        let (drafts, others): (Vec<_>, Vec<_>) = names.partition(|name| name.ends_with(DRAFT_EXTENSION));
        drafts.iter().for_each(|name| _ = fs::remove_file(self.path.join(name)));
        others.into_iter().filter(|name| name.ends_with("js")).collect()
    }

    /// Leaves `file` untouched if it has these contents.
    pub fn write_if_changed(&self, file: &Path, contents: &[u8]) -> io::Result<()> {
        if fs::read(file).is_ok_and(|present| present == contents) { Ok(()) } else { self.write(file, contents) }
    }

    /// Replaces `file` in one step.
    pub fn write(&self, file: &Path, contents: &[u8]) -> io::Result<()> {
        let number = self.drafts.fetch_add(1, Ordering::Relaxed);
        match write_by_way_of(&self.path.join(format!("{number}.{DRAFT_EXTENSION}")), file, contents) {
            Err(error) if error.kind() == ErrorKind::CrossesDevices => {
                write_by_way_of(&file.with_added_extension(DRAFT_EXTENSION), file, contents)
            }
            result => result,
        }
    }

    /// Removes the build's own files, and the folder too unless somebody keeps others in it.
    pub fn remove(self) {
        for name in [CACHE_FILE, LEDGER_FILE, LOCK_FILE] {
            let _ = fs::remove_file(self.path.join(name));
        }
        let _ = self.path.ancestors().take(2).try_for_each(fs::remove_dir);
    }
}

fn write_by_way_of(draft: &Path, file: &Path, contents: &[u8]) -> io::Result<()> {
    let result = fs::write(draft, contents).and_then(|()| in_new_folders(file, || fs::rename(draft, file)));
    result.inspect_err(|_| drop(fs::remove_file(draft)))
}

/// Tries `create` again after making the folders above `file`, if they turn out to be missing.
fn in_new_folders<T>(file: &Path, create: impl Fn() -> io::Result<T>) -> io::Result<T> {
    match (create(), file.parent()) {
        (Err(error), Some(folder)) if error.kind() == ErrorKind::NotFound => {
            fs::create_dir_all(folder).and_then(|()| create())
        }
        (result, _) => result,
    }
}

#[cfg(unix)]
fn is_linked(file: &File) -> io::Result<bool> {
    Ok(std::os::unix::fs::MetadataExt::nlink(&file.metadata()?) > 0)
}

#[cfg(not(unix))]
fn is_linked(_: &File) -> io::Result<bool> {
    Ok(true)
}
