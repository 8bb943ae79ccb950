//! A whole file, as an ES module or for CommonJS.

use super::Printer;
use crate::ast::{Block, SymbolId};
use crate::{Format, HEADER};
use minires_lower::ir::{ForeignModule, Source};
use minires_syntax::Name;

impl<'a> Printer<'a> {
    pub(super) fn module(&mut self, body: Block) {
        let ast = self.ast;
        // Directives come first, because one may be `#!/usr/bin/env node`.
        for directive in &self.program.directives {
            let code_follows = self.format == Format::EsModule && ast.imports.is_empty();
            writeln!(self, "{directive}{}", if code_follows && directive.ends_with(['\'', '"']) { ";" } else { "" });
        }
        writeln!(self, "{HEADER}");
        self.text(if self.format == Format::CommonJs { "'use strict';\n\n" } else { "\n" });
        for &(source, symbol) in &ast.imports {
            match self.format {
                Format::EsModule => self.import(source, symbol),
                Format::CommonJs => self.require(source, symbol),
            }
            self.text(";\n");
        }
        for &statement in ast.statements.get(body) {
            self.text("\n");
            self.statement(statement);
            self.text("\n");
        }
        if !ast.exports.is_empty() {
            self.text("\n");
            match self.format {
                Format::EsModule => self.export(&ast.exports),
                Format::CommonJs => self.assign_exports(&ast.exports),
            }
        }
    }

    fn foreign(&self, source: Source) -> Option<&'a ForeignModule> {
        match source {
            Source::Unit(_) => None,
            Source::Foreign(index) => self.program.foreign_modules.get_index(index as usize),
        }
    }

    fn is_default(&self, source: Source) -> bool {
        self.foreign(source).is_some_and(|module| module.is_default)
    }

    fn specifier_of(&mut self, source: Source) {
        match (source, self.foreign(source)) {
            (Source::Unit(unit), _) => {
                self.units.push(unit);
                self.string(&(self.specifier)(unit));
            }
            (_, module) => self.string(module.map_or("", |module| module.specifier.as_str())),
        }
    }

    /// `{"type": "json"}` between `before` and `after`, or nothing if the import has no attributes.
    fn attributes(&mut self, before: &str, source: Source, after: &str) {
        let Some(module) = self.foreign(source).filter(|module| !module.attributes.is_empty()) else { return };
        self.text(before);
        for (index, (key, value)) in module.attributes.iter().enumerate() {
            self.text(if index == 0 { "{" } else { ", " });
            self.string(key);
            self.text(": ");
            self.string(value);
        }
        write!(self, "}}{after}");
    }

    fn import(&mut self, source: Source, symbol: Option<SymbolId>) {
        self.text("import ");
        if let Some(symbol) = symbol {
            self.text(if self.is_default(source) { "" } else { "* as " });
            self.symbol(symbol);
            self.text(" from ");
        }
        self.specifier_of(source);
        self.attributes(" with ", source, "");
    }

    pub(super) fn dynamic_import(&mut self, source: Source) {
        self.text("import(");
        self.specifier_of(source);
        self.attributes(", {with: ", source, "}");
        self.text(")");
    }

    fn require(&mut self, source: Source, symbol: Option<SymbolId>) {
        if let Some(symbol) = symbol {
            write!(self, "let {} = ", self.ast.symbols[symbol].name);
        }
        self.text("require(");
        self.specifier_of(source);
        self.text(if symbol.is_some() && self.is_default(source) { ").default" } else { ")" });
    }

    fn export(&mut self, exports: &[(Name, SymbolId)]) {
        self.text("export {\n");
        for &(name, symbol) in exports {
            self.text("  ");
            self.symbol(symbol);
            if self.ast.symbols[symbol].name != name {
                write!(self, " as {name}");
            }
            self.text(",\n");
        }
        self.text("}\n");
    }

    fn assign_exports(&mut self, exports: &[(Name, SymbolId)]) {
        for &(name, symbol) in exports {
            ["exports.", &name, " = ", &self.ast.symbols[symbol].name, ";\n"]
                .into_iter()
                .for_each(|part| self.text(part));
            if name == "default" {
                self.text("exports.__esModule = true;\n");
            }
        }
    }
}
