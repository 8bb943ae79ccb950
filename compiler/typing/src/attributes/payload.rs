//! The constants that attributes carry.

use minires_syntax::ast::{Ast, Attribute, ExprId, ExprKind, Literal, Payload, RecordField, Text};
use minires_syntax::{Name, name};

pub fn expression<'a>(ast: &'a Ast, attribute: &Attribute) -> Option<&'a ExprKind> {
    match attribute.payload {
        Payload::Expr(expr) => Some(&ast.exprs[expr].kind),
        Payload::Empty | Payload::Type(_) | Payload::Other(_) => None,
    }
}

/// A literal, where a template without holes counts as a string.
pub fn literal(expr: &ExprKind) -> Option<Literal> {
    match expr {
        ExprKind::Literal(literal) => Some(literal.clone()),
        ExprKind::Template(template) if template.tag.is_none() && template.holes.is_empty() => {
            Some(Literal::String(Text::new(template.texts.first()?.value())))
        }
        _ => None,
    }
}

pub fn string(expr: &ExprKind) -> Option<Text> {
    match literal(expr)? {
        Literal::String(text) => Some(text),
        _ => None,
    }
}

/// The strings of `"a"` or `("a", "b")`.
pub fn strings(ast: &Ast, expr: &ExprKind) -> Option<Vec<Name>> {
    match expr {
        ExprKind::Tuple(items) => items.iter().map(|&item| Some(string(&ast.exprs[item].kind)?.name())).collect(),
        _ => Some(vec![string(expr)?.name()]),
    }
}

/// A word without quotes, as in `@return(nullable)`.
pub fn word(expr: &ExprKind) -> Option<&'static str> {
    match expr {
        ExprKind::Variable(name) => name.as_local().map(Name::as_str),
        _ => None,
    }
}

pub fn field<'a>(ast: &'a Ast, fields: &[RecordField], name: &str) -> Option<&'a ExprKind> {
    fields.iter().find(|field| field.name.name == name).map(|field| &ast.exprs[field.value].kind)
}

/// The `"a"` of `@name("a")`.
pub fn string_payload(ast: &Ast, attribute: &Attribute) -> Option<Text> {
    string(expression(ast, attribute)?)
}

/// The constant that `@inline` makes of `value`, if it is of a kind that can be inlined.
pub fn inline_constant(ast: &Ast, value: ExprId) -> Option<Literal> {
    literal(&ast.exprs[value].kind).filter(|literal| {
        matches!(literal, Literal::Int(_) | Literal::Float(_) | Literal::String(_) | Literal::Bool(_))
    })
}

/// The reason in `@deprecated("reason")` or `@deprecated({reason: "…"})`, which is empty for a bare `@deprecated`.
pub fn deprecation(ast: &Ast, attributes: &[Attribute]) -> Option<Name> {
    let attribute =
        attributes.iter().find(|attribute| matches!(&*attribute.name, "deprecated" | "ocaml.deprecated"))?;
    match expression(ast, attribute) {
        Some(ExprKind::Record { fields, .. }) => Some(string(field(ast, fields, "reason")?)?.name()),
        payload => Some(payload.and_then(string).map_or(name!(""), |reason| reason.name())),
    }
}
