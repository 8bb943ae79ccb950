//! Mistakes in expressions, other than in calls, fields and constructors.

use super::source::{Advice, advised};
use super::words::nearest;
use super::{Problem, Wording};
use crate::infer::Expected;
use crate::model::{Builtin, Shape};
use crate::print::spelling::Quoted;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::ExprKind;

pub enum ExpressionProblem {
    /// The expected type is `'a. t`, and the value works only for some `'a`.
    LessGeneral {
        actual: TypeId,
        expected: Expected,
    },
    IllegalRecursion,
    RecursivePattern,
    AwaitOutsideAsync {
        function: Span,
    },
    NoSuchProperty {
        object: TypeId,
        name: Name,
    },
    PropertyNotSettable {
        object: TypeId,
        name: Name,
    },
    InlineRecordEscapes,
    LoopIndexIsPattern,
    TypeTooLarge,
    TooManyTypes,
    ThisIsPattern,
    ThisWithOptional,
}

impl Problem for ExpressionProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        let error = |code, message: &str| Diagnostic::error(code, span, message);
        match self {
            ExpressionProblem::LessGeneral { actual, expected } => {
                let (actual, declared) = (wording.show_type(actual), wording.show_type(expected.ty));
                let diagnostic =
                    error("E104", &format!("this has type `{actual}`, which is less general than `{declared}`"));
                wording
                    .explain_reason(diagnostic.with_caption("not general enough"), expected.reason, &format!("`{declared}`"))
                    .with_note("it must work whatever types the variables before the dot stand for")
                    .with_help("write a function in place that assumes nothing of them: a parameter, or the result of a call, has only one type")
            }
            ExpressionProblem::IllegalRecursion => {
                error("E105", "this would use a value of its `let rec` before that value exists")
                    .with_help("a recursive value must be a function, or data that only stores the others")
            }
            ExpressionProblem::RecursivePattern => error("E106", "`let rec` can only define a name")
                .with_help("name the value, and take it apart in another `let`"),
            ExpressionProblem::AwaitOutsideAsync { function } => {
                error("E107", "`await` can only be used in an `async` function")
                    .with_label(Span::new(function.start, function.start + 1), "this function is not `async`")
                    .with_help("put `async` in front of the function, which then returns a promise")
                    .with_fix("Make the function `async`", [Edit::insert(function.start, "async ")])
            }
            ExpressionProblem::NoSuchProperty { object, name } => wording.describe_absent_property(object, name, span),
            ExpressionProblem::PropertyNotSettable { object, name } => {
                let expanded = wording.expand(object);
                if wording.types.shape(expanded) != Shape::Object || wording.types.find_member(expanded, name).is_err()
                {
                    return wording.describe_absent_property(object, name, span);
                }
                let key = Quoted(&name);
                error("E109", &format!("the property {key} of `{}` cannot be set", wording.show_type(object)))
                    .with_help(format!("declare it as `@set {key}: …` in the object's type"))
            }
            ExpressionProblem::InlineRecordEscapes => {
                error("E110", "an inline record cannot be used apart from its constructor")
                    .with_help("read its fields here, or declare the record as a type of its own")
            }
            ExpressionProblem::LoopIndexIsPattern => error("E111", "the index of a `for` loop must be a name or `_`"),
            ExpressionProblem::ThisIsPattern => {
                error("E113", "the first parameter of a `@this` function must be a name")
                    .with_help("name it, and take it apart in the function's body")
            }
            ExpressionProblem::ThisWithOptional => {
                error("E113", "a `@this` function cannot have an optional parameter")
                    .with_help("give the parameter an `option` type instead")
            }
            ExpressionProblem::TooManyTypes => error("E112", "the types of this file are too large in all")
                .with_note("each use of a wide inferred type copies it, and so does each spread")
                .with_help("annotate such values with a declared type, or split the file"),
            ExpressionProblem::TypeTooLarge => error("E112", "the type of this value is too large")
                .with_help("give the parts of the value declared types, such as records"),
        }
    }
}

impl Wording<'_, '_> {
    fn describe_absent_property(&mut self, object: TypeId, name: Name, span: Span) -> Diagnostic {
        let (expanded, key) = (self.expand(object), Quoted(&name));
        let diagnostic = Diagnostic::error("E108", span, format!("`{}` has no property {key}", self.show_type(object)));
        if let Some(hidden) = self.hidden_type(object) {
            return self.explain_hidden(diagnostic, hidden);
        }
        let written = self.expressions().filter(|own| own.span.contains(span)).find_map(|own| match own.kind {
            ExprKind::Property(value, key) | ExprKind::SetProperty(value, key, _) if key.name == name => {
                Some((value, key.span))
            }
            _ => None,
        });
        let advice = match self.types.shape(expanded) {
            Shape::Object => nearest(name, self.types.row(expanded).members.into_keys()).map(|meant| {
                let meant = Quoted(&meant).to_string();
                Advice::new(format!("did you mean {meant}?"))
                    .fixed(format!("Change to {meant}"), written.map(|(_, key)| Edit::replace(key, meant)))
            }),
            Shape::Named(path) if path.is(Builtin::Dict) => {
                Some(Advice::new(format!("use `Dict.get(dict, {key})` or `Dict.set(dict, {key}, value)`")))
            }
            Shape::Named(path) if path.is(Builtin::Promise) => {
                let value = written.map(|(value, _)| self.span_of(value));
                Some(self.wait_for(value, "put `await` in front to wait for the promise's value"))
            }
            _ => self.is_record(object).then(|| {
                let edit =
                    written.map(|(_, key)| Edit::replace(Span::new(key.start - 1, key.end + 1), format!(".{name}")));
                Advice::new(format!("it is a record: write `.{name}`")).fixed(format!("Change to `.{name}`"), edit)
            }),
        };
        advised(diagnostic, advice)
    }
}
