//! The head of a pattern: what it demands of a value, apart from the value's parts.

use crate::ir::Constant;
use minires_syntax::Name;
use minires_syntax::ast::Literal;
use minires_typing::representation::VariantLayout;
use minires_typing::typed::{Constructor, Extension, PatternKind};
use std::fmt;
use std::hash::{Hash, Hasher};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Head<'t> {
    Literal(&'t Literal),
    CharRange(u32, u32),
    /// An array of this length.
    Length(usize),
    None,
    Some,
    Variant(&'t VariantLayout, usize),
    Tag {
        name: Name,
        has_payload: bool,
    },
    Extension(&'t Extension),
}

impl<'t> Head<'t> {
    /// Absent for or-patterns, and for patterns that demand nothing of the value as a whole.
    #[inline]
    pub fn of(pattern: &'t PatternKind) -> Option<Head<'t>> {
        Some(match pattern {
            PatternKind::Literal(Literal::Unit) => return None,
            PatternKind::Literal(literal) => Head::Literal(literal),
            PatternKind::CharRange(first, last) => Head::CharRange(*first.min(last), *first.max(last)),
            PatternKind::Array(elements) => Head::Length(elements.len()),
            PatternKind::Construct(Constructor::None, _) => Head::None,
            PatternKind::Construct(Constructor::Some(_), _) => Head::Some,
            PatternKind::Construct(Constructor::Variant { layout, .. }, _) if layout.constructors.len() == 1 => {
                return None;
            }
            PatternKind::Construct(Constructor::Variant { layout, index }, _) => Head::Variant(layout, *index as usize),
            PatternKind::Construct(Constructor::Extension(extension), _) => Head::Extension(extension),
            PatternKind::Tag(name, payload) => Head::Tag { name: *name, has_payload: payload.is_some() },
            _ => return None,
        })
    }

    /// Whether a value with this head may have another head too. Ranges overlap, and two names may
    /// turn out to be the same exception.
    pub fn may_overlap(self) -> bool {
        matches!(self, Head::CharRange(..) | Head::Extension(_))
    }

    /// Whether no value has both heads.
    pub fn excludes(self, other: Head) -> bool {
        self != other && !self.may_overlap() && !other.may_overlap()
    }

    /// Whether one test can choose between the two heads, or finds them both.
    pub fn shares_test_with(self, other: Head) -> bool {
        !(self.may_overlap() || other.may_overlap()) || self == other
    }

    /// A constructor's place in the declaration of its type.
    pub fn position(self) -> Option<usize> {
        match self {
            Head::Variant(_, index) => Some(index),
            _ => None,
        }
    }

    /// How many heads the type has, if they can be listed.
    pub fn count_in_type(self) -> Option<usize> {
        match self {
            Head::Literal(Literal::Bool(_)) | Head::None | Head::Some => Some(2),
            Head::Variant(layout, _) => Some(layout.constructors.len()),
            _ => None,
        }
    }
}

/// Strings and floats are compared by value, however they are spelled.
impl PartialEq<Head<'_>> for Head<'_> {
    #[inline]
    fn eq(&self, other: &Head) -> bool {
        match (*self, *other) {
            (Head::Literal(&Literal::Float(left)), Head::Literal(&Literal::Float(right))) => {
                Constant::Float(left).as_number() == Constant::Float(right).as_number()
            }
            (Head::Literal(left), Head::Literal(right)) => left == right,
            (Head::CharRange(first, last), Head::CharRange(from, to)) => (first, last) == (from, to),
            (Head::Length(left), Head::Length(right)) | (Head::Variant(_, left), Head::Variant(_, right)) => {
                left == right
            }
            (Head::None, Head::None) | (Head::Some, Head::Some) => true,
            (Head::Tag { name: left, has_payload }, Head::Tag { name: right, has_payload: too }) => {
                (left, has_payload) == (right, too)
            }
            (Head::Extension(left), Head::Extension(right)) => left.identity == right.identity,
            _ => false,
        }
    }
}

impl Eq for Head<'_> {}

impl Hash for Head<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match *self {
            Head::Literal(&Literal::Float(digits)) => {
                Constant::Float(digits).as_number().map(|value| value.abs().to_bits()).hash(state);
            }
            Head::Literal(literal) => literal.hash(state),
            Head::Length(number) | Head::Variant(_, number) => number.hash(state),
            Head::Tag { name, .. } => name.hash(state),
            Head::CharRange(..) | Head::None | Head::Some | Head::Extension(_) => {}
        }
    }
}

impl fmt::Display for Head<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Head::Literal(literal) => match Constant::without_text(literal) {
                Ok(constant) => write!(out, "{constant}"),
                Err(text) => write!(out, "{:?}", text.value()),
            },
            Head::CharRange(first, last) => write!(out, "{} .. {}", Constant::Char(first), Constant::Char(last)),
            Head::Length(length) => write!(out, "length {length}"),
            Head::None => write!(out, "None"),
            Head::Some => write!(out, "Some"),
            Head::Variant(layout, index) => match layout.constructors[index].name.as_str() {
                "[]" => write!(out, "list{{}}"),
                "::" => write!(out, "list{{_, ..._}}"),
                name => write!(out, "{name}"),
            },
            Head::Tag { name, .. } => write!(out, "#{name}"),
            Head::Extension(extension) => write!(out, "{}", extension.name),
        }
    }
}
