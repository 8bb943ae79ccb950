//! What `let rec` adds to `let`: the variables are in scope in their own values.
//!
//! There each has one type, not a scheme, since inference for polymorphic recursion is undecidable
//! (Henglein, 1993). An annotation such as `'a. t<'a> => int` supplies the scheme instead.

use super::binding::Opened;
use crate::checker::Checker;
use crate::infer::recursive_value::is_legal_recursive_value;
use crate::model::Shape;
use crate::problems::{ExpressionProblem, Warning};
use crate::solver::{TypeId, ValueType};
use crate::typed::{self, Statement, VariableId};
use minires_syntax::ast::{ExprId, ExprKind, find_attribute};
use minires_syntax::deep;

impl Checker<'_> {
    /// What the form of a recursive value tells of its type, so that calls before its definition may use labels freely.
    pub(super) fn approximate(&mut self, value: ExprId) -> TypeId {
        deep(|| {
            let expression = &self.ast.exprs[value];
            match &expression.kind {
                ExprKind::Function(function) if find_attribute(&expression.attributes, "this").is_none() => {
                    let parameters: Vec<_> =
                        function.parameters.iter().map(|parameter| (parameter.label, self.types.variable())).collect();
                    let is_opaque = function.is_async || !function.abstract_types.is_empty();
                    let result = if is_opaque { self.types.variable() } else { self.approximate(function.body) };
                    self.types.function(parameters, result)
                }
                ExprKind::Annotated(_, annotation) => {
                    let before = self.problems.checkpoint();
                    let ty = self.translate_type(*annotation);
                    // Any mistake is reported when the annotation is checked in its own scope.
                    if self.problems.discard_since(before) { self.types.variable() } else { ty }
                }
                _ => self.types.variable(),
            }
        })
    }

    /// Inside its own group a variable has one type, unless its annotation is polymorphic.
    pub(super) fn assume_recursive(&mut self, opened: &Opened) {
        for bound in &opened.binder.bound {
            let ty = if self.types.shape(opened.expected.ty) == Shape::Forall {
                let (instance, _) = self.deeper(|checker| checker.types.open_forall(opened.expected.ty));
                self.generalize(instance, bound.span)
            } else {
                ValueType::Monomorphic(bound.ty)
            };
            self.trace_assumption(bound.name, &ty, bound.span);
            self.bind_variable_name(bound.name, bound.variable, ty);
        }
    }

    pub(super) fn finish_recursion(&mut self, checked: &[(typed::ExprId, &Opened)]) -> Statement {
        let variable_of =
            |(value, opened): &(typed::ExprId, &Opened)| Some((opened.binder.bound.first()?.variable, *value));
        let group: Box<[(VariableId, typed::ExprId)]> = checked.iter().filter_map(variable_of).collect();
        let variables: Vec<VariableId> = group.iter().map(|&(variable, _)| variable).collect();
        for &(_, value) in &group {
            if !is_legal_recursive_value(&self.tree, &variables, value) {
                self.report(self.tree.exprs[value].span, ExpressionProblem::IllegalRecursion);
            }
        }
        if let Some((_, first)) = checked.first()
            && !self.usage.close_recursive_group(&group)
            && !self.ast.is_generated_pattern(first.binding.pattern)
        {
            self.report(self.ast.patterns[first.binding.pattern].span, Warning::UnusedRec);
        }
        Statement::LetRec(group)
    }
}
