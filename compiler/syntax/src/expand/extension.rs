//! The extensions that the compiler knows: `%raw`, `%re`, `%obj`, `%todo`, `%debugger`, `%external`, `%%raw` and
//! `%%private`. Any other is meant for a ppx, and is refused.

use super::{Expander, Scope};
use crate::error::SyntaxError;
use crate::escape::embedded_javascript;
use crate::name;
use crate::surface::*;
use minires_diagnostics::{FileKind, Span};

impl Expander<'_> {
    /// Whether this is an extension whose payload is part of the program.
    pub(super) fn holds_code(&self, attribute: &Attribute) -> bool {
        matches!(attribute.name.as_str(), "obj" | "private") && self.text[attribute.span.range()].starts_with('%')
    }

    pub(super) fn refuse_extension(&mut self, &Extension { name, span, .. }: &Extension) {
        let head = self.text[span.range()].find('(').map_or(span.end, |length| span.start + length as u32);
        self.report(SyntaxError::UnknownExtension(name), Span::new(span.start, head));
    }

    pub(super) fn extension(&mut self, extension: &Extension) -> ExprKind {
        let expanded = match extension.name.as_str() {
            "raw" | "ffi" => self.javascript(extension).map(ExprKind::Raw),
            "re" => self.javascript(extension).map(|literal| self.regex(literal, extension.span)),
            "debugger" => Some(ExprKind::Debugger),
            "todo" => self.todo(extension),
            "obj" => self.object_of(extension),
            "external" => self.optional_global(extension),
            _ => {
                self.refuse_extension(extension);
                None
            }
        };
        expanded.unwrap_or(ExprKind::Error)
    }

    pub(super) fn item_extension(&mut self, extension: &Extension, file: FileKind) -> ItemKind {
        let expanded = match (extension.name.as_str(), file) {
            ("raw", FileKind::Implementation) => self.javascript(extension).map(ItemKind::Raw),
            ("private", FileKind::Implementation) => self.private(extension),
            _ => {
                self.refuse_extension(extension);
                None
            }
        };
        expanded.unwrap_or(ItemKind::Error(Box::default()))
    }

    fn payload(&self, extension: &Extension) -> Option<&Expr> {
        if let Payload::Expr(payload) = extension.payload { Some(&self.ast.exprs[payload]) } else { None }
    }

    fn wrong_payload<T>(&mut self, extension: &Extension, wanted: &'static str) -> Option<T> {
        self.report(SyntaxError::ExtensionPayload { name: extension.name, wanted }, extension.span);
        None
    }

    /// The code in a string. Its escapes are JavaScript's, so it is read from the source.
    fn javascript(&mut self, extension: &Extension) -> Option<Text> {
        match self.payload(extension) {
            Some(Expr { kind, span, .. }) if matches!(kind, ExprKind::Json(_)) || kind.constant_text().is_some() => {
                let source = &self.text[span.range()];
                Some(embedded_javascript(&source[source.find(['"', '`'])?..]))
            }
            _ => self.wrong_payload(extension, "JavaScript in double quotes, or in backticks without `${…}`,"),
        }
    }

    /// `%re("/source/flags")`
    fn regex(&mut self, literal: Text, span: Span) -> ExprKind {
        let literal = literal.value().trim();
        match literal.strip_prefix('/').and_then(|rest| rest.rsplit_once('/')) {
            Some((source, flags)) if !source.is_empty() && flags.bytes().all(|flag| flag.is_ascii_lowercase()) => {
                ExprKind::Regex(Text::new(literal))
            }
            _ => {
                self.report(SyntaxError::InvalidRegex, span);
                ExprKind::Error
            }
        }
    }

    fn todo(&mut self, extension: &Extension) -> Option<ExprKind> {
        match (extension.payload, self.payload(extension).and_then(|reason| reason.kind.constant_text())) {
            (Payload::Empty, reason) | (_, reason @ Some(_)) => Some(ExprKind::Todo(reason)),
            _ => self.wrong_payload(extension, "a string"),
        }
    }

    /// `%external(name)`: a JavaScript global, if it is defined.
    fn optional_global(&mut self, extension: &Extension) -> Option<ExprKind> {
        let global =
            if let Payload::Expr(payload) = extension.payload { self.ast.local_variable(payload) } else { None };
        let (global, span) = (global.or_else(|| self.wrong_payload(extension, "a name"))?, extension.span);
        self.report(SyntaxError::DeprecatedExternal, span);
        let missing = Text::new(&format!("typeof {global} === \"undefined\""));
        let [condition, value] = [missing, Text::new(&global)].map(|code| self.ast.expr(ExprKind::Raw(code), span));
        let none = self.ast.constructor(name!("None"), &[], span);
        let some = self.ast.constructor(name!("Some"), &[value], span);
        Some(ExprKind::If { condition, then: none, otherwise: Some(some) })
    }

    /// `%obj({a: 1})` is `{"a": 1}`.
    fn object_of(&mut self, extension: &Extension) -> Option<ExprKind> {
        let Payload::Expr(record) = extension.payload else { return self.wrong_payload(extension, "a record") };
        self.expression(record);
        match &self.ast.exprs[record].kind {
            ExprKind::Record { base: None, fields } if fields.iter().all(|field| field.name.modules.is_empty()) => {
                let property =
                    |field: &RecordField| (Ident { name: field.name.name, span: field.name.span }, field.value);
                Some(ExprKind::Object(fields.iter().map(property).collect()))
            }
            _ => {
                self.report(SyntaxError::ObjectOfNonRecord, self.ast.exprs[record].span);
                None
            }
        }
    }

    /// `%%private(items)`
    fn private(&mut self, extension: &Extension) -> Option<ItemKind> {
        let written = match extension.payload {
            Payload::Other(id) if let OtherPayload::Structure(items) = &mut self.ast.payloads[id] => {
                std::mem::take(items).into()
            }
            _ => {
                self.report(SyntaxError::PrivateNonValue, extension.span);
                return None;
            }
        };
        let items = crate::deep(|| self.items(written, Scope::new(FileKind::Implementation, true)));
        let is_value =
            |item: &&Item| matches!(item.kind, ItemKind::Let(_) | ItemKind::External { .. } | ItemKind::Error(_));
        if let Some(other) = items.iter().find(|item| !is_value(item)) {
            self.report(SyntaxError::PrivateNonValue, other.span);
        }
        Some(ItemKind::Private(items.into()))
    }
}
