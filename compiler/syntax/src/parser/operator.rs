//! Operators, by precedence climbing (Pratt, "Top down operator precedence", 1973).
//!
//! In `a + b * c - d`, the loop that has `a` and meets `+` asks for an expression whose operators bind
//! tighter than `+`. It gets `b * c`, builds the sum, and goes on with `-`.

use super::attribute::attributes;
use super::combinator::*;
use super::control::{conditional, for_loop, switch, try_catch, while_loop};
use super::function::function;
use super::jsx::{element, starts_sibling};
use super::lookahead::{Ahead, Context};
use super::postfix::{Postfix, primary};
use super::recovery::note_loose_end;
use super::type_expr::type_expr;
use crate::ast::LongName;
use crate::error::{OldSyntax, SyntaxError};
use crate::surface::{ExprId, ExprKind, Ident, Sugar};
use crate::surface::{Precedence, infix_operator};
use crate::{Name, name};

pub fn expression<'t>() -> impl Rule<'t, ExprId> {
    expression_in(Context::Ordinary)
}

pub fn expression_in<'t>(context: Context) -> impl Rule<'t, ExprId> {
    tighter_than(Precedence::Lowest, context)
}

/// An expression with an optional `: type` and `:> type`, as brackets and commas allow.
pub fn annotated_expression<'t>() -> impl Rule<'t, ExprId> {
    coerced(expression().extended_by(T::Colon, type_expr(), |tree, expr, ty, span| tree.annotate(expr, Some(ty), span)))
}

pub fn coerced<'t>(expr: impl Rule<'t, ExprId>) -> impl Rule<'t, ExprId> {
    expr.extended_by(T::Coerce, type_expr(), |tree, expr, ty, span| tree.expr(ExprKind::Coerce(expr, ty), span))
}

fn tighter_than<'t>(floor: Precedence, context: Context) -> impl Rule<'t, ExprId> {
    by_hand(move |input| lone_name(input).map_or_else(|| input.nested(|input| climb(input, floor, context)), Ok))
}

/// A shortcut for the commonest expression, a name that is followed by nothing which could be part of it.
#[inline(never)]
fn lone_name(input: &mut Input) -> Option<ExprId> {
    let name = input.ahead();
    if !name.is(T::Lower) || name.token().documented {
        return None;
    }
    let after = name.next().kind();
    (after.is_closer() || after == T::Comma).then(|| {
        input.skip();
        input.tree().expr(ExprKind::Variable(LongName::local(name.name(), name.span())), name.span())
    })
}

fn climb(input: &mut Input, floor: Precedence, context: Context) -> Outcome<ExprId> {
    let start = input.position();
    let mut left = input.parse(operand(context))?;
    while let Some(operator) = Infix::at(input.ahead()).filter(|operator| operator.precedence > floor) {
        let first = input.ahead();
        if starts_sibling(first) && matches!(input.tree().exprs[left].kind, ExprKind::Sugar(Sugar::Jsx(_))) {
            input.parse(element())?;
            let span = input.span_after(start);
            input.tree().report(SyntaxError::SeveralRoots, span);
            continue;
        }
        if first.is(T::Equal) {
            input.tree().report(SyntaxError::EqualAsOperator, first.span());
        } else if first.is(T::Pipe) {
            note_loose_end(input, first);
        }
        input.deepen()?;
        input.skip_to(first.position + operator.tokens);
        let sign = Ident { name: operator.name, span: input.span_after(first.position) };
        if operator.precedence == Precedence::Ternary {
            let (then, otherwise) = input.parse(branches(context))?;
            let span = input.span_after(start);
            return Ok(input.tree().expr(ExprKind::Sugar(Sugar::Ternary { condition: left, then, otherwise }), span));
        }
        // Only `**` groups to the right.
        let right_floor = if first.is(T::Power) { Precedence::Product } else { operator.precedence };
        let right = input.parse(tighter_than(right_floor, context))?;
        let span = input.span_after(start);
        left = match first.kind() {
            T::OldPipe => input.tree().error_expr(SyntaxError::OldSyntax(OldSyntax::Pipe), sign.span),
            _ => input.tree().expr(ExprKind::Sugar(Sugar::Binary(left, sign, right)), span),
        };
    }
    Ok(left)
}

/// The `a : b` after a `?`.
fn branches<'t>(context: Context) -> impl Rule<'t, (ExprId, ExprId)> {
    expression_in(Context::TernaryBranch).then_ignore(expect(T::Colon)).then(expression_in(context))
}

struct Infix {
    name: Name,
    precedence: Precedence,
    tokens: usize,
}

impl Infix {
    fn at(next: Ahead) -> Option<Infix> {
        match next.kind() {
            T::Minus | T::MinusDot | T::Less | T::Percent if starts_statement(next) => None,
            T::Greater => Some(Infix::at_greater(next)),
            kind => infix_operator(kind).map(|(name, precedence)| Infix { name, precedence, tokens: 1 }),
        }
    }

    /// Joins the tokens of `>=`, `>>` and `>>>`.
    fn at_greater(greater: Ahead) -> Infix {
        let joined = |token: Ahead| token.touches_previous().then_some(token.kind());
        let (name, tokens) = match (joined(greater.next()), joined(greater.next().next())) {
            (Some(T::Greater), Some(T::Greater)) => (name!(">>>"), 3),
            (Some(T::Greater), _) => (name!(">>"), 2),
            (Some(T::Equal), _) => (name!(">="), 2),
            _ => (name!(">"), 1),
        };
        Infix { name, precedence: Precedence::of(name), tokens }
    }
}

/// At the start of a line, `-x`, `<div>` and `%raw` begin something new, while `- x` continues the line above.
fn starts_statement(sign: Ahead) -> bool {
    sign.starts_line() && sign.next().touches_previous()
}

fn operand<'t>(context: Context) -> impl Rule<'t, ExprId> {
    by_hand(move |input| {
        let attributes = if input.ahead().is_attributed() { Some(input.parse(attributes())?) } else { None };
        let expr = input.parse(bare_operand(context))?;
        Ok(attributes.map_or(expr, |attributes| input.tree().attach(attributes, expr)))
    })
}

fn bare_operand<'t>(context: Context) -> impl Rule<'t, ExprId> {
    dispatch! { next;
        T::Lower | T::Underscore | T::LeftParen if next.starts_function(context) => function(context),
        T::If => conditional(),
        T::Switch => switch(),
        T::Try => try_catch(),
        T::For => for_loop(),
        T::While => while_loop(),
        T::Assert => advance().ignore_then(expression_in(context)).expr(ExprKind::Assert),
        T::Await => advance().ignore_then(tighter_than(Precedence::Power, context)).expr(ExprKind::Await),
        _ => unary(),
    }
}

fn unary<'t>() -> impl Rule<'t, ExprId> {
    dispatch! {
        T::Minus | T::MinusDot | T::Plus | T::PlusDot | T::BitNot | T::Bang => {
            advance().then(nested(unary())).sugar(|(sign, operand)| Sugar::Unary(sign.ident(), operand))
        },
        _ => primary(Postfix::All),
    }
}
