//! Calls: matching arguments to parameters.
//!
//! Labelled arguments may come in any order and optional ones may be left out, but only if the
//! function's type is already known. Arguments are checked, and later run, in the order of the parameters.

use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::Kind;
use crate::model::{Builtin, Shape};
use crate::problems::{CallProblem, Warning};
use crate::solver::TypeId;
use crate::typed::{self, Constructor, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{Argument, Call, CallStyle, ExprKind, Label, Literal};
use minires_syntax::name;
use smallvec::SmallVec;

/// What a call does about one parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Supply {
    /// The argument of this number.
    Given(u32),
    /// Optional, and left out.
    Omitted,
    /// Left for the result of a partial application, or forgotten.
    Missing,
}

type Parameters = [(Label, TypeId)];

impl Checker<'_> {
    pub(super) fn check_call(&mut self, call: &Call, expected: Expected, span: Span) -> Typed {
        let callee_span = self.ast.exprs[call.callee].span;
        let (callee, ty) = match &self.ast.exprs[call.callee].kind {
            ExprKind::Variable(name) => {
                let meaning = self.lookup(Kind::Value, name);
                if let Some(operator) = meaning.as_ref().and_then(|meaning| super::operator::unified(meaning, call)) {
                    return self.check_operator(operator, name, call, expected, span);
                }
                self.use_value(meaning, name)
            }
            _ => {
                let (callee, ty) = self.deeper(|checker| checker.infer(call.callee));
                if self.is_unconstrained(ty) {
                    self.report(call.arguments[0].span, Warning::ArgumentNeverUsed);
                }
                (callee, ty)
            }
        };
        let values = || call.arguments.iter().map(|argument| argument.value);
        // The parameters that a partial application leaves out could not be guessed.
        let function = if call.style == CallStyle::Partial {
            self.expand(ty)
        } else {
            self.function_for(ty, &call.arguments, span)
        };
        let Some((parameters, result)) = self.types.function_parts(function) else {
            if !self.types.is_error(function) {
                self.report(callee_span, CallProblem::NotAFunction(ty));
            }
            return self.abandon(values(), expected);
        };
        let (supplies, surplus) = self.assign_arguments(call, &parameters);
        let is_partial = supplies.contains(&Supply::Missing);
        if (!surplus.is_empty() || is_partial && call.style != CallStyle::Partial) && !self.has_hole(span) {
            let missing = parameters.iter().zip(&supplies).filter(|(_, supply)| **supply == Supply::Missing);
            let missing = missing.map(|(&(label, _), _)| label).collect();
            self.report(span, CallProblem::WrongArguments { function, callee: callee_span, missing, surplus });
            return self.abandon(values(), expected);
        }
        if let Some(&first) = self.guessed_functions.get(&function)
            && self.types.guesses.contains(&function)
            && !call
                .arguments
                .iter()
                .map(|argument| argument.label.name())
                .eq(parameters.iter().map(|(label, _)| label.name()))
        {
            self.report(span, CallProblem::LabelsInAnotherOrder { first });
        }
        if self.has_callback_first(call, &parameters) {
            self.report(call.arguments[0].span, CallProblem::CallbackFirst { function, callee: callee_span });
            return self.abandon(values(), expected);
        }
        let mut arguments = typed::Arguments::with_capacity(parameters.len());
        for (&parameter, &supply) in parameters.iter().zip(&supplies) {
            arguments.push(match supply {
                Supply::Given(number) => Some(self.check_argument(&call.arguments[number as usize], parameter, call)),
                Supply::Omitted | Supply::Missing => None,
            });
        }
        surplus.iter().for_each(|argument| _ = self.infer(argument.value));
        if is_partial && call.style == CallStyle::Partial {
            let (partial, ty) = self.apply_partially(callee, arguments, &parameters, &supplies, result, span);
            self.require(ty, expected, span);
            return partial;
        }
        self.require(result, expected, span);
        Typed::Call { callee, arguments, is_jsx: call.style == CallStyle::Jsx }
    }

    /// The callee's type, which if still unknown becomes that of a function of just these arguments.
    fn function_for(&mut self, callee: TypeId, arguments: &[Argument], span: Span) -> TypeId {
        let callee = self.expand(callee);
        if self.types.is_variable(callee) {
            let (parameters, result) = (self.types.variables(arguments.len()), self.types.variable());
            let function = self.types.function(arguments.iter().map(|argument| argument.label).zip(parameters), result);
            let question = self.begin_unification(callee, function, span);
            let result = self.unify(callee, function);
            self.end_unification(question, result);
            if arguments.iter().any(|argument| argument.label != Label::Positional) {
                self.guessed_functions.insert(function, span);
                self.types.guesses.insert(function);
            }
        }
        callee
    }

    /// Whether the call is `Array.map(x => x, items)`: one mistake, which would otherwise be two.
    fn has_callback_first(&mut self, call: &Call, parameters: &Parameters) -> bool {
        let is_callback = |argument: &Argument| {
            let expression = &self.ast.exprs[argument.value];
            argument.label == Label::Positional
                && matches!(expression.kind, ExprKind::Function(_))
                && expression.attributes.is_empty()
        };
        matches!(&call.arguments[..], [first, second] if is_callback(first) && !is_callback(second))
            && matches!(parameters, &[(Label::Positional, data), (Label::Positional, callback)]
                if self.as_builtin(data).is_some() && self.expanded_shape(callback) == Shape::Function)
    }

    /// What each parameter gets, and the arguments that none wants.
    fn assign_arguments(&self, call: &Call, parameters: &Parameters) -> (SmallVec<[Supply; 4]>, Vec<Argument>) {
        let (arguments, mut supplies) = (&call.arguments, SmallVec::new());
        let is_for = |argument: &Argument, &(label, _): &(Label, TypeId)| argument.label.name() == label.name();
        if arguments.len() == parameters.len() && arguments.iter().zip(parameters).all(|(one, own)| is_for(one, own)) {
            (0..arguments.len() as u32).for_each(|number| supplies.push(Supply::Given(number)));
            return (supplies, Vec::new());
        }
        let mut unused: SmallVec<[(u32, &Argument); 4]> = (0..arguments.len() as u32).zip(arguments).rev().collect();
        // `f()` passes nothing at all to a function whose parameters are all optional.
        if let [Argument { label: Label::Positional, value, .. }] = arguments[..]
            && matches!(self.ast.exprs[value].kind, ExprKind::Literal(Literal::Unit))
            && parameters.iter().all(|(label, _)| label.is_optional())
        {
            unused.clear();
        }
        let supply = |parameter: &(Label, TypeId)| match unused.iter().rposition(|(_, own)| is_for(own, parameter)) {
            Some(index) => Supply::Given(unused.remove(index).0),
            None if !parameter.0.is_optional() => Supply::Missing,
            // A partial application gives up on an optional parameter only to reach a positional one after it.
            None if call.style == CallStyle::Partial
                && unused.iter().all(|(_, argument)| argument.label != Label::Positional) =>
            {
                Supply::Missing
            }
            None => Supply::Omitted,
        };
        supplies.extend(parameters.iter().map(supply));
        (supplies, unused.iter().rev().map(|(_, argument)| **argument).collect())
    }

    fn check_argument(&mut self, argument: &Argument, (label, ty): (Label, TypeId), call: &Call) -> typed::ExprId {
        let callee = &self.ast.exprs[call.callee];
        let reason = match &callee.kind {
            ExprKind::Variable(operator) if call.style == CallStyle::Operator => {
                let first = call.arguments[0];
                let is_comparison = first.value != argument.value
                    && matches!(&*operator.name, "==" | "!=" | "===" | "!==" | "<" | "<=" | ">" | ">=" | ":=");
                Reason::Operand { operator: operator.name, other: if is_comparison { first.span } else { callee.span } }
            }
            _ => Reason::Argument { callee: callee.span, label },
        };
        let expected = Expected::new(ty, reason);
        match (label, argument.label) {
            (Label::Optional(_), Label::Optional(_)) => {
                let option = self.types.container(Builtin::Option, ty);
                self.check(argument.value, expected.part(option))
            }
            (Label::Optional(_), _) => {
                let value = self.check(argument.value, expected);
                self.emit_some(value, ty)
            }
            (_, given) => {
                if let Label::Optional(name) = given {
                    self.report(argument.span, Warning::LabelIsNotOptional(name));
                }
                self.check(argument.value, expected)
            }
        }
    }

    pub(super) fn emit_some(&mut self, value: typed::ExprId, ty: TypeId) -> typed::ExprId {
        let some = Typed::Construct(Constructor::Some(self.runtime_type_of(ty)), smallvec::smallvec![value]);
        self.emit(some, self.tree.exprs[value].span)
    }

    /// Turns `f(a, ...)` into `extra => f(a, extra)`.
    fn apply_partially(
        &mut self,
        callee: typed::ExprId,
        mut arguments: typed::Arguments,
        declared: &Parameters,
        supplies: &[Supply],
        result: TypeId,
        span: Span,
    ) -> (Typed, TypeId) {
        let (mut parameters, mut remaining) = (Vec::new(), Vec::new());
        for (index, &(label, ty)) in declared.iter().enumerate() {
            if let Supply::Missing = supplies[index] {
                let variable = self.new_variable(label.name().unwrap_or(name!("extra")), span);
                let pattern = self.emit_pattern(typed::PatternKind::Variable(variable), ty, span);
                arguments[index] = Some(self.emit(Typed::Variable(variable), span));
                parameters.push(typed::Parameter { label, pattern, exhaustive: true, default: None, ignored: None });
                remaining.push((label, ty));
            }
        }
        let function = typed::Function {
            parameters: parameters.into(),
            body: self.emit(Typed::Call { callee, arguments, is_jsx: false }, span),
            result: self.runtime_type_of(result),
            is_async: false,
            binds_this: false,
            directive: None,
        };
        (Typed::Function(Box::new(function)), self.types.function(remaining, result))
    }
}
