//! What the grammar's rules share while one file is parsed.

use super::lookahead::{Ahead, Source};
use crate::ast::{Ast, Attribute, ExprId, ExprKind};
use crate::damage::Damage;
use crate::error::{Problem, SyntaxError};
use crate::lexer::TokenKind;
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
    /// The mistake from which parsing has yet to resume.
    pub failure: Option<Failure>,
    /// The first token that rules can see: the last of the file while there is a failure.
    horizon: usize,
    /// The tokens, or none while there is a failure.
    visible: &'t [Token],
    /// Where each mistake so far was, which is the end of the token before it.
    pub mistakes: Vec<Span>,
    /// The index of the innermost open bracket.
    pub opener: usize,
    /// The names of the JSX elements that are open.
    pub open_tags: Vec<Span>,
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
    pub damage: Damage,
}

impl Builder {
    pub fn new(comments: Vec<Comment>, problems: Vec<Problem>, token_count: usize) -> Builder {
        // Typical proportions, which spare most files the copying of a growing arena.
        let (exprs, patterns) = (Arena::with_capacity(token_count / 2), Arena::with_capacity(token_count / 6));
        let ast = Ast { exprs, patterns, types: Arena::with_capacity(token_count / 16), ..Ast::default() };
        Builder {
            ast,
            comments,
            problems,
            objections: Vec::new(),
            with_payloads: Vec::new(),
            damage: Damage::default(),
        }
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
    problem_count: usize,
    /// The limit on nesting is reached, so the whole top-level item is given up.
    pub is_too_deep: bool,
}

impl<'t> State<'t> {
    pub fn new(file: &'t Source<'t>, docs: Vec<DocComment>, tree: Builder) -> State<'t> {
        State {
            file,
            docs,
            tree,
            failure: None,
            horizon: 0,
            visible: file.tokens,
            mistakes: Vec::new(),
            opener: 0,
            open_tags: Vec::new(),
            depth: 0,
            deepest: 0,
            in_record: false,
        }
    }

    pub fn ahead(&self, position: usize) -> Ahead<'t> {
        Ahead { file: self.file, position: position.max(self.horizon) }
    }

    /// The same as `ahead(position).kind()`, which is what rules ask most.
    pub fn kind_at(&self, position: usize) -> TokenKind {
        self.visible.get(position).map_or(TokenKind::End, |token| token.kind)
    }

    /// Whether the file is known to have a syntax error.
    pub fn is_broken(&self) -> bool {
        !self.mistakes.is_empty() || !self.file.is_balanced
    }

    /// The source that a range of tokens covers. An empty range is at the end of the token before it.
    pub fn span(&self, tokens: Range<usize>) -> Span {
        let end = self.file.tokens.get(tokens.end.wrapping_sub(1)).map_or(0, |last| last.span.end);
        Span::new(if tokens.is_empty() { end } else { self.file.tokens[tokens.start].span.start }, end)
    }

    /// The doc comments before each of a range of tokens.
    pub fn docs_before(&mut self, tokens: Range<usize>) -> &mut [DocComment] {
        let (start, end) = (self.span(tokens.start..tokens.start).end, self.file.tokens[tokens.end - 1].span.start);
        let first = self.docs.partition_point(|doc| doc.span.start < start);
        let count = self.docs[first..].iter().take_while(|doc| doc.span.start < end).count();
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

    /// Notes a mistake at a token, unless it follows from another. One that the lexer has reported needs no `problem`.
    #[cold]
    pub fn fail(&mut self, token: usize, problem: impl FnOnce(Ahead<'t>) -> Option<Problem>) {
        if self.failure.is_some() {
            return;
        }
        let place = self.span(token..token);
        let problem = problem(self.ahead(token)).filter(|_| self.mistakes.last() != Some(&place));
        let is_too_deep = matches!(problem, Some(Problem { error: SyntaxError::TooDeep, .. }));
        self.tree.problems.extend(problem);
        self.mistakes.push(place);
        self.failure = Some(Failure { token, problem_count: self.tree.problems.len(), is_too_deep });
        (self.horizon, self.visible) = (self.file.tokens.len() - 1, &[]);
    }

    /// Lets the rules see again, from `next` on.
    pub fn resume(&mut self, next: Ahead) {
        let Some(failure) = self.failure.take() else { return };
        let skipped = self.span(failure.token..next.position);
        self.tree.problems.truncate(failure.problem_count);
        self.tree.damage.places.push(skipped);
        (self.horizon, self.visible) = (0, self.file.tokens);
    }
}

/// No rule is tried twice, so there is nothing to undo when chumsky rewinds.
impl<'t> Inspector<'t, &'t [Token]> for State<'t> {
    type Checkpoint = ();

    fn on_token(&mut self, _: &Token) {}

    fn on_save<'p>(&self, _: &Cursor<'t, 'p, &'t [Token]>) {}

    fn on_rewind<'p>(&mut self, _: &Checkpoint<'t, 'p, &'t [Token], ()>) {}
}
