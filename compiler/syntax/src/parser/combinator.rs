//! The vocabulary in which the grammar is written, on top of chumsky's.
//!
//! A rule can fail in two ways. [`token`] and [`when`] *decline*: they consume nothing and say nothing, so that
//! `or_not`, `repeated` and `separated_by` move on. Every other failure is a *mistake*: it is recorded in the
//! [`State`], and like a cut in Prolog it rules out every alternative until [`recovery`](super::recovery) resumes. No
//! rule is tried twice, so time stays linear however deep a mistake lies, and chumsky's error type can be the empty
//! one, which is the fastest.

use super::diagnose::diagnose;
use super::lookahead::Ahead;
use super::recovery::{resume, resume_elements};
use super::state::{Builder, State};
use crate::MAX_NESTING;
use crate::ast::{ExprId, ExprKind, PatternId, PatternKind, TypeExprId, TypeExprKind};
use crate::error::{Expected, SyntaxError};
use crate::lexer::Token;
use crate::surface::Sugar;
use chumsky::input::InputRef;
use chumsky::prelude::{EmptyErr, custom, extra};

pub use crate::lexer::TokenKind as T;
pub use chumsky::prelude::{IterParser, Parser, empty, group};
pub use minires_diagnostics::Span;

pub type Extra<'t> = extra::Full<EmptyErr, State<'t>, ()>;
pub type Input<'t, 'p> = InputRef<'t, 'p, &'t [Token], Extra<'t>>;
pub type Outcome<O> = Result<O, EmptyErr>;

/// A chumsky parser of tokens, with shorthands for building the tree.
pub trait Rule<'t, O>: Parser<'t, &'t [Token], O, Extra<'t>> + Sized {
    /// Maps the output with the tree and the source span at hand.
    fn build<U>(self, build: impl Fn(&mut Builder, O, Span) -> U) -> impl Rule<'t, U> {
        self.map_with(move |output, extra| {
            let tokens = extra.span().into_range();
            let state = extra.state();
            let span = state.span(tokens);
            build(&mut state.tree, output, span)
        })
    }

    /// If the token `sign` follows, reads the `rest` and joins it to the output.
    fn extended_by<R>(
        self,
        sign: T,
        rest: impl Rule<'t, R>,
        join: impl Fn(&mut Builder, O, R, Span) -> O,
    ) -> impl Rule<'t, O> {
        by_hand(move |input| {
            let start = input.position();
            let output = input.parse(&self)?;
            let Some(rest) = input.parse(after(sign, &rest))? else { return Ok(output) };
            let span = input.span_after(start);
            Ok(join(input.tree(), output, rest, span))
        })
    }

    fn with_span(self) -> impl Rule<'t, (O, Span)> {
        self.build(|_, output, span| (output, span))
    }

    fn expr(self, kind: impl Fn(O) -> ExprKind) -> impl Rule<'t, ExprId> {
        self.build(move |tree, output, span| tree.expr(kind(output), span))
    }

    fn sugar(self, sugar: impl Fn(O) -> Sugar) -> impl Rule<'t, ExprId> {
        self.expr(move |output| ExprKind::Sugar(sugar(output)))
    }

    fn pattern(self, kind: impl Fn(O) -> PatternKind) -> impl Rule<'t, PatternId> {
        self.build(move |tree, output, span| tree.pattern(kind(output), span))
    }

    fn ty(self, kind: impl Fn(O) -> TypeExprKind) -> impl Rule<'t, TypeExprId> {
        self.build(move |tree, output, span| tree.ty(kind(output), span))
    }
}

impl<'t, O, P: Parser<'t, &'t [Token], O, Extra<'t>>> Rule<'t, O> for P {}

/// What a hand-written rule can ask of its input.
pub trait Reader<'t> {
    fn position(&self) -> usize;
    fn ahead(&mut self) -> Ahead<'t>;
    fn next_kind(&mut self) -> T;
    fn tree<'a>(&'a mut self) -> &'a mut Builder
    where
        't: 'a;
    /// The source from the token at `start` to the last one consumed.
    fn span_after(&mut self, start: usize) -> Span;
    fn skip_to(&mut self, position: usize);
    fn has_failed(&mut self) -> bool;
    /// Notes the mistake that the next token is not what the grammar needs.
    fn stall(&mut self, expected: Expected);
    /// The same, for a rule that has no node to give.
    fn unexpected<O>(&mut self, expected: Expected) -> Outcome<O>;
    /// Gives up with a particular error.
    fn refuse<O>(&mut self, error: SyntaxError, span: Span) -> Outcome<O>;
    /// Runs a rule one level deeper. Every cycle in the grammar passes through here.
    fn nested<O>(&mut self, rule: impl FnOnce(&mut Self) -> Outcome<O>) -> Outcome<O>;
    /// Counts a node that goes on top of what the current rule has built, as each `+` of `a + b + c` does.
    fn deepen(&mut self) -> Outcome<()>;
}

