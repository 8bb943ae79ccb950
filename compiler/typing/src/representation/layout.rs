//! Decides how a declared type looks in JavaScript, from `@as`, `@tag` and `@unboxed`, and checks
//! that its fields and constructors can be told apart there.

use super::problem::Problem;
use super::untagged;
use crate::attributes::{payload, string_payload, written};
use crate::checker::tables::map_with_room;
use crate::numbering::are_distinct;
use crate::representation::{
    ConstructorLayout, Encoding, FieldLayout, PayloadLayout, RecordLayout, Tag, VariantLayout,
};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::ast::{
    Ast, Attribute, ConstructorArguments, ConstructorDeclaration, ExprKind, FieldDeclaration, Literal, find_attribute,
};
use minires_syntax::{Name, name};
use rustc_hash::FxHashMap;

pub fn is_unboxed(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| matches!(&*attribute.name, "unboxed" | "ocaml.unboxed"))
}

/// Reports `@unboxed` on a type that is neither a record nor a closed variant.
pub fn reject_unboxed(attributes: &[Attribute], span: Span, problems: &mut Vec<Diagnostic>) {
    if is_unboxed(attributes) {
        problems.push(Problem::UnboxedWithoutDefinition.at(span));
    }
}

pub fn check_boxing(attributes: &[Attribute], span: Span, problems: &mut Vec<Diagnostic>) {
    if is_unboxed(attributes) && attributes.iter().any(|attribute| matches!(&*attribute.name, "boxed" | "ocaml.boxed"))
    {
        problems.push(Problem::BoxedAndUnboxed.at(span));
    }
}

pub fn field_layout(ast: &Ast, field: &FieldDeclaration, problems: &mut Vec<Diagnostic>) -> FieldLayout {
    let alias = find_attribute(&field.attributes, "as");
    let key = alias.and_then(|alias| string_payload(ast, alias)).map(|text| text.name());
    if let (Some(alias), None) = (alias, key) {
        problems.push(Problem::KeyIsNotString.at(alias.span));
    }
    let name = field.name.name;
    FieldLayout { name, key: key.unwrap_or(name), mutable: field.mutable, optional: field.optional }
}

/// A field, and where the record's declaration writes it or spreads it in.
pub struct PlacedField {
    pub layout: FieldLayout,
    pub span: Span,
    pub is_spread: bool,
}

pub fn record_layout(
    fields: Vec<PlacedField>,
    unboxed: bool,
    span: Span,
    problems: &mut Vec<Diagnostic>,
) -> RecordLayout {
    if fields.iter().any(|field| field.layout.key != field.layout.name)
        || !are_distinct(fields.iter().map(|field| field.layout.name))
    {
        check_field_names(&fields, problems);
    }
    let fields: Box<[FieldLayout]> = fields.into_iter().map(|field| field.layout).collect();
    let can_be_unboxed = can_be_unboxed(&fields);
    if unboxed && !can_be_unboxed {
        problems.push(Problem::UnboxedRecord.at(span));
    }
    RecordLayout { fields, unboxed: unboxed && can_be_unboxed }
}

/// Among the fields written here, names and keys share one namespace. A spread field needs only a name of its
/// own: libraries give one property two types by spreading it in beside a field with the same `@as`.
fn check_field_names(fields: &[PlacedField], problems: &mut Vec<Diagnostic>) {
    let [mut names, mut written] = [1, 2].map(|each| map_with_room(each * fields.len()));
    for &PlacedField { layout: FieldLayout { name, key, .. }, span, is_spread } in fields {
        let mut clash = names.insert(name, span).map(|first| (name, first));
        if !is_spread {
            clash = clash.or([name, key].into_iter().find_map(|name| Some((name, *written.get(&name)?))));
            written.extend([(name, span), (key, span)]);
        }
        problems.extend(clash.map(|(name, first)| Problem::DuplicateField { name, first }.at(span)));
    }
}

/// Whether a record can be represented by its field. So is the inline record of an unboxed
/// variant's only constructor, where it can be.
pub fn can_be_unboxed(fields: &[FieldLayout]) -> bool {
    matches!(fields, [FieldLayout { mutable: false, .. }])
}

pub fn constructor_tag(ast: &Ast, constructor: &ConstructorDeclaration, problems: &mut Vec<Diagnostic>) -> Tag {
    if let Some(key) = find_attribute(&constructor.attributes, "tag") {
        problems.push(Problem::TagKeyOnConstructor.at(key.span));
    }
    if let ConstructorArguments::Record(fields) = &constructor.arguments {
        written(fields).for_each(|field| _ = only_attribute(&field.attributes, "as", problems));
    }
    let given = only_attribute(&constructor.attributes, "as", problems).and_then(|alias| {
        let tag = payload::expression(ast, alias).and_then(tag_of);
        if tag.is_none() {
            problems.push(Problem::InvalidTag.at(alias.span));
        }
        tag
    });
    given.unwrap_or(Tag::String(constructor.name.name))
}

