//! Subtyping, for `(value :> t)`.
//!
//! A coercion costs nothing at run time, so one type is a subtype of another only if each of its
//! values already looks like a value of the other: a variant whose constructors are all strings is
//! a `string`, and a record is any record with fewer fields. As in the official compiler, `private`
//! and `mutable` in the target's declaration do not stand in the way.

use super::{Clash, ClashKind, Side, Solver, TypeId};
use crate::model::{Builtin, Definition, Path, RecordDefinition, Shape, TypeDeclaration, VariantDefinition};
use crate::representation::{ConstructorLayout, Encoding, FieldLayout, PayloadKind, PayloadLayout, RecordLayout, Tag};
use minires_syntax::Name;
use rustc_hash::FxHashSet;

struct Subtyping<'u, 's> {
    solver: &'u mut Solver<'s>,
    /// Pairs of recursive types whose proof is under way or done.
    assumed: FxHashSet<(TypeId, TypeId)>,
    assumed_declared: FxHashSet<(Path, Path)>,
}

impl Solver<'_> {
    pub fn subtype(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        Subtyping { solver: self, assumed: FxHashSet::default(), assumed_declared: FxHashSet::default() }
            .subtype(source, target)
    }
}

impl Subtyping<'_, '_> {
    fn subtype(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let (source, target) = (self.solver.expand(source), self.solver.expand(target));
        if source == target || !self.assumed.insert((source, target)) {
            return Ok(());
        }
        let types = &*self.solver.types;
        let (sources, targets) = (types.child_list(source), types.child_list(target));
        match (types.shape(source), types.shape(target)) {
            (Shape::Function, Shape::Function) => self.functions(source, target),
            (Shape::Tuple, Shape::Tuple) if sources.len() == targets.len() => {
                sources.into_iter().zip(targets).try_for_each(|(source, target)| self.subtype(source, target))
            }
            (Shape::Variable(_), Shape::Object | Shape::Tags) => {
                let widest = self.any_subtype_of(target);
                self.solver.unify(source, widest)
            }
            (Shape::Object, Shape::Object) => self.objects(source, target),
            (Shape::Tags, Shape::Tags) => self.tags(source, target),
            (Shape::Tags, Shape::Named(_)) if self.tags_are_values_of(source, target) => Ok(()),
            (Shape::Named(one), Shape::Named(other)) if one == other => self.arguments(one, &sources, &targets),
            (Shape::Forall, other) if other != Shape::Forall => {
                let (instance, _) = self.solver.types.open_forall(source);
                self.subtype(instance, target)
            }
            (Shape::Named(_), other) if !other.is_flexible() => match self.solver.manifest(source) {
                Some(behind_private) => self.subtype(behind_private, target),
                None => self.declared(source, target),
            },
            (Shape::Package(one), Shape::Package(_)) => {
                let types = &*self.solver.types;
                let is_kept = |&source: &TypeId| targets.iter().any(|&kept| types.shape(kept) == types.shape(source));
                let kept: Vec<_> = sources.iter().copied().filter(is_kept).collect();
                let narrowed = self.solver.types.build(Shape::Package(one), &kept);
                self.solver.unify(narrowed, target)
            }
            _ => self.solver.unify(source, target),
        }
    }

    /// The type of whatever can be coerced to a closed row: `[< #a | #b]` for `[#a | #b]`, and `{.."a": t}` for `{"a": t}`.
    fn any_subtype_of(&mut self, target: TypeId) -> TypeId {
        let types = &mut *self.solver.types;
        let row = types.row(target);
        if types.shape(row.tail) != Shape::Closed {
            return target;
        }
        if types.shape(target) == Shape::Object {
            let rest = types.variable();
            return types.row_type(Shape::Object, &Vec::from_iter(row.members), rest);
        }
        let mut tags = types.live_tags(&row);
        for (_, tag) in &mut tags {
            let payloads = types.child_list(*tag);
            *tag = types.build(Shape::Possible { constant: payloads.is_empty(), rigid: false }, &payloads);
        }
        types.row_type(Shape::Tags, &tags, row.tail)
    }

    fn functions(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        match (self.solver.types.function_parts(source), self.solver.types.function_parts(target)) {
            (Some((taken, result)), Some((given, wanted)))
                if taken.iter().map(|(label, _)| label).eq(given.iter().map(|(label, _)| label)) =>
            {
                given.iter().zip(&taken).try_for_each(|(&(_, given), &(_, taken))| self.subtype(given, taken))?;
                self.subtype(result, wanted)
            }
            _ => self.solver.unify(source, target),
        }
    }

