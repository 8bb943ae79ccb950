//! The externals that are built into the compiler, such as `%identity` and `%addint`.

use super::Translator;
use crate::error::LowerError;
use crate::helper;
use crate::ir::*;
use crate::keys::element_key;
use minires_diagnostics::Span;
use minires_syntax::{Name, name};
use minires_typing::typed::TypeClass;

/// What a primitive's name stands for.
#[derive(Clone, Copy)]
enum Primitive {
    Constant(Constant),
    /// An operation with this many operands.
    Operation(Operator, usize),
    /// The same, for one whose result is dropped.
    Command(Operator, usize),
    Arithmetic(Arithmetic, TypeClass),
    Relation(super::comparison::Relation, TypeClass),
    Logical(Connective),
    /// Adds this to an integer.
    Step(i32),
    /// Adds this to the integer in a `ref`.
    StepInPlace(i32),
    Identity,
    /// Does to a function literal what `@this` does.
    ToMethod,
    Ignore,
    Throw,
    MakeRef,
    MakeDict,
    MakeListCell,
    HasKey,
    IsSome,
    Size,
    Apply,
    ApplyReversed,
    Location(&'static str),
}

/// `class` is that of the first operand's type, by which `%add` and its like are specialised.
fn look_up(name: &'static str, class: TypeClass) -> Option<Primitive> {
    let member = |key, access| Primitive::Operation(Operator::Member(key, access), 1);
    let call = |helper, arity| Primitive::Operation(Operator::Helper(helper), arity);
    Some(match name {
        "identity" | "plus" | "floatofint" | "opaque" => Primitive::Identity,
        "unsafe_to_method" => Primitive::ToMethod,
        "ignore" => Primitive::Ignore,
        "raise" | "reraise" | "raise_notrace" => Primitive::Throw,
        "wrap_exn" => call(helper!("Primitive_exceptions", "internalToException", None), 1),
        "apply" => Primitive::Apply,
        "revapply" => Primitive::ApplyReversed,
        "await" => Primitive::Operation(Operator::Await, 1),
        "debugger" => Primitive::Command(Operator::Debugger, 0),

        "sequand" => Primitive::Logical(Connective::And),
        "sequor" => Primitive::Logical(Connective::Or),
        "boolnot" => Primitive::Operation(Operator::Not, 1),
        "succint" => Primitive::Step(1),
        "predint" => Primitive::Step(-1),
        "intoffloat" => Primitive::Operation(Operator::Truncate, 1),

        "makeref" | "makemutable" => Primitive::MakeRef,
        "refget" | "bs_ref_field0" => member(name!("contents"), Access::Mutable),
        "refset" | "bs_ref_setfield0" => Primitive::Command(Operator::SetMember(name!("contents")), 2),
        "incr" => Primitive::StepInPlace(1),
        "decr" => Primitive::StepInPlace(-1),
        "field0" => member(element_key(0), Access::Immutable),
        "field1" => member(element_key(1), Access::Immutable),
        "makemutablelist" => Primitive::MakeListCell,
        "makedict" => Primitive::MakeDict,
        "dict_has" => Primitive::HasKey,

        "array_length" => member(name!("length"), Access::Mutable),
        "array_unsafe_get" | "obj_get_field" | "obj_field" => Primitive::Operation(Operator::Element, 2),
        "array_unsafe_set" | "obj_set_field" => Primitive::Command(Operator::SetElement, 3),
        "array_safe_get" => call(helper!("Primitive_array", "get", Writes), 2),
        "array_safe_set" => call(helper!("Primitive_array", "set", Writes), 3),
        "string_concat" | "string_append" => Primitive::Operation(Operator::Concat, 2),
        "string_length" | "function_arity" | "function_length" => member(name!("length"), Access::Immutable),
        "string_safe_get" | "string_unsafe_get" => call(helper!("Primitive_string", "getChar", Writes), 2),

        "null" => Primitive::Constant(Constant::Null),
        "undefined" => Primitive::Constant(Constant::Undefined),
        "typeof" => Primitive::Operation(Operator::Typeof, 1),
        "is_nullable" => Primitive::Operation(Operator::IsNullish, 1),
        "null_to_opt" => Primitive::Operation(Operator::ToOption(Absence::Null), 1),
        "undefined_to_opt" => Primitive::Operation(Operator::ToOption(Absence::Undefined), 1),
        "nullable_to_opt" => Primitive::Operation(Operator::ToOption(Absence::NullOrUndefined), 1),
        "is_not_none" => Primitive::IsSome,
        "val_from_option" => Primitive::Operation(Operator::Payload(Boxing::Possible), 1),
        "val_from_option_not_nest" => Primitive::Operation(Operator::Payload(Boxing::Never), 1),

        "obj_dup" => Primitive::Operation(Operator::Update(List::EMPTY), 1),
        "obj_tag" => member(name!("TAG"), Access::Mutable),
        "obj_size" | "obj_length" => Primitive::Size,
        "hash" => call(helper!("Primitive_hash", "hash", Reads), 4),
        "hash_mix_int" => call(helper!("Primitive_hash", "hash_mix_int", None), 2),
        "hash_mix_string" => call(helper!("Primitive_hash", "hash_mix_string", None), 2),
        "hash_final_mix" => call(helper!("Primitive_hash", "hash_final_mix", None), 1),

        "loc_FILE" | "loc_MODULE" | "loc_LINE" | "loc_LOC" | "loc_POS" => Primitive::Location(&name[4..]),
        _ if name.starts_with("curry_apply") => Primitive::Apply,
        _ => return look_up_typed(name, class),
    })
}

/// Arithmetic and comparisons, which may carry their type in their name: `%add`, `%addfloat`, `%intmin`.
fn look_up_typed(name: &str, class: TypeClass) -> Option<Primitive> {
    const TYPES: [(&str, TypeClass); 5] = [
        ("bigint", TypeClass::BigInt),
        ("int", TypeClass::Int),
        ("float", TypeClass::Float),
        ("string", TypeClass::String),
        ("bool", TypeClass::Bool),
    ];
    let untyped = |name: &str, class| match arithmetic(name) {
        Some(arithmetic) => Some(Primitive::Arithmetic(arithmetic, class)),
        None => Some(Primitive::Relation(super::comparison::Relation::named(name)?, class)),
    };
    let typed = |&(affix, class): &(&str, _)| {
        untyped(name.strip_suffix(affix).or(name.strip_prefix(affix))?.trim_matches('_'), class)
    };
    untyped(name, class).or_else(|| TYPES.iter().find_map(typed))
}

fn arithmetic(name: &str) -> Option<Arithmetic> {
    Some(match name {
        "add" => Arithmetic::Add,
        "sub" => Arithmetic::Subtract,
        "mul" => Arithmetic::Multiply,
        "div" => Arithmetic::Divide,
        "mod" => Arithmetic::Remainder,
        "pow" => Arithmetic::Power,
        "neg" => Arithmetic::Negate,
        "and" | "bitand" => Arithmetic::BitAnd,
        "or" | "bitor" => Arithmetic::BitOr,
        "xor" | "bitxor" => Arithmetic::BitXor,
        "bitnot" => Arithmetic::BitNot,
        "lsl" => Arithmetic::ShiftLeft,
        "asr" => Arithmetic::ShiftRight,
        "lsr" => Arithmetic::ShiftRightUnsigned,
        _ => return None,
    })
}

impl Translator<'_> {
    pub(super) fn primitive(&mut self, name: Name, class: TypeClass, operands: &[ExprId], span: Span) -> ExprId {
        let error = match name.as_str().get(1..).and_then(|name| look_up(name, class)) {
            Some(primitive) => match self.apply_primitive(primitive, operands, span) {
                Some(result) => return result,
                None => LowerError::PrimitiveArity(name, operands.len()),
            },
            None if name == "%import" => LowerError::NotImportable,
            None => LowerError::UnknownPrimitive(name),
        };
        self.report(error, span)
    }

