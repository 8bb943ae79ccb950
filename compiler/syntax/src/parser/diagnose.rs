//! Finds the likeliest cause of an unexpected token, so that the grammar need not know about mistakes.

use super::lookahead::Ahead;
use crate::error::{Clue, Expected, Found, JavaScript, NameOf, OldSyntax, Problem, SyntaxError};
use crate::lexer::TokenKind as T;
use minires_diagnostics::Span;

/// The problem to report, unless the lexer has reported it already.
pub fn diagnose(mut found: Ahead, expected: Expected) -> Option<Problem> {
    // A bracket that was added has an error of its own.
    if found.is_added() && matches!(expected, Expected::Terminator | Expected::Closer { .. } | Expected::Comma) {
        return None;
    }
    while found.is_added() {
        found = found.next();
    }
    if found.is(T::Invalid) || found.previous().is(T::Invalid) {
        return None;
    }
    if let Some((old, span)) = old_syntax(found, expected) {
        return Some(SyntaxError::OldSyntax(old).at(span));
    }
    if let Some((form, span)) = javascript(found) {
        return Some(SyntaxError::JavaScript(form).at(span));
    }
    let is_field = found.next().is(T::Colon) && matches!(found.previous().kind(), T::Comma | T::LeftBrace);
    if let Some(error) = misused_word(found, expected).filter(|_| is_field || !is_cut_short(found, expected)) {
        return Some(error.at(found.span()));
    }
    Some(unexpected(found, expected))
}

/// The plain account. What is missing at the end of a line is blamed on that line.
pub fn unexpected(found: Ahead, expected: Expected) -> Problem {
    let last = found.previous_written().span();
    let token = if found.is(T::End) { Found::End } else { Found::token(found.kind(), found.source()) };
    let (span, clue) = match expected {
        // A missing bracket belongs after the last token. Anything else may be missing anywhere up to the end.
        Expected::Closer { .. } if found.is(T::End) => (last, None),
        _ if found.is(T::End) => (last.to(found.span()), None),
        Expected::ExternalTarget if found.starts_line() => (last, None),
        _ if is_cut_short(found, expected) => (Span::new(last.start, found.span().start), Some(Clue::CutShort(last))),
        _ => (found.span(), Some(Clue::After(last))),
    };
    SyntaxError::Unexpected { expected, found: token, clue }.at(span)
}

fn is_cut_short(found: Ahead, expected: Expected) -> bool {
    let previous = found.previous_written();
    let is_new = found.kind().is_closer() || found.kind().starts_declaration() || found.is(T::Bar);
    found.position > 0
        && found.starts_line()
        && match expected {
            Expected::Terminator | Expected::SignatureItem | Expected::Child => false,
            Expected::Name(_) if matches!(previous.kind(), T::Dot | T::Tilde | T::Less) => true,
            Expected::Expression if previous.kind().ends_operand() || previous.is(T::Semicolon) => false,
            Expected::Expression | Expected::Pattern | Expected::Type | Expected::Name(_) | Expected::Module => {
                is_new || found.indentation() <= previous.indentation() && !previous.is(T::Comma)
            }
            _ => true,
        }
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

/// Syntax of JavaScript at or just before the token.
fn javascript(found: Ahead) -> Option<(JavaScript, Span)> {
    let previous = found.previous();
    let word = if previous.is(T::Lower) && !found.starts_line() { previous.source() } else { "" };
    let both = previous.span().to(found.span());
    Some(match (word, previous.kind(), found.kind()) {
        ("const" | "var", ..) => (JavaScript::Variable, previous.span()),
        ("function", ..) => (JavaScript::Function, previous.span()),
        ("return", ..) => (JavaScript::Return, previous.span()),
        ("new", _, T::Upper) => (JavaScript::New, previous.span()),
        ("import", ..) => (JavaScript::Import, previous.span()),
        ("export", ..) => (JavaScript::Export, previous.span()),
        (_, T::Question, T::Dot) => (JavaScript::OptionalChain, both),
        (_, T::Question, T::Question) => (JavaScript::Coalesce, both),
        (_, _, T::PlusEqual) => (JavaScript::Update, found.span()),
        _ => return None,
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
