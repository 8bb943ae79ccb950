//! What is known of the name under the pointer: its type here, its doc comment, and the types that it names.

use crate::document::Document;
use crate::index::{Key, Mention, Sort};
use crate::{FileId, Location, Workspace};
use minires_diagnostics::Span;
use minires_syntax::surface::{TokenKind, TypeExpr, TypeExprKind, tokens};
use minires_typing::View;
use minires_typing::analysis::{Kind, Target};
use minires_typing::model::{Definition, Member, Path, Place};
use minires_typing::solver::TypeId;

#[derive(Clone, Debug)]
pub struct Hover {
    pub span: Span,
    pub markdown: String,
}

/// A longer definition, such as that of a large module, is cut short.
const MOST_LINES: usize = 40;

/// How many of the types that a type names are shown with it.
const MOST_DEFINITIONS: usize = 4;

impl Workspace {
    pub fn hover(&self, file: FileId, offset: u32) -> Option<Hover> {
        self.ask(file, |document| match document.mention_at(offset) {
            Some(mention) => Some(Hover { span: mention.span, markdown: document.describe(&mention)? }),
            None => document.describe_node(offset),
        })
    }

    /// The doc comment of the declaration whose name is at `location`, as Markdown.
    pub fn documentation(&self, location: Location) -> Option<String> {
        let is_there = |place: &Place| place.name == location.span;
        let place = self.exported(location.file.unit)?.interface.places().iter().find(is_there)?;
        self.doc_comment(location.file, place)
    }

    /// The doc comment of a declaration, from whichever of its module's files has one.
    pub(crate) fn documentation_of(&self, key: Key) -> Option<String> {
        let own = |key: Key| self.doc_comment(key.file, self.place(key)?);
        own(key).or_else(|| own(self.counterpart(key)?))
    }

    fn doc_comment(&self, file: FileId, place: Place) -> Option<String> {
        let text = self.text(file)?;
        let comment = text.get(place.doc?.range())?.strip_prefix("/**")?.strip_suffix("*/")?;
        let (first, rest) = comment.split_once('\n').unwrap_or((comment, ""));
        let indented = rest.lines().filter(|line| !line.trim().is_empty());
        let margin = indented.map(|line| line.len() - line.trim_start_matches([' ', '\t']).len()).min().unwrap_or(0);
        let lines = [first].into_iter().chain(rest.lines().map(|line| line.get(margin..).unwrap_or("")));
        Some(lines.collect::<Vec<_>>().join("\n").trim().to_owned()).filter(|text| !text.is_empty())
    }
}

fn code(text: &str) -> String {
    let mut lines: Vec<&str> = text.lines().collect();
    if lines.len() > MOST_LINES {
        lines.splice(MOST_LINES - 1..lines.len() - 1, ["  // …"]);
    }
    format!("```rescript\n{}\n```", lines.join("\n"))
}

