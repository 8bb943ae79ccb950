//! Asks [`coverage`](crate::coverage) whether cases are missing or unused, and answers its questions about types.

use super::disambiguate::Chosen;
use super::pattern::Binder;
use crate::checker::Checker;
use crate::coverage::{self, Arm, PatternTypes, Unused, Witness};
use crate::model::{Builtin, Shape};
use crate::problems::{PatternProblem, Warning};
use crate::solver::TypeId;
use crate::typed::{PatternId, PatternKind, Tree};
use minires_diagnostics::Span;
use minires_syntax::{Name, deep};
use rustc_hash::{FxHashMap, FxHashSet};

/// The tags that a match names at one row, each with whether it has a payload and where it stands.
type MatchedTags = FxHashMap<Name, (bool, Span)>;

struct Oracle<'checker, 'a> {
    checker: &'checker mut Checker<'a>,
    matched: TypeId,
    has_gadts: bool,
    /// Whether a row that could still lose tags counts as open.
    is_closing: bool,
}

impl<'a> Checker<'a> {
    /// Warns of missing and unused cases, and tells whether every value is matched.
    pub(super) fn check_coverage(
        &mut self,
        arms: &[Arm],
        matched: TypeId,
        has_gadts: bool,
        must_cover: Option<Span>,
    ) -> bool {
        let (missing, unused) = self.consult(matched, has_gadts, false, |tree, oracle| {
            if must_cover.is_some() && coverage::is_plainly_flawless(tree, arms, oracle) {
                return (Vec::new(), Vec::new());
            }
            let missing = if must_cover.is_some() { coverage::missing_cases(tree, arms, oracle) } else { Vec::new() };
            (missing, coverage::unused_cases(tree, arms, oracle))
        });
        if let [.., _, last] = arms
            && has_gadts
            && unused.is_empty()
            && self.consult(matched, true, false, |tree, oracle| coverage::is_last_arm_refuted(tree, arms, oracle))
        {
            self.report(self.tree.patterns[last.pattern].span, Warning::ImpossibleCase);
        }
        for unused in unused {
            match unused {
                Unused::Case(span) => self.report(span, Warning::UnusedCase),
                Unused::Alternative(span) => self.report(span, Warning::UnusedAlternative),
            }
        }
        let is_exhaustive = missing.is_empty();
        if let Some(span) = must_cover.filter(|_| !is_exhaustive) {
            self.record_missing_cases(span, &missing);
            self.report(span, Warning::MissingCases { missing, has_guards: arms.iter().any(|arm| arm.guarded) });
        } else if let Some(span) = must_cover.filter(|_| self.may_warn(4))
            && let Some(pattern) =
                self.consult(matched, false, false, |tree, oracle| coverage::fragile_pattern(tree, arms, oracle))
        {
            self.report(span, Warning::FragileMatch(self.pattern_type(pattern)));
        }
        is_exhaustive
    }

    /// The same for the one pattern of a `let` or a parameter.
    pub(super) fn check_irrefutable(&mut self, pattern: PatternId, binder: &Binder, span: Span) -> bool {
        let matched = self.pattern_type(pattern);
        if coverage::is_irrefutable(&self.tree, pattern) || self.types.is_error(matched) {
            return true;
        }
        let arms = [Arm { pattern, guarded: false }];
        if binder.has_tags {
            self.close_tags(&arms, true);
        }
        // What this pattern's own constructors revealed must not rule out the others.
        let learnt = self.equations.local.split_off(self.equations.local.len() - binder.equations);
        let is_exhaustive = self.check_coverage(&arms, matched, binder.has_gadts, Some(span));
        self.equations.local.extend(learnt);
        is_exhaustive
    }

    fn consult<T>(
        &mut self,
        matched: TypeId,
        has_gadts: bool,
        is_closing: bool,
        ask: impl FnOnce(&mut Tree, &mut Oracle<'_, 'a>) -> T,
    ) -> T {
        let mut tree = std::mem::take(&mut self.tree);
        let answer = ask(&mut tree, &mut Oracle { checker: self, matched, has_gadts, is_closing });
        self.tree = tree;
        answer
    }

