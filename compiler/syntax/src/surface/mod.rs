//! The surface tree: a file as it was written.
//!
//! It is made of the nodes of the [`ast`](crate::ast), and of the [`Sugar`] that only this tree has. Expansion rewrites
//! the sugar in place, so no node is copied. Until then:
//!
//! - A literal is spelled as the text of its span, and so is a quoted name.
//! - A punned name, as in `{a}`, `~a` or `<A a />`, is a variable with the span of the name.
//! - A doc comment is an [`Attribute`]. The span of a node leaves out the attributes before it, but for items,
//!   parameters and constructors.
//! - The `()` of `f()`, `A()` and `() => …` is a unit with the span of the parentheses. That of a block that ends in a
//!   declaration has an empty span.
//! - The payload of a tag is all of its parentheses: a unit, [`Sugar::Parens`] or a tuple.
//! - The bodies of `if`, `else`, `for` and `while` are [`Sugar::Braces`]. An `else if` is a bare `If`.
//! - A call is [`CallStyle::Plain`] or [`CallStyle::Partial`], and a function has no `abstract_types`.
//! - There is no `Json`, `Array`, `List`, `Dict`, `Raw`, `Debugger` or `Todo` expression, no `CharRange` pattern,
//!   and no `Private` or `Raw` item.

mod operator;
mod sugar;

pub use crate::ast::*;
pub use crate::lexer::{Token, TokenKind};
pub use operator::Precedence;
pub(crate) use operator::infix_operator;
pub use sugar::*;

use crate::damage::Damage;
use crate::error::Problem;
use minires_diagnostics::{Diagnostic, FileKind, Span};

/// One parsed file. The tree is complete even when there are errors.
#[derive(Debug)]
pub struct Surface<'t> {
    pub text: &'t str,
    pub file: FileKind,
    pub tree: Ast,
    /// In source order, without the doc comments that are attributes in the tree.
    pub comments: Vec<Comment>,
    /// What is not ReScript.
    pub(crate) errors: Vec<Problem>,
    /// What can be read and formatted but not compiled, such as an integer of 30 digits.
    pub(crate) objections: Vec<Problem>,
    /// Every attribute and extension that has a payload, inner ones first.
    pub(crate) with_payloads: Vec<Attribute>,
    pub(crate) damage: Damage,
}

impl Surface<'_> {
    /// The syntax errors, in source order. Expansion reports them too.
    pub fn errors(&self) -> Vec<Diagnostic> {
        crate::error::word_all(self.errors.clone(), self.file)
    }

    /// Whether two trees are the same apart from places, plain comments and what only groups or abbreviates:
    /// parentheses, braces, punning and the spelling of literals.
    pub fn same_program(&self, other: &Surface) -> bool {
        crate::show::same_outline(self, other)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comment {
    pub kind: CommentKind,
    /// With the `//`, `/*` and `*/`, and without the line break.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommentKind {
    Line,
    Block,
}

/// The tokens of a text, of which the last is [`TokenKind::End`].
pub fn tokens(text: &str) -> Vec<Token> {
    crate::lexer::lex(text).tokens
}
