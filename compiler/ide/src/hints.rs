//! What an editor draws into the text: the types that are not written, and what sort of thing each name is.

use crate::index::Sort;
use crate::nodes::{is_component, visit_bindings};
use crate::{FileId, ItemKind, Workspace};
use minires_diagnostics::Span;
use minires_syntax::ast::{Ast, ExprKind, PatternId, PatternKind};
use minires_typing::analysis::Kind;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InlayHint {
    pub offset: u32,
    /// Such as `: int`.
    pub label: String,
}

/// A longer type would push the code out of sight.
const LONGEST_HINT: usize = 40;

impl Workspace {
    /// The types of the variables and parameters in `range` that have no annotation.
    pub fn inlay_hints(&self, file: FileId, range: Span) -> Vec<InlayHint> {
        let found = self.ask(file, |document| {
            let mut hints = Vec::new();
            for id in unannotated(document.ast) {
                let span = document.ast.patterns[id].span;
                let ty = document.tables.patterns.get(id).copied().filter(|&ty| !document.types.is_error(ty));
                if let Some(ty) = ty.filter(|_| range.contains(span)) {
                    let mut shown = document.show(ty).split_whitespace().collect::<Vec<_>>().join(" ");
                    if shown.len() > LONGEST_HINT {
                        shown.replace_range(shown.floor_char_boundary(LONGEST_HINT - 1).., "…");
                    }
                    hints.push(InlayHint { offset: span.end, label: format!(": {shown}") });
                }
            }
            hints.sort_by_key(|hint| hint.offset);
            hints.dedup();
            Some(hints)
        });
        found.unwrap_or_default()
    }

    /// Each name with its sort and whether it is declared there, in the order of the text.
    pub fn semantic_tokens(&self, file: FileId) -> Vec<(Span, ItemKind, bool)> {
        let found = self.ask(file, |document| {
            let mut tokens = Vec::new();
            for mention in document.mentions.iter().filter(|mention| mention.is_written) {
                let ty = document.occurrence(mention).ty;
                let kind = match mention.symbol.sort {
                    Sort::Label => ItemKind::Label,
                    Sort::Named(Kind::Value) if ty.is_some_and(|ty| document.function_parts(ty).is_some()) => {
                        ItemKind::Function
                    }
                    Sort::Named(kind) => ItemKind::of(kind),
                };
                tokens.push((mention.span, kind, mention.is_declaration));
            }
            // A punned name has the colour of its label or its field.
            tokens.sort_by_key(|&(span, kind, _)| (span, !matches!(kind, ItemKind::Label | ItemKind::Field)));
            tokens.dedup_by_key(|&mut (span, ..)| span);
            Some(tokens)
        });
        found.unwrap_or_default()
    }
}

/// The variables whose types the text does not show. That of a literal is plain, and a function's is in its parameters.
fn unannotated(ast: &Ast) -> Vec<PatternId> {
    let mut pending = Vec::new();
    visit_bindings(ast, &mut |binding| {
        let is_plain = matches!(
            ast.exprs[binding.value].kind,
            ExprKind::Literal(_) | ExprKind::Function(_) | ExprKind::Annotated(..)
        );
        pending
            .extend((binding.annotation.is_none() && !is_plain && !is_component(binding)).then_some(binding.pattern));
    });
    for expr in ast.exprs.values() {
        if let ExprKind::Function(function) = &expr.kind {
            pending.extend(function.parameters.iter().map(|parameter| parameter.pattern));
        }
    }
    let mut found = Vec::new();
    while let Some(id) = pending.pop() {
        match &ast.patterns[id].kind {
            PatternKind::Variable(name) if !ast.is_generated_pattern(id) && !name.starts_with('_') => found.push(id),
            PatternKind::Tuple(parts) => pending.extend(parts),
            _ => {}
        }
    }
    found
}
