//! Numbers keys in the order in which they are first met.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::hash::Hash;

/// Nearly every match and every record is small enough to be searched. Only a larger one pays for a hash table.
const MOST_SEARCHED: usize = 16;

pub struct Numbering<K> {
    keys: SmallVec<[K; 8]>,
    /// The keys after the first [`MOST_SEARCHED`].
    later: FxHashMap<K, usize>,
}

impl<K> Default for Numbering<K> {
    fn default() -> Numbering<K> {
        Numbering { keys: SmallVec::new(), later: FxHashMap::default() }
    }
}

impl<K: Copy + Eq + Hash> Numbering<K> {
    pub fn contains(&self, key: &K) -> bool {
        self.keys.iter().take(MOST_SEARCHED).any(|known| known == key) || self.later.contains_key(key)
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

pub(crate) fn are_distinct<K: Copy + Eq + Hash>(keys: impl IntoIterator<Item = K>) -> bool {
    let mut numbering = Numbering::default();
    keys.into_iter().enumerate().all(|(index, key)| numbering.number(key) == index)
}
