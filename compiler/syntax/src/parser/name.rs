//! Names and paths.

use super::combinator::*;
use super::literal::string;
use super::lookahead::Ahead;
use super::recovery::note_loose_end;
use crate::Name;
use crate::ast::{Ident, LongName};
use crate::error::{Expected, NameOf, SyntaxError};
use crate::lexer::name_at;

/// A name that starts with a small letter.
pub fn lower<'t>(role: NameOf) -> impl Rule<'t, Ident> {
    dispatch! {
        T::Lower => advance().map(Ahead::ident),
        _ => missing_name(role),
    }
}

/// A name that starts with a capital.
pub fn upper<'t>(role: NameOf) -> impl Rule<'t, Ident> {
    dispatch! {
        T::Upper => advance().map(Ahead::ident),
        _ => missing_name(role),
    }
}

/// The empty name, which stands for one that is missing.
fn missing_name<'t>(role: NameOf) -> impl Rule<'t, Ident> {
    missing(Expected::Name(role)).build(|_, (), span| Ident { name: crate::name!(""), span })
}

/// A module's name, or `_` for a module that needs none.
pub fn module_binder<'t>() -> impl Rule<'t, Ident> {
    token(T::Underscore).map(Ahead::ident).or(upper(NameOf::Module))
}

/// The name of a module type, which may start with either kind of letter.
pub fn module_type_name<'t>() -> impl Rule<'t, Ident> {
    token(T::Lower).map(Ahead::ident).or(upper(NameOf::ModuleType))
}

/// A name behind any number of modules: `A.B.name`.
pub fn path<'t>(last: impl Rule<'t, Ident>) -> impl Rule<'t, LongName> {
    by_hand(move |input| {
        let first = input.ahead();
        if input.next_kind() != T::Upper {
            return input.parse(&last).map(|last| LongName::local(last.name, last.span));
        }
        let end = first.over_modules().position;
        let modules = (first.position..end).step_by(2).map(|module| first.at(module).name()).collect();
        for dot in (first.position + 1..end).step_by(2) {
            note_loose_end(input, first.at(dot));
            input.skip_to(dot + 1);
        }
        let last = input.parse(&last)?;
        Ok(LongName {
            modules,
            name: last.name,
            span: if end == first.position { last.span } else { first.span().to(last.span) },
        })
    })
}

pub fn module_path<'t>() -> impl Rule<'t, LongName> {
    path(upper(NameOf::Module))
}

/// `'a`, without its quote.
pub fn type_variable<'t>() -> impl Rule<'t, Ident> {
    dispatch! {
        T::TypeVariable => advance().build(|tree, token, span| {
            let name = name_at(token.file.text, Span::new(span.start + 1, span.end));
            if name.starts_with('_') {
                tree.object(SyntaxError::WeakTypeVariable, span);
            } else if T::keyword(&token.source().as_bytes()[1..]).is_some() {
                tree.report(SyntaxError::KeywordAsName(name), span);
            }
            Ident { name, span }
        }),
        _ => missing_name(NameOf::TypeVariable),
    }
}

/// `#name`, `#Name`, `#"any text"` or `#1`, without its `#`.
pub fn tag<'t>() -> impl Rule<'t, Ident> {
    let name = dispatch! { next;
        T::Lower | T::Upper => advance().map(Ahead::name),
        T::Number if next.source().bytes().all(|byte| byte.is_ascii_digit()) => advance().build(|tree, token, span| {
            if token.source().parse::<i32>().is_err() {
                tree.object(SyntaxError::TagTooLarge, span);
            }
            token.name()
        }),
        T::String => string().map(|text| text.name()),
        _ => missing_name(NameOf::Tag).map(|missing| missing.name),
    };
    expect(T::Hash).ignore_then(name).build(|_, name, span| Ident { name, span })
}

/// `"name"`, as the key of an object.
pub fn property_name<'t>() -> impl Rule<'t, Ident> {
    string().build(|_, text, span| Ident { name: text.name(), span })
}

/// The `a.b.c` of an attribute or extension, in which keywords are ordinary words.
pub fn dotted_name<'t>() -> impl Rule<'t, Name> {
    let part = || when(Ahead::is_any_word).ignore_then(advance());
    let first = part().or(unexpected(Expected::Name(NameOf::Attribute))).map(Ahead::name);
    first.then(token(T::Dot).ignore_then(part()).repeated().collect::<Vec<_>>()).map(|(first, others)| match others[..]
    {
        [] => first,
        _ => Name::new(&others.iter().fold(first.to_string(), |name, part| name + "." + part.source())),
    })
}
