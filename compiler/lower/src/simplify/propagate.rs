//! The forward pass: carries what is known about each variable to its uses.
//!
//! In `let n = 2; let m = n; m + 1`, both variables stand for `2`, so the whole is `3`.

use super::size::is_short;
use crate::Imports;
use crate::ir::*;
use crate::tail_calls::with_loops;
use la_arena::ArenaMap;
use minires_diagnostics::Span;
use minires_syntax::deep;

pub(super) fn propagate(code: &mut Code, body: ExprId, imports: &dyn Imports) -> ExprId {
    let known = ArenaMap::with_capacity(code.variables.len());
    Propagator { code, imports, known, statements: Vec::new(), inlining: Vec::new() }.rewrite(body)
}

pub(super) struct Propagator<'a> {
    pub code: &'a mut Code,
    pub imports: &'a dyn Imports,
    known: ArenaMap<VariableId, Known>,
    /// The statements of all the blocks that are being rewritten, the innermost last.
    statements: Vec<Statement>,
    /// The bodies that are being copied to a call. While there is one, each variable that is bound is a new one.
    pub inlining: Vec<ExprId>,
}

#[derive(Clone, Copy)]
enum Known {
    /// The variable is gone, and each use becomes this.
    Replacement(ExprId),
    /// The variable stays, and holds this.
    Definition(ExprId),
}

impl Rewrite for Propagator<'_> {
    fn code(&mut self) -> &mut Code {
        self.code
    }

    #[inline(always)]
    fn rewrite(&mut self, id: ExprId) -> ExprId {
        match self.code[id].kind {
            ExprKind::Constant(_) => id,
            ExprKind::Variable(variable) => match self.known.get(variable) {
                Some(&Known::Replacement(replacement)) => self.code.moved_to(replacement, self.code[id].span),
                _ => id,
            },
            ExprKind::Operation(_, operands) if operands.is_empty() => id,
            ExprKind::Operation(_, operands) => deep(move || self.operation(id, operands)),
            _ => deep(move || self.compound(id)),
        }
    }
}

