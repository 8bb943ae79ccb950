//! Compares the search with a trial of every value, on random matches over a small type.

use super::{Arm, PatternTypes, Unused, Witness, is_plainly_flawless, missing_cases, unused_cases};
use crate::typed::{Constructor, Pattern, PatternId, PatternKind, RuntimeType, Tree};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::Literal;

struct NoTypes;

impl PatternTypes for NoTypes {
    fn tags(&mut self, _: PatternId) -> Option<Vec<(Name, bool)>> {
        None
    }

    fn is_inhabited(&mut self, _: &Witness) -> bool {
        true
    }

    fn has_gadts(&self) -> bool {
        false
    }
}

enum Type {
    Bool,
    /// Patterns name 0 and 1, so 2 stands for all other numbers.
    Int,
    Option(&'static Type),
    Pair(&'static Type, &'static Type),
}

const MATCHED: Type = Type::Pair(
    &Type::Pair(&Type::Bool, &Type::Int),
    &Type::Option(&Type::Pair(&Type::Bool, &Type::Option(&Type::Bool))),
);

fn values(ty: &Type) -> Vec<Witness> {
    match ty {
        Type::Bool => [true, false].map(|own| Witness::Literal(Literal::Bool(own))).into(),
        Type::Int => (0..3).map(|own| Witness::Literal(Literal::Int(own))).collect(),
        Type::Option(content) => {
            values(content).into_iter().map(|own| Witness::Some(own.into())).chain([Witness::None]).collect()
        }
        Type::Pair(left, right) => {
            let pairs =
                |left: Witness| values(right).into_iter().map(move |right| Witness::Tuple(vec![left.clone(), right]));
            values(left).into_iter().flat_map(pairs).collect()
        }
    }
}

#[derive(Default)]
struct Builder {
    tree: Tree,
    seed: u64,
}

impl Builder {
    fn below(&mut self, bound: u64) -> u64 {
        self.seed = self.seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.seed >> 33) % bound
    }

    /// Each pattern gets a span of its own.
    fn add(&mut self, kind: PatternKind) -> PatternId {
        let start = self.tree.patterns.len() as u32;
        self.tree.patterns.alloc(Pattern { kind, span: Span::new(start, start + 1) })
    }

    fn random(&mut self, ty: &Type) -> PatternId {
        let kind = match (self.below(10), ty) {
            (0, _) => PatternKind::Or([self.random(ty), self.random(ty)].into()),
            (_, Type::Pair(left, right)) => PatternKind::Tuple([self.random(left), self.random(right)][..].into()),
            (1..5, _) => PatternKind::Any,
            (_, Type::Bool) => PatternKind::Literal(Literal::Bool(self.below(2) == 0)),
            (_, Type::Int) => PatternKind::Literal(Literal::Int(self.below(2) as i32)),
            (5, Type::Option(_)) => PatternKind::Construct(Constructor::None, Default::default()),
            (_, Type::Option(content)) => PatternKind::Construct(
                Constructor::Some(self.tree.runtime_types.alloc(RuntimeType::default())),
                [self.random(content)][..].into(),
            ),
        };
        self.add(kind)
    }

    /// A tuple of `width` booleans, of which those `given` are tested.
    fn flags(&mut self, width: usize, given: &[(usize, bool)]) -> Arm {
        let test =
            |index| given.iter().find(|own| own.0 == index).map(|own| PatternKind::Literal(Literal::Bool(own.1)));
        let items = (0..width).map(|index| self.add(test(index).unwrap_or(PatternKind::Any))).collect();
        Arm { pattern: self.add(PatternKind::Tuple(items)), guarded: false }
    }
}

/// The patterns that take part, if `id` matches `value`.
fn matching(tree: &Tree, id: PatternId, value: &Witness) -> Option<Vec<PatternId>> {
    let mut used = match (&tree.patterns[id].kind, value) {
        (PatternKind::Any, _) | (PatternKind::Construct(Constructor::None, _), Witness::None) => Vec::new(),
        (PatternKind::Literal(wanted), Witness::Literal(given)) if wanted == given => Vec::new(),
        (PatternKind::Or(sides), _) => sides.iter().find_map(|&side| matching(tree, side, value))?,
        (PatternKind::Construct(Constructor::Some(_), inner), Witness::Some(content)) => {
            matching(tree, inner[0], content)?
        }
        (PatternKind::Tuple(parts), Witness::Tuple(items)) => {
            [matching(tree, parts[0], &items[0])?, matching(tree, parts[1], &items[1])?].concat()
        }
        _ => return None,
    };
    used.push(id);
    Some(used)
}

