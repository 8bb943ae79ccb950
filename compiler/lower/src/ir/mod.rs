//! The intermediate representation: JavaScript's values and operations in a language of expressions.
//!
//! Types, patterns, externals and modules are gone. There is one rule of evaluation order: an
//! [`ExprKind::Operation`] evaluates its operands from left to right, and then acts. Each
//! expression records its [`Effect`], and a pass may exchange two expressions only if their
//! effects commute.
//!
//! Nodes are small, `Copy` and stored in the arenas of a [`Code`]. A pass builds new nodes, and
//! shares those that it leaves as they are.

mod code;
mod constant;
mod display;
mod list;
mod operator;
mod traverse;

pub use code::Code;
pub use constant::Constant;
pub use list::{List, Pool};
pub use operator::*;
pub(crate) use traverse::Rewrite;

use indexmap::IndexSet;
use la_arena::Idx;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::Text;
use minires_typing::typed::Inline;
use rustc_hash::FxBuildHasher;

pub type ExprId = Idx<Expr>;
pub type TextId = Idx<Text>;
pub type VariableId = Idx<Variable>;

/// One module. It displays as `minires inspect ir` shows it.
#[derive(Debug)]
pub struct Program {
    pub code: Code,
    /// Ends in an [`Operator::Export`].
    pub body: ExprId,
    /// The JavaScript modules that externals name, in the order of [`Source::Foreign`].
    pub foreign_modules: IndexSet<ForeignModule, FxBuildHasher>,
    /// Modules to load for their effects, even if no use of them is left.
    pub required: Vec<Source>,
    /// Such as `'use client'`, quotes included.
    pub directives: Vec<Name>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ForeignModule {
    pub specifier: Name,
    /// The name that the external suggests for the import.
    pub binding: Option<Name>,
    pub attributes: Box<[(Name, Name)]>,
    /// The import is the module's default export, and not its namespace.
    pub is_default: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    /// The strongest effect of evaluating the expression and its parts.
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug)]
pub enum ExprKind {
    Constant(Constant),
    Variable(VariableId),
    Operation(Operator, List<ExprId>),
    Function(Function),
    Block(List<Statement>, ExprId),
    If(ExprId, ExprId, ExprId),
    Logical(Connective, ExprId, ExprId),
    /// Runs the arm that lists the value. There always is one, unless the last arm lists nothing and takes the rest.
    Switch(ExprId, List<Arm>),
    Try {
        body: ExprId,
        thrown: VariableId,
        handler: ExprId,
    },
    While(ExprId, ExprId),
    For {
        index: VariableId,
        start: ExprId,
        end: ExprId,
        upwards: bool,
        body: ExprId,
    },
    Join(Join),
    /// Goes on with the handler of the [`Join`] that has this label. It stands in tail position in the join's body.
    Jump(Label, List<ExprId>),
    /// The body of a function that calls itself in tail position.
    Loop(ExprId),
    /// Starts the enclosing [`ExprKind::Loop`] again.
    Continue,
}

#[derive(Clone, Copy, Debug)]
pub struct Function {
    pub parameters: List<VariableId>,
    pub body: ExprId,
    /// The variable that receives JavaScript's `this`.
    pub this: Option<VariableId>,
    pub directive: Option<Name>,
    pub is_async: bool,
    /// The only parameter is `()`, which JavaScript need not declare.
    pub takes_unit: bool,
    pub returns_unit: bool,
    pub inline: Inline,
}

impl Function {
    /// Whether a call means no more than the body with the arguments put in.
    pub(crate) fn is_plain(&self) -> bool {
        !self.is_async && self.this.is_none() && self.directive.is_none()
    }
}

/// Code that several branches of `body` continue with, so that it is written once.
#[derive(Clone, Copy, Debug)]
pub struct Join {
    pub label: Label,
    pub parameters: List<VariableId>,
    pub body: ExprId,
    pub handler: ExprId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arm {
    pub constants: List<Constant>,
    pub body: ExprId,
}

pub(crate) type Arms = smallvec::SmallVec<[Arm; 8]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
}

impl Connective {
    /// `!(a && b)` is `!a || !b`, and the other way round.
    pub fn dual(self) -> Connective {
        if self == Connective::And { Connective::Or } else { Connective::And }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Statement {
    Expr(ExprId),
    Let(VariableId, ExprId),
    /// Statements whose functions may use the variables of all of them.
    Recursive(List<Statement>),
}

#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub name: Name,
    pub role: Role,
    /// Where the user wrote the name. Absent if the compiler made it up.
    pub span: Option<Span>,
}

impl Variable {
    pub(crate) fn is_module(&self) -> bool {
        self.name.starts_with(|first: char| first.is_ascii_uppercase())
    }
}

/// Why a variable exists, which tells how readily the simplifier gives it up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It names a step of the computation, and stays as long as it is used.
    Named,
    /// It holds a part of a matched value, or of a module. A single use reads the part directly.
    Part,
    /// It only fixes an order of evaluation, and goes if the order is the same without it.
    Temporary,
    /// Raw JavaScript may mention it, so it stays, under its name.
    Pinned,
    /// It is the target of an [`Operator::Assign`]. All others keep their first value.
    Mutable,
}
