//! The operations of the intermediate representation, and their effects.

use super::{List, TextId, VariableId};
use minires_syntax::Name;

/// What evaluating an expression may do, from least to most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    /// It gives an equal value whenever it runs, though it may allocate.
    #[default]
    None,
    /// It looks at something that can change.
    Reads,
    /// It changes something, throws, jumps or may never finish.
    Writes,
}

impl Effect {
    /// Whether expressions with these effects may run in either order.
    #[inline]
    pub fn commutes_with(self, other: Effect) -> bool {
        self.min(other) == Effect::None || self.max(other) == Effect::Reads
    }
}

/// An operation, described with its operands `a`, `b` and so on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Global(Name, Access),
    /// The object that holds a module's exports.
    Module(Source),
    /// `import("…")`
    DynamicImport(Source),
    Raw(TextId, RawShape),
    RawStatement(TextId),
    Regex(TextId),
    Debugger,

    /// `[a, b]`
    Array(Mutability),
    /// `{first: a, second: b}`
    Object(List<Name>, Mutability),
    /// `{...a, first: b}`
    Update(List<Name>),
    /// Gives the operands these export names.
    Export(List<Name>),
    /// `a`, as the value of an optional field. An object leaves the field out if it is the constant `None`.
    OptionalField,
    /// `a`, as one of the last arguments of an external. The call leaves out those at its end that are the constant `None`.
    OptionalArgument,
    /// `a.key`
    Member(Name, Access),
    /// `a.key = b`
    SetMember(Name),
    /// `a[b]`
    Element,
    /// `a[b] = c`
    SetElement,
    /// `variable = a`
    Assign(VariableId),

    /// `a(b, c)`
    Call(CallStyle),
    /// `new a(b, c)`
    New(CallStyle),
    /// ``a`first${b}second` ``, with the texts as written.
    TaggedTemplate(List<TextId>),
    /// Calls a function of the run-time library.
    Helper(Helper),
    Await,
    Throw,

    /// On 32-bit integers. The divisor of a division is not zero.
    Int(Arithmetic),
    /// As JavaScript does it, on floats or big integers.
    Number(Arithmetic),
    /// `a ** b` on big integers, which throws if `b` is negative.
    BigIntPower,
    /// `a | 0`
    Truncate,
    Concat,
    Compare(Comparison, Order),
    Not,
    Typeof,
    /// `a == null`
    IsNullish,
    /// `Array.isArray(a)`
    IsArray,
    /// `a instanceof b`
    InstanceOf,
    /// `a in b`
    In,

    /// `Some(a)`, for a value that may need a box.
    Some,
    /// The `x` of `a`, which is `Some(x)`.
    Payload(Boxing),
    /// `None` if `a` is one of these values, and otherwise `Some(a)`.
    ToOption(Absence),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// A ReScript file, by its unit name.
    Unit(Name),
    /// An index into [`super::Program::foreign_modules`].
    Foreign(u32),
}

