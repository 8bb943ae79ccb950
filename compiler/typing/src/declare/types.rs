//! A group of type declarations, `type rec a = … and b = …`.
//!
//! The members of a recursive group need each other, so they are declared in rounds: the names,
//! the heads, the fields and constructors, and last the variances.

use super::head::Parameters;
use crate::attributes::written;
use crate::checker::Checker;
use crate::env::{Heading, Kind, Meaning, Unused, Use};
use crate::model::{Definition, Member, Namespace, Path, Shape, TypeDeclaration};
use crate::modules::Body;
use crate::problems::DeclarationProblem;
use crate::problems::Warning;
use crate::representation::layout::{check_boxing, reject_unboxed};
use indexmap::IndexMap;
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{self, TypeDefinition};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::sync::Arc;

/// One member of the group, as far as it is known.
pub(super) struct Draft<'ast> {
    pub written: &'ast ast::TypeDeclaration,
    pub path: Path,
    pub declaration: TypeDeclaration,
    pub parameters: Parameters,
}

impl Checker<'_> {
    pub fn declare_types(&mut self, group: &[ast::TypeDeclaration], recursive: bool, body: &mut Body) {
        self.types.level += 1;
        let outer_names = self.scope.position();
        let mut drafts: Vec<Draft> = group.iter().map(|written| self.name_type(written, recursive, body)).collect();
        for draft in &mut drafts {
            self.advance(draft, recursive, |checker, draft| {
                (draft.declaration, draft.parameters) = checker.declare_head(draft.written, draft.path);
            });
        }
        if recursive {
            self.break_cycles(&mut drafts);
        }
        // Records come first, since an untagged variant must know which of its payloads are records.
        for records in [true, false] {
            for draft in
                drafts.iter_mut().filter(|own| matches!(own.written.definition, TypeDefinition::Record(_)) == records)
            {
                self.advance(draft, recursive, |checker, draft| {
                    draft.declaration.definition =
                        checker.inside(draft.declaration.origin, |checker| checker.define_draft(draft));
                    checker.update_constraints(&mut draft.declaration, &draft.parameters);
                });
            }
        }
        self.infer_variances(&mut drafts);
        self.warn_of_shared_names(group);
        self.scope.return_to(outer_names);
        let declared: smallvec::SmallVec<[_; 2]> =
            drafts.iter().map(|draft| (draft.path, draft.written.span)).collect();
        for Draft { written, path, declaration, .. } in drafts {
            self.expect_type_used(written, &declaration);
            self.add_member(body, written.name.name, path, Member::Type(Arc::new(declaration)), None);
            self.check_reexport(path, written.span);
            self.anchor_type(body, path);
        }
        if declared.len() > 1 {
            self.prefer_first_owners(declared.iter().map(|&(path, _)| path));
        }
        declared.into_iter().for_each(|(path, span)| self.check_deducible(path, span));
    }

    fn name_type<'ast>(
        &mut self,
        written: &'ast ast::TypeDeclaration,
        recursive: bool,
        body: &mut Body,
    ) -> Draft<'ast> {
        self.note_warning_attributes(&written.attributes, written.span);

        let path = self.claim(body, Namespace::Type, written.name.name, written.span);
        let origin = self.origin(Kind::Type, Heading::of_type(written));
        let declaration = self.approximate_type(written, origin);
        if recursive {
            self.definitions.set_scope(path, self.types.level);
            self.definitions.define_type(path, Arc::new(declaration.clone()));
            self.scope.bind(Kind::Type, written.name.name, Meaning::Declared(path, declaration.origin));
        }
        Draft { written, path, declaration, parameters: Parameters::default() }
    }

    /// Takes a draft one round further, and shows the result to the rest of a recursive group.
    fn advance(&mut self, draft: &mut Draft, recursive: bool, round: impl FnOnce(&mut Self, &mut Draft)) {
        let (name, origin) = (draft.written.name, draft.declaration.origin);
        if !recursive {
            self.problems.being_defined.push((name.name, name.span));
            round(self, draft);
            self.problems.being_defined.pop();
            return;
        }
        // A type is not used just because it mentions itself.
        let was_used = self.usage.unmark_type(origin);
        round(self, draft);
        self.usage.unmark_type(origin);
        if was_used {
            self.mark_used(Use::Type, origin);
        }
        self.definitions.define_type(draft.path, Arc::new(draft.declaration.clone()));
    }

    fn define_draft(&mut self, draft: &Draft) -> Definition {
        let written = draft.written;
        self.reporting(|problems| check_boxing(&written.attributes, written.span, problems));
        let without_members = match &written.definition {
            // Its spreads have turned out to make an object.
            TypeDefinition::Record(_) if written.manifest.is_none() && draft.declaration.has_manifest() => {
                Definition::Abstract
            }
            TypeDefinition::Record(fields) => return Definition::Record(self.define_record(fields, draft)),
            TypeDefinition::Variant(constructors) => {
                return Definition::Variant(self.define_variant(constructors, draft));
            }
            TypeDefinition::Abstract => Definition::Abstract,
            TypeDefinition::Extensible => Definition::Extensible,
        };
        self.reporting(|problems| reject_unboxed(&written.attributes, written.span, problems));
        without_members
    }

    /// A field or a constructor that several types of one group have means the first of them, until
    /// the end of their module. From outside, it means the last.
    fn prefer_first_owners(&mut self, group: impl Iterator<Item = Path>) {
        let mut owners = IndexMap::<_, Vec<Meaning>, FxBuildHasher>::default();
        for path in group {
            let Some(member) = self.definitions.type_declaration(path).cloned().map(Member::Type) else { continue };
            for (key, index) in member.parts(path.name()).zip(0..) {
                owners.entry(key).or_default().push(Meaning::Part(path, index));
            }
        }
        for ((part, name), meanings) in owners.into_iter().filter(|(_, meanings)| meanings.len() > 1) {
            meanings.into_iter().rev().for_each(|meaning| self.scope.bind(Kind::of_part(part), name, meaning));
        }
    }

    /// Warns of a field or a constructor that two types of one group declare.
    fn warn_of_shared_names(&mut self, group: &[ast::TypeDeclaration]) {
        let mut owners = FxHashMap::default();
        for own in group.iter().filter(|_| group.len() > 1) {
            let parts: Vec<(Name, Span)> = match &own.definition {
                TypeDefinition::Record(fields) => written(fields).map(|field| (field.name.name, field.span)).collect(),
                TypeDefinition::Variant(cases) => written(cases).map(|case| (case.name.name, case.span)).collect(),
                TypeDefinition::Abstract | TypeDefinition::Extensible => continue,
            };
            for (name, span) in parts {
                let (owner, first) = *owners.entry(name).or_insert((own.name.name, span));
                if owner != own.name.name {
                    self.report(span, Warning::SharedName { name, first });
                }
            }
        }
    }

    fn expect_type_used(&mut self, written: &ast::TypeDeclaration, declaration: &TypeDeclaration) {
        if written.name.name.contains('.') {
            return;
        }
        self.usage.expect(Unused::Type, written.name.name, declaration.origin, written.span);
        let Some(variant) = declaration.as_variant().filter(|_| written.manifest.is_none()) else { return };
        for (layout, constructor) in variant.layout.constructors.iter().zip(variant.constructors.iter()) {
            // One that a spread has brought is reported where it is written.
            let is_own = self.span_here(constructor.origin).is_some_and(|span| written.span.contains(span));
            if is_own && !self.enclosing.is_signature {
                self.usage.expect(Unused::Constructor, layout.name, constructor.origin, written.span);
            }
        }
    }

    /// `type t = M.t = A | B` must repeat the definition of `M.t` exactly.
    pub fn check_reexport(&mut self, path: Path, span: Span) {
        let Some(copy) = self.definitions.type_declaration(path).cloned() else { return };
        if !copy.has_manifest() || matches!(copy.definition, Definition::Abstract) {
            return;
        }
        let head = self.types.instantiate(&copy.head);
        let Some((&manifest, parameters)) = head.split_last() else { return };
        let original = match self.types.shape(manifest) {
            Shape::Error => return,
            Shape::Named(original) if self.types.children(manifest) == parameters => Some(original),
            _ => None,
        };
        let original = original.and_then(|original| self.definitions.type_declaration(original).cloned());
        original.iter().for_each(|original| self.record_copy(&copy, original));
        let difference = original.as_ref().map(|original| self.compare_definitions(original, &copy).err());
        if !matches!(difference, Some(None)) {
            let original = original.zip(difference.flatten()).map(|(found, difference)| (found.origin, difference));
            self.report(span, DeclarationProblem::NotACopy { manifest, original });
        }
    }

    /// The declaration that `with type t = …` gives.
    pub fn declare_replacement(&mut self, written: &ast::TypeDeclaration) -> TypeDeclaration {
        let path = self.definitions.new_this().member(written.name.name);
        let (declaration, parameters) = self.declare_head(written, path);
        let mut drafts = [Draft { written, path, declaration, parameters }];
        self.infer_variances(&mut drafts);
        let [Draft { declaration, .. }] = drafts;
        declaration
    }
}
