//! The pieces that messages are made of: sentences, lists and spelling suggestions.

use minires_diagnostics::Diagnostic;
use minires_syntax::Name;
use std::fmt::Display;

/// A longer list ends in "and so many more".
const MOST_LISTED: usize = 8;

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
