//! Pairs each closing bracket with its opener, which lets the parser look past a group in one step.

use super::{Token, TokenKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Round,
    Square,
    /// Braces, and the holes of templates.
    Curly,
}

impl Shape {
    pub fn opened_by(kind: TokenKind) -> Option<Shape> {
        let is_hole = matches!(kind, TokenKind::TemplateHead | TokenKind::TemplateMiddle);
        kind.closer().and_then(Shape::closed_by).or(is_hole.then_some(Shape::Curly))
    }

    pub fn closed_by(kind: TokenKind) -> Option<Shape> {
        match kind {
            TokenKind::RightParen => Some(Shape::Round),
            TokenKind::RightBracket => Some(Shape::Square),
            _ => kind.is_closer().then_some(Shape::Curly),
        }
    }
}

#[derive(Default)]
pub struct OpenBrackets {
    /// The index of each opener's token, innermost last.
    stack: Vec<(Shape, usize)>,
    /// How many of each shape the stack holds, so that a stray closer costs no search.
    counts: [usize; 3],
    has_mismatch: bool,
}

impl OpenBrackets {
    /// Notes that the next token opens a group.
    pub fn open(&mut self, shape: Shape, tokens: &[Token]) {
        self.stack.push((shape, tokens.len()));
        self.counts[shape as usize] += 1;
    }

    /// Makes the next token the partner of the innermost opener of its shape, and returns that opener's kind.
    /// Brackets opened since then stay unclosed.
    pub fn close(&mut self, shape: Shape, tokens: &mut [Token]) -> Option<TokenKind> {
        while self.counts[shape as usize] > 0 {
            let (innermost, opener) = self.stack.pop()?;
            self.counts[innermost as usize] -= 1;
            if innermost == shape {
                tokens[opener].partner = tokens.len() as u32;
                return Some(tokens[opener].kind);
            }
            self.has_mismatch = true;
        }
        self.has_mismatch = true;
        None
    }

    /// Leaves the token at `opener`, and all that was opened after it, unclosed.
    pub fn abandon(&mut self, opener: usize) {
        while let Some((shape, _)) = self.stack.pop_if(|(_, index)| *index >= opener) {
            self.counts[shape as usize] -= 1;
            self.has_mismatch = true;
        }
    }

    pub fn are_balanced(&self) -> bool {
        self.stack.is_empty() && !self.has_mismatch
    }
}
