//! The `props` record of a component, and components that are only declared.
//!
//! Each label gives a field and a type parameter, so that the field's type can be inferred.
//!
//! ```rescript
//! @react.component external make: (~title: string, ~size: int=?) => React.element = "Card"
//! ```
//!
//! means
//!
//! ```rescript
//! type props<'title, 'size> = {title: 'title, size?: 'size}
//! external make: React.component<props<string, int>> = "Card"
//! ```

use super::element::JsxModule;
use super::{Expander, Scope};
use crate::ast::*;
use crate::error::{Component, SyntaxError};
use crate::{Name, name};
use minires_diagnostics::Span;
use rustc_hash::FxHashSet;

pub(super) struct Prop {
    pub name: Ident,
    pub span: Span,
    pub optional: bool,
    pub ty: TypeExprId,
    pub attributes: Attributes,
}

/// `@react.component`, or one of its relatives.
pub(super) struct ComponentMark {
    pub module: JsxModule,
    /// `@react.componentWithProps`: the function takes the record itself.
    pub with_props: bool,
    /// The `t` of `@react.component(: t)`, which the component uses in place of a record of its own.
    shared_props: Option<TypeExprId>,
}

impl Expander<'_> {
    /// While JSX is off, the attributes mean nothing.
    pub(super) fn component_mark(&self, attributes: &[Attribute]) -> Option<ComponentMark> {
        attributes.iter().find_map(|attribute| {
            let with_props = match attribute.name.as_str() {
                "react.component" | "jsx.component" => false,
                "react.componentWithProps" | "jsx.componentWithProps" => true,
                _ => return None,
            };
            let shared_props = if let Payload::Type(ty) = attribute.payload { Some(ty) } else { None };
            Some(ComponentMark { module: self.jsx_module.clone()?, with_props, shared_props })
        })
    }

    /// Adds an `external`, or the `let` of a signature.
    pub(super) fn add_declared_value(&mut self, scope: &mut Scope, mut item: Item) {
        if let ItemKind::External { ty, .. } | ItemKind::Value(_, ty) = &mut item.kind
            && let Some(mark) = self.component_mark(&item.attributes)
        {
            if mark.with_props {
                if matches!(item.kind, ItemKind::External { .. }) {
                    self.report(SyntaxError::Component(Component::ExternalWithProps), item.span);
                }
                return scope.items.push(item);
            }
            let props = self.declare_props(scope, &mark, self.labelled_types(*ty), item.span);
            *ty = self.ast.member_type(&mark.module.path, name!("component"), &[props], self.ast.types[*ty].span);
        }
        scope.items.push(item);
    }

    fn labelled_types(&self, mut function: TypeExprId) -> Vec<Prop> {
        let mut props = Vec::new();
        while let TypeExprKind::Function(parameters, result) = &self.ast.types[function].kind {
            props.extend(parameters.iter().filter_map(|&(label, ty)| {
                let TypeLabel { name, attributes, span, .. } = self.ast.label_of(ty)?.clone();
                Some(Prop { name, span, optional: label.is_optional(), ty, attributes })
            }));
            function = *result;
        }
        props
    }

    /// Adds `type props`, and returns the instance of it that the component takes.
    pub(super) fn declare_props(
        &mut self,
        scope: &mut Scope,
        mark: &ComponentMark,
        mut props: Vec<Prop>,
        span: Span,
    ) -> TypeExprId {
        if let Some(first) = scope.component.replace(span) {
            self.report(SyntaxError::Component(Component::Second { first }), span);
            return self.ast.ty(TypeExprKind::Error, span);
        }
        let mut seen = FxHashSet::default();
        for repeated in props.extract_if(.., |prop| !seen.insert(prop.name.name)) {
            self.report(SyntaxError::Component(Component::RepeatedProp(repeated.name.name)), repeated.span);
        }
        let name = Ident { name: name!("props"), span };
        let (declaration, instance) = match mark.shared_props {
            Some(shared) => self.props_alias(name, shared),
            None => self.props_record(name, props),
        };
        scope.items.push(Item::generated_type(declaration));
        instance
    }

    fn props_record(&mut self, name: Ident, props: Vec<Prop>) -> (TypeDeclaration, TypeExprId) {
        let (mut fields, mut parameters, mut arguments) = (Vec::new(), Vec::new(), Vec::new());
        for Prop { name, span, optional, ty: argument, attributes } in props {
            let ty = if name.name == name!("key") {
                self.ast.named_type(name!("string"), &[], span)
            } else {
                // A type variable cannot start with an underscore.
                let variable =
                    if name.name.starts_with('_') { Name::new(&format!("T{}", name.name)) } else { name.name };
                parameters.push(TypeParameter { name: Some(variable), variance: None, span });
                arguments.push(argument);
                self.ast.ty(TypeExprKind::Variable(variable), span)
            };
            let field = FieldDeclaration { name, mutable: false, optional, ty, attributes, doc: None, span };
            fields.push(Spreadable::Member(field));
        }
        let declaration =
            TypeDeclaration::new(name, parameters.into(), TypeDefinition::Record(fields.into()), name.span);
        (declaration, self.ast.named_type(name.name, &arguments, name.span))
    }

    /// `type props<'a> = shared<string, 'a>`
    fn props_alias(&mut self, name: Ident, shared: TypeExprId) -> (TypeDeclaration, TypeExprId) {
        let mut parameters = Vec::new();
        self.ast.types[shared].kind.for_each_child(|argument| {
            if let TypeExpr { kind: TypeExprKind::Variable(variable), span, .. } = self.ast.types[argument] {
                parameters.push(TypeParameter { name: Some(variable), variance: None, span });
            }
        });
        let instance = self.ast.own_type(name.name, &parameters, name.span);
        let declaration = TypeDeclaration::new(name, parameters.into(), TypeDefinition::Abstract, name.span);
        (TypeDeclaration { manifest: Some(shared), ..declaration }, instance)
    }
}
