//! The algorithm: test what the first row demands, take along the rows that can share that test,
//! and try the other rows if these fail.

use super::row::{Demand, Row, Splitter};
use super::{Automaton, Branch, Clause, Decision, DecisionId, Goal, Head, PartId, Parts};
use indexmap::IndexMap;
use la_arena::Arena;
use minires_syntax::deep;
use minires_typing::typed::{PatternKind, Tree, VariableId};
use rustc_hash::FxBuildHasher;
use smallvec::smallvec;
use std::collections::VecDeque;

/// A row overtakes at most this many others to share a test, which keeps the time linear.
const MOST_ROWS_OVERTAKEN: usize = 8;

type Rows<'t> = VecDeque<Row<'t>>;

/// The rows that share a test.
#[derive(Default)]
struct Groups<'t> {
    by_head: IndexMap<Head<'t>, Rows<'t>, FxBuildHasher>,
    namesake: Option<VariableId>,
}

/// `can_fail` is false when the types prove that some clause matches.
pub(crate) fn compile<'t>(tree: &'t Tree, clauses: impl Iterator<Item = Clause>, can_fail: bool) -> Automaton<'t> {
    let mut splitter = Splitter { tree, parts: Parts::new() };
    let whole = splitter.parts.whole;
    let mut goals = Vec::new();
    let to_row = |clause: Clause| {
        let mut row = Row::new(goals.len(), clause.is_guarded);
        goals.push(Goal { pattern: clause.pattern, acceptances: 0 });
        splitter.demand(&mut row, whole, clause.pattern);
        row
    };
    let rows: Rows = clauses.map(to_row).collect();
    let mut compiler = Compiler { splitter, decisions: Arena::new(), goals };
    let start = compiler.decide(rows, can_fail);
    Automaton { decisions: compiler.decisions, start, parts: compiler.splitter.parts, goals: compiler.goals }
}

struct Compiler<'t> {
    splitter: Splitter<'t>,
    decisions: Arena<Decision<'t>>,
    goals: Vec<Goal>,
}

impl<'t> Compiler<'t> {
    fn decide(&mut self, mut rows: Rows<'t>, can_fail: bool) -> DecisionId<'t> {
        let Some(first) = self.next_row(&mut rows) else { return self.decisions.alloc(Decision::Fail) };
        deep(|| {
            if first.demands.is_empty() {
                return self.accept(first, rows, can_fail);
            }
            let attempt = match first.demands.iter().find_map(|demand| Some((demand.part, demand.head?))) {
                Some((part, head)) => {
                    rows.push_front(first);
                    let groups = self.take_groups(&mut rows, part, head);
                    self.test(part, groups, can_fail || !rows.is_empty())
                }
                None => self.either(first, can_fail || !rows.is_empty()),
            };
            if rows.is_empty() {
                return attempt;
            }
            let fallback = self.decide(rows, can_fail);
            self.decisions.alloc(Decision::Otherwise(attempt, fallback))
        })
    }

    /// Takes the first row. One that has nothing left but an or-pattern becomes a row for each
    /// alternative. Doing that any earlier would copy the rest of the row, or run its guard twice.
    fn next_row(&mut self, rows: &mut Rows<'t>) -> Option<Row<'t>> {
        loop {
            let mut row = rows.pop_front()?;
            match *row.demands {
                [demand @ Demand { head: None, .. }] if !row.is_guarded => {
                    row.demands.clear();
                    self.push_alternatives(rows, &row, demand);
                }
                _ => return Some(row),
            }
        }
    }

    fn push_alternatives(&mut self, rows: &mut Rows<'t>, row: &Row<'t>, or_pattern: Demand) {
        let PatternKind::Or(alternatives) = &self.splitter.tree.patterns[or_pattern.pattern].kind else { return };
        for &alternative in alternatives.iter().rev() {
            let mut row = row.clone();
            self.splitter.demand(&mut row, or_pattern.part, alternative);
            rows.push_front(row);
        }
    }

    fn accept(&mut self, row: Row<'t>, others: Rows<'t>, can_fail: bool) -> DecisionId<'t> {
        self.goals[row.goal].acceptances += 1;
        let decision = match row.is_guarded {
            true => {
                Decision::Guard { case: row.goal, bindings: row.bindings, otherwise: self.decide(others, can_fail) }
            }
            false => Decision::Accept { goal: row.goal, bindings: row.bindings },
        };
        self.decisions.alloc(decision)
    }

    /// Takes out the rows that test `part` and may run before all those that are left.
    fn take_groups(&mut self, rows: &mut Rows<'t>, part: PartId, first: Head<'t>) -> Groups<'t> {
        let mut groups = Groups::default();
        let mut overtaken: Vec<Row> = Vec::new();
        while overtaken.len() < MOST_ROWS_OVERTAKEN
            && let Some(mut row) = self.next_row(rows)
        {
            groups.namesake = groups.namesake.or_else(|| row.namesake(self.splitter.tree, part));
            let joins = |&(_, head): &(usize, Head)| {
                (head == first || head.excludes(first)) && overtaken.iter().all(|other| row.excludes(other))
            };
            match row.head_at(part).filter(joins) {
                Some((position, head)) => {
                    self.splitter.meet(&mut row, position);
                    groups.by_head.entry(head).or_default().push_back(row);
                }
                None => overtaken.push(row),
            }
        }
        overtaken.into_iter().rev().for_each(|row| rows.push_front(row));
        groups
    }

    fn test(&mut self, part: PartId, groups: Groups<'t>, can_fail: bool) -> DecisionId<'t> {
        let Groups { by_head: groups, namesake } = groups;
        let is_complete = groups.first().and_then(|(head, _)| head.count_in_type()) == Some(groups.len());
        let mut branches: Vec<Branch> = Vec::with_capacity(groups.len());
        for (head, rows) in groups {
            let then = self.decide(rows, can_fail);
            match (&self.decisions[then], branches.last_mut()) {
                // The alternatives of `A | B` share a branch.
                (decision @ Decision::Accept { goal, .. }, Some(last)) if self.decisions[last.then] == *decision => {
                    self.goals[*goal].acceptances -= 1;
                    last.heads.push(head);
                }
                _ => branches.push(Branch { heads: smallvec![head], then }),
            }
        }
        match (can_fail && !is_complete, &*branches) {
            (false, [only]) => only.then,
            (can_fail, _) => self.decisions.alloc(Decision::Test { part, namesake, branches, can_fail }),
        }
    }

    /// Matches the row's first or-pattern on its own, and then the rest of the row.
    fn either(&mut self, mut row: Row<'t>, can_fail: bool) -> DecisionId<'t> {
        let (goal, or_pattern) = (self.goals.len(), row.demands.remove(0));
        self.goals.push(Goal { pattern: or_pattern.pattern, acceptances: 0 });
        let mut rows = Rows::new();
        self.push_alternatives(&mut rows, &Row::new(goal, false), or_pattern);
        let alternatives = self.decide(rows, can_fail);
        let then = self.decide(Rows::from([row]), can_fail);
        self.decisions.alloc(Decision::Either { goal, alternatives, then })
    }
}
