//! From text to tokens.
//!
//! Tokens hold no text, only a span, and comments become no tokens at all. `>` is always a token of its own,
//! because `array<option<int>>=?` must come apart; the parser joins `>=`, `>>` and `>>>` again.

mod brackets;
mod comment;
mod quoted;
mod repair;
mod token;

pub use repair::{Change, Repair, find_repairs, repaired};
pub use token::{Token, TokenKind};

use crate::Name;
use crate::ast::Ident;
use crate::error::{Problem, SyntaxError};
use crate::surface::Comment;
use TokenKind as T;
use brackets::{OpenBrackets, Shape};
use minires_diagnostics::Span;

#[derive(Clone)]
pub struct Lexed {
    /// The last one is [`TokenKind::End`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub docs: Vec<DocComment>,
    pub problems: Vec<Problem>,
    /// Whether every bracket has its partner.
    pub is_balanced: bool,
}

#[derive(Clone, Copy)]
pub struct DocComment {
    /// `/*** … */`, which documents the module around it.
    pub is_for_module: bool,
    /// Whether the parser has found its place in the tree.
    pub is_placed: bool,
    pub span: Span,
}

pub fn lex(text: &str) -> Lexed {
    let lexer = Lexer::run(text, None);
    // Strings and templates may span lines, so one missing quote turns the rest of the file inside out.
    let is_broken = !lexer.output.is_balanced || !lexer.output.problems.is_empty();
    match is_broken.then(|| lexer.unclosed_hole()).flatten().or(lexer.culprit.map(Unclosed::Text)) {
        Some(culprit) => Lexer::run(text, Some(culprit)).output,
        None => lexer.output,
    }
}

/// What is taken to end with its first line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Unclosed {
    /// The text that starts at this offset.
    Text(usize),
    /// The `${` of the token with this index.
    Hole(usize),
}

/// The width of the white space that starts the line of a token.
pub fn indentation(text: &str, token: Span) -> usize {
    text.as_bytes()[line_start(text, token)..token.start as usize]
        .iter()
        .take_while(|byte| byte.is_ascii_whitespace())
        .count()
}

pub fn line_start(text: &str, token: Span) -> usize {
    memchr::memrchr(b'\n', &text.as_bytes()[..token.start as usize]).map_or(0, |end| end + 1)
}

/// The names in a part of `text`.
pub fn words(text: &str, part: Span) -> Vec<Ident> {
    let source = text.get(part.range()).unwrap_or_default();
    let words = lex(source).tokens.into_iter().filter(|token| matches!(token.kind, T::Lower | T::Upper));
    let ident = |Token { span, .. }| Ident {
        name: name_at(source, span),
        span: Span::new(part.start + span.start, part.start + span.end),
    };
    words.map(ident).collect()
}

/// Whether `text` is one name, with no need of quotes.
pub fn is_word(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && text.bytes().all(is_word_byte)
        && TokenKind::keyword(text.as_bytes()).is_none()
        && text != "_"
}

/// The name that a word stands for.
pub fn name_at(text: &str, word: Span) -> Name {
    let std::ops::Range { start, end } = word.range();
    let is_quoted = text.as_bytes().get(start) == Some(&b'\\');
    Name::in_source(text, if is_quoted { start + 2..end - 1 } else { start..end })
}

struct Lexer<'t> {
    text: &'t str,
    position: usize,
    /// Where the token being read starts.
    start: usize,
    starts_line: bool,
    documented: bool,
    brackets: OpenBrackets,
    /// The first string that spans lines.
    suspect_string: Option<usize>,
    /// The first template that spans lines, and whose last backtick seems to open another.
    suspect_template: Option<usize>,
    /// One of the suspects, if the file ends inside a text of its kind.
    culprit: Option<usize>,
    unclosed: Option<Unclosed>,
    output: Lexed,
}

impl<'t> Lexer<'t> {
    fn run(text: &'t str, unclosed: Option<Unclosed>) -> Lexer<'t> {
        let mut lexer = Lexer {
            text,
            position: if text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 },
            start: 0,
            starts_line: true,
            documented: false,
            brackets: OpenBrackets::default(),
            suspect_string: None,
            suspect_template: None,
            culprit: None,
            unclosed,
            output: Lexed {
                tokens: Vec::with_capacity(text.len() / 3),
                comments: Vec::new(),
                docs: Vec::new(),
                problems: Vec::new(),
                is_balanced: true,
            },
        };
        while lexer.skip_blanks() {
            if lexer.starts_line
                && let Some(Unclosed::Hole(hole)) = lexer.unclosed
                && lexer.output.tokens.len() > hole
            {
                lexer.brackets.abandon(hole);
                lexer.unclosed = None;
            }
            if let Some(kind) = lexer.token() {
                lexer.push(kind);
            }
        }
        lexer.push(T::End);
        lexer.output.is_balanced = lexer.brackets.are_balanced();
        lexer
    }

