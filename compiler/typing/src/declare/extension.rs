//! Exceptions, and the constructors that `type t += …` adds to other extensible types.
//!
//! Each has an identity that is made when its declaration runs, so an exception declared in a
//! functor is another one at each application.

use super::head::Parameters;
use super::variant::Owner;
use crate::checker::Checker;
use crate::env::{Heading, Kind, Unused, Use};
use crate::infer::Chosen;
use crate::model::{Builtin, ConstructorDeclaration, Definition, ExtensionDeclaration, Member, Namespace, Variance};
use crate::modules::Body;
use crate::problems::DeclarationProblem;
use crate::typed::ExprKind as Typed;
use minires_diagnostics::Span;
use minires_syntax::ast::{ExtensionConstructor, LongName, TypeExtension};
use std::sync::Arc;

impl Checker<'_> {
    pub fn declare_exception(&mut self, written: &ExtensionConstructor, doc: Option<Span>, body: &mut Body) {
        let parameters = &Parameters::default();
        let owner =
            Owner { path: Builtin::Exn.path(), parameters, span: written.declaration.span, is_transparent: false };
        self.declare_extension(written, doc, &owner, false, body);
    }

    pub fn extend_type(&mut self, extension: &TypeExtension, body: &mut Body) {
        let span = extension.ty.span;
        let Some(path) = self.lookup_path(Kind::Type, &extension.ty) else { return };
        let Some(extended) = self.definitions.type_declaration(path).cloned() else {
            return self.report(span, DeclarationProblem::NotExtensible(path));
        };
        let is_closed_here = extended.private
            && !self.enclosing.is_signature
            && extension.constructors.iter().any(|own| own.same_as.is_none());
        if !matches!(extended.definition, Definition::Extensible) || is_closed_here {
            return self.report(span, DeclarationProblem::NotExtensible(path));
        }
        if extended.arity() != extension.parameters.len() {
            let (declared, given) = (extended.arity(), extension.parameters.len());
            return self.report(span, DeclarationProblem::TypeArity { path, declared, given });
        }
        let parameters = &self.declare_parameters(&extension.parameters);
        for written in &extension.constructors {
            let owner = Owner { path, parameters, span: written.declaration.span, is_transparent: false };
            let Some(added) = self.declare_extension(written, None, &owner, extension.private, body) else { continue };
            self.require_deducible(&added.constructor, extended.arity(), owner.span);
            let mut variances = vec![Variance::default(); extended.arity()];
            self.add_constructor_uses(&added.constructor, &mut variances);
            self.require_variances(&variances, &extended.variances, owner.span);
        }
    }

    fn declare_extension(
        &mut self,
        written: &ExtensionConstructor,
        doc: Option<Span>,
        owner: &Owner,
        private: bool,
        body: &mut Body,
    ) -> Option<Arc<ExtensionDeclaration>> {
        let (name, span) = (written.declaration.name.name, written.declaration.span);
        let heading = Heading::of_constructor(&written.declaration);
        let origin = self.origin(Kind::Constructor, Heading { doc: heading.doc.or(doc), ..heading });
        let (constructor, payload, identity) = match &written.same_as {
            Some(original) => {
                let (original, identity) = self.find_extension(original, owner, private)?;
                (ConstructorDeclaration { origin, ..original.constructor.clone() }, original.payload.clone(), identity)
            }
            None => {
                let own = self.translate_constructor(&written.declaration, origin, owner);
                let identity =
                    Typed::NewIdentity { path: body.site.label_of(name), in_file: body.site.label.is_some() };
                (own.declaration, own.payload, identity)
            }
        };
        let declaration = Arc::new(ExtensionDeclaration { extended: owner.path, constructor, payload, private });
        if !self.enclosing.is_signature {
            self.usage.expect(Unused::Extension, name, origin, span);
        }
        let path = self.claim(body, Namespace::Extension, name, span);
        let variable = self.hold(body, name, identity, span);
        self.add_member(body, name, path, Member::Extension(declaration.clone()), Some(variable));
        Some(declaration)
    }

    /// The `B` of `exception A = B`, and its identity.
    fn find_extension(
        &mut self,
        name: &LongName,
        owner: &Owner,
        private: bool,
    ) -> Option<(Arc<ExtensionDeclaration>, Typed)> {
        let meaning = self.lookup(Kind::Constructor, name)?;
        if let Chosen::Extension { declaration, home, .. } = self.as_constructor(meaning, name.name)?
            && self.original_type(declaration.extended) == self.original_type(owner.path)
            && (private || !declaration.private)
        {
            self.note_use(Use::Built, name.name, declaration.constructor.origin, name.span);
            return Some((declaration, Typed::Identity(self.identity_of(name.name, home))));
        }
        self.report(name.span, DeclarationProblem::CannotRename { name: name.name, owner: owner.path });
        None
    }
}
