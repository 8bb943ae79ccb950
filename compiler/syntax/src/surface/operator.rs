//! The infix operators, and how tightly each binds.

use crate::lexer::TokenKind;
use crate::{Name, name};

/// From loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Lowest,
    Ternary,
    Assignment,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Comparison,
    Shift,
    Sum,
    Product,
    Power,
    Pipe,
}

/// Lists each operator once, for the parser, which has its token, and for the formatter, which has its name.
macro_rules! operators {
    ($($precedence:ident: $($name:literal $($token:ident)|*),+;)+) => {
        impl Precedence {
            pub fn of(operator: Name) -> Precedence {
                match operator.as_str() {
                    $($($name)|+ => Precedence::$precedence,)+
                    _ => Precedence::Lowest,
                }
            }
        }

        /// The operator that is this one token.
        #[inline]
        pub(crate) fn infix_operator(token: TokenKind) -> Option<(Name, Precedence)> {
            match token {
                $($($(TokenKind::$token => Some((name!($name), Precedence::$precedence)),)*)+)+
                _ => None,
            }
        }
    };
}

// Those that start with `>` are made of several tokens.
operators! {
    Ternary: "?" Question;
    Assignment: ":=" Assign;
    Or: "||" LogicalOr;
    And: "&&" LogicalAnd;
    BitOr: "|||" BitOr;
    BitXor: "^^^" BitXor;
    BitAnd: "&&&" BitAnd;
    Comparison: "==" EqualEqual | Equal, "!=" NotEqual, "===" Same, "!==" NotSame, "<" Less, "<=" LessEqual, ">", ">=",
        "|>" OldPipe;
    Shift: "<<" ShiftLeft, ">>", ">>>";
    Sum: "+" Plus, "+." PlusDot, "-" Minus, "-." MinusDot, "++" Concat;
    Product: "*" Star, "*." StarDot, "/" Slash, "/." SlashDot, "%" Percent;
    Power: "**" Power;
    Pipe: "->" Pipe;
}
