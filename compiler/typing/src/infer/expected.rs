//! The type that a context expects, together with the reason, which messages pass on.

use crate::checker::Checker;
use crate::model::Builtin;
use crate::problems::Mismatch;
use crate::solver::TypeId;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::Label;

#[derive(Clone, Copy, Debug)]
pub struct Expected {
    pub ty: TypeId,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug)]
pub enum Reason {
    Context,
    Annotation(Span),
    Argument {
        callee: Span,
        label: Label,
    },
    /// The other operand, or else the operator.
    Operand {
        operator: Name,
        other: Span,
    },
    Field(Name),
    /// The content of an optional field, which is given without a `?`.
    OptionalField(Name),
    Payload(Name),
    /// The first branch of the same `if`, `switch` or `try`.
    Branch(Span),
    /// The first element of the same array, list or dict.
    Element(Span),
    /// The pattern that takes the value apart.
    Pattern(Span),
    /// The value that the pattern matches.
    Scrutinee(Span),
    Condition,
    MissingElse,
    Statement,
    LoopBound,
    TemplateHole,
    Await,
    Handler,
}

impl Expected {
    pub fn new(ty: TypeId, reason: Reason) -> Expected {
        Expected { ty, reason }
    }

    /// The expectation for a part of the expression, for the same reason.
    pub fn part(self, ty: TypeId) -> Expected {
        Expected { ty, ..self }
    }
}

impl Checker<'_> {
    pub fn expect_builtin(&self, builtin: Builtin, reason: Reason) -> Expected {
        Expected::new(self.types.builtin(builtin), reason)
    }

    /// Expects nothing in particular.
    pub fn expect_anything(&mut self) -> Expected {
        Expected::new(self.types.variable(), Reason::Context)
    }

    /// The expectation for the parts of an expression that has an error.
    pub fn expect_error(&self) -> Expected {
        Expected::new(self.types.error(), Reason::Context)
    }

    /// Requires the expression at `span` to have the expected type, and tells whether it does.
    pub fn require(&mut self, actual: TypeId, expected: Expected, span: Span) -> bool {
        self.require_of(actual, expected, span, false)
    }

    pub fn require_of(&mut self, actual: TypeId, expected: Expected, span: Span, is_pattern: bool) -> bool {
        self.types.unify_at_once(actual, expected.ty) || self.unify_or_report(actual, &expected, span, is_pattern)
    }

    #[inline(never)]
    fn unify_or_report(&mut self, actual: TypeId, &expected: &Expected, span: Span, is_pattern: bool) -> bool {
        self.share_error(actual, expected.ty);
        let question = self.begin_unification(actual, expected.ty, span);
        let result = self.unify(actual, expected.ty);
        self.end_unification(question, result);
        let Err(clash) = result else { return true };
        if !self.is_repeated_mismatch(actual, expected, span) {
            self.report(span, Mismatch { actual, expected, clash, is_pattern });
        }
        false
    }

    /// The `t` of the expected `builtin<t>`.
    pub fn require_container(&mut self, builtin: Builtin, expected: Expected, span: Span, is_pattern: bool) -> TypeId {
        self.element_of(builtin, expected.ty).unwrap_or_else(|| {
            let element = self.unknown_part_of(expected.ty);
            let container = self.types.container(builtin, element);
            self.require_of(container, expected, span, is_pattern);
            element
        })
    }

    /// A new variable for a part of `whole`, unless that has an error, which its parts then share.
    pub fn unknown_part_of(&mut self, whole: TypeId) -> TypeId {
        if self.types.is_error(whole) { whole } else { self.types.variable() }
    }

    /// Has the unknowns in `part` share the error of `whole`, if it has one.
    pub fn share_error(&mut self, whole: TypeId, part: TypeId) {
        if self.types.is_error(whole) {
            self.link_unknowns(part, whole);
        }
    }

    #[cold]
    fn link_unknowns(&mut self, inside: TypeId, error: TypeId) {
        self.types.free_variables(&[inside]).into_iter().for_each(|unknown| self.types.link(unknown, error));
    }

    /// The expectation for the second and later of several expressions that must agree.
    pub fn after_first(&self, expected: Expected, was_unknown: bool, reason: Reason) -> Expected {
        if was_unknown { Expected::new(expected.ty, reason) } else { expected }
    }
}
