//! A function that calls itself in tail position becomes a loop, since JavaScript's stack is small.
//!
//! `let rec sum = (n, total) => n == 0 ? total : sum(n - 1, total + n)` becomes
//!
//! ```text
//! (_n, _total) => loop {
//!   let total = _total
//!   let n = _n
//!   if n === 0 { total } else { _total = total + n; _n = n - 1; continue }
//! }
//! ```
//!
//! Each round has its own `n` and `total`, so a closure that was made in one round keeps its values.
//!
//! The simplifier does this after inlining, which may bring more calls into tail position. Without
//! the simplifier, translation does it.

use crate::ir::*;
use minires_syntax::{Name, deep};

/// The statement for a recursive `group`. A lone function that no longer needs its own name is a plain `let`.
pub(crate) fn with_loops(code: &mut Code, group: List<Statement>) -> Statement {
    let mut group = code[group].to_vec();
    for member in &mut group {
        if let Statement::Let(name, value) = member {
            *value = as_loop(code, *name, *value);
        }
    }
    match *group {
        [only @ Statement::Let(name, value)] if !code.mentions(value, name) => only,
        _ => Statement::Recursive(code.list(&group)),
    }
}

/// `value` is the definition of the recursive variable `name`.
fn as_loop(code: &mut Code, name: VariableId, value: ExprId) -> ExprId {
    let Expr { kind: ExprKind::Function(function), span, .. } = code[value] else { return value };
    let calls = tail_calls(code, name, function);
    if calls.is_empty() || function.is_async || function.this.is_some() {
        return value;
    }

    let mut parameters = code[function.parameters].to_vec();
    let (mut slots, mut prologue) = (Vec::new(), Vec::new());
    for (index, parameter) in parameters.iter_mut().enumerate() {
        let changes = |call: &List<ExprId>| code.as_variable(code[*call][index + 1]) != Some(*parameter);
        let is_slot = !function.takes_unit && calls.iter().any(changes);
        let slot = is_slot.then(|| code.new_variable(Name::new(&format!("_{}", code[*parameter].name)), Role::Mutable));
        slots.push(slot.map(|slot| Slot { parameter: *parameter, next: slot }));
        if let Some(slot) = slot {
            prologue.push(Statement::Let(std::mem::replace(parameter, slot), code.read(slot, span)));
        }
    }
    prologue.reverse();
    let body = Looper { code, name, function, slots }.rewrite(function.body);
    let round = code.block(&prologue, body, span);
    let function =
        Function { parameters: code.list(&parameters), body: code.add(ExprKind::Loop(round), span), ..function };
    code.add(ExprKind::Function(function), span)
}

/// The operands of a call of `name`.
fn as_self_call(code: &Code, id: ExprId, name: VariableId, function: Function) -> Option<List<ExprId>> {
    let ExprKind::Operation(Operator::Call(CallStyle::Plain), operands) = code[id].kind else { return None };
    (code.as_variable(code[operands][0]) == Some(name) && operands.len() == function.parameters.len() + 1)
        .then_some(operands)
}

fn tail_calls(code: &Code, name: VariableId, function: Function) -> Vec<List<ExprId>> {
    let (mut calls, mut tails) = (Vec::new(), vec![function.body]);
    while let Some(tail) = tails.pop() {
        calls.extend(as_self_call(code, tail, name, function));
        match code[tail].kind {
            ExprKind::Logical(_, _, right) => tails.push(right),
            kind => code.for_each_tail(kind, &mut |inner| tails.push(inner)),
        }
    }
    calls
}

/// A parameter that some call changes, and the variable that holds its value for the next round.
#[derive(Clone, Copy)]
struct Slot {
    parameter: VariableId,
    next: VariableId,
}

struct Looper<'c> {
    code: &'c mut Code,
    name: VariableId,
    function: Function,
    slots: Vec<Option<Slot>>,
}

impl Rewrite for Looper<'_> {
    fn code(&mut self) -> &mut Code {
        self.code
    }

    fn rewrite(&mut self, id: ExprId) -> ExprId {
        let Expr { kind, span, .. } = self.code[id];
        deep(|| match (as_self_call(self.code, id, self.name, self.function), kind) {
            (Some(operands), _) => {
                let (assignments, again) = (self.assignments(operands), self.code.add(ExprKind::Continue, span));
                self.code.block(&assignments, again, span)
            }
            (None, ExprKind::Logical(connective, left, right)) => {
                let (decided, right) =
                    (self.code.constant(Constant::Bool(connective == Connective::Or), span), self.rewrite(right));
                let (then, otherwise) = if connective == Connective::Or { (decided, right) } else { (right, decided) };
                self.code.add(ExprKind::If(left, then, otherwise), span)
            }
            (None, _) => self.rewrite_tails(id),
        })
    }
}

impl Looper<'_> {
    fn assignments(&mut self, operands: List<ExprId>) -> Vec<Statement> {
        let code = &mut *self.code;
        let arguments = code[operands][1..].to_vec();
        let count = |effect| arguments.iter().filter(|&&argument| code[argument].effect >= effect).count();
        let order_matters = count(Effect::Writes) > 0 && count(Effect::Reads) > 1;
        let assign = |(&argument, slot): (&ExprId, &Option<Slot>)| match *slot {
            Some(slot) if code.as_variable(argument) != Some(slot.parameter) => {
                Statement::Expr(code.operation(Operator::Assign(slot.next), &[argument], code[argument].span))
            }
            _ => Statement::Expr(argument),
        };
        let mut assignments: Vec<_> = arguments.iter().zip(&self.slots).map(assign).collect();
        // The official compiler assigns from last to first.
        if !order_matters {
            assignments.reverse();
        }
        assignments
    }
}
