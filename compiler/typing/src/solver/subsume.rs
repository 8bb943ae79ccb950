//! Comparing schemes, by unifying an instance of one with a rigid instance of the other.
//!
//! `'a => 'a` is more general than `array<'b> => array<'b>`, since `'a` can become `array<'b>` for
//! a `'b` that nothing may be assumed of. The reverse would have to bind the rigid `'a`, and fails.

use super::{Action, Clash, ClashKind, Solver, TypeId};
use crate::model::Scheme;

impl Solver<'_> {
    /// Checks that every instance of `declared` is an instance of `actual`, and gives the instance
    /// that was compared. Weak variables in `actual` are settled on the way.
    pub fn subsume(&mut self, actual: &Scheme, declared: &Scheme) -> Result<TypeId, Clash> {
        self.types.level += 1;
        let (actual, declared) = (self.types.instantiate(actual), self.types.instantiate_rigidly(declared));
        let error = self.types.error();
        let result = if actual.len() == declared.len() {
            actual.iter().zip(&declared).try_for_each(|(&actual, &declared)| {
                self.types.note(Action::Compare, &[actual, declared]);
                self.unify(actual, declared)
            })
        } else {
            Err(Clash { kind: ClashKind::Different, actual: error, expected: error })
        };
        self.types.level -= 1;
        result.map(|()| declared.first().copied().unwrap_or(error))
    }

    /// Checks that two schemes differ only in the names of their variables, and in abbreviations.
    pub fn equate_schemes(&mut self, one: &Scheme, other: &Scheme) -> Result<(), Clash> {
        if one != other {
            self.subsume(one, other)?;
            self.subsume(other, one)?;
        }
        Ok(())
    }
}
