//! Patterns as lists of conditions on positions in the matched value.
//!
//! `{name: _, pet: Some(Cat | Dog)}` is the one condition "`.pet` is `Some`, whose argument is one
//! of `Cat` and `Dog`". Wildcards, tuples and records test nothing themselves and leave no trace,
//! so a pattern costs what it mentions, however many fields its record has.

use super::Arm;
use super::scalar::Scalar;
use crate::Numbering;
use crate::representation::{RecordLayout, VariantLayout};
use crate::typed::{Constructor, Identity, PatternId, PatternKind, Tree};
use indexmap::{IndexMap, IndexSet};
use la_arena::{Arena, Idx};
use minires_diagnostics::Span;
use minires_syntax::ast::{Literal, Text};
use minires_syntax::{Name, deep};
use rustc_hash::FxBuildHasher;
use smallvec::{SmallVec, smallvec};
use std::cell::OnceCell;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

/// An index into [`Conditions::positions`].
pub type Position = usize;
/// An index into [`Conditions::choices`].
pub type ChoiceId = usize;
pub type ConditionId<'t> = Idx<Condition<'t>>;
/// Conditions that must all hold, from left to right.
pub type All<'t> = SmallVec<[ConditionId<'t>; 4]>;

/// The outermost form of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form<'t> {
    Variant(Member<'t, VariantLayout>),
    None,
    Some,
    Tag {
        name: Name,
        has_payload: bool,
    },
    /// A character stands for all those up to the next of [`Conditions::characters`].
    Literal(Scalar<'t>),
    Array(usize),
    Extension(&'t Identity),
    /// A tag or an extension constructor that the match does not name.
    Other,
}

/// A constructor of a variant, or a field of a record.
#[derive(Debug, PartialEq, Eq)]
pub struct Member<'t, Layout> {
    pub layout: &'t Arc<Layout>,
    pub index: u32,
}

impl<Layout> Clone for Member<'_, Layout> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Layout> Copy for Member<'_, Layout> {}

/// The layout is left out, as it may be large.
impl<Layout> Hash for Member<'_, Layout> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

/// The way to a position from the one that holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step<'t> {
    Root,
    Component {
        index: usize,
        of: usize,
    },
    Field(Member<'t, RecordLayout>),
    Key(&'t Text),
    /// Exists only where the parent has this form.
    Argument(Form<'t>, usize),
}

pub struct Condition<'t> {
    pub position: Position,
    pub test: Test<'t>,
    /// The alternatives inside this condition, at any depth.
    pub choices: Range<ChoiceId>,
}

pub enum Test<'t> {
    /// With the pattern of a tag, whose type tells which other tags there are.
    Is {
        form: Form<'t>,
        arguments: All<'t>,
        tag_pattern: Option<PatternId>,
    },
    OneOf(Vec<(ChoiceId, All<'t>)>),
}

/// An arm, or an alternative of an or-pattern: something that a value may or may not reach.
pub struct Choice {
    pub within: Option<ChoiceId>,
    /// Absent where the user did not write the choice out, as in a range or a spread.
    pub span: Option<Span>,
}

pub struct Clause<'t> {
    pub choice: ChoiceId,
    pub guarded: bool,
    pub conditions: All<'t>,
}

/// The tag patterns at one position.
#[derive(Default)]
pub struct TagsSeen<'t> {
    pub patterns: Vec<PatternId>,
    pub forms: IndexSet<Form<'t>, FxBuildHasher>,
}

/// The arms of one match.
pub struct Conditions<'t> {
    tree: &'t Tree,
    pub arena: Arena<Condition<'t>>,
    /// Each with its parent. The first is the whole value.
    pub positions: Numbering<(Position, Step<'t>)>,
    pub choices: Vec<Choice>,
    pub clauses: Vec<Clause<'t>>,
    pub tags: IndexMap<Position, TagsSeen<'t>, FxBuildHasher>,
    patterns: SmallVec<[PatternId; 16]>,
    characters: OnceCell<Vec<u32>>,
}

impl<'t> Conditions<'t> {
    pub fn new(tree: &'t Tree, arms: impl Iterator<Item = Arm> + Clone) -> Conditions<'t> {
        let count = arms.clone().count() + 1;
        let mut conditions = Conditions {
            tree,
            arena: Arena::with_capacity(2 * count),
            positions: Numbering::default(),
            choices: Vec::with_capacity(count),
            clauses: Vec::with_capacity(count),
            tags: IndexMap::default(),
            patterns: SmallVec::new(),
            characters: OnceCell::new(),
        };
        conditions.positions.number((0, Step::Root));
        arms.clone().for_each(|arm| conditions.patterns.push(arm.pattern));
        for Arm { pattern, guarded } in arms {
            let choice = conditions.new_choice(None, Some(tree.patterns[pattern].span));
            let mut all = All::new();
            conditions.translate(pattern, 0, choice, &mut all);
            conditions.clauses.push(Clause { choice, guarded, conditions: all });
        }
        conditions
    }

    /// Ascending characters that cut the alphabet into runs which no pattern tells apart.
    pub fn characters(&self) -> &[u32] {
        self.characters.get_or_init(|| character_boundaries(self.tree, self.patterns.clone()))
    }

    /// Adds a last arm `_`.
    pub fn add_wildcard(&mut self) -> ChoiceId {
        self.add_question(All::new())
    }

    /// Adds an arm for all the values that have `form` at `position`.
    pub fn add_probe(&mut self, mut position: Position, form: Form<'t>) -> ChoiceId {
        let mut all = smallvec![self.probe(position, form, All::new())];
        while position != 0 {
            let (parent, step) = self.positions.keys()[position];
            if let Step::Argument(form, _) = step {
                all = smallvec![self.probe(parent, form, all)];
            }
            position = parent;
        }
        self.add_question(all)
    }

    fn probe(&mut self, position: Position, form: Form<'t>, arguments: All<'t>) -> ConditionId<'t> {
        let tag_pattern = self.tags.get(&position).map(|seen| seen.patterns[0]);
        self.arena.alloc(Condition { position, test: Test::Is { form, arguments, tag_pattern }, choices: 0..0 })
    }

    /// An added arm counts as guarded, so that it hides no later one.
    fn add_question(&mut self, conditions: All<'t>) -> ChoiceId {
        let choice = self.new_choice(None, None);
        self.clauses.push(Clause { choice, guarded: true, conditions });
        choice
    }

    fn new_choice(&mut self, within: Option<ChoiceId>, span: Option<Span>) -> ChoiceId {
        self.choices.push(Choice { within, span });
        self.choices.len() - 1
    }

    fn translate(&mut self, id: PatternId, position: Position, within: ChoiceId, all: &mut All<'t>) {
        deep(|| {
            let pattern = &self.tree.patterns[id];
            let first_choice = self.choices.len();
            let mut part = |step, part| self.translate_part(part, (position, step), within, all);
            let test = match &pattern.kind {
                PatternKind::Any | PatternKind::Variable(_) | PatternKind::Literal(Literal::Unit) => return,
                PatternKind::Alias(inner, _) => return self.translate(*inner, position, within, all),
                PatternKind::Tuple(items) => {
                    return items
                        .iter()
                        .enumerate()
                        .for_each(|(index, &item)| part(Step::Component { index, of: items.len() }, item));
                }
                PatternKind::Record(layout, fields) => {
                    return fields
                        .iter()
                        .for_each(|&(index, field)| part(Step::Field(Member { layout, index }), field));
                }
                PatternKind::Dict(entries) => {
                    return entries.iter().for_each(|(key, entry)| part(Step::Key(key), *entry));
                }
                PatternKind::Or(alternatives) => self.one_of(alternatives, pattern.span, position, within),
                PatternKind::CharRange(first, last) => self.range(*first..*last + 1, position, within),
                PatternKind::Literal(literal) => self.is(Form::Literal(literal.into()), &[], None, position, within),
                PatternKind::Array(items) => self.is(Form::Array(items.len()), items, None, position, within),
                PatternKind::Construct(constructor, arguments) => {
                    self.is(form_of(constructor), arguments, None, position, within)
                }
                PatternKind::Tag(name, payload) => {
                    let form = Form::Tag { name: *name, has_payload: payload.is_some() };
                    let seen = self.tags.entry(position).or_default();
                    seen.patterns.push(id);
                    seen.forms.insert(form);
                    self.is(form, payload.as_slice(), Some(id), position, within)
                }
            };
            all.push(self.arena.alloc(Condition { position, test, choices: first_choice..self.choices.len() }));
        })
    }

    fn translate_part(&mut self, part: PatternId, way: (Position, Step<'t>), within: ChoiceId, all: &mut All<'t>) {
        if !matches!(self.tree.patterns[part].kind, PatternKind::Any | PatternKind::Variable(_)) {
            let position = self.positions.number(way);
            self.translate(part, position, within, all);
        }
    }

    fn is(
        &mut self,
        form: Form<'t>,
        parts: &[PatternId],
        tag_pattern: Option<PatternId>,
        position: Position,
        within: ChoiceId,
    ) -> Test<'t> {
        let mut arguments = All::new();
        for (index, &part) in parts.iter().enumerate() {
            self.translate_part(part, (position, Step::Argument(form, index)), within, &mut arguments);
        }
        Test::Is { form, arguments, tag_pattern }
    }

    fn one_of(&mut self, alternatives: &[PatternId], whole: Span, position: Position, within: ChoiceId) -> Test<'t> {
        let translate = |&alternative: &PatternId| {
            let span = Some(self.tree.patterns[alternative].span).filter(|&span| span != whole);
            let (choice, mut all) = (self.new_choice(Some(within), span), All::new());
            self.translate(alternative, position, choice, &mut all);
            (choice, all)
        };
        Test::OneOf(alternatives.iter().map(translate).collect())
    }

    fn range(&mut self, range: Range<u32>, position: Position, within: ChoiceId) -> Test<'t> {
        let [first, end] = [range.start, range.end].map(|bound| self.characters().partition_point(|&own| own < bound));
        let run = |index| {
            let form = Form::Literal(Scalar::Char(self.characters()[index]));
            (self.new_choice(Some(within), None), smallvec![self.probe(position, form, All::new())])
        };
        Test::OneOf((first..end).map(run).collect())
    }
}

fn form_of(constructor: &Constructor) -> Form<'_> {
    match constructor {
        Constructor::Variant { layout, index } => Form::Variant(Member { layout, index: *index }),
        Constructor::None => Form::None,
        Constructor::Some(_) => Form::Some,
        Constructor::Extension(extension) => Form::Extension(&extension.identity),
    }
}

fn character_boundaries(tree: &Tree, mut pending: SmallVec<[PatternId; 16]>) -> Vec<u32> {
    let mut boundaries = Vec::new();
    while let Some(pattern) = pending.pop() {
        match tree.patterns[pattern].kind {
            PatternKind::Literal(Literal::Char(only)) => boundaries.extend([only, only + 1]),
            PatternKind::CharRange(first, last) => boundaries.extend([first, last + 1]),
            ref other => other.for_each_child(|child| pending.push(child)),
        }
    }
    boundaries.sort_unstable();
    boundaries.dedup();
    boundaries
}
