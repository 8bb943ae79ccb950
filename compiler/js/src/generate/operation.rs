//! The JavaScript for each operator of the intermediate representation.

use super::Generator;
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, Absence, Access, Arithmetic, Boxing, CallStyle, Comparison, Constant, Effect, Helper};
use minires_lower::ir::{List, Operator, Order, RawShape, Source};
use minires_syntax::{Name, deep, name};
use smallvec::SmallVec;

impl Generator<'_> {
    /// The most common operations need no list of their operands.
    #[inline]
    pub(super) fn operation(&mut self, operator: &Operator, operands: List<ir::ExprId>, span: Span) -> ExprId {
        let ids = &self.code[operands];
        match *operator {
            Operator::Member(key, _) => {
                let object = self.value(ids[0]);
                self.add(ExprKind::Member(object, key), span)
            }
            Operator::Global(name, _) => self.global(name, span),
            Operator::Module(source) => self.module(source, span),
            Operator::Call(CallStyle::Jsx(_)) => self.element(operator, ids, span),
            Operator::Call(_) | Operator::New(_) | Operator::TaggedTemplate(_) => self.invoke(operator, ids, span),
            _ => self.apply(operator, ids, span),
        }
    }

    #[inline(never)]
    fn element(&mut self, call: &Operator, ids: &[ir::ExprId], span: Span) -> ExprId {
        let was_in_jsx = std::mem::replace(&mut self.surroundings.is_in_jsx, true);
        let element = if self.stays_jsx(ids) { self.jsx(ids, span) } else { self.invoke(call, ids, span) };
        self.surroundings.is_in_jsx = was_in_jsx;
        element
    }

    #[inline(never)]
    fn apply(&mut self, operator: &Operator, ids: &[ir::ExprId], span: Span) -> ExprId {
        let (code, values) = (self.code, self.operands(ids));
        let values = values.as_slice();
        let binary = |operator| ExprKind::Binary(operator, values[0], values[1]);
        let kind = match *operator {
            Operator::DynamicImport(source) => ExprKind::Import(source),
            Operator::Raw(source, shape) => {
                if shape != RawShape::Literal {
                    self.note_raw_words(source);
                }
                ExprKind::Raw(source, shape)
            }
            Operator::Regex(source) => ExprKind::Regex(source),

            Operator::Array(_) => ExprKind::Array(self.ast.operands.add(values)),
            Operator::Object(keys, _) | Operator::Update(keys) => {
                ExprKind::Object(self.ast.properties.collect(properties(&code[keys], values)))
            }
            Operator::Element => ExprKind::Element(values[0], values[1]),
            Operator::SetMember(key) => self.assignment(ExprKind::Member(values[0], key), values[1], span),
            Operator::SetElement => self.assignment(ExprKind::Element(values[0], values[1]), values[2], span),
            Operator::Assign(variable) => {
                let symbol = self.symbol(variable);
                ExprKind::Binary(Binary::Assign, self.read(symbol, span), values[0])
            }
            Operator::Helper(helper) => self.call_helper(helper, values, span),
            Operator::Await => ExprKind::Prefix(Prefix::Await, values[0]),

            Operator::Int(arithmetic) => self.integer_arithmetic(arithmetic, values, span),
            Operator::Number(arithmetic) => native_arithmetic(arithmetic, values),
            Operator::BigIntPower => native_arithmetic(Arithmetic::Power, values),
            Operator::Truncate => self.truncated(values[0], span),
            Operator::Concat => binary(Binary::Arithmetic(Arithmetic::Add)),
            Operator::Compare(comparison, order) => binary(Binary::Compare(comparison, order)),
            Operator::Not if matches!(code[ids[0]].kind, ir::ExprKind::Logical(..)) => {
                ExprKind::Prefix(Prefix::Not, values[0])
            }
            Operator::Not => return self.negate(values[0]),
            Operator::Typeof => ExprKind::Prefix(Prefix::Typeof, values[0]),
            Operator::IsNullish => return self.is_absent(values[0], Absence::NullOrUndefined, span),
            Operator::IsArray => {
                let class = self.global(name!("Array"), span);
                ExprKind::Call(self.add(ExprKind::Member(class, name!("isArray")), span), self.ast.operands.add(values))
            }
            Operator::InstanceOf => binary(Binary::InstanceOf),
            Operator::In => binary(Binary::In),

            Operator::Some => self.option_helper(name!("some"), values[0], span),
            Operator::Payload(Boxing::Never) | Operator::OptionalField | Operator::OptionalArgument => {
                return values[0];
            }
            Operator::Payload(Boxing::Possible) => self.option_helper(name!("valFromOption"), values[0], span),
            Operator::ToOption(absence) => self.option_from(values[0], absence, span),

            Operator::Member(..) | Operator::Global(..) | Operator::Module(_) => unreachable!("handled above"),
            Operator::Call(_) | Operator::New(_) | Operator::TaggedTemplate(_) => unreachable!("handled above"),
            Operator::Throw | Operator::Debugger | Operator::RawStatement(_) | Operator::Export(_) => {
                unreachable!("a statement is never asked for its value")
            }
        };
        self.add(kind, span)
    }

    fn assignment(&mut self, target: ExprKind, value: ExprId, span: Span) -> ExprKind {
        ExprKind::Binary(Binary::Assign, self.add(target, span), value)
    }

    #[inline(never)]
    fn invoke(&mut self, &operator: &Operator, ids: &[ir::ExprId], span: Span) -> ExprId {
        let code = self.code;
        let mut ids = SmallVec::<[ir::ExprId; 8]>::from_slice(ids);
        let is_sent = matches!(code.as_operation(ids[0]), Some((Operator::Member(_, Access::Callee), _)));
        // A method must not be saved in a variable, which would part it from its `this`.
        let method = match code.as_operation(ids[0]) {
            Some((Operator::Member(key, Access::Callee | Access::Foreign), &[object])) => {
                Some((key, code[std::mem::replace(&mut ids[0], object)].span))
            }
            _ => None,
        };
        while ids.last().is_some_and(|&last| self.is_left_out(last)) {
            ids.pop();
        }
        let mut spreads = matches!(operator, Operator::Call(CallStyle::Variadic) | Operator::New(CallStyle::Variadic));
        if spreads
            && let [_, .., last] = *ids
            && let Some((Operator::Array(_), elements)) = code.as_operation(last)
        {
            ids.pop();
            ids.extend_from_slice(elements);
            spreads = false;
        }

        let mut values = self.operands(&ids);
        let (object, mut arguments) = (values[0], &mut values[1..]);
        let callee = method.map_or(object, |(key, span)| self.add(ExprKind::Member(object, key), span));
        // `f(())` is `f()`. A method keeps the argument, or else `items->Array.push(())` would push nothing.
        if matches!(*arguments, [only] if matches!(self.ast.exprs[only].kind, ExprKind::Constant(Constant::Unit)))
            && matches!(operator, Operator::Call(CallStyle::Plain))
            && (!is_sent || self.is_namespace(ids[0]))
        {
            arguments = &mut [];
        }
        if let Some(rest) = arguments.last_mut().filter(|_| spreads) {
            *rest = self.add(ExprKind::Prefix(Prefix::Spread, *rest), span);
        }
        let arguments = self.ast.operands.add(arguments);
        let kind = match operator {
            Operator::New(_) => ExprKind::New(callee, arguments),
            Operator::TaggedTemplate(texts) => ExprKind::TaggedTemplate(callee, texts, arguments),
            _ => ExprKind::Call(callee, arguments),
        };
        self.add(kind, span)
    }

    fn is_left_out(&self, argument: ir::ExprId) -> bool {
        matches!(self.code.as_operation(argument), Some((Operator::OptionalArgument, &[value]))
            if self.code.as_constant(value).is_some_and(Constant::is_undefined))
    }

    /// Whether `id` is a step on the way to an external function, like the `console` of `console.log`.
    fn is_namespace(&self, id: ir::ExprId) -> bool {
        deep(|| match self.code.as_operation(id) {
            Some((Operator::Member(_, Access::Callee), &[object])) => self.is_namespace(object),
            other => matches!(other, Some((Operator::Global(_, Access::Callee) | Operator::Module(_), _))),
        })
    }

    fn call_helper(&mut self, helper: Helper, arguments: &[ExprId], span: Span) -> ExprKind {
        let module = self.module(Source::Unit(helper.unit), span);
        let (callee, arguments) =
            (self.add(ExprKind::Member(module, helper.name), span), self.ast.operands.add(arguments));
        // Every module that declares an exception has such a call, and a bundler would keep them all.
        if helper.name == name!("create") {
            ExprKind::PureCall(callee, arguments)
        } else {
            ExprKind::Call(callee, arguments)
        }
    }

    fn option_helper(&mut self, name: Name, value: ExprId, span: Span) -> ExprKind {
        self.call_helper(Helper { unit: name!("Primitive_option"), name, effect: Effect::None }, &[value], span)
    }

    fn option_from(&mut self, value: ExprId, absence: Absence, span: Span) -> ExprKind {
        let helper = match (self.ast.exprs[value].kind, absence) {
            (ExprKind::Symbol(_), _) => {
                let (is_absent, none) =
                    (self.is_absent(value, absence, span), self.constant(Constant::Undefined, span));
                let some = self.option_helper(name!("some"), value, span);
                return ExprKind::Conditional(is_absent, none, self.add(some, span));
            }
            (_, Absence::Null) => name!("fromNull"),
            (_, Absence::Undefined) => name!("fromUndefined"),
            (_, Absence::NullOrUndefined) => name!("fromNullable"),
        };
        self.option_helper(helper, value, span)
    }

    fn is_absent(&mut self, value: ExprId, absence: Absence, span: Span) -> ExprId {
        let strictly = Binary::Compare(Comparison::Equal, Order::Total);
        let (operator, constant) = match absence {
            Absence::Null => (strictly, Constant::Null),
            Absence::Undefined => (strictly, Constant::Undefined),
            Absence::NullOrUndefined => (Binary::LooselyEqual, Constant::Null),
        };
        let constant = self.constant(constant, span);
        self.binary(operator, value, constant)
    }

    /// JavaScript's bitwise operators give 32-bit integers. The others are followed by `| 0`.
    fn integer_arithmetic(&mut self, arithmetic: Arithmetic, values: &[ExprId], span: Span) -> ExprKind {
        use Arithmetic::*;
        let exact = native_arithmetic(arithmetic, values);
        let shifts_sign_away = |distance: ExprId| matches!(self.ast.exprs[distance].kind, ExprKind::Constant(Constant::Int(distance)) if distance % 32 != 0);
        match arithmetic {
            Remainder | BitAnd | BitOr | BitXor | BitNot | ShiftLeft | ShiftRight => exact,
            ShiftRightUnsigned if shifts_sign_away(values[1]) => exact,
            Add | Subtract | Multiply | Divide | Power | Negate | ShiftRightUnsigned => {
                let exact = self.add(exact, span);
                self.truncated(exact, span)
            }
        }
    }

    fn truncated(&mut self, value: ExprId, span: Span) -> ExprKind {
        ExprKind::Binary(Binary::Arithmetic(Arithmetic::BitOr), value, self.constant(Constant::Int(0), span))
    }
}

fn native_arithmetic(arithmetic: Arithmetic, values: &[ExprId]) -> ExprKind {
    match arithmetic {
        Arithmetic::Negate => ExprKind::Prefix(Prefix::Negate, values[0]),
        Arithmetic::BitNot => ExprKind::Prefix(Prefix::BitNot, values[0]),
        _ => ExprKind::Binary(Binary::Arithmetic(arithmetic), values[0], values[1]),
    }
}

/// Pairs the last values with `keys`. A value before them is spread.
fn properties(keys: &[Name], values: &[ExprId]) -> impl Iterator<Item = Property> {
    let spread = values.len() - keys.len();
    values
        .iter()
        .enumerate()
        .map(move |(index, &value)| Property { key: index.checked_sub(spread).map(|index| keys[index]), value })
}
