//! Values whose types need no declaration: tuples, collections, objects and polymorphic variants.

use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::Kind;
use crate::model::setter_name;
use crate::model::{Builtin, Shape};
use crate::problems::ExpressionProblem;
use crate::solver::{TypeId, TypeList};
use crate::typed::{self, ExprKind as Typed};
use indexmap::IndexMap;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{ExprId, ExprKind, Ident, Label};

impl Checker<'_> {
    pub(super) fn check_tuple(&mut self, parts: &[ExprId], expected: Expected, span: Span) -> Typed {
        let types = self.require_tuple(parts.len(), expected, span, false);
        Typed::Tuple(parts.iter().zip(types).map(|(&part, ty)| self.check(part, expected.part(ty))).collect())
    }

    /// The parts of the expected type, which must be a tuple of this size.
    pub(super) fn require_tuple(&mut self, size: usize, expected: Expected, span: Span, is_pattern: bool) -> TypeList {
        let known = self.expand(expected.ty);
        if self.types.shape(known) == Shape::Tuple && self.types.children(known).len() == size {
            return self.types.child_list(known);
        }
        let parts: TypeList = (0..size).map(|_| self.unknown_part_of(known)).collect();
        let tuple = self.types.build(Shape::Tuple, &parts);
        self.require_of(tuple, expected, span, is_pattern);
        parts
    }

    pub(super) fn check_elements(
        &mut self,
        container: Builtin,
        elements: &[ExprId],
        expected: Expected,
        span: Span,
    ) -> Box<[typed::ExprId]> {
        let element = self.require_container(container, expected, span, false);
        let (mut expected, was_unknown) = (expected.part(element), self.types.is_variable(element));
        let check = |&id: &ExprId| {
            let checked = self.check(id, expected);
            expected = self.after_first(expected, was_unknown, Reason::Element(self.ast.exprs[elements[0]].span));
            checked
        };
        elements.iter().map(check).collect()
    }

    /// `#a(x)` has the type `[> #a(t)]`.
    pub(super) fn check_tag(&mut self, name: Name, payload: Option<ExprId>, expected: Expected, span: Span) -> Typed {
        let known = self.known_member(expected.ty, Shape::Tags, name).filter(|&tag| {
            self.types.shape(tag) == Shape::Present && self.types.children(tag).len() == payload.as_slice().len()
        });
        if let Some(tag) = known {
            return Typed::Tag(name, payload.map(|id| self.check(id, expected.part(self.types.child(tag, 0)))));
        }
        let (payload, ty) = payload.map(|id| self.check_part(id, expected)).unzip();
        let (tag, rest) = (self.types.present(ty.as_slice()), self.types.variable());
        if !self.solver().add_to_row(expected.ty, Shape::Tags, name, tag) {
            let ty = self.types.row_type(Shape::Tags, &[(name, tag)], rest);
            self.require(ty, expected, span);
        }
        Typed::Tag(name, payload)
    }

    fn check_part(&mut self, id: ExprId, whole: Expected) -> (typed::ExprId, TypeId) {
        let ty = self.unknown_part_of(whole.ty);
        (self.check(id, Expected::new(ty, Reason::Context)), ty)
    }

    /// The member `name` of `ty`, if that is known to be an object or a polymorphic variant that has it.
    pub(super) fn known_member(&mut self, ty: TypeId, shape: Shape, name: Name) -> Option<TypeId> {
        let ty = self.expand(ty);
        if self.types.shape(ty) == shape { self.types.find_member(ty, name).ok() } else { None }
    }

    pub(super) fn check_object(&mut self, properties: &[(Ident, ExprId)], expected: Expected, span: Span) -> Typed {
        let known = self.expand(expected.ty);
        let known =
            if self.types.shape(known) == Shape::Object { self.types.row(known).members } else { Default::default() };
        let mut members = IndexMap::with_capacity(properties.len());
        let mut checked = Vec::with_capacity(properties.len());
        for &(Ident { name, .. }, value) in properties {
            let (value, ty) = match known.get(&name).or(members.get(&name)) {
                Some(&ty) => (self.check_polymorphic(value, Expected::new(ty, Reason::Field(name))), ty),
                None => self.check_part(value, expected),
            };
            members.insert(name, ty);
            checked.push((name, value));
        }
        let ty = self.types.row_type(Shape::Object, &Vec::from_iter(members), self.types.closed());
        self.require(ty, expected, span);
        Typed::Object(checked.into())
    }

    pub(super) fn check_property(&mut self, object: ExprId, name: Ident, expected: Expected, span: Span) -> Typed {
        let (object, ty) = self.infer_object(object);
        let Some(property) = self.require_member(ty, name.name) else {
            self.report(span, ExpressionProblem::NoSuchProperty { object: ty, name: name.name });
            return self.failed(expected);
        };
        let (property, _) = self.types.open_forall(property);
        self.require(property, expected, span);
        Typed::Property(object, name.name)
    }

    pub(super) fn check_set_property(
        &mut self,
        object: ExprId,
        name: Ident,
        value: ExprId,
        expected: Expected,
        span: Span,
    ) -> Typed {
        let (object, ty) = self.infer_object(object);
        let property = self.types.variable();
        let wanted = self.setter_type(property);
        if self.require_member(ty, setter_name(name.name)).is_none_or(|setter| self.unify(setter, wanted).is_err()) {
            self.report(span, ExpressionProblem::PropertyNotSettable { object: ty, name: name.name });
            return self.abandon([value], expected);
        }
        let value = self.check(value, Expected::new(property, Reason::Field(name.name)));
        self.leaf(Typed::SetProperty(object, name.name, value), Builtin::Unit, expected, span)
    }

    /// Like `infer`. A variable's type is taken as it is, since binding an unknown to it would visit every member.
    fn infer_object(&mut self, id: ExprId) -> (typed::ExprId, TypeId) {
        let ExprKind::Variable(name) = &self.ast.exprs[id].kind else { return self.infer(id) };
        let meaning = self.lookup(Kind::Value, name);
        self.use_value(meaning, name)
    }

    /// The type of a member of `object`, which gains it if it is open.
    fn require_member(&mut self, object: TypeId, name: Name) -> Option<TypeId> {
        self.known_member(object, Shape::Object, name).or_else(|| {
            let (member, rest) = (self.unknown_part_of(object), self.types.variable());
            let wanted = self.types.row_type(Shape::Object, &[(name, member)], rest);
            (self.solver().add_to_row(object, Shape::Object, name, member) || self.unify(object, wanted).is_ok())
                .then_some(member)
        })
    }

    pub(super) fn setter_type(&mut self, property: TypeId) -> TypeId {
        self.types.function([(Label::Positional, property)], self.types.builtin(Builtin::Unit))
    }
}
