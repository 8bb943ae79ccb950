//! Patterns that test a constructor or a tag.
//!
//! Matching a GADT constructor teaches the checker something for the length of the case:
//!
//! ```rescript
//! type rec t<_> = Int(int): t<int> | Any('hidden): t<unit>
//! let get = (type a, x: t<a>): a =>
//!   switch x {
//!   | Int(n) => n   // here a = int
//!   | Any(_) => ()  // here a = unit, and the payload has a type known nowhere else
//!   }
//! ```

use super::constructor::ConstructorInstance;
use super::disambiguate::Chosen;
use super::pattern::{Binder, PatternSite};
use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::{Kind, Use};
use crate::model::Shape;
use crate::problems::{MemberProblem, Mismatch, PatternProblem, Warning};
use crate::solver::{Clash, ClashKind, Side, TypeId};
use crate::typed::{self, PatternKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::{LongName, PatternId, PatternKind};
use smallvec::smallvec;

impl Checker<'_> {
    pub(super) fn check_constructor_pattern(
        &mut self,
        name: &LongName,
        written: &[PatternId],
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> Typed {
        let Some(chosen) = self.choose_constructor(name, expected.ty, Use::Matched) else {
            return self.abandon_patterns(written.iter().copied(), binder);
        };
        let Some(instance) = self.match_constructor(&chosen, name, expected, span, binder) else {
            return self.abandon_patterns(written.iter().copied(), binder);
        };
        let payload = |ty| Expected::new(ty, Reason::Payload(name.name));
        let (parts, is_wildcard) = match written {
            &[one] => match &self.ast.patterns[one].kind {
                PatternKind::Tuple(parts) if instance.arguments.len() > 1 => (&parts[..], false),
                kind => (written, matches!(kind, PatternKind::Wildcard)),
            },
            _ => (written, false),
        };
        let arguments: typed::Few<_> = match (&instance.arguments[..], parts) {
            (types, _) if is_wildcard => {
                if types.is_empty() {
                    self.report(span, Warning::WildcardForNoArguments);
                }
                self.wildcards(types, span)
            }
            (&[tuple], [_, _, ..]) if !instance.has_inline_record && self.could_be_tuple(tuple) => {
                let parts = self.check_tuple_pattern(parts, payload(tuple), span, binder);
                smallvec![self.emit_pattern(parts, tuple, span)]
            }
            (types, _) if types.len() == parts.len() => {
                parts.iter().zip(types).map(|(&part, &ty)| self.check_pattern(part, payload(ty), binder)).collect()
            }
            (types, _) => {
                self.report(
                    span,
                    MemberProblem::ConstructorArity { name: name.name, declared: types.len(), given: parts.len() },
                );
                return self.abandon_patterns(parts.iter().copied(), binder);
            }
        };
        let constructor = self.typed_constructor(chosen, &instance);
        self.warn_of_message_pattern(&constructor, &arguments);
        Typed::Construct(constructor, arguments)
    }

    pub(super) fn wildcards(&mut self, types: &[TypeId], span: Span) -> typed::Few<typed::PatternId> {
        types.iter().map(|&ty| self.emit_pattern(Typed::Any, ty, span)).collect()
    }

    /// An instance of the constructor whose result is the expected type.
    fn match_constructor(
        &mut self,
        chosen: &Chosen,
        name: &LongName,
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> Option<ConstructorInstance> {
        let is_generalized = chosen.parts()?.0.generalized;
        // What the constructor hides lives at a level of its own, which ends with the case.
        self.types.level += u32::from(is_generalized);
        let instance = self.instantiate_constructor(chosen)?;
        if is_generalized {
            binder.has_gadts = true;
            if self.hide_existentials(&instance, name.name) && binder.site == PatternSite::Definition {
                self.report(span, PatternProblem::ExistentialInDefinition(name.name));
                return None;
            }
        }
        self.share_error(expected.ty, instance.result);
        let question = self.begin_unification(instance.result, expected.ty, span);
        let can_refine = is_generalized && !binder.in_alternative && binder.site == PatternSite::Case;
        let known = self.equations.local.len();
        let result = if can_refine {
            self.refine(instance.result, expected.ty)
        } else {
            self.unify(instance.result, expected.ty)
        };
        self.end_unification(question.filter(|_| result.is_ok() || is_generalized), result);
        binder.equations += self.equations.local.len() - known;
        match result {
            Ok(()) => return Some(instance),
            Err(clash) if is_generalized => {
                self.report(span, Mismatch { actual: instance.result, expected, clash, is_pattern: true })
            }
            Err(_) => self.report_unexpected_constructor(name, instance.result, expected, span, true),
        }
        None
    }

    /// Makes abstract the variables that only the arguments mention, and tells whether there were any.
    pub(super) fn hide_existentials(&mut self, instance: &ConstructorInstance, constructor: Name) -> bool {
        let visible = self.types.free_variables(&[instance.result]);
        let mut hidden = self.types.free_variables(&instance.arguments);
        hidden.retain(|variable| !visible.contains(variable) && self.types.is_variable(*variable));
        for (index, &variable) in hidden.iter().enumerate() {
            let suffix = if hidden.len() > 1 { format!("_{}", index + 1) } else { String::new() };
            self.solver().make_abstract(variable, Name::new(&format!("${constructor}{suffix}")));
        }
        !hidden.is_empty()
    }

    /// The pattern `#a(x)` accepts the tag without demanding it. Whether the row stays open is
    /// decided once all the cases have been seen.
    pub(super) fn check_tag_pattern(
        &mut self,
        name: Name,
        payload: Option<PatternId>,
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> Typed {
        binder.has_tags = true;
        let ty = payload.map(|_| self.unknown_part_of(expected.ty));
        if !self.accept_tag(name, ty, expected, span) {
            return self.abandon_patterns(payload, binder);
        }
        Typed::Tag(name, payload.zip(ty).map(|(id, ty)| self.check_pattern(id, expected.part(ty), binder)))
    }

    fn accept_tag(&mut self, name: Name, payload: Option<TypeId>, expected: Expected, span: Span) -> bool {
        if let Some(tag) =
            self.known_member(expected.ty, Shape::Tags, name).filter(|&tag| self.types.shape(tag) != Shape::Absent)
        {
            match (payload, self.types.children(tag).first().copied()) {
                (None, None) => return true,
                (Some(payload), Some(known)) if self.unify(payload, known).is_ok() => return true,
                _ => {}
            }
        }
        let tag = self.types.build(Shape::Possible { constant: payload.is_none(), rigid: false }, payload.as_slice());
        if self.solver().add_to_row(expected.ty, Shape::Tags, name, tag) {
            return true;
        }
        let rest = self.types.variable();
        let own = self.types.row_type(Shape::Tags, &[(name, tag)], rest);
        let result = self.undoing_on_failure(|checker| {
            checker.unify(own, expected.ty)?;
            let kind = ClashKind::MissingTag(name, Side::Expected);
            if checker.types.shape(tag) == Shape::Absent {
                Err(Clash { kind, actual: own, expected: expected.ty })
            } else {
                Ok(())
            }
        });
        if let Err(clash) = result {
            self.report(span, Mismatch { actual: own, expected, clash, is_pattern: true });
        }
        result.is_ok()
    }

    /// `#...t` is an or-pattern of the tags of `t`.
    pub(super) fn check_tags_of(
        &mut self,
        name: &LongName,
        expected: Expected,
        span: Span,
        binder: &mut Binder,
    ) -> Typed {
        binder.has_tags = true;
        let Some(path) = self.lookup_path(Kind::Type, name) else { return Typed::Any };
        let ty = self.fresh_instance(path);
        let tags = self.expand(ty);
        if self.types.shape(tags) != Shape::Tags {
            self.report(name.span, PatternProblem::NotSpreadable { ty, polymorphic: true });
            return Typed::Any;
        }
        let mut alternatives = Vec::new();
        for (name, tag) in self.types.live_tags(&self.types.row(tags)) {
            let payload = self.types.children(tag).first().copied();
            if !self.accept_tag(name, payload, expected, span) {
                return Typed::Any;
            }
            let payload = payload.map(|ty| self.emit_pattern(Typed::Any, ty, span));
            alternatives.push(self.emit_pattern(Typed::Tag(name, payload), expected.ty, span));
        }
        self.any_of(alternatives)
    }

    pub(super) fn any_of(&self, alternatives: Vec<typed::PatternId>) -> Typed {
        match alternatives[..] {
            [only] => self.tree.patterns[only].kind.clone(),
            _ => Typed::Or(alternatives.into()),
        }
    }
}
