//! As much of TypeScript's types as it takes to describe ReScript's values.

use minires_syntax::Name;
use minires_typing::model::Path;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    /// A keyword or a literal, as it is spelled.
    Word(Name),
    Variable(Name),
    /// A name and its arguments.
    Reference(Target, Vec<Type>),
    Array(Box<Type>),
    Tuple(Vec<Type>),
    Object(Vec<Property>),
    Function(Box<Function>),
    Union(Vec<Type>),
    Intersection(Vec<Type>),
    /// A member of a union, under its doc comment.
    Documented(String, Box<Type>),
}

/// What a reference means. Each kind of file has its own way to spell it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    /// One of TypeScript's own types, such as `Promise`.
    Global(&'static str),
    /// A global that needs TypeScript's `dom` library.
    Dom(&'static str),
    /// A type of `@types/react`.
    React(&'static str),
    Type(Path),
    ModuleType(Path),
    /// The option of a type that may itself hold `undefined`.
    Option,
    /// A recursive type that has no name in ReScript, such as `[#nil | #next('a)] as 'a`.
    Cycle(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Property {
    /// Absent for an index signature, which describes every key.
    pub key: Option<Name>,
    pub ty: Type,
    pub is_mutable: bool,
    pub is_optional: bool,
    pub doc: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub variables: Vec<Name>,
    pub this: Option<Type>,
    pub parameters: Vec<Parameter>,
    pub result: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub name: Option<Name>,
    pub ty: Type,
    /// A caller may leave it out, if the same goes for all that follow.
    pub is_optional: bool,
}

/// What follows the name in `type name<A, B> = body`.
#[derive(Clone, Debug)]
pub struct Alias {
    pub variables: Vec<Name>,
    pub body: Type,
}

impl Type {
    pub fn word(text: &str) -> Type {
        Type::Word(Name::new(text))
    }

    pub fn unknown() -> Type {
        Type::word("unknown")
    }

    pub fn string_literal(text: &str) -> Type {
        Type::word(&quoted(text))
    }

    pub fn global(name: &'static str, arguments: Vec<Type>) -> Type {
        Type::Reference(Target::Global(name), arguments)
    }

    pub fn function(parameters: Vec<Parameter>, result: Type) -> Type {
        Type::Function(Box::new(Function { variables: Vec::new(), this: None, parameters, result }))
    }

    /// A flat union, in which no word is repeated.
    pub fn union(members: impl IntoIterator<Item = Type>) -> Type {
        let flatten = |member| if let Type::Union(inner) = member { inner } else { vec![member] };
        let mut words = rustc_hash::FxHashSet::default();
        let mut members: Vec<Type> = members.into_iter().flat_map(flatten).collect();
        members.retain(
            |member| if let Type::Word(word) = member { *word != "never" && words.insert(*word) } else { true },
        );
        match members.len() {
            _ if members.iter().any(|member| member.is("unknown")) => Type::unknown(),
            0 => Type::word("never"),
            1 => members.remove(0),
            _ => Type::Union(members),
        }
    }

    /// The union with a keyword, as in `string | null`.
    pub fn or(self, word: &str) -> Type {
        Type::union([self, Type::word(word)])
    }

    pub fn is(&self, word: &str) -> bool {
        matches!(self, Type::Word(own) if *own == word)
    }

    /// The number of types in this one.
    pub fn size(&self) -> usize {
        let sum = |types: &[Type]| types.iter().map(Type::size).sum();
        1 + match self {
            Type::Word(_) | Type::Variable(_) => 0,
            Type::Array(inner) | Type::Documented(_, inner) => inner.size(),
            Type::Reference(_, parts) | Type::Tuple(parts) | Type::Union(parts) | Type::Intersection(parts) => {
                sum(parts)
            }
            Type::Object(properties) => properties.iter().map(|property| property.ty.size()).sum(),
            Type::Function(function) => {
                function.result.size() + function.parameters.iter().map(|own| own.ty.size()).sum::<usize>()
            }
        }
    }
}

impl Property {
    pub fn readonly(key: &str, ty: Type) -> Property {
        Property { key: Some(Name::new(key)), ty, is_mutable: false, is_optional: false, doc: None }
    }

    pub fn mutable(key: &str, ty: Type) -> Property {
        Property { is_mutable: true, ..Property::readonly(key, ty) }
    }
}

impl Parameter {
    pub fn required(name: Option<Name>, ty: Type) -> Parameter {
        Parameter { name, ty, is_optional: false }
    }
}

/// A JavaScript string literal.
pub fn quoted(text: &str) -> String {
    let mut literal = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => literal.extend(character.escape_default()),
            '\0'..='\x1f' | '\x7f'..='\u{9f}' | '\u{2028}' | '\u{2029}' => {
                literal += &format!("\\u{:04x}", u32::from(character));
            }
            _ => literal.push(character),
        }
    }
    literal + "\""
}
