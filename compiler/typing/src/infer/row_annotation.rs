//! The written types of objects and polymorphic variants.

use crate::attributes::payload;
use crate::checker::Checker;
use crate::model::Shape;
use crate::model::setter_name;
use crate::problems::DeclarationProblem;
use crate::solver::{Row, TypeId};
use indexmap::IndexMap;
use minires_diagnostics::Span;
use minires_syntax::ast::{
    Attribute, ExprKind, FieldDeclaration, Literal, ObjectMember, Spreadable, TagBound, TagMember, TypeExprId,
    find_attribute,
};
use minires_syntax::{Name, name};
use rustc_hash::FxBuildHasher;

type Members = IndexMap<Name, TypeId, FxBuildHasher>;

impl Checker<'_> {
    pub(super) fn translate_object(&mut self, written: &[ObjectMember], open: bool) -> TypeId {
        let mut members = Members::default();
        for member in written {
            match member {
                ObjectMember::Property { name, ty, attributes } => {
                    let ty = self.translate_type(*ty);
                    let setter = find_attribute(attributes, "set");
                    if !self.is_flagged(setter, "no_get") {
                        let read = self.type_when_read(ty, find_attribute(attributes, "get"));
                        self.add_property(&mut members, name.name, read, name.span);
                    }
                    if setter.is_some() {
                        members.insert(setter_name(name.name), self.setter_type(ty));
                    }
                }
                ObjectMember::Spread(spread) => {
                    let Some(row) = self.spread_row(*spread, Shape::Object) else { return self.types.error() };
                    for (name, ty) in row.members {
                        self.add_property(&mut members, name, ty, self.ast.types[*spread].span);
                    }
                }
            }
        }
        let tail = if open { self.types.variable() } else { self.types.closed() };
        self.types.row_type(Shape::Object, &Vec::from_iter(members), tail)
    }

    /// `@get({null: true})` and its like say that reading a property may give `null` or `undefined`.
    fn type_when_read(&mut self, ty: TypeId, getter: Option<&Attribute>) -> TypeId {
        let wrapper = match ["null", "undefined", "nullable"].map(|flag| self.is_flagged(getter, flag)) {
            [true, true, _] | [_, _, true] => name!("nullable"),
            [true, ..] => name!("null"),
            [_, true, _] => name!("undefined"),
            _ => return ty,
        };
        self.types.build(Shape::Named(self.library_path(name!("Js")).member(wrapper)), &[ty])
    }

    /// Whether the attribute carries `{flag: true}` or `{flag}`.
    fn is_flagged(&self, attribute: Option<&Attribute>, flag: &str) -> bool {
        let Some(ExprKind::Record { fields, .. }) = attribute.and_then(|own| payload::expression(self.ast, own)) else {
            return false;
        };
        payload::field(self.ast, fields, flag).is_some_and(|value| {
            matches!(value, ExprKind::Literal(Literal::Bool(true))) || payload::word(value) == Some(flag)
        })
    }

    /// `{...a, ...b}` is written like a record, but is an object if `a` is one.
    pub fn object_of_spreads(&mut self, written: &[Spreadable<FieldDeclaration>]) -> Option<TypeId> {
        let &Spreadable::Spread(first) = written.first()? else { return None };
        let before = self.problems.checkpoint();
        let first = self.translate_type(first);
        self.problems.discard_since(before);
        if self.expanded_shape(first) != Shape::Object {
            return None;
        }
        let as_spread = |member: &Spreadable<FieldDeclaration>| match member {
            Spreadable::Spread(spread) => Ok(ObjectMember::Spread(*spread)),
            Spreadable::Member(field) => Err((field.name.name, field.span)),
        };
        Some(match written.iter().map(as_spread).collect::<Result<Vec<_>, _>>() {
            Ok(spreads) => self.translate_object(&spreads, false),
            Err((name, span)) => {
                self.report(span, DeclarationProblem::FieldInObject(name));
                self.types.error()
            }
        })
    }

    fn add_property(&mut self, members: &mut Members, name: Name, ty: TypeId, span: Span) {
        if let Some(earlier) = members.insert(name, ty) {
            self.require_same(ty, earlier, span);
        }
    }

    /// The members of a closed type that another includes.
    fn spread_row(&mut self, id: TypeExprId, shape: Shape) -> Option<Row> {
        let written = self.translate_type(id);
        let ty = self.expand(written);
        let row = (self.types.shape(ty) == shape).then(|| self.types.row(ty));
        let row = row.filter(|row| self.types.shape(row.tail) == Shape::Closed);
        if row.is_none() && !self.types.is_error(ty) {
            let wanted = if shape == Shape::Object { "a closed object type" } else { "a closed polymorphic variant" };
            self.report(self.ast.types[id].span, DeclarationProblem::CannotSpread { ty: written, wanted });
        }
        row
    }

    pub(super) fn translate_tags(&mut self, written: &[TagMember], bound: &TagBound, span: Span) -> TypeId {
        let mut members = Members::default();
        for member in written {
            match member {
                TagMember::Tag { name, constant, payloads, .. } => {
                    let payloads = self.translate_types(payloads);
                    self.add_tag(&mut members, name.name, *constant, &payloads, bound, name.span);
                }
                TagMember::Inherit(inherited) => {
                    let Some(row) = self.spread_row(*inherited, Shape::Tags) else { return self.types.error() };
                    for (name, tag) in self.types.live_tags(&row) {
                        let payloads = self.types.child_list(tag);
                        self.add_tag(&mut members, name, payloads.is_empty(), &payloads, bound, span);
                    }
                }
            }
        }
        if let TagBound::AtMost(required) = bound
            && let Some(&name) = required.iter().find(|name| !members.contains_key(*name))
        {
            self.report(span, DeclarationProblem::ImpossibleTag(name));
        }
        let tail = if let TagBound::AtLeast = bound { self.types.variable() } else { self.types.closed() };
        self.types.row_type(Shape::Tags, &Vec::from_iter(members), tail)
    }

    fn add_tag(
        &mut self,
        members: &mut Members,
        name: Name,
        constant: bool,
        payloads: &[TypeId],
        bound: &TagBound,
        span: Span,
    ) {
        let is_present = !matches!(bound, TagBound::AtMost(required) if !required.contains(&name));
        let is_plain = payloads.len() + usize::from(constant) == 1;
        let agrees = match members.get(&name).map(|&earlier| self.types.child_list(earlier)) {
            Some(earlier) => {
                earlier.len() == payloads.len()
                    && earlier.iter().zip(payloads).all(|(&one, &other)| self.unify(one, other).is_ok())
            }
            None => {
                let possible = Shape::Possible { constant, rigid: false };
                let tag = if is_present { self.types.present(payloads) } else { self.types.build(possible, payloads) };
                members.insert(name, tag);
                is_plain || !is_present
            }
        };
        if !agrees {
            self.report(span, DeclarationProblem::ImpossibleTag(name));
        }
    }
}
