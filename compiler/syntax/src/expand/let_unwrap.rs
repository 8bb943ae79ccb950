//! `let?`, which leaves a block early.
//!
//! ```rescript
//! let? Ok(x) = result
//! rest
//! ```
//!
//! means `switch result { | Error(_) as x => x | Ok(x) => rest }`.

use super::Expander;
use crate::ast::*;
use crate::error::{LetUnwrap, SyntaxError};
use crate::name;
use minires_diagnostics::Span;

impl Expander<'_> {
    /// The block `id`, which has a `let?` among its statements.
    pub(super) fn unwrapping_block(
        &mut self,
        id: ExprId,
        mut statements: Vec<Statement>,
        mut result: ExprId,
    ) -> ExprKind {
        let end = self.ast.exprs[id].span.end;
        while let Some(last) = statements.iter().rposition(|own| matches!(own, Statement::Let(group) if group.unwraps))
        {
            let mut rest = statements.split_off(last + 1);
            let Some(Statement::Let(group)) = statements.pop() else { break };
            let first = group.bindings[0].span;
            rest.push(Statement::Expr(result));
            let rest = self.ast.block(rest, Span::new(first.end, end));
            result = self.let_unwrap(&group, rest, Span::new(first.start, end));
        }
        if statements.is_empty() { self.absorb(id, result) } else { ExprKind::Block(statements.into(), result) }
    }

    fn let_unwrap(&mut self, group: &Let, rest: ExprId, span: Span) -> ExprId {
        let [binding] = &*group.bindings else {
            return self.error_expr(SyntaxError::LetUnwrap(LetUnwrap::Group), group.bindings[0].span);
        };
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
        let payload = has_payload.then(|| self.ast.pattern(PatternKind::Wildcard, place));
        let other = self.ast.constructor_pattern(other, payload, place);
        let early = Case {
            pattern: self.ast.pattern(PatternKind::Alias(other, Ident { name, span: place }), place),
            guard: None,
            body: self.ast.variable(name, binding.span),
            span: place,
        };
        let value = self.ast.annotate(binding.value, binding.annotation, self.ast.exprs[binding.value].span);
        self.ast.expr(
            ExprKind::Switch(value, [early, Case { pattern: binding.pattern, guard: None, body: rest, span }].into()),
            span,
        )
    }
}
