//! Where the checker meets the [`Solver`]: it lends the solver its state, and puts the common questions to it.

use super::Checker;
use crate::env::Definitions;
use crate::model::{Builtin, ConstructorDeclaration, Definition, Path, Scheme, Shape, TypeDeclaration};
use crate::problems::ExpressionProblem;
use crate::solver::{Clash, ClashKind, Level, Modules, Solver, TooLarge, TypeId, TypeList, ValueType};
use minires_diagnostics::Span;
use minires_syntax::Name;
use std::sync::Arc;

impl Modules for Definitions<'_> {
    fn declaration(&mut self, path: Path) -> Option<&Arc<TypeDeclaration>> {
        self.type_declaration(path)
    }

    fn scope_of(&self, path: Path) -> Level {
        self.scope(path)
    }

    fn is_opaque(&mut self, path: Path) -> bool {
        // A type that an enclosing structure declares without a definition has no signature to be behind.
        let is_own = self.is_in_unfinished_module(path);
        let is_hidden = |found: &Arc<TypeDeclaration>| {
            matches!(found.definition, Definition::Abstract) && (found.hidden || !is_own)
        };
        path.as_builtin().is_none() && self.type_declaration(path).is_none_or(is_hidden)
    }

    fn new_abstract_type(&mut self, name: Name, scope: Level) -> Path {
        self.new_local_type(name, scope)
    }
}

impl Checker<'_> {
    pub fn solver(&mut self) -> Solver<'_> {
        Solver { types: &mut self.types, equations: &mut self.equations, modules: &mut self.definitions }
    }

    /// Asks a question that may clash, and compares any module types that the answer depends on.
    #[inline]
    pub fn solve<T>(&mut self, question: impl Fn(&mut Solver) -> Result<T, Clash>) -> Result<T, Clash> {
        question(&mut self.solver()).or_else(|clash| self.ask_again(clash, &question))
    }

    #[cold]
    fn ask_again<T>(&mut self, clash: Clash, question: &impl Fn(&mut Solver) -> Result<T, Clash>) -> Result<T, Clash> {
        let ClashKind::ModuleTypes(one, other) = clash.kind else { return Err(clash) };
        let known = self.equations.module_types.len();
        let answer = match self.equate_module_types(one, other) {
            true => question(&mut self.solver()).or_else(|clash| self.ask_again(clash, question)),
            false => Err(Clash { kind: ClashKind::Different, ..clash }),
        };
        self.equations.module_types.truncate(known);
        answer
    }

    pub fn unify(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        if self.types.unify_at_once(actual, expected) {
            Ok(())
        } else {
            self.solve(|solver| solver.unify(actual, expected))
        }
    }

    /// Unifies if that is possible, and otherwise changes nothing.
    pub fn try_unify(&mut self, actual: TypeId, expected: TypeId) -> bool {
        self.types.unify_at_once(actual, expected) || self.solve(|solver| solver.try_unify(actual, expected)).is_ok()
    }

    pub fn refine(&mut self, constructed: TypeId, matched: TypeId) -> Result<(), Clash> {
        self.solve(|solver| solver.refine(constructed, matched))
    }

    pub fn subsume(&mut self, actual: &Scheme, declared: &Scheme) -> Result<TypeId, Clash> {
        self.solve(|solver| solver.subsume(actual, declared))
    }

    pub fn are_equivalent(&mut self, one: &Scheme, other: &Scheme) -> bool {
        self.solve(|solver| solver.equate_schemes(one, other)).is_ok()
    }

    pub fn undoing_on_failure(&mut self, attempt: impl FnOnce(&mut Self) -> Result<(), Clash>) -> Result<(), Clash> {
        let snapshot = self.types.snapshot();
        let result = attempt(self);
        self.types.close(snapshot, result.is_ok());
        result
    }

    /// Runs `question`, then undoes whatever it did to types.
    pub fn hypothetically<T>(&mut self, question: impl FnOnce(&mut Self) -> T) -> T {
        let (snapshot, equations) = (self.types.snapshot(), self.equations.local.len());
        let answer = self.deeper(question);
        self.types.close(snapshot, false);
        self.equations.local.truncate(equations);
        answer
    }

    /// Runs `infer` one level deeper, so that the variables which it creates can be generalised afterwards.
    pub fn deeper<T>(&mut self, infer: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.types.level;
        self.types.level += 1;
        let result = infer(self);
        self.types.level = outer;
        result
    }

    pub fn generalize(&mut self, ty: TypeId, span: Span) -> ValueType {
        self.require_room(span);
        self.types.generalize(ty).unwrap_or_else(|TooLarge| {
            self.report(span, ExpressionProblem::TypeTooLarge);
            ValueType::Monomorphic(self.types.error())
        })
    }

    pub fn expand(&mut self, ty: TypeId) -> TypeId {
        self.solver().expand(ty)
    }

    pub fn expand_once(&mut self, ty: TypeId) -> Option<TypeId> {
        self.solver().expand_once(ty)
    }

    pub fn manifest(&mut self, ty: TypeId) -> Option<TypeId> {
        self.solver().manifest(ty)
    }

    pub fn expanded_shape(&mut self, ty: TypeId) -> Shape {
        self.solver().expanded_shape(ty)
    }

    pub fn as_builtin(&mut self, ty: TypeId) -> Option<Builtin> {
        self.solver().as_builtin(ty)
    }

    pub fn element_of(&mut self, builtin: Builtin, ty: TypeId) -> Option<TypeId> {
        self.solver().element_of(builtin, ty)
    }

    pub fn concrete(&mut self, ty: TypeId) -> Option<(TypeId, Path, Arc<TypeDeclaration>)> {
        self.solver().concrete(ty)
    }

    pub fn original_type(&mut self, path: Path) -> Path {
        self.solver().original_type(path)
    }

    pub fn fresh_instance(&mut self, path: Path) -> TypeId {
        self.solver().fresh_instance(path)
    }

    pub fn instantiate_body(&mut self, scheme: &Scheme, arguments: &[TypeId]) -> TypeId {
        self.solver().instantiate_body(scheme, arguments)
    }

    pub fn payload_types(&mut self, constructor: &ConstructorDeclaration, arguments: &[TypeId]) -> TypeList {
        self.solver().payload_types(constructor, arguments)
    }
}
