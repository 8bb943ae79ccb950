//! Coercions between different declared types, which go by how their values look in JavaScript.
//!
//! A variant whose constructors are all strings is a `string`, and a record is any record with
//! fewer fields. None of this holds for a type with parameters, nor for a constructor that hides a
//! type: their variables could be made to say what is not so.

use super::{Hazard, Subtyping};
use crate::model::{
    Builtin, ConstructorDeclaration, Definition, Path, RecordDefinition, Shape, TypeDeclaration, VariantDefinition,
};
use crate::representation::{ConstructorLayout, FieldLayout, RecordLayout, Tag};
use crate::solver::{Clash, ClashKind, Side, Solver, TypeId};
use minires_syntax::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

impl Solver<'_> {
    /// The record or the variant that `ty` is, if it has no parameters.
    fn plain_declaration(&mut self, ty: TypeId) -> Option<(Path, Arc<TypeDeclaration>)> {
        let ty = self.expand(ty);
        self.concrete(ty).map(|(_, path, found)| (path, found)).filter(|(_, found)| found.arity() == 0)
    }

    /// What is unsound in giving the type `spread` to a value of `matched` that has one of its constructors.
    pub fn narrowing_hazard(&mut self, spread: TypeId, matched: TypeId) -> Option<Hazard> {
        let ((path, to), (matched_path, from)) = (self.plain_declaration(spread)?, self.plain_declaration(matched)?);
        if path == matched_path {
            return None;
        }
        let (private, from, to) = (to.private, from.as_variant()?, to.as_variant()?);
        let kept = by_name(to);
        let snapshot = self.types.snapshot();
        let narrowed = cases(from).find(|&case| {
            let clash = |kind| Clash { kind, actual: matched, expected: spread };
            kept.get(&case.0.name).is_some_and(|&kept| self.subtyping().constructors(case, kept, false, clash).is_err())
        });
        self.types.close(snapshot, false);
        private.then_some(Hazard::MakesPrivate(path)).or(narrowed.map(|(own, _)| Hazard::NarrowsPayload(own.name)))
    }
}

impl Subtyping<'_, '_> {
    fn note_hazard(&mut self, hazard: Hazard) {
        self.proviso.hazard.get_or_insert(hazard);
    }

    /// Compares a declared type with a different type.
    pub(super) fn declared(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let clash = |kind| Clash { kind, actual: source, expected: target };
        let (from, to) = (self.solver.plain_declaration(source), self.solver.plain_declaration(target));
        if let Some((path, _)) = to.as_ref().filter(|(_, to)| to.private) {
            self.note_hazard(Hazard::MakesPrivate(*path));
        }
        let is_subtype = match (self.solver.as_builtin(source), from, self.solver.as_builtin(target), to) {
            (Some(Builtin::Int), _, Some(Builtin::Float), _) => true,
            (Some(primitive), _, _, Some((_, to))) => to.as_variant().is_some_and(|to| has_case_for(to, primitive)),
            (None, Some((_, from)), Some(primitive), _) => {
                from.as_variant().is_some_and(|from| cases(from).all(|case| primitive_of(case) == Some(primitive)))
            }
            (None, Some((one, from)), None, Some((other, to))) => match (&from.definition, &to.definition) {
                _ if !self.assumed_declared.insert((one, other)) => true,
                (Definition::Record(has), Definition::Record(wants)) => {
                    return self.records(has, wants, from.private, clash);
                }
                (Definition::Variant(has), Definition::Variant(wants)) => {
                    return self.variants(has, wants, from.private, clash);
                }
                _ => false,
            },
            _ => false,
        };
        if is_subtype { Ok(()) } else { self.solver.unify(source, target) }
    }

    /// Exactly known tags without payloads are strings or integers, which `target` may have among its values.
    pub(super) fn tags_as_constants(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let (primitive, declared) = (self.solver.as_builtin(target), self.solver.plain_declaration(target));
        let variant = declared.as_ref().and_then(|(_, found)| found.as_variant());
        let constants = variant.into_iter().flat_map(cases).filter(|(own, _)| own.payload.arity() == 0);
        let listed: FxHashSet<Tag> = constants.map(|(own, _)| own.tag).collect();
        let has_strings =
            primitive == Some(Builtin::String) || variant.is_some_and(|to| has_case_for(to, Builtin::String));
        let is_value = |name: Name| match name.parse() {
            Ok(number) => primitive == Some(Builtin::Int) || listed.contains(&Tag::Int(number)),
            Err(_) => has_strings || listed.contains(&Tag::String(name)),
        };
        let (types, row) = (&*self.solver.types, self.solver.types.row(source));
        let is_constant = |tag| types.shape(tag) == Shape::Present && types.children(tag).is_empty();
        if types.shape(row.tail) != Shape::Closed
            || !types.live_tags(&row).into_iter().all(|(name, tag)| is_constant(tag) && is_value(name))
        {
            return self.solver.unify(source, target);
        }
        if let Some((path, _)) = declared.filter(|(_, found)| found.private) {
            self.note_hazard(Hazard::MakesPrivate(path));
        }
        Ok(())
    }

