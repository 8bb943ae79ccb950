//! JSX elements: `<Tag a b=c ?d {...e}> children </Tag>`, `<tag />` and `<> children </>`.

use super::combinator::*;
use super::lookahead::Ahead;
use super::name::{lower, path, upper};
use super::operator::annotated_expression;
use super::postfix::{Postfix, primary};
use super::recovery::{is_past, resume};
use crate::Name;
use crate::error::{Collection, Expected, NameOf, SyntaxError};
use crate::surface::*;

pub fn element<'t>() -> impl Rule<'t, ExprId> {
    nested(by_hand(|input| {
        let first = input.ahead();
        let (tag, opening) = input.parse(advance().ignore_then(tag().with_span()))?;
        let tag = tag.map(|tag| input.tree().expr(tag, opening));
        let props = input.parse(props())?.into();
        let (has_children, opening_end) = input.parse(opening_end(first, opening).with_span())?;
        let (children, closing) = if has_children {
            input.state().open_tags.push(opening);
            let rest = input.parse(children().then(closing_tag(first, opening)));
            input.state().open_tags.pop();
            rest?
        } else {
            (Box::default(), None)
        };
        let (element, span) =
            (JsxElement { tag, props, opening_end, children, closing }, input.span_after(first.position));
        Ok(input.tree().expr(ExprKind::Sugar(Sugar::Jsx(Box::new(element))), span))
    }))
}

/// At `<`, after an element: whether another starts here, rather than a comparison that makes no sense.
pub fn starts_sibling(next: Ahead) -> bool {
    let name = next.next();
    let after = name.over_modules().next();
    next.is(T::Less)
        && name.is_any_word()
        && name.touches_previous()
        && (ends_opening(after) || after.is(T::Lower) && !after.starts_line())
}

fn tag<'t>() -> impl Rule<'t, Option<ExprKind>> {
    dispatch! { next;
        T::Greater => empty().map(|()| None),
        T::Upper if next.over_modules().is(T::Upper) => {
            path(upper(NameOf::Module)).map(|module| Some(ExprKind::Construct(module, Box::default())))
        },
        T::Upper => path(hyphenated(NameOf::Value)).map(|value| Some(ExprKind::Variable(value))),
        _ => hyphenated(NameOf::Element).map(|tag| Some(ExprKind::Variable(LongName::local(tag.name, tag.span)))),
    }
}

/// `name` or `name-with-hyphens`
fn hyphenated<'t>(role: NameOf) -> impl Rule<'t, Ident> {
    let joins = |next: Ahead| {
        let part = next.next();
        next.is(T::Minus)
            && next.touches_previous()
            && part.touches_previous()
            && (part.is_any_word() || part.is(T::Number))
    };
    let last_part = when(joins).then(advance()).ignore_then(advance());
    lower(role).map(|first| (first, None)).foldl(last_part.repeated(), |(first, _), last| (first, Some(last))).map(
        |(first, last): (Ident, Option<Ahead>)| match last {
            Some(last) => {
                let span = first.span.to(last.span());
                Ident { name: Name::new(&last.file.text[span.range()]), span }
            }
            None => first,
        },
    )
}

fn props<'t>() -> impl Rule<'t, Vec<JsxProp>> {
    let prop = dispatch! {
        T::LeftBrace => enclosed(T::LeftBrace, expect(T::Spread).ignore_then(annotated_expression()))
            .build(|_, value, span| JsxProp::Spread(value, span)),
        _ => named_prop().map(JsxProp::Named),
    };
    by_hand(move |input| {
        let mut props = Vec::new();
        while starts_prop(input.ahead()) {
            let first = input.ahead();
            props.extend(input.parse(&prop).ok());
            if input.has_failed() {
                resume(input, first, |next| {
                    next.position > first.position && (ends_opening(next) || next.starts_line())
                });
            }
        }
        Ok(props)
    })
}

/// A line that starts like a child or a statement is none: the tag above it has lost its end.
fn starts_prop(next: Ahead) -> bool {
    match next.kind() {
        T::Question => true,
        T::LeftBrace => !next.starts_line() || next.next().is(T::Spread),
        _ if next.starts_line() && matches!(next.next().kind(), T::LeftParen | T::Dot | T::Pipe) => false,
        kind if kind.is_keyword() && next.starts_line() => next.next().is(T::Equal),
        _ => next.is_any_word(),
    }
}

fn ends_opening(next: Ahead) -> bool {
    next.is(T::Greater) || next.is(T::Slash) && !next.previous().is(T::Less)
}

/// `>` or `/>`. Tells whether children follow, which without either is a matter of indentation.
fn opening_end<'t>(element: Ahead<'t>, name: Span) -> impl Rule<'t, bool> {
    by_hand(move |input| {
        if !ends_opening(input.ahead()) {
            input.stall(Expected::Prop);
            resume(input, element, |next| {
                ends_opening(next) || next.starts_line() && !starts_prop(next) || is_past(element, next)
            });
        }
        match input.ahead() {
            next if next.is(T::Greater) => input.parse(advance().to(true)),
            next if next.is(T::Slash) => input.parse(advance().then(expect(T::Greater)).to(false)),
            next => Ok(!next.is(T::End) && next.indentation() > element.indentation() || closes(next, name)),
        }
    })
}

