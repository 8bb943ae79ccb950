//! Whether an expression with an effect may move to the place where its value is used.
//!
//! `let x = f(); g(1, x)` may become `g(1, f())`. With `g(h(), x)` it may not, as `h` would run
//! first, and with `c ? x : 0` it may not, as `f` might not run at all.

use crate::ir::*;
use minires_syntax::deep;

/// The search gives up after this many nodes, which keeps the pass linear.
const MOST_STEPS: u32 = 64;

/// Whether `whole` is sure to evaluate its part `target`, before anything that does not commute with `effect`.
/// If so, the expressions around `target` are marked as having that effect.
pub(super) fn is_evaluated_first(code: &mut Code, whole: ExprId, target: ExprId, effect: Effect) -> bool {
    Search { code, target, effect, steps: 0 }.through(whole) == Outcome::Found
}

struct Search<'a> {
    code: &'a mut Code,
    target: ExprId,
    effect: Effect,
    steps: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Found,
    /// The target is not here, and may move past this.
    Passed,
    Blocked,
}

impl Search<'_> {
    fn through(&mut self, id: ExprId) -> Outcome {
        deep(|| {
            self.steps += 1;
            let Expr { kind, effect, .. } = self.code[id];
            let inside = match kind {
                _ if id == self.target => Outcome::Found,
                _ if self.steps > MOST_STEPS => Outcome::Blocked,
                ExprKind::Operation(_, operands) | ExprKind::Jump(_, operands) => {
                    let mut outcomes = (0..operands.len()).map(|index| self.through(self.code[operands][index]));
                    outcomes.find(|&outcome| outcome != Outcome::Passed).unwrap_or(Outcome::Passed)
                }
                ExprKind::If(first, ..) | ExprKind::Logical(_, first, _) | ExprKind::Switch(first, _) => {
                    self.through(first)
                }
                ExprKind::Block(statements, _) => match self.code[statements][0] {
                    Statement::Expr(first) | Statement::Let(_, first) => self.through(first),
                    Statement::Recursive(_) => Outcome::Blocked,
                },
                _ => Outcome::Passed,
            };
            match inside {
                Outcome::Found => self.code.exprs[id].effect = effect.max(self.effect),
                Outcome::Passed if !effect.commutes_with(self.effect) => return Outcome::Blocked,
                _ => {}
            }
            inside
        })
    }
}
