//! The storage of a program's nodes, and the functions that build them.

use super::list::Pool;
use super::*;
use la_arena::Arena;
use std::ops::Index;

#[derive(Debug, Default)]
pub struct Code {
    pub exprs: Arena<Expr>,
    pub variables: Arena<Variable>,
    /// Of strings, templates and raw code.
    pub texts: Arena<Text>,
    operands: Pool<ExprId>,
    statements: Pool<Statement>,
    parameters: Pool<VariableId>,
    arms: Pool<Arm>,
    constants: Pool<Constant>,
    names: Pool<Name>,
    template_texts: Pool<TextId>,
    labels: u32,
}

/// What a [`List`] can hold.
pub trait Item: Copy {
    fn pool(code: &Code) -> &Pool<Self>;
    fn pool_mut(code: &mut Code) -> &mut Pool<Self>;
}

macro_rules! items {
    ($($item:ty => $pool:ident),*) => {$(
        impl Item for $item {
            #[inline]
            fn pool(code: &Code) -> &Pool<$item> {
                &code.$pool
            }

            #[inline]
            fn pool_mut(code: &mut Code) -> &mut Pool<$item> {
                &mut code.$pool
            }
        }
    )*};
}

items!(ExprId => operands, Statement => statements, VariableId => parameters, Arm => arms, Constant => constants, Name => names, TextId => template_texts);

impl<T: Item> Index<List<T>> for Code {
    type Output = [T];

    fn index(&self, list: List<T>) -> &[T] {
        T::pool(self).get(list)
    }
}

impl Index<ExprId> for Code {
    type Output = Expr;

    #[inline]
    fn index(&self, id: ExprId) -> &Expr {
        &self.exprs[id]
    }
}

impl Index<VariableId> for Code {
    type Output = Variable;

    #[inline]
    fn index(&self, id: VariableId) -> &Variable {
        &self.variables[id]
    }
}

impl Role {
    fn effect_of_reading(self) -> Effect {
        if self == Role::Mutable { Effect::Reads } else { Effect::None }
    }
}

impl Code {
    /// With room for what a typed tree of this size usually needs.
    pub(crate) fn for_tree(exprs: usize, variables: usize) -> Code {
        Code {
            exprs: Arena::with_capacity(4 * exprs),
            variables: Arena::with_capacity(2 * variables),
            texts: Arena::with_capacity(exprs / 8),
            operands: Pool::with_capacity(3 * exprs),
            statements: Pool::with_capacity(3 * variables),
            parameters: Pool::with_capacity(variables),
            names: Pool::with_capacity(exprs / 4),
            ..Code::default()
        }
    }

