//! The standard library: a package like any other, from npm or from the binary itself.

use super::{Content, Package, Project, Role, Unit, UnitId, packages};
use crate::config::Config;
use crate::files::Recorder;
use minires_syntax::{Name, name};
use rustc_hash::FxHashSet;
use std::path::Path;

pub const NPM_NAME: &str = "@rescript/runtime";
const NPM_SOURCES: &str = "lib/ocaml";
const CACHE_IN_STORE: &str = ".cache/minires/library";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Library {
    /// `@rescript/runtime`, which ships its JavaScript.
    Npm,
    /// Compiled on demand into the `lib/minires` of each package that imports it.
    Embedded,
}

impl Library {
    /// What is open in a module of this library.
    pub(super) fn opens(self, module: &str) -> Vec<Name> {
        match self {
            Library::Npm => Vec::from_iter((module != "Pervasives").then_some(name!("Pervasives"))),
            Library::Embedded => minires_driver::embedded_opens(module),
        }
    }
}

impl Project {
    /// The library's units that a module which mentions `names` will most likely ask for, so that idle threads can
    /// get them ready. `Array`, for one, is an alias of `Stdlib_Array`.
    pub fn expected_of_library(&self, unit: UnitId, names: impl Iterator<Item = Name>) -> Vec<UnitId> {
        if !self.is_module(unit) || self.package_of(unit).config.language.is_bare {
            return Vec::new();
        }
        let library = self.library_package();
        let aliased = names.filter(|&name| self.resolve_mention(unit, name).is_none());
        let names = aliased.map(|name| Name::new(&["Stdlib_", &name].concat())).chain([name!("Stdlib")]);
        names.filter_map(|name| library.exports.get(&name).copied()).collect()
    }

    pub(super) fn add_library(&mut self, disk: &mut Recorder) {
        let installed = packages::find_with_store(disk, &self.root_package().folder, NPM_NAME);
        let (package, modules) = match installed.and_then(|found| Some((npm_modules(disk, &found.0)?, found))) {
            Some((modules, (folder, store))) => {
                (self.library, self.library_cache) = (Library::Npm, Some(store.join(CACHE_IN_STORE)));
                (Package::new(&self.root, folder.join(NPM_SOURCES), Config::default()), modules)
            }
            None => {
                let modules = minires_runtime::modules().iter();
                let modules = modules.map(|module| (Name::new(module.name), Content::Embedded(module))).collect();
                (Package { path: "<embedded>".to_owned(), ..Package::default() }, modules)
            }
        };
        let package = self.packages.alloc(Package { name: "rescript".to_owned(), role: Role::Library, ..package });
        for (module, content) in modules {
            let stem = module.to_string();
            let unit =
                self.add_unit(Unit { name: module, module, package, stem, content, is_dev: false, is_public: true });
            self.packages[package].exports.insert(module, unit);
        }
    }
}

/// Absent if the package ships no sources.
fn npm_modules(disk: &mut Recorder, folder: &Path) -> Option<Vec<(Name, Content)>> {
    let entries = disk.real_path(&folder.join(NPM_SOURCES)).and_then(|sources| disk.list(&sources)).ok()?;
    let (mut modules, mut interfaces) = (Vec::new(), FxHashSet::default());
    for (name, _) in entries {
        match name.rsplit_once('.') {
            Some((stem, "res")) => modules.push(Name::new(stem)),
            Some((stem, "resi")) => drop(interfaces.insert(Name::new(stem))),
            _ => {}
        }
    }
    modules.sort_unstable();
    let with_content = |module| (module, Content::Files { has_interface: interfaces.contains(&module) });
    (!modules.is_empty()).then(|| modules.into_iter().map(with_content).collect())
}
