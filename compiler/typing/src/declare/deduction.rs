//! The variables of a GADT constructor must follow from the type that it builds.
//!
//! ```rescript
//! type rec t<_> = Wrap('a): t<Box.t<'a>>
//! ```
//!
//! Matching a `t<Box.t<int>>` would conclude that the payload is an `int`. But if `Box.t` is
//! abstract, it may ignore its parameter, so that `Box.t<int>` and `Box.t<string>` are one type.

use crate::checker::Checker;
use crate::model::{ConstructorDeclaration, Definition, Path, Shape, TypeDeclaration};
use crate::problems::DeclarationProblem;
use crate::solver::TypeId;
use minires_diagnostics::Span;
use rustc_hash::FxHashSet;

impl Checker<'_> {
    pub(super) fn check_deducible(&mut self, path: Path, span: Span) {
        let Some(declaration) = self.definitions.type_declaration(path).cloned() else { return };
        let constructors = declaration.as_variant().into_iter().flat_map(|variant| variant.constructors.iter());
        constructors.for_each(|constructor| self.require_deducible(constructor, declaration.arity(), span));
    }

    /// `arity` is that of the constructor's type.
    pub(super) fn require_deducible(&mut self, constructor: &ConstructorDeclaration, arity: usize, span: Span) {
        if !constructor.generalized {
            return;
        }
        let roots = self.types.thaw(&constructor.scheme, self.types.level);
        let Some((result, arguments)) = roots.split_at_checked(arity) else { return };
        let (deducible, used) = (self.parts_through(result, is_known), self.parts_through(arguments, is_used));
        let mut visible = self.types.free_variables(result).into_iter();
        if let Some(variable) = visible.find(|own| used.contains(own) && !deducible.contains(own)) {
            self.report(span, DeclarationProblem::NotDeducible { variable, constructor: constructor.origin });
        }
    }

    /// The parts of `types`. Of a declared type, only the arguments that `is_entered` allows.
    fn parts_through(
        &mut self,
        types: &[TypeId],
        is_entered: fn(Path, &TypeDeclaration, usize) -> bool,
    ) -> FxHashSet<TypeId> {
        let (mut found, mut pending) = (FxHashSet::default(), types.to_vec());
        while let Some(ty) = pending.pop() {
            let ty = self.expand(ty);
            let declared = match self.types.shape(ty) {
                _ if !found.insert(ty) => continue,
                Shape::Named(path) => self.definitions.type_declaration(path).map(|declaration| (path, declaration)),
                _ => None,
            };
            let children = self.types.children(ty).iter().enumerate();
            let entered =
                children.filter(|&(index, _)| declared.is_none_or(|(path, own)| is_entered(path, own, index)));
            pending.extend(entered.map(|(_, &child)| child));
        }
        found
    }
}

fn is_known(path: Path, declaration: &TypeDeclaration, _: usize) -> bool {
    path.as_builtin().is_some() || declaration.has_manifest() || !matches!(declaration.definition, Definition::Abstract)
}

fn is_used(_: Path, declaration: &TypeDeclaration, index: usize) -> bool {
    declaration.variances.get(index).is_some_and(|variance| variance.positive || variance.negative)
}
