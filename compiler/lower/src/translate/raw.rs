//! Raw JavaScript, and the variables that it may use.
//!
//! In `let f = size => %raw("size * 2")` the compiler cannot see that `size` is needed. So a variable
//! is pinned if its name is a word of some raw JavaScript that could reach it: in the same
//! top-level item or, for a variable outside all functions, anywhere in the file.

use super::Translator;
use crate::identifier::identifier;
use crate::ir::*;
use crate::raw::{mentioned_names, shape};
use minires_diagnostics::Span;
use minires_syntax::Name;
use minires_syntax::ast::Text;
use rustc_hash::FxHashSet;

type Words = FxHashSet<Name>;

#[derive(Default)]
pub(super) struct Mentions {
    pub top_level_variables: Vec<VariableId>,
    in_file: Words,
    in_item: Words,
    /// How many variables the earlier items have.
    item_start: usize,
}

impl Mentions {
    pub fn finish_item(&mut self, code: &mut Code) {
        if self.in_item.is_empty() {
            self.item_start = code.variables.len();
            return;
        }
        let variables =
            (self.item_start..code.variables.len()).map(|index| VariableId::from_raw((index as u32).into()));
        pin(code, variables, &self.in_item);
        self.in_file.extend(std::mem::take(&mut self.in_item));
        self.item_start = code.variables.len();
    }

    pub fn finish_file(&self, code: &mut Code) {
        pin(code, self.top_level_variables.iter().copied(), &self.in_file);
    }
}

fn pin(code: &mut Code, variables: impl Iterator<Item = VariableId>, words: &Words) {
    if words.is_empty() {
        return;
    }
    for id in variables {
        let variable = &mut code.variables[id];
        // Published code reaches a `_` parameter by the name that the official compiler gives it.
        let is_known = variable.span.is_some() || variable.name == "param";
        if is_known && words.contains(&identifier(variable.name)) {
            variable.role = Role::Pinned;
        }
    }
}

impl Translator<'_> {
    pub(super) fn raw_expression(&mut self, source: &Text, span: Span) -> ExprId {
        let source = source.value().trim().trim_end_matches(';').trim_end();
        let shape = shape(source);
        if shape != RawShape::Literal {
            self.mentions.in_item.extend(mentioned_names(source));
        }
        let source = self.code.text(&Text::new(source));
        self.code.operation(Operator::Raw(source, shape), &[], span)
    }

    /// What `translate` gives, and whether raw JavaScript in it mentions `word`.
    pub(super) fn watching_for(&mut self, word: Name, translate: impl FnOnce(&mut Self) -> ExprId) -> (ExprId, bool) {
        let was_mentioned = self.mentions.in_item.remove(&word);
        let translated = translate(self);
        let is_mentioned = self.mentions.in_item.contains(&word);
        self.mentions.in_item.extend(was_mentioned.then_some(word));
        (translated, is_mentioned)
    }

    pub(super) fn raw_statement(&mut self, source: &Text, span: Span) -> Statement {
        self.mentions.in_item.extend(mentioned_names(source.value()));
        let source = self.code.text(source);
        Statement::Expr(self.code.operation(Operator::RawStatement(source), &[], span))
    }
}
