//! `@deriving`, which adds functions after a group of type declarations.
//!
//! The attribute counts on the last declaration of a group, and applies to all of them.

mod abstract_record;
mod accessors;
mod js_converter;

use super::{Expander, Scope};
use crate::Name;
use crate::ast::*;
use crate::error::{Deriving, SyntaxError};
use minires_diagnostics::{FileKind, Span};

#[derive(Clone, Copy)]
enum Deriver {
    Accessors,
    /// When `light`, a getter has the field's own name.
    Abstract {
        light: bool,
    },
    /// With `new_type`, the JavaScript side has an abstract type.
    JsConverter {
        new_type: bool,
    },
}

impl Expander<'_> {
    pub(super) fn add_types(&mut self, scope: &mut Scope, mut item: Item) {
        let mut derived = Scope::new(scope.file, true);
        if let ItemKind::Types { recursive, declarations } = &mut item.kind
            && let Some(attribute) = declarations.last().and_then(|last| self.deriving_attribute(last))
        {
            for deriver in self.derivers(&attribute) {
                if let Deriver::Abstract { .. } = deriver {
                    scope.items.push(abstract_record::checked_and_hidden(
                        *recursive,
                        declarations,
                        scope.file,
                        item.span,
                    ));
                }
                for declaration in declarations.iter_mut() {
                    match deriver {
                        Deriver::Accessors => self.derive_accessors(&mut derived, declaration),
                        Deriver::Abstract { light } => self.derive_abstract(&mut derived, declaration, light),
                        Deriver::JsConverter { new_type } => {
                            self.derive_converters(&mut derived, declaration, new_type)
                        }
                    }
                }
            }
        }
        scope.items.push(item);
        scope.items.append(&mut derived.items);
    }

    fn deriving_attribute(&mut self, declaration: &TypeDeclaration) -> Option<Attribute> {
        let mut given = declaration.attributes.iter().filter(|attribute| attribute.name == "deriving");
        let first = *given.next()?;
        given.for_each(|other| self.report(SyntaxError::Deriving(Deriving::Repeated), other.span));
        Some(first)
    }

    /// Reads `@deriving(a)` or `@deriving({a, b: option})`.
    fn derivers(&mut self, attribute: &Attribute) -> Vec<Deriver> {
        let Payload::Expr(payload) = attribute.payload else { return Vec::new() };
        let Some(settings) = self.ast.settings_in(payload) else {
            self.report(SyntaxError::Deriving(Deriving::Payload), attribute.span);
            return Vec::new();
        };
        let requests: Vec<_> =
            settings.into_iter().map(|(name, value)| (name, self.ast.local_variable(value))).collect();
        let derivers = requests.into_iter().filter_map(|(name, option)| match name.name.as_str() {
            "accessors" => Some(Deriver::Accessors),
            "abstract" => Some(Deriver::Abstract { light: option.as_deref() == Some("light") }),
            "jsConverter" => Some(Deriver::JsConverter { new_type: option.as_deref() == Some("newType") }),
            _ => {
                self.report(SyntaxError::Deriving(Deriving::Unknown(name.name)), name.span);
                None
            }
        });
        derivers.collect()
    }

    /// Adds `let name: ty = value`, or to a signature `let name: ty`.
    fn add_derived(&mut self, scope: &mut Scope, name: Name, ty: TypeExprId, value: ExprId, span: Span) {
        scope.items.push(match scope.file {
            FileKind::Implementation => {
                let mut group = self.ast.generated_let(name, value, span);
                group.bindings[0].annotation = Some(ty);
                Item::generated(ItemKind::Let(group), span)
            }
            FileKind::Interface => Item::generated(ItemKind::Value(Ident { name, span }, ty), span),
        });
    }

    fn declared_type(&mut self, declaration: &TypeDeclaration) -> TypeExprId {
        self.ast.own_type(declaration.name.name, &declaration.parameters, declaration.name.span)
    }

    /// The type that reading a field gives.
    fn read_type(&mut self, field: &FieldDeclaration, optional: bool) -> TypeExprId {
        let ty = if let TypeExprKind::Forall(_, body) = self.ast.types[field.ty].kind { body } else { field.ty };
        if optional { self.ast.named_type(crate::name!("option"), &[ty], field.span) } else { ty }
    }

    /// The `"name"` of `@as("name")`.
    fn alias_in(&mut self, attributes: &[Attribute]) -> Option<Name> {
        let alias = find_attribute(attributes, "as")?;
        if let Payload::Expr(payload) = alias.payload
            && let Some(text) = self.ast.exprs[payload].kind.constant_text()
        {
            return Some(text.name());
        }
        self.report(SyntaxError::Deriving(Deriving::AliasNotAString), alias.span);
        None
    }

    fn not_applicable(&mut self, deriver: &'static str, declaration: &TypeDeclaration) {
        self.report(SyntaxError::Deriving(Deriving::NotApplicable(deriver)), declaration.span);
    }
}

/// `@attribute external name: ty = "target"`
fn external(attribute: Option<Name>, name: Ident, ty: TypeExprId, target: Name) -> Item {
    let attributes = attribute.map(|attribute| Attribute::bare(attribute, name.span));
    Item {
        attributes: attributes.into_iter().collect(),
        ..Item::generated(ItemKind::External { name, ty, target: Text::new(&target) }, name.span)
    }
}
