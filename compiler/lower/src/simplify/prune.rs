//! The backward pass: by the time that it reaches a definition, it has seen all the uses that are left.
//!
//! In `let (a, b) = pair; let c = b + 1; a`, nothing needs `c`, so nothing needs `b`, and the one
//! use of `a` can read the pair itself: the whole is `pair[0]`.

use super::cells::Cells;
use super::contify::CallSite;
use super::order::is_evaluated_first;
use super::size::is_constant_data;
use crate::ir::*;
use la_arena::ArenaMap;
use minires_diagnostics::Span;
use minires_syntax::deep;

pub(super) fn prune(code: &mut Code, body: ExprId) -> ExprId {
    let uses = ArenaMap::with_capacity(code.variables.len());
    let (cells, calls, arguments, depth, statements) = Default::default();
    Pruner { code, uses, cells, calls, arguments, depth, statements }.rewrite(body)
}

pub(super) struct Pruner<'a> {
    pub code: &'a mut Code,
    uses: ArenaMap<VariableId, Uses>,
    cells: Cells,
    /// For each variable that has one, a call to which its function could move.
    pub calls: ArenaMap<VariableId, CallSite>,
    /// The parameters of moved functions and handlers that have given way to their arguments.
    pub arguments: ArenaMap<VariableId, ExprId>,
    depth: Depth,
    /// The statements kept so far in all the blocks that are being rewritten, each block's from last to first.
    statements: Vec<Statement>,
}

/// How many functions are around a place, and how many things that may run more than once: functions and loops.
#[derive(Clone, Copy, Default)]
pub(super) struct Depth {
    pub functions: u32,
    pub repetitions: u32,
}

#[derive(Clone, Copy)]
struct Uses {
    count: u32,
    last: ExprId,
    deepest: Depth,
}

impl Rewrite for Pruner<'_> {
    fn code(&mut self) -> &mut Code {
        self.code
    }

    #[inline(always)]
    fn rewrite(&mut self, id: ExprId) -> ExprId {
        match self.code[id].kind {
            ExprKind::Constant(_) => id,
            ExprKind::Variable(variable) => self.variable(variable, id),
            ExprKind::Operation(_, operands) if operands.is_empty() => id,
            ExprKind::Operation(_, operands) => deep(move || self.operation(id, operands)),
            _ => deep(move || self.compound(id)),
        }
    }
}

