//! Finds the packages that a project depends on, as Node does.
//!
//! A package is identified by its real folder, so a symlinked package is built once however it is
//! reached, and two installed versions of one package are built separately.

use super::{Package, PackageId, Role};
use crate::Problem;
use crate::config::{self, Config};
use crate::disk::paths;
use la_arena::Arena;
use minires_diagnostics::Report;
use std::path::{Path, PathBuf};

/// The real folder of the project, and its packages with the root first.
pub fn load(folder: &Path) -> Result<(PathBuf, Arena<Package>), Vec<Report>> {
    let shown = std::path::absolute(folder).unwrap_or_default().display().to_string();
    let root = folder.canonicalize().map_err(|cause| vec![Problem::Unreadable { path: shown, cause }.into()])?;
    let mut loader = Loader { root, packages: Arena::new(), errors: Vec::new() };
    loader.visit(loader.root.clone(), None);
    if loader.errors.is_empty() { Ok((loader.root, loader.packages)) } else { Err(loader.errors) }
}

struct Loader {
    root: PathBuf,
    packages: Arena<Package>,
    errors: Vec<Report>,
}

impl Loader {
    /// `name` is the one under which the package was asked for. The root has none.
    fn visit(&mut self, folder: PathBuf, name: Option<&str>) -> Option<PackageId> {
        if let Some((known, _)) = self.packages.iter().find(|(_, package)| package.folder == folder) {
            return Some(known);
        }
        let package = self.read(folder, name).map_err(|report| self.errors.push(*report)).ok()?;
        let names = package.config.dependencies.clone();
        let dev_names = if package.role == Role::Local { package.config.dev_dependencies.clone() } else { Vec::new() };
        let id = self.packages.alloc(package);
        self.packages[id].dependencies = names.iter().filter_map(|name| self.follow(id, name)).collect();
        self.packages[id].dev_dependencies = dev_names.iter().filter_map(|name| self.follow(id, name)).collect();
        Some(id)
    }

    fn read(&self, folder: PathBuf, name: Option<&str>) -> Result<Package, Box<Report>> {
        let missing = || Report::from(Problem::NoConfiguration { folder: folder.display().to_string() });
        let file = config::find(&folder).ok_or_else(missing)?;
        let mut config = Config::read(&file, paths::relative(&self.root, &file), name.is_none())?;
        if name.is_none()
            && let Some(monorepo) = self.monorepo_of(&config.name)
        {
            config.defer_to(monorepo);
        }
        let mut package = Package::new(&self.root, folder, config);
        if package.path.split('/').any(|part| matches!(part, ".." | "node_modules")) {
            package.role = Role::Installed;
        }
        Ok(Package { name: name.map_or(package.name, str::to_owned), ..package })
    }

    /// The nearest configuration above the project, if it lists the project as one of its packages.
    fn monorepo_of(&self, name: &String) -> Option<Config> {
        let file = self.root.ancestors().skip(1).find_map(config::find)?;
        let above = Config::read(&file, paths::relative(&self.root, &file), true).ok()?;
        (above.dependencies.contains(name) || above.dev_dependencies.contains(name)).then_some(above)
    }

    /// A linked package may rely on the project to install what it needs, so the root is searched too.
    fn follow(&mut self, from: PackageId, name: &str) -> Option<PackageId> {
        let found = paths::find_package(&self.packages[from].folder, name);
        let Some(folder) = found.or_else(|| paths::find_package(&self.root, name)) else {
            self.complain(from, name, Problem::MissingPackage { name: name.to_owned() });
            return None;
        };
        if config::find(&folder).is_none() {
            self.complain(from, name, Problem::NotAReScriptPackage { name: name.to_owned() });
            return None;
        }
        let id = self.visit(folder, Some(name))?;
        let dependent = self.packages[from].config.name.clone();
        if self.packages[id].config.allowed_dependents.as_ref().is_some_and(|allowed| !allowed.contains(&dependent)) {
            self.complain(from, name, Problem::DependentNotAllowed { package: name.to_owned(), dependent });
        }
        Some(id)
    }

    fn complain(&mut self, package: PackageId, dependency: &str, problem: Problem) {
        self.errors.push(self.packages[package].config.file.report(problem, dependency));
    }
}
