//! What can be told about raw JavaScript without parsing it. Every answer errs on the safe side.

use crate::identifier::{is_identifier, is_identifier_byte};
use crate::ir::RawShape;
use minires_syntax::{Name, is_raw_function};

/// A longer word is data, such as an encoded image, and is not worth interning.
const LONGEST_NAME: usize = 256;

/// The words of `source` that may name a variable. Words in strings and comments are among them.
pub fn mentioned_names(source: &str) -> impl Iterator<Item = Name> {
    let mut rest = source;
    std::iter::from_fn(move || {
        loop {
            let (before, from_word) = rest.split_at(rest.bytes().position(is_identifier_byte)?);
            let (word, after) = split_word(from_word);
            rest = after;
            let is_property = before.ends_with('.') && !before.ends_with("...");
            if !is_property && word.len() <= LONGEST_NAME && is_identifier(word) {
                return Some(Name::new(word));
            }
        }
    })
}

fn split_word(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().position(|byte| !is_identifier_byte(byte)).unwrap_or(text.len()))
}

/// The shape of an expression that has no white space around it.
pub(crate) fn shape(source: &str) -> RawShape {
    if is_literal(source) {
        RawShape::Literal
    } else if is_identifier(source) {
        RawShape::Identifier
    } else if is_raw_function(source) {
        RawShape::Function
    } else {
        RawShape::Unknown
    }
}

/// Whether `source` is one constant, or arrays and objects that hold only constants.
fn is_literal(source: &str) -> bool {
    let mut rest = source;
    let mut depth = 0;
    loop {
        rest = rest.trim_start();
        let Some(first) = rest.chars().next() else { return false };
        let after = match first {
            '[' | '{' | ']' | '}' => {
                depth += if matches!(first, '[' | '{') { 1 } else { -1 };
                Some(&rest[1..])
            }
            ',' | ':' if depth > 0 => Some(&rest[1..]),
            '"' | '\'' => after_string(&rest[1..], first),
            _ => after_constant_or_key(rest),
        };
        let Some(after) = after else { return false };
        if depth == 0 {
            return after.is_empty();
        }
        rest = after;
    }
}

fn after_string(contents: &str, quote: char) -> Option<&str> {
    let mut escaped = false;
    let is_end = |character| {
        let ends = character == quote && !escaped;
        escaped = character == '\\' && !escaped;
        ends
    };
    contents.split_once(is_end).map(|(_, after)| after)
}

fn after_constant_or_key(text: &str) -> Option<&str> {
    if text.starts_with(|first: char| first.is_ascii_digit()) {
        return Some(text.trim_start_matches(|next: char| next.is_ascii_digit() || next == '.'));
    }
    let (word, after) = split_word(text);
    let is_key = !word.is_empty() && after.trim_start().starts_with(':');
    (is_key || matches!(word, "true" | "false" | "null" | "undefined")).then_some(after)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shapes() {
        let examples = [
            (r#"{a: [1.5, null], "b\"": 'c'}"#, RawShape::Literal),
            ("window", RawShape::Identifier),
            ("async (a, b) => a()", RawShape::Function),
            ("function () { run() }", RawShape::Function),
            ("function () { run() }()", RawShape::Unknown),
            ("(() => run())()", RawShape::Unknown),
            ("{a: run()}", RawShape::Unknown),
            ("[1][0]", RawShape::Unknown),
            ("1, 2", RawShape::Unknown),
        ];
        for (source, expected) in examples {
            assert_eq!(shape(source), expected, "{source}");
        }
    }

    #[test]
    fn properties_and_numbers_are_not_mentions() {
        assert_eq!(mentioned_names("a.b(...c, 1e3, é)").collect::<Vec<_>>(), ["a", "c"]);
    }
}
