//! What the TypeScript outputs need to know of the project: where genType's files and their shims are, and whether
//! React has types.

use super::layout::relative_specifier;
use super::{Package, Project, Role, UnitId, packages};
use crate::config::GenTypeConfig;
use crate::files::{Footprint, Recorder, paths};
use minires_driver::GenType;
use minires_syntax::Name;
use std::path::PathBuf;

impl Project {
    pub(crate) fn has_react_types(&self, package: &Package) -> bool {
        let mut disk = Recorder { files: self.files(), footprint: Footprint::default() };
        self.syntax_features(package).0.is_none_or(|jsx| jsx.module == "React")
            && packages::find(&mut disk, &package.folder, "@types/react").is_some()
    }

    pub(crate) fn gentype_config(&self, unit: UnitId) -> Option<&GenTypeConfig> {
        let package = self.package_of(unit);
        package.config.gentype.as_ref().filter(|_| package.role != Role::Library)
    }

    pub(crate) fn gentype(&self, unit: UnitId) -> Option<GenType> {
        let (config, package) = (self.gentype_config(unit)?, self.package_of(unit));
        let shim = |(module, file): &(String, String)| {
            let path = package.shims.iter().find(|path| path.rsplit('/').next() == Some(file))?;
            let specifier = relative_specifier(&self.generated_file(unit), &paths::resolve(&package.folder, path));
            Some((Name::new(module), config.resolution.specifier(&specifier)))
        };
        Some(GenType {
            format: config.format.unwrap_or(self.output_specs()[0].format),
            exports_interfaces: config.exports_interfaces,
            shims: config.shims.iter().filter_map(shim).collect(),
        })
    }

    /// The file that genType writes beside a source.
    pub(crate) fn generated_file(&self, unit: UnitId) -> PathBuf {
        paths::resolve(&self.package_of(unit).folder, &self.generated_in_package(unit))
    }

    fn generated_in_package(&self, unit: UnitId) -> String {
        self.units[unit].stem.clone() + self.gentype_config(unit).map_or("", |config| &config.suffix)
    }

    /// How the generated file of `importer` names that of `imported`, if that has one and names its types alike.
    pub(crate) fn generated_specifier(&self, importer: UnitId, imported: UnitId) -> Option<String> {
        let (own, other) = (self.gentype_config(importer)?, self.gentype_config(imported)?);
        let path = match self.package_name_from(importer, imported) {
            Some(package) => format!("{package}/{}", self.generated_in_package(imported)),
            None => relative_specifier(&self.generated_file(importer), &self.generated_file(imported)),
        };
        (own.exports_interfaces == other.exports_interfaces).then(|| own.resolution.specifier(&path))
    }

    /// How the generated file of `importer` names the JavaScript of `imported`.
    pub(crate) fn javascript_from_generated(&self, importer: UnitId, imported: UnitId) -> String {
        self.import_path(importer, Some(self.generated_file(importer)), imported, &self.output_specs()[0])
    }
}
