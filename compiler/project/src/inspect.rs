//! Shows what each stage of the compiler makes of one file. Nothing is written.

use crate::builder::cache::Cache;
use crate::builder::plan::{Plan, Task};
use crate::builder::{Builder, Observer, Scan};
use crate::compile::{self, Goal, Source};
use crate::disk::state_folder::CACHE_FILE;
use crate::entry::Entry;
use crate::model::UnitId;
use crate::parallel::guard::catch_panic;
use crate::parallel::workers::Workers;
use crate::report::attach_files;
use crate::{Mode, Options};
use indexmap::IndexSet;
use minires_diagnostics::{Diagnostic, FileKind, Report};
use minires_lower::View;
use minires_typing::TraceStep;
use std::fmt::Write;
use std::path::Path;
use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Tokens,
    Ast,
    Types,
    Infer,
    Match(View),
    Ir,
    Js,
    Dependencies(View),
    /// The `.resi` that the implementation would have.
    Interface,
}

#[derive(Debug, Default)]
pub struct Inspection {
    /// As much as could be worked out.
    pub text: String,
    /// The errors of the file and of what it depends on.
    pub errors: Vec<Report>,
}

pub fn inspect(file: &Path, stage: Stage, optimize: bool) -> Inspection {
    let folder = std::path::absolute(file).ok().and_then(|file| file.parent()?.canonicalize().ok());
    let Entry { project, unit, kind } = match Entry::of_file(file, &folder.unwrap_or_default()) {
        Ok(entry) => entry,
        Err(errors) => return Inspection { errors, ..Inspection::default() },
    };
    let options = Options { optimize, ..Options::new(Mode::Check) };
    let (plan, workers) = (Plan::new(&project, &options), Workers::new(None));
    let cache = Cache::read(&project.state_folder().join(CACHE_FILE));
    let builder = Builder::new(&plan, &cache, None, workers);
    builder.graph.traverse(&[unit], workers, |_| {});
    // The early stages of an interface file need no implementation, which a lone one may not have.
    let is_early = matches!(stage, Stage::Tokens | Stage::Ast | Stage::Types | Stage::Infer);
    let task = Task { unit, wants_code: kind == FileKind::Implementation || !is_early };
    let inspector = Inspector { builder: &builder, task, kind };

    let result = OnceLock::new();
    workers.run(1, || {
        let shown = catch_panic(|| inspector.show(stage));
        _ = result.set(shown.unwrap_or_else(|cause| (String::new(), vec![plan.internal_error(inspector.task, cause)])));
    });
    let (text, own) = result.into_inner().unwrap_or_default();
    Inspection { text, errors: attach_files(&project, inspector.errors(stage, own)) }
}

struct Inspector<'a> {
    builder: &'a Builder<'a>,
    task: Task,
    kind: FileKind,
}

