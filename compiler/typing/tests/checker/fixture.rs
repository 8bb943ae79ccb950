//! Checks source in memory, against a small prelude.
//!
//! A line that should get diagnostics ends in a comment with their codes: `let n: int = "1" // E100`.
//! A line such as `//- Shape.resi` starts another file. Without
//! such a line the text is `Main.res`.

use minires_diagnostics::Diagnostic;
use minires_driver::{Library, Program, ProgramOptions, module_of_file};
use minires_typing::TraceStep;
use std::sync::LazyLock;

static PRELUDE: LazyLock<Library> = LazyLock::new(|| Library::of_prelude(include_str!("prelude.res")));

#[derive(Default)]
pub struct Build {
    /// Every diagnostic, as a terminal shows it.
    pub messages: String,
    /// These four are of the last implementation.
    pub types: String,
    pub interface: String,
    pub trace: Vec<TraceStep>,
    pub bindings: Vec<TraceStep>,
}

/// Panics unless the diagnostics are those that the comments name.
#[track_caller]
pub fn check(source: &str) -> Build {
    let source = if source.contains("//- ") { source.to_owned() } else { format!("//- Main.res{source}") };
    let annotated: Vec<_> = source.split("//- ").skip(1).filter_map(|file| file.split_once('\n')).collect();
    let texts: Vec<String> =
        annotated.iter().map(|(_, text)| lines(text).flat_map(|(code, _)| [code, "\n"]).collect()).collect();
    let files: Vec<_> = annotated.iter().zip(&texts).map(|(&(path, _), text)| (path, text.as_str())).collect();
    let options = ProgramOptions { jsx: None, dialect: Default::default(), ..ProgramOptions::default() };
    let (program, mut build) = (Program::new(&PRELUDE, options, &files), Build::default());

    for ((path, annotated), text) in annotated.into_iter().zip(&texts) {
        let (unit, kind) = module_of_file(path).expect("a file's name ends in `.res` or `.resi`");
        let (source, mut settings) = (program.source(unit), program.settings(unit));
        settings.typing.trace = true;
        let mut checked = minires_driver::check(source, &settings, &program.surroundings(unit));
        if let (Some(interface), Some(file)) = (&checked.interface, &source.implementation) {
            build.types = minires_typing::show_types(unit, interface);
            build.interface = minires_typing::show_interface(unit, &file.text, &file.parsed.ast, interface);
            (build.trace, build.bindings) = (checked.trace, checked.bindings);
        }
        checked.diagnostics.retain(|diagnostic| diagnostic.file == kind);
        build.messages.extend(checked.diagnostics.iter().map(|found| program.report(unit, found).render(false) + "\n"));

        let line_of = |diagnostic: &Diagnostic| 1 + text[..diagnostic.span.start as usize].matches('\n').count();
        let found: Vec<_> = checked.diagnostics.iter().map(|found| (line_of(found), found.code.as_str())).collect();
        let wanted = lines(annotated)
            .zip(1..)
            .flat_map(|((_, codes), line)| codes.split_whitespace().map(move |code| (line, code)));
        assert_eq!(found, Vec::from_iter(wanted), "in {path}:\n{}", build.messages);
    }
    build
}

/// Each line's code, and the codes in its comment.
fn lines(annotated: &str) -> impl Iterator<Item = (&str, &str)> {
    annotated.lines().map(|line| line.split_once(" // ").unwrap_or((line, "")))
}
