//! What can be wrong with attributes and externals, and how it is worded.

use super::settings::Action;
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::Name;
use minires_syntax::ast::Attribute;

pub enum Problem {
    /// With an example of what may follow the attribute's name.
    InvalidPayload {
        name: Name,
        example: &'static str,
    },
    Conflict(Name, Name),
    WrongParameters(Action),
    IdentityArity,
    InvalidName(Name),
    UnwantedName(Name),
    VariadicWithoutArray,
    ReturnWithoutOption,
    /// The type is not one that this attribute converts.
    UnsuitableType(Name),
    UnlabelledProperty,
    PropertyWithPayload,
    PropertyWithoutType,
    CannotBeOptional,

    SetterResult,
    Obsolete {
        written: Name,
        modern: &'static str,
    },
    Misspelt {
        written: Name,
        meant: &'static str,
    },
    BeforeLabel(Name),
    InlinePayload,
    NothingToInline,
    Unused(Name),
    RedundantString,
}

pub struct Located(Problem, Span);

pub type Checked<T> = Result<T, Located>;

impl Problem {
    pub fn at(self, span: Span) -> Located {
        Located(self, span)
    }

    pub fn expects(attribute: &Attribute, example: &'static str) -> Located {
        Problem::InvalidPayload { name: attribute.name, example }.at(attribute.span)
    }
}

impl From<Located> for Diagnostic {
    fn from(Located(problem, span): Located) -> Diagnostic {
        let error = |code, message: &str| Diagnostic::error(code, span, message);
        let warning = |code, message: &str| Diagnostic::warning(code, span, message);
        let numbered = |number, message: &str| Diagnostic::numbered_warning(number, span, message);
        match problem {
            Problem::InvalidPayload { name, example } => error("E300", &format!("`@{name}` cannot be written like this"))
                .with_help(format!("Write it as in `@{name}{example}`.")),
            Problem::Conflict(first, second) if first == second => {
                error("E301", &format!("`@{first}` is given twice")).with_help("Remove one of them.")
            }
            Problem::Conflict(first, second) => {
                error("E301", &format!("`@{first}` and `@{second}` cannot be used together"))
                    .with_help("Remove one of them, or write an external for each.")
            }
            Problem::WrongParameters(action) => {
                let (needs, example) = parameters_of(action);
                error("E302", needs).with_help(format!("Write it as in `{example}`."))
            }
            Problem::IdentityArity => error("E302", "`%identity` must be a function of one parameter")
                .with_help(r#"Write it as in `external toId: string => id = "%identity"`."#),
            Problem::InvalidName(name) => error("E303", &format!("{name:?} is not a JavaScript name"))
                .with_help("Give an identifier, or several joined by dots. For any other expression, use `%raw`."),
            Problem::UnwantedName(name) => error("E304", &format!("This kind of external has no use for the name {name:?}"))
                .with_help(r#"End the declaration with `= ""`."#),
            Problem::VariadicWithoutArray => error("E305", "The last parameter of a `@variadic` external must be an array")
                .with_help("Write its type as `array<…>`, without an alias or an attribute, and do not make it optional."),
            Problem::ReturnWithoutOption => error("E306", "With this `@return`, the result must be an option")
                .with_help("Write the result as `option<…>`, without an alias."),
            Problem::UnsuitableType(name) => error("E307", &format!("`@{name}` cannot convert this type"))
                .with_note("It needs a closed polymorphic variant that lists its tags right here, not the name of one.")
                .with_help(tags_for(name)),
            Problem::UnlabelledProperty => error("E308", "This parameter of an `@obj` external has no label")
                .with_help("The label is the property's key: write `~key: …`. Only `unit` may go without."),
            Problem::PropertyWithoutType => error("E308", "This parameter of an `@obj` external has no type")
                .with_help("Write its type, or a variable such as `'a`, or make it a constant with `@as`."),
            Problem::PropertyWithPayload => error("E308", "An `@obj` external cannot convert tags that have payloads")
                .with_help(UNTAGGED_IDIOM),
            Problem::CannotBeOptional => error("E309", "This parameter cannot be optional")
                .with_note("A constant is always passed, and so are the two arguments that `@string` makes of a tag with a payload.")
                .with_help("Remove the `=?`."),

            Problem::SetterResult => warning("W301", "A `@set` external gives the value that was assigned, whatever its type says")
                .with_note("It does not give the object back, so calls cannot be chained.")
                .with_help("Make the result `unit`."),
            Problem::Obsolete { written, modern } => warning("W302", &format!("`@{written}` is ignored since ReScript 12"))
                .with_help(format!("Write `@{modern}`.")),
            Problem::Misspelt { written, meant } => warning("W303", &format!("`@{written}` is not a known attribute, and is ignored"))
                .with_help(format!("Did you mean `@{meant}`?")),
            Problem::BeforeLabel(name) => warning("W304", &format!("`@{name}` has no effect in front of a label"))
                .with_help(format!("Put it in front of the type: `~label: @{name} …`.")),
            Problem::InlinePayload => numbered(47, "`@inline` cannot be written like this")
                .with_help("Write `@inline`, `@inline(always)` or `@inline(never)`."),
            Problem::NothingToInline => numbered(53, "`@inline` has no effect here")
                .with_note("It applies to a function, or to a module's `let` of one literal with no type annotation."),
            Problem::Unused(name) => numbered(101, &format!("`@{name}` has no effect here")).with_help(place_for(name)),
            Problem::RedundantString => numbered(103, "`@string` changes nothing here")
                .with_help("Remove it: a tag without a payload is a string already."),
        }
    }
}

const UNTAGGED_IDIOM: &str = "For a value that is one of several JavaScript types, use an untagged variant, \
    which works in any position: `@unboxed type size = Pixels(int) | Css(string)`.";

fn parameters_of(action: Action) -> (&'static str, &'static str) {
    match action {
        Action::Get => ("`@get` needs one parameter: the object", r#"@get external size: t => int = "size""#),
        Action::Set => (
            "`@set` needs two parameters: the object and the value",
            r#"@set external setSize: (t, int) => unit = "size""#,
        ),
        Action::GetIndex => (
            "`@get_index` needs two parameters: the object and the key",
            r#"@get_index external get: (t, string) => int = """#,
        ),
        Action::SetIndex => (
            "`@set_index` needs three parameters: the object, the key and the value",
            r#"@set_index external set: (t, string, int) => unit = """#,
        ),
        Action::Send | Action::Value | Action::New | Action::Object => {
            ("`@send` needs the object as its first parameter", r#"@send external close: t => unit = "close""#)
        }
    }
}

fn tags_for(attribute: Name) -> &'static str {
    match attribute.as_str() {
        "unwrap" => "Give every tag a payload, as in `@unwrap [#Text(string) | #Code(int)]`.",
        "int" => "Give no tag a payload, as in `@int [#low | @as(10) #high]`.",
        _ => r#"Give a payload to every tag or to none, as in `@string [#ascii | @as("utf-8") #utf8]`."#,
    }
}

fn place_for(attribute: Name) -> String {
    let parameter = "on the type of an external's own parameter, where that external calls JavaScript";
    match attribute.as_str() {
        "as" => "It renames a record field, a constructor, or a tag under `@string` or `@int`. On an external's \
            parameter of type `_`, it passes a constant."
            .to_owned(),
        "optional" => "Write an optional field as `name?: type`.".to_owned(),
        "unwrap" => format!("It works only {parameter}. {UNTAGGED_IDIOM}"),
        _ => format!("It works only {parameter}."),
    }
}