    fn arguments(&mut self, path: Path, sources: &[TypeId], targets: &[TypeId]) -> Result<(), Clash> {
        let declaration = self.solver.modules.declaration(path).cloned();
        for (index, (&source, &target)) in sources.iter().zip(targets).enumerate() {
            let variance = declaration.as_ref().and_then(|declaration| declaration.variances.get(index));
            match variance.map(|variance| (variance.positive, variance.negative)) {
                Some((false, false)) => {}
                Some((true, false)) => self.subtype(source, target)?,
                Some((false, true)) => self.subtype(target, source)?,
                Some((true, true)) | None => {
                    self.subtype(source, target).and_then(|()| self.subtype(target, source))?
                }
            }
        }
        Ok(())
    }

    fn objects(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let types = &mut *self.solver.types;
        let (has, wants) = (types.row(source), types.row(target));
        if types.shape(wants.tail) != Shape::Closed {
            return self.solver.unify(source, target);
        }
        for (&name, &wanted) in &wants.members {
            match has.members.get(&name) {
                Some(&member) => self.subtype(member, wanted)?,
                None => {
                    let rest = self.solver.types.variable();
                    let with_member = self.solver.types.row_type(Shape::Object, &[(name, wanted)], rest);
                    self.solver.unify(source, with_member)?;
                }
            }
        }
        Ok(())
    }

    fn tags(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let types = &*self.solver.types;
        let (has, allows) = (types.row(source), types.row(target));
        let is_present = |name| allows.members.get(name).is_some_and(|&tag| types.shape(tag) == Shape::Present);
        let tags = types.live_tags(&has);
        if types.shape(has.tail) != Shape::Closed || !tags.iter().all(|(name, _)| is_present(name)) {
            return self.solver.unify(source, target);
        }
        for (name, tag) in tags {
            let types = &*self.solver.types;
            match (types.children(tag).first(), types.children(allows.members[&name]).first()) {
                (Some(&payload), Some(&wanted)) => self.subtype(payload, wanted)?,
                (None, None) => {}
                _ => return Err(Clash { kind: ClashKind::TagPayload(name), actual: source, expected: target }),
            }
        }
        Ok(())
    }

    /// Whether a closed polymorphic variant has only constant tags, each of which `target` has as a value.
    fn tags_are_values_of(&mut self, source: TypeId, target: TypeId) -> bool {
        let row = self.solver.types.row(source);
        let value = |name: Name| name.parse().map_or(Tag::String(name), Tag::Int);
        self.solver.types.shape(row.tail) == Shape::Closed
            && self
                .solver
                .types
                .live_tags(&row)
                .into_iter()
                .all(|(name, tag)| self.solver.types.children(tag).is_empty() && self.has_constant(target, value(name)))
    }

    /// Whether the JavaScript constant `tag` is a value of `target`.
    fn has_constant(&mut self, target: TypeId, tag: Tag) -> bool {
        let primitive = match tag {
            Tag::String(_) => Some(Builtin::String),
            Tag::Int(_) => Some(Builtin::Int),
            Tag::Float(_) => Some(Builtin::Float),
            Tag::BigInt(_) => Some(Builtin::BigInt),
            Tag::Bool(_) => Some(Builtin::Bool),
            Tag::Null | Tag::Undefined => None,
        };
        let is_listed = |variant: &VariantDefinition| {
            variant.layout.constructors.iter().any(|constructor| is_constant(constructor) && constructor.tag == tag)
        };
        primitive.is_some_and(|primitive| self.has_primitive(target, primitive))
            || self.solver.concrete(target).is_some_and(|(_, _, found)| tagged_variant(&found).is_some_and(is_listed))
    }

    /// Whether every value of `primitive` is a value of `target`: the same type, or an untagged variant with a case for it.
    fn has_primitive(&mut self, target: TypeId, primitive: Builtin) -> bool {
        let has_case = |variant: &VariantDefinition| {
            variant.layout.constructors.iter().any(|constructor| primitive_payload(constructor) == Some(primitive))
        };
        self.solver.as_builtin(target) == Some(primitive)
            || self.solver.concrete(target).is_some_and(|(_, _, found)| tagged_variant(&found).is_some_and(has_case))
    }

    /// Compares a declared type with a different type.
    fn declared(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let primitives = (self.solver.as_builtin(source), self.solver.as_builtin(target));
        if primitives == (Some(Builtin::Int), Some(Builtin::Float))
            || primitives.0.is_some_and(|primitive| self.has_primitive(target, primitive))
        {
            return Ok(());
        }
        let (Some((_, path, from)), None) = (self.solver.concrete(source), primitives.0) else {
            return self.solver.unify(source, target);
        };
        let Some((_, target_path, to)) = self.solver.concrete(target) else {
            return match (&from.definition, primitives.1) {
                (Definition::Variant(variant), Some(primitive)) if self.is_made_of(variant, target, primitive) => {
                    Ok(())
                }
                _ => self.solver.unify(source, target),
            };
        };
        if from.arity() + to.arity() == 0 && !self.assumed_declared.insert((path, target_path))
            || self.assumed.len() > 100_000
        {
            return Ok(());
        }
        match (&from.definition, &to.definition) {
            (Definition::Record(from), Definition::Record(to)) => self.records(source, from, target, to),
            (Definition::Variant(from), Definition::Variant(to)) => self.variants(source, from, target, to),
            _ => self.solver.unify(source, target),
        }
    }

