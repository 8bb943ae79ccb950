//! Completion: what could stand at the cursor, the likeliest first.
//!
//! A placeholder goes where the word is being typed, and the file is checked. Its node in the tree gives the
//! [`Context`], and the checker's tables give the scope and the type that is expected there.

mod attributes;
mod context;
mod list;
mod names;
mod pipes;
mod typed;

use crate::probe::{CAPITAL_PLACEHOLDER, Cursor, PLACEHOLDER};
use crate::{FileId, ItemKind, Location, Workspace};
use context::Context;
use list::List;
use minires_diagnostics::{Edit, Span};
use minires_syntax::surface::TokenKind;
use minires_typing::analysis::Kind;

#[derive(Clone, Debug)]
pub struct Completion {
    pub label: String,
    pub kind: ItemKind,
    /// Its type, or nothing.
    pub detail: String,
    pub edit: Edit,
    /// What the text from the start of the edit to the cursor is matched against.
    pub filter: String,
    pub is_deprecated: bool,
    /// Where [`Workspace::documentation`] finds its doc comment.
    pub declaration: Option<Location>,
}

impl Workspace {
    pub fn complete(&self, file: FileId, offset: u32) -> Vec<Completion> {
        self.try_complete(file, offset).unwrap_or_default()
    }

    fn try_complete(&self, file: FileId, offset: u32) -> Option<Vec<Completion>> {
        let text = self.text(file)?;
        let cursor = Cursor::at(&text, offset)?;
        let typed = text.get(cursor.word.start as usize..offset as usize)?;
        if let Some(found) = attributes::complete(&text, &cursor) {
            return Some(found);
        }
        let (parsed, context) = self.find_context(file, &text, &cursor)?;
        self.ask_of(file, parsed, Some(cursor.word.start), |document| {
            let mut list = List::new(document, typed, cursor.word);
            list.fill(context, &cursor);
            Some(list.finish())
        })
    }

    /// Some places take only a capital, such as that after `M.` in a pattern.
    fn find_context(&self, file: FileId, text: &str, cursor: &Cursor) -> Option<(minires_driver::File, Context)> {
        let word = &text[cursor.word.range()];
        let is_module =
            word.starts_with(char::is_uppercase) && cursor.after.kind == TokenKind::Dot && !cursor.is_quoted;
        let is_unclosed = cursor.is_quoted && !text[cursor.word.end as usize..].starts_with('"');
        let fillings = match () {
            () if is_unclosed => vec![format!("{PLACEHOLDER}\"]"), format!("{PLACEHOLDER}\"")],
            () if is_module => vec![CAPITAL_PLACEHOLDER.to_owned()],
            () => vec![PLACEHOLDER.to_owned(), CAPITAL_PLACEHOLDER.to_owned()],
        };
        let mut fallback = None;
        for filling in fillings {
            let parsed = self.parse_filled(file, text, cursor.word, &filling)?;
            let span = Span::new(cursor.word.start, cursor.word.start + PLACEHOLDER.len() as u32);
            match Context::of_placeholder(&parsed.parsed.ast, span, cursor).filter(|_| !is_module) {
                Some(context) => return Some((parsed, context)),
                None => _ = fallback.get_or_insert(parsed),
            }
        }
        Some((fallback?, Context::of_tokens(cursor, is_module)?))
    }
}

impl List<'_, '_> {
    fn fill(&mut self, context: Context, cursor: &Cursor) {
        let modules = context::qualifier(self.document.text, cursor);
        let type_of = |list: &Self, id| list.document.type_of(id);
        match context {
            Context::Expression { expression, could_be_field } => {
                let expected = expression.and_then(|id| type_of(self, id));
                if modules.is_empty() {
                    expected.filter(|_| could_be_field).into_iter().for_each(|ty| self.fields(ty, &[]));
                    expected.into_iter().for_each(|ty| self.cases(ty, "#"));
                    self.keywords();
                }
                self.names(&modules, &[Kind::Value, Kind::Constructor, Kind::Module], expected);
                if could_be_field && (!modules.is_empty() || expected.is_none_or(|ty| self.document.is_unknown(ty))) {
                    self.names(&modules, &[Kind::Field], None);
                }
            }
            Context::Pattern(pattern) => {
                let matched = self.document.tables.patterns.get(pattern).copied();
                let is_listed = matched
                    .is_some_and(|ty| self.document.concrete(ty).is_some_and(|(_, own, _)| own.as_variant().is_some()));
                matched.filter(|_| modules.is_empty()).into_iter().for_each(|ty| self.cases(ty, "#"));
                let kinds = if is_listed && modules.is_empty() {
                    &[Kind::Module][..]
                } else {
                    &[Kind::Constructor, Kind::Module]
                };
                self.names(&modules, kinds, matched);
            }
            Context::Tag(node) => self.tags(node.ty(self.document)),
            Context::Field { receiver, dot } => {
                let ty = type_of(self, receiver).filter(|&ty| !self.document.is_unknown(ty));
                match ty.filter(|_| modules.is_empty()) {
                    Some(ty) => {
                        self.fields(ty, &[]);
                        self.keys_after_dot(ty, dot);
                        self.pipes_after_dot(ty, dot);
                    }
                    None => self.names(&modules, &[Kind::Field, Kind::Module], None),
                }
            }
            Context::RecordField { record, given, is_prop } => {
                match record.ty(self.document).filter(|&ty| modules.is_empty() && !self.document.is_unknown(ty)) {
                    Some(ty) => self.fields(ty, &given),
                    None if is_prop => {}
                    None => self.names(&modules, &[Kind::Field, Kind::Module], None),
                }
                if is_prop {
                    self.key_prop();
                }
            }
            Context::Key(object) => type_of(self, object).into_iter().for_each(|ty| self.keys(ty)),
            Context::Label { callee, given } => self.labels(callee, &given),
            Context::Pipe { receiver, call } => self.pipes(&modules, type_of(self, receiver), type_of(self, call)),
            Context::Element => {
                if modules.is_empty() {
                    self.elements();
                }
                self.components(&modules);
            }
            Context::Names(kinds) => self.names(&modules, kinds, None),
        }
    }
}
