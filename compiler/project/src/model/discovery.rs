//! Lists the source files of a package, and pairs implementations with their interfaces.

use super::{Package, Role};
use crate::Problem;
use crate::config::SourceFolder;
use crate::files::{EntryKind, Recorder, paths};
use minires_diagnostics::{Report, SourceFile, Span};
use minires_syntax::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Folders that the compilers keep to themselves, some of them with copies of the sources.
const GENERATED_FOLDERS: [&str; 3] = ["lib/bs", "lib/minires", "lib/ocaml"];

#[derive(Clone)]
pub struct FoundModule {
    pub module: Name,
    /// The path within the package, without the extension.
    pub stem: String,
    pub has_interface: bool,
    pub is_dev: bool,
    pub is_public: bool,
}

impl FoundModule {
    pub fn new(folder: &SourceFolder, file_stem: &str) -> FoundModule {
        let mut module = file_stem.to_owned();
        module.get_mut(..1).map(str::make_ascii_uppercase);
        FoundModule {
            module: Name::new(&module),
            stem: paths::join(&folder.path, file_stem),
            has_interface: false,
            is_dev: folder.is_dev,
            is_public: folder.public.as_ref().is_none_or(|public| public.contains(&module)),
        }
    }
}

pub fn lone_module(disk: &mut Recorder, file: &Path) -> FoundModule {
    let found = FoundModule::new(&SourceFolder::default(), &file.file_stem().unwrap_or_default().to_string_lossy());
    FoundModule { has_interface: disk.exists(&file.with_extension("resi")), ..found }
}

/// The package's modules, in the order of their paths, and the paths of its shims.
pub fn find_modules(
    disk: &mut Recorder,
    package: &Package,
    reports: &mut Vec<Report>,
) -> (Vec<FoundModule>, Vec<String>) {
    let mut walk =
        Walk { disk, package, reports, queue: VecDeque::new(), seen: Default::default(), files: Default::default() };
    walk.run();
    let shims = std::mem::take(&mut walk.files.shims);
    (walk.pair_files(), shims)
}

struct Walk<'a, 'files> {
    disk: &'a mut Recorder<'files>,
    package: &'a Package,
    reports: &'a mut Vec<Report>,
    /// Folders with their real paths. Links join at the back, so that a file is met under its own path first.
    queue: VecDeque<(SourceFolder, PathBuf)>,
    /// The real folders that were listed, and whether their subfolders were queued.
    seen: FxHashMap<PathBuf, bool>,
    files: Files,
}

#[derive(Default)]
struct Files {
    implementations: Vec<FoundModule>,
    interfaces: Vec<FoundModule>,
    shims: Vec<String>,
}

impl Walk<'_, '_> {
    fn run(&mut self) {
        let package = self.package;
        for folder in
            package.config.sources.iter().filter(|folder| package.role == Role::Local || !folder.is_unpublished)
        {
            match self.disk.real_path(&package.folder.join(&folder.path)) {
                Ok(real) => self.queue.push_back((folder.clone(), real)),
                Err(cause) => self.cannot_list(folder, cause),
            }
        }
        while let Some((folder, real)) = self.queue.pop_front() {
            if let Err(cause) = self.list(&folder, &real) {
                self.cannot_list(&folder, cause);
            }
        }
    }

    fn list(&mut self, folder: &SourceFolder, real: &Path) -> io::Result<()> {
        let seen = self.seen.get(real).copied();
        if seen >= Some(folder.has_subfolders) {
            return Ok(());
        }
        self.seen.insert(real.to_owned(), folder.has_subfolders);
        for (_, shim) in self.package.config.gentype.iter().flat_map(|gentype| &gentype.shims) {
            self.files.shims.extend(self.disk.exists(&real.join(shim)).then(|| paths::join(&folder.path, shim)));
        }
        for (name, kind) in visible_entries(self.disk, real)? {
            let target = (kind == EntryKind::Link).then(|| self.disk.real_path(&real.join(&name)).ok()).flatten();
            if kind == EntryKind::Folder || target.as_ref().is_some_and(|target| self.disk.files.is_folder(target)) {
                self.enqueue(folder, real, &name, target);
            } else if seen.is_none() && kind != EntryKind::Other {
                self.files.add(folder, &name);
            }
        }
        Ok(())
    }

