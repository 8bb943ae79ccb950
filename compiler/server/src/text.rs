//! The editor's text, and positions in it.
//!
//! The compiler sees `\n` between all lines. A position is a line and a column, so it means the same in both texts.

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change};
use minires_diagnostics::{ColumnUnit, LineIndex, Position, Span};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Converts between offsets and the protocol's positions, whose columns count UTF-16 code units.
pub struct Lines(LineIndex);

impl Lines {
    pub fn new(text: &str) -> Lines {
        Lines(LineIndex::of_source(text))
    }

    pub fn offset(&self, position: lsp::Position) -> u32 {
        self.0.offset(Position { line: position.line, column: position.character }, ColumnUnit::Utf16)
    }

    pub fn span(&self, range: lsp::Range) -> Span {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        Span::new(start.min(end), start.max(end))
    }

    pub fn position(&self, offset: u32) -> lsp::Position {
        let Position { line, column } = self.0.position(offset, ColumnUnit::Utf16);
        lsp::Position::new(line, column)
    }

    pub fn range(&self, span: Span) -> lsp::Range {
        lsp::Range::new(self.position(span.start), self.position(span.end.max(span.start)))
    }
}

/// An open document's text.
#[derive(Default)]
pub struct Buffer {
    text: String,
    has_crlf: bool,
}

impl Buffer {
    pub fn new(text: &str) -> Buffer {
        let mut buffer = Buffer::default();
        buffer.replace(Span::default(), text);
        buffer
    }

    pub fn apply(&mut self, change: &Change) {
        match change {
            Change::TextDocumentContentChangeWholeDocument(whole) => *self = Buffer::new(&whole.text),
            Change::TextDocumentContentChangePartial(part) => {
                self.replace(Lines::new(&self.text).span(part.range), &part.text);
            }
        }
    }

    fn replace(&mut self, span: Span, text: &str) {
        self.has_crlf |= text.contains("\r\n");
        self.text.replace_range(span.range(), &text.replace("\r\n", "\n").replace('\r', "\n"));
    }

    /// The text for the compiler. A space keeps the column of a byte-order mark.
    pub fn source(&self) -> String {
        self.text.strip_prefix(BYTE_ORDER_MARK).map_or_else(|| self.text.clone(), |rest| format!(" {rest}"))
    }

    pub fn has_crlf(&self) -> bool {
        self.has_crlf
    }
}

/// The span of `old` and the part of `new` between what they start and end with alike, so that a cursor outside
/// the change stays where it is.
pub fn difference<'a>(old: &str, new: &'a str) -> (Span, &'a str) {
    let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
        pairs.take_while(|(old, new)| old == new).map(|(character, _)| character.len_utf8()).sum()
    };
    let start = shared(&mut old.chars().zip(new.chars()));
    let end = shared(&mut old[start..].chars().rev().zip(new[start..].chars().rev()));
    (Span::new(start as u32, (old.len() - end) as u32), &new[start..new.len() - end])
}
