//! Checks a source on its own, with a few operators in place of the library.

use minires_driver::{Library, Program, ProgramOptions};
use minires_lower::{Context, Lowered};
use minires_syntax::{JsxOptions, Name};
use minires_typing::typed;
use std::sync::LazyLock;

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

static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::of_prelude(OPERATORS));

pub fn check(source: &str) -> typed::Module {
    let (main, jsx) = (Name::new("Main"), Some(JsxOptions { module: Name::new("View"), preserve: false }));
    let program = Program::new(&LIBRARY, ProgramOptions { jsx, ..Default::default() }, &[("Main.res", source)]);
    let checked = minires_driver::check(program.source(main), &program.settings(main), &*LIBRARY);
    checked.module.unwrap_or_else(|| panic!("{:#?}", checked.diagnostics))
}

pub fn context(source: &str) -> Context<'_> {
    Context { unit: Name::new("Main"), file_name: "Main.res", source, optimize: true }
}

pub fn lower(source: &str) -> Lowered {
    minires_lower::lower(&check(source), &context(source), &*LIBRARY)
}
