//! `if`, `switch`, `try` and the loops.

use super::block::{block, statements};
use super::combinator::*;
use super::lookahead::Context;
use super::operator::{expression, expression_in};
use super::pattern::pattern;
use super::recovery::resume;
use crate::ast::{Case, ExprId, ExprKind, For};
use crate::error::{Expected, SyntaxError};

fn condition<'t>() -> impl Rule<'t, ExprId> {
    expression_in(Context::Condition)
}

pub fn conditional<'t>() -> impl Rule<'t, ExprId> {
    let test = dispatch! {
        T::Let => refuse(SyntaxError::IfLet),
        _ => condition(),
    };
    let otherwise = dispatch! {
        T::If => nested(conditional()),
        _ => block(),
    };
    advance()
        .ignore_then(group((test, block(), after(T::Else, otherwise))))
        .expr(|(condition, then, otherwise)| ExprKind::If { condition, then, otherwise })
}

pub fn switch<'t>() -> impl Rule<'t, ExprId> {
    advance().ignore_then(condition()).then(cases()).expr(|(subject, cases)| ExprKind::Switch(subject, cases))
}

pub fn try_catch<'t>() -> impl Rule<'t, ExprId> {
    let catch = word("catch").ignored().or(missing(Expected::Catch));
    advance().ignore_then(condition()).then_ignore(catch).then(cases()).expr(|(body, cases)| ExprKind::Try(body, cases))
}

/// `{ | pattern if guard => statements … }`
fn cases<'t>() -> impl Rule<'t, Box<[Case]>> {
    let guard = token(T::If).or(token(T::When)).ignore_then(condition()).or_not();
    let bar = token(T::Bar).ignored().or(missing(Expected::Case));
    let case = group((bar, pattern(), guard, expect(T::Arrow), statements()))
        .build(|_, (_, pattern, guard, _, body), span| Case { pattern, guard, body, span });
    let cases = by_hand(move |input| {
        let mut cases = Vec::new();
        loop {
            let first = input.ahead();
            cases.extend(input.parse(&case).ok());
            if input.has_failed() {
                resume(input, first, |next| next.is(T::Bar) && next.starts_line() && next.position > first.position);
            }
            if !input.ahead().is(T::Bar) {
                return if cases.is_empty() { input.unexpected(Expected::Case) } else { Ok(cases.into()) };
            }
        }
    });
    enclosed(T::LeftBrace, cases)
}

pub fn while_loop<'t>() -> impl Rule<'t, ExprId> {
    advance().ignore_then(condition()).then(block()).expr(|(condition, body)| ExprKind::While(condition, body))
}

/// `for index in start to end {…}`, with optional parentheses around the range.
pub fn for_loop<'t>() -> impl Rule<'t, ExprId> {
    let range = || {
        let upwards = word("to").to(true).or(word("downto").to(false)).or(missing(Expected::Direction).to(true));
        group((pattern(), expect(T::In), expression(), upwards, condition()))
    };
    let head = dispatch! { next;
        T::LeftParen if next.over().is(T::LeftBrace) => enclosed(T::LeftParen, range()),
        _ => range(),
    };
    advance().ignore_then(head).then(block()).expr(|((index, _, start, upwards, end), body)| {
        ExprKind::For(Box::new(For { index, start, end, upwards, body }))
    })
}