impl Propagator<'_> {
    #[inline(never)]
    fn operation(&mut self, original: ExprId, operands: List<ExprId>) -> ExprId {
        let id = self.rewrite_operands(original, operands);
        match self.code[id].kind {
            ExprKind::Operation(Operator::Call(CallStyle::Plain), _) => self.call(id, original),
            _ => self.fold(id).unwrap_or(id),
        }
    }

    #[inline(never)]
    fn compound(&mut self, id: ExprId) -> ExprId {
        let span = self.code[id].span;
        match self.code[id].kind {
            ExprKind::Block(..) => self.in_block(span, |pass| pass.flattened(id)),
            ExprKind::Function(function) => self.function(function, span),
            ExprKind::If(condition, then, otherwise) => {
                let condition = self.rewrite(condition);
                match self.code.as_constant(condition) {
                    Some(Constant::Bool(holds)) => self.rewrite(if holds { then } else { otherwise }),
                    _ => {
                        let kind = ExprKind::If(condition, self.rewrite(then), self.rewrite(otherwise));
                        self.code.add(kind, span)
                    }
                }
            }
            ExprKind::Logical(connective, left, right) => {
                let left = self.rewrite(left);
                match self.code.as_constant(left) {
                    Some(Constant::Bool(value)) if value == (connective == Connective::Or) => left,
                    Some(Constant::Bool(_)) => self.rewrite(right),
                    _ => {
                        let kind = ExprKind::Logical(connective, left, self.rewrite(right));
                        self.code.add(kind, span)
                    }
                }
            }
            ExprKind::Switch(value, arms) => {
                let value = self.rewrite(value);
                match self.chosen_arm(value, arms) {
                    Some(body) => self.rewrite(body),
                    None => {
                        let kind = ExprKind::Switch(value, self.rewrite_arms(arms));
                        self.code.add(kind, span)
                    }
                }
            }
            _ => self.rewrite_children(id),
        }
    }

    /// The statements that `build` adds, followed by what it gives.
    pub fn in_block(&mut self, span: Span, build: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        let start = self.statements.len();
        let result = build(self);
        let block = self.code.block(&self.statements[start..], result, span);
        self.statements.truncate(start);
        block
    }

    /// Rewrites `id`, adds its statements to the current block, and gives the rest.
    pub fn flattened(&mut self, mut id: ExprId) -> ExprId {
        while let ExprKind::Block(statements, result) = self.code[id].kind {
            for index in 0..statements.len() {
                deep(|| self.statement(self.code[statements][index]));
            }
            id = result;
        }
        let result = self.rewrite(id);
        self.unpacked(result)
    }

    /// Adds the statements of `id`, which has been rewritten, to the current block, and gives the rest.
    #[inline]
    pub fn unpacked(&mut self, id: ExprId) -> ExprId {
        let ExprKind::Block(statements, result) = self.code[id].kind else { return id };
        self.statements.extend_from_slice(&self.code[statements]);
        result
    }

    fn statement(&mut self, statement: Statement) {
        match statement {
            Statement::Expr(value) => {
                let value = self.flattened(value);
                if self.code[value].effect == Effect::Writes {
                    self.statements.push(Statement::Expr(value));
                }
            }
            Statement::Let(variable, value) => {
                let value = self.flattened(value);
                self.bind(variable, value, self.code[variable].role);
            }
            Statement::Recursive(group) => {
                let group = self.recursive_group(group);
                match with_loops(self.code, group) {
                    Statement::Let(variable, value) => self.bind(variable, value, self.code[variable].role),
                    recursive => self.statements.push(recursive),
                }
            }
        }
    }

    /// The small functions go first, so that the others can inline them. That may make a call of
    /// a sibling into a call of the function itself, and so into a loop.
    fn recursive_group(&mut self, group: List<Statement>) -> List<Statement> {
        let mut members = self.code[group].to_vec();
        let (small, others): (Vec<_>, Vec<_>) = (0..members.len())
            .partition(|&index| matches!(members[index], Statement::Let(_, value) if self.is_small_function(value)));
        for index in small {
            members[index] = self.rewrite_statement(members[index]);
            if let Statement::Let(variable, value) = members[index]
                && self.is_small_function(value)
                && self.code[variable].role != Role::Pinned
                && !self.code.mentions(value, variable)
            {
                self.known.insert(variable, Known::Definition(value));
            }
        }
        others.into_iter().for_each(|index| members[index] = self.rewrite_statement(members[index]));
        self.code.list(&members)
    }

    /// A constant argument is worth writing out, where it may fold.
    pub fn bind_argument(&mut self, parameter: VariableId, argument: ExprId) {
        match self.code.as_constant(argument) {
            Some(constant) if is_short(self.code, constant) => {
                self.known.insert(parameter, Known::Replacement(argument));
            }
            _ => self.bind(parameter, argument, Role::Temporary),
        }
    }

    /// `let variable = value`, where `value` has been rewritten.
    fn bind(&mut self, variable: VariableId, value: ExprId, role: Role) {
        if role == Role::Pinned && self.inlining.is_empty() {
            return self.statements.push(Statement::Let(variable, value));
        }
        if self.is_cheap(value) {
            self.known.insert(variable, Known::Replacement(value));
            return;
        }
        // The variable holds the nullable value itself, which a `switch` can test without making an option.
        if let Some((operator @ Operator::ToOption(_), &[nullable])) = self.code.as_operation(value) {
            if self.is_cheap(nullable) {
                self.known.insert(variable, Known::Replacement(value));
                return;
            }
            let (holder, span) =
                (self.code.variables.alloc(Variable { role, ..self.code[variable] }), self.code[value].span);
            self.statements.push(Statement::Let(holder, nullable));
            let held = self.code.read(holder, span);
            self.known.insert(variable, Known::Replacement(self.code.operation(operator, &[held], span)));
            return;
        }
        let variable = self.rebound(variable);
        self.code.variables[variable].role = role;
        self.known.insert(variable, Known::Definition(value));
        self.statements.push(Statement::Let(variable, value));
    }

    /// The variable to bind in place of `variable`: itself, except in a copy.
    fn rebound(&mut self, variable: VariableId) -> VariableId {
        if self.inlining.is_empty() {
            return variable;
        }
        let copy = self.code.variables.alloc(self.code[variable]);
        self.known.insert(variable, Known::Replacement(self.code.read(copy, Span::default())));
        copy
    }

    fn function(&mut self, function: Function, span: Span) -> ExprId {
        let is_copy = !self.inlining.is_empty();
        let parameters = if is_copy { self.map_list(function.parameters, Self::rebound) } else { function.parameters };
        let this = function.this.map(|this| self.rebound(this));
        let function = Function { parameters, this, body: self.rewrite(function.body), ..function };
        self.forwarded_to(function).unwrap_or_else(|| self.code.add(ExprKind::Function(function), span))
    }

    /// Whether `value` is the same wherever it is written, and as easy to read as a variable.
    pub fn is_cheap(&self, value: ExprId) -> bool {
        match self.code[value].kind {
            ExprKind::Constant(constant) => !constant.is_worth_naming(),
            ExprKind::Variable(variable) => self.code[variable].role != Role::Mutable,
            ExprKind::Operation(Operator::Module(Source::Unit(_)), _) => true,
            _ => self.code.as_import(value).is_some(),
        }
    }

    /// What `value` holds if it is a variable with a known definition, and otherwise `value` itself.
    #[inline]
    pub fn definition(&self, value: ExprId) -> ExprId {
        match self.code.as_variable(value).and_then(|variable| self.known.get(variable)) {
            Some(&Known::Definition(definition)) => definition,
            _ => value,
        }
    }

    fn chosen_arm(&self, value: ExprId, arms: List<Arm>) -> Option<ExprId> {
        let value = self.code.as_constant(self.definition(value))?;
        let lists_it =
            |arm: &&Arm| self.code[arm.constants].iter().any(|&constant| self.code.are_equal(constant, value));
        self.code[arms].iter().find(|arm| arm.constants.is_empty() || lists_it(arm)).map(|arm| arm.body)
    }
}
