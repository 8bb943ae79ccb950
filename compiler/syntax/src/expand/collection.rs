//! Arrays, lists and dicts.
//!
//! `[a, ...b, c]` is `Belt.Array.concatMany([[a], b, [c]])`. A list can end in a spread as it is, so only
//! one with an earlier spread needs `Belt.List.concatMany`.

use super::Expander;
use crate::surface::{CallStyle, Element, ExprId, ExprKind};
use crate::{Name, name};
use minires_diagnostics::Span;

fn values(elements: &[Element]) -> Box<[ExprId]> {
    elements.iter().map(|element| element.value).collect()
}

/// A list in which only the last element may be a spread.
fn plain_list(elements: &[Element]) -> ExprKind {
    match elements {
        [first @ .., Element { spread: true, value }] => ExprKind::List(values(first), Some(*value)),
        _ => ExprKind::List(values(elements), None),
    }
}

impl Expander<'_> {
    pub(super) fn array_literal(&mut self, elements: &[Element], span: Span) -> ExprKind {
        if elements.iter().all(|element| !element.spread) {
            return ExprKind::Array(values(elements));
        }
        let parts = elements.chunk_by(|left, right| !left.spread && !right.spread).map(|run| match run {
            [Element { spread: true, value }] => *value,
            _ => self.ast.expr(ExprKind::Array(values(run)), span),
        });
        let parts = parts.collect();
        self.concatenation(name!("Array"), parts, span)
    }

    pub(super) fn list_literal(&mut self, id: ExprId, elements: &[Element], span: Span) -> ExprKind {
        match elements {
            [Element { spread: true, value }] => return self.absorb(id, *value),
            _ if elements.iter().rev().skip(1).all(|element| !element.spread) => return plain_list(elements),
            _ => {}
        }
        let parts = elements.split_inclusive(|element| element.spread).map(|run| match run {
            [Element { spread: true, value }] => *value,
            _ => self.ast.expr(plain_list(run), span),
        });
        let parts = parts.collect();
        self.concatenation(name!("List"), parts, span)
    }

    fn concatenation(&mut self, module: Name, parts: Box<[ExprId]>, span: Span) -> ExprKind {
        let parts = self.ast.expr(ExprKind::Array(parts), span);
        let callee = self.ast.member(&[name!("Belt"), module], name!("concatMany"), span);
        self.ast.call_kind(callee, &[parts], CallStyle::Plain)
    }

    pub(super) fn dict_literal(&self, entries: &[(ExprId, ExprId)]) -> ExprKind {
        let entries =
            entries.iter().filter_map(|&(key, value)| Some((self.ast.exprs[key].kind.constant_text()?, value)));
        ExprKind::Dict(entries.collect())
    }
}
