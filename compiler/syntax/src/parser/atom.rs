//! Expressions that need no parentheses to be an operand: names, literals and collections.

use super::attribute::{extension, idle_attributes};
use super::block::block;
use super::combinator::*;
use super::jsx::element;
use super::literal::{literal, string, template};
use super::module::module_expr;
use super::name::{lower, path, property_name, tag, upper};
use super::operator::{annotated_expression, expression};
use super::pattern::no_spread;
use super::state::Builder;
use super::type_expr::package_type;
use crate::error::{Collection, Expected, NameOf, SyntaxError};
use crate::surface::{Element, ExprId, ExprKind, Literal, LongName, RecordField, Sugar, Text};

pub fn atom<'t>() -> impl Rule<'t, ExprId> {
    dispatch! { next;
        T::Lower => advance().expr(|token| ExprKind::Variable(LongName::local(token.name(), token.span()))),
        T::Upper if next.over_modules().is(T::Upper) => constructor(),
        T::Upper => path(lower(NameOf::Value)).expr(ExprKind::Variable),
        T::Number | T::String | T::Char | T::True | T::False => literal().expr(ExprKind::Literal),
        T::Template | T::TemplateHead => template(None).expr(|template| template),
        T::Regex => advance().expr(|token| ExprKind::Regex(Text::new(token.source()))),
        T::Hash => tagged(),
        T::LeftParen => parenthesized(),
        T::LeftBrace if next.starts_record() => record(),
        T::LeftBrace if next.starts_object() => object(),
        T::LeftBrace => block(),
        T::LeftBracket => list(T::LeftBracket, spreadable()).sugar(|elements| Sugar::Array(elements.into())),
        T::ListBrace => list(T::ListBrace, spreadable()).sugar(|elements| Sugar::List(elements.into())),
        T::DictBrace => dict(),
        T::Less => element(),
        T::Module if next.next().is(T::LeftParen) => pack(),
        T::Percent => extension().sugar(Sugar::Extension),
        _ => missing(Expected::Expression).expr(|()| ExprKind::Error),
    }
}

/// `()`, `(a)` or `(a, b)`
fn parenthesized<'t>() -> impl Rule<'t, ExprId> {
    tuple(annotated_expression()).build(grouped)
}

fn grouped(tree: &mut Builder, elements: Vec<ExprId>, span: Span) -> ExprId {
    match elements[..] {
        [] => tree.unit(span),
        [only] => tree.expr(ExprKind::Sugar(Sugar::Parens(only)), span),
        _ => tree.expr(ExprKind::Tuple(elements.into()), span),
    }
}

fn arguments<'t>() -> impl Rule<'t, Option<(Vec<ExprId>, Span)>> {
    let arguments = list(T::LeftParen, annotated_expression()).with_span();
    when(|next| next.continues_with(T::LeftParen)).ignore_then(arguments).or_not()
}

fn constructor<'t>() -> impl Rule<'t, ExprId> {
    path(upper(NameOf::Constructor)).then(arguments()).build(|tree, (name, arguments), span| {
        let arguments = match arguments {
            Some((none, span)) if none.is_empty() => [tree.unit(span)].into(),
            Some((arguments, _)) => arguments.into(),
            None => Box::default(),
        };
        tree.expr(ExprKind::Construct(name, arguments), span)
    })
}

fn tagged<'t>() -> impl Rule<'t, ExprId> {
    tag().then(arguments()).build(|tree, (tag, arguments), span| {
        let payload = arguments.map(|(arguments, span)| grouped(tree, arguments, span));
        tree.expr(ExprKind::Tag(tag.name, payload), span)
    })
}

fn spreadable<'t>() -> impl Rule<'t, Element> {
    flag(T::Spread).then(annotated_expression()).map(|(spread, value)| Element { spread, value })
}

/// `{...base, a, b: value, ?c, d: ?value}`
fn record<'t>() -> impl Rule<'t, ExprId> {
    let base = after(T::Spread, annotated_expression().then_ignore(expect(T::Comma)));
    let value = after(T::Colon, flag(T::Question).then(expression()));
    let field =
        group((flag(T::Question), path(lower(NameOf::Field)), value)).build(|tree, (marked, name, value), span| {
            let (optional, value) = value.unwrap_or_else(|| (false, tree.variable(name.name, name.span)));
            RecordField { name, value, optional: marked || optional, span }
        });
    let fields = commas(no_spread(Collection::Record).then(idle_attributes()).ignore_then(field));
    enclosed(T::LeftBrace, base.then(fields)).build(|tree, (base, fields), span| {
        if base.is_some() && fields.is_empty() {
            tree.report(SyntaxError::SpreadWithoutFields, span);
        }
        tree.expr(ExprKind::Record { base, fields: fields.into() }, span)
    })
}

/// `{"a": value, "b"}`
fn object<'t>() -> impl Rule<'t, ExprId> {
    let property = || {
        no_spread(Collection::Object)
            .ignore_then(property_name())
            .then(after(T::Colon, expression()))
            .build(|tree, (name, value), _| (name, value.unwrap_or_else(|| tree.variable(name.name, name.span))))
    };
    // The official parser does not insist on the first comma, so programs exist that lack it.
    enclosed(T::LeftBrace, property().then_ignore(flag(T::Comma)).then(commas(property())))
        .expr(|(first, others)| ExprKind::Object([first].into_iter().chain(others).collect()))
}

/// `dict{"a": value, "b"}`
fn dict<'t>() -> impl Rule<'t, ExprId> {
    let entry = string().with_span().then(after(T::Colon, expression())).build(|tree, ((key, span), value), _| {
        let value = value.unwrap_or_else(|| tree.variable(key.name(), span));
        (tree.expr(ExprKind::Literal(Literal::String(key)), span), value)
    });
    list(T::DictBrace, no_spread(Collection::Dict).ignore_then(entry)).sugar(|entries| Sugar::Dict(entries.into()))
}

/// `module(M)` or `module(M: S)`
fn pack<'t>() -> impl Rule<'t, ExprId> {
    let inside = module_expr().then(after(T::Colon, package_type()));
    advance().ignore_then(enclosed(T::LeftParen, inside)).build(|tree, (module, ty), span| {
        let packed = tree.expr(ExprKind::Pack(Box::new(module)), span);
        tree.annotate(packed, ty, span)
    })
}
