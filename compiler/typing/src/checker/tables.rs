//! Hash tables that start near their final size. Growing from nothing is a good part of a small file's time.

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub fn map_with_room<Key, Value>(count: usize) -> FxHashMap<Key, Value> {
    FxHashMap::with_capacity_and_hasher(count, FxBuildHasher)
}

pub fn set_with_room<Key>(count: usize) -> FxHashSet<Key> {
    FxHashSet::with_capacity_and_hasher(count, FxBuildHasher)
}
