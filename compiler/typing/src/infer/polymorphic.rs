//! Values that must be polymorphic: that of a field `apply: 'a. 'a => 'a`, or of a `let` annotated so.
//!
//! The value is checked against an instance with new variables. It is general enough if those are
//! still distinct variables afterwards, and nothing outside has come to mention them.

use super::Expected;
use crate::checker::Checker;
use crate::model::Shape;
use crate::problems::{ExpressionProblem, PatternProblem};
use crate::solver::{Level, TypeId};
use crate::typed::{self};
use minires_syntax::ast::{ExprId, ExprKind, LongName};
use smallvec::SmallVec;

impl Checker<'_> {
    /// Like `check`, where the expected type may be `'a. t`.
    pub(super) fn check_polymorphic(&mut self, value: ExprId, expected: Expected) -> typed::ExprId {
        self.require_polymorphic(value, expected, |checker, instance| checker.check(value, instance))
    }

    /// Like `check_polymorphic`, for a field. What a call gives is generalised before it meets the field's
    /// type, so the `'b` of `Obj.magic(f)` can become `'a => unit` without making `'a` weak.
    pub(super) fn check_polymorphic_field(&mut self, value: ExprId, expected: Expected) -> typed::ExprId {
        let span = self.ast.exprs[value].span;
        if self.types.shape(expected.ty) != Shape::Forall || !matches!(self.ast.exprs[value].kind, ExprKind::Call(_)) {
            return self.check_polymorphic(value, expected);
        }
        let errors = self.problems.error_count();
        let (call, ty) = self.deeper(|checker| checker.infer(value));
        self.restrict_value(call, ty);
        let (actual, variables) = self.deeper(|checker| checker.types.open_forall(expected.ty));
        self.deeper(|checker| checker.require(ty, expected.part(actual), span));
        if !self.are_still_general(&variables, self.types.level) && self.problems.error_count() == errors {
            self.report(span, ExpressionProblem::LessGeneral { actual, expected });
        }
        call
    }

    /// Checks a value against an instance of `'a. t`, and then that `'a` could still be anything.
    pub(super) fn require_polymorphic(
        &mut self,
        id: ExprId,
        expected: Expected,
        check: impl FnOnce(&mut Self, Expected) -> typed::ExprId,
    ) -> typed::ExprId {
        if self.types.shape(expected.ty) != Shape::Forall {
            return check(self, expected);
        }
        let errors = self.problems.error_count();
        let (value, actual, variables) = self.deeper(|checker| {
            let (instance, variables) = checker.types.open_forall(expected.ty);
            (check(checker, expected.part(instance)), instance, variables)
        });
        self.restrict_value(value, actual);
        if !self.are_still_general(&variables, self.types.level) && self.problems.error_count() == errors {
            self.report(self.ast.exprs[id].span, ExpressionProblem::LessGeneral { actual, expected });
        }
        value
    }

    /// Checks the pattern of a field against an instance of its type. What the pattern binds stays polymorphic.
    pub(super) fn check_polymorphic_pattern(
        &mut self,
        field: &LongName,
        ty: TypeId,
        check: impl FnOnce(&mut Self, TypeId) -> typed::PatternId,
    ) -> typed::PatternId {
        let (instance, variables) = self.deeper(|checker| checker.open_field_type(ty));
        if variables.is_empty() {
            return check(self, instance);
        }
        let (errors, outside) = (self.problems.error_count(), self.types.level);
        self.types.level += 1;
        let pattern = check(self, instance);
        if !self.are_still_general(&variables, outside) && self.problems.error_count() == errors {
            self.report(field.span, PatternProblem::NarrowsPolymorphicField(field.name));
        }
        // A GADT's constructor goes deeper still, and stays there for the types that it reveals.
        if self.types.level == outside + 1 {
            self.types.level = outside;
        }
        pattern
    }

    /// Whether these are distinct variables that nothing at the level `outside` has come to mention.
    fn are_still_general(&mut self, variables: &[TypeId], outside: Level) -> bool {
        let resolved: SmallVec<[TypeId; 4]> = variables.iter().map(|&variable| self.expand(variable)).collect();
        let is_general = |(index, &variable): (usize, &TypeId)| {
            self.types.shape(variable).is_flexible()
                && self.types.level_of(variable) > outside
                && !resolved[..index].contains(&variable)
        };
        resolved.iter().enumerate().all(is_general)
    }
}
