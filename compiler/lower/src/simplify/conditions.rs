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
        let (guard, test) = match connective {
            Connective::And => (Comparison::NotEqual, Comparison::Equal),
            Connective::Or => (Comparison::Equal, Comparison::NotEqual),
        };
        let mut first = right;
        while let ExprKind::Logical(own, inner, _) = self[first].kind
            && own == connective
        {
            first = inner;
        }
        let is_needless = self.as_test(left, guard).zip(self.as_test(first, test)).is_some_and(
            |((value, excluded), (tested, wanted))| match self.as_operation(tested) {
                Some((Operator::Typeof, &[tested])) if self.are_same(value, tested) => {
                    wanted.as_text().is_some_and(|type_name| type_name != excluded.type_name())
                }
                _ => self.are_same(value, tested) && !excluded.strictly_equals(wanted),
            },
        );
        if is_needless { right } else { self.add(ExprKind::Logical(connective, left, right), self[left].span) }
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
