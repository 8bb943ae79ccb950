//! A function whose only use is a tail call is written in place of that call, after Fluet and
//! Weeks, "Contification using dominators" (2001). It is never copied, so its size does not matter.
//!
//! This turns the usual way to write a loop into a plain one, with no closure:
//!
//! ```text
//! let count = items => { let rec loop = (rest, n) => …; loop(items, 0) }
//! ```

use super::prune::{Depth, Pruner};
use crate::ir::*;
use minires_typing::typed::Inline;

/// A chain of functions that each call the next would nest without limit.
const DEEPEST_CHAIN: u32 = 8;

/// A call that is the last thing that some function does.
#[derive(Clone, Copy)]
pub(super) struct TailCall {
    call: ExprId,
    /// How many functions had been moved to bring the call where it is.
    chain: u32,
}

impl Pruner<'_> {
    /// Rewrites the body of a function.
    pub fn function_body(&mut self, body: ExprId, chain: u32) -> ExprId {
        self.note_tail_calls(body, chain);
        self.deeper(Depth { functions: 1, repetitions: 1 }, |pass| pass.rewrite(body))
    }

    /// The node `to` takes the place of `from`.
    pub fn call_moved(&mut self, from: ExprId, to: ExprId) {
        if let Some((Operator::Call(_), &[callee, ..])) = self.code.as_operation(to)
            && let Some(noted) = self.code.as_variable(callee).and_then(|callee| self.tail_calls.get_mut(&callee))
            && noted.call == from
        {
            noted.call = to;
        }
    }

    fn note_tail_calls(&mut self, body: ExprId, chain: u32) {
        let mut tails = smallvec::SmallVec::<[ExprId; 16]>::from_slice(&[body]);
        while let Some(tail) = tails.pop() {
            match self.code[tail].kind {
                ExprKind::Operation(Operator::Call(CallStyle::Plain), operands) => {
                    let callee = self.code.as_variable(self.code[operands][0]);
                    self.tail_calls.extend(callee.map(|callee| (callee, TailCall { call: tail, chain })));
                }
                ExprKind::Loop(body) => tails.push(body),
                kind => self.code.for_each_tail(kind, &mut |inner| tails.push(inner)),
            }
        }
    }

    /// Moves `value`, the definition of `variable`, to the call that has its `only_use`. Absent if that cannot be done.
    pub fn contify(&mut self, variable: VariableId, value: ExprId, only_use: ExprId) -> Option<()> {
        let ExprKind::Function(function) = self.code[value].kind else { return None };
        let TailCall { call, chain } = *self.tail_calls.get(&variable)?;
        let Expr { kind: ExprKind::Operation(_, operands), span, .. } = self.code[call] else { return None };
        let is_raw = |kind| matches!(kind, ExprKind::Operation(Operator::Raw(..) | Operator::RawStatement(_), _));
        let may_move =
            function.is_plain() && function.inline != Inline::Never && self.code[variable].role != Role::Pinned;
        if !may_move
            || self.code[operands][0] != only_use
            || chain >= DEEPEST_CHAIN
            || operands.len() != function.parameters.len() + 1
            || self.code.contains(value, &is_raw)
        {
            return None;
        }

        let mut definitions = Vec::new();
        for index in 0..function.parameters.len() {
            let (parameter, argument) = (self.code[function.parameters][index], self.code[operands][index + 1]);
            let is_fixed = self.code[parameter].role != Role::Mutable && self.code[argument].effect == Effect::None;
            match self.code.as_variable(argument) {
                Some(_) if is_fixed => _ = self.arguments.insert(parameter, argument),
                _ => definitions.push((parameter, argument)),
            }
        }
        let body = self.function_body(function.body, chain + 1);
        let entered = self.block(body, span, |pass, rest| {
            definitions
                .into_iter()
                .rev()
                .for_each(|(parameter, argument)| pass.define_parameter(parameter, argument, rest));
        });
        self.replace(call, entered);
        Some(())
    }
}
