//! Any text goes through the lexer, the parser and the checker, and on to JavaScript if it has no errors.
//! Nothing may panic, hang or run out of memory, and every span must lie on characters of the text.

#![no_main]

#[path = "../benches/compiler/in_memory.rs"]
mod in_memory;

use in_memory::{Library, check, generate, lower, parse};
use minires_diagnostics::{Diagnostic, FileKind};

thread_local! {
    static LIBRARY: Library = Library::default();
}

libfuzzer_sys::fuzz_target!(|source: &str| LIBRARY.with(|library| compile(source, library)));

fn compile(source: &str, library: &Library) {
    // libFuzzer saves the input of a panic, but after a stack overflow it has no stack to do that on.
    if let Some(path) = std::env::var_os("LAST_INPUT") {
        std::fs::write(path, source).expect("the file for the last input is writable");
    }
    has_errors(&parse(source, FileKind::Interface).diagnostics, source);
    let parsed = parse(source, FileKind::Implementation);
    // As in a build, the checker also gets what the parser recovered from a broken file.
    let checked = check(&parsed, library);
    if has_errors(&checked.diagnostics, source) {
        return;
    }
    let lowered = lower(&checked.module, source, library);
    if !has_errors(&lowered.diagnostics, source) {
        generate(&lowered.program, Some(source));
    }
}

fn has_errors(diagnostics: &[Diagnostic], source: &str) -> bool {
    for diagnostic in diagnostics {
        assert!(source.get(diagnostic.span.range()).is_some(), "a span is off the text: {diagnostic:?}");
    }
    diagnostics.iter().any(Diagnostic::is_error)
}
