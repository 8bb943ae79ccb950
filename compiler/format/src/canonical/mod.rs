//! Where the language has two ways to write one thing, the formatter picks one. These are all the changes that it makes
//! to a program, and they are the official formatter's:
//!
//! | Written | Becomes |
//! | --- | --- |
//! | `(a)`, `{{a}}`, `+1`, `-.1.5` | `a` with the parentheses that it needs, `{a}`, `1`, `-1.5` |
//! | `Array.get(a, i)`, `Array.set(a, i, x)`, `not(a)` | `a[i]`, `a[i] = x`, `!a` |
//! | `%re("/a/")` | `/a/` |
//! | `a->f(_, b)` | `a->f(b)` |
//! | `{a; {b; c}}` | `{a; b; c}` |
//! | `else { a ? b : c }` | `else if a { b } else { c }` |
//! | `x => {(a: t)}`, `(x, type a) => …` | `(x): t => {a}`, `(type a, x) => …` |
//! | `(@a ~x as y) => …` | `(~x as @a y) => …` |
//! | `let (a: t) = …`, `(A \| B) \| C` | `let a: t = …`, `A \| B \| C` |
//! | `F({})` | `F()` |

mod expression;
mod item;

use minires_diagnostics::{Diagnostic, FileKind};
use minires_syntax::surface::*;
use std::mem::{replace, take};

/// The canonical tree of `text`, or its syntax errors.
pub fn parse(text: &str, file: FileKind) -> Result<Surface<'_>, Vec<Diagnostic>> {
    let mut surface = minires_syntax::parse(text, file);
    let errors = surface.errors();
    if !errors.is_empty() {
        return Err(errors);
    }
    remove_parentheses(&mut surface.tree);
    expression::rewrite(&mut surface.tree, text);
    item::rewrite(&mut surface.tree);
    Ok(surface)
}

/// Moves each node in parentheses into their place. The arenas hold children before their parents, so one sweep does.
fn remove_parentheses(Ast { exprs, patterns, types, .. }: &mut Ast) {
    macro_rules! sweep {
        ($arena:ident, $kind:ident, $sugar:ident) => {
            for id in Vec::from_iter($arena.iter().map(|(id, _)| id)) {
                if let $kind::Sugar($sugar::Parens(inner)) = $arena[id].kind {
                    $arena[id].kind = replace(&mut $arena[inner].kind, $kind::Error);
                    $arena[id].span = $arena[inner].span;
                    let mut own = take(&mut $arena[inner].attributes);
                    prepend(take(&mut $arena[id].attributes), &mut own);
                    $arena[id].attributes = own;
                }
            }
        };
    }
    sweep!(exprs, ExprKind, Sugar);
    sweep!(patterns, PatternKind, PatternSugar);
    sweep!(types, TypeExprKind, TypeSugar);

    for id in Vec::from_iter(patterns.iter().rev().map(|(id, _)| id)) {
        let PatternKind::Or(alternatives) = &mut patterns[id].kind else { continue };
        let mut reversed = Vec::from_iter(take(alternatives).into_iter().rev());
        while let Some(&first) = reversed.last()
            && let Pattern { kind: kind @ PatternKind::Or(_), attributes, .. } = &mut patterns[first]
            && attributes.is_empty()
            && let PatternKind::Or(inner) = replace(kind, PatternKind::Error)
        {
            reversed.pop();
            reversed.extend(inner.into_iter().rev());
        }
        patterns[id].kind = PatternKind::Or(reversed.into_iter().rev().collect());
    }
}
