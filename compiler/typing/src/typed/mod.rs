//! The typed tree: what the checker hands to the back end.
//!
//! Every question that needs types or scopes has been answered. Names are resolved to variables
//! and places, arguments and fields stand in declaration order, and constructors carry their
//! layouts. Modules are expressions like any other, and types and signatures have left no trace
//! but [`Coercion`]s and [`RuntimeType`].

mod children;
mod expression;
mod module;
mod pattern;

pub use expression::*;
pub use module::*;
pub use pattern::*;

use crate::representation::{PayloadLayout, VariantLayout};
use la_arena::{Arena, Idx};
use minires_diagnostics::Span;
use minires_syntax::Name;
use smallvec::SmallVec;
use std::sync::Arc;

pub type ExprId = Idx<Expr>;
pub type PatternId = Idx<Pattern>;
pub type VariableId = Idx<Variable>;
pub type RuntimeTypeId = Idx<RuntimeType>;

/// Children that mostly fit into their node.
pub type Few<T> = SmallVec<[T; 4]>;

/// The arenas of one module's typed tree.
#[derive(Debug, Default)]
pub struct Tree {
    pub exprs: Arena<Expr>,
    pub patterns: Arena<Pattern>,
    pub variables: Arena<Variable>,
    pub runtime_types: Arena<RuntimeType>,
}

/// A checked implementation.
#[derive(Debug)]
pub struct Module {
    pub tree: Tree,
    /// An [`ExprKind::Structure`], inside an [`ExprKind::Coerce`] when there is an interface file.
    pub root: ExprId,
    /// The strings of `@@directive`, which go at the very top of the JavaScript as they are.
    pub directives: Vec<Name>,
}

/// A variable, bound once, except that the alternatives of an or-pattern bind the same ones.
#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub name: Name,
    pub span: Span,
}

/// Where a value, a module or an exception's identity is found at run time. Module aliases are resolved.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub root: Root,
    /// Members to select in turn, by their ReScript names.
    pub members: SmallVec<[Name; 1]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Root {
    Variable(VariableId),
    /// Another file, by its unit name.
    Unit(Name),
}

impl Place {
    pub fn variable(variable: VariableId) -> Place {
        Place { root: Root::Variable(variable), members: SmallVec::new() }
    }

    pub fn member(mut self, name: Name) -> Place {
        self.members.push(name);
        self
    }
}

/// What the back end may assume about the values of a type, once inference has finished.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RuntimeType {
    pub class: TypeClass,
    /// No value is `undefined` or a boxed `None`, so `Some` needs no box.
    pub always_defined: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TypeClass {
    Int,
    Float,
    BigInt,
    String,
    Char,
    Bool,
    Unit,
    /// A variant or a closed polymorphic variant none of whose cases has a payload.
    Enumeration,
    #[default]
    Other,
}

#[derive(Clone, Debug)]
pub enum Constructor {
    /// `layout.constructors[index]`, of any variant but an option.
    Variant {
        layout: Arc<VariantLayout>,
        index: u32,
    },
    None,
    /// With the payload's type.
    Some(RuntimeTypeId),
    /// An exception, or a constructor of another extensible type.
    Extension(Box<Extension>),
}

#[derive(Clone, Debug)]
pub struct Extension {
    pub name: Name,
    pub identity: Identity,
    pub payload: PayloadLayout,
}

/// The value of an extension constructor's `RE_EXN_ID`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Identity {
    /// This string, for `Not_found`, `Failure`, `JsExn` and the other predefined exceptions.
    Builtin(Name),
    Declared(Place),
}
