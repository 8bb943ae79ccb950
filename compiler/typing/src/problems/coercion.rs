//! Coercions and spread patterns that are impossible, or that are allowed but unsound.

use super::{Mismatch, Problem, Wording};
use crate::model::Shape;
use crate::solver::{Clash, Hazard};
use minires_diagnostics::{Diagnostic, Span};

pub enum CoercionProblem {
    NotASubtype(Mismatch),
    /// The type of a spread pattern is no part of the matched one.
    NotAPart(Mismatch),
    Unsound(Hazard),
}

impl Problem for CoercionProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        match self {
            CoercionProblem::NotASubtype(mismatch) => {
                let [source, target] = wording.show_types([mismatch.actual, mismatch.expected.ty]);
                let diagnostic = Diagnostic::error("E103", span, format!("`{source}` cannot be coerced to `{target}`"));
                let reason = wording.obstacle_to_coercion(mismatch.clash).unwrap_or(
                    "`:>` converts nothing, so every value of the first type must already be one of the second",
                );
                wording.explain_difference(diagnostic, &mismatch).with_note(reason)
            }
            CoercionProblem::NotAPart(mismatch) => {
                let obstacle = wording.obstacle_to_coercion(mismatch.clash);
                obstacle.into_iter().fold(mismatch.describe(span, wording), Diagnostic::with_note)
            }
            CoercionProblem::Unsound(hazard) => {
                let (message, note, help) = match hazard {
                    Hazard::MakesPrivate(path) => (
                        format!("this makes a value of the private type `{}`", wording.show_path(&path)),
                        "only its own module should make one, so this may break what that module relies on",
                        "call a function of that module instead",
                    ),
                    Hazard::MakesMutable(field) => (
                        format!("this coercion lets `{field}` be set"),
                        "the value is not copied, so code that relies on the field staying as it is would see it change",
                        "build a new record, or remove `mutable` from the target's field",
                    ),
                    Hazard::WidensMutable(field) => (
                        format!("this coercion widens the mutable field `{field}`"),
                        "the value is not copied, so the original could come to hold what its type rules out",
                        "build a new record, or give the field the same type in both",
                    ),
                    Hazard::NarrowsPayload(constructor) => (
                        format!("this pattern takes the payload of `{constructor}` for less than it may be"),
                        "only the constructor is tested, so the variable could hold what its type rules out",
                        "give the payload the same type in both variants, or match it too",
                    ),
                };
                Diagnostic::warning("W308", span, message).with_note(note).with_help(help)
            }
        }
    }
}

impl Wording<'_, '_> {
    /// The rule that keeps two types apart, however alike their values are.
    fn obstacle_to_coercion(&mut self, clash: Clash) -> Option<&'static str> {
        let sides = [clash.actual, clash.expected].map(|ty| self.concrete(ty));
        let mut declarations = sides.iter().flatten().filter(|(_, path, _)| path.as_builtin().is_none());
        let source = self.expand(clash.actual);
        if declarations.clone().any(|(.., found)| found.arity() > 0) {
            Some("a record or a variant with type parameters can only be coerced to the same type with other arguments")
        } else if declarations.any(|(.., found)| {
            found.as_variant().is_some_and(|own| own.constructors.iter().any(|own| own.hides_a_type()))
        }) {
            Some("a constructor that hides a type cannot be taken for one of another variant")
        } else if self.types.shape(source) == Shape::Tags && !self.types.is_decided(source) {
            Some("the tags must be known exactly: annotate the value with a type such as `[#a | #b]`")
        } else {
            None
        }
    }
}
