//! Outlines of items, modules and module types.

use super::Show;
use super::outline::{Outline, leaf, node};
use super::types::type_parameters;
use crate::ast::*;
use crate::deep;

/// Declarations joined by `and`.
pub fn group(recursive: bool, mut declarations: Vec<Outline>) -> Outline {
    match declarations.len() {
        1 if !recursive => declarations.remove(0),
        _ => node(if recursive { "rec" } else { "and" }, declarations),
    }
}

impl Show<'_> {
    pub(super) fn item(self, item: &Item) -> Outline {
        let outline = deep(|| match &item.kind {
            ItemKind::External { name, ty, target } => {
                node("external", [leaf(name.name), self.ty(*ty), leaf(format!("{:?}", target.value()))])
            }
            ItemKind::Types { recursive, declarations } => {
                group(*recursive, declarations.iter().map(|each| self.type_declaration(each)).collect())
            }
            ItemKind::TypeExtension(extension) => {
                node("type+=", [node(extension.ty, type_parameters(&extension.parameters))])
                    .flagged("private", extension.private)
                    .with_all(extension.constructors.iter().map(|each| self.extension_constructor(each)))
            }
            ItemKind::Exception(exception) => node("exception", [self.extension_constructor(exception)]),
            ItemKind::ModuleType(name, ty) => {
                node("module-type", [leaf(name.name)]).with_all(ty.as_ref().map(|ty| self.module_type(ty)))
            }
            ItemKind::Open { module, overriding } => node(if *overriding { "open!" } else { "open" }, [leaf(module)]),
            ItemKind::Attribute(attribute) => node("@@", [self.attribute(attribute)]),
            ItemKind::Extension(extension) => self.with_payload("%%", extension),
            ItemKind::Error(names) => node("<error>", names.iter().map(leaf)),
            ItemKind::Expr(expr) => self.expr(*expr),
            ItemKind::Let(bindings) => self.bindings(bindings),
            ItemKind::Module(binding) => self.module_binding(binding),
            ItemKind::RecursiveModules(all) => group(true, all.iter().map(|each| self.module_binding(each)).collect()),
            ItemKind::Include(module) => node("include", [self.module(module)]),
            ItemKind::Private(items) => self.items("%%private", items),
            ItemKind::Raw(code) => node("%%raw", [leaf(format!("{:?}", code.value()))]),
            ItemKind::Value(name, ty) => node("let", [leaf(name.name), node(":", [self.ty(*ty)])]),
            ItemKind::ModuleDeclaration(declaration) => self.module_declaration(declaration),
            ItemKind::RecursiveModuleDeclarations(all) => {
                group(true, all.iter().map(|each| self.module_declaration(each)).collect())
            }
            ItemKind::IncludeSignature(ty) => node("include", [self.module_type(ty)]),
        });
        self.attributed(&item.attributes, outline)
    }

    pub(super) fn items(self, label: &str, items: &[Item]) -> Outline {
        node(label, items.iter().map(|item| self.item(item)))
    }

    fn module_binding(self, binding: &ModuleBinding) -> Outline {
        self.attributed(&binding.attributes, node("module", [leaf(binding.name.name), self.module(&binding.body)]))
    }

    fn module_declaration(self, declaration: &ModuleDeclaration) -> Outline {
        let ty = node(":", [self.module_type(&declaration.ty)]);
        self.attributed(&declaration.attributes, node("module", [leaf(declaration.name.name), ty]))
    }

    pub(super) fn module(self, module: &ModuleExpr) -> Outline {
        deep(|| match &module.kind {
            ModuleExprKind::Path(path) => leaf(path),
            ModuleExprKind::Structure(items) => self.items("structure", items),
            ModuleExprKind::Functor(parameter, body) => self.functor(parameter, self.module(body)),
            ModuleExprKind::Apply(functor, argument) => {
                node("apply", [self.module(functor), argument.as_ref().map_or(leaf("()"), |it| self.module(it))])
            }
            ModuleExprKind::Sealed(module, ty) => node(":", [self.module(module), self.module_type(ty)]),
            ModuleExprKind::Unpack(value) => node("unpack", [self.expr(*value)]),
            ModuleExprKind::Await(module) => node("await", [self.module(module)]),
            ModuleExprKind::Error => leaf("<error>"),
            ModuleExprKind::Sugar(sugar) => self.module_sugar(sugar, Self::module),
        })
    }

    fn functor(self, FunctorParameter { name, ty, attributes }: &FunctorParameter, result: Outline) -> Outline {
        let parameter = ty.as_ref().map_or(leaf("()"), |ty| node(":", [leaf(name.name), self.module_type(ty)]));
        node("functor", [self.attributed(attributes, parameter), result])
    }

    fn module_type(self, ty: &ModuleTypeExpr) -> Outline {
        deep(|| match &ty.kind {
            ModuleTypeKind::Path(path) => leaf(path),
            ModuleTypeKind::Signature(items) => self.items("signature", items),
            ModuleTypeKind::Functor(parameter, result) => self.functor(parameter, self.module_type(result)),
            ModuleTypeKind::With(base, constraints) => {
                node("with", [self.module_type(base)]).with_all(constraints.iter().map(|each| self.constraint(each)))
            }
            ModuleTypeKind::TypeOf(module) => node("type-of", [self.module(module)]),
            ModuleTypeKind::Alias(path) => node("alias", [leaf(path)]),
            ModuleTypeKind::Error => leaf("<error>"),
            ModuleTypeKind::Sugar(sugar) => self.module_sugar(sugar, Self::module_type),
        })
    }

    fn constraint(self, constraint: &WithConstraint) -> Outline {
        let replacement = match &constraint.replacement {
            Replacement::Type(declaration) => self.type_declaration(declaration),
            Replacement::Module(path) => leaf(path),
        };
        node(if constraint.destructive { ":=" } else { "=" }, [leaf(constraint.member), replacement])
    }
}
