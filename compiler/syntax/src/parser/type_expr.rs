//! Type expressions.

use super::attribute::{Preamble, attributes, attributes_after_bar, extension};
use super::combinator::*;
use super::lookahead::Ahead;
use super::name::{lower, module_type_name, path, property_name, tag, type_variable};
use super::state::Builder;
use super::type_declaration::record_fields;
use crate::error::{Expected, NameOf, SyntaxError};
use crate::surface::*;

/// Any type but a polymorphic one.
pub fn type_expr<'t>() -> impl Rule<'t, TypeExprId> {
    // In `a as 'b => c` the alias is the parameter.
    by_hand(|input| {
        let start = input.position();
        let ty = input.parse(aliased(arrow()))?;
        if !input.ahead().is(T::Arrow) || !matches!(input.tree().types[ty].kind, TypeExprKind::Alias(..)) {
            return Ok(ty);
        }
        let result = input.parse(advance().ignore_then(arrow()))?;
        let span = input.span_after(start);
        Ok(input.tree().function_type(&[ty], result, span))
    })
}

/// A type that ends before a `=>`, such as a function's result annotation.
pub fn type_before_arrow<'t>() -> impl Rule<'t, TypeExprId> {
    aliased(nested(attributed(atom())))
}

/// A type that may start with `'a 'b.`
pub fn polymorphic_type<'t>() -> impl Rule<'t, TypeExprId> {
    let variables =
        || when(|next| next.is(T::TypeVariable)).ignore_then(type_variable()).repeated().collect::<Vec<_>>();
    dispatch! { next;
        _ if next.starts_forall() => {
            quantified(variables()).ty(|(variables, body)| TypeExprKind::Forall(variables.into(), body))
        },
        _ => type_expr(),
    }
}

/// The annotation of a `let`, which may also start with `type a b.`
pub fn binding_type<'t>() -> impl Rule<'t, TypeExprId> {
    dispatch! {
        T::Type => quantified(abstract_types()).ty(|(names, body)| TypeExprKind::ForallAbstract(names.into(), body)),
        _ => polymorphic_type(),
    }
}

fn quantified<'t>(names: impl Rule<'t, Vec<Ident>>) -> impl Rule<'t, (Vec<Ident>, TypeExprId)> {
    names.then_ignore(expect(T::Dot)).then(type_expr())
}

/// `type a b`
pub fn abstract_types<'t>() -> impl Rule<'t, Vec<Ident>> {
    let names = token(T::Lower).map(Ahead::ident).repeated().at_least(1).collect();
    advance().ignore_then(names.or(unexpected(Expected::Name(NameOf::Type))))
}

/// `t as 'a`
fn aliased<'t>(ty: impl Rule<'t, TypeExprId>) -> impl Rule<'t, TypeExprId> {
    ty.extended_by(T::As, type_variable(), |tree, ty, alias, span| tree.ty(TypeExprKind::Alias(ty, alias), span))
}

fn attributed<'t>(ty: impl Rule<'t, TypeExprId>) -> impl Rule<'t, TypeExprId> {
    attributes().then(ty).build(|tree, (attributes, ty), _| tree.attach_to_type(attributes, ty))
}

/// A function type, or anything simpler.
fn arrow<'t>() -> impl Rule<'t, TypeExprId> {
    nested(dispatch! { next;
        _ if starts_parameters(next.over_attributes()) => attributed(function(parameters())),
        _ if next.over_attributes().is(T::Tilde) => function(labelled_parameter(type_before_arrow()).map(|only| vec![only])),
        _ => attributed(atom()).extended_by(T::Arrow, arrow(), |tree, ty, result, span| tree.function_type(&[ty], result, span)),
    })
}

fn starts_parameters(next: Ahead) -> bool {
    next.is(T::LeftParen) && next.starts_parameter_types()
}

