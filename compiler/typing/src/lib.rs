//! The type checker: from a syntax tree to a typed tree and a signature.
//!
//! | Module | Job |
//! | --- | --- |
//! | `model` | Frozen types and signatures, which files share |
//! | `types` | Mutable types: unification, generalisation, subtyping |
//! | `env` | What names and paths mean |
//! | `infer` | Expressions and patterns |
//! | `declare`, `layout`, `interop` | Declarations of types and externals, and their representations |
//! | `modules` | Structures, signatures, functors and matching |
//! | `coverage` | Missing and unused cases |
//! | `problems`, `print`, `trace` | Putting it all into words |

pub mod external;
pub mod representation;
pub mod typed;

mod api;
mod checker;
mod coverage;
mod declare;
mod env;
mod facts;
mod infer;
mod interop;
mod items;
mod layout;
mod model;
mod modules;
mod nonexpansive;
mod print;
mod problems;
mod recursion;
mod tables;
mod trace;
mod types;

pub use api::{
    Checked, CheckedInterface, Imports, Interface, Options, TraceStep, check_implementation, check_interface,
};
pub use print::{show_interface, show_types};
