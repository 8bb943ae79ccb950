//! Comments. Most of the standard library's text is doc comments, so they are searched, not walked.

use super::{DocComment, Lexer, TokenKind};
use crate::error::SyntaxError;
use crate::surface::{Comment, CommentKind};
use memchr::memchr;
use minires_diagnostics::Span;

impl Lexer<'_> {
    /// Sets a comment aside. One that never ends is an invalid token.
    pub(super) fn comment(&mut self) -> Option<TokenKind> {
        if self.peek(1) == b'/' {
            self.skip_to_line_end();
            self.output.comments.push(Comment { kind: CommentKind::Line, span: self.span() });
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
        // `/**/` is empty, and documents nothing.
        if comment[2] == b'*' && comment[3] != b'/' {
            let is_for_module = comment[3] == b'*';
            self.output.docs.push(DocComment { is_for_module, is_placed: false, span: self.span() });
            self.documented = true;
        } else {
            self.output.comments.push(Comment { kind: CommentKind::Block, span: self.span() });
        }
        None
    }

    pub(super) fn skip_to_line_end(&mut self) {
        self.position += memchr(b'\n', self.rest()).unwrap_or(self.rest().len());
        self.position -= usize::from(self.text[..self.position].ends_with('\r'));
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
