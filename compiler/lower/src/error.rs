//! What can go wrong in a well-typed module, and its wording.

use crate::identifier::identifier;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;

#[derive(Clone, Copy, Debug)]
pub(crate) enum LowerError {
    UnknownPrimitive(Name),
    /// The external's type has this many parameters, which is not what the primitive takes.
    PrimitiveArity(Name, usize),
    NotImportable,
    /// Two members of a module have one spelling in JavaScript.
    SameSpelling(Name, Name),
    /// The checker left a hole in the tree without reporting it.
    Unchecked,
}

impl LowerError {
    pub(crate) fn at(self, span: Span) -> Diagnostic {
        match self {
            LowerError::UnknownPrimitive(name) => {
                Diagnostic::error("E400", span, format!("minires has no primitive called `{name}`"))
                    .with_caption("this external is bound to it")
                    .with_help("Check the spelling, or bind to a JavaScript function with `@val` or `@module`.")
            }
            LowerError::PrimitiveArity(name, arity) => {
                let plural = if arity == 1 { "" } else { "s" };
                Diagnostic::error("E401", span, format!("The primitive `{name}` cannot take {arity} argument{plural}"))
                    .with_caption("this external is bound to it")
                    .with_help("Change the parameters in the external's type.")
            }
            LowerError::NotImportable => Diagnostic::error("E402", span, "This cannot be imported dynamically")
                .with_caption("not a part of another file")
                .with_help("Name a value or a module of another file, or an external that has `@module`."),
            LowerError::SameSpelling(first, second) => {
                let message =
                    format!("`{first}` and `{second}` are both spelled `{}` in JavaScript", identifier(first));
                Diagnostic::error("E403", span, message)
                    .with_caption("a member of the same module")
                    .with_help("Rename one of them.")
            }
            LowerError::Unchecked => Diagnostic::error("E599", span, "Internal error: this expression was not checked"),
        }
    }
}
