//! The solver: the algorithms of Hindley–Milner on types, with no knowledge of expressions or names.
//!
//! A type is a node in the [`TypeArena`], where unification changes it in place. Once generalised
//! it is frozen into a [`Scheme`](crate::model::Scheme), and each use gets a new copy.
//!
//! | File | Algorithm |
//! | --- | --- |
//! | `arena` | Union-find, with undo |
//! | `unify`, `bind` | Unification; the occurs check and levels |
//! | `generalize`, `instantiate` | From types to schemes and back |
//! | `subsume` | Whether one scheme is as general as another |
//! | `expand` | Abbreviations |
//! | `row`, `refine`, `subtype` | Objects and polymorphic variants; GADTs; coercions |
//! | `common`, `wide` | Shortcuts for the commonest types, and for large ones |
//!
//! A question that has no solution gives a [`Clash`]. On request, each [`Step`] is written down.

mod arena;
mod bind;
mod clash;
mod common;
mod expand;
mod generalize;
mod instantiate;
mod refine;
mod row;
mod steps;
mod subsume;
mod subtype;
#[cfg(test)]
mod tests;
mod unify;
mod wide;

pub use arena::{Level, TypeArena, TypeId, TypeList};
pub use clash::{Clash, ClashKind, Side};
pub use expand::Equations;
pub use generalize::{TooLarge, ValueType};
pub use row::Row;
pub use steps::{Action, Sketch, Step};
pub use subtype::Hazard;

use crate::model::{Path, TypeDeclaration};
use minires_syntax::Name;
use std::sync::Arc;

/// All that the solver needs to know of the module system.
pub trait Modules {
    /// Absent for a locally abstract type, and after an error.
    fn declaration(&mut self, path: Path) -> Option<&Arc<TypeDeclaration>>;

    /// The lowest level of a variable that may come to mention `path`.
    fn scope_of(&self, path: Path) -> Level;

    /// Whether `path` is an abstract type which, behind its signature, could be any other.
    fn is_opaque(&mut self, path: Path) -> bool;

    /// A path that is new, and known only from the level `scope` inwards.
    fn new_abstract_type(&mut self, name: Name, scope: Level) -> Path;
}

/// The solver's state, borrowed for as long as it takes to answer a question.
pub struct Solver<'s> {
    pub types: &'s mut TypeArena,
    pub equations: &'s mut Equations,
    pub modules: &'s mut dyn Modules,
}
