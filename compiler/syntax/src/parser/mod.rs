//! From tokens to a tree, with chumsky.
//!
//! Each file holds one part of the grammar in `spec/grammar.md`, as functions that return parsers. Start with
//! [`combinator`], which explains how they choose and fail.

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

use crate::ast::Written;
use crate::error::SyntaxError;
use crate::lexer::Lexed;
use crate::surface::Surface;
use combinator::{Parser, T, token};
use lookahead::Source;
use minires_diagnostics::FileKind;
use state::{Builder, State};

pub fn parse(text: &str, lexed: Lexed, file: FileKind) -> Surface<'_> {
    let Lexed { tokens, comments, docs, problems } = lexed;
    let source = Source { text, tokens: &tokens };
    let mut state = State::new(&source, docs, Builder::new(comments, problems, tokens.len()));
    let items = item::items(file, None).then_ignore(token(T::End)).parse_with_state(&tokens, &mut state).into_output();
    let Builder { ast: mut tree, mut comments, mut problems, objections, with_payloads } = state.tree;
    problems
        .extend(state.docs.iter().filter(|doc| !doc.is_placed).map(|doc| SyntaxError::DanglingDocComment.at(doc.span)));
    comments.sort_by_key(|comment| comment.span);
    tree.items = items.unwrap_or_default();
    tree.written = Written {
        exprs: tree.exprs.len() as u32,
        patterns: tree.patterns.len() as u32,
        types: tree.types.len() as u32,
    };
    Surface { text, file, tree, comments, errors: problems, objections, with_payloads }
}
