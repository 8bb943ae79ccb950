//! Mistakes in patterns, other than in their types.

use super::{Problem, Wording};
use crate::print::spelling::TagName;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;

pub enum PatternProblem {
    BoundTwice {
        name: Name,
        first: Span,
    },
    NotInEveryAlternative {
        name: Name,
        bound_at: Span,
    },
    MisplacedException,
    OnlyExceptionCases,
    RefutableInFile,
    TagWithAndWithoutPayload {
        name: Name,
        other: Span,
    },
    /// This constructor hides a type, which would have no scope to live in.
    ExistentialInDefinition(Name),
    /// The pattern of this field assumes something of the variables that its type quantifies.
    NarrowsPolymorphicField(Name),
    NotSpreadable {
        ty: TypeId,
        polymorphic: bool,
    },
}

impl Problem for PatternProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        let error = |code, message: &str| Diagnostic::error(code, span, message);
        match self {
            PatternProblem::BoundTwice { name, first } => error("E160", &format!("`{name}` is bound twice"))
                .with_caption("again here")
                .with_label(first, "first here")
                .with_help("rename one of them. To test that two parts are equal, add a guard: `if a == b`"),
            PatternProblem::NotInEveryAlternative { name, bound_at } => {
                error("E161", &format!("`{name}` must be bound on every side of `|`"))
                    .with_label(bound_at, "bound only here")
                    .with_help("replace it with `_`, or give each side a case of its own")
            }
            PatternProblem::MisplacedException => {
                error("E162", "`exception` can only stand at the start of a case of `switch`")
                    .with_help("give the exception a case of its own. In a `catch`, leave the word out")
            }
            PatternProblem::OnlyExceptionCases => error("E162", "this `switch` has no case for a value")
                .with_help("add one, or use `try … catch` to handle only exceptions"),
            PatternProblem::TagWithAndWithoutPayload { name, other } => {
                error("E100", &format!("`{}` is matched both with a payload and without one", TagName(name)))
                    .with_label(other, "the other is here")
            }
            PatternProblem::RefutableInFile => {
                error("E165", "a `let` at the top of a file cannot have a pattern that may fail")
                    .with_help("use a `switch`, and say what happens in the other cases")
            }
            PatternProblem::ExistentialInDefinition(name) => {
                error("E163", &format!("`{name}` hides a type, so it cannot be taken apart by this `let`"))
                    .with_help("use a `switch`, inside whose case the hidden type is known")
            }
            PatternProblem::NarrowsPolymorphicField(name) => {
                error("E166", &format!("the field `{name}` is polymorphic, so its pattern must fit any type"))
                    .with_help("bind it to a name, and use that at the type that you want")
            }
            PatternProblem::NotSpreadable { ty, polymorphic } => {
                let (wanted, spread) = if polymorphic {
                    ("a polymorphic variant", "#...")
                } else {
                    ("declared as a variant, with no type parameters", "...")
                };
                let diagnostic =
                    error("E164", &format!("`{spread}` cannot list the cases of `{}`", wording.show_type(ty)));
                diagnostic.with_note(format!("it must be {wanted}"))
            }
        }
    }
}
