//! Patterns.

use super::{Attributes, Ident, Literal, LongName, PatternId, Text, TypeExprId};
use crate::Name;
use crate::surface::PatternSugar;
use minires_diagnostics::Span;

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
    pub attributes: Attributes,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    Variable(Name),
    Literal(Literal),
    /// `'a' .. 'z'`, as code points with the lower one first.
    CharRange(u32, u32),
    /// `pattern as name`
    Alias(PatternId, Ident),
    /// Two or more alternatives.
    Or(Box<[PatternId]>),
    Tuple(Box<[PatternId]>),
    Array(Box<[PatternId]>),
    /// `list{a, b, ...rest}`
    List(Box<[PatternId]>, Option<PatternId>),
    /// `A`, `A(x)` or `A(x, y)`. `A()` has the one argument `()`.
    Construct(LongName, Box<[PatternId]>),
    /// `#a` or `#a(x)`. Several arguments are one tuple.
    Tag(Name, Option<PatternId>),
    /// `{a: x, b}`. `open` tells that it ends in `_`.
    Record {
        fields: Box<[FieldPattern]>,
        open: bool,
    },
    Dict(Box<[DictEntryPattern]>),
    /// `#...t`: any tag of a polymorphic variant type.
    TagsOf(LongName),
    /// `...t`: any constructor of a variant type.
    ConstructorsOf(LongName),
    Annotated(PatternId, TypeExprId),
    /// `module(M)`. `module(M: S)` is this inside an annotation.
    Unpack(Ident),
    /// `exception pattern`
    Exception(PatternId),
    /// Stands where a syntax error was reported.
    Error,
    /// Only in the surface tree.
    Sugar(PatternSugar),
}

#[derive(Clone, Debug)]
pub struct FieldPattern {
    pub name: LongName,
    pub pattern: PatternId,
    /// `a: ?x`, where `x` matches an option.
    pub optional: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct DictEntryPattern {
    pub key: Text,
    pub key_span: Span,
    pub pattern: PatternId,
    /// `"a": ?x`, where `x` matches an option.
    pub optional: bool,
}
