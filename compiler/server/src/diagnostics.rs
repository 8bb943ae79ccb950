//! Diagnostics in the protocol's form.

use crate::analysis::{Analysis, Root};
use crate::document::Document;
use crate::library;
use crate::places::Places;
use crate::text::Lines;
use crate::world::World;
use gen_lsp_types::{self as lsp, DiagnosticRelatedInformation as Related, DiagnosticSeverity, DiagnosticTag, Uri};
use minires_diagnostics::{Diagnostic, Label, Position, Report, Severity};
use minires_ide::FileId;
use minires_project::Role;
use minires_syntax::Name;
use std::path::Path;

/// The official numbers of the warnings about code that is never used.
const UNUSED: [u8; 14] = [11, 12, 26, 27, 32, 33, 34, 35, 36, 37, 38, 39, 60, 67];
const DEPRECATED: u8 = 3;

pub fn of_file(world: &World, analysis: &Analysis, file: FileId) -> Vec<lsp::Diagnostic> {
    let mut places = Places::new(world, analysis);
    let all = analysis.workspace.diagnostics(file.unit);
    all.iter().filter(|each| each.file == file.kind).filter_map(|each| place(&mut places, file.unit, each)).collect()
}

pub fn place(places: &mut Places, unit: Name, diagnostic: &Diagnostic) -> Option<lsp::Diagnostic> {
    let range = places.at(FileId { unit, kind: diagnostic.file }, diagnostic.span)?.range;
    let relate = |Label { module, file, span, message }: &Label| {
        let file = FileId { unit: module.as_deref().map_or(unit, Name::new), kind: *file };
        Some(Related::new(places.at(file, *span)?, message.clone()))
    };
    let related: Vec<Related> = diagnostic.labels.iter().filter_map(relate).collect();
    Some(lsp::Diagnostic {
        related_information: (!related.is_empty()).then_some(related),
        ..convert(diagnostic, range)
    })
}

/// Like [`of_file`], and says so if the likely cause of the errors is that the file is not in the project around it.
pub fn of_document(world: &World, path: &Path, document: &Document) -> Vec<lsp::Diagnostic> {
    let Some((home, analysis)) = document.home.as_ref().and_then(|home| world.projects.get_key_value(home)) else {
        return Vec::new();
    };
    let is_users =
        |file: &FileId| analysis.role(file.unit) != Some(Role::Library) && !path.starts_with(&*library::FOLDER);
    let Some(file) = analysis.file_at(path).filter(is_users) else { return Vec::new() };
    let mut diagnostics = of_file(world, analysis, file);
    let (Root::Lone(_), Some(folder)) = (home, document.projects_above.last()) else { return diagnostics };

    let around = world.projects.get(&Root::Folder(folder.clone()));
    let reports = around.iter().flat_map(|around| around.project.reports.iter().map(move |report| (around, report)));
    if let Some((around, report)) = reports.into_iter().find(|(_, report)| report.is_error()) {
        // Without its project's settings and modules, little but the file's syntax can be judged.
        let (uri, cause) = of_report(world, around, report);
        let text = document.buffer.source();
        let (lines, errors) = (Lines::new(&text), minires_syntax::parse(&text, file.kind).errors());
        let related = Related::new(lsp::Location::new(uri, cause.range), report.diagnostic.message.clone());
        let message = format!("This file cannot be checked until its project is mended: {}", related.message);
        let notice =
            lsp::Diagnostic { related_information: Some(vec![related]), ..notice(DiagnosticSeverity::Error, message) };
        diagnostics = errors.iter().map(|error| convert(error, lines.range(error.span))).chain([notice]).collect();
    } else if diagnostics.iter().any(|each| each.severity == Some(DiagnosticSeverity::Error)) {
        let message = format!(
            "This file is checked alone: it is not among the `sources` of the project in {}.",
            folder.display()
        );
        diagnostics.push(notice(DiagnosticSeverity::Information, message));
    }
    diagnostics
}

/// A problem with a configuration or with the names of files, and the file that it is shown in.
pub fn of_report(world: &World, analysis: &Analysis, report: &Report) -> (Uri, lsp::Diagnostic) {
    let place = report.place();
    let position = |at: Position| lsp::Position::new(at.line - 1, at.column - 1);
    let range =
        place.as_ref().map(|place| lsp::Range::new(position(place.start), position(place.end))).unwrap_or_default();
    let path = place.map_or("rescript.json", |place| place.path);
    (world.uri(&crate::files::real_path(&analysis.project.root.join(path))), convert(&report.diagnostic, range))
}

/// A remark on a whole file.
pub fn notice(severity: DiagnosticSeverity, message: String) -> lsp::Diagnostic {
    let source = Some("minires".to_owned());
    lsp::Diagnostic { severity: Some(severity), source, message: message.into(), ..Default::default() }
}

/// The caption is left out. It only repeats the message, for the terminal to print under the span.
fn convert(diagnostic: &Diagnostic, range: lsp::Range) -> lsp::Diagnostic {
    let Diagnostic { severity, code, number, message, notes, help, .. } = diagnostic;
    let mut lines = vec![message.clone()];
    lines.extend(notes.iter().map(|note| format!("Note: {note}")));
    lines.extend(help.iter().map(|help| format!("Help: {help}")));
    let severity = match severity {
        Severity::Error => DiagnosticSeverity::Error,
        Severity::Warning => DiagnosticSeverity::Warning,
    };
    let tags = number.and_then(|number| match number {
        DEPRECATED => Some(vec![DiagnosticTag::Deprecated]),
        _ => UNUSED.contains(&number).then(|| vec![DiagnosticTag::Unnecessary]),
    });
    lsp::Diagnostic { range, code: Some(code.clone().into()), tags, ..notice(severity, lines.join("\n")) }
}
