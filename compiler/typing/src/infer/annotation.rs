//! From a type as it is written to a type in the arena.
//!
//! A named variable such as `'a` promises nothing: it is an ordinary unknown, shared by all its
//! mentions in one item of a module. Only `'a. t` and `type a. t` demand polymorphism.

use super::{Expected, Reason};
use crate::checker::Checker;
use crate::env::Kind;
use crate::model::Shape;
use crate::problems::DeclarationProblem;
use crate::solver::{Level, TypeId, TypeList};
use minires_diagnostics::Span;
use minires_syntax::ast::{Ident, LongName, TypeExpr, TypeExprId, TypeExprKind, find_attribute};
use minires_syntax::deep;

/// The named type variables of the item being checked.
#[derive(Default)]
pub struct TypeVariables {
    /// With where each was first mentioned.
    pub named: Vec<(Ident, TypeId)>,
    /// The level of the item, the only place where they can be generalised.
    level: Level,
}

impl Checker<'_> {
    /// Runs `check`, which is about to go one level deeper, with no type variable named yet.
    pub fn with_new_type_variables<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let own = TypeVariables { named: Vec::new(), level: self.types.level + 1 };
        let outer = std::mem::replace(&mut self.type_variables, own);
        let result = check(self);
        self.type_variables = outer;
        result
    }

    pub fn expect_annotation(&mut self, id: TypeExprId) -> Expected {
        Expected::new(self.translate_type(id), Reason::Annotation(self.ast.types[id].span))
    }

    pub fn translate_type(&mut self, id: TypeExprId) -> TypeId {
        deep(|| {
            let TypeExpr { kind, span, attributes } = &self.ast.types[id];
            self.note_warning_attributes(attributes, *span);
            match kind {
                TypeExprKind::Wildcard => self.types.variable(),
                TypeExprKind::Variable(name) => self.named_variable(Ident { name: *name, span: *span }),
                TypeExprKind::Named(name, arguments) => self.translate_named(name, arguments, *span),
                TypeExprKind::Function(parameters, result) => {
                    let parameters: smallvec::SmallVec<[_; 4]> =
                        parameters.iter().map(|&(label, ty)| (label, self.translate_type(ty))).collect();
                    let result = self.translate_type(*result);
                    let function = self.types.function(parameters, result);
                    if find_attribute(attributes, "this").is_some() {
                        self.this_callback_type(function)
                    } else {
                        function
                    }
                }
                TypeExprKind::Tuple(parts) => {
                    let parts = self.translate_types(parts);
                    self.types.build(Shape::Tuple, &parts)
                }
                TypeExprKind::Object { members, open } => self.translate_object(members, *open),
                TypeExprKind::Tags(members, bound) => self.translate_tags(members, bound, *span),
                TypeExprKind::Alias(inner, name) => {
                    let (variable, ty) = (self.named_variable(*name), self.translate_type(*inner));
                    self.require_same(ty, variable, *span);
                    ty
                }
                TypeExprKind::Forall(names, body) => self.translate_forall(names, *body),
                TypeExprKind::ForallAbstract(names, body) => self.translate_forall_abstract(names, *body),
                TypeExprKind::Package(name, constraints) => self.translate_package(name, constraints),
                TypeExprKind::Error | TypeExprKind::Sugar(_) => {
                    self.problems.note_syntax_error();
                    self.types.error()
                }
            }
        })
    }

    pub fn translate_types(&mut self, ids: &[TypeExprId]) -> TypeList {
        ids.iter().map(|&id| self.translate_type(id)).collect()
    }

    /// Requires two written types to be equal.
    pub fn require_same(&mut self, one: TypeId, other: TypeId, span: Span) {
        if self.unify(one, other).is_err() {
            self.report(span, DeclarationProblem::UnmetConstraint { actual: one, demanded: other });
        }
    }

    pub fn named_variable(&mut self, name: Ident) -> TypeId {
        if let Some(&(_, ty)) = self.type_variables.named.iter().rfind(|(known, _)| known.name == name.name) {
            return ty;
        }
        let level = self.type_variables.level.clamp(1, self.types.level);
        let variable = self.types.allocate(Shape::Variable(Some(name.name)), &[], level);
        self.type_variables.named.push((name, variable));
        variable
    }

    fn translate_named(&mut self, name: &LongName, written: &[TypeExprId], span: Span) -> TypeId {
        let path = self.lookup_path(Kind::Type, name);
        let mut arguments = self.translate_types(written);
        let Some(path) = path else { return self.types.error() };
        let declaration = self.definitions.type_declaration(path);
        let (arity, is_plain) = declaration.map_or((0, true), |found| (found.arity(), found.has_plain_parameters()));
        // One `_` stands for any number of arguments.
        if matches!(written, &[only] if matches!(self.ast.types[only].kind, TypeExprKind::Wildcard)) && arity > 1 {
            arguments = self.types.variables(arity);
        }
        if arguments.len() != arity {
            self.report(span, DeclarationProblem::TypeArity { path, declared: arity, given: arguments.len() });
            return self.types.error();
        }
        if !is_plain {
            let demanded = self.fresh_instance(path);
            for (&argument, demanded) in arguments.iter().zip(self.types.child_list(demanded)) {
                self.require_same(argument, demanded, span);
            }
        }
        match path.as_builtin() {
            Some(builtin) if arity == 0 => self.types.builtin(builtin),
            _ => self.types.build(Shape::Named(path), &arguments),
        }
    }

    fn translate_forall(&mut self, names: &[Ident], body: TypeExprId) -> TypeId {
        let variables: TypeList =
            names.iter().map(|name| self.types.build(Shape::Variable(Some(name.name)), &[])).collect();
        let first = self.type_variables.named.len();
        self.type_variables.named.extend(names.iter().copied().zip(variables.iter().copied()));
        let body = self.translate_type(body);
        self.type_variables.named.drain(first..first + names.len());
        for (index, (name, &variable)) in names.iter().zip(&variables).enumerate() {
            let is_unknown = match self.types.shape(variable) {
                Shape::Object | Shape::Tags => !self.types.is_decided(variable),
                shape => shape.is_flexible() || shape == Shape::Error,
            };
            let ty = self.types.resolve(variable);
            if !is_unknown || variables[..index].iter().any(|&earlier| self.types.resolve(earlier) == ty) {
                self.report(name.span, DeclarationProblem::QuantifiedIsFixed { name: name.name, ty });
                return self.types.error();
            }
        }
        self.quantify(body, &variables)
    }

    /// Outside the value that it annotates, `type a. t<a>` means `'a. t<'a>`.
    fn translate_forall_abstract(&mut self, names: &[Ident], body: TypeExprId) -> TypeId {
        let (outer, mut variables) = (self.scope.position(), TypeList::new());
        let mut paths = Vec::new();
        for name in names {
            paths.push(self.definitions.new_local_type(name.name, self.types.level));
            variables.push(self.types.build(Shape::Variable(Some(name.name)), &[]));
            self.bind_bare_name(Kind::Type, *name, paths[paths.len() - 1]);
        }
        let body = self.translate_type(body);
        self.scope.return_to(outer);
        for node in self.types.nodes_above(&[body], 0) {
            if let Some(index) = paths.iter().position(|&path| self.types.shape(node) == Shape::Named(path)) {
                self.types.link(node, variables[index]);
            }
        }
        self.quantify(body, &variables)
    }

    /// Binds those of `variables` that occur in `body`, in order of occurrence so that equal types look alike.
    fn quantify(&mut self, body: TypeId, variables: &[TypeId]) -> TypeId {
        // In `'a. ({..} as 'a) => int`, what is quantified is the rest of the row, and any tag that it may lack.
        let quantified = |&variable: &TypeId| match self.types.shape(variable) {
            Shape::Object => vec![self.types.row(variable).tail],
            Shape::Tags => {
                let row = self.types.row(variable);
                row.members.into_values().chain([row.tail]).collect()
            }
            _ => vec![variable],
        };
        let variables: TypeList = variables.iter().flat_map(quantified).map(|part| self.types.resolve(part)).collect();
        let mut parts = self.types.free_variables(&[body]);
        parts.retain(|variable| variables.contains(variable));
        if parts.is_empty() {
            return body;
        }
        for &variable in &parts {
            let bound = match self.types.shape(variable) {
                Shape::Possible { constant, .. } => Shape::BoundTag { constant },
                Shape::Variable(name) => Shape::Bound(name),
                _ => Shape::Bound(None),
            };
            self.types.set_shape(variable, bound);
        }
        parts.insert(0, body);
        self.types.build(Shape::Forall, &parts)
    }
}
