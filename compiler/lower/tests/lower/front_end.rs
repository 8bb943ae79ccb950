//! Checks a source on its own, with a few operators in place of the library.

use minires_diagnostics::{FileKind, WarningSettings};
use minires_lower::{Context, Lowered, Summary};
use minires_syntax::{JsxOptions, Name};
use minires_typing::{Interface, typed};

const OPERATORS: &str = r#"
external \"+": ('a, 'a) => 'a = "%add"
external \"-": ('a, 'a) => 'a = "%sub"
external \"*": ('a, 'a) => 'a = "%mul"
external \"%": ('a, 'a) => 'a = "%mod"
external \"**": ('a, 'a) => 'a = "%pow"
external \"~-": 'a => 'a = "%neg"
external \"++": (string, string) => string = "%string_concat"
external \"==": ('a, 'a) => bool = "%equal"
external \"<": ('a, 'a) => bool = "%lessthan"
external \"&&": (bool, bool) => bool = "%sequand"
type ref<'a> = {mutable contents: 'a}
external ref: 'a => ref<'a> = "%makeref"
external \":=": (ref<'a>, 'a) => unit = "%refset"
@val external log: 'a => unit = "console.log"
@val external read: unit => 'a = "read"
"#;

struct Operators;

fn typing_options(unit: &str, opens: &[&str]) -> minires_typing::Options {
    let opens = opens.iter().map(|module| Name::new(module)).collect();
    minires_typing::Options { unit: Name::new(unit), opens, warnings: WarningSettings::default(), trace: false }
}

fn check_unit(source: &str, unit: &str, opens: &[&str]) -> minires_typing::Checked {
    let jsx = Some(JsxOptions { module: Name::new("View"), preserve: false });
    let options = minires_syntax::Options { module_name: Name::new(unit), jsx, dialect: Default::default() };
    let parsed = minires_syntax::parse(source, FileKind::Implementation, &options);
    let checked = minires_typing::check_implementation(&parsed, None, &typing_options(unit, opens), &Operators);
    let errors: Vec<_> = checked.diagnostics.iter().filter(|found| found.is_error()).collect();
    assert!(errors.is_empty(), "{errors:#?}");
    checked
}

pub fn check(source: &str) -> typed::Module {
    check_unit(source, "Main", &["Pervasives"]).module
}

pub fn context(source: &str) -> Context<'_> {
    Context { unit: Name::new("Main"), file_name: "Main.res", source, optimize: true }
}

pub fn lower(source: &str) -> Lowered {
    minires_lower::lower(&check(source), &context(source), &Operators)
}

impl minires_typing::Imports for Operators {
    fn resolve(&self, name: Name) -> Option<Name> {
        (name == "Pervasives").then_some(name)
    }

    fn interface(&self, _: Name) -> Option<Interface> {
        Some(check_unit(OPERATORS, "Pervasives", &[]).interface)
    }

    fn visible_modules(&self) -> Vec<Name> {
        Vec::new()
    }

    fn needs_official_library(&self, _: &str) -> bool {
        false
    }
}

impl minires_lower::Imports for Operators {
    fn summary(&self, _: Name) -> Option<Summary> {
        None
    }
}
