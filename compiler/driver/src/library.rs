//! A library whose sources are in the binary. Each of its modules is checked when it is first named.

use crate::{Compiled, Format, Goal, Settings, Source, Surroundings, Target, check, compile};
use minires_diagnostics::{FileKind, WarningSettings};
use minires_lower::Summary;
use minires_runtime::Module;
use minires_syntax::{Name, name};
use minires_typing::Interface;
use std::sync::OnceLock;

pub struct Library {
    /// Sorted by name, each with its interface.
    modules: Vec<(Module, OnceLock<Option<Interface>>)>,
}

/// Whether the compiler itself refers to the library's module of this name.
pub fn is_built_in(module: &str) -> bool {
    module == "Pervasives" || module.starts_with("Primitive_")
}

/// The modules that are open in every file of a program.
pub fn standard_opens() -> [Name; 2] {
    [name!("Pervasives"), name!("Stdlib")]
}

/// What is open in a module of the embedded library: `Pervasives`, but not in those that it is made from.
pub fn embedded_opens(module: &str) -> Vec<Name> {
    let is_foundation = is_built_in(module) || matches!(module, "Stdlib" | "Stdlib_Global");
    Vec::from_iter((!is_foundation).then_some(name!("Pervasives")))
}

impl Library {
    pub fn embedded() -> Library {
        Library { modules: minires_runtime::modules().iter().map(|&module| (module, OnceLock::new())).collect() }
    }

    /// A library that has only this `Pervasives`, for tests that want no more.
    pub fn of_prelude(implementation: &'static str) -> Library {
        Library { modules: vec![(Module { name: "Pervasives", implementation, interface: None }, OnceLock::new())] }
    }

    fn find(&self, unit: Name) -> Option<&(Module, OnceLock<Option<Interface>>)> {
        let index = self.modules.binary_search_by_key(&unit.as_str(), |(module, _)| module.name).ok()?;
        Some(&self.modules[index])
    }

    pub fn text(&self, unit: Name, kind: FileKind) -> Option<&'static str> {
        let (module, _) = self.find(unit)?;
        match kind {
            FileKind::Implementation => Some(module.implementation),
            FileKind::Interface => module.interface,
        }
    }

    /// Compiles a module to JavaScript that imports the others from beside it, as `./Stdlib_List.js`.
    pub fn compile(&self, unit: Name, format: Format) -> Compiled {
        let settings = settings(unit, Goal::JavaScript(vec![Target { format, source_map: None }]));
        compile(&self.source(&settings, &[FileKind::Implementation, FileKind::Interface]), &settings, self)
    }

    /// The settings with which a module's interface is worked out.
    pub fn settings(unit: Name) -> Settings {
        settings(unit, Goal::Interface)
    }

    fn source(&self, settings: &Settings, kinds: &[FileKind]) -> Source {
        let mut source = Source::default();
        for (kind, text) in kinds.iter().filter_map(|&kind| Some((kind, self.text(settings.typing.unit, kind)?))) {
            source.add(kind, text.to_owned(), &settings.syntax);
        }
        source
    }
}

fn settings(unit: Name, goal: Goal) -> Settings {
    let (opens, warnings) = (embedded_opens(&unit), WarningSettings::silent());
    Settings {
        syntax: minires_syntax::Options { module_name: unit, jsx: None, dialect: Default::default() },
        typing: minires_typing::Options { unit, file_stem: unit, opens, warnings, trace: false, analysis: None },
        file_name: format!("{unit}.res"),
        optimize: true,
        goal,
        typescript: Default::default(),
    }
}

impl minires_typing::Imports for Library {
    fn resolve(&self, name: Name) -> Option<Name> {
        self.find(name).map(|_| name)
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        let (module, interface) = self.find(unit)?;
        let load = || {
            let kind = if module.interface.is_some() { FileKind::Interface } else { FileKind::Implementation };
            let settings = Library::settings(unit);
            check(&self.source(&settings, &[kind]), &settings, self).interface
        };
        interface.get_or_init(load).clone()
    }

    fn visible_modules(&self) -> Vec<Name> {
        self.modules.iter().map(|(module, _)| Name::new(module.name)).collect()
    }

    fn needs_official_library(&self, path: &str) -> bool {
        minires_runtime::is_official_only(path)
    }
}

impl minires_lower::Imports for Library {
    fn summary(&self, _: Name) -> Option<Summary> {
        None
    }
}

impl Surroundings for Library {
    fn specifier(&self, _: usize, unit: Name) -> String {
        format!("./{unit}.js")
    }
}
