//! Operators, indexes, pipes and placeholders, which all become calls and functions.
//!
//! | Written | Means |
//! | --- | --- |
//! | `a + b` | `\"+"(a, b)` |
//! | `a[i]` | `Array.get(a, i)` |
//! | `a->f(b)` | `f(a, b)` |
//! | `f(a, _)` | `__x => f(a, __x)` |

use super::Builder;
use crate::ast::*;
use crate::{name, number};
use minires_diagnostics::Span;

/// What stands between the parentheses of a call.
pub struct Arguments {
    pub given: Vec<Argument>,
    /// Whether they end in `...`.
    pub partial: bool,
    pub span: Span,
}

impl Builder {
    pub fn operator(&mut self, sign: Ident, operands: &[ExprId], span: Span) -> ExprId {
        let callee = self.variable(sign.name, sign.span);
        self.expr(self.call_kind(callee, operands, CallStyle::Operator), span)
    }

    /// The sign of a number is part of the literal.
    pub fn prefix_operator(&mut self, sign: Ident, operand: ExprId, span: Span) -> ExprId {
        let signed = match self.ast.exprs[operand].kind {
            ExprKind::Literal(literal) => match (sign.name.as_str(), literal) {
                ("~-", _) | ("~-.", Literal::Float(_)) => number::negated(literal),
                ("~+", Literal::Int(_) | Literal::BigInt(_)) | ("~+" | "~+.", Literal::Float(_)) => Some(literal),
                _ => None,
            },
            _ => None,
        };
        match signed {
            Some(literal) => self.expr(ExprKind::Literal(literal), span),
            None => self.operator(sign, &[operand], span),
        }
    }

    pub fn index(&mut self, array: ExprId, index: ExprId, assigned: Option<ExprId>, brackets: Span) -> ExprKind {
        let function = if assigned.is_some() { name!("set") } else { name!("get") };
        let callee = self.member(&[name!("Array")], function, brackets);
        match assigned {
            Some(value) => self.call_kind(callee, &[array, index, value], CallStyle::Index),
            None => self.call_kind(callee, &[array, index], CallStyle::Index),
        }
    }

    /// `value->target`
    pub fn pipe(&mut self, value: ExprId, target: ExprId, span: Span) -> ExprId {
        let first = self.argument(value);
        match &mut self.ast.exprs[target].kind {
            ExprKind::Call(call) if matches!(call.style, CallStyle::Plain | CallStyle::Pipe | CallStyle::Partial) => {
                call.arguments = [&[first], &*call.arguments].concat().into();
                call.style = if call.style == CallStyle::Partial { call.style } else { CallStyle::Pipe };
            }
            ExprKind::Construct(_, arguments) if arguments.is_empty() => *arguments = [value].into(),
            ExprKind::Tag(_, payload @ None) => *payload = Some(value),
            ExprKind::Tuple(targets) => {
                let targets = targets.clone();
                return self.pipe_to_each(value, &targets, span);
            }
            _ => return self.expr(self.call_kind(target, &[value], CallStyle::Pipe), span),
        }
        self.ast.exprs[target].span = span;
        target
    }

    /// `value->(f, g)` is `(f(value), g(value))`, with the value computed once.
    fn pipe_to_each(&mut self, value: ExprId, targets: &[ExprId], span: Span) -> ExprId {
        let (shared, value_span) = (name!("__tuple_internal_obj"), self.ast.exprs[value].span);
        let definition = Statement::Let(self.generated_let(shared, value, value_span));
        let results = targets.iter().map(|&target| {
            let value = self.variable(shared, value_span);
            self.pipe(value, target, self.ast.exprs[target].span)
        });
        let results = ExprKind::Tuple(results.collect());
        let results = self.expr(results, span);
        self.expr(ExprKind::Block([definition].into(), results), span)
    }

    /// A call, or if `_` is among its arguments, the function that fills them in.
    pub fn call_with_placeholders(&mut self, callee: ExprId, arguments: Arguments, span: Span) -> ExprKind {
        let Arguments { mut given, partial, span: parentheses } = arguments;
        if given.is_empty() {
            let unit = self.unit(parentheses);
            given.push(self.argument(unit));
        }
        let mut placeholder = None;
        for argument in &given {
            if let Expr { kind: ExprKind::Variable(variable), span, .. } = &mut self.ast.exprs[argument.value]
                && variable.name == name!("_")
            {
                variable.name = name!("__x");
                placeholder = Some(*span);
            }
        }
        let style = if partial { CallStyle::Partial } else { CallStyle::Plain };
        let call = ExprKind::Call(Call { callee, arguments: given.into(), style });
        let Some(placeholder) = placeholder else { return call };
        let (parameter, body) = (self.variable_pattern(name!("__x"), placeholder), self.expr(call, span));
        self.function_kind(&[parameter], body)
    }
}
