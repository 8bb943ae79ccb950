//! Names that mean nothing, and what may have been meant.

use super::source::{Advice, advised, is_plain, last_part};
use super::words::nearest;
use super::{Problem, Wording};
use crate::attributes::visit_items;
use crate::env::{Kind, Meaning};
use crate::model::{Path, PathKind};
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::{Item, ItemKind, PatternKind};

pub enum NameProblem {
    Unbound {
        kind: Kind,
        modules: Box<[Name]>,
        name: Name,
    },
    FunctorHasNoMembers(Path),
    AbstractHasNoMembers(Path),
    /// Another file, which has errors of its own.
    BrokenModule(Path),
}

/// What JavaScript and TypeScript call things, and what ReScript does.
const HABITS: [(Kind, &str, &str); 9] = [
    (Kind::Type, "number", "use `int` or `float`"),
    (Kind::Type, "boolean", "use `bool`"),
    (Kind::Type, "void", "use `unit`"),
    (Kind::Type, "any", "use a type variable, such as `'a`, or `unknown`"),
    (Kind::Value, "console", "write `Console.log`"),
    (Kind::Value, "return", "there is no `return`: a block's value is its last expression"),
    (Kind::Value, "break", "there is no `break`: put the condition in the `while`, or use recursion"),
    (Kind::Value, "window", "bind JavaScript's globals with an external: `@val external window: {..} = \"window\"`"),
    (
        Kind::Value,
        "document",
        "bind JavaScript's globals with an external: `@val external document: {..} = \"document\"`",
    ),
];

impl Problem for NameProblem {
    fn describe(self, span: Span, wording: &mut Wording) -> Diagnostic {
        match self {
            NameProblem::Unbound { kind, modules, name } => wording.describe_unbound(kind, &modules, name, span),
            NameProblem::FunctorHasNoMembers(path) => {
                let name = wording.show_path(&path);
                Diagnostic::error("E122", span, format!("`{name}` is a functor, so it has no members"))
                    .with_help(format!("apply it first: `module Made = {name}(Argument)`"))
            }
            NameProblem::AbstractHasNoMembers(path) => {
                let message =
                    format!("`{}` has an abstract module type, so its members are unknown", wording.show_path(&path));
                Diagnostic::error("E122", span, message)
            }
            NameProblem::BrokenModule(path) => {
                Diagnostic::error("E122", span, format!("the members of `{}` are unknown", wording.show_path(&path)))
                    .with_note("the module has an error, or is only an alias of itself")
            }
        }
    }
}

impl Kind {
    pub fn noun(self) -> &'static str {
        match self {
            Kind::Value => "value",
            Kind::Type => "type",
            Kind::Module => "module",
            Kind::ModuleType => "module type",
            Kind::Field => "field",
            Kind::Constructor => "constructor",
        }
    }
}

impl Wording<'_, '_> {
    fn describe_unbound(&mut self, kind: Kind, modules: &[Name], name: Name, span: Span) -> Diagnostic {
        if let Some(diagnostic) = self.describe_for_markup("E120", kind, name, span) {
            return diagnostic;
        }
        let prefix: String = modules.iter().map(|module| format!("{module}.")).collect();
        let known = if modules.is_empty() {
            let files = Vec::from_iter((kind == Kind::Module).then(|| self.imports.nearest_module(name)).flatten());
            [self.scope.names(kind), files].concat()
        } else {
            self.module_named(modules).map(|signature| signature.names(kind)).unwrap_or_default()
        };
        let meant = nearest(name, known);
        if (kind == Kind::Module || !modules.is_empty())
            && self.imports.needs_official_library(&format!("{prefix}{name}"))
        {
            let mut diagnostic = Diagnostic::error(
                "E121",
                span,
                format!("`{prefix}{name}` is not in the library that comes with minires"),
            );
            diagnostic.notes.extend(meant.map(|meant| format!("did you mean `{prefix}{meant}`?")));
            return diagnostic.with_help("for the whole standard library, run `npm install @rescript/runtime`");
        }
        let message = match prefix.strip_suffix('.') {
            Some(module) => format!("`{module}` has no {} `{name}`", kind.noun()),
            None => format!("there is no {} `{name}`", kind.noun()),
        };
        let spelling = meant.map(|meant| {
            let start = span.start + prefix.len() as u32;
            let edit = match kind {
                Kind::Value if modules.is_empty() => self.substitute(span, &meant),
                Kind::Field => self.relabel(span, name, meant),
                // The span is that of the whole long name, of which a module may be any part.
                Kind::Module => Some(Edit::replace(Span::new(start, start + name.len() as u32), meant.as_str())),
                _ => Some(Edit::replace(last_part(span, name), meant.as_str())),
            };
            let closing =
                self.ast.closing_tags.iter().find(|&&(tag, _)| self.span_of(tag) == span).map(|&(_, closing)| {
                    let start = closing.start + prefix.len() as u32;
                    Edit::replace(Span::new(start, start + name.len() as u32), meant.as_str())
                });
            let edits = edit
                .into_iter()
                .chain(closing)
                .filter(|edit| is_plain(name) && is_plain(meant) && edit.span.start < edit.span.end);
            Advice::spelling(&format!("{prefix}{meant}"), edits)
        });
        let diagnostic = advised(Diagnostic::error("E120", span, message).with_caption("not found"), spelling);
        if modules.is_empty() { self.suggest_source(diagnostic, kind, name) } else { diagnostic }
    }

