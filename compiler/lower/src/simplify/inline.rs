//! Inlining: a call of a small function becomes its body.
//!
//! After `let next = n => n + 1`, the call `next(f())` is `{let n = f(); n + 1}`. Binding the
//! arguments first keeps their effects in order, and [`super::prune`] removes the bindings that it can.

use super::propagate::Propagator;
use super::size::{is_constant_data, is_within};
use crate::ir::*;
use minires_diagnostics::Span;
use minires_typing::typed::Inline;
use smallvec::SmallVec;

/// The sizes up to which a body is inlined: always, when it is likely to fold to a constant, and with `@inline`.
const SMALL: u32 = 4;
const FOLDABLE: u32 = 9;
const REQUESTED: u32 = 200;

/// An inlined body may call a function that it was given, which is then inlined too, but only this deep.
const DEEPEST_INLINING: usize = 4;

type Arguments = SmallVec<[ExprId; 4]>;

impl Propagator<'_> {
    /// `call` is `original` with its operands rewritten.
    pub fn call(&mut self, call: ExprId, original: ExprId) -> ExprId {
        let span = self.code[call].span;
        let Some((_, &[callee, ref arguments @ ..])) = self.code.as_operation(call) else { return call };
        match self.as_inlinable(self.definition(callee), arguments.len()) {
            Some(function) if self.is_worth_copying(function, arguments) => {
                let arguments = Arguments::from_slice(arguments);
                self.inlining.push(function.body);
                let result = self.apply(function, &arguments, span);
                self.inlining.pop();
                result
            }
            // Each copy of a call needs a node of its own, since one may be in tail position and another not.
            _ if call == original && !self.inlining.is_empty() => self.code.moved_to(call, span),
            _ => call,
        }
    }

    fn as_inlinable(&self, callee: ExprId, argument_count: usize) -> Option<Function> {
        let ExprKind::Function(function) = self.code[callee].kind else { return None };
        let is_pinned = |&parameter: &VariableId| self.code[parameter].role == Role::Pinned;
        (function.is_plain()
            && function.parameters.len() == argument_count
            && !self.code[function.parameters].iter().any(is_pinned))
        .then_some(function)
    }

    pub fn is_small_function(&self, value: ExprId) -> bool {
        matches!(self.code[value].kind, ExprKind::Function(function) if is_within(self.code, function.body, SMALL))
    }

    fn is_worth_copying(&self, function: Function, arguments: &[ExprId]) -> bool {
        let is_foldable = || {
            self.code[function.body].effect == Effect::None
                && arguments.iter().all(|&argument| is_constant_data(self.code, argument))
        };
        let limit = match function.inline {
            Inline::Never => return false,
            Inline::Always => REQUESTED,
            Inline::Unspecified if is_foldable() => FOLDABLE,
            Inline::Unspecified => SMALL,
        };
        self.inlining.len() < DEEPEST_INLINING
            && !self.inlining.contains(&function.body)
            && is_within(self.code, function.body, limit)
    }

    fn apply(&mut self, function: Function, arguments: &[ExprId], span: Span) -> ExprId {
        self.in_block(span, |pass| {
            for (index, &argument) in arguments.iter().enumerate() {
                let argument = pass.unpacked(argument);
                pass.bind_argument(pass.code[function.parameters][index], argument);
            }
            pass.flattened(function.body)
        })
    }

    /// The `f` of `(a, b) => f(a, b)`, if `f` is sure to ignore further arguments as the wrapper does.
    pub fn forwarded_to(&self, function: Function) -> Option<ExprId> {
        let Some((Operator::Call(CallStyle::Plain), &[callee, ref arguments @ ..])) =
            self.code.as_operation(function.body)
        else {
            return None;
        };
        if !self.code.only_forwards(function, arguments) {
            return None;
        }
        let has_same_arity = match self.code[self.definition(callee)].kind {
            ExprKind::Function(target) => {
                target.is_plain()
                    && target.parameters.len() == arguments.len()
                    && self.code.as_variable(callee).is_some()
            }
            // Only the library is known to define its functions in ReScript, and never in raw JavaScript.
            _ => self.code.as_import(callee).is_some_and(|unit| self.imports.summary(unit).is_none()),
        };
        has_same_arity.then_some(callee)
    }
}
