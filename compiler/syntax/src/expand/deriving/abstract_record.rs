//! `@deriving(abstract)`: a record becomes an abstract type, with externals to make, read and write it.
//!
//! `type user = {name: string, @optional mutable age: int}` means
//!
//! ```rescript
//! type user
//! @obj external user: (~name: string, ~age: int=?, unit) => user = ""
//! @get external nameGet: user => string = "name"
//! @set external ageSet: (user, int) => unit = "age"
//! @get external ageGet: user => option<int> = "age"
//! ```

use super::external;
use crate::ast::*;
use crate::expand::{Expander, Scope};
use crate::{Name, name};
use minires_diagnostics::{FileKind, Span};

fn is_optional(field: &FieldDeclaration) -> bool {
    find_attribute(&field.attributes, "optional").is_some()
}

/// `include ({ declarations }: {})`, which has the records checked as they were written, and defines nothing.
pub fn checked_and_hidden(recursive: bool, declarations: &[TypeDeclaration], file: FileKind, span: Span) -> Item {
    let types = Item::generated(ItemKind::Types { recursive, declarations: declarations.into() }, span);
    let structure = ModuleExpr { kind: ModuleExprKind::Structure([types].into()), span };
    let nothing = ModuleTypeExpr { kind: ModuleTypeKind::Signature(Box::default()), span };
    let hidden = ModuleExpr { kind: ModuleExprKind::Sealed(Box::new(structure), Box::new(nothing)), span };
    let include = match file {
        FileKind::Implementation => ItemKind::Include(hidden),
        FileKind::Interface => {
            ItemKind::IncludeSignature(ModuleTypeExpr { kind: ModuleTypeKind::TypeOf(Box::new(hidden)), span })
        }
    };
    Item::generated(include, span)
}

impl Expander<'_> {
    pub(super) fn derive_abstract(&mut self, scope: &mut Scope, declaration: &mut TypeDeclaration, light: bool) {
        let TypeDefinition::Record(fields) = declaration.definition.clone() else { return };
        declaration.definition = TypeDefinition::Abstract;
        if !std::mem::take(&mut declaration.private) {
            let ty = self.maker_type(declaration, &fields);
            scope.items.push(external(Some(name!("obj")), declaration.name, ty, name!("")));
        }
        for field in Spreadable::written(&fields) {
            let span = field.name.span;
            let suffixed = |suffix| Ident { name: Name::new(&format!("{}{suffix}", field.name.name)), span };
            let key = self.alias_in(&field.attributes).unwrap_or(field.name.name);
            let record = self.declared_type(declaration);
            if field.mutable {
                let unit = self.ast.unit_type(span);
                let ty = self.ast.function_type(&[record, field.ty], unit, span);
                scope.items.push(external(Some(name!("set")), suffixed("Set"), ty, key));
            }
            let result = self.read_type(field, is_optional(field));
            let ty = self.ast.function_type(&[record], result, span);
            scope.items.push(external(Some(name!("get")), suffixed(if light { "" } else { "Get" }), ty, key));
        }
    }

    fn maker_type(&mut self, declaration: &TypeDeclaration, fields: &[Spreadable<FieldDeclaration>]) -> TypeExprId {
        let span = declaration.name.span;
        let mut parameters = Vec::new();
        for field in Spreadable::written(fields) {
            // The label's attributes hang on its type, which therefore needs a node of its own.
            let ty = self.ast.ty(self.ast.types[field.ty].kind.clone(), field.span);
            let attributes = find_attribute(&field.attributes, "as").into_iter().copied().collect();
            self.ast.labels.push(TypeLabel { ty, name: field.name, attributes, span: field.span });
            let label = if is_optional(field) { Label::Optional } else { Label::Named };
            parameters.push((label(field.name.name), ty));
        }
        if parameters.is_empty() || parameters.iter().any(|(label, _)| label.is_optional()) {
            parameters.push((Label::Positional, self.ast.unit_type(span)));
        }
        let result = self.declared_type(declaration);
        self.ast.ty(TypeExprKind::Function(parameters.into(), result), span)
    }
}
