//! Throwing exceptions, and the source locations that some of them carry.

use super::Translator;
use crate::ir::*;
use crate::keys::extension_key;
use minires_diagnostics::{ColumnUnit, LineIndex, Position, Span};
use minires_syntax::ast::Text;
use minires_syntax::{Name, name};
use minires_typing::typed;

impl Translator<'_> {
    /// An exception that is built right here gets an `Error`, which records the stack.
    pub(super) fn throw(&mut self, mut exception: ExprId, span: Span) -> ExprId {
        if let Some((Operator::Object(keys, mutability), values)) = self.code.as_operation(exception)
            && self.code[keys].first() == Some(&name!("RE_EXN_ID"))
            && !self.code[keys].contains(&name!("Error"))
        {
            let (mut keys, mut values) = (self.code[keys].to_vec(), values.to_vec());
            keys.push(name!("Error"));
            values.push(self.new_error(None, span));
            exception = self.code.object(&keys, &values, mutability, span);
        }
        self.code.operation(Operator::Throw, &[exception], span)
    }

    fn new_error(&mut self, message: Option<&str>, span: Span) -> ExprId {
        let mut operands = vec![self.builtin(name!("Error"), span)];
        operands.extend(message.map(|message| self.string(message, span)));
        self.code.operation(Operator::New(CallStyle::Plain), &operands, span)
    }

    /// Throws `Match_failure` or `Assert_failure`.
    pub(super) fn fail_at(&mut self, exception: Name, span: Span) -> ExprId {
        let values = [self.code.constant(Constant::Tag(exception), span), self.location(span)];
        let exception = self.code.object(&[name!("RE_EXN_ID"), extension_key(0)], &values, Mutability::Immutable, span);
        self.throw(exception, span)
    }

    pub(super) fn assertion(&mut self, condition: typed::ExprId, span: Span) -> ExprId {
        let (condition, failure) = (self.expr(condition), self.fail_at(name!("Assert_failure"), span));
        let unit = self.code.constant(Constant::Unit, span);
        self.code.add(ExprKind::If(condition, unit, failure), span)
    }

    pub(super) fn todo(&mut self, reason: Option<&Text>, span: Span) -> ExprId {
        let (line, column) = self.line_and_column(span);
        let reason = reason.map(|text| format!(": {}", text.value())).unwrap_or_default();
        let message = format!("{}:{line}:{} - Todo{reason}", self.context.file_name, column + 1);
        let error = self.new_error(Some(&message), span);
        self.throw(error, span)
    }

    /// Lines count from 1 and columns from 0, as in the official compiler.
    fn line_and_column(&self, span: Span) -> (i32, i32) {
        let lines = self.lines.get_or_init(|| LineIndex::of_source(self.context.source));
        let Position { line, column } = lines.position(span.start, ColumnUnit::Utf16);
        (line as i32 + 1, column as i32)
    }

    fn tuple_of(&mut self, constants: &[Constant], span: Span) -> ExprId {
        let elements: Vec<_> = constants.iter().map(|constant| self.code.constant(*constant, span)).collect();
        self.code.operation(Operator::Array(Mutability::Immutable), &elements, span)
    }

    /// The file, the line and the column.
    pub(super) fn location(&mut self, span: Span) -> ExprId {
        let (line, column) = self.line_and_column(span);
        let file = self.code.string(self.context.file_name);
        self.tuple_of(&[file, Constant::Int(line), Constant::Int(column)], span)
    }

    /// That of `Page.server.res` is `Page`.
    pub(super) fn module_name(&self) -> &'static str {
        self.context.unit.as_str().split('.').next().unwrap_or_default()
    }

    /// The value of `__FILE__`, `__LINE__` or one of their siblings.
    pub(super) fn source_location(&mut self, kind: &str, span: Span) -> Option<ExprId> {
        let (file, (line, first)) = (self.context.file_name, self.line_and_column(span));
        let last = first + (span.end - span.start) as i32;
        let constant = match kind {
            "FILE" => self.code.string(file),
            "MODULE" => self.code.string(self.module_name()),
            "LINE" => Constant::Int(line),
            "LOC" => self.code.string(&format!("File {file:?}, line {line}, characters {first}-{last}")),
            "POS" => {
                let [line, first, last] = [line, first, last].map(Constant::Int);
                let file = self.code.string(file);
                return Some(self.tuple_of(&[file, line, first, last], span));
            }
            _ => return None,
        };
        Some(self.code.constant(constant, span))
    }
}
