//! Functions: `x => body` and `async (type a, x: a, ~y=1): result => body`.

use super::attribute::attributes;
use super::combinator::*;
use super::lookahead::Context;
use super::name::lower;
use super::operator::{annotated_expression, expression_in};
use super::pattern::{annotated_pattern, pattern};
use super::type_expr::{abstract_types, type_before_arrow, type_expr};
use crate::error::{NameOf, SyntaxError};
use crate::surface::*;

pub fn function<'t>(context: Context) -> impl Rule<'t, ExprId> {
    let is_async = when(|next| !next.next().is(T::Arrow)).ignore_then(word("async")).or_not();
    let result = after(T::Colon, type_before_arrow());
    group((is_async, parameters(), result, expect(T::Arrow), expression_in(context))).build(
        |tree, (is_async, parameters, result, _, body), span| {
            let body_span = tree.exprs[body].span;
            let body = tree.annotate(body, result, body_span);
            let function = Function { abstract_types: Box::default(), parameters, body, is_async: is_async.is_some() };
            tree.expr(ExprKind::Function(Box::new(function)), span)
        },
    )
}

/// A dot before a parameter is left over from curried mode, and means nothing.
fn parameters<'t>() -> impl Rule<'t, Box<[Parameter]>> {
    let several = || flag(T::Dot).ignore_then(commas(flag(T::Dot).ignore_then(parameter())));
    dispatch! {
        T::LeftParen => enclosed(T::LeftParen, several()).build(|tree, parameters, span| {
            if !parameters.is_empty() {
                return parameters.into();
            }
            let unit = tree.unit_pattern(span);
            [tree.parameter(unit)].into()
        }),
        _ => pattern().build(|tree, only, _| [tree.parameter(only)].into()),
    }
}

fn parameter<'t>() -> impl Rule<'t, Parameter> {
    let target = dispatch! { next;
        T::Tilde => labelled().map(|(name, pattern)| (Some(name), pattern)),
        T::Type if !next.next().is(T::Colon) => {
            abstract_types().pattern(|names| PatternKind::Sugar(PatternSugar::Types(names.into()))).map(|types| (None, types))
        },
        _ => annotated_pattern().map(|pattern| (None, pattern)),
    };
    let default = after(T::Equal, token(T::Question).to(None).or(annotated_expression().map(Some)));
    group((attributes(), target, default)).build(|tree, (attributes, (name, pattern), default), span| {
        let label = match (name, default) {
            (Some(name), Some(_)) => Label::Optional(name.name),
            (Some(name), None) => Label::Named(name.name),
            (None, Some(_)) => {
                tree.report(SyntaxError::DefaultWithoutLabel, span);
                return tree.parameter(pattern);
            }
            (None, None) => Label::Positional,
        };
        let label_span = name.map_or(Span::default(), |name| name.span);
        Parameter { label, label_span, pattern, default: default.flatten(), attributes, span }
    })
}

/// `~name`, `~name: type` or `~name as pattern`
fn labelled<'t>() -> impl Rule<'t, (Ident, PatternId)> {
    let name = advance().ignore_then(lower(NameOf::Label)).with_span();
    group((name, after(T::As, pattern()), after(T::Colon, type_expr()))).build(
        |tree, ((name, with_tilde), alias, ty), span| {
            let pattern = alias.unwrap_or_else(|| tree.pattern(PatternKind::Variable(name.name), with_tilde));
            (name, tree.annotate_pattern(pattern, ty, span))
        },
    )
}
