//! Tokens and trees as text, for people who want to see what the parser made of a file.

mod expression;
mod item;
mod outline;
mod sugar;
mod types;

use crate::lexer::{TokenKind, lex};
use crate::surface::{Ast, Attribute, OtherPayload, Payload, Surface};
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

/// A tree, with each node in parentheses: after expansion, `1 + x` is `(call + 1 x)`.
pub fn show_ast(ast: &Ast) -> String {
    let mut shown = String::new();
    for item in &ast.items {
        Show(ast).item(item).write(0, &mut shown);
        shown.push('\n');
    }
    shown
}

/// An outline has no places, no parentheses or braces, and spells each name and literal one way.
pub fn same_outline(one: &Surface, other: &Surface) -> bool {
    let (left, right) = (Show(&one.tree), Show(&other.tree));
    one.tree.items.iter().map(|item| left.item(item)).eq(other.tree.items.iter().map(|item| right.item(item)))
}

#[derive(Clone, Copy)]
struct Show<'a>(&'a Ast);

impl Show<'_> {
    fn attribute(self, attribute: &Attribute) -> Outline {
        self.with_payload(if attribute.is_doc() { "" } else { "@" }, attribute)
    }

    fn with_payload(self, sigil: &str, attribute: &Attribute) -> Outline {
        let name = format!("{sigil}{}", attribute.name);
        match attribute.payload {
            Payload::Empty => leaf(name),
            Payload::Other(other) => match &self.0.payloads[other] {
                OtherPayload::Structure(items) => self.items(&name, items),
                OtherPayload::Signature(items) => node(name, [self.items(":", items)]),
                OtherPayload::Pattern(pattern, guard) => {
                    node(name, [node("?", [self.pattern(*pattern)]).with_all(guard.map(|guard| self.expr(guard)))])
                }
            },
            Payload::Expr(expr) => node(name, [self.expr(expr)]),
            Payload::Type(ty) => node(name, [self.ty(ty)]),
        }
    }

    fn attributed(self, attributes: &[Attribute], outline: Outline) -> Outline {
        // Where a doc comment stands among the attributes does not matter.
        let (docs, others) =
            (attributes.iter().filter(|own| own.is_doc()), attributes.iter().filter(|own| !own.is_doc()));
        outline.with_all(docs.chain(others).map(|attribute| self.attribute(attribute)))
    }
}
