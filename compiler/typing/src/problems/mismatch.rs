//! Two types that should have been one: what they are, why one was expected, and where they differ.

use super::source::Advice;
use super::words::nearest;
use super::{Problem, Wording};
use crate::infer::{Expected, Reason};
use crate::model::set_by;
use crate::model::{Path, PathKind, Shape};
use crate::print::spelling::{Quoted, TagName};
use crate::solver::{Clash, ClashKind, Side, TypeId};
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::{ExprKind, Label};

/// Types that are longer than this together get a line each.
const WIDEST_HEADLINE: usize = 70;

#[derive(Clone, Copy)]
pub struct Mismatch {
    pub actual: TypeId,
    pub expected: Expected,
    pub clash: Clash,
    pub is_pattern: bool,
}

impl Problem for Mismatch {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        if let Some(diagnostic) = wording.describe_for_elements(&self, span) {
            return diagnostic;
        }
        let [actual, expected] = wording.show_types([self.actual, self.expected.ty]);
        let is_wide = actual.len() + expected.len() > WIDEST_HEADLINE;
        let (code, message) = match self.clash.kind {
            ClashKind::Cyclic => ("E101", "this needs a type that contains itself".to_owned()),
            ClashKind::Escape(path) => {
                ("E102", format!("the type `{}` would escape its scope", wording.show_path(&path)))
            }
            ClashKind::RigidEscape => ("E102", "a type variable would escape its scope".to_owned()),
            _ if is_wide && self.is_pattern => ("E100", "this pattern does not fit the type of the value".to_owned()),
            _ if is_wide => ("E100", "this does not have the type that is expected".to_owned()),
            _ if self.is_pattern => ("E100", format!("this pattern matches `{actual}`, but the value is `{expected}`")),
            _ => ("E100", format!("this has type `{actual}`, but `{expected}` is expected")),
        };
        let mut diagnostic = Diagnostic::error(code, span, message);
        if is_wide || code != "E100" && !wording.types.is_variable(self.expected.ty) {
            diagnostic = diagnostic.with_note(format!("Found:    {actual}\nExpected: {expected}"));
        }
        if !is_wide {
            diagnostic =
                diagnostic.with_caption(format!("this {} `{actual}`", if self.is_pattern { "matches" } else { "is" }));
        }
        let expected = if is_wide { "another type".to_owned() } else { format!("`{expected}`") };
        let diagnostic = wording.explain_reason(diagnostic, self.expected.reason, &expected);
        let diagnostic = wording.explain_difference(diagnostic, &self);
        let diagnostic = wording.explain_weakness(diagnostic, self.clash);
        wording.suggest_fix(diagnostic, &self)
    }
}

