//! What is left of modules at run time.
//!
//! Values, modules and exceptions are members of a JavaScript object. Types, module types and
//! externals are not. A module alias is a member that holds nothing, since every use of it was
//! resolved to its target.

use super::{ExprId, ExternalUse, Place, Statement, VariableId};
use minires_diagnostics::Span;
use minires_syntax::{Name, deep};

#[derive(Clone, Debug)]
pub struct Structure {
    pub statements: Box<[Statement]>,
    /// In signature order, each with the variable that holds it. An alias has none.
    pub members: Box<[(Name, Option<VariableId>)]>,
}

/// How to turn a module into one that has exactly the members of a signature.
#[derive(Clone, Debug)]
pub enum Coercion {
    /// It has them already, in that order.
    Identity,
    Structure(Box<[(Name, MemberSource)]>),
    Functor {
        argument: Box<Coercion>,
        result: Box<Coercion>,
    },
}

/// Where a member of a coerced module comes from.
#[derive(Clone, Debug)]
pub enum MemberSource {
    /// The member of the same name.
    Member(Coercion),
    /// An external, which the signature declares with `let`.
    External(ExternalUse),
    /// The target of an alias, which the signature declares as a module.
    Alias(Place, Coercion),
    /// The same, for a target that lies inside a module which is itself being coerced. `depth` counts the
    /// enclosing [`Coercion::Structure`]s outwards, from 0 for the module that has the alias.
    InnerAlias { depth: u32, members: Box<[Name]>, coercion: Coercion },
    /// Nothing: the signature declares an alias.
    Absent,
}

#[derive(Clone, Debug)]
pub struct RecursiveModule {
    pub variable: VariableId,
    pub body: ExprId,
    /// Present when a placeholder can stand for the module until its body has run. The modules of
    /// a group are listed in an order in which each one without a placeholder precedes its users.
    pub placeholder: Option<Placeholder>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Placeholder {
    Function,
    Module(Box<[(Name, Placeholder)]>),
}

impl Drop for Coercion {
    fn drop(&mut self) {
        deep(|| match self {
            Coercion::Identity => {}
            Coercion::Structure(members) => *members = Box::default(),
            Coercion::Functor { argument, result } => (**argument, **result) = (Coercion::Identity, Coercion::Identity),
        })
    }
}

impl Drop for Placeholder {
    fn drop(&mut self) {
        if let Placeholder::Module(members) = self {
            deep(|| *members = Box::default());
        }
    }
}
