//! Compiles one module: a pure function of its text, its settings and what it asks of other modules.

use minires_diagnostics::{Diagnostic, FileKind};
use minires_js::{self as js, SourceMapLink};
use minires_lower::{self as lower, Summary};
use minires_syntax::{self as syntax, Name};
use minires_typing::{self as typing, Interface, TraceStep, typed};

/// All that is known about a module besides its text.
pub struct Settings {
    pub syntax: syntax::Options,
    pub typing: typing::Options,
    pub file_name: String,
    pub optimize: bool,
    pub goal: Goal,
}

pub enum Goal {
    /// Only the signature is wanted, so an interface file is enough.
    Interface,
    /// One JavaScript file for each target. With none, only the diagnostics.
    JavaScript(Vec<Target>),
}

pub struct Target {
    pub format: js::Format,
    pub source_map: Option<MapTarget>,
}

pub struct MapTarget {
    pub output_name: String,
    /// From the output's folder to the source.
    pub source_path: String,
    pub includes_source: bool,
    pub link: SourceMapLink,
}

/// The rest of the build, as one module sees it.
pub trait Surroundings: typing::Imports + lower::Imports {
    /// The string by which the output for target number `target` imports `unit`.
    fn specifier(&self, target: usize, unit: Name) -> String;
}

/// A module's parsed files. A library module may have only its interface read.
#[derive(Default)]
pub struct Source {
    pub implementation: Option<File>,
    pub interface: Option<File>,
}

pub struct File {
    pub text: String,
    pub parsed: syntax::Parsed,
}

#[derive(Default)]
pub struct Compiled {
    /// Present if dependents can be checked against it, which an error in the implementation need not prevent.
    pub interface: Option<Interface>,
    pub summary: Summary,
    pub outputs: Vec<js::Output>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn compile(source: &Source, settings: &Settings, surroundings: &dyn Surroundings) -> Compiled {
    let Checked { interface, module, mut diagnostics, .. } = check(source, settings, surroundings);
    let (Some(module), Goal::JavaScript(targets)) = (module, &settings.goal) else {
        return Compiled { interface, diagnostics, ..Compiled::default() };
    };

    let lowered = lower::lower(&module, &settings.context(source), surroundings);
    diagnostics.extend(lowered.diagnostics);
    if has_errors(&diagnostics) {
        return Compiled { interface, diagnostics, ..Compiled::default() };
    }

    let generate = |(index, target)| {
        js::generate(&lowered.program, &settings.js_options(target, source), &|unit| {
            surroundings.specifier(index, unit)
        })
    };
    let outputs = targets.iter().enumerate().map(generate).collect();
    Compiled { interface, summary: lowered.summary, outputs, diagnostics }
}

pub struct Checked {
    pub interface: Option<Interface>,
    /// Present if there is no error.
    pub module: Option<typed::Module>,
    pub trace: Vec<TraceStep>,
    pub bindings: Vec<TraceStep>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks the interface and then the implementation, even after syntax errors, to find every mistake at once.
pub fn check(source: &Source, settings: &Settings, imports: &dyn typing::Imports) -> Checked {
    let mut diagnostics = Vec::new();
    let declared = source.interface.as_ref().map(|file| {
        let checked = typing::check_interface(&file.parsed, &settings.typing, imports);
        diagnostics = checked.diagnostics;
        checked.interface
    });
    let is_sound = !has_errors(&diagnostics);
    let mut result = Checked {
        interface: declared.clone().filter(|_| is_sound),
        module: None,
        trace: Vec::new(),
        bindings: Vec::new(),
        diagnostics,
    };

    if let Some(file) = &source.implementation {
        let nothing = || Interface::of_aliases(settings.typing.unit, []);
        let declared = declared.or_else(|| file.parsed.ast.exports_nothing.then(nothing));
        let checked = typing::check_implementation(&file.parsed, declared.as_ref(), &settings.typing, imports);
        result.diagnostics.extend(checked.diagnostics);
        (result.trace, result.bindings) = (checked.trace, checked.bindings);
        if !has_errors(&result.diagnostics) {
            (result.interface, result.module) = (Some(checked.interface), Some(checked.module));
        }
    }
    if !source.syntax_errors().is_empty() {
        // What the parser skipped may be the very use that a warning misses.
        result.diagnostics.retain(is_always_an_error);
    }
    result
}

pub fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}

/// False for a warning, even one that the settings have made an error.
fn is_always_an_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.is_error() && diagnostic.number.is_none()
}

impl Source {
    pub fn add(&mut self, kind: FileKind, text: String, options: &syntax::Options) {
        let file = Some(File { parsed: syntax::parse(&text, kind, options), text });
        match kind {
            FileKind::Implementation => self.implementation = file,
            FileKind::Interface => self.interface = file,
        }
    }

    pub fn files(&self) -> impl Iterator<Item = (FileKind, &File)> {
        let files = [(FileKind::Interface, &self.interface), (FileKind::Implementation, &self.implementation)];
        files.into_iter().filter_map(|(kind, file)| Some((kind, file.as_ref()?)))
    }

    pub fn syntax_errors(&self) -> Vec<Diagnostic> {
        let diagnostics = self.files().flat_map(|(_, file)| &file.parsed.diagnostics);
        diagnostics.filter(|diagnostic| is_always_an_error(diagnostic)).cloned().collect()
    }

    fn text(&self) -> &str {
        self.implementation.as_ref().map_or("", |file| &file.text)
    }
}

impl Settings {
    pub fn context<'a>(&'a self, source: &'a Source) -> lower::Context<'a> {
        let Settings { file_name, optimize, .. } = self;
        lower::Context { unit: self.typing.unit, file_name, source: source.text(), optimize: *optimize }
    }

    fn js_options<'a>(&self, target: &'a Target, source: &'a Source) -> js::Options<'a> {
        let source_map = target.source_map.as_ref().map(|map| js::SourceMapOptions {
            file: &map.output_name,
            source_path: &map.source_path,
            source: source.text(),
            include_source: map.includes_source,
            link: map.link,
        });
        let preserve_jsx = self.syntax.jsx.is_some_and(|jsx| jsx.preserve)
            || source.implementation.as_ref().is_some_and(|file| file.parsed.ast.preserves_jsx);
        js::Options { format: target.format, preserve_jsx, source_map }
    }
}
