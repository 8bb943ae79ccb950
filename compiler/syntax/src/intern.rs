//! The one place where anything is kept for the life of the process: identifiers, and the paths made of them.
//!
//! Interning makes them pointers, which are copied and compared in one instruction. There are only as
//! many as the distinct ones that the user writes. Literals and comments belong to their file.

use rustc_hash::{FxBuildHasher, FxHashMap};
use std::borrow::Borrow;
use std::cell::Cell;
use std::hash::{BuildHasher, Hash};
use std::sync::{Mutex, PoisonError};
use std::thread::LocalKey;

/// The table is in parts with a lock each, so that threads seldom meet.
const SHARDS: usize = 16;
const RECENT: usize = 256;

/// What a thread has looked up lately. That spares it the lock, and is small enough for the processor's cache.
pub struct Recent<Key, Value>([Cell<Option<(Key, Value)>>; RECENT]);

impl<Key, Value> Recent<Key, Value> {
    pub const fn empty() -> Self {
        Recent([const { Cell::new(None) }; RECENT])
    }
}

pub struct Interner<Key: 'static, Value: 'static> {
    shards: [Mutex<FxHashMap<Key, Value>>; SHARDS],
    recent: &'static LocalKey<Recent<Key, Value>>,
}

impl<Key: Copy + Eq + Hash, Value: Copy> Interner<Key, Value> {
    pub const fn new(recent: &'static LocalKey<Recent<Key, Value>>) -> Self {
        Interner { shards: [const { Mutex::new(FxHashMap::with_hasher(FxBuildHasher)) }; SHARDS], recent }
    }

    /// The value for `key`. If there is none, `create` makes it, with a key that lives as long. It must intern nothing.
    #[inline]
    pub fn intern<Borrowed>(&self, key: &Borrowed, create: impl FnOnce() -> (Key, Value)) -> Value
    where
        Key: Borrow<Borrowed>,
        Borrowed: Eq + Hash + ?Sized,
    {
        // The tables themselves go by the lowest and the highest bits.
        let hash = (FxBuildHasher.hash_one(key) >> 16) as usize;
        if let Some((known, value)) = self.recent.with(|recent| recent.0[hash % RECENT].get())
            && known.borrow() == key
        {
            return value;
        }
        let mut shard = self.shards[hash % SHARDS].lock().unwrap_or_else(PoisonError::into_inner);
        let (key, value) = shard.get_key_value(key).map(|(&key, &value)| (key, value)).unwrap_or_else(|| {
            let (key, value) = create();
            shard.insert(key, value);
            (key, value)
        });
        self.recent.with(|recent| recent.0[hash % RECENT].set(Some((key, value))));
        value
    }
}
