//! Patterns.

use super::attribute::{attributes, unknown_extension};
use super::combinator::*;
use super::literal::{pattern_literal, string};
use super::name::{lower, module_binder, path, tag, upper};
use super::type_expr::{package_type, type_expr};
use crate::ast::{DictEntryPattern, FieldPattern, Literal, PatternId, PatternKind};
use crate::error::{Collection, Expected, NameOf, SyntaxError};
use crate::expand::{Builder, Element};

/// `a | b | c`
pub fn pattern<'t>() -> impl Rule<'t, PatternId> {
    let others = aliased().separated_by(token(T::Bar)).collect::<Vec<_>>();
    aliased().extended_by(T::Bar, others, |tree, first, others, span| {
        tree.pattern(PatternKind::Or([first].into_iter().chain(others).collect()), span)
    })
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
    nested(dispatch! { next;
        T::Lower => advance().pattern(|token| PatternKind::Variable(token.name())),
        T::Underscore => advance().pattern(|_| PatternKind::Wildcard),
        T::Upper => constructor(),
        T::LeftParen => tuple(annotated_pattern()).build(Builder::tuple_pattern),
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
        T::At => attributes().then(atom()).build(|tree, (attributes, pattern), _| {
            tree.ast.patterns[pattern].attributes = attributes;
            pattern
        }),
        T::Percent => unknown_extension().pattern(|()| PatternKind::Error),
        T::Number | T::String | T::Char | T::True | T::False | T::Template | T::TemplateHead => constant(),
        T::Plus | T::PlusDot | T::Minus | T::MinusDot => constant(),
        _ => unexpected(Expected::Pattern),
    })
}

/// A literal, or `'a' .. 'z'`.
fn constant<'t>() -> impl Rule<'t, PatternId> {
    pattern_literal().then(after(T::DotDot, pattern_literal())).build(|tree, bounds, span| {
        let kind = match bounds {
            (literal, None) => PatternKind::Literal(literal),
            (Literal::Char(from), Some(Literal::Char(to))) => PatternKind::CharRange(from.min(to), from.max(to)),
            _ => {
                tree.report(SyntaxError::RangeOfNonCharacters, span);
                PatternKind::Error
            }
        };
        tree.pattern(kind, span)
    })
}

fn arguments<'t>() -> impl Rule<'t, Option<(Vec<PatternId>, Span)>> {
    when(|next| next.is(T::LeftParen)).ignore_then(list(T::LeftParen, annotated_pattern()).with_span()).or_not()
}

fn constructor<'t>() -> impl Rule<'t, PatternId> {
    path(upper(NameOf::Constructor)).then(arguments()).build(|tree, (name, arguments), span| {
        let arguments = match arguments {
            Some((none, span)) if none.is_empty() => [tree.tuple_pattern(none, span)].into(),
            Some((arguments, _)) => arguments.into(),
            None => Box::default(),
        };
        tree.pattern(PatternKind::Construct(name, arguments), span)
    })
}

fn tagged<'t>() -> impl Rule<'t, PatternId> {
    tag().then(arguments()).build(|tree, (tag, arguments), span| {
        let payload = arguments.map(|(arguments, span)| tree.tuple_pattern(arguments, span));
        tree.pattern(PatternKind::Tag(tag.name, payload), span)
    })
}

/// `{a, b: pattern, ?c, d: ?pattern, _}`
fn record<'t>() -> impl Rule<'t, PatternId> {
    let value = after(T::Colon, flag(T::Question).then(annotated_pattern()));
    let field =
        group((flag(T::Question), path(lower(NameOf::Field)), value)).build(|tree, (marked, name, value), _| {
            let (optional, pattern) =
                value.unwrap_or_else(|| (false, tree.pattern(PatternKind::Variable(name.name), name.span)));
            Some(FieldPattern { name, pattern, optional: marked || optional })
        });
    let member = token(T::Underscore).map(|_| None).or(no_spread(Collection::RecordPattern).ignore_then(field));
    list(T::LeftBrace, attributes().ignore_then(member)).pattern(|members| {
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
    let element = flag(T::Spread).then(annotated_pattern()).map(|(spread, value)| Element { spread, value });
    list(T::ListBrace, element).build(|tree, mut elements, span| {
        let rest = elements.pop_if(|last| last.spread).map(|rest| rest.value);
        if let Some(early) = elements.iter().find(|element| element.spread) {
            tree.report(SyntaxError::MisplacedSpread(Collection::ListPattern), tree.ast.patterns[early.value].span);
        }
        tree.pattern(PatternKind::List(elements.iter().map(|element| element.value).collect(), rest), span)
    })
}

/// `dict{"a": pattern, "b": ?pattern}`
fn dict<'t>() -> impl Rule<'t, PatternId> {
    let entry = group((string(), expect(T::Colon), flag(T::Question), annotated_pattern()))
        .map(|(key, _, optional, pattern)| DictEntryPattern { key, pattern, optional });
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
