//! Puts the comments back.
//!
//! The tree has no comments. They wait in a queue, in source order, while the printer walks the tree in source order
//! too. Each node takes from the queue those before it, then its children take theirs, and then it takes those that are
//! left inside it or that trail it. The only way to take a comment is to get it as a document, and the file takes all
//! that are left. So no construct has to know of comments for them to survive, and none can be written twice.

use super::*;

/// Which of the comments after a node are its own. The others go to whatever comes next.
#[derive(Clone, Copy)]
pub enum Trailing {
    /// Those before the next token.
    Adjacent,
    /// Those that start on its last line, and before this offset.
    OnItsLine(u32),
    /// Those before the next token that is not a separator.
    UpToCloser,
    Nothing,
}

impl<'a> Printer<'a> {
    /// A node with its comments.
    pub(super) fn node(&self, span: Span, print: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        self.concat((self.leading(span.start), self.node_without_leading(span, print)))
    }

    /// A node that leaves the comments before it to its first child.
    pub(super) fn node_without_leading(&self, span: Span, print: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        self.concat(self.with_trailing(span, Trailing::Adjacent, print))
    }

    /// The members of a list, with their comments. One at the end of a line is about that line, even after a comma.
    pub(super) fn each<T>(
        &self,
        members: &[T],
        span_of: impl Fn(&T) -> Span,
        mut print: impl FnMut(usize, &T) -> Doc<'a>,
    ) -> Vec<Doc<'a>> {
        self.each_until(Trailing::UpToCloser, members, &span_of, |index, member| {
            self.concat((self.leading(span_of(member).start), print(index, member)))
        })
    }

    /// Like [`Printer::each`], for members that take the comments before them themselves. The `last` has its own rule.
    pub(super) fn each_until<T>(
        &self,
        last: Trailing,
        members: &[T],
        span_of: impl Fn(&T) -> Span,
        print: impl FnMut(usize, &T) -> Doc<'a>,
    ) -> Vec<Doc<'a>> {
        self.each_apart(last, members, span_of, print).into_iter().map(|parts| self.concat(parts)).collect()
    }

    /// Like [`Printer::each_until`], with each member apart from the comments after it.
    pub(super) fn each_apart<T>(
        &self,
        last: Trailing,
        members: &[T],
        span_of: impl Fn(&T) -> Span,
        mut print: impl FnMut(usize, &T) -> Doc<'a>,
    ) -> Vec<(Doc<'a>, Doc<'a>)> {
        let docs = members.iter().enumerate().map(|(index, member)| {
            let span = span_of(member);
            let rule = match members.get(index + 1).map(&span_of) {
                _ if self.waiting.get().is_empty() => Trailing::Adjacent,
                None => last,
                Some(next) if self.breaks_between(span.end, next.start) => Trailing::OnItsLine(next.start),
                Some(_) => Trailing::Adjacent,
            };
            self.with_trailing(span, rule, || print(index, member))
        });
        docs.collect()
    }

    /// Like [`Printer::each`], with a [`LINE`] between the members, and a blank line where the source has any.
    pub(super) fn paragraphs<T>(
        &self,
        members: &[T],
        span_of: impl Fn(&T) -> Span,
        print: impl FnMut(usize, &T) -> Doc<'a>,
    ) -> Doc<'a> {
        self.paragraphs_where(members, span_of, |_, _| true, print)
    }

    /// A comment above a member gets a blank line before it too, unless it `clings`.
    pub(super) fn paragraphs_where<T>(
        &self,
        members: &[T],
        span_of: impl Fn(&T) -> Span,
        clings: impl Fn(&T, &Comment) -> bool,
        print: impl FnMut(usize, &T) -> Doc<'a>,
    ) -> Doc<'a> {
        let mut docs = Vec::with_capacity(2 * members.len());
        let mut previous_end = None;
        for (member, doc) in members.iter().zip(self.each(members, &span_of, print)) {
            let Span { mut start, end } = span_of(member);
            if let Some(mut previous_end) = previous_end.replace(end) {
                for comment in self.comments_between(previous_end, start) {
                    if self.breaks_between(previous_end, comment.span.start) {
                        start = if clings(member, comment) { comment.span.start } else { start };
                        break;
                    }
                    previous_end = comment.span.end;
                }
                docs.push(if self.lines_between(previous_end, start) > 1 { self.concat((HARD, HARD)) } else { LINE });
            }
            docs.push(doc);
        }
        self.concat(docs)
    }

    /// Prints something in which no comment is put. They go to the next node.
    pub(super) fn without_comments(&self, print: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        let waiting = self.waiting.take();
        let doc = print();
        self.waiting.set(waiting);
        doc
    }

    /// Prints something that takes no comments if it is on one line. Those inside then come after it.
    pub(super) fn undivided(&self, span: Span, print: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        if self.spans_lines(span) { print() } else { self.without_comments(print) }
    }

    /// The comments before the node that has this `start`, and what separates them from it.
    pub(super) fn leading(&self, start: u32) -> Doc<'a> {
        let comments = self.take_before(start);
        if comments.is_empty() || self.care == Care::Utmost {
            return self.trailing(comments, start);
        }
        let next_starts = comments.iter().skip(1).map(|next| next.span.start).chain([start]);
        let docs = comments.iter().zip(next_starts).map(|(comment, next)| {
            let lines = self.lines_between(comment.span.end, next);
            let ends_line = lines > 0 || comment.kind == CommentKind::Line;
            self.concat((self.comment(comment), if ends_line { HARD } else { SPACE }, (lines > 1).then_some(HARD)))
        });
        self.concat(Vec::from_iter(docs))
    }

    /// The comments that are left before `limit`, after something that has this `end`.
    pub(super) fn remaining(&self, end: u32, limit: u32) -> Doc<'a> {
        self.trailing(self.take_before(limit), end)
    }

    /// Brackets with nothing but comments between them.
    pub(super) fn empty(&self, open: &'a str, span: Span, close: &'a str) -> Doc<'a> {
        let comments = self.take_before(span.end);
        if comments.is_empty() || self.care == Care::Utmost {
            return self.concat((open, close, self.trailing(comments, span.end)));
        }
        let broken = self.spans_lines(span) || comments.iter().any(|comment| comment.kind == CommentKind::Line);
        self.bracketed(broken, open, self.join(comments.iter().map(|comment| self.comment(comment)), LINE), close)
    }

    fn with_trailing(&self, span: Span, rule: Trailing, print: impl FnOnce() -> Doc<'a>) -> (Doc<'a>, Doc<'a>) {
        // Of the nodes that end at one place, the outermost gets the comments after it.
        let parent_end = self.parent_end.replace(span.end);
        let doc = print();
        self.parent_end.set(parent_end);

        let mut end = span.end;
        let comments = self.take_while(|comment| {
            let Span { start, end: comment_end } = comment.span;
            let gap = || self.text[end as usize..start as usize].bytes();
            let is_own = start < span.end
                || start < parent_end
                    && match rule {
                        Trailing::Adjacent => gap().all(|byte| byte.is_ascii_whitespace()),
                        Trailing::Nothing => false,
                        Trailing::OnItsLine(next) => start < next && !self.breaks_between(end, start),
                        Trailing::UpToCloser => gap().all(|byte| byte.is_ascii_whitespace() || b",;".contains(&byte)),
                    };
            end = end.max(comment_end);
            is_own
        });
        (doc, self.trailing(comments, span.end))
    }

    /// A comment that ends or starts a line is put off until the next line break, since more code may have to follow.
    fn trailing(&self, comments: &[Comment], mut end: u32) -> Doc<'a> {
        if comments.is_empty() {
            return NOTHING;
        }
        let (mut is_postponed, mut is_below) = (false, false);
        let docs = comments.iter().map(|comment| {
            let lines = self.lines_between(std::mem::replace(&mut end, comment.span.end), comment.span.start);
            let lines = lines.max(u32::from(is_below));
            is_below = lines > 0;
            is_postponed |= lines > 0 || comment.kind == CommentKind::Line || self.care == Care::Utmost;
            match (lines, self.comment(comment)) {
                (0, text) if is_postponed => self.postponed((" ", text)),
                (0, text) => self.concat((" ", text)),
                (_, text) => self.concat((Doc::Break, self.postponed((HARD, (lines > 1).then_some(HARD), text)))),
            }
        });
        self.concat(Vec::from_iter(docs))
    }

    fn take_before(&self, offset: u32) -> &'a [Comment] {
        self.take_while(|comment| comment.span.start < offset)
    }

    fn take_while(&self, mut is_taken: impl FnMut(&Comment) -> bool) -> &'a [Comment] {
        let waiting = self.waiting.get();
        let (taken, rest) = waiting.split_at(waiting.iter().take_while(|comment| is_taken(comment)).count());
        self.waiting.set(rest);
        taken
    }

    /// The comments that start in this range, whether they were taken or not.
    pub(super) fn comments_between(&self, start: u32, end: u32) -> &'a [Comment] {
        let later = &self.comments[self.comments.partition_point(|comment| comment.span.start < start)..];
        &later[..later.partition_point(|comment| comment.span.start < end)]
    }

    /// The offset of the last byte of the token before `offset`.
    pub(super) fn token_before(&self, offset: u32) -> u32 {
        let skip_blanks = |end: u32| self.text[..end as usize].trim_ascii_end().len() as u32;
        let mut end = skip_blanks(offset);
        for comment in self.comments_between(0, end).iter().rev() {
            if comment.span.end < end {
                break;
            }
            end = skip_blanks(comment.span.start);
        }
        end.saturating_sub(1)
    }

    /// `span` with the bar before it, if there is one.
    pub(super) fn with_bar(&self, span: Span) -> Span {
        let before = self.token_before(span.start);
        if self.text.as_bytes()[before as usize] == b'|' { Span::new(before, span.end) } else { span }
    }

    fn comment(&self, comment: &Comment) -> Doc<'a> {
        let text = self.source(comment.span);
        match comment.kind {
            CommentKind::Line => Doc::Final(text.trim_ascii_end()),
            CommentKind::Block if is_doc_comment(text) => self.verbatim(text),
            CommentKind::Block => self.block_comment(&text[2..text.len() - 2]),
        }
    }

    /// Pads the `content` with one space. A comment with a column of stars is also aligned with the code.
    fn block_comment(&self, content: &str) -> Doc<'a> {
        let lines = Vec::from_iter(content.split('\n').map(str::trim_ascii));
        let pad = |present| if present { " " } else { "" };
        match lines[..] {
            [first, ref middle @ .., last] if middle.iter().all(|line| line.starts_with('*')) => {
                let text = format!("/*{}{}{}*/", pad(!first.is_empty()), lines.join("\n "), pad(!last.is_empty()));
                self.join(text.split('\n').map(|line| self.verbatim(line)), HARD)
            }
            [only] => self.verbatim(&format!("/* {only} */")),
            _ => {
                let (before, after) = (pad(content.starts_with(' ')), pad(content.ends_with(' ')));
                self.verbatim(&format!("/*{before}{}{after}*/", content.trim_matches(' ')))
            }
        }
    }

    /// The text of a comment, with the line breaks of the rest of the file.
    pub(super) fn verbatim(&self, text: &str) -> Doc<'a> {
        let lines = || Vec::from_iter(text.split('\n').map(|line| line.trim_end_matches('\r')));
        Doc::Comment(if text.contains('\r') {
            self.arena.alloc_str(&lines().join("\n"))
        } else {
            self.arena.alloc_str(text)
        })
    }
}

fn is_doc_comment(text: &str) -> bool {
    text.starts_with("/**") && text != "/**/"
}
