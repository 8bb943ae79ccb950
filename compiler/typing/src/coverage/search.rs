//! Finds every choice of a match that some value reaches.
//!
//! The search splits the set of all values by the form at one position, again and again, and keeps
//! for each part the rows that its values may still match. A first row with no conditions left is
//! reached. This is Maranget's recursion, asked of all rows at once.
//!
//! The problem is NP-complete, and five rules keep real matches cheap:
//!
//! - A part is left as soon as no row in it is *in question*: all are reached or decided elsewhere.
//! - The first row of a part has no rival, so it is reached at once.
//! - If the rows name only some forms at a position, those that ignore the position are decided
//!   in the part for the remaining forms, where they have the fewest rivals.
//! - The row with the fewest conditions picks the position, like unit propagation in a SAT solver.
//! - A long search remembers the parts that it has finished.

use super::alternatives::{Alternatives, Sample};
use super::condition::{All, ChoiceId, ConditionId, Conditions, Form, Position, Step, Test};
use super::{PatternTypes, Witness};
use crate::Numbering;
use minires_syntax::deep;
use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

const MOST_WITNESSES: usize = 6;
/// Work is counted in rows and conditions handled. Past this, the search stops looking for further
/// witnesses and starts to remember.
const LONG_SEARCH: usize = 5_000;
/// Past this, the search gives up.
const MOST_WORK: usize = 40_000_000;

/// What is left of an arm, with one alternative taken from each or-pattern met so far.
#[derive(PartialEq, Eq, Hash)]
struct Row<'t> {
    arm: ChoiceId,
    guarded: bool,
    in_question: bool,
    /// The arm and the alternatives taken, less those known to be reached.
    taken: SmallVec<[ChoiceId; 2]>,
    conditions: All<'t>,
}

impl<'t> Row<'t> {
    /// The row with its condition at `index` replaced by others.
    fn replacing(&self, index: usize, others: &[ConditionId<'t>]) -> Row<'t> {
        let mut conditions = All::new();
        for part in [&self.conditions[..index], others, &self.conditions[index + 1..]] {
            part.iter().for_each(|&condition| conditions.push(condition));
        }
        Row { conditions, taken: SmallVec::from_slice(&self.taken), ..*self }
    }

    fn copy(&self, in_question: bool) -> Row<'t> {
        let (taken, conditions) = (SmallVec::from_slice(&self.taken), All::from_slice(&self.conditions));
        Row { in_question, taken, conditions, ..*self }
    }
}

/// The rows of a split, by their numbers.
#[derive(Default)]
struct Groups<'t> {
    forms: Numbering<Form<'t>>,
    /// Those that test the position, sorted by form.
    tested: SmallVec<[Tested; 8]>,
    indifferent: SmallVec<[usize; 8]>,
}

/// A row, the form that it wants, and which of its conditions says so.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Tested {
    form: usize,
    row: usize,
    condition: usize,
}

