//! Bindings that take apart something written right there, and so are several bindings.
//!
//! | Written | Means |
//! | --- | --- |
//! | `let {a, b: c} = module(M)` | `let a = M.a and c = M.b` |
//! | `let (a, b) = (x, y)` | `let a = x and b = y` |
//!
//! Each name then keeps a polymorphic type of its own.

use super::Expander;
use crate::ast::*;
use crate::deep;
use crate::error::SyntaxError;

impl Expander<'_> {
    pub(super) fn split_bindings(&mut self, group: &mut Let) {
        let may_split =
            |binding: &Binding| matches!(self.ast.exprs[binding.value].kind, ExprKind::Tuple(_) | ExprKind::Pack(_));
        if group.recursive || group.unwraps || !group.bindings.iter().any(may_split) {
            return;
        }
        let mut bindings = Vec::new();
        for binding in std::mem::take(&mut group.bindings) {
            match self.parts(&binding) {
                Some(parts) => bindings.extend(parts.into_iter().map(|(pattern, value)| Binding {
                    pattern,
                    value,
                    attributes: Attributes::default(),
                    ..binding
                })),
                None => bindings.push(binding),
            }
        }
        group.bindings = bindings.into();
    }

    fn parts(&mut self, binding: &Binding) -> Option<Vec<(PatternId, ExprId)>> {
        match (&self.ast.patterns[binding.pattern].kind, &self.ast.exprs[binding.value].kind) {
            _ if binding.annotation.is_some() => None,
            (PatternKind::Tuple(patterns), ExprKind::Tuple(values)) => {
                let fits = binding.attributes.iter().all(Attribute::is_doc)
                    && patterns.len() == values.len()
                    && patterns.iter().all(|&pattern| self.is_name(pattern));
                fits.then(|| patterns.iter().copied().zip(values.iter().copied()).collect())
            }
            (PatternKind::Record { fields, .. }, ExprKind::Pack(module)) if !fields.is_empty() => {
                let ModuleExprKind::Path(path) = &module.kind else { return None };
                let modules = [&*path.modules, &[path.name]].concat();
                let members =
                    fields.clone().into_iter().map(|FieldPattern { name, pattern, .. }| match name.as_local() {
                        Some(member) => (pattern, self.ast.member(&modules, member, name.span)),
                        None => (pattern, self.error_expr(SyntaxError::QualifiedImport, name.span)),
                    });
                Some(members.collect())
            }
            _ => None,
        }
    }

    /// A variable or `_`, with or without a type.
    fn is_name(&self, pattern: PatternId) -> bool {
        deep(|| match self.ast.patterns[pattern].kind {
            PatternKind::Annotated(inner, _) => self.is_name(inner),
            ref kind => matches!(kind, PatternKind::Variable(_) | PatternKind::Wildcard),
        })
    }
}
