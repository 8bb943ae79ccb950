//! Mistakes in structures, functors, module types and packages.

use super::{Problem, Wording};
use crate::model::{Namespace, Origin, Path, Scheme, TypeDeclaration};
use crate::modules::Difference;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;
use minires_syntax::ast::LongName;
use std::sync::Arc;

pub enum ModuleProblem {
    DeclaredTwice {
        namespace: Namespace,
        name: Name,
        first: Span,
    },
    WeakValue {
        name: Name,
        scheme: Scheme,
    },
    /// An expression among a module's items, which has this type and not `unit`.
    DiscardedResult(TypeId),
    ExportedTwice {
        name: Name,
        exception: Origin,
    },
    NotASignature,
    CannotAwait,
    /// The signature of a recursive module would take its members through this name, from its own group.
    MembersFromSibling(LongName),
    CannotAlias(Path),

    NotAFunctor,
    TooLarge,
    TakesNoArgument,
    /// The result of a functor needs this member of its nameless argument.
    ArgumentNeedsName(Path),
    FreshTypesInFunctor,

    NothingToConstrain {
        namespace: Namespace,
        name: LongName,
    },
    ContradictsSignature {
        name: Name,
        former: Arc<TypeDeclaration>,
        difference: Difference,
    },
    CannotSubstitute(Name),

    CannotConstrainPackage(Name),
    UnknownPackage {
        is_packing: bool,
    },
    NotAPackage(TypeId),
    PackageHasVariables(TypeId),

    RecursiveWithoutType,
    UnsafeRecursion(Name),
}

impl Problem for ModuleProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        let error = |code, message: &str| Diagnostic::error(code, span, message);
        match self {
            Self::DeclaredTwice { namespace, name, first } => {
                error("E220", &format!("This module has two {}s called `{name}`", namespace.noun()))
                    .with_label(first, "the first is here")
                    .with_help("Rename one of them. Only values can shadow each other in one module.")
            }
            Self::WeakValue { name, scheme } => {
                let ty = wording.types.instantiate(&scheme)[0];
                error("E221", &format!("The type of `{name}` is not fully known: `{}`", wording.show_type(ty)))
                    .with_note("Its value may hold mutable state, so its type variables stand for one type each, which nothing in this file settles.")
                    .with_help(format!("Annotate `{name}` with the type that you mean. If it is a function, write its parameters out: `x => …`."))
            }
            Self::DiscardedResult(ty) => {
                let message = format!("This expression gives a `{}`, which nothing uses", wording.show_type(ty));
                let advice = match wording.is_element(ty) {
                    true => super::source::Advice::new(
                        "If it belongs with the element above, wrap both in a fragment: `<> … </>`.",
                    ),
                    false => wording.wrap("Name it with `let`, or add `->ignore`.", span, "ignore", ""),
                };
                advice.add_to(Diagnostic::numbered_warning(109, span, message))
            }
            Self::ExportedTwice { name, exception } => wording
                .label_origin(
                    error("E220", &format!("This file exports two things called `{name}`")),
                    exception,
                    "the other",
                )
                .with_help("Rename the module or the exception: in JavaScript they would be one export."),
            Self::NotASignature => error("E223", "This has no members to include")
                .with_note("It is a functor, or its module type is abstract."),
            Self::CannotAwait => error("E224", "Only a module's name can follow `await`"),
            Self::CannotAlias(path) => {
                let name = wording.show_path(&path);
                error("E225", &format!("A signature cannot declare an alias for `{name}`"))
                    .with_note("It is a functor's parameter or a recursive module, so it has no fixed place.")
                    .with_help(format!("Write `: module type of {name}` instead."))
            }

            Self::MembersFromSibling(name) => {
                error("E262", &format!("`{name}` cannot be used before its group of recursive modules is complete"))
                    .with_note("Their signatures may mention each other's types, but not take members from each other.")
                    .with_help("Declare the module type before `module rec`.")
            }
            Self::TooLarge => error("E112", "The types of this file's modules are too large")
                .with_help("Give functors a result signature that leaves out the modules inside them."),
            Self::NotAFunctor => error("E230", "This module is not a functor, so it cannot be applied"),
            Self::TakesNoArgument => error("E230", "This functor takes no argument").with_help("Apply it to `()`."),
            Self::ArgumentNeedsName(path) => error(
                "E231",
                &format!("The functor's result mentions `{}` of an argument that has no name", path.name()),
            )
            .with_help("Name the argument first, with `module Argument = …`, and apply the functor to that."),
            Self::FreshTypesInFunctor => {
                error("E232", "This module has new types each time, which the functor around it may not")
                    .with_note("Applied twice to the same module, a functor gives the same types.")
                    .with_help("Give the functor a last parameter `()`, so that its types are new each time too.")
            }

            Self::NothingToConstrain { namespace, name } => {
                error("E240", &format!("The signature has no {} `{name}`", namespace.noun()))
            }
            Self::ContradictsSignature { name, former, difference } => {
                let diagnostic = error("E241", &format!("This contradicts what the signature says of `{name}`"));
                let diagnostic = wording.label_origin(diagnostic, former.origin, "it is declared here");
                wording.explain_incompatibility(diagnostic, difference)
            }
            Self::CannotSubstitute(name) => error("E241", &format!("The signature cannot do without `{name}`"))
                .with_help("Write `=` instead of `:=`."),

            Self::CannotConstrainPackage(name) => {
                error("E250", &format!("A first-class module's type cannot say what `{name}` is"))
                    .with_note("It can do so once for each type that is abstract and has no parameters.")
            }
            Self::UnknownPackage { is_packing } => {
                error("E251", "The signature of this first-class module is not known here").with_help(if is_packing {
                    "Name it, as in `module(M: S)`."
                } else {
                    "Name it, as in `unpack(value: S)` or `module(M: S)`."
                })
            }
            Self::NotAPackage(ty) => error(
                "E251",
                &format!("The type here is `{}`, which is not a first-class module", wording.show_type(ty)),
            ),
            Self::PackageHasVariables(ty) => error(
                "E252",
                &format!("A module cannot be unpacked while its type has variables: `{}`", wording.show_type(ty)),
            )
            .with_help("Use a locally abstract type: `(type a, m: module(S with type t = a)) => …`."),

            Self::RecursiveWithoutType => {
                error("E260", "A recursive module needs a signature").with_help("Write it as in `module rec M: S = …`.")
            }
            Self::UnsafeRecursion(name) => {
                error("E261", &format!("The recursive module `{name}` would be needed before it exists")).with_note(
                    "Every cycle among recursive modules must go through one whose signature lists only functions.",
                )
            }
        }
    }
}

impl Namespace {
    pub(super) fn noun(self) -> &'static str {
        match self {
            Namespace::Value => "value",
            Namespace::Type => "type",
            Namespace::Extension => "exception",
            Namespace::Module => "module",
            Namespace::ModuleType => "module type",
        }
    }
}
