//! The algorithm: test what the first row demands, take along the rows that can share that test,
//! and try the other rows if these fail.

use super::row::{Demand, Row, Splitter};
use super::{Automaton, Branch, Clause, Decision, DecisionId, Goal, Goals, Head, PartId, Parts};
use la_arena::{Arena, Idx};
use minires_syntax::deep;
use minires_typing::Numbering;
use minires_typing::typed::{PatternKind, Tree, VariableId};
use smallvec::{SmallVec, smallvec};
use std::mem::take;

/// A row overtakes at most this many others to share a test, which keeps the time linear.
const MOST_ROWS_OVERTAKEN: usize = 8;

type RowId<'t> = Idx<Row<'t>>;

/// A stack, with the first row on top.
type Rows<'t> = SmallVec<[RowId<'t>; 4]>;

/// The rows that share a test, for each of the heads that they demand.
struct Groups<'t> {
    heads: Numbering<Head<'t>>,
    rows: SmallVec<[Rows<'t>; 4]>,
    namesake: Option<VariableId>,
}

/// `can_fail` is false when the types prove that some clause matches.
pub(crate) fn compile<'t>(
    tree: &'t Tree,
    clauses: impl ExactSizeIterator<Item = Clause>,
    can_fail: bool,
) -> Automaton<'t> {
    let mut compiler = Compiler {
        splitter: Splitter { tree, parts: Parts::new() },
        rows: Arena::with_capacity(clauses.len()),
        decisions: Arena::with_capacity(3 * clauses.len()),
        goals: Goals::new(),
    };
    let mut rows = Rows::new();
    for Clause { pattern, is_guarded } in clauses {
        let row = compiler.rows.alloc(Row::new(compiler.goals.len(), is_guarded));
        compiler.goals.push(Goal { pattern, acceptances: 0 });
        compiler.splitter.demand(&mut compiler.rows[row], PartId::WHOLE, pattern);
        rows.push(row);
    }
    rows.reverse();
    let start = compiler.decide(&mut rows, can_fail);
    Automaton { decisions: compiler.decisions, start, parts: compiler.splitter.parts, goals: compiler.goals }
}

struct Compiler<'t> {
    splitter: Splitter<'t>,
    rows: Arena<Row<'t>>,
    decisions: Arena<Decision<'t>>,
    goals: Goals,
}

impl<'t> Compiler<'t> {
    fn decide(&mut self, rows: &mut Rows<'t>, can_fail: bool) -> DecisionId<'t> {
        match self.next_row(rows) {
            None => self.decisions.alloc(Decision::Fail),
            Some(first) if self.rows[first].demands.is_empty() => self.accept(first, rows, can_fail),
            Some(first) => deep(|| self.attempt(first, rows, can_fail)),
        }
    }

    /// Decides on the `first` row and those that can share its test, and then on the other `rows`.
    fn attempt(&mut self, first: RowId<'t>, rows: &mut Rows<'t>, can_fail: bool) -> DecisionId<'t> {
        let attempt = match self.rows[first].demands.iter().find_map(|demand| Some((demand.part, demand.head?))) {
            Some((part, head)) => {
                let mut groups = Groups { heads: Numbering::default(), rows: SmallVec::new(), namesake: None };
                rows.push(first);
                self.take_groups(rows, part, head, &mut groups);
                self.test(part, &mut groups, can_fail || !rows.is_empty())
            }
            None => self.either(first, can_fail || !rows.is_empty()),
        };
        if rows.is_empty() {
            return attempt;
        }
        let fallback = self.decide(rows, can_fail);
        self.decisions.alloc(Decision::Otherwise(attempt, fallback))
    }

