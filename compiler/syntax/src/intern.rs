//! The one place where anything is kept for the life of the process: identifiers, and the paths made of them.
//!
//! Interning makes them pointers, which are copied and compared in one instruction. There are only as
//! many as the distinct ones that the user writes. Literals and comments belong to their file.

use rustc_hash::{FxBuildHasher, FxHashMap};
use std::borrow::Borrow;
use std::cell::RefCell;
use std::hash::Hash;
use std::sync::{Mutex, PoisonError};
use std::thread::LocalKey;

/// What a thread has looked up before, which spares it the lock.
pub type Seen<Key, Value> = RefCell<FxHashMap<Key, Value>>;

pub struct Interner<Key: 'static, Value: 'static> {
    shared: Mutex<FxHashMap<Key, Value>>,
    seen: &'static LocalKey<Seen<Key, Value>>,
}

impl<Key: Copy + Eq + Hash, Value: Copy> Interner<Key, Value> {
    pub const fn new(seen: &'static LocalKey<Seen<Key, Value>>) -> Self {
        Interner { shared: Mutex::new(FxHashMap::with_hasher(FxBuildHasher)), seen }
    }

    /// The value for `key`. If there is none, `create` makes it, with a key that lives as long. It must intern nothing.
    #[inline]
    pub fn intern<Borrowed>(&self, key: &Borrowed, create: impl FnOnce() -> (Key, Value)) -> Value
    where
        Key: Borrow<Borrowed>,
        Borrowed: Eq + Hash + ?Sized,
    {
        self.seen.with_borrow_mut(|seen| {
            if let Some(&value) = seen.get(key) {
                return value;
            }
            let mut shared = self.shared.lock().unwrap_or_else(PoisonError::into_inner);
            let (key, value) = shared.get_key_value(key).map(|(&key, &value)| (key, value)).unwrap_or_else(|| {
                let (key, value) = create();
                shared.insert(key, value);
                (key, value)
            });
            drop(shared);
            seen.insert(key, value);
            value
        })
    }
}
