//! Functions. They are uncurried: the number, order and labels of the parameters are part of the type.

use super::pattern::{Binder, PatternSite};
use super::{Expected, Reason};
use crate::attributes::string_payload;
use crate::checker::Checker;
use crate::env::{Kind, Unused};
use crate::model::{Builtin, Shape};
use crate::modules::Enclosing;
use crate::problems::ExpressionProblem;
use crate::solver::{TypeId, TypeList};
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{Attribute, Function, Ident, Parameter, PatternKind, find_attribute};
use minires_syntax::{Name, name};

impl Checker<'_> {
    pub(super) fn check_function(
        &mut self,
        function: &Function,
        attributes: &[Attribute],
        expected: Expected,
        span: Span,
    ) -> Typed {
        let binds_this = find_attribute(attributes, "this").is_some();
        if binds_this {
            self.check_this_parameters(&function.parameters);
        }
        let mut checked = if function.abstract_types.is_empty() && !binds_this {
            self.scoped(|checker| checker.check_plain_function(function, expected, span))
        } else {
            let (checked, mut ty) = self.with_abstract_types(&function.abstract_types, |checker| {
                let own = checker.expect_anything();
                (checker.check_plain_function(function, own, span), own.ty)
            });
            if binds_this {
                ty = self.this_callback_type(ty);
            }
            self.require(ty, expected, span);
            checked
        };
        checked.binds_this = binds_this;
        checked.directive = find_attribute(attributes, "directive").and_then(|found| string_payload(self.ast, found));
        Typed::Function(Box::new(checked))
    }

    /// Runs `check` with each name bound to a new abstract type. Afterwards they are ordinary type variables.
    pub(super) fn with_abstract_types<T>(&mut self, names: &[Ident], check: impl FnOnce(&mut Self) -> T) -> T {
        let variables: TypeList =
            names.iter().map(|name| self.types.build(Shape::Variable(Some(name.name)), &[])).collect();
        self.scoped(|checker| {
            checker.types.level += 1;
            let mut paths = Vec::with_capacity(names.len());
            for name in names {
                let path = checker.definitions.new_local_type(name.name, checker.types.level);
                let origin = checker.bind_bare_name(Kind::Type, *name, path);
                checker.usage.expect(Unused::Type, name.name, origin, name.span);
                paths.push(path);
            }
            let result = check(checker);
            checker.equations.released.extend(paths.into_iter().zip(variables));
            result
        })
    }

    fn check_this_parameters(&mut self, parameters: &[Parameter]) {
        let mut this = parameters.first().map(|first| &self.ast.patterns[first.pattern]);
        while let Some(&(PatternKind::Annotated(inner, _) | PatternKind::Alias(inner, _))) =
            this.map(|pattern| &pattern.kind)
        {
            this = Some(&self.ast.patterns[inner]);
        }
        if let Some(this) = this
            .filter(|this| !matches!(this.kind, PatternKind::Variable(_) | PatternKind::Wildcard | PatternKind::Error))
        {
            self.report(this.span, ExpressionProblem::ThisIsPattern);
        }
        for optional in parameters.iter().filter(|parameter| parameter.label.is_optional()) {
            self.report(optional.span, ExpressionProblem::ThisWithOptional);
        }
    }

    /// The type of a `@this` function, which ReScript code cannot call.
    pub(super) fn this_callback_type(&mut self, function: TypeId) -> TypeId {
        let arity = self.types.children(function).len().saturating_sub(1);
        let callback = self.library_path(name!("Js_OO")).member(name!("Callback"));
        self.types.build(Shape::Named(callback.member(Name::new(&format!("arity{arity}")))), &[function])
    }

    fn check_plain_function(&mut self, function: &Function, expected: Expected, span: Span) -> typed::Function {
        let (parameter_types, result, pending) = self.expected_function(function, expected);
        let enclosing = Enclosing::function((!function.is_async).then_some(span));
        let outer = std::mem::replace(&mut self.enclosing, enclosing);
        let check = |(index, (parameter, ty)): (usize, (&Parameter, TypeId))| {
            let start = if index == 0 { span.start } else { parameter.span.start };
            self.check_parameter(parameter, expected.part(ty), Span::new(start, parameter.span.end))
        };
        let parameters =
            function.parameters.iter().zip(parameter_types.iter().copied()).enumerate().map(check).collect();
        let body = self.check(function.body, expected.part(result));
        self.enclosing = outer;
        if let Some(ty) = pending {
            self.require(ty, expected, span);
        }
        let result = self.runtime_type_of(result);
        typed::Function { parameters, body, result, is_async: function.is_async, binds_this: false, directive: None }
    }

    /// The types of the parameters and of the body, taken from the expected type if it has this form.
    /// If it has another, gives the function's own type too, for the error to show once that is known.
    fn expected_function(&mut self, function: &Function, expected: Expected) -> (TypeList, TypeId, Option<TypeId>) {
        let labels = || function.parameters.iter().map(|parameter| parameter.label);
        let known = self.expand(expected.ty);
        if let Some((parameters, result)) = self.types.function_parts(known)
            && parameters.iter().map(|&(label, _)| label).eq(labels())
            && let Some(body) = if function.is_async { self.element_of(Builtin::Promise, result) } else { Some(result) }
        {
            return (parameters.iter().map(|&(_, ty)| ty).collect(), body, None);
        }
        let parameters: TypeList = labels().map(|_| self.unknown_part_of(known)).collect();
        let body = self.unknown_part_of(known);
        let result = if function.is_async { self.types.container(Builtin::Promise, body) } else { body };
        let own = self.types.function(labels().zip(parameters.iter().copied()), result);
        if self.unify(own, expected.ty).is_ok() {
            return (parameters, body, None);
        }
        (parameters, body, Some(own))
    }

    /// For `~x=?`, the pattern matches an option. For `~x=1`, the default takes the place of `None`.
    fn check_parameter(&mut self, parameter: &Parameter, passed: Expected, span: Span) -> typed::Parameter {
        let is_option = parameter.label.is_optional() && parameter.default.is_none();
        let ty = if is_option { self.types.container(Builtin::Option, passed.ty) } else { passed.ty };
        let errors = self.problems.error_count();
        let mut binder = Binder::new(PatternSite::Case);
        let pattern = self.check_pattern(parameter.pattern, passed.part(ty), &mut binder);
        let exhaustive = self.problems.error_count() > errors || self.check_irrefutable(pattern, &binder, span);
        let default = parameter.default.map(|default| {
            let reason = Reason::Pattern(self.ast.patterns[parameter.pattern].span);
            (self.check(default, Expected::new(ty, reason)), self.runtime_type_of(ty))
        });
        self.note_warning_attributes(&parameter.attributes, parameter.span);
        self.enter_pattern(&binder, !self.ast.is_generated_pattern(parameter.pattern));
        let ignored =
            matches!(self.tree.patterns[pattern].kind, typed::PatternKind::Any).then(|| self.runtime_type_of(ty));
        typed::Parameter { label: parameter.label, pattern, exhaustive, default, ignored }
    }
}
