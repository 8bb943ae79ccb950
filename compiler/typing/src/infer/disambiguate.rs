//! Which field or constructor a name means, when several types have one of that name.
//!
//! If the type is already known, it decides, even if its module is not open. Otherwise the
//! innermost declaration wins, or for a record the innermost that has all the fields written.

use crate::checker::Checker;
use crate::env::{ExtensionHome, Found, Kind, Meaning, Opening, Use};
use crate::model::{ConstructorDeclaration, ExtensionDeclaration, Path, RecordDefinition, TypeDeclaration};
use crate::problems::{MemberProblem, NameProblem, Warning};
use crate::representation::{FieldLayout, PayloadLayout};
use crate::solver::{TypeId, TypeList};
use minires_syntax::Name;
use minires_syntax::ast::LongName;
use smallvec::SmallVec;
use std::sync::Arc;

/// The record type that some fields belong to.
pub struct RecordType {
    pub path: Path,
    pub definition: RecordDefinition,
    pub private: bool,
    /// An instance of the type. It is the known one, if that decided.
    pub ty: TypeId,
    pub arguments: TypeList,
}

/// How well a record type suits the fields that were written, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    LacksFields,
    NeedsMore,
    Perfect,
}

type Fits = SmallVec<[(Fit, Path, Option<Opening>); 2]>;

pub enum Chosen {
    Variant { path: Path, declaration: Arc<TypeDeclaration>, index: u32 },
    Extension { name: Name, declaration: Arc<ExtensionDeclaration>, home: ExtensionHome },
}

impl Chosen {
    /// The type that the constructor builds.
    pub fn path(&self) -> Path {
        match self {
            Chosen::Variant { path, .. } => *path,
            Chosen::Extension { declaration, .. } => declaration.extended,
        }
    }

    pub fn parts(&self) -> Option<(&ConstructorDeclaration, &PayloadLayout)> {
        match self {
            Chosen::Variant { declaration, index, .. } => {
                let variant = declaration.as_variant()?;
                Some((
                    variant.constructors.get(*index as usize)?,
                    &variant.layout.constructors[*index as usize].payload,
                ))
            }
            Chosen::Extension { declaration, .. } => Some((&declaration.constructor, &declaration.payload)),
        }
    }

    pub fn is_private(&self) -> bool {
        match self {
            Chosen::Variant { declaration, .. } => declaration.private,
            Chosen::Extension { declaration, .. } => declaration.private,
        }
    }
}

impl RecordDefinition {
    pub fn position(&self, name: Name) -> Option<usize> {
        self.layout.fields.iter().position(|field| field.name == name)
    }
}

