//! Matches that are well typed and complete, but may not do what their author thinks.

use crate::checker::Checker;
use crate::infer::recursive_value::mentions;
use crate::problems::Warning;
use crate::typed::{Case, Constructor, ExprId, Identity, PatternId, PatternKind, Tree, VariableId};
use indexmap::IndexMap;
use minires_syntax::deep;

impl Checker<'_> {
    /// The message of `Failure` is for people, and may change.
    pub(super) fn warn_of_message_pattern(&mut self, constructor: &Constructor, arguments: &[PatternId]) {
        if let (Constructor::Extension(extension), &[message]) = (constructor, arguments)
            && matches!(extension.identity, Identity::Builtin(_))
            && matches!(self.tree.patterns[message].kind, PatternKind::Literal(_))
        {
            self.report(self.tree.patterns[message].span, Warning::MatchOnMessage(extension.name));
        }
    }

    /// In `(Some(x), _) | (_, Some(x)) if x > 0`, a failed guard does not try the other `x`.
    pub(super) fn warn_of_ambiguous_guard(&mut self, case: Case) {
        let Some(guard) = case.guard else { return };
        let mut pending = smallvec::SmallVec::<[_; 16]>::from_slice(&[case.pattern]);
        while let Some(pattern) = pending.pop() {
            pending.extend(self.tree.patterns[pattern].kind.children());
            if let PatternKind::Or(alternatives) = &self.tree.patterns[pattern].kind
                && let Some(variable) = ambiguous_variable(&self.tree, alternatives, guard)
            {
                let warning = Warning::AmbiguousGuard(self.tree.variables[variable].name);
                return self.report(self.tree.patterns[case.pattern].span, warning);
            }
        }
    }
}

/// A variable of `guard` that two alternatives would take from different parts of one value.
fn ambiguous_variable(tree: &Tree, alternatives: &[PatternId], guard: ExprId) -> Option<VariableId> {
    let mut places = IndexMap::<VariableId, Vec<(Vec<u32>, PatternId)>>::new();
    for &alternative in alternatives {
        for (variable, position) in variables_by_position(tree, alternative) {
            places.entry(variable).or_default().push((position, alternative));
        }
    }
    let is_ambiguous = |(variable, places): &(VariableId, Vec<(Vec<u32>, PatternId)>)| {
        let mut pairs =
            places.iter().enumerate().flat_map(|(index, one)| places[..index].iter().map(move |other| (one, other)));
        places.iter().any(|place| place.0 != places[0].0)
            && mentions(tree, guard, *variable)
            && pairs.any(|(one, other)| one.0 != other.0 && may_overlap(tree, one.1, other.1))
    };
    places.into_iter().find(is_ambiguous).map(|(variable, _)| variable)
}

/// The parts of a pattern, each with its index in the value.
fn indexed_parts(kind: &PatternKind) -> Vec<(u32, PatternId)> {
    match kind {
        PatternKind::Record(_, fields) => fields.to_vec(),
        _ => (0..).zip(kind.children()).collect(),
    }
}

/// Each variable of a pattern, with the indices that lead to its part of the value.
fn variables_by_position(tree: &Tree, pattern: PatternId) -> Vec<(VariableId, Vec<u32>)> {
    let (mut found, mut pending) = (Vec::new(), vec![(pattern, Vec::new())]);
    while let Some((pattern, position)) = pending.pop() {
        match &tree.patterns[pattern].kind {
            &PatternKind::Variable(variable) => found.push((variable, position)),
            &PatternKind::Alias(inner, variable) => {
                found.push((variable, position.clone()));
                pending.push((inner, position));
            }
            PatternKind::Or(alternatives) => pending.extend(alternatives.first().map(|&first| (first, position))),
            kind => pending.extend(
                indexed_parts(kind).into_iter().map(|(index, part)| (part, [&position[..], &[index]].concat())),
            ),
        }
    }
    found
}

/// False if no value matches both patterns.
fn may_overlap(tree: &Tree, one: PatternId, other: PatternId) -> bool {
    deep(|| {
        use PatternKind::{Alias, Array, Construct, Literal, Or, Tag};
        let kinds = (&tree.patterns[one].kind, &tree.patterns[other].kind);
        let have_same_head = match kinds {
            (&Alias(inner, _), _) => return deep(|| may_overlap(tree, inner, other)),
            (Or(alternatives), _) => return alternatives.iter().any(|&own| deep(|| may_overlap(tree, own, other))),
            (_, Alias(..) | Or(_)) => return may_overlap(tree, other, one),
            (Literal(one), Literal(other)) => one == other,
            (Tag(one, _), Tag(other, _)) => one == other,
            (Array(one), Array(other)) => one.len() == other.len(),
            (Construct(one, _), Construct(other, _)) => match (one, other) {
                (Constructor::Variant { index: one, .. }, Constructor::Variant { index: other, .. }) => one == other,
                (Constructor::Extension(one), Constructor::Extension(other)) => one.identity == other.identity,
                _ => std::mem::discriminant(one) == std::mem::discriminant(other),
            },
            _ => true,
        };
        let counterparts = indexed_parts(kinds.1);
        have_same_head
            && indexed_parts(kinds.0).into_iter().all(|(index, part)| {
                let counterpart = counterparts.binary_search_by_key(&index, |&(own, _)| own);
                counterpart.ok().is_none_or(|at| deep(|| may_overlap(tree, part, counterparts[at].1)))
            })
    })
}
