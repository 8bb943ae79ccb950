//! What can follow an atom: fields, calls, indexes and templates.
//!
//! All but a field must start on the line where the atom ends. Otherwise they start a new statement.

use super::atom::atom;
use super::combinator::*;
use super::literal::template;
use super::name::{lower, path, property_name};
use super::operator::{annotated_expression, expression};
use super::type_expr::type_expr;
use crate::ast::{Argument, ExprId, ExprKind, Label};
use crate::error::{Collection, NameOf, SyntaxError};
use crate::expand::Arguments;
use crate::name;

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
                T::Dot => input.parse(field(expr))?,
                _ if next.starts_line() || allowed == Postfix::FieldsOnly => return Ok(expr),
                T::LeftParen => {
                    let arguments = input.parse(arguments())?;
                    let span = input.span_after(start);
                    input.tree().call_with_placeholders(expr, arguments, span)
                }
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
        .build(move |tree, ((index, brackets), value), _| tree.index(array, index, value, brackets))
}

fn tagged_template<'t>(tag: ExprId) -> impl Rule<'t, ExprKind> {
    template(Some(tag)).build(move |tree, template, _| {
        if !matches!(tree.ast.exprs[tag].kind, ExprKind::Variable(_)) {
            tree.report(SyntaxError::TemplateTagNotAName, tree.ast.exprs[tag].span);
        }
        template
    })
}

/// `(a, ~b, ~c=?d, _, ...)`. A dot before an argument is left over from curried mode, and means nothing.
fn arguments<'t>() -> impl Rule<'t, Arguments> {
    let argument = when(|next| !next.is(T::Spread)).then(flag(T::Dot)).ignore_then(argument());
    let partial = dispatch! { next;
        T::Spread if next.previous().is(T::Comma) && next.next().is(T::RightParen) => advance().to(true),
        T::Spread => refuse(SyntaxError::MisplacedSpread(Collection::Arguments)),
        _ => empty().to(false),
    };
    enclosed(T::LeftParen, flag(T::Dot).ignore_then(commas(argument)).then(partial))
        .build(|_, (given, partial), span| Arguments { given, partial, span })
}

fn argument<'t>() -> impl Rule<'t, Argument> {
    let labelled_value = dispatch! {
        T::Tilde => labelled(),
        _ => argument_value().map(|value| (Label::Positional, value)),
    };
    labelled_value.build(|_, (label, value), span| Argument { label, value, span })
}

/// An expression, or the placeholder `_`.
fn argument_value<'t>() -> impl Rule<'t, ExprId> {
    dispatch! { next;
        T::Underscore if !next.next().is(T::Arrow) => advance().build(|tree, _, span| tree.variable(name!("_"), span)),
        _ => annotated_expression(),
    }
}

/// `~a=value` and `~a=?value`, or `~a`, `~a?` and `~a: type`, which pass the variable `a`.
fn labelled<'t>() -> impl Rule<'t, (Label, ExprId)> {
    let passed = dispatch! {
        T::Equal => advance().ignore_then(flag(T::Question)).then(argument_value()).map(|(optional, value)| (optional, Some(value), None)),
        T::Colon => advance().ignore_then(type_expr()).map(|ty| (false, None, Some(ty))),
        _ => flag(T::Question).map(|optional| (optional, None, None)),
    };
    advance().ignore_then(lower(NameOf::Label)).then(passed).build(|tree, (name, (optional, value, ty)), span| {
        let value = value.unwrap_or_else(|| tree.variable(name.name, name.span));
        let label = if optional { Label::Optional(name.name) } else { Label::Named(name.name) };
        (label, tree.annotate(value, ty, span))
    })
}