impl Inspector<'_> {
    fn show(&self, stage: Stage) -> (String, Vec<Diagnostic>) {
        let mut source = match Scan::new(self.builder.plan, self.task, None).take_source() {
            Some(Ok(source)) => source,
            failed => return (String::new(), failed.and_then(Result::err).into_iter().collect()),
        };
        let settings = self.builder.plan.settings(self.task);
        let (_, file) = source.files().find(|&(kind, _)| kind == self.kind).expect("the entry's file was read");
        match stage {
            Stage::Tokens => (minires_syntax::show_tokens(&file.text), Vec::new()),
            Stage::Ast => (minires_syntax::show_ast(&file.parsed.ast), file.parsed.diagnostics.clone()),
            Stage::Dependencies(view) => (self.show_dependencies(view), source.syntax_errors()),
            _ if self.builder.graph.is_stuck(self.task.unit) => Default::default(),
            Stage::Js => self.show_javascript(&source, settings),
            _ => {
                if matches!(stage, Stage::Types | Stage::Interface) && self.kind == FileKind::Implementation {
                    source.interface = None;
                }
                self.show_checked(stage, &source, settings)
            }
        }
    }

    fn show_checked(
        &self,
        stage: Stage,
        source: &Source,
        mut settings: compile::Settings,
    ) -> (String, Vec<Diagnostic>) {
        let observer = Observer::new(self.builder, self.task.unit);
        settings.typing.trace = matches!(stage, Stage::Infer | Stage::Types);
        let mut checked = compile::check(source, &settings, &observer);
        let context = settings.context(source);
        let text = match (stage, &checked.module) {
            (Stage::Infer, _) => show_trace(&checked.trace, context.source),
            (Stage::Types, _) => {
                let exports = checked.interface.iter().map(|own| minires_typing::show_types(context.unit, own));
                let parts = exports.chain([show_trace(&checked.bindings, context.source)]);
                parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
            }
            (Stage::Interface, _)
                if let (Some(interface), Some(file)) = (&checked.interface, &source.implementation) =>
            {
                minires_typing::show_interface(context.unit, &file.text, &file.parsed.ast, interface)
            }
            (Stage::Match(view), Some(module)) => minires_lower::describe_matches(module, &context, view),
            (Stage::Ir, Some(module)) => {
                let lowered = minires_lower::lower(module, &context, &observer);
                checked.diagnostics.extend(lowered.diagnostics);
                lowered.program.to_string()
            }
            _ => String::new(),
        };
        (text, checked.diagnostics)
    }

    fn show_javascript(&self, source: &Source, settings: compile::Settings) -> (String, Vec<Diagnostic>) {
        let format = self.builder.project().output_specs()[0].format;
        let settings = compile::Settings {
            goal: Goal::JavaScript(vec![compile::Target { format, source_map: None }]),
            ..settings
        };
        let compiled = compile::compile(source, &settings, &Observer::new(self.builder, self.task.unit));
        (compiled.outputs.into_iter().map(|output| output.code).collect(), compiled.diagnostics)
    }

    /// The module and all that it depends on, nearest first.
    fn reachable(&self) -> IndexSet<UnitId> {
        let mut units = IndexSet::from([self.task.unit]);
        let mut visited = 0;
        while let Some(&unit) = units.get_index(visited) {
            units.extend(self.builder.graph.edges(unit).iter().map(|edge| edge.target));
            visited += 1;
        }
        units
    }

    fn show_dependencies(&self, view: View) -> String {
        let name = |unit: UnitId| self.builder.project().units[unit].name.as_str();
        let mut text = String::new();
        for unit in self.reachable() {
            let mut used: Vec<&str> = self.builder.graph.edges(unit).iter().map(|edge| name(edge.target)).collect();
            used.sort_unstable();
            let _ = match view {
                View::Text if used.is_empty() => writeln!(text, "{}", name(unit)),
                View::Text => writeln!(text, "{} -> {}", name(unit), used.join(", ")),
                View::Graphviz if used.is_empty() => writeln!(text, "  {:?};", name(unit)),
                View::Graphviz => used.iter().try_for_each(|other| writeln!(text, "  {:?} -> {other:?};", name(unit))),
            };
        }
        if view == View::Graphviz { format!("digraph dependencies {{\n{text}}}\n") } else { text }
    }

    /// Errors in what the module depends on are the cause of any of its own, so they take their place.
    fn errors(&self, stage: Stage, own: Vec<Diagnostic>) -> Vec<(UnitId, Diagnostic)> {
        let is_syntax = matches!(stage, Stage::Tokens | Stage::Ast);
        let mut errors = if is_syntax { Vec::new() } else { self.builder.diagnostics(&[]) };
        errors.retain(|(_, diagnostic)| diagnostic.is_error());
        if errors.is_empty() {
            errors.extend(own.into_iter().filter(Diagnostic::is_error).map(|error| (self.task.unit, error)));
        }
        errors
    }
}

/// One step a line, after the number of the source line that it is about.
fn show_trace(steps: &[TraceStep], source: &str) -> String {
    let line_ends: Vec<usize> = source.match_indices('\n').map(|(offset, _)| offset).collect();
    let mut text = String::new();
    for TraceStep { span, depth, text: step } in steps {
        let line = 1 + line_ends.partition_point(|&end| end < span.start as usize);
        let _ = writeln!(text, "{line:>3} │ {}{step}", "  ".repeat(*depth as usize));
    }
    text
}
