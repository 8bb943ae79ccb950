//! From a file's bytes to text, the same however an editor saved it.

use crate::Problem;
use minires_diagnostics::{Diagnostic, Span};
use std::io;

pub const MAX_FILE_SIZE: u64 = 32 << 20;

/// A file's text, with `\n` between its lines.
pub struct Decoded {
    /// With an error, as much as helps to show it.
    pub text: String,
    pub error: Option<Diagnostic>,
}

/// Decodes what came of reading the file that messages call `path`.
pub fn decode_result(contents: io::Result<Vec<u8>>, path: &str) -> Decoded {
    match contents {
        Ok(bytes) => decode(bytes, path),
        Err(cause) => Decoded::failed(Problem::Unreadable { path: path.to_owned(), cause }),
    }
}

/// Accepts UTF-8, and UTF-16 that has a byte-order mark.
pub fn decode(mut bytes: Vec<u8>, path: &str) -> Decoded {
    let unknown = |encoding| Decoded::failed(Problem::UnknownEncoding { path: path.to_owned(), encoding });
    let utf16 = |units: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = units.as_chunks();
        match char::decode_utf16(pairs.iter().copied().map(unit)).collect() {
            Ok(text) if rest.is_empty() => Decoded::of(text),
            _ => unknown("UTF-16, but damaged"),
        }
    };
    match bytes.as_slice() {
        all if all.len() as u64 > MAX_FILE_SIZE => Decoded::failed(Problem::TooLarge { path: path.to_owned() }),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => unknown("UTF-32"),
        [0xFF, 0xFE, units @ ..] => utf16(units, u16::from_le_bytes),
        [0xFE, 0xFF, units @ ..] => utf16(units, u16::from_be_bytes),
        [0, 1..=255, 0, 1..=255, ..] | [1..=255, 0, 1..=255, 0, ..] => unknown("UTF-16 without a byte-order mark"),
        _ => {
            if bytes.starts_with(&[0xEF, 0xBB, 0xBF]) {
                bytes.drain(..3);
            }
            decode_utf8(bytes, path)
        }
    }
}

fn decode_utf8(bytes: Vec<u8>, path: &str) -> Decoded {
    String::from_utf8(bytes).map(Decoded::of).unwrap_or_else(|error| {
        let lossy = |bytes| Decoded::of(String::from_utf8_lossy(bytes).into_owned()).text;
        let (valid, invalid) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let start = lossy(valid).len() as u32;
        let problem = Problem::NotUnicode { path: path.to_owned(), byte: invalid[0] };
        Decoded { text: lossy(error.as_bytes()), error: Some(problem.at(Span::new(start, start + 1))) }
    })
}

impl Decoded {
    /// A carriage return ends a line when a line feed follows, or when the file has no line feed at all.
    fn of(text: String) -> Decoded {
        let text = match memchr::memchr(b'\r', text.as_bytes()).is_some() {
            false => text,
            true if text.contains('\n') => text.replace("\r\n", "\n"),
            true => text.replace('\r', "\n"),
        };
        Decoded { text, error: None }
    }

    fn failed(problem: Problem) -> Decoded {
        Decoded { text: String::new(), error: Some(problem.at(Span::default())) }
    }
}