impl Checker<'_> {
    /// The record type of `fields`. `is_complete` tells that they are all of its fields.
    pub(super) fn choose_record(
        &mut self,
        fields: &[&LongName],
        known: TypeId,
        is_complete: bool,
    ) -> Option<RecordType> {
        // A module in front of any field stands for all of them.
        let leader = fields.iter().find(|field| !field.modules.is_empty()).or(fields.first());
        let record = match (self.record_type(known), leader) {
            (Some(record), Some(leader)) if !leader.modules.is_empty() || self.scope.has_explicit_opens() => {
                self.confirm(Kind::Field, leader, record.path)?;
                record
            }
            (Some(record), _) => record,
            (None, _) if self.types.is_error(known) => return None,
            (None, leader) => {
                let path = self.choose_record_by_names(leader?, fields, known, is_complete)?;
                let ty = self.fresh_instance(path);
                self.record_type(ty)?
            }
        };
        self.mark_type_used(record.path);
        Some(record)
    }

    pub(super) fn record_type(&mut self, ty: TypeId) -> Option<RecordType> {
        let (ty, path, declaration) = self.concrete(ty)?;
        let definition = declaration.as_record()?.clone();
        Some(RecordType { path, definition, private: declaration.private, ty, arguments: self.types.child_list(ty) })
    }

    fn choose_record_by_names(
        &mut self,
        leader: &LongName,
        fields: &[&LongName],
        known: TypeId,
        is_complete: bool,
    ) -> Option<Path> {
        let mut fits = self.record_fits(leader, 1, fields, is_complete)?;
        // The innermost nearly always fits, so the others are not even looked up.
        if !matches!(fits[..], [] | [(Fit::Perfect, ..)]) || self.may_warn(41) {
            let rarest = LongName { name: self.rarest_field(leader, fields)?, ..*leader };
            let all = self.record_fits(&rarest, usize::MAX, fields, is_complete)?;
            if all.iter().any(|&(fit, ..)| fit > Fit::LacksFields) {
                fits = all;
            }
        }
        let best = fits.iter().map(|&(fit, ..)| fit).max();
        let mut fittest = fits.into_iter().filter(|&(fit, ..)| Some(fit) == best);
        let Some((_, path, opening)) = fittest.next() else {
            self.report_unknown_part(Kind::Field, leader, known);
            return None;
        };
        self.note_opening(opening, Kind::Field, leader.name, leader.span);
        self.warn_of_rival(leader, path, fittest.next().map(|(_, rival, _)| rival));
        Some(path)
    }

    /// How well each of the innermost records that have the field `name` suits `fields`.
    fn record_fits(&mut self, name: &LongName, most: usize, fields: &[&LongName], is_complete: bool) -> Option<Fits> {
        let candidates = self.candidates(Kind::Field, name, most)?.into_iter();
        let fit = |(meaning, opening): Found| {
            let path = meaning.owner()?;
            Some((self.fit_of(path, fields, is_complete), path, opening))
        };
        candidates.map(fit).collect()
    }

    /// A field that few records have. Any that has all the fields is among them.
    fn rarest_field(&mut self, leader: &LongName, fields: &[&LongName]) -> Option<Name> {
        let mut most = 4;
        loop {
            for field in fields {
                let name = LongName { name: field.name, ..*leader };
                if self.candidates(Kind::Field, &name, most)?.len() < most {
                    return Some(field.name);
                }
            }
            most *= 4;
        }
    }

    fn fit_of(&mut self, path: Path, fields: &[&LongName], is_complete: bool) -> Fit {
        let record = self.definitions.type_declaration(path).and_then(|found| found.as_record());
        let Some(record) = record.filter(|record| fields.iter().all(|field| record.position(field.name).is_some()))
        else {
            return Fit::LacksFields;
        };
        let is_satisfied = |own: &FieldLayout| own.optional || fields.iter().any(|field| field.name == own.name);
        if is_complete && !record.layout.fields.iter().all(is_satisfied) { Fit::NeedsMore } else { Fit::Perfect }
    }

    /// Warns that only the order of declaration preferred `chosen`.
    fn warn_of_rival(&mut self, name: &LongName, chosen: Path, rival: Option<Path>) {
        if let Some(rival) = rival.filter(|_| self.may_warn(41))
            && self.original_type(chosen) != self.original_type(rival)
        {
            self.report(name.span, Warning::Ambiguous { name: name.name, chosen, rival });
        }
    }

    /// The position of a field in its record.
    pub(super) fn field_index(&mut self, record: &RecordType, name: &LongName) -> Option<usize> {
        let index = record.definition.position(name.name);
        if index.is_none() {
            self.report(name.span, MemberProblem::NotInType { kind: Kind::Field, name: name.name, ty: record.ty });
        }
        index
    }

    pub(super) fn choose_constructor(&mut self, name: &LongName, known: TypeId, how: Use) -> Option<Chosen> {
        let concrete = self.concrete(known);
        let position = |declaration: &TypeDeclaration| {
            declaration.as_variant()?.layout.constructors.iter().position(|layout| layout.name == name.name)
        };
        let chosen = match concrete {
            Some((_, path, declaration)) if let Some(index) = position(&declaration) => {
                if !name.modules.is_empty() || self.scope.has_explicit_opens() {
                    self.confirm(Kind::Constructor, name, path)?;
                }
                Chosen::Variant { path, declaration, index: index as u32 }
            }
            other => self.choose_constructor_by_name(name, known, other.map(|(_, path, _)| path))?,
        };
        let origin = chosen.parts()?.0.origin;
        self.record_part(Kind::Constructor, name, (chosen.path(), origin), |_| None);
        self.note_use(how, name.name, origin, name.span);
        self.mark_type_used(chosen.path());
        Some(chosen)
    }

    /// `known_path` is a type that does not list the constructor, though it may have been extended with it.
    fn choose_constructor_by_name(
        &mut self,
        name: &LongName,
        known: TypeId,
        known_path: Option<Path>,
    ) -> Option<Chosen> {
        let mut candidates =
            self.candidates(Kind::Constructor, name, if known_path.is_some() { usize::MAX } else { 2 })?;
        let fitting =
            known_path.and_then(|path| candidates.iter().position(|(meaning, _)| self.belongs_to(meaning, path)));
        if candidates.is_empty() {
            self.report_unknown_part(Kind::Constructor, name, known);
            return None;
        }
        if self.types.is_error(known) && candidates.len() > 1 {
            return None;
        }
        if let (None, [(Meaning::Part(chosen, _), _), (Meaning::Part(rival, _), _), ..]) = (known_path, &candidates[..])
        {
            self.warn_of_rival(name, *chosen, Some(*rival));
        }
        let (meaning, opening) = candidates.swap_remove(fitting.unwrap_or(0));
        self.note_opening(opening, Kind::Constructor, name.name, name.span);
        self.as_constructor(meaning, name.name)
    }

    /// Whether some constructor of this name is a GADT's.
    pub(super) fn could_be_generalized(&mut self, name: &LongName) -> bool {
        let before = self.problems.checkpoint();
        let candidates = self.generalized_candidates(name);
        self.problems.discard_since(before);
        let mut constructors =
            candidates.into_iter().flatten().filter_map(|(meaning, _)| self.as_constructor(meaning, name.name));
        constructors.any(|chosen| chosen.parts().is_some_and(|(constructor, _)| constructor.generalized))
    }

    pub fn as_constructor(&mut self, meaning: Meaning, name: Name) -> Option<Chosen> {
        match meaning {
            Meaning::Part(path, index) => {
                Some(Chosen::Variant { path, declaration: self.definitions.type_declaration(path)?.clone(), index })
            }
            Meaning::Extension(declaration, home) => Some(Chosen::Extension { name, declaration, home }),
            _ => None,
        }
    }

    /// Checks that a name which the known type explains also agrees with the module in front of it.
    /// If it has none, notes the `open` that it may have come through.
    fn confirm(&mut self, kind: Kind, name: &LongName, owner: Path) -> Option<()> {
        match self.candidates_for(kind, name, owner)?.iter().find(|(meaning, _)| self.belongs_to(meaning, owner)) {
            Some(&(_, opening)) => self.note_opening(opening, kind, name.name, name.span),
            None if name.modules.is_empty() => {}
            None if self.candidates(kind, name, 1)?.is_empty() => {
                self.report(
                    name.span,
                    NameProblem::Unbound { kind, modules: name.modules[..].into(), name: name.name },
                );
                return None;
            }
            None => {
                self.report(name.span, MemberProblem::OfAnotherType { kind, name: *name, owner });
                return None;
            }
        }
        Some(())
    }

    pub fn belongs_to(&mut self, meaning: &Meaning, owner: Path) -> bool {
        meaning.owner().is_some_and(|own| own == owner || self.original_type(own) == self.original_type(owner))
    }

    fn report_unknown_part(&mut self, kind: Kind, name: &LongName, known: TypeId) {
        let known = self.expand(known);
        if self.types.is_variable(known) || !name.modules.is_empty() {
            self.report_unbound(kind, &name.modules, name.name, name.span);
        } else if !self.types.is_error(known) {
            self.report(name.span, MemberProblem::NotInType { kind, name: name.name, ty: known });
        }
    }

    /// Using a field or a constructor uses its type.
    fn mark_type_used(&mut self, path: Path) {
        if path.as_builtin().is_none()
            && let Some(origin) = self.definitions.type_declaration(path).map(|declaration| declaration.origin)
        {
            self.mark_used(Use::Type, origin);
        }
    }
}