    /// Takes the first row. One that has nothing left but an or-pattern becomes a row for each
    /// alternative. Doing that any earlier would copy the rest of the row, or run its guard twice.
    #[inline]
    fn next_row(&mut self, rows: &mut Rows<'t>) -> Option<RowId<'t>> {
        loop {
            let id = rows.pop()?;
            let row = &mut self.rows[id];
            match *row.demands {
                [demand @ Demand { head: None, .. }] if !row.is_guarded => {
                    row.demands.clear();
                    self.push_alternatives(rows, id, demand);
                }
                _ => return Some(id),
            }
        }
    }

    fn push_alternatives(&mut self, rows: &mut Rows<'t>, row: RowId<'t>, or_pattern: Demand) {
        let PatternKind::Or(alternatives) = &self.splitter.tree.patterns[or_pattern.pattern].kind else { return };
        for &alternative in alternatives.iter().rev() {
            let row = self.rows.alloc(self.rows[row].clone());
            self.splitter.demand(&mut self.rows[row], or_pattern.part, alternative);
            rows.push(row);
        }
    }

    fn accept(&mut self, row: RowId<'t>, others: &mut Rows<'t>, can_fail: bool) -> DecisionId<'t> {
        let row = &mut self.rows[row];
        let (goal, bindings) = (row.goal, take(&mut row.bindings));
        self.goals[goal].acceptances += 1;
        let decision = match row.is_guarded {
            true => Decision::Guard { case: goal, bindings, otherwise: deep(|| self.decide(others, can_fail)) },
            false => Decision::Accept { goal, bindings },
        };
        self.decisions.alloc(decision)
    }

    /// Moves the rows that test `part`, and may run before all those that are left, to `groups`.
    fn take_groups(&mut self, rows: &mut Rows<'t>, part: PartId, first: Head<'t>, groups: &mut Groups<'t>) {
        let mut overtaken = SmallVec::<[RowId; MOST_ROWS_OVERTAKEN]>::new();
        while overtaken.len() < MOST_ROWS_OVERTAKEN
            && let Some(id) = self.next_row(rows)
        {
            let row = &self.rows[id];
            groups.namesake = groups.namesake.or_else(|| row.namesake(self.splitter.tree, part));
            let joins = |&(_, head): &(usize, Head)| {
                head.shares_test_with(first) && overtaken.iter().all(|&other| row.excludes(&self.rows[other]))
            };
            match row.head_at(part).filter(joins) {
                Some((position, head)) => {
                    self.splitter.meet(&mut self.rows[id], position);
                    let group = groups.heads.number(head);
                    if group == groups.rows.len() {
                        groups.rows.push(Rows::new());
                    }
                    groups.rows[group].push(id);
                }
                None => overtaken.push(id),
            }
        }
        overtaken.iter().rev().for_each(|&row| rows.push(row));
    }

    fn test(&mut self, part: PartId, groups: &mut Groups<'t>, can_fail: bool) -> DecisionId<'t> {
        let heads = groups.heads.keys();
        let is_complete = heads[0].count_in_type() == Some(heads.len());
        let mut branches: Vec<Branch> = Vec::with_capacity(heads.len());
        for (&head, rows) in heads.iter().zip(&mut groups.rows) {
            rows.reverse();
            let then = self.decide(rows, can_fail);
            match (&self.decisions[then], branches.last_mut()) {
                // The alternatives of `A | B` share a branch.
                (decision @ Decision::Accept { goal, .. }, Some(last)) if self.decisions[last.then] == *decision => {
                    self.goals[*goal].acceptances -= 1;
                    last.heads.push(head);
                }
                _ => branches.push(Branch { heads: SmallVec::from_buf([head]), then }),
            }
        }
        match (can_fail && !is_complete, &*branches) {
            (false, [only]) => only.then,
            (can_fail, _) => {
                self.decisions.alloc(Decision::Test { part, namesake: groups.namesake, branches, can_fail })
            }
        }
    }

    /// Matches the row's first or-pattern on its own, and then the rest of the row.
    fn either(&mut self, row: RowId<'t>, can_fail: bool) -> DecisionId<'t> {
        let (goal, or_pattern) = (self.goals.len(), self.rows[row].demands.remove(0));
        self.goals.push(Goal { pattern: or_pattern.pattern, acceptances: 0 });
        let (mut rows, empty) = (Rows::new(), self.rows.alloc(Row::new(goal, false)));
        self.push_alternatives(&mut rows, empty, or_pattern);
        let alternatives = self.decide(&mut rows, can_fail);
        let then = self.decide(&mut smallvec![row], can_fail);
        self.decisions.alloc(Decision::Either { goal, alternatives, then })
    }
}
