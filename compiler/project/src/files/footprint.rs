//! Everything that loading a project asked of the file system, found or not.
//!
//! The model is a function of those answers, so only a change to one of them can change it. That tells a watcher
//! where to look, even if the project is broken or a package is half installed.

use super::stamp::Fingerprint;
use super::{EntryKind, FileSystem, text};
use minires_driver::module_of_file;
use rustc_hash::FxHashSet;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub struct Footprint {
    probes: Vec<(PathBuf, Answer)>,
    /// The real folders that were searched for sources.
    listed: FxHashSet<PathBuf>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Answer {
    Exists(bool),
    RealPath(Option<PathBuf>),
    Contents(Option<Fingerprint>),
}

/// Asks the file system, and notes the answers.
pub(crate) struct Recorder<'a> {
    pub files: &'a dyn FileSystem,
    pub footprint: Footprint,
}

impl Recorder<'_> {
    pub fn exists(&mut self, path: &Path) -> bool {
        let exists = self.files.exists(path);
        self.footprint.probes.push((path.to_owned(), Answer::Exists(exists)));
        exists
    }

    pub fn real_path(&mut self, path: &Path) -> io::Result<PathBuf> {
        let real = self.files.real_path(path);
        self.footprint.probes.push((path.to_owned(), Answer::RealPath(real.as_ref().ok().cloned())));
        real
    }

    pub fn read(&mut self, file: &Path) -> io::Result<Vec<u8>> {
        let contents = read(self.files, file);
        self.footprint.probes.push((file.to_owned(), Answer::of_contents(&contents)));
        contents
    }

    /// `folder` is a real path.
    pub fn list(&mut self, folder: &Path) -> io::Result<Vec<(String, EntryKind)>> {
        self.footprint.listed.insert(folder.to_owned());
        self.files.list(folder)
    }
}

fn read(files: &dyn FileSystem, file: &Path) -> io::Result<Vec<u8>> {
    files.read(file, text::MAX_FILE_SIZE).map(|(contents, _)| contents)
}

impl Answer {
    fn of_contents(contents: &io::Result<Vec<u8>>) -> Answer {
        Answer::Contents(contents.as_ref().ok().map(|bytes| Fingerprint::of_contents([bytes])))
    }
}

impl Footprint {
    /// Whether it matters to the project if the real path `path` is written, created, removed or renamed.
    ///
    /// That includes every source, though writing one that exists leaves the model as it is.
    pub fn concerns(&self, files: &dyn FileSystem, path: &Path) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let is_listed = path.parent().is_some_and(|folder| self.listed.contains(folder)) && !name.starts_with('.');
        is_listed && (module_of_file(&name).is_some() || files.is_folder(path))
            || self.paths().chain(&self.listed).any(|known| known.starts_with(path))
    }

    /// Whether a configuration, a package or a link has changed. This does not look into the source folders.
    pub fn is_outdated(&self, files: &dyn FileSystem) -> bool {
        self.probes.iter().any(|(path, answer)| match answer {
            Answer::Exists(_) => *answer != Answer::Exists(files.exists(path)),
            Answer::RealPath(_) => *answer != Answer::RealPath(files.real_path(path).ok()),
            Answer::Contents(_) => *answer != Answer::of_contents(&read(files, path)),
        })
    }

    /// The folders that hold the sources, the configurations and the targets of linked sources, in order.
    pub fn folders(&self) -> Vec<PathBuf> {
        let is_source = |path: &Path| path.extension().is_some_and(|ending| ending == "res" || ending == "resi");
        let files = self.probes.iter().filter_map(|(path, answer)| match answer {
            Answer::RealPath(Some(target)) if is_source(path) => Some(target),
            Answer::Contents(_) => Some(path),
            _ => None,
        });
        let mut folders: Vec<PathBuf> = files.filter_map(|file| Some(file.parent()?.to_owned())).collect();
        folders.extend(self.listed.iter().cloned());
        folders.sort();
        folders.dedup();
        folders
    }

    /// Changes whenever a source or a subfolder is added, removed or written, where no events tell of that.
    pub(crate) fn survey(&self, files: &dyn FileSystem) -> Fingerprint {
        let mut found = Vec::new();
        for folder in &self.listed {
            for (name, kind) in files.list(folder).unwrap_or_default() {
                let is_source = module_of_file(&name).is_some();
                if !name.starts_with('.') && (is_source || kind != EntryKind::File) {
                    let path = folder.join(name);
                    found.push((is_source.then(|| files.metadata(&path).ok()), path));
                }
            }
        }
        found.sort_by(|(_, left), (_, right)| left.cmp(right));
        Fingerprint::of(found)
    }

    fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.probes.iter().flat_map(|(path, answer)| {
            let target = if let Answer::RealPath(target) = answer { target.as_ref() } else { None };
            [path].into_iter().chain(target)
        })
    }
}
