//! Spans and diagnostics: what every phase reports, and how it is shown.

mod diagnostic;
mod excerpt;
mod line_index;
mod report;
mod source_file;
mod span;
mod terminal;
mod warning_settings;

pub use diagnostic::{Diagnostic, Edit, Fix, Label, Severity};
pub use line_index::{ColumnUnit, LineIndex, Position};
pub use report::{Place, Report};
pub use source_file::SourceFile;
pub use span::{FileKind, Span};
pub use warning_settings::WarningSettings;
