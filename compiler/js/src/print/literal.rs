//! Constants. Numbers and strings keep the user's spelling where JavaScript shares it.

use super::Printer;
use minires_lower::ir::Constant;

impl Printer<'_> {
    pub(super) fn constant(&mut self, constant: Constant) {
        match constant {
            Constant::Unit | Constant::Undefined => self.text("undefined"),
            Constant::Null => self.text("null"),
            Constant::Bool(value) => self.text(if value { "true" } else { "false" }),
            Constant::Int(number) => self.integer(number),
            Constant::Char(code) => self.character(code),
            Constant::EmptyList => self.text("/* [] */0"),
            Constant::Float(digits) if digits.contains(['x', 'X']) => match constant.as_number() {
                Some(value) if value.is_finite() => write!(self, "{value:?}"),
                _ => self.text(if digits.starts_with('-') { "-Infinity" } else { "Infinity" }),
            },
            Constant::Float(digits) => self.decimal(&digits),
            Constant::BigInt(digits) => write!(self, "{digits}n"),
            Constant::String(text) => match self.program.code.texts[text].spelling() {
                Some(spelling) => self.quoted("\"", spelling),
                None => self.string(self.source(text)),
            },
            Constant::Template(text) => self.quoted("`", self.program.code.texts[text].spelling().unwrap_or_default()),
            Constant::Tag(word) if word.is_word() => self.quoted("\"", &word),
            Constant::Tag(name) => self.string(&name),
        }
    }

    #[inline(always)]
    fn quoted(&mut self, quote: &str, contents: &str) {
        self.text(quote);
        self.text(contents);
        self.text(quote);
    }

    /// Several times as fast as `write!` on the small numbers that programs are full of.
    fn integer(&mut self, number: i32) {
        let Ok(small @ ..100) = u8::try_from(number) else { return write!(self, "{number}") };
        if small >= 10 {
            self.out.push(char::from(b'0' + small / 10));
        }
        self.out.push(char::from(b'0' + small % 10));
    }

    /// A leading zero would make the number octal.
    fn decimal(&mut self, digits: &str) {
        let magnitude = digits.trim_start_matches('-');
        let significant = magnitude.trim_start_matches('0');
        self.text(&digits[..digits.len() - magnitude.len()]);
        self.text(if significant.starts_with(|first: char| first.is_ascii_digit()) { "" } else { "0" });
        self.text(significant.trim_end_matches('.'));
    }

    /// `/* 'a' */97`
    fn character(&mut self, code: u32) {
        match char::from_u32(code) {
            Some(plain @ ('"' | '\u{100}'..)) if !plain.is_whitespace() => write!(self, "/* '{plain}' */"),
            Some(escaped @ ('\n' | '\r' | '\t' | ' '..='~')) => write!(self, "/* '{}' */", escaped.escape_default()),
            Some('\u{8}') => self.text("/* '\\b' */"),
            _ => write!(self, "/* '\\{code:03}' */"),
        }
        write!(self, "{code}");
    }

    pub(super) fn string(&mut self, value: &str) {
        if value.bytes().all(|byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\') {
            return self.quoted("\"", value);
        }
        let needs_escape =
            |character: char| character.is_control() || matches!(character, '"' | '\\' | '\u{2028}' | '\u{2029}');
        self.text("\"");
        for piece in value.split_inclusive(needs_escape) {
            let Some(last) = piece.chars().next_back().filter(|&last| needs_escape(last)) else {
                self.text(piece);
                continue;
            };
            self.text(&piece[..piece.len() - last.len_utf8()]);
            match last {
                '"' | '\\' | '\n' | '\r' | '\t' => write!(self, "{}", last.escape_default()),
                '\0'..='\u{ff}' => write!(self, "\\x{:02x}", u32::from(last)),
                _ => write!(self, "\\u{:04x}", u32::from(last)),
            }
        }
        self.text("\"");
    }
}
