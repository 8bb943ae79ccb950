//! Files: naming, reading and writing them, and noticing changes. All of it goes through a [`FileSystem`].

mod disk;
mod footprint;
mod memory;
pub mod paths;
pub mod stamp;
pub mod text;

pub use disk::Disk;
pub use footprint::Footprint;
pub(crate) use footprint::Recorder;
pub use memory::Memory;

use std::any::Any;
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The disk, or something that stands in for it: files in memory, or an editor's buffers over the disk.
pub trait FileSystem: Send + Sync {
    /// Reads a file, up to one byte past `limit`. The metadata is from before the reading.
    fn read(&self, file: &Path, limit: u64) -> io::Result<(Vec<u8>, Metadata)>;

    /// Follows links.
    fn metadata(&self, path: &Path) -> io::Result<Metadata>;

    /// The names in a folder, in any order.
    fn list(&self, folder: &Path) -> io::Result<Vec<(String, EntryKind)>>;

    /// The absolute path with no links in it.
    fn real_path(&self, path: &Path) -> io::Result<PathBuf>;

    /// Makes the folders above the file if need be. A file that exists keeps its identity and its permissions, but
    /// no other name of it, by a link of either kind, gets the new contents.
    fn write(&self, file: &Path, contents: &[u8]) -> io::Result<()>;

    /// Replaces `to` in one step.
    fn rename(&self, from: &Path, to: &Path) -> io::Result<()>;

    fn remove_file(&self, file: &Path) -> io::Result<()>;

    /// Fails unless the folder is empty.
    fn remove_folder(&self, folder: &Path) -> io::Result<()>;

    /// Makes a file look as old as can be, and leaves its contents alone.
    fn backdate(&self, file: &Path) -> io::Result<()>;

    /// Creates `file` if need be, and waits until no other process holds it. Dropping the result releases it.
    fn lock(&self, file: &Path) -> io::Result<Box<dyn Any + Send + Sync>>;

    fn read_all(&self, file: &Path) -> io::Result<Vec<u8>> {
        self.read(file, u64::MAX).map(|(contents, _)| contents)
    }

    fn read_part(&self, file: &Path, part: Range<u64>) -> io::Result<Vec<u8>> {
        let contents = self.read_all(file)?;
        Ok(contents.get(part.start as usize..part.end as usize).ok_or(io::ErrorKind::UnexpectedEof)?.to_owned())
    }

    /// Creates the file if need be. As with `write`, no other name of it gets the new contents.
    fn append(&self, file: &Path, more: &[u8]) -> io::Result<()> {
        append_by_writing(self, file, more)
    }

    fn exists(&self, path: &Path) -> bool {
        self.metadata(path).is_ok()
    }

    fn is_folder(&self, path: &Path) -> bool {
        self.metadata(path).is_ok_and(|metadata| metadata.is_folder)
    }
}

fn append_by_writing(files: &(impl FileSystem + ?Sized), file: &Path, more: &[u8]) -> io::Result<()> {
    files.write(file, &[&files.read_all(file).unwrap_or_default(), more].concat())
}

/// What can be known of a file without reading it. Every write changes some of it, once the clock has ticked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Metadata {
    pub is_folder: bool,
    pub size: u64,
    /// Since 1970. On Unix it is the time of the last change of any kind, which no tool can set back.
    pub changed: Duration,
    /// Tells a file from one that took its place.
    pub identity: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EntryKind {
    File,
    Folder,
    Link,
    /// Such as a pipe or a socket.
    Other,
}
