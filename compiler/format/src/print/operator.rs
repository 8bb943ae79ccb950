//! Operators, pipes, ternaries and assignments.

use super::parentheses::Tightness;
use super::*;

fn is_equality(operator: Name) -> bool {
    matches!(operator.as_str(), "==" | "===" | "!=" | "!==")
}

/// Whether `a left b right c` is one chain that needs no parentheses.
fn chains(left: Name, right: Name) -> bool {
    Precedence::of(left) == Precedence::of(right) && right != "**" && !(is_equality(left) && is_equality(right))
}

/// Where an operand stands in a chain.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    First,
    Middle,
    Last,
}

impl<'a> Printer<'a> {
    pub(super) fn as_binary(&self, expr: ExprId) -> Option<(ExprId, Name, ExprId)> {
        let ExprKind::Sugar(Sugar::Binary(left, operator, right)) = self.kind(expr) else { return None };
        Some((*left, operator.name, *right))
    }

    pub(super) fn is_binary(&self, expr: ExprId) -> bool {
        self.as_binary(expr).is_some()
    }

    pub(super) fn as_pipe(&self, expr: ExprId) -> Option<(ExprId, ExprId)> {
        self.as_binary(expr).filter(|(_, operator, _)| *operator == "->").map(|(left, _, right)| (left, right))
    }

    /// A chain of operators of one precedence breaks at all of them or at none.
    pub(super) fn binary(&self, left: ExprId, operator: Name, right: ExprId) -> Doc<'a> {
        let is_pipe = operator == "->";
        if is_pipe && !self.is_binary(left) && !self.is_binary(right) {
            let has_comment_below = (self.comments_between(self.span(left).end, self.span(right).start).first())
                .is_some_and(|comment| self.breaks_between(self.span(left).end, comment.span.start));
            let left = self.binary_operand(left, operator, Place::First);
            let right = self.binary_operand(right, operator, Place::Last);
            return self.group((left, has_comment_below.then_some(SOFT), "->", right));
        }

        let docs = self.operands(left, operator);
        let gap = if self.stays_after_operator(right) { SPACE } else { LINE };
        let operand = match self.as_link(right, operator) {
            // The operators of `a + (b + c)` break together too.
            Some(_) => self.node(self.span(right), || self.enclosed_if(true, self.operands(right, operator))),
            None => self.binary_operand(right, operator, Place::Last),
        };
        let last = self.link(operator, gap, operand);

