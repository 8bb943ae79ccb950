//! `let?`, which leaves a block early.
//!
//! ```rescript
//! let? Ok(x) = result
//! rest
//! ```
//!
//! means `switch result { | Error(_) as x => x | Ok(x) => rest }`.

use super::Builder;
use crate::ast::{Binding, Case, ExprId, ExprKind, Ident, PatternKind};
use crate::error::{LetUnwrap, SyntaxError};
use crate::name;
use minires_diagnostics::Span;

impl Builder {
    pub fn let_unwrap(&mut self, binding: &Binding, rest: ExprId, span: Span) -> ExprId {
        if !self.options.dialect.let_unwrap {
            return self.error_expr(SyntaxError::LetUnwrap(LetUnwrap::Disabled), binding.span);
        }
        let place = self.ast.patterns[binding.pattern].span;
        let (wanted, arguments) = match &self.ast.patterns[binding.pattern].kind {
            PatternKind::Construct(constructor, arguments) => (constructor.as_local(), &**arguments),
            _ => (None, &[][..]),
        };
        let (other, has_payload) = match wanted.as_deref() {
            Some("Ok") => (name!("Error"), true),
            Some("Error") => (name!("Ok"), true),
            Some("Some") => (name!("None"), false),
            Some("None") => (name!("Some"), true),
            _ => return self.error_expr(SyntaxError::LetUnwrap(LetUnwrap::Pattern), place),
        };
        // The JavaScript variable that holds the whole value is named after the payload.
        let name = match arguments.first().map(|&payload| &self.ast.patterns[payload].kind) {
            Some(PatternKind::Variable(name)) => *name,
            _ => name!("x"),
        };
        let payload = has_payload.then(|| self.pattern(PatternKind::Wildcard, place));
        let other = self.constructor_pattern(other, payload, place);
        let early = Case {
            pattern: self.pattern(PatternKind::Alias(other, Ident { name, span: place }), place),
            guard: None,
            body: self.variable(name, binding.span),
        };
        let value = self.annotate(binding.value, binding.annotation, self.ast.exprs[binding.value].span);
        self.expr(
            ExprKind::Switch(value, [early, Case { pattern: binding.pattern, guard: None, body: rest }].into()),
            span,
        )
    }
}
