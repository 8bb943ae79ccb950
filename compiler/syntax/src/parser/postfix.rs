//! What can follow an atom: fields, calls, indexes and templates.
//!
//! All but a field must start on the line where the atom ends. Otherwise they start a new statement.

use super::atom::atom;
use super::combinator::*;
use super::literal::template;
use super::name::{lower, path, property_name};
use super::operator::{annotated_expression, expression};
use super::recovery::note_loose_end;
use super::type_expr::type_expr;
use crate::error::{Collection, NameOf, SyntaxError};
use crate::surface::{Argument, Call, CallStyle, ExprId, ExprKind, Label, Sugar};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Postfix {
    All,
    /// Between JSX tags, `a (b)` is two children.
    FieldsOnly,
}

pub fn primary<'t>(allowed: Postfix) -> impl Rule<'t, ExprId> {
    by_hand(move |input| {
        let start = input.position();
        let mut expr = input.parse(atom())?;
        loop {
            let next = input.ahead();
            let kind = match next.kind() {
                T::Dot => {
                    note_loose_end(input, next);
                    input.parse(field(expr))?
                }
                _ if next.starts_line() || allowed == Postfix::FieldsOnly => return Ok(expr),
                T::LeftParen => input.parse(call(expr))?,
                T::LeftBracket if next.next().is(T::String) => input.parse(property(expr))?,
                T::LeftBracket => input.parse(index(expr))?,
                T::Template | T::TemplateHead => input.parse(tagged_template(expr))?,
                _ => return Ok(expr),
            };
            input.deepen()?;
            let span = input.span_after(start);
            expr = input.tree().expr(kind, span);
        }
    })
}

fn assigned_value<'t>() -> impl Rule<'t, Option<ExprId>> {
    after(T::Equal, expression())
}

/// `.name` or `.name = value`
fn field<'t>(record: ExprId) -> impl Rule<'t, ExprKind> {
    advance().ignore_then(path(lower(NameOf::Field))).then(assigned_value()).map(move |(name, value)| match value {
        Some(value) => ExprKind::SetField(record, name, value),
        None => ExprKind::Field(record, name),
    })
}

/// `["name"]` or `["name"] = value`
fn property<'t>(object: ExprId) -> impl Rule<'t, ExprKind> {
    enclosed(T::LeftBracket, property_name()).then(assigned_value()).map(move |(name, value)| match value {
        Some(value) => ExprKind::SetProperty(object, name, value),
        None => ExprKind::Property(object, name),
    })
}

/// `[index]` or `[index] = value`
fn index<'t>(array: ExprId) -> impl Rule<'t, ExprKind> {
    enclosed(T::LeftBracket, annotated_expression())
        .with_span()
        .then(assigned_value())
        .map(move |((index, brackets), assigned)| ExprKind::Sugar(Sugar::Index { array, index, brackets, assigned }))
}

fn tagged_template<'t>(tag: ExprId) -> impl Rule<'t, ExprKind> {
    template(Some(tag)).build(move |tree, template, _| {
        if !matches!(tree.ast.exprs[tag].kind, ExprKind::Variable(_)) {
            let span = tree.exprs[tag].span;
            tree.report(SyntaxError::TemplateTagNotAName, span);
        }
        template
    })
}

/// `(a, ~b, ~c=?d, _, ...)`. A dot before an argument is left over from curried mode, and means nothing.
fn call<'t>(callee: ExprId) -> impl Rule<'t, ExprKind> {
    let argument = when(|next| !next.is(T::Spread)).then(flag(T::Dot)).ignore_then(argument());
    let partial = dispatch! { next;
        T::Spread if next.previous().is(T::Comma) && next.next().is(T::RightParen) => advance().to(CallStyle::Partial),
        T::Spread => refuse(SyntaxError::MisplacedSpread(Collection::Arguments)),
        _ => empty().to(CallStyle::Plain),
    };
    enclosed(T::LeftParen, flag(T::Dot).ignore_then(commas(argument)).then(partial)).build(
        move |tree, (given, style), span| {
            let arguments = if given.is_empty() {
                let unit = tree.unit(span);
                [tree.argument(unit)].into()
            } else {
                given.into()
            };
            ExprKind::Call(Call { callee, arguments, style })
        },
    )
}

fn argument<'t>() -> impl Rule<'t, Argument> {
    let labelled_value = dispatch! {
        T::Tilde => labelled(),
        _ => argument_value().map(|value| (Label::Positional, Span::default(), value)),
    };
    labelled_value.build(|_, (label, label_span, value), span| Argument { label, label_span, value, span })
}

/// An expression, or the placeholder `_`.
fn argument_value<'t>() -> impl Rule<'t, ExprId> {
    dispatch! { next;
        T::Underscore if !next.next().is(T::Arrow) => advance().sugar(|_| Sugar::Placeholder),
        _ => annotated_expression(),
    }
}

/// `~a=value` and `~a=?value`, or `~a`, `~a?` and `~a: type`, which pass the variable `a`.
fn labelled<'t>() -> impl Rule<'t, (Label, Span, ExprId)> {
    let passed = dispatch! {
        T::Equal => advance().ignore_then(flag(T::Question)).then(argument_value()).map(|(optional, value)| (optional, Some(value), None)),
        T::Colon => advance().ignore_then(type_expr()).map(|ty| (false, None, Some(ty))),
        _ => flag(T::Question).map(|optional| (optional, None, None)),
    };
    advance().ignore_then(lower(NameOf::Label)).then(passed).build(|tree, (name, (optional, value, ty)), span| {
        let value = value.unwrap_or_else(|| tree.variable(name.name, name.span));
        let label = if optional { Label::Optional(name.name) } else { Label::Named(name.name) };
        (label, name.span, tree.annotate(value, ty, span))
    })
}