pub struct Search<'a, 't> {
    conditions: &'a Conditions<'t>,
    alternatives: Alternatives<'a, 't>,
    has_gadts: bool,
    /// For each choice.
    pub reached: Vec<bool>,
    /// Values that reach the last arm, if they were asked for.
    pub witnesses: Vec<Witness>,
    wants_witnesses: bool,
    /// The current part of the values: each of these positions has one of its forms.
    part: Vec<(Position, SmallVec<[Form<'t>; 1]>)>,
    /// How many witnesses turned out to have no value.
    refutations: usize,
    finished: FxHashSet<Vec<Row<'t>>>,
    work: usize,
    budget: usize,
}

impl<'a, 't> Search<'a, 't> {
    pub fn new(conditions: &'a Conditions<'t>, types: &'a mut dyn PatternTypes) -> Search<'a, 't> {
        Search {
            conditions,
            has_gadts: types.has_gadts(),
            alternatives: Alternatives { conditions, types, close_tags: false },
            reached: vec![false; conditions.choices.len()],
            witnesses: Vec::new(),
            wants_witnesses: false,
            part: Vec::new(),
            refutations: 0,
            finished: FxHashSet::default(),
            work: 0,
            budget: MOST_WORK,
        }
    }

    /// Takes no interest in the choices before `first`.
    pub fn asking_from(mut self, first: ChoiceId) -> Self {
        self.reached[..first].fill(true);
        self
    }

    /// Gives up as soon as the search turns out to be long.
    pub fn briefly(mut self) -> Self {
        self.budget = LONG_SEARCH;
        self
    }

    pub fn with_witnesses(mut self) -> Self {
        self.wants_witnesses = true;
        self
    }

    pub fn with_tags_closed(mut self) -> Self {
        self.alternatives.close_tags = true;
        self
    }

    /// False if the search gave up.
    pub fn run(&mut self) -> bool {
        let rows = self.conditions.clauses.iter().map(|clause| Row {
            arm: clause.choice,
            guarded: clause.guarded,
            in_question: true,
            taken: smallvec![clause.choice],
            conditions: All::from_slice(&clause.conditions),
        });
        self.explore(rows.collect());
        self.work < self.budget
    }

    fn explore(&mut self, mut rows: Vec<Row<'t>>) {
        while self.work < self.budget {
            self.work += rows.iter().map(|row| 1 + row.conditions.len()).sum::<usize>();
            self.settle_matched(&mut rows);
            self.drop_decided(&mut rows);
            let Some(pivot) = self.pivot(&rows) else { return };
            let pivot = &self.conditions.arena[pivot];
            rows = self.expand(rows, pivot.position);
            if let Test::Is { form, tag_pattern, .. } = pivot.test {
                return deep(|| self.split_once(rows, Sample { position: pivot.position, form, tag_pattern }));
            }
        }
    }

    /// Marks and removes the leading rows that have no conditions left, and removes the rows that they hide.
    fn settle_matched(&mut self, rows: &mut Vec<Row<'t>>) {
        if let Some(last) = rows.iter().position(|row| row.conditions.is_empty() && !row.guarded) {
            rows.truncate(last + 1);
        }
        let mut settled = 0;
        while let Some(row) = rows.get(settled).filter(|row| row.conditions.is_empty()) {
            if row.in_question {
                self.reach(row);
            }
            // A guard that fails does not try the other alternatives of its arm.
            settled += rows[settled..].iter().take_while(|other| other.arm == row.arm).count();
        }
        if settled > 0 {
            rows.drain(..settled);
        }
        // Whatever matches the first row reaches it, so that is known without following it to its end.
        if let Some(first) = rows.first().filter(|first| first.in_question && !self.wants_witnesses) {
            self.reach(first);
        }
    }

    /// Removes the rows after the last one that is in question.
    fn drop_decided(&mut self, rows: &mut Vec<Row<'t>>) {
        if !self.witnesses.is_empty() && (self.witnesses.len() >= MOST_WITNESSES || self.work > LONG_SEARCH) {
            return rows.clear();
        }
        for row in rows.iter_mut() {
            row.taken.retain(|choice| !self.reached[*choice]);
            let has_unreached =
                |&id: &ConditionId<'t>| self.reached[self.conditions.arena[id].choices.clone()].contains(&false);
            row.in_question = row.in_question && (!row.taken.is_empty() || row.conditions.iter().any(has_unreached));
        }
        rows.truncate(rows.iter().rposition(|row| row.in_question).map_or(0, |last| last + 1));
    }

    /// The condition to split on.
    fn pivot(&self, rows: &[Row<'t>]) -> Option<ConditionId<'t>> {
        let mut candidates = rows.iter().filter(|row| !row.conditions.is_empty());
        // A GADT constructor decides the types of the positions to its right, so it must come first.
        let row = if self.has_gadts { candidates.next() } else { candidates.min_by_key(|row| row.conditions.len()) };
        row.map(|row| row.conditions[0])
    }

    /// Replaces each row that has an or-pattern at or around `position` by a row for each alternative.
    fn expand(&mut self, rows: Vec<Row<'t>>, position: Position) -> Vec<Row<'t>> {
        let Conditions { arena, positions, .. } = self.conditions;
        let outwards = |&inner: &Position| match positions.keys()[inner] {
            (_, Step::Root | Step::Argument(..)) => None,
            (parent, _) => Some(parent),
        };
        let around = || std::iter::successors(Some(position), outwards);
        let alternatives_in = |row: &Row<'t>| {
            row.conditions.iter().enumerate().find_map(|(index, &id)| match &arena[id].test {
                Test::OneOf(alternatives) if around().any(|outer| outer == arena[id].position) => {
                    Some((index, alternatives))
                }
                _ => None,
            })
        };
        if rows.iter().all(|row| alternatives_in(row).is_none()) {
            return rows;
        }
        let (mut pending, mut expanded) = (rows, Vec::new());
        while let Some(row) = pending.pop().filter(|_| self.work < self.budget) {
            let Some((index, alternatives)) = alternatives_in(&row) else {
                expanded.push(row);
                continue;
            };
            // Each new row stays in memory, so it weighs more than one that is only looked at.
            self.work += alternatives.len() * (16 + row.conditions.len());
            for (choice, conditions) in alternatives {
                let mut alternative = row.replacing(index, conditions);
                alternative.taken.push(*choice);
                pending.push(alternative);
            }
        }
        expanded.reverse();
        expanded
    }

    /// Splits, unless the same rows were split before.
    fn split_once(&mut self, mut rows: Vec<Row<'t>>, sample: Sample<'t>) {
        if self.work < LONG_SEARCH {
            return self.split(&rows, sample);
        }
        if !self.finished.contains(&rows) {
            let (refutations, work) = (self.refutations, self.work);
            self.split(&rows, sample);
            if self.refutations == refutations && self.work - work > 16 * rows.len() {
                self.drop_decided(&mut rows);
                self.work += 16 * rows.len();
                self.finished.insert(rows);
            }
        }
    }

    fn split(&mut self, rows: &[Row<'t>], sample: Sample<'t>) {
        let mut groups = Groups::default();
        self.group_by_form(rows, sample.position, &mut groups);
        let limit = if self.has_gadts { usize::MAX } else { MOST_WITNESSES };
        let untested = self.alternatives.untested(sample, |form| groups.forms.contains(form), limit);
        let mut indifferent_decided = false;
        if !untested.is_empty() {
            let refutations = self.refutations;
            let indifferent = groups.indifferent.iter().map(|&number| rows[number].copy(rows[number].in_question));
            self.enter(sample.position, &untested, indifferent.collect());
            // Where there is one witness, more are worth a look.
            indifferent_decided =
                self.refutations == refutations && (self.witnesses.is_empty() || self.work > LONG_SEARCH);
        }
        for own in groups.tested.chunk_by(|one, other| one.form == other.form) {
            let form = groups.forms.keys()[own[0].form];
            // Only a probe tests for another tag, and the other probes must not meet that tag.
            let rows = self.merge(rows, own, &groups.indifferent, indifferent_decided || form == Form::Other);
            self.enter(sample.position, &[form], rows);
        }
    }

    /// Sorts the rows by the form that they want at `position`, if any.
    fn group_by_form(&self, rows: &[Row<'t>], position: Position, groups: &mut Groups<'t>) {
        for (row, Row { conditions, .. }) in rows.iter().enumerate() {
            let mut conditions = conditions.iter().map(|&id| &self.conditions.arena[id]).enumerate();
            match conditions.find(|(_, own)| own.position == position).map(|(index, own)| (index, &own.test)) {
                Some((condition, Test::Is { form, .. })) => {
                    groups.tested.push(Tested { form: groups.forms.number(*form), row, condition });
                }
                _ => groups.indifferent.push(row),
            }
        }
        if !groups.tested.is_sorted() {
            groups.tested.sort_unstable();
        }
    }

    /// The rows of one form, with their test done, and the indifferent ones, all in their first order. Indifferent rows
    /// that are `decided` matter only as rivals of later ones.
    fn merge(&self, all: &[Row<'t>], own: &[Tested], indifferent: &[usize], decided: bool) -> Vec<Row<'t>> {
        let mut others = indifferent.iter().peekable();
        let copy = |&number: &usize| all[number].copy(all[number].in_question && !decided);
        let mut rows = Vec::with_capacity(own.len() + indifferent.len().min(3));
        for &Tested { row, condition, .. } in own {
            while let Some(other) = others.next_if(|&&other| other < row) {
                rows.push(copy(other));
            }
            let Test::Is { arguments, .. } = &self.conditions.arena[all[row].conditions[condition]].test else {
                continue;
            };
            rows.push(all[row].replacing(condition, arguments));
            if all[row].conditions.len() + arguments.len() == 1 && !all[row].guarded {
                return rows;
            }
        }
        if !decided {
            rows.extend(others.map(copy));
        }
        rows
    }

    fn enter(&mut self, position: Position, forms: &[Form<'t>], rows: Vec<Row<'t>>) {
        if !rows.iter().any(|row| row.in_question) {
            return;
        }
        // Only a witness needs to know the way here.
        if self.wants_witnesses {
            self.part.push((position, SmallVec::from_slice(forms)));
        }
        self.explore(rows);
        self.part.pop();
    }

    fn reach(&mut self, row: &Row<'t>) {
        if !self.wants_witnesses {
            row.taken.iter().for_each(|&choice| self.reached[choice] = true);
        } else if row.arm + 1 == self.reached.len() {
            self.collect_witnesses(&mut Vec::new());
        }
    }

    /// Tries each combination of the forms that describe the current part, beginning with `chosen`.
    fn collect_witnesses(&mut self, chosen: &mut Vec<(Position, Form<'t>)>) {
        let Some((position, forms)) = self.part.get(chosen.len()).cloned() else {
            let witness = Witness::build(self.conditions, chosen);
            if !self.has_gadts || self.alternatives.types.is_inhabited(&witness) {
                self.witnesses.push(witness);
            } else {
                self.refutations += 1;
                self.work += 16 * chosen.len();
            }
            return;
        };
        for form in forms {
            if self.witnesses.len() < MOST_WITNESSES && self.work < self.budget {
                chosen.push((position, form));
                deep(|| self.collect_witnesses(chosen));
                chosen.pop();
            }
        }
    }
}
