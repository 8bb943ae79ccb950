//! Declarations of types, of their extensions, and of exceptions.

use super::attribute::{Preamble, attributes_after_bar, idle_attributes, preamble};
use super::combinator::*;
use super::name::{lower, path, type_variable, upper};
use super::type_expr::{angle_brackets, polymorphic_type, type_expr};
use crate::ast::*;
use crate::error::{NameOf, OldSyntax, SyntaxError};

/// One or more declarations joined by `and`. The first starts with `keyword`, which also gives a result of its own.
pub fn declarations<'t, K, O, R: Rule<'t, O>, D>(
    keyword: impl Rule<'t, K>,
    body: impl Fn() -> R,
    finish: impl Fn(Preamble, O, Span) -> D + Copy,
) -> impl Rule<'t, (K, Vec<D>)> {
    let first = preamble().then(keyword.then(body()).with_span());
    // `and let` and `and module` are allowed.
    let repeated_keyword = token(T::Let).or(token(T::Module)).then(when(|next| !next.is(T::LeftParen))).or_not();
    let other = when(|next| next.over_attributes().is(T::And))
        .ignore_then(preamble().then(advance().then(repeated_keyword).ignore_then(body()).with_span()))
        .map(move |(preamble, (body, span))| finish(preamble, body, span));
    first.map(move |(preamble, ((keyword, body), span))| (keyword, vec![finish(preamble, body, span)])).foldl(
        other.repeated(),
        |(keyword, mut all), other| {
            all.push(other);
            (keyword, all)
        },
    )
}

/// `type rec a = … and b = …`
pub fn type_declarations<'t>() -> impl Rule<'t, ItemKind> {
    let keyword = advance().ignore_then(flag(T::Rec)).then_ignore(word("nonrec").or_not());
    let finish =
        |Preamble { attributes, doc }, declaration, span| TypeDeclaration { attributes, doc, span, ..declaration };
    declarations(keyword, declaration, finish)
        .map(|(recursive, declarations)| ItemKind::Types { recursive, declarations: declarations.into() })
}

/// What follows a type's `=`.
#[derive(Default)]
struct Equation {
    manifest: Option<TypeExprId>,
    definition: Option<TypeDefinition>,
    private: bool,
}

fn declaration<'t>() -> impl Rule<'t, TypeDeclaration> {
    group((lower(NameOf::Type), type_parameters(), after(T::Equal, equation()), type_constraints())).build(
        |_, (name, parameters, equation, constraints), span| {
            let Equation { manifest, definition, private } = equation.unwrap_or_default();
            let definition = definition.unwrap_or(TypeDefinition::Abstract);
            TypeDeclaration {
                manifest,
                private,
                constraints,
                ..TypeDeclaration::new(name, parameters, definition, span)
            }
        },
    )
}

/// Any number of `constraint 'a = t`.
pub fn type_constraints<'t>() -> impl Rule<'t, Box<[(TypeExprId, TypeExprId)]>> {
    let constraint = token(T::Constraint).ignore_then(type_expr()).then_ignore(expect(T::Equal)).then(type_expr());
    constraint.repeated().collect::<Vec<_>>().map(Box::from)
}

pub fn type_parameters<'t>() -> impl Rule<'t, Box<[TypeParameter]>> {
    angle_brackets(parameter()).map(Box::from)
}

/// `'a`, `+'a`, `-'a` or `_`
fn parameter<'t>() -> impl Rule<'t, TypeParameter> {
    let variance = token(T::Plus).to(VarianceMark::Plus).or(token(T::Minus).to(VarianceMark::Minus));
    let name = token(T::Underscore).to(None).or(type_variable().map(|variable| Some(variable.name)));
    variance.or_not().then(name).build(|_, (variance, name), span| TypeParameter { name, variance, span })
}

/// A definition, another type, or both as in `M.t = A | B`.
fn equation<'t>() -> impl Rule<'t, Equation> {
    let right_side = dispatch! { next;
        _ if next.over_attributes().is(T::DotDot) || next.over_attributes().starts_record_type() || next.starts_variant() => {
            definition().map(|definition| (None, Some((false, definition))))
        },
        _ => type_expr().map(Some).then(after(T::Equal, flag(T::Private).then(definition()))),
    };
    flag(T::Private).then(right_side).map(|(private, (manifest, definition))| Equation {
        manifest,
        private: private || matches!(definition, Some((true, _))),
        definition: definition.map(|(_, definition)| definition),
    })
}

fn definition<'t>() -> impl Rule<'t, TypeDefinition> {
    dispatch! { next;
        _ if next.over_attributes().is(T::DotDot) => idle_attributes().then(advance()).map(|_| TypeDefinition::Extensible),
        _ if next.over_attributes().is(T::LeftBrace) => idle_attributes().ignore_then(record()).map(TypeDefinition::Record),
        _ => alternatives(spreadable(constructor())).map(TypeDefinition::Variant),
    }
}

