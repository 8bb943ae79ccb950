//! Turns the files and spans of one project's analysis into the editor's URIs and ranges.

use crate::analysis::Analysis;
use crate::document::Document;
use crate::library;
use crate::text::Lines;
use crate::world::World;
use gen_lsp_types::{self as lsp, Uri};
use minires_diagnostics::Span;
use minires_ide::{FileId, Location};
use rustc_hash::FxHashMap;

pub struct Places<'a> {
    world: &'a World,
    analysis: &'a Analysis,
    files: FxHashMap<FileId, Option<Shown>>,
}

pub struct Shown {
    pub uri: Uri,
    pub lines: Lines,
}

impl<'a> Places<'a> {
    pub fn new(world: &'a World, analysis: &'a Analysis) -> Places<'a> {
        Places { world, analysis, files: FxHashMap::default() }
    }

    pub fn document(&self, file: FileId) -> Option<&'a Document> {
        self.world.documents.get(self.analysis.open.get(&file)?)
    }

    /// Absent if there is nothing that the editor could open.
    pub fn file(&mut self, file: FileId) -> Option<&Shown> {
        let Places { world, analysis, .. } = *self;
        let show = || {
            let text = analysis.workspace.text(file).unwrap_or_default();
            let path = analysis.open.get(&file).cloned().or_else(|| analysis.path(file))?;
            if analysis.project.is_embedded(analysis.project.unit_named(file.unit)?) {
                library::provide(&path, &text).ok()?;
            }
            Some(Shown { uri: world.uri(&path), lines: Lines::new(&text) })
        };
        self.files.entry(file).or_insert_with(show).as_ref()
    }

    pub fn at(&mut self, file: FileId, span: Span) -> Option<lsp::Location> {
        self.file(file).map(|Shown { uri, lines }| lsp::Location::new(uri.clone(), lines.range(span)))
    }

    pub fn location(&mut self, location: Location) -> Option<lsp::Location> {
        self.at(location.file, location.span)
    }
}
