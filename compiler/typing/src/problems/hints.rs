//! Guesses at what was meant when two types clash: the mistakes that people make most, each with its fix.

use super::Mismatch;
use crate::checker::Checker;
use crate::infer::Reason;
use crate::model::Builtin::{self, Array, BigInt, Bool, Char, Float, Int, List, Promise, String as Text};
use crate::model::Shape;
use crate::solver::{ClashKind, TypeId};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::ast::{ExprKind, Label, Literal};

/// The library's function from one built-in type to another.
const CONVERSIONS: [(Builtin, Builtin, &str); 13] = [
    (Int, Float, "`Int.toFloat`"),
    (Float, Int, "`Float.toInt`, which drops the fraction"),
    (Int, BigInt, "`BigInt.fromInt`"),
    (BigInt, Int, "`BigInt.toInt`"),
    (BigInt, Float, "`BigInt.toFloat`"),
    (Int, Text, "`Int.toString`"),
    (Float, Text, "`Float.toString`"),
    (BigInt, Text, "`BigInt.toString`"),
    (Bool, Text, "`Bool.toString`"),
    (Text, Int, "`Int.fromString`, which gives an option"),
    (Text, Float, "`Float.fromString`, which gives an option"),
    (Array, List, "`List.fromArray`"),
    (List, Array, "`List.toArray`"),
];

