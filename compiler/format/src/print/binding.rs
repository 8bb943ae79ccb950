//! `let`

use super::*;

impl<'a> Printer<'a> {
    pub(super) fn let_bindings(&self, group: &Let) -> Doc<'a> {
        let keyword = match (group.unwraps, group.recursive) {
            (false, false) => "let ",
            (false, true) => "let rec ",
            (true, false) => "let? ",
            (true, true) => "let? rec ",
        };
        self.chain(keyword, &group.bindings, binding_span, |keyword, binding| self.binding(keyword, binding))
    }

    fn binding(&self, keyword: &'a str, binding: &Binding) -> Doc<'a> {
        let Binding { pattern, annotation, value, .. } = *binding;
        let forall = annotation.filter(|&ty| matches!(self.tree.types[ty].kind, TypeExprKind::ForallAbstract(..)));
        let gap = if forall.is_some() { Gap::Line } else { Gap::AsBefore(self.tree.patterns[pattern].span.start) };
        let attributes = self.attributes(&binding.attributes, gap);
        let pattern = if annotation.is_some() { self.guarded_pattern(pattern) } else { self.pattern(pattern) };
        let head = self.concat((attributes, keyword, pattern));
        if let Some(ty) = forall {
            let rest = (LINE, self.ty(ty), " =", LINE, self.expr(value));
            return self.group((head, ":", self.indent(rest)));
        }
        let head = self.concat((head, annotation.map(|ty| (": ", self.ty(ty))), " ="));
        let doc = self.expr(value);
        let layout = |stays| self.group((head, self.hanging(stays, doc)));
        if self.is_single_pipe(value) {
            self.choice(&[layout(true), layout(false)])
        } else {
            layout(!self.hangs_below_let(value))
        }
    }

    /// Whether a value that does not fit starts on the line after the `=`.
    pub(super) fn hangs_below_let(&self, value: ExprId) -> bool {
        let is_compound = |expr: ExprId| self.is_binary(expr) || self.has_attributes(expr);
        match self.kind(value) {
            ExprKind::Sugar(Sugar::Braces(_)) => false,
            ExprKind::Sugar(Sugar::Ternary { condition, .. }) if is_compound(*condition) => true,
            ExprKind::Sugar(Sugar::Jsx(_) | Sugar::Index { assigned: None, .. }) => true,
            _ => is_compound(value),
        }
    }

    /// `a->f(b)`, where `a` is no pipe.
    fn is_single_pipe(&self, expr: ExprId) -> bool {
        self.as_pipe(expr).is_some_and(|(left, _)| self.as_pipe(left).is_none())
    }
}

pub fn binding_span(binding: &Binding) -> Span {
    with_attributes(binding.span, &binding.attributes)
}
