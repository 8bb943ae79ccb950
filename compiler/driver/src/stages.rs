//! What each stage of the compiler makes of one file, as text.

use crate::{Goal, OutputKind, Settings, Source, Surroundings, check, compile};
use indexmap::IndexSet;
use minires_diagnostics::{Diagnostic, FileKind};
use minires_lower::View;
use minires_syntax::Name;
use minires_typing::TraceStep;
use std::fmt::Write;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Tokens,
    Ast,
    Types,
    Infer,
    Match(View),
    Ir,
    Js,
    /// The `.resi` that the implementation would have.
    Interface,
}

#[derive(Debug, Default)]
pub struct Shown {
    /// As much as could be worked out.
    pub text: String,
    pub diagnostics: Vec<Diagnostic>,
}

impl Stage {
    /// Whether the stage looks at no other module.
    pub fn is_syntax(self) -> bool {
        matches!(self, Stage::Tokens | Stage::Ast)
    }

    /// Whether a module's file of this `kind` is needed to show the stage for its file of the kind `shown`.
    pub fn reads(self, kind: FileKind, shown: FileKind) -> bool {
        match self {
            Stage::Tokens | Stage::Ast | Stage::Types => kind == shown,
            Stage::Infer => kind == shown || kind == FileKind::Interface,
            Stage::Interface => kind == shown || kind == FileKind::Implementation,
            Stage::Match(_) | Stage::Ir | Stage::Js => true,
        }
    }
}

/// Shows `stage` for a module of which `source` has the files that the stage [reads](Stage::reads).
pub fn show(stage: Stage, source: &Source, mut settings: Settings, surroundings: &dyn Surroundings) -> Shown {
    settings.typing.trace = matches!(stage, Stage::Infer | Stage::Types);
    match (stage, source.files().next()) {
        (_, None) => Shown::default(),
        (Stage::Tokens, Some((_, file))) => Shown { text: minires_syntax::show_tokens(&file.text), ..Shown::default() },
        (Stage::Ast, Some((_, file))) => {
            Shown { text: minires_syntax::show_ast(&file.parsed.ast), diagnostics: file.parsed.diagnostics.clone() }
        }
        (Stage::Js, _) => show_javascript(source, settings, surroundings),
        _ => show_checked(stage, source, &settings, surroundings),
    }
}

fn show_checked(stage: Stage, source: &Source, settings: &Settings, surroundings: &dyn Surroundings) -> Shown {
    let mut checked = check(source, settings, surroundings);
    let context = settings.context(source);
    let text = match (stage, &checked.module) {
        (Stage::Infer, _) => show_trace(&checked.trace, context.source),
        (Stage::Types, _) => {
            let exports = checked.interface.iter().map(|own| minires_typing::show_types(context.unit, own));
            let parts = exports.chain([show_trace(&checked.bindings, context.source)]);
            parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
        }
        (Stage::Interface, _) if let (Some(interface), Some(file)) = (&checked.interface, &source.implementation) => {
            minires_typing::show_interface(context.unit, &file.text, &file.parsed.ast, interface)
        }
        (Stage::Match(view), Some(module)) => minires_lower::describe_matches(module, &context, view),
        (Stage::Ir, Some(module)) => {
            let lowered = minires_lower::lower(module, &context, surroundings);
            checked.diagnostics.extend(lowered.diagnostics);
            lowered.program.to_string()
        }
        _ => String::new(),
    };
    Shown { text, diagnostics: checked.diagnostics }
}

/// The code for the first target, with no link to a source map.
fn show_javascript(source: &Source, mut settings: Settings, surroundings: &dyn Surroundings) -> Shown {
    if let Goal::JavaScript(targets) = &mut settings.goal {
        targets.truncate(1);
        targets.iter_mut().for_each(|target| target.source_map = None);
    }
    let compiled = compile(source, &settings, surroundings);
    let code = compiled.outputs.into_iter().filter(|output| output.kind == OutputKind::JavaScript);
    Shown { text: code.map(|output| output.text).collect(), diagnostics: compiled.diagnostics }
}

/// One step a line, after the number of the source line that it is about.
fn show_trace(steps: &[TraceStep], source: &str) -> String {
    let line_ends: Vec<usize> = source.match_indices('\n').map(|(offset, _)| offset).collect();
    let mut text = String::new();
    for TraceStep { span, depth, text: step, .. } in steps {
        let line = 1 + line_ends.partition_point(|&end| end < span.start as usize);
        let _ = writeln!(text, "{line:>3} │ {}{step}", "  ".repeat(*depth as usize));
    }
    text
}

/// The graph of `start` and of all that it depends on, nearest first. `uses` gives the edges from a unit.
pub fn show_dependencies(start: Name, view: View, uses: impl Fn(Name) -> Vec<Name>) -> String {
    let (mut units, mut text) = (IndexSet::from([start]), String::new());
    let mut visited = 0;
    while let Some(&unit) = units.get_index(visited) {
        let used = uses(unit);
        let mut names: Vec<&str> = used.iter().map(|other| other.as_str()).collect();
        names.sort_unstable();
        let _ = match view {
            View::Text if names.is_empty() => writeln!(text, "{unit}"),
            View::Text => writeln!(text, "{unit} -> {}", names.join(", ")),
            View::Graphviz if names.is_empty() => writeln!(text, "  {unit:?};"),
            View::Graphviz => names.iter().try_for_each(|other| writeln!(text, "  {unit:?} -> {other:?};")),
        };
        units.extend(used);
        visited += 1;
    }
    if view == View::Graphviz { format!("digraph dependencies {{\n{text}}}\n") } else { text }
}
