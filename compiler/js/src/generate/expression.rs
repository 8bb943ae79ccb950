//! Expressions of the intermediate representation as JavaScript expressions.

use super::{Destination, Generator};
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
    pub(super) fn value(&mut self, id: ir::ExprId) -> ExprId {
        let ir::Expr { kind, span, .. } = self.code[id];
        match kind {
            Ir::Constant(constant) => self.constant(constant, span),
            Ir::Variable(variable) => {
                let symbol = self.symbol(variable);
                self.read(symbol, span)
            }
            _ => {
                let depth = self.expression_depth;
                let is_too_deep = depth >= TALLEST_EXPRESSION.into() && !self.is_expression(id);
                self.expression_depth = if is_too_deep { 0 } else { depth + 1 };
                let value = deep(|| if is_too_deep { self.computed_apart(id) } else { self.compound(id) });
                self.expression_depth = depth;
                value
            }
        }
    }

    fn compound(&mut self, id: ir::ExprId) -> ExprId {
        let ir::Expr { kind, span, .. } = self.code[id];
        let kind = match kind {
            Ir::Function(function) => ExprKind::Function(self.function(function, span)),
            Ir::Operation(operator, operands) if !is_statement(operator) => {
                return self.operation(operator, operands, span);
            }
            Ir::Block(statements, result) if self.is_expression(id) => return self.sequence(statements, result),
            Ir::Block(statements, result) => {
                self.statements(statements);
                match (self.code[statements].last(), self.code.as_constant(result)) {
                    // What a command gives is no literal `()`, so it is passed like any other argument.
                    (Some(ir::Statement::Expr(_)), Some(Constant::Unit)) => ExprKind::Constant(Constant::Undefined),
                    _ => return self.value(result),
                }
            }
            Ir::While(..) | Ir::For { .. } => {
                self.deliver(id, Destination::Discard);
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
            _ => return self.computed_apart(id),
        };
        self.add(kind, span)
    }

    fn computed_apart(&mut self, id: ir::ExprId) -> ExprId {
        let temporary = self.define(id, Self::temporary);
        self.read(temporary, self.code[id].span)
    }

    /// `a, b, result`
    fn sequence(&mut self, statements: ir::List<ir::Statement>, result: ir::ExprId) -> ExprId {
        let (code, mut steps) = (self.code, Operands::new());
        code.for_each_value(statements, &mut |step| steps.push(self.value(step)));
        steps.push(self.value(result));
        steps[1..].iter().fold(steps[0], |before, &step| self.binary(Binary::Comma, before, step))
    }

    /// Expressions for `ids`, to be evaluated from left to right. The statements of one operand run
    /// before all of them, so the earlier operands that could tell the difference go into variables first.
    pub(super) fn operands(&mut self, ids: &[ir::ExprId]) -> Operands {
        let mut values = Operands::with_capacity(ids.len());
        // The operands before this one are constant from here on.
        let mut unsettled = 0;
        for (position, &id) in ids.iter().enumerate() {
            let (start, symbols_before) = (self.output.len(), self.declared().len());
            let value = self.value(id);
            let effect = self.code[id].effect;
            if self.output.len() > start
                && effect != Effect::None
                && ids[unsettled..position].iter().any(|&earlier| !self.code[earlier].effect.commutes_with(effect))
            {
                let exposed = (unsettled..position).filter(|&index| self.code[ids[index]].effect != Effect::None);
                let exposed: Vec<_> = exposed.collect();
                let saves: Vec<_> = exposed.into_iter().filter_map(|index| self.save(&mut values[index])).collect();
                // Suffixes count up in the order of the text.
                self.declared()[symbols_before..].rotate_right(saves.len());
                self.output.splice(start..start, saves);
                unsettled = position;
            }
            values.push(value);
        }
        values
    }

    /// Replaces `value` by a new variable, and gives the statement that sets it.
    fn save(&mut self, value: &mut ExprId) -> Option<Statement> {
        let Expr { kind, span } = self.ast.exprs[*value];
        match kind {
            ExprKind::Constant(_) => None,
            // A temporary has its last value by the time that it is read.
            ExprKind::Symbol(symbol) if self.ast.symbols[symbol].origin == Origin::Temporary => None,
            _ => {
                let temporary = self.temporary();
                Some(Statement::Let(temporary, Some(std::mem::replace(value, self.read(temporary, span)))))
            }
        }
    }

    /// Whether [`Generator::value`] needs no variable for the result of `id`, whatever its parts need.
    pub(super) fn has_direct_value(&mut self, id: ir::ExprId) -> bool {
        match self.code[id].kind {
            Ir::Constant(_) | Ir::Variable(_) | Ir::Function(_) | Ir::While(..) | Ir::For { .. } => true,
            Ir::Operation(operator, _) => !is_statement(operator),
            Ir::If(_, then, otherwise) => self.is_expression(then) && self.is_expression(otherwise),
            Ir::Logical(_, _, right) => self.is_expression(right),
            _ => false,
        }
    }

    /// Whether [`Generator::value`] writes no statement for `id`.
    pub(super) fn is_expression(&mut self, id: ir::ExprId) -> bool {
        self.height(id) != NEEDS_STATEMENTS
    }

    fn height(&mut self, id: ir::ExprId) -> u8 {
        let (code, kind) = (self.code, self.code[id].kind);
        let is_step = |statement: &ir::Statement| matches!(statement, ir::Statement::Expr(_));
        match kind {
            Ir::Constant(_) | Ir::Variable(_) | Ir::Function(_) => return 0,
            _ if self.heights.contains_idx(id) => return self.heights[id],
            Ir::Operation(operator, _) if !is_statement(operator) => {}
            Ir::Block(statements, _) if code[statements].iter().all(is_step) => {}
            Ir::If(..) | Ir::Logical(..) => {}
            _ => return NEEDS_STATEMENTS,
        }
        let mut tallest = 0;
        deep(|| code.for_each_child(kind, &mut |child| tallest = self.height(child).max(tallest)));
        let height = if tallest < TALLEST_EXPRESSION { tallest + 1 } else { NEEDS_STATEMENTS };
        self.heights.insert(id, height);
        height
    }
}

fn is_statement(operator: Operator) -> bool {
    matches!(operator, Operator::Throw | Operator::Debugger | Operator::RawStatement(_) | Operator::Export(_))
}
