//! Walking and rebuilding expressions, for passes that care about only a few kinds of node.

use super::code::Item;
use super::*;
use smallvec::SmallVec;

impl Code {
    /// Visits the expressions directly inside `kind`, in the order of the source.
    #[inline(always)]
    pub fn for_each_child(&self, kind: ExprKind, visit: &mut impl FnMut(ExprId)) {
        match kind {
            ExprKind::Constant(_) | ExprKind::Variable(_) | ExprKind::Continue => {}
            ExprKind::Operation(_, operands) | ExprKind::Jump(_, operands) => {
                self[operands].iter().copied().for_each(visit);
            }
            ExprKind::Function(Function { body, .. }) | ExprKind::Loop(body) => visit(body),
            ExprKind::Block(statements, result) => {
                self.for_each_value(statements, visit);
                visit(result);
            }
            ExprKind::If(first, second, third) | ExprKind::For { start: first, end: second, body: third, .. } => {
                visit(first);
                visit(second);
                visit(third);
            }
            ExprKind::Logical(_, first, second)
            | ExprKind::While(first, second)
            | ExprKind::Try { body: first, handler: second, .. }
            | ExprKind::Join(Join { body: first, handler: second, .. }) => {
                visit(first);
                visit(second);
            }
            ExprKind::Switch(value, arms) => {
                visit(value);
                self[arms].iter().for_each(|arm| visit(arm.body));
            }
        }
    }

    fn with_operands(&mut self, operation: ExprId, operands: List<ExprId>) -> ExprId {
        let Expr { kind: ExprKind::Operation(operator, _), span, .. } = self[operation] else { return operation };
        self.add(ExprKind::Operation(operator, operands), span)
    }

    /// Whether `id`, or any expression inside it, is `wanted`.
    pub fn contains(&self, id: ExprId, wanted: &impl Fn(ExprKind) -> bool) -> bool {
        let mut pending = SmallVec::<[ExprId; 32]>::from_slice(&[id]);
        while let Some(id) = pending.pop() {
            if wanted(self[id].kind) {
                return true;
            }
            self.for_each_child(self[id].kind, &mut |child| pending.push(child));
        }
        false
    }

    pub(crate) fn mentions(&self, id: ExprId, variable: VariableId) -> bool {
        self.contains(id, &|kind| matches!(kind, ExprKind::Variable(used) if used == variable))
    }

    /// The joins that lie directly in each other, from `outermost` inwards, and the body of the last.
    pub fn nested_joins(&self, outermost: Join) -> (SmallVec<[Join; 4]>, ExprId) {
        let (mut joins, mut body) = (SmallVec::from_slice(&[outermost]), outermost.body);
        while let ExprKind::Join(inner) = self[body].kind {
            joins.push(inner);
            body = inner.body;
        }
        (joins, body)
    }

    /// Visits the expression of each statement.
    pub fn for_each_value(&self, statements: List<Statement>, visit: &mut impl FnMut(ExprId)) {
        for &statement in &self[statements] {
            match statement {
                Statement::Expr(value) | Statement::Let(_, value) => visit(value),
                Statement::Recursive(group) => self.for_each_value(group, visit),
            }
        }
    }
}

/// A pass that maps expressions to expressions. Whatever it does not change is shared, not copied.
pub(crate) trait Rewrite {
    fn code(&mut self) -> &mut Code;

    fn rewrite(&mut self, id: ExprId) -> ExprId;

    /// Rewrites the `operands` of the operation `id`.
    #[inline(always)]
    fn rewrite_operands(&mut self, id: ExprId, operands: List<ExprId>) -> ExprId {
        let rewritten = self.map_list(
            operands,
            #[inline(always)]
            |pass, operand| pass.rewrite(operand),
        );
        if rewritten == operands { id } else { self.code().with_operands(id, rewritten) }
    }

