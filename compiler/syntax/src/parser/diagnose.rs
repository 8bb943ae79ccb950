//! Finds the likeliest cause of an unexpected token, so that the grammar need not know about mistakes.

use super::lookahead::Ahead;
use crate::error::{Expected, Found, NameOf, OldSyntax, Problem, SyntaxError};
use crate::lexer::TokenKind as T;
use minires_diagnostics::Span;

/// The problem to report, unless the lexer has reported it already.
pub fn diagnose(found: Ahead, expected: Expected) -> Option<Problem> {
    if found.is(T::Invalid) || found.previous().is(T::Invalid) {
        return None;
    }
    if let Some((old, span)) = old_syntax(found, expected) {
        return Some(SyntaxError::OldSyntax(old).at(span));
    }
    let error = misused_word(found, expected).unwrap_or_else(|| {
        let after = Some(found.previous().span()).filter(|_| found.position > 0 && found.starts_line());
        match found.kind() {
            T::End => SyntaxError::Unexpected { expected, found: Found::End, after: None },
            _ => SyntaxError::Unexpected { expected, found: Found::token(found.kind(), found.source()), after },
        }
    });
    Some(error.at(if found.is(T::End) { found.previous().span() } else { found.span() }))
}

/// A keyword or a quoted text where a name or string belongs, or a name with the wrong kind of first letter.
fn misused_word(found: Ahead, expected: Expected) -> Option<SyntaxError> {
    let wants_name = match expected {
        Expected::Name(_) => !found.starts_line() || !found.kind().starts_declaration() || found.next().is(T::Colon),
        Expected::Pattern => matches!(found.next().kind(), T::Equal | T::Colon | T::Comma | T::RightParen),
        _ => false,
    };
    match (found.kind(), expected) {
        (kind, _) if kind.is_keyword() && wants_name => Some(SyntaxError::KeywordAsName(found.name())),
        (T::TypeVariable, Expected::Expression | Expected::Pattern | Expected::String) => {
            Some(SyntaxError::SingleQuotedString)
        }
        (T::Lower | T::Upper, Expected::Name(role))
            if role != NameOf::TypeVariable && !found.source().starts_with('\\') =>
        {
            Some(SyntaxError::WrongCase { role, name: found.name() })
        }
        _ => None,
    }
}

/// Syntax of Reason, OCaml or older ReScript around the token.
fn old_syntax(found: Ahead, expected: Expected) -> Option<(OldSyntax, Span)> {
    let (previous, next) = (found.previous(), found.next());
    let with_previous = previous.span().to(found.span());
    let with_next = found.span().to(next.span());
    let doubled = next.is(found.kind()) && next.touches_previous();
    Some(match (previous.kind(), found.kind()) {
        (T::Dot, T::LeftParen | T::LeftBrace | T::LeftBracket) if previous.previous().is(T::Upper) => {
            (OldSyntax::LocalOpen, previous.previous().span().to(found.span()))
        }
        (T::Dot, T::LeftParen) => (OldSyntax::ArrayAccess, with_previous),
        (T::LeftBracket, T::Bar | T::LogicalOr) if expected != Expected::Type => (OldSyntax::Array, with_previous),
        (T::Less, T::Greater) if previous.previous().kind().ends_operand() => (OldSyntax::NotEqual, with_previous),
        (T::Semicolon, T::Semicolon) => (OldSyntax::DoubleSemicolon, with_previous),
        (T::LeftParen, T::Star) => (OldSyntax::Comment, with_previous),
        (T::Colon, T::Colon) => (OldSyntax::Cons, with_previous),
        (_, T::Colon) if doubled => (OldSyntax::Cons, with_next),
        (_, T::Hash) if doubled => (OldSyntax::ObjectAccess, with_next),
        (_, T::Caret) if previous.kind().ends_operand() => (OldSyntax::Caret, found.span()),
        (_, T::Bar) if previous.is_word("fun") || previous.is_word("function") => (OldSyntax::Fun, previous.span()),
        (_, T::In) if expected == Expected::Terminator => (OldSyntax::LetIn, found.span()),
        _ => return bracketed_attribute(found).map(|span| (OldSyntax::Attribute, span)),
    })
}

/// The `[@name …]` or `[%name …]` that holds the token.
fn bracketed_attribute(found: Ahead) -> Option<Span> {
    const REACH: usize = 12;
    let openers = (found.position.saturating_sub(REACH)..=found.position).rev().map(|position| found.at(position));
    let opener = openers
        .filter(|opener| opener.is(T::LeftBracket) && opener.token().partner as usize >= found.position)
        .find(|opener| matches!(opener.next().kind(), T::At | T::AtAt | T::Percent | T::PercentPercent))?;
    Some(opener.span().to(opener.over().previous().span()))
}
