//! Merges branches that do the same.
//!
//! A nested pattern is tested one level at a time, and each test that fails goes to the same place.
//! `if a { if b { x } else { y } } else { y }` reads better as `if a && b { x } else { y }`.

use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::deep;
use smallvec::SmallVec;
use std::mem::discriminant;

/// Two expressions that agree in their first this many nodes are not compared any further.
const MOST_NODES_COMPARED: u32 = 32;

/// A longer condition is harder to read than the `if`s that it stands for.
const MOST_TESTS_MERGED: usize = 16;

impl Code {
    pub(super) fn merged_if(&mut self, condition: ExprId, then: ExprId, otherwise: ExprId, span: Span) -> ExprId {
        deep(|| {
            if let Some((Operator::Not, &[opposite])) = self.as_operation(condition)
                && !self.as_constant(otherwise).is_some_and(Constant::is_undefined)
            {
                return self.merged_if(opposite, otherwise, then, span);
            }
            match (self[then].kind, self[otherwise].kind) {
                (ExprKind::Constant(Constant::Bool(true)), ExprKind::Constant(Constant::Bool(false))) => {
                    return condition;
                }
                (ExprKind::Constant(Constant::Bool(false)), ExprKind::Constant(Constant::Bool(true))) => {
                    return self.negation(condition);
                }
                _ if self.are_same(then, otherwise) => return self.after(condition, then),
                _ => {}
            }
            let kind = if let Some((stays, other)) = self.way_to(otherwise, then, false) {
                ExprKind::If(self.connected(Connective::And, condition, stays), other, otherwise)
            } else if let Some((escapes, other)) = self.way_to(then, otherwise, true) {
                ExprKind::If(self.connected(Connective::Or, condition, escapes), then, other)
            } else if self
                .as_test(condition, Comparison::NotEqual)
                .is_some_and(|case| self.leads_to(otherwise, then, case))
            {
                return then;
            } else if self.continues_chain(condition, then, otherwise) {
                ExprKind::If(self.negation(condition), otherwise, then)
            } else {
                ExprKind::If(condition, then, otherwise)
            };
            self.add(kind, span)
        })
    }

    /// Whether the tests at the start of `id` would choose `goal`, if the value were that constant.
    fn leads_to(&self, goal: ExprId, id: ExprId, supposed: (ExprId, Constant)) -> bool {
        let chosen = |&id: &ExprId| match self[id].kind {
            ExprKind::If(condition, then, otherwise) => {
                Some(if self.outcome(condition, supposed)? { then } else { otherwise })
            }
            ExprKind::Switch(tested, arms) => {
                let (rest, others) = self[arms].split_last().filter(|(rest, _)| rest.constants.is_empty())?;
                let mut listed = others.iter().flat_map(|arm| &self[arm.constants]);
                listed.all(|&wanted| self.would_equal(tested, wanted, supposed) == Some(false)).then_some(rest.body)
            }
            _ => None,
        };
        std::iter::successors(chosen(&id), chosen).take(MOST_TESTS_MERGED).any(|branch| self.are_same(goal, branch))
    }

    /// Whether this is `if n !== 1 { if … } else { x }`, which the other way round is a flat chain of `else if`s.
    fn continues_chain(&self, condition: ExprId, then: ExprId, otherwise: ExprId) -> bool {
        let is_if = |id: ExprId| matches!(self[id].kind, ExprKind::If(..));
        let is_number = |(_, constant): (_, Constant)| constant.as_number().is_some();
        is_if(then) && !is_if(otherwise) && self.as_test(condition, Comparison::NotEqual).is_some_and(is_number)
    }

