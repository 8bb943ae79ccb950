//! The layout of examples, and the properties that hold for every input.

#![allow(clippy::unwrap_used, reason = "a failed step should fail its test")]

mod layout;
mod properties;

use minires_diagnostics::FileKind;

#[track_caller]
fn format(text: &str, file: FileKind) -> String {
    minires_format::format(text, file).unwrap_or_else(|errors| panic!("{}, in\n{text}", errors[0].message))
}
