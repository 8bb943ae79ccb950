//! Expansion: replaces the sugar of the surface tree, in place, with the few forms that the checker knows.
//!
//! Patterns and types mean the same wherever they stand, so one sweep of each arena expands them. Items and
//! expressions are walked from the root, because JSX depends on the modules and settings around it.
//!
//! The nodes that expansion makes up come after the written ones in their arenas, and its items are marked
//! `generated`. What they declare is never reported as unused.

mod collection;
mod component;
mod deriving;
mod destructure;
mod dialect;
mod element;
mod expression;
mod extension;
mod file_config;
mod item;
mod let_unwrap;
mod nested_record;
mod operator;
mod props;
mod sweep;

use crate::error::{Problem, SyntaxError};
use crate::surface::*;
use crate::{Name, Options};
use element::JsxModule;
use minires_diagnostics::{FileKind, Span};

struct Expander<'t> {
    text: &'t str,
    ast: Ast,
    problems: Vec<Problem>,
    options: Options,
    /// The modules around the current place. Components are named after them.
    module_path: Vec<Name>,
    /// The module that JSX calls, which `@@jsxConfig` can change. Absent while JSX is off.
    jsx_module: Option<JsxModule>,
    /// The record types that wait for the declaration around them.
    nested_records: Vec<TypeExprId>,
}

/// A structure or signature that is being expanded.
struct Scope {
    file: FileKind,
    is_nested: bool,
    items: Vec<Item>,
    /// Where its component is, if it has one yet.
    component: Option<Span>,
}

impl Scope {
    fn new(file: FileKind, is_nested: bool) -> Scope {
        Scope { file, is_nested, items: Vec::new(), component: None }
    }
}

pub fn expand(surface: Surface, options: &Options) -> (Ast, Vec<Problem>) {
    let Surface { text, file, tree: mut ast, objections, with_payloads, .. } = surface;
    let items = std::mem::take(&mut ast.items);
    let mut expander = Expander {
        text,
        ast,
        problems: objections,
        options: *options,
        module_path: Vec::new(),
        jsx_module: options.jsx.map(|jsx| JsxModule::new(&jsx.module)),
        nested_records: Vec::new(),
    };
    expander.expand_patterns();
    expander.expand_types();
    expander.expand_payloads(with_payloads);
    expander.ast.items = expander.items(items, Scope::new(file, false));
    expander.report_unclaimed_records();
    (expander.ast, expander.problems)
}

impl Expander<'_> {
    #[cold]
    fn report(&mut self, error: SyntaxError, span: Span) {
        self.problems.push(error.at(span));
    }

    fn error_expr(&mut self, error: SyntaxError, span: Span) -> ExprId {
        self.report(error, span);
        self.ast.expr(ExprKind::Error, span)
    }

    /// Expands the payloads that are settings and not code. They may be meant for other tools, so nothing in them is
    /// a mistake.
    fn expand_payloads(&mut self, mut attributes: Vec<Attribute>) {
        attributes.retain(|attribute| !self.holds_code(attribute));
        let jsx_module = self.jsx_module.clone();
        for attribute in &attributes {
            if let Payload::Expr(expr) = attribute.payload {
                self.expression(expr);
            }
        }
        self.jsx_module = jsx_module;
        if self.problems.is_empty() && self.nested_records.is_empty() {
            return;
        }
        let mut places: Vec<Span> = attributes.iter().map(|attribute| attribute.span).collect();
        places.sort();
        places.dedup_by(|inner, outer| outer.contains(*inner));
        let is_inside = |span: Span| {
            places[..places.partition_point(|place| place.start < span.start)]
                .last()
                .is_some_and(|place| place.contains(span))
        };
        self.problems.retain(|problem| !is_inside(problem.span));
        self.nested_records.retain(|&record| !is_inside(self.ast.types[record].span));
    }
}
