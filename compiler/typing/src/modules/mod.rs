//! The module language, after Leroy, "A modular module system" (2000).
//!
//! Three operations carry it. *Substitution* moves a signature to the path of the module that has
//! it. *Strengthening* records that a module's abstract types are its own, wherever it is copied.
//! *Matching* decides whether a module has a signature, and gives the coercion that makes it so at
//! run time. Types are told apart by their paths, so a signature hides a type simply by giving it
//! a path that has no definition.

mod body;
mod declaration_match;
mod eliminate;
mod expression;
mod file;
mod flaws;
mod functor;
mod package;
mod place;
mod recursive;
mod rewrite;
mod siblings;
mod signature;
mod signature_match;
mod strengthen;
mod structure;
mod weak;
mod with;

pub use body::{Body, Site};
pub use declaration_match::Difference;
pub use flaws::Flaws;
pub use rewrite::{Rewrite, Substitution};
pub use signature_match::{Demand, Fault, Incompatibility};

use crate::checker::Checker;
use minires_diagnostics::Span;
use minires_syntax::deep;

/// What surrounds the point being checked.
#[derive(Clone, Copy, Default)]
pub struct Enclosing {
    /// The innermost function or functor, unless it is `async`.
    pub synchronous_function: Option<Span>,
    /// The body of a functor that must give the same types whenever it is given the same module.
    pub is_applicative_functor: bool,
    pub is_signature: bool,
}

impl Enclosing {
    pub fn function(synchronous_function: Option<Span>) -> Enclosing {
        Enclosing { synchronous_function, ..Enclosing::default() }
    }
}

impl Checker<'_> {
    /// Runs `check` inside something else. The names that it binds are forgotten afterwards.
    fn enclosed<T>(&mut self, enclosing: Enclosing, check: impl FnOnce(&mut Self) -> T) -> T {
        let (names, outer) = (self.scope.position(), std::mem::replace(&mut self.enclosing, enclosing));
        let result = deep(|| check(self));
        self.enclosing = outer;
        self.scope.return_to(names);
        result
    }
}
