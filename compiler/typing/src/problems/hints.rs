//! Guesses at what was meant when two types clash: the mistakes that people make most, each with its fix.

use super::source::{Advice, advised, rebracket};
use super::{Mismatch, Wording};
use crate::infer::Reason;
use crate::model::Builtin::{self, Array, BigInt, Bool, Char, Float, Int, List, Promise, String as Text, Unit};
use crate::model::Shape;
use crate::solver::{ClashKind, TypeId};
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::ast::{CallStyle, ExprKind, Label, Literal, PatternKind};

/// The library's function from one built-in type to another, and what else it does.
const CONVERSIONS: [(Builtin, Builtin, &str, &str); 13] = [
    (Int, Float, "Int.toFloat", ""),
    (Float, Int, "Float.toInt", ", which drops the fraction"),
    (Int, BigInt, "BigInt.fromInt", ""),
    (BigInt, Int, "BigInt.toInt", ""),
    (BigInt, Float, "BigInt.toFloat", ""),
    (Int, Text, "Int.toString", ""),
    (Float, Text, "Float.toString", ""),
    (BigInt, Text, "BigInt.toString", ""),
    (Bool, Text, "Bool.toString", ""),
    (Text, Int, "Int.fromString", GIVES_OPTION),
    (Text, Float, "Float.fromString", GIVES_OPTION),
    (Array, List, "List.fromArray", ""),
    (List, Array, "List.toArray", ""),
];

const GIVES_OPTION: &str = ", which gives an option";