impl Wording<'_, '_> {
    /// Says why `expected`, a type in words, is expected.
    pub(super) fn explain_reason(&self, diagnostic: Diagnostic, reason: Reason, expected: &str) -> Diagnostic {
        let (place, text) = match reason {
            Reason::Context => return diagnostic,
            Reason::Annotation(span) if self.is_component_result(span) => {
                (None, format!("a component gives {expected}"))
            }
            Reason::Annotation(span) => (Some(span), format!("{expected} is expected because of this annotation")),
            // The child of a JSX element, whose call nobody wrote.
            Reason::Argument { callee, .. } if callee.contains(diagnostic.span) => return diagnostic,
            Reason::Argument { callee, label: Label::Named(key) | Label::Optional(key) }
                if key == "key" && self.is_tag(callee) =>
            {
                (None, format!("the prop `key` needs {expected}"))
            }
            Reason::Argument { callee, label } => {
                let role = label.name().map_or(String::new(), |name| format!(" for `~{name}`"));
                (Some(callee), format!("{} needs {expected}{role}", self.callee_at(callee)))
            }
            Reason::Operand { operator, other } => {
                let operator = operator.trim_start_matches('~');
                let is_operator = matches!(self.expression_at(other), Some(ExprKind::Variable(name)) if name.name.ends_with(operator));
                let text = match operator {
                    _ if is_operator => format!("`{operator}` works on {expected} here"),
                    ":=" => format!("this holds {expected}"),
                    _ => format!("this is {expected}, and both sides of `{operator}` must have one type"),
                };
                (Some(other), text)
            }
            Reason::Branch(span) => (Some(span), format!("the first branch gives {expected}, so all must")),
            Reason::Element(span) => (Some(span), format!("the first element is {expected}, so all must")),
            Reason::Pattern(span) => (Some(span), format!("{expected} is expected because of this pattern")),
            Reason::Scrutinee(span) => (Some(span), format!("the value that is matched is {expected}")),
            Reason::Field(name) | Reason::OptionalField(name) if self.is_in_prop(name, diagnostic.span) => {
                match name.as_str() {
                    "children" => (None, format!("the children of this element must be {expected}")),
                    _ => (None, format!("the prop `{name}` needs {expected}")),
                }
            }
            Reason::Field(name) | Reason::OptionalField(name) => (None, format!("the field `{name}` needs {expected}")),
            Reason::Payload(name) => (None, format!("the constructor `{name}` needs {expected}")),
            Reason::Condition => {
                (None, "a condition must be a `bool`: no other value counts as true or false".to_owned())
            }
            Reason::MissingElse => {
                (None, "an `if` without `else` has no value to give, so it must be `unit`".to_owned())
            }
            Reason::Statement => (None, "the value of a statement is dropped, so it must be `unit`".to_owned()),
            Reason::LoopBound => (None, "a `for` loop counts in `int`s".to_owned()),
            Reason::TemplateHole => (None, format!("each `${{…}}` of this template needs {expected}")),
            Reason::Await => (None, "`await` needs a promise".to_owned()),
            Reason::Handler => (None, "a handler matches exceptions, whose type is `exn`".to_owned()),
        };
        match place {
            // Generated code, such as that of JSX, has no place of its own.
            Some(place) if !place.contains(diagnostic.span) => diagnostic.with_label(place, text),
            _ => diagnostic.with_note(text),
        }
    }

    /// Points out the parts of two larger types that clash.
    pub(super) fn explain_difference(&mut self, diagnostic: Diagnostic, mismatch: &Mismatch) -> Diagnostic {
        let Mismatch { actual, expected, clash, .. } = *mismatch;
        let [actual, expected, one, other] = self.show_types([actual, expected.ty, clash.actual, clash.expected]);
        let is_inside = clash.kind == ClashKind::Different && (&actual, &expected) != (&one, &other);
        let diagnostic =
            if is_inside { diagnostic.with_note(format!("inside them, `{one}` is not `{other}`")) } else { diagnostic };
        self.explain_clash(diagnostic, clash)
    }

    /// Adds what can be said of a failed unification, whatever it was for.
    pub fn explain_clash(&mut self, diagnostic: Diagnostic, clash: Clash) -> Diagnostic {
        let lacking = |side| if side == Side::Actual { clash.actual } else { clash.expected };
        match clash.kind {
            ClashKind::Different | ClashKind::ModuleTypes(..) => self.explain_different_types(diagnostic, clash),
            ClashKind::Cyclic => {
                let [one, other] = self.show_types([clash.actual, clash.expected]);
                diagnostic
                    .with_note(format!("`{one}` would have to equal `{other}`, which would go on for ever"))
                    .with_help(
                        "look for a missing or extra argument; recursive data needs a `type rec` with a constructor",
                    )
            }
            ClashKind::Escape(path) => self.explain_escape(diagnostic, path),
            ClashKind::RigidEscape => diagnostic
                .with_note("the variable stands for any type, so it cannot be tied to one that is fixed further out"),
            ClashKind::MissingProperty(name, side) => match set_by(name) {
                Some(name) => diagnostic.with_note(format!("only one of them has `@set` on {}", Quoted(name))),
                None => self.explain_lack(diagnostic, lacking(side), name),
            },
            ClashKind::MissingTag(name, side) => self.explain_lack(diagnostic, lacking(side), name),
            ClashKind::TagPayload(name) => {
                diagnostic.with_note(format!("`{}` has a payload in only one of them", TagName(name)))
            }
            ClashKind::NoTagInCommon => diagnostic.with_note("they have no tag in common"),
        }
    }

