//! The forms that expansion removes.

use crate::ast::*;
use minires_diagnostics::Span;

#[derive(Clone, Debug)]
pub enum Sugar {
    /// `(a)`
    Parens(ExprId),
    /// `{a}`, or around a block of statements.
    Braces(ExprId),
    /// `a ? b : c`
    Ternary {
        condition: ExprId,
        then: ExprId,
        otherwise: ExprId,
    },
    /// `-a` or `!a`, with the sign as written. `-1` is one too.
    Unary(Ident, ExprId),
    /// `a + b`, `a := b` or `a->b`
    Binary(ExprId, Ident, ExprId),
    /// `array[index]` or `array[index] = assigned`
    Index {
        array: ExprId,
        index: ExprId,
        brackets: Span,
        assigned: Option<ExprId>,
    },
    /// The `_` of `f(a, _)`.
    Placeholder,
    /// `[a, ...b]`
    Array(Box<[Element]>),
    /// `list{a, ...b}`
    List(Box<[Element]>),
    /// `dict{"a": b}`. The keys are string literals.
    Dict(Box<[(ExprId, ExprId)]>),
    Jsx(Box<JsxElement>),
    Extension(Box<Extension>),
}

/// `%name(payload)` or `%%name(payload)`, known or not.
pub type Extension = Attribute;

/// `value` or `...value`
#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub spread: bool,
    pub value: ExprId,
}

/// `<tag props> children </tag>`, `<tag props />` or `<> children </>`
#[derive(Clone, Debug)]
pub struct JsxElement {
    /// A variable for `div` and `Card.header`, a constructor for `Card`, and absent for a fragment.
    pub tag: Option<ExprId>,
    pub props: Box<[JsxProp]>,
    /// The `>` or `/>` after the props.
    pub opening_end: Span,
    pub children: Box<[ExprId]>,
    /// Absent if the element closes itself.
    pub closing: Option<ClosingTag>,
}

#[derive(Clone, Copy, Debug)]
pub struct ClosingTag {
    /// Empty for a fragment.
    pub name: Span,
    /// From `</` to `>`.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum JsxProp {
    /// `a=value`, `a=?value`, `a` or `?a`
    Named(RecordField),
    /// `{...value}`, with the span of the braces.
    Spread(ExprId, Span),
}

#[derive(Clone, Debug)]
pub enum PatternSugar {
    Parens(PatternId),
    /// `'a' .. 'z'`, between any two literals.
    Range(PatternId, PatternId),
    /// `type a b`, which stands among a function's parameters.
    Types(Box<[Ident]>),
    Extension(Box<Extension>),
}

#[derive(Clone, Debug)]
pub enum TypeSugar {
    Parens(TypeExprId),
    /// `{a: t}` inside the declaration of another record.
    Record(Box<[Spreadable<FieldDeclaration>]>),
    Extension(Box<Extension>),
}

/// Of a [`ModuleExpr`] or a [`ModuleTypeExpr`].
#[derive(Clone, Debug)]
pub enum ModuleSugar<Inner> {
    Parens(Inner),
    Attributed(Attributes, Inner),
    Extension(Extension),
}

impl Sugar {
    /// Visits the direct subexpressions in source order. Tags, keys and payloads are left out.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        match self {
            Sugar::Placeholder | Sugar::Extension(_) => {}
            Sugar::Parens(child) | Sugar::Braces(child) | Sugar::Unary(_, child) => visit(*child),
            Sugar::Ternary { condition, then, otherwise } => {
                [*condition, *then, *otherwise].into_iter().for_each(visit)
            }
            Sugar::Binary(left, _, right) => [*left, *right].into_iter().for_each(visit),
            Sugar::Index { array, index, assigned, .. } => {
                [*array, *index].into_iter().chain(*assigned).for_each(visit)
            }
            Sugar::Array(elements) | Sugar::List(elements) => elements.iter().for_each(|element| visit(element.value)),
            Sugar::Dict(entries) => entries.iter().for_each(|&(_, value)| visit(value)),
            Sugar::Jsx(element) => {
                for JsxProp::Named(RecordField { value, .. }) | JsxProp::Spread(value, _) in &element.props {
                    visit(*value);
                }
                element.children.iter().copied().for_each(visit);
            }
        }
    }
}
