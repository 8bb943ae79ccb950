//! The source formatter.
//!
//! One *pass* parses a text, rewrites the tree into its [`canonical`] form, [`print`]s that as a [`document`], and lays
//! the document out. [`format`] wraps passes in two guarantees, which do not depend on the layout rules being right:
//!
//! - The result of each pass is parsed again, and must hold the same program and the same comments.
//! - Passes go on until a text comes round again, so formatting the result changes nothing.

mod canonical;
mod document;
mod print;

use minires_diagnostics::{Diagnostic, FileKind, Span};
use minires_syntax::surface::Surface;
use print::{Care, print};

/// Layout depends on the lines of the source, so a second pass can differ from the first. A fourth hardly ever does.
const MAX_PASSES: usize = 16;

/// `text` in the standard layout, or its syntax errors.
pub fn format(text: &str, file: FileKind) -> Result<String, Vec<Diagnostic>> {
    let source = canonical::parse(text, file)?;
    let internal = |what: &str| vec![internal_error(what, file)];
    let mut results = vec![text.to_owned()];
    let mut next = pass(&source).map_err(internal)?;
    while results.len() <= MAX_PASSES {
        // Usually the cycle is one text long. Of a longer one, every run picks the same member.
        if let Some(start) = results.iter().position(|earlier| *earlier == next) {
            return Ok(results.drain(start..).min().unwrap_or(next));
        }
        let after = pass(&canonical::parse(&next, file)?).map_err(internal)?;
        results.push(std::mem::replace(&mut next, after));
    }
    Err(internal("its layout does not settle"))
}

fn pass(source: &Surface) -> Result<String, &'static str> {
    let attempt = |care| {
        let text = print(source, care);
        if text != source.text {
            verify(source, &text)?;
        }
        Ok(text)
    };
    attempt(Care::Usual).or_else(|_: &str| attempt(Care::Utmost))
}

fn verify(source: &Surface, text: &str) -> Result<(), &'static str> {
    let result = canonical::parse(text, source.file).map_err(|_| "the result would have a syntax error")?;
    if !source.same_program(&result) {
        return Err("the program would change");
    }
    if comments(source) != comments(&result) {
        return Err("a comment would change");
    }
    Ok(())
}

/// The comments of a file without their white space, in no particular order.
fn comments(file: &Surface) -> Vec<String> {
    let spans = file.comments.iter().map(|comment| comment.span);
    let mut comments = Vec::from_iter(spans.map(|span| file.text[span.range()].split_whitespace().collect()));
    comments.sort_unstable();
    comments
}

fn internal_error(what: &str, file: FileKind) -> Diagnostic {
    Diagnostic::error("E599", Span::default(), format!("Internal error: this file cannot be formatted, because {what}"))
        .with_note("The file is left as it is.")
        .with_help("This is a bug in minires. Please report it, with the file.")
        .in_file(file)
}

#[doc(hidden)]
pub fn raw(text: &str, file: FileKind) -> Option<String> {
    Some(print(&canonical::parse(text, file).ok()?, Care::Usual))
}
