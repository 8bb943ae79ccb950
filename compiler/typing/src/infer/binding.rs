//! `let`: where polymorphism comes from.
//!
//! The value is checked one level deeper, and the variables that are still at that level
//! afterwards are generalised. A value that might create state keeps weak variables instead.

use super::pattern::{Binder, Bound, PatternSite, Role};
use super::value_restriction::expansive_part;
use super::{Expected, Reason};
use crate::attributes::string_payload;
use crate::checker::Checker;
use crate::env::Unused;
use crate::problems::{ExpressionProblem, PatternProblem, WeakValue};
use crate::solver::{TypeId, ValueType};
use crate::typed::{self, Inline, PatternKind, Statement, VariableId};
use minires_diagnostics::Span;
use minires_syntax::ast::{self, Binding, ExprKind, Let, TypeExprKind, find_attribute};
use minires_syntax::{Name, deep};
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LetSite {
    Block,
    Structure,
}

/// A variable that a `let` has brought into scope.
pub struct Defined {
    pub name: Name,
    pub span: Span,
    pub variable: VariableId,
    pub ty: ValueType,
    pub doc: Option<Span>,
}

/// One binding of a group, whose pattern has been checked.
pub(super) struct Opened<'ast> {
    pub binding: &'ast Binding,
    pub pattern: typed::PatternId,
    pub binder: Binder,
    /// What the value must be, possibly a `Forall`.
    pub expected: Expected,
    pub has_errors: bool,
}

