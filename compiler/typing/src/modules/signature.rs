//! Module types as they are written, and the items that only signatures have.

use super::{Body, Enclosing, Site};
use crate::checker::Checker;
use crate::env::{Heading, Kind, Unused};
use crate::model::{Functor, Member, ModuleType, Namespace, Path, Signature};
use crate::problems::ModuleProblem;
use minires_diagnostics::Span;
use minires_syntax::ast::{
    Ident, Item, LongName, ModuleDeclaration, ModuleExpr, ModuleExprKind, ModuleTypeExpr, ModuleTypeKind,
};
use minires_syntax::deep;
use std::sync::Arc;

impl Checker<'_> {
    /// `path` is that of the module which is to have this type. Knowing it saves a substitution.
    pub(super) fn translate_module_type(&mut self, written: &ModuleTypeExpr, path: Option<Path>) -> ModuleType {
        deep(|| match &written.kind {
            ModuleTypeKind::Path(name) => {
                self.lookup_path(Kind::ModuleType, name).map_or(ModuleType::Error, ModuleType::Named)
            }
            ModuleTypeKind::Signature(items) => {
                ModuleType::Signature(self.check_signature(items, Site { path, ..Site::default() }))
            }
            ModuleTypeKind::Functor(parameter, result) => self.enclosed(self.enclosing, |checker| {
                let (parameter, parameter_type) = checker.bind_parameter(parameter);
                let result = checker.translate_module_type(result, None);
                ModuleType::Functor(Arc::new(Functor { parameter, parameter_type, result }))
            }),
            ModuleTypeKind::With(base, constraints) => {
                let base = self.translate_module_type(base, None);
                constraints.iter().fold(base, |ty, constraint| self.constrain(ty, constraint))
            }
            ModuleTypeKind::TypeOf(module) => self.translate_type_of(module),
            ModuleTypeKind::Alias(target) => self.translate_alias(target),
            ModuleTypeKind::Error | ModuleTypeKind::Sugar(_) => {
                self.problems.note_syntax_error();
                ModuleType::Error
            }
        })
    }

    pub(super) fn check_signature(&mut self, items: &[Item], site: Site) -> Arc<Signature> {
        let mut body = self.new_body(site);
        let enclosing = Enclosing { is_signature: true, ..Enclosing::default() };
        self.enclosed(enclosing, |checker| checker.check_items(items, &mut body));
        self.finish_body(body).0
    }

    fn translate_type_of(&mut self, module: &ModuleExpr) -> ModuleType {
        let path = match &module.kind {
            ModuleExprKind::Path(name) => self.lookup_path(Kind::Module, name),
            _ => {
                let module =
                    self.enclosed(Enclosing::default(), |checker| checker.check_module(module, Site::default()));
                let ty = self.type_of_copy(module.ty);
                self.mark_exported(&ty);
                Some(self.place_anywhere(ty))
            }
        };
        path.map_or(ModuleType::Error, |path| self.module_type_of(path))
    }

    fn translate_alias(&mut self, target: &LongName) -> ModuleType {
        let Some(path) = self.lookup_path(Kind::Module, target) else { return ModuleType::Error };
        let path = self.definitions.canonical(path);
        if self.definitions.can_be_aliased(path) {
            return ModuleType::Alias(path);
        }
        self.report(target.span, ModuleProblem::CannotAlias(path));
        ModuleType::Error
    }

    pub(super) fn declare_module_type(
        &mut self,
        name: Ident,
        written: Option<&ModuleTypeExpr>,
        item: &Item,
        body: &mut Body,
    ) {
        let origin = self.origin(Kind::ModuleType, Heading::of_item(name, item));
        let definition = written.map(|ty| self.inside(origin, |checker| checker.translate_module_type(ty, None)));
        let path = self.claim(body, Namespace::ModuleType, name.name, item.span);
        self.add_member(body, name.name, path, Member::ModuleType(definition, origin), None);
    }

    pub(super) fn declare_module(&mut self, declaration: &ModuleDeclaration, item: &Item, body: &mut Body) {
        let (name, span) = (declaration.name.name, declaration.span);
        self.note_warning_attributes(&declaration.attributes, span);
        let path = self.claim(body, Namespace::Module, name, span);
        let origin = self.origin(Kind::Module, Heading::of_module(declaration, item));
        let ty = self.inside(origin, |checker| checker.translate_module_type(&declaration.ty, Some(path)));
        self.usage.expect(Unused::Module, name, origin, span);
        self.add_member(body, name, path, Member::Module(ty, origin), None);
    }

    pub(super) fn include_signature(&mut self, written: &ModuleTypeExpr, span: Span, body: &mut Body) {
        let ty = self.translate_module_type(written, None);
        if let Some(signature) = self.signature_to_include(ty, written.span, body) {
            signature.iter().for_each(|(name, member)| self.include_member(name, member, None, span, body));
        }
    }
}
