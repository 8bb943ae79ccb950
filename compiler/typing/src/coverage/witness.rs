//! Values that a match misses, written as patterns.

use super::condition::{Conditions, Form, Member, Position, Step};
use crate::print::spelling::{Constant, Identifier, Quoted, TagName, separated};
use crate::representation::{Encoding, RecordLayout, VariantLayout};
use minires_syntax::Name;
use minires_syntax::ast::Literal;
use std::fmt;
use std::sync::Arc;

/// Deeper positions are left as `_`, which only makes a witness less precise.
const DEEPEST: usize = 200;

#[derive(Clone, Debug)]
pub enum Witness {
    Any,
    Tuple(Vec<Witness>),
    Array(Vec<Witness>),
    /// A constructor by its index, and its arguments.
    Variant(Arc<VariantLayout>, u32, Vec<Witness>),
    None,
    Some(Box<Witness>),
    Tag(Name, Option<Box<Witness>>),
    /// Some of the fields, by ascending index.
    Record(Arc<RecordLayout>, Vec<(u32, Witness)>),
    /// Each entry is an option, `None` where the key is missing.
    Dict(Vec<(Name, Witness)>),
    Literal(Literal),
}

impl Witness {
    /// The value that has these forms, listed with each position after those around it.
    pub(super) fn build(conditions: &Conditions, forms: &[(Position, Form)]) -> Witness {
        let mut whole = Witness::Any;
        for &(position, form) in forms {
            let outwards = |&inner: &Position| (inner != 0).then(|| conditions.positions.keys()[inner].0);
            let way: Vec<_> = std::iter::successors(Some(position), outwards).take(DEEPEST).collect();
            let mut steps = way.iter().rev().map(|&position| conditions.positions.keys()[position].1);
            if way.len() < DEEPEST
                && let Some(part) = steps.try_fold(&mut whole, Witness::part)
            {
                *part = Witness::with_form(form);
            }
        }
        whole
    }

    fn with_form(form: Form) -> Witness {
        match form {
            Form::Variant(Member { layout, index }) => {
                let arity = layout.constructors[index as usize].payload.arity();
                Witness::Variant(layout.clone(), index, vec![Witness::Any; arity])
            }
            Form::None => Witness::None,
            Form::Some => Witness::Some(Box::new(Witness::Any)),
            Form::Tag { name, has_payload } => Witness::Tag(name, has_payload.then(|| Box::new(Witness::Any))),
            Form::Literal(literal) => Witness::Literal(literal.into()),
            Form::Array(length) => Witness::Array(vec![Witness::Any; length]),
            Form::Extension(_) | Form::Other => Witness::Any,
        }
    }

    /// The part that `step` leads to. A `_` first becomes the tuple, record or dict that it must be.
    fn part(&mut self, step: Step) -> Option<&mut Witness> {
        match (&self, step) {
            (Witness::Any, Step::Component { of, .. }) => *self = Witness::Tuple(vec![Witness::Any; of]),
            (Witness::Any, Step::Field(field)) => *self = Witness::Record(field.layout.clone(), Vec::new()),
            (Witness::Any, Step::Key(_)) => *self = Witness::Dict(Vec::new()),
            _ => {}
        }
        match (self, step) {
            (whole, Step::Root) => Some(whole),
            (Witness::Tuple(items), Step::Component { index, .. })
            | (Witness::Array(items) | Witness::Variant(_, _, items), Step::Argument(_, index)) => items.get_mut(index),
            (Witness::Some(payload) | Witness::Tag(_, Some(payload)), Step::Argument(..)) => Some(payload),
            (Witness::Record(_, fields), Step::Field(field)) => Some(entry(fields, field.index)),
            (Witness::Dict(entries), Step::Key(key)) => Some(entry(entries, key.name())),
            _ => None,
        }
    }
}

fn entry<Key: Ord + Copy>(sorted: &mut Vec<(Key, Witness)>, key: Key) -> &mut Witness {
    let index = sorted.binary_search_by_key(&key, |(own, _)| *own).unwrap_or_else(|index| {
        sorted.insert(index, (key, Witness::Any));
        index
    });
    &mut sorted[index].1
}

impl fmt::Display for Witness {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Witness::Any => write!(out, "_"),
            Witness::Tuple(items) => write!(out, "({})", separated(items, ", ")),
            Witness::Array(items) => write!(out, "[{}]", separated(items, ", ")),
            Witness::Variant(layout, ..) if layout.encoding == Encoding::List => write_list(self, out),
            Witness::Variant(layout, index, arguments) => {
                write!(out, "{}", layout.constructors[*index as usize].name)?;
                if arguments.is_empty() { Ok(()) } else { write!(out, "({})", separated(arguments, ", ")) }
            }
            Witness::None => write!(out, "None"),
            Witness::Some(payload) => write!(out, "Some({payload})"),
            Witness::Tag(name, None) => write!(out, "{}", TagName(*name)),
            Witness::Tag(name, Some(payload)) => write!(out, "{}({payload})", TagName(*name)),
            Witness::Record(layout, fields) => {
                let fields = fields.iter().map(|(index, value)| {
                    let field = &layout.fields[*index as usize];
                    format!(
                        "{}: {}",
                        Identifier(field.name),
                        if field.optional { optional(value) } else { value.to_string() }
                    )
                });
                write!(out, "{{{}}}", separated(fields, ", "))
            }
            Witness::Dict(entries) => {
                let entries = entries.iter().map(|(key, value)| format!("{}: {}", Quoted(key), optional(value)));
                write!(out, "dict{{{}}}", separated(entries, ", "))
            }
            Witness::Literal(literal) => write!(out, "{}", Constant(literal)),
        }
    }
}

/// An option as the pattern of an optional field.
fn optional(value: &Witness) -> String {
    match value {
        Witness::Some(present) => present.to_string(),
        other => format!("?{other}"),
    }
}

fn write_list(mut rest: &Witness, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut items = Vec::new();
    while let Witness::Variant(_, _, arguments) = rest
        && let [first, tail] = &arguments[..]
    {
        items.push(first.to_string());
        rest = tail;
    }
    if matches!(rest, Witness::Any) {
        items.push("..._".to_owned());
    }
    write!(out, "list{{{}}}", items.join(", "))
}