        let left_is_other = self.as_binary(left).is_some_and(|(_, other, _)| !chains(other, operator));
        let is_indented = is_equality(operator) || operator == ":=" || left_is_other;
        let broken = is_pipe
            && self.as_pipe(left).is_some()
            && self.breaks_between(self.span(left).start, self.span(right).start);
        self.group_broken_if(broken, (docs, if is_indented { self.group(self.indent(last)) } else { last }))
    }

    /// `expr` in parts, if its operator chains with `next`.
    fn as_link(&self, expr: ExprId, next: Name) -> Option<(ExprId, Name, ExprId)> {
        self.as_binary(expr).filter(|&(_, operator, _)| chains(operator, next) && !self.has_attributes(expr))
    }

    /// The part of a chain that comes before the operator `next`.
    fn operands(&self, mut first: ExprId, mut next: Name) -> Doc<'a> {
        let mut links = Vec::new();
        while let Some((left, operator, right)) = self.as_link(first, next) {
            links.push((operator, right));
            (first, next) = (left, operator);
        }
        let mut docs = vec![self.binary_operand(first, next, Place::First)];
        for (operator, operand) in links.into_iter().rev() {
            docs.push(self.link(operator, LINE, self.binary_operand(operand, operator, Place::Middle)));
        }
        self.concat(docs)
    }

    fn link(&self, operator: Name, gap: Doc<'a>, operand: Doc<'a>) -> Doc<'a> {
        match operator.as_str() {
            "->" => self.concat((SOFT, "->", operand)),
            sign @ ("<" | ">" | ">>" | ">>>") => self.concat((" ", sign, gap, self.after_operand(operand))),
            sign => self.concat((" ", sign, gap, operand)),
        }
    }

    fn binary_operand(&self, operand: ExprId, operator: Name, place: Place) -> Doc<'a> {
        let needs_parentheses = match (self.tightness(operand), self.as_binary(operand)) {
            (Tightness::Binary, Some((_, inner, _))) => {
                let (inside, outside) = (Precedence::of(inner), Precedence::of(operator));
                let goes_right = place == Place::Last && inside == Precedence::Power;
                let aids_reading = operator == "||" && inner == "&&" && place != Place::Middle;
                inside < outside
                    || inside == outside && !goes_right
                    || aids_reading
                    || place != Place::Last && self.is_open_ended(operand)
            }
            (Tightness::OpenEnded, _) => place != Place::Last,
            (tightness, _) => tightness < Tightness::Binary,
        };
        if place == Place::Middle || self.is_binary(operand) && !self.has_attributes(operand) {
            self.enclosed_if(needs_parentheses || self.is_annotated(operand), self.plain(operand))
        } else {
            self.operand(operand, needs_parentheses)
        }
    }

    fn stays_after_operator(&self, operand: ExprId) -> bool {
        match self.kind(self.inside_braces(operand)) {
            ExprKind::Literal(literal) => !matches!(literal, Literal::Bool(_) | Literal::Unit),
            ExprKind::Sugar(Sugar::Braces(_) | Sugar::Ternary { .. }) => true,
            ExprKind::If { .. } | ExprKind::For(_) | ExprKind::While(..) | ExprKind::Try(..) => true,
            ExprKind::Record { .. } => true,
            ExprKind::Sugar(Sugar::Array(elements)) => !has_spread(elements),
            _ => self.is_constant(operand),
        }
    }

    pub(super) fn unary(&self, sign: Name, operand: ExprId) -> Doc<'a> {
        let is_tight = self.tightness(operand) == Tightness::Atom
            || !sign.starts_with(['-', '+']) && self.is_constant(operand) && !self.has_attributes(operand);
        self.concat((sign.as_str(), self.operand(operand, !is_tight)))
    }

    pub(super) fn awaited(&self, operand: ExprId) -> Doc<'a> {
        let operand = self.inside_braces(operand);
        let is_tight = match self.tightness(operand) {
            Tightness::Binary => self.as_pipe(operand).is_some() && !self.is_open_ended(operand),
            Tightness::Await => true,
            tightness => tightness >= Tightness::Prefixed,
        };
        self.concat(("await ", self.operand(operand, !is_tight)))
    }

    /// `a ? b : c ? d : e` is one chain.
    pub(super) fn ternary(&self, condition: ExprId, then: ExprId, mut otherwise: ExprId) -> Doc<'a> {
        let test = |condition| {
            self.operand(
                condition,
                self.tightness(condition) == Tightness::Loose && !self.has_attributes(condition)
                    || self.is_open_ended(condition),
            )
        };
        let branch = |sign, branch| {
            let has_result_type = matches!(self.kind(branch), ExprKind::Function(function) if matches!(self.kind(function.body), ExprKind::Annotated(..)));
            self.concat((LINE, sign, self.indent(self.operand(branch, has_result_type))))
        };
        let first = test(condition);
        let mut rest = vec![branch("? ", then)];
        while let ExprKind::Sugar(Sugar::Ternary { condition, then, otherwise: next }) = *self.kind(otherwise)
            && !self.has_attributes(otherwise)
        {
            rest.extend([self.concat((LINE, ": ", test(condition))), branch("? ", then)]);
            otherwise = next;
        }
        rest.push(branch(": ", otherwise));
        self.group((first, self.indent(rest)))
    }

    /// `target = value`. The value goes below the target only if it `hangs`.
    pub(super) fn assignment(&self, target: Doc<'a>, value: ExprId, hangs: bool) -> Doc<'a> {
        self.group((target, " =", self.group(self.hanging(!hangs, self.expr(value)))))
    }
}

pub fn has_spread(elements: &[Element]) -> bool {
    elements.iter().any(|element| element.spread)
}
