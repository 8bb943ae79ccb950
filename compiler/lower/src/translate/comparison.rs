//! Comparisons, specialised by type: `==` is `===` on numbers and strings, and a structural walk otherwise.

use super::Translator;
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::{Name, name};
use minires_typing::typed::TypeClass;

#[derive(Clone, Copy)]
pub(super) enum Relation {
    Structural(Comparison),
    /// JavaScript's own operator, whatever the type.
    Native(Comparison),
    /// `compare`, `min` or `max`, which the run-time library has for each class of types.
    Function(&'static str),
}

impl Relation {
    pub fn named(primitive: &str) -> Option<Relation> {
        Some(match primitive.strip_prefix("bs_").unwrap_or(primitive) {
            "equal" => Relation::Structural(Comparison::Equal),
            "notequal" => Relation::Structural(Comparison::NotEqual),
            "lessthan" | "lt" => Relation::Structural(Comparison::Less),
            "lessequal" | "le" => Relation::Structural(Comparison::LessOrEqual),
            "greaterthan" | "gt" => Relation::Structural(Comparison::Greater),
            "greaterequal" | "ge" => Relation::Structural(Comparison::GreaterOrEqual),
            "eq" | "unsafe_eq" | "equal_null" | "equal_undefined" | "equal_nullable" => {
                Relation::Native(Comparison::Equal)
            }
            "noteq" | "neq" | "unsafe_neq" => Relation::Native(Comparison::NotEqual),
            "unsafe_lt" => Relation::Native(Comparison::Less),
            "unsafe_le" => Relation::Native(Comparison::LessOrEqual),
            "unsafe_gt" => Relation::Native(Comparison::Greater),
            "unsafe_ge" => Relation::Native(Comparison::GreaterOrEqual),
            "compare" | "order" => Relation::Function("compare"),
            "min" => Relation::Function("min"),
            "max" => Relation::Function("max"),
            _ => return None,
        })
    }
}

impl Translator<'_> {
    pub(super) fn relation(
        &mut self,
        relation: Relation,
        class: TypeClass,
        left: ExprId,
        right: ExprId,
        span: Span,
    ) -> ExprId {
        let operator = match (relation, class) {
            (Relation::Function(name), _) => comparison_helper(class, name),
            (Relation::Structural(comparison @ (Comparison::Equal | Comparison::NotEqual)), _)
                if self.is_constructor(left) || self.is_constructor(right) =>
            {
                Operator::Compare(comparison, Order::Total)
            }
            (Relation::Structural(comparison), TypeClass::Other) => comparison_helper(class, helper_name(comparison)),
            (
                Relation::Structural(comparison @ (Comparison::LessOrEqual | Comparison::GreaterOrEqual)),
                TypeClass::Unit,
            ) => comparison_helper(TypeClass::Other, helper_name(comparison)),
            (Relation::Native(comparison), _)
            | (Relation::Structural(comparison), TypeClass::Float | TypeClass::Unit | TypeClass::Enumeration) => {
                Operator::Compare(comparison, Order::Partial)
            }
            (Relation::Structural(comparison), _) => Operator::Compare(comparison, Order::Total),
        };
        self.code.operation(operator, &[left, right], span)
    }

    /// Whether `value` is a constructor without a payload, which only `===` can equal.
    fn is_constructor(&self, value: ExprId) -> bool {
        use Constant::*;
        matches!(self.code.as_constant(value), Some(Unit | Undefined | Null | EmptyList | Tag(_)))
    }
}

fn helper_name(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Equal => "equal",
        Comparison::NotEqual => "notequal",
        Comparison::Less => "lessthan",
        Comparison::LessOrEqual => "lessequal",
        Comparison::Greater => "greaterthan",
        Comparison::GreaterOrEqual => "greaterequal",
    }
}

fn comparison_helper(class: TypeClass, name: &str) -> Operator {
    let unit = match class {
        TypeClass::Int | TypeClass::Char | TypeClass::Unit | TypeClass::Enumeration => name!("Primitive_int"),
        TypeClass::Float => name!("Primitive_float"),
        TypeClass::BigInt => name!("Primitive_bigint"),
        TypeClass::String => name!("Primitive_string"),
        TypeClass::Bool => name!("Primitive_bool"),
        TypeClass::Other => name!("Primitive_object"),
    };
    // A structural comparison throws when it meets a function.
    let effect = if class == TypeClass::Other { Effect::Writes } else { Effect::None };
    Operator::Helper(Helper { unit, name: Name::new(name), effect })
}
