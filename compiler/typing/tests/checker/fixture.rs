//! Checks source in memory, against a small prelude.
//!
//! A line that should get diagnostics ends in a comment with their codes: `let n: int = "1" // E100`.
//! A line such as `//- Shape.resi` starts another file. Files come after those that they use, and
//! without such a line the text is `Main.res`.

use minires_diagnostics::{Diagnostic, FileKind, Report, SourceFile, WarningSettings};
use minires_syntax::Name;
use minires_typing::{Imports, Interface, Options, TraceStep, check_implementation, check_interface};
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Default)]
pub struct Build {
    interfaces: HashMap<Name, Interface>,
    files: HashMap<(Name, FileKind), Arc<SourceFile>>,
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
    let mut build = Build::default();
    build.add("Pervasives.res", include_str!("prelude.res"));
    let source = if source.contains("//- ") { source.to_owned() } else { format!("//- Main.res{source}") };
    for file in source.split("//- ").skip(1) {
        let (path, text) = file.split_once('\n').expect("a file has a name and a text");
        build.add(path, text);
    }
    build
}

impl Build {
    #[track_caller]
    fn add(&mut self, path: &str, annotated: &str) {
        let lines = annotated.lines().map(|line| line.split_once(" // ").unwrap_or((line, "")));
        let text: String = lines.clone().flat_map(|(code, _)| [code, "\n"]).collect();
        let (module, extension) = path.split_once('.').expect("a file's name has an extension");
        let (unit, kind) =
            (Name::new(module), if extension == "resi" { FileKind::Interface } else { FileKind::Implementation });
        self.files.insert((unit, kind), Arc::new(SourceFile::new(path.to_owned(), text.clone())));

        let diagnostics = self.compile(unit, kind, &text);
        let line_of = |diagnostic: &Diagnostic| 1 + text[..diagnostic.span.start as usize].matches('\n').count();
        let found: Vec<_> =
            diagnostics.iter().map(|diagnostic| (line_of(diagnostic), diagnostic.code.as_str())).collect();
        let wanted =
            lines.zip(1..).flat_map(|((_, codes), line)| codes.split_whitespace().map(move |code| (line, code)));
        self.messages += &diagnostics.iter().map(|diagnostic| self.render(unit, diagnostic) + "\n").collect::<String>();
        assert_eq!(found, Vec::from_iter(wanted), "in {path}:\n{}", self.messages);
    }

    fn compile(&mut self, unit: Name, kind: FileKind, text: &str) -> Vec<Diagnostic> {
        let parsed = minires_syntax::expand(
            minires_syntax::parse(text, kind),
            &minires_syntax::Options { module_name: unit, jsx: None, dialect: Default::default() },
        );
        let opens = Vec::from_iter(self.resolve(Name::new("Pervasives")));
        let options =
            Options { unit, file_stem: unit, opens, warnings: WarningSettings::default(), trace: true, analysis: None };
        let (interface, diagnostics) = if kind == FileKind::Interface {
            let checked = check_interface(&parsed, &options, self);
            (checked.interface, checked.diagnostics)
        } else {
            let checked = check_implementation(&parsed, self.interfaces.get(&unit), &options, self);
            self.types = minires_typing::show_types(unit, &checked.interface);
            self.interface = minires_typing::show_interface(unit, text, &parsed.ast, &checked.interface);
            (self.trace, self.bindings) = (checked.trace, checked.bindings);
            (checked.interface, checked.diagnostics)
        };
        self.interfaces.insert(unit, interface);
        diagnostics
    }

    fn render(&self, unit: Name, diagnostic: &Diagnostic) -> String {
        let file = |module: Option<&str>, kind| self.files.get(&(module.map_or(unit, Name::new), kind)).cloned();
        Report::new(diagnostic.clone(), file(None, diagnostic.file), |label| file(label.module.as_deref(), label.file))
            .render(false)
    }
}

impl Imports for Build {
    fn resolve(&self, name: Name) -> Option<Name> {
        self.interfaces.contains_key(&name).then_some(name)
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        self.interfaces.get(&unit).cloned()
    }

    fn visible_modules(&self) -> Vec<Name> {
        self.interfaces.keys().copied().collect()
    }

    fn needs_official_library(&self, path: &str) -> bool {
        matches!(path, "Intl" | "Array.fillToEnd")
    }
}
