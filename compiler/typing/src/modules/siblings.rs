//! The signatures of recursive modules may mention each other's types, but not take their own
//! members from each other: which members each has must be known before any is looked into.

use minires_syntax::ast::{Item, ItemKind, LongName, ModuleExprKind, ModuleTypeExpr, ModuleTypeKind};
use minires_syntax::{Name, deep};

/// The first name in `ty` through which it would take members from one of the modules of `group`.
pub fn member_from_sibling<'ast>(ty: &'ast ModuleTypeExpr, group: &[Name]) -> Option<&'ast LongName> {
    deep(|| match &ty.kind {
        ModuleTypeKind::Path(name) => Some(name).filter(|name| !name.modules.is_empty() && starts_in(name, group)),
        ModuleTypeKind::TypeOf(module) if let ModuleExprKind::Path(name) = &module.kind => {
            starts_in(name, group).then_some(name)
        }
        ModuleTypeKind::With(base, _) => member_from_sibling(base, group),
        ModuleTypeKind::Functor(parameter, result) => {
            let visible: Vec<Name> = group.iter().copied().filter(|&own| own != parameter.name.name).collect();
            let in_parameter = parameter.ty.as_ref().and_then(|ty| member_from_sibling(ty, group));
            in_parameter.or_else(|| member_from_sibling(result, &visible))
        }
        ModuleTypeKind::Signature(items) => {
            let mut visible = group.to_vec();
            items.iter().find_map(|item| in_item(item, &mut visible))
        }
        _ => None,
    })
}

/// Takes out of `visible` the modules that `item` may hide.
fn in_item<'ast>(item: &'ast Item, visible: &mut Vec<Name>) -> Option<&'ast LongName> {
    match &item.kind {
        ItemKind::ModuleType(_, Some(ty)) => member_from_sibling(ty, visible),
        ItemKind::ModuleDeclaration(module) => {
            let found = member_from_sibling(&module.ty, visible);
            visible.retain(|&own| own != module.name.name);
            found
        }
        ItemKind::RecursiveModuleDeclarations(modules) => {
            visible.retain(|&own| modules.iter().all(|module| module.name.name != own));
            modules.iter().find_map(|module| member_from_sibling(&module.ty, visible))
        }
        ItemKind::IncludeSignature(ty) => member_from_sibling(ty, &std::mem::take(visible)),
        ItemKind::Open { module, .. } => starts_in(module, &std::mem::take(visible)).then_some(module),
        _ => None,
    }
}

fn starts_in(name: &LongName, group: &[Name]) -> bool {
    group.contains(name.modules.first().unwrap_or(&name.name))
}
