//! Patterns.

use super::attribute::{attributes, extension};
use super::combinator::*;
use super::literal::{pattern_literal, string};
use super::lookahead::Ahead;
use super::name::{lower, module_binder, path, tag, upper};
use super::state::Builder;
use super::type_expr::{package_type, type_expr};
use crate::error::{Collection, Expected, NameOf, SyntaxError};
use crate::surface::{DictEntryPattern, FieldPattern, PatternId, PatternKind, PatternSugar, prepend};

/// `a | b | c`
pub fn pattern<'t>() -> impl Rule<'t, PatternId> {
    let others = aliased().separated_by(token(T::Bar)).collect::<Vec<_>>();
    let general = aliased().extended_by(T::Bar, others, |tree, first, others, span| {
        tree.pattern(PatternKind::Or([first].into_iter().chain(others).collect()), span)
    });
    let is_alone = |next: Ahead| !next.token().documented && !matches!(next.next().kind(), T::Bar | T::As);
    dispatch! { next;
        // A shortcut for the commonest pattern.
        T::Lower if is_alone(next) => variable(),
        _ => &general,
    }
}

fn variable<'t>() -> impl Rule<'t, PatternId> {
    advance().pattern(|token| PatternKind::Variable(token.name()))
}

/// `pattern: type`
pub fn annotated_pattern<'t>() -> impl Rule<'t, PatternId> {
    pattern()
        .extended_by(T::Colon, type_expr(), |tree, pattern, ty, span| tree.annotate_pattern(pattern, Some(ty), span))
}

/// `pattern as name`, which binds tighter than `|`.
fn aliased<'t>() -> impl Rule<'t, PatternId> {
    atom().extended_by(T::As, lower(NameOf::Value), |tree, pattern, alias, span| {
        tree.pattern(PatternKind::Alias(pattern, alias), span)
    })
}

fn atom<'t>() -> impl Rule<'t, PatternId> {
    nested(attributed(bare_atom()))
}

fn attributed<'t>(pattern: impl Rule<'t, PatternId>) -> impl Rule<'t, PatternId> {
    by_hand(move |input| {
        let attributes = if input.ahead().is_attributed() { Some(input.parse(attributes())?) } else { None };
        let pattern = input.parse(&pattern)?;
        attributes.into_iter().for_each(|own| prepend(own, &mut input.tree().patterns[pattern].attributes));
        Ok(pattern)
    })
}

fn bare_atom<'t>() -> impl Rule<'t, PatternId> {
    dispatch! { next;
        T::Lower => variable(),
        T::Underscore => advance().pattern(|_| PatternKind::Wildcard),
        T::Upper => constructor(),
        T::LeftParen => tuple(annotated_pattern()).build(grouped),
        T::LeftBrace => record(),
        T::LeftBracket => array(),
        T::ListBrace => linked_list(),
        T::DictBrace => dict(),
        T::Hash if next.next().is(T::Spread) => {
            advance().then(advance()).ignore_then(path(lower(NameOf::Type))).pattern(PatternKind::TagsOf)
        },
        T::Hash => tagged(),
        T::Spread => advance().ignore_then(path(lower(NameOf::Type))).pattern(PatternKind::ConstructorsOf),
        T::Exception => advance().ignore_then(atom()).pattern(PatternKind::Exception),
        T::Module if next.next().is(T::LeftParen) => unpack(),
        T::Percent => extension().pattern(|extension| PatternKind::Sugar(PatternSugar::Extension(extension))),
        T::Number | T::String | T::Char | T::True | T::False | T::Template | T::TemplateHead => constant(),
        T::Plus | T::PlusDot | T::Minus | T::MinusDot => constant(),
        _ => missing(Expected::Pattern).pattern(|()| PatternKind::Error),
    }
}

fn grouped(tree: &mut Builder, elements: Vec<PatternId>, span: Span) -> PatternId {
    match elements[..] {
        [] => tree.unit_pattern(span),
        [only] => tree.pattern(PatternKind::Sugar(PatternSugar::Parens(only)), span),
        _ => tree.pattern(PatternKind::Tuple(elements.into()), span),
    }
}

/// A literal, or `'a' .. 'z'`.
fn constant<'t>() -> impl Rule<'t, PatternId> {
    let literal = || pattern_literal().pattern(PatternKind::Literal);
    literal().extended_by(T::DotDot, literal(), |tree, from, to, span| {
        tree.pattern(PatternKind::Sugar(PatternSugar::Range(from, to)), span)
    })
}

