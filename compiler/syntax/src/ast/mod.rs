//! The syntax tree.
//!
//! Expressions, patterns and types live in the arenas of an [`Ast`] and refer to each other by
//! index. Sugar is gone by the time the checker sees the tree: operators and pipes are calls,
//! and JSX and `@deriving` are expanded.

mod children;
mod expression;
mod item;
mod pattern;
mod types;

pub use expression::*;
pub use item::*;
pub use pattern::*;
pub use types::*;

use crate::Name;
use la_arena::{Arena, Idx};
use minires_diagnostics::Span;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::fmt;

pub type ExprId = Idx<Expr>;
pub type PatternId = Idx<Pattern>;
pub type TypeExprId = Idx<TypeExpr>;

/// One parsed file.
#[derive(Debug, Default)]
pub struct Ast {
    pub exprs: Arena<Expr>,
    pub patterns: Arena<Pattern>,
    pub types: Arena<TypeExpr>,
    pub items: Vec<Item>,
    /// The attributes in front of a label in a function type, as in `(@as("key") ~label: t) => u`, by the type `t`.
    pub labels: FxHashMap<TypeExprId, Attributes>,
    /// `@@config({no_export: true})`: the file is as if it had an empty interface.
    pub exports_nothing: bool,
    /// `@@config({flags: ["-bs-jsx-preserve"]})`
    pub preserves_jsx: bool,
}

impl Ast {
    pub fn label_attributes(&self, ty: TypeExprId) -> &[Attribute] {
        self.labels.get(&ty).map_or(&[], |attributes| attributes)
    }
}

/// A name where it was written. `\"exotic"` names are stored without their quotes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// A name behind any number of modules, such as `Belt.Map.get`.
#[derive(Clone, Debug)]
pub struct LongName {
    pub modules: Box<[Name]>,
    pub name: Name,
    pub span: Span,
}

impl LongName {
    pub fn local(name: Name, span: Span) -> LongName {
        LongName { modules: Box::default(), name, span }
    }

    /// The name, if no module precedes it.
    pub fn as_local(&self) -> Option<Name> {
        self.modules.is_empty().then_some(self.name)
    }
}

impl fmt::Display for LongName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.modules.iter().try_for_each(|module| write!(out, "{module}."))?;
        write!(out, "{}", self.name)
    }
}

/// How an argument is passed: by position, as `~name`, or as `~name=?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Label {
    Positional,
    Named(Name),
    Optional(Name),
}

impl Label {
    pub fn name(self) -> Option<Name> {
        match self {
            Label::Positional => None,
            Label::Named(name) | Label::Optional(name) => Some(name),
        }
    }

    pub fn is_optional(self) -> bool {
        matches!(self, Label::Optional(_))
    }
}

/// A string, which is compared by value and printed as it was spelled.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Text {
    /// The characters, with escapes decoded.
    pub value: Name,
    /// The source between the quotes, if that is also a valid body for a JavaScript `"…"` string of this value.
    pub spelling: Option<Name>,
}

impl Text {
    pub fn new(value: Name) -> Text {
        Text { value, spelling: None }
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Text) -> bool {
        self.value == other.value
    }
}

impl Eq for Text {}

impl std::hash::Hash for Text {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Literal {
    Int(i32),
    /// The digits as written, with their sign and without underscores: `1.`, `-2.5e3`, `0x1p4`.
    Float(Name),
    /// Decimal digits with their sign, without leading zeros or the `n`.
    BigInt(Name),
    String(Text),
    /// A code point.
    Char(u32),
    Bool(bool),
    Unit,
}

pub type Attributes = Box<[Attribute]>;

/// `@name` or `@name(payload)`.
#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: Name,
    pub payload: Payload,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum Payload {
    Empty,
    Expr(ExprId),
    /// `@name(: t)`
    Type(TypeExprId),
    /// Items or a pattern, which only other tools read.
    Other,
}

/// The first of `attributes` that is called `name`.
pub fn find_attribute<'a>(attributes: &'a [Attribute], name: &str) -> Option<&'a Attribute> {
    attributes.iter().find(|attribute| attribute.name == name)
}
