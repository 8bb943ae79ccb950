//! Tells whether files have changed, reading them only when their metadata leaves a doubt.
//!
//! Content decides. Metadata is a shortcut, and as in Git's index it is trusted only if the file was
//! already old when it was read: a second write in the same tick of the clock would leave no trace.

use super::text::read_bytes;
use serde::{Deserialize, Serialize};
use std::fs::{self, Metadata};
use std::hash::{Hash, Hasher};
use std::io;
use std::path::PathBuf;
use std::time::{Duration, SystemTime, UNIX_EPOCH};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

/// A hash that is the same in every process.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Fingerprint(#[serde(with = "postcard::fixint::le")] u64);

impl Fingerprint {
    pub fn of(value: impl Hash) -> Fingerprint {
        let mut hasher = Gathering(Vec::with_capacity(64));
        value.hash(&mut hasher);
        Fingerprint(hasher.finish())
    }

    pub fn of_contents(contents: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Fingerprint {
        Fingerprint(contents.into_iter().fold(0, |seed, bytes| xxh3_64_with_seed(bytes.as_ref(), seed)))
    }
}

/// A value arrives a few bytes at a time, and XXH3 is fast only on many at once.
struct Gathering(Vec<u8>);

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
pub struct Witness {
    pub contents: Fingerprint,
    /// Present if equal metadata proves equal contents.
    metadata: Option<Fingerprint>,
}

pub struct ReadError {
    /// Which of the files could not be read.
    pub index: usize,
    pub cause: io::Error,
}

impl Witness {
    pub fn of_contents(contents: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Witness {
        Witness { contents: Fingerprint::of_contents(contents), metadata: None }
    }

    /// Reads `files`, each up to one byte past `limit`.
    pub fn read(files: &[PathBuf], limit: u64) -> Result<(Witness, Vec<Vec<u8>>), ReadError> {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let read = |(index, file): (usize, &PathBuf)| match read_bytes(file, limit) {
            Ok((bytes, metadata)) => Ok((bytes, Stamp::of(&metadata))),
            Err(cause) => Err(ReadError { index, cause }),
        };
        let (contents, stamps): (Vec<_>, Vec<_>) = files.iter().enumerate().map(read).collect::<Result<_, _>>()?;
        let metadata = stamps.iter().all(|stamp| stamp.is_settled(now)).then(|| Fingerprint::of(&stamps));
        Ok((Witness { contents: Fingerprint::of_contents(&contents), metadata }, contents))
    }

    /// Whether metadata alone shows that `files` are as they were.
    pub fn vouches_for(&self, files: &[PathBuf]) -> bool {
        self.metadata.is_some_and(|seen| {
            let stamps: io::Result<Vec<_>> = files.iter().map(|file| Ok(Stamp::of(&fs::metadata(file)?))).collect();
            stamps.is_ok_and(|stamps| Fingerprint::of(&stamps) == seen)
        })
    }

    /// An up-to-date witness, if `files` hold what they did.
    pub fn confirm(self, files: &[PathBuf]) -> Option<Witness> {
        if self.vouches_for(files) {
            return Some(self);
        }
        let (witness, _) = Witness::read(files, u64::MAX).ok()?;
        (witness.contents == self.contents).then_some(witness)
    }
}

#[derive(Hash)]
struct Stamp {
    size: u64,
    /// On Unix, the time of the last change of any kind, which no tool can set back.
    changed: Duration,
    inode: u64,
}

impl Stamp {
    #[cfg(unix)]
    fn of(metadata: &Metadata) -> Stamp {
        use std::os::unix::fs::MetadataExt;
        let changed = Duration::new(metadata.ctime().max(0) as u64, metadata.ctime_nsec() as u32);
        Stamp { size: metadata.len(), changed, inode: metadata.ino() }
    }

    #[cfg(not(unix))]
    fn of(metadata: &Metadata) -> Stamp {
        let changed = metadata.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
        Stamp { size: metadata.len(), changed: changed.unwrap_or(Duration::MAX), inode: 0 }
    }

    /// Whether the file system's clock has ticked since the change. Some file systems count whole seconds.
    fn is_settled(&self, now: Duration) -> bool {
        let tick = Duration::from_millis(if self.changed.subsec_nanos() == 0 { 2000 } else { 20 });
        self.changed.saturating_add(tick) < now
    }
}