    /// If `nested` is an `if` with `goal` as one branch: a condition that leads there when it is `outcome`, and the other branch.
    #[inline]
    fn way_to(&mut self, goal: ExprId, nested: ExprId, outcome: bool) -> Option<(ExprId, ExprId)> {
        let ExprKind::If(condition, then, otherwise) = self[nested].kind else { return None };
        let right_operand = |&id: &ExprId| match self[id].kind {
            ExprKind::Logical(_, _, right) => Some(right),
            _ => None,
        };
        if std::iter::successors(Some(condition), right_operand).nth(MOST_TESTS_MERGED).is_some() {
            return None;
        }
        let branches = [(true, then, otherwise), (false, otherwise, then)];
        let (taken_on, _, other) = branches.into_iter().find(|&(_, branch, _)| self.are_same(goal, branch))?;
        Some((if taken_on == outcome { condition } else { self.negation(condition) }, other))
    }

    /// `result`, after whatever effects `first` has.
    fn after(&mut self, first: ExprId, result: ExprId) -> ExprId {
        if self[first].effect == Effect::Writes {
            self.block(&[Statement::Expr(first)], result, self[first].span)
        } else {
            result
        }
    }

    /// An arm joins the one before it if they do the same, and goes if the last arm, which takes the rest, does the same.
    pub(super) fn merged_switch(&mut self, value: ExprId, arms: List<Arm>, span: Span) -> ExprId {
        let mut arms = Arms::from_slice(&self[arms]);
        let rest = if arms.last().is_some_and(|last| last.constants.is_empty()) { arms.pop() } else { None };
        arms.retain(|arm| rest.is_none_or(|rest| !self.are_same(arm.body, rest.body)));
        let runs: SmallVec<[&[Arm]; 8]> = arms.chunk_by(|one, next| self.are_same(one.body, next.body)).collect();
        let merge = |run: &[Arm]| match *run {
            [only] => only,
            _ => {
                let constants: Vec<_> = run.iter().flat_map(|arm| self[arm.constants].iter().copied()).collect();
                Arm { constants: self.list(&constants), body: run[0].body }
            }
        };
        let merged: Arms = runs.into_iter().map(merge).chain(rest).collect();
        if let [only] = *merged {
            return self.after(value, only.body);
        }
        let arms = self.list(&merged);
        self.add(ExprKind::Switch(value, arms), span)
    }

    /// Whether it is plain that either expression can stand for the other.
    #[inline]
    pub(super) fn are_same(&self, one: ExprId, other: ExprId) -> bool {
        discriminant(&self[one].kind) == discriminant(&self[other].kind)
            && self.agree(one, other, &mut { MOST_NODES_COMPARED })
    }

    fn agree(&self, one: ExprId, other: ExprId, steps: &mut u32) -> bool {
        deep(|| {
            let Some(left) = steps.checked_sub(1) else { return false };
            *steps = left;
            let mut all_agree = |ones: &[ExprId], others: &[ExprId]| {
                ones.len() == others.len()
                    && ones.iter().zip(others).all(|(&one, &other)| self.agree(one, other, steps))
            };
            match (self[one].kind, self[other].kind) {
                (ExprKind::Constant(Constant::Float(one)), ExprKind::Constant(Constant::Float(other))) => one == other,
                (ExprKind::Constant(Constant::Float(_)), _) | (_, ExprKind::Constant(Constant::Float(_))) => false,
                (ExprKind::Constant(one), ExprKind::Constant(other)) => self.are_equal(one, other),
                (ExprKind::Variable(one), ExprKind::Variable(other)) => one == other,
                (ExprKind::Jump(one, ones), ExprKind::Jump(other, others)) => {
                    one == other && all_agree(&self[ones], &self[others])
                }
                (ExprKind::Operation(one, ones), ExprKind::Operation(other, others)) => {
                    let same_operator = match (one, other) {
                        (Operator::Object(keys, _), Operator::Object(other_keys, _)) => self[keys] == self[other_keys],
                        _ => one == other,
                    };
                    same_operator && all_agree(&self[ones], &self[others])
                }
                (ExprKind::Block(ones, one), ExprKind::Block(others, other)) => match (&self[ones], &self[others]) {
                    (&[Statement::Expr(first)], &[Statement::Expr(other_first)]) => {
                        all_agree(&[first, one], &[other_first, other])
                    }
                    _ => false,
                },
                _ => false,
            }
        })
    }
}
