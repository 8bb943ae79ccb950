//! How to tell the constructors of an `@unboxed` variant apart, though their values have no tag.
//!
//! The tests go from special to general: the type's constants, then arrays and instances of
//! classes, then `typeof`. A general test also passes special values, so those must be ruled out
//! even if no case lists them. With `@unboxed type size = Auto | Css(string)`, a match that only
//! lists `Css(_)` still has to test for `"Auto"`.

use super::Translator;
use super::dispatch::{Branch, constant_of, has_payload, heads_of};
use crate::ir::*;
use crate::matching::Head;
use minires_syntax::{Name, name};
use minires_typing::representation::{PayloadKind, VariantLayout};
use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

impl Translator<'_> {
    pub(super) fn dispatch_untagged(
        &mut self,
        value: ExprId,
        layout: &VariantLayout,
        branches: &[Branch],
        failure: Option<ExprId>,
    ) -> ExprId {
        let mut unlisted = Vec::new();
        if failure.is_some() {
            let listed: FxHashSet<Head> = branches.iter().flat_map(|(heads, _)| heads.iter().copied()).collect();
            unlisted.extend(heads_of(layout).filter(|head| !listed.contains(head)));
        }
        let mut payloads = SmallVec::<[_; 4]>::new();
        for &(heads, body) in branches {
            payloads.extend(heads.iter().copied().filter_map(payload_kind).map(|kind| (kind, body)));
        }
        payloads.sort_by_key(|&(kind, _)| generality(kind));

        for (kind, body) in &mut payloads {
            let mistakable: Vec<_> = unlisted.extract_if(.., |&mut head| passes_for(head, *kind)).collect();
            *body = self.unless_one_of(value, &mistakable, failure, *body);
        }
        let by_kind = self.select_by_kind(value, &payloads, failure.filter(|_| !unlisted.is_empty()));
        let constants = self.arms(branches, |head| !has_payload(head));
        match (&*constants, by_kind) {
            // Two constants, which are mostly `null` and `undefined`, are not worth a `switch` around all the rest.
            (&[first, second], Some(_)) => {
                let rest = self.select_by_value(value, smallvec![second], by_kind);
                self.select_by_value(value, smallvec![first], Some(rest))
            }
            _ => self.select_by_value(value, constants, by_kind),
        }
    }

    /// `body`, or `failure` if the value has one of these heads.
    fn unless_one_of(&mut self, value: ExprId, heads: &[Head], failure: Option<ExprId>, body: ExprId) -> ExprId {
        let Some(failure) = failure else { return body };
        let kinds: Vec<_> = heads.iter().copied().filter_map(payload_kind).map(|kind| (kind, failure)).collect();
        let rest = self.select_by_kind(value, &kinds, Some(body));
        let constants = self.arms(&[(heads, failure)], |head| !has_payload(head));
        self.select_by_value(value, constants, rest)
    }

    /// Takes the first of `payloads` whose kind the value is of.
    fn select_by_kind(
        &mut self,
        value: ExprId,
        payloads: &[(PayloadKind, ExprId)],
        mut rest: Option<ExprId>,
    ) -> Option<ExprId> {
        let span = self.code[value].span;
        let (mut tests, mut arms) = (SmallVec::<[_; 4]>::new(), Arms::new());
        for &(kind, body) in payloads {
            match (kind, type_name(kind)) {
                (PayloadKind::Array, _) => tests.push((self.code.operation(Operator::IsArray, &[value], span), body)),
                (PayloadKind::Instance(class), _) => {
                    let class = self.builtin(class, span);
                    tests.push((self.code.operation(Operator::InstanceOf, &[value, class], span), body));
                }
                (_, Some(type_name)) => {
                    arms.push(Arm { constants: self.code.list(&[Constant::Tag(type_name)]), body });
                }
                (_, None) => rest = Some(body),
            }
        }
        if !arms.is_empty() {
            let type_name = self.code.operation(Operator::Typeof, &[value], span);
            rest = Some(self.select_by_value(type_name, arms, rest));
        }
        tests.into_iter().rfold(rest, |rest, (test, body)| Some(self.choose(test, Some(body), rest)))
    }
}

fn payload_kind(head: Head) -> Option<PayloadKind> {
    match head {
        Head::Variant(layout, index) if has_payload(head) => {
            Some(layout.constructors[index].kind.unwrap_or(PayloadKind::Unknown))
        }
        _ => None,
    }
}

/// What `typeof` gives for the kinds that are recognised by it.
fn type_name(kind: PayloadKind) -> Option<Name> {
    Some(match kind {
        PayloadKind::String => name!("string"),
        PayloadKind::Int | PayloadKind::Float => name!("number"),
        PayloadKind::BigInt => name!("bigint"),
        PayloadKind::Bool => name!("boolean"),
        PayloadKind::Function => name!("function"),
        PayloadKind::Object => name!("object"),
        PayloadKind::Array | PayloadKind::Instance(_) | PayloadKind::Unknown => return None,
    })
}

/// Whether the test for `kind` also holds of the values that have `head`.
fn passes_for(head: Head, kind: PayloadKind) -> bool {
    match (payload_kind(head), kind) {
        (_, PayloadKind::Unknown) => true,
        (None, _) => type_name(kind).is_some_and(|type_name| type_name == constant_of(head).type_name()),
        (Some(PayloadKind::Array | PayloadKind::Instance(_)), PayloadKind::Object) => true,
        (Some(PayloadKind::Instance(special)), PayloadKind::Instance(general)) => {
            special == "File" && general == "Blob"
        }
        _ => false,
    }
}

/// Every `File` is a `Blob`, and every `Blob` an object.
fn generality(kind: PayloadKind) -> u8 {
    match kind {
        PayloadKind::Instance(class) if class == "Blob" => 1,
        PayloadKind::Object => 2,
        PayloadKind::Unknown => 3,
        _ => 0,
    }
}
