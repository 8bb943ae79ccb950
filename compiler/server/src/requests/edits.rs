//! The requests whose answer changes the user's files: rename, actions and formatting.

use super::Subject;
use crate::analysis::Analysis;
use crate::places::Places;
use crate::text::difference;
use crate::transport::{Code, Failure};
use crate::{diagnostics, uri};
use gen_lsp_types::{self as lsp, CodeActionKind, TextDocumentPositionParams as At, Uri};
use indexmap::IndexMap;
use minires_diagnostics::{Diagnostic, Edit};
use minires_ide::{Action, ActionKind, FileId};
use rustc_hash::FxHashSet;

pub fn prepare_rename(subject: &Subject, at: At) -> Result<lsp::Range, Failure> {
    let span = subject.workspace.prepare_rename(subject.file, subject.offset(at.position));
    span.map(|span| subject.lines.range(span)).map_err(|reason| Code::Refused.because(reason))
}

/// Any project that uses the name may refuse.
pub fn rename(subject: &Subject, params: lsp::RenameParams) -> Result<lsp::WorkspaceEdit, Failure> {
    let mut changes = Changes::default();
    for (analysis, file, offset) in
        subject.in_every_project(subject.offset(params.text_document_position_params.position))
    {
        let edits = analysis.workspace.rename(file, offset, &params.new_name);
        changes.add(subject, analysis, edits.map_err(|reason| Code::Refused.because(reason))?);
    }
    Ok(changes.finish(subject))
}

pub fn actions(subject: &Subject, params: lsp::CodeActionParams) -> Result<Vec<lsp::CodeAction>, Failure> {
    let span = subject.lines.span(params.range);
    let reported = subject.workspace.diagnostics(subject.file.unit);
    let is_wanted = |kind: &str| {
        let covers = |wanted: &CodeActionKind| kind.starts_with(&wanted.to_string());
        params.context.only.as_ref().is_none_or(|only| only.iter().any(covers))
    };
    let offer = |Action { title, kind, edits }| {
        let kind = match kind {
            ActionKind::Fix => CodeActionKind::QuickFix,
            ActionKind::Rewrite => CodeActionKind::RefactorRewrite,
        };
        if !is_wanted(&kind.to_string()) {
            return None;
        }
        let is_here = |each: &&Diagnostic| {
            each.file == subject.file.kind && each.span.start <= span.end && span.start <= each.span.end
        };
        let mended = reported.iter().filter(is_here).find(|each| each.fixes.iter().any(|fix| fix.title == title));
        let mut changes = Changes::default();
        changes.add(subject, subject.analysis, edits);
        Some(lsp::CodeAction {
            edit: Some(changes.finish(subject)),
            is_preferred: mended.map(|each| each.fixes[0].title == title),
            diagnostics: mended
                .and_then(|each| diagnostics::place(&mut subject.places(), subject.file.unit, each))
                .map(|each| vec![each]),
            kind: Some(kind),
            title,
            ..Default::default()
        })
    };
    Ok(subject.workspace.actions(subject.file, span).into_iter().filter_map(offer).collect())
}

/// A file with a syntax error is left alone. Its diagnostics say why.
pub fn format(subject: &Subject, _: lsp::DocumentFormattingParams) -> Result<Option<Vec<lsp::TextEdit>>, Failure> {
    let Ok(formatted) = minires_format::format(&subject.text, subject.file.kind) else { return Ok(None) };
    let (span, text) = difference(&subject.text, &formatted);
    let mut changes = Changes::default();
    if *subject.text != formatted {
        changes.add(subject, subject.analysis, vec![(subject.file, Edit::replace(span, text))]);
    }
    Ok(Some(changes.0.into_values().flat_map(|change| change.edits).collect()))
}

#[derive(Default)]
struct Changes(IndexMap<Uri, Change>);

struct Change {
    edits: Vec<lsp::TextEdit>,
    version: Option<i32>,
    is_new_file: bool,
}

impl Changes {
    /// An edit that another project has made already is left out.
    fn add(&mut self, subject: &Subject, analysis: &Analysis, edits: Vec<(FileId, Edit)>) {
        let mut places = Places::new(subject.world, analysis);
        let earlier: FxHashSet<Uri> = self.0.keys().cloned().collect();
        for (file, Edit { span, mut text }) in edits {
            let Some(lsp::Location { uri, range }) = places.at(file, span) else { continue };
            let document = places.document(file);
            let is_crlf_on_disk = || {
                uri::to_path(&uri).and_then(|path| std::fs::read(path).ok()).is_some_and(|bytes| bytes.contains(&b'\r'))
            };
            if text.contains('\n') && document.map_or_else(is_crlf_on_disk, |document| document.buffer.has_crlf()) {
                text = text.replace('\n', "\r\n");
            }
            let (edit, may_repeat) = (lsp::TextEdit::new(range, text), earlier.contains(&uri));
            let change = self.0.entry(uri).or_insert_with(|| Change {
                edits: Vec::new(),
                version: document.map(|document| document.version),
                is_new_file: analysis.workspace.text(file).is_none(),
            });
            if !(may_repeat && change.edits.contains(&edit)) {
                change.edits.push(edit);
            }
        }
    }

    /// An editor that cannot be told to create a file still opens the buffer that an edit names.
    fn finish(self, Subject { client, .. }: &Subject) -> lsp::WorkspaceEdit {
        let creates = client.creates_files && self.0.values().any(|change| change.is_new_file);
        if !creates && !client.has_versioned_edits {
            let changes = self.0.into_iter().map(|(uri, change)| (uri, change.edits)).collect();
            return lsp::WorkspaceEdit { changes: Some(changes), ..Default::default() };
        }
        let mut steps: Vec<lsp::DocumentChange> = Vec::new();
        for (uri, Change { edits, version, is_new_file }) in self.0 {
            steps.extend((creates && is_new_file).then(|| lsp::CreateFile::new(uri.clone(), None, None).into()));
            let document =
                lsp::OptionalVersionedTextDocumentIdentifier::new(version, lsp::TextDocumentIdentifier::new(uri));
            steps.push(lsp::TextDocumentEdit::new(document, edits.into_iter().map(Into::into).collect()).into());
        }
        lsp::WorkspaceEdit { document_changes: Some(steps), ..Default::default() }
    }
}
