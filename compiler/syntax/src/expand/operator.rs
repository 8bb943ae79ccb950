//! Operators, indexes, pipes and placeholders, which all become calls and functions.
//!
//! | Written | Means |
//! | --- | --- |
//! | `a + b` | `\"+"(a, b)` |
//! | `a[i]` | `Array.get(a, i)` |
//! | `a->f(b)` | `f(a, b)` |
//! | `f(a, _)` | `__x => f(a, __x)` |

use super::Expander;
use crate::surface::*;
use crate::{name, number};
use minires_diagnostics::Span;

impl Expander<'_> {
    pub(super) fn operator(&mut self, sign: Ident, operands: &[ExprId]) -> ExprKind {
        let callee = self.ast.variable(sign.name, sign.span);
        self.ast.call_kind(callee, operands, CallStyle::Operator)
    }

    /// The sign of a number is part of the literal.
    pub(super) fn prefix_operator(&mut self, sign: Ident, operand: ExprId) -> ExprKind {
        let signed = match &self.ast.exprs[operand].kind {
            ExprKind::Literal(literal) => match (sign.name.as_str(), literal) {
                ("-", _) | ("-.", Literal::Float(_)) => number::negated(literal),
                ("+", Literal::Int(_) | Literal::BigInt(_)) | ("+" | "+.", Literal::Float(_)) => Some(literal.clone()),
                _ => None,
            },
            _ => None,
        };
        // The names under which `Pervasives` declares them.
        let name = match sign.name.as_str() {
            "-" => name!("~-"),
            "-." => name!("~-."),
            "+" => name!("~+"),
            "+." => name!("~+."),
            "!" => name!("not"),
            _ => sign.name,
        };
        signed.map_or_else(|| self.operator(Ident { name, ..sign }, &[operand]), ExprKind::Literal)
    }

    pub(super) fn index(&mut self, array: ExprId, index: ExprId, assigned: Option<ExprId>, brackets: Span) -> ExprKind {
        let function = if assigned.is_some() { name!("set") } else { name!("get") };
        let callee = self.ast.member(&[name!("Array")], function, brackets);
        match assigned {
            Some(value) => self.ast.call_kind(callee, &[array, index, value], CallStyle::Index),
            None => self.ast.call_kind(callee, &[array, index], CallStyle::Index),
        }
    }

    /// `value->target`, which is the node `id`.
    pub(super) fn pipe(&mut self, id: ExprId, value: ExprId, target: ExprId) -> ExprKind {
        let first = self.ast.argument(value);
        match &mut self.ast.exprs[target].kind {
            ExprKind::Call(call) if matches!(call.style, CallStyle::Plain | CallStyle::Pipe | CallStyle::Partial) => {
                call.arguments = [&[first], &*call.arguments].concat().into();
                call.style = if call.style == CallStyle::Partial { call.style } else { CallStyle::Pipe };
            }
            ExprKind::Construct(_, arguments) if arguments.is_empty() => *arguments = [value].into(),
            ExprKind::Tag(_, payload @ None) => *payload = Some(value),
            ExprKind::Tuple(targets) => {
                let targets = targets.clone();
                return self.pipe_to_each(value, &targets, self.ast.exprs[id].span);
            }
            _ => return self.ast.call_kind(target, &[value], CallStyle::Pipe),
        }
        self.take_kind(id, target)
    }

    /// `value->(f, g)` is `(f(value), g(value))`, with the value computed once.
    fn pipe_to_each(&mut self, value: ExprId, targets: &[ExprId], span: Span) -> ExprKind {
        let (shared, value_span) = (name!("__tuple_internal_obj"), self.ast.exprs[value].span);
        let definition = Statement::Let(self.ast.generated_let(shared, value, value_span));
        let results = targets.iter().map(|&target| {
            let value = self.ast.variable(shared, value_span);
            let result = self.ast.expr(ExprKind::Error, self.ast.exprs[target].span);
            self.ast.exprs[result].kind = crate::deep(|| self.pipe(result, value, target));
            result
        });
        let results = ExprKind::Tuple(results.collect());
        ExprKind::Block([definition].into(), self.ast.expr(results, span))
    }

    /// The call, or if `_` is among its arguments, the function that fills them in.
    pub(super) fn fill_placeholders(&mut self, mut call: Call, span: Span) -> ExprKind {
        let mut placeholder = None;
        for Argument { value, .. } in &mut call.arguments {
            if let Expr { kind: ExprKind::Sugar(Sugar::Placeholder), span, .. } = self.ast.exprs[*value] {
                *value = self.ast.variable(name!("__x"), span);
                placeholder = Some(span);
            }
        }
        let Some(placeholder) = placeholder else { return ExprKind::Call(call) };
        let parameter = self.ast.variable_pattern(name!("__x"), placeholder);
        let body = self.ast.expr(ExprKind::Call(call), span);
        self.ast.function_kind(&[parameter], body)
    }
}
