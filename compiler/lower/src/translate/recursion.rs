//! Recursive values.
//!
//! Functions may simply refer to each other. Data that refers to itself is built in two steps:
//! `let rec ring = {next: ring}` becomes `let ring = {}; Object.assign(ring, {next: ring})`.
//!
//! Only data can be filled in later. Anything else that is needed before its turn is defined early: in
//! `let rec f = { let again = f; n => again(n) }` the function comes first, and `again` after it.

use super::{Statements, Translator};
use crate::ir::*;
use crate::tail_calls::with_loops;
use minires_syntax::{deep, name};
use minires_typing::typed;
use rustc_hash::{FxHashMap, FxHashSet};
use std::iter::zip;

const EMPTY_OBJECT: Operator = Operator::Object(List::EMPTY, Mutability::Mutable);

/// A `let rec` whose statements are being put in an order that can run.
struct Group {
    /// The values of the variables that have no definition yet.
    undefined: FxHashMap<VariableId, ExprId>,
    /// The variables that hold empty data so far.
    unfilled: FxHashSet<VariableId>,
    placeholders: Vec<Statement>,
    statements: Vec<Statement>,
}

impl Translator<'_> {
    pub(super) fn recursive_values(&mut self, bindings: &[(typed::VariableId, typed::ExprId)], block: &mut Statements) {
        let variables: Vec<_> = bindings.iter().map(|&(source, _)| self.declare(source)).collect();
        let values = self.exprs(bindings.iter().map(|&(_, value)| value));
        let mut statements: Vec<_> =
            zip(&variables, &values).map(|(&name, &value)| Statement::Let(name, value)).collect();
        if !values.iter().all(|&value| self.is_function(value)) {
            let group = self.in_running_order(zip(variables, values).collect());
            block.extend(group.placeholders);
            statements = group.statements;
        }
        let group = self.code.list(&statements);
        block.push(if self.context.optimize { Statement::Recursive(group) } else { with_loops(&mut self.code, group) });
    }

    fn is_function(&self, value: ExprId) -> bool {
        matches!(self.code[value].kind, ExprKind::Function(_))
    }

    fn in_running_order(&mut self, mut definitions: Vec<(VariableId, ExprId)>) -> Group {
        let (unfilled, placeholders, statements) = Default::default();
        let mut group = Group { undefined: definitions.iter().copied().collect(), unfilled, placeholders, statements };

        // Functions come first, then other values that need no part of the group yet, then the rest.
        let needs_group = |value| !self.needed_now(value, &group).is_empty();
        definitions.sort_by_cached_key(|&(_, value)| (!self.is_function(value), needs_group(value)));
        let mut steps = Vec::new();
        for (variable, value) in definitions {
            match needs_group(value) {
                true => self.flatten(Statement::Let(variable, value), &mut steps),
                false => steps.push(Statement::Let(variable, value)),
            }
        }
        group.undefined.extend(steps.iter().filter_map(|&step| match step {
            Statement::Let(variable, value) => Some((variable, value)),
            _ => None,
        }));

        for step in steps {
            let (Statement::Let(_, value) | Statement::Expr(value)) = step else { continue };
            self.define_needed(value, &mut group);
            match step {
                Statement::Let(variable, _) if group.unfilled.remove(&variable) => {
                    group.statements.push(Statement::Expr(self.fill(variable, value)));
                }
                Statement::Let(variable, _) if group.undefined.remove(&variable).is_none() => {}
                _ => group.statements.push(step),
            }
        }
        group
    }

    /// Adds `statement` to `steps`, after the statements of the block that its value may be.
    fn flatten(&self, statement: Statement, steps: &mut Vec<Statement>) {
        match statement {
            Statement::Let(variable, value) if let ExprKind::Block(statements, result) = self.code[value].kind => {
                let inner = self.code[statements].iter().copied().chain([Statement::Let(variable, result)]);
                inner.for_each(|inner| deep(|| self.flatten(inner, steps)));
            }
            Statement::Recursive(group) => steps.extend(&self.code[group]),
            _ => steps.push(statement),
        }
    }

    /// Gives the variables that `value` needs a placeholder if they hold data, and otherwise their definition.
    fn define_needed(&mut self, value: ExprId, group: &mut Group) {
        for variable in self.needed_now(value, group) {
            let Some(&definition) = group.undefined.get(&variable) else { continue };
            let empty = match self.code.as_operation(definition) {
                Some((Operator::Array(_), _)) => Some(Operator::Array(Mutability::Mutable)),
                Some((Operator::Object(..) | Operator::Update(_), _)) => Some(EMPTY_OBJECT),
                // A long list is built by a call.
                Some((Operator::Call(_), _)) if !self.needed_now(definition, group).is_empty() => Some(EMPTY_OBJECT),
                _ => None,
            };
            group.undefined.remove(&variable);
            if let Some(empty) = empty {
                group.unfilled.insert(variable);
                let empty = self.code.operation(empty, &[], self.code[definition].span);
                group.placeholders.push(Statement::Let(variable, empty));
            } else {
                deep(|| self.define_needed(definition, group));
                group.statements.push(Statement::Let(variable, definition));
            }
        }
    }

    /// The undefined variables that `value` reads outside any function.
    fn needed_now(&self, value: ExprId, group: &Group) -> Vec<VariableId> {
        let (mut needed, mut pending) = (Vec::new(), vec![value]);
        while let Some(id) = pending.pop() {
            match self.code[id].kind {
                ExprKind::Function(_) => {}
                ExprKind::Variable(variable) if group.undefined.contains_key(&variable) => needed.push(variable),
                kind => self.code.for_each_child(kind, &mut |child| pending.push(child)),
            }
        }
        needed
    }

    fn fill(&mut self, variable: VariableId, value: ExprId) -> ExprId {
        let span = self.code[value].span;
        let operands = [self.builtin(name!("Object"), span), self.code.read(variable, span), value];
        self.call_method(name!("assign"), &operands, span)
    }
}
