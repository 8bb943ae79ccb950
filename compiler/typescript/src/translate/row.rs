//! Objects and polymorphic variants.

use super::Translator;
use super::scheme::Walk;
use crate::types::{Property, Type};
use minires_lower::as_index;
use minires_syntax::Name;
use minires_typing::model::set_by;
use minires_typing::model::{Builtin, Shape, Variance};
use rustc_hash::FxHashSet;

impl Walk<'_> {
    /// The members of an object or of a polymorphic variant, and the node that ends them.
    pub fn row(&self, node: u32) -> (Vec<(Name, u32)>, u32) {
        let (mut members, mut rest) = (Vec::new(), self.scheme.children(node)[0]);
        while let (Shape::Row(name), &[member, next]) = (self.scheme.shape(rest), self.scheme.children(rest)) {
            members.push((name, member));
            rest = next;
        }
        (members, rest)
    }
}

impl Translator<'_> {
    pub(super) fn row(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        match walk.scheme.shape(node) {
            Shape::Tags => self.tags(walk, node, position),
            _ => self.object(walk, node, position),
        }
    }

    /// `{.. "a": int}` is `{ readonly a: number } & A`, so that a result keeps the other properties of an argument.
    fn object(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        let (members, rest) = walk.row(node);
        let settable: FxHashSet<&str> = members.iter().filter_map(|&(name, _)| set_by(name)).collect();
        let mut properties = Vec::new();
        for &(name, member) in members.iter().filter(|(name, _)| set_by(*name).is_none()) {
            let is_optional =
                self.gentype.is_some() && walk.scheme.shape(member) == Shape::Named(Builtin::Option.path());
            let property = Property::readonly(&name, self.node(walk, member, position));
            properties.push(Property { is_mutable: settable.contains(&*name), is_optional, ..property });
        }
        let object = match properties[..] {
            _ if self.gentype.is_some() => return Type::Object(properties),
            [] => Type::word("object"),
            _ => Type::Object(properties),
        };
        match walk.bound.get(&rest) {
            Some(rest @ Type::Variable(_)) => Type::Intersection(vec![object, rest.clone()]),
            _ => object,
        }
    }

    fn tags(&mut self, walk: &mut Walk, node: u32, position: Variance) -> Type {
        let (members, rest) = walk.row(node);
        let mut cases = Vec::new();
        for (name, tag) in members {
            let is_number = as_index(&name).is_some_and(|number| i32::try_from(number).is_ok());
            let literal = if is_number { Type::Word(name) } else { Type::string_literal(&name) };
            cases.push(match (walk.scheme.shape(tag), walk.scheme.children(tag)) {
                // No value has a tag that would have to be with and without a payload.
                (Shape::Absent, _) => continue,
                (Shape::Possible { constant: true, .. } | Shape::BoundTag { constant: true }, [_, ..]) => continue,
                (_, []) => literal,
                (_, payloads) => {
                    let mut types: Vec<Type> = payloads.iter().map(|&own| self.node(walk, own, position)).collect();
                    types.dedup();
                    let payload = if types.len() == 1 { types.remove(0) } else { Type::Intersection(types) };
                    Type::Object(vec![Property::readonly("NAME", literal), Property::readonly("VAL", payload)])
                }
            });
        }
        cases.extend(match (walk.scheme.shape(rest), walk.generic.get(&rest)) {
            _ if self.gentype.is_some() => None,
            (Shape::Closed, _) => None,
            // A function that takes any other tag too. Unlike `string`, this keeps the known ones in completions.
            (_, Some(&Variance::CONTRAVARIANT)) => {
                Some(Type::Intersection(vec![Type::word("string"), Type::Object(Vec::new())]))
            }
            (_, Some(_)) => None,
            (_, None) => Some(Type::unknown()),
        });
        Type::union(cases)
    }
}