fn describes(witness: &Witness, value: &Witness) -> bool {
    match (witness, value) {
        (Witness::Any, _) | (Witness::None, Witness::None) => true,
        (Witness::Literal(left), Witness::Literal(right)) => left == right,
        (Witness::Some(left), Witness::Some(right)) => describes(left, right),
        (Witness::Tuple(left), Witness::Tuple(right)) => {
            left.iter().zip(right).all(|(left, right)| describes(left, right))
        }
        _ => false,
    }
}

fn unused_within(tree: &Tree, id: PatternId, used: &[PatternId], unused: &mut Vec<Unused>) {
    tree.patterns[id].kind.for_each_child(|child| match used.contains(&child) {
        true => unused_within(tree, child, used, unused),
        false => unused.push(Unused::Alternative(tree.patterns[child].span)),
    });
}

#[test]
fn agrees_with_trying_every_value() {
    let values = values(&MATCHED);
    for seed in 0..1000 {
        let mut builder = Builder { seed, ..Builder::default() };
        let arms: Vec<Arm> = (0..1 + seed % 12)
            .map(|_| Arm { pattern: builder.random(&MATCHED), guarded: builder.below(6) == 0 })
            .collect();
        let tree = &builder.tree;
        let (mut used, mut missed) = (Vec::new(), Vec::new());
        for value in &values {
            let mut hits = arms.iter().filter_map(|arm| Some((arm.guarded, matching(tree, arm.pattern, value)?)));
            missed.push(hits.all(|(guarded, patterns)| {
                used.extend(patterns);
                guarded
            }));
        }

        let witnesses = missing_cases(tree, &arms, &mut NoTypes);
        assert_eq!(!witnesses.is_empty(), missed.contains(&true), "seed {seed}");
        for (value, missed) in values.iter().zip(missed) {
            assert!(
                missed || !witnesses.iter().any(|witness| describes(witness, value)),
                "seed {seed}: {value} is matched"
            );
        }

        let mut unused = Vec::new();
        for arm in &arms {
            match used.contains(&arm.pattern) {
                true => unused_within(tree, arm.pattern, &used, &mut unused),
                false => unused.push(Unused::Case(tree.patterns[arm.pattern].span)),
            }
        }
        assert_eq!(unused_cases(tree, &arms, &mut NoTypes), unused, "seed {seed}");
        let is_flawless = unused.is_empty() && witnesses.is_empty();
        assert_eq!(is_plainly_flawless(tree, &arms, &mut NoTypes), is_flawless, "seed {seed}");
    }
}

#[test]
fn decides_a_match_on_many_pairs_of_booleans() {
    let mut builder = Builder::default();
    let pairs = (0..40).flat_map(|pair| [true, false].map(|both| vec![(pair, both), (pair + 40, both)]));
    let tests = pairs.chain([vec![(80, true)], vec![(80, false)], vec![(0, true)]]);
    let arms: Vec<Arm> = tests.map(|given| builder.flags(81, &given)).collect();
    let last = builder.tree.patterns[arms[arms.len() - 1].pattern].span;
    assert!(missing_cases(&builder.tree, &arms, &mut NoTypes).is_empty());
    assert_eq!(unused_cases(&builder.tree, &arms, &mut NoTypes), [Unused::Case(last)]);
}

#[test]
fn decides_a_tuple_of_many_or_patterns() {
    let mut builder = Builder::default();
    let either = |_| {
        let sides = [true, false].map(|side| builder.add(PatternKind::Literal(Literal::Bool(side))));
        builder.add(PatternKind::Or(sides.into()))
    };
    let items = (0..60).map(either).collect();
    let arms = [Arm { pattern: builder.add(PatternKind::Tuple(items)), guarded: false }];
    assert!(missing_cases(&builder.tree, &arms, &mut NoTypes).is_empty());
    assert_eq!(unused_cases(&builder.tree, &arms, &mut NoTypes), []);
}
