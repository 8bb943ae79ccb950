//! `switch` and `try`.
//!
//! All the patterns are checked before any body, so that each body knows the whole type of the
//! matched value. Each case has a scope of its own for what its GADT constructors reveal.

use super::pattern::{Binder, PatternSite};
use super::{Expected, Reason};
use crate::checker::Checker;
use crate::coverage::Arm;
use crate::model::{Builtin, Path};
use crate::problems::PatternProblem;
use crate::solver::{Level, TypeId};
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{Case, ExprId, PatternId, PatternKind, TypeExprId};

/// A case between the checking of its pattern and that of its body.
struct OpenCase {
    pattern: typed::PatternId,
    binder: Binder,
    level: Level,
    equations: Vec<(Path, TypeId)>,
}

impl Checker<'_> {
    pub(super) fn check_switch(&mut self, scrutinee: ExprId, cases: &[Case], expected: Expected, span: Span) -> Typed {
        let (checked, matched) = self.check_scrutinee(scrutinee, None);
        let (mut values, mut exceptions) = (Vec::with_capacity(cases.len()), Vec::new());
        for &case in cases {
            match self.ast.patterns[case.pattern].kind {
                PatternKind::Exception(pattern) => exceptions.push(Case { pattern, ..case }),
                _ => values.push(case),
            }
        }
        if values.is_empty() && !exceptions.is_empty() {
            self.report(span, PatternProblem::OnlyExceptionCases);
        }
        let later = self.for_later_branches(expected, cases.first().map(|case| case.body));
        let (cases, exhaustive) =
            self.check_cases(&values, matched, [expected, later], (!values.is_empty()).then_some(span));
        let handlers = self.check_handlers(&exceptions, later);
        Typed::Switch(Box::new(typed::Switch { scrutinee: checked, cases, handlers, exhaustive }))
    }

    /// Checks a value that is about to be matched. Like that of a `let`, it may give polymorphic variables.
    pub(super) fn check_scrutinee(&mut self, id: ExprId, annotation: Option<TypeExprId>) -> (typed::ExprId, Expected) {
        let (value, ty) = self.deeper(|checker| {
            let expected =
                annotation.map(|ty| checker.expect_annotation(ty)).unwrap_or_else(|| checker.expect_anything());
            (checker.check(id, expected), expected.ty)
        });
        self.restrict_value(value, ty);
        (value, Expected::new(ty, Reason::Scrutinee(self.ast.exprs[id].span)))
    }

    /// Checks a pattern at the level of its scrutinee. Only a GADT's case stays that deep, for the types that it reveals.
    pub(super) fn check_case_pattern(
        &mut self,
        id: PatternId,
        matched: Expected,
        binder: &mut Binder,
    ) -> typed::PatternId {
        let outer = self.types.level;
        self.types.level += 1;
        let pattern = self.check_pattern(id, matched, binder);
        if !binder.has_gadts {
            self.types.level = outer;
        }
        pattern
    }

    pub(super) fn check_try(&mut self, body: ExprId, handlers: &[Case], expected: Expected) -> Typed {
        let later = self.for_later_branches(expected, Some(body));
        Typed::Try(self.check(body, expected), self.check_handlers(handlers, later))
    }

    fn for_later_branches(&self, expected: Expected, first: Option<ExprId>) -> Expected {
        let reason = first.map_or(expected.reason, |first| Reason::Branch(self.result_span(first)));
        self.after_first(expected, self.types.is_variable(expected.ty), reason)
    }

    fn check_handlers(&mut self, handlers: &[Case], expected: Expected) -> Box<[typed::Case]> {
        if handlers.is_empty() {
            return Box::default();
        }
        self.check_cases(handlers, self.expect_builtin(Builtin::Exn, Reason::Handler), [expected; 2], None).0
    }

    /// `results` are for the first body and for the others. With a span to warn at, the cases should cover every value.
    fn check_cases(
        &mut self,
        cases: &[Case],
        matched: Expected,
        results: [Expected; 2],
        must_cover: Option<Span>,
    ) -> (Box<[typed::Case]>, bool) {
        let errors = self.problems.error_count();
        let mut open = Vec::with_capacity(cases.len());
        cases.iter().for_each(|case| self.open_case(case, matched, &mut open));
        let arms: smallvec::SmallVec<[Arm; 8]> = open
            .iter()
            .zip(cases)
            .map(|(open, case)| Arm { pattern: open.pattern, guarded: case.guard.is_some() })
            .collect();
        let has_gadts = open.iter().any(|case| case.binder.has_gadts);
        let is_sound = self.problems.error_count() == errors && !self.types.is_error(matched.ty);
        if open.iter().any(|case| case.binder.has_tags) {
            self.close_tags(&arms, is_sound);
        }
        let mut checked = Vec::with_capacity(cases.len());
        for (case, open) in cases.iter().zip(&open) {
            let expected = results[checked.len().min(1)];
            checked.push(self.scoped(|checker| checker.finish_case(case, open, expected)));
        }
        let exhaustive = !is_sound || self.check_coverage(&arms, matched.ty, has_gadts, must_cover);
        (checked.into(), exhaustive)
    }

    fn open_case(&mut self, case: &Case, matched: Expected, open: &mut Vec<OpenCase>) {
        self.scoped(|checker| {
            let (mut binder, known) = (Binder::new(PatternSite::Case), checker.equations.local.len());
            let pattern = checker.check_case_pattern(case.pattern, matched, &mut binder);
            let (level, equations) = (checker.types.level, checker.equations.local.drain(known..).collect());
            open.push(OpenCase { pattern, binder, level, equations });
        })
    }

    fn finish_case(&mut self, case: &Case, open: &OpenCase, expected: Expected) -> typed::Case {
        self.types.level = open.level;
        self.equations.local.extend(&open.equations);
        self.enter_pattern(&open.binder, true);
        let guard = case.guard.map(|guard| self.check_condition(guard));
        let checked = typed::Case { pattern: open.pattern, guard, body: self.check(case.body, expected) };
        self.warn_of_ambiguous_guard(checked);
        checked
    }
}
