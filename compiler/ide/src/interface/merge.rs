//! Making one declaration into another by changing only the tokens that differ, so that its comments stay.

use minires_diagnostics::{Edit, Span};
use minires_syntax::surface::{Token, TokenKind, tokens};
use similar::{Algorithm, DiffTag, capture_diff_slices};

/// Changes that can be made one without the other, which together make the text at `span` into `new`.
pub fn hunks(text: &str, span: Span, new: &str) -> Vec<Vec<Edit>> {
    let old = &text[span.range()];
    let [before, after] = [old, new]
        .map(|text| tokens(text).into_iter().filter(|token| token.kind != TokenKind::End).collect::<Vec<_>>());
    let changes = capture_diff_slices(Algorithm::Patience, &spelled(old, &before), &spelled(new, &after));
    let changes = changes.iter().map(|change| change.as_tag_tuple()).filter(|(tag, ..)| *tag != DiffTag::Equal);
    let hunk = |(_, removed, added): (_, std::ops::Range<usize>, std::ops::Range<usize>)| {
        let mut edits = removal(old, &before, removed.clone());
        if let [first, .., last] | [first @ last] = &after[added.clone()] {
            let code = &new[first.span.start as usize..last.span.end as usize];
            match edits.first_mut() {
                Some(edit) => edit.text.insert_str(0, code),
                None => {
                    let gap = added
                        .start
                        .checked_sub(1)
                        .map_or("", |previous| &new[after[previous].span.end as usize..first.span.start as usize]);
                    edits.push(insertion(
                        old,
                        removed.start.checked_sub(1).map(|previous| before[previous]),
                        gap,
                        code,
                    ));
                }
            }
        }
        let moved =
            |edit: Edit| Edit::replace(Span::new(span.start + edit.span.start, span.start + edit.span.end), edit.text);
        edits.into_iter().map(moved).collect()
    };
    changes.map(hunk).collect()
}

/// Each token's text, with the field or the label that it belongs to. So a field's comma is not taken for another's.
fn spelled<'t>(text: &'t str, tokens: &[Token]) -> Vec<(&'t str, &'t str)> {
    let mut owners = vec![""];
    let spell = |(index, token): (usize, &Token)| {
        let word = &text[token.span.range()];
        let is_label =
            matches!(tokens.get(index + 1).map(|next| next.kind), Some(TokenKind::Colon | TokenKind::Question));
        match owners.last_mut() {
            Some(owner) if token.kind == TokenKind::Lower && is_label => *owner = word,
            _ if token.kind.is_closer() => _ = owners.pop(),
            _ => {}
        }
        let owner = owners.last().copied().filter(|_| token.kind != TokenKind::Tilde).unwrap_or_default();
        owners.extend(token.kind.closer().map(|_| owner));
        (word, owner)
    };
    tokens.iter().enumerate().map(spell).collect()
}

/// Removes some tokens, and the white space but not the comments between them.
fn removal(text: &str, tokens: &[Token], removed: std::ops::Range<usize>) -> Vec<Edit> {
    let mut edits: Vec<Edit> = Vec::new();
    for token in &tokens[removed] {
        match edits.last_mut() {
            Some(last) if text[last.span.end as usize..token.span.start as usize].trim().is_empty() => {
                last.span.end = token.span.end
            }
            _ => edits.push(Edit::delete(token.span)),
        }
    }
    edits
}

/// Puts `code` after a token, or on the next line if a comment ends that token's own.
fn insertion(text: &str, previous: Option<Token>, gap: &str, code: &str) -> Edit {
    let Some(end) = previous.map(|token| token.span.end) else { return Edit::insert(0, format!("{code} ")) };
    let rest = text[end as usize..].lines().next().unwrap_or_default();
    match rest.trim_start().starts_with("//") {
        true => Edit::insert(end + rest.len() as u32, format!("\n{}{code}", crate::nodes::indentation_at(text, end))),
        false => Edit::insert(end, format!("{gap}{code}")),
    }
}
