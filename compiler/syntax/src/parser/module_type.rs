//! Module types, and the declarations of modules in signatures.

use super::attribute::{Preamble, attribute, attributes, preamble};
use super::combinator::*;
use super::item::braced_items;
use super::module::{functor_parameters, module_expr};
use super::name::{lower, module_path, module_type_name, path, upper};
use super::type_declaration::{declarations, type_constraints, type_parameters};
use super::type_expr::type_expr;
use crate::error::{Expected, NameOf};
use crate::name;
use crate::surface::*;
use minires_diagnostics::FileKind;

/// `module type S = …`, or in a signature `module type S`.
pub fn module_type_declaration<'t>(file: FileKind) -> impl Rule<'t, ItemKind> {
    let definition = when(move |next| next.is(T::Equal) || file == FileKind::Implementation)
        .then(expect(T::Equal))
        .ignore_then(module_type());
    group((advance(), advance(), module_type_name(), definition.or_not()))
        .map(|(_, _, name, definition)| ItemKind::ModuleType(name, definition))
}

/// `module M: S`, `module M = N`, or `module rec A: S and B: T`.
pub fn module_declarations<'t>() -> impl Rule<'t, ItemKind> {
    let finish =
        |preamble: Preamble, (name, ty), span| ModuleDeclaration { name, ty, attributes: preamble.attributes, span };
    dispatch! { next;
        _ if next.over_attributes().next().is(T::Rec) => declarations(advance().then(advance()), declaration, finish)
            .map(|(_, group)| ItemKind::RecursiveModuleDeclarations(group.into())),
        _ => preamble()
            .then(advance().ignore_then(declaration()).with_span())
            .map(move |(preamble, (body, span))| ItemKind::ModuleDeclaration(Box::new(finish(preamble, body, span)))),
    }
}

fn declaration<'t>() -> impl Rule<'t, (Ident, ModuleTypeExpr)> {
    upper(NameOf::Module).then(dispatch! { next;
        T::Equal if next.next().is(T::LeftBrace) => advance().ignore_then(module_type()),
        T::Equal => advance().ignore_then(located(module_path().map(ModuleTypeKind::Alias))),
        _ => expect(T::Colon).ignore_then(module_type()),
    })
}

fn located<'t>(kind: impl Rule<'t, ModuleTypeKind>) -> impl Rule<'t, ModuleTypeExpr> {
    kind.build(|_, kind, span| ModuleTypeExpr { kind, span })
}

pub fn module_type<'t>() -> impl Rule<'t, ModuleTypeExpr> {
    let functor = |parameters: Vec<FunctorParameter>, result, span| {
        parameters.into_iter().rfold(result, |result, parameter| ModuleTypeExpr {
            kind: ModuleTypeKind::Functor(Box::new(parameter), Box::new(result)),
            span,
        })
    };
    let bare = dispatch! { next;
        T::LeftParen if next.over().is(T::Arrow) => functor_parameters()
            .then_ignore(advance())
            .then(module_type())
            .build(move |_, (parameters, result), span| functor(parameters, result, span)),
        _ => module_type_before_arrow().then(after(T::Arrow, module_type())).build(move |_, (ty, result), span| match result {
            Some(result) => {
                let name = Ident { name: name!("_"), span: ty.span };
                functor(vec![FunctorParameter { name, ty: Some(ty), attributes: Attributes::default() }], result, span)
            }
            None => ty,
        }),
    };
    nested(attributes().then(bare).map(|(attributes, ty)| match attributes.is_empty() {
        true => ty,
        false => ModuleTypeExpr { span: ty.span, kind: sugar(ModuleSugar::Attributed(attributes, ty)) },
    }))
}

fn sugar(sugar: ModuleSugar<ModuleTypeExpr>) -> ModuleTypeKind {
    ModuleTypeKind::Sugar(Box::new(sugar))
}

/// A module type with its `with` constraints, which ends before a `=>`.
pub fn module_type_before_arrow<'t>() -> impl Rule<'t, ModuleTypeExpr> {
    // In `module rec A: S with type t = u and B: T`, the `and` is not the constraint's.
    let and = token(T::And).then(when(|next| matches!(next.kind(), T::Type | T::Module)));
    let constraints = word("with").ignore_then(constraint().separated_by(and).collect::<Vec<_>>());
    atom().then(constraints.or_not()).build(|_, (ty, constraints), span| match constraints {
        Some(constraints) => ModuleTypeExpr { kind: ModuleTypeKind::With(Box::new(ty), constraints.into()), span },
        None => ty,
    })
}

fn atom<'t>() -> impl Rule<'t, ModuleTypeExpr> {
    dispatch! {
        T::Upper | T::Lower => located(path(module_type_name()).map(ModuleTypeKind::Path)),
        T::LeftBrace => located(braced_items(FileKind::Interface).map(ModuleTypeKind::Signature)),
        T::LeftParen => located(enclosed(T::LeftParen, module_type()).map(ModuleSugar::Parens).map(sugar)),
        T::Module => located(
            group((advance(), expect(T::Type), expect(T::Of)))
                .ignore_then(module_expr())
                .map(|module| ModuleTypeKind::TypeOf(Box::new(module))),
        ),
        T::Percent => located(attribute().map(ModuleSugar::Extension).map(sugar)),
        _ => located(missing(Expected::ModuleType).map(|()| ModuleTypeKind::Error)),
    }
}

/// `type M.t<'a> = u` or `module M = N`, each also with `:=`.
fn constraint<'t>() -> impl Rule<'t, WithConstraint> {
    let constraint = dispatch! {
        T::Module => group((advance(), module_path(), is_destructive(), module_path()))
            .map(|(_, member, destructive, module)| (member, destructive, Replacement::Module(module))),
        _ => expect(T::Type).ignore_then(type_constraint()),
    };
    constraint.build(|_, (member, destructive, replacement), span| WithConstraint {
        member,
        destructive,
        replacement,
        span,
    })
}

fn is_destructive<'t>() -> impl Rule<'t, bool> {
    token(T::Assign).to(true).or(expect(T::Equal).to(false))
}

fn type_constraint<'t>() -> impl Rule<'t, (LongName, bool, Replacement)> {
    let head = path(lower(NameOf::Type)).then(type_parameters());
    group((head, is_destructive(), flag(T::Private), type_expr(), type_constraints())).build(
        |_, ((member, parameters), destructive, private, manifest, constraints), span| {
            let name = Ident { name: member.name, span: member.span };
            let declaration = TypeDeclaration {
                manifest: Some(manifest),
                private,
                constraints,
                ..TypeDeclaration::new(name, parameters, TypeDefinition::Abstract, span)
            };
            (member, destructive, Replacement::Type(Box::new(declaration)))
        },
    )
}
