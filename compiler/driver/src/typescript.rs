//! The outputs that describe a module to TypeScript.

use crate::{Compiled, File, Output, OutputKind, Settings, Source, Surroundings};
use minires_syntax::Name;
use minires_typescript::{self as typescript, GenType, GenTypeContext, Module};
use minires_typing::model::Path;
use minires_typing::{self as typing, Interface};

#[derive(Clone, Debug, Default, Hash)]
pub struct TypeScript {
    /// Whether each JavaScript file gets a declaration file.
    pub declarations: bool,
    pub gentype: Option<GenType>,
    /// Whether JSX elements are React's, and `@types/react` is there to describe them.
    pub has_react_types: bool,
}

/// The rest of the build, as the file that genType writes beside a source sees it.
pub trait GenTypeSurroundings {
    /// The string by which to import the generated file of `unit`, if it may have one.
    fn generated_specifier(&self, unit: Name) -> Option<String>;

    fn javascript_specifier(&self, unit: Name) -> String;

    /// Whether `path` is among the [`Compiled::gentype_exports`] of `unit`.
    fn exports(&self, unit: Name, path: Path) -> bool;
}

impl Compiled {
    pub(crate) fn add_typescript(
        &mut self,
        source: &Source,
        settings: &Settings,
        targets: usize,
        surroundings: &dyn Surroundings,
    ) {
        let (Some(interface), Some(implementation)) = (self.interface.clone(), &source.implementation) else { return };
        let module = Module {
            unit: settings.typing.unit,
            interface: &interface,
            implementation_file: implementation.for_typescript(),
            interface_file: source.interface.as_ref().map(File::for_typescript),
            imports: surroundings,
            specifier: &|_| None,
            text: &|unit, kind| surroundings.text(unit, kind),
            has_react_types: settings.typescript.has_react_types,
        };
        for target in (0..targets).filter(|_| settings.typescript.declarations) {
            let specifier = |unit| surroundings.declarations_specifier(target, unit);
            let text = typescript::declarations(&Module { specifier: &specifier, ..module });
            self.outputs.push(Output { kind: OutputKind::Declarations, target, text });
        }

        let Some((gentype, neighbours)) = settings.typescript.gentype.as_ref().zip(surroundings.gentype()) else {
            return;
        };
        let inferred: Interface;
        let mut module = Module { specifier: &|unit| neighbours.generated_specifier(unit), ..module };
        if module.interface_file.is_some_and(|file| typescript::ignores_interface(file.ast)) {
            inferred =
                typing::check_implementation(&implementation.parsed, None, &settings.typing, surroundings).interface;
            (module.interface, module.interface_file) = (&inferred, None);
        }
        let context = GenTypeContext {
            settings: gentype,
            file_name: &settings.file_name,
            javascript: &|unit| neighbours.javascript_specifier(unit),
            exports: &|unit, path| neighbours.exports(unit, path),
        };
        if let Some(generated) = typescript::gentype(&module, context) {
            self.outputs.push(Output { kind: OutputKind::GenType, target: 0, text: generated.text });
            self.gentype_exports = generated.types;
        }
    }
}

impl File {
    fn for_typescript(&self) -> typescript::File<'_> {
        typescript::File { text: &self.text, ast: &self.parsed.ast }
    }
}
