//! Typed expressions.

use super::Few;
use super::{Coercion, Constructor, ExprId, Identity, PatternId, Place, RuntimeTypeId, Structure, VariableId};
use crate::external::External;
use crate::representation::RecordLayout;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{Label, Literal, Text};
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    Variable(VariableId),
    /// Another file, or a member of a module.
    Place(Place),
    /// An external or an operator, called or used as a value.
    External(ExternalUse),
    /// With a tag that is not a `@taggedTemplate` external, this is the call `tag(texts, holes)`.
    Template {
        tag: Option<ExprId>,
        texts: Box<[Text]>,
        holes: Box<[ExprId]>,
    },
    Function(Box<Function>),
    /// Always complete: a partial application has become a function around a call.
    Call {
        callee: ExprId,
        /// One for each parameter. A labelled argument for an optional parameter is inside a `Some`;
        /// an optional one that was left out is absent.
        arguments: Arguments,
        /// The call was written as a JSX element.
        is_jsx: bool,
    },
    /// For an inline record, the one argument is a `Record` or else already the whole value, tag included.
    Construct(Constructor, Few<ExprId>),
    Tag(Name, Option<ExprId>),
    Tuple(Few<ExprId>),
    Array(Box<[ExprId]>),
    List(Box<[ExprId]>, Option<ExprId>),
    Dict(Box<[(Text, ExprId)]>),
    Record {
        layout: Arc<RecordLayout>,
        base: Option<ExprId>,
        /// The given fields by ascending index. The value of an optional field is an option.
        fields: Box<[(u32, ExprId)]>,
    },
    Field(ExprId, Field),
    SetField(ExprId, Field, ExprId),
    Object(Box<[(Name, ExprId)]>),
    Property(ExprId, Name),
    SetProperty(ExprId, Name, ExprId),
    Block(Box<[Statement]>, ExprId),
    If(ExprId, ExprId, Option<ExprId>),
    Switch(Box<Switch>),
    Try(ExprId, Box<[Case]>),
    While(ExprId, ExprId),
    For {
        index: VariableId,
        start: ExprId,
        end: ExprId,
        upwards: bool,
        body: ExprId,
    },
    Assert(ExprId),
    Await(ExprId),
    /// JavaScript from `%raw`.
    Raw(Text),
    Regex(Text),
    Debugger,
    Todo(Option<Text>),

    Structure(Box<Structure>),
    /// Without a parameter for a generative functor.
    Functor(Option<VariableId>, ExprId),
    ApplyFunctor(ExprId, Option<ExprId>),
    Coerce(ExprId, Coercion),
    /// `await M`: the module at this place of another file, imported dynamically and awaited.
    AwaitModule(Place),
    /// A new identity for an exception, named by its path inside this file, such as `Http.Status`.
    /// `in_file` tells that the path starts at the file's own module, whose name then goes in front.
    NewIdentity {
        path: Name,
        in_file: bool,
    },
    /// The identity of an existing exception, as in `exception A = B`.
    Identity(Identity),
    /// Stands where an error was reported. A tree that holds one is never compiled.
    Error,
}

pub type Arguments = SmallVec<[Option<ExprId>; 3]>;

#[derive(Clone, Debug)]
pub struct ExternalUse {
    pub external: Arc<External>,
    /// The first parameter's type at this use, by which operators and comparisons are specialised.
    pub operand: RuntimeTypeId,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub layout: Arc<RecordLayout>,
    pub index: u32,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub parameters: Box<[Parameter]>,
    pub body: ExprId,
    /// The body's type.
    pub result: RuntimeTypeId,
    pub is_async: bool,
    /// `@this`: the first parameter is JavaScript's `this`.
    pub binds_this: bool,
    /// `@directive("use memo")`
    pub directive: Option<Text>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub label: Label,
    /// For an optional parameter without a default, this matches the option.
    pub pattern: PatternId,
    pub exhaustive: bool,
    /// The default, which sees the parameters before it, and its type.
    pub default: Option<(ExprId, RuntimeTypeId)>,
    /// If the pattern is `_`, its type.
    pub ignored: Option<RuntimeTypeId>,
}

#[derive(Clone, Debug)]
pub struct Switch {
    pub scrutinee: ExprId,
    pub cases: Box<[Case]>,
    /// The `exception` cases, which catch what the scrutinee throws and nothing else.
    pub handlers: Box<[Case]>,
    /// The types prove that some case matches, though with GADTs not every constructor need appear.
    pub exhaustive: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub pattern: PatternId,
    pub guard: Option<ExprId>,
    pub body: ExprId,
}

#[derive(Clone, Debug)]
pub enum Statement {
    Expr(ExprId),
    /// Also binds modules and the identities of exceptions.
    Let(Binding),
    LetRec(Box<[(VariableId, ExprId)]>),
    RecursiveModules(Box<[super::RecursiveModule]>),
    /// `%%raw`
    Raw(Text, Span),
}

#[derive(Clone, Copy, Debug)]
pub struct Binding {
    pub pattern: PatternId,
    pub value: ExprId,
    pub exhaustive: bool,
    pub inline: Inline,
}

/// What `@inline` asks for on a function.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Inline {
    #[default]
    Unspecified,
    Always,
    Never,
}
