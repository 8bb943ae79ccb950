//! Looking ahead without parsing.
//!
//! Where the first token does not tell two forms apart, such as `(a, b)` from `(a, b) => c`, one of these
//! questions does. They step over a bracketed group at once, so nesting does not make them slow.

use crate::Name;
use crate::ast::Ident;
use crate::lexer::{Token, TokenKind as T};
use minires_diagnostics::Span;

pub struct Source<'t> {
    pub text: &'t str,
    pub tokens: &'t [Token],
    /// Whether its brackets matched as they were written.
    pub is_balanced: bool,
}

/// A place among the tokens. It is passed around all the time, and kept small enough for two registers.
#[derive(Clone, Copy)]
pub struct Ahead<'t> {
    pub file: &'t Source<'t>,
    pub position: usize,
}

/// Where an expression stands, as far as that decides what `=>` and `:` belong to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    Ordinary,
    /// Between `?` and `:`, where `(a) : b => c` is not a function with a result type.
    TernaryBranch,
    /// After `if` or `switch`, where `a => b` is not a function at all.
    Condition,
}

impl<'t> Ahead<'t> {
    pub fn token(self) -> Token {
        self.file.tokens[self.position]
    }

    pub fn kind(self) -> T {
        self.token().kind
    }

    pub fn span(self) -> Span {
        self.token().span
    }

