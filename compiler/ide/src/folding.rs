//! The runs of lines that an editor may hide.
//!
//! A fold leaves its first line in view, and a closing bracket or tag that starts a line too. So in
//! `} else {`, one fold can end and the next begin.

use crate::symbols::{Symbol, symbols_of};
use minires_diagnostics::{FileKind, LineIndex, Span};
use minires_syntax::surface::{self, CommentKind, ExprKind, Item, ItemKind, Sugar, Surface};

/// Lines are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    pub first_line: u32,
    pub last_line: u32,
    pub kind: FoldKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldKind {
    Code,
    Comment,
    Opens,
}

/// In order, with the longest of those that start on one line.
pub fn folds(text: &str, file: FileKind) -> Vec<Fold> {
    let surface = minires_syntax::parse(text, file);
    let mut folder = Folder { text, lines: LineIndex::of_source(text), folds: Vec::new() };
    folder.tokens();
    folder.comments(&surface);
    folder.opens(&surface.tree.items);
    folder.declarations(&symbols_of(&surface.tree));
    for expr in surface.tree.exprs.values() {
        match &expr.kind {
            ExprKind::Switch(_, cases) | ExprKind::Try(_, cases) => {
                cases.iter().for_each(|case| folder.code(case.span))
            }
            ExprKind::Function(_) | ExprKind::Template(_) => folder.code(expr.span),
            ExprKind::Sugar(Sugar::Jsx(element)) => {
                folder.enclosed(expr.span.start, element.closing.map_or(element.opening_end, |tag| tag.span).start);
            }
            _ => {}
        }
    }
    let mut folds = folder.folds;
    folds.sort_by_key(|fold| (fold.first_line, std::cmp::Reverse(fold.last_line)));
    folds.dedup_by_key(|fold| fold.first_line);
    folds
}

struct Folder<'t> {
    text: &'t str,
    lines: LineIndex,
    folds: Vec<Fold>,
}

impl Folder<'_> {
    fn add(&mut self, first_line: u32, last_line: u32, kind: FoldKind) {
        if first_line < last_line {
            self.folds.push(Fold { first_line, last_line, kind });
        }
    }

    fn whole(&mut self, span: Span, kind: FoldKind) {
        self.add(self.lines.line_of(span.start), self.lines.line_of(span.end), kind);
    }

    /// What stands on the line of `offset` before it, without the indentation.
    fn before(&self, offset: u32) -> &str {
        let start = self.lines.line_span(self.lines.line_of(offset)).start;
        self.text[start as usize..offset as usize].trim_start()
    }

    fn code(&mut self, span: Span) {
        let is_closing = self.before(span.end).starts_with([')', ']', '}', '`']);
        let last_line = self.lines.line_of(span.end).saturating_sub(is_closing.into());
        self.add(self.lines.line_of(span.start), last_line, FoldKind::Code);
    }

    fn enclosed(&mut self, opening: u32, closing: u32) {
        self.add(self.lines.line_of(opening), self.lines.line_of(closing).saturating_sub(1), FoldKind::Code);
    }

    fn tokens(&mut self) {
        let tokens = surface::tokens(self.text);
        let mut end_of_last = 0;
        for token in &tokens {
            if token.partner != 0 {
                self.enclosed(token.span.start, tokens[token.partner as usize].span.start);
            }
            // Doc comments are not among the surface's comments.
            let gap = &self.text[end_of_last..token.span.start as usize];
            if let (true, Some(start), Some(end)) = (token.documented, gap.find("/**"), gap.rfind("*/")) {
                self.whole(Span::new((end_of_last + start) as u32, (end_of_last + end) as u32), FoldKind::Comment);
            }
            end_of_last = token.span.end as usize;
        }
    }

    fn comments(&mut self, surface: &Surface) {
        let alone = surface.comments.iter().filter(|comment| self.before(comment.span.start).is_empty());
        let lines: Vec<Span> =
            alone.filter(|comment| comment.kind == CommentKind::Line).map(|line| line.span).collect();
        self.runs(&lines, FoldKind::Comment);
        surface.comments.iter().for_each(|comment| self.whole(comment.span, FoldKind::Comment));
    }

    fn opens(&mut self, items: &[Item]) {
        let opens = items.iter().filter(|item| matches!(item.kind, ItemKind::Open { .. }));
        self.runs(&opens.map(|item| item.span).collect::<Vec<_>>(), FoldKind::Opens);
    }

    /// Folds each run of `spans` on lines that follow each other.
    fn runs(&mut self, spans: &[Span], kind: FoldKind) {
        let lines: Vec<u32> = spans.iter().map(|span| self.lines.line_of(span.start)).collect();
        lines.chunk_by(|above, below| above + 1 == *below).for_each(|run| self.add(run[0], run[run.len() - 1], kind));
    }

    fn declarations(&mut self, symbols: &[Symbol]) {
        for symbol in symbols {
            self.code(Span::new(symbol.name.span.start, symbol.span.end));
            self.declarations(&symbol.children);
        }
    }
}
