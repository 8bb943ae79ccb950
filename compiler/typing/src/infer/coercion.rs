//! `(value :> t)` and the pattern `...t`, the two places where one type stands for another.

use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::{Kind, Use};
use crate::model::Shape;
use crate::problems::{CoercionProblem, Mismatch, PatternProblem};
use crate::solver::{Clash, ClashKind, Hazard, TypeId};
use crate::typed::{self, PatternKind};
use minires_diagnostics::Span;
use minires_syntax::ast::{ExprId, LongName, TypeExprId};

impl Checker<'_> {
    pub(super) fn check_coercion(
        &mut self,
        inner: ExprId,
        target: TypeExprId,
        expected: Expected,
        span: Span,
    ) -> typed::ExprId {
        let (is_trusted, target) = (self.ast.is_generated_type(target), self.translate_type(target));
        let (inner, source) = self.infer(inner);
        match if is_trusted { Ok(None) } else { self.subtype(source, target) } {
            Ok(None) => {}
            Ok(Some(hazard)) => self.report(span, CoercionProblem::Unsound(hazard)),
            Err(clash) => {
                let expected = Expected::new(target, Reason::Context);
                let mismatch = Mismatch { actual: source, expected, clash, is_pattern: false };
                self.report(span, CoercionProblem::NotASubtype(mismatch));
            }
        }
        self.require(target, expected, span);
        inner
    }

    fn subtype(&mut self, source: TypeId, target: TypeId) -> Result<Option<Hazard>, Clash> {
        let proviso = self.solve(|solver| solver.subtype(source, target))?;
        for (actual, expected) in proviso.packages {
            if !self.is_subpackage(actual, expected) {
                return Err(Clash { kind: ClashKind::Different, actual, expected });
            }
        }
        Ok(proviso.hazard)
    }

    /// `...t` is an or-pattern of the constructors that the matched type shares with `t`.
    pub(super) fn check_constructors_of(&mut self, name: &LongName, expected: Expected, span: Span) -> PatternKind {
        let Some(path) = self.lookup_path(Kind::Type, name) else { return PatternKind::Any };
        let ty = self.fresh_instance(path);
        let declaration = self.definitions.type_declaration(path).filter(|found| found.arity() == 0);
        let Some(variant) = declaration.and_then(|found| found.as_variant().cloned()) else {
            self.report(name.span, PatternProblem::NotSpreadable { ty, polymorphic: false });
            return PatternKind::Any;
        };
        // A variant may be a subtype of `string` too, which has no constructors to match.
        let is_primitive = self.as_builtin(expected.ty).is_some();
        let related = if is_primitive { self.unify(ty, expected.ty) } else { self.subtype(ty, expected.ty).map(drop) };
        if let Err(clash) = related {
            let mismatch = Mismatch { actual: ty, expected, clash, is_pattern: true };
            self.report(span, CoercionProblem::NotAPart(mismatch));
            return PatternKind::Any;
        }
        let mut alternatives = Vec::new();
        for layout in &variant.layout.constructors {
            let chosen = self.choose_constructor(&LongName::local(layout.name, span), expected.ty, Use::Matched);
            let Some((instance, chosen)) =
                chosen.and_then(|chosen| Some((self.instantiate_constructor(&chosen)?, chosen)))
            else {
                return PatternKind::Any;
            };
            let arguments = self.wildcards(&instance.arguments, span);
            let alternative = PatternKind::Construct(self.typed_constructor(chosen, &instance), arguments);
            alternatives.push(self.emit_pattern(alternative, expected.ty, span));
        }
        self.any_of(alternatives)
    }

    /// The type of `x` in `...name as x`, where `checked` is the spread.
    pub(super) fn narrowed_type(&mut self, name: &LongName, checked: typed::PatternId) -> TypeId {
        let typed::Pattern { ref kind, span } = self.tree.patterns[checked];
        let path = if matches!(kind, PatternKind::Any) { None } else { self.lookup_path(Kind::Type, name) };
        let Some(path) = path else { return self.types.error() };
        let (ty, matched) = (self.types.build(Shape::Named(path), &[]), self.pattern_type(checked));
        if let Some(hazard) = self.solver().narrowing_hazard(ty, matched) {
            self.report(span, CoercionProblem::Unsound(hazard));
        }
        ty
    }
}
