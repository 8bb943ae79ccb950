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
use crate::error::{OldSyntax, SyntaxError};
use crate::surface::{ExprId, ExprKind, Ident, Sugar};
use crate::{Name, name};

/// From loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Lowest,
    Ternary,
    Assignment,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Comparison,
    Shift,
    Sum,
    Product,
    Power,
    Pipe,
}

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
    by_hand(move |input| input.nested(|input| climb(input, floor, context)))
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
        use Precedence::*;
        let (name, precedence) = match next.kind() {
            T::Minus | T::MinusDot | T::Less | T::Percent if starts_statement(next) => return None,
            T::Greater => return Some(Infix::at_greater(next)),
            T::Question => (name!("?"), Ternary),
            T::Assign => (name!(":="), Assignment),
            T::LogicalOr => (name!("||"), Or),
            T::LogicalAnd => (name!("&&"), And),
            T::BitOr => (name!("|||"), BitOr),
            T::BitXor => (name!("^^^"), BitXor),
            T::BitAnd => (name!("&&&"), BitAnd),
            T::EqualEqual | T::Equal => (name!("=="), Comparison),
            T::NotEqual => (name!("!="), Comparison),
            T::Same => (name!("==="), Comparison),
            T::NotSame => (name!("!=="), Comparison),
            T::Less => (name!("<"), Comparison),
            T::LessEqual => (name!("<="), Comparison),
            T::OldPipe => (name!("|>"), Comparison),
            T::ShiftLeft => (name!("<<"), Shift),
            T::Plus => (name!("+"), Sum),
            T::PlusDot => (name!("+."), Sum),
            T::Minus => (name!("-"), Sum),
            T::MinusDot => (name!("-."), Sum),
            T::Concat => (name!("++"), Sum),
            T::Star => (name!("*"), Product),
            T::StarDot => (name!("*."), Product),
            T::Slash => (name!("/"), Product),
            T::SlashDot => (name!("/."), Product),
            T::Percent => (name!("%"), Product),
            T::Power => (name!("**"), Power),
            T::Pipe => (name!("->"), Pipe),
            _ => return None,
        };
        Some(Infix { name, precedence, tokens: 1 })
    }

    /// Joins the tokens of `>=`, `>>` and `>>>`.
    fn at_greater(greater: Ahead) -> Infix {
        let joined = |token: Ahead| token.touches_previous().then_some(token.kind());
        let (name, precedence, tokens) = match (joined(greater.next()), joined(greater.next().next())) {
            (Some(T::Greater), Some(T::Greater)) => (name!(">>>"), Precedence::Shift, 3),
            (Some(T::Greater), _) => (name!(">>"), Precedence::Shift, 2),
            (Some(T::Equal), _) => (name!(">="), Precedence::Comparison, 2),
            _ => (name!(">"), Precedence::Comparison, 1),
        };
        Infix { name, precedence, tokens }
    }
}

/// At the start of a line, `-x`, `<div>` and `%raw` begin something new, while `- x` continues the line above.
fn starts_statement(sign: Ahead) -> bool {
    sign.starts_line() && sign.next().touches_previous()
}

fn operand<'t>(context: Context) -> impl Rule<'t, ExprId> {
    by_hand(move |input| {
        let attributes = input.parse(attributes())?;
        let expr = input.parse(bare_operand(context))?;
        Ok(input.tree().attach(attributes, expr))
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
