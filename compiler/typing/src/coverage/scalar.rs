//! The value of a literal in a pattern, however it is spelled.

use minires_syntax::Name;
use minires_syntax::ast::{Literal, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar<'t> {
    Int(i32),
    Float(Name),
    BigInt(Name),
    String(&'t str),
    Char(u32),
    Bool(bool),
    Unit,
}

impl Scalar<'_> {
    /// Gives `1.`, `1.0` and `1e0` one spelling, and `0.` and `-0.` too.
    fn float(digits: Name) -> Self {
        Scalar::Float(digits.parse::<f64>().map_or(digits, |value| Name::new(&format!("{:?}", value + 0.0))))
    }

    /// A different value of the same type for each `count`.
    pub fn example(self, count: i32) -> Self {
        let digits = || Name::new(&count.to_string());
        match self {
            Scalar::Float(_) => Scalar::float(digits()),
            Scalar::BigInt(_) => Scalar::BigInt(digits()),
            Scalar::String(_) => Scalar::String(if count == 0 { "" } else { digits().as_str() }),
            _ => Scalar::Int(count),
        }
    }
}

impl<'t> From<&'t Literal> for Scalar<'t> {
    fn from(literal: &'t Literal) -> Scalar<'t> {
        match *literal {
            Literal::Int(value) => Scalar::Int(value),
            Literal::Float(digits) => Scalar::float(digits),
            Literal::BigInt(digits) => Scalar::BigInt(digits),
            Literal::String(ref text) => Scalar::String(text.value()),
            Literal::Char(code) => Scalar::Char(code),
            Literal::Bool(value) => Scalar::Bool(value),
            Literal::Unit => Scalar::Unit,
        }
    }
}

impl From<Scalar<'_>> for Literal {
    fn from(scalar: Scalar) -> Literal {
        match scalar {
            Scalar::Int(value) => Literal::Int(value),
            Scalar::Float(digits) => Literal::Float(digits),
            Scalar::BigInt(digits) => Literal::BigInt(digits),
            Scalar::String(value) => Literal::String(Text::new(value)),
            Scalar::Char(code) => Literal::Char(code),
            Scalar::Bool(value) => Literal::Bool(value),
            Scalar::Unit => Literal::Unit,
        }
    }
}
