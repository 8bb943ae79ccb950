//! Reading attributes: what they carry, and the items that may have them.

mod items;
pub mod payload;

pub use items::{visit_items, visit_module, written};
pub use payload::{deprecation, inline_constant, string_payload};
