//! Compiles one module: a pure function of its text, its settings and what it asks of other modules.

use crate::source::is_always_an_error;
use crate::{GenTypeSurroundings, Goal, Settings, Source};
use minires_diagnostics::{Diagnostic, FileKind};
use minires_js as js;
use minires_lower::{self as lower, Summary};
use minires_syntax::Name;
use minires_typing::analysis::Analysis;
use minires_typing::{self as typing, Interface, TraceStep, typed};
use serde::{Deserialize, Serialize};

/// The rest of the build, as one module sees it.
pub trait Surroundings: typing::Imports + lower::Imports {
    /// The string by which the output for target number `target` imports `unit`.
    fn specifier(&self, target: usize, unit: Name) -> String;

    /// The same for the declarations of that output. Absent for another unit that has none, as in the library.
    fn declarations_specifier(&self, _target: usize, _unit: Name) -> Option<String> {
        None
    }

    /// The text of another unit's file, whose doc comments declarations repeat. Absent for the library.
    fn text(&self, _unit: Name, _kind: FileKind) -> Option<String> {
        None
    }

    /// Absent if the build has no genType.
    fn gentype(&self) -> Option<&dyn GenTypeSurroundings> {
        None
    }
}

#[derive(Default)]
pub struct Compiled {
    /// What dependents are checked against. After errors it is as much as could be made out.
    pub interface: Option<Interface>,
    pub summary: Summary,
    /// None if there is an error, or a dependency has one that shows in its interface.
    pub outputs: Vec<Output>,
    /// The units that the JavaScript imports.
    pub imports: Vec<Name>,
    /// The types that its genType file exports.
    pub gentype_exports: Vec<typing::model::Path>,
    /// In the order of the text, the interface file first.
    pub diagnostics: Vec<Diagnostic>,
    /// The tables of each file, if the settings ask for them.
    pub analyses: Vec<(FileKind, Box<Analysis>)>,
}

/// The text of one generated file.
#[derive(Clone, Debug)]
pub struct Output {
    pub kind: OutputKind,
    /// The number of the target that it was made for.
    pub target: usize,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum OutputKind {
    JavaScript,
    SourceMap,
    Declarations,
    /// There is at most one for a module, and it goes beside the source.
    GenType,
}

pub fn compile(source: &Source, settings: &Settings, surroundings: &dyn Surroundings) -> Compiled {
    let Checked { interface, module, diagnostics, analyses, .. } = check(source, settings, surroundings);
    let mut compiled = Compiled { interface, diagnostics, analyses, ..Compiled::default() };
    let (Some(module), Goal::JavaScript(targets)) = (module, &settings.goal) else { return compiled };

    let lowered = lower::lower(&module, &settings.context(source), surroundings);
    drop(module);
    compiled.diagnostics.extend(lowered.diagnostics);
    put_in_order(&mut compiled.diagnostics);
    if has_errors(&compiled.diagnostics) {
        return compiled;
    }

    for (target, format) in targets.iter().enumerate() {
        let specifier = |unit| surroundings.specifier(target, unit);
        let generated = js::generate(&lowered.program, &settings.js_options(format, source), &specifier);
        compiled.outputs.push(Output { kind: OutputKind::JavaScript, target, text: generated.code });
        compiled.outputs.extend(generated.source_map.map(|text| Output { kind: OutputKind::SourceMap, target, text }));
        compiled.imports = generated.units;
    }
    if !targets.is_empty() {
        compiled.add_typescript(source, settings, targets.len(), surroundings);
    }
    Compiled { summary: lowered.summary, ..compiled }
}

#[derive(Default)]
pub struct Checked {
    pub interface: Option<Interface>,
    /// Present if it is fit to compile.
    pub module: Option<typed::Module>,
    pub trace: Vec<TraceStep>,
    pub bindings: Vec<TraceStep>,
    pub diagnostics: Vec<Diagnostic>,
    /// The tables of each file, if the settings ask for them.
    pub analyses: Vec<(FileKind, Box<Analysis>)>,
}

/// Checks the interface and then the implementation, even after syntax errors, to find every mistake at once.
pub fn check(source: &Source, settings: &Settings, imports: &dyn typing::Imports) -> Checked {
    let mut result = Checked::default();
    let declared = source.interface.as_ref().map(|file| {
        let checked = typing::check_interface(&file.parsed, &settings.typing, imports);
        result.diagnostics = checked.diagnostics;
        result.analyses.extend(checked.analysis.map(|tables| (FileKind::Interface, tables)));
        checked.interface
    });
    result.interface = declared.clone();
    let mut has_gaps = !source.syntax_errors().is_empty();

    if let Some(file) = &source.implementation {
        let nothing = || Interface::of_aliases(settings.typing.unit, []);
        let declared = declared.or_else(|| file.parsed.ast.exports_nothing.then(nothing));
        let checked = typing::check_implementation(&file.parsed, declared.as_ref(), &settings.typing, imports);
        result.diagnostics.extend(checked.diagnostics);
        result.analyses.extend(checked.analysis.map(|tables| (FileKind::Implementation, tables)));
        (result.trace, result.bindings) = (checked.trace, checked.bindings);
        has_gaps |= checked.rests_on_flaws;
        result.interface = Some(checked.interface);
        result.module = Some(checked.module).filter(|_| !has_gaps && !has_errors(&result.diagnostics));
    }
    if has_gaps {
        // What could not be made out may be the very use that a warning misses.
        result.diagnostics.retain(is_always_an_error);
    }
    put_in_order(&mut result.diagnostics);
    result
}

pub fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}

fn put_in_order(diagnostics: &mut Vec<Diagnostic>) {
    diagnostics.sort_by_key(|diagnostic| (diagnostic.file == FileKind::Implementation, diagnostic.span.start));
    diagnostics.dedup();
}
