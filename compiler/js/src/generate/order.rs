//! Keeps operands in their order when one of them needs statements.
//!
//! Those statements run ahead of the whole expression. So an earlier operand that could tell the
//! difference goes into a variable first: `f(g(), try h() catch {…})` starts with `let tmp = g();`.
//! That would take a JSX element apart, so there the statements stay in place, in a function that
//! is called at once.

use super::expression::Operands;
use super::{Destination, Generator, index_of};
use crate::ast::*;
use minires_lower::ir::{self, Effect, ExprKind as Ir, List, Operator};

/// What is known about the expression that is being built.
#[derive(Clone, Copy, Default)]
pub(super) struct Surroundings {
    /// The strongest effect of the operands before this point.
    before: Effect,
    /// The strongest effect of the statements that the current operand has written.
    ahead: Effect,
    pub is_in_jsx: bool,
}

impl Generator<'_> {
    /// Expressions for `ids`, to be evaluated from left to right.
    #[inline]
    pub(super) fn operands(&mut self, ids: &[ir::ExprId]) -> Operands {
        let mut values = Operands::new();
        self.push_operands(ids, &mut values);
        values
    }

    fn push_operands(&mut self, ids: &[ir::ExprId], values: &mut Operands) {
        let outside = self.surroundings;
        let mut ahead = outside.ahead;
        // The operands before this one are constant from here on, and the others have this effect.
        let (mut unsettled, mut before) = (0, Effect::None);
        for &id in ids {
            let value = self.simple_value(id).unwrap_or_else(|| {
                let start = (self.output.len(), self.ast.symbols.len());
                self.surroundings = Surroundings { before: before.max(outside.before), ahead: Effect::None, ..outside };
                let value = self.nested_value(id);
                if self.output.len() > start.0 {
                    ahead = ahead.max(self.surroundings.ahead);
                    if !before.commutes_with(self.surroundings.ahead) {
                        self.save_all(&ids[unsettled..], &mut values[unsettled..], start);
                        (unsettled, ahead, before) = (values.len(), ahead.max(before), Effect::None);
                    }
                }
                value
            });
            before = before.max(self.code[id].effect);
            values.push(value);
        }
        self.surroundings = Surroundings { ahead, ..outside };
    }

    /// Puts those `values` that have an effect in variables, at the point where there were so many statements and symbols.
    #[cold]
    fn save_all(&mut self, ids: &[ir::ExprId], values: &mut [ExprId], (statements, symbols): (usize, usize)) {
        let code = self.code;
        let exposed = ids.iter().zip(values).filter(|&(&id, _)| code[id].effect != Effect::None);
        let saves: Vec<_> = exposed.filter_map(|(_, value)| self.save(value)).collect();
        // Suffixes count up in the order of the text.
        let declared = &mut self.ast.scopes[self.scope as usize].declared;
        let earlier = declared.iter().rposition(|&symbol| index_of(symbol) < symbols).map_or(0, |last| last + 1);
        declared[earlier..].rotate_right(saves.len());
        self.output.splice(statements..statements, saves);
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

    /// Writes statements that stand apart from the expression that is being built, and run `effect` ahead of it.
    pub(super) fn ahead<T>(&mut self, effect: Effect, write: impl FnOnce(&mut Self) -> T) -> T {
        let outside = std::mem::take(&mut self.surroundings);
        let result = write(self);
        self.surroundings = Surroundings { ahead: outside.ahead.max(effect), ..outside };
        result
    }

    /// Whether `id`, whose statements have this effect, should be a function that is called at once.
    pub(super) fn stays_in_place(&self, id: ir::ExprId, effect: Effect) -> bool {
        let is_tied_to_its_function = |kind| matches!(kind, Ir::Operation(Operator::Await | Operator::Raw(..), _));
        self.surroundings.is_in_jsx
            && !self.surroundings.before.commutes_with(effect)
            && !self.code.contains(id, &is_tied_to_its_function)
    }

    /// `(() => { … })()`
    pub(super) fn called_at_once(&mut self, id: ir::ExprId) -> ExprId {
        let write = |generator: &mut Self| generator.block_for(id, Destination::Return);
        let body = self.ahead(Effect::None, |generator| generator.in_new_scope(write));
        let function = Function { parameters: List::EMPTY, body, is_async: false, binds_this: false };
        let span = self.code[id].span;
        let callee = self.add(ExprKind::Function(function), span);
        self.add(ExprKind::Call(callee, List::EMPTY), span)
    }
}
