//! The walk over expressions, which expands a node's children before the node.

use super::Expander;
use crate::surface::*;
use crate::{deep, name};
use minires_diagnostics::Span;
use std::mem::{replace, take};

impl Expander<'_> {
    #[inline]
    pub(super) fn expression(&mut self, id: ExprId) {
        let kind = &self.ast.exprs[id].kind;
        if !matches!(kind, ExprKind::Literal(_) | ExprKind::Variable(_) | ExprKind::Sugar(Sugar::Placeholder)) {
            self.compound(id);
        }
    }

    #[inline(never)]
    fn compound(&mut self, id: ExprId) {
        deep(|| {
            let Expr { kind, span, .. } = &mut self.ast.exprs[id];
            let (kind, span) = (replace(kind, ExprKind::Error), *span);
            let expanded = self.expanded(id, kind, span);
            // The placeholder has nothing to free.
            std::mem::forget(replace(&mut self.ast.exprs[id].kind, expanded));
        })
    }

    #[inline(always)]
    fn expanded(&mut self, id: ExprId, kind: ExprKind, span: Span) -> ExprKind {
        if let ExprKind::Block(statements, result) = kind {
            return self.block(id, statements, result);
        }
        kind.for_each_child(|child| self.expression(child));
        match kind {
            ExprKind::Sugar(sugar) => self.without_sugar(id, sugar, span),
            ExprKind::Call(call) => self.fill_placeholders(call, span),
            ExprKind::Function(mut function) => {
                if find_attribute(&self.ast.exprs[id].attributes, "this").is_some() {
                    self.absorb_inner_functions(&mut function);
                }
                self.gather_abstract_types(function)
            }
            ExprKind::Template(template) => self.template(template),
            ExprKind::Assert(condition) => self.assertion(condition, span),
            ExprKind::Pack(mut module) => {
                self.module(&mut module);
                ExprKind::Pack(module)
            }
            plain => plain,
        }
    }

    fn without_sugar(&mut self, id: ExprId, sugar: Sugar, span: Span) -> ExprKind {
        match sugar {
            Sugar::Parens(inner) | Sugar::Braces(inner) => self.absorb(id, inner),
            Sugar::Ternary { condition, then, otherwise } => {
                ExprKind::If { condition, then, otherwise: Some(otherwise) }
            }
            Sugar::Unary(sign, operand) => self.prefix_operator(sign, operand),
            Sugar::Binary(value, sign, target) if sign.name == name!("->") => self.pipe(id, value, target),
            Sugar::Binary(left, sign, right) => self.operator(sign, &[left, right]),
            Sugar::Index { array, index, brackets, assigned } => self.index(array, index, assigned, brackets),
            Sugar::Placeholder => ExprKind::Error,
            Sugar::Array(elements) => self.array_literal(&elements, span),
            Sugar::List(elements) => self.list_literal(id, &elements, span),
            Sugar::Dict(entries) => self.dict_literal(&entries),
            Sugar::Jsx(element) => self.jsx_element(*element, span),
            Sugar::Extension(extension) => self.extension(&extension),
        }
    }

    /// Makes the node `outer` take the place of `inner`, whose kind is returned.
    pub(super) fn absorb(&mut self, outer: ExprId, inner: ExprId) -> ExprKind {
        self.ast.exprs[outer].span = self.ast.exprs[inner].span;
        self.take_kind(outer, inner)
    }

    /// The same, but `outer` keeps its span.
    pub(super) fn take_kind(&mut self, outer: ExprId, inner: ExprId) -> ExprKind {
        if !self.ast.exprs[inner].attributes.is_empty() {
            let mut attributes = take(&mut self.ast.exprs[inner].attributes);
            prepend(take(&mut self.ast.exprs[outer].attributes), &mut attributes);
            self.ast.exprs[outer].attributes = attributes;
        }
        replace(&mut self.ast.exprs[inner].kind, ExprKind::Error)
    }

    fn block(&mut self, id: ExprId, mut statements: Box<[Statement]>, result: ExprId) -> ExprKind {
        let mut unwraps = false;
        for statement in &mut statements {
            match statement {
                Statement::Expr(expr) => self.expression(*expr),
                Statement::Item(item) => self.inside_item(item),
                Statement::Let(group) => {
                    self.bindings(group);
                    unwraps |= group.unwraps;
                }
            }
        }
        self.expression(result);
        if unwraps { self.unwrapping_block(id, statements.into(), result) } else { ExprKind::Block(statements, result) }
    }

    /// `(x, type a) => …` is `(type a, x) => …`, and `(type a) => …` also takes `()`.
    fn gather_abstract_types(&mut self, mut function: Box<Function>) -> ExprKind {
        let types_in = |parameter: &Parameter| match &self.ast.patterns[parameter.pattern].kind {
            PatternKind::Sugar(PatternSugar::Types(names)) => Some(names),
            _ => None,
        };
        if function.parameters.iter().any(|parameter| types_in(parameter).is_some()) {
            let span = function.parameters[0].span;
            function.abstract_types = function.parameters.iter().filter_map(types_in).flatten().copied().collect();
            function.parameters =
                take(&mut function.parameters).into_iter().filter(|own| types_in(own).is_none()).collect();
            if function.parameters.is_empty() {
                let unit = self.ast.unit_pattern(span);
                function.parameters = [self.ast.parameter(unit)].into();
            }
        }
        ExprKind::Function(function)
    }

    /// The tag `json` is no function. It makes a constant of a plain text, and changes nothing in one with holes.
    fn template(&mut self, mut template: Box<Template>) -> ExprKind {
        if template.tag.take_if(|tag| self.ast.local_variable(*tag) == Some(name!("json"))).is_some()
            && template.holes.is_empty()
        {
            return ExprKind::Json(Text::new(template.texts[0].spelling().unwrap_or_default()));
        }
        ExprKind::Template(template)
    }
}
