//! Hover and completion, from the functions that the language server calls.

use crate::answers::{Place, Placed, json};
use minires_ide::{FileId, Workspace};
use serde::Serialize;

/// Lasts for as long as the files keep their names, so that only what has changed is checked again.
pub struct Assistant {
    files: Vec<(String, FileId)>,
    workspace: Workspace,
}

#[derive(Serialize)]
struct Suggestion<'a> {
    label: &'a str,
    detail: &'a str,
    filter: &'a str,
    edit: Placed<'a>,
}

impl Assistant {
    /// The `old` one brought up to date, if that can be done. `ids` has one for each file.
    pub fn renew(old: Option<Assistant>, files: &[(&str, &str)], ids: Vec<(String, FileId)>) -> Assistant {
        let Some(mut assistant) = old.filter(|old| old.files == ids) else {
            return Assistant { files: ids, workspace: Workspace::of_files(files) };
        };
        for ((_, id), (_, text)) in ids.into_iter().zip(files) {
            assistant.workspace.set_text(id, Some(text.to_string()));
        }
        assistant
    }

    fn id(&self, file: &str) -> Option<FileId> {
        self.files.iter().find(|(name, _)| name == file).map(|&(_, id)| id)
    }

    pub fn hover(&self, file: &str, offset: u32) -> String {
        let hover = self.id(file).and_then(|id| self.workspace.hover(id, offset));
        json(&hover.as_ref().map(|hover| Placed { place: Place::new(file, hover.span), text: &hover.markdown }))
    }

    pub fn complete(&self, file: &str, offset: u32) -> String {
        let completions = self.id(file).map(|id| self.workspace.complete(id, offset)).unwrap_or_default();
        let suggestions = completions.iter().map(|completion| Suggestion {
            label: &completion.label,
            detail: &completion.detail,
            filter: &completion.filter,
            edit: Placed::edit(file, &completion.edit),
        });
        json(&Vec::from_iter(suggestions))
    }
}
