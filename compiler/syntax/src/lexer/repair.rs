//! Balances the brackets of a broken file, going by its indentation.
//!
//! ```rescript
//! let f = () => {
//!   let a = g([1, 2      // gets `])`, since the next line is no deeper
//!   if a                 // gets `{`, since a `}` further down is as deep as this line
//!     h()
//!   }
//! }
//! ```
//!
//! The added tokens have empty spans. A shape gets only as many as it lacks, so that odd layout elsewhere does no harm.

use super::brackets::{OpenBrackets, Shape};
use super::{Token, TokenKind as T, indentation};
use minires_diagnostics::Span;

/// One bracket that was added or dropped.
pub struct Repair {
    /// The index of the written token that it stands before, or is.
    pub at: usize,
    pub change: Change,
}

#[derive(Clone, Copy)]
pub enum Change {
    /// Closes the token with this index.
    Close(usize),
    /// Opens the token with this index.
    Open(usize),
    Drop,
}

struct Opener {
    index: usize,
    shape: Shape,
    /// The indentation of its line.
    margin: usize,
    /// Where to close it, if what is inside began on its own line and has come to a line's end.
    first_break: Option<usize>,
}

struct Survey<'t> {
    text: &'t str,
    tokens: &'t [Token],
    open: Vec<Opener>,
    /// For each shape, how many more openers than closers are left.
    surplus: [isize; 3],
    /// The lines that the current one is indented under, as their indentation and the index after their last token.
    heads: Vec<(usize, usize)>,
    repairs: Vec<Repair>,
}

/// The repairs that balance the tokens, in order.
pub fn find_repairs(text: &str, tokens: &[Token]) -> Vec<Repair> {
    let mut survey = Survey { text, tokens, open: Vec::new(), surplus: [0; 3], heads: Vec::new(), repairs: Vec::new() };
    for token in tokens {
        Shape::opened_by(token.kind).inspect(|&shape| survey.surplus[shape as usize] += 1);
        Shape::closed_by(token.kind).inspect(|&shape| survey.surplus[shape as usize] -= 1);
    }
    let (mut margin, mut head) = (0, None);
    for (index, token) in tokens.iter().enumerate() {
        if token.starts_line {
            let above = std::mem::replace(&mut margin, indentation(text, token.span));
            head = survey.start_line(index, above, margin);
        } else if index == 0 || !tokens[index - 1].kind.is_closer() {
            head = None;
        }
        if let Some(shape) = Shape::closed_by(token.kind) {
            survey.close(index, shape, margin, head);
        }
        survey.open.extend(Shape::opened_by(token.kind).map(|shape| Opener {
            index,
            shape,
            margin,
            first_break: None,
        }));
    }
    while !survey.open.is_empty() {
        survey.add_closer(tokens.len() - 1);
    }
    // Of the openers added in one place, that of the later closer comes first.
    let order = |change| if let Change::Open(closer) = change { usize::MAX - closer } else { 0 };
    survey.repairs.sort_by_key(|repair| (repair.at, order(repair.change)));
    survey.repairs
}

