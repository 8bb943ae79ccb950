//! Typed patterns.

use super::Few;
use super::{Constructor, PatternId, VariableId};
use crate::representation::RecordLayout;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Literal, Text};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Any,
    Variable(VariableId),
    Alias(PatternId, VariableId),
    Literal(Literal),
    CharRange(u32, u32),
    Or(Box<[PatternId]>),
    Tuple(Few<PatternId>),
    Array(Box<[PatternId]>),
    /// One pattern for each argument. That of an inline record matches the whole value, as a record.
    /// Lists are the constructors `[]` and `::` of a variant with the list encoding.
    Construct(Constructor, Few<PatternId>),
    Tag(Name, Option<PatternId>),
    /// The given fields by ascending index. The pattern of an optional field matches an option.
    Record(Arc<RecordLayout>, Box<[(u32, PatternId)]>),
    /// Each pattern matches an option: `None` where the key is missing.
    Dict(Box<[(Text, PatternId)]>),
}
