//! The head of a type declaration: its parameters, their constraints, and the type that it equals.

use crate::checker::Checker;
use crate::env::{Heading, Kind};
use crate::model::{Origin, Path, Shape, TypeDeclaration};
use crate::problems::DeclarationProblem;
use crate::solver::{TypeId, TypeList};
use minires_diagnostics::{FileKind, Span};
use minires_syntax::ast::{
    self, Ident, TagBound, TypeDefinition, TypeExprId, TypeExprKind, TypeParameter, find_attribute,
};
use minires_syntax::deep;

/// The parameters of a declaration whose definition is still to be translated.
#[derive(Default)]
pub(super) struct Parameters {
    pub types: TypeList,
    /// The names of the parameters, and of the variables that constraints tie to them.
    pub named: Vec<(Ident, TypeId)>,
}

impl Checker<'_> {
    /// Runs `declare` where no type variable has a name but `parameters`.
    pub(super) fn with_parameters<T>(&mut self, parameters: &Parameters, declare: impl FnOnce(&mut Self) -> T) -> T {
        self.with_new_type_variables(|checker| {
            checker.type_variables.named.clone_from(&parameters.named);
            checker.deeper(declare)
        })
    }

    pub(super) fn declare_parameters(&mut self, written: &[TypeParameter]) -> Parameters {
        let mut parameters = Parameters::default();
        for &TypeParameter { name, span, .. } in written {
            let ty = self.deeper(|checker| checker.types.build(Shape::Variable(name), &[]));
            if let Some(name) = name {
                if parameters.named.iter().any(|(earlier, _)| earlier.name == name) {
                    self.report(span, DeclarationProblem::RepeatedParameter(name));
                }
                parameters.named.push((Ident { name, span }, ty));
            }
            parameters.types.push(ty);
        }
        parameters
    }

    /// An abstract type with the right number of parameters, which stands in for one that is being declared.
    pub fn approximate_type(&mut self, written: &ast::TypeDeclaration, origin: Origin) -> TypeDeclaration {
        let parameters = self.types.variables(written.parameters.len());
        TypeDeclaration::new_abstract(self.types.freeze(&parameters), Origin { deprecated: None, ..origin })
    }

    /// All of a declaration but its fields or constructors, and its variances.
    pub(super) fn declare_head(&mut self, written: &ast::TypeDeclaration, path: Path) -> (TypeDeclaration, Parameters) {
        let (origin, mut private) = (self.origin(Kind::Type, Heading::of_type(written)), written.private);
        let mut parameters = self.declare_parameters(&written.parameters);
        let (manifest, named) = self.with_parameters(&parameters, |checker| {
            for &(left, right) in &written.constraints {
                let sides = checker.translate_types(&[left, right]);
                checker.require_same(
                    sides[0],
                    sides[1],
                    checker.ast.types[left].span.to(checker.ast.types[right].span),
                );
            }
            let named = checker.type_variables.named.clone();
            let manifest = written.manifest.map(|manifest| {
                let ty = checker.translate_type(manifest);
                private = private && !checker.fix_row(ty, path, &parameters.types);
                if private && checker.is_written_open(manifest) && !checker.types.is_error(ty) {
                    checker.report(written.span, DeclarationProblem::PrivateRowIsFixed);
                }
                ty
            });
            let manifest = manifest.or_else(|| match &written.definition {
                TypeDefinition::Record(members) => checker.object_of_spreads(members),
                _ => None,
            });
            let manifest = manifest.map(|ty| checker.closed_by(&parameters.types, ty, written.span));
            (manifest, named)
        });
        parameters.named = named;
        self.require_room(written.span);
        let is_abstract = manifest.is_none() && matches!(written.definition, TypeDefinition::Abstract);
        let declaration = TypeDeclaration {
            head: self.types.freeze_after(&parameters.types, manifest.as_slice()),
            private,
            never_undefined: find_attribute(&written.attributes, "notUndefined").is_some(),
            hidden: is_abstract && (self.file == FileKind::Interface || self.enclosing.is_signature),
            origin,
            ..self.approximate_type(written, origin)
        };
        if declaration.never_undefined && !is_abstract {
            self.report(written.span, DeclarationProblem::NotUndefinedOnDefinedType);
        }
        (declaration, parameters)
    }

    /// A definition can constrain the parameters too, as in `type t<'a> = {options: {..} as 'a}`.
    pub(super) fn update_constraints(&mut self, declaration: &mut TypeDeclaration, parameters: &Parameters) {
        if !parameters.types.iter().all(|&parameter| self.types.is_variable(parameter)) {
            let manifest = self.solver().instantiate_for(&declaration.head, &parameters.types);
            declaration.head = self.types.freeze_after(&parameters.types, &manifest);
        }
    }

    /// Whether a type is written as a row with a bound: `{..}`, `[> …]` or `[< …]`.
    fn is_written_open(&self, ty: TypeExprId) -> bool {
        deep(|| match &self.ast.types[ty].kind {
            TypeExprKind::Alias(inner, _) => self.is_written_open(*inner),
            TypeExprKind::Object { open, .. } => *open,
            TypeExprKind::Tags(_, bound) => matches!(bound, TagBound::AtLeast | TagBound::AtMost(_)),
            _ => false,
        })
    }

    /// In `type t = private [> #a]`, the rest of the row is fixed but unknown: an abstract type of its own.
    /// Tells whether `ty` is such a row. If so, it is all that is private of `t`.
    fn fix_row(&mut self, ty: TypeId, path: Path, parameters: &[TypeId]) -> bool {
        if !matches!(self.types.shape(ty), Shape::Object | Shape::Tags) {
            return false;
        }
        let (row, bound) = (self.types.row(ty), self.types.free_variables(parameters));
        let mut is_fixed = false;
        for part in row.members.into_values().chain([row.tail]).filter(|part| !bound.contains(part)) {
            match self.types.shape(part) {
                Shape::Possible { constant, .. } => {
                    self.types.set_shape(part, Shape::Possible { constant, rigid: true })
                }
                Shape::Variable(_) if part == row.tail => {
                    let rest = self.types.build(Shape::Named(path.private_row()), parameters);
                    self.types.link(part, rest);
                }
                _ => continue,
            }
            is_fixed = true;
        }
        is_fixed
    }

    /// `ty`, once it is known to have no variable that `parameters` lack.
    pub(super) fn closed_by(&mut self, parameters: &[TypeId], ty: TypeId, declaration: Span) -> TypeId {
        let used = self.types.free_variables(&[ty]);
        if used.is_empty() {
            return ty;
        }
        let bound = self.types.free_variables(parameters);
        let Some(&stray) = used.iter().find(|variable| !bound.contains(variable)) else { return ty };
        let named = self.type_variables.named.iter().find(|&&(_, variable)| self.types.resolve(variable) == stray);
        let variable = named.map(|&(name, _)| name);
        self.report(declaration, DeclarationProblem::UnboundVariable { variable, within: ty });
        self.types.error()
    }
}
