//! Writing `.resi` files, and keeping them in step with their implementations.
//!
//! All of it starts from the text of the inferred interface, and asks the compiler whether each change still checks.

mod merge;
mod outline;
mod update;
mod used;

use crate::memo::Observer;
use crate::nodes::touches;
use crate::{Action, ActionKind, FileId, Workspace};
use minires_diagnostics::{Diagnostic, Edit, FileKind, Fix, Span};
use minires_driver::{Stage, has_errors, show};
use minires_syntax::Name;
use outline::Outline;

impl Workspace {
    /// The interface that shows all of a module, or else the errors of its implementation.
    fn inferred_interface(&self, unit: Name) -> Result<String, Vec<Diagnostic>> {
        let (observer, settings) = (Observer::new(self, unit), self.settings(unit, None));
        let source = observer.parse(&settings, [FileId { unit, kind: FileKind::Implementation }]);
        let mut shown = show(Stage::Interface, &source, settings, &observer);
        // That nothing is exported is no reason to warn here.
        shown.diagnostics.retain(|own| own.number.is_none());
        if has_errors(&shown.diagnostics) { Err(shown.diagnostics) } else { Ok(formatted(shown.text)) }
    }

    /// A copy in which `unit` has this interface.
    fn with_interface(&self, unit: Name, text: &str) -> Workspace {
        let mut trial = self.clone();
        trial.set_text(FileId { unit, kind: FileKind::Interface }, Some(text.to_owned()));
        trial
    }

    pub(crate) fn interface_actions(&self, file: FileId, offset: u32) -> Vec<Action> {
        let (unit, target) = (file.unit, FileId { kind: FileKind::Interface, ..file });
        let is_own = self.own_units().contains(&unit);
        let Some(inferred) = is_own.then(|| self.inferred_interface(unit).ok()).flatten() else { return Vec::new() };
        let action = |kind, title: String, old: &str, new: &str| {
            Action::new(kind, target, Fix { title, edits: vec![difference(old, new)] })
        };
        let Some(old) = self.text(target) else {
            let create = || action(ActionKind::Rewrite, "Create the interface file".to_owned(), "", &inferred);
            return Vec::from_iter((!inferred.is_empty()).then(create));
        };
        let (inferred, mut actions) = (Outline::of_interface(inferred), Vec::new());
        let is_here = |mismatch: &update::Mismatch| match file.kind {
            FileKind::Interface => touches(mismatch.declared, offset),
            FileKind::Implementation => mismatch.implemented.is_some_and(|span| touches(span, offset)),
        };
        if let Some(mismatch) = self.mismatches(unit).into_iter().find(is_here)
            && let Some((name, new)) = self.mend(unit, &old, &inferred, mismatch)
        {
            let title = if mismatch.implemented.is_some() {
                format!("Update `{name}` in the interface")
            } else {
                format!("Remove `{name}` from the interface")
            };
            actions.push(action(ActionKind::Fix, title, &old, &formatted_like(&old, new)));
        }
        if file.kind == FileKind::Implementation
            && let Some((name, new)) = self.add_member_at(file, offset, &old, &inferred)
        {
            actions.push(action(
                ActionKind::Rewrite,
                format!("Add `{name}` to the interface"),
                &old,
                &formatted_like(&old, new),
            ));
        }
        actions
    }
}

fn formatted(text: String) -> String {
    minires_format::format(&text, FileKind::Interface).unwrap_or(text)
}

/// `new`, formatted if `old` was. Otherwise its author's own layout stays.
fn formatted_like(old: &str, new: String) -> String {
    let new = if formatted(old.to_owned()).lines().eq(old.lines()) { formatted(new) } else { new };
    if old.contains("\r\n") { new.replace("\r\n", "\n").replace('\n', "\r\n") } else { new }
}

fn applied(text: &str, edits: impl IntoIterator<Item = Edit>) -> String {
    Fix { title: String::new(), edits: edits.into_iter().collect() }.apply(text)
}

/// One edit that makes `old` into `new`, and leaves alone the lines that they start and end with.
fn difference(old: &str, new: &str) -> Edit {
    let shared = |pairs: &mut dyn Iterator<Item = (&str, &str)>| {
        pairs.take_while(|(one, other)| one == other).map(|(line, _)| line.len()).sum::<usize>()
    };
    let start = shared(&mut old.split_inclusive('\n').zip(new.split_inclusive('\n')));
    let end = shared(&mut old[start..].split_inclusive('\n').rev().zip(new[start..].split_inclusive('\n').rev()));
    Edit::replace(Span::new(start as u32, (old.len() - end) as u32), &new[start..new.len() - end])
}
