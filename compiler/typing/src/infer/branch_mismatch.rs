//! Branches or elements that disagree, where the first may well be the wrong one.
//!
//! ```rescript
//! ["1", 2, 3]->Array.map(n => n * 2)
//! ```
//!
//! has one mistake. The `3` says nothing that the `2` did not, and once the array ends, its
//! elements are taken to have any type.

use super::{Expected, Reason};
use crate::checker::Checker;
use crate::solver::TypeId;
use minires_diagnostics::Span;
use minires_syntax::ast::ExprId;

pub struct BranchMismatch {
    /// The first branch or element, or the value that the patterns match.
    first: Span,
    /// The one that disagrees, and its type.
    differing: Span,
    actual: TypeId,
    expected: TypeId,
}

impl Checker<'_> {
    /// Notes a mismatch, and tells whether an earlier branch or element had the same one.
    pub(super) fn is_repeated_mismatch(&mut self, actual: TypeId, expected: Expected, span: Span) -> bool {
        let (Reason::Branch(first) | Reason::Element(first) | Reason::Scrutinee(first)) = expected.reason else {
            return false;
        };
        let rivals: Vec<TypeId> =
            self.branch_mismatches.iter().filter(|own| own.first == first).map(|own| own.actual).collect();
        let is_known =
            rivals.into_iter().any(|rival| self.hypothetically(|checker| checker.unify(actual, rival).is_ok()));
        if !is_known {
            self.branch_mismatches.push(BranchMismatch { first, differing: span, actual, expected: expected.ty });
        }
        is_known
    }

    /// Forgets what the first branch or element taught, if `id` is the expression that they are parts of.
    #[inline]
    pub(super) fn forget_first_branches(&mut self, id: ExprId) {
        let is_inside =
            |mismatch: &mut BranchMismatch| self.ast.exprs[id].span.contains(mismatch.first.to(mismatch.differing));
        while let Some(mismatch) = self.branch_mismatches.pop_if(is_inside) {
            self.types.retract(mismatch.expected);
        }
    }
}
