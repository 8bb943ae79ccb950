//! Interned identifiers.
//!
//! Each distinct text is stored once for the life of the process, so a [`Name`] is a pointer that
//! compares in one instruction. Its hash comes from the text, never from the address, which keeps
//! builds deterministic.

use crate::intern::{Interner, Recent};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::Cell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Name(&'static Entry);

struct Entry {
    text: &'static str,
    hash: u64,
    is_word: bool,
}

static NAMES: Interner<&str, Name> = Interner::new(&RECENT);

const SHORT_BITS: u32 = 10;

thread_local! {
    static SHORT: [Cell<Option<(Short, Name)>>; 1 << SHORT_BITS] = const { [const { Cell::new(None) }; _] };
    static RECENT: Recent<&'static str, Name> = const { Recent::empty() };
}

/// A text of less than sixteen bytes, with its length in the last. It is the key of a small cache, so that looking up
/// a name which was met recently needs no loop over its text at all.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Short([u64; 2]);

impl Short {
    /// The first `length` bytes of `window`.
    #[inline]
    fn new(window: &[u8; 16], length: usize) -> Short {
        const MASKS: [u128; 16] = {
            let (mut masks, mut length) = ([0; 16], 0);
            while length < 16 {
                masks[length] = (1 << (8 * length)) - 1;
                length += 1;
            }
            masks
        };
        let bytes = u128::from_le_bytes(*window) & MASKS[length];
        Short([bytes as u64, (bytes >> 64) as u64 | (length as u64) << 56])
    }

    #[inline]
    fn of(text: &[u8]) -> Option<Short> {
        let mut window = [0; 16];
        window[..15].get_mut(..text.len())?.copy_from_slice(text);
        Some(Short::new(&window, text.len()))
    }

    /// The name with this text, from the cache or else from `intern`.
    #[inline]
    fn name(self, intern: impl FnOnce() -> Name) -> Name {
        let hash = (self.0[0] ^ self.0[1]).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        SHORT.with(|names| {
            let slot = &names[(hash >> (u64::BITS - SHORT_BITS)) as usize];
            match slot.get() {
                Some((cached, name)) if cached == self => name,
                _ => {
                    let name = intern();
                    slot.set(Some((self, name)));
                    name
                }
            }
        })
    }
}

impl Name {
    pub fn new(text: &str) -> Name {
        Name::of_bytes(text.as_bytes())
    }

    /// The bytes are those of a `str`.
    fn of_bytes(text: &[u8]) -> Name {
        Short::of(text).map_or_else(|| Name::intern(text), |short| short.name(|| Name::intern(text)))
    }

    #[inline(never)]
    fn intern(text: &[u8]) -> Name {
        let text = str::from_utf8(text).unwrap_or_default();
        NAMES.intern(text, || {
            let is_word = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
                && text.bytes().next().is_some_and(|first| !first.is_ascii_digit());
            let (text, hash) = (&*String::leak(text.to_owned()), xxhash_rust::xxh3::xxh3_64(text.as_bytes()));
            (text, Name(Box::leak(Box::new(Entry { text, hash, is_word }))))
        })
    }

    /// The same as `Name::new(&source[range])`, but one load takes all of a short name.
    #[inline]
    pub(crate) fn in_source(source: &str, range: Range<usize>) -> Name {
        match (source.as_bytes()[range.start..].first_chunk(), range.end - range.start) {
            (Some(window), length @ ..16) => Short::new(window, length).name(|| Name::intern(&window[..length])),
            _ => Name::new(&source[range]),
        }
    }

    /// Whether it has only ASCII letters, digits and underscores, and starts with no digit.
    #[inline]
    pub fn is_word(self) -> bool {
        self.0.is_word
    }

    #[inline]
    pub fn as_str(self) -> &'static str {
        self.0.text
    }
}

/// A [`Name`] for a string literal, interned on first use: `name!("contents")`.
#[macro_export]
macro_rules! name {
    ($text:literal) => {{
        static NAME: std::sync::LazyLock<$crate::Name> = std::sync::LazyLock::new(|| $crate::Name::new($text));
        *NAME
    }};
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Name) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl PartialEq<&str> for Name {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> std::cmp::Ordering {
        if self == other { std::cmp::Ordering::Equal } else { self.as_str().cmp(other.as_str()) }
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl std::ops::Deref for Name {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(out)
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Name, D::Error> {
        <&[u8]>::deserialize(deserializer).map(Name::of_bytes)
    }
}

pub fn capitalized(text: &str) -> String {
    with_first_letter(text, str::make_ascii_uppercase)
}

pub fn uncapitalized(text: &str) -> String {
    with_first_letter(text, str::make_ascii_lowercase)
}

fn with_first_letter(text: &str, change: fn(&mut str)) -> String {
    let mut text = text.to_owned();
    text.get_mut(..1).map(change);
    text
}
