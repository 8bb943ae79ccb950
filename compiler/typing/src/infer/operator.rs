//! Unified operators: `+` and its siblings work on several types, though ML has no overloading.
//!
//! The type is that of the left operand if it is known by now, else that of the right, else `int`.
//! So `(a, b) => a + b` adds integers, and `(a, b: float) => a + b` floats.

use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::Meaning;
use crate::external::{External, Operation};
use crate::model::Builtin::{self, BigInt, Float, Int, String};
use crate::solver::TypeId;
use crate::typed::Arguments;
use crate::typed::{ExprKind as Typed, ExternalUse};
use minires_diagnostics::Span;
use minires_syntax::ast::{Call, CallStyle, Label, LongName};
use std::sync::Arc;

pub(super) struct Operator {
    external: Arc<External>,
    operand_types: &'static [Builtin],
}

/// The unified operator that `call` applies, if it is one.
pub(super) fn unified(callee: &Meaning, call: &Call) -> Option<Operator> {
    let Meaning::Member(_, declaration) = callee else { return None };
    let external = declaration.external.as_ref()?;
    let Operation::Primitive(primitive) = external.operation else { return None };
    let (arity, operand_types): (usize, &[Builtin]) = match primitive.as_str() {
        "%add" => (2, &[Int, Float, BigInt, String]),
        "%sub" | "%mul" | "%div" | "%mod" | "%pow" => (2, &[Int, Float, BigInt]),
        "%plus" | "%neg" => (1, &[Int, Float, BigInt]),
        "%lsl" | "%asr" | "%bitand" | "%bitor" | "%bitxor" => (2, &[Int, BigInt]),
        "%bitnot" => (1, &[Int, BigInt]),
        "%lsr" => (2, &[Int]),
        _ => return None,
    };
    let is_complete = call.style != CallStyle::Partial
        && call.arguments.len() == arity
        && call.arguments.iter().all(|argument| argument.label == Label::Positional);
    is_complete.then(|| Operator { external: external.clone(), operand_types })
}

impl Checker<'_> {
    pub(super) fn check_operator(
        &mut self,
        operator: Operator,
        name: &LongName,
        call: &Call,
        expected: Expected,
        span: Span,
    ) -> Typed {
        let because_of = |other| Reason::Operand { operator: name.name, other };
        let (left_span, right) = (call.arguments[0].span, call.arguments.get(1));
        let (left, left_type) = self.infer(call.arguments[0].value);
        let (right, ty) = match self.operand_type(&operator, left_type) {
            Some(ty) => (right.map(|right| self.check(right.value, Expected::new(ty, because_of(left_span)))), ty),
            None => {
                let right = right.map(|right| (self.infer(right.value), right.span));
                let decided = right.and_then(|((_, ty), span)| Some((self.operand_type(&operator, ty)?, span)));
                let (ty, decided_by) = decided.unwrap_or((self.types.builtin(Int), name.span));
                let operand = Expected::new(ty, because_of(decided_by));
                let agree = self.require(left_type, operand, left_span)
                    && right.is_none_or(|((_, ty), span)| self.require(ty, operand, span));
                (right.map(|((right, _), _)| right), if agree { ty } else { self.types.error() })
            }
        };
        self.require(ty, expected, span);
        let external = ExternalUse { external: operator.external, operand: self.runtime_type_of(ty) };
        let arguments = Arguments::from_slice(&[Some(left), right][..call.arguments.len()]);
        Typed::Call { callee: self.emit(Typed::External(external), name.span), arguments, is_jsx: false }
    }

    /// The built-in type that `operand` is, if the operator works on it.
    fn operand_type(&mut self, operator: &Operator, operand: TypeId) -> Option<TypeId> {
        if self.types.is_error(operand) {
            return Some(operand);
        }
        let builtin = self.as_builtin(operand).filter(|builtin| operator.operand_types.contains(builtin))?;
        Some(self.types.builtin(builtin))
    }
}
