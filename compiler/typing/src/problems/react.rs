//! Advice for what React's users write out of JavaScript's habits: values as children, events and hooks.

use super::source::{Advice, rebracket};
use super::{Mismatch, Wording};
use crate::infer::Reason;
use crate::model::Builtin::{self, Array, Bool, Float, Int, List, Promise, String as Text, Unit};
use crate::model::{Namespace, Path, Shape};
use crate::solver::TypeId;
use minires_diagnostics::{Edit, Span};
use minires_syntax::ast::{ExprKind, Literal};
use minires_syntax::{Name, name};

impl Wording<'_, '_> {
    pub(super) fn advice_for_react(&mut self, mismatch: &Mismatch, span: Span) -> Option<Advice> {
        let (actual, expected) = (mismatch.actual, mismatch.expected.ty);
        if self.is_element(expected) {
            return self.make_element(actual, span);
        }
        if let (Some(given), Some(wanted)) = (self.element_of(Array, actual), self.element_of(Array, expected))
            && self.is_element(wanted)
        {
            let function = self.element_maker(given)?;
            return Some(self.wrap(format!("make an element of each with `{function}`"), span, "Array.map", &function));
        }
        if let (Some(given), Some(wanted)) = (self.event_module(actual), self.event_module(expected)) {
            let (given, wanted) = (self.show_event_module(given), self.show_event_module(wanted));
            return Some(Advice::new(format!("this event is read with `{given}`, not with `{wanted}`")));
        }
        if self.is_called(expected, "JsxDOMStyle.t") && self.as_builtin(actual) == Some(Text) {
            return Some(Advice::new("a style is a record in braces of its own: `style={{color: \"red\"}}`"));
        }
        if self.is_called(expected, "JsxDOM.domRef") && self.is_record(actual) {
            return Some(self.wrap("wrap it with `ReactDOM.Ref.domRef`", span, "ReactDOM.Ref.domRef", ""));
        }
        match mismatch.expected.reason {
            Reason::MissingElse if self.is_element(actual) => {
                let is_it = |kind: &ExprKind| matches!(kind, &ExprKind::If { then, otherwise: None, .. } if self.span_of(then).contains(span));
                let end = self.expressions().find(|own| is_it(&own.kind)).map(|own| own.span.end);
                let edit = end.map(|end| Edit::insert(end, " else {React.null}"));
                Some(Advice::new("add `else {React.null}` to show nothing").fixed("Add an `else`", edit))
            }
            Reason::Element(_) => self.dependencies_as_tuple(span),
            Reason::Argument { callee, .. } if self.callee_at(callee).contains("Effect") => {
                let function = self.expand(actual);
                let result = self.types.function_parts(function).map_or(actual, |(_, result)| result);
                (self.as_builtin(result) == Some(Promise)).then(|| {
                    Advice::new("an effect cannot be `async`: call an `async` function inside it, drop the promise with `->ignore`, and give `None`")
                })
            }
            _ => None,
        }
    }

    /// Advice to pass the value at `span` to a function, with `more` arguments after it.
    pub(super) fn wrap(&self, help: impl Into<String>, span: Span, function: &str, more: &str) -> Advice {
        let rest = if more.is_empty() { ")".to_owned() } else { format!(", {more})") };
        Advice::new(help).fixed(format!("Wrap in `{function}`"), self.surround(span, &format!("{function}("), &rest))
    }

    /// The function from a string or a number to an element.
    fn element_maker(&mut self, ty: TypeId) -> Option<String> {
        self.as_builtin(ty)
            .filter(|builtin| matches!(builtin, Text | Int | Float))
            .map(|own| format!("React.{}", own.name()))
    }