    fn enqueue(&mut self, parent: &SourceFolder, real_parent: &Path, name: &str, link_target: Option<PathBuf>) {
        let path = paths::join(&parent.path, name);
        if !parent.has_subfolders || name == "node_modules" || GENERATED_FOLDERS.contains(&path.as_str()) {
            return;
        }
        let folder = SourceFolder { path, ..parent.clone() };
        match link_target {
            None => self.queue.push_front((folder, real_parent.join(name))),
            Some(ancestor) if real_parent.starts_with(&ancestor) => {}
            Some(target) => self.queue.push_back((folder, target)),
        }
    }

    fn cannot_list(&mut self, folder: &SourceFolder, cause: io::Error) {
        let path = paths::join(&self.package.path, &folder.path);
        let problem = match cause.kind() {
            // Published packages often leave out a folder that their configuration names.
            ErrorKind::NotFound if self.package.role != Role::Local => return,
            ErrorKind::NotFound => Problem::MissingFolder { folder: path },
            _ => Problem::Unreadable { path, cause },
        };
        self.reports.push(self.package.config.file.report(problem, folder.span));
    }

    fn pair_files(mut self) -> Vec<FoundModule> {
        let Files { mut implementations, mut interfaces, .. } = std::mem::take(&mut self.files);
        implementations.sort_by(|left, right| left.stem.cmp(&right.stem));
        interfaces.sort_by(|left, right| left.stem.cmp(&right.stem));
        let mut positions = FxHashMap::default();
        for (position, found) in implementations.iter().enumerate() {
            let first = &implementations[*positions.entry(found.module).or_insert(position)];
            if first.stem != found.stem {
                let (first, second) = (self.path(first, "res"), self.path(found, "res"));
                self.blame(
                    second.clone(),
                    Problem::DuplicateModule { module: found.module.to_string(), first, second },
                );
            }
        }
        let stems: FxHashSet<String> = implementations.iter().map(|found| found.stem.clone()).collect();
        for interface in &interfaces {
            let path = self.path(interface, "resi");
            match positions.get(&interface.module).map(|&position| &mut implementations[position]) {
                Some(found) if stems.contains(&interface.stem) => found.has_interface = true,
                Some(found) => {
                    let implementation = self.path(found, "res");
                    self.blame(path.clone(), Problem::MisplacedInterface { interface: path, implementation });
                }
                None if self.package.role == Role::Local => self.blame(path.clone(), Problem::InterfaceAlone { path }),
                None => {}
            }
        }
        implementations
    }

    fn path(&self, found: &FoundModule, extension: &str) -> String {
        format!("{}.{extension}", paths::join(&self.package.path, &found.stem))
    }

    fn blame(&mut self, path: String, problem: Problem) {
        let file = Arc::new(SourceFile::new(path, String::new()));
        self.reports.push(Report::new(problem.at(Span::default()), Some(file), |_| None));
    }
}

impl Files {
    fn add(&mut self, folder: &SourceFolder, name: &str) {
        match name.rsplit_once('.') {
            Some((stem, "res")) => self.implementations.push(FoundModule::new(folder, stem)),
            Some((stem, "resi")) => self.interfaces.push(FoundModule::new(folder, stem)),
            _ => {}
        }
    }
}

/// The entries of a folder that may be or hold sources, in order. Editors and macOS hide their leftovers
/// behind a dot: `.#Main.res`, `._Main.res`.
fn visible_entries(disk: &mut Recorder, folder: &Path) -> io::Result<Vec<(String, EntryKind)>> {
    let mut entries = disk.list(folder)?;
    entries.retain(|(name, _)| !name.starts_with('.'));
    entries.sort_unstable_by(|left, right| left.0.cmp(&right.0));
    Ok(entries)
}