fn tag_of(given: &ExprKind) -> Option<Tag> {
    match (payload::word(given), payload::literal(given)) {
        (Some("null"), _) => Some(Tag::Null),
        (Some("undefined"), _) => Some(Tag::Undefined),
        (_, Some(Literal::String(text))) => Some(Tag::String(text.name())),
        (_, Some(Literal::Int(value))) => Some(Tag::Int(value)),
        (_, Some(Literal::Float(digits))) => Some(Tag::Float(digits)),
        (_, Some(Literal::BigInt(digits))) => Some(Tag::BigInt(digits)),
        (_, Some(Literal::Bool(value))) => Some(Tag::Bool(value)),
        _ => None,
    }
}

/// In an unboxed variant, each constructor with a payload must come with its `kind`.
pub fn variant_layout(
    ast: &Ast,
    attributes: &[Attribute],
    constructors: Vec<(ConstructorLayout, Span)>,
    span: Span,
    problems: &mut Vec<Diagnostic>,
) -> VariantLayout {
    let key = tag_key(ast, attributes, problems);
    let has = |name, count| {
        constructors.iter().any(|(own, _)| own.name == name && own.payload == PayloadLayout::Tuple(count))
    };
    let encoding = if constructors.len() == 2 && has("None", 0) && has("Some", 1) {
        // Any variant of these two constructors is an option.
        Encoding::Option
    } else if is_unboxed(attributes) {
        Encoding::Untagged
    } else {
        Encoding::Tagged(key.unwrap_or(name!("TAG")))
    };
    let layouts = || constructors.iter().map(|(layout, _)| layout);
    if layouts().any(|own| own.tag != Tag::String(own.name)) || !are_distinct(layouts().map(|own| own.name)) {
        check_duplicates(&constructors, encoding, problems);
    }
    for (constructor, place) in &constructors {
        problems.extend(key_clash(constructor, key, encoding).map(|problem| problem.at(*place)));
    }
    if encoding == Encoding::Untagged {
        untagged::check(&constructors, span, problems);
    }
    VariantLayout { encoding, constructors: constructors.into_iter().map(|(constructor, _)| constructor).collect() }
}

fn tag_key(ast: &Ast, attributes: &[Attribute], problems: &mut Vec<Diagnostic>) -> Option<Name> {
    let attribute = only_attribute(attributes, "tag", problems)?;
    let key = string_payload(ast, attribute).map(|text| text.name());
    if key.is_none() {
        problems.push(Problem::InvalidTagKey.at(attribute.span));
    }
    key
}

fn only_attribute<'a>(
    attributes: &'a [Attribute],
    name: &str,
    problems: &mut Vec<Diagnostic>,
) -> Option<&'a Attribute> {
    let mut given = attributes.iter().filter(|attribute| attribute.name == name);
    let first = given.next();
    problems.extend(given.map(|repeated| Problem::RepeatedAttribute(repeated.name).at(repeated.span)));
    first
}

fn check_duplicates(constructors: &[(ConstructorLayout, Span)], encoding: Encoding, problems: &mut Vec<Diagnostic>) {
    let (mut names, mut tags) = (FxHashMap::default(), FxHashMap::default());
    for (constructor, place) in constructors {
        // A constant and an object differ even if they have the same tag, and an untagged payload has no tag.
        let is_constant = constructor.payload.arity() == 0;
        if let Some(first) = names.insert(constructor.name, *place) {
            problems.push(Problem::DuplicateConstructor { name: constructor.name, first }.at(*place));
        } else if (is_constant || encoding != Encoding::Untagged)
            && let Some(first) = tags.insert((constructor.tag, is_constant), *place)
        {
            problems.push(Problem::DuplicateTag { tag: constructor.tag, first }.at(*place));
        }
    }
}

/// The problem, if the constructor's payload has a property with the key of the tag.
fn key_clash(constructor: &ConstructorLayout, given_key: Option<Name>, encoding: Encoding) -> Option<Problem> {
    let key = match encoding {
        Encoding::Tagged(key) => key,
        _ => given_key?,
    };
    match &constructor.payload {
        PayloadLayout::Record(record) if record.fields.iter().any(|field| field.key == key) => {
            Some(if given_key.is_some() { Problem::FieldHasTagKey(key) } else { Problem::TagOverwritten(key) })
        }
        PayloadLayout::Tuple(count) if encoding != Encoding::Untagged => {
            let index = key.strip_prefix('_')?.parse::<u32>().ok()?;
            (index < *count).then_some(Problem::TagOverwritten(key))
        }
        _ => None,
    }
}
