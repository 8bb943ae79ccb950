//! The parameters of the function or the constructor whose arguments are being written.

use crate::document::Document;
use crate::index::{Key, Sort};
use crate::nodes::expressions_at;
use crate::probe::{Cursor, PLACEHOLDER};
use crate::{FileId, Workspace};
use minires_diagnostics::Span;
use minires_syntax::ast::{Argument, Call, CallStyle, ExprId, ExprKind, Label, LongName};
use minires_syntax::surface::TokenKind as T;
use minires_typing::analysis::Kind;
use minires_typing::solver::TypeId;

#[derive(Clone, Debug)]
pub struct SignatureHelp {
    pub label: String,
    /// The part of the label that each parameter is.
    pub parameters: Vec<Span>,
    pub active: Option<usize>,
    pub documentation: Option<String>,
}

impl Workspace {
    pub fn signature_help(&self, file: FileId, offset: u32) -> Option<SignatureHelp> {
        let text = self.text(file).filter(|text| text.is_char_boundary(offset as usize))?;
        let is_empty =
            |cursor: &Cursor| cursor.word.range().is_empty() && !cursor.is_quoted && is_operand_missing(cursor);
        let gap = Cursor::at(&text, offset).filter(is_empty);
        let parsed =
            self.parse_filled(file, &text, Span::new(offset, offset), if gap.is_some() { PLACEHOLDER } else { "" })?;
        self.ask_of(file, parsed, Some(offset), |document| {
            expressions_at(document.ast, offset).into_iter().find_map(|id| match &document.ast.exprs[id].kind {
                ExprKind::Call(call) if document.is_in_arguments(id, document.ast.exprs[call.callee].span, offset) => {
                    document.help_for_call(call, offset)
                }
                ExprKind::Construct(name, arguments) if document.is_in_arguments(id, name.span, offset) => {
                    document.help_for_constructor(id, name, arguments, offset)
                }
                _ => None,
            })
        })
    }
}

fn is_operand_missing(cursor: &Cursor) -> bool {
    let is_before_operand =
        matches!(cursor.after.kind, T::Tilde | T::LeftParen | T::LeftBrace | T::LeftBracket | T::Hash)
            || cursor.after.kind.ends_operand() && !cursor.after.kind.is_closer();
    matches!(cursor.previous(), Some(T::LeftParen | T::Comma | T::Tilde | T::Equal))
        && (cursor.after.starts_line || !is_before_operand)
}

impl Document<'_> {
    fn is_in_arguments(&self, id: ExprId, callee: Span, offset: u32) -> bool {
        let whole = self.ast.exprs[id].span;
        callee.end < offset && (offset < whole.end || !self.source(whole).ends_with(')'))
    }

    fn help_for_call(&mut self, call: &Call, offset: u32) -> Option<SignatureHelp> {
        if !matches!(call.style, CallStyle::Plain | CallStyle::Pipe | CallStyle::Partial) {
            return None;
        }
        let ty = self.type_of(call.callee)?;
        let ((parameters, result), callee) = (self.function_parts(ty)?, self.ast.exprs[call.callee].span);
        let at = call.arguments.iter().position(|argument| offset <= argument.span.end);
        let active = at.and_then(|at| parameter_for(&parameters, &call.arguments, at));
        let name =
            if matches!(self.ast.exprs[call.callee].kind, ExprKind::Variable(_)) { self.source(callee) } else { "" };
        let function =
            self.mention_at(callee.end).filter(|own| own.symbol.sort == Sort::Named(Kind::Value) && !name.is_empty());
        let documentation = function.and_then(|own| self.workspace.documentation_of(own.symbol.key));
        Some(SignatureHelp { active, documentation, ..self.help(name, &parameters, Some(result)) })
    }

    fn help_for_constructor(
        &mut self,
        id: ExprId,
        name: &LongName,
        arguments: &[ExprId],
        offset: u32,
    ) -> Option<SignatureHelp> {
        let case = self
            .cases(self.type_of(id)?)
            .into_iter()
            .find(|case| case.name == *name.name && !case.has_inline_record)?;
        let parameters: Vec<_> = case.payload.iter().map(|&ty| (Label::Positional, ty)).collect();
        let active = arguments.iter().position(|&argument| offset <= self.ast.exprs[argument].span.end);
        let documentation = case.origin.and_then(|origin| self.workspace.documentation_of(Key::of(origin)));
        Some(SignatureHelp {
            active: active.filter(|&index| index < parameters.len()),
            documentation,
            ..self.help(&name.name, &parameters, None)
        })
    }

    fn help(&mut self, name: &str, parameters: &[(Label, TypeId)], result: Option<TypeId>) -> SignatureHelp {
        let roots: Vec<TypeId> = parameters.iter().map(|&(_, ty)| ty).chain(result).collect();
        let (scheme, mut printer) = (self.types.freeze(&roots), self.printer());
        let (mut label, mut spans) = (format!("{name}("), Vec::new());
        for (index, (own, _)) in parameters.iter().enumerate() {
            label += if index > 0 { ", " } else { "" };
            let (start, ty) = (label.len() as u32, printer.root(&scheme, index));
            label += &match own {
                Label::Positional => ty,
                Label::Named(name) => format!("~{name}: {ty}"),
                Label::Optional(name) => format!("~{name}: {ty}=?"),
            };
            spans.push(Span::new(start, label.len() as u32));
        }
        label += &result.map_or(")".to_owned(), |_| format!(") => {}", printer.root(&scheme, parameters.len())));
        SignatureHelp { label, parameters: spans, active: None, documentation: None }
    }
}

/// The parameter that argument number `at` is for. If it is for none, the first that still lacks one.
fn parameter_for(parameters: &[(Label, TypeId)], arguments: &[Argument], at: usize) -> Option<usize> {
    let name = arguments[at].label.name();
    let earlier = arguments[..at].iter().filter(|own| own.label.name() == name).count();
    let mut alike = parameters.iter().enumerate().filter(|(_, (label, _))| label.name() == name);
    let is_free = |&(label, _): &(Label, TypeId)| {
        label != Label::Positional && arguments.iter().all(|own| own.label.name() != label.name())
    };
    alike.nth(earlier).map(|(index, _)| index).or_else(|| parameters.iter().position(is_free))
}
