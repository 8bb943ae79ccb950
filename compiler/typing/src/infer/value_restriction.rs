//! The value restriction (Wright, "Simple imperative polymorphism", 1995).
//!
//! `let cell = ref(None)` must not be polymorphic, or an int could go in and a string come out.
//! So a `let` is fully generalised only if its value is *nonexpansive*: its form shows that the
//! result holds no mutable state that was created on the way.

use crate::external::Operation;
use crate::typed::{ExprId, ExprKind, Statement, Tree};
use smallvec::{SmallVec, smallvec};

/// A part of `value` that may create state. Absent if `value` is nonexpansive.
pub fn expansive_part(tree: &Tree, value: ExprId) -> Option<ExprId> {
    let mut pending: SmallVec<[ExprId; 8]> = smallvec![value];
    while let Some(expr) = pending.pop() {
        let mut require = |part| pending.push(part);
        let kind = &tree.exprs[expr].kind;
        match kind {
            ExprKind::Function(_) | ExprKind::Functor(..) => {}
            // What a condition or a statement computes is thrown away, so it cannot be in the result.
            ExprKind::If(_, then, otherwise) => otherwise.iter().chain([then]).copied().for_each(require),
            ExprKind::Block(statements, result) => {
                require_bindings(statements, &mut require);
                require(*result);
            }
            ExprKind::Structure(structure) => require_bindings(&structure.statements, &mut require),
            ExprKind::Call { callee, .. } if is_throw(tree, *callee) => kind.for_each_child(require),
            _ if is_as_good_as_its_parts(kind) => kind.for_each_child(require),
            _ => return Some(expr),
        }
    }
    None
}

fn require_bindings(statements: &[Statement], require: &mut impl FnMut(ExprId)) {
    let bindings = statements.iter().filter(|statement| !matches!(statement, Statement::Expr(_)));
    bindings.for_each(|binding| binding.for_each_child(&mut *require));
}

fn is_as_good_as_its_parts(kind: &ExprKind) -> bool {
    match kind {
        ExprKind::Literal(_) | ExprKind::Variable(_) | ExprKind::Place(_) | ExprKind::External(_) => true,
        ExprKind::Construct(..) | ExprKind::Tag(..) | ExprKind::Tuple(_) | ExprKind::List(..) => true,
        ExprKind::Field(..) | ExprKind::Assert(_) | ExprKind::Coerce(..) | ExprKind::Identity(_) | ExprKind::Error => {
            true
        }
        ExprKind::Template { tag, holes, .. } => tag.is_none() && holes.is_empty(),
        ExprKind::Raw(source) => minires_syntax::is_raw_function(source.value()),
        ExprKind::Switch(switch) => switch.handlers.is_empty(),
        ExprKind::Record { layout, base: None, .. } => layout.fields.iter().all(|field| !field.mutable),
        ExprKind::Record { layout, fields, .. } => {
            fields.iter().all(|&(index, _)| !layout.fields[index as usize].mutable)
        }
        _ => false,
    }
}

fn is_throw(tree: &Tree, callee: ExprId) -> bool {
    matches!(&tree.exprs[callee].kind, ExprKind::External(used)
        if matches!(used.external.operation, Operation::Primitive(name) if name == "%raise"))
}
