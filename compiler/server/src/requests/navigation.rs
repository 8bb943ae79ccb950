//! What a name is, and where else it stands.

use super::{Subject, markdown};
use crate::places::Places;
use crate::transport::Failure;
use gen_lsp_types::{self as lsp, DocumentHighlightKind, TextDocumentPositionParams as At};
use minires_ide::{Hover, Location, Reference};

pub fn hover(subject: &Subject, at: At) -> Result<Option<lsp::Hover>, Failure> {
    let hover = subject.workspace.hover(subject.file, subject.offset(at.position));
    Ok(hover
        .map(|Hover { span, markdown: text }| lsp::Hover::new(markdown(text).into(), Some(subject.lines.range(span)))))
}

pub fn definition(subject: &Subject, at: At) -> Result<Vec<lsp::Location>, Failure> {
    Ok(place_all(subject, subject.workspace.definition(subject.file, subject.offset(at.position))))
}

pub fn type_definition(subject: &Subject, at: At) -> Result<Vec<lsp::Location>, Failure> {
    Ok(place_all(subject, subject.workspace.type_definition(subject.file, subject.offset(at.position))))
}

fn place_all(subject: &Subject, locations: Vec<Location>) -> Vec<lsp::Location> {
    let mut places = subject.places();
    locations.into_iter().filter_map(|location| places.location(location)).collect()
}

pub fn references(subject: &Subject, params: lsp::ReferenceParams) -> Result<Vec<lsp::Location>, Failure> {
    let askable = subject.in_every_project(subject.offset(params.text_document_position_params.position));
    let mut found = Vec::new();
    for &(analysis, file, offset) in &askable {
        let mut places = Places::new(subject.world, analysis);
        let references = analysis.workspace.references(file, offset).into_iter();
        let wanted = references.filter(|reference| params.context.include_declaration || !reference.is_declaration);
        found.extend(wanted.filter_map(|reference| places.location(reference.location)));
    }
    if askable.len() > 1 {
        found.sort_by(|left, right| (&left.uri.0, left.range).cmp(&(&right.uri.0, right.range)));
        found.dedup();
    }
    Ok(found)
}

pub fn highlights(subject: &Subject, at: At) -> Result<Vec<lsp::DocumentHighlight>, Failure> {
    let highlight = |Reference { location, is_declaration }| {
        let kind = if is_declaration { DocumentHighlightKind::Write } else { DocumentHighlightKind::Read };
        lsp::DocumentHighlight::new(subject.lines.range(location.span), Some(kind))
    };
    Ok(subject.workspace.highlights(subject.file, subject.offset(at.position)).into_iter().map(highlight).collect())
}
