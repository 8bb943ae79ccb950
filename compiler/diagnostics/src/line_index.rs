//! Converts between byte offsets and lines and columns, for messages, source maps and editors.

use crate::Span;

/// A line and a column, both counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnUnit {
    /// Unicode scalar values, as messages do.
    Character,
    /// Bytes.
    Utf8,
    /// Code units, as JavaScript and most editors do.
    Utf16,
}

/// Converts in logarithmic time, however long the lines are.
#[derive(Clone, Debug)]
pub struct LineIndex {
    /// Each line without its line break. There is at least one.
    lines: Vec<Span>,
    wide: Vec<WideCharacter>,
}

/// A character outside ASCII, and the length of the text up to its end.
#[derive(Clone, Copy, Debug, Default)]
struct WideCharacter {
    span: Span,
    characters: u32,
    code_units: u32,
}

impl WideCharacter {
    fn end_in(&self, unit: ColumnUnit) -> u32 {
        match unit {
            ColumnUnit::Character => self.characters,
            ColumnUnit::Utf8 => self.span.end,
            ColumnUnit::Utf16 => self.code_units,
        }
    }
}

impl LineIndex {
    /// An index of ReScript source, whose lines end in LF or CRLF.
    pub fn of_source(text: &str) -> LineIndex {
        let bytes = text.as_bytes();
        let breaks = memchr::memchr_iter(b'\n', bytes).map(|at| line_feed(bytes, at));
        LineIndex::new(text, breaks)
    }

    /// An index of JavaScript, whose lines also end in a lone CR, U+2028 or U+2029.
    pub fn of_javascript(text: &str) -> LineIndex {
        let bytes = text.as_bytes();
        let breaks = memchr::memchr3_iter(b'\n', b'\r', 0xE2, bytes).filter_map(|at| match bytes[at..] {
            [b'\n', ..] => Some(line_feed(bytes, at)),
            [b'\r', b'\n', ..] => None,
            [b'\r', ..] => Some(Span::new(at as u32, at as u32 + 1)),
            _ => text[at..].starts_with(['\u{2028}', '\u{2029}']).then_some(Span::new(at as u32, at as u32 + 3)),
        });
        LineIndex::new(text, breaks)
    }

    fn new(text: &str, breaks: impl Iterator<Item = Span>) -> LineIndex {
        let mut start = 0;
        let mut lines: Vec<_> =
            breaks.map(|ending| Span::new(std::mem::replace(&mut start, ending.end), ending.start)).collect();
        lines.push(Span::new(start, text.len() as u32));
        LineIndex { lines, wide: if text.is_ascii() { Vec::new() } else { wide_characters(text) } }
    }

    /// The line that holds `offset`. A line break belongs to the line that it ends.
    pub fn line_of(&self, offset: u32) -> u32 {
        self.lines.partition_point(|line| line.start <= offset) as u32 - 1
    }

    /// The bytes of a line, without its line break. A line past the last is empty, at the end of the text.
    pub fn line_span(&self, line: u32) -> Span {
        self.lines.get(line as usize).copied().unwrap_or(Span::new(self.end(), self.end()))
    }

    /// An offset past the end stands for the end, and one inside a character for its start.
    pub fn position(&self, offset: u32, unit: ColumnUnit) -> Position {
        let line = self.line_of(offset);
        let start = self.lines[line as usize].start;
        Position { line, column: self.units_before(offset.min(self.end()), unit) - self.units_before(start, unit) }
    }

    /// A position past the end of its line or of the text stands for that end, and one inside a character for its start.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> u32 {
        let line = self.line_span(position.line);
        let units = self.units_before(line.start, unit).saturating_add(position.column);
        let (before, next) = self.around(|wide| wide.end_in(unit) <= units);
        before.span.end.saturating_add(units - before.end_in(unit)).min(next).min(line.end)
    }

    fn end(&self) -> u32 {
        self.lines[self.lines.len() - 1].end
    }

    fn units_before(&self, offset: u32, unit: ColumnUnit) -> u32 {
        let (before, next) = self.around(|wide| wide.span.end <= offset);
        before.end_in(unit) + (offset.min(next) - before.span.end)
    }

    /// The last wide character that `is_before` a place, and the offset of the next. Only ASCII lies between them.
    fn around(&self, is_before: impl Fn(&WideCharacter) -> bool) -> (WideCharacter, u32) {
        let (before, after) = self.wide.split_at(self.wide.partition_point(is_before));
        (before.last().copied().unwrap_or_default(), after.first().map_or(u32::MAX, |next| next.span.start))
    }
}

/// The line break that ends with the line feed `at` that offset.
fn line_feed(text: &[u8], at: usize) -> Span {
    Span::new(at as u32 - u32::from(text[..at].ends_with(b"\r")), at as u32 + 1)
}

fn wide_characters(text: &str) -> Vec<WideCharacter> {
    let mut last = WideCharacter::default();
    let wide = text.char_indices().filter(|(_, character)| !character.is_ascii()).map(|(start, character)| {
        let ascii = start as u32 - last.span.end;
        last = WideCharacter {
            span: Span::new(start as u32, (start + character.len_utf8()) as u32),
            characters: last.characters + ascii + 1,
            code_units: last.code_units + ascii + character.len_utf16() as u32,
        };
        last
    });
    wide.collect()
}

#[cfg(test)]
mod tests {
    use super::ColumnUnit::*;
    use super::*;

    const TEXT: &str = "é\r\né😀x\u{2028}y\rz\n";

    fn at(line: u32, column: u32) -> Position {
        Position { line, column }
    }

    fn find(character: char) -> u32 {
        TEXT.find(character).unwrap() as u32
    }

    #[test]
    fn columns_count_the_unit_asked_for() {
        let positions = [Character, Utf8, Utf16].map(|unit| LineIndex::of_source(TEXT).position(find('x'), unit));
        assert_eq!(positions, [at(1, 2), at(1, 6), at(1, 3)]);
    }

    #[test]
    fn javascript_has_more_line_breaks() {
        let lines = |index: LineIndex| ['x', 'y', 'z'].map(|character| index.line_of(find(character)));
        assert_eq!(lines(LineIndex::of_source(TEXT)), [1, 1, 1]);
        assert_eq!(lines(LineIndex::of_javascript(TEXT)), [1, 2, 3]);
    }

    #[test]
    fn positions_lead_back_to_their_offsets() {
        let index = LineIndex::of_source(TEXT);
        for (offset, _) in TEXT.char_indices().filter(|&(offset, _)| offset as u32 != find('\n')) {
            for unit in [Character, Utf8, Utf16] {
                assert_eq!(index.offset(index.position(offset as u32, unit), unit), offset as u32);
            }
        }
    }

    #[test]
    fn places_that_do_not_exist_are_clamped() {
        let index = LineIndex::of_source(TEXT);
        assert_eq!(index.offset(at(0, u32::MAX), Utf16), find('\r'));
        assert_eq!(index.offset(at(1, 2), Utf16), find('😀'));
        assert_eq!(index.offset(at(1, 5), Utf8), find('😀'));
        assert_eq!(index.offset(at(9, 9), Character), TEXT.len() as u32);
        assert_eq!(index.position(find('😀') + 2, Utf16), at(1, 1));
        assert_eq!(index.position(u32::MAX, Utf16), at(2, 0));
        assert_eq!(LineIndex::of_source("").offset(at(0, 1), Utf8), 0);
    }
}
