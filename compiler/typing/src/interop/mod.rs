//! The attributes that connect ReScript to JavaScript, read once into a description.
//!
//! Everything here works on syntax, as the language requires: `@variadic` wants a last parameter
//! that is *written* `array<…>`, whatever other names that type has.

mod describe;
mod misplaced;
mod parameter;
pub mod payload;
mod problem;
mod settings;

pub use describe::{describe_external, is_bound_once};
pub use misplaced::check_misplaced_attributes;
pub use payload::{deprecation, inline_constant, string_payload};
pub use settings::is_binding_attribute;
