//! Mistakes in written types and in type declarations.

use super::words::count;
use super::{Problem, Wording};
use crate::model::{Origin, Path, Shape, Variance};
use crate::modules::Difference;
use crate::representation::Encoding;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;
use minires_syntax::ast::Ident;

pub enum DeclarationProblem {
    TypeArity {
        path: Path,
        declared: usize,
        given: usize,
    },
    UnmetConstraint {
        actual: TypeId,
        demanded: TypeId,
    },
    CannotSpread {
        ty: TypeId,
        wanted: &'static str,
    },
    SpreadOfOtherEncoding {
        spread: Encoding,
        own: Encoding,
    },
    /// A field of a record, after the spread of an object.
    FieldInObject(Name),
    ImpossibleTag(Name),
    RepeatedParameter(Name),
    /// Without a name, the variable is a `_` or the rest of an open row.
    UnboundVariable {
        variable: Option<Ident>,
        within: TypeId,
    },
    Cyclic(Path),
    Irregular {
        path: Path,
        occurrence: TypeId,
    },
    WrongVariance {
        index: usize,
        actual: Variance,
        declared: Variance,
    },
    /// `type t = manifest = …` does not repeat the definition of the `original`, or there is none.
    NotACopy {
        manifest: TypeId,
        original: Option<(Origin, Difference)>,
    },
    ForeignResult {
        result: TypeId,
        owner: Path,
    },
    NotExtensible(Path),
    CannotRename {
        name: Name,
        owner: Path,
    },
    NotUndefinedOnDefinedType,
    /// In `'name. …`, an alias or a constraint has made the variable this type.
    QuantifiedIsFixed {
        name: Name,
        ty: TypeId,
    },
    PrivateRowIsFixed,
    NotDeducible {
        variable: TypeId,
        constructor: Origin,
    },
}

