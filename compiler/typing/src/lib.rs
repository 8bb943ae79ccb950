//! The type checker: from a syntax tree to a typed tree and a signature.
//!
//! | Module | Job |
//! | --- | --- |
//! | `model` | Frozen types and signatures, which files share |
//! | `solver` | Mutable types: unification, generalisation, subtyping |
//! | `env` | What names and paths mean |
//! | `infer` | Expressions and patterns |
//! | `declare` | Declarations of types, exceptions and externals |
//! | `attributes`, `representation`, `external` | What those look like in JavaScript |
//! | `modules` | Structures, signatures, functors and matching |
//! | `coverage` | Missing and unused cases |
//! | `analysis` | What each name and node turned out to be, for tools |
//! | `problems`, `print` | Putting it all into words |
//! | `trace` | Each step of inference and matching, as words and as data |

pub mod analysis;
pub mod external;
pub mod model;
pub mod representation;
pub mod solver;
pub mod trace;
pub mod typed;

mod api;
mod attributes;
mod checker;
mod coverage;
mod declare;
mod env;
mod infer;
mod modules;
mod numbering;
mod print;
mod problems;

pub use api::{Checked, CheckedInterface, Imports, Interface, Options, check_implementation, check_interface};
pub use attributes::visit_items;
pub use env::{Definitions, View};
pub use numbering::Numbering;
pub use print::{show_interface, show_types};
pub use problems::words::nearest;
pub use trace::TraceStep;
