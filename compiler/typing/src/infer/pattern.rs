//! Patterns. Checking one collects its variables in a [`Binder`], which then brings them into scope.

use super::{Expected, Reason, literal_type};
use crate::checker::Checker;
use crate::env::{Kind, LocalValue, Meaning, Unused, builtin_declaration};
use crate::model::{Builtin, Shape};
use crate::problems::{PatternProblem, Warning};
use crate::representation::VariantLayout;
use crate::solver::{TypeId, ValueType};
use crate::typed::{self, Constructor, PatternKind as Typed, VariableId};
use minires_diagnostics::Span;
use minires_syntax::ast::{self, FieldPattern, LongName, PatternId, PatternKind};
use minires_syntax::{Name, deep, name};
use smallvec::SmallVec;
use smallvec::smallvec;
use std::sync::{Arc, LazyLock};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PatternSite {
    /// A case, a parameter or a local `let`, whose scope can hold existential types.
    Case,
    /// A `let` that is a member of a module, or one of several.
    Definition,
}

pub struct Binder {
    pub site: PatternSite,
    pub bound: SmallVec<[Bound; 2]>,
    /// Inside a later alternative of an or-pattern, the variables of the first.
    reusable: Vec<Bound>,
    pub in_alternative: bool,
    pub has_gadts: bool,
    pub has_tags: bool,
    /// How many equations the pattern's GADT constructors have added.
    pub equations: usize,
}

#[derive(Clone, Copy)]
pub struct Bound {
    pub name: Name,
    pub span: Span,
    pub variable: VariableId,
    pub ty: TypeId,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Variable,
    Alias,
    /// `module(M)`
    Module,
}

impl Binder {
    pub fn new(site: PatternSite) -> Binder {
        Binder {
            site,
            bound: SmallVec::new(),
            reusable: Vec::new(),
            in_alternative: false,
            has_gadts: false,
            has_tags: false,
            equations: 0,
        }
    }
}