    /// Absent if the number of operands is wrong.
    fn apply_primitive(&mut self, primitive: Primitive, operands: &[ExprId], span: Span) -> Option<ExprId> {
        Some(match (primitive, operands) {
            (Primitive::Constant(constant), []) => self.code.constant(constant, span),
            (Primitive::Operation(operator, arity), _) if operands.len() == arity => {
                self.code.operation(operator, operands, span)
            }
            (Primitive::Command(operator, arity), _) if operands.len() == arity => {
                let command = self.code.operation(operator, operands, span);
                self.code.ignore(command)
            }
            (Primitive::Arithmetic(arithmetic, class), _) if operands.len() == arithmetic.arity() => {
                self.arithmetic(arithmetic, class, operands, span)
            }
            (Primitive::Relation(relation, class), &[left, right]) => self.relation(relation, class, left, right, span),
            (Primitive::Logical(connective), &[left, right]) => {
                self.code.add(ExprKind::Logical(connective, left, right), span)
            }
            (Primitive::Step(step), &[number]) => self.step(number, step, span),
            (Primitive::StepInPlace(step), &[cell]) => self.using(cell, |translator, cell| {
                let old = translator.code.member(cell, name!("contents"), Access::Mutable, span);
                let new = translator.step(old, step, span);
                let assignment = translator.code.operation(Operator::SetMember(name!("contents")), &[cell, new], span);
                translator.code.ignore(assignment)
            }),
            (Primitive::Identity, &[value]) => value,
            (Primitive::ToMethod, &[value]) => self.method(value),
            (Primitive::Ignore, &[value]) => self.code.ignore(value),
            (Primitive::Throw, &[exception]) => self.throw(exception, span),
            (Primitive::MakeRef, [_]) => self.code.object(&[name!("contents")], operands, Mutability::Mutable, span),
            (Primitive::MakeListCell, &[head, tail]) => self.list_cell(head, tail, Mutability::Mutable, span),
            (Primitive::MakeDict, &[entries]) => {
                let object = self.builtin(name!("Object"), span);
                self.call_method(name!("fromEntries"), &[object, entries], span)
            }
            (Primitive::HasKey, &[dict, key]) => self.reversed(Operator::In, dict, key, span),
            (Primitive::IsSome, &[option]) => self.code.compare_with(option, Operator::NOT_EQUAL, Constant::Undefined),
            (Primitive::Size, &[value]) => {
                let length = self.code.member(value, name!("length"), Access::Mutable, span);
                self.code.operation(Operator::Truncate, &[length], span)
            }
            (Primitive::Apply, [_, _, ..]) => self.code.operation(Operator::Call(CallStyle::Plain), operands, span),
            (Primitive::ApplyReversed, &[argument, function]) => {
                self.reversed(Operator::Call(CallStyle::Plain), argument, function, span)
            }
            (Primitive::Location(kind), []) => self.source_location(kind, span)?,
            (Primitive::Location(kind), &[value]) => {
                let location = self.source_location(kind, self.code[value].span)?;
                self.code.operation(Operator::Array(Mutability::Immutable), &[location, value], span)
            }
            _ => return None,
        })
    }