    /// Settles the rows that these cases match on. Without a catch-all, `| #a | #b` accepts only
    /// those tags: `[< #a | #b]`. With one it accepts any, and knows of those two: `[> #a | #b]`.
    pub(super) fn close_tags(&mut self, arms: &[Arm], may_close: bool) {
        let mut matched = FxHashMap::<TypeId, MatchedTags>::default();
        let mut pending: smallvec::SmallVec<[PatternId; 16]> = arms.iter().map(|arm| arm.pattern).collect();
        let mut rows = FxHashMap::<PatternId, TypeId>::default();
        while let Some(pattern) = pending.pop() {
            self.tree.patterns[pattern].kind.for_each_child(|child| pending.push(child));
            if let PatternKind::Tag(name, payload) = self.tree.patterns[pattern].kind {
                let row = self.expand(self.pattern_type(pattern));
                let span = self.tree.patterns[pattern].span;
                if let Some((has_payload, other)) =
                    matched.entry(row).or_default().insert(name, (payload.is_some(), span))
                    && has_payload != payload.is_some()
                {
                    self.report(other, PatternProblem::TagWithAndWithoutPayload { name, other: span });
                }
                rows.insert(pattern, row);
            }
        }
        let is_undecided =
            |checker: &Self, row| checker.types.shape(row) == Shape::Tags && !checker.types.is_decided(row);
        matched.retain(|&row, _| is_undecided(self, row));
        if may_close && !matched.is_empty() {
            let mut closed = FxHashSet::default();
            for pattern in self
                .consult(self.types.error(), false, true, |tree, oracle| coverage::tags_to_close(tree, arms, oracle))
            {
                if let Some((&row, names)) = rows.get(&pattern).and_then(|row| matched.get_key_value(row))
                    && closed.insert(row)
                {
                    self.close_row(row, names);
                }
            }
        }
        for (ty, names) in matched {
            let row = self.types.row(ty);
            for name in names.keys().filter(|_| self.types.shape(row.tail) != Shape::Closed).collect::<Vec<_>>() {
                if let Some(&tag) = row.members.get(name).filter(|&&tag| self.types.shape(tag).is_flexible()) {
                    self.types.set_shape(tag, Shape::Present);
                }
            }
        }
    }

    fn close_row(&mut self, tags: TypeId, matched: &MatchedTags) {
        let row = self.types.row(tags);
        let unmatched: Vec<TypeId> = self
            .types
            .live_tags(&row)
            .into_iter()
            .filter(|(name, _)| !matched.contains_key(name))
            .map(|(_, tag)| tag)
            .collect();
        if unmatched.iter().all(|&tag| self.types.shape(tag).is_flexible())
            && self.try_unify(row.tail, self.types.closed())
        {
            let absent = self.types.build(Shape::Absent, &[]);
            unmatched.into_iter().for_each(|tag| self.types.link(tag, absent));
        }
    }

    /// Whether a value of this form could have the type `ty`, given what its GADT constructors demand.
    fn could_have_type(&mut self, witness: &Witness, ty: TypeId) -> bool {
        deep(|| {
            let all = |checker: &mut Self, parts: &[Witness], types: &[TypeId]| {
                parts.iter().zip(types).all(|(part, &ty)| checker.could_have_type(part, ty))
            };
            let ty = self.expand(ty);
            match witness {
                Witness::Tuple(parts) => all(self, parts, &self.types.child_list(ty)),
                Witness::Array(elements) => {
                    elements.iter().all(|element| self.could_have_type(element, self.types.child(ty, 0)))
                }
                Witness::Some(payload) => {
                    self.element_of(Builtin::Option, ty).is_none_or(|content| self.could_have_type(payload, content))
                }
                Witness::Tag(name, Some(payload)) => self
                    .known_member(ty, Shape::Tags, *name)
                    .is_none_or(|tag| self.could_have_type(payload, self.types.child(tag, 0))),
                Witness::Record(_, fields) => self.record_type(ty).is_none_or(|record| {
                    fields.iter().filter(|(index, _)| (*index as usize) < record.definition.fields.len()).all(
                        |(index, field)| {
                            let ty = self.field_type(&record, *index as usize);
                            self.could_have_type(field, ty)
                        },
                    )
                }),
                Witness::Variant(_, index, arguments) => {
                    let chosen = self.concrete(ty).map(|(_, path, declaration)| Chosen::Variant {
                        path,
                        declaration,
                        index: *index,
                    });
                    chosen.and_then(|chosen| self.instantiate_constructor(&chosen)).is_none_or(|instance| {
                        self.hide_existentials(&instance, minires_syntax::name!(""));
                        self.refine(instance.result, ty).is_ok() && all(self, arguments, &instance.arguments)
                    })
                }
                _ => true,
            }
        })
    }
}

impl PatternTypes for Oracle<'_, '_> {
    fn tags(&mut self, pattern: PatternId) -> Option<Vec<(Name, bool)>> {
        let ty = self.checker.expand(self.checker.pattern_type(pattern));
        let types = &self.checker.types;
        if self.is_closing && !types.is_decided(ty) {
            return None;
        }
        let row = Some(types.row(ty)).filter(|row| types.shape(row.tail) == Shape::Closed)?;
        Some(types.live_tags(&row).into_iter().map(|(name, tag)| (name, !types.children(tag).is_empty())).collect())
    }

    fn is_inhabited(&mut self, witness: &Witness) -> bool {
        self.checker.hypothetically(|checker| checker.could_have_type(witness, self.matched))
    }

    fn has_gadts(&self) -> bool {
        self.has_gadts
    }
}
