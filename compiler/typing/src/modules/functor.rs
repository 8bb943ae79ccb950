//! Functors and their applications.
//!
//! A functor is *applicative* (Leroy, "Applicative functors and fully transparent higher-order
//! modules", 1995): `F(X).t` is one type however often `F` is applied to `X`. One that takes `()`
//! is *generative*, and its types are new each time.

use super::expression::CheckedModule;
use super::signature_match::Demand;
use super::{Enclosing, Site};
use crate::checker::Checker;
use crate::env::{Kind, View};
use crate::model::{Functor, Member, ModuleType, Path};
use crate::problems::ModuleProblem;
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{FunctorParameter, ModuleExpr, ModuleExprKind};
use minires_syntax::{Name, deep, name};
use std::sync::Arc;

impl Checker<'_> {
    pub(super) fn check_functor(
        &mut self,
        written: &FunctorParameter,
        body: &ModuleExpr,
        site: Site,
        span: Span,
    ) -> CheckedModule {
        let name = if written.ty.is_some() { written.name.name } else { name!("*") };
        let site = Site { label: site.label.map(|label| Name::new(&format!("{label}({name})"))), ..Site::default() };
        let enclosing = Enclosing { is_applicative_functor: written.ty.is_some(), ..Enclosing::function(Some(span)) };
        self.enclosed(enclosing, |checker| {
            let (parameter, parameter_type) = checker.bind_parameter(written);
            let variable = parameter_type.is_some().then(|| checker.new_variable(name, written.name.span));
            checker.module_variables.extend(variable.map(|variable| (parameter, variable)));

            let body = checker.check_module(body, site);
            let functor = Functor { parameter, parameter_type, result: checker.type_of_copy(body.ty) };
            let value = checker.emit(Typed::Functor(variable, body.value), span);
            CheckedModule { value, ty: ModuleType::Functor(Arc::new(functor)), home: None }
        })
    }

    /// Brings a parameter into scope, and gives its path and its type.
    pub(super) fn bind_parameter(&mut self, written: &FunctorParameter) -> (Path, Option<ModuleType>) {
        let ty = written.ty.as_ref().map(|ty| self.translate_module_type(ty, None));
        let path = self.new_parameter(written.name.name, ty.clone().unwrap_or(ModuleType::Error));
        self.bind_bare_name(Kind::Module, written.name, path);
        (path, ty)
    }

    /// A module of which nothing is known but its type.
    pub(super) fn new_parameter(&mut self, name: Name, ty: ModuleType) -> Path {
        let path = self.definitions.new_local_module(name);
        self.introduce_module(path, ty, None);
        self.definitions.set_placeholder(path);
        path
    }

    pub(super) fn apply_functor(
        &mut self,
        callee: &ModuleExpr,
        argument: Option<&ModuleExpr>,
        span: Span,
    ) -> CheckedModule {
        let module = self.check_module(callee, Site::default());
        let home = self.home_of(&module);
        let view = self.definitions.view(home);
        let View::Functor(functor) = &view else {
            argument.map(|argument| self.check_module(argument, Site::default()));
            if !matches!(view, View::Error) {
                self.report(callee.span, ModuleProblem::NotAFunctor);
            }
            return self.broken_module(span);
        };
        let Some(parameter_type) = &functor.parameter_type else {
            if argument
                .is_some_and(|given| !matches!(&given.kind, ModuleExprKind::Structure(items) if items.is_empty()))
            {
                self.report(callee.span, ModuleProblem::TakesNoArgument);
            }
            self.require_no_fresh_types(&functor.result, span);
            return self.applied(module.value, None, functor.result.clone(), span);
        };
        let empty = ModuleExpr { kind: ModuleExprKind::Structure(Box::default()), span };
        let written = argument.unwrap_or(&empty);
        let mut argument = self.check_module(written, Site::default());
        let given = self.home_of(&argument);
        argument.home = Some(given);
        let errors = self.problems.error_count();
        let coerced = self.coerce_module(&argument, parameter_type, Demand::Parameter(written.span));
        if self.problems.error_count() > errors || matches!(argument.ty, ModuleType::Error) {
            return self.broken_module(span);
        }
        let result = |checker: &mut Self| checker.definitions.substitute(&functor.result, functor.parameter, given);
        self.trace_application(home, functor.parameter, given, span);
        let ty = match (&module.ty, &argument.ty) {
            (ModuleType::Alias(_), ModuleType::Alias(_)) => ModuleType::Alias(home.apply(given)),
            (_, ModuleType::Alias(_)) => result(self),
            _ => {
                let result = result(self);
                self.eliminate(&result, given).unwrap_or_else(|survivor| {
                    self.report(span, ModuleProblem::ArgumentNeedsName(survivor));
                    ModuleType::Error
                })
            }
        };
        self.applied(module.value, Some(coerced), ty, span)
    }

    fn applied(
        &mut self,
        functor: typed::ExprId,
        argument: Option<typed::ExprId>,
        ty: ModuleType,
        span: Span,
    ) -> CheckedModule {
        let home = if let ModuleType::Alias(path) = ty { Some(path) } else { None };
        CheckedModule { value: self.emit(Typed::ApplyFunctor(functor, argument), span), ty, home }
    }

    /// A module whose types are only known at run time cannot be part of an applicative functor's result.
    pub(super) fn require_no_fresh_types(&mut self, ty: &ModuleType, span: Span) {
        if self.enclosing.is_applicative_functor {
            let module = self.place_anywhere(ty.clone());
            if self.has_own_types(module) {
                self.report(span, ModuleProblem::FreshTypesInFunctor);
            }
        }
    }

    fn has_own_types(&mut self, module: Path) -> bool {
        deep(|| match self.definitions.view(module) {
            View::Signature(signature) => signature.iter().any(|(name, member)| match member {
                Member::Type(declaration) => !declaration.is_abbreviation(),
                Member::Module(ModuleType::Alias(_), _) | Member::Value(_) | Member::Extension(_) => false,
                Member::Module(..) => self.has_own_types(module.member(name)),
                Member::ModuleType(..) => true,
            }),
            View::Functor(functor) => {
                let result = self.place_anywhere(functor.result.clone());
                self.has_own_types(result)
            }
            View::Abstract(_) => true,
            View::Error => false,
        })
    }
}
