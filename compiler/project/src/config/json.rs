//! A configuration file as JSON values, with errors that point at the key in question.

use crate::Problem;
use crate::disk::text;
use minires_diagnostics::{Diagnostic, Report, SourceFile, Span};
use serde_json::Value;
use std::path::Path;
use std::sync::Arc;

#[derive(Debug, Default)]
pub struct ConfigFile {
    path: String,
    text: String,
}

impl ConfigFile {
    /// Reads `file`, which messages call `path`. Comments and trailing commas are allowed.
    pub fn read(file: &Path, path: String) -> Result<(ConfigFile, Value), Box<Report>> {
        let text::Decoded { text, error } = text::read(file, &path);
        let file = ConfigFile { path, text };
        if let Some(error) = error {
            return Err(file.place(error).into());
        }
        match serde_json::from_slice(&blank_extensions(&file.text)) {
            Ok(value) => Ok((file, value)),
            Err(error) => Err(file.invalid_json(&error).into()),
        }
    }

    /// Reports `problem` where the string `culprit`, a key or a value, is written.
    pub fn report(&self, problem: Problem, culprit: &str) -> Report {
        let quoted = format!("\"{culprit}\"");
        let key = self.text.match_indices(&quoted).find(|(at, _)| self.text[at + quoted.len()..].starts_with(':'));
        let start = key.map(|(at, _)| at).or_else(|| self.text.rfind(&quoted));
        let span = start.map_or(Span::new(0, 1), |start| Span::new(start as u32, (start + quoted.len()) as u32));
        self.place(problem.at(span))
    }

    fn place(&self, diagnostic: Diagnostic) -> Report {
        Report::new(diagnostic, Some(Arc::new(SourceFile::new(self.path.clone(), self.text.clone()))), |_| None)
    }

    fn invalid_json(&self, error: &serde_json::Error) -> Report {
        let lines_before = self.text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let offset = self.text.floor_char_boundary(offset);
        let reason = match self.text[offset..].chars().next() {
            Some('“' | '”' | '„' | '‘' | '’') => {
                "a curly quote stands where JSON needs a straight `\"`".to_owned()
            }
            Some('\'') => "strings need double quotes".to_owned(),
            Some(other) if !other.is_ascii() => format!("the character U+{:04X} cannot stand here", other as u32),
            _ => error.to_string().split(" at line ").next().unwrap_or_default().to_owned(),
        };
        let span = Span::new(offset as u32, offset as u32 + 1);
        self.place(Problem::InvalidJson { file: self.path.clone(), reason }.at(span))
    }
}

/// Overwrites comments, trailing commas and no-break spaces with spaces, so that all else keeps its place.
fn blank_extensions(text: &str) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_owned();
    let mut at = 0;
    let mut last_comma = None;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let blank = match first {
            '/' if rest.starts_with("//") => rest.find('\n').unwrap_or(rest.len()),
            '/' if rest.starts_with("/*") => rest[2..].find("*/").map_or(rest.len(), |end| end + 4),
            _ if first.is_whitespace() => first.len_utf8(),
            _ => 0,
        };
        if blank > 0 {
            bytes[at..at + blank].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
            at += blank;
            continue;
        }
        if let (Some(comma), ']' | '}') = (last_comma, first) {
            bytes[comma] = b' ';
        }
        last_comma = (first == ',').then_some(at);
        at += if first == '"' { string_length(rest) } else { first.len_utf8() };
    }
    bytes
}

/// The length of the string literal that `text` starts with.
fn string_length(text: &str) -> usize {
    let mut is_escaped = true;
    let closing = text.bytes().position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    closing.map_or(text.len(), |closing| closing + 1)
}

/// A value with the key under which it stands. Its methods check its type.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub file: &'a ConfigFile,
    pub key: &'a str,
    pub value: &'a Value,
}

pub type Checked<T> = Result<T, Box<Report>>;

impl<'a> Setting<'a> {
    /// A member of this object. `null` counts as absent.
    pub fn get(self, key: &'a str) -> Option<Setting<'a>> {
        self.value.get(key).filter(|value| !value.is_null()).map(|value| Setting { key, value, ..self })
    }

    /// A member that is optional, read by `read`.
    pub fn optional<T>(self, key: &'a str, read: impl FnOnce(Setting<'a>) -> Checked<T>) -> Checked<Option<T>> {
        self.get(key).map(read).transpose()
    }

    pub fn required(self, key: &'static str) -> Checked<Setting<'a>> {
        self.get(key).ok_or_else(|| self.report(Problem::MissingSetting { key }))
    }

    pub fn object(self) -> Checked<Setting<'a>> {
        if self.value.is_object() { Ok(self) } else { Err(self.invalid("an object")) }
    }

    pub fn string(self) -> Checked<&'a str> {
        self.value.as_str().ok_or_else(|| self.invalid("a string"))
    }

    pub fn boolean(self) -> Checked<bool> {
        self.value.as_bool().ok_or_else(|| self.invalid("`true` or `false`"))
    }

    /// The elements of an array, or else the value itself.
    pub fn each(self) -> impl Iterator<Item = Setting<'a>> {
        let values = self.value.as_array().map_or(std::slice::from_ref(self.value), Vec::as_slice);
        values.iter().map(move |value| Setting { value, ..self })
    }

    pub fn strings(self) -> Checked<Vec<String>> {
        let strings = self.value.as_array().and_then(|all| all.iter().map(|one| Some(one.as_str()?.into())).collect());
        strings.ok_or_else(|| self.invalid("an array of strings"))
    }

    pub fn invalid(self, expected: &'static str) -> Box<Report> {
        self.report(Problem::InvalidSetting { key: self.key.to_owned(), expected })
    }

    pub fn unsupported(self, feature: &'static str) -> Box<Report> {
        self.report(Problem::Unsupported { setting: self.key.to_owned(), feature })
    }

    pub fn ignored(self, setting: &str) -> Report {
        *self.report(Problem::IgnoredSetting { setting: setting.to_owned() })
    }

    fn report(self, problem: Problem) -> Box<Report> {
        self.file.report(problem, self.key).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extensions_are_blanked_outside_strings_only() {
        let text = "{\"a//\\\\\": [\"\\\",]\", /* é */],\u{a0}// end\n}";
        let blanked = blank_extensions(text);
        assert_eq!(blanked.len(), text.len());
        assert_eq!(serde_json::from_slice::<Value>(&blanked).unwrap(), serde_json::json!({"a//\\": ["\",]"]}));
    }
}
