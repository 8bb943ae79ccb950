//! Spans and diagnostics: what every phase reports, and how it is shown.

mod diagnostic;
mod span;
mod warning_settings;

pub use diagnostic::{Diagnostic, Label, Severity};
pub use span::{FileKind, Span};
pub use warning_settings::WarningSettings;
