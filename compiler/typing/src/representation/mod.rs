//! How the values of a declared type look in JavaScript.
//!
//! A representation is decided once, where the type is declared, and is part of its signature.

pub(crate) mod layout;
mod problem;
pub(crate) mod untagged;

use minires_syntax::Name;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RecordLayout {
    pub fields: Box<[FieldLayout]>,
    /// `@unboxed` on a record of one field: the record is that field's value.
    pub unboxed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FieldLayout {
    pub name: Name,
    /// The JavaScript property: the name, unless `@as` gives another.
    pub key: Name,
    pub mutable: bool,
    pub optional: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct VariantLayout {
    pub encoding: Encoding,
    pub constructors: Box<[ConstructorLayout]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Encoding {
    /// A constructor with a payload is an object with its tag under this key: `TAG`, unless `@tag` gives another.
    Tagged(Name),
    /// `@unboxed`: a constructor with a payload is that payload.
    Untagged,
    /// `None` is `undefined`, and `Some(x)` is `x`, boxed only if `x` could be taken for `None`.
    Option,
    /// `[]` is `0`, and `::` is `{hd, tl}`.
    List,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ConstructorLayout {
    pub name: Name,
    /// The whole value of a constructor without a payload, or else its tag: the name, unless `@as` gives another.
    pub tag: Tag,
    pub payload: PayloadLayout,
    /// In an untagged variant, how to recognise the payload.
    pub kind: Option<PayloadKind>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum PayloadLayout {
    /// This many positional values, possibly none.
    Tuple(u32),
    /// An inline record, whose fields stand beside the tag.
    Record(Arc<RecordLayout>),
}

impl PayloadLayout {
    /// The number of arguments in an expression or a pattern, where an inline record counts as one.
    pub fn arity(&self) -> usize {
        match self {
            PayloadLayout::Tuple(count) => *count as usize,
            PayloadLayout::Record(_) => 1,
        }
    }
}

/// A JavaScript constant that stands for a constructor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Tag {
    String(Name),
    Int(i32),
    /// The digits, as in `Literal::Float`.
    Float(Name),
    BigInt(Name),
    Bool(bool),
    Null,
    Undefined,
}

/// What a run-time test can tell about the payload of an untagged constructor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum PayloadKind {
    String,
    Int,
    Float,
    BigInt,
    Bool,
    Function,
    /// An array or a tuple.
    Array,
    /// An instance of this global class, such as `Promise` or `Date`.
    Instance(Name),
    /// A record, an inline record, a dict or an object.
    Object,
    /// Anything that is not one of the type's constants.
    Unknown,
}
