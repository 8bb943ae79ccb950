//! How to tell the heads of a type apart at run time.
//!
//! Every function here takes a `value` that may be repeated, and a `failure` for the values that no
//! branch lists. Without a `failure` there are no such values, and one test can be saved.

use super::Translator;
use crate::ir::*;
use crate::matching::Head;
use minires_syntax::ast::Literal;
use minires_syntax::{Name, name};
use minires_typing::representation::{Encoding, VariantLayout};
use smallvec::SmallVec;

/// An arm with more constants than this is written as a `switch`, even if it is the only one.
const MOST_CONSTANTS_IN_CONDITION: usize = 3;

pub(super) type Branch<'b, 't> = (&'b [Head<'t>], ExprId);

impl Translator<'_> {
    pub(super) fn dispatch(&mut self, value: ExprId, branches: &mut [Branch], failure: Option<ExprId>) -> ExprId {
        // Constructors are tested in the order of their declaration, as the official compiler tests them.
        branches.sort_by_key(|(heads, _)| heads.iter().map(|head| head.position()).min());
        let mut joins = Vec::new();
        for (_, body) in branches.iter_mut().filter(|(heads, _)| are_tested_apart(heads)) {
            let label = self.code.new_label();
            joins.push((label, std::mem::replace(body, self.code.jump(label, &[], self.code[*body].span))));
        }
        let tests = self.tests(value, branches, failure);
        joins.into_iter().fold(tests, |tests, (label, body)| self.code.join(label, &[], tests, body))
    }

    fn tests(&mut self, value: ExprId, branches: &[Branch], failure: Option<ExprId>) -> ExprId {
        let span = self.code[value].span;
        let (heads, body) = branches[0];
        match heads[0] {
            Head::Literal(Literal::Bool(_)) => {
                self.two_way(value, branches, failure, |head| matches!(head, Head::Literal(Literal::Bool(true))))
            }
            Head::None | Head::Some => {
                let is_some = self.code.compare_with(value, Operator::NOT_EQUAL, Constant::Undefined);
                self.two_way(is_some, branches, failure, |head| head == Head::Some)
            }
            Head::Variant(layout, _) => match layout.encoding {
                Encoding::Tagged(key) => self.dispatch_tagged(value, key, Some(layout), branches, failure),
                Encoding::Untagged => self.dispatch_untagged(value, layout, branches, failure),
                Encoding::List | Encoding::Option => {
                    let has_cell = self.code.compare_with(value, Operator::NOT_EQUAL, Constant::Int(0));
                    self.two_way(has_cell, branches, failure, has_payload)
                }
            },
            Head::Tag { .. } => self.dispatch_tagged(value, name!("NAME"), None, branches, failure),
            Head::Literal(_) | Head::Length(_) => {
                let is_array = matches!(heads[0], Head::Length(_));
                let value =
                    if is_array { self.code.member(value, name!("length"), Access::Mutable, span) } else { value };
                let arms = self.arms(branches, |_| true);
                self.select_by_value(value, arms, failure)
            }
            Head::CharRange(first, last) => {
                let [from, to] =
                    [(Comparison::GreaterOrEqual, first), (Comparison::LessOrEqual, last)].map(|(test, bound)| {
                        self.code.compare_with(value, Operator::Compare(test, Order::Total), Constant::Char(bound))
                    });
                let is_inside = self.code.add(ExprKind::Logical(Connective::And, from, to), span);
                self.choose(is_inside, Some(body), failure)
            }
            Head::Extension(extension) => {
                let actual = self.code.member(value, name!("RE_EXN_ID"), Access::Immutable, span);
                let expected = self.identity(&extension.identity, span);
                let is_same = self.code.operation(Operator::EQUAL, &[actual, expected], span);
                self.choose(is_same, Some(body), failure)
            }
        }
    }

    /// An `if`, or no test at all if one side cannot happen.
    pub(super) fn choose(&mut self, condition: ExprId, then: Option<ExprId>, otherwise: Option<ExprId>) -> ExprId {
        match (then, otherwise) {
            (Some(then), Some(otherwise)) => {
                self.code.add(ExprKind::If(condition, then, otherwise), self.code[condition].span)
            }
            _ => then.or(otherwise).unwrap_or(condition),
        }
    }

    /// For a type with two heads: those for which `condition` holds, and the other.
    fn two_way(
        &mut self,
        condition: ExprId,
        branches: &[Branch],
        failure: Option<ExprId>,
        holds: fn(Head) -> bool,
    ) -> ExprId {
        let side = |wanted: bool| {
            let branch = branches.iter().find(|(heads, _)| heads.iter().any(|&head| holds(head) == wanted));
            branch.map(|&(_, body)| body).or(failure)
        };
        self.choose(condition, side(true), side(false))
    }

    /// An arm for each branch that has heads of the `wanted` sort.
    pub(super) fn arms(&mut self, branches: &[Branch], wanted: impl Fn(Head) -> bool) -> Arms {
        let mut arms = Arms::new();
        for &(heads, body) in branches {
            let constants = match *heads {
                [only] if wanted(only) => {
                    let constant = self.value_of(only);
                    self.code.list(&[constant])
                }
                [_] => List::EMPTY,
                _ => {
                    let heads = heads.iter().copied().filter(|&head| wanted(head));
                    let constants: SmallVec<[_; 4]> = heads.map(|head| self.value_of(head)).collect();
                    self.code.list(&constants)
                }
            };
            if !constants.is_empty() {
                arms.push(Arm { constants, body });
            }
        }
        arms
    }

    fn value_of(&mut self, head: Head) -> Constant {
        if let Head::Literal(literal) = head { self.code.literal(literal) } else { constant_of(head) }
    }

    /// Chooses by `===`: with an `if` between two ways, and with a `switch` between more.
    pub(super) fn select_by_value(&mut self, value: ExprId, mut arms: Arms, mut failure: Option<ExprId>) -> ExprId {
        if failure.is_none() && arms.len() <= 2 {
            let widest = (0..arms.len()).max_by_key(|&index| arms[index].constants.len());
            failure = widest.map(|index| arms.remove(index).body);
        }
        match *arms {
            [] => failure.unwrap_or(value),
            [only] if only.constants.len() <= MOST_CONSTANTS_IN_CONDITION => match self.code[only.constants] {
                [number] if number.as_number().is_some() => {
                    let differs = self.code.compare_with(value, Operator::NOT_EQUAL, number);
                    self.choose(differs, failure, Some(only.body))
                }
                _ => {
                    let is_listed = self.is_one_of(value, only.constants);
                    self.choose(is_listed, Some(only.body), failure)
                }
            },
            _ => {
                arms.extend(failure.map(|body| Arm { constants: List::EMPTY, body }));
                let arms = self.code.list(&arms);
                self.code.add(ExprKind::Switch(value, arms), self.code[value].span)
            }
        }
    }

    fn is_one_of(&mut self, value: ExprId, constants: List<Constant>) -> ExprId {
        if let [Constant::Null, Constant::Undefined] | [Constant::Undefined, Constant::Null] = self.code[constants] {
            return self.code.is_absent(value, Absence::NullOrUndefined);
        }
        let mut is_listed = self.code.compare_with(value, Operator::EQUAL, self.code[constants][0]);
        for index in 1..constants.len() {
            let is_next = self.code.compare_with(value, Operator::EQUAL, self.code[constants][index]);
            is_listed = self.either(is_listed, is_next);
        }
        is_listed
    }

    fn either(&mut self, left: ExprId, right: ExprId) -> ExprId {
        self.code.add(ExprKind::Logical(Connective::Or, left, right), self.code[left].span)
    }

    /// Constructors without a payload are constants, and the others are objects with their tag under `key`.
    /// A polymorphic variant has no `layout`, and may always have further heads of either sort.
    fn dispatch_tagged(
        &mut self,
        value: ExprId,
        key: Name,
        layout: Option<&VariantLayout>,
        branches: &[Branch],
        failure: Option<ExprId>,
    ) -> ExprId {
        let span = self.code[value].span;
        if !branches.iter().any(|(heads, _)| heads.iter().copied().any(has_payload)) {
            let arms = self.arms(branches, |_| true);
            return self.select_by_value(value, arms, failure);
        }
        let tag = self.code.member(value, key, Access::Immutable, span);
        let [constants, objects] = [(false, value), (true, tag)].map(|(sort, value)| {
            let arms = self.arms(branches, |head| has_payload(head) == sort);
            let listed: usize = arms.iter().map(|arm| arm.constants.len()).sum();
            let has_others = |layout| heads_of(layout).filter(|&head| has_payload(head) == sort).nth(listed).is_some();
            let failure = failure.filter(|_| layout.is_none_or(has_others));
            (listed > 0 || failure.is_some()).then(|| self.select_by_value(value, arms, failure))
        });
        let type_name = self.code.operation(Operator::Typeof, &[value], span);
        let mut is_constant = self.code.compare_with(type_name, Operator::NOT_EQUAL, Constant::Tag(name!("object")));
        if layout.is_some_and(|layout| heads_of(layout).any(is_null)) {
            let is_null = self.code.is_absent(value, Absence::Null);
            is_constant = self.either(is_constant, is_null);
        }
        self.choose(is_constant, constants, objects)
    }
}

