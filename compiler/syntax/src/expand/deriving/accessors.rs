//! `@deriving(accessors)`: a function for each field or constructor.
//!
//! `{name: string}` gives `let name = param => param.name`, and `Click | Key(int)` gives `let click = Click` and
//! `let key = param_0 => Key(param_0)`.

use crate::ast::*;
use crate::error::{Deriving, SyntaxError};
use crate::expand::{Expander, Scope};
use crate::name::uncapitalized;
use crate::{Name, name};

impl Expander<'_> {
    pub(super) fn derive_accessors(&mut self, scope: &mut Scope, declaration: &TypeDeclaration) {
        match &declaration.definition {
            TypeDefinition::Record(fields) => {
                Spreadable::written(fields).for_each(|field| self.field_accessor(scope, declaration, field));
            }
            TypeDefinition::Variant(constructors) => {
                Spreadable::written(constructors).for_each(|each| self.constructor_function(scope, declaration, each));
            }
            TypeDefinition::Abstract | TypeDefinition::Extensible => self.not_applicable("accessors", declaration),
        }
    }

    fn field_accessor(&mut self, scope: &mut Scope, declaration: &TypeDeclaration, field: &FieldDeclaration) {
        let Ident { name, span } = field.name;
        let (record, result) = (self.declared_type(declaration), self.read_type(field, field.optional));
        let ty = self.ast.function_type(&[record], result, span);
        let (parameter, record) =
            (self.ast.variable_pattern(name!("param"), span), self.ast.variable(name!("param"), span));
        let body = self.ast.expr(ExprKind::Field(record, LongName::local(name, span)), span);
        let function = self.ast.function(&[parameter], body, span);
        self.add_derived(scope, name, ty, function, span);
    }

    fn constructor_function(
        &mut self,
        scope: &mut Scope,
        declaration: &TypeDeclaration,
        constructor: &ConstructorDeclaration,
    ) {
        let Ident { name, span } = constructor.name;
        let ConstructorArguments::Tuple(types) = &constructor.arguments else {
            return self.report(SyntaxError::Deriving(Deriving::InlineRecord), constructor.span);
        };
        let names: Vec<_> = (0..types.len()).map(|index| Name::new(&format!("param_{index}"))).collect();
        let arguments: Vec<_> = names.iter().map(|&name| self.ast.variable(name, span)).collect();
        let mut value = self.ast.constructor(name, &arguments, span);
        let mut ty = constructor.result.unwrap_or_else(|| self.declared_type(declaration));
        if !types.is_empty() {
            let parameters: Vec<_> = names.iter().map(|&name| self.ast.variable_pattern(name, span)).collect();
            value = self.ast.function(&parameters, value, span);
            ty = self.ast.function_type(types, ty, span);
        }
        self.add_derived(scope, Name::new(&uncapitalized(&name)), ty, value, span);
    }
}
