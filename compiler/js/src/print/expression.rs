//! Expressions, with the parentheses that precedence demands.

use super::Printer;
use super::precedence::{Level, level_of};
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{List, RawShape};
use minires_lower::{as_index, is_identifier};
use minires_syntax::{Name, deep};

impl Printer<'_> {
    /// Prints an expression in a place that asks for at least `level`.
    pub(super) fn expr(&mut self, id: ExprId, level: Level) {
        if level_of(self.ast.exprs[id].kind) < level { self.parenthesized(id) } else { self.bare_expr(id) }
    }

    pub(super) fn expr_after(&mut self, before: &str, id: ExprId, level: Level) {
        self.text(before);
        self.expr(id, level);
    }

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
                ExprKind::Raw(source, RawShape::Literal) if source.starts_with('{') => return self.parenthesized(id),
                ExprKind::Member(left, _) | ExprKind::Element(left, _) | ExprKind::Call(left, _) => left,
                ExprKind::Binary(_, left, _) | ExprKind::Conditional(left, ..) | ExprKind::TaggedTemplate(left, ..) => {
                    left
                }
                _ => return self.expr(id, level),
            };
        }
    }

    /// Prints an expression that needs no parentheses where it stands.
    pub(super) fn bare_expr(&mut self, id: ExprId) {
        let Expr { kind, span } = self.ast.exprs[id];
        match kind {
            ExprKind::Symbol(symbol) => self.mark(span, self.ast.symbols[symbol].origin.written_name()),
            _ => self.mark(span, None),
        }
        deep(|| self.expr_of_kind(kind, span));
    }

    fn expr_of_kind(&mut self, kind: ExprKind, span: Span) {
        let ast = self.ast;
        match kind {
            ExprKind::Constant(constant) => self.constant(constant),
            ExprKind::Symbol(symbol) => self.symbol(symbol),
            ExprKind::This => self.text("this"),
            ExprKind::Regex(source) => self.text(&source),
            ExprKind::Raw(source, shape) => {
                self.text(&source);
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
                self.text(if matches!(kind, ExprKind::PureCall(..)) { "/* @__PURE__ */" } else { "" });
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
                self.text(if operator == Binary::Comma { "" } else { " " });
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
        if is_identifier(&key) {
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
            key if is_identifier(key) => self.text(key),
            key => self.string(key),
        }
        self.expr_after(": ", value, Level::Assignment);
    }

    fn template(&mut self, texts: &[Name], holes: &[ExprId]) {
        self.text("`");
        for (index, text) in texts.iter().enumerate() {
            self.text(text);
            if let Some(&hole) = holes.get(index) {
                self.expr_after("${", hole, Level::Comma);
                self.text("}");
            }
        }
        self.text("`");
    }
}
