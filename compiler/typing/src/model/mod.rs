//! The immutable data that describes types and modules: shared between threads, stored in the
//! build cache and hashed to tell whether dependents must be checked again.

mod declaration;
mod path;
mod place;
mod scheme;
pub mod sharing;
mod signature;

pub use declaration::*;
pub use path::*;
pub use place::*;
pub use scheme::*;
pub use signature::*;