    /// Rewrites each expression directly inside `id`.
    #[inline(never)]
    fn rewrite_children(&mut self, id: ExprId) -> ExprId {
        let Expr { kind, span, .. } = self.code()[id];
        let kind = match kind {
            ExprKind::Constant(_) | ExprKind::Variable(_) | ExprKind::Continue => return id,
            ExprKind::Operation(_, operands) => return self.rewrite_operands(id, operands),
            ExprKind::Jump(label, arguments) => ExprKind::Jump(label, self.map_list(arguments, Self::rewrite)),
            ExprKind::Function(function) => {
                ExprKind::Function(Function { body: self.rewrite(function.body), ..function })
            }
            ExprKind::Block(statements, result) => {
                ExprKind::Block(self.map_list(statements, Self::rewrite_statement), self.rewrite(result))
            }
            ExprKind::If(condition, then, otherwise) => {
                ExprKind::If(self.rewrite(condition), self.rewrite(then), self.rewrite(otherwise))
            }
            ExprKind::Logical(connective, left, right) => {
                ExprKind::Logical(connective, self.rewrite(left), self.rewrite(right))
            }
            ExprKind::Switch(value, arms) => ExprKind::Switch(self.rewrite(value), self.rewrite_arms(arms)),
            ExprKind::Try { body, thrown, handler } => {
                ExprKind::Try { body: self.rewrite(body), thrown, handler: self.rewrite(handler) }
            }
            ExprKind::While(condition, body) => ExprKind::While(self.rewrite(condition), self.rewrite(body)),
            ExprKind::For { index, start, end, upwards, body } => {
                let (start, end) = (self.rewrite(start), self.rewrite(end));
                ExprKind::For { index, start, end, upwards, body: self.rewrite(body) }
            }
            ExprKind::Join(join) => {
                ExprKind::Join(Join { body: self.rewrite(join.body), handler: self.rewrite(join.handler), ..join })
            }
            ExprKind::Loop(body) => ExprKind::Loop(self.rewrite(body)),
        };
        self.code().add(kind, span)
    }

    /// Rewrites the expressions directly inside `id` that are in tail position. The body of a `try` is not.
    fn rewrite_tails(&mut self, id: ExprId) -> ExprId {
        let Expr { kind, span, .. } = self.code()[id];
        let kind = match kind {
            ExprKind::Block(statements, result) => ExprKind::Block(statements, self.rewrite(result)),
            ExprKind::If(condition, then, otherwise) => {
                ExprKind::If(condition, self.rewrite(then), self.rewrite(otherwise))
            }
            ExprKind::Switch(value, arms) => ExprKind::Switch(value, self.rewrite_arms(arms)),
            ExprKind::Try { body, thrown, handler } => ExprKind::Try { body, thrown, handler: self.rewrite(handler) },
            ExprKind::Join(_) => return self.rewrite_children(id),
            _ => return id,
        };
        self.code().add(kind, span)
    }

    fn rewrite_statement(&mut self, statement: Statement) -> Statement {
        match statement {
            Statement::Expr(value) => Statement::Expr(self.rewrite(value)),
            Statement::Let(variable, value) => Statement::Let(variable, self.rewrite(value)),
            Statement::Recursive(group) => Statement::Recursive(self.map_list(group, Self::rewrite_statement)),
        }
    }

    fn rewrite_arms(&mut self, arms: List<Arm>) -> List<Arm> {
        self.map_list(arms, |pass, arm| Arm { body: pass.rewrite(arm.body), ..arm })
    }

    /// Gives `list` itself if no item changes.
    #[inline(always)]
    fn map_list<T: Item + PartialEq>(&mut self, list: List<T>, mut map: impl FnMut(&mut Self, T) -> T) -> List<T> {
        let mut mapped = list;
        for index in 0..list.len() {
            let old = *T::pool_mut(self.code()).item(list, index);
            let new = map(self, old);
            if new != old {
                let pool = T::pool_mut(self.code());
                if mapped == list {
                    mapped = pool.duplicate(list);
                }
                *pool.item(mapped, index) = new;
            }
        }
        mapped
    }
}

impl Code {
    /// Visits the expressions directly inside `kind` that [`Rewrite::rewrite_tails`] rewrites.
    #[inline]
    pub fn for_each_tail(&self, kind: ExprKind, visit: &mut impl FnMut(ExprId)) {
        match kind {
            ExprKind::Block(_, tail) | ExprKind::Try { handler: tail, .. } => visit(tail),
            ExprKind::If(_, first, second) | ExprKind::Join(Join { body: first, handler: second, .. }) => {
                visit(first);
                visit(second);
            }
            ExprKind::Switch(_, arms) => self[arms].iter().for_each(|arm| visit(arm.body)),
            _ => {}
        }
    }
}
