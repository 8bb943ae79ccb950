//! Declares symbols, and notes which scopes use them.

use super::Generator;
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, Role};
use minires_lower::{identifier, mentioned_names};
use minires_syntax::{Name, name};

impl Generator<'_> {
    /// A symbol of the innermost scope.
    pub(super) fn new_symbol(&mut self, name: Name, origin: Origin) -> SymbolId {
        let scope = self.open_scopes.last().copied().unwrap_or(0);
        let symbol = self.ast.symbols.alloc(Symbol { name, origin });
        self.ast.scopes[scope].declared.push(symbol);
        self.known_to.insert(symbol, scope + 1);
        symbol
    }

    /// The symbols of the innermost scope.
    pub(super) fn declared(&mut self) -> &mut [SymbolId] {
        &mut self.ast.scopes[self.open_scopes.last().copied().unwrap_or(0)].declared
    }

    pub(super) fn temporary(&mut self) -> SymbolId {
        self.new_symbol(name!("tmp"), Origin::Temporary)
    }

    /// The symbol of a variable, which is declared here if it has none yet.
    pub(super) fn symbol(&mut self, variable: ir::VariableId) -> SymbolId {
        if let Some(&symbol) = self.variables.get(variable) {
            return symbol;
        }
        let ir::Variable { name, role, span } = self.code[variable];
        let origin = match (role, span) {
            (Role::Pinned, _) => Origin::Pinned,
            (_, Some(span)) => Origin::Written(name, span),
            (_, None) => Origin::Invented,
        };
        let symbol = self.new_symbol(identifier(name), origin);
        self.variables.insert(variable, symbol);
        symbol
    }

    pub(super) fn global(&mut self, name: Name, span: Span) -> ExprId {
        let new = || self.ast.symbols.alloc(Symbol { name, origin: Origin::Global });
        let symbol = *self.globals.entry(name).or_insert_with(new);
        self.read(symbol, span)
    }

    pub(super) fn note_raw_words(&mut self, source: Name) {
        for name in mentioned_names(&source).map(Name::new) {
            let new = || self.ast.symbols.alloc(Symbol { name, origin: Origin::Mentioned });
            let symbol = *self.mentions.entry(name).or_insert_with(new);
            self.note_use(symbol);
        }
    }

    pub(super) fn read(&mut self, symbol: SymbolId, span: Span) -> ExprId {
        self.note_use(symbol);
        self.add(ExprKind::Symbol(symbol), span)
    }

    /// Scopes are numbered as they open, so an open scope has heard of a symbol if any later one has.
    fn note_use(&mut self, symbol: SymbolId) {
        let first_unaware = self.known_to.entry(symbol).or_insert(0);
        for &scope in self.open_scopes.iter().rev().take_while(|&&scope| scope >= *first_unaware) {
            self.ast.scopes[scope].free.push(symbol);
        }
        *first_unaware = (*first_unaware).max(self.open_scopes.last().map_or(0, |innermost| innermost + 1));
    }

    pub(super) fn in_new_scope<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        self.open_scopes.push(self.ast.scopes.len());
        self.ast.scopes.push(Scope::default());
        let result = write(self);
        self.open_scopes.pop();
        result
    }
}