impl Problem for DeclarationProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        let error = |code, message: String| Diagnostic::error(code, span, message);
        match self {
            Self::TypeArity { path, declared, given } => {
                let name = wording.show_path(&path);
                let example =
                    (0..declared).map(|index| format!("'{}", (b'a' + index as u8 % 26) as char)).collect::<Vec<_>>();
                let example = if declared == 0 { name.clone() } else { format!("{name}<{}>", example.join(", ")) };
                error("E200", format!("The type `{name}` takes {}, but has {given} here", count(declared, "argument")))
                    .with_help(format!("Write it as in `{example}`."))
            }
            Self::UnmetConstraint { actual, demanded } => {
                let [actual, demanded] = wording.show_types([actual, demanded]);
                error("E201", format!("The type `{actual}` would have to be `{demanded}` here"))
            }
            Self::CannotSpread { ty, wanted } => {
                error("E202", format!("The type `{}` cannot be spread here", wording.show_type(ty)))
                    .with_note(format!("It must be {wanted}."))
            }
            Self::SpreadOfOtherEncoding { spread, own } => error(
                "E202",
                format!("A variant {} cannot be spread into one {}", describe_encoding(spread), describe_encoding(own)),
            )
            .with_help("Give both types the same `@unboxed` and `@tag` attributes."),
            Self::FieldInObject(name) => {
                error("E202", format!("`{name}` is written as a record's field, but the spread before it is an object"))
                    .with_help(format!("Put it in quotes, as `\"{name}\"`, or spread a record."))
            }
            Self::ImpossibleTag(name) => {
                error("E203", format!("This type says two different things of the tag `#{name}`"))
                    .with_note("A tag that must be present has one payload type or none, and is among those listed.")
            }
            Self::QuantifiedIsFixed { name, ty } => error(
                "E214",
                format!("The variable `'{name}` must stand for any type, but is tied to `{}`", wording.show_type(ty)),
            )
            .with_help(format!("Take `'{name}` out of the variables before the dot.")),
            Self::PrivateRowIsFixed => error("E215", "This private row has nothing to hide".to_owned())
                .with_note("It must leave open which tags or properties it has, by a variable that is not a parameter.")
                .with_help("Remove `private`, or write the row without `<`, `>` or `..`."),
            Self::RepeatedParameter(name) => error("E204", format!("The parameter `'{name}` is declared twice")),
            Self::UnboundVariable { variable, within } => describe_unbound(span, variable, within, wording),
            Self::Cyclic(path) => {
                error("E206", format!("The type `{}` is defined as itself", wording.show_path(&path)))
                    .with_note("An abbreviation is replaced by its definition, which would go on for ever.")
                    .with_help("Wrap the recursion in a variant or a record. `@unboxed` makes that free.")
            }
            Self::Irregular { path, occurrence } => {
                let (name, occurrence) = (wording.show_path(&path), wording.show_type(occurrence));
                error("E206", format!("The type `{name}` mentions itself as `{occurrence}`"))
                    .with_note("Inside its own definition, an abbreviation must have its parameters as its arguments.")
            }
            Self::WrongVariance { index, actual, declared } => {
                let (declared, actual) = (describe_variance(declared), describe_variance(actual));
                error("E207", format!("Parameter {} of this type is declared {declared}, but is {actual}", index + 1))
                    .with_note("`+'a` may only come out of a value, and `-'a` only go in. Anything mutable does both.")
            }
            Self::NotACopy { manifest, original } => {
                let diagnostic =
                    error("E208", format!("This definition does not repeat that of `{}`", wording.show_type(manifest)));
                let Some((origin, difference)) = original else {
                    return diagnostic
                        .with_note("It can only repeat a record or a variant that has the same parameters.");
                };
                let diagnostic = wording.label_origin(diagnostic, origin, "the original");
                wording.explain_incompatibility(diagnostic, difference)
            }
            Self::ForeignResult { result, owner } => {
                let (result, owner) = (wording.show_type(result), wording.show_path(&owner));
                error("E209", format!("A constructor of `{owner}` cannot build a `{result}`")).with_help(format!(
                    "Make its result a `{owner}`. If that is what it says, declare the type with `type rec`."
                ))
            }
            Self::NotExtensible(path) => {
                error("E210", format!("The type `{}` cannot be extended", wording.show_path(&path)))
                    .with_note("Only a public type that is declared as `type t = ..` can.")
            }
            Self::CannotRename { name, owner } => error(
                "E211",
                format!("`{name}` is not a public constructor that was added to `{}`", wording.show_path(&owner)),
            ),
            Self::NotDeducible { variable, constructor } => {
                let message =
                    format!("`{}` cannot be deduced from the constructor's result", wording.show_type(variable));
                wording
                    .label_origin(error("E213", message), constructor, "it stands only inside an abstract type")
                    .with_help("Give that type a definition, such as `type next<'n> = Next`.")
            }
            Self::NotUndefinedOnDefinedType => error("E212", "`@notUndefined` is only for abstract types".to_owned())
                .with_help("Remove it. The definition tells what the values are."),
        }
    }
}

fn describe_unbound(span: Span, variable: Option<Ident>, within: TypeId, wording: &mut Wording) -> Diagnostic {
    if let Some(Ident { name, span: mention }) = variable {
        return Diagnostic::error(
            "E205",
            span,
            format!("The type variable `'{name}` is not a parameter of this declaration"),
        )
        .with_label(mention, "it is used here")
        .with_help(format!(
            "Add it to the parameters, as in `type t<'{name}>`. A field can also have the type `'{name}. …`."
        ));
    }
    let nodes = wording.types.nodes_above(&[within], 0);
    let has_row = nodes.into_iter().any(|node| matches!(wording.types.shape(node), Shape::Object | Shape::Tags));
    let message =
        format!("The type `{}` has a variable that is not a parameter of this declaration", wording.show_type(within));
    Diagnostic::error("E205", span, message).with_help(match has_row {
        true => "`{..}`, `[> …]` and `[< …]` each hide one. Close the type, or name it: `type t<'a> = {..} as 'a`.",
        false => "Replace `_` with a type or a parameter.",
    })
}

fn describe_encoding(encoding: Encoding) -> String {
    match encoding {
        Encoding::Tagged(key) => format!("with its tag under {key:?}"),
        _ => "that is `@unboxed`".to_owned(),
    }
}

fn describe_variance(variance: Variance) -> &'static str {
    match (variance.positive, variance.negative) {
        (true, false) => "covariant",
        (false, true) => "contravariant",
        _ => "invariant",
    }
}