    /// The first `${` with code after it on its line, whose `}` is missing or seems to be that of a block.
    fn unclosed_hole(&self) -> Option<Unclosed> {
        let tokens = &self.output.tokens;
        let is_unclosed = |pair: &[Token]| {
            matches!(pair[0].kind, T::TemplateHead | T::TemplateMiddle)
                && !pair[1].starts_line
                && tokens[pair[0].partner as usize].starts_line
        };
        tokens.windows(2).position(is_unclosed).map(Unclosed::Hole)
    }

    fn push(&mut self, kind: TokenKind) {
        let (starts_line, documented) = (std::mem::take(&mut self.starts_line), std::mem::take(&mut self.documented));
        self.output.tokens.push(Token { kind, starts_line, documented, partner: 0, span: self.span() });
    }

    fn span(&self) -> Span {
        Span::new(self.start as u32, self.position as u32)
    }

    #[cold]
    fn report(&mut self, error: SyntaxError) {
        self.output.problems.push(error.at(self.span()));
    }

    /// The byte `offset` places ahead, or zero past the end.
    fn peek(&self, offset: usize) -> u8 {
        self.text.as_bytes().get(self.position + offset).copied().unwrap_or(0)
    }

    fn rest(&self) -> &'t [u8] {
        &self.text.as_bytes()[self.position..]
    }

    fn skip_while(&mut self, wanted: impl Fn(u8) -> bool) {
        let (bytes, mut position) = (self.text.as_bytes(), self.position);
        while position < bytes.len() && wanted(bytes[position]) {
            position += 1;
        }
        self.position = position;
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek(0) == byte;
        self.position += usize::from(found);
        found
    }

    /// Moves to the start of the next token or comment, and tells whether there is one.
    fn skip_blanks(&mut self) -> bool {
        let (bytes, mut position) = (self.text.as_bytes(), self.position);
        // Most tokens follow at once, or after one space.
        position += usize::from(bytes.get(position) == Some(&b' '));
        while let Some(&byte @ ..=b' ') = bytes.get(position) {
            match byte {
                b' ' | b'\t' | b'\r' | b'\x0c' => {}
                b'\n' => self.starts_line = true,
                _ => break,
            }
            position += 1;
        }
        (self.start, self.position) = (position, position);
        position < bytes.len()
    }

    /// Reads a token, or skips something that is none.
    fn token(&mut self) -> Option<TokenKind> {
        Some(match self.peek(0) {
            b'a'..=b'z' | b'_' => self.lowercase_word(),
            b'A'..=b'Z' => {
                self.skip_word();
                T::Upper
            }
            b'0'..=b'9' => self.number(),
            b'(' => self.open(Shape::Round, T::LeftParen),
            b'[' => self.open(Shape::Square, T::LeftBracket),
            b'{' => self.open(Shape::Curly, T::LeftBrace),
            b')' => self.close(Shape::Round, T::RightParen),
            b']' => self.close(Shape::Square, T::RightBracket),
            b'}' => self.close(Shape::Curly, T::RightBrace),
            b',' => self.single(T::Comma),
            b'"' => self.string(),
            b'\'' => self.char_or_type_variable(),
            b'`' => {
                self.position += 1;
                self.template_text(T::Template, T::TemplateHead)
            }
            b'\\' if self.peek(1) == b'"' => self.quoted_name(),
            b'/' if matches!(self.peek(1), b'/' | b'*') => return self.comment(),
            b'/' if self.expects_operand() => self.regex(),
            _ => return self.sign().or_else(|| self.foreign_character()),
        })
    }

    fn lowercase_word(&mut self) -> TokenKind {
        self.skip_word();
        let word = &self.text.as_bytes()[self.start..self.position];
        let kind = if word == b"_" { T::Underscore } else { TokenKind::keyword(word).unwrap_or(T::Lower) };
        match self.peek(0) {
            b'{' if word == b"list" => self.open(Shape::Curly, T::ListBrace),
            b'{' if word == b"dict" => self.open(Shape::Curly, T::DictBrace),
            b'?' if kind == T::Let => {
                self.position += 1;
                T::LetUnwrap
            }
            _ => kind,
        }
    }

    /// At the first letter of a word.
    #[inline(always)]
    fn skip_word(&mut self) {
        let rest = &self.rest()[1..];
        self.position += 1 + rest.iter().position(|&byte| !is_word_byte(byte)).unwrap_or(rest.len());
    }

    /// Takes all that looks like part of a number. Whether it is a valid one is decided when it is converted.
    fn number(&mut self) -> TokenKind {
        let hexadecimal = matches!(self.rest(), [b'0', b'x' | b'X', ..]);
        let exponent = if hexadecimal { b'p' } else { b'e' };
        let is_digit = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        self.skip_while(is_digit);
        if self.peek(1) != b'.' && self.eat(b'.') {
            self.skip_while(is_digit);
        }
        if self.text.as_bytes()[self.position - 1].to_ascii_lowercase() == exponent
            && (self.eat(b'+') || self.eat(b'-'))
        {
            self.skip_while(is_digit);
        }
        T::Number
    }

    fn single(&mut self, kind: TokenKind) -> TokenKind {
        self.position += 1;
        kind
    }

    fn open(&mut self, shape: Shape, kind: TokenKind) -> TokenKind {
        self.position += 1;
        self.brackets.open(shape, &self.output.tokens);
        kind
    }

    fn close(&mut self, shape: Shape, kind: TokenKind) -> TokenKind {
        self.position += 1;
        match self.brackets.close(shape, &mut self.output.tokens) {
            Some(T::TemplateHead | T::TemplateMiddle) => self.template_text(T::TemplateTail, T::TemplateMiddle),
            _ => kind,
        }
    }

    /// Whether a `/` here starts a regular expression. Next to an angle bracket it is part of a JSX tag.
    fn expects_operand(&self) -> bool {
        let previous = self.output.tokens.last().map_or(T::Semicolon, |token| token.kind);
        !(previous.ends_operand() || previous == T::Less || previous == T::Greater || self.ends_jsx_tag(previous))
    }

    /// `<input open />` is a mistake, but not one about regular expressions.
    fn ends_jsx_tag(&self, previous: TokenKind) -> bool {
        previous.is_keyword() && self.peek(1) == b'>'
    }

    fn sign(&mut self) -> Option<TokenKind> {
        let (kind, length) = match [self.peek(0), self.peek(1), self.peek(2)] {
            [b';', ..] => (T::Semicolon, 1),
            [b'?', ..] => (T::Question, 1),
            [b'#', ..] => (T::Hash, 1),
            [b'>', ..] => (T::Greater, 1),
            [b'.', b'.', b'.'] => (T::Spread, 3),
            [b'.', b'.', ..] => (T::DotDot, 2),
            [b'.', ..] => (T::Dot, 1),
            [b':', b'=', ..] => (T::Assign, 2),
            [b':', b'>', ..] => (T::Coerce, 2),
            [b':', ..] => (T::Colon, 1),
            [b'=', b'=', b'='] => (T::Same, 3),
            [b'=', b'=', ..] => (T::EqualEqual, 2),
            [b'=', b'>', ..] => (T::Arrow, 2),
            [b'=', ..] => (T::Equal, 1),
            [b'!', b'=', b'='] => (T::NotSame, 3),
            [b'!', b'=', ..] => (T::NotEqual, 2),
            [b'!', ..] => (T::Bang, 1),
            [b'<', b'<', ..] => (T::ShiftLeft, 2),
            [b'<', b'=', ..] => (T::LessEqual, 2),
            [b'<', ..] => (T::Less, 1),
            [b'|', b'|', b'|'] => (T::BitOr, 3),
            [b'|', b'|', ..] => (T::LogicalOr, 2),
            [b'|', b'>', ..] => (T::OldPipe, 2),
            [b'|', ..] => (T::Bar, 1),
            [b'&', b'&', b'&'] => (T::BitAnd, 3),
            [b'&', b'&', ..] => (T::LogicalAnd, 2),
            [b'&', ..] => (T::Ampersand, 1),
            [b'^', b'^', b'^'] => (T::BitXor, 3),
            [b'^', ..] => (T::Caret, 1),
            [b'~', b'~', b'~'] => (T::BitNot, 3),
            [b'~', ..] => (T::Tilde, 1),
            [b'+', b'+', ..] => (T::Concat, 2),
            [b'+', b'.', ..] => (T::PlusDot, 2),
            [b'+', b'=', ..] => (T::PlusEqual, 2),
            [b'+', ..] => (T::Plus, 1),
            [b'-', b'>', ..] => (T::Pipe, 2),
            [b'-', b'.', ..] => (T::MinusDot, 2),
            [b'-', ..] => (T::Minus, 1),
            [b'*', b'*', ..] => (T::Power, 2),
            [b'*', b'.', ..] => (T::StarDot, 2),
            [b'*', ..] => (T::Star, 1),
            [b'/', b'.', ..] => (T::SlashDot, 2),
            [b'/', ..] => (T::Slash, 1),
            [b'@', b'@', ..] => (T::AtAt, 2),
            [b'@', ..] => (T::At, 1),
            [b'%', b'%', ..] => (T::PercentPercent, 2),
            [b'%', ..] => (T::Percent, 1),
            _ => return None,
        };
        self.position += length;
        Some(kind)
    }

    /// Reports a character that is no part of the language, and reads it as what it was likely meant to be.
    #[cold]
    fn foreign_character(&mut self) -> Option<TokenKind> {
        let character = self.text[self.position..].chars().next()?;
        self.position += character.len_utf8();
        if character.is_whitespace() || matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}') {
            self.position = self.text.len() - self.text[self.position..].trim_start_matches(character).len();
            self.report(SyntaxError::InvisibleCharacter(character));
            return None;
        }
        if matches!(character, '“' | '”' | '„' | '‘' | '’') {
            return Some(self.curly_quotes());
        }
        self.report(SyntaxError::ForeignCharacter(character));
        self.skip_while(|byte| !byte.is_ascii() || is_word_byte(byte));
        Some(T::Invalid)
    }
}

fn is_word_byte(byte: u8) -> bool {
    const TABLE: [bool; 256] = {
        let mut table = [false; 256];
        let mut index = 0;
        while index < table.len() {
            table[index] = matches!(index as u8, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'\'');
            index += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}
