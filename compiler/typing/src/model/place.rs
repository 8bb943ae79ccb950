//! Which declaration a member comes from, and, apart from that, where it is written.
//!
//! A signature holds only an [`Origin`], which is made from the names that lead to the declaration.
//! So a comment or a longer function above it changes nothing that another file has seen. The spans
//! are in the file's [`Places`], which are asked only when a message or a tool must point there.

use crate::checker::tables::map_with_room;
use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Serialize};
use std::hash::{BuildHasher, Hash};
use std::sync::OnceLock;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    #[serde(with = "as_words")]
    entries: Vec<(DeclarationId, Place)>,
    /// Most files' places are never asked for.
    #[serde(skip)]
    index: OnceLock<Index>,
}

type Index = FxHashMap<DeclarationId, u32>;

impl Places {
    pub fn get(&self, id: DeclarationId) -> Option<Place> {
        let index = self.index.get_or_init(|| self.entries.iter().map(|&(id, _)| id).zip(0..).collect());
        Some(self.entries[*index.get(&id)? as usize].1)
    }

    pub fn iter(&self) -> impl Iterator<Item = Place> {
        self.entries.iter().map(|&(_, place)| place)
    }
}

/// The places of the file that is being checked.
#[derive(Default)]
pub(crate) struct NewPlaces {
    entries: Vec<(DeclarationId, Place)>,
    index: Index,
    /// The ids of the declarations whose path was taken, as when one shadows another.
    repeats: FxHashMap<(DeclarationId, Span), DeclarationId>,
    /// How often each path has been repeated.
    counts: FxHashMap<DeclarationId, u32>,
}

impl NewPlaces {
    pub fn with_room(count: usize) -> NewPlaces {
        NewPlaces { entries: Vec::with_capacity(count), index: map_with_room(count), ..NewPlaces::default() }
    }

    pub fn get(&self, id: DeclarationId) -> Option<Place> {
        Some(self.entries[*self.index.get(&id)? as usize].1)
    }

    /// The id of the declaration at `place`, which is the same however often that is checked.
    pub fn enter(&mut self, path: DeclarationId, place: Place) -> DeclarationId {
        let mut add = |id| {
            self.entries.push((id, place));
            self.entries.len() as u32 - 1
        };
        let first = *self.index.entry(path).or_insert_with(|| add(path));
        if self.entries[first as usize].1.name == place.name {
            return path;
        }
        *self.repeats.entry((path, place.name)).or_insert_with(|| {
            let count = self.counts.entry(path).or_default();
            let mut id = path;
            while self.index.contains_key(&id) {
                *count += 1;
                id = path.then(*count);
            }
            self.index.insert(id, self.entries.len() as u32);
            self.entries.push((id, place));
            id
        })
    }

    pub fn finish(&mut self) -> Places {
        Places { entries: std::mem::take(self).entries.as_slice().to_owned(), index: OnceLock::new() }
    }
}

/// Stores each entry as seven words, which is several times as fast as one number after another.
mod as_words {
    use super::{DeclarationId, Place, Span};
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(entries: &[(DeclarationId, Place)], serializer: S) -> Result<S::Ok, S::Error> {
        let words = |&(id, Place { name, span, doc }): &(DeclarationId, Place)| {
            let doc = doc.unwrap_or_default();
            [id.0, name.start, name.end, span.start, span.end, doc.start, doc.end].map(u32::to_le_bytes)
        };
        serializer.serialize_bytes(Vec::from_iter(entries.iter().map(words)).as_flattened().as_flattened())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<(DeclarationId, Place)>, D::Error> {
        let entry = |words: &[[u8; 4]; 7]| {
            let words = words.map(u32::from_le_bytes);
            let [name, span, doc] = [1, 3, 5].map(|start| Span::new(words[start], words[start + 1]));
            (DeclarationId(words[0]), Place { name, span, doc: Some(doc).filter(|doc| doc.end > 0) })
        };
        Ok(<&[u8]>::deserialize(deserializer)?.as_chunks().0.as_chunks().0.iter().map(entry).collect())
    }
}
