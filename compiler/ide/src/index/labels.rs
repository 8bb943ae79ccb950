//! The labels of functions. To the checker they are parts of types, so which function has them is read from the tree.
//!
//! A label that reaches a call in another way, as through `let g = f`, is not found. A rename that would miss
//! one is refused, since the program no longer checks.

use super::mention::within;
use super::{Mention, Sort, Symbol};
use crate::nodes::{core_of, visit_all_items, visit_bindings};
use minires_diagnostics::Span;
use minires_syntax::ast::*;
use minires_typing::analysis::Kind;

struct Labels<'a> {
    ast: &'a Ast,
    mentions: &'a [Mention],
    found: Vec<Mention>,
}

pub fn mentions(ast: &Ast, mentions: &[Mention]) -> Vec<Mention> {
    let mut labels = Labels { ast, mentions, found: Vec::new() };
    visit_all_items(ast, &mut |item| {
        if let ItemKind::Value(name, ty) | ItemKind::External { name, ty, .. } = item.kind {
            labels.in_type(name.span, ty);
        }
    });
    visit_bindings(ast, &mut |binding| labels.in_binding(binding));
    for expr in ast.exprs.values() {
        if let ExprKind::Call(Call {
            callee,
            arguments,
            style: CallStyle::Plain | CallStyle::Partial | CallStyle::Pipe,
        }) = &expr.kind
            && let ExprKind::Variable(function) = &ast.exprs[*callee].kind
        {
            arguments.iter().for_each(|argument| labels.add(function.span, argument.label, argument.label_span, false));
        }
    }
    labels.found
}

impl Labels<'_> {
    /// `function` is where the function's name stands.
    fn add(&mut self, function: Span, label: Label, span: Span, is_declaration: bool) {
        let Some(name) = label.name() else { return };
        let is_value = |mention: &&Mention| mention.symbol.sort == Sort::Named(Kind::Value);
        if let Some(owner) = within(self.mentions, function).iter().rfind(is_value) {
            let symbol = Symbol { sort: Sort::Label, name, ..owner.symbol };
            self.found.push(Mention { symbol, span, is_declaration, ..*owner });
        }
    }

    fn in_binding(&mut self, binding: &Binding) {
        let Pattern { kind: PatternKind::Variable(_), span, .. } = self.ast.patterns[binding.pattern] else { return };
        binding.annotation.into_iter().for_each(|ty| self.in_type(span, ty));
        if let ExprKind::Function(function) = core_of(self.ast, binding.value) {
            function
                .parameters
                .iter()
                .for_each(|parameter| self.add(span, parameter.label, parameter.label_span, true));
        }
    }

    fn in_type(&mut self, function: Span, mut ty: TypeExprId) {
        while let TypeExprKind::Forall(_, body) | TypeExprKind::ForallAbstract(_, body) = self.ast.types[ty].kind {
            ty = body;
        }
        let TypeExprKind::Function(parameters, _) = &self.ast.types[ty].kind else { return };
        for &(label, ty) in parameters {
            if let Some(written) = self.ast.label_of(ty) {
                self.add(function, label, written.name.span, true);
            }
        }
    }
}
