//! Finds the ends of strings, characters, templates and regular expressions. Escapes are decoded later.

use super::{Lexer, Shape, TokenKind as T, Unclosed, is_word_byte};
use crate::error::{Quoted, SyntaxError};
use memchr::{memchr3, memchr3_iter};

impl Lexer<'_> {
    pub(super) fn string(&mut self) -> T {
        if self.unclosed == Some(Unclosed::Text(self.start)) {
            return self.unclosed(Quoted::String);
        }
        self.position += 1;
        let mut spans_lines = false;
        while let Some(offset) = memchr3(b'"', b'\\', b'\n', self.rest()) {
            self.position += offset + 1;
            match self.text.as_bytes()[self.position - 1] {
                b'"' => {
                    self.suspect_string = self.suspect_string.or(spans_lines.then_some(self.start));
                    return T::String;
                }
                b'\n' => spans_lines = true,
                _ => self.skip_escaped(),
            }
        }
        self.culprit = self.culprit.or(self.suspect_string);
        self.unclosed(Quoted::String)
    }

    fn skip_escaped(&mut self) {
        self.position = self.text.len().min(self.position + 1);
    }

    /// Gives up on the current token at the end of its first line.
    fn unclosed(&mut self, what: Quoted) -> T {
        self.position = self.start;
        self.skip_to_line_end();
        self.report(SyntaxError::UnclosedText(what));
        T::Invalid
    }

    /// `\"any text"`
    pub(super) fn quoted_name(&mut self) -> T {
        self.position += 2;
        self.skip_while(|byte| byte != b'"' && byte != b'\n');
        if !self.eat(b'"') {
            return self.unclosed(Quoted::Name);
        }
        if self.position - self.start == r#"\"""#.len() {
            self.report(SyntaxError::EmptyName);
        }
        T::Lower
    }

    pub(super) fn char_or_type_variable(&mut self) -> T {
        self.position += 1;
        let mut characters = self.text[self.position..].chars();
        match (characters.next(), characters.next()) {
            (Some('\\'), Some('"')) if characters.next() != Some('\'') => match self.quoted_name() {
                T::Lower => T::TypeVariable,
                invalid => invalid,
            },
            (Some('\\'), Some(escaped)) => {
                self.position += 1 + escaped.len_utf8();
                self.skip_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'{' | b'}'));
                if self.eat(b'\'') { T::Char } else { self.single_quotes() }
            }
            (Some(character), Some('\'')) => {
                self.position += character.len_utf8() + 1;
                T::Char
            }
            (Some('a'..='z' | 'A'..='Z' | '_'), _) => {
                self.skip_while(is_word_byte);
                T::TypeVariable
            }
            _ => self.single_quotes(),
        }
    }

    fn single_quotes(&mut self) -> T {
        self.skip_while(|byte| byte != b'\'' && byte != b'\n');
        self.eat(b'\'');
        self.report(SyntaxError::SingleQuotedString);
        T::Invalid
    }

    /// Takes the text up to the matching quote, so that it causes no errors of its own.
    pub(super) fn curly_quotes(&mut self) -> T {
        let end = self.text[self.position..].char_indices().find(|(_, c)| matches!(c, '“' | '”' | '’' | '"' | '\n'));
        if let Some((offset, quote)) = end.filter(|(_, character)| *character != '\n') {
            self.position += offset + quote.len_utf8();
        } else {
            self.skip_to_line_end();
        }
        self.report(SyntaxError::CurlyQuote);
        T::Invalid
    }

    /// Reads on to the closing backtick, which makes the token `last`, or to a `${`.
    pub(super) fn template_text(&mut self, last: T, before_hole: T) -> T {
        // What follows a hole ends it, even if nothing ends the text.
        let invalid = if last == T::TemplateTail { last } else { T::Invalid };
        if self.unclosed == Some(Unclosed::Text(self.start)) {
            self.unclosed(Quoted::Template);
            return invalid;
        }
        let rest = self.rest();
        let mut escaped = None;
        for offset in memchr3_iter(b'`', b'\\', b'$', rest) {
            match rest[offset..] {
                _ if escaped == Some(offset) => {}
                [b'\\', ..] => escaped = Some(offset + 1),
                [b'`', ..] => {
                    self.position += offset + 1;
                    let text_follows = rest.get(offset + 1).is_some_and(|next| !b" \t\r\n,;)]}+-".contains(next));
                    if text_follows && rest[..offset].contains(&b'\n') {
                        self.suspect_template.get_or_insert(self.start);
                    }
                    return last;
                }
                [b'$', b'{', ..] => {
                    self.position += offset + 1;
                    return self.open(Shape::Curly, before_hole);
                }
                _ => {}
            }
        }
        self.culprit = self.culprit.or(self.suspect_template);
        self.unclosed(Quoted::Template);
        self.position = self.text.len();
        invalid
    }

    pub(super) fn regex(&mut self) -> T {
        self.position += 1;
        let mut in_class = false;
        loop {
            match self.rest() {
                [] | [b'\n', ..] | [b'\\', b'\n', ..] => return self.unclosed(Quoted::Regex),
                [b'\\', ..] => self.position += 1,
                [b'[', ..] => in_class = true,
                [b']', ..] => in_class = false,
                [b'/', ..] if !in_class => break,
                _ => {}
            }
            self.skip_escaped();
        }
        self.position += 1;
        self.skip_while(|byte| b"dgimsuvy".contains(&byte));
        T::Regex
    }
}
