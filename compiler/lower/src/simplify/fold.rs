//! Folding: operations whose operands are known are done now.
//!
//! A fold gives exactly what JavaScript would compute. So floats are left alone, and so is an
//! integer operation whose result at run time is rounded, or is `-0`.

use super::propagate::Propagator;
use super::size::{LONGEST_COPIED_TEXT, is_short};
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::ast::Text;
use minires_syntax::{Name, name};

/// Looking for each of its keys in a wider object would take quadratic time.
const WIDEST_SEARCHED_OBJECT: usize = 500;

impl Propagator<'_> {
    /// Something simpler than the operation `id`, whose operands have been rewritten.
    #[inline(always)]
    pub fn fold(&mut self, id: ExprId) -> Option<ExprId> {
        let (span, (operator, operands)) = (self.code[id].span, self.code.as_operation(id)?);
        let constant = match (operator, operands) {
            (Operator::Member(key, Access::Immutable), &[object]) => return self.known_member(object, key, span),
            (Operator::OptionalField, &[value]) => {
                let may_become_none = self.code.as_variable(value).is_some() || self.is_none(value);
                return (!may_become_none).then_some(value);
            }
            (Operator::Object(keys, mutability), values) if values.iter().any(|&value| self.is_left_out(value)) => {
                return self.without_absent_fields(id, keys, mutability);
            }
            (Operator::Some, &[value]) => return self.is_never_boxed(value).then_some(value),
            (Operator::Payload(boxing), &[option]) => return self.known_payload(option, boxing),
            (Operator::Compare(comparison, _), &[left, right]) => return self.compare(comparison, left, right, span),
            (Operator::Int(arithmetic), &[left, right]) => return self.integers(arithmetic, left, right, span),
            (Operator::Helper(helper), &[left, right]) => return self.helper(helper, left, right, span),
            (Operator::Helper(helper), &[option]) if helper.unit == name!("Primitive_option") => {
                return self.is_none(option).then_some(option);
            }
            (Operator::Concat, &[left, right]) => return self.concatenate(left, right, span),
            (Operator::Int(Arithmetic::Negate), &[number]) => Constant::Int(self.int(number)?.wrapping_neg()),
            (Operator::Int(Arithmetic::BitNot), &[number]) => Constant::Int(!self.int(number)?),
            (Operator::Truncate, &[number]) => Constant::Int(
                self.code.as_constant(number)?.as_number().filter(|number| number.abs() < i32::MAX.into())? as i32,
            ),
            (Operator::IsNullish, &[value]) => Constant::Bool(matches!(
                self.code.as_constant(value)?,
                Constant::Null | Constant::Undefined | Constant::Unit
            )),
            (Operator::In, &[key, object]) if self.code.as_variable(object).is_some() => {
                let (Operator::Object(keys, Mutability::Immutable), _) =
                    self.code.as_operation(self.definition(object))?
                else {
                    return None;
                };
                let key = self.code.as_text(self.code.as_constant(key)?)?;
                self.code[keys].iter().any(|own| *own == key).then_some(Constant::Bool(true))?
            }
            (Operator::Not, &[value]) => match self.code.as_constant(value)? {
                Constant::Bool(value) => Constant::Bool(!value),
                _ => return None,
            },
            (Operator::Typeof, &[value]) if self.code[value].effect != Effect::Writes => {
                Constant::Tag(Name::new(self.type_name(value)?))
            }
            _ => return None,
        };
        Some(self.code.constant(constant, span))
    }

    fn int(&self, id: ExprId) -> Option<i32> {
        self.code.as_constant(id)?.as_int()
    }

    fn is_none(&self, id: ExprId) -> bool {
        self.code.as_constant(id).is_some_and(Constant::is_undefined)
    }

    fn is_left_out(&self, field: ExprId) -> bool {
        matches!(self.code.as_operation(field), Some((Operator::OptionalField, &[value])) if self.is_none(value))
    }

    #[cold]
    fn without_absent_fields(&mut self, id: ExprId, keys: List<Name>, mutability: Mutability) -> Option<ExprId> {
        let fields = self.code[keys].iter().zip(self.code.as_operation(id)?.1);
        let (keys, values): (Vec<_>, Vec<_>) = fields.filter(|&(_, &value)| !self.is_left_out(value)).unzip();
        Some(self.code.object(&keys, &values, mutability, self.code[id].span))
    }

    /// What `typeof` gives for the value.
    fn type_name(&self, value: ExprId) -> Option<&'static str> {
        match self.code[self.definition(value)].kind {
            ExprKind::Constant(constant) => Some(constant.type_name()),
            ExprKind::Operation(Operator::Array(_) | Operator::Object(..), _) => Some("object"),
            ExprKind::Function(_) => Some("function"),
            _ => None,
        }
    }

    /// Whether `Some(value)` is `value` itself.
    fn is_never_boxed(&self, value: ExprId) -> bool {
        self.type_name(value).is_some_and(|type_name| type_name != "undefined")
            || matches!(
                self.code.as_operation(value),
                Some((Operator::Int(_) | Operator::Number(_) | Operator::Concat, _))
            )
    }

    fn known_member(&mut self, object: ExprId, key: Name, span: Span) -> Option<ExprId> {
        let definition = self.definition(object);
        let member = match self.code.as_operation(definition)? {
            (Operator::Object(keys, Mutability::Immutable), values) if keys.len() <= WIDEST_SEARCHED_OBJECT => {
                values[self.code[keys].iter().rposition(|&own| own == key)?]
            }
            (Operator::Array(Mutability::Immutable), values) => *values.get(crate::as_index(&key)? as usize)?,
            _ => return None,
        };
        let member = match self.code.as_operation(member) {
            Some((Operator::OptionalField, &[value])) => value,
            _ => member,
        };
        let is_short = |constant: Constant| is_short(self.code, constant);
        match definition == object {
            true => (self.code[object].effect != Effect::Writes).then_some(member),
            false => (self.is_cheap(member) || self.code.as_constant(member).is_some_and(is_short))
                .then(|| self.code.moved_to(member, span)),
        }
    }

    #[inline(never)]
    fn known_payload(&self, option: ExprId, boxing: Boxing) -> Option<ExprId> {
        if boxing == Boxing::Never
            && !matches!(self.code.as_operation(option), Some((Operator::ToOption(_) | Operator::Some, _)))
        {
            return Some(option);
        }
        match self.code.as_operation(self.definition(option)) {
            Some((Operator::Some | Operator::ToOption(_), &[value]))
                if self.definition(option) == option || self.is_cheap(value) =>
            {
                Some(value)
            }
            _ => self.is_never_boxed(option).then_some(option),
        }
    }

    #[inline(never)]
    fn compare(&mut self, comparison: Comparison, left: ExprId, right: ExprId, span: Span) -> Option<ExprId> {
        let holds = match (comparison, self.int(left), self.int(right)) {
            (_, Some(left), Some(right)) => comparison.holds(left, right),
            (Comparison::Equal | Comparison::NotEqual, ..) => {
                let constant = self.code.as_constant(right)?;
                if let Some((Operator::ToOption(absence), &[nullable])) = self.code.as_operation(left) {
                    let is_absent = constant.is_undefined().then(|| self.code.is_absent(nullable, absence))?;
                    let is_absent = self.fold(is_absent).unwrap_or(is_absent);
                    return Some(if comparison == Comparison::Equal {
                        is_absent
                    } else {
                        self.code.negation(is_absent)
                    });
                }
                self.equals(left, constant)? == (comparison == Comparison::Equal)
            }
            _ => return None,
        };
        Some(self.code.constant(Constant::Bool(holds), span))
    }

    fn equals(&self, value: ExprId, constant: Constant) -> Option<bool> {
        match self.code[self.definition(value)].kind {
            _ if self.code[value].effect == Effect::Writes
                || matches!(constant, Constant::Float(_) | Constant::BigInt(_)) =>
            {
                None
            }
            ExprKind::Constant(own) => Some(self.code.are_equal(own, constant)),
            ExprKind::Operation(Operator::Some, _) => constant.is_undefined().then_some(false),
            _ => self.type_name(value).map(|_| false),
        }
    }

    fn integers(&mut self, arithmetic: Arithmetic, left: ExprId, right: ExprId, span: Span) -> Option<ExprId> {
        let (number, factor) = match (arithmetic, self.int(left), self.int(right)) {
            (_, Some(left), Some(right)) => {
                return Some(self.code.constant(Constant::Int(compute(arithmetic, left, right)?), span));
            }
            (Arithmetic::Multiply, _, Some(factor)) => (left, factor),
            (Arithmetic::Multiply, Some(factor), _) => (right, factor),
            _ => return None,
        };
        let distance = (factor > 1 && factor.count_ones() == 1).then_some(factor.trailing_zeros())?;
        let distance = self.code.constant(Constant::Int(distance as i32), span);
        Some(self.code.operation(Operator::Int(Arithmetic::ShiftLeft), &[number, distance], span))
    }

    /// A divisor that is known not to be zero needs no check.
    #[inline(never)]
    fn helper(&mut self, helper: Helper, left: ExprId, right: ExprId, span: Span) -> Option<ExprId> {
        let second = self.int(right).filter(|_| helper.unit == name!("Primitive_int"))?;
        let arithmetic = match helper.name.as_str() {
            "div" if second != 0 => Arithmetic::Divide,
            "mod_" if second != 0 => Arithmetic::Remainder,
            "min" => return Some(if self.int(left)? < second { left } else { right }),
            "max" => return Some(if self.int(left)? > second { left } else { right }),
            _ => return None,
        };
        let folded = self.integers(arithmetic, left, right, span);
        Some(folded.unwrap_or_else(|| self.code.operation(Operator::Int(arithmetic), &[left, right], span)))
    }

    /// `"a" ++ "b"` is `"ab"`, and `x ++ "a" ++ "b"` is `x ++ "ab"`.
    #[inline(never)]
    fn concatenate(&mut self, left: ExprId, right: ExprId, span: Span) -> Option<ExprId> {
        let (before, left) = match self.code.as_operation(left) {
            Some((Operator::Concat, &[before, last])) => (Some(before), last),
            _ => (None, left),
        };
        let texts = (self.code.as_constant(left)?, self.code.as_constant(right)?);
        let joined = match texts {
            (Constant::String(left), Constant::String(right)) => Constant::String(join(self.code, left, right)?),
            (Constant::Template(left), Constant::Template(right)) => Constant::Template(join(self.code, left, right)?),
            _ => return None,
        };
        let joined = self.code.constant(joined, self.code[left].span);
        Some(before.map_or(joined, |before| self.code.operation(Operator::Concat, &[before, joined], span)))
    }
}