    /// Says that `ty` lacks a member, and suggests one that it has.
    fn explain_lack(&mut self, diagnostic: Diagnostic, ty: TypeId, name: Name) -> Diagnostic {
        let expanded = self.expand(ty);
        let (noun, spell): (_, fn(Name) -> String) = match self.types.shape(expanded) {
            Shape::Tags => ("tag", |name| TagName(name).to_string()),
            Shape::Object => ("property", |name| Quoted(&name).to_string()),
            _ => ("member like", |name| name.to_string()),
        };
        let diagnostic = diagnostic.with_note(format!("`{}` has no {noun} `{}`", self.show_type(ty), spell(name)));
        match nearest(name, self.types.row(expanded).members.into_keys()) {
            Some(meant) => {
                let is_written =
                    matches!(self.expression_at(diagnostic.span), Some(&ExprKind::Tag(own, _)) if own == name);
                let start = diagnostic.span.start;
                let edit =
                    is_written.then(|| Edit::replace(Span::new(start, start + spell(name).len() as u32), spell(meant)));
                Advice::spelling(&spell(meant), edit).add_to(diagnostic)
            }
            None => diagnostic,
        }
    }

    fn explain_escape(&mut self, diagnostic: Diagnostic, path: Path) -> Diagnostic {
        let name = self.show_path(&path);
        match (path.kind(), self.definitions.type_declaration(path).map(|found| found.origin)) {
            (PathKind::Local { .. }, _) if name.starts_with('$') => diagnostic
                .with_note(format!(
                    "`{name}` is a type that a constructor hides. It is known only inside the case that matched it"
                ))
                .with_help("use the value inside the case, and give back something of a known type"),
            (PathKind::Local { .. }, _) => diagnostic
                .with_note(format!("`{name}` exists only inside the function that introduces it with `type {name}`"))
                .with_help(format!(
                    "if the function is recursive, annotate it as a whole: `let rec f: type {name}. … = …`"
                )),
            (_, Some(origin)) => self
                .label_origin(diagnostic, origin, format!("`{name}` exists only from here on"))
                .with_note("the value would be seen from a place where its type does not exist")
                .with_help(
                    "declare the type earlier and further out or, for an unpacked module, fix it with `with type`",
                ),
            (_, None) => diagnostic,
        }
    }

    /// Says how two functions differ in their parameters, if they do.
    pub(super) fn compare_parameters(&self, actual: TypeId, expected: TypeId) -> Option<String> {
        let labels =
            |ty| Some(self.types.function_parts(ty)?.0.into_iter().map(|(label, _)| label).collect::<Vec<_>>());
        let (has, wants) = (labels(actual)?, labels(expected)?);
        let only_in = |these: &[Label], those: &[Label]| {
            these
                .iter()
                .filter_map(|label| label.name())
                .find(|&name| those.iter().all(|other| other.name() != Some(name)))
        };
        let half_optional = has.iter().find(|label| !wants.contains(label)).and_then(|label| label.name());
        Some(match (only_in(&has, &wants), only_in(&wants, &has), half_optional) {
            (Some(name), ..) => format!("the function has the label `~{name}`, and the expected one does not"),
            (_, Some(name), _) => format!("the function lacks the label `~{name}`"),
            (.., Some(name)) => format!("`~{name}` is optional in only one of them"),
            _ if has.len() != wants.len() => {
                format!(
                    "the function takes {}, and should take {}",
                    super::words::count(has.len(), "argument"),
                    wants.len()
                )
            }
            _ => "the order of the parameters is part of a function's type, even if they have labels".to_owned(),
        })
    }
}
