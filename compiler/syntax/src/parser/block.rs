//! Blocks, their statements, and `let`.

use super::attribute::Preamble;
use super::combinator::*;
use super::item::local_item;
use super::lookahead::Ahead;
use super::operator::{coerced, expression};
use super::pattern::pattern;
use super::type_declaration::declarations;
use super::type_expr::binding_type;
use crate::ast::{Binding, ExprId, Let, Statement};
use crate::error::{Expected, LetUnwrap, SyntaxError};

pub fn block<'t>() -> impl Rule<'t, ExprId> {
    enclosed(T::LeftBrace, statements())
}

/// The inside of a block, or the body of a case.
pub fn statements<'t>() -> impl Rule<'t, ExprId> {
    by_hand(|input| {
        let start = input.position();
        let mut statements = Vec::new();
        loop {
            if input.ahead().over_attributes().is(T::LetUnwrap) {
                statements.push(Statement::Expr(input.parse(let_unwrap())?));
                break;
            }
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
    declarations(advance().ignore_then(flag(T::Rec)), body, finish)
        .build(|tree, (recursive, bindings), _| tree.let_group(recursive, bindings))
}

/// `let? Ok(x) = value`, with the statements that follow it.
fn let_unwrap<'t>() -> impl Rule<'t, ExprId> {
    let rest = dispatch! { next;
        _ if ends_statements(next) => empty().build(move |tree, (), _| tree.unit(next.previous().span())),
        _ => nested(statements()),
    };
    let_bindings().then_ignore(terminator()).then(rest).build(|tree, (group, rest), span| match &*group.bindings {
        [binding] if !group.recursive => tree.let_unwrap(binding, rest, span),
        _ => tree.error_expr(SyntaxError::LetUnwrap(LetUnwrap::Group), group.bindings[0].span),
    })
}