    /// `is_frozen` tells that the source is private, so that nothing can be set through it.
    fn records(
        &mut self,
        from: &RecordDefinition,
        to: &RecordDefinition,
        is_frozen: bool,
        clash: impl Fn(ClashKind) -> Clash,
    ) -> Result<(), Clash> {
        if from.layout.unboxed != to.layout.unboxed {
            return Err(clash(ClashKind::Different));
        }
        let positions = field_positions(&from.layout);
        for (wanted, declaration) in to.layout.fields.iter().zip(to.fields.iter()) {
            let missing = clash(ClashKind::MissingProperty(wanted.name, Side::Actual));
            let &index = positions.get(&identity(wanted)).ok_or(missing)?;
            let [has, wants] =
                [&from.fields[index], declaration].map(|own| self.solver.instantiate_body(&own.scheme, &[]));
            self.subtype(has, wants)?;
            if wanted.mutable && (is_frozen || !from.layout.fields[index].mutable) {
                self.note_hazard(Hazard::MakesMutable(wanted.name));
            } else if wanted.mutable {
                self.mutable_fields.push((wanted.name, has, wants));
            }
        }
        Ok(())
    }

    fn variants(
        &mut self,
        from: &VariantDefinition,
        to: &VariantDefinition,
        is_frozen: bool,
        clash: impl Fn(ClashKind) -> Clash + Copy,
    ) -> Result<(), Clash> {
        if from.layout.encoding != to.layout.encoding {
            return Err(clash(ClashKind::Different));
        }
        let counterparts = by_name(to);
        cases(from).try_for_each(|case| match counterparts.get(&case.0.name) {
            Some(&counterpart) => self.constructors(case, counterpart, is_frozen, clash),
            None => Err(clash(ClashKind::MissingTag(case.0.name, Side::Expected))),
        })
    }

    /// An inline record may lose fields, like any other.
    fn constructors(
        &mut self,
        (layout, from): Case,
        (wanted, to): Case,
        is_frozen: bool,
        clash: impl Fn(ClashKind) -> Clash,
    ) -> Result<(), Clash> {
        if from.hides_a_type() || to.hides_a_type() {
            return Err(clash(ClashKind::Different));
        }
        match [from, to].map(|own| own.inline_record.as_ref().and_then(|record| record.as_record())) {
            [Some(from), Some(to)] if layout.tag == wanted.tag => self.records(from, to, is_frozen, clash),
            _ if (layout.tag, &layout.payload) == (wanted.tag, &wanted.payload) => {
                let [has, wants] = [from, to].map(|own| self.solver.payload_types(own, &[]));
                has.into_iter().zip(wants).try_for_each(|(has, wants)| self.subtype(has, wants))
            }
            _ => Err(clash(ClashKind::MissingTag(layout.name, Side::Expected))),
        }
    }
}

impl ConstructorDeclaration {
    /// In a type without parameters, whether the constructor has type variables of its own.
    pub(crate) fn hides_a_type(&self) -> bool {
        self.generalized && self.scheme.nodes().iter().any(|node| node.shape.is_flexible())
    }
}

type Case<'a> = (&'a ConstructorLayout, &'a ConstructorDeclaration);

fn cases(variant: &VariantDefinition) -> impl Iterator<Item = Case<'_>> {
    variant.layout.constructors.iter().zip(variant.constructors.iter())
}

fn by_name(variant: &VariantDefinition) -> FxHashMap<Name, Case<'_>> {
    cases(variant).map(|case| (case.0.name, case)).collect()
}

/// What two fields must share to be the same one.
fn identity(field: &FieldLayout) -> (Name, Name, bool) {
    (field.name, field.key, field.optional)
}

fn field_positions(record: &RecordLayout) -> FxHashMap<(Name, Name, bool), usize> {
    record.fields.iter().map(identity).zip(0..).collect()
}

/// Whether an untagged variant has a constructor for every value of `primitive`.
fn has_case_for(variant: &VariantDefinition, primitive: Builtin) -> bool {
    cases(variant).any(|case| case.0.payload.arity() > 0 && primitive_of(case) == Some(primitive))
}

/// The type of strings or numbers that a constructor's values have. A payload must be written as that very type.
fn primitive_of((layout, constructor): Case) -> Option<Builtin> {
    let primitive = match (layout.tag, constructor.scheme.roots()) {
        _ if constructor.inline_record.is_some() => return None,
        (_, &[payload])
            if layout.kind.is_some()
                && let Shape::Named(path) = constructor.scheme.shape(payload) =>
        {
            path.as_builtin()?
        }
        (Tag::String(_), []) => Builtin::String,
        (Tag::Int(_), []) => Builtin::Int,
        (Tag::Float(_), []) => Builtin::Float,
        (Tag::BigInt(_), []) => Builtin::BigInt,
        _ => return None,
    };
    matches!(primitive, Builtin::String | Builtin::Int | Builtin::Float | Builtin::BigInt).then_some(primitive)
}
