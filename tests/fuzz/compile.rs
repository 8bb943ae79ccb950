//! Any text goes through the lexer, the parser and the checker, and on to JavaScript if it has no errors.
//! Nothing may panic, hang or run out of memory, and every span must lie on characters of the text.
//! It also goes through the formatter, which may refuse it only for a syntax error.

#![no_main]

use minires_diagnostics::FileKind;
use minires_driver::{Library, Program, ProgramOptions, SourceMapLink};
use std::sync::LazyLock;

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::embedded);

libfuzzer_sys::fuzz_target!(|source: &str| {
    // libFuzzer saves the input of a panic, but after a stack overflow it has no stack to do that on.
    if let Some(path) = std::env::var_os("LAST_INPUT") {
        std::fs::write(path, source).expect("the file for the last input is writable");
    }
    compile("Main.resi", source);
    compile("Main.res", source);
    format(source, FileKind::Interface);
    format(source, FileKind::Implementation);
});

/// The formatter checks its own result, and reports any fault as E599.
fn format(source: &str, file: FileKind) {
    if let Err(errors) = minires_format::format(source, file) {
        assert!(errors[0].code != "E599", "{}", errors[0].message);
    }
}

fn compile(file_name: &str, source: &str) {
    let options = ProgramOptions { source_map: Some(SourceMapLink::Linked), ..ProgramOptions::default() };
    let program = Program::new(&LIBRARY, options, &[(file_name, source)]);
    for diagnostic in program.units().filter_map(|unit| program.compiled(unit)).flat_map(|main| &main.diagnostics) {
        assert!(source.get(diagnostic.span.range()).is_some(), "a span is off the text: {diagnostic:?}");
    }
}
