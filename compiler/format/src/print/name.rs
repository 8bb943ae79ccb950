//! Names and literals. A name is quoted only if it must be, and a literal keeps its spelling.

use super::*;
use minires_syntax::is_word;

impl<'a> Printer<'a> {
    /// The name of a value, type, field or label.
    pub(super) fn lowercase(&self, name: Name) -> Doc<'a> {
        let name = name.as_str();
        let is_plain = is_word(name) && !name.starts_with(|first: char| first.is_ascii_uppercase());
        if is_plain { Doc::Text(name) } else { self.concat(("\\\"", name, "\"")) }
    }

    pub(super) fn lowercase_ident(&self, ident: Ident) -> Doc<'a> {
        self.node(ident.span, || self.lowercase(ident.name))
    }

    /// The name of a module, module type or constructor.
    pub(super) fn capitalized_ident(&self, ident: Ident) -> Doc<'a> {
        self.node(ident.span, || self.capitalized(ident.name))
    }

    fn capitalized(&self, name: Name) -> Doc<'a> {
        if name == "_" || is_word(&name) { Doc::Text(name.as_str()) } else { self.lowercase(name) }
    }

    pub(super) fn lowercase_path(&self, path: &LongName) -> Doc<'a> {
        self.path(path, self.lowercase(path.name))
    }

    pub(super) fn capitalized_path(&self, path: &LongName) -> Doc<'a> {
        self.path(path, self.capitalized(path.name))
    }

    pub(super) fn path(&self, path: &LongName, last: Doc<'a>) -> Doc<'a> {
        let modules = path.modules.iter().flat_map(|module| [module.as_str(), "."]).map(Doc::Text);
        self.node(path.span, || self.concat((Vec::from_iter(modules), last)))
    }

    /// `type a b`
    pub(super) fn abstract_types(&self, names: &[Ident]) -> Doc<'a> {
        self.concat(("type ", self.join(names.iter().map(|name| self.lowercase_ident(*name)), " ")))
    }

    pub(super) fn type_variable(&self, name: Name) -> Doc<'a> {
        self.concat(("'", self.capitalized(name)))
    }

    /// `#a`, `#1` or `#"any text"`
    pub(super) fn tag(&self, name: Name) -> Doc<'a> {
        let name = name.as_str();
        let is_number = name.bytes().all(|byte| byte.is_ascii_digit()) && (name == "0" || !name.starts_with('0'));
        if is_word(name) || is_number && !name.is_empty() {
            self.concat(("#", name))
        } else {
            self.concat(("#\"", self.text(&escaped(name)), "\""))
        }
    }

    pub(super) fn literal(&self, literal: &Literal, span: Span) -> Doc<'a> {
        let text = self.source(span);
        match literal {
            Literal::Unit => Doc::Text("()"),
            // The sign of a number in a pattern is a token of its own.
            _ if text.starts_with(['-', '+']) => {
                let digits = text[1..].rsplit([' ', '\t', '\n', '/']).next().unwrap_or_default();
                self.concat((text.starts_with('-').then_some("-"), digits.trim_start_matches('.')))
            }
            Literal::String(_)
                if text.starts_with('"')
                    && let Some(text) = without_decimal_escapes(text) =>
            {
                self.lines_of(self.arena.alloc_str(&text))
            }
            _ => self.spelled(span),
        }
    }

    /// The source of a string or of a piece of a template, byte for byte.
    pub(super) fn spelled(&self, span: Span) -> Doc<'a> {
        self.lines_of(self.source(span))
    }

    fn lines_of(&self, text: &'a str) -> Doc<'a> {
        if text.contains('\n') {
            self.join(text.split('\n').map(Doc::Text), Doc::Line(Line::Literal))
        } else {
            Doc::Text(text)
        }
    }
}

/// A string literal with each `\065` as `\x41`, if it has any. JavaScript would read the first as octal.
fn without_decimal_escapes(literal: &str) -> Option<String> {
    let (mut result, mut copied, mut position) = (String::new(), 0, 0);
    while let Some(backslash) = literal.get(position..).and_then(|rest| rest.find('\\')).map(|at| position + at) {
        position = literal.ceil_char_boundary(backslash + 2);
        let digits = literal.get(backslash + 1..backslash + 4).filter(|digits| !digits.starts_with('+'));
        if let Some(code) = digits.and_then(|digits| digits.parse::<u8>().ok()) {
            result += &format!("{}\\x{code:02x}", &literal[copied..backslash]);
            copied = backslash + 4;
        }
    }
    (copied > 0).then(|| result + &literal[copied..])
}

fn escaped(value: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\\' | '\n' | '\r' | '\t' => character.escape_default().to_string(),
        _ if character.is_control() => format!("\\x{:02X}", u32::from(character)),
        _ => character.to_string(),
    };
    value.chars().map(escape).collect()
}
