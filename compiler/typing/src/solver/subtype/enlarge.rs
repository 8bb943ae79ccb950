//! What a coercion assumes of a value whose type is not known yet.
//!
//! In `x => (x :> list<[#a | #b]>)`, the `x` is given the type `list<[< #a | #b]>`, of which the
//! target's subtypes are instances. Only rows can say "or less", so any other type stays as it is.

use crate::model::{Shape, Variance};
use crate::solver::{Solver, TypeId, TypeList};
use minires_syntax::deep;
use rustc_hash::FxHashMap;

/// The result for each type that has been met, at each variance. A type stands for itself inside itself.
type Enlarged = FxHashMap<(TypeId, Variance), TypeId>;

impl Solver<'_> {
    pub(super) fn any_subtype_of(&mut self, target: TypeId) -> TypeId {
        self.enlarge(target, Variance::COVARIANT, &mut Enlarged::default())
    }

    /// A type for the subtypes of `written` or, where it is contravariant, for its supertypes.
    fn enlarge(&mut self, written: TypeId, variance: Variance, known: &mut Enlarged) -> TypeId {
        let ty = self.expand(written);
        if variance.positive == variance.negative {
            return written;
        }
        if let Some(&enlarged) = known.get(&(ty, variance)) {
            return enlarged;
        }
        known.insert((ty, variance), written);
        let enlarged = deep(|| match self.types.shape(ty) {
            Shape::Object | Shape::Tags => self.enlarge_row(ty, variance, known),
            shape @ (Shape::Function | Shape::Tuple | Shape::Labelled(_) | Shape::Optional(_) | Shape::Named(_)) => {
                let parts = self.enlarge_children(ty, variance, known);
                (parts[..] != *self.types.children(ty)).then(|| self.types.build(shape, &parts))
            }
            _ => None,
        });
        known.insert((ty, variance), enlarged.unwrap_or(written));
        enlarged.unwrap_or(written)
    }

    fn enlarge_children(&mut self, ty: TypeId, variance: Variance, known: &mut Enlarged) -> TypeList {
        let (shape, children) = (self.types.shape(ty), self.types.child_list(ty));
        let enlarge = |(index, &child): (usize, &TypeId)| {
            let inner = self.variance(shape, index, children.len());
            self.enlarge(child, variance.compose(inner), known)
        };
        children.iter().enumerate().map(enlarge).collect()
    }

    /// `[#a]` becomes `[< #a]` or `[> #a]`, and `{"a": t}` becomes `{.."a": t}` or stays closed.
    fn enlarge_row(&mut self, ty: TypeId, variance: Variance, known: &mut Enlarged) -> Option<TypeId> {
        let (shape, row) = (self.types.shape(ty), self.types.row(ty));
        let mut members = self.types.live_tags(&row);
        let is_undecided = |&(_, member): &(_, TypeId)| matches!(self.types.shape(member), Shape::Possible { .. });
        if self.types.shape(row.tail) != Shape::Closed || members.iter().any(is_undecided) {
            return None;
        }
        for (_, member) in &mut members {
            *member = if shape == Shape::Object {
                self.enlarge(*member, variance, known)
            } else {
                let payloads = self.enlarge_children(*member, variance, known);
                let possible = Shape::Possible { constant: payloads.is_empty(), rigid: false };
                self.types.build(if variance.positive { possible } else { Shape::Present }, &payloads)
            };
        }
        let may_have_more = (shape == Shape::Object) == variance.positive;
        let tail = if may_have_more { self.types.variable() } else { row.tail };
        Some(self.types.row_type(shape, &members, tail))
    }
}
