//! The words and signs of the language.

use minires_diagnostics::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    /// Whether a line break stands between the previous token and this one.
    pub starts_line: bool,
    /// Whether a doc comment does.
    pub documented: bool,
    /// For an opening bracket, the index of the token that closes it. Otherwise, or if none does, zero.
    pub partner: u32,
    pub span: Span,
}

/// Declares [`TokenKind`], so that each fixed spelling is written once.
macro_rules! token_kinds {
    (
        varying { $($(#[$doc:meta])* $varying:ident,)* }
        keywords { $($keyword:ident $word:literal,)* }
        signs { $($sign:ident $spelling:literal,)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum TokenKind {
            $($(#[$doc])* $varying,)*
            $($keyword,)*
            $($sign,)*
        }

        impl TokenKind {
            #[inline(always)]
            pub fn keyword(word: &[u8]) -> Option<TokenKind> {
                $(if word == $word.as_bytes() {
                    return Some(TokenKind::$keyword);
                })*
                None
            }

            pub fn is_keyword(self) -> bool {
                matches!(self, $(TokenKind::$keyword)|*)
            }

            /// The text of a keyword or sign.
            pub fn spelling(self) -> Option<&'static str> {
                match self {
                    $(TokenKind::$keyword => Some($word),)*
                    $(TokenKind::$sign => Some($spelling),)*
                    _ => None,
                }
            }
        }
    };
}

token_kinds! {
    varying {
        /// `name`, `_name` or `\"any text"`
        Lower,
        /// `Name`
        Upper,
        /// `'a`
        TypeVariable,
        Number,
        String,
        Char,
        Regex,
        /// A template without holes.
        Template,
        /// From the opening backtick to the first `${`.
        TemplateHead,
        /// From a `}` to the next `${`.
        TemplateMiddle,
        /// From the last `}` to the closing backtick.
        TemplateTail,
        /// Text for which the lexer has reported an error.
        Invalid,
        End,
    }
    keywords {
        And "and", As "as", Assert "assert", Await "await", Constraint "constraint", Else "else",
        Exception "exception", External "external", False "false", For "for", If "if", In "in",
        Include "include", Let "let", Module "module", Mutable "mutable", Of "of", Open "open",
        Private "private", Rec "rec", Switch "switch", True "true", Try "try", Type "type",
        When "when", While "while",
    }
    signs {
        LeftParen "(", RightParen ")", LeftBracket "[", RightBracket "]", LeftBrace "{", RightBrace "}",
        ListBrace "list{", DictBrace "dict{", LetUnwrap "let?", Underscore "_",
        Comma ",", Semicolon ";", Colon ":", Dot ".", DotDot "..", Spread "...", Question "?", Tilde "~",
        Hash "#", At "@", AtAt "@@", Percent "%", PercentPercent "%%", Bar "|", Ampersand "&", Caret "^",
        Equal "=", Arrow "=>", Pipe "->", OldPipe "|>", Assign ":=", Coerce ":>", PlusEqual "+=",
        Plus "+", Minus "-", Star "*", Slash "/", PlusDot "+.", MinusDot "-.", StarDot "*.", SlashDot "/.",
        Power "**", Concat "++", Bang "!", LogicalAnd "&&", LogicalOr "||",
        BitAnd "&&&", BitOr "|||", BitXor "^^^", BitNot "~~~", ShiftLeft "<<",
        EqualEqual "==", NotEqual "!=", Same "===", NotSame "!==", Less "<", LessEqual "<=", Greater ">",
    }
}

impl TokenKind {
    /// The token that closes this opening bracket.
    pub fn closer(self) -> Option<TokenKind> {
        match self {
            TokenKind::LeftParen => Some(TokenKind::RightParen),
            TokenKind::LeftBracket => Some(TokenKind::RightBracket),
            TokenKind::LeftBrace | TokenKind::ListBrace | TokenKind::DictBrace => Some(TokenKind::RightBrace),
            _ => None,
        }
    }

    pub fn is_closer(self) -> bool {
        use TokenKind::*;
        matches!(self, RightParen | RightBracket | RightBrace | TemplateMiddle | TemplateTail)
    }

    /// Whether an operand that has no sign before it can start with this token.
    pub fn starts_operand(self) -> bool {
        use TokenKind::*;
        matches!(self, Lower | Upper | TypeVariable | Number | String | Char | Template | TemplateHead | True | False)
            || matches!(self, Hash | Underscore | Spread | Mutable | At)
            || self.closer().is_some()
    }

    /// Whether an operand can end with this token.
    pub fn ends_operand(self) -> bool {
        use TokenKind::*;
        matches!(self, Lower | Upper | Number | String | Char | Regex | Template | TemplateTail | True | False)
            || matches!(self, RightParen | RightBracket | RightBrace | Underscore | Invalid)
    }

    /// Whether a declaration can start with this token.
    pub fn starts_declaration(self) -> bool {
        use TokenKind::*;
        matches!(self, Let | LetUnwrap | Type | Module | External | Exception | Open | Include)
            || matches!(self, At | AtAt | PercentPercent)
    }
}
