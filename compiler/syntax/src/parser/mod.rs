//! From tokens to a tree, with chumsky.
//!
//! Each file holds one part of the grammar in `spec/grammar.md`, as functions that return parsers. Start with
//! [`combinator`], which explains how they choose and fail. Rules hand what they have read to the
//! [`Builder`], which expands any sugar on the spot.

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

use crate::Options;
use crate::ast::Ast;
use crate::error::{Problem, SyntaxError};
use crate::expand::Builder;
use crate::lexer::Lexed;
use combinator::{Parser, T, token};
use lookahead::Source;
use minires_diagnostics::FileKind;
use state::State;

pub fn parse(text: &str, lexed: Lexed, file: FileKind, options: &Options) -> (Ast, Vec<Problem>) {
    let Lexed { tokens, docs, problems } = lexed;
    let mut tree = Builder::new(*options, problems, tokens.len());
    for doc in docs
        .iter()
        .filter(|doc| tokens[doc.token].kind.is_closer() || matches!(tokens[doc.token].kind, T::Comma | T::End))
    {
        tree.report(SyntaxError::DanglingDocComment, doc.span);
    }
    let source = Source { text, tokens: &tokens };
    let mut state = State { file: &source, docs: &docs, tree, failure: None, depth: 0, deepest: 0 };
    let items = item::items(file).then_ignore(token(T::End)).parse_with_state(&tokens, &mut state).into_output();
    state.tree.finish(items.unwrap_or_default())
}
