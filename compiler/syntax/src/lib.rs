//! From source text to a syntax tree.

pub mod ast;
mod name;

pub use name::Name;