    /// Evaluates `first` and `second` in that order, and gives them to `operator` the other way round.
    fn reversed(&mut self, operator: Operator, first: ExprId, second: ExprId, span: Span) -> ExprId {
        self.using(first, |translator, first| translator.code.operation(operator, &[second, first], span))
    }

    fn step(&mut self, number: ExprId, step: i32, span: Span) -> ExprId {
        let arithmetic = if step < 0 { Arithmetic::Subtract } else { Arithmetic::Add };
        let distance = self.code.constant(Constant::Int(step.abs()), span);
        self.code.operation(Operator::Int(arithmetic), &[number, distance], span)
    }

    fn is_natural_bigint(&self, value: ExprId) -> bool {
        matches!(self.code.as_constant(value), Some(Constant::BigInt(digits)) if !digits.starts_with('-'))
    }

    fn arithmetic(&mut self, arithmetic: Arithmetic, class: TypeClass, operands: &[ExprId], span: Span) -> ExprId {
        // JavaScript's own division does not throw `Division_by_zero`.
        let operator = match (class, arithmetic) {
            (TypeClass::String, Arithmetic::Add) => Operator::Concat,
            (TypeClass::BigInt, Arithmetic::Divide) => Operator::Helper(helper!("Primitive_bigint", "div", Writes)),
            (TypeClass::BigInt, Arithmetic::Remainder) => Operator::Helper(helper!("Primitive_bigint", "mod_", Writes)),
            (TypeClass::BigInt, Arithmetic::Power) if !self.is_natural_bigint(operands[1]) => Operator::BigIntPower,
            (TypeClass::Float | TypeClass::BigInt, _) => Operator::Number(arithmetic),
            (_, Arithmetic::Divide) => Operator::Helper(helper!("Primitive_int", "div", Writes)),
            (_, Arithmetic::Remainder) => Operator::Helper(helper!("Primitive_int", "mod_", Writes)),
            _ => Operator::Int(arithmetic),
        };
        self.code.operation(operator, operands, span)
    }
}
