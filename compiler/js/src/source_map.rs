//! Source maps, version 3 (ECMA-426): which ReScript each piece of the JavaScript came from.

use crate::{SourceMapLink, SourceMapOptions};
use base64::prelude::{BASE64_STANDARD, Engine};
use indexmap::IndexSet;
use minires_diagnostics::{ColumnUnit::Utf16, LineIndex, Position};
use minires_syntax::Name;
use rustc_hash::FxBuildHasher;
use serde_json::json;

/// Two byte offsets that correspond, and the variable that the user wrote there.
#[derive(Clone, Copy)]
pub struct Mark {
    pub generated: u32,
    pub original: u32,
    pub name: Option<Name>,
}

/// Adds the link to `code`, and gives the map if it is to be a file of its own.
pub fn attach(code: &mut String, marks: &[Mark], options: &SourceMapOptions) -> Option<String> {
    let map = encode(code, marks, options);
    let (url, file) = match options.link {
        SourceMapLink::Hidden => return Some(map),
        SourceMapLink::Linked => (format!("{}.map", as_url(options.file)), Some(map)),
        SourceMapLink::Inline => (format!("data:application/json;base64,{}", BASE64_STANDARD.encode(map)), None),
    };
    code.push_str(&format!("//# sourceMappingURL={url}\n"));
    file
}

fn encode(code: &str, marks: &[Mark], options: &SourceMapOptions) -> String {
    let (generated, original) = (LineIndex::of_javascript(code), LineIndex::of_source(options.source));
    let mut names = IndexSet::<&str, FxBuildHasher>::default();
    let mut mappings = Mappings::default();
    // Of the expressions that start at one place, the innermost says the most.
    for mark in marks.chunk_by(|one, other| one.generated == other.generated).filter_map(<[Mark]>::last) {
        // A variable that was replaced by another is not written here under that name.
        let is_written_here = |name: &Name| {
            options.source.get(mark.original as usize..).is_some_and(|rest| rest.starts_with(name.as_str()))
        };
        let name = mark.name.filter(is_written_here).map(|name| names.insert_full(name.as_str()).0 as u32);
        mappings.add(generated.position(mark.generated, Utf16), original.position(mark.original, Utf16), name);
    }
    // Written by hand to keep `version` first, by which a build knows its own maps.
    let (file, source, names) = (json!(options.file), json!(as_url(options.source_path)), json!(Vec::from_iter(names)));
    let content = options.include_source.then(|| format!(r#","sourcesContent":[{}]"#, json!(options.source)));
    let (mappings, content) = (mappings.text, content.unwrap_or_default());
    format!(r#"{{"version":3,"file":{file},"sources":[{source}],"names":{names},"mappings":"{mappings}"{content}}}"#)
}

/// Each number is written as its difference from the same number in the segment before.
#[derive(Default)]
struct Mappings {
    text: String,
    generated: Position,
    original: Position,
    name: u32,
}

impl Mappings {
    fn add(&mut self, generated: Position, original: Position, name: Option<u32>) {
        if generated.line > self.generated.line {
            self.text.extend((self.generated.line..generated.line).map(|_| ';'));
            self.generated.column = 0;
        } else if !self.text.is_empty() {
            self.text.push(',');
        }
        self.difference(self.generated.column, generated.column);
        // There is only one source file.
        self.difference(0, 0);
        self.difference(self.original.line, original.line);
        self.difference(self.original.column, original.column);
        if let Some(name) = name {
            self.difference(self.name, name);
            self.name = name;
        }
        (self.generated, self.original) = (generated, original);
    }

    /// Five bits a digit, the lowest first, with the sign in the very first bit. The sixth bit says that more follow.
    fn difference(&mut self, from: u32, to: u32) {
        let digits = base64::alphabet::STANDARD.as_str().as_bytes();
        let mut rest = u64::from(from.abs_diff(to)) << 1 | u64::from(to < from);
        while rest >= 32 {
            self.text.push(digits[(32 | rest & 31) as usize].into());
            rest >>= 5;
        }
        self.text.push(digits[rest as usize].into());
    }
}

/// A relative path as a URL. A link ends at the first space, and `#`, `?`, `%` and `:` mean something in it.
fn as_url(path: &str) -> String {
    let escape = |byte: u8| match byte {
        b'/' | b'.' | b'-' | b'_' | b'@' | b'+' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    path.bytes().map(escape).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn segments_are_differences() {
        let at = |line, column| Position { line, column };
        let mut mappings = Mappings::default();
        mappings.add(at(0, 4), at(1, 16), Some(0));
        mappings.add(at(0, 5), at(0, 15), None);
        mappings.add(at(2, 0), at(0, 15), Some(1));
        assert_eq!(mappings.text, "IACgBA,CADD;;AAAAC");
    }

    #[test]
    fn a_link_is_a_url() {
        assert_eq!(as_url("é #1.js"), "%C3%A9%20%231.js");
        assert_eq!(as_url("../@app/a:b?.res"), "../@app/a%3Ab%3F.res");
    }
}
