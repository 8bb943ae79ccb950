//! Parses a file whose brackets do not match.
//!
//! The tree comes from the repaired tokens. A repair is a guess, so where it concerns a whole block, the error says
//! where the tokens as written stop making sense, and only points at the guess.

use super::lookahead::{Ahead, Source};
use super::state::Builder;
use crate::error::{Clue, Expected, Found, MOST_ERRORS, Problem, SyntaxError};
use crate::lexer::{Change, Lexed, Repair, TokenKind as T, find_repairs, repaired};
use minires_diagnostics::FileKind;

pub fn parse_unbalanced(text: &str, lexed: Lexed, file: FileKind) -> Builder {
    let repairs = find_repairs(text, &lexed.tokens);
    let mut tree =
        super::parse_tokens(text, Lexed { tokens: repaired(&lexed.tokens, &repairs), ..lexed.clone() }, file);
    let as_written = super::parse_tokens(text, lexed.clone(), file).problems;
    let (source, mut known) = (Source { text, tokens: &lexed.tokens, is_balanced: false }, tree.problems.clone());
    for &Repair { at, change } in repairs.iter().take(MOST_ERRORS) {
        let next = Ahead { file: &source, position: at };
        let last = if let Change::Drop = change { next } else { next.previous() };
        let (last, line) = (last.span(), last.line_start());
        match change {
            Change::Close(_) => tree.damage.places.push(last),
            Change::Open(closer) => tree.damage.places.push(last.to(next.at(closer).span())),
            // What the parser said of the gap would ignore the bracket that stands in it.
            Change::Drop => {
                [&mut tree.problems, &mut known].into_iter().for_each(|all| all.retain(|own| !own.span.contains(last)))
            }
        }
        if known.iter().any(|problem| (line..=last.end).contains(&problem.span.start)) {
            continue;
        }
        let first_trouble = as_written.iter().filter(|own| own.span.start >= last.start).min_by_key(|own| own.span);
        let problem = match change {
            Change::Close(opener) => unclosed(next.at(opener), next, first_trouble),
            Change::Open(closer) => {
                first_trouble.cloned().unwrap_or(SyntaxError::StrayCloser.at(next.at(closer).span()))
            }
            Change::Drop => SyntaxError::StrayCloser.at(next.span()),
        };
        known.push(Problem { span: last, ..problem.clone() });
        tree.problems.push(problem);
    }
    tree
}

/// `next` is the token before which the closer seems to belong.
fn unclosed(opener: Ahead, next: Ahead, first_trouble: Option<&Problem>) -> Problem {
    let closer = opener.kind().closer();
    let expected = closer.map_or(Expected::EndOfHole, |closer| Expected::Closer { closer, opening: opener.span() });
    match first_trouble.cloned().filter(|_| opener.next().starts_line() && opener.is(T::LeftBrace)) {
        Some(Problem { error: SyntaxError::Unexpected { found, .. }, span }) => {
            SyntaxError::Unexpected { expected, found, clue: Some(Clue::Unclosed(opener.span())) }.at(span)
        }
        Some(Problem { span, .. }) => {
            let (found, clue) =
                (Found::token(T::Lower, &opener.file.text[span.range()]), Clue::Unclosed(opener.span()));
            SyntaxError::Unexpected { expected, found, clue: Some(clue) }.at(span)
        }
        None => super::diagnose::unexpected(next, expected),
    }
}