    fn make_element(&mut self, actual: TypeId, span: Span) -> Option<Advice> {
        if let Some(function) = self.element_maker(actual) {
            return Some(self.wrap(format!("make an element of it with `{function}`"), span, &function, ""));
        }
        let written = self.expression_at(span);
        let is_nothing = matches!(written, Some(ExprKind::Variable(name) | ExprKind::Construct(name, _))
            if matches!(name.name.as_str(), "null" | "undefined" | "None"));
        if is_nothing || matches!(written, Some(ExprKind::Literal(Literal::Unit))) && span.start < span.end {
            return Some(
                Advice::new("to show nothing, write `React.null`")
                    .fixed("Change to `React.null`", self.substitute(span, "React.null")),
            );
        }
        let content = |wording: &mut Self, container| wording.element_of(container, actual);
        Some(match self.as_builtin(actual)? {
            Array if content(self, Array).is_some_and(|own| self.element_maker(own).is_some()) => {
                let function = content(self, Array).and_then(|own| self.element_maker(own))?;
                Advice::new(format!(
                    "make an element of each with `{function}`, and one of the array with `React.array`"
                ))
                .fixed(
                    "Wrap in `React.array`",
                    self.surround(span, "React.array(Array.map(", &format!(", {function}))")),
                )
            }
            Array => self.wrap("make an element of it with `React.array`", span, "React.array", ""),
            List => Advice::new("convert it with `List.toArray`, and make an element of that with `React.array`")
                .fixed("Wrap in `React.array`", self.surround(span, "React.array(List.toArray(", "))")),
            Bool => Advice::new(
                "choose between elements with `? :`, or show its text with `React.string(Bool.toString(…))`",
            ),
            Unit if span.start == span.end => {
                Advice::new("the block ends in a `let`, and so gives `()`: end it with an element")
            }
            Builtin::Option => {
                let (content, help) = (
                    content(self, Builtin::Option)?,
                    "the value may be `None`: `switch` on it, and show `React.null` for that",
                );
                match self.element_maker(content) {
                    Some(function) => self.wrap(help, span, "Option.mapOr", &format!("React.null, {function}")),
                    None if self.is_element(content) => self.wrap(help, span, "Option.getOr", "React.null"),
                    None => Advice::new(help),
                }
            }
            _ => return None,
        })
    }

    /// For a value that differs from the others in the array that a hook gets.
    fn dependencies_as_tuple(&self, span: Span) -> Option<Advice> {
        let array = self.parent_of(span).filter(|parent| matches!(parent.kind, ExprKind::Array(_)))?;
        let ExprKind::Call(call) = &self.parent_of(array.span)?.kind else { return None };
        let ExprKind::Variable(hook) = &self.ast.exprs[call.callee].kind else { return None };
        let takes_any = !hook.name.ends_with(|last: char| last.is_ascii_digit());
        let advice = Advice::new("dependencies of different types go in a tuple: `(a, b)`");
        let edits = takes_any.then(|| rebracket(array.span, "(", ")")).into_iter().flatten();
        hook.name.starts_with("use").then(|| advice.fixed("Change to a tuple", edits))
    }

    /// The module of functions for an event, such as `JsxEvent.Form`.
    fn event_module(&mut self, ty: TypeId) -> Option<Path> {
        let event = self.expand(ty);
        if !self.is_called(event, "JsxEvent.synthetic") {
            return None;
        }
        let Shape::Named(tag) = self.expanded_shape(self.types.child(event, 0)) else { return None };
        tag.parent()
    }

    fn show_event_module(&self, module: Path) -> String {
        let is_react = self.imports.resolve(name!("ReactEvent")).is_some();
        format!("{}.{}", if is_react { "ReactEvent" } else { "JsxEvent" }, module.name())
    }

    /// For `event.target` and `event.preventDefault()`.
    pub(super) fn advice_for_event(&mut self, event: TypeId, name: Name, span: Span) -> Option<Advice> {
        let path = self.event_module(event)?;
        let module = self.show_event_module(path);
        if self.definitions.signature(path)?.get(Namespace::Value, name).is_none() {
            return Some(Advice::new(format!("an event is read with the functions of `{module}`")));
        }
        let function = format!("{module}.{name}");
        let mut edits = self.call_instead(span, name, &function);
        // A target is an object, so `event.target.value` needs a key in quotes too.
        let mut example = String::new();
        if let Some((_, access)) = self.access_at(span).filter(|_| name.to_lowercase().ends_with("target"))
            && let Some(ExprKind::Field(_, key)) = self.parent_of(access).map(|parent| &parent.kind)
        {
            example = format!("[\"{key}\"]");
            edits.push(Edit::replace(Span::new(access.end, key.span.end), example.clone()));
        }
        let help = format!("an event is read with functions: `{function}(event){example}`");
        Some(Advice::new(help).fixed(format!("Call `{function}`"), edits))
    }
}
