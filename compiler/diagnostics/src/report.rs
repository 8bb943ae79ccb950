//! A diagnostic together with the files that it points into, and its JSON form.

use crate::{Diagnostic, Edit, Fix, Label, Position, Severity, SourceFile, Span};
use serde::Serialize;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Report {
    pub diagnostic: Diagnostic,
    pub(crate) file: Option<Arc<SourceFile>>,
    /// One for each label.
    label_files: Vec<Option<Arc<SourceFile>>>,
}

/// Lines and columns count characters from 1, and the end is exclusive.
pub struct Place<'a> {
    pub path: &'a str,
    pub start: Position,
    pub end: Position,
    /// A few lines there and around, each with its number, and cut if it is long.
    pub lines: Vec<(u32, &'a str)>,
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
    #[serde(skip_serializing_if = "Vec::is_empty")]
    fixes: Vec<JsonFix<'a>>,
}

#[derive(Serialize)]
struct JsonPlace<'a> {
    file: &'a str,
    #[serde(flatten)]
    range: JsonRange,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct JsonRange {
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
}

#[derive(Serialize)]
struct JsonFix<'a> {
    title: &'a str,
    edits: Vec<JsonEdit<'a>>,
}

#[derive(Serialize)]
struct JsonEdit<'a> {
    #[serde(flatten)]
    range: JsonRange,
    text: &'a str,
}

impl JsonRange {
    fn new(file: &SourceFile, span: Span) -> JsonRange {
        let range = file.clamp(span);
        let (start, end) = (file.position(range.start), file.position(range.end));
        JsonRange { line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    }
}

impl<'a> JsonFix<'a> {
    fn new(file: &SourceFile, fix: &'a Fix) -> JsonFix<'a> {
        let edits = fix.edits.iter().map(|Edit { span, text }| JsonEdit { range: JsonRange::new(file, *span), text });
        JsonFix { title: &fix.title, edits: edits.collect() }
    }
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

    pub fn file(&self) -> Option<&SourceFile> {
        self.file.as_deref()
    }

    pub fn labels(&self) -> impl Iterator<Item = (&Label, &SourceFile)> {
        let labels = self.diagnostic.labels.iter().zip(&self.label_files);
        labels.filter_map(|(label, file)| Some((label, file.as_deref()?)))
    }

    /// Where the diagnostic is, for a tool that lays it out itself.
    pub fn place(&self) -> Option<Place<'_>> {
        let file = self.file.as_deref()?;
        let range = file.clamp(self.diagnostic.span);
        let (start, end) = (file.position(range.start), file.position(range.end));
        let around = start.line.saturating_sub(2).max(1)
            ..=(end.line.min(start.line + 8) + 2).min(file.line_of(file.text.len()) + 1);
        let text = |line: u32| &file.text[file.line_range(line - 1)];
        let lines = around.map(|line| (line, &text(line)[..text(line).floor_char_boundary(200)])).collect();
        Some(Place { path: &file.path, start, end, lines })
    }

    /// One line of JSON.
    pub fn to_json(&self) -> String {
        let Diagnostic { severity, code, number, span, fixes, .. } = &self.diagnostic;
        let file = self.file.as_deref();
        let place = file.map(|file| JsonPlace { file: &file.path, range: JsonRange::new(file, *span) });
        let fixes = fixes.iter().filter_map(|fix| Some(JsonFix::new(file?, fix))).collect();
        let severity = match severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        let json = Json { severity, code, number: *number, place, message: self.whole_message(), fixes };
        serde_json::to_string(&json).expect("strings and numbers are valid JSON")
    }

    /// The message and, on further lines, all else that a terminal would show.
    pub fn whole_message(&self) -> String {
        let Diagnostic { message, caption, notes, help, .. } = &self.diagnostic;
        let mut lines = vec![message.clone()];
        lines.extend(caption.clone());
        lines.extend(self.labels().map(|(label, file)| format!("{}: {}", file.describe(label.span), label.message)));
        lines.extend(notes.iter().map(|note| format!("Note: {note}")));
        lines.extend(help.iter().map(|help| format!("Help: {help}")));
        lines.join("\n")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fixes_are_edits_in_lines_and_characters() {
        let text = "// é\r\nf(\"é\" x";
        let edits = [Edit::insert(15, ")"), Edit::replace(Span::new(13, 14), ", ")];
        let diagnostic = Diagnostic::error("E001", Span::new(14, 15), "Odd").with_fix("Mend the call", edits);
        assert_eq!(diagnostic.fixes[0].apply(text), "// é\r\nf(\"é\", x)");
        let file = Arc::new(SourceFile::new("A.res".to_owned(), text.to_owned()));
        let json: serde_json::Value = Report::new(diagnostic, Some(file), |_| None).to_json().parse().unwrap();
        let edits = serde_json::json!([
            {"line": 2, "column": 6, "endLine": 2, "endColumn": 7, "text": ", "},
            {"line": 2, "column": 8, "endLine": 2, "endColumn": 8, "text": ")"},
        ]);
        assert_eq!(json["fixes"], serde_json::json!([{"title": "Mend the call", "edits": edits}]));
    }
}
