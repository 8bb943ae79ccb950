//! Recursive values and recursive modules.
//!
//! Functions may simply refer to each other. Data that refers to itself is built in two steps:
//! `let rec ring = {next: ring}` becomes `let ring = {}; Object.assign(ring, {next: ring})`.
//! Modules are built likewise, from placeholders that throw if they are used too early.

use super::{Operands, Translator};
use crate::helper;
use crate::identifier::identifier;
use crate::ir::*;
use crate::tail_calls::with_loops;
use minires_diagnostics::Span;
use minires_syntax::name;
use minires_typing::typed::{self, Placeholder, RecursiveModule};
use rustc_hash::FxHashSet;

impl Translator<'_> {
    pub(super) fn recursive_values(
        &mut self,
        bindings: &[(typed::VariableId, typed::ExprId)],
        block: &mut Vec<Statement>,
    ) {
        let variables: Vec<_> = bindings.iter().map(|&(source, _)| self.declare(source)).collect();
        let values = self.exprs(bindings.iter().map(|&(_, value)| value));
        let mut undefined: FxHashSet<_> = variables.iter().copied().collect();

        // Functions come first, then other values that need no part of the group yet, then the rest.
        let mut definitions: Vec<_> = variables.into_iter().zip(values).collect();
        definitions.sort_by_cached_key(|&(_, value)| {
            (!matches!(self.code[value].kind, ExprKind::Function(_)), !self.needed_now(value, &undefined).is_empty())
        });

        let mut needed_early = FxHashSet::default();
        let mut group = Vec::new();
        for (variable, value) in definitions {
            needed_early.extend(self.needed_now(value, &undefined));
            undefined.remove(&variable);
            if needed_early.contains(&variable) {
                block.push(Statement::Let(variable, self.empty_like(value)));
                group.push(Statement::Expr(self.fill(variable, value)));
            } else {
                group.push(Statement::Let(variable, value));
            }
        }
        let group = self.code.list(&group);
        block.push(if self.context.optimize { Statement::Recursive(group) } else { with_loops(&mut self.code, group) });
    }

    /// Those of `variables` that `value` reads outside any function.
    fn needed_now(&self, value: ExprId, variables: &FxHashSet<VariableId>) -> Vec<VariableId> {
        let (mut needed, mut pending) = (Vec::new(), vec![value]);
        while let Some(id) = pending.pop() {
            match self.code[id].kind {
                ExprKind::Function(_) => {}
                ExprKind::Variable(variable) => needed.extend(variables.get(&variable)),
                kind => self.code.for_each_child(kind, &mut |child| pending.push(child)),
            }
        }
        needed
    }

    fn empty_like(&mut self, mut value: ExprId) -> ExprId {
        while let ExprKind::Block(_, result) = self.code[value].kind {
            value = result;
        }
        let operator = match self.code.as_operation(value) {
            Some((Operator::Array(_), _)) => Operator::Array(Mutability::Mutable),
            _ => Operator::Object(List::EMPTY, Mutability::Mutable),
        };
        self.code.operation(operator, &[], self.code[value].span)
    }

    fn fill(&mut self, variable: VariableId, value: ExprId) -> ExprId {
        let span = self.code[value].span;
        let operands = [self.builtin(name!("Object"), span), self.code.read(variable, span), value];
        self.call_method(name!("assign"), &operands, span)
    }

    pub(super) fn recursive_modules(&mut self, modules: &[RecursiveModule], block: &mut Vec<Statement>) {
        let variables: Vec<_> = modules.iter().map(|module| self.declare(module.variable)).collect();
        let are_structures =
            modules.iter().all(|module| self.as_structure(&self.tree.exprs[module.body].kind).is_some());
        for (module, &variable) in modules.iter().zip(&variables) {
            let stand_in = match &module.placeholder {
                None => continue,
                // A module of types alone needs no filling in. Its value is the official compiler's.
                Some(empty) if is_empty(empty) && are_structures => {
                    self.code.object(&[], &[], Mutability::Immutable, module.span)
                }
                Some(empty) if is_empty(empty) => self.code.constant(Constant::Undefined, module.span),
                Some(placeholder) => {
                    let arguments =
                        [self.location(self.tree.exprs[module.body].span), self.shape(placeholder, module.span)];
                    self.call_helper(helper!("Primitive_module", "init", Reads), &arguments, module.span)
                }
            };
            block.push(Statement::Let(variable, stand_in));
        }
        for (module, &variable) in modules.iter().zip(&variables) {
            let (body, span) = (self.expr(module.body), module.span);
            block.push(match &module.placeholder {
                None => Statement::Let(variable, body),
                Some(empty) if is_empty(empty) => Statement::Expr(body),
                Some(placeholder) => {
                    let arguments = [self.shape(placeholder, span), self.code.read(variable, span), body];
                    Statement::Expr(self.call_helper(helper!("Primitive_module", "update", Writes), &arguments, span))
                }
            });
        }
    }

    /// A placeholder as the run-time library describes it.
    fn shape(&mut self, placeholder: &Placeholder, span: Span) -> ExprId {
        let Placeholder::Module(members) = placeholder else {
            return self.code.constant(Constant::Tag(name!("Function")), span);
        };
        let pair = |(name, member): &(_, Placeholder)| {
            let pair = [self.shape(member, span), self.code.constant(Constant::Tag(identifier(*name)), span)];
            self.code.operation(Operator::Array(Mutability::Immutable), &pair, span)
        };
        let members: Operands = members.iter().map(pair).collect();
        let members = self.code.operation(Operator::Array(Mutability::Mutable), &members, span);
        let tag = self.code.constant(Constant::Tag(name!("Module")), span);
        self.code.object(&[name!("TAG"), name!("_0")], &[tag, members], Mutability::Immutable, span)
    }
}

fn is_empty(placeholder: &Placeholder) -> bool {
    matches!(placeholder, Placeholder::Module(members) if members.is_empty())
}
