//! Literals and templates.

use super::block::statements;
use super::combinator::*;
use super::lookahead::Ahead;
use super::state::Builder;
use crate::ast::{ExprId, ExprKind, Literal, Template, Text};
use crate::error::{Expected, SyntaxError};
use crate::escape::{self, InvalidEscape};
use crate::number;

/// The text of a token without the quotes, backticks, `${` or `}` around it.
fn body(token: Ahead<'_>) -> &str {
    let closing = if matches!(token.kind(), T::TemplateHead | T::TemplateMiddle) { "${".len() } else { 1 };
    token.source().get(1..token.source().len().saturating_sub(closing)).unwrap_or_default()
}

fn report_escape(tree: &mut Builder, token: Ahead, escape: InvalidEscape) {
    let start = token.span().start + 1;
    tree.object(SyntaxError::InvalidEscape, Span::new(start + escape.start as u32, start + escape.end as u32));
}

pub fn string<'t>() -> impl Rule<'t, Text> {
    token(T::String).or(unexpected(Expected::String)).build(|tree, token, _| {
        escape::string(body(token)).unwrap_or_else(|escape| {
            report_escape(tree, token, escape);
            Text::new(token.source())
        })
    })
}

fn character<'t>() -> impl Rule<'t, Literal> {
    advance().build(|tree, token, _| {
        Literal::Char(escape::character(body(token)).unwrap_or_else(|escape| {
            report_escape(tree, token, escape);
            0
        }))
    })
}

fn number<'t>() -> impl Rule<'t, Literal> {
    by_hand(|input| {
        let token = input.parse(advance())?;
        let literal = match number::number(token.source()) {
            Ok(literal) => literal,
            Err(error) => {
                match number::is_well_formed(token.source()) {
                    true => input.tree().object(error, token.span()),
                    false => input.tree().report(error, token.span()),
                }
                Literal::Int(0)
            }
        };
        if let Literal::Int(value) = literal
            && number::overflows(token.source(), token.previous().is(T::Minus))
        {
            input.tree().object(SyntaxError::IntegerWraps(value), token.span());
        }
        Ok(literal)
    })
}

pub fn literal<'t>() -> impl Rule<'t, Literal> {
    dispatch! {
        T::Number => number(),
        T::String => string().map(Literal::String),
        T::Char => character(),
        T::True | T::False => advance().map(|token| Literal::Bool(token.is(T::True))),
        _ => unexpected(Expected::Constant),
    }
}

/// A literal in a pattern, where a sign is part of it.
pub fn pattern_literal<'t>() -> impl Rule<'t, Literal> {
    dispatch! { next;
        T::Plus | T::PlusDot if next.next().is(T::Number) => advance().ignore_then(number()),
        T::Minus | T::MinusDot if next.next().is(T::Number) => {
            advance().ignore_then(number()).map(|literal| number::negated(&literal).unwrap_or(literal))
        },
        T::Template => template_text(false).map(|text| Literal::String(Text::new(text.value()))),
        T::TemplateHead => refuse(SyntaxError::InterpolationInPattern),
        _ => literal(),
    }
}

/// A tag function sees the raw text, so only an untagged template needs valid escapes.
fn template_text<'t>(tagged: bool) -> impl Rule<'t, Text> {
    advance().build(move |tree, token, _| {
        let (text, invalid) = escape::template(body(token));
        if let Some(escape) = invalid.filter(|_| !tagged) {
            report_escape(tree, token, escape);
        }
        text
    })
}

/// `` `a${b}c` ``, after its tag if it has one.
pub fn template<'t>(tag: Option<ExprId>) -> impl Rule<'t, ExprKind> {
    let text = move || template_text(tag.is_some()).with_span();
    let next_text = dispatch! {
        T::TemplateMiddle | T::TemplateTail => text(),
        _ => unexpected(Expected::EndOfHole),
    };
    let hole = when(|next| matches!(next.previous().kind(), T::TemplateHead | T::TemplateMiddle))
        .ignore_then(statements())
        .then(next_text);
    text().then(hole.repeated().collect::<Vec<_>>()).map(move |(first, rest)| {
        let texts = || [&first].into_iter().chain(rest.iter().map(|(_, text)| text));
        ExprKind::Template(Box::new(Template {
            tag,
            texts: texts().map(|(text, _)| text.clone()).collect(),
            holes: rest.iter().map(|(hole, _)| *hole).collect(),
            spans: texts().map(|(_, span)| *span).collect(),
        }))
    })
}
