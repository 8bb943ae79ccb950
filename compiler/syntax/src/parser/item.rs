//! The items of structures and signatures.

use super::attribute::{attribute, preamble};
use super::block::{let_bindings, terminator};
use super::combinator::*;
use super::literal::string;
use super::lookahead::Ahead;
use super::module::{module_bindings, module_expr};
use super::module_type::{module_declarations, module_type, module_type_declaration};
use super::name::{lower, module_path};
use super::operator::expression;
use super::recovery::{error_item, is_in_doubt, is_past, resume};
use super::type_declaration::{exception, type_declarations, type_extension};
use super::type_expr::{polymorphic_type, type_expr};
use crate::ast::{Attribute, Item, ItemKind, Text};
use crate::error::{Expected, NameOf, SyntaxError};
use minires_diagnostics::FileKind;

/// The items of a structure, or for an interface of a signature, up to the bracket that closes `opener`.
pub fn items<'t>(file: FileKind, opener: Option<Ahead<'t>>) -> impl Rule<'t, Vec<Item>> {
    by_hand(move |input| {
        let item = dispatch! {
            kind if kind.is_closer() => refuse(SyntaxError::StrayCloser),
            _ if file == FileKind::Implementation => structure_item(),
            _ => signature_item(),
        };
        let end = dispatch! {
            T::Bar => missing(Expected::Terminator),
            _ => terminator(),
        };
        let item = nested(item).then_ignore(end);
        let (mut items, mut docs) = (Vec::new(), Vec::new());
        loop {
            let (first, known) = (input.ahead(), input.state().mistakes.len());
            input.state().take_docs(first.position, true, &mut docs);
            items.extend(docs.drain(..).map(module_doc));
            if first.is(T::End) || opener.is_some() && first.kind().is_closer() {
                return Ok(items);
            }
            match input.parse(&item) {
                Ok(item) if input.state().mistakes.len() == known => items.push(item),
                partial => recover(input, first, known, partial.ok(), &mut items),
            }
        }
    })
}

/// Adds what there is of an item that has a mistake in it, and resumes at the next.
#[cold]
fn recover<'t>(
    input: &mut Input<'t, '_>,
    first: Ahead<'t>,
    known: usize,
    partial: Option<Item>,
    items: &mut Vec<Item>,
) {
    if partial.is_none() {
        // A rule that declined where nothing else could match has not said so.
        input.stall(Expected::Expression);
    }
    let partial = partial.filter(|_| !input.state().failure.as_ref().is_some_and(|failure| failure.is_too_deep));
    let is_in_doubt = match partial.as_ref().map(|item| &item.kind) {
        Some(ItemKind::Let(group)) => is_in_doubt(input, group, known),
        Some(ItemKind::Types { .. } | ItemKind::External { .. } | ItemKind::Value(..) | ItemKind::Exception(_)) => true,
        _ => input.has_failed(),
    };
    items.extend(partial);
    let starts_item =
        |next: Ahead| next.kind().starts_declaration() || next.previous().kind().ends_operand() && !next.is(T::Bar);
    resume(input, first, |next| is_past(first, next) && starts_item(next));
    if input.position() == first.position && !input.has_failed() {
        input.skip();
    }
    items.extend(is_in_doubt.then(|| error_item(input, first)));
}

/// `{ items }`
pub fn braced_items<'t>(file: FileKind) -> impl Rule<'t, Box<[Item]>> {
    dispatch! { next; _ => enclosed(T::LeftBrace, items(file, Some(next))).map(Box::from) }
}

fn module_doc(doc: Attribute) -> Item {
    Item { kind: ItemKind::Attribute(doc), attributes: Default::default(), doc: None, generated: false, span: doc.span }
}

/// An item whose attributes and doc comment are its own.
fn attributed<'t>(kind: impl Rule<'t, ItemKind>) -> impl Rule<'t, Item> {
    preamble().then(kind).build(|_, (preamble, kind), span| Item {
        kind,
        attributes: preamble.attributes,
        doc: preamble.doc,
        generated: false,
        span,
    })
}

/// An item that leaves its attributes to its declarations.
fn declaring<'t>(kind: impl Rule<'t, ItemKind>) -> impl Rule<'t, Item> {
    let doc = by_hand(|input| {
        let first = input.ahead();
        if !first.is_attributed() {
            return Ok(None);
        }
        let docs = input.state().docs_before(first.position..first.over_attributes().position + 1);
        Ok(docs.iter().rfind(|doc| !doc.is_for_module).map(|doc| doc.span))
    });
    doc.then(kind).build(|_, (doc, kind), span| Item {
        kind,
        attributes: Default::default(),
        doc,
        generated: false,
        span,
    })
}

