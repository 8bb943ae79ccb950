//! `if` and `switch` statements, in the shapes that a person would write.
//!
//! A branch that leaves the function becomes a guard clause, so that the rest need not be nested
//! in an `else`. If both branches only return a value, they stay side by side.

use super::{Destination, Generator};
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, Constant, ExprKind as Ir, List};
use minires_syntax::deep;
use smallvec::SmallVec;

/// One branch of an `if`. In `a && b`, the second is `false`.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Expr(ir::ExprId),
    Bool(bool),
}

impl From<ir::ExprId> for Side {
    fn from(id: ir::ExprId) -> Side {
        Side::Expr(id)
    }
}

impl Generator<'_> {
    pub(super) fn branch(&mut self, condition: ir::ExprId, then: Side, otherwise: Side, destination: Destination) {
        deep(|| {
            let span = self.code[condition].span;
            let returns = destination == Destination::Return;
            let (then_is_plain, otherwise_is_plain) =
                (returns && self.is_plain(then), returns && self.is_plain(otherwise));
            if then_is_plain && otherwise_is_plain && self.is_command(then) && self.is_command(otherwise) {
                self.branch(condition, then, otherwise, Destination::Discard);
                return self.send_constant(Constant::Unit, span, destination);
            }
            let condition = self.value(condition);
            let (condition, first, second) =
                match otherwise_is_plain && !then_is_plain && !self.is_sequence(otherwise) && !self.is_throw(then) {
                    true => (self.negate(condition), otherwise, then),
                    false => (condition, then, otherwise),
                };
            let first = self.block(|generator| generator.side(first, span, destination));
            let is_bare_return = matches!(self.ast.statements.get(first), [Statement::Return(None, _)]);
            let are_side_by_side = then_is_plain && otherwise_is_plain && !(is_bare_return && self.is_command(second));
            if self.leaves(self.ast.statements.get(first)) && !are_side_by_side {
                self.output.push(Statement::If(condition, first, Block::EMPTY));
                return self.side(second, span, destination);
            }
            let second = self.block(|generator| generator.side(second, span, destination));
            let statement = self.if_statement(condition, first, second);
            self.output.push(statement);
        })
    }

    fn side(&mut self, side: Side, span: Span, destination: Destination) {
        match side {
            Side::Expr(id) => self.deliver(id, destination),
            Side::Bool(value) => self.send_constant(Constant::Bool(value), span, destination),
        }
    }

    fn is_plain(&mut self, side: Side) -> bool {
        match side {
            Side::Expr(id) => self.is_expression(id),
            Side::Bool(_) => true,
        }
    }

    fn is_sequence(&self, side: Side) -> bool {
        matches!(side, Side::Expr(id) if matches!(self.code[id].kind, Ir::Block(..)))
    }

    fn is_throw(&self, side: Side) -> bool {
        matches!(side, Side::Expr(id) if matches!(self.code[id].kind, Ir::Operation(ir::Operator::Throw, _)))
    }

    fn is_command(&self, side: Side) -> bool {
        matches!(side, Side::Expr(id) if self.as_command(id).is_some())
    }

    /// The statements of `id`, if it runs them and then gives `()`.
    pub(super) fn as_command(&self, id: ir::ExprId) -> Option<&[ir::Statement]> {
        let Ir::Block(statements, result) = self.code[id].kind else { return None };
        self.code.as_constant(result)?.is_undefined().then(|| &self.code[statements])
    }

    fn if_statement(&mut self, condition: ExprId, then: Block, otherwise: Block) -> Statement {
        deep(|| match (self.ast.statements.get(then), otherwise.is_empty()) {
            ([], true) => Statement::Expr(condition),
            ([], false) => {
                let opposite = self.negate(condition);
                self.if_statement(opposite, otherwise, then)
            }
            (&[Statement::If(inner, body, none)], true) if none.is_empty() => {
                Statement::If(self.binary(Binary::Logical(ir::Connective::And), condition, inner), body, none)
            }
            _ => Statement::If(condition, then, otherwise),
        })
    }

    /// Whether it is plain that nothing runs after `statements`.
    fn leaves(&self, statements: &[Statement]) -> bool {
        let leaves = |block| deep(|| self.leaves(self.ast.statements.get(block)));
        match statements.last() {
            Some(Statement::Return(..) | Statement::Throw(..) | Statement::Continue | Statement::Forever(_)) => true,
            Some(&Statement::Switch(_, cases)) => self.ast.cases.get(cases).iter().all(|case| leaves(case.body)),
            Some(&(Statement::If(_, first, second) | Statement::Try(first, _, second))) => {
                leaves(second) && leaves(first)
            }
            _ => false,
        }
    }

    pub(super) fn negate(&mut self, condition: ExprId) -> ExprId {
        let Expr { kind, span } = self.ast.exprs[condition];
        let opposite = match kind {
            ExprKind::Prefix(Prefix::Not, inner) => return inner,
            ExprKind::Binary(Binary::Logical(connective), left, right) => {
                let [left, right] = [left, right].map(|side| deep(|| self.negate(side)));
                Some(ExprKind::Binary(Binary::Logical(connective.dual()), left, right))
            }
            ExprKind::Binary(Binary::Compare(comparison, order), left, right) => comparison
                .negated(order)
                .map(|opposite| ExprKind::Binary(Binary::Compare(opposite, order), left, right)),
            _ => None,
        };
        self.add(opposite.unwrap_or(ExprKind::Prefix(Prefix::Not, condition)), span)
    }

    pub(super) fn switch(&mut self, value: ir::ExprId, arms: List<ir::Arm>, destination: Destination) {
        let (code, value) = (self.code, self.value(value));
        let mut cases = SmallVec::<[_; 8]>::new();
        for arm in &code[arms] {
            let body = self.block(|generator| {
                let start = generator.output.len();
                generator.deliver(arm.body, destination);
                if !arm.constants.is_empty() && !generator.leaves(&generator.output[start..]) {
                    generator.output.push(Statement::Break);
                }
            });
            cases.push(Case { constants: arm.constants, body });
        }
        let cases = self.ast.cases.add(&cases);
        self.output.push(Statement::Switch(value, cases));
    }
}
