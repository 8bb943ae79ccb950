//! Where an expression needs parentheses. Those of the source are gone, so these rules alone keep the program's shape.

use super::*;

/// How tightly an expression holds together, the loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tightness {
    /// A function, a ternary, or anything with an attribute.
    Loose,
    /// `a.b = c` or `assert(a)`, which take in all that follows.
    OpenEnded,
    Await,
    Binary,
    /// `if`, `switch` and the loops, which are operands but read badly before a dot.
    Control,
    Prefixed,
    /// `%raw("a")`, `/a/` and `{"a": b}`
    Extension,
    Atom,
}

impl<'a> Printer<'a> {
    /// `doc` in a place where the slash of a regular expression would be read as a division or as part of a JSX tag.
    pub(super) fn after_operand(&self, doc: Doc<'a>) -> Doc<'a> {
        self.enclosed_if(doc.first_byte() == Some(b'/'), doc)
    }

    pub(super) fn tightness(&self, expr: ExprId) -> Tightness {
        match self.kind(expr) {
            _ if self.has_attributes(expr) => Tightness::Loose,
            ExprKind::Function(_) | ExprKind::Sugar(Sugar::Ternary { .. }) => Tightness::Loose,
            ExprKind::SetField(..)
            | ExprKind::SetProperty(..)
            | ExprKind::Sugar(Sugar::Index { assigned: Some(_), .. })
            | ExprKind::Assert(_) => Tightness::OpenEnded,
            ExprKind::Await(_) => Tightness::Await,
            ExprKind::Sugar(Sugar::Binary(..)) => Tightness::Binary,
            ExprKind::If { .. } | ExprKind::Switch(..) | ExprKind::Try(..) | ExprKind::While(..) | ExprKind::For(_) => {
                Tightness::Control
            }
            ExprKind::Sugar(Sugar::Unary(..)) => Tightness::Prefixed,
            ExprKind::Sugar(Sugar::Extension(_)) | ExprKind::Regex(_) | ExprKind::Object(_) => Tightness::Extension,
            _ => Tightness::Atom,
        }
    }

    /// Whether an operator after `expr` would be read as part of its last operand.
    pub(super) fn is_open_ended(&self, mut expr: ExprId) -> bool {
        while let Some((_, _, right)) = self.as_binary(expr) {
            expr = right;
        }
        self.tightness(expr) == Tightness::OpenEnded
    }

    /// Whether `expr` needs parentheses before the dot of a field, as in `(1).a` and `(A).b`.
    pub(super) fn needs_parentheses_before_dot(&self, expr: ExprId) -> bool {
        self.tightness(expr) < Tightness::Atom
            || match self.kind(expr) {
                ExprKind::Literal(literal) => {
                    matches!(literal, Literal::Int(_) | Literal::Float(_) | Literal::BigInt(_))
                }
                ExprKind::Construct(_, arguments) => arguments.is_empty(),
                ExprKind::Tag(_, payload) => payload.is_none(),
                _ => false,
            }
    }

    /// Whether `expr` needs parentheses before arguments, which `(A)(b)` must not take for its own.
    pub(super) fn needs_parentheses_as_callee(&self, expr: ExprId) -> bool {
        self.tightness(expr) < Tightness::Extension
            || match self.kind(expr) {
                ExprKind::Construct(_, arguments) => arguments.is_empty(),
                ExprKind::Tag(_, payload) => payload.is_none(),
                ExprKind::Sugar(Sugar::Extension(extension)) => matches!(extension.payload, Payload::Empty),
                _ => false,
            }
    }

    /// Whether `expr` is `a: t`, which is in parentheses nearly everywhere.
    pub(super) fn is_annotated(&self, expr: ExprId) -> bool {
        matches!(self.kind(expr), ExprKind::Annotated(inner, ty) if self.as_packed(*inner, *ty).is_none())
    }
}
