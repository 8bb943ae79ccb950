//! A function whose only use is a tail call is written in place of that call, after Fluet and
//! Weeks, "Contification using dominators" (2001). It is never copied, so its size does not matter.
//!
//! This turns the usual way to write a loop into a plain one, with no closure:
//!
//! ```text
//! let count = items => { let rec loop = (rest, n) => …; loop(items, 0) }
//! ```
//!
//! A callback that inlining has left with one call moves likewise, wherever that call is.

use super::prune::{Depth, Pruner};
use crate::ir::*;
use minires_syntax::deep;
use minires_typing::typed::Inline;

/// A chain of functions that each call the next would nest without limit.
const DEEPEST_CHAIN: u32 = 8;

#[derive(Clone, Copy)]
pub(super) struct CallSite {
    call: ExprId,
    /// A tail call is noted ahead of time, and may turn out to be dead code.
    is_reached: bool,
    /// For a tail call, how many functions had been moved to bring it where it is.
    chain: Option<u32>,
}

impl Pruner<'_> {
    /// Rewrites the body of a function. Without a `chain`, it is to stand where its value is not returned.
    pub fn function_body(&mut self, body: ExprId, chain: Option<u32>) -> ExprId {
        if let Some(chain) = chain {
            self.note_tail_calls(body, chain);
        }
        self.deeper(Depth { functions: 1, repetitions: 1 }, |pass| pass.rewrite(body))
    }

    /// The node `to`, which may be a call, takes the place of `from`.
    pub fn note_call(&mut self, from: ExprId, to: ExprId) {
        let Some(callee) = callee(self.code, to) else { return };
        match self.calls.get_mut(callee) {
            Some(noted) if noted.call == from => (noted.call, noted.is_reached) = (to, true),
            _ if self.code[callee].role == Role::Temporary => {
                _ = self.calls.insert(callee, CallSite { call: to, is_reached: true, chain: None })
            }
            _ => {}
        }
    }

    fn note_tail_calls(&mut self, body: ExprId, chain: u32) {
        fn search(code: &Code, tail: ExprId, note: &mut impl FnMut(VariableId, ExprId)) {
            match code[tail].kind {
                ExprKind::Operation(..) => callee(code, tail).into_iter().for_each(|callee| note(callee, tail)),
                ExprKind::Loop(body) => deep(|| search(code, body, note)),
                kind => code.for_each_tail(kind, &mut |inner| deep(|| search(code, inner, note))),
            }
        }
        search(self.code, body, &mut |callee, call| {
            self.calls.insert(callee, CallSite { call, is_reached: false, chain: Some(chain) });
        });
    }

    /// Moves `value`, the definition of `variable`, to the call that has its `only_use`. Absent if that cannot be done.
    pub fn contify(&mut self, variable: VariableId, value: ExprId, only_use: ExprId) -> Option<()> {
        let ExprKind::Function(function) = self.code[value].kind else { return None };
        let CallSite { call, chain, .. } = *self.calls.get(variable).filter(|site| site.is_reached)?;
        let Expr { kind: ExprKind::Operation(_, operands), span, .. } = self.code[call] else { return None };
        let fits = self.code[operands][0] == only_use && operands.len() == function.parameters.len() + 1;
        if !fits || self.code[variable].role == Role::Pinned || !can_move(self.code, function, chain) {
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
        let body = self.function_body(function.body, chain.map(|chain| chain + 1));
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

#[inline]
fn callee(code: &Code, id: ExprId) -> Option<VariableId> {
    match code.as_operation(id)? {
        (Operator::Call(CallStyle::Plain), operands) => code.as_variable(operands[0]),
        _ => None,
    }
}

fn can_move(code: &Code, function: Function, chain: Option<u32>) -> bool {
    // Raw JavaScript may depend on the function around it, and a loop leaves by returning.
    let is_tied = |kind| match kind {
        ExprKind::Operation(Operator::Raw(..) | Operator::RawStatement(_), _) => true,
        _ => matches!(kind, ExprKind::Loop(_)) && chain.is_none(),
    };
    function.is_plain()
        && function.inline != Inline::Never
        && chain.is_none_or(|chain| chain < DEEPEST_CHAIN)
        && !code.contains(function.body, &is_tied)
}