impl Pruner<'_> {
    #[inline(never)]
    fn variable(&mut self, variable: VariableId, id: ExprId) -> ExprId {
        if let Some(&argument) = self.arguments.get(variable) {
            return self.substitute(argument, id);
        }
        let depth = self.depth;
        match self.uses.get_mut(variable) {
            Some(uses) => {
                (uses.count, uses.last) = (uses.count + 1, id);
                uses.deepest.functions = uses.deepest.functions.max(depth.functions);
                uses.deepest.repetitions = uses.deepest.repetitions.max(depth.repetitions);
            }
            None => _ = self.uses.insert(variable, Uses { count: 1, last: id, deepest: depth }),
        }
        id
    }

    #[cold]
    fn substitute(&mut self, argument: ExprId, parameter: ExprId) -> ExprId {
        let copy = self.code.moved_to(argument, self.code[parameter].span);
        self.rewrite(copy)
    }

    #[inline(never)]
    fn operation(&mut self, id: ExprId, operands: List<ExprId>) -> ExprId {
        let rewritten = self.rewrite_operands(id, operands);
        match self.code[id].kind {
            ExprKind::Operation(Operator::Call(CallStyle::Plain), _) => self.note_call(id, rewritten),
            ExprKind::Operation(Operator::Member(_, Access::Mutable) | Operator::SetMember(_), _) => {
                self.cells.note(self.code, rewritten);
            }
            ExprKind::Operation(Operator::Export(_), _) => self.keep_in_place(operands),
            _ => {}
        }
        rewritten
    }

    /// Counting a variable twice keeps its definition where the user put it.
    #[cold]
    fn keep_in_place(&mut self, exports: List<ExprId>) {
        for index in 0..exports.len() {
            let member = self.code[exports][index];
            if self.code.as_variable(member).is_some_and(|variable| self.code[variable].role != Role::Part) {
                self.rewrite(member);
            }
        }
    }

    #[inline(never)]
    fn compound(&mut self, id: ExprId) -> ExprId {
        let span = self.code[id].span;
        match self.code[id].kind {
            ExprKind::Block(statements, result) => {
                let result = self.rewrite(result);
                self.block(result, span, |pass, result| {
                    (0..statements.len()).rev().for_each(|index| pass.statement(pass.code[statements][index], result));
                })
            }
            ExprKind::Function(function) => match self.code.as_operation(function.body) {
                Some((Operator::Helper(helper), operands)) if self.code.only_forwards(function, operands) => {
                    let module = self.code.operation(Operator::Module(Source::Unit(helper.unit)), &[], span);
                    self.code.member(module, helper.name, Access::Immutable, span)
                }
                _ => {
                    let body = self.function_body(function.body, Some(0));
                    self.code.add(ExprKind::Function(Function { body, ..function }), span)
                }
            },
            ExprKind::While(..) | ExprKind::For { .. } | ExprKind::Loop(_) => {
                self.deeper(Depth { functions: 0, repetitions: 1 }, |pass| pass.rewrite_children(id))
            }
            ExprKind::If(condition, then, otherwise) => {
                let (condition, then, otherwise) =
                    (self.rewrite(condition), self.rewrite(then), self.rewrite(otherwise));
                let merged = self.code.merged_if(condition, then, otherwise, span);
                self.forget_dropped_test(condition, merged);
                merged
            }
            ExprKind::Switch(value, arms) => {
                let (value, arms) = (self.rewrite(value), self.rewrite_arms(arms));
                self.code.merged_switch(value, arms, span)
            }
            ExprKind::Join(join) => self.join(join),
            _ => self.rewrite_children(id),
        }
    }

    /// If merging has dropped the test `x !== undefined` in favour of a later one, `x` has one use less.
    fn forget_dropped_test(&mut self, test: ExprId, merged: ExprId) {
        let first_tested = match self.code[merged].kind {
            ExprKind::If(condition, ..) => match self.code.as_operation(condition) {
                Some((Operator::Compare(..) | Operator::IsArray | Operator::InstanceOf, &[first, ..])) => first,
                Some((Operator::IsNullish, _)) => condition,
                _ => return,
            },
            ExprKind::Switch(value, _) => value,
            _ => return,
        };
        if let Some((Operator::Compare(..), &[tested, _])) = self.code.as_operation(test)
            && let Some(uses) = self.code.as_variable(tested).and_then(|variable| self.uses.get_mut(variable))
            && first_tested != tested
            && uses.last != tested
        {
            uses.count -= 1;
        }
    }

    pub fn deeper(&mut self, by: Depth, rewrite: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        let outside = self.depth;
        self.depth =
            Depth { functions: outside.functions + by.functions, repetitions: outside.repetitions + by.repetitions };
        let id = rewrite(self);
        self.depth = outside;
        id
    }

    /// The statements that `keep` keeps, from last to first, followed by `result`.
    pub fn block(&mut self, result: ExprId, span: Span, keep: impl FnOnce(&mut Self, Rest)) -> ExprId {
        let start = self.statements.len();
        keep(self, Rest { start, result });
        self.statements[start..].reverse();
        let block = self.code.block(&self.statements[start..], result, span);
        self.statements.truncate(start);
        block
    }

    fn statement(&mut self, statement: Statement, rest: Rest) {
        match statement {
            Statement::Let(variable, value)
                if let Some(&Uses { count: 1, last, .. }) = self.uses.get(variable)
                    && self.contify(variable, value, last).is_some() => {}
            Statement::Let(variable, value) if self.is_needed(variable) => {
                let value = self.rewrite(value);
                self.define(variable, value, rest);
            }
            Statement::Expr(value) | Statement::Let(_, value) => self.keep_effects(value),
            Statement::Recursive(group) => {
                let is_needed = |member: &Statement| match *member {
                    Statement::Let(variable, value) => {
                        self.is_needed(variable) || self.code[value].effect == Effect::Writes
                    }
                    _ => true,
                };
                if self.code[group].iter().any(is_needed) {
                    let group = self.rewrite_statement(statement);
                    self.statements.push(group);
                }
            }
        }
    }

    pub fn use_count(&self, variable: VariableId) -> u32 {
        self.uses.get(variable).map_or(0, |uses| uses.count)
    }

    fn is_needed(&self, variable: VariableId) -> bool {
        self.use_count(variable) > 0 || self.code[variable].role == Role::Pinned
    }

    /// Keeps the effects of a value that is not used.
    fn keep_effects(&mut self, value: ExprId) {
        match self.code[value].kind {
            _ if self.code[value].effect != Effect::Writes => {}
            ExprKind::Operation(operator, operands) if operator.effect() != Effect::Writes => {
                (0..operands.len()).rev().for_each(|index| deep(|| self.keep_effects(self.code[operands][index])));
            }
            _ => {
                let value = self.rewrite(value);
                self.statements.push(Statement::Expr(value));
            }
        }
    }

    /// `let variable = value`, where `value` has been rewritten.
    fn define(&mut self, variable: VariableId, mut value: ExprId, rest: Rest) {
        match self.uses.get(variable).copied() {
            _ if self.code[variable].role == Role::Pinned => {}
            None => return self.statements.push(Statement::Expr(value)),
            Some(uses) if uses.count == 1 && self.may_move(variable, value, uses, rest) => {
                return self.replace(uses.last, value);
            }
            Some(uses) if uses.deepest.functions > self.depth.functions => {}
            Some(uses) => value = self.cells.dissolve(self.code, variable, value, uses.count).unwrap_or(value),
        }
        self.statements.push(Statement::Let(variable, value));
    }

    /// The same for the parameter of a join or a function that is gone, whose name is not worth a line.
    pub fn define_parameter(&mut self, parameter: VariableId, argument: ExprId, rest: Rest) {
        match self.code[parameter].role {
            Role::Mutable => return self.statements.push(Statement::Let(parameter, argument)),
            Role::Named => self.code.variables[parameter].role = Role::Temporary,
            _ => {}
        }
        self.define(parameter, argument, rest);
    }

    /// Whether `value` may, and should, be written at the one use of its variable.
    fn may_move(&mut self, variable: VariableId, value: ExprId, uses: Uses, rest: Rest) -> bool {
        let (role, effect) = (self.code[variable].role, self.code[value].effect);
        let next = match self.statements[rest.start..].last() {
            None => rest.result,
            Some(&(Statement::Expr(next) | Statement::Let(_, next))) => next,
            Some(Statement::Recursive(_)) => return false,
        };
        let is_invented = self.code[variable].span.is_none();
        let is_condition = matches!(self.code[next].kind, ExprKind::If(condition, ..) if condition == uses.last);
        let name_tells_nothing = match role {
            _ if uses.deepest.repetitions > self.depth.repetitions => return false,
            Role::Part | Role::Temporary if effect == Effect::None => return true,
            Role::Named if is_constant_data(self.code, value) => return !self.code[variable].is_module(),
            Role::Temporary => true,
            _ if is_invented && (role == Role::Part || is_condition) => true,
            _ => next == rest.result && self.is_only_operand(next, uses.last),
        };
        name_tells_nothing && is_evaluated_first(self.code, next, uses.last, effect)
    }

    /// Whether `whole` is `part`, or just passes it on, in which case a name for `part` tells nothing.
    fn is_only_operand(&self, whole: ExprId, part: ExprId) -> bool {
        match self.code.as_operation(whole) {
            Some((Operator::Array(_) | Operator::Object(..), _)) => false,
            Some((Operator::Call(_), &[callee, only])) => only == part && self.code[callee].effect == Effect::None,
            Some((_, &[only])) => only == part,
            _ => whole == part,
        }
    }

    /// Makes the node `target` a copy of `value`, and keeps track of what was noted about `value`.
    pub fn replace(&mut self, target: ExprId, value: ExprId) {
        self.code.exprs[target] = self.code[value];
        if let Some(uses) = self.code.as_variable(target).and_then(|variable| self.uses.get_mut(variable)) {
            uses.last = target;
        }
        self.cells.moved(self.code, value, target);
        self.note_call(value, target);
    }
}

/// What follows a statement in its block: the statements from `start` on, and the result.
#[derive(Clone, Copy)]
pub(super) struct Rest {
    start: usize,
    result: ExprId,
}
