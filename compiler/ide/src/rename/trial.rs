//! Trying a rename in a copy of the workspace.

use super::puns::Change;
use crate::index::{Id, Sort, Use};
use crate::references::uses_in;
use crate::{FileId, Location, Workspace};
use minires_diagnostics::{ColumnUnit, Diagnostic, Fix, LineIndex, Span};
use minires_syntax::Name;
use std::collections::BTreeMap;

impl Workspace {
    /// Fails, with the reason, if the program would not mean the same after `changes`.
    pub(super) fn try_out(&self, changes: &[Change], start: Use, with_twins: bool) -> Result<(), String> {
        let mut trial = self.clone();
        // Where each renamed word will start, and where it stands now.
        let mut expected = BTreeMap::<(FileId, u32), Location>::new();
        for group in changes.chunk_by(|one, other| one.location.file == other.location.file) {
            let (file, mut shift) = (group[0].location.file, 0);
            for Change { location, edit, offset } in group {
                expected.insert((file, (edit.span.start + offset).saturating_add_signed(shift)), *location);
                shift += edit.text.len() as i32 - edit.span.range().len() as i32;
            }
            let fix = Fix { title: String::new(), edits: group.iter().map(|change| change.edit.clone()).collect() };
            trial.set_text(file, self.text(file).map(|text| fix.apply(&text)));
        }
        let old = start.symbol.name;
        let is_local =
            start.symbol.sort != Sort::Label && matches!(start.symbol.key.id, Id::Variable(_)) && !with_twins;
        let units = if is_local { &[start.location.file.unit][..] } else { self.own_units() };
        self.require_same_uses(&trial, &expected, start, with_twins)?;
        match units.iter().find_map(|&unit| self.new_error(&trial, unit)) {
            Some((location, error)) => Err(format!(
                "Renaming `{old}` would cause an error at {}: {}.",
                trial.describe(location),
                error.message.trim_end_matches('.')
            )),
            None => Ok(()),
        }
    }

    fn require_same_uses(
        &self,
        trial: &Workspace,
        expected: &BTreeMap<(FileId, u32), Location>,
        start: Use,
        with_twins: bool,
    ) -> Result<(), String> {
        // It is followed from where it is declared, since any of its uses may be one that has come to mean another.
        let declared = self.declaration(start.symbol).unwrap_or(start.location);
        let moved = expected.iter().find(|(_, now)| **now == declared).map(|(&place, _)| place);
        let uses = moved.map(|(file, offset)| trial.index(file.unit).uses_at(file.kind, offset)).unwrap_or_default();
        let Some(&renamed) = uses.iter().find(|own| own.symbol.sort == start.symbol.sort) else { return Ok(()) };
        let (indexes, family) = trial.family(renamed, with_twins);
        let found: BTreeMap<_, _> = uses_in(&indexes, &family)
            .iter()
            .map(|own| ((own.location.file, own.location.span.start), own.location))
            .collect();
        let (old, new) = (start.symbol.name, renamed.symbol.name);
        if let Some((_, &captured)) = found.iter().find(|(place, _)| !expected.contains_key(place)) {
            return Err(format!(
                "The new name would capture the `{new}` at {}, which means something else now.",
                trial.describe(captured)
            ));
        }
        match expected.iter().find(|(place, _)| !found.contains_key(place)) {
            Some((_, &lost)) => {
                Err(format!("The `{old}` at {} would come to mean another `{new}`.", self.describe(lost)))
            }
            None => Ok(()),
        }
    }

    /// An error of `unit` in `trial`, if it has more of them there.
    fn new_error(&self, trial: &Workspace, unit: Name) -> Option<(Location, Diagnostic)> {
        let errors = |workspace: &Workspace| {
            workspace.diagnostics(unit).iter().filter(|own| own.is_error()).cloned().collect::<Vec<_>>()
        };
        let (before, after) = (errors(self), errors(trial));
        let is_new = |error: &&Diagnostic| before.iter().all(|old| old.message != error.message);
        let error = after.iter().find(is_new).or(after.last()).filter(|_| after.len() > before.len())?;
        Some((Location { file: FileId { unit, kind: error.file }, span: error.span }, error.clone()))
    }

    /// A place as a message names it, such as `Cart.res:12`.
    pub(super) fn describe(&self, Location { file, span: Span { start, .. } }: Location) -> String {
        let line = LineIndex::of_source(&self.text(file).unwrap_or_default()).position(start, ColumnUnit::Utf8).line;
        let suffix = if file.kind == minires_diagnostics::FileKind::Interface { "i" } else { "" };
        format!("{}{suffix}:{}", self.sources.settings(file.unit).file_name, line + 1)
    }
}
