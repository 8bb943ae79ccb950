//! Which expressions need parentheses where.

use crate::ast::{Binary, ExprKind, Prefix};
use minires_lower::ir::{Arithmetic, Code, Comparison, Connective, Constant, RawShape};

/// How tightly an expression binds, from loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    /// Looser than any place asks for: it is clearer in parentheses wherever it stands.
    Enclosed,
    Comma,
    Assignment,
    Conditional,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relation,
    Sum,
    Product,
    Power,
    Prefix,
    /// What may stand to the left of `**`.
    Number,
    /// What a `.` or a `(` may follow.
    Call,
}

impl Binary {
    /// The operator's own level, and those of its left and right operands.
    #[inline]
    pub(super) fn levels(self) -> [Level; 3] {
        use Arithmetic::*;
        let from_the_left = |own, next| [own, own, next];
        match self {
            Binary::Comma => [Level::Comma; 3],
            Binary::Assign => [Level::Assignment, Level::Call, Level::Assignment],
            Binary::Logical(Connective::Or) => [Level::Or; 3],
            Binary::Logical(Connective::And) => [Level::And; 3],
            Binary::Arithmetic(BitOr) => from_the_left(Level::BitOr, Level::BitXor),
            Binary::Arithmetic(BitXor) => from_the_left(Level::BitXor, Level::BitAnd),
            Binary::Arithmetic(BitAnd) => from_the_left(Level::BitAnd, Level::Equality),
            Binary::Compare(Comparison::Equal | Comparison::NotEqual, _) => {
                from_the_left(Level::Equality, Level::Relation)
            }
            Binary::Compare(..) | Binary::InstanceOf | Binary::In => from_the_left(Level::Relation, Level::Sum),
            Binary::LooselyEqual => [Level::Enclosed, Level::Equality, Level::Relation],
            Binary::Arithmetic(ShiftLeft | ShiftRight | ShiftRightUnsigned) => {
                [Level::Enclosed, Level::Sum, Level::Sum]
            }
            Binary::Arithmetic(Add | Subtract) => from_the_left(Level::Sum, Level::Product),
            Binary::Arithmetic(Power) => [Level::Power, Level::Number, Level::Prefix],
            Binary::Arithmetic(_) => from_the_left(Level::Product, Level::Power),
        }
    }

    pub(super) fn symbol(self) -> &'static str {
        match self {
            Binary::Comma => ",",
            Binary::Assign => "=",
            Binary::Logical(Connective::And) => "&&",
            Binary::Logical(Connective::Or) => "||",
            Binary::Compare(comparison, _) => comparison.symbol(),
            Binary::LooselyEqual => "==",
            Binary::InstanceOf => "instanceof",
            Binary::In => "in",
            Binary::Arithmetic(arithmetic) => arithmetic.symbol(),
        }
    }
}

#[inline]
pub(super) fn level_of(kind: &ExprKind, code: &Code) -> Level {
    match *kind {
        ExprKind::Constant(constant) if is_negative(constant) => Level::Prefix,
        ExprKind::Constant(constant) if matches!(constant.type_name(), "number" | "bigint") => Level::Number,
        ExprKind::Raw(source, RawShape::Literal)
            if code.texts[source].value().starts_with(|first: char| first.is_ascii_digit()) =>
        {
            Level::Number
        }
        ExprKind::Raw(_, RawShape::Literal | RawShape::Identifier) => Level::Call,
        ExprKind::Raw(..) => Level::Enclosed,
        ExprKind::Function(_) | ExprKind::Object(_) | ExprKind::Prefix(Prefix::Spread, _) => Level::Assignment,
        ExprKind::Conditional(..) => Level::Conditional,
        ExprKind::Binary(operator, ..) => operator.levels()[0],
        ExprKind::Prefix(..) | ExprKind::Jsx(_) => Level::Prefix,
        _ => Level::Call,
    }
}

fn is_negative(constant: Constant) -> bool {
    match constant {
        Constant::Int(number) => number < 0,
        Constant::Float(digits) | Constant::BigInt(digits) => digits.starts_with('-'),
        _ => false,
    }
}