    #[inline]
    pub fn as_constant(&self, id: ExprId) -> Option<Constant> {
        match self[id].kind {
            ExprKind::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    #[inline]
    pub fn as_variable(&self, id: ExprId) -> Option<VariableId> {
        match self[id].kind {
            ExprKind::Variable(variable) => Some(variable),
            _ => None,
        }
    }

    #[inline]
    pub fn as_operation(&self, id: ExprId) -> Option<(Operator, &[ExprId])> {
        match self[id].kind {
            ExprKind::Operation(operator, operands) => Some((operator, &self[operands])),
            _ => None,
        }
    }

    /// The unit, if `id` is one of its members.
    pub(crate) fn as_import(&self, id: ExprId) -> Option<Name> {
        let (Operator::Member(_, Access::Immutable), &[module]) = self.as_operation(id)? else { return None };
        match self.as_operation(module)? {
            (Operator::Module(Source::Unit(unit)), _) => Some(unit),
            _ => None,
        }
    }

    /// Whether `arguments` are just the parameters of `function`, which does nothing else for its body.
    pub(crate) fn only_forwards(&self, function: Function, arguments: &[ExprId]) -> bool {
        let parameters = self[function.parameters].iter().map(|&parameter| Some(parameter));
        function.is_plain() && arguments.iter().map(|&argument| self.as_variable(argument)).eq(parameters)
    }

    /// A copy of the outermost node of `id`, for another place in the source.
    pub(crate) fn moved_to(&mut self, id: ExprId, span: Span) -> ExprId {
        self.exprs.alloc(Expr { span, ..self[id] })
    }

    #[inline]
    pub(crate) fn list<T: Item>(&mut self, items: &[T]) -> List<T> {
        T::pool_mut(self).add(items)
    }

    /// Adds an expression, with the effect that follows from its parts. Callers know its kind, so little is left of this once inlined.
    #[inline(always)]
    pub(crate) fn add(&mut self, kind: ExprKind, span: Span) -> ExprId {
        let effect = self.effect_of(kind);
        self.exprs.alloc(Expr { kind, span, effect })
    }

    #[inline(always)]
    fn effect_of(&self, kind: ExprKind) -> Effect {
        let mut effect = match kind {
            ExprKind::Constant(_) | ExprKind::Function(_) => return Effect::None,
            ExprKind::Variable(variable) => return self[variable].role.effect_of_reading(),
            ExprKind::While(..) | ExprKind::Jump(..) | ExprKind::Continue => return Effect::Writes,
            ExprKind::Operation(operator, _) => operator.effect(),
            _ => Effect::None,
        };
        if effect != Effect::Writes {
            self.for_each_child(kind, &mut |child| effect = effect.max(self[child].effect));
        }
        effect
    }

    #[inline]
    pub(crate) fn constant(&mut self, constant: Constant, span: Span) -> ExprId {
        self.exprs.alloc(Expr { kind: ExprKind::Constant(constant), span, effect: Effect::None })
    }

    #[inline]
    pub(crate) fn read(&mut self, variable: VariableId, span: Span) -> ExprId {
        let effect = self[variable].role.effect_of_reading();
        self.exprs.alloc(Expr { kind: ExprKind::Variable(variable), span, effect })
    }

    #[inline]
    pub(crate) fn operation(&mut self, operator: Operator, operands: &[ExprId], span: Span) -> ExprId {
        let operands = self.list(operands);
        self.add(ExprKind::Operation(operator, operands), span)
    }

    /// An object literal.
    pub(crate) fn object(&mut self, keys: &[Name], values: &[ExprId], mutability: Mutability, span: Span) -> ExprId {
        let keys = self.list(keys);
        self.operation(Operator::Object(keys, mutability), values, span)
    }

    pub(crate) fn member(&mut self, object: ExprId, key: Name, access: Access, span: Span) -> ExprId {
        self.operation(Operator::Member(key, access), &[object], span)
    }

    /// `value === constant`, or another comparison.
    pub(crate) fn compare_with(&mut self, value: ExprId, operator: Operator, constant: Constant) -> ExprId {
        let span = self[value].span;
        let constant = self.constant(constant, span);
        self.operation(operator, &[value, constant], span)
    }

    /// Whether `value` is one of the values that mean `None`.
    pub(crate) fn is_absent(&mut self, value: ExprId, absence: Absence) -> ExprId {
        match absence {
            Absence::Null => self.compare_with(value, Operator::EQUAL, Constant::Null),
            Absence::Undefined => self.compare_with(value, Operator::EQUAL, Constant::Undefined),
            Absence::NullOrUndefined => self.operation(Operator::IsNullish, &[value], self[value].span),
        }
    }

    #[inline]
    pub(crate) fn block(&mut self, statements: &[Statement], result: ExprId, span: Span) -> ExprId {
        if statements.is_empty() { result } else { self.nonempty_block(statements, result, span) }
    }

    fn nonempty_block(&mut self, statements: &[Statement], result: ExprId, span: Span) -> ExprId {
        let statements = self.list(statements);
        self.add(ExprKind::Block(statements, result), span)
    }

    /// Evaluates `value` and gives `()`.
    pub(crate) fn ignore(&mut self, value: ExprId) -> ExprId {
        let span = self[value].span;
        let unit = self.constant(Constant::Unit, span);
        self.block(&[Statement::Expr(value)], unit, span)
    }

    pub(crate) fn jump(&mut self, label: Label, arguments: &[ExprId], span: Span) -> ExprId {
        let arguments = self.list(arguments);
        self.add(ExprKind::Jump(label, arguments), span)
    }

    pub(crate) fn join(&mut self, label: Label, parameters: &[VariableId], body: ExprId, handler: ExprId) -> ExprId {
        let parameters = self.list(parameters);
        self.add(ExprKind::Join(Join { label, parameters, body, handler }), self[body].span)
    }

    /// A function with nothing special about it.
    pub(crate) fn plain_function(&mut self, parameters: &[VariableId], body: ExprId) -> Function {
        Function {
            parameters: self.list(parameters),
            body,
            this: None,
            directive: None,
            is_async: false,
            takes_unit: false,
            returns_unit: false,
            inline: Inline::Unspecified,
        }
    }

    /// A variable that the user did not write.
    pub(crate) fn new_variable(&mut self, name: Name, role: Role) -> VariableId {
        self.variables.alloc(Variable { name, role, span: None })
    }

    pub(crate) fn new_label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }
}
