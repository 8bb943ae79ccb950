//! The characters of strings, templates and raw code.
//!
//! Unlike a [`Name`] they are not interned. They go with the last tree that holds them, so a process
//! that sees a thousand versions of a long string does not keep them all.

use crate::Name;
use serde::{Deserialize, Serialize};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// A string, which is compared by value and printed as it was spelled.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Text {
    /// The value, and then the spelling if that is another.
    characters: Arc<str>,
    spelling: Spelling,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
enum Spelling {
    Unknown,
    Same,
    StartsAt(u32),
}

impl Text {
    /// A text that the source does not spell.
    pub fn new(value: &str) -> Text {
        Text { characters: value.into(), spelling: Spelling::Unknown }
    }

    pub fn spelled(value: &str, spelling: &str) -> Text {
        match value == spelling {
            true => Text { characters: value.into(), spelling: Spelling::Same },
            false => {
                Text { characters: [value, spelling].concat().into(), spelling: Spelling::StartsAt(value.len() as u32) }
            }
        }
    }

    /// The characters, with escapes decoded.
    #[inline]
    pub fn value(&self) -> &str {
        match self.spelling {
            Spelling::StartsAt(end) => &self.characters[..end as usize],
            Spelling::Unknown | Spelling::Same => &self.characters,
        }
    }

    /// The source between the quotes or backticks, which means the same between them in JavaScript.
    #[inline]
    pub fn spelling(&self) -> Option<&str> {
        match self.spelling {
            Spelling::Unknown => None,
            Spelling::Same => Some(&self.characters),
            Spelling::StartsAt(start) => Some(&self.characters[start as usize..]),
        }
    }

    /// The value, where it names something: a key, a tag, a global or a module.
    pub fn name(&self) -> Name {
        Name::new(self.value())
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Text) -> bool {
        self.value() == other.value()
    }
}

impl Eq for Text {}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value().hash(state);
    }
}
