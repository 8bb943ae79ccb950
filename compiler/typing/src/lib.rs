//! The type checker: from a syntax tree to a typed tree and a signature.

pub mod external;
mod model;
pub mod representation;
pub mod typed;

mod api;
pub use api::{
    Checked, CheckedInterface, Imports, Interface, Options, TraceStep, check_implementation, check_interface,
};

#[allow(dead_code, unused_imports)]
mod coverage;
#[allow(dead_code, unused_imports)]
mod interop;
mod items;
#[allow(dead_code, unused_imports)]
mod layout;
#[allow(dead_code, unused_imports)]
mod nonexpansive;
#[allow(dead_code, unused_imports)]
mod print;
#[allow(dead_code, unused_imports)]
mod recursion;
mod stack;
pub use print::{show_interface, show_types};
