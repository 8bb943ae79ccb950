//! Names that mean nothing, and what may have been meant.

use super::Problem;
use super::words::nearest;
use crate::attributes::visit_items;
use crate::checker::Checker;
use crate::env::{Kind, Meaning};
use crate::model::{Path, PathKind};
use minires_diagnostics::{Diagnostic, Span};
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
    fn describe(self, span: Span, checker: &mut Checker) -> Diagnostic {
        match self {
            NameProblem::Unbound { kind, modules, name } => checker.describe_unbound(kind, &modules, name, span),
            NameProblem::FunctorHasNoMembers(path) => {
                let name = checker.show_path(&path);
                Diagnostic::error("E122", span, format!("`{name}` is a functor, so it has no members"))
                    .with_help(format!("apply it first: `module Made = {name}(Argument)`"))
            }
            NameProblem::AbstractHasNoMembers(path) => {
                let message =
                    format!("`{}` has an abstract module type, so its members are unknown", checker.show_path(&path));
                Diagnostic::error("E122", span, message)
            }
            NameProblem::BrokenModule(path) => {
                Diagnostic::error("E122", span, format!("the members of `{}` are unknown", checker.show_path(&path)))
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

impl Checker<'_> {
    fn describe_unbound(&mut self, kind: Kind, modules: &[Name], name: Name, span: Span) -> Diagnostic {
        let prefix: String = modules.iter().map(|module| format!("{module}.")).collect();
        let known = if modules.is_empty() {
            let files = Vec::from_iter((kind == Kind::Module).then(|| self.imports.nearest_module(name)).flatten());
            [self.scope.names(kind), files].concat()
        } else {
            self.lookup_signature(modules, span).map(|signature| signature.names(kind)).unwrap_or_default()
        };
        let spelling = nearest(name, known).map(|meant| format!("did you mean `{prefix}{meant}`?"));
        if (kind == Kind::Module || !modules.is_empty())
            && self.imports.needs_official_library(&format!("{prefix}{name}"))
        {
            let mut diagnostic = Diagnostic::error(
                "E121",
                span,
                format!("`{prefix}{name}` is not in the library that comes with minires"),
            );
            diagnostic.notes.extend(spelling);
            return diagnostic.with_help("for the whole standard library, run `npm install @rescript/runtime`");
        }
        let message = match prefix.strip_suffix('.') {
            Some(module) => format!("`{module}` has no {} `{name}`", kind.noun()),
            None => format!("there is no {} `{name}`", kind.noun()),
        };
        let diagnostic =
            Diagnostic { help: spelling, ..Diagnostic::error("E120", span, message).with_caption("not found") };
        if modules.is_empty() { self.suggest_source(diagnostic, kind, name) } else { diagnostic }
    }

    /// Looks for a definition that is not in scope, which is a better guess than another spelling.
    fn suggest_source(&mut self, diagnostic: Diagnostic, kind: Kind, name: Name) -> Diagnostic {
        let span = diagnostic.span;
        if let Some(&(_, place)) =
            self.problems.being_defined.iter().rfind(|(own, _)| kind == Kind::Value && *own == name)
        {
            let diagnostic = diagnostic.with_label(place, "this definition cannot see itself");
            return diagnostic.with_help(format!("to make it recursive, write `let rec {name}`"));
        }
        if let Some(module) = self.local_module_with(kind, name) {
            let alternative = if matches!(kind, Kind::Field | Kind::Constructor) {
                ", or annotate the value with its type"
            } else {
                ""
            };
            return diagnostic.with_help(format!("`{module}` has one: write `{module}.{name}`{alternative}"));
        }
        let mut later = None;
        visit_items(&self.ast.items, &mut |item| {
            if later.is_none() && item.span.end >= span.end {
                later = self.declaration_in(item, kind, name).map(|place| (place, item.span.contains(span)));
            }
        });
        match later {
            Some((place, true)) => diagnostic.with_label(place, "this definition cannot see itself").with_help(
                format!("to make it recursive, write `{} rec`", if kind == Kind::Value { "let" } else { kind.noun() }),
            ),
            Some((place, false)) => diagnostic.with_label(place, "it is defined only here").with_help(
                "a file is read from top to bottom: move the definition up, or join the two with `rec` and `and`",
            ),
            None if kind == Kind::Module && self.options.unit.split('-').next() == Some(&name) => {
                diagnostic.with_help(format!("this file is `{name}`: name its members without the prefix"))
            }
            None => match HABITS.iter().find(|&&(own, word, _)| own == kind && name == word) {
                Some(&(.., advice)) => diagnostic.with_help(advice),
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

    /// A module of this file that is in scope and has such a member.
    fn local_module_with(&mut self, kind: Kind, name: Name) -> Option<Name> {
        self.scope.names(Kind::Module).into_iter().find(|&module| {
            let Some((Meaning::Declared(path, _), _)) = self.scope.meanings(Kind::Module, module).next() else {
                return false;
            };
            matches!(path.root(), PathKind::Unit(unit) | PathKind::Local { unit, .. } if unit == self.options.unit)
                && self.definitions.signature(path).is_some_and(|signature| signature.meaning(kind, name).is_some())
        })
    }

    /// Where `item` declares `name`, if it does.
    fn declaration_in(&self, item: &Item, kind: Kind, name: Name) -> Option<Span> {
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
