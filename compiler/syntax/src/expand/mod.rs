//! Builds the tree for the parser, and replaces sugar with the few forms that the checker knows.
//!
//! Sugar is expanded as soon as it has been read, so there is no second tree and no second pass. What an expansion
//! declares carries the attribute `@generated`, and is never reported as unused.

mod collection;
mod component;
mod deriving;
mod destructure;
mod dialect;
mod element;
mod file_config;
mod let_unwrap;
mod nested_record;
mod node;
mod operator;
mod props;

pub use collection::Element;
pub use element::{JsxElement, JsxProp, JsxTag};
pub use operator::Arguments;

use crate::ast::{Ast, Item, ItemKind, TypeExprId};
use crate::error::{Problem, SyntaxError};
use crate::{Name, Options};
use element::JsxModule;
use la_arena::Arena;
use minires_diagnostics::{FileKind, Span};
use nested_record::NestedRecord;
use rustc_hash::FxHashMap;

pub struct Builder {
    pub ast: Ast,
    pub problems: Vec<Problem>,
    /// The modules around the current place. Components are named after them.
    pub module_path: Vec<Name>,
    options: Options,
    /// The module that JSX calls, which `@@jsxConfig` can change. Absent while JSX is off.
    jsx_module: Option<JsxModule>,
    /// The record types that wait for the declaration around them, by the node that stands in for each.
    nested_records: FxHashMap<TypeExprId, NestedRecord>,
}

/// A structure or signature that is being read.
pub struct Scope {
    file: FileKind,
    is_nested: bool,
    items: Vec<Item>,
    /// Where its component is, if it has one yet.
    component: Option<Span>,
    outer_jsx_module: Option<JsxModule>,
}

impl Builder {
    pub fn new(options: Options, problems: Vec<Problem>, token_count: usize) -> Builder {
        Builder {
            // Typical proportions, which spare most files the copying of a growing arena.
            ast: Ast {
                exprs: Arena::with_capacity(token_count * 2 / 5),
                patterns: Arena::with_capacity(token_count / 8),
                ..Ast::default()
            },
            problems,
            module_path: Vec::new(),
            options,
            jsx_module: options.jsx.map(|jsx| JsxModule::new(&jsx.module)),
            nested_records: FxHashMap::default(),
        }
    }

    #[cold]
    pub fn report(&mut self, error: SyntaxError, span: Span) {
        self.problems.push(error.at(span));
    }

    pub fn enter_scope(&self, file: FileKind, is_nested: bool) -> Scope {
        Scope { file, is_nested, items: Vec::new(), component: None, outer_jsx_module: self.jsx_module.clone() }
    }

    /// Adds an item, or all that it expands to.
    pub fn add_item(&mut self, scope: &mut Scope, mut item: Item) {
        self.unbox_wrappers(&mut item);
        match &item.kind {
            ItemKind::Types { .. } => self.add_types(scope, item),
            ItemKind::Let(_) => self.add_bindings(scope, item),
            ItemKind::External { .. } | ItemKind::Value(..) => self.add_declared_value(scope, item),
            ItemKind::Attribute(attribute) => {
                match attribute.name.as_str() {
                    "config" => self.configure_file(scope, attribute),
                    "jsxConfig" => self.configure_jsx(attribute),
                    _ => {}
                }
                scope.items.push(item);
            }
            _ => scope.items.push(item),
        }
    }

    pub fn leave_scope(&mut self, scope: Scope) -> Vec<Item> {
        self.jsx_module = scope.outer_jsx_module;
        scope.items
    }

    /// Forgets what was built for a broken item, and all problems but the first `problem_count`.
    pub fn abandon(&mut self, item: Span, problem_count: usize) {
        self.problems.truncate(problem_count);
        for (ty, _) in self.ast.types.iter().rev().take_while(|(_, ty)| ty.span.start >= item.start) {
            self.nested_records.remove(&ty);
        }
    }

    pub fn finish(mut self, items: Vec<Item>) -> (Ast, Vec<Problem>) {
        self.report_unclaimed_records();
        self.ast.items = items;
        self.problems.sort_by_key(|problem| problem.span);
        (self.ast, self.problems)
    }
}
