//! The parts of a matched value that patterns look at. The papers call them occurrences.

use crate::ir::{Access, Boxing};
use minires_syntax::Name;
use minires_typing::Numbering;

/// A part comes after the one that holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct PartId(u32);

impl PartId {
    pub const WHOLE: PartId = PartId(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Member(Name, Access),
    /// The value inside a `Some`.
    Payload(Boxing),
    /// A key of a dict, as an option.
    Entry(Name),
}

/// Each part is stored once, so that two patterns about the same part have the same id.
pub(crate) struct Parts(Numbering<(PartId, Step)>);

impl Parts {
    pub fn new() -> Parts {
        Parts(Numbering::default())
    }

    pub fn inside(&mut self, parent: PartId, step: Step) -> PartId {
        PartId(1 + self.0.number((parent, step)) as u32)
    }

    /// How to reach `part`. Absent for the whole value.
    pub fn path(&self, part: PartId) -> Option<(PartId, Step)> {
        Some(self.0.keys()[part.index().checked_sub(1)?])
    }

    pub fn all(&self) -> impl ExactSizeIterator<Item = PartId> {
        (0..self.0.keys().len() as u32 + 1).map(PartId)
    }
}
