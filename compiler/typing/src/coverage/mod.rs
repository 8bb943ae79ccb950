//! Which values a match misses, and which of its cases no value reaches.
//!
//! Both come down to one question from Maranget, "Warnings for pattern matching" (2007): is a
//! pattern *useful*, that is, does some value match it and none of those before it?
//!
//! ```rescript
//! switch pair {
//! | (true, _) => 1
//! | (_, None) => 2
//! | (true, None) => 3 // not useful, so unused
//! }                   // a last `_` would be useful for `(false, Some(_))`, so that is missing
//! ```
//!
//! [`condition`] turns patterns into tests, [`search`] looks for values that pass them, and
//! [`witness`] writes such a value down.

mod alternatives;
mod condition;
mod flat;
mod fragile;
mod scalar;
mod search;
#[cfg(test)]
mod tests;
mod witness;

pub use fragile::fragile_pattern;
pub use witness::Witness;

use crate::typed::{PatternId, PatternKind, Tree};
use condition::{Conditions, Form};
use minires_diagnostics::Span;
use minires_syntax::ast::Literal;
use minires_syntax::{Name, deep};
use search::Search;

#[derive(Clone, Copy, Debug)]
pub struct Arm {
    pub pattern: PatternId,
    pub guarded: bool,
}

/// What only the type checker knows about a match.
pub trait PatternTypes {
    /// For a tag pattern, every tag that its type allows and whether it has a payload. Absent if the type is open.
    fn tags(&mut self, pattern: PatternId) -> Option<Vec<(Name, bool)>>;

    /// False if the equations of GADT constructors show that no such value exists.
    fn is_inhabited(&mut self, witness: &Witness) -> bool;

    fn has_gadts(&self) -> bool;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unused {
    Case(Span),
    /// One side of an or-pattern.
    Alternative(Span),
}

/// True only if no case is missing or unused. That is so for most matches, and one short search shows both.
pub fn is_plainly_flawless(tree: &Tree, arms: &[Arm], types: &mut dyn PatternTypes) -> bool {
    if flat::is_flawless(tree, arms) {
        return true;
    }
    let mut conditions = Conditions::new(tree, arms.iter().copied());
    let wildcard = conditions.add_wildcard();
    let mut search = Search::new(&conditions, types).briefly();
    search.run() && !search.reached[wildcard] && !search.reached[..wildcard].contains(&false)
}

/// A few values that no arm is sure to match. Empty if the match is exhaustive.
pub fn missing_cases(tree: &Tree, arms: &[Arm], types: &mut dyn PatternTypes) -> Vec<Witness> {
    if arms.iter().any(|arm| !arm.guarded && is_irrefutable(tree, arm.pattern)) {
        return Vec::new();
    }
    let mut conditions = Conditions::new(tree, arms.iter().copied().filter(|arm| !arm.guarded));
    let wildcard = conditions.add_wildcard();
    let mut search = Search::new(&conditions, types).asking_from(wildcard).with_witnesses();
    let finished = search.run();
    if finished || !search.witnesses.is_empty() { search.witnesses } else { vec![Witness::Any] }
}

/// The arms and alternatives that no value reaches, in source order.
pub fn unused_cases(tree: &Tree, arms: &[Arm], types: &mut dyn PatternTypes) -> Vec<Unused> {
    if matches!(arms, [only] if is_irrefutable(tree, only.pattern) || flat::tests_once(tree, only.pattern)) {
        return Vec::new();
    }
    let conditions = Conditions::new(tree, arms.iter().copied());
    let mut search = Search::new(&conditions, types);
    if !search.run() {
        return Vec::new();
    }
    let unreached = conditions.choices.iter().zip(&search.reached).filter(|(_, reached)| !**reached);
    let unused = unreached.filter_map(|(choice, _)| match choice.within {
        None => choice.span.map(Unused::Case),
        Some(outer) => choice.span.filter(|_| search.reached[outer]).map(Unused::Alternative),
    });
    unused.collect()
}

/// Whether the types of GADT constructors rule out every value that is left for the last arm.
pub fn is_last_arm_refuted(tree: &Tree, arms: &[Arm], types: &mut dyn PatternTypes) -> bool {
    let conditions = Conditions::new(tree, arms.iter().copied());
    let Some(last) = conditions.choices.iter().rposition(|choice| choice.within.is_none()) else { return false };
    let mut search = Search::new(&conditions, types).asking_from(last).with_witnesses();
    search.run() && search.witnesses.is_empty()
}

/// The tag patterns whose types must be closed, because the match could not handle one more tag there.
///
/// So `#a | #b` takes `[< #a | #b]`, while `#a | _` takes `[> #a]`. See Garrigue, "Typing deep
/// pattern-matching in presence of polymorphic variants" (2004).
pub fn tags_to_close(tree: &Tree, arms: &[Arm], types: &mut dyn PatternTypes) -> Vec<PatternId> {
    let mut conditions = Conditions::new(tree, arms.iter().map(|&arm| Arm { guarded: false, ..arm }));
    let open: Vec<_> = conditions.tags.iter().filter(|(_, seen)| types.tags(seen.patterns[0]).is_none()).collect();
    let open: Vec<_> = open.into_iter().map(|(&position, _)| position).collect();
    let probes: Vec<_> = open.iter().map(|&position| conditions.add_probe(position, Form::Other)).collect();
    let Some(&first) = probes.first() else { return Vec::new() };
    let mut search = Search::new(&conditions, types).asking_from(first).with_tags_closed();
    search.run();
    let exposed = open.iter().zip(probes).filter(|&(_, probe)| search.reached[probe]);
    exposed.flat_map(|(position, _)| conditions.tags[position].patterns.iter().copied()).collect()
}

/// A quick test that spares most `let`s and parameters the search.
pub fn is_irrefutable(tree: &Tree, pattern: PatternId) -> bool {
    deep(|| match &tree.patterns[pattern].kind {
        PatternKind::Any | PatternKind::Variable(_) | PatternKind::Literal(Literal::Unit) => true,
        PatternKind::Alias(inner, _) => is_irrefutable(tree, *inner),
        PatternKind::Tuple(items) => items.iter().all(|&item| is_irrefutable(tree, item)),
        PatternKind::Record(_, fields) => fields.iter().all(|&(_, field)| is_irrefutable(tree, field)),
        _ => false,
    })
}
