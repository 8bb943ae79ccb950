//! Blocks, their statements, and `let`.

use super::attribute::Preamble;
use super::combinator::*;
use super::item::local_item;
use super::lookahead::Ahead;
use super::operator::{coerced, expression};
use super::pattern::pattern;
use super::type_declaration::declarations;
use super::type_expr::binding_type;
use crate::error::{Expected, LetUnwrap, SyntaxError};
use crate::surface::{Binding, ExprId, Let, Statement, Sugar};

pub fn block<'t>() -> impl Rule<'t, ExprId> {
    enclosed(T::LeftBrace, statements()).sugar(Sugar::Braces)
}

/// The inside of a block, or the body of a case.
pub fn statements<'t>() -> impl Rule<'t, ExprId> {
    by_hand(|input| {
        let start = input.position();
        let mut statements = Vec::new();
        loop {
            let statement = input.parse(statement().then_ignore(terminator()))?;
            match (statement, ends_statements(input.ahead())) {
                (Statement::Expr(only), true) if statements.is_empty() => return Ok(only),
                (Statement::Item(_), true) => return input.unexpected(Expected::Expression),
                (last, true) => break statements.push(last),
                (statement, false) => statements.push(statement),
            }
        }
        let span = input.span_after(start);
        Ok(input.tree().block(statements, span))
    })
}

fn ends_statements(next: Ahead) -> bool {
    next.kind().is_closer() || matches!(next.kind(), T::Bar | T::End)
}

/// A semicolon, a line break, or the end of the sequence. A statement or item counts only once it gets here.
pub fn terminator<'t>() -> impl Rule<'t, ()> {
    by_hand(|input| {
        let next = input.ahead();
        match next.kind() {
            _ if input.state().failure.is_some() => input.unexpected(Expected::Terminator),
            T::Semicolon => input.parse(advance()).map(drop),
            _ if next.starts_line() || ends_statements(next) => Ok(()),
            _ => input.unexpected(Expected::Terminator),
        }
    })
}

fn statement<'t>() -> impl Rule<'t, Statement> {
    by_hand(|input| {
        let first = input.ahead().over_attributes();
        match first.kind() {
            T::Let => input.parse(let_bindings().map(Statement::Let)),
            // The statements after a `let?` will be inside it.
            T::LetUnwrap => input.deepen().and_then(|()| input.parse(let_bindings().map(Statement::Let))),
            T::Module if !first.starts_module_declaration() => input.parse(coerced(expression()).map(Statement::Expr)),
            T::Module | T::Exception | T::Open | T::Type | T::External | T::Include => {
                input.parse(local_item().map(|item| Statement::Item(Box::new(item))))
            }
            _ => input.parse(coerced(expression()).map(Statement::Expr)),
        }
    })
}

/// `let rec a = x and b: t = y`
pub fn let_bindings<'t>() -> impl Rule<'t, Let> {
    let body = || group((pattern(), after(T::Colon, binding_type()), expect(T::Equal), coerced(expression())));
    let finish = |Preamble { attributes, doc }, (pattern, annotation, _, value), span| Binding {
        pattern,
        annotation,
        value,
        attributes,
        doc,
        span,
    };
    let keyword = advance().map(|keyword| keyword.is(T::LetUnwrap)).then(flag(T::Rec));
    declarations(keyword, body, finish).build(|tree, ((unwraps, recursive), bindings), _| {
        if unwraps && recursive {
            tree.report(SyntaxError::LetUnwrap(LetUnwrap::Group), bindings[0].span);
        }
        Let { recursive, unwraps, bindings: bindings.into() }
    })
}
