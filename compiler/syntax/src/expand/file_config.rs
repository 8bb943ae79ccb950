//! `@@config({flags: […], no_export: true})`, which gives one file settings of its own, and what the flags change.

use super::element::JsxModule;
use super::node::{marker, plain_item};
use super::{Builder, Scope};
use crate::ast::*;
use crate::error::{FileConfig, SyntaxError};
use crate::flags::{Flag, read_flags};
use crate::{Name, name};
use minires_diagnostics::Span;

impl Builder {
    /// It counts only once, and only if nothing but attributes comes before it in the file.
    pub(super) fn configure_file(&mut self, scope: &mut Scope, attribute: &Attribute) {
        let is_other_attribute = |item: &Item| matches!(&item.kind, ItemKind::Attribute(own) if own.name != "config");
        if scope.is_nested || !scope.items.iter().all(is_other_attribute) {
            return self.report(SyntaxError::FileConfig(FileConfig::Misplaced), attribute.span);
        }
        let Some(settings) = self.settings_in(attribute) else {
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

    /// Each key with its value. `@@config(key)` is short for `@@config({key: key})`.
    fn settings_in(&self, attribute: &Attribute) -> Option<Vec<(LongName, ExprId)>> {
        let Payload::Expr(payload) = attribute.payload else {
            return matches!(attribute.payload, Payload::Empty).then(Vec::new);
        };
        match &self.ast.exprs[payload].kind {
            ExprKind::Variable(key) => Some(vec![(key.clone(), payload)]),
            ExprKind::Record { base: None, fields } => {
                Some(fields.iter().map(|field| (field.name.clone(), field.value)).collect())
            }
            _ => None,
        }
    }

    fn strings_in(&self, array: ExprId) -> Option<Vec<&'static str>> {
        let ExprKind::Array(elements) = &self.ast.exprs[array].kind else { return None };
        let string = |&element: &ExprId| match self.ast.exprs[element].kind {
            ExprKind::Literal(Literal::String(text)) => Some(text.value.as_str()),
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
        let payload = Payload::Expr(self.string(Name::new(text), span));
        plain_item(ItemKind::Attribute(Attribute { name, payload, span }), span)
    }

    /// Under `-noassert` the condition is checked but never run: `assert(false ? condition : true)`.
    pub fn assertion(&mut self, mut condition: ExprId, span: Span) -> ExprId {
        let is_false = matches!(self.ast.exprs[condition].kind, ExprKind::Literal(Literal::Bool(false)));
        if self.options.dialect.skips_assertions && !is_false {
            let [no, yes] = [false, true].map(|value| self.expr(ExprKind::Literal(Literal::Bool(value)), span));
            condition = self.expr(ExprKind::If { condition: no, then: condition, otherwise: Some(yes) }, span);
        }
        self.expr(ExprKind::Assert(condition), span)
    }

    /// Under `-unboxed-types`, marks the declarations that only wrap one value.
    pub(super) fn unbox_wrappers(&self, item: &mut Item) {
        let ItemKind::Types { declarations, .. } = &mut item.kind else { return };
        for own in declarations.iter_mut().filter(|own| self.options.dialect.unboxes_wrappers && is_wrapper(own)) {
            own.attributes = own.attributes.iter().cloned().chain([marker(name!("unboxed"), own.span)]).collect();
        }
    }
}

/// `open! A.B`, which is never reported as unused.
fn silent_open(path: &str, span: Span) -> Item {
    let mut modules: Vec<Name> = path.split('.').map(Name::new).collect();
    let name = modules.pop().unwrap_or(name!(""));
    plain_item(ItemKind::Open { module: LongName { modules: modules.into(), name, span }, overriding: true }, span)
}

fn is_wrapper(declaration: &TypeDeclaration) -> bool {
    let is_one_field = |fields: &[Spreadable<FieldDeclaration>]| {
        matches!(fields, [Spreadable::Member(FieldDeclaration { mutable: false, .. })])
    };
    let is_marked = |name| find_attribute(&declaration.attributes, name).is_some();
    let has_one_value = match &declaration.definition {
        TypeDefinition::Record(fields) => is_one_field(fields),
        TypeDefinition::Variant(constructors) => match &constructors[..] {
            [Spreadable::Member(only)] => match &only.arguments {
                ConstructorArguments::Tuple(types) => types.len() == 1,
                ConstructorArguments::Record(fields) => is_one_field(fields),
            },
            _ => false,
        },
        TypeDefinition::Abstract | TypeDefinition::Extensible => false,
    };
    has_one_value && !is_marked("boxed") && !is_marked("unboxed")
}