    pub fn source(self) -> &'t str {
        &self.file.text[self.span().range()]
    }

    /// The name that a word stands for.
    pub fn name(self) -> Name {
        crate::lexer::name_at(self.file.text, self.span())
    }

    pub fn ident(self) -> Ident {
        Ident { name: self.name(), span: self.span() }
    }

    pub fn is(self, kind: T) -> bool {
        self.kind() == kind
    }

    pub fn is_word(self, word: &str) -> bool {
        self.is(T::Lower) && self.file.text.as_bytes().get(self.span().range()) == Some(word.as_bytes())
    }

    /// Whether this is a name or a keyword.
    pub fn is_any_word(self) -> bool {
        matches!(self.kind(), T::Lower | T::Upper) || self.kind().is_keyword()
    }

    pub fn starts_line(self) -> bool {
        self.token().starts_line
    }

    /// The width of the white space that starts this token's line.
    pub fn indentation(self) -> usize {
        crate::lexer::indentation(self.file.text, self.span())
    }

    pub fn line_start(self) -> u32 {
        crate::lexer::line_start(self.file.text, self.span()) as u32
    }

    /// Whether this is a bracket that the file lacks.
    pub fn is_added(self) -> bool {
        self.span().start == self.span().end && !self.is(T::End)
    }

    /// Whether this is a `kind` on the same line as the token before it.
    pub fn continues_with(self, kind: T) -> bool {
        self.is(kind) && !self.starts_line()
    }

    /// Whether no space stands between this token and the one before it.
    pub fn touches_previous(self) -> bool {
        self.previous().span().end == self.span().start
    }

    pub fn at(self, position: usize) -> Ahead<'t> {
        Ahead { position: position.min(self.file.tokens.len() - 1), ..self }
    }

    pub fn next(self) -> Ahead<'t> {
        self.at(self.position + 1)
    }

    pub fn previous(self) -> Ahead<'t> {
        self.at(self.position.saturating_sub(1))
    }

    pub fn previous_written(self) -> Ahead<'t> {
        let mut previous = self.previous();
        while previous.is_added() && previous.position > 0 {
            previous = previous.previous();
        }
        previous
    }

    /// Steps over one token, or over a whole group if it is closed.
    pub fn over(self) -> Ahead<'t> {
        self.at(self.position.max(self.token().partner as usize) + 1)
    }

    /// After the first element between brackets: how many there seem to be. A list of just that size can go into the
    /// tree as it is.
    pub fn elements_in_sight(mut self) -> usize {
        const REACH: usize = 64;
        let mut count = 1;
        for _ in 0..REACH {
            match self.kind() {
                T::Comma => count += usize::from(!self.next().kind().is_closer()),
                kind if kind.is_closer() || matches!(kind, T::Greater | T::End) => break,
                _ => {}
            }
            self = self.over();
        }
        count
    }

    /// Whether an attribute or a doc comment stands here.
    pub fn is_attributed(self) -> bool {
        self.is(T::At) || self.token().documented
    }

    pub fn over_attributes(mut self) -> Ahead<'t> {
        while self.is(T::At) {
            self = self.next().next();
            while self.is(T::Dot) && self.next().is_any_word() {
                self = self.next().next();
            }
            if self.starts_payload() && self.token().partner != 0 {
                self = self.over();
            }
        }
        self
    }

    /// Steps over the `A.B.` of a path.
    pub fn over_modules(mut self) -> Ahead<'t> {
        while self.is(T::Upper) && self.next().is(T::Dot) {
            self = self.next().next();
        }
        self
    }

    /// Steps over what looks like a type, up to an arrow outside its brackets.
    fn over_type(mut self) -> Ahead<'t> {
        self = self.over_attributes().over_modules();
        self = if self.is(T::Module) { self.next().over() } else { self.over() };
        let mut open_angles = 0;
        while self.continues_with(T::Less) || open_angles > 0 {
            match self.kind() {
                T::Less => open_angles += 1,
                T::Greater => open_angles -= 1,
                kind if kind.is_closer() || matches!(kind, T::Colon | T::Let | T::End) => break,
                _ => {}
            }
            self = self.over();
        }
        if self.is(T::As) { self.next().next() } else { self }
    }

    /// The `(` of `@name(…)`, which must touch the name.
    pub fn starts_payload(self) -> bool {
        self.is(T::LeftParen) && self.touches_previous()
    }

    pub fn starts_function(self, context: Context) -> bool {
        match self.kind() {
            _ if context == Context::Condition => false,
            T::Lower | T::Underscore if self.next().is(T::Arrow) => true,
            T::Lower if self.is_word("async") => {
                let parameters = self.next();
                // `async(~a)` is a call of a function with that name.
                let is_call = parameters.is(T::LeftParen) && !matches!(parameters.over().kind(), T::Arrow | T::Colon);
                !is_call && !parameters.is_word("async") && parameters.starts_function(context)
            }
            T::LeftParen if matches!(self.next().kind(), T::Tilde | T::Dot | T::Type) => true,
            T::LeftParen if self.over().is(T::Colon) => {
                let arrow = self.over().next().over_type();
                arrow.is(T::Arrow) && (context == Context::Ordinary || arrow.reaches_spare_colon())
            }
            T::LeftParen => self.over().is(T::Arrow) || self.over().previous().is_added() && self.holds_parameter(),
            _ => false,
        }
    }

    /// At `(`: whether an element has a `~` or `_`, which only a parameter may.
    fn holds_parameter(self) -> bool {
        let inside = std::iter::successors(Some(self.next()), |token| Some(token.over()));
        inside
            .take_while(|token| !token.kind().is_closer() && !token.is(T::End))
            .any(|token| matches!(token.kind(), T::Tilde | T::Underscore))
    }

    /// Whether the rest of the expression has a `:` for an enclosing ternary.
    fn reaches_spare_colon(mut self) -> bool {
        loop {
            self = self.over();
            match self.kind() {
                T::Colon => return true,
                T::Question | T::Comma | T::Semicolon | T::Bar | T::End => return false,
                kind if kind.is_closer() || kind.starts_declaration() => return false,
                _ => {}
            }
        }
    }

    /// At `(`: whether a function type's parameters start here, rather than a tuple or a type in parentheses.
    pub fn starts_parameter_types(self) -> bool {
        self.over().is(T::Arrow) || matches!(self.next().kind(), T::Tilde | T::Dot)
    }

    /// At `{`: whether an object starts here, rather than a block.
    pub fn starts_object(self) -> bool {
        self.next().is(T::String) && self.next().next().is(T::Colon)
    }

    /// At `{`: whether a record starts here, rather than a block. `{a}` is a block.
    pub fn starts_record(self) -> bool {
        let field = self.next().over_modules();
        match field.kind() {
            T::RightBrace | T::Spread | T::Question => true,
            // The first field may still be only a name, with no comma.
            T::Lower if field.next().is(T::Lower) => matches!(field.next().next().kind(), T::Colon | T::Comma),
            T::Lower => matches!(field.next().kind(), T::Colon | T::Comma),
            kind => kind.is_keyword() && field.next().is(T::Colon),
        }
    }

    /// At `{`: the first member of a type that is not a spread. It tells a record from an object.
    pub fn first_member(self) -> Ahead<'t> {
        let mut member = self.next().over_attributes();
        while member.is(T::Spread) {
            member = member.next().over_type();
            member = if member.is(T::Comma) { member.next().over_attributes() } else { member };
        }
        member
    }

    /// Whether a declaration's `{…}` is a record. With only spreads, or nothing, it counts as one.
    pub fn starts_record_type(self) -> bool {
        self.is(T::LeftBrace) && !matches!(self.first_member().kind(), T::String | T::Dot | T::DotDot)
    }

    /// Whether constructors start here, rather than a type such as `M.t`.
    pub fn starts_variant(self) -> bool {
        let first = self.over_attributes();
        matches!(first.kind(), T::Bar | T::Spread) || (first.is(T::Upper) && !first.next().is(T::Dot))
    }

    /// Whether `'a 'b.` starts here.
    pub fn starts_forall(self) -> bool {
        self.is(T::TypeVariable) && matches!(self.next().kind(), T::TypeVariable | T::Dot)
    }

    /// Whether a module declaration starts here, rather than the expression `module(M)`.
    pub fn starts_module_declaration(self) -> bool {
        self.is(T::Module) && !self.next().is(T::LeftParen)
    }
}
