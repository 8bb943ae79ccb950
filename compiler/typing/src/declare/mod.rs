//! Declarations of types, exceptions and externals, which structures and signatures share.
//!
//! Each is translated in the arena and then frozen into the [`model`](crate::model).

mod cycle;
mod deduction;
mod extension;
mod head;
mod record;
mod types;
mod value;
mod variance;
mod variant;
