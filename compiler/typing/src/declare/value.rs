//! Values that are declared by their types: externals, constants, and the `let`s of signatures.

use crate::attributes::inline_constant;
use crate::checker::Checker;
use crate::env::{Heading, Kind, Meaning, Unused, Use};
use crate::external::{Conversion, External, Operation, Parameter, describe_external, is_bound_once};
use crate::infer::literal_type;
use crate::model::{Builtin, Member, Origin, Shape, ValueDeclaration};
use crate::modules::Body;
use crate::representation::Tag;
use crate::solver::{TypeId, ValueType};
use crate::typed::ExprKind as Typed;
use minires_diagnostics::Span;
use minires_syntax::ast::{Ident, Item, Label, Let, Literal, PatternKind, Payload, Text, TypeExprId, find_attribute};
use minires_syntax::{Name, name};
use std::sync::Arc;

impl Checker<'_> {
    /// `let name: ty` in a signature.
    pub fn declare_value(&mut self, name: Ident, ty: TypeExprId, item: &Item, body: &mut Body) {
        let ty = self.translate_declared_type(ty);
        let constant = find_attribute(&item.attributes, "inline").and_then(|attribute| match attribute.payload {
            Payload::Expr(value) => inline_constant(self.ast, value),
            _ => None,
        });
        let origin = self.origin(Kind::Value, Heading::of_item(name, item));
        self.add_value(body, name.name, ty, constant.map(constant_external), origin);
    }

    /// Declares `@inline let name = constant` as an external, and tells whether `group` is that.
    pub fn declare_constant(&mut self, group: &Let, body: &mut Body) -> bool {
        if let [binding] = &group.bindings[..]
            && find_attribute(&binding.attributes, "inline").is_some()
            && let PatternKind::Variable(name) = self.ast.patterns[binding.pattern].kind
            && let Some(literal) = inline_constant(self.ast, binding.value)
        {
            let ty = self.types.builtin(literal_type(&literal));
            if let Some(annotation) = binding.annotation {
                let expected = self.with_new_type_variables(|checker| checker.expect_annotation(annotation));
                self.require(ty, expected, self.ast.exprs[binding.value].span);
            }
            self.note_warning_attributes(&binding.attributes, binding.span);
            let name = Ident { name, span: self.ast.patterns[binding.pattern].span };
            let heading = Heading { name, span: binding.span, attributes: &[], doc: binding.doc };
            let origin = self.origin(Kind::Value, heading);
            self.add_value(body, name.name, ty, Some(constant_external(literal)), origin);
            return true;
        }
        false
    }

    pub fn declare_external(&mut self, name: Ident, written: TypeExprId, target: &Text, item: &Item, body: &mut Body) {
        let (ast, file_stem) = (self.ast, self.options.file_stem);
        let describe = |problems: &mut _| describe_external(ast, name.name, written, target, item, file_stem, problems);
        let external = Arc::new(self.reporting(describe));
        let ty = self.translate_declared_type(written);
        let ty = self.deeper(|checker| checker.type_for_callers(ty, &external, item.span));
        let origin = self.origin(Kind::Value, Heading::of_item(name, item));
        if !is_bound_once(&external) {
            self.add_value(body, name.name, ty, Some(external), origin);
        } else if self.enclosing.is_signature {
            self.add_value(body, name.name, ty, None, origin);
        } else {
            let value = Typed::External(self.use_external(external.clone(), ty));
            let (variable, scheme) = (self.hold(body, name.name, value, item.span), self.types.freeze(&[ty]));
            let ty = ValueType::Polymorphic(scheme.clone());
            if external.parameters.iter().any(|parameter| parameter.label.is_optional()) {
                // Where it is in scope it is called directly, and so is not passed the arguments that are left out.
                let declaration = ValueDeclaration { scheme, external: Some(external), origin };
                self.scope.bind(Kind::Value, name.name, Meaning::Member(body.this, declaration));
            } else {
                self.bind_variable_name(name.name, variable, ty.clone());
            }
            self.usage.expect_variable(Unused::Value, name.name, variable, item.span);
            self.add_let(body, name.name, ty, origin, variable);
        }
    }

    fn translate_declared_type(&mut self, written: TypeExprId) -> TypeId {
        self.with_new_type_variables(|checker| {
            checker.deeper(|checker| {
                let ty = checker.translate_type(written);
                checker.types.open_forall(ty).0
            })
        })
    }

    fn add_value(&mut self, body: &mut Body, name: Name, ty: TypeId, external: Option<Arc<External>>, origin: Origin) {
        let span = self.place(origin).map(|place| place.span).unwrap_or_default();
        self.usage.expect(Unused::Value, name, origin, span);
        let declaration = ValueDeclaration { scheme: self.types.freeze(&[ty]), external, origin };
        self.add_member(body, name, body.this, Member::Value(declaration), None);
    }

    /// The written type without its constant parameters, and with the result that `@obj` leaves as `_` filled in.
    fn type_for_callers(&mut self, written: TypeId, external: &External, span: Span) -> TypeId {
        let is_constant = |parameter: &Parameter| matches!(parameter.conversion, Conversion::Constant(_));
        if external.operation != Operation::Object && !external.parameters.iter().any(is_constant) {
            return written;
        }
        let Some((parameters, mut result)) = self.types.function_parts(written) else { return written };
        let described = || external.parameters.iter().zip(parameters.iter().copied());
        if external.operation == Operation::Object && self.types.shape(result) == Shape::Variable(None) {
            let properties: Vec<_> =
                described().filter_map(|(parameter, (_, ty))| self.property_for(parameter, ty, span)).collect();
            result = self.types.row_type(Shape::Object, &properties, self.types.closed());
        }
        let mut given: Vec<_> =
            described().filter(|(parameter, _)| !is_constant(parameter)).map(|(_, own)| own).collect();
        if given.is_empty() {
            given.push((Label::Positional, self.types.builtin(Builtin::Unit)));
        }
        self.types.function(given, result)
    }

    /// The property that a parameter of an `@obj` external gives its result.
    fn property_for(&mut self, parameter: &Parameter, written: TypeId, span: Span) -> Option<(Name, TypeId)> {
        let ty = match &parameter.conversion {
            Conversion::Ignore | Conversion::Unit | Conversion::Constant(_) => return None,
            Conversion::Tags(tags) => {
                let is_int = tags.iter().any(|(_, tag)| matches!(tag, Tag::Int(_)));
                self.types.builtin(if is_int { Builtin::Int } else { Builtin::String })
            }
            _ => written,
        };
        let ty = if parameter.label.is_optional() { self.maybe_undefined(ty, span) } else { ty };
        Some((parameter.label.name()?, ty))
    }

    /// `Js.undefined<ty>`, as if it were written at `span`.
    fn maybe_undefined(&mut self, ty: TypeId, span: Span) -> TypeId {
        let path = self.library_path(name!("Js")).member(name!("undefined"));
        if let Some(origin) = self.definitions.type_declaration(path).map(|declaration| declaration.origin) {
            self.note_use(Use::Type, name!("Js.undefined"), origin, span);
        }
        self.types.build(Shape::Named(path), &[ty])
    }
}

fn constant_external(literal: Literal) -> Arc<External> {
    Arc::new(External::plain(Operation::Constant(literal), 0))
}
