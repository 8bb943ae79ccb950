//! What can be wrong with the fields and constructors of a type, and how it is worded.

use crate::representation::{PayloadKind, Tag};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;

pub enum Problem {
    InvalidTag,
    InvalidTagKey,
    RepeatedAttribute(Name),
    DuplicateField { name: Name, first: Span },
    DuplicateConstructor { name: Name, first: Span },
    DuplicateTag { tag: Tag, first: Span },
    BoxedAndUnboxed,
    UnboxedRecord,
    UnboxedWithoutDefinition,
    SeveralPayloads { name: Name, constructor: Span },
    AmbiguousPayloads { kind: PayloadKind, rival: Span },
    UnknownPayload(Name),
    FieldHasTagKey(Name),
    TagKeyOnConstructor,

    TagOverwritten(Name),
    KeyIsNotString,
}

impl Problem {
    pub fn at(self, span: Span) -> Diagnostic {
        let error = |code, message: &str| Diagnostic::error(code, span, message);
        match self {
            Problem::InvalidTag => error("E300", "`@as` cannot be written like this")
                .with_help("Give a constructor a string, a number, `true`, `false`, `null` or `undefined`."),
            Problem::InvalidTagKey => {
                error("E300", "`@tag` cannot be written like this").with_help(r#"Write it as in `@tag("kind")`."#)
            }
            Problem::RepeatedAttribute(name) => {
                error("E301", &format!("`@{name}` is given twice")).with_help("Remove one of them.")
            }
            Problem::DuplicateField { name, first } => {
                error("E320", &format!("This record has two fields called `{name}`"))
                    .with_label(first, "the first is here")
                    .with_note("A name given with `@as`, or brought in by a spread, counts too.")
            }
            Problem::DuplicateConstructor { name, first } => {
                error("E321", &format!("This variant has two constructors called `{name}`"))
                    .with_label(first, "the first is here")
            }
            Problem::DuplicateTag { tag, first } => {
                error("E322", &format!("Two constructors are both `{tag}` in JavaScript"))
                    .with_label(first, "the first is here")
                    .with_help("Give one of them another value with `@as`.")
            }
            Problem::UnboxedRecord => error("E323", "This record cannot be `@unboxed`").with_note(
                "An unboxed record is the value of its field, so it must have exactly one, which is not `mutable`.",
            ),
            Problem::BoxedAndUnboxed => {
                error("E323", "This type cannot be both `@boxed` and `@unboxed`").with_help("Remove one of them.")
            }
            Problem::UnboxedWithoutDefinition => error("E323", "This type cannot be `@unboxed`")
                .with_note("Only a record, or a variant that lists its constructors, has a box to remove."),
            Problem::SeveralPayloads { name, constructor } => error("E323", "This variant cannot be `@unboxed`")
                .with_label(constructor, format!("`{name}` has more than one payload"))
                .with_help(format!("Put them in a tuple, as in `{name}((a, b))`, or in an inline record.")),
            Problem::AmbiguousPayloads { kind, rival } => {
                let kind = describe(kind);
                error("E324", "Two constructors of this untagged variant cannot be told apart")
                    .with_caption(format!("this is {kind} in JavaScript"))
                    .with_label(rival, "and so is this")
                    .with_help("Merge the two, or remove `@unboxed`.")
            }
            Problem::UnknownPayload(name) => error(
                "E324",
                &format!("The payload of `{name}` cannot be told from the others in this untagged variant"),
            )
            .with_note(
                "A run-time test recognises strings, numbers, bigints, booleans, functions, arrays, tuples, \
                        records, dicts and library classes such as `Date.t`. Any other payload must be the only one.",
            ),
            Problem::FieldHasTagKey(key) => error("E325", &format!("The key {key:?} is both the tag's and a field's"))
                .with_help("Choose another `@tag`, or give the field another key with `@as`."),
            Problem::TagKeyOnConstructor => error("E326", "`@tag` on a single constructor is not supported")
                .with_help("Put it in front of `type`, where it applies to every constructor."),

            Problem::TagOverwritten(key) => Diagnostic::warning(
                "W305",
                span,
                format!("This constructor's payload overwrites its tag, under the key {key:?}"),
            )
            .with_help("Choose another key for the tag with `@tag`."),
            Problem::KeyIsNotString => {
                Diagnostic::warning("W306", span, "`@as` on a field is ignored unless it gives a string")
                    .with_help(r#"Write it as in `@as("key")`."#)
            }
        }
    }
}

fn describe(kind: PayloadKind) -> String {
    let plain = match kind {
        PayloadKind::Instance(class) => return format!("an instance of `{class}`"),
        PayloadKind::String => "a string",
        PayloadKind::Int | PayloadKind::Float => "a number",
        PayloadKind::BigInt => "a bigint",
        PayloadKind::Bool => "a boolean",
        PayloadKind::Function => "a function",
        PayloadKind::Array => "an array",
        PayloadKind::Object | PayloadKind::Unknown => "an object",
    };
    plain.to_owned()
}
