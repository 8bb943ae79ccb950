//! The simplifier: two passes that make a program shorter and leave its behaviour as it is.
//!
//! What is known about a variable flows forwards from its definition, and whether it is needed
//! flows backwards from its uses. So there is one pass in each direction:
//!
//! 1. [`propagate`] replaces variables by constants and aliases, [`fold`]s operations on known
//!    values, and [`inline`]s small functions.
//! 2. [`prune`] counts uses. It removes dead definitions, moves those with one use to that use,
//!    keeps local `ref`s in variables ([`cells`]), writes a function that has one caller into it
//!    ([`contify`]), removes needless [`joins`], and merges [`branches`] and their [`conditions`].
//!
//! Each visits a node once, and neither is repeated.

mod branches;
mod cells;
mod conditions;
mod contify;
mod fold;
mod inline;
mod joins;
mod order;
mod propagate;
mod prune;
mod size;

use crate::Imports;
use crate::ir::Program;

pub(crate) fn simplify(program: &mut Program, imports: &dyn Imports) {
    let body = propagate::propagate(&mut program.code, program.body, imports);
    program.body = prune::prune(&mut program.code, body);
}
