//! Numbers keys in the order in which they are first met.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::hash::Hash;

/// Nearly every match is small enough to be searched. Only a larger one pays for a hash table.
const MOST_SEARCHED: usize = 16;

pub(crate) struct Numbering<K> {
    keys: SmallVec<[K; 8]>,
    /// The keys after the first [`MOST_SEARCHED`].
    later: FxHashMap<K, usize>,
}

impl<K: Copy + Eq + Hash> Numbering<K> {
    pub fn new() -> Numbering<K> {
        Numbering { keys: SmallVec::new(), later: FxHashMap::default() }
    }

    pub fn keys(&self) -> &[K] {
        &self.keys
    }

    #[inline]
    pub fn number(&mut self, key: K) -> usize {
        let next = self.keys.len();
        let number = match self.keys.iter().take(MOST_SEARCHED).position(|known| *known == key) {
            Some(number) => number,
            None if next < MOST_SEARCHED => next,
            None => *self.later.entry(key).or_insert(next),
        };
        if number == next {
            self.keys.push(key);
        }
        number
    }
}
