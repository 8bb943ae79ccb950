//! Shows a report to a person, with ariadne.

use crate::excerpt::Excerpt;
use crate::{Diagnostic, Position, Report, Severity, SourceFile, Span};
use ariadne::{Color, Config, FnCache, ReportKind, Source};
use std::collections::HashMap;
use std::fmt::Write;
use std::ops::Range;

/// A place to underline.
struct Mark<'a> {
    file: &'a SourceFile,
    bytes: Range<usize>,
    message: &'a str,
}

impl<'a> Mark<'a> {
    fn new(file: &'a SourceFile, span: Span, message: &'a str) -> Mark<'a> {
        // The end of the file is shown at the end of its last line.
        let last = file.text.trim_end_matches(['\r', '\n']).len();
        let bytes = file.clamp(span);
        Mark { file, bytes: bytes.start.min(last)..bytes.end.min(last), message }
    }
}

impl Report {
    /// The report as text, ending in a line break.
    pub fn render(&self, colored: bool) -> String {
        let Diagnostic { span, caption, notes, help, .. } = &self.diagnostic;
        let file = self.file.as_deref().filter(|file| !file.text.is_empty());
        let own = file.map(|file| Mark::new(file, *span, caption.as_deref().unwrap_or("here")));
        let others = self.labels().map(|(label, file)| Mark::new(file, label.span, &label.message));
        let marks: Vec<Mark> = own.into_iter().chain(others).collect();

        let mut text = self.draw(&marks, colored);
        let remarks = notes.iter().map(|note| ("Note", note)).chain(help.iter().map(|help| ("Help", help)));
        for (kind, remark) in remarks {
            let _ = writeln!(text, "  {kind}: {}", remark.replace('\n', "\n        "));
        }
        text
    }

    /// The heading and the source lines. The first mark is the diagnostic's own.
    fn draw(&self, marks: &[Mark], colored: bool) -> String {
        let Diagnostic { severity, code, message, .. } = &self.diagnostic;
        let (kind, color) = match severity {
            Severity::Error => (ReportKind::Error, Color::Red),
            Severity::Warning => (ReportKind::Warning, Color::Yellow),
        };
        let excerpts = excerpts(marks);
        let locate = |mark: &Mark| {
            let excerpt = &excerpts[mark.file.path.as_str()];
            let start = excerpt.locate(mark.file, mark.bytes.start);
            (mark.file.path.clone(), start..excerpt.locate(mark.file, mark.bytes.end).max(start + 1))
        };
        let labels = in_reading_order(marks).into_iter().zip(0..).map(|((index, mark), order)| {
            let label = ariadne::Label::new(locate(mark)).with_message(mark.message).with_order(order);
            if index == 0 { label.with_color(color).with_priority(1) } else { label.with_color(Color::Cyan) }
        });
        let report = ariadne::Report::build(kind, marks.first().map(locate).unwrap_or_default())
            .with_config(Config::new().with_color(colored))
            .with_code(code)
            .with_message(message)
            .with_labels(labels)
            .finish();

        let sources = excerpts.iter().map(|(&path, excerpt)| (path.to_owned(), Source::from(excerpt.text.as_str())));
        let cache = FnCache::new(|_: &String| Err::<&str, _>("no such file")).with_sources(sources.collect());
        let mut bytes = Vec::new();
        report.write(cache, &mut bytes).expect("writing to memory succeeds");
        let drawn: String = String::from_utf8_lossy(&bytes).lines().flat_map(|line| [line.trim_end(), "\n"]).collect();

        // ariadne heads a frame with a column of the excerpt, which is not the file's if the line was cut.
        marks.iter().fold(drawn, |drawn, mark| {
            let (path, start) = (&mark.file.path, mark.bytes.start);
            let Position { line, column } = mark.file.position(start);
            let shown = excerpts[path.as_str()].column(mark.file, start);
            drawn.replacen(&format!(" {path}:{line}:{shown} "), &format!(" {path}:{line}:{column} "), 1)
        })
    }

    /// The report in one line, without its source.
    pub fn render_briefly(&self) -> String {
        let Diagnostic { severity, code, message, span, .. } = &self.diagnostic;
        let place = self.file.as_ref().map(|file| format!("{}: ", file.describe(*span))).unwrap_or_default();
        format!("[{code}] {severity:?}: {place}{}", message.lines().next().unwrap_or_default())
    }
}

/// The marks with their indexes, file by file and from top to bottom, so that each file gets one frame.
fn in_reading_order<'a>(marks: &'a [Mark]) -> Vec<(usize, &'a Mark<'a>)> {
    let mut ordered: Vec<_> = marks.iter().enumerate().collect();
    ordered.sort_by_cached_key(|(_, mark)| {
        let file = marks.iter().position(|other| other.file.path == mark.file.path);
        (file, mark.file.line_of(mark.bytes.end), std::cmp::Reverse(mark.bytes.start))
    });
    ordered
}

fn excerpts<'a>(marks: &[Mark<'a>]) -> HashMap<&'a str, Excerpt> {
    let mut excerpts = HashMap::new();
    for Mark { file, .. } in marks {
        excerpts.entry(file.path.as_str()).or_insert_with(|| {
            let in_file = marks.iter().filter(|mark| mark.file.path == file.path);
            Excerpt::new(file, in_file.flat_map(|mark| [mark.bytes.start, mark.bytes.end]).collect())
        });
    }
    excerpts
}
