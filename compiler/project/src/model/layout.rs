//! Where JavaScript is written, and the strings by which the files import each other.

use super::library::NPM_NAME;
use super::{Content, Project, Role, UnitId};
use crate::config::OutputSpec;
use crate::disk::paths;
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

    pub fn output_file(&self, unit: UnitId, spec: &OutputSpec) -> PathBuf {
        match self.units[unit].content {
            // The extension fixes the format, whatever `package.json` says.
            Content::Embedded(module) => {
                let extension = by_format(spec.format, "mjs", "cjs");
                self.state_folder().join(format!("{}.{extension}", module.name))
            }
            _ => paths::resolve(&self.package_of(unit).output_folder, &self.output_in_package(unit, spec)),
        }
    }

    /// How `importer`'s output names that of `imported`.
    pub fn specifier(&self, importer: UnitId, imported: UnitId, spec: &OutputSpec) -> String {
        let path = self.import_path(importer, imported, spec);
        match spec.format {
            // An ES module is imported by its URL.
            Format::EsModule if path.contains(['%', '#', '?']) => {
                path.replace('%', "%25").replace('#', "%23").replace('?', "%3F")
            }
            _ => path,
        }
    }

    fn import_path(&self, importer: UnitId, imported: UnitId, spec: &OutputSpec) -> String {
        match self.route(importer, imported) {
            Route::NpmLibrary => {
                format!("{NPM_NAME}/lib/{}/{}.js", by_format(spec.format, "es6", "js"), self.units[imported].module)
            }
            Route::ByName(package) => format!("{package}/{}", self.output_in_package(imported, spec)),
            Route::WithinPackage | Route::Between(..) => {
                let from = self.output_file(importer, spec);
                let path = paths::relative(from.parent().unwrap_or(Path::new("")), &self.output_file(imported, spec));
                if path.starts_with("../") { path } else { format!("./{path}") }
            }
        }
    }

    /// All that a specifier depends on, besides the spec and the importer's path within its package.
    pub fn location(&self, importer: UnitId, imported: UnitId) -> impl Hash {
        (self.route(importer, imported), &self.units[imported].stem)
    }

    fn route(&self, importer: UnitId, imported: UnitId) -> Route<'_> {
        let (from, to) = (self.package_of(importer), self.package_of(imported));
        let id = self.units[imported].package;
        let is_direct = || from.dependencies.contains(&id) || from.dev_dependencies.contains(&id);
        // An alias can lead to a dependency's dependency, which Node may not find from here.
        let is_found = || paths::find_package(&from.folder, &to.name).is_some_and(|folder| folder == to.folder);
        match to.role {
            Role::Library if !self.is_embedded(imported) => Route::NpmLibrary,
            _ if id == self.units[importer].package => Route::WithinPackage,
            Role::Local | Role::Installed if is_direct() || is_found() => Route::ByName(&to.name),
            _ => Route::Between(&from.path, &to.path),
        }
    }

    fn output_in_package(&self, unit: UnitId, spec: &OutputSpec) -> String {
        paths::join(spec.folder(), &self.units[unit].stem) + &spec.suffix
    }
}

fn by_format(format: Format, es_module: &'static str, common_js: &'static str) -> &'static str {
    match format {
        Format::EsModule => es_module,
        Format::CommonJs => common_js,
    }
}
