//! Blocks, conditionals, loops and the cases of `switch`.

use super::binding::binding_span;
use super::item::item_span;
use super::parentheses::Tightness;
use super::*;

/// A line of a block.
enum Step<'a> {
    Expr(ExprId),
    Let(&'a Let),
    Item(&'a Item),
}

impl<'a> Printer<'a> {
    /// Braces that have this `span` around `content`.
    pub(super) fn braces(&self, content: ExprId, span: Span, broken: bool) -> Doc<'a> {
        let doc = self.concat((self.expr(content), self.remaining(self.span(content).end, span.end)));
        self.bracketed(broken, "{", doc, "}")
    }

    /// The body of an `if` or a loop, which is always on lines of its own.
    pub(super) fn body(&self, body: ExprId) -> Doc<'a> {
        match *self.kind(body) {
            ExprKind::Sugar(Sugar::Braces(content)) => self.braces(content, self.span(body), true),
            _ => self.braces(body, self.span(body), true),
        }
    }

    /// The statements of a block, without braces.
    pub(super) fn statements(&self, block: ExprId) -> Doc<'a> {
        let ExprKind::Block(statements, result) = self.kind(block) else { return self.expr(block) };
        let steps = statements.iter().map(|statement| match statement {
            Statement::Expr(expr) => Step::Expr(*expr),
            Statement::Let(bindings) => Step::Let(bindings),
            Statement::Item(item) => Step::Item(item),
        });
        // A block that ends in a `let` gives `()` anyway.
        let is_implied = self.span(*result).range().is_empty()
            || self.is_unit(*result) && matches!(statements.last(), Some(Statement::Let(_)));
        let steps = Vec::from_iter(steps.chain((!is_implied).then_some(Step::Expr(*result))));
        let span_of = |step: &Step| match step {
            Step::Expr(expr) => self.span(*expr),
            Step::Let(Let { bindings, .. }) => binding_span(&bindings[0]).to(bindings[bindings.len() - 1].span),
            Step::Item(item) => item_span(item),
        };
        let clings = |step: &Step, _: &Comment| !matches!(*step, Step::Expr(expr) if self.stands_apart(expr));
        let doc = self.paragraphs_where(&steps, span_of, clings, |index, step| match step {
            Step::Expr(expr) if index == 0 => self.expr(*expr),
            Step::Expr(expr) => {
                let declaration = if let Step::Item(item) = steps[index - 1] { Some(item) } else { None };
                self.separated(declaration, self.expr(*expr))
            }
            Step::Let(bindings) => self.let_bindings(bindings),
            Step::Item(item) => self.item(item),
        });
        self.group_broken_if(true, doc)
    }

    /// Whether the official formatter puts a blank line above a comment on this statement.
    fn stands_apart(&self, statement: ExprId) -> bool {
        match self.kind(statement) {
            ExprKind::If { .. }
            | ExprKind::Variable(_)
            | ExprKind::SetField(..)
            | ExprKind::Literal(Literal::Bool(_)) => true,
            ExprKind::Construct(_, arguments) => arguments.is_empty(),
            ExprKind::Sugar(Sugar::Unary(..)) => !self.is_constant(statement),
            _ => false,
        }
    }

    /// An `if` with all its `else if`s. An `else` that holds only a conditional is one too.
    pub(super) fn conditional(&self, mut expr: ExprId) -> Doc<'a> {
        let mut docs = Vec::new();
        while let Some((condition, then, otherwise)) = self.as_conditional(expr) {
            let test = if self.is_braced(condition) { self.expr(condition) } else { self.condition(condition) };
            docs.push(self.concat(("if ", test, " ", self.body(then))));
            let Some(otherwise) = otherwise else { break };
            let content = self.inside_braces(otherwise);
            if self.as_conditional(content).is_none() || self.has_attributes(content) {
                docs.push(self.concat((" else ", self.last_branch(otherwise))));
                break;
            }
            docs.push(self.concat((" ", self.leading(self.span(content).start), "else ")));
            expr = content;
        }
        self.concat(docs)
    }

    /// The body of `else`, which keeps a second pair of braces.
    fn last_branch(&self, body: ExprId) -> Doc<'a> {
        let (content, outer) = (self.inside_braces(body), self.span(body));
        let inner = Span::new(self.token_before(self.span(content).start), self.token_before(outer.end - 1) + 1);
        if content == body || inner.start == outer.start || self.text.as_bytes()[inner.start as usize] != b'{' {
            return self.body(body);
        }
        let doc = (self.braces(content, inner, self.spans_lines(inner)), self.remaining(inner.end, outer.end));
        self.bracketed(true, "{", self.concat(doc), "}")
    }

    fn as_conditional(&self, expr: ExprId) -> Option<(ExprId, ExprId, Option<ExprId>)> {
        match *self.kind(expr) {
            ExprKind::If { condition, then, otherwise } => Some((condition, then, otherwise)),
            _ => None,
        }
    }

    /// What stands between a keyword and a brace. A function needs parentheses there.
    pub(super) fn subject(&self, expr: ExprId) -> Doc<'a> {
        self.operand(expr, matches!(self.kind(expr), ExprKind::Function(_)))
    }

    /// It gets parentheses if it takes several lines.
    pub(super) fn condition(&self, condition: ExprId) -> Doc<'a> {
        let doc = self.subject(condition);
        if self.is_annotated(condition)
            || matches!(self.kind(condition), ExprKind::Function(_))
            || self.is_braced(self.inside_braces(condition))
        {
            return doc;
        }
        self.group((Doc::IfBroken("("), self.indent((SOFT, doc)), SOFT, Doc::IfBroken(")")))
    }

    pub(super) fn for_loop(&self, range: &For) -> Doc<'a> {
        let direction = if range.upwards { " to " } else { " downto " };
        let head = (
            self.guarded_pattern(range.index),
            " in ",
            self.expr(range.start),
            direction,
            self.after_operand(self.subject(range.end)),
        );
        // A parenthesis after `for` is taken to hold the whole range.
        let head = self.concat(head);
        self.concat(("for ", self.enclosed_if(head.first_byte() == Some(b'('), head), " ", self.body(range.body)))
    }

    pub(super) fn cases(&self, cases: &[Case]) -> Doc<'a> {
        let span_of = |case: &Case| {
            Span::new(self.pattern_span(case.pattern).start, self.span(self.inside_braces(case.body)).end)
        };
        self.group_broken_if(true, ("{", LINE, self.paragraphs(cases, span_of, |_, case| self.case(case)), LINE, "}"))
    }

    fn case(&self, case: &Case) -> Doc<'a> {
        let pattern = self.guarded_pattern(case.pattern);
        let is_alternatives = matches!(self.tree.patterns[case.pattern].kind, PatternKind::Or(_));
        let pattern = if is_alternatives { pattern } else { self.indent(pattern) };
        let guard = case.guard.map(|guard| {
            let guard = self.inside_braces(guard);
            let is_loose = self.tightness(guard) <= Tightness::OpenEnded && !self.has_attributes(guard);
            self.group(self.indent((LINE, "if ", self.operand(guard, is_loose))))
        });
        let stays = self.is_huggable(case.body) && !matches!(self.kind(case.body), ExprKind::Sugar(Sugar::List(_)))
            || self.is_constant(case.body)
            || matches!(self.kind(case.body), ExprKind::Literal(_) | ExprKind::Variable(_));
        let body = self.indent((if stays { SPACE } else { LINE }, self.unbraced(case.body)));
        self.group(("| ", pattern, guard, " =>", body))
    }
}
