//! A file's text, with the index that turns byte offsets into lines and columns.

use crate::Span;
use std::ops::Range;

#[derive(Debug)]
pub struct SourceFile {
    /// The path as messages show it.
    pub(crate) path: String,
    pub(crate) text: String,
    line_starts: Vec<usize>,
    is_ascii: bool,
}

/// A line and a column in characters, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub line: usize,
    pub column: usize,
}

impl SourceFile {
    pub fn new(path: String, text: String) -> SourceFile {
        let line_starts = std::iter::once(0).chain(text.match_indices('\n').map(|(offset, _)| offset + 1)).collect();
        SourceFile { path, line_starts, is_ascii: text.is_ascii(), text }
    }

    /// The nearest range of whole characters. The file may have changed since the span was made.
    pub(crate) fn clamp(&self, span: Span) -> Range<usize> {
        let start = self.text.floor_char_boundary(span.start as usize);
        start..self.text.ceil_char_boundary(span.end as usize).max(start)
    }

    pub(crate) fn line_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The bytes of a line, without its line break.
    pub(crate) fn line_range(&self, line: usize) -> Range<usize> {
        self.line_starts[line - 1]..self.line_starts.get(line).map_or(self.text.len(), |next| next - 1)
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let line = self.line_of(offset);
        let before = &self.text[self.line_range(line).start..offset];
        Position { line, column: 1 + if self.is_ascii { before.len() } else { before.chars().count() } }
    }

    /// `path:line:column`, as editors and terminals understand it.
    pub(crate) fn describe(&self, span: Span) -> String {
        let Position { line, column } = self.position(self.clamp(span).start);
        format!("{}:{line}:{column}", self.path)
    }
}
