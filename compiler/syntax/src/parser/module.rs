//! Module expressions and the declarations that bind them.

use super::attribute::{Preamble, attribute, attributes, preamble};
use super::combinator::*;
use super::item::braced_items;
use super::module_type::{module_type, module_type_before_arrow};
use super::name::{module_binder, module_path, upper};
use super::operator::expression;
use super::type_declaration::declarations;
use super::type_expr::package_type;
use crate::error::{Expected, NameOf};
use crate::name;
use crate::surface::*;
use minires_diagnostics::FileKind;

/// `module M: S = body`, or `module rec A: S = body and B: T = body`.
pub fn module_bindings<'t>() -> impl Rule<'t, ItemKind> {
    let finish =
        |preamble: Preamble, (name, body), span| ModuleBinding { name, body, attributes: preamble.attributes, span };
    dispatch! { next;
        _ if next.over_attributes().next().is(T::Rec) => {
            declarations(advance().then(advance()), binding, finish).map(|(_, group)| ItemKind::RecursiveModules(group.into()))
        },
        _ => preamble()
            .then(advance().ignore_then(binding()).with_span())
            .map(move |(preamble, (binding, span))| ItemKind::Module(Box::new(finish(preamble, binding, span)))),
    }
}

fn binding<'t>() -> impl Rule<'t, (Ident, ModuleExpr)> {
    group((upper(NameOf::Module), after(T::Colon, module_type()), expect(T::Equal), module_expr()))
        .map(|(name, ty, _, body)| (name, sealed(body, ty)))
}

fn sealed(module: ModuleExpr, ty: Option<ModuleTypeExpr>) -> ModuleExpr {
    match ty {
        Some(ty) => ModuleExpr { span: module.span, kind: ModuleExprKind::Sealed(Box::new(module), Box::new(ty)) },
        None => module,
    }
}

fn located<'t>(kind: impl Rule<'t, ModuleExprKind>) -> impl Rule<'t, ModuleExpr> {
    kind.build(|_, kind, span| ModuleExpr { kind, span })
}

pub fn module_expr<'t>() -> impl Rule<'t, ModuleExpr> {
    let bare = dispatch! { next;
        T::Await => located(advance().ignore_then(module_expr()).map(|module| ModuleExprKind::Await(Box::new(module)))),
        T::LeftParen if matches!(next.over().kind(), T::Arrow | T::Colon) => functor(),
        _ => application(),
    };
    nested(attributes().then(bare).map(|(attributes, module)| match attributes.is_empty() {
        true => module,
        false => ModuleExpr { span: module.span, kind: sugar(ModuleSugar::Attributed(attributes, module)) },
    }))
}

fn sugar(sugar: ModuleSugar<ModuleExpr>) -> ModuleExprKind {
    ModuleExprKind::Sugar(Box::new(sugar))
}

/// `M` or `M: S`
fn sealed_module<'t>() -> impl Rule<'t, ModuleExpr> {
    module_expr().then(after(T::Colon, module_type())).map(|(module, ty)| sealed(module, ty))
}

/// `(A: S, B: T): Result => body`
fn functor<'t>() -> impl Rule<'t, ModuleExpr> {
    group((functor_parameters(), after(T::Colon, module_type_before_arrow()), expect(T::Arrow), module_expr())).build(
        |_, (parameters, result, _, body), span| {
            parameters.into_iter().rfold(sealed(body, result), |body, parameter| ModuleExpr {
                kind: ModuleExprKind::Functor(Box::new(parameter), Box::new(body)),
                span,
            })
        },
    )
}

/// `(A: S, _: T, U, ())`, or `()`.
pub fn functor_parameters<'t>() -> impl Rule<'t, Vec<FunctorParameter>> {
    let nameless =
        |ty, span| FunctorParameter { name: Ident { name: name!("_"), span }, ty, attributes: Attributes::default() };
    let parameter = dispatch! { next;
        T::LeftParen if next.next().is(T::RightParen) => advance().then(advance()).build(move |_, _, span| nameless(None, span)),
        _ if next.next().is(T::Colon) => {
            module_binder().then_ignore(advance()).then(module_type()).map(|(name, ty)| FunctorParameter { name, ty: Some(ty), attributes: Attributes::default() })
        },
        _ => module_type().build(move |_, ty, span| nameless(Some(ty), span)),
    };
    let parameter =
        attributes().then(parameter).map(|(attributes, parameter)| FunctorParameter { attributes, ..parameter });
    list(T::LeftParen, parameter.then_ignore(deeper()))
        .build(move |_, parameters, span| if parameters.is_empty() { vec![nameless(None, span)] } else { parameters })
}

/// Each parameter and argument of a functor nests the tree one level more.
fn deeper<'t>() -> impl Rule<'t, ()> {
    by_hand(|input| input.deepen())
}

/// `F(A, B)(C)` or `F()`
fn application<'t>() -> impl Rule<'t, ModuleExpr> {
    let argument = dispatch! { next;
        T::LeftParen if next.next().is(T::RightParen) && !next.over().is(T::Arrow) => advance().then(advance()).map(|_| None),
        _ => sealed_module().map(|argument| Some(Box::new(argument))),
    };
    let arguments = list(T::LeftParen, argument.then_ignore(deeper())).then_ignore(deeper()).with_span();
    atom().foldl(
        when(|next| next.continues_with(T::LeftParen)).ignore_then(arguments).repeated(),
        |functor, (arguments, span)| {
            let arguments = if arguments.is_empty() { vec![None] } else { arguments };
            arguments.into_iter().fold(functor, |functor, argument| ModuleExpr {
                span: functor.span.to(span),
                kind: ModuleExprKind::Apply(Box::new(functor), argument),
            })
        },
    )
}

fn atom<'t>() -> impl Rule<'t, ModuleExpr> {
    dispatch! { next;
        T::Upper => located(module_path().map(ModuleExprKind::Path)),
        T::LeftBrace => located(braced_items(FileKind::Implementation).map(ModuleExprKind::Structure)),
        T::LeftParen if next.next().is(T::RightParen) => {
            located(advance().then(advance()).map(|_| ModuleExprKind::Structure(Box::default())))
        },
        T::LeftParen => located(enclosed(T::LeftParen, sealed_module()).map(ModuleSugar::Parens).map(sugar)),
        T::Lower if next.is_word("unpack") => located(advance().ignore_then(unpacked()).map(ModuleExprKind::Unpack)),
        T::Percent => located(attribute().map(ModuleSugar::Extension).map(sugar)),
        _ => located(missing(Expected::Module).map(|()| ModuleExprKind::Error)),
    }
}

/// The `(value)` or `(value: S)` after `unpack`.
fn unpacked<'t>() -> impl Rule<'t, ExprId> {
    enclosed(T::LeftParen, expression().then(after(T::Colon, package_type())))
        .build(|tree, (value, ty), span| tree.annotate(value, ty, span))
}
