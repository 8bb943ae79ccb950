//! Unification: making two types equal by binding their variables (Robinson, 1965).
//!
//! A variable is bound to the other type. Two types of one form are equal if their parts are, and
//! any others clash. So unifying `array<'a> => 'a` with `array<int> => 'b` binds `'a` and `'b` to `int`.

use super::refine::Mode;
use super::{Action, Clash, ClashKind, Solver, TypeId};
use crate::model::{Path, Shape};
use minires_syntax::deep;
use rustc_hash::FxHashSet;

pub(super) struct Unifier<'u, 's> {
    pub solver: &'u mut Solver<'s>,
    pub mode: Mode,
    /// Pairs of possibly cyclic types that are taken to be equal, since their proof is under way or done.
    assumed: FxHashSet<(TypeId, TypeId)>,
}

impl<'s> Solver<'s> {
    /// What was bound before a clash stays bound.
    pub fn unify(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        // Most expressions are expected to have a type that is still unknown, which needs no unifier.
        let (actual, expected) = (self.types.resolve(actual), self.types.resolve(expected));
        if self.types.is_variable(expected) && !self.types.is_variable(actual) {
            return self.bind(expected, actual).map_err(|kind| Clash { kind, actual, expected });
        }
        self.unifier(Mode::Exact).unify(actual, expected)
    }

    /// Unifies if that is possible, and otherwise changes nothing.
    pub fn try_unify(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let snapshot = self.types.snapshot();
        let result = self.unify(actual, expected);
        self.types.close(snapshot, result.is_ok());
        result
    }

    pub(super) fn unifier(&mut self, mode: Mode) -> Unifier<'_, 's> {
        Unifier { solver: self, mode, assumed: FxHashSet::default() }
    }
}

impl Unifier<'_, '_> {
    pub fn unify(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let types = &*self.solver.types;
        let (actual, expected) = (types.resolve(actual), types.resolve(expected));
        let clash = |kind| Clash { kind, actual, expected };
        match (types.shape(actual), types.shape(expected)) {
            _ if actual == expected => {}
            (Shape::Variable(_), Shape::Variable(_)) => self.merge_variables(actual, expected),
            (Shape::Variable(_), _) => self.solver.bind(actual, expected).map_err(clash)?,
            (_, Shape::Variable(_)) => self.solver.bind(expected, actual).map_err(clash)?,
            (Shape::Named(one), Shape::Named(other))
                if one == other && types.share_their_arguments(actual, expected) => {}
            _ => match (self.expand(actual), self.expand(expected)) {
                expanded if expanded == (actual, expected) => deep(|| self.unify_forms(actual, expected))?,
                (one, other) => self.unify(one, other).map_err(|inner| {
                    // Show the names that the user wrote, unless the clash lies deeper.
                    if (inner.actual, inner.expected) == (one, other) { clash(inner.kind) } else { inner }
                })?,
            },
        }
        Ok(())
    }

    fn expand(&mut self, ty: TypeId) -> TypeId {
        let expansion = self.solver.expand(ty);
        if expansion != ty {
            self.solver.types.note(Action::Expand, &[ty, expansion]);
        }
        expansion
    }

    /// The variable of the lower level survives, and keeps a name if either has one.
    fn merge_variables(&mut self, one: TypeId, other: TypeId) {
        let types = &mut *self.solver.types;
        let (younger, older) = types.by_age(one, other);
        types.note(Action::Bind, &[younger, older]);
        if types.shape(older) == Shape::Variable(None) {
            types.set_shape(older, types.shape(younger));
        }
        types.link(younger, older);
    }

