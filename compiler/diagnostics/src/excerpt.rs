//! The part of a file that a report shows.
//!
//! ariadne prints whole lines, and breaks them at characters that ReScript does not count as line
//! breaks. So it is handed a copy that has only the text near the labels, with those characters replaced.

use crate::SourceFile;
use std::ops::Range;

/// How many bytes are kept on each side of the start or end of a label.
const CONTEXT: usize = 120;

pub(crate) struct Excerpt {
    pub text: String,
    /// Each piece that was kept: where it starts in the file, in bytes, and here, in characters.
    pieces: Vec<(usize, usize)>,
    length: usize,
}

impl Excerpt {
    /// Keeps the text around `offsets`, which are not empty.
    pub fn new(file: &SourceFile, mut offsets: Vec<usize>) -> Excerpt {
        offsets.sort_unstable();
        // Every line before them is kept, though empty: ariadne numbers the margin by counting.
        let mut line = 0;
        let mut excerpt = Excerpt { text: String::new(), pieces: Vec::new(), length: 0 };
        for in_line in offsets.chunk_by(|&left, &right| file.line_of(left) == file.line_of(right)) {
            let next_line = file.line_of(in_line[0]);
            (line..next_line).for_each(|_| excerpt.push('\n'));
            line = next_line;
            excerpt.push_line(file, file.line_range(line), in_line);
        }
        excerpt.push('\n');
        excerpt
    }

    /// The character of the excerpt that stands for one of the file's offsets given to [`Excerpt::new`].
    pub fn locate(&self, file: &SourceFile, offset: usize) -> usize {
        let (in_file, here) = self.pieces[self.pieces.partition_point(|&(start, _)| start <= offset) - 1];
        here + file.text[in_file..offset].chars().count()
    }

    /// The column of that character, counted from 1.
    pub fn column(&self, file: &SourceFile, offset: usize) -> usize {
        let before = self.text.chars().take(self.locate(file, offset));
        before.fold(1, |column, character| if character == '\n' { 1 } else { column + 1 })
    }

    fn push_line(&mut self, file: &SourceFile, line: Range<usize>, offsets: &[usize]) {
        let mut copied = line.start;
        // An offset may lie inside a CRLF.
        for offset in offsets.iter().map(|&offset| offset.min(line.end)) {
            let start = file.text.floor_char_boundary(offset.saturating_sub(CONTEXT)).max(copied);
            let end = file.text.ceil_char_boundary(offset + CONTEXT).min(line.end);
            if start > copied {
                self.push('…');
            }
            self.pieces.push((start, self.length));
            file.text[start..end].chars().for_each(|character| self.push(printable(character)));
            copied = end;
        }
        if copied < line.end {
            self.push('…');
        }
    }

    fn push(&mut self, character: char) {
        self.text.push(character);
        self.length += 1;
    }
}

fn printable(character: char) -> char {
    let is_hidden = character.is_control() && character != '\t' || matches!(character, '\u{2028}' | '\u{2029}');
    if is_hidden { char::REPLACEMENT_CHARACTER } else { character }
}
