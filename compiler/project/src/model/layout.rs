//! Where JavaScript is written, and the strings by which the files import each other.

use super::library::NPM_NAME;
use super::{Content, Package, PackageId, Project, Role, UnitId, packages};
use crate::config::OutputSpec;
use crate::files::{Footprint, Recorder, paths};
use crate::outputs::state_folder::STATE_FOLDER;
use minires_js::Format;
use std::hash::Hash;
use std::path::{Path, PathBuf};

/// How an import leads from one package to another.
#[derive(Hash)]
enum Route<'a> {
    NpmLibrary,
    ByName(&'a str),
    WithinPackage,
    /// By a relative path, which depends on where the two are.
    Between(&'a str, &'a str),
}

impl Project {
    /// The root's `package-specs`, which apply to every package.
    pub fn output_specs(&self) -> &[OutputSpec] {
        &self.root_package().config.outputs
    }

    /// The JavaScript file of a module.
    pub fn output_file(&self, unit: UnitId, spec: &OutputSpec) -> PathBuf {
        self.output_file_in(self.units[unit].package, unit, spec)
    }

    /// The same for any unit that the package `home` imports. It has its own copies of the embedded library's modules,
    /// so that its outputs are the same whichever project builds it.
    pub(crate) fn output_file_in(&self, home: PackageId, unit: UnitId, spec: &OutputSpec) -> PathBuf {
        match self.units[unit].content {
            // The extension fixes the format, whatever `package.json` says.
            Content::Embedded(module) => {
                let extension = by_format(spec.format, "mjs", "cjs");
                self.packages[home].output_folder.join(format!("{STATE_FOLDER}/{}.{extension}", module.name))
            }
            _ => paths::resolve(&self.package_of(unit).output_folder, &self.output_in_package(unit, spec)),
        }
    }

    /// The folder from which the paths of outputs start: the project's own, unless that is a lone file.
    pub(crate) fn output_root(&self) -> &Path {
        &self.root_package().output_folder
    }

    pub(crate) fn output_path(&self, file: &Path) -> String {
        paths::relative(self.output_root(), file)
    }

    /// The innermost package in whose folder `file` is.
    pub(crate) fn package_around(&self, file: &Path) -> Option<&Package> {
        let built = self.packages.values().filter(|package| package.role != Role::Library);
        let around = built.filter(|package| file.starts_with(&package.output_folder));
        let package = around.max_by_key(|package| package.output_folder.as_os_str().len())?;
        let way = file.strip_prefix(&package.output_folder).ok()?;
        way.iter().all(|part| part != "node_modules").then_some(package)
    }

    /// Whether `file` is in the folder of one of the packages, or of their sources.
    pub(crate) fn writes_at(&self, file: &Path) -> bool {
        self.packages.values().filter(|package| package.role != Role::Library).any(|package| {
            let sources = package.config.sources.iter().map(|source| paths::resolve(&package.folder, &source.path));
            [package.output_folder.clone()].into_iter().chain(sources).any(|folder| file.starts_with(folder))
        })
    }

    /// How `importer`'s output names that of `imported`.
    pub fn specifier(&self, importer: UnitId, imported: UnitId, spec: &OutputSpec) -> String {
        let path = self.plain_specifier(importer, imported, spec);
        match spec.format {
            // An ES module is imported by its URL, in which these mean something else or are dropped.
            Format::EsModule if path.contains(is_special_in_url) => {
                let escape =
                    |letter| if is_special_in_url(letter) { format!("%{:02X}", letter as u32) } else { letter.into() };
                path.chars().map(escape).collect()
            }
            _ => path,
        }
    }

    /// The same as a path, which is how TypeScript reads it.
    pub(crate) fn plain_specifier(&self, importer: UnitId, imported: UnitId, spec: &OutputSpec) -> String {
        self.import_path(importer, None, imported, spec)
    }

    /// The way to the output of `imported` from that of `importer`, or `from` another of its files.
    pub(super) fn import_path(
        &self,
        importer: UnitId,
        from: Option<PathBuf>,
        imported: UnitId,
        spec: &OutputSpec,
    ) -> String {
        match self.route(importer, imported) {
            Route::NpmLibrary => {
                format!("{NPM_NAME}/lib/{}/{}.js", by_format(spec.format, "es6", "js"), self.units[imported].module)
            }
            Route::ByName(package) => format!("{package}/{}", self.output_in_package(imported, spec)),
            Route::WithinPackage | Route::Between(..) => {
                let file = |unit| self.output_file_in(self.units[importer].package, unit, spec);
                relative_specifier(&from.unwrap_or_else(|| file(importer)), &file(imported))
            }
        }
    }

    /// The name of the package of `imported`, if that is how `importer` reaches it.
    pub(super) fn package_name_from(&self, importer: UnitId, imported: UnitId) -> Option<&str> {
        if let Route::ByName(name) = self.route(importer, imported) { Some(name) } else { None }
    }

    /// All that a specifier depends on, besides the spec and the importer's path within its package.
    pub(crate) fn location(&self, importer: UnitId, imported: UnitId) -> impl Hash {
        (self.route(importer, imported), &self.units[imported].stem)
    }

    fn route(&self, importer: UnitId, imported: UnitId) -> Route<'_> {
        let (from, to) = (self.package_of(importer), self.package_of(imported));
        let id = self.units[imported].package;
        let is_direct = || from.dependencies.contains(&id) || from.dev_dependencies.contains(&id);
        // An alias can lead to a dependency's dependency, which Node may not find from here.
        let is_found = || {
            let mut disk = Recorder { files: self.files(), footprint: Footprint::default() };
            packages::find(&mut disk, &from.folder, &to.name).is_some_and(|folder| folder == to.folder)
        };
        match to.role {
            Role::Library if !self.is_embedded(imported) => Route::NpmLibrary,
            Role::Library => Route::WithinPackage,
            _ if id == self.units[importer].package => Route::WithinPackage,
            _ if is_direct() && !from.out_of_reach.contains(&id) || is_found() => Route::ByName(&to.name),
            _ => Route::Between(&from.path, &to.path),
        }
    }

    fn output_in_package(&self, unit: UnitId, spec: &OutputSpec) -> String {
        let folder = spec.folder();
        [folder, if folder.is_empty() { "" } else { "/" }, &self.units[unit].stem, &spec.suffix].concat()
    }
}

pub(super) fn relative_specifier(from: &Path, to: &Path) -> String {
    let path = paths::relative(from.parent().unwrap_or(Path::new("")), to);
    if path.starts_with("../") { path } else { format!("./{path}") }
}

fn is_special_in_url(letter: char) -> bool {
    matches!(letter, '%' | '#' | '?' | '\\') || letter.is_ascii_control()
}

fn by_format(format: Format, es_module: &'static str, common_js: &'static str) -> &'static str {
    match format {
        Format::EsModule => es_module,
        Format::CommonJs => common_js,
    }
}