impl Checker<'_> {
    pub(super) fn check_pattern(&mut self, id: PatternId, expected: Expected, binder: &mut Binder) -> typed::PatternId {
        self.record_pattern(id, expected.ty);
        deep(|| self.check_pattern_by_kind(id, expected, binder))
    }

    fn check_pattern_by_kind(&mut self, id: PatternId, expected: Expected, binder: &mut Binder) -> typed::PatternId {
        let ast::Pattern { kind, span, attributes } = &self.ast.patterns[id];
        let span = *span;
        self.note_warning_attributes(attributes, span);
        let checked = match kind {
            PatternKind::Wildcard => Typed::Any,
            PatternKind::Variable(name) => {
                Typed::Variable(self.collect(*name, span, expected.ty, Role::Variable, binder))
            }
            PatternKind::Unpack(name) => {
                Typed::Variable(self.collect(name.name, name.span, expected.ty, Role::Module, binder))
            }
            PatternKind::Literal(literal) => {
                self.require_of(self.types.builtin(literal_type(literal)), expected, span, true);
                Typed::Literal(literal.clone())
            }
            PatternKind::CharRange(low, high) => {
                self.require_of(self.types.builtin(Builtin::Char), expected, span, true);
                Typed::CharRange(*low, *high)
            }
            PatternKind::Alias(inner, name) => {
                let checked = self.check_pattern(*inner, expected, binder);
                let ty = self.alias_type(*inner, checked);
                Typed::Alias(checked, self.collect(name.name, name.span, ty, Role::Alias, binder))
            }
            PatternKind::Or(alternatives) => Typed::Or(self.check_alternatives(alternatives, expected, binder)),
            PatternKind::Tuple(parts) => self.check_tuple_pattern(parts, expected, span, binder),
            PatternKind::Array(elements) => {
                let element = expected.part(self.require_container(Builtin::Array, expected, span, true));
                Typed::Array(elements.iter().map(|&id| self.check_pattern(id, element, binder)).collect())
            }
            PatternKind::List(elements, rest) => {
                return self.check_list_pattern(elements, *rest, expected, span, binder);
            }
            PatternKind::Construct(name, arguments) => {
                self.check_constructor_pattern(name, arguments, expected, span, binder)
            }
            PatternKind::Tag(name, payload) => self.check_tag_pattern(*name, *payload, expected, span, binder),
            PatternKind::Record { fields, open } => self.check_record_pattern(fields, *open, expected, span, binder),
            PatternKind::Dict(entries) => {
                let value = self.require_container(Builtin::Dict, expected, span, true);
                let option = self.types.container(Builtin::Option, value);
                let check = |entry: &ast::DictEntryPattern| {
                    let expected = expected.part(if entry.optional { option } else { value });
                    (entry.key.clone(), self.check_entry_pattern(entry.pattern, expected, !entry.optional, binder))
                };
                Typed::Dict(entries.iter().map(check).collect())
            }
            PatternKind::TagsOf(name) => self.check_tags_of(name, expected, span, binder),
            PatternKind::ConstructorsOf(name) => self.check_constructors_of(name, expected, span),
            PatternKind::Annotated(inner, annotation) => {
                let annotated = self.expect_annotation(*annotation);
                self.require_of(annotated.ty, expected, span, true);
                return self.check_pattern(*inner, annotated, binder);
            }
            PatternKind::Exception(inner) => {
                self.report(span, PatternProblem::MisplacedException);
                self.abandon_patterns([*inner], binder)
            }
            PatternKind::Error | PatternKind::Sugar(_) => {
                self.problems.note_syntax_error();
                Typed::Any
            }
        };
        self.emit_pattern(checked, expected.ty, span)
    }

    /// Binds the variables in the parts of a pattern that has an error.
    pub(super) fn abandon_patterns(
        &mut self,
        parts: impl IntoIterator<Item = PatternId>,
        binder: &mut Binder,
    ) -> Typed {
        for part in parts {
            self.check_pattern(part, self.expect_error(), binder);
        }
        Typed::Any
    }

    fn collect(&mut self, name: Name, span: Span, ty: TypeId, role: Role, binder: &mut Binder) -> VariableId {
        if let Some(first) = binder.bound.iter().find(|bound| bound.name == name) {
            self.report(span, PatternProblem::BoundTwice { name, first: first.span });
        }
        let variable = match binder.reusable.iter().find(|bound| bound.name == name) {
            Some(first) => {
                self.require_of(ty, Expected::new(first.ty, Reason::Pattern(first.span)), span, true);
                first.variable
            }
            None => self.new_variable(name, span),
        };
        if role != Role::Module {
            self.record_binder(name, span, variable, ty);
        }
        binder.bound.push(Bound { name, span, variable, ty, role });
        variable
    }

    /// Every alternative must bind the same variables, at the same types.
    fn check_alternatives(
        &mut self,
        alternatives: &[PatternId],
        expected: Expected,
        binder: &mut Binder,
    ) -> Box<[typed::PatternId]> {
        let (before, reusable) = (binder.bound.len(), binder.reusable.len());
        let outer = std::mem::replace(&mut binder.in_alternative, true);
        let mut all: Vec<Bound> = Vec::new();
        let mut checked = Vec::with_capacity(alternatives.len());
        for &alternative in alternatives {
            checked.push(self.check_pattern(alternative, expected, binder));
            let own: Vec<Bound> = binder.bound.drain(before..).collect();
            let outside = |these: &[Bound], those: &[Bound]| {
                these.iter().find(|one| those.iter().all(|other| other.name != one.name)).copied()
            };
            if checked.len() == 1 {
                binder.reusable.extend(&own);
                all = own;
            } else if let Some(odd) = outside(&all, &own).or(outside(&own, &all)) {
                let span = self.ast.patterns[alternatives[0]].span.to(self.ast.patterns[alternative].span);
                self.report(span, PatternProblem::NotInEveryAlternative { name: odd.name, bound_at: odd.span });
                all.extend(outside(&own, &all));
            }
        }
        binder.bound.extend(all);
        binder.reusable.truncate(reusable);
        binder.in_alternative = outer;
        checked.into()
    }

    pub(super) fn check_tuple_pattern(
        &mut self,
        parts: &[PatternId],
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> Typed {
        let types = self.require_tuple(parts.len(), expected, span, true);
        Typed::Tuple(
            parts.iter().zip(types).map(|(&part, ty)| self.check_pattern(part, expected.part(ty), binder)).collect(),
        )
    }

    /// `list{a, b, ...rest}` is `::(a, ::(b, rest))`.
    fn check_list_pattern(
        &mut self,
        elements: &[PatternId],
        rest: Option<PatternId>,
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> typed::PatternId {
        static LAYOUT: LazyLock<Option<Arc<VariantLayout>>> =
            LazyLock::new(|| Some(builtin_declaration(Builtin::List).as_variant()?.layout.clone()));
        let cell = |index, parts| {
            LAYOUT.clone().map_or(Typed::Any, |layout| Typed::Construct(Constructor::Variant { layout, index }, parts))
        };
        let element = expected.part(self.require_container(Builtin::List, expected, span, true));
        let heads: Vec<_> = elements.iter().map(|&id| self.check_pattern(id, element, binder)).collect();
        let tail = match rest {
            Some(rest) => self.check_pattern(rest, expected, binder),
            None => self.emit_pattern(cell(0, smallvec![]), expected.ty, span),
        };
        heads.into_iter().rfold(tail, |tail, head| self.emit_pattern(cell(1, smallvec![head, tail]), expected.ty, span))
    }

    fn check_record_pattern(
        &mut self,
        fields: &[FieldPattern],
        open: bool,
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> Typed {
        let names: SmallVec<[&LongName; 8]> = fields.iter().map(|field| &field.name).collect();
        let record = self
            .choose_record(&names, expected.ty, false)
            .filter(|record| self.require_of(record.ty, expected, span, true));
        let Some((given, record)) = record.and_then(|record| Some((self.index_fields(&record, &names)?, record)))
        else {
            return self.abandon_patterns(fields.iter().map(|field| field.pattern), binder);
        };
        if !open && given.len() < record.definition.fields.len() {
            self.report(span, Warning::FieldsNotListed);
        }
        let check = |&(index, written): &(usize, usize)| {
            let field = &fields[written];
            let (ty, is_wrapped) = self.written_field_type(&record, index, field.optional, &field.name);
            let expected = Expected::new(ty, Reason::Field(field.name.name));
            let check = |checker: &mut Self, ty| {
                checker.check_entry_pattern(field.pattern, expected.part(ty), is_wrapped, binder)
            };
            (index as u32, self.check_polymorphic_pattern(&field.name, ty, check))
        };
        let checked = given.iter().map(check).collect();
        Typed::Record(record.definition.layout, checked)
    }

    /// The pattern of a field or of a dict's key, inside a `Some` if it `is_wrapped`.
    fn check_entry_pattern(
        &mut self,
        id: PatternId,
        expected: Expected,
        is_wrapped: bool,
        binder: &mut Binder,
    ) -> typed::PatternId {
        let pattern = self.check_pattern(id, expected, binder);
        if !is_wrapped {
            return pattern;
        }
        let some = Typed::Construct(Constructor::Some(self.runtime_type_of(expected.ty)), smallvec![pattern]);
        let option = self.types.container(Builtin::Option, expected.ty);
        self.emit_pattern(some, option, self.tree.patterns[pattern].span)
    }

    /// Brings the variables of a case or a parameter into scope.
    pub(super) fn enter_pattern(&mut self, binder: &Binder, warn_if_unused: bool) {
        for &bound in &binder.bound {
            if warn_if_unused && bound.role != Role::Module && bound.name != name!("__x") {
                let what = if bound.role == Role::Alias { Unused::Binding } else { Unused::PatternVariable };
                self.usage.expect_variable(what, bound.name, bound.variable, bound.span);
            }
            let ty = if self.is_inline_record(bound.ty) {
                ValueType::Monomorphic(bound.ty)
            } else {
                self.generalize_bound(bound)
            };
            self.trace_assumption(bound.name, &ty, bound.span);
            self.enter_bound(bound, ty);
        }
    }

    pub(super) fn enter_bound(&mut self, bound: Bound, ty: ValueType) {
        if bound.role == Role::Module {
            self.bind_unpacked(bound.name, bound.variable, bound.ty, bound.span);
        } else {
            self.bind_variable_name(bound.name, bound.variable, ty);
        }
    }

    pub(super) fn generalize_bound(&mut self, bound: Bound) -> ValueType {
        let instance = self.deeper(|checker| checker.types.open_forall(bound.ty).0);
        self.generalize(instance, bound.span)
    }

    pub fn bind_variable_name(&mut self, name: Name, variable: VariableId, ty: ValueType) {
        let is_inline_record = matches!(ty, ValueType::Monomorphic(ty) if self.is_inline_record(ty));
        self.scope.bind(Kind::Value, name, Meaning::Variable(LocalValue { variable, ty, is_inline_record }));
    }

    /// Only the type of an inline record is named after a constructor.
    fn is_inline_record(&mut self, ty: TypeId) -> bool {
        let Shape::Named(path) = self.types.shape(ty) else { return false };
        path.parent().is_some()
            && path.name().starts_with(char::is_uppercase)
            && self
                .definitions
                .type_declaration(path)
                .and_then(|found| found.as_record())
                .is_some_and(|record| record.inline)
    }
}
