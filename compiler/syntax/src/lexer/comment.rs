//! Comments. Most of the standard library's text is doc comments, so they are searched, not walked.

use super::{DocComment, Lexer, TokenKind};
use crate::error::SyntaxError;
use memchr::memchr;
use minires_diagnostics::Span;

impl Lexer<'_> {
    /// Skips a comment. One that never ends is an invalid token.
    pub(super) fn comment(&mut self) -> Option<TokenKind> {
        if self.peek(1) == b'/' {
            self.skip_to_line_end();
            return None;
        }
        let Some(length) = block_comment_length(self.rest()) else {
            let opening = Span::new(self.start as u32, self.start as u32 + 2);
            self.output.problems.push(SyntaxError::UnclosedComment.at(opening));
            self.position = self.text.len();
            return Some(TokenKind::Invalid);
        };
        let comment = &self.rest()[..length];
        self.position += length;
        self.starts_line = self.starts_line || memchr(b'\n', comment).is_some();
        // `/*** … */` documents the module, and `/**/` nothing.
        if comment[2] == b'*' && !matches!(comment[3], b'*' | b'/') {
            self.output.docs.push(DocComment { token: self.output.tokens.len(), span: self.span() });
        }
        None
    }

    pub(super) fn skip_to_line_end(&mut self) {
        self.position += memchr(b'\n', self.rest()).unwrap_or(self.rest().len());
    }
}

/// The length of the `/* … */` at the start of `text`, which may hold others.
fn block_comment_length(text: &[u8]) -> Option<usize> {
    let mut depth = 1;
    let mut position = 2;
    while depth > 0 {
        let slash = position + memchr(b'/', &text[position..])?;
        if slash > position && text[slash - 1] == b'*' {
            depth -= 1;
            position = slash + 1;
        } else if text.get(slash + 1) == Some(&b'*') {
            depth += 1;
            position = slash + 2;
        } else {
            position = slash + 1;
        }
    }
    Some(position)
}
