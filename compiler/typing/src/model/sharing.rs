//! Storing paths. Within one interface each is written once, and from then on by its number.
//!
//! Otherwise the path of a deeply nested module would be spelled out for each of its members' types.

use super::{Path, PathKind};
use indexmap::IndexSet;
use minires_syntax::deep;
use rustc_hash::FxBuildHasher;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::RefCell;

thread_local! {
    /// The paths written or read so far. Serde has no other way to hand state to a nested value.
    static NUMBERED: RefCell<IndexSet<Path, FxBuildHasher>> = RefCell::default();
}

#[derive(Serialize, Deserialize)]
enum Stored {
    First(PathKind),
    Again(usize),
}

/// For `#[serde(with = "sharing")]` on the outermost value that holds paths.
pub fn serialize<S: Serializer>(value: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    NUMBERED.with_borrow_mut(IndexSet::clear);
    value.serialize(serializer)
}

pub fn deserialize<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<T, D::Error> {
    NUMBERED.with_borrow_mut(IndexSet::clear);
    T::deserialize(deserializer)
}

impl Serialize for Path {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(number) = NUMBERED.with_borrow(|numbered| numbered.get_index_of(self)) {
            return Stored::Again(number).serialize(serializer);
        }
        let result = deep(|| Stored::First(self.kind()).serialize(serializer));
        NUMBERED.with_borrow_mut(|numbered| numbered.insert(*self));
        result
    }
}

impl<'de> Deserialize<'de> for Path {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Path, D::Error> {
        let stored = deep(|| Stored::deserialize(deserializer))?;
        NUMBERED.with_borrow_mut(|numbered| match stored {
            Stored::First(kind) => {
                let path = Path::new(kind);
                numbered.insert(path);
                Ok(path)
            }
            Stored::Again(number) => numbered.get_index(number).copied().ok_or(D::Error::custom("an unknown path")),
        })
    }
}