impl<'t> Reader<'t> for Input<'t, '_> {
    fn position(&self) -> usize {
        *self.cursor().inner()
    }

    fn ahead(&mut self) -> Ahead<'t> {
        let position = self.position();
        self.state().ahead(position)
    }

    fn next_kind(&mut self) -> T {
        let position = self.position();
        self.state().kind_at(position)
    }

    fn tree<'a>(&'a mut self) -> &'a mut Builder
    where
        't: 'a,
    {
        &mut self.state().tree
    }

    fn span_after(&mut self, start: usize) -> Span {
        let end = self.position();
        self.state().span(start..end)
    }

    fn skip_to(&mut self, position: usize) {
        (self.position()..position).for_each(|_| self.skip());
    }

    fn has_failed(&mut self) -> bool {
        self.state().failure.is_some()
    }

    fn stall(&mut self, expected: Expected) {
        let position = self.position();
        self.state().fail(position, |found| diagnose(found, expected));
    }

    fn unexpected<O>(&mut self, expected: Expected) -> Outcome<O> {
        self.stall(expected);
        Err(EmptyErr::default())
    }

    fn refuse<O>(&mut self, error: SyntaxError, span: Span) -> Outcome<O> {
        let position = self.position();
        self.state().fail(position, |_| Some(error.at(span)));
        Err(EmptyErr::default())
    }

    fn nested<O>(&mut self, rule: impl FnOnce(&mut Self) -> Outcome<O>) -> Outcome<O> {
        let state = self.state();
        let outer_deepest = std::mem::replace(&mut state.deepest, state.depth);
        state.depth += 1;
        let outcome = self.deepen().and_then(|()| crate::deep(|| rule(self)));
        let state = self.state();
        state.depth -= 1;
        state.deepest = state.deepest.max(outer_deepest);
        outcome
    }

    fn deepen(&mut self) -> Outcome<()> {
        self.state().deepest += 1;
        if self.state().deepest <= MAX_NESTING {
            return Ok(());
        }
        let span = self.ahead().span();
        self.refuse(SyntaxError::TooDeep, span)
    }
}

/// A hand-written rule. Its body is built anew at each use, which costs nothing and lets rules be recursive.
pub fn by_hand<'t, O>(rule: impl Fn(&mut Input<'t, '_>) -> Outcome<O>) -> impl Rule<'t, O> {
    custom(rule)
}

pub fn nested<'t, O>(rule: impl Rule<'t, O>) -> impl Rule<'t, O> {
    by_hand(move |input| input.nested(|input| input.parse(&rule)))
}

/// Chooses a rule by the next token and commits to it. Guards may look further through `$next`.
macro_rules! dispatch {
    ($next:ident; $($kind:pat $(if $guard:expr)? => $rule:expr),+ $(,)?) => {
        by_hand(move |input| {
            let $next = input.ahead();
            match input.next_kind() {
                $($kind $(if $guard)? => input.parse($rule),)+
            }
        })
    };
    ($($kind:pat $(if $guard:expr)? => $rule:expr),+ $(,)?) => {
        dispatch!(_next; $($kind $(if $guard)? => $rule),+)
    };
}
pub(super) use dispatch;

/// Consumes nothing, and declines unless the tokens ahead pass a test.
pub fn when<'t>(test: impl Fn(Ahead<'t>) -> bool) -> impl Rule<'t, ()> {
    by_hand(move |input| if test(input.ahead()) { Ok(()) } else { Err(EmptyErr::default()) })
}

/// Consumes the next token, whose kind the caller knows, and gives access to it.
pub fn advance<'t>() -> impl Rule<'t, Ahead<'t>> {
    by_hand(|input| {
        let token = input.ahead();
        input.skip();
        Ok(token)
    })
}

