//! One file, checked for one request, with all that the checker knew of it.
//!
//! Checking a module takes about a millisecond, so nothing of this is kept, and nothing of it can go stale.

use crate::index::{Mention, Sort, at_offset, mentions};
use crate::memo::Observer;
use crate::{FileId, Workspace};
use minires_diagnostics::{FileKind, Span};
use minires_driver::{File, Source};
use minires_syntax::Name;
use minires_syntax::ast::{Ast, ExprId, ExprKind, Label};
use minires_typing::analysis::{Analysis, Kind, Meaning, Occurrence, Printer, Request, Tables};
use minires_typing::model::{Member, Path, Scheme, Shape, TypeDeclaration};
use minires_typing::solver::{Equations, Solver, TypeArena, TypeId};
use minires_typing::{Definitions, Imports};
use std::sync::Arc;

pub struct Document<'a> {
    pub workspace: &'a Workspace,
    pub imports: &'a dyn Imports,
    pub file: FileId,
    pub text: &'a str,
    pub ast: &'a Ast,
    pub tables: &'a Tables,
    pub mentions: &'a [Mention],
    pub types: TypeArena,
    equations: Equations,
    pub definitions: Definitions<'a>,
}

impl Workspace {
    /// Checks a file as it stands, and puts a question to it.
    pub(crate) fn ask<T>(&self, file: FileId, question: impl FnOnce(&mut Document) -> Option<T>) -> Option<T> {
        self.ask_of(file, self.parse(file, &self.text(file)?)?, None, question)
    }

    pub(crate) fn parse(&self, file: FileId, text: &str) -> Option<File> {
        let mut source = Source::default();
        source.add(file.kind, text.to_owned(), &self.sources.settings(file.unit).syntax);
        source.implementation.or(source.interface)
    }

    /// The same for another text of the file, in which a name may still have to be written at `hole`.
    pub(crate) fn ask_of<T>(
        &self,
        file: FileId,
        parsed: File,
        hole: Option<u32>,
        question: impl FnOnce(&mut Document) -> Option<T>,
    ) -> Option<T> {
        let request = Request { hole: hole.map(|offset| (file.kind, offset)) };
        let (observer, settings) = (Observer::new(self, file.unit), self.settings(file.unit, Some(request)));
        // Nothing inside an implementation depends on its interface.
        let source = match file.kind {
            FileKind::Implementation => Source { implementation: Some(parsed), interface: None },
            FileKind::Interface => Source { implementation: None, interface: Some(parsed) },
        };
        let (_, analysis) = minires_driver::check(&source, &settings, &observer).analyses.pop()?;
        let (parsed, Analysis { tables, types, equations, definitions, .. }) = (source.file(file.kind)?, *analysis);
        question(&mut Document {
            workspace: self,
            imports: &observer,
            file,
            text: &parsed.text,
            ast: &parsed.parsed.ast,
            tables: &tables,
            mentions: &mentions(file, parsed, &tables),
            types,
            equations,
            definitions: definitions.with_imports(&observer),
        })
    }
}

impl<'a> Document<'a> {
    pub fn solver(&mut self) -> Solver<'_> {
        Solver { types: &mut self.types, equations: &mut self.equations, modules: &mut self.definitions }
    }

    pub fn source(&self, span: Span) -> &'a str {
        self.text.get(span.range()).unwrap_or_default()
    }

    pub fn occurrence(&self, mention: &Mention) -> &'a Occurrence {
        &self.tables.occurrences[mention.occurrence]
    }

    /// The mention that someone means who points at `offset`: of a punned name the variable, and of a tag its component.
    pub fn mention_at(&self, offset: u32) -> Option<Mention> {
        let found = at_offset(self.mentions.iter(), |mention| mention.span, offset).into_iter();
        found.min_by_key(|mention| mention.symbol.sort != Sort::Named(Kind::Value)).copied()
    }

    /// The type that an expression has or, at the hole, is expected to have.
    pub fn type_of(&self, id: ExprId) -> Option<TypeId> {
        // Some names, such as that of a called function, are looked up and not checked as expressions.
        let of_name = || {
            let ExprKind::Variable(name) = &self.ast.exprs[id].kind else { return None };
            self.tables
                .occurrences
                .iter()
                .find_map(|own| own.ty.filter(|_| own.name.span == name.span && own.name.name == name.name))
        };
        self.tables
            .expressions
            .get(id)
            .copied()
            .filter(|&ty| !self.types.is_error(ty))
            .or_else(of_name)
            .filter(|&ty| !self.types.is_error(ty))
    }

    pub fn printer(&self) -> Printer {
        Printer::new(self.file.unit)
    }

    pub fn show(&mut self, ty: TypeId) -> String {
        let scheme = self.types.freeze(&[ty]);
        self.show_scheme(&scheme)
    }

    /// The last of a scheme's types, which for a field or a value is its own.
    pub fn show_scheme(&self, scheme: &Scheme) -> String {
        self.printer().root(scheme, scheme.roots().len().saturating_sub(1))
    }

    /// The definition of the type at `path`, as it reads inside its own module.
    pub fn show_declaration(&mut self, path: Path) -> Option<String> {
        let declaration = self.definitions.type_declaration(path)?.clone();
        Some(self.printer().within(path.parent()).member(path.name(), &Member::Type(declaration)))
    }

    /// The parameters and the result of a function's type, behind any abbreviation.
    pub fn function_parts(&mut self, ty: TypeId) -> Option<(Vec<(Label, TypeId)>, TypeId)> {
        let ty = self.solver().expand(ty);
        self.types.function_parts(ty).map(|(parameters, result)| (parameters.to_vec(), result))
    }

    /// The record or the variant that `ty` is, with its path and its arguments.
    pub fn concrete(&mut self, ty: TypeId) -> Option<(Path, Arc<TypeDeclaration>, Vec<TypeId>)> {
        let (ty, path, declaration) = self.solver().concrete(ty)?;
        Some((path, declaration, self.types.children(ty).to_vec()))
    }

    /// Whether nothing is known of a type.
    pub fn is_unknown(&mut self, ty: TypeId) -> bool {
        matches!(self.solver().expanded_shape(ty), Shape::Variable(_) | Shape::Error)
    }

    /// Whether two types could be the same. Nothing is changed by asking.
    pub fn fits(&mut self, actual: TypeId, expected: TypeId) -> bool {
        let snapshot = self.types.snapshot();
        let fits = self.solver().unify(actual, expected).is_ok();
        self.types.close(snapshot, false);
        fits
    }

    /// The module that a sequence of names leads to from the hole.
    pub fn module_named(&mut self, names: &[Name]) -> Option<Path> {
        let (&first, rest) = names.split_first()?;
        let mut path = match self.tables.scope.as_ref().and_then(|scope| scope.innermost_meaning(Kind::Module, first)) {
            Some((Meaning::Declared(path, _), _)) => path,
            _ => Path::unit(self.imports.resolve(first)?),
        };
        for &name in rest {
            let Meaning::Declared(member, _) = self.definitions.signature(path)?.meaning(Kind::Module, name)? else {
                return None;
            };
            path = member;
        }
        Some(self.definitions.canonical(path))
    }
}
