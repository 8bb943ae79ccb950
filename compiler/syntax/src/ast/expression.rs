//! Expressions.

use super::{Attributes, ExprId, Ident, Item, Label, Literal, LongName, ModuleExpr, PatternId, Text, TypeExprId};
use crate::Name;
use crate::surface::Sugar;
use minires_diagnostics::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    pub attributes: Attributes,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    Variable(LongName),
    /// `` `a${b}c` ``, or with a tag `` sql`a${b}c` ``. There is one more text than there are holes.
    Template(Box<Template>),
    /// `` json`…` ``: the source of a JavaScript constant.
    Json(Text),
    Function(Box<Function>),
    Call(Call),
    /// `A`, `A(x)` or `A(x, y)`. `A()` has the one argument `()`.
    Construct(LongName, Box<[ExprId]>),
    /// `#a` or `#a(x)`. Several arguments are one tuple.
    Tag(Name, Option<ExprId>),
    Tuple(Box<[ExprId]>),
    Array(Box<[ExprId]>),
    /// `list{a, b, ...rest}`
    List(Box<[ExprId]>, Option<ExprId>),
    /// `dict{"a": x}`
    Dict(Box<[(Text, ExprId)]>),
    /// `{...base, a: x}`. With no base and no fields, the empty record.
    Record {
        base: Option<ExprId>,
        fields: Box<[RecordField]>,
    },
    Field(ExprId, LongName),
    SetField(ExprId, LongName, ExprId),
    /// `{"a": x}`. Keys are stored by value.
    Object(Box<[(Ident, ExprId)]>),
    /// `object["a"]`
    Property(ExprId, Ident),
    /// `object["a"] = x`
    SetProperty(ExprId, Ident, ExprId),
    /// Statements and a result. A block that ends in a declaration has the result `()`.
    Block(Box<[Statement]>, ExprId),
    /// `if`, `else` and the ternary operator.
    If {
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
    },
    Switch(ExprId, Box<[Case]>),
    Try(ExprId, Box<[Case]>),
    While(ExprId, ExprId),
    For(Box<For>),
    /// `(x: t)`
    Annotated(ExprId, TypeExprId),
    /// `(x :> t)`. One that expansion makes up is not checked.
    Coerce(ExprId, TypeExprId),
    Assert(ExprId),
    Await(ExprId),
    /// `module(M)`. `module(M: S)` is this inside an annotation.
    Pack(Box<ModuleExpr>),
    /// `%raw("…")`, holding the JavaScript as it is to be emitted.
    Raw(Text),
    /// `/source/flags` or `%re("…")`, holding the whole literal with its slashes.
    Regex(Text),
    Debugger,
    /// `%todo` or `%todo("why")`
    Todo(Option<Text>),
    /// Stands where a syntax error was reported.
    Error,
    /// Only in the surface tree.
    Sugar(Sugar),
}

impl ExprKind {
    /// The value of a string, or of a template with no tag and no holes.
    pub fn constant_text(&self) -> Option<Text> {
        match self {
            ExprKind::Literal(Literal::String(text)) => Some(text.clone()),
            ExprKind::Template(template) if template.tag.is_none() && template.holes.is_empty() => {
                Some(Text::new(template.texts[0].value()))
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Template {
    pub tag: Option<ExprId>,
    pub texts: Box<[Text]>,
    pub holes: Box<[ExprId]>,
    /// Of each text, with the backtick, `}` or `${` at either end.
    pub spans: Box<[Span]>,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// The `a` of `(type a, x: a) => …`.
    pub abstract_types: Box<[Ident]>,
    /// Never empty: `() => …` has the pattern `()`.
    pub parameters: Box<[Parameter]>,
    /// A result annotation is an [`ExprKind::Annotated`] around the body.
    pub body: ExprId,
    pub is_async: bool,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub label: Label,
    /// Of the label's name, without the tilde.
    pub label_span: Span,
    /// Includes the annotation. For `~x: t=?`, `t` is the type of `x` itself, an option.
    pub pattern: PatternId,
    pub default: Option<ExprId>,
    pub attributes: Attributes,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub callee: ExprId,
    /// Never empty: `f()` passes `()`.
    pub arguments: Box<[Argument]>,
    pub style: CallStyle,
}

/// How a call was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallStyle {
    Plain,
    /// `f(a, ...)`
    Partial,
    /// `a->f(b)`, stored as `f(a, b)`.
    Pipe,
    /// `a + b` or `-a`. The callee is a variable that has the name under which `Pervasives` declares the operator.
    Operator,
    /// `a[i]` or `a[i] = x`, stored as `Array.get(a, i)` or `Array.set(a, i, x)`.
    Index,
    /// A JSX element, stored as a call of the JSX module's `jsx` function or one of its siblings.
    Jsx,
}

#[derive(Clone, Copy, Debug)]
pub struct Argument {
    pub label: Label,
    /// Of the label's name, without the tilde.
    pub label_span: Span,
    pub value: ExprId,
    /// Covers the label too.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct RecordField {
    pub name: LongName,
    pub value: ExprId,
    /// `a: ?x`, where `x` is an option.
    pub optional: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Statement {
    Expr(ExprId),
    Let(Let),
    /// A local module, exception or `open`.
    Item(Box<Item>),
}

/// `let a = x and b = y`
#[derive(Clone, Debug)]
pub struct Let {
    pub recursive: bool,
    /// `let?`. Only in the surface tree.
    pub unwraps: bool,
    pub bindings: Box<[Binding]>,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub pattern: PatternId,
    /// The type after the colon, which may be `'a. t` or `type a. t`.
    pub annotation: Option<TypeExprId>,
    pub value: ExprId,
    pub attributes: Attributes,
    pub doc: Option<Span>,
    /// From `let` or `and` to the end of the value.
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub pattern: PatternId,
    pub guard: Option<ExprId>,
    pub body: ExprId,
    /// From the bar on.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct For {
    pub index: PatternId,
    pub start: ExprId,
    pub end: ExprId,
    pub upwards: bool,
    pub body: ExprId,
}
