//! What becomes of the arguments of an external on their way to JavaScript.
//!
//! Some are left out, some are added and some are converted. With
//! `external f: (@as(1) _, @string [@as("on") #yes], ~size: int=?) => unit`, `f(#yes)` is `f(1, "on")`.

use super::{Operands, Translator};
use crate::helper;
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::{Name, name};
use minires_typing::external::{ConstantArgument, Conversion, External, Operation};
use smallvec::SmallVec;

#[derive(Clone, Copy)]
pub(super) enum Argument {
    Omitted,
    Given(ExprId),
    /// An option, as in `~size=?size`.
    Optional(ExprId),
}

/// An argument with the parameter that it is for. A constant parameter has been given its constant.
pub(super) struct Slot<'e> {
    pub key: Option<Name>,
    is_optional: bool,
    conversion: &'e Conversion,
    pub argument: Argument,
}

type Slots<'e> = SmallVec<[Slot<'e>; 4]>;

impl Translator<'_> {
    pub(super) fn slots<'e>(&mut self, external: &'e External, arguments: &[Argument], span: Span) -> Slots<'e> {
        let mut arguments = arguments.iter().copied();
        let mut slots = Slots::new();
        for parameter in &external.parameters {
            let argument = match &parameter.conversion {
                Conversion::Constant(ConstantArgument::Literal(literal)) => {
                    Argument::Given(self.literal(literal, span))
                }
                Conversion::Constant(ConstantArgument::Json(source)) => {
                    Argument::Given(self.raw_expression(source, span))
                }
                _ => arguments.next().unwrap_or(Argument::Omitted),
            };
            slots.push(Slot {
                key: parameter.label.name(),
                is_optional: parameter.label.is_optional(),
                conversion: &parameter.conversion,
                argument,
            });
        }
        slots
    }

    /// Whether the argument does not stand exactly once, in its place, among the JavaScript arguments.
    pub(super) fn is_evaluated_apart(&self, slot: &Slot, operation: &Operation) -> bool {
        match (slot.argument, slot.conversion) {
            (Argument::Omitted, _) => false,
            (Argument::Given(value), Conversion::Unit | Conversion::Ignore) => {
                self.code[value].effect == Effect::Writes
            }
            (Argument::Given(value), Conversion::TagsWithPayloads(_)) => self.as_tag_with_payload(value).is_none(),
            (Argument::Given(_), _) => false,
            (Argument::Optional(_), conversion) => *operation == Operation::Object || *conversion == Conversion::Ignore,
        }
    }

    pub(super) fn javascript_arguments(&mut self, slots: &[Slot], span: Span) -> Operands {
        let is_absent = |slot: &&Slot| match slot.argument {
            Argument::Given(value) => {
                slot.is_optional && self.code.as_constant(value).is_some_and(Constant::is_undefined)
            }
            argument => matches!(argument, Argument::Omitted),
        };
        let omitted = slots.iter().rev().take_while(is_absent).count();
        let mut operands = Operands::new();
        let slots = &slots[..slots.len() - omitted];
        let is_optional = |slot: &&Slot| is_absent(slot) || matches!(slot.argument, Argument::Optional(_));
        let last_optional = slots.iter().rev().take_while(is_optional);
        let optional =
            last_optional.filter(|slot| !matches!(slot.conversion, Conversion::Unit | Conversion::Ignore)).count();
        for slot in slots {
            match (slot.conversion, slot.argument) {
                (Conversion::Unit | Conversion::Ignore, _) => {}
                (Conversion::TagsWithPayloads(strings), Argument::Given(value)) => {
                    let (tag, payload) = self.tag_and_payload(value);
                    let strings = strings.iter().map(|&(name, string)| (name, Constant::Tag(string)));
                    operands.extend([self.map_tag(tag, strings), payload]);
                }
                (conversion, Argument::Given(value)) => operands.push(self.convert(value, conversion)),
                (Conversion::Unwrap, Argument::Optional(option)) => {
                    operands.push(self.call_helper(
                        helper!("Primitive_option", "unwrapPolyVar", None),
                        &[option],
                        span,
                    ));
                }
                (Conversion::None, Argument::Optional(option)) if self.code.as_variable(option).is_none() => {
                    operands.push(self.call_helper(helper!("Primitive_option", "toUndefined", None), &[option], span));
                }
                (conversion, Argument::Optional(option)) => operands.push(self.using(option, |translator, option| {
                    let absent = translator.code.constant(Constant::Undefined, span);
                    let convert = |translator: &mut Self, payload| translator.convert(payload, conversion);
                    translator.unwrap_or(option, Boxing::Possible, convert, absent)
                })),
                (_, Argument::Omitted) => operands.push(self.code.constant(Constant::Undefined, span)),
            }
        }
        for operand in operands.iter_mut().rev().take(optional) {
            *operand = self.code.operation(Operator::OptionalArgument, &[*operand], span);
        }
        operands
    }

    fn convert(&mut self, value: ExprId, conversion: &Conversion) -> ExprId {
        match conversion {
            Conversion::Tags(tags) => self.map_tag(value, tags.iter().map(|&(name, tag)| (name, tag.into()))),
            Conversion::Unwrap => self.tag_and_payload(value).1,
            _ => value,
        }
    }

    fn as_tag_with_payload(&self, value: ExprId) -> Option<(ExprId, ExprId)> {
        match self.code.as_operation(value)? {
            (Operator::Object(keys, _), &[tag, payload]) if self.code[keys][0] == name!("NAME") => Some((tag, payload)),
            _ => None,
        }
    }

    fn tag_and_payload(&mut self, value: ExprId) -> (ExprId, ExprId) {
        self.as_tag_with_payload(value).unwrap_or_else(|| {
            let span = self.code[value].span;
            [name!("NAME"), name!("VAL")].map(|key| self.code.member(value, key, Access::Immutable, span)).into()
        })
    }

    /// The constant that `table` gives for a polymorphic variant's tag.
    fn map_tag(&mut self, tag: ExprId, table: impl Iterator<Item = (Name, Constant)>) -> ExprId {
        let span = self.code[tag].span;
        let mut arm = |(name, constant)| Arm {
            constants: self.code.list(&[Constant::polymorphic_tag(name)]),
            body: self.code.constant(constant, span),
        };
        let arms: Arms = table.map(&mut arm).collect();
        self.using(tag, |translator, tag| translator.select_by_value(tag, arms, None))
    }

    /// `@obj`. A property whose option is `None` is left out, and the other options are set afterwards.
    pub(super) fn object_from_slots(&mut self, slots: &[Slot], span: Span) -> ExprId {
        let object = self.code.new_variable(name!("tmp"), Role::Temporary);
        let (mut keys, mut values, mut statements) = (Vec::new(), Operands::new(), Vec::new());
        for slot in slots.iter().filter(|slot| !matches!(slot.conversion, Conversion::Unit | Conversion::Ignore)) {
            match (slot.key, slot.argument) {
                (Some(key), Argument::Given(value)) => {
                    keys.push(key);
                    values.push(self.convert(value, slot.conversion));
                }
                (Some(key), Argument::Optional(option)) => {
                    let set = |translator: &mut Self, payload| {
                        let operands =
                            [translator.code.read(object, span), translator.convert(payload, slot.conversion)];
                        let assignment = translator.code.operation(Operator::SetMember(key), &operands, span);
                        translator.code.ignore(assignment)
                    };
                    let nothing = self.code.constant(Constant::Unit, span);
                    statements.push(Statement::Expr(self.unwrap_or(option, Boxing::Possible, set, nothing)));
                }
                _ => {}
            }
        }
        let literal = self.code.object(&keys, &values, Mutability::Mutable, span);
        if statements.is_empty() {
            return literal;
        }
        statements.insert(0, Statement::Let(object, literal));
        let result = self.code.read(object, span);
        self.code.block(&statements, result, span)
    }
}
