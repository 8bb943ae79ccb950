//! Half-typed code, made whole by a placeholder at the cursor.
//!
//! `items->` does not parse, but `items->placeholder` does, and the checker then knows what is wanted there.
//! The idea is rust-analyzer's.

use crate::{FileId, Workspace};
use minires_diagnostics::Span;
use minires_driver::File;
use minires_syntax::surface::{Token, TokenKind, tokens};

/// What stands around the cursor.
pub struct Cursor {
    /// The word that is being typed, which may be empty.
    pub word: Span,
    /// The tokens before the word.
    pub before: Vec<Token>,
    /// The token after it.
    pub after: Token,
    /// Whether the word is the content of a string.
    pub is_quoted: bool,
}

impl Cursor {
    /// Absent inside a comment, a number or the text of a template.
    pub fn at(text: &str, offset: u32) -> Option<Cursor> {
        text.get(..offset as usize)?;
        let mut before = tokens(text);
        let index = before.partition_point(|token| token.span.end < offset);
        let is_word = |token: &Token| {
            token.kind.is_keyword() || matches!(token.kind, TokenKind::Lower | TokenKind::Upper | TokenKind::Underscore)
        };
        let touching = before[index..].iter().take_while(|token| token.span.start <= offset);
        let (word, first, next, is_quoted) =
            match touching.zip(index..).find(|(token, _)| is_word(token) || is_open_at(token, text, offset)) {
                Some((token, at)) if is_word(token) => (token.span, at, at + 1, false),
                Some((token, at)) => {
                    let content = text[token.span.range()].strip_prefix('"')?;
                    let end =
                        if token.kind == TokenKind::String { token.span.start + content.len() as u32 } else { offset };
                    (Span::new(token.span.start + 1, end), at, at + 1, true)
                }
                None => {
                    let at = before.partition_point(|token| token.span.end <= offset && token.kind != TokenKind::End);
                    let gap =
                        &text[at.checked_sub(1).map_or(0, |last| before[last].span.end) as usize..offset as usize];
                    if is_in_comment(gap) {
                        return None;
                    }
                    (Span::new(offset, offset), at, at, false)
                }
            };
        let after = *before.get(next).or(before.last())?;
        before.truncate(first);
        Some(Cursor { word, before, after, is_quoted })
    }

    pub fn previous(&self) -> Option<TokenKind> {
        self.before.last().map(|token| token.kind)
    }
}

/// Whether the cursor is inside a token that is no word, or at the end of one that could go on.
fn is_open_at(token: &Token, text: &str, offset: u32) -> bool {
    let goes_on = token.kind == TokenKind::Number
        || token.kind == TokenKind::Invalid && text[token.span.range()].starts_with(['"', '`']);
    token.span.start < offset && (offset < token.span.end || goes_on)
}

/// Whether white space and comments end inside one of those.
fn is_in_comment(mut gap: &str) -> bool {
    let mut depth = 0_u32;
    while let Some(first) = gap.chars().next() {
        gap = match gap.get(..2) {
            Some("//") if depth == 0 => match gap.split_once('\n') {
                Some((_, rest)) => rest,
                None => return true,
            },
            Some(mark @ ("/*" | "*/")) => {
                depth = if mark == "/*" { depth + 1 } else { depth.saturating_sub(1) };
                &gap[2..]
            }
            _ => &gap[first.len_utf8()..],
        };
    }
    depth > 0
}

pub const PLACEHOLDER: &str = "minires_hole";
pub const CAPITAL_PLACEHOLDER: &str = "Minires_hole";

impl Workspace {
    /// The file with `filling` in the place of `word`.
    pub(crate) fn parse_filled(&self, file: FileId, text: &str, word: Span, filling: &str) -> Option<File> {
        self.parse(file, &[&text[..word.start as usize], filling, &text[word.end as usize..]].concat())
    }
}