    /// Unifies two types that are neither variables nor abbreviations.
    fn unify_forms(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let clash = |kind| Clash { kind, actual, expected };
        match (self.solver.types.shape(actual), self.solver.types.shape(expected)) {
            (Shape::Error, _) | (_, Shape::Error) => return Ok(()),
            (Shape::Named(one), Shape::Named(other)) if one == other => self.unify_arguments(one, actual, expected)?,
            (Shape::Function, Shape::Function) if self.have_same_labels(actual, expected) => {
                self.solver.types.confirm_guesses(actual, expected);
                self.unify_children(actual, expected)?;
            }
            (one @ (Shape::Tuple | Shape::Labelled(_) | Shape::Optional(_) | Shape::Closed), other)
                if one == other && self.have_same_labels(actual, expected) =>
            {
                self.unify_children(actual, expected)?;
            }
            (Shape::Object, Shape::Object) | (Shape::Tags, Shape::Tags) => {
                if self.assumed.insert((actual, expected)) {
                    self.unify_rows(actual, expected)?;
                }
            }
            (Shape::Forall, _) | (_, Shape::Forall) => self.unify_foralls(actual, expected)?,
            (Shape::Package(one), Shape::Package(other)) if self.have_same_labels(actual, expected) => {
                if self.mode != Mode::Repeated {
                    self.solver.equations.require_same_module_type(one, other).map_err(clash)?;
                }
                self.unify_children(actual, expected)?;
            }
            _ if self.could_be_equal(actual, expected) => return Ok(()),
            _ => return Err(clash(ClashKind::Different)),
        }
        self.share(actual, expected);
        Ok(())
    }

    fn unify_children(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let types = &mut *self.solver.types;
        types.note(Action::Decompose, &[actual, expected]);
        let mut pairs = types.nodes[actual].edges().zip(types.nodes[expected].edges());
        pairs.try_for_each(|(one, other)| self.unify(self.solver.types.edges[one], self.solver.types.edges[other]))
    }

    /// Unifies two instances of the declared type at `path`.
    fn unify_arguments(&mut self, path: Path, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let inner = self.mode_under(path);
        let outer = std::mem::replace(&mut self.mode, inner);
        let result = self.unify_children(actual, expected);
        self.mode = outer;
        result
    }

    /// Whether two types have as many children, with the same labels on them.
    fn have_same_labels(&self, one: TypeId, other: TypeId) -> bool {
        let types = &*self.solver.types;
        let label = |&child: &TypeId| Some(types.shape(child)).filter(|shape| shape.is_label());
        types.children(one).iter().map(label).eq(types.children(other).iter().map(label))
    }

    /// Under an equation, two types that unify are equal only for now.
    pub fn is_lasting(&self) -> bool {
        !self.mode.is_in_pattern() && self.solver.equations.local.is_empty()
    }

    /// Links two types that were found equal, so that a graph with much sharing is compared only once.
    fn share(&mut self, one: TypeId, other: TypeId) {
        let is_lasting = self.is_lasting();
        let types = &mut *self.solver.types;
        if is_lasting && !types.children(one).is_empty() {
            let (younger, older) = types.by_age(types.resolve(one), types.resolve(other));
            types.link(younger, older);
        }
    }

    /// Two quantified types are equal if their bodies are, for the same unknown types.
    fn unify_foralls(&mut self, actual: TypeId, expected: TypeId) -> Result<(), Clash> {
        let types = &mut *self.solver.types;
        let outer = types.level;
        // Whatever is made on the way may mention the bound variables too.
        types.level = outer.max(types.level_of(actual)).max(types.level_of(expected)) + 1;
        let result = self.unify_opened(actual, expected);
        self.solver.types.level = outer;
        result.map_err(|kind| Clash { kind, actual, expected })
    }

    fn unify_opened(&mut self, actual: TypeId, expected: TypeId) -> Result<(), ClashKind> {
        let types = &mut *self.solver.types;
        let ((one, ones), (other, others)) = (types.open_forall(actual), types.open_forall(expected));
        if ones.len() != others.len() {
            return Err(ClashKind::Different);
        }
        for (&one, &other) in ones.iter().zip(&others) {
            match (types.shape(one), types.shape(other)) {
                (Shape::Possible { constant, .. }, Shape::Possible { .. }) => {
                    types.set_shape(one, Shape::Possible { constant, rigid: true })
                }
                (Shape::Possible { .. }, _) | (_, Shape::Possible { .. }) => return Err(ClashKind::Different),
                _ => {
                    types.set_shape(one, Shape::Rigid(None));
                    types.link(other, one);
                }
            }
        }
        if !self.assumed.insert((actual, expected)) {
            return Ok(());
        }
        self.unify(one, other).map_err(|inner| match inner.kind {
            ClashKind::ModuleTypes(..) => inner.kind,
            _ => ClashKind::Different,
        })
    }
}

impl Shape {
    fn is_label(self) -> bool {
        matches!(self, Shape::Labelled(_) | Shape::Optional(_))
    }
}