    fn is_made_of(&mut self, variant: &VariantDefinition, target: TypeId, primitive: Builtin) -> bool {
        variant.layout.constructors.iter().all(|constructor| match is_constant(constructor) {
            true => self.has_constant(target, constructor.tag),
            false => primitive_payload(constructor) == Some(primitive),
        })
    }

    fn records(
        &mut self,
        source: TypeId,
        from: &RecordDefinition,
        target: TypeId,
        to: &RecordDefinition,
    ) -> Result<(), Clash> {
        let clash = |kind| Clash { kind, actual: source, expected: target };
        if from.layout.unboxed != to.layout.unboxed {
            return Err(clash(ClashKind::Different));
        }
        let arguments = (self.solver.types.child_list(source), self.solver.types.child_list(target));
        for (wanted, declaration) in to.layout.fields.iter().zip(to.fields.iter()) {
            let missing = clash(ClashKind::MissingProperty(wanted.name, Side::Actual));
            let index = position_of_field(&from.layout, wanted).ok_or(missing)?;
            let has = self.solver.instantiate_body(&from.fields[index].scheme, &arguments.0);
            let wants = self.solver.instantiate_body(&declaration.scheme, &arguments.1);
            self.subtype(has, wants)?;
        }
        Ok(())
    }

    fn variants(
        &mut self,
        source: TypeId,
        from: &VariantDefinition,
        target: TypeId,
        to: &VariantDefinition,
    ) -> Result<(), Clash> {
        let clash = |kind| Clash { kind, actual: source, expected: target };
        if from.layout.encoding != to.layout.encoding {
            return Err(clash(ClashKind::Different));
        }
        let arguments = (self.solver.types.child_list(source), self.solver.types.child_list(target));
        for (layout, constructor) in from.layout.constructors.iter().zip(from.constructors.iter()) {
            let missing = clash(ClashKind::MissingTag(layout.name, Side::Expected));
            let is_alike = |other: &ConstructorLayout| (other.name, other.tag) == (layout.name, layout.tag);
            let index = to.layout.constructors.iter().position(is_alike).ok_or(missing)?;
            let counterpart = &to.constructors[index];
            let kept = kept_payloads(&layout.payload, &to.layout.constructors[index].payload).ok_or(missing)?;
            let has = self.solver.payload_types(constructor, &arguments.0);
            let wants = self.solver.payload_types(counterpart, &arguments.1);
            kept.into_iter().zip(wants).try_for_each(|(index, wants)| self.subtype(has[index], wants))?;
        }
        Ok(())
    }
}

fn position_of_field(record: &RecordLayout, wanted: &FieldLayout) -> Option<usize> {
    let shape = |field: &FieldLayout| (field.name, field.key, field.optional);
    record.fields.iter().position(|field| shape(field) == shape(wanted))
}

/// For each payload of `to`, its position in `from`. An inline record may lose fields, like any other.
fn kept_payloads(from: &PayloadLayout, to: &PayloadLayout) -> Option<Vec<usize>> {
    match (from, to) {
        (PayloadLayout::Record(from), PayloadLayout::Record(to)) => {
            to.fields.iter().map(|wanted| position_of_field(from, wanted)).collect()
        }
        _ => (from == to).then(|| (0..from.arity()).collect()),
    }
}

fn tagged_variant(declaration: &TypeDeclaration) -> Option<&VariantDefinition> {
    match &declaration.definition {
        Definition::Variant(variant) if variant.layout.encoding != Encoding::Option => Some(variant),
        _ => None,
    }
}

fn is_constant(constructor: &ConstructorLayout) -> bool {
    constructor.payload == PayloadLayout::Tuple(0)
}

/// The primitive type that an untagged constructor stands for.
fn primitive_payload(constructor: &ConstructorLayout) -> Option<Builtin> {
    match constructor.kind? {
        PayloadKind::String => Some(Builtin::String),
        PayloadKind::Int => Some(Builtin::Int),
        PayloadKind::Float => Some(Builtin::Float),
        PayloadKind::BigInt => Some(Builtin::BigInt),
        PayloadKind::Bool => Some(Builtin::Bool),
        _ => None,
    }
}
