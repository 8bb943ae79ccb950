//! How ReScript names are spelled in JavaScript.
//!
//! The spelling is part of the representation, since it gives the names of exports and of the
//! members of modules: `new` is `$$new`, and `x'` is `x$p`.

use minires_syntax::{Name, name};
use rustc_hash::FxHashSet;
use std::sync::LazyLock;

/// JavaScript's keywords, the names that CommonJS binds, and the globals of the language itself.
const RESERVED: &str = "
    arguments await break case catch class const continue debugger default delete do else enum eval export extends
    false finally for function if implements import in instanceof interface let new null package private protected
    public return static super switch this throw true try typeof var void while with yield
    __dirname __filename exports module require
    decodeURI decodeURIComponent encodeURI encodeURIComponent globalThis isFinite isNaN parseFloat parseInt undefined
    AggregateError Array ArrayBuffer AsyncFunction AsyncGenerator AsyncGeneratorFunction AsyncIterator Atomics BigInt
    BigInt64Array BigUint64Array Boolean Bun DataView Date Deno Error EvalError FinalizationRegistry Float16Array
    Float32Array Float64Array Function Generator GeneratorFunction Infinity Int16Array Int32Array Int8Array Intl
    Iterator JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set
    SharedArrayBuffer String Symbol SyntaxError TypeError TypedArray URIError Uint16Array Uint32Array Uint8Array
    Uint8ClampedArray WeakMap WeakRef WeakSet";

pub(crate) fn is_identifier_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$'
}

/// Whether `text` can follow a dot, or be a key without quotes.
pub fn is_identifier(text: &str) -> bool {
    text.bytes().next().is_some_and(|first| !first.is_ascii_digit()) && text.bytes().all(is_identifier_byte)
}

/// The same for a name, which mostly knows already.
#[inline]
pub fn is_identifier_name(name: Name) -> bool {
    name.is_word() || is_identifier(&name)
}

/// The JavaScript identifier for a variable or for a member of a module.
pub fn identifier(name: Name) -> Name {
    static RESERVED_NAMES: LazyLock<FxHashSet<Name>> =
        LazyLock::new(|| RESERVED.split_ascii_whitespace().map(Name::new).collect());
    if RESERVED_NAMES.contains(&name) {
        escaped(name)
    } else if is_identifier_name(name) {
        name
    } else {
        with_symbols_spelled(name)
    }
}

#[cold]
fn escaped(reserved: Name) -> Name {
    Name::new(&format!("$${reserved}"))
}

#[cold]
fn with_symbols_spelled(name: Name) -> Name {
    let mut text = String::from(if name.bytes().next().is_none_or(|first| first.is_ascii_digit()) { "$$" } else { "" });
    let is_operator = name.bytes().next().is_some_and(|first| !is_identifier_byte(first));
    for byte in name.bytes() {
        if is_identifier_byte(byte) {
            text.push(char::from(byte));
        } else {
            text.push('$');
            // A hyphen between words is only a separator.
            text.push_str(if byte == b'-' && !is_operator { "" } else { symbol_name(byte) });
        }
    }
    Name::new(&text)
}

/// The name under which a file exports a member.
pub fn export_name(name: Name) -> Name {
    if name == name!("default") { name } else { identifier(name) }
}

fn symbol_name(symbol: u8) -> &'static str {
    match symbol {
        b'-' => "neg",
        b'\'' => "p",
        b'!' => "bang",
        b'#' => "hash",
        b'%' => "percent",
        b'&' => "amp",
        b'*' => "star",
        b'+' => "plus",
        b'.' => "dot",
        b'/' => "slash",
        b':' => "colon",
        b'<' => "less",
        b'=' => "eq",
        b'>' => "great",
        b'?' => "question",
        b'@' => "at",
        b'^' => "caret",
        b'|' => "pipe",
        b'~' => "tilde",
        _ => "unknown",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_an_identifier() {
        let pairs = [
            ("total", "total"),
            ("new", "$$new"),
            ("x'", "x$p"),
            ("a-b", "a$b"),
            ("+-", "$plus$neg"),
            ("1st", "$$1st"),
        ];
        for (name, expected) in pairs {
            assert_eq!(identifier(Name::new(name)), expected);
        }
    }

    #[test]
    fn only_an_export_is_called_default() {
        assert_eq!(export_name(Name::new("default")), "default");
        assert_eq!(identifier(Name::new("default")), "$$default");
    }
}
