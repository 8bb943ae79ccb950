//! From the tree to a document, in the layout of the official formatter.
//!
//! Every rule makes its parts in source order, which is the order in which the `comments` are handed out. A few rules
//! also look at the lines of the source: a record that was spread over lines stays so.

mod attribute;
mod binding;
mod call;
mod comments;
mod control;
mod declaration;
mod expression;
mod function;
mod item;
mod jsx;
mod module;
mod name;
mod operator;
mod parentheses;
mod pattern;
mod types;

use crate::document::{Build, Doc, HARD, LINE, Line, NOTHING, SOFT, render};
use attribute::Gap;
use bumpalo::Bump;
use comments::Trailing;
use minires_diagnostics::{LineIndex, Span};
use minires_syntax::surface::*;
use minires_syntax::{Name, deep};
use std::cell::Cell;

const WIDTH: usize = 100;

const SPACE: Doc = Doc::Text(" ");
const TRAILING_COMMA: Doc = Doc::IfBroken(",");

/// A line break can end an expression, so a comment that moves may change how the code around it is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Care {
    Usual,
    /// Every comment goes to the end of its line, where it cannot.
    Utmost,
}

struct Printer<'a> {
    arena: &'a Bump,
    text: &'a str,
    lines: LineIndex,
    tree: &'a Ast,
    care: Care,
    comments: &'a [Comment],
    /// The comments that are not yet in a document.
    waiting: Cell<&'a [Comment]>,
    /// The end of the innermost node that is being printed.
    parent_end: Cell<u32>,
    /// How many calls with a callback are being printed.
    callback_depth: Cell<u32>,
}

/// The text of a file that has no syntax error.
pub fn print(file: &Surface, care: Care) -> String {
    let Surface { text, tree, comments, .. } = file;
    let end = text.len() as u32;
    let printer = Printer {
        arena: &Bump::with_capacity(text.len() * 16),
        text,
        lines: LineIndex::of_source(text),
        tree,
        care,
        comments,
        waiting: Cell::new(comments),
        parent_end: Cell::new(end),
        callback_depth: Cell::new(0),
    };
    let content = match tree.items.last() {
        Some(last) => printer.concat((printer.items(&tree.items), printer.remaining(last.span.end, end))),
        None => printer.leading(comments.last().map_or(0, |last| last.span.end)),
    };
    let byte_order_mark = if text.starts_with('\u{feff}') { "\u{feff}" } else { "" };
    [byte_order_mark, &render(printer.concat((content, HARD)), WIDTH)].concat()
}

impl<'a> Build<'a> for Printer<'a> {
    fn arena(&self) -> &'a Bump {
        self.arena
    }
}

impl<'a> Printer<'a> {
    fn source(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    fn line_of(&self, offset: u32) -> u32 {
        self.lines.line_of(offset)
    }

    fn lines_between(&self, start: u32, end: u32) -> u32 {
        self.line_of(end).saturating_sub(self.line_of(start))
    }

    fn breaks_between(&self, start: u32, end: u32) -> bool {
        self.lines_between(start, end) > 0
    }

    fn spans_lines(&self, span: Span) -> bool {
        self.breaks_between(span.start, span.end)
    }

    /// `content` between brackets, on lines of its own if it does not fit or is to be `broken`.
    fn bracketed(&self, broken: bool, open: &'a str, content: Doc<'a>, close: &'a str) -> Doc<'a> {
        self.group_broken_if(broken, (open, self.indent((SOFT, content)), SOFT, close))
    }

    fn parenthesized(&self, content: Doc<'a>) -> Doc<'a> {
        self.bracketed(false, "(", content, ")")
    }

    /// `(a, b)`, or each member on a line of its own.
    fn list(&self, open: &'a str, members: Vec<Doc<'a>>, close: &'a str) -> Doc<'a> {
        self.bracketed(false, open, self.commas(members), close)
    }

    fn commas(&self, members: Vec<Doc<'a>>) -> Doc<'a> {
        self.concat((self.join(members, (",", LINE)), TRAILING_COMMA))
    }

    /// `content` after a space if it `stays` on the line, or else after a line that may break.
    fn hanging(&self, stays: bool, content: Doc<'a>) -> Doc<'a> {
        if stays { self.concat((" ", content)) } else { self.indent((LINE, content)) }
    }

    /// `doc` in parentheses that never break, if they are `needed`.
    fn enclosed_if(&self, needed: bool, doc: Doc<'a>) -> Doc<'a> {
        if needed { self.concat(("(", doc, ")")) } else { doc }
    }
}

/// `span` with the attributes before it.
fn with_attributes(span: Span, attributes: &[Attribute]) -> Span {
    attributes.first().map_or(span, |first| span.to(first.span))
}
