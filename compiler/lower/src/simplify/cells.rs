//! A `ref` that is only read and set, and by no other function, becomes a mutable variable.
//!
//! `let n = ref(0); n := n.contents + 1` needs no object: `let n = 0; n = n + 1`.

use crate::ir::*;
use minires_syntax::name;
use rustc_hash::FxHashMap;

/// The expressions that read or set each variable's `contents`.
#[derive(Default)]
pub(super) struct Cells(FxHashMap<VariableId, Vec<ExprId>>);

impl Cells {
    pub fn note(&mut self, code: &Code, id: ExprId) {
        if let Some(cell) = accessed_cell(code, id) {
            self.0.entry(cell).or_default().push(id);
        }
    }

    /// The node `to` has become a copy of `from`, and takes its place.
    pub fn moved(&mut self, code: &Code, from: ExprId, to: ExprId) {
        let accesses = accessed_cell(code, to).and_then(|cell| self.0.get_mut(&cell));
        if let Some(access) = accesses.and_then(|accesses| accesses.iter_mut().rfind(|access| **access == from)) {
            *access = to;
        }
    }

    /// Makes `variable` mutable, if `value` is a new `ref` and all `uses` are accesses. Gives its first value.
    pub fn dissolve(&mut self, code: &mut Code, variable: VariableId, value: ExprId, uses: u32) -> Option<ExprId> {
        let (Operator::Object(keys, Mutability::Mutable), &[first]) = code.as_operation(value)? else { return None };
        let accesses = self.0.remove(&variable)?;
        if code[keys] != [name!("contents")] || accesses.len() != uses as usize {
            return None;
        }
        code.variables[variable].role = Role::Mutable;
        for access in accesses {
            code.exprs[access].kind = match code.as_operation(access) {
                Some((Operator::Member(..), _)) => ExprKind::Variable(variable),
                Some((Operator::SetMember(_), &[_, new])) => {
                    ExprKind::Operation(Operator::Assign(variable), code.list(&[new]))
                }
                _ => continue,
            };
        }
        Some(first)
    }
}

#[inline]
fn accessed_cell(code: &Code, id: ExprId) -> Option<VariableId> {
    match code.as_operation(id)? {
        (Operator::Member(key, Access::Mutable) | Operator::SetMember(key), operands) if key == name!("contents") => {
            code.as_variable(operands[0])
        }
        _ => None,
    }
}
