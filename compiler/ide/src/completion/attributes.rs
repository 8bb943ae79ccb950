//! After `@`, `@@`, `%` or `%%`: the attributes and extensions that mean something.

use super::Completion;
use crate::ItemKind;
use crate::probe::Cursor;
use minires_diagnostics::{Edit, Span};
use minires_syntax::surface::TokenKind as T;

const ATTRIBUTES: [(&str, &str); 33] = [
    ("react.component", "Makes a function of labelled parameters a React component"),
    ("module", "An external is imported from this JavaScript module"),
    ("val", "An external is a global value"),
    ("send", "An external is a method of its first argument"),
    ("get", "An external reads a property of its argument"),
    ("set", "An external sets a property of its first argument"),
    ("new", "An external is called with `new`"),
    ("scope", "An external is found inside these objects"),
    ("as", "The name or the value in JavaScript"),
    ("unboxed", "Values are their payloads, with no wrapper"),
    ("tag", "The property that tells a variant's constructors apart"),
    ("genType", "Exports this to TypeScript"),
    ("deprecated", "Warns wherever this is used"),
    ("inline", "Puts the constant in the place of each use"),
    ("variadic", "The last argument of an external is spread"),
    ("return", "Converts the result of an external, as in `@return(nullable)`"),
    ("get_index", "An external reads `object[key]`"),
    ("set_index", "An external sets `object[key]`"),
    ("obj", "An external builds an object from its labelled arguments"),
    ("string", "Tags are passed as strings"),
    ("int", "Tags are passed as integers"),
    ("unwrap", "Only the payload of a tag is passed"),
    ("ignore", "The argument is not passed"),
    ("this", "The function's first parameter is `this`"),
    ("deriving", "Declares helpers for a type: `accessors`, `jsConverter` or `abstract`"),
    ("warning", "Turns warnings on or off here"),
    ("jsx.component", "Makes a function a component of the configured JSX module"),
    ("react.componentWithProps", "Makes a function of one record a React component"),
    ("genType.as", "The name in TypeScript"),
    ("genType.opaque", "The type is abstract in TypeScript"),
    ("genType.import", "Comes from this TypeScript module"),
    ("taggedTemplate", "An external is a tag for template literals"),
    ("notUndefined", "No value of this abstract type is `undefined`"),
];

const OF_FILES: [(&str, &str); 5] = [
    ("warning", "Turns warnings on or off for the rest of the module"),
    ("directive", "Puts a line such as `'use client'` first in the JavaScript"),
    ("deprecated", "Warns wherever this module is used"),
    ("jsxConfig", "The JSX settings for the rest of the module"),
    ("config", "The compiler's flags for this file"),
];

const EXTENSIONS: [(&str, &str); 4] = [
    ("raw", "A JavaScript expression"),
    ("todo", "Stands for code that is still to be written"),
    ("re", "A regular expression"),
    ("debugger", "JavaScript's `debugger` statement"),
];

const ITEM_EXTENSIONS: [(&str, &str); 2] =
    [("raw", "JavaScript statements"), ("private", "Declarations that are not exported")];

/// Absent unless the word is the name of an attribute or an extension, or a later part of one.
pub fn complete(text: &str, cursor: &Cursor) -> Option<Vec<Completion>> {
    let mut start = cursor.word.start;
    let mut touching = cursor
        .before
        .iter()
        .rev()
        .take_while(|token| std::mem::replace(&mut start, token.span.start) == token.span.end);
    let sign = touching.find(|token| !matches!(token.kind, T::Lower | T::Dot)).filter(|_| !cursor.is_quoted)?;
    let follows_operand = || {
        cursor
            .before
            .iter()
            .rfind(|token| token.span.end <= sign.span.start)
            .is_some_and(|token| token.kind.ends_operand())
    };
    let known = match sign.kind {
        T::At => &ATTRIBUTES[..],
        T::AtAt => &OF_FILES,
        T::Percent if sign.starts_line || !follows_operand() => &EXTENSIONS,
        T::PercentPercent => &ITEM_EXTENSIONS,
        _ => return None,
    };
    let (span, so_far) =
        (Span::new(sign.span.end, cursor.word.end), &text[sign.span.end as usize..cursor.word.start as usize]);
    let completion = |&(name, meaning): &(&str, &str)| Completion {
        label: name.to_owned(),
        kind: ItemKind::Attribute,
        detail: meaning.to_owned(),
        edit: Edit::replace(span, name),
        filter: name.to_owned(),
        is_deprecated: false,
        declaration: None,
    };
    Some(known.iter().filter(|(name, _)| name.starts_with(so_far)).map(completion).collect())
}
