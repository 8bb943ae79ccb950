//! Expressions of the intermediate representation as statements.

use super::branch::Side;
use super::{Destination, Generator};
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::ExprKind as Ir;
use minires_lower::ir::{self, Arithmetic, Comparison, Connective, Constant, Effect, List, Operator, Order};
use minires_syntax::{Name, deep};
use smallvec::SmallVec;

impl Generator<'_> {
    /// Writes statements that evaluate `id` and send its value to `destination`.
    pub(super) fn deliver(&mut self, id: ir::ExprId, destination: Destination) {
        if destination != Destination::Discard || self.code[id].effect == Effect::Writes {
            deep(move || self.deliver_by_kind(id, destination));
        }
    }

    fn deliver_by_kind(&mut self, id: ir::ExprId, destination: Destination) {
        let span = self.code[id].span;
        match self.code[id].kind {
            Ir::Block(statements, result) => {
                self.statements(statements);
                self.deliver(result, destination);
            }
            Ir::If(..) if let Some(&flag) = self.cuts.get(&id) => self.raise(flag, span),
            Ir::If(..) if self.long_chain(id, destination).is_some() => {}
            Ir::If(..) | Ir::Logical(..) if matches!(destination, Destination::Assign(_)) && self.is_expression(id) => {
                self.deliver_value(id, destination);
            }
            Ir::If(condition, then, otherwise) => self.branch(condition, then.into(), otherwise.into(), destination),
            Ir::Logical(Connective::And, left, right) => {
                self.branch(left, right.into(), Side::Bool(false), destination)
            }
            Ir::Logical(Connective::Or, left, right) => self.branch(left, Side::Bool(true), right.into(), destination),
            Ir::Switch(value, arms) => self.switch(value, arms, destination),
            Ir::Try { body, thrown, handler } => {
                let (body, thrown) = (self.block_for(body, destination), self.symbol(thrown));
                let handler = self.block_for(handler, destination);
                self.output.push(Statement::Try(body, thrown, handler));
            }
            Ir::While(condition, body) => {
                self.while_loop(condition, body);
                self.send_constant(Constant::Unit, span, destination);
            }
            Ir::For { index, start, end, upwards, body } => {
                self.for_loop(index, [start, end], upwards, body);
                self.send_constant(Constant::Unit, span, destination);
            }
            Ir::Join(join) => self.join(join, destination),
            Ir::Jump(label, arguments) => self.jump(label, arguments, span),
            Ir::Loop(body) => {
                let body = self.block_for(body, destination);
                self.output.push(Statement::Forever(body));
            }
            Ir::Continue => self.output.push(Statement::Continue),
            Ir::Operation(Operator::Throw, exception) => {
                let exception = self.value(self.code[exception][0]);
                self.output.push(Statement::Throw(exception, span));
            }
            Ir::Operation(Operator::Debugger, _) => {
                self.output.push(Statement::Debugger);
                self.send_constant(Constant::Unit, span, destination);
            }
            Ir::Operation(Operator::RawStatement(source), _) => {
                self.note_raw_words(source);
                self.output.push(Statement::Raw(source, span));
            }
            Ir::Operation(Operator::Export(names), values) => self.export(names, values),
            Ir::Constant(_) | Ir::Variable(_) | Ir::Operation(..) | Ir::Function(_) => {
                self.deliver_value(id, destination)
            }
        }
    }

    pub(super) fn block_for(&mut self, id: ir::ExprId, destination: Destination) -> Block {
        self.block(|generator| generator.deliver(id, destination))
    }

    fn deliver_value(&mut self, id: ir::ExprId, destination: Destination) {
        let value = self.value(id);
        self.send(value, destination);
    }

    pub(super) fn send_constant(&mut self, constant: Constant, span: Span, destination: Destination) {
        if destination != Destination::Discard {
            let value = self.constant(constant, span);
            self.send(value, destination);
        }
    }

    pub(super) fn send(&mut self, value: ExprId, destination: Destination) {
        let span = self.ast.exprs[value].span;
        let statement = match destination {
            Destination::Discard => Statement::Expr(value),
            Destination::Return => Statement::Return(Some(value).filter(|_| !self.is_undefined(value)), span),
            Destination::Assign(symbol) => {
                let target = self.read(symbol, span);
                Statement::Expr(self.binary(Binary::Assign, target, value))
            }
        };
        self.output.push(statement);
    }

    pub(super) fn statements(&mut self, statements: List<ir::Statement>) {
        deep(|| {
            let code = self.code;
            for &statement in &code[statements] {
                match statement {
                    ir::Statement::Expr(value) => self.deliver(value, Destination::Discard),
                    ir::Statement::Let(variable, value) => {
                        _ = self.define(value, |generator| generator.symbol(variable))
                    }
                    ir::Statement::Recursive(group) => {
                        for &member in &code[group] {
                            if let ir::Statement::Let(variable, _) = member {
                                self.symbol(variable);
                            }
                        }
                        self.statements(group);
                    }
                }
            }
        })
    }

    /// `let symbol = id`. The symbol is made as late as it can be, so that suffixes count up in the order of the text.
    pub(super) fn define(&mut self, mut id: ir::ExprId, new_symbol: impl FnOnce(&mut Self) -> SymbolId) -> SymbolId {
        while let Ir::Block(statements, result) = self.code[id].kind {
            self.statements(statements);
            id = result;
        }
        if !self.has_direct_value(id) {
            let symbol = new_symbol(self);
            self.output.push(Statement::Let(symbol, None));
            self.deliver(id, Destination::Assign(symbol));
            return symbol;
        }
        let (value, symbol) = (self.value(id), new_symbol(self));
        self.output.push(match self.ast.exprs[value].kind {
            ExprKind::Function(_) if self.block_depth == 0 => Statement::Function(symbol, value),
            _ => Statement::Let(symbol, Some(value).filter(|_| !self.is_undefined(value))),
        });
        symbol
    }

    fn while_loop(&mut self, condition: ir::ExprId, body: ir::ExprId) {
        if self.is_expression(condition) {
            let statement = Statement::While(self.value(condition), self.block_for(body, Destination::Discard));
            return self.output.push(statement);
        }
        let body = self.block(|generator| {
            let goes_on = generator.value(condition);
            let (stops, stop) = (generator.negate(goes_on), generator.ast.statements.add(&[Statement::Break]));
            generator.output.push(Statement::If(stops, stop, Block::EMPTY));
            generator.deliver(body, Destination::Discard);
        });
        let forever = self.constant(Constant::Bool(true), self.code[condition].span);
        self.output.push(Statement::While(forever, body));
    }

    fn for_loop(&mut self, index: ir::VariableId, [start, end]: [ir::ExprId; 2], upwards: bool, body: ir::ExprId) {
        let code = self.code;
        let (comparison, end) = match code.as_operation(end) {
            _ if !upwards => (Comparison::GreaterOrEqual, end),
            Some((Operator::Int(Arithmetic::Subtract), &[length, one]))
                if matches!(code.as_constant(one), Some(Constant::Int(1))) =>
            {
                (Comparison::Less, length)
            }
            _ => (Comparison::LessOrEqual, end),
        };
        let (bounds, span, index) = (self.operands(&[start, end]), code[end].span, self.symbol(index));
        let is_fixed = matches!(code[end].kind, Ir::Constant(_) | Ir::Variable(_)) && code[end].effect == Effect::None;
        let limit = (!is_fixed).then(|| {
            let name = Name::new(&format!("{}_finish", self.ast.symbols[index].name));
            (self.new_symbol(name, Origin::Invented), bounds[1])
        });
        let (current, last) = (self.read(index, span), limit.map_or(bounds[1], |(limit, _)| self.read(limit, span)));
        let condition = self.binary(Binary::Compare(comparison, Order::Total), current, last);
        let body = self.block_for(body, Destination::Discard);
        self.output.push(Statement::For(For { index, start: bounds[0], limit, condition, upwards, body }));
    }

    pub(super) fn function(&mut self, function: ir::Function, span: Span) -> Function {
        let (code, is_declaration) = (self.code, self.block_depth == 0 && self.expression_depth == 1);
        self.in_new_scope(|generator| {
            let declared = if function.takes_unit { &[] } else { &code[function.parameters] };
            let mut parameters = SmallVec::<[_; 4]>::new();
            declared.iter().for_each(|&variable| parameters.push(generator.symbol(variable)));
            let body = generator.block(|generator| {
                let start = generator.output.len();
                generator.output.extend(function.directive.map(Statement::Directive));
                if let Some(variable) = function.this {
                    let statement =
                        Statement::Let(generator.symbol(variable), Some(generator.add(ExprKind::This, span)));
                    generator.output.push(statement);
                }
                generator.deliver(function.body, Destination::Return);
                if generator.output.len() > start {
                    // `x => f(x)` is left as it is, for the sake of its brevity.
                    let is_one_line_arrow = !is_declaration && generator.output.len() == start + 1;
                    generator.drop_last_return(function.returns_unit && !is_one_line_arrow);
                }
            });
            let parameters = generator.ast.parameters.add(&parameters);
            Function { parameters, body, is_async: function.is_async, binds_this: function.this.is_some() }
        })
    }

    /// A function gives `undefined` when it runs off its end.
    fn drop_last_return(&mut self, returns_unit: bool) {
        let Some(last) = self.output.pop() else { return };
        self.output.push(match last {
            Statement::Return(None, _) => return,
            Statement::Return(Some(value), _)
                if returns_unit && matches!(self.ast.exprs[value].kind, ExprKind::Call(..)) =>
            {
                Statement::Expr(value)
            }
            Statement::If(condition, then, otherwise)
                if matches!(self.ast.statements.get(otherwise), [Statement::Return(None, _)]) =>
            {
                Statement::If(condition, then, Block::EMPTY)
            }
            other => other,
        });
    }
}