fn function<'t>(parameters: impl Rule<'t, Vec<(Label, TypeExprId)>>) -> impl Rule<'t, TypeExprId> {
    parameters
        .then_ignore(expect(T::Arrow))
        .then(arrow())
        .ty(|(parameters, result)| TypeExprKind::Function(parameters.into(), result))
}

/// `(a, ~b: b, ~c: c=?)`. A dot before a parameter is left over from curried mode, and means nothing.
fn parameters<'t>() -> impl Rule<'t, Vec<(Label, TypeExprId)>> {
    let parameter = dispatch! { next;
        _ if next.over_attributes().is(T::Tilde) => labelled_parameter(type_expr()),
        T::Lower if next.next().is(T::Colon) => refuse(SyntaxError::LabelWithoutTilde(next.name())),
        _ => attributed(type_expr()).map(|ty| (Label::Positional, ty)),
    };
    enclosed(T::LeftParen, flag(T::Dot).ignore_then(commas(flag(T::Dot).ignore_then(parameter)))).build(
        |tree, parameters, span| match parameters.is_empty() {
            true => vec![(Label::Positional, tree.unit_type(span))],
            false => parameters,
        },
    )
}

/// `~name: type` or `~name: type=?`
fn labelled_parameter<'t>(ty: impl Rule<'t, TypeExprId>) -> impl Rule<'t, (Label, TypeExprId)> {
    let name = advance().ignore_then(lower(NameOf::Label)).then_ignore(expect(T::Colon));
    group((attributes(), name, ty, after(T::Equal, expect(T::Question)))).build(
        |tree, (attributes, name, ty, mark), span| {
            let label = if mark.is_some() { Label::Optional(name.name) } else { Label::Named(name.name) };
            tree.labels.push(TypeLabel { ty, name, attributes, span });
            (label, ty)
        },
    )
}

fn atom<'t>() -> impl Rule<'t, TypeExprId> {
    dispatch! { next;
        T::Lower | T::Upper => named(),
        T::TypeVariable => type_variable().ty(|variable| TypeExprKind::Variable(variable.name)),
        T::Underscore => advance().ty(|_| TypeExprKind::Wildcard),
        T::LeftParen => tuple(type_expr()).build(grouped),
        T::LeftBracket => tags(),
        T::LeftBrace if next.starts_record_type() && !next.first_member().is(T::RightBrace) => nested_record(),
        T::LeftBrace => object(),
        T::Module if next.next().is(T::LeftParen) => advance().ignore_then(enclosed(T::LeftParen, package_type())),
        T::Percent => extension().ty(|extension| TypeExprKind::Sugar(TypeSugar::Extension(extension))),
        _ => missing(Expected::Type).ty(|()| TypeExprKind::Error),
    }
}

fn grouped(tree: &mut Builder, elements: Vec<TypeExprId>, span: Span) -> TypeExprId {
    match elements[..] {
        [] => tree.unit_type(span),
        [only] => tree.ty(TypeExprKind::Sugar(TypeSugar::Parens(only)), span),
        _ => tree.ty(TypeExprKind::Tuple(elements.into()), span),
    }
}

/// `{a: t}`, which only a record's declaration may hold.
fn nested_record<'t>() -> impl Rule<'t, TypeExprId> {
    by_hand(|input| {
        let (fields, span) = input.parse(record_fields().with_span())?;
        if input.state().in_record {
            return Ok(input.tree().ty(TypeExprKind::Sugar(TypeSugar::Record(fields)), span));
        }
        input.tree().report(SyntaxError::MisplacedRecordType, span);
        Ok(input.tree().ty(TypeExprKind::Error, span))
    })
}

/// `M.t<a, b>`
fn named<'t>() -> impl Rule<'t, TypeExprId> {
    path(lower(NameOf::Type))
        .then(angle_brackets(type_expr()))
        .ty(|(name, arguments)| TypeExprKind::Named(name, arguments.into()))
}

