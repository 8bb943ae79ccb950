//! Attributes, `@name(payload)`, and extensions, `%name(payload)`.

use super::block::statements;
use super::combinator::*;
use super::literal::string;
use super::lookahead::Ahead;
use super::name::{dotted_name, lower};
use super::operator::expression;
use super::type_expr::type_expr;
use crate::ast::{Attribute, Attributes, ExprId, ExprKind, Payload, Text};
use crate::error::{Expected, NameOf, SyntaxError};
use crate::expand::Builder;
use crate::{Name, escape};

/// What may stand before a declaration.
#[derive(Clone, Default)]
pub struct Preamble {
    pub attributes: Attributes,
    pub doc: Option<Span>,
}

pub fn attributes<'t>() -> impl Rule<'t, Attributes> {
    dispatch! {
        T::At => by_hand(|input| {
            let (attributes, span) = input.parse(attribute(T::At).repeated().at_least(1).collect::<Vec<_>>().with_span())?;
            match input.ahead().kind() {
                T::RightBrace | T::End => input.refuse(SyntaxError::DanglingAttribute, span),
                _ => Ok(attributes.into()),
            }
        }),
        _ => empty().map(|()| Attributes::default()),
    }
}

pub fn preamble<'t>() -> impl Rule<'t, Preamble> {
    attributes().map_with(|attributes, extra| {
        let tokens = extra.span().into_range();
        Preamble { attributes, doc: extra.state().doc(tokens) }
    })
}

/// `@name` or `@@name`, with its payload.
pub fn attribute<'t>(sigil: T) -> impl Rule<'t, Attribute> {
    token(sigil).ignore_then(dotted_name()).then(payload()).build(|_, (name, payload), span| Attribute {
        name,
        payload,
        span,
    })
}

fn payload<'t>() -> impl Rule<'t, Payload> {
    dispatch! { next;
           _ if !next.starts_payload() => empty().to(Payload::Empty),
           _ if next.next().is(T::RightParen) => skipped_group().to(Payload::Empty),
           _ if next.next().is(T::Colon) && !is_for_other_tools(next.next().next()) => {
    enclosed(T::LeftParen, advance().ignore_then(type_expr())).map(Payload::Type) },
           _ if is_for_other_tools(next.next()) => skipped_group().to(Payload::Other),
           _ => enclosed(T::LeftParen, inert_expression()).map(Payload::Expr),
       }
}

/// Whether a payload is a signature, a pattern or declarations.
fn is_for_other_tools(first: Ahead) -> bool {
    match first.over_attributes().kind() {
        T::Colon | T::Question => true,
        T::Module => first.over_attributes().starts_module_declaration(),
        kind => kind.starts_declaration(),
    }
}

fn skipped_group<'t>() -> impl Rule<'t, ()> {
    let contents = by_hand(|input| {
        let partner = input.ahead().previous().token().partner;
        input.skip_to(partner as usize);
        Ok(())
    });
    enclosed(T::LeftParen, contents)
}

/// An expression that is never compiled, and so may use extensions that only other tools know.
fn inert_expression<'t>() -> impl Rule<'t, ExprId> {
    by_hand(|input| {
        let known = input.tree().problems.len();
        let expr = input.parse(statements())?;
        if input.state().failure.is_none() {
            input.tree().problems.truncate(known);
        }
        Ok(expr)
    })
}

/// `%raw(…)` or another extension that stands for an expression.
pub fn extension<'t>() -> impl Rule<'t, ExprId> {
    let extension = dispatch! { next;
        _ if names(next, "raw") || names(next, "ffi") => javascript_extension().map(ExprKind::Raw),
        _ if names(next, "re") => javascript_extension().build(|tree, source, span| tree.regex(source, span)),
        _ if names(next, "debugger") => extension_name().map(|_| ExprKind::Debugger),
        _ if names(next, "todo") => extension_name().ignore_then(reason()).map(ExprKind::Todo),
        _ if names(next, "obj") => {
            extension_name().ignore_then(enclosed(T::LeftParen, expression())).build(|tree, record, _| tree.object_of(record))
        },
        _ if names(next, "external") => {
            extension_name().ignore_then(enclosed(T::LeftParen, lower(NameOf::Value))).build(Builder::optional_global)
        },
        _ => unknown_extension().map(|()| ExprKind::Error),
    };
    extension.expr(|kind| kind)
}

/// At `%` or `%%`: whether the extension has this name.
pub fn names(sigil: Ahead, name: &str) -> bool {
    sigil.next().source() == name && !sigil.next().next().is(T::Dot)
}

pub fn extension_name<'t>() -> impl Rule<'t, Name> {
    advance().ignore_then(dotted_name())
}

fn reason<'t>() -> impl Rule<'t, Option<Text>> {
    let text = token(T::Template).map(|token| escape::template(token.source().trim_matches('`')).0.value);
    when(Ahead::starts_payload)
        .ignore_then(enclosed(
            T::LeftParen,
            when(|next| !next.is(T::RightParen)).ignore_then(text.map(Text::new).or(string())).or_not(),
        ))
        .or_not()
        .map(Option::flatten)
}

/// An extension whose payload is JavaScript in a string.
pub fn javascript_extension<'t>() -> impl Rule<'t, Name> {
    extension_name().ignore_then(enclosed(T::LeftParen, javascript().then_ignore(flag(T::Semicolon))))
}

fn javascript<'t>() -> impl Rule<'t, Name> {
    nested(dispatch! { next;
        T::String | T::Template => advance().map(|token| escape::embedded_javascript(token.source())),
        T::Lower if next.is_word("json") => advance().ignore_then(javascript()),
        T::LeftParen | T::LeftBrace => enclosed(next.kind(), javascript()),
        _ => unexpected(Expected::JavaScript),
    })
}

/// Reports an extension, and skips its payload.
pub fn unknown_extension<'t>() -> impl Rule<'t, ()> {
    extension_name()
        .build(|tree, name, span| tree.report(SyntaxError::UnknownExtension(name), span))
        .then(when(Ahead::starts_payload).ignore_then(skipped_group()).or_not())
        .map(drop)
}
