//! Arrays and lists with spreads, and the extensions that stand for literals.
//!
//! `[a, ...b, c]` is `Belt.Array.concatMany([[a], b, [c]])`. A list can end in a spread as it is, so only
//! one with an earlier spread needs `Belt.List.concatMany`.

use super::Builder;
use crate::ast::{ExprId, ExprKind, Ident};
use crate::error::SyntaxError;
use crate::{Name, name};
use minires_diagnostics::Span;

/// `value` or `...value`
#[derive(Clone, Copy)]
pub struct Element<Value> {
    pub spread: bool,
    pub value: Value,
}

fn values(elements: &[Element<ExprId>]) -> Box<[ExprId]> {
    elements.iter().map(|element| element.value).collect()
}

impl Builder {
    pub fn array_literal(&mut self, elements: Vec<Element<ExprId>>, span: Span) -> ExprId {
        if elements.iter().all(|element| !element.spread) {
            return self.expr(ExprKind::Array(values(&elements)), span);
        }
        let parts = elements.chunk_by(|left, right| !left.spread && !right.spread).map(|run| match run {
            [Element { spread: true, value }] => *value,
            _ => self.expr(ExprKind::Array(values(run)), span),
        });
        let parts = parts.collect();
        self.concatenation(name!("Array"), parts, span)
    }

    pub fn list_literal(&mut self, elements: Vec<Element<ExprId>>, span: Span) -> ExprId {
        let parts = elements.split_inclusive(|element| element.spread).map(|run| match run {
            [Element { spread: true, value }] => *value,
            [first @ .., Element { spread: true, value }] => {
                self.expr(ExprKind::List(values(first), Some(*value)), span)
            }
            _ => self.expr(ExprKind::List(values(run), None), span),
        });
        let parts: Box<[ExprId]> = parts.collect();
        match *parts {
            [] => self.expr(ExprKind::List(parts, None), span),
            [only] => only,
            _ => self.concatenation(name!("List"), parts, span),
        }
    }

    fn concatenation(&mut self, module: Name, parts: Box<[ExprId]>, span: Span) -> ExprId {
        let parts = self.expr(ExprKind::Array(parts), span);
        self.call(&[name!("Belt"), module], name!("concatMany"), &[parts], span)
    }

    /// `%re("/source/flags")`
    pub fn regex(&mut self, literal: Name, span: Span) -> ExprKind {
        let literal = literal.trim();
        match literal.strip_prefix('/').and_then(|rest| rest.rsplit_once('/')) {
            Some((source, flags)) if !source.is_empty() && flags.bytes().all(|flag| flag.is_ascii_lowercase()) => {
                ExprKind::Regex(Name::new(literal))
            }
            _ => {
                self.report(SyntaxError::InvalidRegex, span);
                ExprKind::Error
            }
        }
    }

    /// `%external(name)`: a JavaScript global, if it is defined.
    pub fn optional_global(&mut self, global: Ident, span: Span) -> ExprKind {
        self.report(SyntaxError::DeprecatedExternal, span);
        let missing = Name::new(&format!("typeof {} === \"undefined\"", global.name));
        let [condition, value] = [missing, global.name].map(|code| self.expr(ExprKind::Raw(code), span));
        let (none, some) =
            (self.constructor(name!("None"), &[], span), self.constructor(name!("Some"), &[value], span));
        ExprKind::If { condition, then: none, otherwise: Some(some) }
    }

    /// `%obj({a: 1})` is `{"a": 1}`.
    pub fn object_of(&mut self, record: ExprId) -> ExprKind {
        match &self.ast.exprs[record].kind {
            ExprKind::Record { base: None, fields } if fields.iter().all(|field| field.name.modules.is_empty()) => {
                let properties =
                    fields.iter().map(|field| (Ident { name: field.name.name, span: field.name.span }, field.value));
                ExprKind::Object(properties.collect())
            }
            _ => {
                self.report(SyntaxError::ObjectOfNonRecord, self.ast.exprs[record].span);
                ExprKind::Error
            }
        }
    }
}