impl Checker<'_> {
    /// Adds the likeliest fix, unless the diagnostic has one.
    pub(super) fn suggest_fix(&mut self, mut diagnostic: Diagnostic, mismatch: &Mismatch) -> Diagnostic {
        let Mismatch { actual, expected, clash, is_pattern } = *mismatch;
        if diagnostic.help.is_some() || clash.kind != ClashKind::Different {
            return diagnostic;
        }
        let (reason, expected) = (expected.reason, expected.ty);
        diagnostic.help = if is_pattern {
            self.fix_for_pattern(actual, expected)
        } else {
            // Nobody converts a literal, unless it is part of a text.
            let is_literal = matches!(self.expression_at(diagnostic.span), Some(ExprKind::Literal(_)))
                && !matches!(reason, Reason::TemplateHole);
            self.fix_for_literal(diagnostic.span, expected)
                .or_else(|| self.fix_by_unwrapping(actual, expected, reason))
                .or_else(|| self.fix_for_position(actual, expected, reason))
                .or_else(|| self.fix_by_wrapping(actual, expected))
                .or_else(|| self.fix_by_converting(actual, expected).filter(|_| !is_literal))
        };
        diagnostic
    }

    fn fits(&mut self, actual: TypeId, expected: TypeId) -> bool {
        self.hypothetically(|checker| checker.unify(actual, expected).is_ok())
    }

    /// Whether `whole` is a `container` of something that fits `content`.
    fn holds(&mut self, container: Builtin, whole: TypeId, content: TypeId) -> bool {
        self.element_of(container, whole).is_some_and(|element| self.fits(element, content))
    }

    /// Whether `whole` is known to be a `container` of what is `wanted`.
    fn yields(&mut self, container: Builtin, whole: TypeId, wanted: TypeId) -> bool {
        self.element_of(container, whole)
            .is_some_and(|element| !self.types.is_variable(element) && self.fits(element, wanted))
    }

    /// The library's module for `ty`, if that is one of the types whose values may be JavaScript's `null`.
    fn null_module(&mut self, ty: TypeId) -> Option<&'static str> {
        let Shape::Named(path) = self.expanded_shape(ty) else { return None };
        match self.show_path(&path).as_str() {
            "Nullable.t" | "nullable" | "Js.Nullable.t" | "Primitive_js_extern.nullable" => Some("Nullable"),
            "Null.t" | "null" | "Js.Null.t" | "Primitive_js_extern.null" => Some("Null"),
            _ => None,
        }
    }

    fn fix_for_literal(&mut self, span: Span, expected: TypeId) -> Option<String> {
        let ExprKind::Literal(literal) = self.expression_at(span)? else { return None };
        match (literal.clone(), self.as_builtin(expected)?) {
            (Literal::String(text), Int) if text.value().parse::<i32>().is_ok() => Some("remove the quotes".to_owned()),
            (Literal::Int(value), Float) => Some(format!("write it with a dot: `{value}.0`")),
            (Literal::Int(value), BigInt) => Some(format!("write it with an `n`: `{value}n`")),
            (Literal::Char(_), Text) => Some("a string has double quotes; single quotes make a `char`".to_owned()),
            (Literal::String(_), Char) => Some("a `char` has single quotes".to_owned()),
            _ => None,
        }
    }

    /// For a value that has the expected one inside it.
    fn fix_by_unwrapping(&mut self, actual: TypeId, expected: TypeId, reason: Reason) -> Option<String> {
        if self.holds(Promise, actual, expected) {
            let is_allowed = self.enclosing.synchronous_function.is_none();
            let condition = if is_allowed { "" } else { ", and make the function `async`" };
            return Some(format!("put `await` in front to wait for the promise's value{condition}"));
        }
        if let Some(module) = self.null_module(actual) {
            let is_wanted =
                self.as_builtin(expected) == Some(Builtin::Option) || self.fits(self.types.child(actual, 0), expected);
            return is_wanted.then(|| format!("JavaScript's `null` is not `None`: convert with `{module}.toOption`"));
        }
        if self.yields(Builtin::Option, actual, expected) {
            return Some(match reason {
                Reason::Argument { label: Label::Optional(name), .. } => {
                    format!("to pass an option, write `~{name}=?value`")
                }
                Reason::OptionalField(name) => {
                    format!("to pass an option, put a `?` in front: `{name}: ?value`, or in JSX `{name}=?value`")
                }
                _ => "the value may be `None`: `switch` on it, or give a default with `Option.getOr`".to_owned(),
            });
        }
        let actual = self.expand(actual);
        if let Some((parameters, result)) = self.types.function_parts(actual) {
            let takes_nothing = matches!(parameters[..], [(_, only)] if self.as_builtin(only) == Some(Builtin::Unit));
            let is_call_missing = self.expanded_shape(expected) != Shape::Function
                && !self.types.is_variable(result)
                && self.fits(result, expected);
            return is_call_missing.then(|| {
                format!("this is a function: call it with {}", if takes_nothing { "`()`" } else { "its arguments" })
            });
        }
        let is_ref = matches!(self.types.shape(actual), Shape::Named(path) if path.name() == "ref");
        (is_ref && self.fits(self.types.child(actual, 0), expected))
            .then(|| "read the reference with `.contents`".to_owned())
    }

    fn fix_for_position(&mut self, actual: TypeId, expected: TypeId, reason: Reason) -> Option<String> {
        let text = match (reason, self.as_builtin(actual), self.as_builtin(expected)) {
            (Reason::Statement, _, Some(Builtin::Unit)) => "use the value, or drop it on purpose with `->ignore`",
            (Reason::MissingElse, _, Some(Builtin::Unit)) => "add an `else` branch",
            (Reason::Await, _, Some(Promise)) => "remove the `await`",
            (Reason::Condition, Some(Builtin::Option), _) => "test it with `Option.isSome`, or `switch` on it",
            (Reason::Condition, Some(Int), _) => "compare it, as in `count != 0`",
            (Reason::Condition, Some(Text), _) => "compare it, as in `text != \"\"`",
            (Reason::Operand { operator, .. }, Some(Int), Some(Float)) if operator.ends_with('.') => {
                return Some(format!(
                    "use `{}` for integers, or convert with `Int.toFloat`",
                    operator.trim_matches(['~', '.'])
                ));
            }
            _ => return None,
        };
        Some(text.to_owned())
    }

    /// For a value that should be inside the expected one.
    fn fix_by_wrapping(&mut self, actual: TypeId, expected: TypeId) -> Option<String> {
        if let Some(module) = self.null_module(expected) {
            return Some(match self.as_builtin(actual) {
                Some(Builtin::Option) => {
                    format!("`None` is not JavaScript's `null`: convert with `{module}.fromOption`")
                }
                _ => format!("wrap the value with `{module}.make`"),
            });
        }
        if self.holds(Builtin::Option, expected, actual) {
            return Some("wrap the value in `Some(…)`".to_owned());
        }
        if (self.as_builtin(actual), self.as_builtin(expected)) == (Some(Builtin::Unit), Some(Builtin::Option)) {
            return Some("end the block with `None`".to_owned());
        }
        let function = self.expand(expected);
        if let Some((parameters, result)) = self.types.function_parts(function) {
            let is_delayed =
                parameters.len() == 1 && self.expanded_shape(actual) != Shape::Function && self.fits(actual, result);
            return is_delayed.then(|| "pass a function that gives the value: `_ => …`".to_owned());
        }
        if self.holds(Promise, expected, actual) {
            return Some("make the function `async`, or wrap the value with `Promise.resolve`".to_owned());
        }
        let is_element =
            matches!(self.expanded_shape(expected), Shape::Named(path) if self.show_path(&path) == "Jsx.element");
        let primitive =
            self.as_builtin(actual).filter(|builtin| is_element && matches!(builtin, Text | Int | Float | Array))?;
        Some(format!("make an element of it with `React.{}`", primitive.name()))
    }

    fn fix_by_converting(&mut self, actual: TypeId, expected: TypeId) -> Option<String> {
        let pair = (self.as_builtin(actual), self.as_builtin(expected));
        if let Some((.., function)) = CONVERSIONS.iter().find(|&&(from, to, _)| pair == (Some(from), Some(to))) {
            return Some(format!("convert it with {function}"));
        }
        let mut is_record = |ty| self.concrete(ty).is_some_and(|(.., found)| found.as_record().is_some());
        let records = (is_record(actual), is_record(expected));
        (records.0 && self.expanded_shape(expected) == Shape::Object
            || records.1 && self.expanded_shape(actual) == Shape::Object)
            .then(|| "quotes around the keys make an object, `{\"a\": 1}`, and a record has none, `{a: 1}`".to_owned())
    }

    fn fix_for_pattern(&mut self, pattern: TypeId, value: TypeId) -> Option<String> {
        if self.holds(Promise, value, pattern) {
            return Some("put `await` in front of the value that is matched".to_owned());
        }
        if let Some(module) = self.null_module(value) {
            let cases = if module == "Null" { "`Value(x)` and `Null`" } else { "`Value(x)`, `Null` and `Undefined`" };
            return Some(format!("match on {cases}, or convert the value with `{module}.toOption`"));
        }
        let text = match (self.as_builtin(pattern), self.as_builtin(value)) {
            _ if self.holds(Builtin::Option, value, pattern) => "wrap the pattern in `Some(…)`",
            (Some(Builtin::Unit), _) => "to ignore a value, write `_` instead of `()`",
            (Some(Builtin::Result), Some(Builtin::Exn)) => {
                "an error that JavaScript threw is matched by `JsExn(error)`"
            }
            _ => return None,
        };
        Some(text.to_owned())
    }
}
