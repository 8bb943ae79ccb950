//! Expressions of the intermediate representation as JavaScript expressions.

use super::{Destination, Generator, index_of};
use crate::ast::*;
use minires_lower::ir::{self, Constant, Effect, ExprKind as Ir, Operator};
use minires_syntax::deep;
use smallvec::SmallVec;

/// JavaScript parsers limit how deep expressions nest. A taller one, such as a chain of a thousand
/// pipes or `else if`s, is written as statements.
const TALLEST_EXPRESSION: u8 = 120;

const NEEDS_STATEMENTS: u8 = u8::MAX;

pub(super) type Operands = SmallVec<[ExprId; 8]>;

impl Generator<'_> {
    /// An expression for `id`, to be evaluated right after the statements that this writes.
    #[inline]
    pub(super) fn value(&mut self, id: ir::ExprId) -> ExprId {
        self.simple_value(id).unwrap_or_else(|| self.nested_value(id))
    }

    #[inline(always)]
    pub(super) fn simple_value(&mut self, id: ir::ExprId) -> Option<ExprId> {
        let expr = &self.code[id];
        match expr.kind {
            Ir::Constant(constant) => Some(self.constant(constant, expr.span)),
            Ir::Variable(variable) => {
                let symbol = self.symbol(variable);
                Some(self.read(symbol, expr.span))
            }
            _ => None,
        }
    }

    #[inline(never)]
    pub(super) fn nested_value(&mut self, id: ir::ExprId) -> ExprId {
        let (expr, depth) = (&self.code[id], self.expression_depth);
        self.expression_depth = depth + 1;
        let value = deep(|| match expr.kind {
            _ if depth >= TALLEST_EXPRESSION.into() && !self.is_expression(id) => {
                self.expression_depth = 0;
                self.computed_apart(id)
            }
            Ir::Operation(ref operator, operands) if !is_statement(operator) => {
                self.operation(operator, operands, expr.span)
            }
            _ => self.compound(id),
        });
        self.expression_depth = depth;
        value
    }

    #[inline(never)]
    fn compound(&mut self, id: ir::ExprId) -> ExprId {
        let span = self.code[id].span;
        let kind = match self.code[id].kind {
            Ir::Function(function) => {
                ExprKind::Function(self.ahead(Effect::None, |generator| generator.function(function, span)))
            }
            Ir::Block(statements, result) if self.is_expression(id) => return self.sequence(statements, result),
            Ir::Block(statements, result) => {
                let mut effect = Effect::None;
                self.code.for_each_value(statements, &mut |step| effect = effect.max(self.code[step].effect));
                if self.stays_in_place(id, effect) {
                    return self.called_at_once(id);
                }
                self.ahead(effect, |generator| generator.statements(statements));
                match (self.code[statements].last(), self.code.as_constant(result)) {
                    // What a command gives is no literal `()`, so it is passed like any other argument.
                    (Some(ir::Statement::Expr(_)), Some(Constant::Unit)) => ExprKind::Constant(Constant::Undefined),
                    _ => return self.value(result),
                }
            }
            Ir::While(..) | Ir::For { .. } => {
                self.ahead(self.code[id].effect, |generator| generator.deliver(id, Destination::Discard));
                ExprKind::Constant(Constant::Unit)
            }
            Ir::If(condition, then, otherwise) if self.has_direct_value(id) => {
                match (self.as_command(then), self.as_command(otherwise)) {
                    (Some(&[ir::Statement::Expr(then)]), Some(&[ir::Statement::Expr(otherwise)])) => {
                        let either =
                            ExprKind::Conditional(self.value(condition), self.value(then), self.value(otherwise));
                        ExprKind::Binary(Binary::Comma, self.add(either, span), self.constant(Constant::Unit, span))
                    }
                    _ => ExprKind::Conditional(self.value(condition), self.value(then), self.value(otherwise)),
                }
            }
            Ir::Logical(connective, left, right) if self.has_direct_value(id) => {
                ExprKind::Binary(Binary::Logical(connective), self.value(left), self.value(right))
            }
            _ if self.stays_in_place(id, self.code[id].effect) => return self.called_at_once(id),
            _ => return self.computed_apart(id),
        };
        self.add(kind, span)
    }

    #[inline(never)]
    fn computed_apart(&mut self, id: ir::ExprId) -> ExprId {
        let temporary = self.ahead(self.code[id].effect, |generator| generator.define(id, Self::temporary));
        self.read(temporary, self.code[id].span)
    }

    /// `a, b, result`
    fn sequence(&mut self, statements: ir::List<ir::Statement>, result: ir::ExprId) -> ExprId {
        let (code, mut steps) = (self.code, Operands::new());
        code.for_each_value(statements, &mut |step| steps.push(self.value(step)));
        steps.push(self.value(result));
        steps[1..].iter().fold(steps[0], |before, &step| self.binary(Binary::Comma, before, step))
    }

    /// Whether [`Generator::value`] needs no variable for the result of `id`, whatever its parts need.
    pub(super) fn has_direct_value(&mut self, id: ir::ExprId) -> bool {
        match self.code[id].kind {
            Ir::Constant(_) | Ir::Variable(_) | Ir::Function(_) | Ir::While(..) | Ir::For { .. } => true,
            Ir::Operation(ref operator, _) => !is_statement(operator),
            Ir::If(_, then, otherwise) => self.is_expression(then) && self.is_expression(otherwise),
            Ir::Logical(_, _, right) => self.is_expression(right),
            _ => false,
        }
    }

    /// Whether [`Generator::value`] writes no statement for `id`.
    pub(super) fn is_expression(&mut self, id: ir::ExprId) -> bool {
        self.height(id) != NEEDS_STATEMENTS
    }

    #[inline]
    fn height(&mut self, id: ir::ExprId) -> u8 {
        match self.code[id].kind {
            Ir::Constant(_) | Ir::Variable(_) | Ir::Function(_) => 0,
            _ if self.heights[index_of(id)] > 0 => self.heights[index_of(id)],
            _ => deep(move || self.measure(id)),
        }
    }

    #[inline(never)]
    fn measure(&mut self, id: ir::ExprId) -> u8 {
        let (code, mut tallest) = (self.code, 0);
        let mut include = |part| tallest = self.height(part).max(tallest);
        let is_step = |statement: &ir::Statement| matches!(statement, ir::Statement::Expr(_));
        match code[id].kind {
            Ir::Operation(ref operator, operands) if !is_statement(operator) => {
                code[operands].iter().copied().for_each(include);
            }
            kind @ Ir::Block(statements, _) if code[statements].iter().all(is_step) => {
                code.for_each_child(kind, &mut include)
            }
            kind @ (Ir::If(..) | Ir::Logical(..)) => code.for_each_child(kind, &mut include),
            _ => return NEEDS_STATEMENTS,
        }
        let height = if tallest < TALLEST_EXPRESSION { tallest + 1 } else { NEEDS_STATEMENTS };
        self.heights[index_of(id)] = height;
        height
    }
}

fn is_statement(operator: &Operator) -> bool {
    matches!(operator, Operator::Throw | Operator::Debugger | Operator::RawStatement(_) | Operator::Export(_))
}
