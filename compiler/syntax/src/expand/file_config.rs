//! `@@config({flags: […], no_export: true})`, which gives one file settings of its own.

use super::element::JsxModule;
use super::{Expander, Scope};
use crate::ast::*;
use crate::error::{FileConfig, SyntaxError};
use crate::flags::{Flag, read_flags};
use crate::{Name, name};
use minires_diagnostics::Span;

impl Expander<'_> {
    /// It counts only once, and only if nothing but attributes comes before it in the file.
    pub(super) fn configure_file(&mut self, scope: &mut Scope, attribute: &Attribute) {
        let is_other_attribute = |item: &Item| matches!(&item.kind, ItemKind::Attribute(own) if own.name != "config");
        if scope.is_nested || !scope.items.iter().all(is_other_attribute) {
            return self.report(SyntaxError::FileConfig(FileConfig::Misplaced), attribute.span);
        }
        let settings = match attribute.payload {
            Payload::Empty => return,
            Payload::Expr(payload) => self.ast.settings_in(payload),
            Payload::Type(_) | Payload::Other(_) => None,
        };
        let Some(settings) = settings else {
            return self.report(SyntaxError::FileConfig(FileConfig::Malformed), attribute.span);
        };
        for (key, value) in settings {
            match (key.name.as_str(), &self.ast.exprs[value].kind) {
                ("no_export", kind) => {
                    self.ast.exports_nothing = !matches!(kind, ExprKind::Literal(Literal::Bool(false)))
                }
                ("flags", _) if let Some(strings) = self.strings_in(value) => {
                    let span = self.ast.exprs[value].span;
                    read_flags(&strings).into_iter().for_each(|flag| self.obey(scope, flag, span));
                }
                _ => self.report(SyntaxError::FileConfig(FileConfig::Malformed), key.span),
            }
        }
    }

    /// `@@directive("'use client'")`
    pub(super) fn check_directive(&mut self, attribute: &Attribute) {
        if !matches!(attribute.payload, Payload::Expr(text) if self.ast.exprs[text].kind.constant_text().is_some()) {
            self.report(SyntaxError::FileConfig(FileConfig::DirectiveWithoutText), attribute.span);
        }
    }

    fn strings_in(&self, array: ExprId) -> Option<Vec<&'static str>> {
        let ExprKind::Array(elements) = &self.ast.exprs[array].kind else { return None };
        let string = |&element: &ExprId| match &self.ast.exprs[element].kind {
            ExprKind::Literal(Literal::String(text)) => Some(text.name().as_str()),
            _ => None,
        };
        elements.iter().map(string).collect()
    }

    fn obey(&mut self, scope: &mut Scope, flag: Flag, span: Span) {
        let mut report = |problem| self.problems.push(SyntaxError::FileConfig(problem).at(span));
        match flag {
            Flag::Open(path) => scope.items.push(silent_open(path, span)),
            Flag::Warnings(spec) => scope.items.push(self.module_attribute(name!("warning"), spec, span)),
            Flag::WarningsAsErrors(spec) => scope.items.push(self.module_attribute(name!("warnerror"), spec, span)),
            Flag::Jsx => _ = self.jsx_module.get_or_insert_with(|| JsxModule::new("React")),
            Flag::JsxModule(module) => self.jsx_module = Some(JsxModule::new(module)),
            Flag::JsxPreserve => self.ast.preserves_jsx = true,
            Flag::Dialect(dialect) => self.options.dialect.add(dialect),
            Flag::Harmless => {}
            Flag::NoPervasives => report(FileConfig::UnsupportedFlag(name!("-nopervasives"))),
            Flag::Unsupported(word) => report(FileConfig::UnsupportedFlag(Name::new(word))),
            Flag::Unknown(word) | Flag::Incomplete(word) => report(FileConfig::IgnoredFlag(Name::new(word))),
        }
    }

    /// `@@name("text")`
    fn module_attribute(&mut self, name: Name, text: &str, span: Span) -> Item {
        let payload = Payload::Expr(self.ast.string(Name::new(text), span));
        Item::generated(ItemKind::Attribute(Attribute { name, payload, span }), span)
    }
}

/// `open! A.B`, which is never reported as unused.
fn silent_open(path: &str, span: Span) -> Item {
    let mut modules: Vec<Name> = path.split('.').map(Name::new).collect();
    let name = modules.pop().unwrap_or(name!(""));
    Item::generated(
        ItemKind::Open { module: LongName { modules: modules[..].into(), name, span }, overriding: true },
        span,
    )
}
