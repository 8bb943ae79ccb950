//! What the grammar's rules share while one file is parsed.

use super::lookahead::{Ahead, Source};
use crate::ast::{Ast, Attribute, ExprId, ExprKind};
use crate::error::{Problem, SyntaxError};
use crate::lexer::{DocComment, Token};
use crate::name;
use crate::surface::Comment;
use chumsky::input::{Checkpoint, Cursor};
use chumsky::inspector::Inspector;
use la_arena::Arena;
use minires_diagnostics::Span;
use std::ops::{Deref, DerefMut, Range};

pub struct State<'t> {
    pub file: &'t Source<'t>,
    pub docs: Vec<DocComment>,
    pub tree: Builder,
    /// The mistake that stopped the current item. While there is one, no nested rule starts.
    pub failure: Option<Failure>,
    /// How many rules enclose the current one.
    pub depth: u32,
    /// How deep the tree gets under the innermost of those rules, counted from the root.
    pub deepest: u32,
    /// Whether a record's declaration encloses the current rule, so that a type may be another record.
    pub in_record: bool,
}

/// The parts of the [`Surface`](crate::surface::Surface), while they are made.
pub struct Builder {
    pub ast: Ast,
    pub comments: Vec<Comment>,
    pub problems: Vec<Problem>,
    pub objections: Vec<Problem>,
    pub with_payloads: Vec<Attribute>,
}

impl Builder {
    pub fn new(comments: Vec<Comment>, problems: Vec<Problem>, token_count: usize) -> Builder {
        // Typical proportions, which spare most files the copying of a growing arena.
        let (exprs, patterns) = (Arena::with_capacity(token_count / 2), Arena::with_capacity(token_count / 8));
        let ast = Ast { exprs, patterns, ..Ast::default() };
        Builder { ast, comments, problems, objections: Vec::new(), with_payloads: Vec::new() }
    }

    #[cold]
    pub fn report(&mut self, error: SyntaxError, span: Span) {
        self.problems.push(error.at(span));
    }

    /// Notes what is wrong only if the file is compiled.
    #[cold]
    pub fn object(&mut self, error: SyntaxError, span: Span) {
        self.objections.push(error.at(span));
    }

    pub fn error_expr(&mut self, error: SyntaxError, span: Span) -> ExprId {
        self.report(error, span);
        self.expr(ExprKind::Error, span)
    }
}

impl Deref for Builder {
    type Target = Ast;

    fn deref(&self) -> &Ast {
        &self.ast
    }
}

impl DerefMut for Builder {
    fn deref_mut(&mut self) -> &mut Ast {
        &mut self.ast
    }
}

pub struct Failure {
    /// The index of the token at which parsing stopped.
    pub token: usize,
    /// How many problems are real. Any later ones come from rules that were cut short.
    pub problem_count: usize,
}

impl<'t> State<'t> {
    pub fn new(file: &'t Source<'t>, docs: Vec<DocComment>, tree: Builder) -> State<'t> {
        State { file, docs, tree, failure: None, depth: 0, deepest: 0, in_record: false }
    }

    pub fn ahead(&self, position: usize) -> Ahead<'t> {
        Ahead { file: self.file, position }
    }

    /// The source that a range of tokens covers.
    pub fn span(&self, tokens: Range<usize>) -> Span {
        let start = self.file.tokens[tokens.start].span.start;
        Span::new(start, if tokens.is_empty() { start } else { self.file.tokens[tokens.end - 1].span.end })
    }

    /// The doc comments before each of a range of tokens.
    pub fn docs_before(&mut self, tokens: Range<usize>) -> &mut [DocComment] {
        let first = self.docs.partition_point(|doc| doc.token < tokens.start);
        let count = self.docs[first..].iter().take_while(|doc| doc.token < tokens.end).count();
        &mut self.docs[first..first + count]
    }

    /// Adds the doc comments of one kind before a token to `attributes`, unless an outer rule has taken them.
    pub fn take_docs(&mut self, token: usize, for_module: bool, attributes: &mut Vec<Attribute>) {
        if !self.file.tokens[token].documented {
            return;
        }
        let name = if for_module { name!("/***") } else { name!("/**") };
        for doc in self.docs_before(token..token + 1).iter_mut().filter(|doc| doc.is_for_module == for_module) {
            if !std::mem::replace(&mut doc.is_placed, true) {
                attributes.push(Attribute::bare(name, doc.span));
            }
        }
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
