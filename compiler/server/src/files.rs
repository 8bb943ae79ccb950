//! The files as one project sees them: the editor's buffers over the disk, with no way to write.
//!
//! Whatever is read from the disk gets a stamp, and [`Files::changes`] compares the stamps with what is there now. That
//! follows links, installs and network drives alike, with no help from the editor or the operating system.

use minires_project::{Disk, EntryKind, FileStamp, FileSystem, Metadata};
use rustc_hash::FxHashMap;
use std::any::Any;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// The open documents' texts, by their real paths.
pub type Overlay = Arc<Mutex<FxHashMap<PathBuf, Unsaved>>>;

pub struct Unsaved {
    pub text: String,
    /// Whether it has never been on the disk. A file that was deleted is gone, even if the editor still shows it.
    pub is_new: bool,
}

pub struct Files {
    overlay: Overlay,
    /// Absent for a file that could not be read.
    stamps: Mutex<FxHashMap<PathBuf, Option<FileStamp>>>,
    listings: Mutex<FxHashMap<PathBuf, Vec<String>>>,
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Files {
    pub fn new(overlay: &Overlay) -> Arc<Files> {
        Arc::new(Files { overlay: Arc::clone(overlay), stamps: Mutex::default(), listings: Mutex::default() })
    }

    /// The files whose contents are not those that were read. Each change is told once.
    pub fn changes(&self) -> Vec<PathBuf> {
        let mut stamps = lock(&self.stamps);
        let has_changed = |file: &PathBuf, stamp: &mut Option<FileStamp>| match *stamp {
            Some(old) => old.confirm(&Disk, file).map(|renewed| *stamp = Some(renewed)).is_none(),
            None => Disk.read(file, 0).is_ok(),
        };
        stamps.extract_if(has_changed).map(|(file, _)| file).collect()
    }

    /// Whether a source or a subfolder has come or gone in any folder that was listed.
    pub fn has_new_listing(&self) -> bool {
        lock(&self.listings).iter().any(|(folder, names)| inputs(&self.entries(folder)) != *names)
    }

    fn entries(&self, folder: &Path) -> io::Result<Vec<(String, EntryKind)>> {
        let mut entries = Disk.list(folder)?;
        let overlay = lock(&self.overlay);
        for (file, _) in overlay.iter().filter(|(file, unsaved)| unsaved.is_new && file.parent() == Some(folder)) {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            if entries.iter().all(|(listed, _)| *listed != name) {
                entries.push((name.into_owned(), EntryKind::File));
            }
        }
        Ok(entries)
    }

    fn is_new(&self, path: &Path) -> bool {
        lock(&self.overlay).get(path).is_some_and(|unsaved| unsaved.is_new)
    }

    fn unsaved(&self, file: &Path) -> Option<Vec<u8>> {
        let overlay = lock(&self.overlay);
        let may_be_open = overlay.keys().any(|open| open.file_name() == file.file_name());
        overlay.get(&may_be_open.then(|| real_path(file))?).map(|unsaved| unsaved.text.clone().into_bytes())
    }
}

/// The path without links, as far as it exists.
pub fn real_path(path: &Path) -> PathBuf {
    Disk.real_path(path).unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) => real_path(folder).join(name),
        _ => path.to_owned(),
    })
}

/// The names that can matter to a project, in order. Outputs and the leftovers of editors do not.
fn inputs(entries: &io::Result<Vec<(String, EntryKind)>>) -> Vec<String> {
    let matters = |(name, kind): &&(String, EntryKind)| {
        !name.starts_with('.') && (*kind != EntryKind::File || name.ends_with(".res") || name.ends_with(".resi"))
    };
    let mut names: Vec<String> = entries.iter().flatten().filter(matters).map(|(name, _)| name.clone()).collect();
    names.sort_unstable();
    names
}

/// A buffer is always too young for its metadata to vouch for it.
const OF_BUFFER: Metadata = Metadata { is_folder: false, size: 0, changed: Duration::MAX, identity: 0 };

fn read_only<T>() -> io::Result<T> {
    Err(ErrorKind::ReadOnlyFilesystem.into())
}

impl FileSystem for Files {
    fn read(&self, file: &Path, limit: u64) -> io::Result<(Vec<u8>, Metadata)> {
        if let Some(contents) = self.unsaved(file) {
            return Ok((contents, OF_BUFFER));
        }
        let read = Disk.read(file, limit);
        let stamp = read.as_ref().ok().map(|(contents, _)| FileStamp::of_contents([contents]));
        // The first reading counts, since what was made of it may still be in use.
        lock(&self.stamps).entry(file.to_owned()).or_insert(stamp);
        read
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        if self.is_new(path) { Ok(OF_BUFFER) } else { Disk.metadata(path) }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(String, EntryKind)>> {
        let entries = self.entries(folder);
        lock(&self.listings).entry(folder.to_owned()).or_insert_with(|| inputs(&entries));
        entries
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        if self.is_new(path) { Ok(path.to_owned()) } else { Disk.real_path(path) }
    }

    fn write(&self, _: &Path, _: &[u8]) -> io::Result<()> {
        read_only()
    }

    fn rename(&self, _: &Path, _: &Path) -> io::Result<()> {
        read_only()
    }

    fn remove_file(&self, _: &Path) -> io::Result<()> {
        read_only()
    }

    fn remove_folder(&self, _: &Path) -> io::Result<()> {
        read_only()
    }

    fn backdate(&self, _: &Path) -> io::Result<()> {
        read_only()
    }

    fn lock(&self, _: &Path) -> io::Result<Box<dyn Any + Send + Sync>> {
        read_only()
    }
}