/// Like `dispatch!`, on the first token after any attributes.
macro_rules! dispatch_past_attributes {
    ($next:ident; $($kind:pat $(if $guard:expr)? => $rule:expr),+ $(,)?) => {
        by_hand(move |input| {
            let $next = input.ahead().over_attributes();
            match $next.kind() {
                $($kind $(if $guard)? => input.parse($rule),)+
            }
        })
    };
}

fn structure_item<'t>() -> impl Rule<'t, Item> {
    dispatch_past_attributes! { next;
        T::Let | T::LetUnwrap => declaring(let_bindings().map(ItemKind::Let)),
        T::Module if next.starts_module_declaration() && !next.next().is(T::Type) => declaring(module_bindings()),
        T::Module if !next.starts_module_declaration() => attributed(expression().map(ItemKind::Expr)),
        T::Include => attributed(advance().ignore_then(module_expr()).map(ItemKind::Include)),
        kind if kind.starts_declaration() => common_item(FileKind::Implementation),
        _ => attributed(expression().map(ItemKind::Expr)),
    }
}

fn signature_item<'t>() -> impl Rule<'t, Item> {
    dispatch_past_attributes! { next;
        T::Let => attributed(value()),
        T::Module if !next.next().is(T::Type) => declaring(module_declarations()),
        T::Include => attributed(advance().ignore_then(module_type()).map(ItemKind::IncludeSignature)),
        _ => common_item(FileKind::Interface),
    }
}

/// The items that structures and signatures share.
fn common_item<'t>(file: FileKind) -> impl Rule<'t, Item> {
    dispatch_past_attributes! { next;
        T::Type if starts_type_extension(next) => attributed(type_extension()),
        T::Type => declaring(type_declarations()),
        T::External => attributed(external()),
        T::Exception => declaring(exception()),
        T::Open => attributed(open()),
        T::Module => attributed(module_type_declaration(file)),
        T::AtAt => attributed(attribute().map(ItemKind::Attribute)),
        T::PercentPercent => attributed(attribute().map(ItemKind::Extension)),
        _ => attributed(unexpected(Expected::SignatureItem)),
    }
}

/// A declaration among statements. Only modules, exceptions and `open` are allowed there.
pub fn local_item<'t>() -> impl Rule<'t, Item> {
    nested(structure_item()).build(|tree, item, span| {
        if !matches!(item.kind, ItemKind::Module(_) | ItemKind::Exception(_) | ItemKind::Open { .. }) {
            tree.report(SyntaxError::DeclarationInBlock, span);
        }
        item
    })
}

/// At `type`: whether `+=` follows the name and its parameters.
fn starts_type_extension(keyword: Ahead) -> bool {
    let name = if keyword.next().is(T::Rec) { keyword.next().next() } else { keyword.next() };
    let mut next = name.over_modules().next();
    while matches!(next.kind(), T::Less | T::Greater | T::Comma | T::TypeVariable | T::Underscore | T::Plus | T::Minus)
    {
        next = next.next();
    }
    next.is(T::PlusEqual)
}

/// `external name: type = "target"`
fn external<'t>() -> impl Rule<'t, ItemKind> {
    let target = dispatch! { next;
        T::Equal if next.next().is(T::String) => advance().ignore_then(string()),
        _ => flag(T::Equal).then(missing(Expected::ExternalTarget)).map(|_| Text::new("")),
    };
    group((advance(), lower(NameOf::Value), expect(T::Colon), type_expr(), target))
        .map(|(_, name, _, ty, target)| ItemKind::External { name, ty, target })
}

/// `let name: type`
fn value<'t>() -> impl Rule<'t, ItemKind> {
    let colon = dispatch! {
        T::Equal => refuse(SyntaxError::ValueInSignature),
        _ => expect(T::Colon),
    };
    group((
        advance(),
        lower(NameOf::Value),
        colon,
        polymorphic_type(),
        after(T::Equal, refuse::<()>(SyntaxError::ValueInSignature)),
    ))
    .map(|(_, name, _, ty, _)| ItemKind::Value(name, ty))
}

/// `open M` or `open! M`
fn open<'t>() -> impl Rule<'t, ItemKind> {
    advance()
        .ignore_then(flag(T::Bang))
        .then(module_path())
        .map(|(overriding, module)| ItemKind::Open { module, overriding })
}
