//! From tokens to a tree, with chumsky.
//!
//! Each file holds one part of the grammar in `spec/grammar.md`, as functions that return parsers. Start with
//! [`combinator`], which explains how they choose and fail, and [`recovery`].

mod atom;
mod attribute;
mod block;
mod combinator;
mod control;
mod diagnose;
mod function;
mod item;
mod jsx;
mod literal;
mod lookahead;
mod module;
mod module_type;
mod name;
mod operator;
mod pattern;
mod postfix;
mod recovery;
mod state;
mod type_declaration;
mod type_expr;
mod unbalanced;

use crate::ast::Written;
use crate::error::SyntaxError;
use crate::lexer::Lexed;
use crate::surface::Surface;
use combinator::Parser;
use lookahead::Source;
use minires_diagnostics::FileKind;
use state::{Builder, State};

pub fn parse(text: &str, lexed: Lexed, file: FileKind) -> Surface<'_> {
    let Builder { ast: mut tree, mut comments, problems: mut errors, objections, with_payloads, mut damage } =
        if lexed.is_balanced {
            parse_tokens(text, lexed, file)
        } else {
            unbalanced::parse_unbalanced(text, lexed, file)
        };
    if !errors.is_empty() {
        damage.note_errors(text, &mut errors);
    }
    comments.sort_by_key(|comment| comment.span);
    tree.written = Written {
        exprs: tree.exprs.len() as u32,
        patterns: tree.patterns.len() as u32,
        types: tree.types.len() as u32,
    };
    Surface { text, file, tree, comments, errors, objections, with_payloads, damage }
}

fn parse_tokens(text: &str, Lexed { tokens, comments, docs, problems, is_balanced }: Lexed, file: FileKind) -> Builder {
    let source = Source { text, tokens: &tokens, is_balanced };
    let mut state = State::new(&source, docs, Builder::new(comments, problems, tokens.len()));
    let items = item::items(file, None).lazy().parse_with_state(&tokens, &mut state).into_output();
    state.tree.items = items.unwrap_or_default();
    for doc in state.docs.iter().filter(|doc| !doc.is_placed && state.mistakes.is_empty()) {
        state.tree.report(SyntaxError::DanglingDocComment, doc.span);
    }
    state.tree
}
