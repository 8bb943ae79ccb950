//! Match compilation: from the cases of a `switch` to the tests that choose between them.
//!
//! The result is a backtracking automaton, after Le Fessant and Maranget, "Optimizing pattern
//! matching" (2001). Unlike a decision tree it may test a value twice, but it never copies a
//! case, so its size is linear in the source. For
//!
//! ```text
//! switch (a, b) { | (Some(x), _) => 1 | (_, Some(y)) => 2 | (None, None) => 3 }
//! ```
//!
//! the first and third cases both test `a`, and the third may overtake the second because no value
//! matches both. The second waits for the others to fail:
//!
//! ```text
//! try       a is Some => case 1
//!           a is None => b is None => case 3
//!                        otherwise => fail
//! otherwise case 2
//! ```
//!
//! The types prove that some case matches, so the last one needs no test. This module decides
//! what to test; `translate::dispatch` knows how each test is written in JavaScript.

mod compile;
mod decision_tree;
mod head;

mod part;
mod row;
mod variables;
mod view;

pub(crate) use compile::compile;
pub use decision_tree::{DecisionKind, DecisionNode, DecisionTree, decision_trees};
pub(crate) use head::Head;
pub(crate) use part::{PartId, Parts, Step};
pub(crate) use variables::{parameter_namesake, pattern_variables, subject_namesake};
pub use view::View;
pub(crate) use view::describe;

use la_arena::{Arena, Idx};
use minires_typing::typed::{Case, PatternId, VariableId};
use smallvec::SmallVec;

pub(crate) type DecisionId<'t> = Idx<Decision<'t>>;

/// The part of the matched value that each pattern variable stands for.
pub(crate) type Bindings = SmallVec<[(VariableId, PartId); 4]>;

/// What the match compiler needs to know of a case.
#[derive(Clone, Copy)]
pub(crate) struct Clause {
    pub pattern: PatternId,
    pub is_guarded: bool,
}

impl From<&Case> for Clause {
    fn from(case: &Case) -> Clause {
        Clause { pattern: case.pattern, is_guarded: case.guard.is_some() }
    }
}

pub(crate) struct Automaton<'t> {
    pub decisions: Arena<Decision<'t>>,
    pub start: DecisionId<'t>,
    pub parts: Parts,
    /// The cases, and then the or-patterns that are matched on their own.
    pub goals: Goals,
}

pub(crate) type Goals = SmallVec<[Goal; 8]>;

pub(crate) struct Goal {
    pub pattern: PatternId,
    /// How many decisions accept it.
    pub acceptances: u32,
}

#[derive(PartialEq)]
pub(crate) enum Decision<'t> {
    Accept {
        goal: usize,
        bindings: Bindings,
    },
    /// Accepts the case if its guard holds.
    Guard {
        case: usize,
        bindings: Bindings,
        otherwise: DecisionId<'t>,
    },
    /// Follows the branch that has the head of `part`. If none has, it fails, where that is possible at all.
    /// `namesake` is a pattern variable whose name suits the part.
    Test {
        part: PartId,
        namesake: Option<VariableId>,
        branches: Vec<Branch<'t>>,
        can_fail: bool,
    },
    /// Goes on with `then` once one of the `alternatives` of an or-pattern has accepted `goal`.
    Either {
        goal: usize,
        alternatives: DecisionId<'t>,
        then: DecisionId<'t>,
    },
    /// Goes on with the second decision if the first one fails.
    Otherwise(DecisionId<'t>, DecisionId<'t>),
    /// Gives up the innermost [`Decision::Otherwise`]. Outside all of them, no case matches.
    Fail,
}

#[derive(PartialEq)]
pub(crate) struct Branch<'t> {
    pub heads: SmallVec<[Head<'t>; 1]>,
    pub then: DecisionId<'t>,
}
