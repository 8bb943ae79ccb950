//! Constants, and what can be known about them without running the program.

use super::{Code, ExprId, TextId};
use crate::keys::as_index;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Literal, Text};
use minires_typing::representation::Tag;

/// A JavaScript primitive. Some values have several forms, which differ in how they are printed.
#[derive(Clone, Copy, Debug)]
pub enum Constant {
    /// `()`, which is `undefined`.
    Unit,
    Undefined,
    Null,
    Bool(bool),
    Int(i32),
    Char(u32),
    /// `list{}`, which is `0`.
    EmptyList,
    /// The digits, as written.
    Float(Name),
    BigInt(Name),
    String(TextId),
    Template(TextId),
    /// The string that stands for a constructor.
    Tag(Name),
}

impl Constant {
    /// The constant for `literal`, or else its text, which must be added to some [`Code`] first.
    pub(crate) fn without_text(literal: &Literal) -> Result<Constant, &Text> {
        Ok(match *literal {
            Literal::Int(number) => Constant::Int(number),
            Literal::Float(digits) => Constant::Float(digits),
            Literal::BigInt(digits) => Constant::BigInt(digits),
            Literal::String(ref text) => return Err(text),
            Literal::Char(code) => Constant::Char(code),
            Literal::Bool(value) => Constant::Bool(value),
            Literal::Unit => Constant::Unit,
        })
    }

    /// A polymorphic variant's tag: a number if it is written as one, and otherwise a string.
    pub fn polymorphic_tag(name: Name) -> Constant {
        as_index(&name).and_then(|number| number.try_into().ok()).map_or(Constant::Tag(name), Constant::Int)
    }

    #[inline]
    pub fn is_undefined(self) -> bool {
        matches!(self, Constant::Unit | Constant::Undefined)
    }

    pub fn as_int(self) -> Option<i32> {
        match self {
            Constant::Int(number) => Some(number),
            Constant::Char(code) => Some(code as i32),
            Constant::EmptyList => Some(0),
            _ => None,
        }
    }

    pub fn as_number(self) -> Option<f64> {
        match self {
            Constant::Float(digits) => Some(parse_float(&digits)),
            _ => self.as_int().map(f64::from),
        }
    }

    /// What JavaScript's `typeof` gives.
    pub fn type_name(self) -> &'static str {
        match self {
            Constant::Unit | Constant::Undefined => "undefined",
            Constant::Null => "object",
            Constant::Bool(_) => "boolean",
            Constant::Int(_) | Constant::Char(_) | Constant::EmptyList | Constant::Float(_) => "number",
            Constant::BigInt(_) => "bigint",
            Constant::String(_) | Constant::Template(_) | Constant::Tag(_) => "string",
        }
    }

    /// Whether a variable that holds it says more than the constant would at each use.
    pub(crate) fn is_worth_naming(self) -> bool {
        matches!(self, Constant::Float(_) | Constant::BigInt(_) | Constant::String(_) | Constant::Template(_))
    }
}

impl Code {
    #[inline]
    pub(crate) fn literal(&mut self, literal: &Literal) -> Constant {
        Constant::without_text(literal).unwrap_or_else(|text| Constant::String(self.text(text)))
    }

    pub(crate) fn text(&mut self, text: &Text) -> TextId {
        self.texts.alloc(text.clone())
    }

    pub(crate) fn string(&mut self, value: &str) -> Constant {
        Constant::String(self.texts.alloc(Text::new(value)))
    }

    pub(crate) fn template(&mut self, text: &Text, span: Span) -> ExprId {
        let text = self.text(text);
        self.constant(Constant::Template(text), span)
    }

    #[inline]
    pub fn as_text(&self, constant: Constant) -> Option<&str> {
        match constant {
            Constant::String(text) | Constant::Template(text) => Some(self.texts[text].value()),
            Constant::Tag(name) => Some(name.as_str()),
            _ => None,
        }
    }

    /// What JavaScript's `===` gives.
    pub(crate) fn are_equal(&self, left: Constant, right: Constant) -> bool {
        match (left, right) {
            (Constant::Tag(left), Constant::Tag(right)) | (Constant::BigInt(left), Constant::BigInt(right)) => {
                left == right
            }
            (Constant::Bool(left), Constant::Bool(right)) => left == right,
            (Constant::Null, Constant::Null) => true,
            _ if left.is_undefined() => right.is_undefined(),
            _ if let Some(text) = self.as_text(left) => self.as_text(right) == Some(text),
            _ => left.as_number().is_some_and(|left| Some(left) == right.as_number()),
        }
    }
}

impl From<Tag> for Constant {
    fn from(tag: Tag) -> Constant {
        match tag {
            Tag::String(name) => Constant::Tag(name),
            Tag::Int(number) => Constant::Int(number),
            Tag::Float(digits) => Constant::Float(digits),
            Tag::BigInt(digits) => Constant::BigInt(digits),
            Tag::Bool(value) => Constant::Bool(value),
            Tag::Null => Constant::Null,
            Tag::Undefined => Constant::Undefined,
        }
    }
}

/// Reads a float literal: decimal, or hexadecimal as in `0x1.8p3`.
fn parse_float(digits: &str) -> f64 {
    if let Some(magnitude) = digits.strip_prefix('-') {
        return -parse_float(magnitude);
    }
    let Some(hexadecimal) = digits.strip_prefix("0x").or(digits.strip_prefix("0X")) else {
        return digits.parse().unwrap_or(f64::NAN);
    };
    let (mantissa, exponent) = hexadecimal.split_once(['p', 'P']).unwrap_or((hexadecimal, "0"));
    let fraction_digits = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let whole = mantissa.chars().filter_map(|digit| digit.to_digit(16)).fold(0.0, |sum, d| sum * 16.0 + f64::from(d));
    let power = exponent.parse::<f64>().unwrap_or(0.0) - 4.0 * fraction_digits as f64;
    // Two steps, because 2 to the whole power may be too small for a float when the product is not.
    let half = (power / 2.0).floor();
    whole * half.exp2() * (power - half).exp2()
}
