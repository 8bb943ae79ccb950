//! Where JavaScript is written, and the strings by which the files import each other.

use super::library::NPM_NAME;
use super::{Content, Project, Role, UnitId};
use crate::config::OutputSpec;
use crate::disk::paths;
use minires_js::Format;
use std::path::{Path, PathBuf};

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
        let (unit, package) = (&self.units[imported], self.package_of(imported));
        if package.role == Role::Library && matches!(unit.content, Content::Files { .. }) {
            return format!("{NPM_NAME}/lib/{}/{}.js", by_format(spec.format, "es6", "js"), unit.module);
        }
        if self.is_importable_by_name(importer, imported) {
            return format!("{}/{}", package.name, self.output_in_package(imported, spec));
        }
        let from = self.output_file(importer, spec);
        let path = paths::relative(from.parent().unwrap_or(Path::new("")), &self.output_file(imported, spec));
        if path.starts_with("../") { path } else { format!("./{path}") }
    }

    /// An alias can lead to a dependency's dependency, which Node may not find from here.
    fn is_importable_by_name(&self, importer: UnitId, imported: UnitId) -> bool {
        let (from, to) = (self.package_of(importer), self.package_of(imported));
        let id = self.units[imported].package;
        let is_direct = from.dependencies.contains(&id) || from.dev_dependencies.contains(&id);
        let is_found = || paths::find_package(&from.folder, &to.name).is_some_and(|folder| folder == to.folder);
        id != self.units[importer].package && to.role != Role::Library && (is_direct || is_found())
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
