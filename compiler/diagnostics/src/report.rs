//! A diagnostic together with the files that it points into, and its JSON form.

use crate::{Diagnostic, Label, Severity, SourceFile};
use serde::Serialize;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Report {
    pub diagnostic: Diagnostic,
    pub(crate) file: Option<Arc<SourceFile>>,
    /// One for each label.
    label_files: Vec<Option<Arc<SourceFile>>>,
}

#[derive(Serialize)]
struct Json<'a> {
    severity: &'static str,
    code: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    number: Option<u8>,
    #[serde(flatten)]
    place: Option<JsonPlace<'a>>,
    message: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct JsonPlace<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

impl Report {
    /// `file` holds the diagnostic's own span. A label whose file is not found is left out.
    pub fn new(
        diagnostic: Diagnostic,
        file: Option<Arc<SourceFile>>,
        file_of_label: impl FnMut(&Label) -> Option<Arc<SourceFile>>,
    ) -> Report {
        Report { label_files: diagnostic.labels.iter().map(file_of_label).collect(), diagnostic, file }
    }

    /// A report that points into no file.
    pub fn unplaced(diagnostic: Diagnostic) -> Report {
        Report::new(diagnostic, None, |_| None)
    }

    pub fn is_error(&self) -> bool {
        self.diagnostic.is_error()
    }

    pub(crate) fn labels(&self) -> impl Iterator<Item = (&Label, &SourceFile)> {
        let labels = self.diagnostic.labels.iter().zip(&self.label_files);
        labels.filter_map(|(label, file)| Some((label, file.as_deref()?)))
    }

    /// One line of JSON.
    pub fn to_json(&self) -> String {
        let Diagnostic { severity, code, number, span, .. } = &self.diagnostic;
        let place = self.file.as_deref().map(|file| {
            let range = file.clamp(*span);
            let (start, end) = (file.position(range.start), file.position(range.end));
            let file = &file.path;
            JsonPlace { file, line: start.line, column: start.column, end_line: end.line, end_column: end.column }
        });
        let severity = match severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        let json = Json { severity, code, number: *number, place, message: self.whole_message() };
        serde_json::to_string(&json).expect("strings and numbers are valid JSON")
    }

    /// The message and, on further lines, all else that a terminal would show.
    fn whole_message(&self) -> String {
        let Diagnostic { message, caption, notes, help, .. } = &self.diagnostic;
        let mut lines = vec![message.clone()];
        lines.extend(caption.clone());
        lines.extend(self.labels().map(|(label, file)| format!("{}: {}", file.describe(label.span), label.message)));
        lines.extend(notes.iter().map(|note| format!("Note: {note}")));
        lines.extend(help.iter().map(|help| format!("Help: {help}")));
        lines.join("\n")
    }
}
