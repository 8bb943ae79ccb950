//! Declares symbols, and notes which scopes use them.

use super::{Generator, index_of};
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, Role};
use minires_lower::{identifier, mentioned_names};
use minires_syntax::{Name, name};

impl Generator<'_> {
    /// A symbol of the innermost scope.
    pub(super) fn new_symbol(&mut self, name: Name, origin: Origin) -> SymbolId {
        let symbol = self.ast.symbols.alloc(Symbol { name, origin, first_unaware: self.scope + 1 });
        self.ast.scopes[self.scope as usize].declared.push(symbol);
        symbol
    }

    pub(super) fn temporary(&mut self) -> SymbolId {
        self.new_symbol(name!("tmp"), Origin::Temporary)
    }

    /// The symbol of a variable, which is declared here if it has none yet.
    #[inline]
    pub(super) fn symbol(&mut self, variable: ir::VariableId) -> SymbolId {
        self.variables[index_of(variable)].unwrap_or_else(|| self.declare(variable))
    }

    #[inline(never)]
    fn declare(&mut self, variable: ir::VariableId) -> SymbolId {
        let ir::Variable { name, role, span } = self.code[variable];
        let origin = match (role, span) {
            (Role::Pinned, _) => Origin::Pinned,
            (_, Some(span)) => Origin::Written(name, span),
            (Role::Part, None) => Origin::Part,
            (_, None) => Origin::Invented,
        };
        let symbol = self.new_symbol(identifier(name), origin);
        self.variables[index_of(variable)] = Some(symbol);
        symbol
    }

    pub(super) fn global(&mut self, name: Name, span: Span) -> ExprId {
        let new = || self.ast.symbols.alloc(Symbol { name, origin: Origin::Global, first_unaware: 0 });
        let symbol = *self.globals.entry(name).or_insert_with(new);
        self.read(symbol, span)
    }

    pub(super) fn note_raw_words(&mut self, source: ir::TextId) {
        for name in mentioned_names(self.code.texts[source].value()) {
            let new = || self.ast.symbols.alloc(Symbol { name, origin: Origin::Mentioned, first_unaware: 0 });
            let symbol = *self.mentions.entry(name).or_insert_with(new);
            self.note_use(symbol);
        }
    }

    #[inline]
    pub(super) fn read(&mut self, symbol: SymbolId, span: Span) -> ExprId {
        self.note_use(symbol);
        self.add(ExprKind::Symbol(symbol), span)
    }

    /// Scopes are numbered as they open, so an open scope has heard of a symbol if any later one has.
    #[inline]
    fn note_use(&mut self, symbol: SymbolId) {
        if self.ast.symbols[symbol].first_unaware <= self.scope {
            self.note_free(symbol);
        }
    }

    #[inline(never)]
    fn note_free(&mut self, symbol: SymbolId) {
        let first_unaware = std::mem::replace(&mut self.ast.symbols[symbol].first_unaware, self.scope + 1);
        self.ast.scopes[self.scope as usize].free.push(symbol);
        for &scope in self.outer_scopes.iter().rev().take_while(|&&scope| scope >= first_unaware) {
            self.ast.scopes[scope as usize].free.push(symbol);
        }
    }

    pub(super) fn in_new_scope<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, self.ast.scopes.len() as u32);
        self.outer_scopes.push(outer);
        self.ast.scopes.push(Scope::default());
        let result = write(self);
        self.outer_scopes.pop();
        self.scope = outer;
        result
    }
}
