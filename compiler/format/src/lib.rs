//! The source formatter.
//!
//! One *pass* takes a tree in its `canonical` form, `print`s it as a `document`, and lays the document out. [`format()`]
//! wraps passes in two guarantees, which do not depend on the layout rules being right:
//!
//! - The result of each pass is parsed again, and must hold the same program and the same comments.
//! - Passes go on until a text comes round again, so formatting the result changes nothing.

mod canonical;
mod document;
mod print;

use bumpalo::Bump;
use minires_diagnostics::{Diagnostic, FileKind, Span};
use minires_syntax::surface::Surface;
use print::{Care, print};

/// Layout depends on the lines of the source, so a second pass can differ from the first. A fourth hardly ever does.
const MAX_PASSES: usize = 16;

/// Why a result cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    SyntaxError,
    OtherProgram,
    OtherComments,
    Unsettled,
}

/// `text` in the standard layout, or its syntax errors.
pub fn format(text: &str, file: FileKind) -> Result<String, Vec<Diagnostic>> {
    let source = canonical::parse(text, file)?;
    settle(source, &Bump::new()).map(str::to_owned).map_err(|fault| vec![fault.worded().in_file(file)])
}

fn settle<'t>(mut source: Surface<'t>, texts: &'t Bump) -> Result<&'t str, Fault> {
    let mut seen = Vec::new();
    while seen.len() < MAX_PASSES {
        // Layouts could take turns. Every run then picks the same one of them.
        if let Some(start) = seen.iter().position(|&earlier| earlier == source.text) {
            return Ok(seen.drain(start..).fold(source.text, Ord::min));
        }
        seen.push(source.text);
        match pass(&source, Care::Usual, texts).or_else(|_| pass(&source, Care::Utmost, texts))? {
            Some(result) => source = result,
            None => return Ok(source.text),
        }
    }
    Err(Fault::Unsettled)
}

/// The result, parsed, unless it is the text of `source`.
fn pass<'t>(source: &Surface, care: Care, texts: &'t Bump) -> Result<Option<Surface<'t>>, Fault> {
    let text = print(source, care);
    if text == source.text { Ok(None) } else { verified(source, texts.alloc_str(&text)).map(Some) }
}

fn verified<'t>(source: &Surface, text: &'t str) -> Result<Surface<'t>, Fault> {
    match canonical::parse(text, source.file) {
        Err(_) => Err(Fault::SyntaxError),
        Ok(result) if !source.same_program(&result) => Err(Fault::OtherProgram),
        Ok(result) if comments(source) != comments(&result) => Err(Fault::OtherComments),
        Ok(result) => Ok(result),
    }
}

/// The comments of a file without their white space, in no particular order.
fn comments(file: &Surface) -> Vec<String> {
    let texts = file.comments.iter().map(|comment| &file.text[comment.span.range()]);
    let mut comments = Vec::from_iter(texts.map(|text| text.split_ascii_whitespace().collect()));
    comments.sort_unstable();
    comments
}

impl Fault {
    fn worded(self) -> Diagnostic {
        let reason = match self {
            Fault::SyntaxError => "the result would have a syntax error",
            Fault::OtherProgram => "the program would change",
            Fault::OtherComments => "a comment would change",
            Fault::Unsettled => "its layout does not settle",
        };
        let message = format!("Internal error: this file cannot be formatted, because {reason}");
        Diagnostic::error("E599", Span::default(), message)
            .with_note("The file is left as it is.")
            .with_help("This is a bug in minires. Please report it, with the file.")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_must_hold_the_same_program_and_comments() {
        let source = "/** d */ let a = (1 + 2) * x // c\ntype t<'a> += A";
        let source = canonical::parse(source, FileKind::Implementation).unwrap();
        let fault = |from, to| verified(&source, &source.text.replace(from, to)).err();
        assert_eq!(fault("* x // c", "* (x) //   c"), None);
        assert_eq!(fault("(1 + 2)", "(1 + 2"), Some(Fault::SyntaxError));
        assert_eq!(fault("(1 + 2)", "1 + 2"), Some(Fault::OtherProgram));
        assert_eq!(fault("/** d */", ""), Some(Fault::OtherProgram));
        assert_eq!(fault("<'a>", ""), Some(Fault::OtherProgram));
        assert_eq!(fault(" // c", ""), Some(Fault::OtherComments));
        assert_eq!(fault("// c", "// c\n// c"), Some(Fault::OtherComments));
    }
}
