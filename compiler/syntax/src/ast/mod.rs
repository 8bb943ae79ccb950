//! The syntax tree.
//!
//! Expressions, patterns and types live in the arenas of an [`Ast`] and refer to each other by
//! index. The [`surface`](crate::surface) tree has the same nodes and a few more. Those are gone by the time the checker
//! sees the tree: operators and pipes are calls, and JSX and `@deriving` are expanded.

mod build;
mod children;
mod expression;
mod item;
mod lists;
mod pattern;
mod text;
mod types;

pub use expression::*;
pub use item::*;
pub use lists::{Attributes, Modules, prepend};
pub use pattern::*;
pub use text::Text;
pub use types::*;

use crate::Name;
use la_arena::{Arena, Idx};
use minires_diagnostics::Span;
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
    pub payloads: Arena<OtherPayload>,
    /// In the order of their types.
    pub(crate) labels: Vec<TypeLabel>,
    /// Each closing JSX tag: the node that its opening tag became, and the span of the name that it repeats.
    pub closing_tags: Vec<(ExprId, Span)>,
    /// The JSX children that are neither elements nor in braces.
    pub bare_children: Vec<ExprId>,
    /// How many nodes of each arena the parser made. Expansion adds its own after them.
    pub(crate) written: Written,
    /// `@@config({no_export: true})`: the file is as if it had an empty interface.
    pub exports_nothing: bool,
    /// `@@config({flags: ["-bs-jsx-preserve"]})`
    pub preserves_jsx: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Written {
    pub exprs: u32,
    pub patterns: u32,
    pub types: u32,
}

impl Ast {
    /// The label before `ty`, if that is the type of a labelled parameter.
    pub fn label_of(&self, ty: TypeExprId) -> Option<&TypeLabel> {
        self.labels.binary_search_by_key(&ty, |label| label.ty).ok().map(|index| &self.labels[index])
    }

    pub fn label_attributes(&self, ty: TypeExprId) -> &[Attribute] {
        self.label_of(ty).map_or(&[], |label| &label.attributes)
    }

    /// Whether expansion made the node up. It then has the span of whatever it was made for.
    pub fn is_generated_expr(&self, expr: ExprId) -> bool {
        expr.into_raw().into_u32() >= self.written.exprs
    }

    pub fn is_generated_pattern(&self, pattern: PatternId) -> bool {
        pattern.into_raw().into_u32() >= self.written.patterns
    }

    pub fn is_generated_type(&self, ty: TypeExprId) -> bool {
        ty.into_raw().into_u32() >= self.written.types
    }
}

/// A name where it was written. `\"exotic"` names are stored without their quotes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// A name behind any number of modules, such as `Belt.Map.get`.
#[derive(Clone, Copy, Debug)]
pub struct LongName {
    pub modules: Modules,
    pub name: Name,
    pub span: Span,
}

impl LongName {
    pub fn local(name: Name, span: Span) -> LongName {
        LongName { modules: Modules::default(), name, span }
    }

    /// The name, if no module precedes it.
    pub fn as_local(&self) -> Option<Name> {
        self.modules.is_empty().then_some(self.name)
    }

    /// The parts of the name with their places in the file's `text`, as far as they are written there. The `make`
    /// of `<Card />` is not, nor is any part of the `Array.get` that `a[i]` calls.
    pub fn segments(&self, text: &str) -> Vec<Ident> {
        let written = crate::lexer::words(text, self.span);
        let names = self.modules.iter().chain([&self.name]);
        written.into_iter().zip(names).take_while(|(word, name)| word.name == **name).map(|(word, _)| word).collect()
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

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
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

/// `@name` or `@name(payload)`. A doc comment is one too, named `/**` or `/***`.
#[derive(Clone, Copy, Debug)]
pub struct Attribute {
    pub name: Name,
    pub payload: Payload,
    pub span: Span,
}

impl Attribute {
    pub fn is_doc(&self) -> bool {
        self.name.starts_with('/')
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Payload {
    Empty,
    Expr(ExprId),
    /// `@name(: t)`
    Type(TypeExprId),
    Other(Idx<OtherPayload>),
}

/// A payload that the compiler does not read, `%%private` aside. Its sugar is not expanded.
#[derive(Clone, Debug)]
pub enum OtherPayload {
    /// `@name(let a = 1)`, or several expressions.
    Structure(Box<[Item]>),
    /// `@name(: let a: int)`
    Signature(Box<[Item]>),
    /// `@name(? pattern if guard)`
    Pattern(PatternId, Option<ExprId>),
}

/// The first of `attributes` that is called `name`.
pub fn find_attribute<'a>(attributes: &'a [Attribute], name: &str) -> Option<&'a Attribute> {
    attributes.iter().find(|attribute| attribute.name == name)
}