/// Whether more than one test leads to the branch that has these heads, so that it must be a join.
fn are_tested_apart(heads: &[Head]) -> bool {
    let payloads = heads.iter().filter(|&&head| has_payload(head)).count();
    match heads {
        [] | [_] => false,
        [Head::Literal(Literal::Bool(_)) | Head::None | Head::Some, ..] => true,
        [Head::Variant(layout, _), ..] if layout.encoding == Encoding::Untagged => payloads > 0,
        _ => 0 < payloads && payloads < heads.len(),
    }
}

pub(super) fn heads_of(layout: &VariantLayout) -> impl Iterator<Item = Head<'_>> {
    (0..layout.constructors.len()).map(move |index| Head::Variant(layout, index))
}

pub(super) fn has_payload(head: Head) -> bool {
    match head {
        Head::Variant(layout, index) => layout.constructors[index].payload.arity() > 0,
        Head::Tag { has_payload, .. } => has_payload,
        _ => false,
    }
}

fn is_null(head: Head) -> bool {
    !has_payload(head) && matches!(constant_of(head), Constant::Null)
}

/// The length of an array, the value of a constructor without a payload, or else its tag.
pub(super) fn constant_of(head: Head) -> Constant {
    match head {
        Head::Length(length) => Constant::Int(length as i32),
        Head::Variant(layout, index) => layout.constructors[index].tag.into(),
        Head::Tag { name, .. } => Constant::polymorphic_tag(name),
        Head::Literal(_) | Head::CharRange(..) | Head::None | Head::Some | Head::Extension(_) => Constant::Undefined,
    }
}
