//! Statements and functions.

use super::Printer;
use super::precedence::Level;
use crate::ast::*;
use minires_syntax::deep;

impl Printer<'_> {
    fn block(&mut self, block: Block) {
        self.text("{");
        deep(|| self.one_per_line(self.ast.statements.get(block), "", Self::statement));
        self.text("}");
    }

    pub(super) fn statement(&mut self, statement: Statement) {
        match statement {
            Statement::Expr(value) => self.leading_expr(value, Level::Comma),
            Statement::Let(symbol, value) => {
                self.text("let ");
                self.binding(symbol, value);
            }
            Statement::Function(symbol, value) => {
                let Expr { kind, span } = self.ast.exprs[value];
                self.mark(span, None);
                if let ExprKind::Function(function) = kind {
                    self.keyword_function(Some(symbol), function);
                }
                return;
            }
            Statement::Return(value, span) => {
                self.mark(span, None);
                self.text("return");
                value.into_iter().for_each(|value| self.expr_after(" ", value, Level::Comma));
            }
            Statement::Throw(value, span) => {
                self.mark(span, None);
                self.expr_after("throw ", value, Level::Comma);
            }
            Statement::If(condition, then, otherwise) => return self.if_chain(condition, then, otherwise),
            Statement::Switch(value, cases) => {
                self.head("switch", value);
                self.text("{");
                let cases = self.ast.cases.get(cases);
                let has_empty_default = cases.last().is_some_and(|last| last.body.is_empty());
                self.one_per_line(&cases[..cases.len() - usize::from(has_empty_default)], "", Self::case);
                return self.text("}");
            }
            Statement::Try(body, thrown, handler) => {
                self.text("try ");
                self.block(body);
                write!(self, " catch ({}) ", self.ast.symbols[thrown].name);
                return self.block(handler);
            }
            Statement::While(condition, body) => {
                self.head("while", condition);
                self.block(body);
            }
            Statement::Forever(body) => {
                self.text("while (true) ");
                self.block(body);
            }
            Statement::For(header) => return self.for_loop(header),
            Statement::Break => self.text("break"),
            Statement::Continue => self.text("continue"),
            Statement::Debugger => self.text("debugger"),
            Statement::Raw(source, span) => {
                self.mark(span, None);
                // The new line ends a comment that the source may end in.
                writeln!(self, "{}", self.source(source).trim());
            }
            Statement::Directive(text) => self.text(text.trim_end_matches(';')),
        }
        self.text(";");
    }

    fn binding(&mut self, symbol: SymbolId, value: Option<ExprId>) {
        self.declared(symbol);
        value.into_iter().for_each(|value| self.expr_after(" = ", value, Level::Assignment));
    }

    /// `keyword (value) `
    #[inline]
    fn head(&mut self, keyword: &str, value: ExprId) {
        self.mark(self.ast.exprs[value].span, None);
        self.text(keyword);
        self.text(" (");
        self.bare_expr(value);
        self.text(") ");
    }

    fn if_chain(&mut self, mut condition: ExprId, mut then: Block, mut otherwise: Block) {
        loop {
            self.head("if", condition);
            self.block(then);
            if otherwise.is_empty() {
                return;
            }
            self.text(" else ");
            match *self.ast.statements.get(otherwise) {
                [Statement::If(next, first, second)] => (condition, then, otherwise) = (next, first, second),
                _ => return self.block(otherwise),
            }
        }
    }

    fn case(&mut self, case: Case) {
        for (index, &constant) in self.program.code[case.constants].iter().enumerate() {
            if index > 0 {
                self.new_line();
            }
            self.text("case ");
            self.constant(constant);
            self.text(" :");
        }
        self.text(if case.constants.is_empty() { "default:" } else { "" });
        self.indented(|printer| {
            for &statement in printer.ast.statements.get(case.body) {
                printer.new_line();
                deep(|| printer.statement(statement));
            }
        });
    }

    fn for_loop(&mut self, For { index, start, limit, condition, upwards, body }: For) {
        self.text("for (let ");
        self.binding(index, Some(start));
        if let Some((limit, end)) = limit {
            self.text(", ");
            self.binding(limit, Some(end));
        }
        self.expr_after("; ", condition, Level::Comma);
        self.text(if upwards { "; ++" } else { "; --" });
        self.symbol(index);
        self.text(") ");
        self.block(body);
    }

    fn keyword_function(&mut self, name: Option<SymbolId>, function: Function) {
        self.text(if function.is_async { "async function " } else { "function " });
        name.into_iter().for_each(|name| self.declared(name));
        self.in_parentheses(self.ast.parameters.get(function.parameters), Self::declared);
        self.text(" ");
        self.block(function.body);
    }

    pub(super) fn function(&mut self, function: Function) {
        if function.binds_this {
            return self.keyword_function(None, function);
        }
        if function.is_async {
            self.text("async ");
        }
        match self.ast.parameters.get(function.parameters) {
            &[only] => self.declared(only),
            parameters => self.in_parentheses(parameters, Self::declared),
        }
        self.text(" => ");
        match *self.ast.statements.get(function.body) {
            [] => self.text("{}"),
            [Statement::Return(Some(value), _)] => self.leading_expr(value, Level::Assignment),
            _ => self.block(function.body),
        }
    }
}
