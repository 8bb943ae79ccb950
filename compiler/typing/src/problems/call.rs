//! Calls whose arguments do not fit the function's parameters.

use super::source::Advice;
use super::words::{count, list, nearest};
use super::{Problem, Wording};
use crate::model::Builtin;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::{Argument, Label};

pub enum CallProblem {
    NotAFunction(TypeId),
    CallbackFirst {
        function: TypeId,
        callee: Span,
    },
    /// The function's type was guessed from the `first` call.
    LabelsInAnotherOrder {
        first: Span,
    },
    WrongArguments {
        function: TypeId,
        callee: Span,
        missing: Vec<Label>,
        surplus: Vec<Argument>,
    },
}

impl Problem for CallProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        match self {
            CallProblem::NotAFunction(ty) if wording.types.is_variable(ty) => {
                Diagnostic::error("E130", span, "this cannot be applied partially, since its parameters are not known")
                    .with_help("annotate the function with its type")
            }
            CallProblem::NotAFunction(ty) => {
                let message = format!("this has type `{}`, so it cannot be called", wording.show_type(ty));
                let diagnostic = Diagnostic::error("E130", span, message).with_caption("not a function");
                match wording.as_builtin(ty) {
                    Some(Builtin::Option) => diagnostic.with_help("the value may be `None`: `switch` on it first"),
                    Some(Builtin::Promise) => {
                        wording.wait_for(Some(span), "`await` the promise first").add_to(diagnostic)
                    }
                    Some(Builtin::Array) => diagnostic.with_help("read an element with `array[index]`"),
                    _ => diagnostic,
                }
            }
            CallProblem::LabelsInAnotherOrder { first } => {
                Diagnostic::error("E132", span, "this call gives its labels differently from an earlier one")
                    .with_label(first, "the function's type is known only from this call")
                    .with_help("give the same labels in the same order, or annotate the function")
            }
            CallProblem::CallbackFirst { function, callee } => {
                let name = wording.callee_at(callee);
                Diagnostic::error("E131", span, format!("{name} takes its data first, and the function after it"))
                    .with_label(callee, format!("{name} has type `{}`", wording.show_type(function)))
                    .with_help("swap the arguments, or pipe the data in with `->`")
            }
            CallProblem::WrongArguments { function, callee, missing, surplus } => {
                let (parameters, _) = wording.types.function_parts(function).unwrap_or((Default::default(), function));
                let declared = parameters.iter().map(|&(label, _)| label).collect();
                let call = WrongCall { name: wording.callee_at(callee), declared, missing, surplus };
                let diagnostic = call.describe(span, wording);
                if let Some(component) = call.name.strip_suffix(".make`")
                    && matches!(parameters[..], [(Label::Positional, props)] if wording.is_record(props))
                    && let Some(prop) = call.surplus.iter().find_map(|argument| argument.label.name())
                {
                    let help = format!(
                        "it takes its props as one record, so write an element: `<{} {prop}=… />`",
                        &component[1..]
                    );
                    return Advice::new(help).add_to(diagnostic);
                }
                let ty = format!("{} has type `{}`", call.name, wording.show_type(function));
                if callee.contains(span) || ty.len() > 90 {
                    diagnostic.with_note(ty)
                } else {
                    diagnostic.with_label(callee, ty)
                }
            }
        }
    }
}

struct WrongCall {
    name: String,
    declared: Vec<Label>,
    missing: Vec<Label>,
    surplus: Vec<Argument>,
}

impl WrongCall {
    fn describe(&self, span: Span, wording: &Wording) -> Diagnostic {
        let WrongCall { name, declared, missing, surplus } = self;
        let error = |span, message| Diagnostic::error("E131", span, message);
        let missing_labels: Vec<Name> = missing.iter().filter_map(|label| label.name()).collect();
        let tilde = |label: &Name| format!("~{label}");
        if let Some((argument, label)) = surplus.iter().find_map(|argument| Some((argument, argument.label.name()?))) {
            let labels: Vec<Name> = declared.iter().filter_map(|label| label.name()).collect();
            if labels.contains(&label) {
                return error(argument.span, format!("`~{label}` is given twice")).with_caption("the second time");
            }
            let advice = match nearest(label, labels.iter().copied()) {
                Some(meant) => Advice::spelling(&tilde(&meant), wording.relabel(argument.label_span, label, meant)),
                None if missing.contains(&Label::Positional) => {
                    let value = wording.span_of(argument.value);
                    let edit = (value.end == argument.span.end)
                        .then(|| Edit::delete(Span::new(argument.span.start, value.start)));
                    Advice::new("pass the argument without a label").fixed("Remove the label", edit)
                }
                None if labels.is_empty() => Advice::new("remove the argument"),
                None => Advice::new(format!("it takes {}", list(labels.iter().map(tilde), "and"))),
            };
            return advice.add_to(
                error(argument.span, format!("{name} has no parameter `~{label}`")).with_caption("unknown label"),
            );
        }
        match (surplus.first(), missing_labels.first()) {
            (Some(argument), Some(label)) => {
                // What comes through a pipe can have no label.
                let edit =
                    (argument.span.start > span.start).then(|| Edit::insert(argument.span.start, format!("~{label}=")));
                let diagnostic = error(argument.span, format!("this argument needs the label `~{label}`"));
                Advice::new(format!("write `~{label}=…`"))
                    .fixed(format!("Add `~{label}=`"), edit)
                    .add_to(diagnostic.with_caption("it has no label"))
            }
            (None, Some(_)) => {
                error(span, format!("this call of {name} lacks {}", list(missing_labels.iter().map(tilde), "and")))
                    .with_help("pass every argument, or end the call in `...` to pass the others later")
            }
            (extra, None) => {
                let positional = |labels: &[Label]| labels.iter().filter(|&&label| label == Label::Positional).count();
                let (takes, given) = (positional(declared), positional(declared) + surplus.len() - positional(missing));
                let noun = if takes == declared.len() { "argument" } else { "unlabelled argument" };
                let message = format!("{name} takes {}, but is given {given}", count(takes, noun));
                match extra {
                    Some(extra) => error(extra.span, message).with_caption("one too many"),
                    None if given == 1 && name.starts_with("`React.use") && name.ends_with("Effect`") => {
                        error(span, message).with_help(format!(
                            "pass its dependencies, `[]` for none, or call {}OnEveryRender`",
                            name.trim_end_matches('`')
                        ))
                    }
                    None => error(span, message)
                        .with_help("pass every argument, or end the call in `...` to pass the others later"),
                }
            }
        }
    }
}
