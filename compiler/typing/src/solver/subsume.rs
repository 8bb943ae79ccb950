//! Comparing schemes, by unifying an instance of one with a rigid instance of the other.
//!
//! `'a => 'a` is more general than `array<'b> => array<'b>`, since `'a` can become `array<'b>` for
//! a `'b` that nothing may be assumed of. The reverse would have to bind the rigid `'a`, and fails.

use super::{Clash, ClashKind, TypeId};
use crate::checker::Checker;
use crate::model::Scheme;

impl Checker<'_> {
    /// Checks that every instance of `declared` is an instance of `actual`, and gives the instance
    /// that was compared. Weak variables in `actual` are settled on the way.
    pub fn subsume(&mut self, actual: &Scheme, declared: &Scheme) -> Result<TypeId, Clash> {
        self.deeper(|checker| {
            let (actual, declared) = (checker.types.instantiate(actual), checker.types.instantiate_rigidly(declared));
            let error = checker.types.error();
            if actual.len() != declared.len() {
                return Err(Clash { kind: ClashKind::Different, actual: error, expected: error });
            }
            actual.iter().zip(&declared).try_for_each(|(&actual, &declared)| checker.unify(actual, declared))?;
            Ok(declared.first().copied().unwrap_or(error))
        })
    }

    /// Whether two schemes differ only in the names of their variables, and in abbreviations.
    pub fn are_equivalent(&mut self, one: &Scheme, other: &Scheme) -> bool {
        one == other || self.subsume(one, other).is_ok() && self.subsume(other, one).is_ok()
    }
}
