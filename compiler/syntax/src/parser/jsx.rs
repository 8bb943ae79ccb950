//! JSX elements: `<Tag a b=c ?d {...e}> children </Tag>`, `<tag />` and `<> children </>`.

use super::combinator::*;
use super::lookahead::Ahead;
use super::name::{lower, path, upper};
use super::operator::annotated_expression;
use super::postfix::{Postfix, primary};
use crate::Name;
use crate::error::{Collection, Expected, NameOf, SyntaxError};
use crate::surface::*;

pub fn element<'t>() -> impl Rule<'t, ExprId> {
    nested(by_hand(|input| {
        let start = input.position();
        let (tag, opening) = input.parse(advance().ignore_then(tag().with_span()))?;
        let tag = tag.map(|tag| input.tree().expr(tag, opening));
        let props = input.parse(props())?.into();
        let (opening_end, children, closing) = match input.ahead().kind() {
            T::Slash => (input.parse(advance().then(expect(T::Greater)).with_span())?.1, Box::default(), None),
            T::Greater => {
                input.parse(group((advance().map(Ahead::span), children(), closing_tag(opening).map(Some))))?
            }
            _ => return input.unexpected(Expected::Prop),
        };
        let (element, span) = (JsxElement { tag, props, opening_end, children, closing }, input.span_after(start));
        Ok(input.tree().expr(ExprKind::Sugar(Sugar::Jsx(Box::new(element))), span))
    }))
}

fn tag<'t>() -> impl Rule<'t, Option<ExprKind>> {
    dispatch! { next;
        T::Greater => empty().map(|()| None),
        T::Upper if next.over_modules().is(T::Upper) => {
            path(upper(NameOf::Module)).map(|module| Some(ExprKind::Construct(module, Box::default())))
        },
        T::Upper => path(lower(NameOf::Value)).map(|value| Some(ExprKind::Variable(value))),
        _ => hyphenated(NameOf::Element).map(|tag| Some(ExprKind::Variable(LongName::local(tag.name, tag.span)))),
    }
}

/// `name` or `name-with-hyphens`
fn hyphenated<'t>(role: NameOf) -> impl Rule<'t, Ident> {
    let joins = |next: Ahead| {
        let part = next.next();
        next.is(T::Minus)
            && next.touches_previous()
            && part.touches_previous()
            && (part.is_any_word() || part.is(T::Number))
    };
    let last_part = when(joins).then(advance()).ignore_then(advance());
    lower(role).map(|first| (first, None)).foldl(last_part.repeated(), |(first, _), last| (first, Some(last))).map(
        |(first, last): (Ident, Option<Ahead>)| match last {
            Some(last) => {
                let span = first.span.to(last.span());
                Ident { name: Name::new(&last.file.text[span.range()]), span }
            }
            None => first,
        },
    )
}

fn props<'t>() -> impl Rule<'t, Vec<JsxProp>> {
    let prop = dispatch! {
        T::LeftBrace => enclosed(T::LeftBrace, expect(T::Spread).ignore_then(annotated_expression()))
            .build(|_, value, span| JsxProp::Spread(value, span)),
        _ => named_prop().map(JsxProp::Named),
    };
    let at_prop =
        |next: Ahead| matches!(next.kind(), T::LeftBrace | T::Question) || next.is_any_word() && !next.is(T::Let);
    when(at_prop).ignore_then(prop).repeated().collect()
}

/// `a=value` and `a=?value`, or `a` and `?a`, which pass the variable `a`.
fn named_prop<'t>() -> impl Rule<'t, RecordField> {
    let value = after(T::Equal, flag(T::Question).then(primary(Postfix::All)));
    group((flag(T::Question), hyphenated(NameOf::Prop), value)).build(|tree, (marked, name, value), span| {
        let (optional, value) = value.unwrap_or_else(|| (false, tree.variable(name.name, name.span)));
        RecordField { name: LongName::local(name.name, name.span), value, optional: marked || optional, span }
    })
}

fn children<'t>() -> impl Rule<'t, Box<[ExprId]>> {
    let child = dispatch! { next;
        T::Less => element(),
        T::Spread => refuse(SyntaxError::MisplacedSpread(Collection::Children)),
        kind if kind.is_keyword() && !kind.ends_operand() && kind != T::Module => unexpected(Expected::Child),
        T::Comma | T::Bang | T::Question | T::Colon | T::Minus | T::Semicolon | T::Ampersand => unexpected(Expected::Child),
        _ => nested(primary(Postfix::FieldsOnly)),
    };
    let at_child = |next: Ahead| match next.kind() {
        T::Less => !next.next().is(T::Slash),
        T::Module => !next.starts_module_declaration(),
        kind => !(kind.is_closer() || kind.starts_declaration() || matches!(kind, T::Bar | T::End)),
    };
    when(at_child).ignore_then(child).repeated().collect::<Vec<_>>().map(Box::from)
}

fn letters(tag: &str) -> impl Iterator<Item = u8> {
    tag.bytes().filter(|byte| !byte.is_ascii_whitespace())
}

/// `</name>`, where the name must be the one at `opening`.
fn closing_tag<'t>(opening: Span) -> impl Rule<'t, ClosingTag> {
    by_hand(move |input| {
        let first = input.ahead();
        let name = &first.file.text[opening.range()];
        if first.is(T::Less) && first.next().is(T::Slash) {
            let (_, closing) = input.parse(advance().then(advance()).ignore_then(tag().with_span()))?;
            if letters(&first.file.text[closing.range()]).eq(letters(name)) {
                let end = input.parse(expect(T::Greater))?;
                return Ok(ClosingTag { name: closing, span: first.span().to(end.span()) });
            }
        }
        let span = first.span().to(input.span_after(first.position));
        input.refuse(SyntaxError::UnclosedElement { name: name.to_owned(), opening }, span)
    })
}
