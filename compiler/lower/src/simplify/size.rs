//! How much a copy of an expression would cost.

use crate::ir::*;
use minires_syntax::deep;

/// A longer string is never copied, nor joined to another.
pub(super) const LONGEST_COPIED_TEXT: usize = 200;

pub(super) fn is_short(code: &Code, constant: Constant) -> bool {
    code.as_text(constant).is_none_or(|text| text.len() <= LONGEST_COPIED_TEXT)
}

/// Whether `id` can be copied, and has at most `limit` parts that a reader would notice.
pub(super) fn is_within(code: &Code, id: ExprId, limit: u32) -> bool {
    spend(code, id, &mut Budget { size: limit, steps: 8 * limit }).is_some()
}

struct Budget {
    size: u32,
    /// Stops the walk in a long chain of parts that cost nothing.
    steps: u32,
}

fn spend(code: &Code, id: ExprId, budget: &mut Budget) -> Option<()> {
    deep(|| {
        // Unwrapping an optional argument is part of the call.
        if let Some((Operator::OptionalArgument, &[argument])) = code.as_operation(id)
            && let ExprKind::If(is_given, ..) = code[argument].kind
            && let Some((option, _)) = code.as_test(is_given, Comparison::NotEqual)
        {
            return spend(code, option, budget);
        }
        budget.size = budget.size.checked_sub(own_size(code, id)?)?;
        budget.steps = budget.steps.checked_sub(1)?;
        let mut fits = Some(());
        code.for_each_child(code[id].kind, &mut |child| fits = fits.and_then(|()| spend(code, child, budget)));
        fits
    })
}

/// Absent for what is never copied: statements of JavaScript, and text that may be long or mention variables.
fn own_size(code: &Code, id: ExprId) -> Option<u32> {
    Some(match code[id].kind {
        ExprKind::Constant(constant) if !is_short(code, constant) => {
            return None;
        }
        ExprKind::Operation(Operator::Raw(..) | Operator::RawStatement(_) | Operator::Regex(_), _) => return None,
        ExprKind::Operation(Operator::Debugger | Operator::TaggedTemplate(_), _) => return None,
        // The whole path to a function, together with its call, counts as one.
        ExprKind::Operation(
            Operator::Module(_) | Operator::Global(_, Access::Callee) | Operator::Member(_, Access::Callee),
            _,
        ) => 0,
        ExprKind::Operation(Operator::Call(CallStyle::Jsx(_)), _) => 2,
        ExprKind::Operation(Operator::Call(_), operands) => u32::from(is_external(code, code[operands][0])),
        ExprKind::Operation(Operator::Throw | Operator::OptionalField | Operator::OptionalArgument, _)
        | ExprKind::Function(_) => 0,
        // A part is likely to be written at its one use, in place of the variable.
        ExprKind::Variable(variable) => u32::from(code[variable].role != Role::Part),
        ExprKind::Block(statements, result) => {
            let gives_unit = matches!(code.as_constant(result), Some(Constant::Unit));
            let cost = |statement: &Statement| match *statement {
                Statement::Expr(_) => Some(u32::from(!gives_unit)),
                Statement::Let(variable, _) => Some(u32::from(code[variable].role != Role::Part)),
                Statement::Recursive(_) => None,
            };
            code[statements].iter().take(256).map(cost).sum::<Option<u32>>()?
        }
        ExprKind::Constant(_)
        | ExprKind::Operation(..)
        | ExprKind::If(..)
        | ExprKind::Logical(..)
        | ExprKind::Jump(..) => 1,
        _ => return None,
    })
}

fn is_external(code: &Code, callee: ExprId) -> bool {
    matches!(code.as_operation(callee), Some((Operator::Global(..) | Operator::Member(_, Access::Callee), _)))
}

/// Whether `id` is a constant, or immutable data that holds only constants.
pub(super) fn is_constant_data(code: &Code, id: ExprId) -> bool {
    code[id].effect == Effect::None
        && match code.as_operation(id) {
            Some((
                Operator::Array(Mutability::Immutable) | Operator::Object(_, Mutability::Immutable) | Operator::Some,
                parts,
            )) => parts.iter().all(|&part| deep(|| is_constant_data(code, part))),
            _ => code.as_constant(id).is_some(),
        }
}
