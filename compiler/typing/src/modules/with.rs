//! `S with type t = u` and `S with module M = N`, which say more about one member of a signature.
//!
//! With `:=` the member is then removed, and what mentioned it mentions the replacement.

use super::signature_match::Demand;
use super::{Rewrite, Substitution};
use crate::checker::Checker;
use crate::env::{Kind, Meaning, View};
use crate::model::{Definition, Member, ModuleType, Namespace, Path, Signature, TypeDeclaration};
use crate::problems::ModuleProblem;
use minires_diagnostics::Span;
use minires_syntax::ast::{LongName, Replacement, WithConstraint};
use minires_syntax::{Name, deep};
use std::sync::Arc;

/// A signature with one member replaced, standing at its own path.
struct Revised {
    signature: Arc<Signature>,
    /// The path of the member.
    path: Path,
    former: Member,
}

impl Checker<'_> {
    pub(super) fn constrain(&mut self, ty: ModuleType, constraint: &WithConstraint) -> ModuleType {
        let WithConstraint { member, destructive, replacement, span } = constraint;
        let constrained = match replacement {
            Replacement::Type(written) => {
                let declaration = self.declare_replacement(written);
                self.with_type(ty, member, declaration, *destructive, *span)
            }
            Replacement::Module(name) => self
                .lookup_path(Kind::Module, name)
                .and_then(|module| self.with_module(ty, member, module, *destructive)),
        };
        constrained.unwrap_or(ModuleType::Error)
    }

    pub(super) fn with_type(
        &mut self,
        ty: ModuleType,
        name: &LongName,
        given: TypeDeclaration,
        destructive: bool,
        span: Span,
    ) -> Option<ModuleType> {
        let revised = self.revise(ty, Namespace::Type, name, |former| {
            // The signature goes on listing the type's fields or constructors.
            let definition = match former {
                Member::Type(former) if former.arity() == given.arity() => former.definition.clone(),
                _ => Definition::Abstract,
            };
            let private = match (&definition, former) {
                (Definition::Abstract, _) => given.private,
                (_, former) => given.private || matches!(former, Member::Type(former) if former.private),
            };
            Member::Type(Arc::new(TypeDeclaration { definition, private, ..given }))
        })?;
        let Member::Type(former) = &revised.former else { return None };
        let errors = self.problems.error_count();
        match self.compare_types(revised.path, former) {
            Ok(()) => self.check_reexport(revised.path, span),
            Err(difference) => self.report(
                span,
                ModuleProblem::ContradictsSignature { name: name.name, former: former.clone(), difference },
            ),
        }
        if self.problems.error_count() > errors {
            return None;
        }
        if !destructive {
            return Some(ModuleType::Signature(revised.signature));
        }
        let without = self.replace_member(&revised.signature, &name.modules, (Namespace::Type, name.name), None)?;
        let eliminated = self.eliminate(&ModuleType::Signature(without), revised.path);
        eliminated.inspect_err(|_| self.report(span, ModuleProblem::CannotSubstitute(name.name))).ok()
    }

    fn with_module(&mut self, ty: ModuleType, name: &LongName, module: Path, destructive: bool) -> Option<ModuleType> {
        let module = self.definitions.canonical(module);
        let copy = self.strengthened(module);
        let revised = self.revise(ty, Namespace::Module, name, |former| Member::Module(copy, former.origin()))?;
        let Member::Module(former, _) = &revised.former else { return None };
        self.require_module_type(module, former, Demand::Annotation(name.span));
        if !destructive {
            return Some(ModuleType::Signature(revised.signature));
        }
        let without = self.replace_member(&revised.signature, &name.modules, (Namespace::Module, name.name), None)?;
        Some(ModuleType::Signature(Substitution::new(revised.path, module).signature(&without)))
    }

    fn revise(
        &mut self,
        ty: ModuleType,
        namespace: Namespace,
        name: &LongName,
        change: impl FnOnce(&Member) -> Member,
    ) -> Option<Revised> {
        let before = self.place_anywhere(ty);
        let (former, signature) = (self.find_member(before, namespace, name)?, self.definitions.signature(before)?);
        let member = change(&former);
        self.record_match(&member, &former);
        let changed = self.replace_member(&signature, &name.modules, (namespace, name.name), Some(member))?;
        // What has been looked up under the old path is out of date, so the result moves to a new one.
        let after = self.place_anywhere(ModuleType::Signature(changed));
        let former = Substitution::new(before, after).member(&former);
        Some(Revised { signature: self.definitions.signature(after)?, path: member_path(after, name), former })
    }

    /// The member that `name` leads to inside the module at `path`. Reports it if there is none.
    pub(super) fn find_member(&mut self, path: Path, namespace: Namespace, name: &LongName) -> Option<Member> {
        let holder = member_path(path, name).parent().and_then(|holder| self.definitions.signature(holder));
        let member = holder.and_then(|holder| holder.get(namespace, name.name).cloned());
        if let Some(member) = &member {
            let kind = if namespace == Namespace::Type { Kind::Type } else { Kind::Module };
            let meaning = Meaning::Declared(member_path(path, name), member.origin());
            self.record_meaning(kind, &name.modules, name.name, name.span, &meaning);
        }
        if member.is_none() && !matches!(self.definitions.view(path), View::Error) {
            self.report(name.span, ModuleProblem::NothingToConstrain { namespace, name: *name });
        }
        member
    }

    /// `signature` with another member, or none, under `key` in the submodule that `modules` lead to.
    fn replace_member(
        &mut self,
        signature: &Signature,
        modules: &[Name],
        key: (Namespace, Name),
        member: Option<Member>,
    ) -> Option<Arc<Signature>> {
        deep(|| {
            let mut members = signature.members.clone();
            match (modules.split_first(), member) {
                (None, Some(member)) => members.insert(key, member),
                (None, None) => members.shift_remove(&key),
                (Some((&first, rest)), member) => {
                    let inner = self.definitions.signature(signature.this.member(first))?;
                    let inner = Substitution::relocate(&inner, signature.this.member(first));
                    let ty = ModuleType::Signature(self.replace_member(&inner, rest, key, member)?);
                    let origin = signature.get(Namespace::Module, first)?.origin();
                    members.insert((Namespace::Module, first), Member::Module(ty, origin))
                }
            };
            Some(Arc::new(Signature::new(signature.this, members)))
        })
    }
}

fn member_path(module: Path, name: &LongName) -> Path {
    name.modules.iter().fold(module, |path, &inner| path.member(inner)).member(name.name)
}
