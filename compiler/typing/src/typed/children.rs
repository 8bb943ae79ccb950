//! The direct children of each kind of node, for passes that treat most kinds alike.

use super::{Case, ExprId, ExprKind, PatternId, PatternKind, Statement};
use smallvec::SmallVec;

impl PatternKind {
    pub(crate) fn children(&self) -> SmallVec<[PatternId; 4]> {
        let mut children = SmallVec::new();
        self.for_each_child(|child| children.push(child));
        children
    }

    pub fn for_each_child(&self, mut visit: impl FnMut(PatternId)) {
        match self {
            PatternKind::Any | PatternKind::Variable(_) | PatternKind::Literal(_) | PatternKind::CharRange(..) => {}
            PatternKind::Alias(inner, _) => visit(*inner),
            PatternKind::Or(items) | PatternKind::Array(items) => items.iter().copied().for_each(visit),
            PatternKind::Tuple(items) | PatternKind::Construct(_, items) => items.iter().copied().for_each(visit),
            PatternKind::Tag(_, payload) => payload.iter().copied().for_each(visit),
            PatternKind::Record(_, fields) => fields.iter().for_each(|&(_, field)| visit(field)),
            PatternKind::Dict(entries) => entries.iter().for_each(|&(_, entry)| visit(entry)),
        }
    }
}

impl Statement {
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        match self {
            Statement::Expr(expr) => visit(*expr),
            Statement::Let(binding) => visit(binding.value),
            Statement::LetRec(bindings) => bindings.iter().for_each(|&(_, value)| visit(value)),
            Statement::RecursiveModules(modules) => modules.iter().for_each(|module| visit(module.body)),
            Statement::Raw(..) => {}
        }
    }
}

impl Case {
    fn children(&self) -> impl Iterator<Item = ExprId> {
        self.guard.into_iter().chain([self.body])
    }
}

impl ExprKind {
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        use ExprKind::*;
        match self {
            Literal(_) | Variable(_) | Place(_) | External(_) | Raw(_) | Regex(_) | Debugger | Todo(_) => {}
            AwaitModule(_) | NewIdentity { .. } | Identity(_) | Error => {}
            Field(only, _) | Property(only, _) | Assert(only) | Await(only) | Functor(_, only) | Coerce(only, _) => {
                visit(*only)
            }
            SetField(first, _, second) | SetProperty(first, _, second) | While(first, second) => {
                [*first, *second].into_iter().for_each(visit);
            }
            Construct(_, items) | Tuple(items) => items.iter().copied().for_each(visit),
            Array(items) => items.iter().copied().for_each(visit),
            Tag(_, payload) => payload.iter().copied().for_each(visit),
            List(items, rest) => items.iter().chain(rest).copied().for_each(visit),
            Template { tag, holes, .. } => tag.iter().chain(holes).copied().for_each(visit),
            Dict(entries) => entries.iter().for_each(|&(_, value)| visit(value)),
            Object(properties) => properties.iter().for_each(|&(_, value)| visit(value)),
            Record { base, fields, .. } => {
                base.iter().chain(fields.iter().map(|(_, value)| value)).copied().for_each(visit)
            }
            Function(function) => {
                let defaults = function.parameters.iter().filter_map(|parameter| Some(parameter.default?.0));
                defaults.chain([function.body]).for_each(visit);
            }
            Call { callee, arguments, .. } => {
                [callee].into_iter().chain(arguments.iter().flatten()).copied().for_each(visit)
            }
            ApplyFunctor(functor, argument) => [functor].into_iter().chain(argument).copied().for_each(visit),
            If(condition, then, otherwise) => [condition, then].into_iter().chain(otherwise).copied().for_each(visit),
            For { start, end, body, .. } => [*start, *end, *body].into_iter().for_each(visit),
            Switch(switch) => {
                visit(switch.scrutinee);
                switch.cases.iter().chain(&switch.handlers).flat_map(Case::children).for_each(visit);
            }
            Try(body, handlers) => [*body].into_iter().chain(handlers.iter().flat_map(Case::children)).for_each(visit),
            Block(statements, result) => {
                statements.iter().for_each(|statement| statement.for_each_child(&mut visit));
                visit(*result);
            }
            Structure(structure) => {
                structure.statements.iter().for_each(|statement| statement.for_each_child(&mut visit))
            }
        }
    }
}
