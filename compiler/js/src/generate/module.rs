//! What a file imports and exports.

use super::Generator;
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, List, Source};
use minires_lower::{export_name, identifier};
use minires_syntax::Name;

impl Generator<'_> {
    /// The object that holds the exports of `source`. Only modules that are asked for here get a name.
    pub(super) fn module(&mut self, source: Source, span: Span) -> ExprId {
        let symbol = self.imports.get(&source).copied().unwrap_or_else(|| {
            let symbol = self.ast.symbols.alloc(Symbol {
                name: self.import_name(source),
                origin: Origin::Import,
                first_unaware: 1,
            });
            self.imports.insert(source, symbol);
            symbol
        });
        self.read(symbol, span)
    }

    fn import_name(&self, source: Source) -> Name {
        identifier(match source {
            Source::Unit(unit) => unit,
            Source::Foreign(index) => {
                let module = &self.program.foreign_modules[index as usize];
                module.binding.unwrap_or_else(|| name_from_specifier(&module.specifier))
            }
        })
    }

    /// Modules load in the official compiler's order, shortest name first, since their effects can be seen.
    pub(super) fn collect_imports(&mut self) {
        let for_effects = self.program.required.iter().filter(|source| !self.imports.contains_key(*source));
        let used = self.imports.iter().map(|(&source, &symbol)| (source, Some(symbol)));
        let mut imports: Vec<_> = used.chain(for_effects.map(|&source| (source, None))).collect();
        imports.sort_by_key(|&(source, _)| {
            let (name, is_namespace) = match source {
                Source::Unit(unit) => (unit, true),
                Source::Foreign(index) => {
                    let module = &self.program.foreign_modules[index as usize];
                    (module.specifier, !module.is_default)
                }
            };
            (name.len(), name, is_namespace)
        });
        self.ast.scopes[0].declared.insert_many(0, imports.iter().filter_map(|&(_, symbol)| symbol));
        self.ast.imports = imports;
    }

    /// A member that has no variable of its own, such as a constant or another name for a function, gets one here.
    pub(super) fn export(&mut self, names: List<Name>, values: List<ir::ExprId>) {
        let code = self.code;
        for (&name, &value) in code[names].iter().zip(&code[values]) {
            let symbol = match code.as_variable(value) {
                Some(variable) if code[variable].name == name => self.symbol(variable),
                _ => self.define(value, |generator| {
                    generator.new_symbol(identifier(name), Origin::Written(name, code[value].span))
                }),
            };
            self.ast.exports.push((export_name(name), symbol));
        }
    }
}

/// `react-dom/test-utils.js` is imported as `TestUtilsJs`.
fn name_from_specifier(specifier: &str) -> Name {
    let file = specifier.trim_end_matches('/').rsplit('/').next().unwrap_or_default();
    let mut name = String::new();
    for word in file.split(['-', '.']) {
        let mut letters = word.chars().filter(|letter| letter.is_ascii_alphanumeric() || *letter == '_');
        name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        name.extend(letters);
    }
    Name::new(if name.is_empty() { "Module" } else { &name })
}
