//! Unification in the pattern of a GADT (Garrigue and Le Normand, "Adding GADTs to OCaml", 2011).
//!
//! Matching `Int: t<int>` against a `t<a>` does not clash. The locally abstract `a` gains the
//! equation `a = int`, which holds until the end of the case.

use super::unify::Unifier;
use super::{Action, Clash, Solver, TypeId, TypeList};
use crate::model::{Path, PathKind, Shape};
use minires_syntax::Name;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Exact,
    /// The same, for types that were found equal before: their module types need no second comparison.
    Repeated,
    /// In a GADT pattern: locally abstract types gain equations, and other abstract types might be anything.
    Refining,
    /// The same, under an abstract type, whose arguments need not be equal for two of its instances to be.
    Compatible,
}

impl Mode {
    pub fn is_in_pattern(self) -> bool {
        matches!(self, Mode::Refining | Mode::Compatible)
    }
}

impl Solver<'_> {
    /// Unifies the result type of a GADT constructor with the type that its pattern matches.
    pub fn refine(&mut self, constructed: TypeId, matched: TypeId) -> Result<(), Clash> {
        self.unifier(Mode::Refining).unify(constructed, matched)
    }

    /// Turns a variable into a new abstract type, known only at the current level and deeper.
    pub fn make_abstract(&mut self, variable: TypeId, name: Name) {
        let path = self.modules.new_abstract_type(name, self.types.level);
        let abstract_type = self.types.build(Shape::Named(path), &[]);
        self.types.note(Action::Bind, &[variable, abstract_type]);
        self.types.link(variable, abstract_type);
    }

    /// Has the locally abstract type `local`, which is at `path`, stand for `equal`.
    fn add_equation(&mut self, local: TypeId, path: Path, equal: TypeId) {
        let mut inside: TypeList = self.types.nodes_above(&[equal], 0).into_iter().collect();
        let mut next = 0;
        while let Some(&node) = inside.get(next) {
            next += 1;
            match self.types.shape(node) {
                // A recursive equation would make expansion endless. Without it the case is still sound.
                Shape::Named(mentioned) if mentioned == path => return,
                Shape::Named(mentioned) => {
                    let known = self.equations.get(mentioned);
                    inside.extend(known.into_iter().flat_map(|known| self.types.nodes_above(&[known], 0)));
                }
                _ => {}
            }
        }
        // The case must work whatever the constructor's own variables are.
        for node in inside {
            if self.types.is_variable(node) && self.types.level_of(node) >= self.types.level {
                self.make_abstract(node, Name::new(&format!("${}", path.name().trim_start_matches('$'))));
            }
        }
        self.types.note(Action::Assume, &[local, equal]);
        self.equations.local.push((path, equal));
    }
}

impl Unifier<'_, '_> {
    /// The mode for the arguments of the declared type at `path`.
    pub(super) fn mode_under(&mut self, path: Path) -> Mode {
        if self.mode == Mode::Refining && self.solver.modules.is_opaque(path) { Mode::Compatible } else { self.mode }
    }

    /// In a GADT pattern, whether two different types could be the same one. Records the equation if it can.
    pub(super) fn could_be_equal(&mut self, one: TypeId, other: TypeId) -> bool {
        let solver = &mut *self.solver;
        let named = [(one, other), (other, one)].map(|(ty, equal)| match solver.types.shape(ty) {
            Shape::Named(path) => Some((ty, path, equal)),
            _ => None,
        });
        let locals = named.into_iter().flatten().filter(|(_, path, _)| matches!(path.kind(), PathKind::Local { .. }));
        match (self.mode, locals.max_by_key(|&(_, path, _)| solver.modules.scope_of(path))) {
            (Mode::Exact | Mode::Repeated, _) => false,
            (Mode::Refining, Some((newest, path, equal))) => {
                solver.add_equation(newest, path, equal);
                true
            }
            _ => named.into_iter().flatten().any(|(_, path, _)| solver.modules.is_opaque(path)),
        }
    }
}
