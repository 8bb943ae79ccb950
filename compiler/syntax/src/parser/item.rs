//! The items of structures and signatures.

use super::attribute::{attribute, extension_name, javascript_extension, names, preamble, unknown_extension};
use super::block::{let_bindings, terminator};
use super::combinator::*;
use super::literal::string;
use super::lookahead::Ahead;
use super::module::{module_bindings, module_expr};
use super::module_type::{module_declarations, module_type, module_type_declaration};
use super::name::{lower, module_path};
use super::operator::expression;
use super::recovery::skip_broken_item;
use super::type_declaration::{exception, type_declarations, type_extension};
use super::type_expr::{polymorphic_type, type_expr};
use crate::ast::{Item, ItemKind};
use crate::error::{Expected, LetUnwrap, NameOf, SyntaxError};
use chumsky::prelude::via_parser;
use minires_diagnostics::FileKind;

/// The items of a structure, or for an interface of a signature, up to a closing bracket.
pub fn items<'t>(file: FileKind) -> impl Rule<'t, Vec<Item>> {
    by_hand(move |input| {
        let opener = input.ahead().previous();
        let is_nested = input.position() > 0;
        let item = dispatch! { next;
            kind if kind.is_closer() => refuse(SyntaxError::StrayCloser),
            _ if file == FileKind::Implementation => structure_item(),
            _ => signature_item(),
        };
        // A stray bracket on an item's own line means that the item is not what it seems.
        let closer = opener.kind().closer().filter(|_| is_nested);
        let is_stray = move |next: Ahead| next.kind().is_closer() && !next.starts_line() && Some(next.kind()) != closer;
        let end = dispatch! { next;
            _ if is_stray(next) => refuse(SyntaxError::StrayCloser),
            T::Bar => unexpected(Expected::Terminator),
            _ => terminator(),
        };
        let item = nested(item).then_ignore(end);
        let item = item.recover_with(via_parser(skip_broken_item(is_nested.then_some(opener))));
        let mut scope = input.tree().enter_scope(file, is_nested);
        while !(input.ahead().is(T::End) || is_nested && input.ahead().kind().is_closer()) {
            let item = input.parse(&item)?;
            input.tree().add_item(&mut scope, item);
        }
        Ok(input.tree().leave_scope(scope))
    })
}

/// An item whose attributes and doc comment are its own.
fn attributed<'t>(kind: impl Rule<'t, ItemKind>) -> impl Rule<'t, Item> {
    preamble().then(kind).build(|_, (preamble, kind), span| Item {
        kind,
        attributes: preamble.attributes,
        doc: preamble.doc,
        span,
    })
}

/// An item that leaves its attributes to its declarations.
fn declaring<'t>(kind: impl Rule<'t, ItemKind>) -> impl Rule<'t, Item> {
    let doc = by_hand(|input| {
        let first = input.ahead();
        Ok(input.state().doc(first.position..first.over_attributes().position))
    });
    doc.then(kind).build(|_, (doc, kind), span| Item { kind, attributes: Box::default(), doc, span })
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
        T::Let => declaring(let_bindings().map(ItemKind::Let)),
        T::LetUnwrap => refuse(SyntaxError::LetUnwrap(LetUnwrap::TopLevel)),
        T::Module if next.starts_module_declaration() && !next.next().is(T::Type) => declaring(module_bindings()),
        T::Module if !next.starts_module_declaration() => attributed(expression().map(ItemKind::Expr)),
        T::Include => attributed(advance().ignore_then(module_expr()).map(ItemKind::Include)),
        T::PercentPercent if names(next, "raw") => attributed(javascript_extension().map(ItemKind::Raw)),
        T::PercentPercent if names(next, "private") => attributed(private()),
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
        T::AtAt => attributed(attribute(T::AtAt).map(ItemKind::Attribute)),
        T::PercentPercent => attributed(unknown_extension().map(|()| ItemKind::Error(Box::default()))),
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
    let target = when(|next| next.is(T::String)).or(unexpected(Expected::ExternalTarget)).ignore_then(string());
    group((
        advance(),
        lower(NameOf::Value),
        expect(T::Colon),
        type_expr(),
        token(T::Equal).or(unexpected(Expected::ExternalTarget)),
        target,
    ))
    .map(|(_, name, _, ty, _, target)| ItemKind::External { name, ty, target })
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

/// `%%private(items)`
fn private<'t>() -> impl Rule<'t, ItemKind> {
    extension_name().ignore_then(enclosed(T::LeftParen, items(FileKind::Implementation))).build(|tree, items, _| {
        let is_value =
            |item: &&Item| matches!(item.kind, ItemKind::Let(_) | ItemKind::External { .. } | ItemKind::Error(_));
        if let Some(other) = items.iter().find(|item| !is_value(item)) {
            tree.report(SyntaxError::PrivateNonValue, other.span);
        }
        ItemKind::Private(items.into())
    })
}
