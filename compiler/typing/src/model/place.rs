//! Which declaration a member comes from, and, apart from that, where it is written.
//!
//! A signature holds only an [`Origin`], which is made from the names that lead to the declaration.
//! So a comment or a longer function above it changes nothing that another file has seen. The spans
//! are in the file's [`Places`], which are asked only when a message or a tool must point there.

use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Serialize};
use std::hash::{BuildHasher, Hash};

/// Which declaration something is, and whether it is deprecated. It survives `include` and functors.
#[derive(Clone, Copy, Debug, Hash, Serialize, Deserialize)]
pub struct Origin {
    pub unit: Name,
    pub file: FileKind,
    pub id: DeclarationId,
    /// The reason given to `@deprecated`, which may be empty.
    pub deprecated: Option<Name>,
}

impl Origin {
    /// The origin of a whole file, or of something that is written nowhere.
    pub fn of_unit(unit: Name) -> Origin {
        Origin { unit, file: FileKind::Implementation, id: DeclarationId::FILE, deprecated: None }
    }

    pub fn is_same_declaration(self, other: Origin) -> bool {
        (self.unit, self.file, self.id) == (other.unit, other.file, other.id)
    }
}

/// A digest of the path from a file's root to a declaration. No two of a file have the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct DeclarationId(u32);

impl DeclarationId {
    pub const FILE: DeclarationId = DeclarationId(0);

    /// The path that goes one step further.
    pub fn then(self, step: impl Hash) -> DeclarationId {
        DeclarationId((FxBuildHasher.hash_one((self, step)) as u32).max(1))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub name: Span,
    /// The whole declaration or, for a value bound by `let`, its name.
    pub span: Span,
    /// The doc comment.
    pub doc: Option<Span>,
}

/// Where each of a file's declarations is written.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Places {
    places: FxHashMap<DeclarationId, Place>,
    /// The ids of the declarations whose path was taken, as when one shadows another.
    #[serde(skip)]
    repeats: FxHashMap<(DeclarationId, Span), DeclarationId>,
    /// How often each path has been repeated.
    #[serde(skip)]
    counts: FxHashMap<DeclarationId, u32>,
}

impl Places {
    pub fn get(&self, id: DeclarationId) -> Option<Place> {
        self.places.get(&id).copied()
    }

    pub fn iter(&self) -> impl Iterator<Item = Place> {
        self.places.values().copied()
    }

    /// The id of the declaration at `place`, which is the same however often that is checked.
    pub(crate) fn enter(&mut self, path: DeclarationId, place: Place) -> DeclarationId {
        if self.places.entry(path).or_insert(place).name == place.name {
            return path;
        }
        *self.repeats.entry((path, place.name)).or_insert_with(|| {
            let count = self.counts.entry(path).or_default();
            let mut id = path;
            while self.places.contains_key(&id) {
                *count += 1;
                id = path.then(*count);
            }
            self.places.insert(id, place);
            id
        })
    }
}
