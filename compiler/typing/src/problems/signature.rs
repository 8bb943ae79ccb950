//! A module that does not match its signature. The message goes to the member, and shows both declarations.

use super::words::nearest;
use super::{Problem, Wording};
use crate::env::View;
use crate::model::{Member, ModuleType, Origin};
use crate::modules::{Demand, Difference, Fault, Incompatibility, Rewrite, Substitution};
use crate::solver::ClashKind;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;

pub struct SignatureMismatch {
    pub incompatibility: Incompatibility,
    pub demand: Demand,
}

impl Problem for SignatureMismatch {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        let Incompatibility { within, module, fault } = self.incompatibility;
        let qualified =
            |name: Name| within.iter().chain([&name]).map(|part| part.as_str()).collect::<Vec<_>>().join(".");
        let (subject, demander) = match self.demand {
            Demand::InterfaceFile => ("The implementation", "its interface"),
            Demand::Annotation(_) => ("This module", "its signature"),
            Demand::Parameter(_) => ("This argument", "the functor"),
        };
        // Both declarations read as they would inside the module.
        let inside = wording.definitions.new_this();
        let show = |wording: &Wording, name, member: &Member| {
            wording.printer().member(name, &Substitution::new(module, inside).member(member))
        };
        match fault {
            Fault::Missing { name, expected, available } => {
                let message = format!(
                    "{subject} lacks the {} `{}`, which {demander} requires",
                    expected.namespace().noun(),
                    qualified(name)
                );
                let help = match nearest(name, available) {
                    Some(meant) => format!("It has `{meant}`. Is one of the two misspelt?"),
                    None => format!("Add it: `{}`", show(wording, name, &expected)),
                };
                let origin = expected.origin();
                let diagnostic = Diagnostic::error("E270", span, message).with_help(help);
                match self.demand {
                    Demand::InterfaceFile
                        if origin.unit == wording.unit
                            && let Some(place) = wording.place(origin) =>
                    {
                        Diagnostic { span: place.span, file: origin.file, ..diagnostic }
                    }
                    _ => wording.label_origin(diagnostic, origin, "it is required here"),
                }
            }
            Fault::Differs { name, actual, expected, difference } => {
                let message = format!(
                    "The {} `{}` is not what {demander} requires",
                    expected.namespace().noun(),
                    qualified(name)
                );
                let diagnostic =
                    wording.at_declaration(Diagnostic::error("E271", span, message), actual.origin(), self.demand);
                let diagnostic =
                    wording.label_origin(diagnostic, expected.origin(), "this is what is required").with_note(format!(
                        "Found:    {}\nRequired: {}",
                        show(wording, name, &actual).replace('\n', "\n          "),
                        show(wording, name, &expected).replace('\n', "\n          ")
                    ));
                wording.explain_incompatibility(diagnostic, difference)
            }
            Fault::OtherSort { actual, expected } => {
                let subject =
                    within.split_last().map_or(subject.to_owned(), |(last, _)| format!("The module `{last}`"));
                let message = format!(
                    "{subject} is {}, but {demander} requires {}",
                    sort_of(&View::into(actual)),
                    sort_of(&expected)
                );
                let diagnostic = Diagnostic::error("E272", span, message);
                match wording.definitions.origin_of_module(module).filter(|_| !within.is_empty()) {
                    Some(origin) => wording.at_declaration(diagnostic, origin, self.demand),
                    None => diagnostic,
                }
            }
        }
    }
}

fn sort_of(ty: &ModuleType) -> &'static str {
    match ty {
        ModuleType::Functor(functor) if functor.parameter_type.is_none() => "a functor that takes `()`",
        ModuleType::Functor(_) => "a functor that takes a module",
        ModuleType::Named(_) => "one of an abstract module type",
        _ => "a plain module",
    }
}

impl Wording<'_, '_> {
    /// Moves a diagnostic about a whole module to one of its declarations, if that is written inside it.
    fn at_declaration(&self, diagnostic: Diagnostic, origin: Origin, demand: Demand) -> Diagnostic {
        if let Some(span) = self.span_here(origin)
            && (matches!(demand, Demand::InterfaceFile) || diagnostic.span.contains(span))
        {
            Diagnostic { span, ..diagnostic }
        } else {
            self.label_origin(diagnostic, origin, "this is what it has")
        }
    }

    pub fn explain_incompatibility(&mut self, diagnostic: Diagnostic, difference: Difference) -> Diagnostic {
        diagnostic.clone().with_note(match difference {
            Difference::Type(clash) if clash.kind == ClashKind::RigidEscape => {
                "Its type variables are weak: each stands for one type, since the value may hold mutable state."
                    .to_owned()
            }
            Difference::Type(clash) => return self.explain_clash(diagnostic, clash),
            Difference::External => "An external or a constant in a signature must be repeated exactly.".to_owned(),
            Difference::Arity => "They have different numbers of parameters.".to_owned(),
            Difference::Constraints => "Their parameters have different constraints.".to_owned(),
            Difference::Privacy => "A private type cannot be made public.".to_owned(),
            Difference::Variance => "The variance of a parameter is promised, but does not hold.".to_owned(),
            Difference::Sort => "They are different sorts of type.".to_owned(),
            Difference::Encoding => {
                "They differ in `@unboxed` or `@tag`, so their values differ in JavaScript.".to_owned()
            }
            Difference::OnlyInOne(name) => format!("Only one of them has `{name}`."),
            Difference::Order(one, other) => format!("`{one}` and `{other}` stand in different orders."),
            Difference::Part(name, respect) if name.is_empty() => format!("The constructor differs in {respect}."),
            Difference::Part(name, respect) => format!("`{name}` differs in {respect}."),
            Difference::ModuleType => "The two module types must have the same members, in the same order.".to_owned(),
            Difference::Alias => "An alias in a signature needs the same alias in the module.".to_owned(),
        })
    }
}
