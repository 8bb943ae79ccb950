//! The canonical form of bindings and modules. They are in no arena, so they have to be walked.

use minires_syntax::deep;
use minires_syntax::surface::*;
use std::mem::replace;

struct Rewriter<'a> {
    patterns: &'a la_arena::Arena<Pattern>,
}

pub fn rewrite(Ast { exprs, patterns, items, payloads, .. }: &mut Ast) {
    let rewriter = Rewriter { patterns };
    rewriter.items(items);
    for payload in payloads.values_mut() {
        if let OtherPayload::Structure(items) | OtherPayload::Signature(items) = payload {
            rewriter.items(items);
        }
    }
    for expr in exprs.values_mut() {
        match &mut expr.kind {
            ExprKind::Pack(module) => rewriter.module(module),
            ExprKind::Block(statements, _) => statements.iter_mut().for_each(|statement| match statement {
                Statement::Let(group) => rewriter.bindings(group),
                Statement::Item(item) => rewriter.item(item),
                Statement::Expr(_) => {}
            }),
            _ => {}
        }
    }
}

impl Rewriter<'_> {
    fn items(&self, items: &mut [Item]) {
        items.iter_mut().for_each(|item| self.item(item));
    }

    fn item(&self, item: &mut Item) {
        match &mut item.kind {
            ItemKind::Let(group) => self.bindings(group),
            ItemKind::Module(binding) => self.module(&mut binding.body),
            ItemKind::RecursiveModules(all) => all.iter_mut().for_each(|binding| self.module(&mut binding.body)),
            ItemKind::Include(module) => self.module(module),
            ItemKind::ModuleType(_, Some(ty)) | ItemKind::IncludeSignature(ty) => self.module_type(ty),
            ItemKind::ModuleDeclaration(declaration) => self.module_type(&mut declaration.ty),
            ItemKind::RecursiveModuleDeclarations(all) => {
                all.iter_mut().for_each(|each| self.module_type(&mut each.ty))
            }
            _ => {}
        }
    }

    fn bindings(&self, group: &mut Let) {
        for binding in group.bindings.iter_mut().filter(|binding| binding.annotation.is_none()) {
            if let Pattern { kind: PatternKind::Annotated(inner, ty), attributes, .. } = &self.patterns[binding.pattern]
                && attributes.is_empty()
                && !matches!(self.patterns[*inner].kind, PatternKind::Unpack(_))
            {
                (binding.pattern, binding.annotation) = (*inner, Some(*ty));
            }
        }
    }

    fn module(&self, module: &mut ModuleExpr) {
        deep(|| match &mut module.kind {
            ModuleExprKind::Structure(items) => self.items(items),
            ModuleExprKind::Functor(parameter, body) => {
                parameter.ty.iter_mut().for_each(|ty| self.module_type(ty));
                self.module(body);
            }
            ModuleExprKind::Apply(functor, argument) => {
                self.module(functor);
                argument.iter_mut().for_each(|argument| self.module(argument));
                argument
                    .take_if(|argument| matches!(&argument.kind, ModuleExprKind::Structure(items) if items.is_empty()));
            }
            ModuleExprKind::Sealed(body, ty) => {
                self.module(body);
                self.module_type(ty);
                module.span = body.span.to(ty.span);
            }
            ModuleExprKind::Await(inner) => self.module(inner),
            ModuleExprKind::Sugar(sugar) => match &mut **sugar {
                ModuleSugar::Parens(inner) => {
                    self.module(inner);
                    *module = ModuleExpr { kind: replace(&mut inner.kind, ModuleExprKind::Error), span: inner.span };
                }
                ModuleSugar::Attributed(_, inner) => self.module(inner),
                ModuleSugar::Extension(_) => {}
            },
            ModuleExprKind::Path(_) | ModuleExprKind::Unpack(_) | ModuleExprKind::Error => {}
        });
    }

    fn module_type(&self, ty: &mut ModuleTypeExpr) {
        deep(|| match &mut ty.kind {
            ModuleTypeKind::Signature(items) => self.items(items),
            ModuleTypeKind::Functor(parameter, result) => {
                parameter.ty.iter_mut().for_each(|ty| self.module_type(ty));
                self.module_type(result);
            }
            ModuleTypeKind::With(base, _) => self.module_type(base),
            ModuleTypeKind::TypeOf(module) => self.module(module),
            ModuleTypeKind::Sugar(sugar) => match &mut **sugar {
                ModuleSugar::Parens(inner) => {
                    self.module_type(inner);
                    *ty = ModuleTypeExpr { kind: replace(&mut inner.kind, ModuleTypeKind::Error), span: inner.span };
                }
                ModuleSugar::Attributed(_, inner) => self.module_type(inner),
                ModuleSugar::Extension(_) => {}
            },
            ModuleTypeKind::Path(_) | ModuleTypeKind::Alias(_) | ModuleTypeKind::Error => {}
        });
    }
}