fn compute(arithmetic: Arithmetic, left: i32, right: i32) -> Option<i32> {
    const LARGEST_EXACT_FLOAT: u64 = 1 << 53;
    Some(match arithmetic {
        Arithmetic::Add => left.wrapping_add(right),
        Arithmetic::Subtract => left.wrapping_sub(right),
        Arithmetic::Multiply if (i64::from(left) * i64::from(right)).unsigned_abs() <= LARGEST_EXACT_FLOAT => {
            left.wrapping_mul(right)
        }
        Arithmetic::Divide => left.checked_div(right)?,
        Arithmetic::Remainder => left.checked_rem(right).filter(|&remainder| remainder != 0 || left >= 0)?,
        Arithmetic::BitAnd => left & right,
        Arithmetic::BitOr => left | right,
        Arithmetic::BitXor => left ^ right,
        Arithmetic::ShiftLeft => left.wrapping_shl(right as u32),
        Arithmetic::ShiftRight => left.wrapping_shr(right as u32),
        Arithmetic::ShiftRightUnsigned => (left as u32).wrapping_shr(right as u32) as i32,
        Arithmetic::Multiply | Arithmetic::Power | Arithmetic::Negate | Arithmetic::BitNot => return None,
    })
}

/// Joins two strings that have the same quotes, unless their spellings would mean something new side by side.
fn join(code: &mut Code, left: TextId, right: TextId) -> Option<TextId> {
    let join = |left: &str, right: &str| {
        let is_safe = !left.ends_with("\\0") && !left.ends_with('$') && left.len() + right.len() <= LONGEST_COPIED_TEXT;
        is_safe.then(|| [left, right].concat())
    };
    let (left, right) = (&code.texts[left], &code.texts[right]);
    let joined = Text::spelled(&join(left.value(), right.value())?, &join(left.spelling()?, right.spelling()?)?);
    Some(code.texts.alloc(joined))
}
