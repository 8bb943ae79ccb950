//! The walk over items and modules.

use super::{Expander, Scope};
use crate::deep;
use crate::error::{LetUnwrap, SyntaxError};
use crate::surface::*;
use minires_diagnostics::FileKind;
use std::mem::{replace, take};

impl Expander<'_> {
    pub(super) fn items(&mut self, written: Vec<Item>, mut scope: Scope) -> Vec<Item> {
        let outer_jsx_module = self.jsx_module.clone();
        scope.items.reserve(written.len());
        written.into_iter().for_each(|item| self.add_item(&mut scope, item));
        self.jsx_module = outer_jsx_module;
        scope.items
    }

    /// Adds an item, or all that it expands to.
    fn add_item(&mut self, scope: &mut Scope, mut item: Item) {
        self.inside_item(&mut item);
        match &item.kind {
            ItemKind::Types { .. } => return self.add_types(scope, item),
            ItemKind::External { .. } | ItemKind::Value(..) => return self.add_declared_value(scope, item),
            ItemKind::Let(group) if group.unwraps => {
                self.report(SyntaxError::LetUnwrap(LetUnwrap::TopLevel), group.bindings[0].span);
            }
            ItemKind::Let(group) => {
                group.bindings.iter().for_each(|binding| self.refuse_unpacking(binding.pattern));
                return self.add_bindings(scope, item);
            }
            ItemKind::Attribute(attribute) => match attribute.name.as_str() {
                "config" => self.configure_file(scope, attribute),
                "jsxConfig" => self.configure_jsx(attribute),
                "directive" => self.check_directive(attribute),
                _ => {}
            },
            &ItemKind::Extension(extension) => item.kind = self.item_extension(&extension, scope.file),
            _ => {}
        }
        scope.items.push(item);
    }

    fn refuse_unpacking(&mut self, pattern: PatternId) {
        let mut pending: smallvec::SmallVec<[PatternId; 4]> = smallvec::smallvec![pattern];
        while let Some(Pattern { kind, span, .. }) = pending.pop().map(|id| &self.ast.patterns[id]) {
            kind.for_each_child(|child| pending.push(child));
            if let PatternKind::Unpack(_) = kind {
                self.problems.push(SyntaxError::UnpackInStructure.at(*span));
            }
        }
    }

    /// Expands the parts of an item.
    pub(super) fn inside_item(&mut self, item: &mut Item) {
        match &mut item.kind {
            ItemKind::Expr(expr) => self.expression(*expr),
            ItemKind::Let(group) => self.bindings(group),
            ItemKind::Types { recursive, declarations } => self.type_declarations(recursive, declarations),
            ItemKind::Module(binding) => self.module_binding(binding),
            ItemKind::RecursiveModules(group) => group.iter_mut().for_each(|binding| self.module_binding(binding)),
            ItemKind::Include(module) => self.module(module),
            ItemKind::ModuleType(_, Some(ty)) | ItemKind::IncludeSignature(ty) => self.module_type(ty),
            ItemKind::ModuleDeclaration(declaration) => self.module_type(&mut declaration.ty),
            ItemKind::RecursiveModuleDeclarations(group) => {
                group.iter_mut().for_each(|own| self.module_type(&mut own.ty))
            }
            _ => {}
        }
    }

    pub(super) fn bindings(&mut self, group: &mut Let) {
        group.bindings.iter().for_each(|binding| self.expression(binding.value));
        self.split_bindings(group);
    }

    fn type_declarations(&mut self, recursive: &mut bool, declarations: &mut Box<[TypeDeclaration]>) {
        for declaration in declarations.iter() {
            let Ident { name, span } = declaration.name;
            if matches!(name.as_str(), "int" | "float" | "char" | "string" | "bool" | "unit" | "exn") {
                self.report(SyntaxError::BuiltinTypeRedefined(name), span);
            }
            if !*recursive && is_gadt(declaration) {
                self.report(SyntaxError::GadtWithoutRec, declaration.span);
                *recursive = true;
            }
        }
        *recursive |= self.declare_nested_records(declarations);
        self.unbox_wrappers(declarations);
    }

    fn module_binding(&mut self, binding: &mut ModuleBinding) {
        self.module_path.push(binding.name.name);
        self.module(&mut binding.body);
        self.module_path.pop();
    }

    fn nested_items(&mut self, items: &mut Box<[Item]>, file: FileKind) {
        *items = self.items(take(items).into(), Scope::new(file, true)).into();
    }

    pub(super) fn module(&mut self, module: &mut ModuleExpr) {
        deep(|| match &mut module.kind {
            ModuleExprKind::Path(_) | ModuleExprKind::Error => {}
            ModuleExprKind::Structure(items) => self.nested_items(items, FileKind::Implementation),
            ModuleExprKind::Functor(parameter, body) => {
                parameter.ty.iter_mut().for_each(|ty| self.module_type(ty));
                self.module(body);
            }
            ModuleExprKind::Apply(functor, argument) => {
                [functor].into_iter().chain(argument).for_each(|own| self.module(own))
            }
            ModuleExprKind::Sealed(inner, ty) => {
                self.module(inner);
                self.module_type(ty);
            }
            ModuleExprKind::Unpack(value) => self.expression(*value),
            ModuleExprKind::Await(inner) => self.module(inner),
            ModuleExprKind::Sugar(_) => {
                if let ModuleExprKind::Sugar(sugar) = replace(&mut module.kind, ModuleExprKind::Error)
                    && let Some(inner) = self.inside(*sugar)
                {
                    *module = inner;
                    self.module(module);
                }
            }
        })
    }

    fn module_type(&mut self, ty: &mut ModuleTypeExpr) {
        deep(|| match &mut ty.kind {
            ModuleTypeKind::Path(_) | ModuleTypeKind::Alias(_) | ModuleTypeKind::Error => {}
            ModuleTypeKind::Signature(items) => self.nested_items(items, FileKind::Interface),
            ModuleTypeKind::Functor(parameter, result) => {
                parameter.ty.iter_mut().chain([&mut **result]).for_each(|ty| self.module_type(ty));
            }
            ModuleTypeKind::With(base, _) => self.module_type(base),
            ModuleTypeKind::TypeOf(module) => self.module(module),
            ModuleTypeKind::Sugar(_) => {
                if let ModuleTypeKind::Sugar(sugar) = replace(&mut ty.kind, ModuleTypeKind::Error)
                    && let Some(inner) = self.inside(*sugar)
                {
                    *ty = inner;
                    self.module_type(ty);
                }
            }
        })
    }

    fn inside<Inner>(&mut self, sugar: ModuleSugar<Inner>) -> Option<Inner> {
        match sugar {
            ModuleSugar::Parens(inner) | ModuleSugar::Attributed(_, inner) => Some(inner),
            ModuleSugar::Extension(extension) => {
                self.refuse_extension(&extension);
                None
            }
        }
    }
}

fn is_gadt(declaration: &TypeDeclaration) -> bool {
    let TypeDefinition::Variant(constructors) = &declaration.definition else { return false };
    Spreadable::written(constructors).any(|constructor| constructor.result.is_some())
}