/// The fields of a declared record, whose types may hold further records.
fn record<'t>() -> impl Rule<'t, Box<[Spreadable<FieldDeclaration>]>> {
    by_hand(|input| {
        let outer = std::mem::replace(&mut input.state().in_record, true);
        let fields = input.parse(record_fields());
        input.state().in_record = outer;
        fields
    })
}

/// `| a | b`, where the first bar is optional.
fn alternatives<'t, O>(alternative: impl Rule<'t, O>) -> impl Rule<'t, Box<[O]>> {
    alternative.separated_by(token(T::Bar)).allow_leading().collect::<Vec<_>>().map(Box::from)
}

fn spreadable<'t, O>(member: impl Rule<'t, O>) -> impl Rule<'t, Spreadable<O>> {
    let spread = when(|next| next.over_attributes().is(T::Spread)).ignore_then(attributes_after_bar());
    let spread = spread.then_ignore(advance()).then(type_expr());
    let spread =
        spread.build(|tree, (preamble, ty), _| Spreadable::Spread(tree.attach_to_type(preamble.attributes, ty)));
    spread.or(member.map(Spreadable::Member))
}

/// `{mutable a: t, b?: u, ...v}`
pub fn record_fields<'t>() -> impl Rule<'t, Box<[Spreadable<FieldDeclaration>]>> {
    let typed = dispatch! { next;
        // `{a}` is short for `{a: a}`.
        T::Comma | T::RightBrace => empty().build(move |tree, (), _| tree.named_type(next.previous().name(), &[], next.previous().span())),
        _ => expect(T::Colon).ignore_then(polymorphic_type()),
    };
    let field = preamble()
        .then(group((flag(T::Mutable), lower(NameOf::Field), flag(T::Question), typed)).with_span())
        .map(|(Preamble { attributes, doc }, ((mutable, name, optional, ty), span))| FieldDeclaration {
            name,
            mutable,
            optional,
            ty,
            attributes,
            doc,
            span,
        });
    list(T::LeftBrace, spreadable(field)).map(Box::from)
}

/// `A`, `A(t, u)`, `A({a: t})` or `A(t): result`
fn constructor<'t>() -> impl Rule<'t, ConstructorDeclaration> {
    let body = group((upper(NameOf::Constructor), constructor_arguments(), after(T::Colon, type_expr())));
    attributes_after_bar().then(body).build(|_, (Preamble { attributes, doc }, (name, arguments, result)), span| {
        ConstructorDeclaration { name, arguments, result, attributes, doc, span }
    })
}

fn constructor_arguments<'t>() -> impl Rule<'t, ConstructorArguments> {
    dispatch! { next;
        T::LeftParen if next.next().starts_record_type() => {
            enclosed(T::LeftParen, record_fields().then_ignore(flag(T::Comma))).map(ConstructorArguments::Record)
        },
        T::LeftParen => list(T::LeftParen, type_expr()).build(|tree, types, span| {
            ConstructorArguments::Tuple(if types.is_empty() { [tree.unit_type(span)].into() } else { types.into() })
        }),
        T::Of => refuse(SyntaxError::OldSyntax(OldSyntax::ConstructorOf)),
        _ => empty().map(|()| ConstructorArguments::Tuple(Box::default())),
    }
}

/// A constructor, or `A = B`.
fn extension_constructor<'t>() -> impl Rule<'t, ExtensionConstructor> {
    constructor()
        .then(after(T::Equal, path(upper(NameOf::Constructor))))
        .map(|(declaration, same_as)| ExtensionConstructor { declaration, same_as })
}

/// `type t += A | B`
pub fn type_extension<'t>() -> impl Rule<'t, ItemKind> {
    let head = advance().then(flag(T::Rec)).ignore_then(path(lower(NameOf::Type))).then(type_parameters());
    group((head, expect(T::PlusEqual), flag(T::Private), alternatives(extension_constructor()))).map(
        |((ty, parameters), _, private, constructors)| {
            ItemKind::TypeExtension(Box::new(TypeExtension { ty, parameters, private, constructors }))
        },
    )
}

/// `exception A(t)`
pub fn exception<'t>() -> impl Rule<'t, ItemKind> {
    preamble().then(advance().ignore_then(extension_constructor()).with_span()).map(
        |(preamble, (mut exception, span))| {
            let declaration = &mut exception.declaration;
            crate::ast::prepend(preamble.attributes, &mut declaration.attributes);
            declaration.doc = preamble.doc;
            declaration.span = span;
            ItemKind::Exception(Box::new(exception))
        },
    )
}
