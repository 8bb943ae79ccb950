//! The changes that an editor offers at a place: each diagnostic's fixes, and code that types can write.

mod annotate;
mod fields;
mod switch;

use crate::{FileId, Workspace};
use minires_diagnostics::{Edit, Fix, Span};

#[derive(Clone, Debug)]
pub struct Action {
    pub title: String,
    pub kind: ActionKind,
    /// An edit to a file that does not exist creates it.
    pub edits: Vec<(FileId, Edit)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionKind {
    /// It mends what a diagnostic complains of.
    Fix,
    Rewrite,
}

/// What stands for code that the user has still to write. It has any type, and warns until it is replaced.
const TODO: &str = "%todo";

impl Action {
    pub(crate) fn new(kind: ActionKind, file: FileId, Fix { title, edits }: Fix) -> Action {
        Action { title, kind, edits: edits.into_iter().map(|edit| (file, edit)).collect() }
    }
}

fn fix(title: impl Into<String>, edit: Edit) -> Fix {
    Fix { title: title.into(), edits: vec![edit] }
}

impl Workspace {
    pub fn actions(&self, file: FileId, range: Span) -> Vec<Action> {
        let diagnostics = self.diagnostics(file.unit);
        let here = diagnostics
            .iter()
            .filter(|own| own.file == file.kind && own.span.start <= range.end && range.start <= own.span.end);
        let mut fixes: Vec<Fix> = here.flat_map(|diagnostic| diagnostic.fixes.iter().cloned()).collect();
        let mut rewrites = Vec::new();
        self.ask(file, |document| {
            let offset = range.start;
            fixes.extend(
                [document.add_missing_cases(offset), document.add_missing_fields(offset)].into_iter().flatten(),
            );
            rewrites.extend(
                [document.expand_wildcard(offset), document.write_switch(offset), document.annotate(offset)]
                    .into_iter()
                    .flatten(),
            );
            Some(())
        });
        let fixes = fixes.into_iter().map(|own| Action::new(ActionKind::Fix, file, own));
        let mut actions: Vec<Action> =
            fixes.chain(rewrites.into_iter().map(|own| Action::new(ActionKind::Rewrite, file, own))).collect();
        actions.extend(self.interface_actions(file, range.start));
        // The text of a new line follows the file's own ends of lines.
        if self.text(file).is_some_and(|text| text.contains("\r\n")) {
            let edits = actions.iter_mut().flat_map(|action| &mut action.edits);
            edits.for_each(|(_, edit)| edit.text = edit.text.replace("\r\n", "\n").replace('\n', "\r\n"));
        }
        actions
    }
}
