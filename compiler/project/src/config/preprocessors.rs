//! `ppx-flags`. minires runs no preprocessor, which matters only to the files that need one.
//!
//! The official build runs a few well-known ones only on the files that hold their marker. Any other is taken to be
//! needed where a file has an extension or an attribute that the language does not define.

use super::json::{Checked, Setting};
use crate::Problem;
use minires_diagnostics::{Diagnostic, Report, Span};
use minires_driver::File;
use minires_syntax::surface::{TokenKind, tokens};

/// A part of a command, and how the extensions or attributes of that preprocessor start.
const MARKERS: [(&str, &str); 5] = [
    ("graphql-ppx", "%graphql"),
    ("graphql_ppx", "%graphql"),
    ("rescript-relay", "%relay"),
    ("re-formality", "%form"),
    ("spice", "@spice"),
];

/// The attributes of the language and of its own tools, up to the first dot.
const ATTRIBUTES: &str = "as boxed bs config dead deprecated deprecated_mutable deriving directive doc doesNotRaise \
    doesNotThrow editor genType gentype get get_index ignore immediate inline inlined int internal jsx jsxConfig live \
    meth module new noalloc notUndefined obj ocaml optional progress raise raises react res return scope send set \
    set_index string tag taggedTemplate tailcall this throws unboxed uncurried uncurry unwrap val variadic warnerror \
    warning";

#[derive(Clone, Debug, Default, Hash)]
pub struct Preprocessors(Vec<Preprocessor>);

#[derive(Clone, Debug, Hash)]
struct Preprocessor {
    command: String,
    marker: Option<&'static str>,
}

impl Preprocessors {
    /// Each entry is a command, or an array of a command and its arguments.
    pub(super) fn read(top: Setting, ignored: &mut Vec<Report>) -> Checked<Preprocessors> {
        let mut all = Vec::new();
        for entry in top.get("ppx-flags").into_iter().flat_map(Setting::each).filter_map(|entry| entry.each().next()) {
            let command = entry.string()?;
            // The official build too leaves out the coverage tool, which many published packages list.
            if !command.contains("bisect") {
                let marker = MARKERS.iter().find(|(part, _)| command.contains(part)).map(|&(_, marker)| marker);
                // One that is not known might also change code that has no marker.
                ignored.extend(marker.is_none().then(|| entry.ignored(command)));
                all.push(Preprocessor { command: command.to_owned(), marker });
            }
        }
        Ok(Preprocessors(all))
    }

    /// The error for the first place in `file` that needs one of them.
    pub fn first_need(&self, file: &File) -> Option<Diagnostic> {
        let tokens = if self.0.is_empty() { Vec::new() } else { tokens(&file.text) };
        tokens.iter().find_map(|token| {
            let is_attribute = match token.kind {
                TokenKind::At | TokenKind::AtAt => true,
                TokenKind::Percent | TokenKind::PercentPercent => false,
                _ => return None,
            };
            let rest = &file.text[token.span.end as usize..];
            let name = rest.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_').next()?;
            let span = Span::new(token.span.end - 1, token.span.end + name.len() as u32);
            let is_refused =
                |error: &Diagnostic| error.is_error() && (token.span.start..span.end).contains(&error.span.start);
            let is_foreign = match is_attribute {
                true => ATTRIBUTES.split(' ').all(|known| known != name),
                false => file.parsed.diagnostics.iter().any(is_refused),
            };
            let marker = Some(&file.text[span.range()]).filter(|_| is_foreign && !name.is_empty())?;
            let with_marker = |wanted: Option<&str>| {
                let matching = self.0.iter().filter(|one| one.marker == wanted);
                Some(matching.map(|one| one.command.clone()).collect::<Vec<_>>())
                    .filter(|commands| !commands.is_empty())
            };
            let commands = with_marker(Some(marker)).or_else(|| with_marker(None))?;
            Some(Problem::NeedsPreprocessor { marker: marker.to_owned(), commands }.at(span))
        })
    }
}
