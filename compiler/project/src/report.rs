//! What a build has to tell.

use crate::builder::plan::Task;
use crate::builder::{Builder, Reason, Status};
use crate::model::{Library, Project, UnitId};
use minires_diagnostics::{Diagnostic, FileKind, Label, Report, SourceFile};
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Debug, Default)]
pub struct BuildReport {
    pub reports: Vec<Report>,
    /// Absent if the project could not be loaded.
    pub library: Option<Library>,
    /// How many modules the project and its dependencies have. The library's do not count.
    pub modules: usize,
    /// The modules that did not come from the cache, by path.
    pub compiled: Vec<(String, Reason)>,
    /// How many modules were not written because something that they depend on has errors.
    pub blocked: usize,
    /// The outputs that were removed, by path.
    pub removed: Vec<String>,
}

impl BuildReport {
    pub(crate) fn of_reports(reports: Vec<Report>) -> BuildReport {
        BuildReport { reports, ..BuildReport::default() }
    }

    pub(crate) fn add_build(&mut self, builder: &Builder) {
        let project = builder.project();
        let modules = || builder.finished().filter(|(task, _)| project.is_module(task.unit));
        let units: Vec<UnitId> = modules().map(|(task, _)| task.unit).collect();
        self.reports.extend(attach_files(project, builder.diagnostics(&units)));
        (self.library, self.modules) = (Some(project.library), units.len());
        for (Task { unit, .. }, outcome) in modules() {
            self.blocked += usize::from(outcome.status == Status::Blocked);
            self.compiled.extend(outcome.reason.map(|reason| (project.path(unit, FileKind::Implementation), reason)));
        }
    }

    pub fn has_errors(&self) -> bool {
        self.reports.iter().any(Report::is_error)
    }
}

/// Pairs diagnostics with the text that they point into. Only such files are read for this.
pub fn attach_files(project: &Project, diagnostics: Vec<(UnitId, Diagnostic)>) -> Vec<Report> {
    let mut files: FxHashMap<(UnitId, FileKind), Arc<SourceFile>> = FxHashMap::default();
    let mut file = |unit: UnitId, kind| {
        let open = || Arc::clone(files.entry((unit, kind)).or_insert_with(|| project.source_file(unit, kind).into()));
        project.units[unit].file_kinds().contains(&kind).then(open)
    };
    let report = |(unit, diagnostic): (UnitId, Diagnostic)| {
        let own = file(unit, diagnostic.file);
        Report::new(diagnostic, own, |Label { module, file: kind, .. }| match module {
            Some(other) => file(project.unit_named(Name::new(other))?, *kind),
            None => file(unit, *kind),
        })
    };
    diagnostics.into_iter().map(report).collect()
}
