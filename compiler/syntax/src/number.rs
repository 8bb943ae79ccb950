//! The values of number literals.

use crate::Name;
use crate::ast::Literal;
use crate::error::SyntaxError;
use std::borrow::Cow;

/// Converts the text of a number token.
pub fn number(text: &str) -> Result<Literal, SyntaxError> {
    let text = without_underscores(text);
    let (radix, digits) = split_radix(&text);
    let whole = digits.strip_suffix(['n', 'l']).unwrap_or(digits);
    if whole.is_empty() || !whole.chars().all(|digit| digit.is_digit(radix)) {
        return float(&text, digits, radix);
    }
    match (digits.ends_with('n'), radix) {
        (true, 10) => Ok(Literal::BigInt(Name::new(without_leading_zeros(whole)))),
        (true, _) => Err(SyntaxError::BigIntNotDecimal),
        // Integers have 32 bits and wrap around, so `0xffffffff` is -1.
        (false, _) => match i64::from_str_radix(whole, radix) {
            Ok(value) => Ok(Literal::Int(value as i32)),
            Err(_) => Err(SyntaxError::IntegerTooLarge),
        },
    }
}

/// Whether a token that has no value still has the form of a number: it is too large, has digits that its radix
/// lacks, or ends in a letter that means nothing, as `42L` does.
pub fn is_well_formed(text: &str) -> bool {
    let bare = text.strip_suffix(|last: char| matches!(last, 'g'..='z' | 'G'..='Z')).unwrap_or(text);
    match split_radix(text) {
        (10, _) => without_underscores(bare).parse::<f64>().is_ok(),
        _ => !text.ends_with('n'),
    }
}

/// Whether an integer literal loses bits. Only a decimal one must also leave room for the sign.
pub fn overflows(text: &str, negated: bool) -> bool {
    let text = without_underscores(text);
    let (radix, digits) = split_radix(&text);
    let largest = if radix == 10 { i32::MAX as u64 + u64::from(negated) } else { u32::MAX.into() };
    u64::from_str_radix(digits, radix).is_ok_and(|value| value > largest)
}

fn without_underscores(text: &str) -> Cow<'_, str> {
    if text.bytes().any(|byte| byte == b'_') { Cow::Owned(text.replace('_', "")) } else { Cow::Borrowed(text) }
}

fn split_radix(text: &str) -> (u32, &str) {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    }
}

fn float(text: &str, digits: &str, radix: u32) -> Result<Literal, SyntaxError> {
    let valid = match radix {
        10 => text.parse::<f64>().is_ok(),
        16 => {
            let (mantissa, exponent) = digits.split_once(['p', 'P']).unwrap_or((digits, "0"));
            mantissa.contains(|digit: char| digit.is_ascii_hexdigit())
                && mantissa.chars().all(|digit| digit.is_ascii_hexdigit() || digit == '.')
                && exponent.parse::<i32>().is_ok()
        }
        _ => false,
    };
    if valid { Ok(Literal::Float(Name::new(without_leading_zeros(text)))) } else { Err(SyntaxError::InvalidNumber) }
}

/// JavaScript would read `010` as octal.
fn without_leading_zeros(mut text: &str) -> &str {
    while let [b'0', b'0'..=b'9', ..] = text.as_bytes() {
        text = &text[1..];
    }
    text
}

/// The literal with the opposite sign, if it is a number.
pub fn negated(literal: &Literal) -> Option<Literal> {
    let flip = |digits: Name| digits.strip_prefix('-').map_or_else(|| Name::new(&format!("-{digits}")), Name::new);
    match *literal {
        Literal::Int(value) => Some(Literal::Int(value.wrapping_neg())),
        Literal::Float(digits) => Some(Literal::Float(flip(digits))),
        Literal::BigInt(digits) => Some(Literal::BigInt(if digits == "0" { digits } else { flip(digits) })),
        _ => None,
    }
}
