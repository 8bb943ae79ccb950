//! What the grammar's rules share while one file is parsed.

use super::lookahead::{Ahead, Source};
use crate::error::Problem;
use crate::expand::Builder;
use crate::lexer::{DocComment, Token};
use chumsky::input::{Checkpoint, Cursor};
use chumsky::inspector::Inspector;
use minires_diagnostics::Span;
use std::ops::Range;

pub struct State<'t> {
    pub file: &'t Source<'t>,
    pub docs: &'t [DocComment],
    pub tree: Builder,
    /// The mistake that stopped the current item. While there is one, no nested rule starts.
    pub failure: Option<Failure>,
    /// How many rules enclose the current one.
    pub depth: u32,
    /// How deep the tree gets under the innermost of those rules, counted from the root.
    pub deepest: u32,
}

pub struct Failure {
    /// The index of the token at which parsing stopped.
    pub token: usize,
    /// How many problems are real. Any later ones come from rules that were cut short.
    pub problem_count: usize,
}

impl<'t> State<'t> {
    pub fn ahead(&self, position: usize) -> Ahead<'t> {
        Ahead { file: self.file, position }
    }

    /// The source that a range of tokens covers.
    pub fn span(&self, tokens: Range<usize>) -> Span {
        let start = self.file.tokens[tokens.start].span.start;
        Span::new(start, if tokens.is_empty() { start } else { self.file.tokens[tokens.end - 1].span.end })
    }

    /// The last doc comment before or among a range of tokens.
    pub fn doc(&self, tokens: Range<usize>) -> Option<Span> {
        let before_end = &self.docs[..self.docs.partition_point(|doc| doc.token <= tokens.end)];
        before_end.last().filter(|doc| doc.token >= tokens.start).map(|doc| doc.span)
    }

    /// Stops the current item at a token, unless it has stopped already. A mistake that the lexer
    /// has reported needs no `problem`.
    #[cold]
    pub fn fail(&mut self, token: usize, problem: impl FnOnce(Ahead<'t>) -> Option<Problem>) {
        if self.failure.is_none() {
            self.tree.problems.extend(problem(self.ahead(token)));
            self.failure = Some(Failure { token, problem_count: self.tree.problems.len() });
        }
    }
}

/// No rule is tried twice, so there is nothing to undo when chumsky rewinds.
impl<'t> Inspector<'t, &'t [Token]> for State<'t> {
    type Checkpoint = ();

    fn on_token(&mut self, _: &Token) {}

    fn on_save<'p>(&self, _: &Cursor<'t, 'p, &'t [Token]>) {}

    fn on_rewind<'p>(&mut self, _: &Checkpoint<'t, 'p, &'t [Token], ()>) {}
}
