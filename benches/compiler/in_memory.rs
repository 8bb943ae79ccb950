//! Each phase of the compiler as a function, on one module and the embedded library, with no files.
//!
//! The fuzz target uses this too.

use minires_diagnostics::{FileKind, WarningSettings};
use minires_js::{self as js, SourceMapLink, SourceMapOptions};
use minires_lower::{self as lower, Lowered, Program, Summary};
use minires_syntax::{self as syntax, Dialect, JsxOptions, Name, Parsed};
use minires_typing::{self as typing, Checked, Interface, typed};
use std::cell::RefCell;
use std::collections::HashMap;

const MAIN: &str = "Main";

pub fn parse(source: &str, file: FileKind) -> Parsed {
    let jsx = Some(JsxOptions { module: Name::new("React"), preserve: false });
    let dialect = Dialect { let_unwrap: true, ..Dialect::default() };
    syntax::parse(source, file, &syntax::Options { module_name: Name::new(MAIN), jsx, dialect })
}

pub fn check(file: &Parsed, library: &Library) -> Checked {
    typing::check_implementation(file, None, &typing_options(MAIN, &["Pervasives", "Stdlib"]), library)
}

pub fn lower(module: &typed::Module, source: &str, library: &Library) -> Lowered {
    let context = lower::Context { unit: Name::new(MAIN), file_name: "Main.res", source, optimize: true };
    lower::lower(module, &context, library)
}

/// With a source map if there is a source to map to.
pub fn generate(program: &Program, mapped_source: Option<&str>) -> js::Output {
    let source_map = mapped_source.map(|source| SourceMapOptions {
        file: "Main.js",
        source_path: "Main.res",
        source,
        include_source: false,
        link: SourceMapLink::Linked,
    });
    let options = js::Options { format: js::Format::EsModule, preserve_jsx: false, source_map };
    js::generate(program, &options, &|unit| format!("./{unit}.js"))
}

fn typing_options(unit: &str, opens: &[&str]) -> typing::Options {
    let opens = opens.iter().map(|module| Name::new(module)).collect();
    typing::Options { unit: Name::new(unit), opens, warnings: WarningSettings::default(), trace: false }
}

/// The embedded library. Each module is checked when it is first named.
#[derive(Default)]
pub struct Library {
    interfaces: RefCell<HashMap<Name, Interface>>,
}

impl Library {
    fn load(&self, module: &minires_runtime::Module) -> Interface {
        let is_foundation =
            matches!(module.name, "Pervasives" | "Stdlib" | "Stdlib_Global") || module.name.starts_with("Primitive_");
        let options = typing_options(module.name, if is_foundation { &[] } else { &["Pervasives"] });
        match module.interface {
            Some(text) => typing::check_interface(&parse(text, FileKind::Interface), &options, self).interface,
            None => {
                let file = parse(module.implementation, FileKind::Implementation);
                typing::check_implementation(&file, None, &options, self).interface
            }
        }
    }
}

fn find_module(name: Name) -> Option<&'static minires_runtime::Module> {
    let modules = minires_runtime::modules();
    modules.binary_search_by_key(&name.as_str(), |module| module.name).ok().map(|index| &modules[index])
}

impl typing::Imports for Library {
    fn resolve(&self, name: Name) -> Option<Name> {
        find_module(name).map(|_| name)
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        if !self.interfaces.borrow().contains_key(&unit) {
            let interface = self.load(find_module(unit)?);
            self.interfaces.borrow_mut().insert(unit, interface);
        }
        self.interfaces.borrow().get(&unit).cloned()
    }

    fn visible_modules(&self) -> Vec<Name> {
        minires_runtime::modules().iter().map(|module| Name::new(module.name)).collect()
    }

    fn needs_official_library(&self, path: &str) -> bool {
        minires_runtime::is_official_only(path)
    }
}

impl lower::Imports for Library {
    fn summary(&self, _: Name) -> Option<Summary> {
        None
    }
}
