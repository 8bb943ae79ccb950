//! Calls whose arguments do not fit the function's parameters.

use super::Problem;
use super::words::{count, list, nearest};
use crate::checker::Checker;
use crate::model::Builtin;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Span};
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
    fn describe(self, span: Span, checker: &mut Checker) -> Diagnostic {
        match self {
            CallProblem::NotAFunction(ty) if checker.types.is_variable(ty) => {
                Diagnostic::error("E130", span, "this cannot be applied partially, since its parameters are not known")
                    .with_help("annotate the function with its type")
            }
            CallProblem::NotAFunction(ty) => {
                let message = format!("this has type `{}`, so it cannot be called", checker.show_type(ty));
                let diagnostic = Diagnostic::error("E130", span, message).with_caption("not a function");
                match checker.as_builtin(ty) {
                    Some(Builtin::Option) => diagnostic.with_help("the value may be `None`: `switch` on it first"),
                    Some(Builtin::Promise) => diagnostic.with_help("`await` the promise first"),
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
                let name = checker.callee_at(callee);
                Diagnostic::error("E131", span, format!("{name} takes its data first, and the function after it"))
                    .with_label(callee, format!("{name} has type `{}`", checker.show_type(function)))
                    .with_help("swap the arguments, or pipe the data in with `->`")
            }
            CallProblem::WrongArguments { function, callee, missing, surplus } => {
                let (parameters, _) = checker.types.function_parts(function).unwrap_or((Default::default(), function));
                let declared = parameters.iter().map(|&(label, _)| label).collect();
                let call = WrongCall { name: checker.callee_at(callee), declared, missing, surplus };
                let diagnostic = call.describe(span);
                let ty = format!("{} has type `{}`", call.name, checker.show_type(function));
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
    fn describe(&self, span: Span) -> Diagnostic {
        let WrongCall { name, declared, missing, surplus } = self;
        let error = |span, message| Diagnostic::error("E131", span, message);
        let missing_labels: Vec<Name> = missing.iter().filter_map(|label| label.name()).collect();
        let tilde = |label: &Name| format!("~{label}");
        if let Some((argument, label)) = surplus.iter().find_map(|argument| Some((argument, argument.label.name()?))) {
            let labels: Vec<Name> = declared.iter().filter_map(|label| label.name()).collect();
            if labels.contains(&label) {
                return error(argument.span, format!("`~{label}` is given twice")).with_caption("the second time");
            }
            let help = match nearest(label, labels.iter().copied()) {
                Some(meant) => format!("did you mean `~{meant}`?"),
                None if missing.contains(&Label::Positional) => "pass the argument without a label".to_owned(),
                None if labels.is_empty() => "remove the argument".to_owned(),
                None => format!("it takes {}", list(labels.iter().map(tilde), "and")),
            };
            return error(argument.span, format!("{name} has no parameter `~{label}`"))
                .with_caption("unknown label")
                .with_help(help);
        }
        match (surplus.first(), missing_labels.first()) {
            (Some(argument), Some(label)) => error(argument.span, format!("this argument needs the label `~{label}`"))
                .with_caption("it has no label")
                .with_help(format!("write `~{label}=…`")),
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
                    None => error(span, message)
                        .with_help("pass every argument, or end the call in `...` to pass the others later"),
                }
            }
        }
    }
}
