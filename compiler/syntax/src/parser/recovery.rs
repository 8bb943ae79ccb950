//! Going on after a mistake.
//!
//! The broken item is skipped and leaves an [`ItemKind::Error`] behind. Its brackets may be the very thing
//! that is wrong, so indentation says where it ends: at the first line past the mistake that starts a
//! declaration and is indented no deeper than the item.

use super::combinator::*;
use super::lookahead::Ahead;
use crate::Name;
use crate::ast::{Item, ItemKind};
use crate::error::Expected;
use chumsky::prelude::EmptyErr;

/// Skips the item that starts here. `opener` is the bracket of the enclosing structure, if there is one.
///
/// Fails when the structure itself turns out to be unfinished, which leaves the recovery to the item around it.
pub fn skip_broken_item<'t>(opener: Option<Ahead<'t>>) -> impl Rule<'t, Item> {
    by_hand(move |input| {
        let first = input.ahead();
        // A rule that declined where nothing else could match has not said so.
        _ = input.unexpected::<()>(Expected::Expression);
        let state = input.state();
        let Some(failure) = &mut state.failure else { return Err(EmptyErr::default()) };
        let mistake = first.at(failure.token.max(first.position + 1));
        let next = match end_of_item(first, mistake, opener) {
            Resume::At(next) => next,
            Resume::Outside(next) => {
                failure.token = next.position;
                return Err(EmptyErr::default());
            }
        };
        let span = first.span().to(next.previous().span());
        state.tree.problems.truncate(failure.problem_count);
        state.docs_before(first.position..next.position).iter_mut().for_each(|doc| doc.is_placed = true);
        state.failure = None;
        input.skip_to(next.position);
        Ok(Item {
            kind: ItemKind::Error(defined_names(first, next)),
            attributes: Box::default(),
            doc: None,
            generated: false,
            span,
        })
    })
}

enum Resume<'t> {
    At(Ahead<'t>),
    /// The enclosing structure ends before this token, without its closing bracket.
    Outside(Ahead<'t>),
}

fn end_of_item<'t>(first: Ahead<'t>, mistake: Ahead<'t>, opener: Option<Ahead>) -> Resume<'t> {
    let is_nested = opener.is_some();
    if is_nested && !first.starts_line() {
        return Resume::Outside(mistake);
    }
    let margin = if first.starts_line() { first.indentation() } else { 0 };
    let mut next = mistake;
    while !next.is(T::End) {
        if next.starts_line() {
            let indentation = next.indentation();
            if is_nested && indentation < margin {
                let closes = next.kind().is_closer() && opener.and_then(|it| it.kind().closer()) == Some(next.kind());
                return if closes { Resume::At(next) } else { Resume::Outside(next) };
            }
            if indentation <= margin && starts_item(next) {
                return Resume::At(next);
            }
        }
        if opener.is_some_and(|opener| opener.token().partner as usize == next.position) && margin == 0 {
            return Resume::At(next);
        }
        next = if next.is(T::At) && next.starts_line() { next.over_attributes() } else { next.next() };
    }
    if is_nested { Resume::Outside(next) } else { Resume::At(next) }
}

/// Whether a line can be taken for the start of an item. An expression can if the line above looks complete.
fn starts_item(next: Ahead) -> bool {
    let above = next.previous().kind();
    let is_declaration = next.kind().starts_declaration() && !next.over_attributes().is(T::And);
    is_declaration || (matches!(next.kind(), T::Lower | T::Upper) && above.is_closer() && !next.is_word("catch"))
}

/// The names that a broken item seems to define, so that their uses cause no further errors.
fn defined_names(first: Ahead, end: Ahead) -> Box<[Name]> {
    let keyword = first.over_attributes();
    let defines_members = matches!(keyword.kind(), T::Type | T::Exception);
    let margin = first.indentation();
    let mut in_head = false;
    let mut names = Vec::new();
    for token in (keyword.position..end.position).map(|position| first.at(position)) {
        match token.kind() {
            T::Let | T::LetUnwrap | T::External | T::Module | T::Type | T::And => {
                // An unclosed bracket makes the items after it part of this one.
                in_head = token.position == keyword.position
                    || keyword.is(T::PercentPercent)
                    || token.is(T::External)
                    || token.starts_line() && token.indentation() <= margin;
            }
            T::Equal | T::Colon if !keyword.is(T::Let) || !token.next().is(T::Lower) || token.is(T::Equal) => {
                in_head = false
            }
            T::Lower | T::Upper if (in_head || defines_members) && !token.next().is(T::Dot) => names.push(token.name()),
            _ => {}
        }
    }
    names.into()
}
