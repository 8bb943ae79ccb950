//! Recursive modules (Leroy, "A proposal for recursive modules in Objective Caml", 2003).
//!
//! Their signatures may mention each other, so they are translated against approximations in which
//! every type is abstract. At run time a module that holds only functions starts as a placeholder
//! and is filled in later. Every cycle among the modules must go through one of those.

use super::siblings::member_from_sibling;
use super::signature_match::Demand;
use super::{Body, Site};
use crate::checker::Checker;
use crate::env::{Heading, Kind, Meaning, Unused, View};
use crate::infer::recursive_value::mentions;
use crate::model::{Member, ModuleType, Namespace, Origin, Path, Shape, TypeDeclaration};
use crate::problems::ModuleProblem;
use crate::typed::{Placeholder, RecursiveModule, Statement, VariableId};
use minires_syntax::ast::{
    Item, ItemKind, ModuleBinding, ModuleDeclaration, ModuleExprKind, ModuleTypeExpr, ModuleTypeKind,
};
use minires_syntax::deep;
use std::sync::Arc;

/// What is said of one module of a group before its body.
struct Announced<'ast> {
    heading: Heading<'ast>,
    origin: Origin,
    ty: &'ast ModuleTypeExpr,
    variable: Option<VariableId>,
}

impl Checker<'_> {
    pub(super) fn declare_recursive_modules(&mut self, group: &[ModuleDeclaration], body: &mut Body) {
        let mut announced = Vec::with_capacity(group.len());
        for ModuleDeclaration { name, ty, attributes, span } in group {
            let heading = Heading { name: *name, span: *span, attributes, doc: None };
            announced.push(Announced { heading, origin: self.origin(Kind::Module, heading), ty, variable: None });
        }
        self.declare_headings(&announced, body);
    }

    pub(super) fn bind_recursive_modules(&mut self, group: &[ModuleBinding], body: &mut Body) {
        let (mut headings, mut definitions) = (Vec::new(), Vec::new());
        for ModuleBinding { name, body: module, attributes, span } in group {
            let ModuleExprKind::Sealed(definition, ty) = &module.kind else {
                self.report(*span, ModuleProblem::RecursiveWithoutType);
                self.scope.bind(Kind::Module, name.name, Meaning::Error);
                continue;
            };
            let variable = self.new_variable(name.name, name.span);
            let heading = Heading { name: *name, span: *span, attributes, doc: None };
            headings.push(Announced {
                heading,
                origin: self.origin(Kind::Module, heading),
                ty,
                variable: Some(variable),
            });
            definitions.push((definition, variable, *span));
        }
        let paths = self.declare_headings(&headings, body);
        let check = |((&path, (definition, ..)), own): ((&Path, &(&Box<_>, _, _)), &Announced)| {
            let site = Site { path: None, anchor: Some(path), ..body.site.member(path) };
            self.inside(own.origin, |checker| checker.check_module(definition, site))
        };
        let mut checked: Vec<_> = paths.iter().zip(&definitions).zip(&headings).map(check).collect();
        let placeholders: Vec<_> = paths.iter().map(|&path| self.placeholder_for(path)).collect();
        for (&path, module) in paths.iter().zip(&mut checked) {
            let home = self.home_of(module);
            module.home = Some(home);
            self.reveal_types(path, home);
        }
        let mut modules = Vec::with_capacity(paths.len());
        for (index, placeholder) in placeholders.into_iter().enumerate() {
            let (ty, (definition, variable, span)) = (self.definitions.declared_type(paths[index]), definitions[index]);
            let body = self.coerce_module(&checked[index], &ty, Demand::Annotation(definition.span));
            modules.push(RecursiveModule { variable, body, placeholder, span });
        }
        self.forget_inside(&paths);
        body.statements.push(Statement::RecursiveModules(self.order_for_running(modules)));
    }

    fn declare_headings(&mut self, group: &[Announced], body: &mut Body) -> Vec<Path> {
        let paths: Vec<Path> = group
            .iter()
            .map(|own| self.claim(body, Namespace::Module, own.heading.name.name, own.heading.span))
            .collect();
        for (own, &path) in group.iter().zip(&paths) {
            self.note_warning_attributes(own.heading.attributes, own.heading.span);
            self.definitions.set_placeholder(path);
            self.definitions.define_module(path, ModuleType::Error);
            self.scope.bind(
                Kind::Module,
                own.heading.name.name,
                Meaning::Declared(path, Origin { deprecated: None, ..own.origin }),
            );
        }
        let names: Vec<_> = group.iter().map(|own| own.heading.name.name).collect();
        for name in group.iter().filter_map(|own| member_from_sibling(own.ty, &names)) {
            self.report(name.span, ModuleProblem::MembersFromSibling(*name));
        }
        // Only the last round's mistakes are real. The one before it lets a signature spread or constrain another's types.
        self.redefine(group, &paths, |checker, ty| checker.quietly(|checker| checker.approximate_module_type(ty)));
        let errors = self.problems.error_count();
        let mut types = self
            .redefine(group, &paths, |checker, ty| checker.quietly(|checker| checker.translate_module_type(ty, None)));
        if self.problems.error_count() == errors {
            types = self.redefine(group, &paths, |checker, ty| checker.translate_module_type(ty, None));
        }
        for ((own, &path), ty) in group.iter().zip(&paths).zip(types) {
            let origin = own.origin;
            self.usage.expect(Unused::Module, own.heading.name.name, origin, own.heading.span);
            self.add_member(body, own.heading.name.name, path, Member::Module(ty, origin), own.variable);
        }
        paths.iter().for_each(|&path| self.definitions.set_scope(path, self.types.level));
        paths
    }

    /// Gives each module the type that `translate` finds in the light of their present ones.
    fn redefine(
        &mut self,
        group: &[Announced],
        paths: &[Path],
        translate: impl Fn(&mut Self, &ModuleTypeExpr) -> ModuleType,
    ) -> Vec<ModuleType> {
        let mut types: Vec<ModuleType> =
            group.iter().map(|own| self.inside(own.origin, |checker| translate(checker, own.ty))).collect();
        paths.iter().zip(&types).for_each(|(&path, ty)| self.definitions.define_module(path, ty.clone()));
        self.forget_inside(paths);
        for ((own, &path), ty) in group.iter().zip(paths).zip(&mut types) {
            if !self.types_inside(path).into_iter().all(|inner| self.require_finite(inner, own.heading.span)) {
                *ty = ModuleType::Error;
                self.definitions.define_module(path, ModuleType::Error);
                self.forget_inside(paths);
            }
        }
        types
    }

    fn quietly(&mut self, translate: impl FnOnce(&mut Self) -> ModuleType) -> ModuleType {
        let before = self.problems.checkpoint();
        let ty = translate(self);
        self.problems.discard_since(before);
        ty
    }

    fn forget_inside(&mut self, modules: &[Path]) {
        modules.iter().for_each(|&path| self.definitions.forget_inside(path));
        self.equations.forget_expansions();
    }

    /// The paths of a module's types, and of those in its submodules.
    fn types_inside(&mut self, module: Path) -> Vec<Path> {
        deep(|| {
            let Some(signature) = self.definitions.signature(module) else { return Vec::new() };
            let paths = signature.iter().flat_map(|(name, member)| match member {
                Member::Type(_) => vec![module.member(name)],
                Member::Module(ty, _) if !matches!(ty, ModuleType::Alias(_)) => self.types_inside(module.member(name)),
                _ => Vec::new(),
            });
            paths.collect()
        })
    }

    /// A module type with the right types and modules in it, but no definitions and no values.
    fn approximate_module_type(&mut self, written: &ModuleTypeExpr) -> ModuleType {
        deep(|| match &written.kind {
            ModuleTypeKind::Signature(items) => self.enclosed(self.enclosing, |checker| {
                let mut body = checker.new_body(Site::default());
                items.iter().for_each(|item| checker.approximate_item(item, &mut body));
                ModuleType::Signature(checker.finish_body(body).0)
            }),
            ModuleTypeKind::With(base, _) => self.approximate_module_type(base),
            _ => self.translate_module_type(written, None),
        })
    }

    fn approximate_item(&mut self, item: &Item, body: &mut Body) {
        let mut add =
            |checker: &mut Self, name, member: Member| checker.include_member(name, &member, None, item.span, body);
        let modules = match &item.kind {
            ItemKind::Types { declarations, .. } => {
                for written in declarations {
                    let origin = self.origin(Kind::Type, Heading::of_type(written));
                    let declaration = Arc::new(self.approximate_type(written, origin));
                    add(self, written.name.name, Member::Type(declaration));
                }
                return;
            }
            ItemKind::ModuleDeclaration(declaration) => std::slice::from_ref(&**declaration),
            ItemKind::RecursiveModuleDeclarations(group) => group,
            ItemKind::ModuleType(..) | ItemKind::Open { .. } | ItemKind::IncludeSignature(_) => {
                return self.check_items(std::slice::from_ref(item), body);
            }
            _ => return,
        };
        for module in modules {
            let origin = self.origin(Kind::Module, Heading { attributes: &[], ..Heading::of_module(module, item) });
            let ty = self.inside(origin, |checker| checker.approximate_module_type(&module.ty));
            add(self, module.name.name, Member::Module(ty, origin));
        }
    }

    /// Inside a recursive module, a new type `t` is also the `M.t` by which the other modules know it.
    pub fn anchor_type(&mut self, body: &Body, path: Path) {
        let Some(outer) = body.site.anchor.map(|anchor| anchor.member(path.name())) else { return };
        let Some(own) = self.definitions.type_declaration(path).filter(|own| !own.has_manifest()).cloned() else {
            return;
        };
        if self
            .definitions
            .type_declaration(outer)
            .is_some_and(|declared| declared.arity() == own.arity() && !declared.has_manifest())
        {
            self.definitions.define_type(path, Arc::new(own.equal_to(outer)));
            self.keep_if_finite(path, own);
        }
    }

    /// While a body is compared with its signature, an abstract `M.t` is what the body defines it as.
    fn reveal_types(&mut self, module: Path, body: Path) {
        for outer in self.types_inside(module) {
            let inner = outer.members_from(module).unwrap_or_default().into_iter().fold(body, Path::member);
            let arity = self.definitions.type_declaration(inner).map(|own| own.arity());
            let declared = self
                .definitions
                .type_declaration(outer)
                .filter(|found| !found.has_manifest() && Some(found.arity()) == arity);
            if let Some(declared) = declared.cloned() {
                self.definitions.define_type(outer, Arc::new(declared.equal_to(inner)));
                self.keep_if_finite(outer, declared);
            }
        }
    }

    /// Goes back to the `former` definition of a type if its new equation has closed a cycle.
    fn keep_if_finite(&mut self, path: Path, former: Arc<TypeDeclaration>) {
        if !self.is_finite(path) {
            self.definitions.define_type(path, former);
            self.equations.forget_expansions();
        }
    }

    /// What can stand for the module until its body has run, if it holds only functions.
    fn placeholder_for(&mut self, module: Path) -> Option<Placeholder> {
        deep(|| {
            let signature = match self.definitions.view(module) {
                View::Signature(signature) => signature,
                View::Error => return Some(Placeholder::Module(Box::default())),
                View::Functor(_) | View::Abstract(_) => return None,
            };
            let is_held = |member: &Member| {
                member.exists_at_run_time() && !matches!(member, Member::Module(ModuleType::Alias(_), _))
            };
            let members = signature.iter().filter(|(_, member)| is_held(member)).map(|(name, member)| match member {
                Member::Value(value) => {
                    let ty = self.types.instantiate(&value.scheme)[0];
                    matches!(self.expanded_shape(ty), Shape::Function | Shape::Error)
                        .then_some((name, Placeholder::Function))
                }
                Member::Module(..) => Some((name, self.placeholder_for(module.member(name))?)),
                _ => None,
            });
            members.collect::<Option<_>>().map(Placeholder::Module)
        })
    }

    /// First the modules without a placeholder, each after those of them that it uses. Then the rest.
    fn order_for_running(&mut self, modules: Vec<RecursiveModule>) -> Box<[RecursiveModule]> {
        let (later, mut waiting): (Vec<_>, Vec<_>) =
            modules.into_iter().partition(|module| module.placeholder.is_some());
        let mut ordered = Vec::new();
        while let Some(first) = waiting.first() {
            let is_ready = |module: &RecursiveModule| {
                waiting.iter().all(|other| !mentions(&self.tree, module.body, other.variable))
            };
            let Some(next) = waiting.iter().position(is_ready) else {
                let is_in_cycle = |module: &&RecursiveModule| {
                    waiting.iter().any(|user| mentions(&self.tree, user.body, module.variable))
                };
                let culprit = waiting.iter().find(is_in_cycle).unwrap_or(first);
                self.report(culprit.span, ModuleProblem::UnsafeRecursion(self.tree.variables[culprit.variable].name));
                break;
            };
            ordered.push(waiting.remove(next));
        }
        ordered.into_iter().chain(later).collect()
    }
}
