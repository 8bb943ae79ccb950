//! Functions: `x => body` and `async (type a, x: a, ~y=1): result => body`.

use super::attribute::attributes;
use super::combinator::*;
use super::lookahead::Context;
use super::name::lower;
use super::operator::{annotated_expression, expression_in};
use super::pattern::{annotated_pattern, pattern};
use super::type_expr::{abstract_types, type_before_arrow, type_expr};
use crate::ast::{ExprId, ExprKind, Function, Ident, Label, Parameter, PatternId, PatternKind};
use crate::error::{NameOf, SyntaxError};

/// What stands between a function's parentheses.
#[derive(Default)]
struct Parameters {
    types: Vec<Ident>,
    values: Vec<Parameter>,
}

enum Member {
    Types(Vec<Ident>),
    Value(Parameter),
}

pub fn function<'t>(context: Context) -> impl Rule<'t, ExprId> {
    let is_async = when(|next| !next.next().is(T::Arrow)).ignore_then(word("async")).or_not();
    let result = after(T::Colon, type_before_arrow());
    group((is_async, parameters(), result, expect(T::Arrow), expression_in(context))).build(
        |tree, (is_async, Parameters { types, values }, result, _, body), span| {
            let body = tree.annotate(body, result, tree.ast.exprs[body].span);
            let function = Function {
                abstract_types: types.into(),
                parameters: values.into(),
                body,
                is_async: is_async.is_some(),
            };
            tree.expr(ExprKind::Function(Box::new(function)), span)
        },
    )
}

/// A dot before a parameter is left over from curried mode, and means nothing.
fn parameters<'t>() -> impl Rule<'t, Parameters> {
    let members = || flag(T::Dot).ignore_then(commas(flag(T::Dot).ignore_then(member())));
    dispatch! {
        T::LeftParen => enclosed(T::LeftParen, members()).build(|tree, members, span| {
            let mut parameters = Parameters { types: Vec::new(), values: Vec::with_capacity(members.len()) };
            for member in members {
                match member {
                    Member::Types(names) => parameters.types.extend(names),
                    Member::Value(parameter) => parameters.values.push(parameter),
                }
            }
            if parameters.values.is_empty() {
                let unit = tree.tuple_pattern(Vec::new(), span);
                parameters.values.push(tree.parameter(unit));
            }
            parameters
        }),
        _ => pattern().build(|tree, only, _| Parameters { types: Vec::new(), values: vec![tree.parameter(only)] }),
    }
}

fn member<'t>() -> impl Rule<'t, Member> {
    dispatch! { next;
        _ if next.over_attributes().is(T::Type) && !next.next().is(T::Colon) => {
            attributes().ignore_then(abstract_types()).map(Member::Types)
        },
        _ => parameter().map(Member::Value),
    }
}

fn parameter<'t>() -> impl Rule<'t, Parameter> {
    let target = dispatch! {
        T::Tilde => labelled().map(|(name, pattern)| (Some(name.name), pattern)),
        _ => annotated_pattern().map(|pattern| (None, pattern)),
    };
    let default = after(T::Equal, token(T::Question).to(None).or(annotated_expression().map(Some)));
    group((attributes(), target, default)).build(|tree, (attributes, (name, pattern), default), span| {
        let label = match (name, default) {
            (Some(name), Some(_)) => Label::Optional(name),
            (Some(name), None) => Label::Named(name),
            (None, Some(_)) => {
                tree.report(SyntaxError::DefaultWithoutLabel, span);
                return tree.parameter(pattern);
            }
            (None, None) => Label::Positional,
        };
        Parameter { label, pattern, default: default.flatten(), attributes, span }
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
