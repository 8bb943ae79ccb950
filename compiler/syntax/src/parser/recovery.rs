//! Going on after a mistake, in panic mode (Aho et al., "Compilers", section 4.1.4), but with what was read kept.
//!
//! From a mistake on, every rule sees the end of the file. Optional parts are then absent and required ones are error
//! nodes, so the rules that are under way finish their nodes: `f(~a=x.` is still a call, of a field with no name. The
//! nearest sequence around the mistake then *resumes*. It skips to its next element, statement, case or item, and lets
//! the rules see again.

use super::combinator::*;
use super::lookahead::Ahead;
use crate::Name;
use crate::ast::{ExprKind, Item, ItemKind, Let};
use crate::damage::LooseEnd;
use crate::error::{Expected, MOST_ERRORS, SyntaxError};

/// Resumes after a mistake in the part that starts at `first`: at the next token outside its brackets that passes
/// `test`, or else at the bracket that closes the sequence. Tells whether it did, which is the business of an outer
/// sequence if the mistake came before `first`.
#[cold]
pub fn resume<'t>(input: &mut Input<'t, '_>, first: Ahead<'t>, test: impl Fn(Ahead<'t>) -> bool) -> bool {
    let state = input.state();
    let Some(failure) = state.failure.as_ref().filter(|_| !first.is(T::End)) else { return false };
    if (failure.is_too_deep && state.depth > 0) || state.mistakes.len() > MOST_ERRORS {
        return false;
    }
    let mut next = first;
    while !(next.is(T::End) || next.position >= failure.token && (next.kind().is_closer() || test(next))) {
        next = over_group(next);
    }
    state.resume(next);
    input.skip_to(next.position);
    true
}

/// Steps over a token, a group or a whole template.
fn over_group(mut token: Ahead) -> Ahead {
    while token.token().partner != 0 {
        token = token.at(token.token().partner as usize);
    }
    token.next()
}

/// Whether `next` starts a line that is no part of what starts at `first`.
pub fn is_past(first: Ahead, next: Ahead) -> bool {
    let continues = match next.kind() {
        T::Less => next.next().is(T::Slash),
        T::At => next.over_attributes().is(T::And),
        kind => matches!(kind, T::Else | T::And | T::Pipe | T::Dot | T::Slash | T::Greater) || next.is_word("catch"),
    };
    next.position > first.position && next.starts_line() && !continues && next.indentation() <= first.indentation()
}

/// Resumes after an element between brackets, at which or after which there is a mistake.
#[cold]
pub fn resume_elements<'t>(input: &mut Input<'t, '_>, first: Ahead<'t>) -> bool {
    let opener = first.at(input.state().opener);
    let Some(closer) = opener.kind().closer().filter(|_| opener.token().partner != 0) else { return false };
    let starts_element = input.ahead().kind().starts_operand() || input.ahead().is(T::Tilde);
    input.stall(if starts_element { Expected::Comma } else { Expected::Closer { closer, opening: opener.span() } });
    let resumed = resume(input, first, |next| next.is(T::Comma) || is_past(first, next));
    resumed && input.parse(flag(T::Comma)).is_ok()
}

/// Notes a sign that ends its line, if the next line looks like something new.
pub fn note_loose_end(input: &mut Input, sign: Ahead) {
    let second = sign.next();
    if second.starts_line() && !sign.starts_line() && is_past(sign, second) {
        let mut end = over_group(second);
        while !(end.is(T::End) || end.kind().is_closer() || is_past(second, end)) {
            end = over_group(end);
        }
        let problem = SyntaxError::LooseEnd(sign.kind()).at(Span::new(sign.span().start, second.span().start));
        let joined = Span::new(sign.line_start(), end.previous().span().end);
        input.tree().damage.loose_ends.push(LooseEnd { problem, joined });
    }
}

/// Whether the mistakes since the first `known` leave the types of a `let` in doubt. Those in a function's body do not.
pub fn is_in_doubt(input: &mut Input, group: &Let, known: usize) -> bool {
    let state = input.state();
    let is_in_a_body = |mistake: &Span| {
        group.bindings.iter().any(|binding| match &state.tree.exprs[binding.value].kind {
            ExprKind::Function(function) => state.tree.exprs[function.body].span.contains(*mistake),
            _ => false,
        })
    };
    state.failure.is_some() || !state.mistakes[known..].iter().all(is_in_a_body)
}

/// Follows a broken declaration that starts at `first`. It defines the same names again, with no type, so that their
/// uses cause no further errors.
#[cold]
pub fn error_item(input: &mut Input, first: Ahead) -> Item {
    let (names, span) = (defined_names(first, first.at(input.position())), input.span_after(first.position));
    Item::generated(ItemKind::Error(names), span)
}

/// The names that the tokens seem to define: all those of a type, and of anything else those before its `=`.
fn defined_names(first: Ahead, end: Ahead) -> Box<[Name]> {
    let keyword = first.over_attributes();
    let defines_members = matches!(keyword.kind(), T::Type | T::Exception);
    let (mut token, mut in_head, mut names) = (keyword, false, Vec::new());
    while token.position < end.position {
        match token.kind() {
            T::Let | T::LetUnwrap | T::External | T::Module | T::Type | T::And => in_head = true,
            T::Equal => in_head = false,
            T::Colon => in_head &= keyword.is(T::Let) && token.next().is(T::Lower),
            T::Lower | T::Upper if (in_head || defines_members) && !token.next().is(T::Dot) => names.push(token.name()),
            _ => {}
        }
        let is_inside = in_head || defines_members || token.previous().is(T::Private);
        token = match token.token().partner {
            _ if is_inside => token.next(),
            0 if token.kind().closer().is_some() => break,
            _ => over_group(token),
        };
    }
    names.into()
}