impl Checker<'_> {
    pub fn check_let(&mut self, group: &Let, site: LetSite, statements: &mut Vec<Statement>) -> SmallVec<[Defined; 1]> {
        if let [binding] = &group.bindings[..]
            && site == LetSite::Block
            && !group.recursive
            && self.is_destructuring(binding.pattern)
        {
            statements.push(self.check_destructuring(binding));
            return SmallVec::new();
        }
        let outer_names = self.scope.position();
        let (mut opened, mut values) = (SmallVec::<[Opened; 1]>::new(), SmallVec::<[_; 4]>::new());
        self.deeper(|checker| {
            group.bindings.iter().for_each(|binding| opened.push(checker.open_binding(binding, group.recursive)));
            if group.recursive {
                opened.iter().for_each(|opened| checker.assume_recursive(opened));
            }
            opened.iter().for_each(|opened| values.push(checker.check_bound_value(opened, group.recursive)));
        });
        self.scope.return_to(outer_names);
        if group.recursive {
            statements.push(self.finish_recursion(&values.iter().copied().zip(&opened).collect::<Vec<_>>()));
        }
        for (value, opened) in values.iter().zip(&opened) {
            let exhaustive = opened.has_errors
                || self.check_irrefutable(opened.pattern, &opened.binder, self.tree.patterns[opened.pattern].span);
            if !group.recursive {
                let inline = self.inline_hint(opened.binding);
                statements.push(Statement::Let(typed::Binding {
                    pattern: opened.pattern,
                    value: *value,
                    exhaustive,
                    inline,
                }));
            }
            match (&self.tree.patterns[opened.pattern].kind, &self.tree.exprs[*value].kind) {
                (PatternKind::Tuple(patterns), typed::ExprKind::Tuple(values)) => {
                    for (pattern, value) in patterns.clone().into_iter().zip(values.clone()) {
                        self.restrict_bound_value(value, pattern);
                    }
                }
                _ => self.restrict_bound_value(*value, opened.pattern),
            }
        }
        let mut defined = SmallVec::<[Defined; 1]>::new();
        for opened in &opened {
            if site == LetSite::Block && opened.binder.bound.len() > 1 && !self.is_parallel(opened.binding) {
                self.usage.note_destructuring(opened.binder.bound.iter().map(|bound| bound.variable).collect());
            }
            for &bound in &opened.binder.bound {
                if let Some(first) =
                    defined.iter().find(|first| first.name == bound.name).filter(|_| group.bindings.len() > 1)
                {
                    self.report(bound.span, PatternProblem::BoundTwice { name: bound.name, first: first.span });
                }
                if let Some(own) = self.define(bound, opened.binding, site) {
                    defined.push(own);
                }
            }
        }
        defined
    }

    /// The value restriction: what may create state is not polymorphic in what can be stored there.
    /// Gives the part of `value` for which it was applied, if it was.
    pub(super) fn restrict_value(&mut self, value: typed::ExprId, ty: TypeId) -> Option<typed::ExprId> {
        if self.types.level_of(ty) <= self.types.level {
            return None;
        }
        expansive_part(&self.tree, value).inspect(|_| self.solver().restrict_to_outputs(ty))
    }

    fn restrict_bound_value(&mut self, value: typed::ExprId, pattern: typed::PatternId) {
        let ty = self.pattern_type(pattern);
        if let Some(culprit) = self.restrict_value(value, ty) {
            self.trace_restriction(culprit, ty);
        }
    }

    /// Whether a binding is `let (a, b) = (x, y)`, which stands for `let a = x and b = y`.
    fn is_parallel(&self, binding: &Binding) -> bool {
        let kinds = (&self.ast.patterns[binding.pattern].kind, &self.ast.exprs[binding.value].kind);
        matches!(kinds, (ast::PatternKind::Tuple(_), ExprKind::Tuple(_)))
    }

    /// Whether a local `let` is checked like a `switch`: a record's value tells which record the
    /// pattern means, and a GADT's constructor or a module needs a scope for the types that it reveals.
    fn is_destructuring(&mut self, pattern: ast::PatternId) -> bool {
        deep(|| match &self.ast.patterns[pattern].kind {
            ast::PatternKind::Record { .. } => true,
            ast::PatternKind::Alias(inner, _) | ast::PatternKind::Annotated(inner, _) => self.is_destructuring(*inner),
            _ => self.may_reveal_types(pattern),
        })
    }

    fn may_reveal_types(&mut self, pattern: ast::PatternId) -> bool {
        deep(|| match &self.ast.patterns[pattern].kind {
            ast::PatternKind::Unpack(_) => true,
            ast::PatternKind::Construct(name, parts) => {
                self.could_be_generalized(name) || parts.iter().any(|&part| self.may_reveal_types(part))
            }
            ast::PatternKind::Alias(inner, _) | ast::PatternKind::Annotated(inner, _) => self.may_reveal_types(*inner),
            ast::PatternKind::Tuple(parts) => parts.iter().any(|&part| self.may_reveal_types(part)),
            ast::PatternKind::Record { fields, .. } => fields.iter().any(|field| self.may_reveal_types(field.pattern)),
            _ => false,
        })
    }

    /// Checks `let {x} = value` like a `switch` whose one case is the rest of the block.
    fn check_destructuring(&mut self, binding: &Binding) -> Statement {
        self.note_warning_attributes(&binding.attributes, binding.span);
        let (value, matched) = self.check_scrutinee(binding.value, binding.annotation);
        let (errors, mut binder) = (self.problems.error_count(), Binder::new(PatternSite::Case));
        let pattern = self.check_case_pattern(binding.pattern, matched, &mut binder);
        let exhaustive = self.problems.error_count() > errors
            || self.check_irrefutable(pattern, &binder, self.tree.patterns[pattern].span);
        binder.bound.iter().for_each(|own| self.trace_binding(own.name, own.ty, own.span));
        self.enter_pattern(&binder, !self.ast.is_generated_pattern(binding.pattern));
        Statement::Let(typed::Binding { pattern, value, exhaustive, inline: Inline::Unspecified })
    }

    fn open_binding<'ast>(&mut self, binding: &'ast Binding, recursive: bool) -> Opened<'ast> {
        self.note_warning_attributes(&binding.attributes, binding.span);
        let errors = self.problems.error_count();
        let span = self.ast.patterns[binding.pattern].span;
        let expected = match binding.annotation {
            Some(annotation) => self.expect_annotation(annotation),
            None if recursive => Expected::new(self.approximate(binding.value), Reason::Context),
            None => Expected::new(self.types.variable(), Reason::Context),
        };
        let (ty, _) = self.types.open_forall(expected.ty);
        let (level, mut binder) = (self.types.level, Binder::new(PatternSite::Definition));
        let pattern = self.check_pattern(binding.pattern, expected.part(ty), &mut binder);
        self.types.level = level;
        let is_plain = matches!(self.tree.patterns[pattern].kind, PatternKind::Variable(_));
        if recursive && !is_plain {
            self.report(span, ExpressionProblem::RecursivePattern);
        }
        let expected =
            if is_plain || binding.annotation.is_some() { expected } else { Expected::new(ty, Reason::Pattern(span)) };
        Opened { binding, pattern, binder, expected, has_errors: self.problems.error_count() > errors }
    }

    fn check_bound_value(&mut self, opened: &Opened, recursive: bool) -> typed::ExprId {
        let binding = opened.binding;
        let depth = self.problems.being_defined.len();
        if !recursive {
            self.problems.being_defined.extend(opened.binder.bound.iter().map(|bound| (bound.name, bound.span)));
        }
        self.trace_let(binding);
        let value = match binding.annotation.map(|annotation| &self.ast.types[annotation].kind) {
            Some(TypeExprKind::ForallAbstract(names, body)) => {
                self.require_polymorphic(binding.value, opened.expected, |checker, instance| {
                    let (value, ty) = checker.with_abstract_types(names, |checker| {
                        let annotated = checker.expect_annotation(*body);
                        (checker.check(binding.value, annotated), annotated.ty)
                    });
                    checker.require(ty, instance, binding.span);
                    value
                })
            }
            _ => self.check_polymorphic(binding.value, opened.expected),
        };
        self.end_step();
        self.problems.being_defined.truncate(depth);
        value
    }

    fn inline_hint(&self, binding: &Binding) -> Inline {
        let Some(attribute) = find_attribute(&binding.attributes, "inline") else { return Inline::Unspecified };
        let is_never = match attribute.payload {
            ast::Payload::Expr(id) => {
                matches!(&self.ast.exprs[id].kind, ExprKind::Variable(word) if word.name == "never")
            }
            _ => false,
        };
        if is_never || string_payload(self.ast, attribute).is_some_and(|text| text.value() == "never") {
            Inline::Never
        } else {
            Inline::Always
        }
    }

    /// Generalises a variable and brings it into scope.
    fn define(&mut self, bound: Bound, binding: &Binding, site: LetSite) -> Option<Defined> {
        let Bound { name, span, variable, .. } = bound;
        let ty = self.generalize_bound(bound);
        self.trace_generalization(name, bound.ty, &ty, span);
        if let (LetSite::Structure, &ValueType::Monomorphic(ty)) = (site, &ty) {
            let variables = self.types.free_variables(&[ty]);
            self.problems.weak_values.extend((!variables.is_empty()).then_some(WeakValue {
                name,
                span,
                ty,
                variables,
            }));
        }
        self.enter_bound(bound, ty.clone());
        if bound.role == Role::Module {
            return None;
        }
        if !self.ast.is_generated_pattern(binding.pattern) {
            let what = if site == LetSite::Block { Unused::Binding } else { Unused::Value };
            self.usage.expect_variable(what, name, variable, span);
        }
        Some(Defined { name, span, variable, ty, doc: binding.doc })
    }
}