/// The arguments or parameters after a type's name, if it has any.
pub fn angle_brackets<'t, O>(element: impl Rule<'t, O>) -> impl Rule<'t, Vec<O>> {
    by_hand(move |input| match input.ahead() {
        next if next.is(T::Less) => input.parse(list(T::Less, &element)),
        next if next.continues_with(T::LeftParen) => {
            let (elements, span) = input.parse(list(T::LeftParen, &element).with_span())?;
            // Parentheses that are not closed have an error of their own.
            if let Some(inside) = next.file.text[span.range()].strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))
            {
                let replacement = format!("{}<{inside}>", next.previous().source());
                input.tree().report(SyntaxError::TypeArgumentsInParentheses { replacement }, span);
            }
            Ok(elements)
        }
        _ => Ok(Vec::new()),
    })
}

/// `{"a": t, ...u}`, `{.}` or `{.. "a": t}`
fn object<'t>() -> impl Rule<'t, TypeExprId> {
    let member = dispatch! {
        T::Spread => advance().ignore_then(type_expr()).map(ObjectMember::Spread),
        _ => group((attributes(), property_name(), expect(T::Colon), polymorphic_type()))
            .map(|(attributes, name, _, ty)| ObjectMember::Property { name, ty, attributes }),
    };
    enclosed(T::LeftBrace, flag(T::Dot).ignore_then(flag(T::DotDot)).then(commas(member)))
        .ty(|(open, members)| TypeExprKind::Object { members: members.into(), open })
}

/// `[#a | #b]`, `[> #a]` or `[< #a | #b > #a]`
fn tags<'t>() -> impl Rule<'t, TypeExprId> {
    let members = || {
        let member = when(|next| !next.is(T::RightBracket)).ignore_then(tag_member());
        member.separated_by(token(T::Bar)).allow_leading().collect::<Vec<_>>()
    };
    let required = move || {
        let name = when(|next| next.is(T::Hash)).ignore_then(tag()).map(|tag| tag.name);
        after(T::Greater, name.repeated().collect::<Vec<_>>())
            .map(|names| TagBound::AtMost(names.unwrap_or_default().into()))
    };
    let inside = dispatch! { next;
        T::Greater => advance().ignore_then(members()).map(|members| (members, TagBound::AtLeast)),
        T::Less if next.next().is(T::RightBracket) => advance().ignore_then(unexpected(Expected::Name(NameOf::Tag))),
        T::Less => advance().ignore_then(members()).then(required()),
        T::RightBracket => unexpected(Expected::Name(NameOf::Tag)),
        _ => members().map(|members| (members, TagBound::Exact)),
    };
    enclosed(T::LeftBracket, inside).ty(|(members, bound)| TypeExprKind::Tags(members.into(), bound))
}

/// `#a`, `#a(t)`, `#a(t) & (u)` or another type of tags.
fn tag_member<'t>() -> impl Rule<'t, TagMember> {
    let payloads = || {
        let payload = when(|next| next.is(T::LeftParen)).ignore_then(list(T::LeftParen, type_expr()));
        payload.build(grouped).separated_by(token(T::Ampersand)).collect::<Vec<_>>()
    };
    dispatch! { next;
        _ if next.over_attributes().is(T::Hash) => {
            group((attributes_after_bar(), tag(), flag(T::Ampersand), payloads())).map(|(Preamble { attributes, .. }, name, also_bare, payloads)| {
                TagMember::Tag { name, constant: also_bare || payloads.is_empty(), payloads: payloads.into(), attributes }
            })
        },
        _ => type_expr().map(TagMember::Inherit),
    }
}

/// `S with type t = u and type v = w`: the type of a first-class module.
pub fn package_type<'t>() -> impl Rule<'t, TypeExprId> {
    let equation =
        expect(T::Type).ignore_then(path(lower(NameOf::Type))).then_ignore(expect(T::Equal)).then(type_expr());
    let equations = word("with").ignore_then(equation.separated_by(token(T::And)).collect::<Vec<_>>());
    let package = path(module_type_name()).then(equations.or_not());
    attributed(package.ty(|(name, equations)| TypeExprKind::Package(name, equations.unwrap_or_default().into())))
}
