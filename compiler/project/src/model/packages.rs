//! Finds the packages that a project depends on, as Node does.
//!
//! A package is identified by its real folder, so a linked package is built once however it is reached. As in the
//! official build there is one package of each name, so that its types are the same everywhere: of several installed
//! copies, the one nearest to the root.

use super::{Package, PackageId, Role};
use crate::Problem;
use crate::config::{self, Config, ConfigFile, Dependency, Standing};
use crate::files::{Recorder, paths};
use la_arena::Arena;
use minires_diagnostics::Report;
use std::collections::VecDeque;
use std::path::{Path, PathBuf};

/// The packages of the project in the real folder `root`, that one first. One that cannot be read is left out, and
/// such a root has no sources.
pub fn load(disk: &mut Recorder, root: &Path, reports: &mut Vec<Report>) -> Arena<Package> {
    let mut loader = Loader { disk, root, reports, packages: Arena::new(), queue: VecDeque::new(), broken: Vec::new() };
    let config = loader.read_root().map_err(|report| loader.reports.push(*report)).unwrap_or_default();
    loader.add(Package::new(root, root.to_owned(), config));
    while let Some(id) = loader.queue.pop_front() {
        let Package { config, role, .. } = &loader.packages[id];
        let dev = if *role == Role::Local { config.dev_dependencies.clone() } else { Vec::new() };
        let listed = config.dependencies.clone();
        loader.packages[id].dependencies = listed.iter().filter_map(|one| loader.follow(id, one)).collect();
        loader.packages[id].dev_dependencies = dev.iter().filter_map(|one| loader.follow(id, one)).collect();
    }
    loader.packages
}

/// The real folder of the npm package `name`, found as Node finds it from `folder`.
pub fn find(disk: &mut Recorder, folder: &Path, name: &str) -> Option<PathBuf> {
    find_with_store(disk, folder, name).map(|(package, _)| package)
}

/// The same, with the `node_modules` that it was found in.
pub fn find_with_store(disk: &mut Recorder, folder: &Path, name: &str) -> Option<(PathBuf, PathBuf)> {
    folder.ancestors().find_map(|ancestor| {
        let store = ancestor.join("node_modules");
        let candidate = store.join(name);
        Some((disk.exists(&candidate).then(|| disk.real_path(&candidate).ok())??, store))
    })
}

struct Loader<'a, 'files> {
    disk: &'a mut Recorder<'files>,
    root: &'a Path,
    reports: &'a mut Vec<Report>,
    packages: Arena<Package>,
    /// The packages whose dependencies are still to be found.
    queue: VecDeque<PackageId>,
    /// The folders whose configuration has an error.
    broken: Vec<PathBuf>,
}

impl Loader<'_, '_> {
    fn add(&mut self, mut package: Package) -> PackageId {
        self.reports.append(&mut package.config.warnings);
        let id = self.packages.alloc(package);
        self.queue.push_back(id);
        id
    }

    fn find_config(&mut self, folder: &Path) -> Option<PathBuf> {
        config::candidates(folder).find(|file| self.disk.exists(file))
    }

    fn open(&mut self, file: &Path) -> Result<ConfigFile, Box<Report>> {
        ConfigFile::new(self.disk.read(file), paths::relative(self.root, file))
    }

    fn read_root(&mut self) -> Result<Config, Box<Report>> {
        let root = self.root;
        let missing = || Report::from(Problem::NoConfiguration { folder: root.display().to_string() });
        let file = self.find_config(root).ok_or_else(missing)?;
        let mut config = Config::read(self.open(&file)?, Standing::Root)?;
        // The nearest configuration above is that of a monorepo if it lists the project as one of its packages.
        let above = root.ancestors().skip(1).find_map(|folder| self.find_config(folder));
        if let Some(monorepo) = above.and_then(|file| self.open(&file).ok()) {
            config.defer_to(&monorepo)?;
        }
        Ok(config)
    }

    /// A linked package may rely on the project to install what it needs, so the root is searched too.
    fn follow(&mut self, from: PackageId, dependency: &Dependency) -> Option<PackageId> {
        let name = dependency.name.clone();
        let found = find(self.disk, &self.packages[from].folder, &name).or_else(|| find(self.disk, self.root, &name));
        let at_folder = self.packages.iter().find(|(_, package)| Some(&package.folder) == found.as_ref());
        let known = at_folder.or_else(|| self.packages.iter().skip(1).find(|(_, package)| package.name == name));
        let id = match (known.map(|(id, _)| id), found) {
            (Some(id), Some(folder)) if folder == self.packages[id].folder => id,
            (Some(id), other) => {
                self.packages[from].out_of_reach.push(id);
                if let Some(other) = other.map(|other| paths::relative(self.root, &other)) {
                    let chosen = self.packages[id].path.clone();
                    self.complain(from, dependency, Problem::DuplicatePackage { name: name.clone(), chosen, other });
                }
                id
            }
            (None, Some(folder)) => self.read(from, dependency, folder)?,
            (None, None) => {
                self.complain(from, dependency, Problem::MissingPackage { name });
                return None;
            }
        };
        let dependent = self.packages[from].config.name.clone();
        if self.packages[id].config.allowed_dependents.as_ref().is_some_and(|allowed| !allowed.contains(&dependent)) {
            self.complain(from, dependency, Problem::DependentNotAllowed { package: name, dependent });
        }
        Some(id)
    }

    fn read(&mut self, from: PackageId, dependency: &Dependency, folder: PathBuf) -> Option<PackageId> {
        let name = dependency.name.clone();
        let Some(file) = self.find_config(&folder) else {
            self.complain(from, dependency, Problem::NotAReScriptPackage { name });
            return None;
        };
        let path = paths::relative(self.root, &folder);
        let is_in = |name| path.split('/').any(|part| part == name);
        let (role, standing) = match (is_in("node_modules"), is_in("..")) {
            (true, _) => (Role::Installed, Standing::Installed),
            (false, true) => (Role::Installed, Standing::Linked),
            (false, false) => (Role::Local, Standing::Workspace),
        };
        match self.open(&file).and_then(|file| Config::read(file, standing)) {
            Ok(config) => Some(self.add(Package { name, role, ..Package::new(self.root, folder, config) })),
            Err(_) if self.broken.contains(&folder) => None,
            Err(report) => {
                self.reports.push(*report);
                self.broken.push(folder);
                None
            }
        }
    }

    fn complain(&mut self, package: PackageId, dependency: &Dependency, problem: Problem) {
        self.reports.push(self.packages[package].config.file.report(problem, dependency.span));
    }
}
