//! Tokens and trees as text, for people who want to see what the parser made of a file.

mod expression;
mod item;
mod outline;
mod types;

use crate::ast::{Ast, Attribute, Payload};
use crate::lexer::{TokenKind, lex};
use outline::{Outline, leaf, node};

/// One token a line, with its line and column.
pub fn show_tokens(text: &str) -> String {
    let (mut line, mut column, mut position) = (1, 1, 0);
    let mut shown = String::new();
    for token in lex(text).tokens.iter().filter(|token| token.kind != TokenKind::End) {
        for character in text[position..token.span.start as usize].chars() {
            (line, column) = if character == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        position = token.span.start as usize;
        let (place, kind) = (format!("{line}:{column}"), format!("{:?}", token.kind));
        shown += &format!("{place:<8}{kind:<16}{}\n", text[token.span.range()].replace('\n', "\\n"));
    }
    shown
}

/// The tree after expansion, with each node in parentheses: `1 + x` is `(call + 1 x)`.
pub fn show_ast(ast: &Ast) -> String {
    let mut shown = String::new();
    for item in &ast.items {
        Show(ast).item(item).write(0, &mut shown);
        shown.push('\n');
    }
    shown
}

#[derive(Clone, Copy)]
struct Show<'a>(&'a Ast);

impl Show<'_> {
    fn attribute(self, attribute: &Attribute) -> Outline {
        let name = format!("@{}", attribute.name);
        match attribute.payload {
            Payload::Empty | Payload::Other => leaf(name),
            Payload::Expr(expr) => node(name, [self.expr(expr)]),
            Payload::Type(ty) => node(name, [self.ty(ty)]),
        }
    }

    fn attributed(self, attributes: &[Attribute], outline: Outline) -> Outline {
        outline.with_all(attributes.iter().map(|attribute| self.attribute(attribute)))
    }
}
