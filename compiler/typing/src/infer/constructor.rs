//! Applying the constructors of variants and exceptions.

use super::disambiguate::Chosen;
use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::{ExtensionHome, Kind, Use};
use crate::model::{Path, PathKind, Shape, Stamp, TypeDeclaration};
use crate::problems::MemberProblem;
use crate::representation::Encoding;
use crate::solver::{TypeId, TypeList};
use crate::typed::{self, Constructor, ExprKind as Typed, Identity, Place};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{ExprId, ExprKind, LongName};
use smallvec::smallvec;
use std::sync::Arc;

/// A constructor's type, with new variables.
pub struct ConstructorInstance {
    pub result: TypeId,
    /// An inline record counts as one.
    pub arguments: TypeList,
    pub has_inline_record: bool,
    pub generalized: bool,
}

impl Checker<'_> {
    pub(super) fn check_construct(
        &mut self,
        name: &LongName,
        written: &[ExprId],
        expected: Expected,
        span: Span,
    ) -> Typed {
        let chosen = self.choose_constructor(name, expected.ty, Use::Built);
        let Some((instance, chosen)) = chosen.and_then(|chosen| Some((self.instantiate_constructor(&chosen)?, chosen)))
        else {
            return self.abandon(written.iter().copied(), expected);
        };
        if chosen.is_private() {
            self.report(span, MemberProblem::Private(chosen.path()));
        }
        self.share_error(expected.ty, instance.result);
        self.trace_instance(name, instance.result);
        let question = self.begin_unification(instance.result, expected.ty, span);
        // Unless the types clash, in which case the arguments help to show the constructor's own.
        let is_expected = self.try_unify(instance.result, expected.ty);
        self.end_unification(question.filter(|_| is_expected), Ok(()));
        let reason = if chosen.path().as_builtin().is_some() { expected.reason } else { Reason::Payload(name.name) };
        let parts = match written {
            // `A((x, y))` and `A(x, y)` mean the same.
            &[one]
                if instance.arguments.len() > 1
                    && let ExprKind::Tuple(parts) = &self.ast.exprs[one].kind =>
            {
                parts
            }
            _ => written,
        };
        let arguments: typed::Few<_> = match (&instance.arguments[..], parts) {
            (&[record], &[one]) if instance.has_inline_record => {
                smallvec![self.check_inline_record(one, Expected::new(record, reason))]
            }
            (&[tuple], [_, _, ..]) if !instance.has_inline_record && self.could_be_tuple(tuple) => {
                let tuple = self.check_tuple(parts, Expected::new(tuple, reason), span);
                smallvec![self.emit(tuple, span)]
            }
            (types, _) if types.len() == parts.len() => {
                parts.iter().zip(types).map(|(&part, &ty)| self.check(part, Expected::new(ty, reason))).collect()
            }
            (types, _) => {
                self.report(
                    span,
                    MemberProblem::ConstructorArity { name: name.name, declared: types.len(), given: parts.len() },
                );
                return self.abandon(parts.iter().copied(), expected);
            }
        };
        if !is_expected {
            self.report_unexpected_constructor(name, instance.result, expected, span, false);
        }
        Typed::Construct(self.typed_constructor(chosen, &instance), arguments)
    }

    pub(super) fn could_be_tuple(&mut self, ty: TypeId) -> bool {
        matches!(self.expanded_shape(ty), Shape::Tuple | Shape::Variable(_) | Shape::Error)
    }

    fn check_inline_record(&mut self, id: ExprId, expected: Expected) -> typed::ExprId {
        let argument = &self.ast.exprs[id];
        let is_variable = |id: ExprId| matches!(self.ast.exprs[id].kind, ExprKind::Variable(_));
        if is_variable(id) || matches!(argument.kind, ExprKind::Record { base, .. } if base.is_none_or(is_variable)) {
            return self.check_unwrapped(id, expected);
        }
        self.report(argument.span, MemberProblem::InlineRecordExpected);
        self.check(id, self.expect_error())
    }

    /// Says that the expected type hides its constructors or has none of this name, if so, or else that the types differ.
    pub(super) fn report_unexpected_constructor(
        &mut self,
        name: &LongName,
        own: TypeId,
        expected: Expected,
        span: Span,
        is_pattern: bool,
    ) {
        let known = self.expand(expected.ty);
        let is_unrelated = self.expanded_shape(own) != self.types.shape(known) && self.as_builtin(own).is_none();
        if is_unrelated && self.wording().hidden_type(known).is_some() {
            self.report(span, MemberProblem::NotInType { kind: Kind::Constructor, name: name.name, ty: known });
        } else {
            self.require_of(own, expected, span, is_pattern);
        }
    }

    pub fn instantiate_constructor(&mut self, chosen: &Chosen) -> Option<ConstructorInstance> {
        let (constructor, payload) = chosen.parts()?;
        let roots = self.types.instantiate(&constructor.scheme);
        let own = constructor.inline_record.as_ref().map_or(payload.arity(), |record| record.arity());
        let (roots, arguments) = roots.split_at(roots.len().checked_sub(own)?);
        let mut arguments = TypeList::from_slice(arguments);
        if let Some(record) = &constructor.inline_record {
            let path = self.inline_record_path(chosen);
            let private =
                chosen.is_private().then(|| Arc::new(TypeDeclaration { private: true, ..(**record).clone() }));
            self.definitions.define_type(path, private.unwrap_or_else(|| record.clone()));
            arguments = TypeList::from_slice(&[self.types.build(Shape::Named(path), &arguments)]);
        }
        Some(ConstructorInstance {
            result: self.types.build(Shape::Named(chosen.path()), roots),
            arguments,
            has_inline_record: constructor.inline_record.is_some(),
            generalized: constructor.generalized,
        })
    }

    /// An inline record's type is named after its constructor, as in `shape.Circle`.
    fn inline_record_path(&mut self, chosen: &Chosen) -> Path {
        match chosen {
            Chosen::Variant { path, declaration, index } => {
                let layouts = declaration.as_variant().map(|variant| &variant.layout.constructors[*index as usize]);
                self.original_type(*path).member(layouts.map_or(path.name(), |layout| layout.name))
            }
            Chosen::Extension { name, declaration, .. } => {
                let origin = declaration.constructor.origin;
                Path::new(PathKind::Local {
                    name: declaration.extended.name(),
                    unit: origin.unit,
                    stamp: Stamp::Extension(origin.file, origin.id),
                })
                .member(*name)
            }
        }
    }

    pub(super) fn typed_constructor(&mut self, chosen: Chosen, instance: &ConstructorInstance) -> Constructor {
        match chosen {
            Chosen::Variant { declaration, index, .. } => match (declaration.as_variant(), &instance.arguments[..]) {
                (Some(variant), _) if variant.layout.encoding != Encoding::Option => {
                    Constructor::Variant { layout: variant.layout.clone(), index }
                }
                (_, &[payload]) => Constructor::Some(self.runtime_type_of(payload)),
                _ => Constructor::None,
            },
            Chosen::Extension { name, declaration, home } => {
                let identity = self.identity_of(name, home);
                Constructor::Extension(Box::new(typed::Extension {
                    name,
                    identity,
                    payload: declaration.payload.clone(),
                }))
            }
        }
    }

    pub fn identity_of(&mut self, name: Name, home: ExtensionHome) -> Identity {
        match home {
            ExtensionHome::Builtin => Identity::Builtin(name),
            ExtensionHome::Variable(variable) => Identity::Declared(Place::variable(variable)),
            ExtensionHome::Module(module) => Identity::Declared(self.place_of(module).member(name)),
        }
    }
}
