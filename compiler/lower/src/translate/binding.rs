//! Statements and functions: the constructs that bind variables.

use super::{Statements, Translator};
use crate::ir::*;
use crate::matching::parameter_namesake;
use minires_diagnostics::Span;
use minires_syntax::ast::{Label as ArgumentLabel, Literal, Text};
use minires_syntax::{Name, name};
use minires_typing::typed::{self, Inline, PatternKind, TypeClass};
use smallvec::SmallVec;

impl<'t> Translator<'t> {
    pub(super) fn statement(&mut self, statement: &'t typed::Statement, block: &mut Statements) {
        match statement {
            typed::Statement::Expr(value) => block.push(Statement::Expr(self.expr(*value))),
            typed::Statement::Let(binding) => self.binding(binding, block),
            typed::Statement::LetRec(bindings) => self.recursive_values(bindings, block),
            typed::Statement::RecursiveModules(modules) => self.recursive_modules(modules, block),
            typed::Statement::Raw(source, span) => block.push(self.raw_statement(source, *span)),
        }
    }

    fn binding(&mut self, binding: &typed::Binding, block: &mut Statements) {
        let PatternKind::Variable(source) = self.tree.patterns[binding.pattern].kind else {
            let subject = self.subject(binding.value);
            return self.destructure(
                subject,
                binding.pattern,
                (!binding.exhaustive).then_some(self.tree.patterns[binding.pattern].span),
                block,
            );
        };
        if let Some(tag) = self.template_tag(binding.value) {
            self.template_tags.insert(source, tag);
        }
        let value = self.expr(binding.value);
        if let ExprKind::Function(function) = &mut self.code.exprs[value].kind {
            function.inline = binding.inline;
        }
        let variable = self.declare(source);
        if matches!(self.code.as_operation(value), Some((Operator::Member(..), _)))
            && matches!(self.tree.exprs[binding.value].kind, typed::ExprKind::Place(_))
        {
            self.code.variables[variable].role = Role::Part;
        }
        if self.is_namespace(value) {
            self.namespaces.insert(variable);
        }
        block.push(Statement::Let(variable, value));
    }

    pub(super) fn function(&mut self, function: &typed::Function, span: Span) -> ExprId {
        self.function_depth += 1;
        let mut prologue = Statements::new();
        let parameters: SmallVec<[VariableId; 4]> =
            function.parameters.iter().map(|parameter| self.parameter(parameter, span, &mut prologue)).collect();
        let body = self.expr(function.body);
        self.function_depth -= 1;

        let (this, parameters) = parameters.split_at(usize::from(function.binds_this));
        let function = Function {
            parameters: self.code.list(parameters),
            body: self.code.block(&prologue, body, span),
            this: this.first().copied(),
            directive: function.directive.as_ref().map(Text::name),
            is_async: function.is_async,
            takes_unit: matches!(&*function.parameters, [only] if self.is_unit(only)),
            returns_unit: !function.is_async && self.tree.runtime_types[function.result].class == TypeClass::Unit,
            inline: Inline::Unspecified,
        };
        self.code.add(ExprKind::Function(function), span)
    }

    /// `value`, with its first parameter as `this` if it is a function literal.
    pub(super) fn method(&mut self, value: ExprId) -> ExprId {
        let Expr { kind: ExprKind::Function(function), span, .. } = self.code[value] else { return value };
        let parameters = self.code[function.parameters].to_vec();
        let (None, Some((&this, others))) = (function.this, parameters.split_first()) else { return value };
        let method = Function { this: Some(this), parameters: self.code.list(others), ..function };
        self.code.add(ExprKind::Function(method), span)
    }

    /// `()`, or a `_` of its type. Test runners wait for a callback if a function declares a parameter.
    fn is_unit(&self, parameter: &typed::Parameter) -> bool {
        let is_literal = matches!(self.tree.patterns[parameter.pattern].kind, PatternKind::Literal(Literal::Unit));
        let is_ignored = parameter.ignored.is_some_and(|ty| self.tree.runtime_types[ty].class == TypeClass::Unit);
        parameter.label == ArgumentLabel::Positional && (is_literal || is_ignored)
    }

    /// Gives the JavaScript parameter. Its default and its pattern go to `prologue`.
    fn parameter(&mut self, parameter: &typed::Parameter, function: Span, prologue: &mut Statements) -> VariableId {
        let pattern = &self.tree.patterns[parameter.pattern];
        if let (PatternKind::Variable(source), None) = (&pattern.kind, parameter.default) {
            return self.declare(*source);
        }
        let namesake = parameter_namesake(self.tree, parameter.pattern);
        let (variable, value) = match parameter.default {
            None => {
                let variable = self.variable_like(namesake, name!("param"), Role::Named);
                (variable, self.code.read(variable, pattern.span))
            }
            Some((default, ty)) => {
                let stem = namesake.map_or("param", |source| self.tree.variables[source].name.as_str());
                let option = self.code.new_variable(Name::new(&[stem, "Opt"].concat()), Role::Named);
                let boxing = if self.tree.runtime_types[ty].always_defined { Boxing::Never } else { Boxing::Possible };
                let (given, default) = (self.code.read(option, pattern.span), self.expr(default));
                (option, self.unwrap_or(given, boxing, |_, payload| payload, default))
            }
        };
        self.destructure(value.into(), parameter.pattern, (!parameter.exhaustive).then_some(function), prologue);
        variable
    }

    /// `switch option { | Some(x) => present(x) | None => absent }`, for an `option` that may be repeated.
    pub(super) fn unwrap_or(
        &mut self,
        option: ExprId,
        boxing: Boxing,
        present: impl FnOnce(&mut Self, ExprId) -> ExprId,
        absent: ExprId,
    ) -> ExprId {
        let span = self.code[option].span;
        let is_present = self.code.compare_with(option, Operator::NOT_EQUAL, Constant::Undefined);
        let payload = self.code.operation(Operator::Payload(boxing), &[option], span);
        let present = present(self, payload);
        self.code.add(ExprKind::If(is_present, present, absent), span)
    }
}
