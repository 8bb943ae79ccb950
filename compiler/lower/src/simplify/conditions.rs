//! Builds conditions that are no longer than they need to be.

use crate::ir::*;
use minires_syntax::deep;

impl Code {
    /// The opposite of `condition`, with the `!` moved as far inwards as it goes.
    pub(super) fn negation(&mut self, condition: ExprId) -> ExprId {
        let Expr { kind, span, .. } = self[condition];
        let opposite = match kind {
            ExprKind::Constant(Constant::Bool(value)) => ExprKind::Constant(Constant::Bool(!value)),
            ExprKind::Operation(Operator::Not, operands) => return self[operands][0],
            ExprKind::Operation(Operator::Compare(comparison, order), operands)
                if let Some(opposite) = comparison.negated(order) =>
            {
                ExprKind::Operation(Operator::Compare(opposite, order), operands)
            }
            ExprKind::Logical(connective, left, right) => {
                let [left, right] = [left, right].map(|side| deep(|| self.negation(side)));
                ExprKind::Logical(connective.dual(), left, right)
            }
            _ => return self.operation(Operator::Not, &[condition], span),
        };
        self.add(opposite, span)
    }

    /// `left && right` or `left || right`. In `x !== undefined && x === 1`, and in its opposite, the left half is needless.
    pub(super) fn connected(&mut self, connective: Connective, left: ExprId, right: ExprId) -> ExprId {
        let decisive = connective == Connective::Or;
        let guard = if decisive { Comparison::Equal } else { Comparison::NotEqual };
        match self.as_test(left, guard) {
            Some(supposed) if self.outcome(right, supposed) == Some(decisive) => right,
            Some(first) if decisive && let Some(value) = self.completes_nullish_test(first, right) => {
                self.is_absent(value, Absence::NullOrUndefined)
            }
            _ => self.add(ExprKind::Logical(connective, left, right), self[left].span),
        }
    }

    /// The `x` of `second`, if it is `x === null` and the first test is for `undefined`, or the other way round.
    fn completes_nullish_test(&self, (first, one): (ExprId, Constant), second: ExprId) -> Option<ExprId> {
        use Constant::{Null, Undefined};
        let (value, other) = self.as_test(second, Comparison::Equal)?;
        (matches!((one, other), (Null, Undefined) | (Undefined, Null)) && self.are_same(first, value)).then_some(value)
    }

    /// What `condition` would give, without any effect, if `value` were `constant`.
    pub(super) fn outcome(&self, condition: ExprId, supposed @ (value, constant): (ExprId, Constant)) -> Option<bool> {
        if let ExprKind::Logical(connective, left, right) = self[condition].kind {
            let first = deep(|| self.outcome(left, supposed))?;
            return if first == (connective == Connective::Or) {
                Some(first)
            } else {
                deep(|| self.outcome(right, supposed))
            };
        }
        match self.as_operation(condition)? {
            (Operator::Compare(comparison @ (Comparison::Equal | Comparison::NotEqual), _), &[tested, other]) => {
                let is_equal = self.would_equal(tested, self.as_constant(other)?, supposed)?;
                Some(is_equal == (comparison == Comparison::Equal))
            }
            (Operator::IsArray | Operator::InstanceOf, &[tested, ..]) => self.are_same(value, tested).then_some(false),
            (Operator::IsNullish, &[tested]) if self.are_same(value, tested) => {
                Some(constant.is_undefined() || matches!(constant, Constant::Null))
            }
            (Operator::Not, &[opposite]) => deep(|| self.outcome(opposite, supposed)).map(|holds| !holds),
            _ => None,
        }
    }

    /// Whether `tested`, which is `value` or its `typeof`, would be `wanted` if `value` were `constant`.
    pub(super) fn would_equal(
        &self,
        tested: ExprId,
        wanted: Constant,
        (value, constant): (ExprId, Constant),
    ) -> Option<bool> {
        match self.as_operation(tested) {
            Some((Operator::Typeof, &[tested])) if self.are_same(value, tested) => {
                Some(self.as_text(wanted)? == constant.type_name())
            }
            _ => self.are_same(value, tested).then(|| self.are_equal(constant, wanted)),
        }
    }

    /// The value and the constant of `value === constant`, or of another `comparison`.
    pub(super) fn as_test(&self, id: ExprId, comparison: Comparison) -> Option<(ExprId, Constant)> {
        match self.as_operation(id)? {
            (Operator::Compare(own, _), &[value, constant])
                if own == comparison && self[value].effect != Effect::Writes =>
            {
                Some((value, self.as_constant(constant)?))
            }
            _ => None,
        }
    }
}
