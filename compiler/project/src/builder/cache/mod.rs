//! What earlier builds found out, and its form on disk.
//!
//! A record is a *verifying trace* (Mokhov, Mitchell and Peyton Jones, "Build systems à la carte", 2018):
//! beside a module's results it lists everything that compiling it observed. If each observation would
//! come out the same again, so would the results. Nothing in it depends on where the project is.

mod early;
mod encoding;
mod interfaces;
mod library;
mod observations;

pub use early::EarlyCache;
pub use interfaces::{Pack, StoredInterface};

use super::plan::Slot;
use crate::files::stamp::{FileStamp, Fingerprint};
use crate::files::{Disk, FileSystem, Metadata};
use crate::model::Project;
use crate::outputs::state_folder::CACHE_FILE;
use minires_diagnostics::Diagnostic;
use minires_driver::Mention;
use minires_lower::Summary;
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::path::Path;
use std::sync::{Arc, LazyLock};
use std::{env, io};

#[derive(Default, Serialize, Deserialize)]
pub struct Cache {
    pub records: FxHashMap<Key, Record>,
    /// Where the interfaces of the records are in the [`Pack`].
    extents: interfaces::Extents,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Key {
    pub unit: Name,
    /// The path within its package, which stays the same wherever that is installed or linked.
    pub stem: String,
    /// For the JavaScript of an embedded module, the package that gets it.
    pub copy_for: Option<String>,
}

/// A module that compiled without errors.
#[derive(Clone, Serialize, Deserialize)]
pub struct Record {
    pub sources: FileStamp,
    pub outputs: Vec<(Slot, FileStamp)>,
    pub product: Arc<Product>,
}

#[derive(Serialize, Deserialize)]
pub struct Product {
    pub settings: Fingerprint,
    pub mentions: Vec<Mention>,
    /// In the order in which they were made, since one may only make sense if those before it hold.
    #[serde(with = "observations")]
    pub observations: Vec<Observation>,
    pub interface: Arc<StoredInterface>,
    pub summary: Summary,
    /// Each dependent asks for it, in each build.
    pub summary_fingerprint: Fingerprint,
    pub warnings: Vec<Diagnostic>,
    /// The embedded modules that the outputs import.
    pub embedded_imports: Vec<Name>,
    #[serde(with = "minires_typing::model::sharing")]
    pub gentype_exports: Vec<minires_typing::model::Path>,
}

/// A question about the rest of the build, with its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Observation {
    Meaning { name: Name, unit: Option<Name> },
    Aspect { unit: Name, aspect: Aspect, fingerprint: Fingerprint },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Aspect {
    Interface,
    Summary,
    /// Where its file is, which an import spells out.
    Location,
    /// Its very text, into which a warning points, or whose doc comments its declarations repeat.
    Text,
    /// The types that its genType file exports, and what that file is called.
    GenType,
}

/// The version, and the size of the executable to tell apart the builds of an unreleased one.
fn compiler() -> Fingerprint {
    Fingerprint::of((env!("CARGO_PKG_VERSION"), EXECUTABLE.map(|metadata| metadata.size)))
}

static EXECUTABLE: LazyLock<Option<Metadata>> =
    LazyLock::new(|| env::current_exe().and_then(|file| Disk.metadata(&file)).ok());

const CHECKSUM_SIZE: usize = 8;

fn checksum(body: &[u8], author: Fingerprint) -> Fingerprint {
    Fingerprint::of((author, Fingerprint::of_contents([body])))
}

impl Cache {
    /// The project's own or, where that is missing, damaged or from another compiler, the library's.
    pub fn read(project: &Project) -> Cache {
        let own = Cache::read_file(project.files(), &project.state_folder().join(CACHE_FILE), compiler());
        own.or_else(|| Cache::of_library(project)).unwrap_or_default()
    }

    fn read_file(files: &dyn FileSystem, file: &Path, author: Fingerprint) -> Option<Cache> {
        let bytes = files.read_all(file).ok()?;
        let (body, stored) = bytes.split_last_chunk::<CHECKSUM_SIZE>()?;
        let is_intact = postcard::from_bytes(stored) == Ok(checksum(body, author));
        observations::forget();
        is_intact.then(|| postcard::from_bytes(body).ok())?
    }

    /// In place, which is much faster than by way of a draft. The checksum shows if it was cut short.
    pub fn write(&self, project: &Project) -> io::Result<()> {
        project.files().write(&project.state_folder().join(CACHE_FILE), &self.encode(compiler()))
    }

    fn encode(&self, author: Fingerprint) -> Vec<u8> {
        let size = self.records.values().map(|record| record.product.interface.size_in_record() + 384).sum();
        observations::forget();
        let body = encoding::append(Vec::with_capacity(size), self);
        let checksum = checksum(&body, author);
        encoding::append(body, &checksum)
    }

    /// Takes in the records of a build, and tells whether any is new. After a whole build no others are kept.
    pub fn update(&mut self, built: Vec<(Key, Record)>, is_whole: bool) -> bool {
        let (mut is_changed, count) = (false, built.len());
        if is_whole && built.iter().filter(|(key, _)| self.records.contains_key(key)).count() < self.records.len() {
            (self.records, is_changed) = (FxHashMap::default(), true);
        }
        self.records.reserve(count.saturating_sub(self.records.len()));
        for (key, new) in built {
            if !self.records.get(&key).is_some_and(|old| old.is_same_as(&new)) {
                self.records.insert(key, new);
                is_changed = true;
            }
        }
        is_changed
    }
}

impl Record {
    fn is_same_as(&self, other: &Record) -> bool {
        (self.sources, &self.outputs) == (other.sources, &other.outputs) && Arc::ptr_eq(&self.product, &other.product)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Memory, Mode, Options, Session};

    /// No source is known to make the compiler panic. An interface that names a missing unit does.
    #[test]
    fn a_panic_is_an_error_in_one_module_and_the_others_are_built() {
        let (files, root) = (Arc::new(Memory::default()), Path::new("/"));
        let write = |path: &str, text: &str| files.write(Path::new(path), text.as_bytes()).unwrap();
        let build = || Session::with_files(files.clone(), Options::new(Mode::Build)).build(root);
        write("rescript.json", r#"{"name": "app", "sources": "."}"#);
        write("Base.res", "let n = 1");
        assert!(!build().has_errors());

        let project = Project::load(files.clone(), root);
        let mut cache = Cache::read(&project);
        let aliases = [(Name::new("Inner"), Name::new("Missing"))];
        let forged = StoredInterface::inline(minires_typing::Interface::of_aliases(Name::new("Base"), aliases));
        let base = cache.records.iter_mut().find(|(key, _)| key.stem == "Base").unwrap().1;
        Arc::get_mut(&mut base.product).unwrap().interface = Arc::new(forged);
        cache.write(&project).unwrap();
        write("Unlucky.res", "let n = Base.Inner.n");
        write("Other.res", "let n = 2");

        let reports = build().reports;
        assert_eq!((reports.len(), reports[0].diagnostic.code.as_str()), (1, "E599"));
        assert!(reports[0].diagnostic.message.starts_with("Internal error while compiling Unlucky.res"));
        assert!(files.exists(Path::new("Other.js")) && !files.exists(Path::new("Unlucky.js")));
    }
}