/// `a=value` and `a=?value`, or `a` and `?a`, which pass the variable `a`.
fn named_prop<'t>() -> impl Rule<'t, RecordField> {
    let name = dispatch! { next;
        kind if kind.is_keyword() && !next.next().is(T::Minus) => advance().build(|tree, keyword, span| {
            tree.report(SyntaxError::KeywordAsProp(keyword.name()), span);
            keyword.ident()
        }),
        _ => hyphenated(NameOf::Prop),
    };
    let value = after(T::Equal, flag(T::Question).then(primary(Postfix::All)));
    group((flag(T::Question), name, value)).build(|tree, (marked, name, value), span| {
        let (optional, value) = value.unwrap_or_else(|| (false, tree.variable(name.name, name.span)));
        RecordField { name: LongName::local(name.name, name.span), value, optional: marked || optional, span }
    })
}

fn children<'t>() -> impl Rule<'t, Box<[ExprId]>> {
    let child = dispatch! {
        T::Less => element(),
        T::Spread => refuse(SyntaxError::MisplacedSpread(Collection::Children)),
        kind if kind.is_keyword() && !kind.ends_operand() && kind != T::Module => unexpected(Expected::Child),
        T::Comma | T::Bang | T::Question | T::Colon | T::Minus | T::Semicolon | T::Ampersand => unexpected(Expected::Child),
        _ => nested(primary(Postfix::FieldsOnly)),
    };
    let at_child = |next: Ahead| match next.kind() {
        T::Less => !next.next().is(T::Slash),
        T::Module => !next.starts_module_declaration(),
        kind => !(kind.is_closer() || kind.starts_declaration() || matches!(kind, T::Bar | T::End)),
    };
    by_hand(move |input| {
        let (mut children, mut text_start) = (Vec::new(), None);
        while at_child(input.ahead()) {
            let first = input.ahead();
            let is_bare = !matches!(first.kind(), T::Less | T::LeftBrace);
            text_start = text_start.filter(|_| is_bare).or(is_bare.then_some(first));
            let child = input.parse(&child).ok();
            children.extend(child);
            input.tree().bare_children.extend(child.filter(|_| is_bare));
            if input.has_failed() {
                resume_children(input, first, text_start.take(), &mut children);
            }
        }
        Ok(children.into())
    })
}

/// Resumes at the next tag or brace. A mistake among several bare words means that they are text.
#[cold]
fn resume_children<'t>(
    input: &mut Input<'t, '_>,
    first: Ahead<'t>,
    text_start: Option<Ahead>,
    children: &mut Vec<ExprId>,
) {
    let starts_markup =
        |next: Ahead| next.is(T::Less) || next.is(T::LeftBrace) || next.is(T::Let) && next.starts_line();
    if !resume(input, first, |next| next.position > first.position && starts_markup(next)) {
        return;
    }
    let Some(start) =
        text_start.filter(|start| start.position < first.position || !(first.is(T::Lower) || first.is(T::Spread)))
    else {
        return;
    };
    let (span, tree) = (input.span_after(start.position), input.tree());
    children.retain(|&child| tree.exprs[child].span.start < span.start);
    tree.problems.retain(|problem| !(span.start..=span.end).contains(&problem.span.start));
    tree.damage.places.push(span);
    tree.report(SyntaxError::BareText(first.file.text[span.range()].to_owned()), span);
}

/// Whether `</name` starts here.
fn closes(next: Ahead, name: Span) -> bool {
    let name = next.file.text[name.range()].bytes().filter(|byte| !byte.is_ascii_whitespace());
    next.is(T::Less)
        && next.next().is(T::Slash)
        && name_tokens(next.next().next()).flat_map(|token| token.source().bytes()).eq(name)
}

/// The tokens of the name in a closing tag.
fn name_tokens(first: Ahead) -> impl Iterator<Item = Ahead> {
    let tokens = std::iter::successors(Some(first), |token| Some(token.next()));
    tokens.take_while(|token| token.is_any_word() || matches!(token.kind(), T::Dot | T::Minus | T::Number))
}

/// `</name>`, where the name must be the one at `opening`.
fn closing_tag<'t>(element: Ahead<'t>, opening: Span) -> impl Rule<'t, Option<ClosingTag>> {
    by_hand(move |input| {
        let first = input.ahead();
        let is_broken = input.state().is_broken();
        // After a mistake, an element may have lost its closing tag, and is not to take that of its parent.
        let is_outer = is_broken && first.starts_line() && first.indentation() < element.indentation();
        let is_own = !is_outer && closes(first, opening);
        let is_tag = first.is(T::Less) && first.next().is(T::Slash);
        if !is_own && !input.has_failed() {
            let last = name_tokens(first.next().next()).last().filter(|_| is_tag).unwrap_or(first);
            let (name, span) = (first.file.text[opening.range()].to_owned(), first.span().to(last.span()));
            input.tree().report(SyntaxError::UnclosedElement { name, opening }, span);
        }
        let is_level = is_broken && first.starts_line() && first.indentation() == element.indentation();
        // The tag of an element further out is left to that.
        if !is_own
            && (!is_tag
                || is_outer
                || !is_level && input.state().open_tags.iter().rev().take(8).any(|&outer| closes(first, outer)))
        {
            return Ok(None);
        }
        let name = advance().then(advance()).ignore_then(tag().with_span()).then_ignore(expect(T::Greater));
        input.parse(name.build(|_, (_, name), span| Some(ClosingTag { name, span })))
    })
}
