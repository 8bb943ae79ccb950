//! The environment: what names and paths mean.
//!
//! The [`Scope`] turns a name into a path or a variable, and changes as the checker moves through
//! a file. The [`Definitions`] say what a path stands for, which is the same everywhere.

mod builtins;
mod definitions;
mod lookup;
mod origin;
mod scope;
mod usage;

pub use builtins::declaration as builtin_declaration;
pub use definitions::{Definitions, View};
pub use origin::{Heading, Origins};
pub use scope::{ExtensionHome, Found, Kind, LocalValue, Meaning, Opening, Scope};
pub use usage::{Unused, Usage, Use};
