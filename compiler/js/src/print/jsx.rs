//! JSX elements, for another tool to compile.

use super::Printer;
use super::precedence::Level;
use crate::ast::{ExprId, ExprKind, Jsx, Property};

impl Printer<'_> {
    pub(super) fn jsx(&mut self, Jsx { tag, attributes, children }: Jsx) {
        self.text("<");
        self.tag(tag);
        if !attributes.is_empty() {
            self.one_per_line(self.ast.properties.get(attributes), "", Self::attribute);
        }
        if children.is_empty() && tag.is_some() {
            return self.text(if attributes.is_empty() { " />" } else { "/>" });
        }
        self.text(">");
        if !children.is_empty() {
            self.one_per_line(self.ast.operands.get(children), "", Self::child);
        }
        self.text("</");
        self.tag(tag);
        self.text(">");
    }

    fn tag(&mut self, tag: Option<ExprId>) {
        let Some(tag) = tag else { return };
        match self.ast.exprs[tag].kind {
            ExprKind::Constant(constant) => self.text(self.program.code.as_text(constant).unwrap_or_default()),
            _ => self.bare_expr(tag),
        }
    }

    fn attribute(&mut self, Property { key, value }: Property) {
        match key {
            Some(key) => write!(self, "{key}={{"),
            None => self.text("{..."),
        }
        self.argument(value);
        self.text("}");
    }

    fn child(&mut self, child: ExprId) {
        if let ExprKind::Jsx(_) = self.ast.exprs[child].kind {
            return self.bare_expr(child);
        }
        self.expr_after("{", child, Level::Assignment);
        self.text("}");
    }
}
