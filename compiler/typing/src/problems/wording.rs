//! What a problem may consult while it is put into words.
//!
//! It can read the source, the scope and the declarations, and put questions to the solver, whose changes to types are
//! undone afterwards. It cannot check anything, define anything or report anything else.

use super::Problems;
use crate::api::Imports;
use crate::checker::Checker;
use crate::env::{Definitions, Kind, Meaning, Origins, Scope};
use crate::model::{Builtin, Origin, Path, Place, Shape, Signature, TypeDeclaration};
use crate::print::Printer;
use crate::solver::{Equations, Solver, TypeArena, TypeId};
use minires_diagnostics::{Diagnostic, FileKind, Label, Span};
use minires_syntax::Name;
use minires_syntax::ast::Ast;
use std::sync::Arc;

pub struct Wording<'w, 'a> {
    pub(super) ast: &'a Ast,
    pub(super) unit: Name,
    file: FileKind,
    pub(super) imports: &'a dyn Imports,
    pub(super) types: &'w mut TypeArena,
    pub(super) definitions: &'w mut Definitions<'a>,
    equations: &'w mut Equations,
    pub(super) scope: &'w Scope,
    origins: &'w Origins,
    pub(super) problems: &'w Problems,
    /// The function around the problem, if `await` is not allowed in it.
    pub(super) synchronous_function: Option<Span>,
    /// The part of the source whose other errors this problem explains.
    pub(super) covers: Option<Span>,
}

impl<'a> Checker<'a> {
    pub fn wording(&mut self) -> Wording<'_, 'a> {
        Wording {
            ast: self.ast,
            unit: self.options.unit,
            file: self.file,
            imports: self.imports,
            types: &mut self.types,
            definitions: &mut self.definitions,
            equations: &mut self.equations,
            scope: &self.scope,
            origins: &self.origins,
            problems: &self.problems,
            synchronous_function: self.enclosing.synchronous_function,
            covers: None,
        }
    }

    pub fn printer(&self) -> Printer {
        Printer::new(self.options.unit)
    }

    pub fn show_path(&self, path: &Path) -> String {
        self.printer().path(*path)
    }
}

/// Questions about types.
impl Wording<'_, '_> {
    pub(super) fn solver(&mut self) -> Solver<'_> {
        Solver { types: self.types, equations: self.equations, modules: self.definitions }
    }

    pub(super) fn expand(&mut self, ty: TypeId) -> TypeId {
        self.solver().expand(ty)
    }

    pub(super) fn expanded_shape(&mut self, ty: TypeId) -> Shape {
        self.solver().expanded_shape(ty)
    }

    pub(super) fn as_builtin(&mut self, ty: TypeId) -> Option<Builtin> {
        self.solver().as_builtin(ty)
    }

    pub(super) fn element_of(&mut self, builtin: Builtin, ty: TypeId) -> Option<TypeId> {
        self.solver().element_of(builtin, ty)
    }

    pub(super) fn concrete(&mut self, ty: TypeId) -> Option<(TypeId, Path, Arc<TypeDeclaration>)> {
        self.solver().concrete(ty)
    }

    pub(super) fn is_record(&mut self, ty: TypeId) -> bool {
        self.concrete(ty).is_some_and(|(.., found)| found.as_record().is_some())
    }

    /// Whether `ty` is, after aliases, the type that messages call `name`.
    pub(super) fn is_called(&mut self, ty: TypeId, name: &str) -> bool {
        matches!(self.expanded_shape(ty), Shape::Named(path) if self.show_path(&path) == name)
    }

    pub(super) fn fits(&mut self, actual: TypeId, expected: TypeId) -> bool {
        let snapshot = self.types.snapshot();
        let fits = self.solver().unify(actual, expected).is_ok();
        self.types.close(snapshot, false);
        fits
    }
}

/// Names and places.
impl Wording<'_, '_> {
    pub(super) fn printer(&self) -> Printer {
        Printer::new(self.unit)
    }

    pub(super) fn show_type(&mut self, ty: TypeId) -> String {
        let [text] = self.show_types([ty]);
        text
    }

    /// Several types, in which one variable has one name.
    pub(super) fn show_types<const COUNT: usize>(&mut self, types: [TypeId; COUNT]) -> [String; COUNT] {
        let (scheme, mut printer) = (self.types.freeze(&types), self.printer());
        std::array::from_fn(|index| printer.root(&scheme, index))
    }

    pub(super) fn show_path(&self, path: &Path) -> String {
        self.printer().path(*path)
    }

    /// The members of the module that a sequence of names leads to, without counting that as a use.
    pub(super) fn module_named(&mut self, names: &[Name]) -> Option<Arc<Signature>> {
        let (&first, inner) = names.split_first()?;
        let root = match self.scope.innermost_meaning(Kind::Module, first) {
            Some((Meaning::Declared(path, _), _)) => path,
            _ => Path::unit(self.imports.resolve(first).filter(|&unit| unit != self.unit)?),
        };
        inner.iter().try_fold(self.definitions.signature(root)?, |module, &name| {
            match module.meaning(Kind::Module, name)? {
                Meaning::Declared(path, _) => self.definitions.signature(path),
                _ => None,
            }
        })
    }

    pub(super) fn place(&self, origin: Origin) -> Option<Place> {
        self.origins.place(origin, self.unit, self.file, self.imports)
    }

    /// The span of a declaration, if it is written in the implementation being checked.
    pub(super) fn span_here(&self, origin: Origin) -> Option<Span> {
        let is_here = origin.unit == self.unit && [origin.file, self.file] == [FileKind::Implementation; 2];
        self.place(origin).filter(|_| is_here).map(|place| place.span)
    }

    /// Adds a label at a declaration, which may be in another file. Built-in things have no place.
    pub(super) fn label_origin(
        &self,
        mut diagnostic: Diagnostic,
        origin: Origin,
        message: impl Into<String>,
    ) -> Diagnostic {
        if let Some(place) = self.place(origin).filter(|place| place.span.end > 0) {
            let module = (origin.unit != self.unit).then(|| origin.unit.to_string());
            diagnostic.labels.push(Label { module, file: origin.file, span: place.span, message: message.into() });
        }
        diagnostic
    }
}
