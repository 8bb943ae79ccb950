//! The compiler's results in the shapes that the page reads.

use indexmap::IndexMap;
use minires_diagnostics::{Diagnostic, Edit, Report, Span};
use serde::Serialize;

pub fn json(answer: &impl Serialize) -> String {
    serde_json::to_string(answer).expect("answers have only strings as keys")
}

/// Bytes of a file. The worker turns every object of this shape into the editor's offsets.
#[derive(Serialize)]
pub struct Place<'a> {
    file: &'a str,
    start: u32,
    end: u32,
}

impl Place<'_> {
    pub fn new(file: &str, Span { start, end }: Span) -> Place<'_> {
        Place { file, start, end }
    }
}

/// A text that belongs at a place: a label, a hover, or what an edit puts there.
#[derive(Serialize)]
pub struct Placed<'a> {
    pub place: Place<'a>,
    pub text: &'a str,
}

impl<'a> Placed<'a> {
    pub fn edit(file: &'a str, edit: &'a Edit) -> Placed<'a> {
        Placed { place: Place::new(file, edit.span), text: &edit.text }
    }
}

#[derive(Serialize)]
pub struct Build<'a> {
    pub outputs: &'a IndexMap<String, String>,
    pub units: IndexMap<&'a str, &'a str>,
    pub problems: Vec<Problem<'a>>,
}

#[derive(Serialize)]
pub struct Problem<'a> {
    severity: &'static str,
    code: &'a str,
    place: Place<'a>,
    message: &'a str,
    caption: Option<&'a str>,
    labels: Vec<Placed<'a>>,
    notes: &'a [String],
    help: Option<&'a str>,
    fixes: Vec<Fix<'a>>,
}

#[derive(Serialize)]
struct Fix<'a> {
    title: &'a str,
    edits: Vec<Placed<'a>>,
}

impl Problem<'_> {
    pub fn new(report: &Report) -> Problem<'_> {
        let Diagnostic { code, message, span, caption, notes, help, fixes, .. } = &report.diagnostic;
        let file = report.file().map_or("", |file| file.path());
        let labels = report.labels();
        let fixes = fixes.iter().map(|fix| Fix {
            title: &fix.title,
            edits: fix.edits.iter().map(|edit| Placed::edit(file, edit)).collect(),
        });
        Problem {
            severity: if report.is_error() { "error" } else { "warning" },
            code,
            place: Place::new(file, *span),
            message,
            caption: caption.as_deref(),
            labels: labels
                .map(|(label, file)| Placed { place: Place::new(file.path(), label.span), text: &label.message })
                .collect(),
            notes,
            help: help.as_deref(),
            fixes: fixes.collect(),
        }
    }
}
