//! A file's text, with the index that turns byte offsets into lines and columns.

use crate::{ColumnUnit, LineIndex, Position, Span};
use std::ops::Range;

#[derive(Debug)]
pub struct SourceFile {
    /// The path as messages show it.
    pub(crate) path: String,
    pub(crate) text: String,
    lines: LineIndex,
}

impl SourceFile {
    pub fn new(path: String, text: String) -> SourceFile {
        SourceFile { path, lines: LineIndex::of_source(&text), text }
    }

    pub fn path(&self) -> &str {
        &self.path
    }

    /// The nearest range of whole characters. The file may have changed since the span was made.
    pub(crate) fn clamp(&self, span: Span) -> Range<usize> {
        let start = self.text.floor_char_boundary(span.start as usize);
        start..self.text.ceil_char_boundary(span.end as usize).max(start)
    }

    /// Counted from 0.
    pub(crate) fn line_of(&self, offset: usize) -> u32 {
        self.lines.line_of(offset as u32)
    }

    /// The bytes of a line, without its line break.
    pub(crate) fn line_range(&self, line: u32) -> Range<usize> {
        self.lines.line_span(line).range()
    }

    /// As messages give it: in characters, and counted from 1.
    pub(crate) fn position(&self, offset: usize) -> Position {
        let Position { line, column } = self.lines.position(offset as u32, ColumnUnit::Character);
        Position { line: line + 1, column: column + 1 }
    }

    /// `path:line:column`, as editors and terminals understand it.
    pub(crate) fn describe(&self, span: Span) -> String {
        let Position { line, column } = self.position(self.clamp(span).start);
        format!("{}:{line}:{column}", self.path)
    }
}
