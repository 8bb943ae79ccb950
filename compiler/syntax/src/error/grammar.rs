//! The words for a token that the grammar did not expect.

use super::{Clue, Expected, Found, NameOf};
use crate::Name;
use crate::lexer::TokenKind as T;
use minires_diagnostics::{Diagnostic, Edit, Span};

pub fn unexpected(expected: Expected, found: &Found, clue: Option<Clue>, span: Span) -> Diagnostic {
    let code = if matches!(expected, Expected::Closer { .. } | Expected::Comma) { "E002" } else { "E001" };
    let is_cut_short = matches!(clue, Some(Clue::CutShort(_)));
    let instead = if is_cut_short { "the line ends".to_owned() } else { instead(found) };
    let mut diagnostic = Diagnostic::error(code, span, format!("I expected {}, but {instead}.", wanted(expected)));
    diagnostic.help = advice(expected, found, is_cut_short).map(str::to_owned);
    let add = |diagnostic: Diagnostic, sign: T, last: Span| {
        let sign = sign.spelling().unwrap_or_default();
        diagnostic.with_fix(format!("Add `{sign}`"), [Edit::insert(last.end, sign)])
    };
    match (expected, clue) {
        (_, Some(Clue::Unclosed(bracket))) => {
            diagnostic.with_label(bracket, "going by the indentation, this is never closed")
        }
        (Expected::Comma, Some(Clue::After(last) | Clue::CutShort(last))) => add(diagnostic, T::Comma, last),
        (Expected::Closer { opening, closer }, clue) => {
            let diagnostic = diagnostic.with_label(opening, "this bracket is still open");
            if let Some(Clue::CutShort(last)) = clue { add(diagnostic, closer, last) } else { diagnostic }
        }
        (Expected::Token(T::Arrow), Some(Clue::After(_))) if matches!(found, Found::Token(T::Pipe, _)) => {
            diagnostic.with_fix("Change to `=>`", [Edit::replace(span, "=>")])
        }
        (Expected::Token(T::Colon), Some(Clue::After(_))) if matches!(found, Found::Token(T::Equal, _)) => {
            diagnostic.with_fix("Change to `:`", [Edit::replace(span, ":")])
        }
        _ => diagnostic,
    }
}

pub fn loose_end(sign: T, span: Span) -> Diagnostic {
    let wanted = match sign {
        T::Dot => "a name",
        T::Pipe => "a function",
        _ => "a value",
    };
    let (sign, place) = (sign.spelling().unwrap_or_default(), span.start);
    let diagnostic = Diagnostic::error("E001", span, format!("I expected {wanted} after `{sign}`, but the line ends."))
        .with_help("The next line is read as the rest of this one, and does not fit. If it is meant so, indent it.");
    match sign {
        "=" => diagnostic,
        _ => {
            diagnostic.with_fix(format!("Remove `{sign}`"), [Edit::delete(Span::new(place, place + sign.len() as u32))])
        }
    }
}

fn wanted(expected: Expected) -> String {
    let words = match expected {
        Expected::Token(kind) | Expected::Closer { closer: kind, .. } => {
            return format!("`{}`", kind.spelling().unwrap_or_default());
        }
        Expected::Name(role) => return format!("the name of {}", named_thing(role)),
        Expected::Comma => "a comma",
        Expected::Expression => "an expression",
        Expected::Pattern => "a name or a pattern",
        Expected::Type => "a type",
        Expected::Module => "a module",
        Expected::ModuleType => "a module type",
        Expected::SignatureItem => "a declaration",
        Expected::Terminator => "the statement to end",
        Expected::Case => "a case",
        Expected::Catch => "`catch`",
        Expected::Direction => "`to` or `downto`",
        Expected::Constant => "a constant",
        Expected::String => "a string",
        Expected::EndOfHole => "the `}` that ends this `${`",
        Expected::ExternalTarget => "the JavaScript name of this external",
        Expected::Prop => "a prop, `>` or `/>`",
        Expected::Child => "a child or a closing tag",
    };
    words.to_owned()
}

fn instead(found: &Found) -> String {
    match found {
        Found::End => "the file ends".to_owned(),
        Found::Token(T::String, _) => "found a string".to_owned(),
        Found::Token(T::Template | T::TemplateHead, _) => "found a template".to_owned(),
        Found::Token(T::TemplateMiddle | T::TemplateTail, _) => "found `}`".to_owned(),
        Found::Token(kind, word) if kind.is_keyword() => format!("found the keyword `{word}`"),
        Found::Token(_, source) => format!("found `{source}`"),
    }
}

