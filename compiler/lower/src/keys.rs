//! The property names under which values keep their parts.

use crate::ir::Access;
use minires_syntax::{Name, name};
use minires_typing::representation::{Encoding, FieldLayout};
use std::sync::LazyLock;

/// The keys that are common enough to be interned ahead of time.
type Keys = LazyLock<[Name; 8]>;

fn numbered(prefix: &str, number: usize) -> Name {
    Name::new(&format!("{prefix}{number}"))
}

/// `0`, `1` and so on, for tuples and arrays.
pub(crate) fn element_key(index: usize) -> Name {
    static KEYS: Keys = LazyLock::new(|| std::array::from_fn(|index| numbered("", index)));
    KEYS.get(index).copied().unwrap_or_else(|| numbered("", index))
}

/// `_0`, `_1` and so on, for the arguments of a constructor.
pub(crate) fn constructor_key(encoding: Encoding, index: usize) -> Name {
    static KEYS: Keys = LazyLock::new(|| std::array::from_fn(|index| numbered("_", index)));
    match (encoding, index) {
        (Encoding::List, 0) => name!("hd"),
        (Encoding::List, _) => name!("tl"),
        _ => KEYS.get(index).copied().unwrap_or_else(|| numbered("_", index)),
    }
}

/// `_1`, `_2` and so on, for the arguments of an exception.
pub(crate) fn extension_key(index: usize) -> Name {
    constructor_key(Encoding::Untagged, index + 1)
}

/// The index that `key` spells, if JavaScript would print that index as `key`.
pub fn as_index(key: &str) -> Option<u32> {
    let is_canonical = key.bytes().all(|byte| byte.is_ascii_digit()) && (key == "0" || !key.starts_with('0'));
    is_canonical.then(|| key.parse().ok()).flatten()
}

/// Whether every plain object inherits a property of this name.
pub(crate) fn is_inherited(key: &str) -> bool {
    matches!(
        key,
        "__defineGetter__"
            | "__defineSetter__"
            | "__lookupGetter__"
            | "__lookupSetter__"
            | "__proto__"
            | "constructor"
            | "hasOwnProperty"
            | "isPrototypeOf"
            | "propertyIsEnumerable"
            | "toLocaleString"
            | "toString"
            | "valueOf"
    )
}

impl From<&FieldLayout> for Access {
    fn from(field: &FieldLayout) -> Access {
        if field.mutable { Access::Mutable } else { Access::Immutable }
    }
}