fn arguments<'t>() -> impl Rule<'t, Option<(Vec<PatternId>, Span)>> {
    when(|next| next.is(T::LeftParen)).ignore_then(list(T::LeftParen, annotated_pattern()).with_span()).or_not()
}

fn constructor<'t>() -> impl Rule<'t, PatternId> {
    path(upper(NameOf::Constructor)).then(arguments()).build(|tree, (name, arguments), span| {
        let arguments = match arguments {
            Some((none, span)) if none.is_empty() => [tree.unit_pattern(span)].into(),
            Some((arguments, _)) => arguments.into(),
            None => Box::default(),
        };
        tree.pattern(PatternKind::Construct(name, arguments), span)
    })
}

fn tagged<'t>() -> impl Rule<'t, PatternId> {
    tag().then(arguments()).build(|tree, (tag, arguments), span| {
        let payload = arguments.map(|(arguments, span)| grouped(tree, arguments, span));
        tree.pattern(PatternKind::Tag(tag.name, payload), span)
    })
}

/// `{a, b: pattern, ?c, d: ?pattern, _}`
fn record<'t>() -> impl Rule<'t, PatternId> {
    let value = after(T::Colon, flag(T::Question).then(annotated_pattern()));
    let field = group((flag(T::Question), path(lower(NameOf::Field)), value)).with_span();
    let field = attributes().then_ignore(no_spread(Collection::RecordPattern)).then(field).build(
        |tree, (attributes, ((marked, name, value), span)), _| {
            let (optional, pattern) =
                value.unwrap_or_else(|| (false, tree.pattern(PatternKind::Variable(name.name), name.span)));
            prepend(attributes, &mut tree.patterns[pattern].attributes);
            Some(FieldPattern { name, pattern, optional: marked || optional, span })
        },
    );
    let member = token(T::Underscore).map(|_| None).or(field);
    list(T::LeftBrace, member).pattern(|members| {
        let open = members.iter().any(Option::is_none);
        PatternKind::Record { fields: members.into_iter().flatten().collect(), open }
    })
}

/// Refuses `...` where a collection does not allow it.
pub fn no_spread<'t>(collection: Collection) -> impl Rule<'t, ()> {
    dispatch! {
        T::Spread => refuse(SyntaxError::MisplacedSpread(collection)),
        _ => empty(),
    }
}

fn array<'t>() -> impl Rule<'t, PatternId> {
    list(T::LeftBracket, no_spread(Collection::ArrayPattern).ignore_then(annotated_pattern()))
        .pattern(|elements| PatternKind::Array(elements.into()))
}

/// `list{a, b, ...rest}`
fn linked_list<'t>() -> impl Rule<'t, PatternId> {
    let element = flag(T::Spread).then(annotated_pattern());
    list(T::ListBrace, element).build(|tree, mut elements, span| {
        let rest = elements.pop_if(|(spread, _)| *spread).map(|(_, rest)| rest);
        if let Some(&(_, early)) = elements.iter().find(|(spread, _)| *spread) {
            let span = tree.patterns[early].span;
            tree.report(SyntaxError::MisplacedSpread(Collection::ListPattern), span);
        }
        tree.pattern(PatternKind::List(elements.iter().map(|&(_, element)| element).collect(), rest), span)
    })
}

/// `dict{"a": pattern, "b": ?pattern}`
fn dict<'t>() -> impl Rule<'t, PatternId> {
    let entry = group((string().with_span(), expect(T::Colon), flag(T::Question), annotated_pattern()))
        .map(|((key, key_span), _, optional, pattern)| DictEntryPattern { key, key_span, pattern, optional });
    list(T::DictBrace, no_spread(Collection::Dict).ignore_then(entry))
        .pattern(|entries| PatternKind::Dict(entries.into()))
}

/// `module(M)` or `module(M: S)`
fn unpack<'t>() -> impl Rule<'t, PatternId> {
    let inside = module_binder().then(after(T::Colon, package_type()));
    advance().ignore_then(enclosed(T::LeftParen, inside)).build(|tree, (module, ty), span| {
        let pattern = tree.pattern(PatternKind::Unpack(module), span);
        tree.annotate_pattern(pattern, ty, span)
    })
}
