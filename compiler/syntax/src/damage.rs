//! Keeps one mistake to one message.
//!
//! The tree of a broken file is a guess on the lines of its syntax errors. What later passes find there is dropped.

use crate::error::{MOST_ERRORS, Problem, SyntaxError};
use minires_diagnostics::{Diagnostic, FileKind, LineIndex, Span};
use rustc_hash::FxHashSet;

#[derive(Debug, Default)]
pub struct Damage {
    /// The lines of each error, and the text that was skipped after it.
    pub places: Vec<Span>,
    pub loose_ends: Vec<LooseEnd>,
}

/// A `.`, `->` or `=` that ends its line, when the next line is no deeper. The grammar joins the two lines. If that
/// does not type-check, the first was more likely left unfinished.
#[derive(Debug)]
pub struct LooseEnd {
    /// From the sign to the start of the next line's first token.
    pub problem: Problem,
    /// Both lines, and any that go on with the second.
    pub joined: Span,
}

impl Damage {
    /// Keeps the first error that was found on each line, and notes those lines.
    pub fn note_errors(&mut self, text: &str, errors: &mut Vec<Problem>) {
        let lines = LineIndex::of_source(text);
        let mut seen = FxHashSet::default();
        errors.sort_by_key(|problem| matches!(problem.error, SyntaxError::UnclosedElement { .. }));
        errors.retain(|problem| match problem.error {
            // A line that was cut short has lost its closing tags too.
            SyntaxError::UnclosedElement { opening, .. } if seen.contains(&lines.line_of(opening.start)) => false,
            _ => seen.insert(lines.line_of(problem.span.start)),
        });
        errors.sort_by_key(|problem| problem.span);
        errors.truncate(MOST_ERRORS);
        self.places.extend(errors.iter().map(|problem| lines.line_span(lines.line_of(problem.span.start))));
    }

    pub fn touches(&self, span: Span) -> bool {
        self.places.iter().any(|&place| overlap(place, span))
    }

    /// Drops what follows from a syntax error, and puts the blame on loose ends.
    pub fn sift(&self, found: &mut Vec<Diagnostic>, file: FileKind) {
        // Only the check of an implementation finds fault with another file.
        let is_here = |diagnostic: &Diagnostic| file == FileKind::Interface || diagnostic.file == file;
        found.retain(|diagnostic| !is_here(diagnostic) || !self.touches(diagnostic.span));
        for LooseEnd { problem, joined } in &self.loose_ends {
            let is_inside = |diagnostic: &Diagnostic| is_here(diagnostic) && joined.contains(diagnostic.span);
            if !self.touches(problem.span)
                && found.iter().any(|diagnostic| diagnostic.is_error() && is_inside(diagnostic))
            {
                found.retain(|diagnostic| !is_inside(diagnostic));
                found.push(problem.clone().into_diagnostic().in_file(file));
            }
        }
    }
}

fn overlap(one: Span, other: Span) -> bool {
    one.start <= other.end && other.start <= one.end
}
