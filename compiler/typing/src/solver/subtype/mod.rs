//! Subtyping, for `(value :> t)`.
//!
//! A coercion costs nothing at run time, so one type is a subtype of another only if each of its
//! values already looks like a value of the other: an object is any object with fewer properties.
//! Recursive types are compared by assuming what is being proved (Amadio and Cardelli, "Subtyping
//! recursive types", 1993). The rules for records and variants are in [`declared`].

mod declared;
mod enlarge;

use super::{Clash, ClashKind, Solver, TypeId};
use crate::model::{Builtin, Path, Shape, Variance};
use minires_syntax::{Name, deep};
use rustc_hash::FxHashSet;

/// What is left to the caller once one type is known to be a subtype of another.
#[derive(Debug, Default)]
pub struct Proviso {
    /// The first way in which the coercion is unsound, though the language allows it.
    pub hazard: Option<Hazard>,
    /// Pairs of package types. Signature matching must find that the first can stand for the second.
    pub packages: Vec<(TypeId, TypeId)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hazard {
    /// It makes a value of this private type.
    MakesPrivate(Path),
    /// It lets this field be set, which the source does not.
    MakesMutable(Name),
    /// It lets this mutable field be set to values that the source's type for it lacks.
    WidensMutable(Name),
    /// A spread pattern takes this constructor's payload for less than it may be.
    NarrowsPayload(Name),
}

struct Subtyping<'u, 's> {
    solver: &'u mut Solver<'s>,
    /// Pairs of recursive types whose proof is under way or done.
    assumed: FxHashSet<(TypeId, TypeId)>,
    assumed_declared: FxHashSet<(Path, Path)>,
    /// The fields that can be set through the target, with their types in the source and in the target.
    mutable_fields: Vec<(Name, TypeId, TypeId)>,
    proviso: Proviso,
}

impl<'s> Solver<'s> {
    pub fn subtype(&mut self, source: TypeId, target: TypeId) -> Result<Proviso, Clash> {
        let mut subtyping = self.subtyping();
        subtyping.subtype(source, target)?;
        let Subtyping { mutable_fields, mut proviso, .. } = subtyping;
        let widened = mutable_fields.into_iter().find(|&(_, has, wants)| !self.would_be_subtype(wants, has));
        proviso.hazard = proviso.hazard.or(widened.map(|(field, ..)| Hazard::WidensMutable(field)));
        Ok(proviso)
    }

    /// Changes nothing. Module types get the benefit of the doubt.
    fn would_be_subtype(&mut self, source: TypeId, target: TypeId) -> bool {
        let snapshot = self.types.snapshot();
        let clash = self.subtyping().subtype(source, target).err();
        self.types.close(snapshot, false);
        clash.is_none_or(|clash| matches!(clash.kind, ClashKind::ModuleTypes(..)))
    }

    fn subtyping(&mut self) -> Subtyping<'_, 's> {
        let (assumed, assumed_declared, mutable_fields, proviso) = Default::default();
        Subtyping { solver: self, assumed, assumed_declared, mutable_fields, proviso }
    }
}

impl Subtyping<'_, '_> {
    fn subtype(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let (source, target) = (self.solver.expand(source), self.solver.expand(target));
        if source == target || !self.assumed.insert((source, target)) {
            return Ok(());
        }
        deep(|| self.subtype_forms(source, target))
    }

    fn subtype_forms(&mut self, source: TypeId, target: TypeId) -> Result<(), Clash> {
        let types = &*self.solver.types;
        let (sources, targets) = (types.child_list(source), types.child_list(target));
        match (types.shape(source), types.shape(target)) {
            (Shape::Variable(_), _) => {
                let widest = self.solver.any_subtype_of(target);
                self.solver.unify(source, widest)
            }
            (Shape::Function, Shape::Function) => self.functions(source, target),
            (Shape::Tuple, Shape::Tuple) if sources.len() == targets.len() => {
                sources.into_iter().zip(targets).try_for_each(|(source, target)| self.subtype(source, target))
            }
            (Shape::Object, Shape::Object) => self.objects(source, target),
            (Shape::Tags, Shape::Tags) => self.tags(source, target),
            (Shape::Tags, Shape::Named(_)) => self.tags_as_constants(source, target),
            (Shape::Named(one), Shape::Named(other)) if one == other => self.arguments(one, &sources, &targets),
            (Shape::Named(path), other) if !other.is_flexible() => {
                let code_point = path.is(Builtin::Char).then(|| types.builtin(Builtin::Int));
                match code_point.or_else(|| self.solver.manifest(source)) {
                    Some(behind_private) => self.subtype(behind_private, target),
                    None => self.declared(source, target),
                }
            }
            (Shape::Package(_), Shape::Package(_)) => {
                self.proviso.packages.push((source, target));
                Ok(())
            }
            _ => self.solver.unify(source, target),
        }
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
        for (index, (&source, &target)) in sources.iter().zip(targets).enumerate() {
            let Variance { positive, negative } = self.solver.variance(Shape::Named(path), index, sources.len());
            if positive {
                self.subtype(source, target)?;
            }
            if negative {
                self.subtype(target, source)?;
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
        let lacked = wants.members_not_in(&has);
        if !lacked.is_empty() {
            let rest = types.variable();
            let with_lacked = types.row_type(Shape::Object, &lacked, rest);
            self.solver.unify(source, with_lacked)?;
        }
        wants.members.iter().filter_map(|(name, &wanted)| Some((*has.members.get(name)?, wanted))).try_for_each(
            |(member, wanted)| {
                // A polymorphic property is also any of its instances.
                let types = &mut *self.solver.types;
                let member = if types.shape(wanted) == Shape::Forall { member } else { types.open_forall(member).0 };
                self.subtype(member, wanted)
            },
        )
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
}
