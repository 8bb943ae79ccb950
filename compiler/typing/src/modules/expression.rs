//! Module expressions.

use super::Site;
use super::signature_match::Demand;
use crate::checker::Checker;
use crate::env::Kind;
use crate::model::{ModuleType, Path};
use crate::problems::ModuleProblem;
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{ModuleExpr, ModuleExprKind, ModuleTypeExpr};
use minires_syntax::deep;

pub(super) struct CheckedModule {
    pub value: typed::ExprId,
    /// An `Alias` for any module that has a path, even one such as `F(X)`, for which no alias can be declared.
    pub ty: ModuleType,
    /// A path under which the module's members are already defined.
    pub home: Option<Path>,
}

impl Checker<'_> {
    pub(super) fn check_module(&mut self, module: &ModuleExpr, site: Site) -> CheckedModule {
        deep(|| {
            let span = module.span;
            match &module.kind {
                ModuleExprKind::Path(name) => {
                    let Some(path) = self.lookup_path(Kind::Module, name) else { return self.broken_module(span) };
                    let path = self.definitions.canonical(path);
                    let place = Typed::Place(self.place_of(path));
                    CheckedModule { value: self.emit(place, span), ty: ModuleType::Alias(path), home: Some(path) }
                }
                ModuleExprKind::Structure(items) => {
                    let (signature, structure) = self.check_structure(items, site);
                    let value = self.emit(Typed::Structure(Box::new(structure)), span);
                    CheckedModule { value, home: Some(signature.this), ty: ModuleType::Signature(signature) }
                }
                ModuleExprKind::Functor(parameter, body) => self.check_functor(parameter, body, site, span),
                ModuleExprKind::Apply(functor, argument) => self.apply_functor(functor, argument.as_deref(), span),
                ModuleExprKind::Sealed(inner, ty) => {
                    let module = self.check_module(inner, Site { path: None, ..site });
                    self.seal(&module, ty, site, inner.span)
                }
                ModuleExprKind::Unpack(package) => self.unpack(*package, span),
                ModuleExprKind::Await(imported) => {
                    self.require_async_context(span);
                    self.import_dynamically(imported, site)
                }
                ModuleExprKind::Error | ModuleExprKind::Sugar(_) => {
                    self.problems.note_syntax_error();
                    self.broken_module(span)
                }
            }
        })
    }

    pub(super) fn broken_module(&mut self, span: Span) -> CheckedModule {
        CheckedModule { value: self.emit(Typed::Error, span), ty: ModuleType::Error, home: None }
    }

    /// Gives a module the written type and no other, which is what hides its definitions.
    fn seal(&mut self, module: &CheckedModule, written: &ModuleTypeExpr, site: Site, span: Span) -> CheckedModule {
        let ty = self.translate_module_type(written, site.path);
        CheckedModule { value: self.coerce_module(module, &ty, Demand::Annotation(span)), ty, home: None }
    }

    /// The `M` of `await M` or of `await (M: S)`.
    fn import_dynamically(&mut self, imported: &ModuleExpr, site: Site) -> CheckedModule {
        deep(|| {
            let span = imported.span;
            match &imported.kind {
                ModuleExprKind::Path(name) => {
                    let Some(path) = self.lookup_path(Kind::Module, name) else { return self.broken_module(span) };
                    let import = Typed::AwaitModule(self.place_of(path));
                    // An alias inside it has no value to import, so it stays an alias.
                    let ty = self.type_with_aliases(path);
                    CheckedModule { value: self.emit(import, span), ty, home: Some(path) }
                }
                ModuleExprKind::Sealed(inner, ty) => {
                    let module = self.import_dynamically(inner, site);
                    self.seal(&module, ty, site, inner.span)
                }
                _ => {
                    self.report(span, ModuleProblem::CannotAwait);
                    self.broken_module(span)
                }
            }
        })
    }

    /// A path under which the members of `module` are defined.
    pub(super) fn home_of(&mut self, module: &CheckedModule) -> Path {
        module.home.unwrap_or_else(|| self.place_anywhere(module.ty.clone()))
    }
}
