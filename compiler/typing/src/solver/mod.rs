//! Types while they are being inferred, and the algorithms on them.
//!
//! A type is a node in the [`TypeArena`], where unification changes it in place. Once generalised
//! it is frozen into a [`Scheme`](crate::model::Scheme), and each use gets a new copy.

mod arena;
mod bind;
mod expand;
mod generalize;
mod instantiate;
mod row;
mod subsume;
mod subtype;
mod unify;

pub use arena::{Level, TypeArena, TypeId, TypeList};
pub use expand::{Equations, Expansions};
pub use generalize::ValueType;
pub use row::Row;
pub use unify::{Clash, ClashKind, Side};
