//! The values of strings, characters and templates.
//!
//! An escape means what it means in JavaScript. The one addition is `\065`, three decimal digits,
//! which a string or character may hold.

use crate::ast::Text;
use std::borrow::Cow;
use std::ops::Range;

/// Where an escape that means nothing stands in the text between the quotes.
pub type InvalidEscape = Range<usize>;

/// One stretch of a literal's source, and what it stands for.
#[derive(Clone, Copy)]
enum Piece<'t> {
    Plain(&'t str),
    /// A code point, or half of a surrogate pair.
    Code(u32),
    /// A code point that is written in a way that JavaScript lacks.
    Decimal(u8),
    /// A backslash before a line break.
    Nothing,
    Invalid,
}

fn pieces(body: &str) -> impl Iterator<Item = (Piece<'_>, Range<usize>)> {
    let mut position = 0;
    std::iter::from_fn(move || {
        let rest = body.get(position..).filter(|rest| !rest.is_empty())?;
        let (piece, length) = match rest.find(['\\', '\r']).unwrap_or(rest.len()) {
            0 if rest.starts_with("\r\n") => (Piece::Plain("\n"), 2),
            0 if rest.starts_with('\r') => (Piece::Plain("\r"), 1),
            0 => escape(rest),
            length => (Piece::Plain(&rest[..length]), length),
        };
        position += length;
        Some((piece, position - length..position))
    })
}

/// The escape at the start of `text`, and its length.
fn escape(text: &str) -> (Piece<'_>, usize) {
    let digits = |range: Range<usize>, radix| {
        let digits = text.get(range).filter(|digits| digits.chars().all(|digit| digit.is_digit(radix)))?;
        u32::from_str_radix(digits, radix).ok()
    };
    let code = |code: Option<u32>, length| match code {
        Some(code) if code <= u32::from(char::MAX) => (Piece::Code(code), length),
        _ => (Piece::Invalid, 2),
    };
    match text.as_bytes()[1..] {
        [b'n', ..] => (Piece::Code(0x0a), 2),
        [b'r', ..] => (Piece::Code(0x0d), 2),
        [b't', ..] => (Piece::Code(0x09), 2),
        [b'b', ..] => (Piece::Code(0x08), 2),
        [b'f', ..] => (Piece::Code(0x0c), 2),
        [b'v', ..] => (Piece::Code(0x0b), 2),
        [b'\n', ..] => (Piece::Nothing, 2),
        [b'\r', b'\n', ..] => (Piece::Nothing, 3),
        [b'x', ..] => code(digits(2..4, 16), 4),
        [b'u', b'{', ..] => {
            let end = 3 + text[3..].bytes().take_while(u8::is_ascii_hexdigit).count();
            code(digits(3..end, 16).filter(|_| text[end..].starts_with('}')), end + 1)
        }
        [b'u', ..] => code(digits(2..6, 16), 6),
        [b'0'..=b'9', b'0'..=b'9', ..] | [b'1'..=b'9', ..] => match digits(1..4, 10).map(u8::try_from) {
            Some(Ok(code)) => (Piece::Decimal(code), 4),
            Some(Err(_)) => (Piece::Invalid, 4),
            None => (Piece::Invalid, 2),
        },
        [b'0', ..] => (Piece::Code(0), 2),
        _ => text[1..].chars().next().map_or((Piece::Invalid, 1), |it| (Piece::Code(it.into()), 1 + it.len_utf8())),
    }
}

/// Decodes the text between double quotes.
pub fn string(body: &str) -> Result<Text, InvalidEscape> {
    if !body.bytes().any(|byte| matches!(byte, b'\\' | b'\n' | b'\r')) {
        return Ok(Text::spelled(body, body));
    }
    let (mut value, mut spelling) = (String::new(), String::new());
    for (piece, range) in pieces(body) {
        match piece {
            Piece::Plain(text) => {
                value.push_str(text);
                spelling.push_str(&text.replace('\n', "\\n").replace('\r', "\\r"));
            }
            Piece::Code(code) => {
                value.push(char::from_u32(code).ok_or(range.clone())?);
                spelling.push_str(&body[range]);
            }
            Piece::Decimal(code) => {
                value.push(code.into());
                spelling.push_str(&format!("\\x{code:02x}"));
            }
            Piece::Nothing => spelling.push_str("\\\n"),
            Piece::Invalid => return Err(range),
        }
    }
    Ok(Text::spelled(&value, &spelling))
}

/// Decodes the text between single quotes.
pub fn character(body: &str) -> Result<u32, InvalidEscape> {
    let octal = body.strip_prefix("\\o").and_then(|digits| u8::from_str_radix(digits, 8).ok());
    let code = match pieces(body).next() {
        Some((Piece::Plain(text), _)) => text.chars().next().map(u32::from),
        Some((Piece::Code(code), range)) if range.end == body.len() => Some(code),
        Some((Piece::Decimal(code), range)) if range.end == body.len() => Some(code.into()),
        _ => octal.map(u32::from),
    };
    code.ok_or(0..body.len())
}

/// Decodes one text of a template. An invalid escape stands for itself, and the first one is returned too.
pub fn template(body: &str) -> (Text, Option<InvalidEscape>) {
    let raw = with_unix_line_ends(body);
    if !body.contains('\\') {
        return (Text::spelled(&raw, &raw), None);
    }
    let mut units = Vec::new();
    let mut invalid = None;
    for (piece, range) in pieces(body) {
        match piece {
            Piece::Plain(text) => units.extend(text.encode_utf16()),
            Piece::Code(code) => match char::from_u32(code) {
                Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
                None => units.push(code as u16),
            },
            Piece::Nothing => {}
            Piece::Decimal(_) | Piece::Invalid => {
                units.extend(body[range.clone()].encode_utf16());
                invalid = invalid.or(Some(range));
            }
        }
    }
    (Text::spelled(&String::from_utf16_lossy(&units), &raw), invalid)
}

/// The JavaScript that a quoted literal holds.
///
/// Escapes are JavaScript's own and stay, but for those that only keep the literal from ending:
/// its quote, and the `${` of a template inside a template.
pub fn embedded_javascript(literal: &str) -> Text {
    let (quote, body) = (&literal[..1], &literal[1..literal.len() - 1]);
    let mut code = String::with_capacity(body.len());
    let mut in_template = false;
    for (piece, range) in pieces(body) {
        let source = &body[range];
        match (piece, source.strip_prefix('\\')) {
            (Piece::Plain(text), _) => code.push_str(text),
            (_, Some(escaped)) if escaped == quote || (escaped == "$" && in_template) => {
                in_template ^= escaped == "`";
                code.push_str(escaped);
            }
            _ => code.push_str(&with_unix_line_ends(source)),
        }
    }
    Text::new(&code)
}

fn with_unix_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { Cow::Owned(text.replace("\r\n", "\n")) } else { Cow::Borrowed(text) }
}
