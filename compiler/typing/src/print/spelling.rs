//! How names and constants are spelled in ReScript source.

use crate::representation::Tag;
use minires_syntax::Name;
use minires_syntax::ast::Literal;
use minires_syntax::is_word;
use std::fmt::{self, Display, Formatter, Write};

pub fn separated(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// The name of a value, a type, a field or a label: `name`, or `\"any text"`.
pub struct Identifier(pub Name);

impl Display for Identifier {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let is_plain = is_word(&self.0) && !self.0.starts_with(|first: char| first.is_ascii_uppercase());
        if is_plain { write!(out, "{}", self.0) } else { write!(out, "\\\"{}\"", self.0) }
    }
}

/// `'name`, `'Name`, or `'\"any text"`.
pub struct VariableName(pub Name);

impl Display for VariableName {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        if is_word(&self.0) { write!(out, "'{}", self.0) } else { write!(out, "'{}", Identifier(self.0)) }
    }
}

/// `#name`, `#1` or `#"any text"`.
pub struct TagName(pub Name);

impl Display for TagName {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let is_number = self.0.parse::<u32>().is_ok_and(|number| number.to_string() == *self.0);
        if is_number || is_word(&self.0) { write!(out, "#{}", self.0) } else { write!(out, "#{}", Quoted(&self.0)) }
    }
}

pub struct Quoted<'a>(pub &'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_char('"')?;
        self.0.chars().try_for_each(|character| write_escaped(character, '"', out))?;
        out.write_char('"')
    }
}

fn write_escaped(character: char, quote: char, out: &mut Formatter<'_>) -> fmt::Result {
    match character {
        '\n' => out.write_str("\\n"),
        '\t' => out.write_str("\\t"),
        _ if character == quote || character == '\\' => write!(out, "\\{character}"),
        _ if character.is_control() => write!(out, "\\u{:04x}", character as u32),
        _ => out.write_char(character),
    }
}

pub struct Constant<'a>(pub &'a Literal);

impl Display for Constant<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Literal::Int(value) => write!(out, "{value}"),
            Literal::Float(digits) => write!(out, "{digits}"),
            Literal::BigInt(digits) => write!(out, "{digits}n"),
            Literal::String(text) => Quoted(text.value()).fmt(out),
            Literal::Char(code) => {
                out.write_char('\'')?;
                write_escaped(char::from_u32(*code).unwrap_or(char::REPLACEMENT_CHARACTER), '\'', out)?;
                out.write_char('\'')
            }
            Literal::Bool(value) => write!(out, "{value}"),
            Literal::Unit => write!(out, "()"),
        }
    }
}

/// As it is written in `@as`.
impl Display for Tag {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Tag::String(text) => Quoted(&text).fmt(out),
            Tag::Int(value) => Constant(&Literal::Int(value)).fmt(out),
            Tag::Float(digits) => Constant(&Literal::Float(digits)).fmt(out),
            Tag::BigInt(digits) => Constant(&Literal::BigInt(digits)).fmt(out),
            Tag::Bool(value) => Constant(&Literal::Bool(value)).fmt(out),
            Tag::Null => write!(out, "null"),
            Tag::Undefined => write!(out, "undefined"),
        }
    }
}
