//! Gives each declaration of the file its origin, and finds the place of any origin.

use super::{Kind, Meaning};
use crate::api::Imports;
use crate::attributes::deprecation;
use crate::checker::Checker;
use crate::model::NewPlaces;
use crate::model::{DeclarationId, Origin, Path, Place, Places};
use crate::typed::VariableId;
use la_arena::ArenaMap;
use minires_diagnostics::{FileKind, Span};
use minires_syntax::Name;
use minires_syntax::ast::{Attribute, ConstructorDeclaration, Ident, Item, ModuleDeclaration, TypeDeclaration};
use std::sync::Arc;

pub struct Origins {
    pub(crate) places: NewPlaces,
    /// The places of the module's interface file, while its implementation is checked.
    pub declared: Arc<Places>,
    /// The member that each of these variables holds.
    pub of_variables: ArenaMap<VariableId, Origin>,
    /// The declaration that the point being checked is part of.
    within: DeclarationId,
}

/// How a declaration starts.
#[derive(Clone, Copy)]
pub struct Heading<'ast> {
    pub name: Ident,
    pub span: Span,
    pub attributes: &'ast [Attribute],
    pub doc: Option<Span>,
}

impl<'ast> Heading<'ast> {
    /// A declaration that is no more than a name, such as a parameter.
    pub fn bare(name: Ident) -> Self {
        Heading { name, span: name.span, attributes: &[], doc: None }
    }

    pub fn of_item(name: Ident, item: &'ast Item) -> Self {
        Heading { name, span: item.span, attributes: &item.attributes, doc: item.doc }
    }

    pub fn of_module(own: &'ast ModuleDeclaration, item: &Item) -> Self {
        Heading { name: own.name, span: own.span, attributes: &own.attributes, doc: item.doc }
    }

    pub fn of_type(own: &'ast TypeDeclaration) -> Self {
        Heading { name: own.name, span: own.span, attributes: &own.attributes, doc: own.doc }
    }

    pub fn of_constructor(own: &'ast ConstructorDeclaration) -> Self {
        Heading { name: own.name, span: own.span, attributes: &own.attributes, doc: own.doc }
    }
}

impl Origins {
    pub fn for_file(ast: &minires_syntax::ast::Ast) -> Origins {
        Origins {
            places: NewPlaces::with_room(2 * ast.items.len() + ast.types.len().min(2 * ast.items.len())),
            declared: Arc::default(),
            of_variables: ArenaMap::with_capacity(ast.patterns.len() / 2),
            within: DeclarationId::FILE,
        }
    }

    /// Where a declaration is written, as seen from a file of `unit`.
    pub fn place(&self, origin: Origin, unit: Name, file: FileKind, imports: &dyn Imports) -> Option<Place> {
        match origin.id {
            DeclarationId::FILE => None,
            id if origin.unit == unit && origin.file == file => self.places.get(id),
            id if origin.unit == unit => self.declared.get(id),
            id => imports.interface(origin.unit)?.places().get(id),
        }
    }
}

impl Checker<'_> {
    /// The origin of something that this file declares.
    pub fn origin(&mut self, kind: Kind, Heading { name, span, attributes, doc }: Heading) -> Origin {
        // A module's signature is counted apart from its body, which may then change freely.
        let path = self.origins.within.then((kind, name.name, self.enclosing.is_signature));
        let id = self.origins.places.enter(path, Place { name: name.span, span, doc });
        let deprecated = if attributes.is_empty() { None } else { deprecation(self.ast, attributes) };
        let origin = Origin { unit: self.options.unit, file: self.file, id, deprecated };
        self.record_declaration(kind, name, origin);
        origin
    }

    /// Brings into scope a type or a module that is declared by its name alone, such as a parameter.
    pub fn bind_bare_name(&mut self, kind: Kind, name: Ident, path: Path) -> Origin {
        let origin = self.origin(kind, Heading::bare(name));
        self.record_path(origin, path);
        self.scope.bind(kind, name.name, Meaning::Declared(path, origin));
        origin
    }

    /// Runs `check`, whose declarations are parts of `owner`.
    pub fn inside<T>(&mut self, owner: Origin, check: impl FnOnce(&mut Self) -> T) -> T {
        self.within(owner.id, check)
    }

    /// Runs `check` on expressions, whose declarations must not disturb the ids of the module's own.
    pub fn inside_expressions<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.within(self.origins.within.then("expression"), check)
    }

    fn within<T>(&mut self, id: DeclarationId, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.origins.within, id);
        let result = check(self);
        self.origins.within = outer;
        result
    }

    pub fn is_in_this_file(&self, origin: Origin) -> bool {
        origin.unit == self.options.unit && origin.file == self.file
    }

    /// Where a declaration of any file is written. Absent for what is built in.
    pub fn place(&self, origin: Origin) -> Option<Place> {
        self.origins.place(origin, self.options.unit, self.file, self.imports)
    }

    /// The span of a declaration, if it is written in the implementation being checked.
    pub fn span_here(&self, origin: Origin) -> Option<Span> {
        let is_here = self.is_in_this_file(origin) && origin.file == FileKind::Implementation;
        self.origins.places.get(origin.id).filter(|_| is_here).map(|place| place.span)
    }
}