/// What is known about a property or a global.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    Immutable,
    Mutable,
    /// JavaScript owns it, so reading it may run a getter.
    Foreign,
    /// It leads to the function that an external calls, and is looked up as part of that call.
    Callee,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutability {
    Immutable,
    Mutable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallStyle {
    Plain,
    /// The last operand is an array of further arguments.
    Variadic,
    /// A JSX element. The arguments are its tag, its props and perhaps its key.
    Jsx(Effect),
}

/// What a look at raw JavaScript tells about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RawShape {
    /// A constant, or an array or object of constants.
    Literal,
    Identifier,
    Function,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Helper {
    pub unit: Name,
    pub name: Name,
    pub effect: Effect,
}

/// The helper `name` of the run-time module `unit`, with the given [`Effect`].
#[macro_export]
macro_rules! helper {
    ($unit:literal, $name:literal, $effect:ident) => {
        $crate::ir::Helper {
            unit: minires_syntax::name!($unit),
            name: minires_syntax::name!($name),
            effect: $crate::ir::Effect::$effect,
        }
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    Negate,
    BitAnd,
    BitOr,
    BitXor,
    BitNot,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// Whether any two operands are ordered. Floats are not, because of `NaN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Total,
    Partial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Boxing {
    Never,
    Possible,
}

/// The JavaScript values that mean `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Absence {
    Null,
    Undefined,
    NullOrUndefined,
}

impl Operator {
    pub const EQUAL: Operator = Operator::Compare(Comparison::Equal, Order::Total);
    pub const NOT_EQUAL: Operator = Operator::Compare(Comparison::NotEqual, Order::Total);

    /// The effect of the operation itself, apart from its operands.
    #[inline]
    pub fn effect(self) -> Effect {
        use Operator::*;
        match self {
            Global(_, access) | Member(_, access) => match access {
                Access::Immutable | Access::Callee => Effect::None,
                Access::Mutable => Effect::Reads,
                Access::Foreign => Effect::Writes,
            },
            Raw(_, RawShape::Literal | RawShape::Function) => Effect::None,
            Raw(_, RawShape::Identifier) | Update(_) | Element | In => Effect::Reads,
            Raw(_, RawShape::Unknown) | RawStatement(_) | Debugger | DynamicImport(_) | Export(_) => Effect::Writes,
            SetMember(_) | SetElement | Assign(_) => Effect::Writes,
            Call(CallStyle::Jsx(effect)) => effect,
            Call(_) | New(_) | TaggedTemplate(_) | Await | Throw | BigIntPower => Effect::Writes,
            Helper(helper) => helper.effect,
            Module(_) | Regex(_) | Array(_) | Object(..) | Some | Payload(_) | ToOption(_) => Effect::None,
            Int(_) | Number(_) | Truncate | Concat | Compare(..) | Not => Effect::None,
            OptionalField | OptionalArgument | Typeof | IsNullish | IsArray | InstanceOf => Effect::None,
        }
    }
}

impl Arithmetic {
    pub(crate) fn arity(self) -> usize {
        if matches!(self, Arithmetic::Negate | Arithmetic::BitNot) { 1 } else { 2 }
    }

    /// The JavaScript operator.
    pub fn symbol(self) -> &'static str {
        match self {
            Arithmetic::Add => "+",
            Arithmetic::Subtract | Arithmetic::Negate => "-",
            Arithmetic::Multiply => "*",
            Arithmetic::Divide => "/",
            Arithmetic::Remainder => "%",
            Arithmetic::Power => "**",
            Arithmetic::BitAnd => "&",
            Arithmetic::BitOr => "|",
            Arithmetic::BitXor => "^",
            Arithmetic::BitNot => "~",
            Arithmetic::ShiftLeft => "<<",
            Arithmetic::ShiftRight => ">>",
            Arithmetic::ShiftRightUnsigned => ">>>",
        }
    }
}

impl Comparison {
    /// The JavaScript operator.
    pub fn symbol(self) -> &'static str {
        match self {
            Comparison::Equal => "===",
            Comparison::NotEqual => "!==",
            Comparison::Less => "<",
            Comparison::LessOrEqual => "<=",
            Comparison::Greater => ">",
            Comparison::GreaterOrEqual => ">=",
        }
    }

    /// The comparison that holds exactly when this one does not.
    pub fn negated(self, order: Order) -> Option<Comparison> {
        match self {
            Comparison::Equal => Some(Comparison::NotEqual),
            Comparison::NotEqual => Some(Comparison::Equal),
            _ if order == Order::Partial => None,
            Comparison::Less => Some(Comparison::GreaterOrEqual),
            Comparison::LessOrEqual => Some(Comparison::Greater),
            Comparison::Greater => Some(Comparison::LessOrEqual),
            Comparison::GreaterOrEqual => Some(Comparison::Less),
        }
    }

    pub fn holds<T: PartialOrd>(self, left: T, right: T) -> bool {
        match self {
            Comparison::Equal => left == right,
            Comparison::NotEqual => left != right,
            Comparison::Less => left < right,
            Comparison::LessOrEqual => left <= right,
            Comparison::Greater => left > right,
            Comparison::GreaterOrEqual => left >= right,
        }
    }
}
