//! A shortcut for the commonest match, which has one case for each constructor and tests nothing inside them.

use super::{Arm, is_irrefutable};
use crate::typed::{Constructor, PatternId, PatternKind, Tree};

/// True only if no case is missing or unused.
pub fn is_flawless(tree: &Tree, arms: &[Arm]) -> bool {
    // The constructors that no arm has named yet, one bit each. Before the first arm it is not known how many there are.
    let mut left = u64::MAX;
    for arm in arms {
        if arm.guarded || left == 0 {
            return false;
        }
        left = match &tree.patterns[arm.pattern].kind {
            PatternKind::Construct(constructor, _) if tests_once(tree, arm.pattern) => match place_in_type(constructor)
            {
                Some((index, count @ ..64)) if left & 1 << index != 0 => left & ((1 << count) - 1) & !(1 << index),
                _ => return false,
            },
            _ if is_irrefutable(tree, arm.pattern) => 0,
            _ => return false,
        };
    }
    left == 0
}

/// Whether the pattern is a constructor whose arguments match anything.
pub fn tests_once(tree: &Tree, pattern: PatternId) -> bool {
    matches!(&tree.patterns[pattern].kind, PatternKind::Construct(_, arguments)
        if arguments.iter().all(|&argument| is_irrefutable(tree, argument)))
}

/// Which constructor it is, and of how many.
fn place_in_type(constructor: &Constructor) -> Option<(u32, usize)> {
    match constructor {
        Constructor::Variant { layout, index } => Some((*index, layout.constructors.len())),
        Constructor::None => Some((0, 2)),
        Constructor::Some(_) => Some((1, 2)),
        Constructor::Extension(_) => None,
    }
}
