//! Storing observations. Most modules make the same ones, so each is written once, and from then on by its number.

use super::Observation;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::RefCell;

thread_local! {
    /// Those written or read so far. Serde has no other way to hand state to a nested value.
    static NUMBERED: RefCell<IndexSet<Observation, FxBuildHasher>> = RefCell::default();
}

/// To be called before a cache is encoded or decoded.
pub fn forget() {
    NUMBERED.with_borrow_mut(IndexSet::clear);
}

/// Writes the observations that are new, and then the numbers of all.
pub fn serialize<S: Serializer>(observations: &[Observation], serializer: S) -> Result<S::Ok, S::Error> {
    NUMBERED.with_borrow_mut(|numbered| {
        let known = numbered.len();
        let numbers = Vec::from_iter(observations.iter().map(|&one| numbered.insert_full(one).0 as u32));
        (Vec::from_iter(&numbered[known..]), numbers).serialize(serializer)
    })
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Observation>, D::Error> {
    let (new, numbers): (Vec<Observation>, Vec<u32>) = Deserialize::deserialize(deserializer)?;
    NUMBERED.with_borrow_mut(|numbered| {
        numbered.extend(new);
        if numbers.iter().any(|&number| number as usize >= numbered.len()) {
            return Err(D::Error::custom("an unknown observation"));
        }
        Ok(numbers.iter().map(|&number| numbered[number as usize]).collect())
    })
}