impl Wording<'_, '_> {
    /// Adds the likeliest fix, unless the diagnostic has one.
    pub(super) fn suggest_fix(&mut self, diagnostic: Diagnostic, mismatch: &Mismatch) -> Diagnostic {
        let (Mismatch { actual, expected, clash, is_pattern }, span) = (*mismatch, diagnostic.span);
        if diagnostic.help.is_some() || clash.kind != ClashKind::Different {
            return diagnostic;
        }
        let (reason, expected) = (expected.reason, expected.ty);
        let advice = if is_pattern {
            self.fix_for_pattern(actual, expected, reason, span)
        } else {
            // Nobody converts a literal, unless it is part of a text.
            let is_literal = matches!(self.expression_at(span), Some(ExprKind::Literal(_)))
                && !matches!(reason, Reason::TemplateHole);
            self.fix_for_literal(span, expected)
                .or_else(|| self.fix_by_marking_optional(actual, expected, reason, span))
                .or_else(|| self.advice_for_react(mismatch, span))
                .or_else(|| self.fix_by_unwrapping(actual, expected, span))
                .or_else(|| self.fix_for_position(actual, expected, reason, span))
                .or_else(|| self.fix_by_wrapping(actual, expected, span))
                .or_else(|| self.fix_by_converting(actual, expected, span).filter(|_| !is_literal))
        };
        advised(diagnostic, advice)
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

    /// The one parameter of a function type, and its result.
    fn sole_parameter(&mut self, ty: TypeId) -> Option<(TypeId, TypeId)> {
        let function = self.expand(ty);
        let (parameters, result) = self.types.function_parts(function)?;
        if let [(_, only)] = parameters[..] { Some((only, result)) } else { None }
    }

    /// Advice to `await` the value at `span`.
    pub(super) fn wait_for(&self, span: Option<Span>, help: &str) -> Advice {
        let make_async = self.synchronous_function.map(|function| Edit::insert(function.start, "async "));
        let condition = if make_async.is_some() { ", and make the function `async`" } else { "" };
        let edits = span.map(|span| self.prefix(span, "await").into_iter().chain(make_async));
        Advice::new(format!("{help}{condition}")).fixed("Add `await`", edits.into_iter().flatten())
    }

    fn fix_for_literal(&mut self, span: Span, expected: TypeId) -> Option<Advice> {
        let ExprKind::Literal(literal) = self.expression_at(span)? else { return None };
        let (help, text) = match (literal, self.as_builtin(expected)?) {
            (Literal::String(text), Int) => {
                ("remove the quotes".to_owned(), text.value().parse::<i32>().ok()?.to_string())
            }
            (Literal::String(text), Bool) => {
                ("remove the quotes".to_owned(), text.value().parse::<bool>().ok()?.to_string())
            }
            (Literal::Int(value), Float) => (format!("write it with a dot: `{value}.0`"), format!("{value}.0")),
            (Literal::Int(value), BigInt) => (format!("write it with an `n`: `{value}n`"), format!("{value}n")),
            (Literal::Int(value), Text) => (format!("write it in quotes: `\"{value}\"`"), format!("\"{value}\"")),
            (&Literal::Char(code), Text) => {
                let edits = (code != u32::from('"')).then(|| rebracket(span, "\"", "\"")).into_iter().flatten();
                return Some(
                    Advice::new("a string has double quotes; single quotes make a `char`")
                        .fixed("Use double quotes", edits),
                );
            }
            (Literal::String(text), Char) => {
                let edits =
                    (text.value().chars().count() == 1).then(|| rebracket(span, "'", "'")).into_iter().flatten();
                return Some(Advice::new("a `char` has single quotes").fixed("Use single quotes", edits));
            }
            _ => return None,
        };
        Some(Advice::new(help).fixed(format!("Change to `{text}`"), [Edit::replace(span, text)]))
    }

    /// For an option that is given to an optional label, field or prop.
    fn fix_by_marking_optional(
        &mut self,
        actual: TypeId,
        expected: TypeId,
        reason: Reason,
        span: Span,
    ) -> Option<Advice> {
        let (Reason::Argument { label: Label::Optional(name), .. } | Reason::OptionalField(name)) = reason else {
            return None;
        };
        let value = if let Some(ExprKind::Variable(value)) = self.expression_at(span) {
            value.to_string()
        } else {
            "value".to_owned()
        };
        // Where the `?` goes depends on whether the name is punned, and on any braces around the value.
        let (example, offset) = if let Some(prop) = self.prop_where(|prop| self.span_of(prop.value) == span) {
            (format!("{name}=?{value}"), Some(if prop.name.span == span { span.start } else { prop.name.span.end + 1 }))
        } else {
            match self.parent_of(span).map(|parent| &parent.kind) {
                Some(ExprKind::Call(call))
                    if let Some(own) = call.arguments.iter().find(|own| own.label.name() == Some(name)) =>
                {
                    let tilde = if call.style == CallStyle::Jsx { "" } else { "~" };
                    let is_punned = own.label_span == span;
                    let offset = if !is_punned {
                        own.label_span.end + 1
                    } else if tilde.is_empty() {
                        span.start
                    } else {
                        span.end
                    };
                    (format!("{tilde}{name}=?{value}"), Some(offset))
                }
                Some(ExprKind::Record { fields, .. }) => (
                    format!("{name}: ?{value}"),
                    fields.iter().any(|own| own.span.end == span.end).then_some(span.start),
                ),
                _ if name == "children" => return None,
                _ => (format!("{name}=?…"), None),
            }
        };
        let advice = Advice::new(format!("to pass an option, add a `?`: `{example}`"));
        (name != "children" && self.yields(Builtin::Option, actual, expected))
            .then(|| advice.fixed("Add `?`", offset.map(|offset| Edit::insert(offset, "?"))))
    }

    /// For a value that has the expected one inside it.
    fn fix_by_unwrapping(&mut self, actual: TypeId, expected: TypeId, span: Span) -> Option<Advice> {
        if self.holds(Promise, actual, expected) {
            return Some(self.wait_for(Some(span), "put `await` in front to wait for the promise's value"));
        }
        if let Some(module) = self.null_module(actual) {
            let (function, is_option) =
                (format!("{module}.toOption"), self.as_builtin(expected) == Some(Builtin::Option));
            let help = format!("JavaScript's `null` is not `None`: convert with `{function}`");
            let content = self.types.child(actual, 0);
            return if is_option {
                Some(self.wrap(help, span, &function, ""))
            } else {
                self.fits(content, expected).then(|| Advice::new(help))
            };
        }
        if self.yields(Builtin::Option, actual, expected) {
            return Some(Advice::new("the value may be `None`: `switch` on it, or give a default with `Option.getOr`"));
        }
        let actual = self.expand(actual);
        let name = if let Some(ExprKind::Variable(name)) = self.expression_at(span) { Some(name) } else { None };
        let append =
            |wording: &Self, before, after| name.map(|_| wording.surround(span, before, after)).unwrap_or_default();
        if let Some((_, result)) = self.types.function_parts(actual) {
            let takes_nothing =
                self.sole_parameter(actual).is_some_and(|(only, _)| self.as_builtin(only) == Some(Unit));
            if let Some(name) = name.filter(|_| takes_nothing)
                && self.sole_parameter(expected).is_some_and(|(_, wanted)| self.fits(result, wanted))
            {
                let help = format!("to ignore the argument, write `_ => {name}()`");
                return Some(Advice::new(help).fixed("Wrap in a function", append(self, "_ => ", "()")));
            }
            let is_call_missing = self.expanded_shape(expected) != Shape::Function
                && !self.types.is_variable(result)
                && self.fits(result, expected);
            return is_call_missing.then(|| match takes_nothing {
                true => Advice::new("this is a function: call it with `()`").fixed("Call it", append(self, "", "()")),
                false => Advice::new("this is a function: call it with its arguments"),
            });
        }
        let is_ref = matches!(self.types.shape(actual), Shape::Named(path) if path.name() == "ref");
        let field = if self.is_called(actual, "React.ref") { ".current" } else { ".contents" };
        (is_ref && self.fits(self.types.child(actual, 0), expected)).then(|| {
            Advice::new(format!("read the reference with `{field}`"))
                .fixed(format!("Add `{field}`"), append(self, "", field))
        })
    }

    fn fix_for_position(&mut self, actual: TypeId, expected: TypeId, reason: Reason, span: Span) -> Option<Advice> {
        Some(match (reason, self.as_builtin(actual), self.as_builtin(expected)) {
            (Reason::Statement, _, Some(Unit)) => {
                self.wrap("use the value, or drop it on purpose with `->ignore`", span, "ignore", "")
            }
            (Reason::MissingElse, _, Some(Unit)) => Advice::new("add an `else` branch"),
            (Reason::Await, _, Some(Promise)) => {
                let keyword =
                    self.parent_of(span).filter(|parent| matches!(parent.kind, ExprKind::Await(_))).map(|parent| {
                        let end = if parent.span.end == span.end {
                            span.start
                        } else {
                            parent.span.start + "await".len() as u32
                        };
                        Span::new(parent.span.start, end)
                    });
                Advice::new("remove the `await`").fixed("Remove `await`", keyword.map(Edit::delete))
            }
            (Reason::Condition, Some(Builtin::Option), _) => {
                self.wrap("test it with `Option.isSome`, or `switch` on it", span, "Option.isSome", "")
            }
            (Reason::Condition, Some(Int), _) => Advice::new("compare it, as in `count != 0`"),
            (Reason::Condition, Some(Text), _) => Advice::new("compare it, as in `text != \"\"`"),
            (Reason::Operand { operator, other }, Some(Int), Some(Float)) if operator.ends_with('.') => {
                let plain = operator.trim_matches(['~', '.']);
                Advice::new(format!("use `{plain}` for integers, or convert with `Int.toFloat`"))
                    .fixed(format!("Change to `{plain}`"), [Edit::replace(other, plain)])
            }
            (Reason::Pattern(pattern), None, Some(Array)) if self.expanded_shape(actual) == Shape::Tuple => {
                let is_array =
                    self.patterns().any(|own| own.span == pattern && matches!(own.kind, PatternKind::Array(_)));
                let edits = is_array.then(|| rebracket(pattern, "(", ")")).into_iter().flatten();
                Advice::new("a tuple is taken apart with parentheses: `let (a, b) = …`").fixed("Use parentheses", edits)
            }
            _ => return None,
        })
    }

    /// For a value that should be inside the expected one.
    fn fix_by_wrapping(&mut self, actual: TypeId, expected: TypeId, span: Span) -> Option<Advice> {
        if let Some(module) = self.null_module(expected) {
            let (help, function) = match self.as_builtin(actual) {
                Some(Builtin::Option) => {
                    ("`None` is not JavaScript's `null`: convert with", format!("{module}.fromOption"))
                }
                _ => ("wrap the value with", format!("{module}.make")),
            };
            return Some(self.wrap(format!("{help} `{function}`"), span, &function, ""));
        }
        if self.holds(Builtin::Option, expected, actual) && span.start < span.end {
            return Some(self.wrap("wrap the value in `Some(…)`", span, "Some", ""));
        }
        if (self.as_builtin(actual), self.as_builtin(expected)) == (Some(Unit), Some(Builtin::Option)) {
            let is_last = self.parent_of(span).is_some_and(|parent| matches!(parent.kind, ExprKind::Block(..)));
            let edits =
                if is_last { vec![Edit::insert(span.end, "; None")] } else { self.surround(span, "{", "; None}") };
            return Some(Advice::new("end the block with `None`").fixed("End with `None`", edits));
        }
        if let Some((parameter, result)) = self.sole_parameter(expected) {
            let head = if self.as_builtin(parameter) == Some(Unit) { "() => " } else { "_ => " };
            let advice = Advice::new(format!("pass a function that gives the value: `{head}…`"));
            let is_delayed = self.expanded_shape(actual) != Shape::Function && self.fits(actual, result);
            return is_delayed.then(|| advice.fixed("Wrap in a function", self.surround(span, head, "")));
        }
        let help = "make the function `async`, or wrap the value with `Promise.resolve`";
        self.holds(Promise, expected, actual).then(|| self.wrap(help, span, "Promise.resolve", ""))
    }

    fn fix_by_converting(&mut self, actual: TypeId, expected: TypeId, span: Span) -> Option<Advice> {
        let pair = (self.as_builtin(actual), self.as_builtin(expected));
        if let Some(&(.., function, remark)) =
            CONVERSIONS.iter().find(|&&(from, to, ..)| pair == (Some(from), Some(to)))
        {
            let help = format!("convert it with `{function}`{remark}");
            return Some(if remark == GIVES_OPTION { Advice::new(help) } else { self.wrap(help, span, function, "") });
        }
        (self.is_record(actual) && self.expanded_shape(expected) == Shape::Object
            || self.is_record(expected) && self.expanded_shape(actual) == Shape::Object)
            .then(|| {
                Advice::new("quotes around the keys make an object, `{\"a\": 1}`, and a record has none, `{a: 1}`")
            })
    }

    fn fix_for_pattern(&mut self, pattern: TypeId, value: TypeId, reason: Reason, span: Span) -> Option<Advice> {
        if self.holds(Promise, value, pattern) {
            let matched = if let Reason::Scrutinee(matched) = reason { Some(matched) } else { None };
            return Some(self.wait_for(matched, "put `await` in front of the value that is matched"));
        }
        if let Some(module) = self.null_module(value) {
            let cases = if module == "Null" { "`Value(x)` and `Null`" } else { "`Value(x)`, `Null` and `Undefined`" };
            return Some(Advice::new(format!("match on {cases}, or convert the value with `{module}.toOption`")));
        }
        Some(match (self.as_builtin(pattern), self.as_builtin(value)) {
            _ if self.holds(Builtin::Option, value, pattern) => Advice::new("wrap the pattern in `Some(…)`")
                .fixed("Wrap in `Some`", [Edit::insert(span.start, "Some("), Edit::insert(span.end, ")")]),
            (Some(Unit), _) => Advice::new("to ignore a value, write `_` instead of `()`, as in `_ => …`")
                .fixed("Change to `_`", [Edit::replace(span, "_")]),
            (Some(Builtin::Result), Some(Builtin::Exn)) => {
                Advice::new("an error that JavaScript threw is matched by `JsExn(error)`")
            }
            _ => return None,
        })
    }
}
