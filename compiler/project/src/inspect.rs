//! Shows what a stage of the compiler makes of one file, in its project. Nothing is written.

use crate::builder::cache::Cache;
use crate::builder::plan::Plan;
use crate::builder::{Builder, Observer, Scan};
use crate::entry::Entry;
use crate::files::FileSystem;
use crate::model::UnitId;
use crate::parallel::guard::catch_panic;
use crate::parallel::workers::Workers;
use crate::report::attach_files;
use crate::{Mode, Options};
use minires_diagnostics::{Diagnostic, FileKind, Report};
use minires_driver::{Shown, Stage, View};
use std::path::Path;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Stage(Stage),
    Dependencies(View),
}

#[derive(Debug, Default)]
pub struct Inspection {
    /// As much as could be worked out.
    pub text: String,
    /// The errors of the file and of what it depends on.
    pub errors: Vec<Report>,
}

pub fn inspect(files: Arc<dyn FileSystem>, file: &Path, subject: Subject, optimize: bool) -> Inspection {
    let Entry { project, unit, kind } = match Entry::of_file(files, file, None) {
        Ok(entry) if entry.project.has_errors() => {
            return Inspection { errors: entry.project.reports, ..Inspection::default() };
        }
        Ok(entry) => entry,
        Err(errors) => return Inspection { errors, ..Inspection::default() },
    };
    let options = Options { optimize, ..Options::new(Mode::Build) };
    let (plan, workers) = (Plan::new(&project, &options), Workers::new(None));
    let cache = Cache::read(&project);
    let failed = |cause| Shown { diagnostics: vec![plan.internal_error(plan.task(unit), cause)], ..Shown::default() };
    let (builder, Shown { text, diagnostics: own }) = Builder::new(&plan, &cache, None, workers).attempt(|builder| {
        if !matches!(subject, Subject::Stage(stage) if stage.is_syntax()) {
            builder.graph.traverse(&[unit], workers, |_| {});
        }
        catch_panic(|| show(builder, unit, kind, subject)).unwrap_or_else(failed)
    });

    // Errors in what the module depends on may be the cause of its own, so they take their place.
    let mut errors = builder.diagnostics(&[]);
    errors.retain(|(_, diagnostic)| diagnostic.is_error());
    if errors.is_empty() {
        errors.extend(own.into_iter().filter(Diagnostic::is_error).map(|error| (unit, error)));
    }
    Inspection { text, errors: attach_files(&project, errors) }
}

fn show(builder: &Builder, unit: UnitId, shown: FileKind, subject: Subject) -> Shown {
    let (project, plan) = (builder.project(), builder.plan);
    let is_read = |&kind: &FileKind| match subject {
        Subject::Stage(stage) => stage.reads(kind, shown),
        Subject::Dependencies(_) => true,
    };
    let kinds: Vec<FileKind> = project.units[unit].file_kinds().iter().copied().filter(is_read).collect();
    let source = match Scan::of_files(plan, unit, &kinds, None).take_source() {
        Some(Ok(source)) => source,
        failed => return Shown { diagnostics: failed.and_then(Result::err).into_iter().collect(), ..Shown::default() },
    };
    match subject {
        Subject::Stage(_) if builder.graph.is_stuck(unit) => Shown::default(),
        Subject::Stage(stage) => {
            let settings = plan.settings(plan.task(unit));
            minires_driver::show(stage, &source, settings, &Observer::new(builder, unit))
        }
        Subject::Dependencies(view) => {
            let edges = |name| project.unit_named(name).map_or(&[][..], |unit| builder.graph.edges(unit));
            let uses = |name| edges(name).iter().map(|edge| project.units[edge.target].name).collect();
            let text = minires_driver::show_dependencies(project.units[unit].name, view, uses);
            Shown { text, diagnostics: source.syntax_errors() }
        }
    }
}
