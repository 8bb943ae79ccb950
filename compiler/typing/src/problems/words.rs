//! The pieces that messages are made of: types, paths, lists and spelling suggestions.

use crate::checker::Checker;
use crate::model::{Origin, Path};
use crate::print::Printer;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Label, Span};
use minires_syntax::Name;
use minires_syntax::ast::ExprKind;
use std::fmt::Display;

/// A longer list ends in "and so many more".
const MOST_LISTED: usize = 8;

impl Checker<'_> {
    pub fn printer(&self) -> Printer {
        Printer::new(self.options.unit)
    }

    pub fn show_type(&mut self, ty: TypeId) -> String {
        let [text] = self.show_types([ty]);
        text
    }

    /// Several types, in which one variable has one name.
    pub fn show_types<const COUNT: usize>(&mut self, types: [TypeId; COUNT]) -> [String; COUNT] {
        let (scheme, mut printer) = (self.types.freeze(&types), self.printer());
        std::array::from_fn(|index| printer.root(&scheme, index))
    }

    pub fn show_path(&self, path: &Path) -> String {
        self.printer().path(*path)
    }

    /// The outermost expression that has this very span. A search, which only messages can afford.
    pub(super) fn expression_at(&self, span: Span) -> Option<&ExprKind> {
        self.ast.exprs.values().rfind(|expression| expression.span == span).map(|expression| &expression.kind)
    }

    /// The name of the function at `span`, or else "this function".
    pub(super) fn callee_at(&self, span: Span) -> String {
        match self.expression_at(span) {
            Some(ExprKind::Variable(name)) => format!("`{name}`"),
            _ => "this function".to_owned(),
        }
    }

    /// Adds a label at a declaration, which may be in another file. Built-in things have no place.
    pub fn label_origin(&self, mut diagnostic: Diagnostic, origin: Origin, message: impl Into<String>) -> Diagnostic {
        if let Some(place) = self.place(origin).filter(|place| place.span.end > 0) {
            let module = (origin.unit != self.options.unit).then(|| origin.unit.to_string());
            diagnostic.labels.push(Label { module, file: origin.file, span: place.span, message: message.into() });
        }
        diagnostic
    }
}

/// Gives the message a capital, and the notes and the help a full stop too. A phrase is written
/// without them, so that it can also be a label or part of another.
pub(super) fn in_sentences(mut diagnostic: Diagnostic) -> Diagnostic {
    let capitalize = |text: &mut String| text.get_mut(..1).map_or((), str::make_ascii_uppercase);
    capitalize(&mut diagnostic.message);
    for text in diagnostic.notes.iter_mut().chain(&mut diagnostic.help) {
        capitalize(text);
        if !text.ends_with(['.', '?', '!']) && !text.contains('\n') {
            text.push('.');
        }
    }
    diagnostic
}

/// "1 argument" or "2 arguments".
pub fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}

/// "`a`, `b` and `c`", with `conjunction` before the last.
pub fn list(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(MOST_LISTED).map(|item| format!("`{item}`")).collect();
    let last = match items.count() {
        0 => shown.pop().unwrap_or_default(),
        more => format!("{more} more"),
    };
    if shown.is_empty() { last } else { format!("{} {conjunction} {last}", shown.join(", ")) }
}

/// The first of the candidates that are closest to `name`, if any is close enough to be a slip of the finger.
pub fn nearest(name: Name, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    let (wanted, most_edits) = (name.to_lowercase(), (name.len() / 3).min(3));
    let plausible = |own: &Name| *own != name && own.len().abs_diff(name.len()) <= most_edits && own.len() < 100;
    let scored =
        candidates.into_iter().filter(plausible).map(|own| (strsim::osa_distance(&wanted, &own.to_lowercase()), own));
    scored.filter(|&(edits, _)| edits <= most_edits).min_by_key(|&(edits, _)| edits).map(|(_, own)| own)
}
