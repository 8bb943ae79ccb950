//! The type checker: from a syntax tree to a typed tree and a signature.

pub mod external;
mod model;
pub mod representation;
pub mod typed;

mod api;
pub use api::{
    Checked, CheckedInterface, Imports, Interface, Options, TraceStep, check_implementation, check_interface,
};
