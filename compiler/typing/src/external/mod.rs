//! What an `external` does, as read from its attributes and the shape of its type.
//!
//! Everything here works on syntax, as the language requires: `@variadic` wants a last parameter
//! that is *written* `array<…>`, whatever other names that type has.

mod describe;
mod misplaced;
mod parameter;
mod problem;
mod settings;

pub(crate) use describe::{describe_external, is_bound_once};
pub(crate) use misplaced::check_misplaced_attributes;
pub(crate) use settings::is_binding_attribute;

use crate::representation::Tag;
use minires_syntax::Name;
use minires_syntax::ast::{Label, Literal, Text};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct External {
    pub operation: Operation,
    /// One for each parameter as written, constants included. Empty when the external is not a function.
    pub parameters: Box<[Parameter]>,
    pub result: ResultConversion,
    /// `@variadic`: the last argument is an array to spread.
    pub variadic: bool,
}

impl External {
    /// An external with no conversions, of `arity` positional parameters.
    pub fn plain(operation: Operation, arity: usize) -> External {
        let parameter = Parameter { label: Label::Positional, conversion: Conversion::None };
        External {
            operation,
            parameters: vec![parameter; arity].into(),
            result: ResultConversion::None,
            variadic: false,
        }
    }

    /// The number of arguments that a caller passes.
    pub fn arity(&self) -> usize {
        self.given_parameters().count()
    }

    /// The parameters for which a caller passes arguments.
    pub fn given_parameters(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|parameter| !matches!(parameter.conversion, Conversion::Constant(_)))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Operation {
    /// Built into the compiler, such as `%identity` or `#typeof`. The name keeps its first character.
    Primitive(Name),
    /// `@inline let x = 1`
    Constant(Literal),
    /// Reads a value or, when there are parameters, calls it.
    Value(Reference),
    /// `@new`
    New(Reference),
    /// `@send`. The last name of the path is the method; `@scope` gives those before it.
    Send(Box<[Name]>),
    /// `@get`, with a path like that of `Send`.
    Get(Box<[Name]>),
    /// `@set`, with a path like that of `Send`.
    Set(Box<[Name]>),
    /// `@get_index`, with the names of `@scope`.
    GetIndex(Box<[Name]>),
    /// `@set_index`, with the names of `@scope`.
    SetIndex(Box<[Name]>),
    /// `@obj`: builds an object with a property for each labelled parameter. The labels are the keys.
    Object,
    /// `@taggedTemplate`
    TaggedTemplate(Reference),
}

/// A JavaScript value: a global or an import, then properties of it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Reference {
    pub module: Option<Import>,
    /// The names of `@scope`, then the external's own. Empty for a bare `@module`, which is the module itself.
    pub path: Box<[Name]>,
    /// How many names after the first were joined to it with dots, as in `"Math.PI"`.
    pub dots: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Import {
    pub specifier: Name,
    /// The name to give the import in JavaScript, where the external suggests one.
    pub binding: Option<Name>,
    /// Import attributes, such as `type: "json"`.
    pub attributes: Box<[(Name, Name)]>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Parameter {
    pub label: Label,
    pub conversion: Conversion,
}

/// What becomes of an argument on its way to JavaScript.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Conversion {
    None,
    /// A positional parameter written `unit`.
    Unit,
    /// `@ignore`: evaluated, but not passed.
    Ignore,
    /// `@as(constant) _`: passed, though the caller gives nothing.
    Constant(ConstantArgument),
    /// `@string` or `@int` on tags without payloads: each tag becomes a constant.
    Tags(Box<[(Name, Tag)]>),
    /// `@string` on tags with payloads: passes the tag's string, then its payload.
    TagsWithPayloads(Box<[(Name, Name)]>),
    /// `@unwrap`: passes the payload of a tag.
    Unwrap,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ConstantArgument {
    Literal(Literal),
    /// The source in `` json`…` ``.
    Json(Text),
}

/// What becomes of the result on its way back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ResultConversion {
    None,
    /// The result is written `unit`, so whatever JavaScript returns is replaced by `undefined`.
    Unit,
    /// `@return(nullable)`
    NullableToOption,
    /// `@return(null_to_opt)`
    NullToOption,
    /// `@return(undefined_to_opt)`
    UndefinedToOption,
}
