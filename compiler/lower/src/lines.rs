//! Lines and columns as JavaScript tools count them.

/// A line and a column in UTF-16 code units, both counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// Finds positions in logarithmic time, however long the lines are.
#[derive(Debug)]
pub struct LineIndex {
    line_starts: Vec<u32>,
    /// For each character outside ASCII: the offset after it, and by how much bytes outnumber code units up to there.
    surpluses: Vec<(u32, u32)>,
}

impl LineIndex {
    /// An index of ReScript source, whose lines end in a line feed.
    pub fn of_source(text: &str) -> LineIndex {
        LineIndex::new(text, |character, _| character == '\n')
    }

    /// An index of JavaScript, which has three more line terminators.
    pub fn of_javascript(text: &str) -> LineIndex {
        LineIndex::new(text, |character, rest| match character {
            '\r' => !rest.starts_with('\n'),
            _ => matches!(character, '\n' | '\u{2028}' | '\u{2029}'),
        })
    }

    fn new(text: &str, ends_line: impl Fn(char, &str) -> bool) -> LineIndex {
        let mut index = LineIndex { line_starts: vec![0], surpluses: Vec::new() };
        let mut surplus = 0;
        for (start, character) in text.char_indices().filter(|(_, character)| !matches!(character, ' '..='~')) {
            let end = start + character.len_utf8();
            if !character.is_ascii() {
                surplus += (character.len_utf8() - character.len_utf16()) as u32;
                index.surpluses.push((end as u32, surplus));
            }
            if ends_line(character, &text[end..]) {
                index.line_starts.push(end as u32);
            }
        }
        index
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        Position { line: line as u32, column: self.code_units(offset) - self.code_units(self.line_starts[line]) }
    }

    fn code_units(&self, offset: u32) -> u32 {
        let before = &self.surpluses[..self.surpluses.partition_point(|&(end, _)| end <= offset)];
        offset - before.last().map_or(0, |&(_, surplus)| surplus)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_code_units() {
        let text = "é\né😀x\u{2028}y";
        let offset = |character| text.find(character).unwrap() as u32;
        assert_eq!(LineIndex::of_source(text).position(offset('x')), Position { line: 1, column: 3 });
        assert_eq!(LineIndex::of_source(text).position(offset('y')), Position { line: 1, column: 5 });
        assert_eq!(LineIndex::of_javascript(text).position(offset('y')), Position { line: 2, column: 0 });
    }
}
