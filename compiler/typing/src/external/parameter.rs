//! The attributes on an external's parameters: `@as`, `@ignore`, `@string`, `@int` and `@unwrap`.

use super::problem::{Checked, Problem};
use crate::attributes::payload;
use crate::external::{ConstantArgument, Conversion, Parameter};
use crate::representation::Tag;
use minires_diagnostics::Diagnostic;
use minires_syntax::Name;
use minires_syntax::ast::{
    Ast, Attribute, ExprKind, Label, Literal, TagBound, TagMember, TypeExpr, TypeExprId, TypeExprKind, find_attribute,
};

/// The attributes that convert an argument. A parameter has at most one.
pub fn is_conversion(attribute: &Attribute) -> bool {
    matches!(attribute.name.as_str(), "string" | "int" | "unwrap" | "ignore")
}

/// Whether `ty` is the bare `name`, with or without arguments.
pub fn is_written(ty: &TypeExpr, name: &str) -> bool {
    matches!(&ty.kind, TypeExprKind::Named(path, _) if path.modules.is_empty() && path.name == name)
}

pub fn describe_parameter(
    ast: &Ast,
    label: Label,
    ty: TypeExprId,
    problems: &mut Vec<Diagnostic>,
) -> Checked<Parameter> {
    let ty = &ast.types[ty];
    let conversion = conversion(ast, label, ty, problems)?;
    if label.is_optional() && matches!(conversion, Conversion::Constant(_) | Conversion::TagsWithPayloads(_)) {
        return Err(Problem::CannotBeOptional.at(ty.span));
    }
    Ok(Parameter { label, conversion })
}

fn conversion(ast: &Ast, label: Label, ty: &TypeExpr, problems: &mut Vec<Diagnostic>) -> Checked<Conversion> {
    if matches!(ty.kind, TypeExprKind::Wildcard)
        && let Some(attribute) = only_alias(&ty.attributes)?
    {
        return constant(ast, attribute).map(Conversion::Constant);
    }
    let mut conversions = ty.attributes.iter().filter(|attribute| is_conversion(attribute));
    let Some(attribute) = conversions.next() else {
        let is_unit = label == Label::Positional && is_written(ty, "unit");
        return Ok(if is_unit { Conversion::Unit } else { Conversion::None });
    };
    if let Some(second) = conversions.next() {
        return Err(Problem::Conflict(attribute.name, second.name).at(second.span));
    }
    let unsuitable = || Problem::UnsuitableType(attribute.name).at(ty.span);
    if attribute.name == "ignore" {
        return Ok(Conversion::Ignore);
    }
    let tags = WrittenTags::of(ty).ok_or_else(unsuitable)?;
    match (attribute.name.as_str(), tags.exact, tags.with_payloads) {
        ("unwrap", _, true) => Ok(Conversion::Unwrap),
        ("int", true, false) => tags.numbers(ast).map(Conversion::Tags),
        ("string", true, true) => Ok(Conversion::TagsWithPayloads(tags.strings(ast)?.into())),
        ("string", true, false) if tags.members.iter().all(|(_, own)| find_attribute(own, "as").is_none()) => {
            problems.push(Problem::RedundantString.at(ty.span).into());
            Ok(Conversion::None)
        }
        ("string", true, false) => {
            Ok(Conversion::Tags(tags.strings(ast)?.into_iter().map(|(tag, text)| (tag, Tag::String(text))).collect()))
        }
        _ => Err(unsuitable()),
    }
}

/// The `@as` among `attributes`, of which there may be only one.
fn only_alias(attributes: &[Attribute]) -> Checked<Option<&Attribute>> {
    let mut aliases = attributes.iter().filter(|attribute| attribute.name == "as");
    match (aliases.next(), aliases.next()) {
        (Some(first), Some(second)) => Err(Problem::Conflict(first.name, second.name).at(second.span)),
        (first, _) => Ok(first),
    }
}

/// The string of the `@as` among `attributes`, if there is one.
pub fn string_alias(ast: &Ast, attributes: &[Attribute]) -> Checked<Option<Name>> {
    let Some(alias) = only_alias(attributes)? else { return Ok(None) };
    let text = payload::string_payload(ast, alias).ok_or_else(|| Problem::expects(alias, r#"("name")"#))?;
    Ok(Some(text.name()))
}

fn constant(ast: &Ast, attribute: &Attribute) -> Checked<ConstantArgument> {
    match payload::expression(ast, attribute).map(|given| (given, payload::literal(given))) {
        Some((ExprKind::Json(source), _)) => Ok(ConstantArgument::Json(source.clone())),
        Some((_, Some(literal @ (Literal::Int(_) | Literal::String(_))))) => Ok(ConstantArgument::Literal(literal)),
        _ => Err(Problem::expects(attribute, r#"("text")`, `@as(1)` or `@as(json`true`)"#)),
    }
}

/// A closed polymorphic variant written in place, whose tags all have a payload or all have none.
struct WrittenTags<'a> {
    members: Vec<(Name, &'a [Attribute])>,
    with_payloads: bool,
    /// Written without `<`.
    exact: bool,
}

impl WrittenTags<'_> {
    fn of(ty: &TypeExpr) -> Option<WrittenTags<'_>> {
        let TypeExprKind::Tags(written, bound @ (TagBound::Exact | TagBound::AtMost(_))) = &ty.kind else {
            return None;
        };
        let with_payloads = matches!(written.first(), Some(TagMember::Tag { constant: false, .. }));
        let members = written.iter().map(|member| match member {
            TagMember::Tag { name, constant, attributes, .. } if *constant != with_payloads => {
                Some((name.name, &attributes[..]))
            }
            _ => None,
        });
        Some(WrittenTags {
            members: members.collect::<Option<_>>()?,
            with_payloads,
            exact: matches!(bound, TagBound::Exact),
        })
    }

    fn strings(&self, ast: &Ast) -> Checked<Vec<(Name, Name)>> {
        self.members.iter().map(|&(tag, own)| Ok((tag, string_alias(ast, own)?.unwrap_or(tag)))).collect()
    }

    /// Counts from 0, and goes on from the number of each `@as`.
    fn numbers(&self, ast: &Ast) -> Checked<Box<[(Name, Tag)]>> {
        let mut previous = -1i32;
        let number = |&(tag, own): &(Name, &[Attribute])| {
            previous = match only_alias(own)?.map(|alias| (alias, payload::expression(ast, alias))) {
                None => previous.wrapping_add(1),
                Some((_, Some(ExprKind::Literal(Literal::Int(given))))) => *given,
                Some((alias, _)) => return Err(Problem::expects(alias, "(1)")),
            };
            Ok((tag, Tag::Int(previous)))
        };
        self.members.iter().map(number).collect()
    }
}
