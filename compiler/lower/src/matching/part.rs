//! The parts of a matched value that patterns look at. The papers call them occurrences.

use crate::ir::{Access, Boxing};
use la_arena::{Arena, Idx};
use minires_syntax::Name;
use rustc_hash::FxHashMap;

pub(crate) type PartId = Idx<Part>;

pub(crate) struct Part {
    /// How to reach the part. Absent for the whole value.
    pub path: Option<(PartId, Step)>,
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
pub(crate) struct Parts {
    pub all: Arena<Part>,
    pub whole: PartId,
    by_path: FxHashMap<(PartId, Step), PartId>,
}

impl Parts {
    pub fn new() -> Parts {
        let mut all = Arena::new();
        let whole = all.alloc(Part { path: None });
        Parts { all, whole, by_path: FxHashMap::default() }
    }

    pub fn inside(&mut self, parent: PartId, step: Step) -> PartId {
        let new = || self.all.alloc(Part { path: Some((parent, step)) });
        *self.by_path.entry((parent, step)).or_insert_with(new)
    }
}
