//! The words for syntax of other languages, each with today's ReScript for the same thing.

use super::{JavaScript, OldSyntax};
use minires_diagnostics::{Diagnostic, Edit, Span};

pub fn old_syntax(form: OldSyntax, span: Span) -> Diagnostic {
    let (old, today) = match form {
        OldSyntax::Pipe => ("`|>`", "`x->f(a)` passes `x` first, and `x->f(a, _)` passes it last."),
        OldSyntax::Attribute => {
            ("`[@…]`", "Drop the brackets and any `bs.`: `@val`, `@module(\"fs\")`, `%raw(\"…\")`.")
        }
        OldSyntax::LocalOpen => ("`M.(…)`", "Open the module in a block: `{ open M; … }`."),
        OldSyntax::Array => ("`[|…|]`", "An array is `[a, b]`, and a list is `list{a, b}`."),
        OldSyntax::ArrayAccess => ("`a.(i)`", "Write `a[i]`."),
        OldSyntax::ObjectAccess => ("`object##key`", "Write `object[\"key\"]`."),
        OldSyntax::NotEqual => ("`<>`", "Write `!=`."),
        OldSyntax::Caret => {
            ("`^`", "Read a `ref` with `.contents`, and join strings with `++`. Exclusive or is `^^^`.")
        }
        OldSyntax::Cons => ("`::`", "Write `list{head, ...tail}`."),
        OldSyntax::Fun => ("A function made of cases", "Write `x => switch x { | … }`."),
        OldSyntax::LetIn => ("`let … in`", "Drop `in`, and start a new line."),
        OldSyntax::Comment => ("`(* … *)`", "Write `/* … */`."),
        OldSyntax::ConstructorOf => ("`A of t`", "Write `A(t)`."),
        OldSyntax::DoubleSemicolon => ("`;;`", "A new line is enough."),
    };
    Diagnostic::error("E008", span, format!("{old} is old syntax that ReScript 12 does not have.")).with_help(today)
}

pub fn javascript(form: JavaScript, span: Span) -> Diagnostic {
    let (what, instead) = match form {
        JavaScript::Variable => ("`const` or `var`", "Write `let name = value`. A value that changes is a `ref`."),
        JavaScript::Function => ("`function`", "Write `let name = (a, b) => body`."),
        JavaScript::Return => ("`return`", "The last expression of a block is its result."),
        JavaScript::New => ("`new`", "Call the module's `make`, or bind a class with `@new external`."),
        JavaScript::Import => {
            ("`import`", "Name a module as in `File.value`. Bind JavaScript with `@module external`.")
        }
        JavaScript::Export => ("`export`", "All that a file defines is exported, unless a `.resi` file hides it."),
        JavaScript::OptionalChain => ("`?.`", "Write `value->Option.map(v => v.field)`, or use `switch`."),
        JavaScript::Coalesce => ("`??`", "Write `value->Option.getOr(default)`."),

        JavaScript::Update => ("operator `+=`", "Update a `ref` with `count := count.contents + 1`."),
    };
    let diagnostic = Diagnostic::error("E008", span, format!("ReScript has no {what}.")).with_help(instead);
    match form {
        JavaScript::Variable => diagnostic.with_fix("Change to `let`", [Edit::replace(span, "let")]),
        JavaScript::Return | JavaScript::Export => diagnostic.with_fix("Remove it", [Edit::delete(span)]),
        _ => diagnostic,
    }
}
