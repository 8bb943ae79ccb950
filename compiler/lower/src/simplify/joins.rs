//! Removes a join whose handler can stand in place of its jumps: there is only one, or the handler is tiny.

use super::prune::Pruner;
use super::size::is_within;
use crate::ir::*;

/// The size up to which a handler is written out at each jump.
const TINY_HANDLER: u32 = 6;

#[derive(Default)]
struct Jumps {
    all: Vec<ExprId>,
    /// One of them leaves the body of a `try`, which must not catch what the handler throws.
    leaves_try: bool,
}

impl Pruner<'_> {
    pub fn join(&mut self, join: Join) -> ExprId {
        let body = self.rewrite(join.body);
        let jumps = jumps_to(self.code, join.label, body);
        if jumps.all.is_empty() {
            return body;
        }
        let handler = self.rewrite(join.handler);
        match *jumps.all {
            _ if jumps.leaves_try && self.code[handler].effect == Effect::Writes => {}
            [only] => {
                let entered = self.enter(join.parameters, only, handler);
                self.replace(only, entered);
                return body;
            }
            [first, ref others @ ..] if join.parameters.is_empty() && is_tiny(self.code, handler) => {
                for &jump in others {
                    // This counts the handler's variables once more.
                    let copy = self.rewrite(handler);
                    self.replace(jump, copy);
                }
                self.replace(first, handler);
                return body;
            }
            _ => {}
        }
        self.code.add(ExprKind::Join(Join { body, handler, ..join }), self.code[body].span)
    }

    /// The handler, after definitions that give its parameters the arguments of `jump`.
    fn enter(&mut self, parameters: List<VariableId>, jump: ExprId, handler: ExprId) -> ExprId {
        let Expr { kind: ExprKind::Jump(_, arguments), span, .. } = self.code[jump] else { return handler };
        self.block(handler, span, |pass, rest| {
            for index in (0..parameters.len()).rev() {
                let (parameter, argument) = (pass.code[parameters][index], pass.code[arguments][index]);
                if pass.code[parameter].role == Role::Named && pass.code[argument].effect == Effect::None {
                    pass.code.variables[parameter].role = Role::Part;
                }
                pass.define(parameter, argument, rest);
            }
        })
    }
}

fn is_tiny(code: &Code, handler: ExprId) -> bool {
    is_within(code, handler, TINY_HANDLER) && binds_nothing(code, handler)
}

fn binds_nothing(code: &Code, id: ExprId) -> bool {
    let mut holds = match code[id].kind {
        ExprKind::Function(_) => false,
        ExprKind::Block(statements, _) => {
            code[statements].iter().all(|statement| matches!(statement, Statement::Expr(_)))
        }
        _ => true,
    };
    code.for_each_child(code[id].kind, &mut |child| holds &= binds_nothing(code, child));
    holds
}

fn jumps_to(code: &Code, label: Label, body: ExprId) -> Jumps {
    let (mut jumps, mut tails) = (Jumps::default(), vec![(body, false)]);
    while let Some((tail, is_in_try)) = tails.pop() {
        match code[tail].kind {
            ExprKind::Jump(target, _) if target == label => {
                jumps.all.push(tail);
                jumps.leaves_try |= is_in_try;
            }
            ExprKind::Try { body, handler, .. } => tails.extend([(body, true), (handler, is_in_try)]),
            kind => code.for_each_tail(kind, &mut |inner| tails.push((inner, is_in_try))),
        }
    }
    jumps
}
