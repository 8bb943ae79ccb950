//! A configuration file as JSON values, with errors that point at the key in question.

use crate::Problem;
use crate::files::text;
use jsonc_parser::ast::Value;
use jsonc_parser::common::{Range, Ranged};
use jsonc_parser::{CollectOptions, ParseOptions};
use minires_diagnostics::{Diagnostic, Report, SourceFile, Span};
use std::io;
use std::sync::Arc;

/// JSON with comments and trailing commas, and no other liberty.
const DIALECT: ParseOptions = ParseOptions {
    allow_comments: true,
    allow_trailing_commas: true,
    allow_loose_object_property_names: false,
    allow_missing_commas: false,
    allow_single_quoted_strings: false,
    allow_hexadecimal_numbers: false,
    allow_unary_plus_numbers: false,
    allow_bare_decimal_point_numbers: false,
    allow_non_finite_numbers: false,
    allow_extended_string_escapes: false,
};

#[derive(Debug, Default)]
pub struct ConfigFile {
    path: String,
    text: String,
}

pub type Checked<T> = Result<T, Box<Report>>;

impl ConfigFile {
    /// Decodes the `contents` of the file that messages call `path`.
    pub(crate) fn new(contents: io::Result<Vec<u8>>, path: String) -> Checked<ConfigFile> {
        let text::Decoded { text, error } = text::decode_result(contents, &path);
        let file = ConfigFile { path, text };
        match error {
            Some(error) => Err(file.place(error).into()),
            None => Ok(file),
        }
    }

    /// Parses the file, and hands the object that it holds to `read`.
    pub(super) fn read<T>(&self, read: impl FnOnce(Setting) -> Checked<T>) -> Checked<T> {
        let parsed = jsonc_parser::parse_to_ast(&self.text, &CollectOptions::default(), &DIALECT);
        let parsed = parsed.map_err(|error| self.invalid_json(error.range().start, error.kind().to_string()))?;
        let value = &parsed.value.ok_or_else(|| self.invalid_json(0, "it is empty".to_owned()))?;
        let start = value.start() as u32;
        read(Setting { file: self, key: "The configuration", key_span: Span::new(start, start + 1), value }.object()?)
    }

    pub(crate) fn report(&self, problem: Problem, span: Span) -> Report {
        self.place(problem.at(span))
    }

    fn place(&self, diagnostic: Diagnostic) -> Report {
        Report::new(diagnostic, Some(Arc::new(SourceFile::new(self.path.clone(), self.text.clone()))), |_| None)
    }

    fn invalid_json(&self, offset: usize, mut reason: String) -> Box<Report> {
        let offset = self.text.floor_char_boundary(offset);
        reason.get_mut(..1).map(str::make_ascii_lowercase);
        let reason = match self.text[offset..].chars().next() {
            Some('“' | '”' | '„' | '‘' | '’') => {
                "a curly quote stands where JSON needs a straight `\"`".to_owned()
            }
            Some('\'') => "strings need double quotes".to_owned(),
            Some(other) if !other.is_ascii() => format!("the character U+{:04X} cannot stand here", other as u32),
            _ => reason,
        };
        let problem = Problem::InvalidJson { file: self.path.clone(), reason };
        self.report(problem, Span::new(offset as u32, offset as u32 + 1)).into()
    }
}

/// A value with the key under which it stands. Its methods check its type.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    file: &'a ConfigFile,
    pub key: &'a str,
    key_span: Span,
    value: &'a Value<'a>,
}

impl<'a> Setting<'a> {
    /// The members of this object. `null` counts as absent.
    pub fn members(self) -> impl Iterator<Item = Setting<'a>> {
        let members = self.value.as_object().into_iter().flat_map(|object| &object.properties);
        members.filter(|member| member.value.as_null_keyword().is_none()).map(move |member| Setting {
            key: member.name.as_str(),
            key_span: span_of(member.name.range()),
            value: &member.value,
            ..self
        })
    }

    pub fn get(self, key: &str) -> Option<Setting<'a>> {
        self.members().filter(|member| member.key == key).last()
    }

    /// A member that is optional, read by `read`.
    pub fn optional<T>(self, key: &str, read: impl FnOnce(Setting<'a>) -> Checked<T>) -> Checked<Option<T>> {
        self.get(key).map(read).transpose()
    }

    pub fn required(self, key: &'static str) -> Checked<Setting<'a>> {
        self.get(key).ok_or_else(|| self.report(Problem::MissingSetting { key }))
    }

    pub fn as_str(self) -> Option<&'a str> {
        self.value.as_string_lit().map(|string| &*string.value)
    }

    pub fn as_bool(self) -> Option<bool> {
        self.value.as_boolean_lit().map(|boolean| boolean.value)
    }

    pub fn as_number(self) -> Option<f64> {
        self.value.as_number_lit()?.value.parse().ok()
    }

    pub fn object(self) -> Checked<Setting<'a>> {
        self.value.as_object().map(|_| self).ok_or_else(|| self.invalid("an object"))
    }

    pub fn string(self) -> Checked<&'a str> {
        self.as_str().ok_or_else(|| self.invalid("a string"))
    }

    pub fn boolean(self) -> Checked<bool> {
        self.as_bool().ok_or_else(|| self.invalid("`true` or `false`"))
    }

    /// The elements of an array, or else the value itself.
    pub fn each(self) -> impl Iterator<Item = Setting<'a>> {
        let values = self.value.as_array().map_or(std::slice::from_ref(self.value), |array| &array.elements);
        values.iter().map(move |value| Setting { value, ..self })
    }

    pub fn strings(self) -> Checked<Vec<String>> {
        let strings = self.value.as_array().and_then(|_| self.each().map(|one| Some(one.as_str()?.into())).collect());
        strings.ok_or_else(|| self.invalid("an array of strings"))
    }

    /// Where the value is written.
    pub fn span(self) -> Span {
        span_of(self.value.range())
    }

    pub fn invalid(self, expected: &'static str) -> Box<Report> {
        self.report(Problem::InvalidSetting { key: self.key.to_owned(), expected })
    }

    pub fn ignored(self, setting: &str) -> Report {
        *self.report(Problem::IgnoredSetting { setting: setting.to_owned() })
    }

    pub fn report(self, problem: Problem) -> Box<Report> {
        self.file.report(problem, self.key_span).into()
    }
}

fn span_of(range: Range) -> Span {
    Span::new(range.start as u32, range.end as u32)
}
