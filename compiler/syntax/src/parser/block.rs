//! Blocks, their statements, and `let`.

use super::attribute::Preamble;
use super::combinator::*;
use super::item::local_item;
use super::lookahead::Ahead;
use super::operator::{coerced, expression};
use super::pattern::pattern;
use super::recovery::{error_item, is_in_doubt, is_past, note_loose_end, resume};
use super::type_declaration::declarations;
use super::type_expr::binding_type;
use crate::error::{Expected, LetUnwrap, SyntaxError};
use crate::surface::{Binding, ExprId, ExprKind, Let, Statement, Sugar};

pub fn block<'t>() -> impl Rule<'t, ExprId> {
    enclosed(T::LeftBrace, statements()).sugar(Sugar::Braces)
}

/// The inside of a block, or the body of a case.
pub fn statements<'t>() -> impl Rule<'t, ExprId> {
    by_hand(|input| {
        let start = input.position();
        let mut statements = Vec::new();
        loop {
            let (first, known) = (input.ahead(), input.state().mistakes.len());
            let statement = input.parse(statement().then_ignore(terminator()));
            let is_last = ends_statements(input.ahead());
            match statement {
                _ if input.has_failed() || input.state().mistakes.len() > known => {
                    recover(input, first, known, statement.ok(), &mut statements);
                }
                Ok(Statement::Expr(only)) if is_last && statements.is_empty() => return Ok(only),
                statement => statements.push(statement?),
            }
            if ends_statements(input.ahead()) {
                break;
            }
        }
        if let Some(Statement::Item(last)) = statements.last() {
            if !last.generated {
                input.stall(Expected::Expression);
            }
            statements.push(Statement::Expr(input.parse(empty().expr(|()| ExprKind::Error))?));
        }
        let span = input.span_after(start);
        Ok(input.tree().block(statements, span))
    })
}

/// Adds what there is of a statement that has a mistake in it, and resumes at the next.
#[cold]
fn recover<'t>(
    input: &mut Input<'t, '_>,
    first: Ahead<'t>,
    known: usize,
    partial: Option<Statement>,
    statements: &mut Vec<Statement>,
) {
    let is_in_doubt = match &partial {
        Some(Statement::Let(group)) => is_in_doubt(input, group, known),
        Some(Statement::Expr(_)) => false,
        _ => input.has_failed(),
    };
    statements.extend(partial);
    let is_case = |next: Ahead| next.is(T::Bar) && (next.starts_line() || next.position == first.position);
    let stop = input.position();
    resume(input, first, |next| next.is(T::Semicolon) || is_case(next) || is_past(first, next));
    if is_in_doubt || input.position() > stop {
        statements.push(Statement::Item(Box::new(error_item(input, first))));
    }
    _ = input.parse(flag(T::Semicolon));
}

fn ends_statements(next: Ahead) -> bool {
    next.kind().is_closer() || matches!(next.kind(), T::Bar | T::End)
}

/// A semicolon, a line break, or the end of the sequence.
pub fn terminator<'t>() -> impl Rule<'t, ()> {
    by_hand(|input| {
        let next = input.ahead();
        match next.kind() {
            T::Semicolon => input.parse(advance()).map(drop),
            _ if next.starts_line() || ends_statements(next) => Ok(()),
            _ => input.parse(missing(Expected::Terminator)),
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
    let body = || group((pattern(), after(T::Colon, binding_type()), equal(), coerced(expression())));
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

fn equal<'t>() -> impl Rule<'t, ()> {
    by_hand(|input| input.parse(expect(T::Equal)).map(|sign| note_loose_end(input, sign)))
}
