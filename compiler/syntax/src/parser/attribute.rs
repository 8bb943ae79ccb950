//! Attributes, `@name(payload)`, doc comments, and extensions, `%name(payload)`.

use super::combinator::*;
use super::item::items;
use super::lookahead::{Ahead, Context};
use super::name::dotted_name;
use super::operator::{expression, expression_in};
use super::pattern::pattern;
use super::type_expr::type_expr;
use crate::error::SyntaxError;
use crate::surface::*;
use minires_diagnostics::FileKind;

/// What may stand before a declaration.
#[derive(Clone, Default)]
pub struct Preamble {
    pub attributes: Attributes,
    pub doc: Option<Span>,
}

impl Preamble {
    fn new(attributes: Attributes) -> Preamble {
        Preamble { doc: attributes.iter().rfind(|own| own.is_doc()).map(|doc| doc.span), attributes }
    }
}

/// Any number of attributes and doc comments.
pub fn attributes<'t>() -> impl Rule<'t, Attributes> {
    by_hand(|input| match input.ahead().is_attributed() {
        true => more_attributes(input, Vec::new()),
        false => Ok(Attributes::default()),
    })
}

/// Those of a constructor or tag, whose doc comment may also stand before its bar.
pub fn attributes_after_bar<'t>() -> impl Rule<'t, Preamble> {
    by_hand(|input| {
        let (bar, mut docs) = (input.ahead().previous(), Vec::new());
        if bar.is(T::Bar) {
            input.state().take_docs(bar.position, false, &mut docs);
        }
        more_attributes(input, docs).map(Preamble::new)
    })
}

fn more_attributes(input: &mut Input, mut attributes: Vec<Attribute>) -> Outcome<Attributes> {
    let start = input.position();
    loop {
        let next = input.ahead();
        if matches!(next.kind(), T::RightBrace | T::End) && next.position > start {
            let span = input.span_after(start);
            return input.refuse(SyntaxError::DanglingAttribute, span);
        }
        input.state().take_docs(next.position, false, &mut attributes);
        if !next.is(T::At) {
            return Ok(attributes.into());
        }
        attributes.push(input.parse(attribute())?);
    }
}

/// Attributes in a place where they mean nothing. Doc comments among them are kept as plain comments.
pub fn idle_attributes<'t>() -> impl Rule<'t, ()> {
    by_hand(|input| {
        let attributes = input.parse(attributes())?;
        let docs = attributes.iter().filter(|own| own.is_doc());
        input.tree().comments.extend(docs.map(|doc| Comment { kind: CommentKind::Block, span: doc.span }));
        Ok(())
    })
}

pub fn preamble<'t>() -> impl Rule<'t, Preamble> {
    attributes().map(Preamble::new)
}

/// A name and its payload, after `@`, `@@`, `%` or `%%`.
pub fn attribute<'t>() -> impl Rule<'t, Attribute> {
    advance().ignore_then(dotted_name()).then(payload()).build(|tree, (name, payload), span| {
        let attribute = Attribute { name, payload, span };
        if !matches!(payload, Payload::Empty) {
            tree.with_payloads.push(attribute);
        }
        attribute
    })
}

pub fn extension<'t>() -> impl Rule<'t, Box<Extension>> {
    attribute().map(Box::new)
}

fn payload<'t>() -> impl Rule<'t, Payload> {
    dispatch! { next;
        _ if next.starts_payload() => nested(enclosed(T::LeftParen, inside_payload(next))),
        _ => empty().to(Payload::Empty),
    }
}

fn inside_payload<'t>(opener: Ahead<'t>) -> impl Rule<'t, Payload> {
    let guard = || token(T::If).or(token(T::When)).ignore_then(expression_in(Context::Condition)).or_not();
    dispatch! { next;
        T::RightParen if !next.token().documented => empty().to(Payload::Empty),
        T::Colon if starts_signature(next.next().over_attributes()) => {
            other(advance().ignore_then(items(FileKind::Interface, Some(opener))).map(|items| OtherPayload::Signature(items.into())))
        },
        T::Colon => advance().ignore_then(type_expr()).map(Payload::Type),
        T::Question => {
            other(advance().ignore_then(pattern()).then(guard()).map(|(pattern, guard)| OtherPayload::Pattern(pattern, guard)))
        },
        // The usual payload, which needs no list of items.
        T::String if next.next().is(T::RightParen) => expression().map(Payload::Expr),
        _ => items(FileKind::Implementation, Some(opener)).build(|tree, mut items, _| match &mut items[..] {
            [Item { kind: ItemKind::Expr(only), attributes, .. }] => Payload::Expr(tree.attach(std::mem::take(attributes), *only)),
            _ => Payload::Other(tree.payloads.alloc(OtherPayload::Structure(items.into()))),
        }),
    }
}

fn starts_signature(first: Ahead) -> bool {
    if first.is(T::Module) { first.starts_module_declaration() } else { first.kind().starts_declaration() }
}

fn other<'t>(payload: impl Rule<'t, OtherPayload>) -> impl Rule<'t, Payload> {
    payload.build(|tree, payload, _| Payload::Other(tree.payloads.alloc(payload)))
}
