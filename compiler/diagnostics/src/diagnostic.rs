//! A worded message about a module, independent of where its files are stored.

use crate::{FileKind, Span};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    /// A stable code, such as `E201` or `W008`.
    pub code: String,
    /// The official compiler's number for this warning.
    pub number: Option<u8>,
    pub message: String,
    pub file: FileKind,
    pub span: Span,
    /// A few words shown under `span`.
    pub caption: Option<String>,
    pub labels: Vec<Label>,
    pub notes: Vec<String>,
    /// What to do about it.
    pub help: Option<String>,
    /// Ways to mend it, the likeliest first.
    pub fixes: Vec<Fix>,
}

/// A change to the diagnostic's own file that a tool can apply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    /// What it does, as a menu would say it: "Rename to `_name`".
    pub title: String,
    /// In the order of the text, with no overlap. All spans are in the text as it was before the fix.
    pub edits: Vec<Edit>,
}

/// Puts `text` in the place of `span`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn replace(span: Span, text: impl Into<String>) -> Edit {
        Edit { span, text: text.into() }
    }

    pub fn insert(offset: u32, text: impl Into<String>) -> Edit {
        Edit::replace(Span::new(offset, offset), text)
    }

    pub fn delete(span: Span) -> Edit {
        Edit::replace(span, "")
    }
}

impl Fix {
    /// `source` with the edits made.
    pub fn apply(&self, source: &str) -> String {
        let mut result = String::new();
        let mut copied = 0;
        for Edit { span, text } in &self.edits {
            result.extend([&source[copied..span.start as usize], text]);
            copied = span.end as usize;
        }
        result + &source[copied..]
    }
}

/// A second place that explains a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    /// The module that holds the place, when it is not the one being compiled.
    pub module: Option<String>,
    pub file: FileKind,
    pub span: Span,
    pub message: String,
}

impl Diagnostic {
    pub fn error(code: &str, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            code: code.to_owned(),
            number: None,
            message: message.into(),
            file: FileKind::Implementation,
            span,
            caption: None,
            labels: Vec::new(),
            notes: Vec::new(),
            help: None,
            fixes: Vec::new(),
        }
    }

    /// A warning that the official compiler has too, under this number.
    pub fn numbered_warning(number: u8, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { number: Some(number), ..Diagnostic::warning(&format!("W{number:03}"), span, message) }
    }

    /// A warning that only minires gives.
    pub fn warning(code: &str, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(code, span, message) }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Moves the diagnostic, and the labels added so far, to `file`.
    pub fn in_file(mut self, file: FileKind) -> Diagnostic {
        for label in self.labels.iter_mut().filter(|label| label.module.is_none() && label.file == self.file) {
            label.file = file;
        }
        self.file = file;
        self
    }

    pub fn with_caption(mut self, caption: impl Into<String>) -> Diagnostic {
        self.caption = Some(caption.into());
        self
    }

    /// Adds a label in the diagnostic's own file.
    pub fn with_label(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.labels.push(Label { module: None, file: self.file, span, message: message.into() });
        self
    }

    pub fn with_note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Diagnostic {
        self.help = Some(help.into());
        self
    }

    pub fn with_fix(mut self, title: impl Into<String>, edits: impl IntoIterator<Item = Edit>) -> Diagnostic {
        let mut edits = Vec::from_iter(edits);
        edits.sort_by_key(|edit| edit.span);
        self.fixes.push(Fix { title: title.into(), edits });
        self
    }
}