impl Document<'_> {
    fn describe(&mut self, mention: &Mention) -> Option<String> {
        let (occurrence, name) = (self.occurrence(mention), mention.symbol.name);
        let (mut parts, mut named) = (Vec::new(), Vec::new());
        match mention.symbol.sort {
            Sort::Label | Sort::Named(Kind::Value | Kind::Field) => {
                let ty = self.type_of_mention(mention)?;
                let (shown, tilde) = (self.show(ty), if mention.symbol.sort == Sort::Label { "~" } else { "" });
                parts.push(code(&format!("{tilde}{name}: {shown}")));
                let declared =
                    occurrence.scheme.as_ref().filter(|_| tilde.is_empty()).map(|scheme| self.show_scheme(scheme));
                parts.extend(
                    declared.filter(|declared| *declared != shown).map(|declared| format!("Declared as `{declared}`.")),
                );
                if let Some((owner, is_declared)) = self.record_at(mention) {
                    parts.push(format!("A field of `{}`.", self.show(owner)));
                    named.extend(occurrence.path.filter(|_| occurrence.kind == Kind::Field && is_declared));
                }
                named.extend(self.named_types(ty));
            }
            Sort::Named(Kind::Constructor) => parts.push(code(&self.describe_constructor(mention)?)),
            Sort::Named(Kind::Type) => {
                let path = occurrence.path?;
                let declaration = self.show_declaration(path).unwrap_or(format!("type {name}"));
                parts.push(code(
                    self.written_type(mention).filter(|_| path.as_builtin().is_some()).unwrap_or(&declaration),
                ));
                let head = self.definitions.type_declaration(path).map(|declaration| declaration.head.clone());
                named.extend(head.iter().flat_map(|head| head.paths()).filter(|&own| own != path));
            }
            Sort::Named(Kind::Module) => parts.push(code(&self.describe_module(occurrence.path?))),
            Sort::Named(Kind::ModuleType) => {
                let Target::Declaration(origin) = occurrence.target else { return None };
                let member = Member::ModuleType(self.definitions.module_type(occurrence.path?), origin);
                parts.push(code(&self.printer().member(name, &member)));
            }
        }
        if let Target::Declaration(origin) = occurrence.target
            && mention.symbol.sort != Sort::Label
        {
            parts.extend(origin.deprecated.map(|reason| format!("**Deprecated.** {reason}").trim_end().to_owned()));
            parts.extend(self.workspace.documentation_of(mention.symbol.key));
        }
        parts.extend(self.definitions_of(named));
        Some(parts.join("\n\n"))
    }

    /// The record that the word is a field of, and whether the user declared that as a type of its own.
    fn record_at(&mut self, mention: &Mention) -> Option<(TypeId, bool)> {
        let mut alike = self.mentions.iter().filter(|own| own.span == mention.span).map(|own| self.occurrence(own));
        let (owner, path) = alike.find_map(|own| own.owner.zip(own.path))?;
        let declaration = self.definitions.type_declaration(path)?;
        Some((owner, path.name() != "props" && declaration.as_record().is_some_and(|record| !record.inline)))
    }

    /// The text of the type that starts with this name, such as `array<int>`.
    fn written_type(&self, mention: &Mention) -> Option<&str> {
        let is_named = |ty: &&TypeExpr| matches!(&ty.kind, TypeExprKind::Named(name, _) if name.span == mention.span);
        self.ast.types.values().find(is_named).map(|ty| self.source(ty.span))
    }

    fn describe_constructor(&mut self, mention: &Mention) -> Option<String> {
        let occurrence = self.occurrence(mention);
        let owner = occurrence.path?;
        if self.definitions.type_declaration(owner)?.as_variant().is_some() {
            return self.show_declaration(owner);
        }
        // An exception's declaration is no part of its type, so it is shown as it was written.
        let key = mention.symbol.key;
        let written = self.workspace.place(key).zip(self.workspace.text(key.file));
        let written = written
            .and_then(|(place, text)| Some(text.get(place.name.start as usize..place.span.end as usize)?.to_owned()));
        let keyword = if owner.as_builtin().is_some() {
            "exception".to_owned()
        } else {
            format!("type {} +=", self.printer().path(owner))
        };
        Some(format!("{keyword} {}", written.as_deref().unwrap_or(&mention.symbol.name)))
    }

    fn describe_module(&mut self, path: Path) -> String {
        let name = self.printer().path(path);
        match self.definitions.view(path) {
            View::Error => format!("module {name}"),
            view => format!("module {name}: {}", self.printer().module_type(&view.into())),
        }
    }

    /// The definitions of those types that have one to show.
    fn definitions_of(&mut self, mut paths: Vec<Path>) -> Vec<String> {
        let mut seen = Vec::new();
        paths.retain(|&path| {
            let is_new = !seen.contains(&path) && path.as_builtin().is_none();
            seen.push(path);
            let declaration = self.definitions.type_declaration(path);
            is_new
                && declaration.is_some_and(|own| own.has_manifest() || !matches!(own.definition, Definition::Abstract))
        });
        let shown = paths.into_iter().take(MOST_DEFINITIONS).filter_map(|path| self.show_declaration(path));
        shown.map(|definition| format!("---\n\n{}", code(&definition))).collect()
    }

    /// The type of a literal, a tag, a key or a `_`.
    fn describe_node(&mut self, offset: u32) -> Option<Hover> {
        let all = tokens(self.text);
        let token = all.iter().find(|token| token.span.start <= offset && offset < token.span.end)?;
        let (span, ty): (Span, TypeId) =
            self.type_at(offset).filter(|_| token.kind.ends_operand() || token.kind == TokenKind::Hash)?;
        let named = self.named_types(ty);
        let parts = [vec![code(&self.show(ty))], self.definitions_of(named)].concat();
        Some(Hover {
            span: if self.source(span).contains('\n') { token.span } else { span },
            markdown: parts.join("\n\n"),
        })
    }
}
