//! Tells whether files have changed, reading them only when their metadata leaves a doubt.
//!
//! Content decides. Metadata is a shortcut, and as in Git's index it is trusted only if the file was
//! already old when it was read: a second write in the same tick of the clock would leave no trace.

use super::{FileSystem, Metadata};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::io;
use std::path::Path;
use std::time::{Duration, SystemTime, UNIX_EPOCH};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

/// A hash that is the same in every process.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Fingerprint(#[serde(with = "postcard::fixint::le")] u64);

impl Fingerprint {
    pub fn of(value: impl Hash) -> Fingerprint {
        let mut hasher = Gathering(SmallVec::new());
        value.hash(&mut hasher);
        Fingerprint(hasher.finish())
    }

    pub fn of_contents(contents: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Fingerprint {
        Fingerprint(contents.into_iter().fold(0, |seed, bytes| xxh3_64_with_seed(bytes.as_ref(), seed)))
    }

    /// Reads what `Display` writes.
    pub fn parse(text: &str) -> Option<Fingerprint> {
        u64::from_str_radix(text, 16).ok().map(Fingerprint)
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:016x}", self.0)
    }
}

/// A value arrives a few bytes at a time, and XXH3 is fast only on many at once.
struct Gathering(SmallVec<[u8; 128]>);

impl Hasher for Gathering {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        xxh3_64(&self.0)
    }
}

/// What a group of files held when they were last seen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileStamp {
    pub contents: Fingerprint,
    /// Present if equal metadata proves equal contents.
    metadata: Option<Fingerprint>,
}

pub struct ReadError {
    /// Which of the files could not be read.
    pub index: usize,
    pub cause: io::Error,
}

impl FileStamp {
    pub fn of_contents(contents: impl IntoIterator<Item = impl AsRef<[u8]>>) -> FileStamp {
        FileStamp { contents: Fingerprint::of_contents(contents), metadata: None }
    }

    /// Reads `group`, each up to one byte past `limit`.
    pub fn read(
        files: &dyn FileSystem,
        group: &[impl AsRef<Path>],
        limit: u64,
    ) -> Result<(FileStamp, Vec<Vec<u8>>), ReadError> {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let read = |(index, file): (usize, &Path)| files.read(file, limit).map_err(|cause| ReadError { index, cause });
        let results = group.iter().map(AsRef::as_ref).enumerate().map(read);
        let (contents, seen): (Vec<_>, Vec<_>) = results.collect::<Result<_, _>>()?;
        let metadata = seen.iter().all(|metadata| is_settled(metadata, now)).then(|| Fingerprint::of(&seen));
        Ok((FileStamp { contents: Fingerprint::of_contents(&contents), metadata }, contents))
    }

    /// Whether metadata alone shows that the files of `group` are as they were.
    pub fn vouches_for(&self, files: &dyn FileSystem, group: &[impl AsRef<Path>]) -> bool {
        self.metadata.is_some_and(|seen| {
            let present: io::Result<Vec<_>> = group.iter().map(|file| files.metadata(file.as_ref())).collect();
            present.is_ok_and(|present| Fingerprint::of(&present) == seen)
        })
    }

    /// An up-to-date stamp, if `file` holds what it did.
    pub fn confirm(self, files: &dyn FileSystem, file: &Path) -> Option<FileStamp> {
        if self.vouches_for(files, &[file]) {
            return Some(self);
        }
        let (stamp, _) = FileStamp::read(files, &[file], u64::MAX).ok()?;
        (stamp.contents == self.contents).then_some(stamp)
    }
}

/// Whether the file system's clock has ticked since the change. Some file systems count whole seconds.
fn is_settled(metadata: &Metadata, now: Duration) -> bool {
    let tick = Duration::from_millis(if metadata.changed.subsec_nanos() == 0 { 2000 } else { 20 });
    metadata.changed.saturating_add(tick) < now
}
