//! How each unit is parsed and checked, as the configuration has it.

use super::{Package, Project, Role, UnitId};
use minires_diagnostics::{FileKind, WarningSettings};
use minires_driver::{Goal, Settings};
use minires_syntax::{Dialect, JsxOptions, Name};

impl Project {
    /// The settings that give all of a unit's diagnostics, and no outputs.
    pub fn settings(&self, unit: UnitId) -> Settings {
        let (opens, warnings) = (self.opens(unit), self.package_of(unit).warnings());
        Settings {
            syntax: self.syntax_options(unit),
            typing: minires_typing::Options {
                unit: self.units[unit].name,
                opens,
                warnings,
                trace: false,
                analysis: None,
                file_stem: Name::new(self.units[unit].stem.rsplit('/').next().unwrap_or_default()),
            },
            file_name: self.units[unit].file_name(FileKind::Implementation),
            optimize: true,
            typescript: Default::default(),
            goal: Goal::JavaScript(Vec::new()),
        }
    }

    pub fn syntax_options(&self, unit: UnitId) -> minires_syntax::Options {
        let (jsx, dialect) = self.syntax_features(self.package_of(unit));
        minires_syntax::Options { module_name: self.units[unit].name, jsx, dialect }
    }

    /// As in the official build, the root's JSX settings and experiments apply to its dependencies too.
    pub(crate) fn syntax_features(&self, package: &Package) -> (Option<JsxOptions>, Dialect) {
        let (root, own) = (&self.root_package().config.language, &package.config.language);
        let let_unwrap = root.dialect.let_unwrap || own.dialect.let_unwrap;
        (root.jsx.or(own.jsx), Dialect { let_unwrap, ..own.dialect })
    }
}

impl Package {
    /// Nobody is warned about other people's code.
    pub(crate) fn warnings(&self) -> WarningSettings {
        if self.role == Role::Local { self.config.language.warnings.clone() } else { WarningSettings::silent() }
    }
}
