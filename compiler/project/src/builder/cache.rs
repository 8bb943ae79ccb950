//! What earlier builds found out, and its form on disk.
//!
//! A record is a *verifying trace* (Mokhov, Mitchell and Peyton Jones, "Build systems à la carte", 2018):
//! beside a module's results it lists everything that compiling it observed. If each observation would
//! come out the same again, so would the results. Nothing in it depends on where the project is.

use super::plan::Slot;
use crate::files::stamp::{FileStamp, Fingerprint};
use crate::files::{Disk, FileSystem};
use crate::model::Project;
use crate::outputs::state_folder::CACHE_FILE;
use minires_diagnostics::Diagnostic;
use minires_driver::Mention;
use minires_lower::Summary;
use minires_syntax::Name;
use minires_typing::Interface;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::env;
use std::sync::{Arc, LazyLock, OnceLock};

#[derive(Clone, Default)]
pub struct Cache {
    pub records: FxHashMap<Key, Record>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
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
    pub observations: Vec<Observation>,
    pub interface: Arc<StoredInterface>,
    pub summary: Summary,
    pub warnings: Vec<Diagnostic>,
    /// The embedded modules that the outputs import.
    pub embedded_imports: Vec<Name>,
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

/// An interface that is decoded only if a dependent has to be compiled.
#[derive(Serialize, Deserialize)]
pub struct StoredInterface {
    pub fingerprint: Fingerprint,
    #[serde(with = "serde_bytes")]
    encoded: Vec<u8>,
    #[serde(skip)]
    decoded: OnceLock<Interface>,
}

impl StoredInterface {
    pub fn new(interface: Interface) -> StoredInterface {
        let encoded = postcard::to_stdvec(&interface).expect("an interface can be encoded");
        StoredInterface { fingerprint: Fingerprint::of(&interface), encoded, decoded: interface.into() }
    }

    pub fn get(&self) -> &Interface {
        self.decoded.get_or_init(|| postcard::from_bytes(&self.encoded).expect("the cache's checksum was right"))
    }
}

/// The version, and the size of the executable to tell apart the builds of an unreleased one.
static COMPILER: LazyLock<Fingerprint> = LazyLock::new(|| {
    let size = env::current_exe().and_then(|file| Disk.metadata(&file)).map_or(0, |metadata| metadata.size);
    Fingerprint::of((env!("CARGO_PKG_VERSION"), size))
});

const CHECKSUM_SIZE: usize = 8;

fn checksum(body: &[u8]) -> Fingerprint {
    Fingerprint::of((*COMPILER, Fingerprint::of_contents([body])))
}

impl Cache {
    /// A file that is missing, damaged or from another compiler is an empty cache.
    pub fn read(project: &Project) -> Cache {
        let records = project.files().read_all(&project.state_folder().join(CACHE_FILE)).ok().and_then(|bytes| {
            let (body, stored) = bytes.split_last_chunk::<CHECKSUM_SIZE>()?;
            let is_intact = postcard::from_bytes(stored) == Ok(checksum(body));
            is_intact.then(|| postcard::from_bytes::<Vec<(Key, Record)>>(body).ok())?
        });
        Cache { records: records.into_iter().flatten().collect() }
    }

    /// Whether every record of `earlier` was reused as it was, and no other was made.
    pub fn is_same_as(&self, earlier: &Cache) -> bool {
        let is_same = |new: &Record, old: &Record| {
            (new.sources, &new.outputs) == (old.sources, &old.outputs) && Arc::ptr_eq(&new.product, &old.product)
        };
        self.records.len() == earlier.records.len()
            && self.records.iter().all(|(key, new)| earlier.records.get(key).is_some_and(|old| is_same(new, old)))
    }

    pub fn encode(&self) -> Vec<u8> {
        let mut records: Vec<(&Key, &Record)> = self.records.iter().collect();
        records.sort_unstable_by_key(|&(key, _)| key);
        let size = records.iter().map(|(_, record)| record.product.interface.encoded.len() + 1024).sum();
        let body = postcard::to_extend(&records, Vec::with_capacity(size));
        body.and_then(|body| postcard::to_extend(&checksum(&body), body)).expect("a cache can be encoded")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Memory, Mode, Options, Session};
    use std::path::Path;

    /// No source is known to make the compiler panic. An interface that cannot be decoded does.
    #[test]
    fn a_panic_is_an_error_in_one_module_and_the_others_are_built() {
        let (files, root) = (Arc::new(Memory::default()), Path::new("/"));
        let write = |path: &str, text: &str| files.write(Path::new(path), text.as_bytes()).unwrap();
        let build = || Session::with_files(files.clone(), Options::new(Mode::Build)).build(root);
        write("rescript.json", r#"{"name": "app", "sources": "."}"#);
        write("Base.res", "let n = 1");
        assert!(!build().has_errors());

        let mut cache = Cache::read(&Project::load(files.clone(), root));
        let base = cache.records.iter_mut().find(|(key, _)| key.stem == "Base").unwrap().1;
        Arc::get_mut(&mut Arc::get_mut(&mut base.product).unwrap().interface).unwrap().encoded.clear();
        files.write(Path::new("lib/minires/cache"), &cache.encode()).unwrap();
        write("Unlucky.res", "let n = Base.n");
        write("Other.res", "let n = 2");

        let reports = build().reports;
        assert_eq!((reports.len(), reports[0].diagnostic.code.as_str()), (1, "E599"));
        assert!(reports[0].diagnostic.message.starts_with("Internal error while compiling Unlucky.res"));
        assert!(files.exists(Path::new("Other.js")) && !files.exists(Path::new("Unlucky.js")));
    }
}