    /// Looks for a definition that is not in scope, which is a better guess than another spelling.
    fn suggest_source(&mut self, diagnostic: Diagnostic, kind: Kind, name: Name) -> Diagnostic {
        let span = diagnostic.span;
        if let Some(&(_, place)) =
            self.problems.being_defined.iter().rfind(|(own, _)| kind == Kind::Value && *own == name)
        {
            let diagnostic = diagnostic.with_label(place, "this definition cannot see itself");
            return self.make_recursive(format!("`let rec {name}`"), kind, place).add_to(diagnostic);
        }
        if let Some(module) = self.local_module_with(kind, name) {
            let alternative = if matches!(kind, Kind::Field | Kind::Constructor) {
                ", or annotate the value with its type"
            } else {
                ""
            };
            let edit = if kind == Kind::Value {
                self.substitute(span, &format!("{module}.{name}"))
            } else {
                Some(Edit::insert(span.start, format!("{module}.")))
            };
            return Advice::new(format!("`{module}` has one: write `{module}.{name}`{alternative}"))
                .fixed(format!("Change to `{module}.{name}`"), edit.filter(|_| is_plain(name)))
                .add_to(diagnostic);
        }
        let mut later = None;
        visit_items(&self.ast.items, &mut |item| {
            if later.is_none() && item.span.end >= span.end {
                later = self.declaration_in(item, kind, name).map(|place| (place, item.span.contains(span)));
            }
        });
        match later {
            Some((place, true)) => {
                let keyword = if kind == Kind::Value { "let" } else { kind.noun() };
                let diagnostic = diagnostic.with_label(place, "this definition cannot see itself");
                self.make_recursive(format!("`{keyword} rec`"), kind, place).add_to(diagnostic)
            }
            Some((place, false)) => {
                Advice::new("a file is read from top to bottom: move the definition up, or join the two with `rec` and `and`")
                    .add_to(diagnostic.with_label(place, "it is defined only here"))
            }
            None if kind == Kind::Module && self.unit.split('-').next() == Some(&name) => {
                diagnostic.with_help(format!("this file is `{name}`: name its members without the prefix"))
            }
            None => match HABITS.iter().find(|&&(own, word, _)| own == kind && name == word) {
                Some(&(.., advice)) => {
                    let word = advice.strip_prefix("use `").and_then(|rest| rest.strip_suffix('`')).filter(|word| !word.contains('`'));
                    let edit = word.map(|word| Edit::replace(span, word));
                    Advice::new(advice).fixed(format!("Change to `{}`", word.unwrap_or_default()), edit).add_to(diagnostic)
                }
                None if kind == Kind::Module && diagnostic.help.is_none() => diagnostic.with_help(format!(
                    "check that `{name}.res` is under `sources` in rescript.json, or its package under `dependencies`"
                )),
                None if matches!(kind, Kind::Field | Kind::Constructor) && diagnostic.help.is_none() => diagnostic.with_help(format!(
                    "if its type is declared in another module, annotate the value with that type, or write `Module.{name}`"
                )),
                None => diagnostic,
            },
        }
    }

    /// `place` is that of the name which is being defined.
    fn make_recursive(&self, example: String, kind: Kind, place: Span) -> Advice {
        let mut start = self.first_binding_with(place).map(|first| first.span.start + "let".len() as u32);
        visit_items(&self.ast.items, &mut |item| match &item.kind {
            ItemKind::Types { declarations, .. } if kind == Kind::Type && item.span.contains(place) => {
                start = Some(declarations[0].span.start + "type".len() as u32);
            }
            _ => {}
        });
        Advice::new(format!("to make it recursive, write {example}"))
            .fixed("Add `rec`", start.map(|start| Edit::insert(start, " rec")))
    }

    /// A module of this file that is in scope and has such a member.
    fn local_module_with(&mut self, kind: Kind, name: Name) -> Option<Name> {
        self.scope.names(Kind::Module).into_iter().find(|&module| {
            let Some((Meaning::Declared(path, _), _)) = self.scope.meanings(Kind::Module, module).next() else {
                return false;
            };
            matches!(path.root(), PathKind::Unit(unit) | PathKind::Local { unit, .. } if unit == self.unit)
                && self.definitions.signature(path).is_some_and(|signature| signature.meaning(kind, name).is_some())
        })
    }

    /// Where `item` declares `name`, if it does.
    pub(super) fn declaration_in(&self, item: &Item, kind: Kind, name: Name) -> Option<Span> {
        match (&item.kind, kind) {
            (ItemKind::Let(group), Kind::Value) => {
                let mut patterns = group.bindings.iter().map(|binding| &self.ast.patterns[binding.pattern]);
                Some(patterns.find(|pattern| matches!(pattern.kind, PatternKind::Variable(own) if own == name))?.span)
            }
            (ItemKind::External { name: own, .. }, Kind::Value) => (own.name == name).then_some(own.span),
            (ItemKind::Types { declarations, .. }, Kind::Type) => {
                Some(declarations.iter().find(|own| own.name.name == name)?.name.span)
            }
            (ItemKind::Module(binding), Kind::Module) => (binding.name.name == name).then_some(binding.name.span),
            _ => None,
        }
    }
}