impl Survey<'_> {
    /// Closes what the line at `index` is no part of. Returns the end of the last line that was indented like it.
    fn start_line(&mut self, index: usize, above: usize, margin: usize) -> Option<usize> {
        let previous = self.tokens[index.saturating_sub(1)].kind;
        if let Some(top) = self.open.last_mut()
            && !self.tokens[top.index + 1].starts_line
            && !matches!(previous, T::Comma | T::Arrow)
        {
            top.first_break.get_or_insert(index);
        }
        while self.open.last().is_some_and(|top| self.is_left_behind(top, index, margin)) {
            self.add_closer(index);
        }
        if let Some(top) = self.open.last_mut()
            && continues_expression(self.tokens[index].kind)
        {
            top.first_break = None;
        }
        // The cases of a `switch` are as deep as its closer, but did not open it.
        let line_above = self.tokens[..index].iter().rfind(|token| token.starts_line);
        if line_above.is_some_and(|first| first.kind != T::Bar || self.heads.last().is_none_or(|head| head.0 != above))
        {
            self.heads.push((above, index));
        }
        while self.heads.pop_if(|head| head.0 > margin).is_some() {}
        self.heads.last().filter(|head| head.0 == margin).map(|head| head.1)
    }

    /// Whether the line that starts at `index` is past the place where the opener should have been closed.
    fn is_left_behind(&self, opener: &Opener, index: usize, margin: usize) -> bool {
        if margin > opener.margin || self.surplus[opener.shape as usize] <= 0 {
            return false;
        }
        let (previous, next) = (self.tokens[index - 1].kind, self.tokens[index].kind);
        if next == T::Bar && !self.tokens[opener.index + 1].starts_line {
            return true;
        }
        // A bracket that lacks its closer takes that of one further out, which is indented less.
        let partner = self.tokens[opener.index].partner as usize;
        let has_own_closer = partner != 0 && indentation(self.text, self.tokens[partner].span) >= opener.margin;
        let goes_on = next == T::Bar
            || continues_expression(next)
            || matches!(previous, T::Concat | T::LogicalAnd | T::LogicalOr)
            || Shape::closed_by(next) == Some(opener.shape);
        !has_own_closer && (margin < opener.margin || !goes_on)
    }

    fn add_closer(&mut self, before: usize) {
        let Some(opener) = self.open.pop() else { return };
        let at = opener.first_break.unwrap_or(before);
        self.surplus[opener.shape as usize] -= 1;
        self.repairs.push(Repair { at, change: Change::Close(opener.index) });
        if let Some(outer) = self.open.last_mut().filter(|outer| !self.tokens[outer.index + 1].starts_line)
            && self.tokens[at].starts_line
        {
            outer.first_break.get_or_insert(at);
        }
    }

    /// `head` is where its opener would be, if the closer is among those that start a line.
    fn close(&mut self, index: usize, shape: Shape, margin: usize, head: Option<usize>) {
        let is_spare = self.surplus[shape as usize] < 0;
        while !is_spare && self.open.last().is_some_and(|top| top.shape != shape) {
            self.add_closer(index);
        }
        let head = head.filter(|&end| self.open.last().is_none_or(|top| top.index < end));
        let is_too_deep = |top: &Opener| is_spare && head.is_some() && margin > top.margin;
        if self.open.pop_if(|top| top.shape == shape && !is_too_deep(top)).is_none() {
            self.surplus[shape as usize] += 1;
            self.repairs.push(match head {
                Some(at) => Repair { at, change: Change::Open(index) },
                None => Repair { at: index, change: Change::Drop },
            });
        }
    }
}

fn continues_expression(first_on_line: T) -> bool {
    matches!(first_on_line, T::Pipe | T::Question | T::Colon | T::Comma)
}

/// The tokens with the repairs made, and their brackets paired anew.
pub fn repaired(written: &[Token], repairs: &[Repair]) -> Vec<Token> {
    let (mut tokens, mut brackets) = (Vec::new(), OpenBrackets::default());
    let mut push = |token: Token| {
        Shape::closed_by(token.kind).map(|shape| brackets.close(shape, &mut tokens));
        Shape::opened_by(token.kind).inspect(|&shape| brackets.open(shape, &tokens));
        tokens.push(Token { partner: 0, ..token });
    };
    let mut repairs = repairs.iter().peekable();
    for (index, &token) in written.iter().enumerate() {
        let (end, mut is_kept) = (written[index.saturating_sub(1)].span.end, true);
        let added = |kind| Token { kind, starts_line: false, documented: false, partner: 0, span: Span::new(end, end) };
        while let Some(repair) = repairs.next_if(|repair| repair.at == index) {
            match repair.change {
                Change::Close(opener) => push(added(written[opener].kind.closer().unwrap_or(T::TemplateTail))),
                Change::Open(closer) => push(added(match written[closer].kind {
                    T::RightParen => T::LeftParen,
                    T::RightBracket => T::LeftBracket,
                    _ => T::LeftBrace,
                })),
                Change::Drop => is_kept = false,
            }
        }
        if is_kept {
            push(token);
        }
    }
    tokens
}
