//! Visits items wherever they stand: in nested modules, in functors and in module types.

use minires_syntax::ast::{Item, ItemKind, ModuleExpr, ModuleExprKind, ModuleTypeExpr, ModuleTypeKind, Spreadable};
use minires_syntax::deep;

/// Visits `items` and the items inside them, but not those inside expressions.
pub fn visit_items(items: &[Item], visit: &mut dyn FnMut(&Item)) {
    for item in items {
        visit(item);
        deep(|| match &item.kind {
            ItemKind::Module(binding) => visit_module(&binding.body, visit),
            ItemKind::RecursiveModules(group) => group.iter().for_each(|own| visit_module(&own.body, visit)),
            ItemKind::ModuleDeclaration(declaration) => visit_module_type(&declaration.ty, visit),
            ItemKind::RecursiveModuleDeclarations(group) => {
                group.iter().for_each(|own| visit_module_type(&own.ty, visit))
            }
            ItemKind::ModuleType(_, Some(ty)) | ItemKind::IncludeSignature(ty) => visit_module_type(ty, visit),
            ItemKind::Include(module) => visit_module(module, visit),
            ItemKind::Private(items) => visit_items(items, visit),
            _ => {}
        });
    }
}

pub fn visit_module(module: &ModuleExpr, visit: &mut dyn FnMut(&Item)) {
    deep(|| match &module.kind {
        ModuleExprKind::Structure(items) => visit_items(items, visit),
        ModuleExprKind::Functor(parameter, body) => {
            parameter.ty.iter().for_each(|ty| visit_module_type(ty, visit));
            visit_module(body, visit);
        }
        ModuleExprKind::Apply(functor, argument) => {
            argument.iter().chain([functor]).for_each(|own| visit_module(own, visit))
        }
        ModuleExprKind::Sealed(body, ty) => {
            visit_module(body, visit);
            visit_module_type(ty, visit);
        }
        ModuleExprKind::Path(_)
        | ModuleExprKind::Unpack(_)
        | ModuleExprKind::Await(_)
        | ModuleExprKind::Error
        | ModuleExprKind::Sugar(_) => {}
    })
}

fn visit_module_type(ty: &ModuleTypeExpr, visit: &mut dyn FnMut(&Item)) {
    deep(|| match &ty.kind {
        ModuleTypeKind::Signature(items) => visit_items(items, visit),
        ModuleTypeKind::Functor(parameter, result) => {
            parameter.ty.iter().chain([&**result]).for_each(|own| visit_module_type(own, visit));
        }
        ModuleTypeKind::With(base, _) => visit_module_type(base, visit),
        ModuleTypeKind::TypeOf(module) => visit_module(module, visit),
        ModuleTypeKind::Path(_) | ModuleTypeKind::Alias(_) | ModuleTypeKind::Error | ModuleTypeKind::Sugar(_) => {}
    })
}

/// The fields or constructors that are written out, without the spreads.
pub fn written<Member>(members: &[Spreadable<Member>]) -> impl Iterator<Item = &Member> {
    members.iter().filter_map(|member| match member {
        Spreadable::Member(member) => Some(member),
        Spreadable::Spread(_) => None,
    })
}