fn advice(expected: Expected, found: &Found, is_cut_short: bool) -> Option<&'static str> {
    let found = match found {
        Found::End => T::End,
        Found::Token(kind, _) => *kind,
    };
    Some(match (expected, found) {
        (Expected::Closer { closer: T::RightBrace, .. }, T::Bar) => "Cases belong to a `switch` or a `catch`.",
        (Expected::Closer { closer: T::RightParen, .. }, T::Less) => {
            "Several elements need a fragment around them: `<> … </>`."
        }
        (Expected::Closer { .. }, T::Semicolon) => "Elements are separated by commas.",
        (Expected::Token(T::Arrow), T::Pipe) => "Functions and cases use the fat arrow `=>`. `->` is the pipe.",
        (Expected::Token(T::LeftBrace), _) => "The bodies of `if`, `switch` and loops are always in braces.",
        (Expected::Token(T::Equal), T::Lower | T::LeftParen) if !is_cut_short => {
            "A function is written `let name = (a, b) => body`."
        }
        (Expected::Token(T::Colon), T::Equal) => "A colon goes before a type, and before the value of a field.",
        (Expected::Terminator, T::Arrow) => "The parameters of a function go in parentheses: `(a, b) => body`.",
        (Expected::Terminator, T::Ampersand) => {
            "Write `&&` for booleans and `&&&` for bits. Record types are joined with `...`."
        }
        (Expected::Terminator, T::Colon) => "An annotation needs parentheses: `(value: type)`.",

        (Expected::Terminator, T::Lower | T::Upper | T::Number | T::String) => {
            "Arguments go in parentheses, as in `f(a, b)`. Two statements on one line need a `;` between them."
        }
        (Expected::Terminator, _) if found.starts_declaration() => "Start a new line, or put a `;` before this.",
        (Expected::Expression, T::And) => "`and` continues a `let`, a `type` or a `module rec`. The operator is `&&`.",
        (Expected::Expression, T::Else) => "An `else` must directly follow the `}` of an `if`.",
        (Expected::Expression, T::Underscore) => "`_` can stand for an argument, as in `f(a, _)`, but has no value.",
        (Expected::Expression, T::RightBrace) if !is_cut_short => {
            "A block ends in an expression. Write `()` for nothing."
        }
        (Expected::Child, _) => "Children are expressions, so text is written `{React.string(\"text\")}`.",
        (Expected::Case, _) => "Each case is written `| pattern => result`.",
        (Expected::Catch, _) => "Write `try body catch { | pattern => result }`.",
        (Expected::SignatureItem, _) => "A signature holds declarations such as `let name: type`, and no code.",
        (Expected::ExternalTarget, _) => "It comes last, in double quotes: `external log: string => unit = \"log\"`.",
        (Expected::Prop, _) if !is_cut_short => {
            "A value that is more than a name, a literal or a call goes in braces: `a={b + 1}`."
        }
        _ => return None,
    })
}

fn named_thing(role: NameOf) -> &'static str {
    match role {
        NameOf::Value => "a value",
        NameOf::Label => "a label",
        NameOf::Field => "a field",
        NameOf::Type => "a type",
        NameOf::TypeVariable => "a type variable",
        NameOf::Constructor => "a constructor",
        NameOf::Tag => "a tag",
        NameOf::Module => "a module",
        NameOf::ModuleType => "a module type",
        NameOf::Attribute => "an attribute",
        NameOf::Element => "an element",
        NameOf::Prop => "a prop",
    }
}

pub fn wrong_case(role: NameOf, name: Name, span: Span) -> Diagnostic {
    let is_capital = name.starts_with(|first: char| first.is_ascii_uppercase());
    let (letter, corrected) = match is_capital {
        true => ("a small letter", crate::name::uncapitalized(&name)),
        false => ("a capital", crate::name::capitalized(name.trim_start_matches('_'))),
    };
    let message = format!("The name of {} starts with {letter}.", named_thing(role));
    let fix = (format!("Change to `{corrected}`"), [Edit::replace(span, &*corrected)]);
    Diagnostic::error("E007", span, message).with_fix(fix.0, fix.1).with_help(match role {
        NameOf::Field => format!("Write `{corrected}`. In a declaration, `@as(\"{name}\")` keeps the JavaScript key."),
        _ => format!("Write `{corrected}`."),
    })
}
