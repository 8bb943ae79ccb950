//! The interfaces in the cache.
//!
//! They are nine tenths of it, and a rebuild needs few. So they have a file of their own, the *pack*, which is read a
//! piece at a time and added to at its end. It is written anew only when most of it is of no more use.

use super::Cache;
use super::encoding::append;
use crate::files::FileSystem;
use crate::files::stamp::Fingerprint;
use crate::model::Project;
use crate::outputs::state_folder::PACK_FILE;
use minires_typing::Interface;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::io;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

/// So many bytes are gathered for one write. As many of no use are never worth removing.
const BATCH: usize = 64 << 10;

/// The place of each encoding, by its checksum.
pub type Extents = FxHashMap<Fingerprint, Range<u64>>;

/// An interface that is decoded only if a dependent has to be compiled.
#[derive(Serialize, Deserialize)]
pub struct StoredInterface {
    /// Of all that dependents can rely on, which leaves out where in the file its declarations stand.
    pub fingerprint: Fingerprint,
    encoding: Encoding,
    #[serde(skip)]
    decoded: OnceLock<Option<Interface>>,
}

#[derive(Serialize, Deserialize)]
enum Encoding {
    Inline(#[serde(with = "serde_bytes")] Vec<u8>),
    /// In the pack, under this checksum.
    Packed(Fingerprint),
}

impl StoredInterface {
    /// An interface whose encoding stays in its record.
    pub fn inline(interface: Interface) -> StoredInterface {
        StoredInterface::new(interface, |bytes| Encoding::Inline(bytes.to_owned()))
    }

    fn new(interface: Interface, keep: impl FnOnce(&[u8]) -> Encoding) -> StoredInterface {
        let contract = append(Vec::with_capacity(8 << 10), &interface.contract());
        let fingerprint = Fingerprint::of_contents([&contract]);
        let bytes = append(contract, interface.places());
        StoredInterface { fingerprint, encoding: keep(&bytes), decoded: Some(interface).into() }
    }

    pub(super) fn size_in_record(&self) -> usize {
        if let Encoding::Inline(bytes) = &self.encoding { bytes.len() } else { 0 }
    }
}

/// The pack, during one build.
pub struct Pack {
    files: Arc<dyn FileSystem>,
    file: PathBuf,
    /// The build holds the lock, and so may add to the file.
    is_writable: bool,
    contents: Mutex<Contents>,
    is_damaged: AtomicBool,
}

struct Contents {
    extents: Extents,
    /// The size of the file, and what is yet to be added to it.
    written: u64,
    pending: Vec<u8>,
    outcome: io::Result<()>,
}

impl Pack {
    pub fn open(project: &Project, cache: &Cache, is_writable: bool) -> Pack {
        let (files, file) = (Arc::clone(&project.files), project.state_folder().join(PACK_FILE));
        let (written, mut extents) = (files.metadata(&file).map_or(0, |found| found.size), cache.extents.clone());
        extents.retain(|_, extent| extent.end <= written);
        let contents = Mutex::new(Contents { extents, written, pending: Vec::new(), outcome: Ok(()) });
        Pack { files, file, is_writable, contents, is_damaged: AtomicBool::new(false) }
    }

    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn store(&self, interface: Interface) -> StoredInterface {
        StoredInterface::new(interface, |bytes| {
            let checksum = Fingerprint::of_contents([bytes]);
            if self.is_writable {
                self.add(checksum, bytes);
            }
            Encoding::Packed(checksum)
        })
    }

    fn add(&self, checksum: Fingerprint, bytes: &[u8]) {
        let contents = &mut *self.contents();
        contents.extents.entry(checksum).or_insert_with(|| {
            let start = contents.written + contents.pending.len() as u64;
            contents.pending.extend_from_slice(bytes);
            start..start + bytes.len() as u64
        });
        if contents.pending.len() >= BATCH {
            self.flush(contents);
        }
    }

    fn flush(&self, contents: &mut Contents) {
        if contents.outcome.is_ok() && !contents.pending.is_empty() {
            contents.outcome = self.files.append(&self.file, &contents.pending);
        }
        contents.written += contents.pending.len() as u64;
        contents.pending.clear();
    }

    /// Absent if the pack does not hold it as it was written.
    pub fn load<'s>(&self, stored: &'s StoredInterface) -> Option<&'s Interface> {
        let decode = || match &stored.encoding {
            Encoding::Inline(bytes) => postcard::from_bytes(bytes).ok(),
            Encoding::Packed(checksum) => postcard::from_bytes(&self.read(*checksum)?).ok(),
        };
        let interface = stored.decoded.get_or_init(decode).as_ref();
        if interface.is_none() {
            self.is_damaged.store(true, Ordering::Relaxed);
        }
        interface
    }

    fn read(&self, checksum: Fingerprint) -> Option<Vec<u8>> {
        let extent = self.contents().extents.get(&checksum)?.clone();
        self.files.read_part(&self.file, extent).ok().filter(|bytes| Fingerprint::of_contents([bytes]) == checksum)
    }

    /// Whether an interface could not be loaded, so that the build must start again without the cache.
    pub fn is_damaged(&self) -> bool {
        self.is_damaged.load(Ordering::Relaxed)
    }

    /// Ends the build, and notes in `cache` where the interfaces of its records are. Tells whether that is news.
    pub fn close(self, cache: &mut Cache) -> io::Result<bool> {
        self.flush(&mut self.contents());
        let Contents { extents, written, outcome, .. } =
            self.contents.into_inner().unwrap_or_else(PoisonError::into_inner);
        outcome?;
        let extents_in_use = cache.records.values().filter_map(|record| match record.product.interface.encoding {
            Encoding::Packed(checksum) => Some((checksum, extents.get(&checksum)?.clone())),
            Encoding::Inline(_) => None,
        });
        let earlier = std::mem::replace(&mut cache.extents, extents_in_use.collect());
        let in_use: u64 = cache.extents.values().map(|extent| extent.end - extent.start).sum();
        if written <= 2 * in_use + BATCH as u64 {
            return Ok(cache.extents != earlier);
        }
        let (old, mut new) = (self.files.read_all(&self.file)?, Vec::new());
        for extent in cache.extents.values_mut() {
            let start = new.len() as u64;
            new.extend_from_slice(old.get(extent.start as usize..extent.end as usize).unwrap_or_default());
            *extent = start..new.len() as u64;
        }
        self.files.write(&self.file, &new).map(|()| true)
    }
}
