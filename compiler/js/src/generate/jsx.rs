//! JSX that stays JSX. By now an element is a call such as `jsxs(tag, props, key)`, which is read back here.

use super::Generator;
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, Effect, ExprKind as Ir, Operator, Role};
use minires_lower::is_identifier;
use minires_syntax::{Name, deep, name};

impl Generator<'_> {
    pub(super) fn stays_jsx(&self, call: &[ir::ExprId]) -> bool {
        let &[callee, tag, _, ..] = call else { return false };
        self.preserve_jsx
            && self.code[callee].effect != Effect::Writes
            && match self.code[tag].kind {
                Ir::Constant(constant) => {
                    self.code.as_text(constant).is_some_and(|name| is_jsx_name(name) && !is_capital(name))
                }
                Ir::Variable(variable) => self.code[variable].role != Role::Pinned,
                Ir::Operation(Operator::Global(name, _), _) => is_capital(&name),
                _ => self.is_path(tag),
            }
    }

    fn is_path(&self, id: ir::ExprId) -> bool {
        deep(|| match self.code.as_operation(id) {
            Some((Operator::Member(key, _), &[object])) => is_identifier(&key) && self.is_path(object),
            Some((Operator::Module(_) | Operator::Global(..), _)) => true,
            _ => self.code.as_variable(id).is_some(),
        })
    }

    fn last_name(&self, id: ir::ExprId) -> &str {
        match self.code[id].kind {
            Ir::Operation(Operator::Member(name, _) | Operator::Global(name, _), _) => name.as_str(),
            Ir::Variable(variable) => self.code[variable].name.as_str(),
            _ => "",
        }
    }

    pub(super) fn jsx(&mut self, call: &[ir::ExprId], span: Span) -> ExprId {
        let has_several_children = self.last_name(call[0]).starts_with("jsxs");
        let is_keyed = call.len() > 3;
        let is_fragment = matches!(self.last_name(call[1]), "Fragment" | "jsxFragment") && !is_keyed;
        let values = self.operands(&call[1 + usize::from(is_fragment)..]);
        let (tag, values) = values.split_at(usize::from(!is_fragment));

        let mut attributes: Vec<_> =
            values.get(1).map(|&value| Property { key: Some(name!("key")), value }).into_iter().collect();
        match self.ast.exprs[values[0]].kind {
            ExprKind::Object(props) if self.ast.properties.get(props).iter().all(is_attribute) => {
                attributes.extend_from_slice(self.ast.properties.get(props));
            }
            _ => attributes.push(Property { key: None, value: values[0] }),
        }
        let position = attributes.iter().position(|attribute| attribute.key == Some(name!("children")));
        let children = position.map(|position| attributes.remove(position).value);
        let children = match children.map(|children| self.ast.exprs[children].kind) {
            Some(ExprKind::Array(children)) if has_several_children => children,
            _ => self.ast.operands.add(children.as_slice()),
        };
        let tag = match tag.first() {
            None if !attributes.is_empty() => Some(self.value(call[1])),
            tag => tag.copied(),
        };
        tag.into_iter().for_each(|tag| self.capitalize(tag));
        let attributes = self.ast.properties.add(&attributes);
        self.add(ExprKind::Jsx(Jsx { tag, attributes, children }), span)
    }

    /// `<make />` would mean the element `"make"`, so the variable becomes `Make`.
    fn capitalize(&mut self, tag: ExprId) {
        if let ExprKind::Symbol(symbol) = self.ast.exprs[tag].kind {
            let name = &mut self.ast.symbols[symbol].name;
            let (first, rest) = name.as_str().split_at(1);
            *name = minires_lower::identifier(Name::new(&format!("{}{rest}", first.to_ascii_uppercase())));
        }
    }
}

/// In JSX, a tag with a capital is a variable, and any other is a string.
fn is_capital(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
}

fn is_attribute(property: &Property) -> bool {
    property.key.is_none_or(|key| is_jsx_name(&key))
}

fn is_jsx_name(name: &str) -> bool {
    !name.starts_with('-') && is_identifier(&name.replace('-', "_"))
}