/// A token of this kind. Declines any other.
pub fn token<'t>(kind: T) -> impl Rule<'t, Ahead<'t>> {
    by_hand(move |input| {
        let next = input.ahead();
        (input.next_kind() == kind).then(|| input.skip()).map(|()| next).ok_or(EmptyErr::default())
    })
}

/// A word that is a keyword only in some places, such as `async`. Declines any other.
pub fn word<'t>(word: &'static str) -> impl Rule<'t, Ahead<'t>> {
    when(move |next| next.is_word(word)).ignore_then(advance())
}

/// A token of this kind. Any other is a mistake.
pub fn expect<'t>(kind: T) -> impl Rule<'t, Ahead<'t>> {
    dispatch! { next; _ if next.is(kind) => advance(),
        _ => missing(Expected::Token(kind)).to(next),
    }
}

/// A mistake, after which the rule goes on to make a node that stands for what is missing.
pub fn missing<'t>(expected: Expected) -> impl Rule<'t, ()> {
    by_hand(move |input| {
        input.stall(expected);
        Ok(())
    })
}

pub fn unexpected<'t, O>(expected: Expected) -> impl Rule<'t, O> {
    by_hand(move |input| input.unexpected(expected))
}

/// Gives up with an error at the next token.
pub fn refuse<'t, O>(error: SyntaxError) -> impl Rule<'t, O> {
    by_hand(move |input| {
        let span = input.ahead().span();
        input.refuse(error.clone(), span)
    })
}

/// Whether an optional token is there.
pub fn flag<'t>(kind: T) -> impl Rule<'t, bool> {
    by_hand(move |input| Ok((input.next_kind() == kind).then(|| input.skip()).is_some()))
}

/// An optional part that a token introduces.
pub fn after<'t, O>(kind: T, rule: impl Rule<'t, O>) -> impl Rule<'t, Option<O>> {
    by_hand(move |input| if input.parse(flag(kind))? { input.parse(&rule).map(Some) } else { Ok(None) })
}

/// A rule between an opening bracket and its closer.
pub fn enclosed<'t, O>(opener: T, rule: impl Rule<'t, O>) -> impl Rule<'t, O> {
    by_hand(move |input| {
        let first = input.parse(expect(opener))?;
        let outer = std::mem::replace(&mut input.state().opener, first.position);
        let output = input.parse(&rule);
        input.state().opener = outer;
        let (output, closer) = (output?, opener.closer().unwrap_or(T::Greater));
        if !input.parse(flag(closer))? {
            input.stall(Expected::Closer { closer, opening: first.span() });
            if first.token().partner != 0 && resume(input, first.at(first.token().partner as usize), |_| true) {
                input.parse(flag(closer))?;
            }
        }
        Ok(output)
    })
}

/// Elements up to a closing bracket, with commas between them and optionally after them.
pub fn commas<'t, O>(element: impl Rule<'t, O>) -> impl Rule<'t, Vec<O>> {
    let is_end = |next: T| next.is_closer() || matches!(next, T::Greater | T::End);
    by_hand(move |input| {
        let mut elements = Vec::new();
        while !is_end(input.next_kind()) {
            let first = input.ahead();
            match input.parse(&element) {
                Ok(element) => {
                    if elements.is_empty() {
                        elements = Vec::with_capacity(input.ahead().elements_in_sight());
                    }
                    elements.push(element);
                }
                Err(_) if !input.has_failed() => break,
                Err(_) => {}
            }
            let is_last = is_end(input.next_kind()) && !input.has_failed();
            if is_last || !(input.parse(flag(T::Comma))? || resume_elements(input, first)) {
                break;
            }
        }
        Ok(elements)
    })
}

/// Elements between brackets, with commas between them and optionally after them.
pub fn list<'t, O>(opener: T, element: impl Rule<'t, O>) -> impl Rule<'t, Vec<O>> {
    enclosed(opener, commas(element))
}

/// `()`, `(a)` or `(a, b)`, but not `(a,)`.
pub fn tuple<'t, O>(element: impl Rule<'t, O>) -> impl Rule<'t, Vec<O>> {
    by_hand(move |input| {
        let (elements, span) = input.parse(list(T::LeftParen, &element).with_span())?;
        if elements.len() == 1 && input.ahead().previous().previous().is(T::Comma) {
            input.tree().report(SyntaxError::TupleOfOne, span);
        }
        Ok(elements)
    })
}
