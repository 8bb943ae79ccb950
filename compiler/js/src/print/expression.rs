//! Expressions, with the parentheses that precedence demands.

use super::Printer;
use super::precedence::{Level, level_of};
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{List, RawShape, TextId};
use minires_lower::{as_index, is_identifier_name};
use minires_syntax::{Name, deep};

impl Printer<'_> {
    /// Prints an expression in a place that asks for at least `level`.
    pub(super) fn expr(&mut self, id: ExprId, level: Level) {
        let expr = &self.ast.exprs[id];
        match expr.kind {
            ExprKind::Symbol(symbol) => self.used(symbol, expr.span),
            ref kind if level_of(kind, &self.program.code) < level => self.parenthesized(id),
            _ => self.bare_expr(id),
        }
    }

    #[inline(always)]
    pub(super) fn expr_after(&mut self, before: &str, id: ExprId, level: Level) {
        self.text(before);
        self.expr(id, level);
    }

    #[inline(never)]
    fn parenthesized(&mut self, id: ExprId) {
        self.text("(");
        match self.ast.exprs[id].kind {
            ExprKind::Conditional(..) => self.one_per_line(&[id], "", Self::bare_expr),
            _ => self.bare_expr(id),
        }
        self.text(")");
    }

    /// Prints an expression where `{` would start a block, and `function` a declaration.
    pub(super) fn leading_expr(&mut self, id: ExprId, level: Level) {
        let mut first = id;
        loop {
            first = match self.ast.exprs[first].kind {
                ExprKind::Object(_) | ExprKind::Function(_) if first == id => return self.parenthesized(id),
                ExprKind::Raw(source, RawShape::Literal) if self.source(source).starts_with('{') => {
                    return self.parenthesized(id);
                }
                ExprKind::Member(left, _) | ExprKind::Element(left, _) | ExprKind::Call(left, _) => left,
                ExprKind::Binary(_, left, _) | ExprKind::Conditional(left, ..) | ExprKind::TaggedTemplate(left, ..) => {
                    left
                }
                _ => return self.expr(id, level),
            };
        }
    }

    /// Prints an expression that needs no parentheses where it stands.
    #[inline]
    pub(super) fn bare_expr(&mut self, id: ExprId) {
        let expr = &self.ast.exprs[id];
        match expr.kind {
            ExprKind::Constant(constant) => {
                self.mark(expr.span, None);
                self.constant(constant);
            }
            _ => deep(move || self.expr_by_kind(expr)),
        }
    }

    #[inline(never)]
    fn used(&mut self, symbol: SymbolId, span: Span) {
        if self.marks.is_some() {
            self.mark(span, self.ast.symbols[symbol].origin.written_name());
        }
        self.symbol(symbol);
    }

    #[inline(never)]
    fn expr_by_kind(&mut self, &Expr { ref kind, span }: &Expr) {
        let ast = self.ast;
        self.mark(span, None);
        match *kind {
            ExprKind::Constant(constant) => self.constant(constant),
            ExprKind::Symbol(symbol) => self.used(symbol, span),
            ExprKind::This => self.text("this"),
            ExprKind::Regex(source) => self.text(self.source(source)),
            ExprKind::Raw(source, shape) => {
                let source = self.source(source);
                self.text(source);
                if shape != RawShape::Literal && source.lines().last().is_some_and(|line| line.contains("//")) {
                    self.new_line();
                }
            }
            ExprKind::Array(elements) => {
                self.text("[");
                match *ast.operands.get(elements) {
                    [] => {}
                    [only] => self.indented(|printer| printer.argument(only)),
                    ref elements => self.one_per_line(elements, ",", Self::argument),
                }
                self.text("]");
            }
            ExprKind::Object(properties) => self.object(ast.properties.get(properties)),
            ExprKind::Function(function) => self.function(function),
            ExprKind::Member(object, key) => {
                self.expr(object, Level::Call);
                self.mark(span, None);
                self.member(key);
            }
            ExprKind::Element(object, index) => {
                self.expr(object, Level::Call);
                self.expr_after("[", index, Level::Comma);
                self.text("]");
            }
            ExprKind::Call(callee, arguments) | ExprKind::PureCall(callee, arguments) => {
                if let ExprKind::PureCall(..) = kind {
                    self.text("/* @__PURE__ */");
                }
                self.expr(callee, Level::Call);
                self.mark(span, None);
                self.arguments(arguments);
            }
            ExprKind::New(class, arguments) => {
                self.expr_after("new ", class, Level::Call);
                self.arguments(arguments);
            }
            ExprKind::Import(source) => self.dynamic_import(source),
            ExprKind::TaggedTemplate(tag, texts, holes) => {
                self.expr(tag, Level::Call);
                self.template(&self.program.code[texts], ast.operands.get(holes));
            }
            ExprKind::Prefix(operator, operand) => self.prefix(operator, operand),
            ExprKind::Binary(operator, left, right) => {
                let [_, left_level, right_level] = operator.levels();
                self.expr(left, left_level);
                if operator != Binary::Comma {
                    self.text(" ");
                }
                self.text(operator.symbol());
                self.expr_after(" ", right, right_level);
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                self.expr(condition, Level::Or);
                self.indented(|printer| {
                    printer.expr_after(" ? ", then, Level::Or);
                    printer.expr_after(" : ", otherwise, Level::Or);
                });
            }
            ExprKind::Jsx(element) => self.jsx(element),
        }
    }

    pub(super) fn argument(&mut self, id: ExprId) {
        self.expr(id, Level::Assignment);
    }

    fn arguments(&mut self, arguments: List<ExprId>) {
        self.in_parentheses(self.ast.operands.get(arguments), Self::argument);
    }

    fn prefix(&mut self, operator: Prefix, operand: ExprId) {
        let (symbol, level) = match operator {
            Prefix::Not => ("!", Level::Prefix),
            // Two minus signs in a row would be a decrement.
            Prefix::Negate => ("-", Level::Number),
            Prefix::BitNot => ("~", Level::Prefix),
            Prefix::Typeof => ("typeof ", Level::Prefix),
            Prefix::Await => ("await ", Level::Prefix),
            Prefix::Spread => ("...", Level::Assignment),
        };
        self.expr_after(symbol, operand, level);
    }

    fn member(&mut self, key: Name) {
        if is_identifier_name(key) {
            self.text(".");
            return self.text(&key);
        }
        self.text("[");
        if as_index(&key).is_some() {
            self.text(&key)
        } else {
            self.string(&key)
        }
        self.text("]");
    }

    fn object(&mut self, properties: &[Property]) {
        self.text("{");
        match *properties {
            [] => {}
            [only @ Property { key: None, .. }] => self.property(only),
            _ => self.one_per_line(properties, ",", Self::property),
        }
        self.text("}");
    }

    fn property(&mut self, Property { key, value }: Property) {
        let Some(key) = key else { return self.expr_after("...", value, Level::Assignment) };
        match key.as_str() {
            // Written in any other way, this key would set the prototype.
            "__proto__" => self.text("[\"__proto__\"]"),
            _ if is_identifier_name(key) => self.text(&key),
            _ => self.string(&key),
        }
        self.expr_after(": ", value, Level::Assignment);
    }

    fn template(&mut self, texts: &[TextId], holes: &[ExprId]) {
        self.text("`");
        for (index, &text) in texts.iter().enumerate() {
            self.text(self.program.code.texts[text].spelling().unwrap_or_default());
            if let Some(&hole) = holes.get(index) {
                self.expr_after("${", hole, Level::Comma);
                self.text("}");
            }
        }
        self.text("`");
    }
}
