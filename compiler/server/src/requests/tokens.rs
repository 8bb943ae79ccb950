//! What an editor draws into the text: colours and hints.

use super::Subject;
use crate::transport::Failure;
use gen_lsp_types as lsp;
use minires_ide::{InlayHint, ItemKind};

pub const TOKEN_TYPES: [&str; 10] = [
    "variable",
    "function",
    "parameter",
    "property",
    "enumMember",
    "type",
    "namespace",
    "interface",
    "keyword",
    "decorator",
];
pub const TOKEN_MODIFIERS: [&str; 1] = ["declaration"];

/// Absent for what a grammar colours better.
fn token_type(kind: ItemKind) -> Option<u32> {
    let name = match kind {
        ItemKind::Variable => "variable",
        ItemKind::Function => "function",
        ItemKind::Label => "parameter",
        ItemKind::Field => "property",
        ItemKind::Constructor | ItemKind::Tag => "enumMember",
        ItemKind::Type => "type",
        ItemKind::Module => "namespace",
        ItemKind::ModuleType => "interface",
        ItemKind::Keyword => "keyword",
        ItemKind::Attribute => "decorator",
        ItemKind::Element => return None,
    };
    TOKEN_TYPES.iter().position(|listed| *listed == name).map(|index| index as u32)
}

/// Each token is placed relative to the one before it. They may not overlap or span lines.
pub fn semantic_tokens(subject: &Subject, _: lsp::SemanticTokensParams) -> Result<lsp::SemanticTokens, Failure> {
    let mut tokens = subject.workspace.semantic_tokens(subject.file);
    tokens.sort_by_key(|(span, ..)| span.start);
    let (mut last, mut data) = (lsp::Range::default(), Vec::new());
    for (span, kind, is_declaration) in tokens {
        let range @ lsp::Range { start, end } = subject.lines.range(span);
        if let Some(token_type) = token_type(kind)
            && last.end <= start
            && start < end
            && start.line == end.line
        {
            let delta_line = start.line - last.start.line;
            let delta_start = start.character - if delta_line == 0 { last.start.character } else { 0 };
            let (length, token_modifiers_bitset) = (end.character - start.character, is_declaration.into());
            data.push(lsp::SemanticToken { delta_line, delta_start, length, token_type, token_modifiers_bitset });
            last = range;
        }
    }
    Ok(lsp::SemanticTokens { result_id: None, data })
}

pub fn inlay_hints(subject: &Subject, params: lsp::InlayHintParams) -> Result<Vec<lsp::InlayHint>, Failure> {
    let hint = |InlayHint { offset, label }| {
        let (position, kind) = (subject.lines.position(offset), Some(lsp::InlayHintKind::Type));
        lsp::InlayHint::new(position, lsp::Label::String(label), kind, None, None, None, None, None)
    };
    Ok(subject.workspace.inlay_hints(subject.file, subject.lines.span(params.range)).into_iter().map(hint).collect())
}
