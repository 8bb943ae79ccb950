//! Generalisation: from a type in the arena to a scheme.
//!
//! A variable is generalised if its level is deeper than the `let` being left, since unification
//! would have lowered it had anything outside come to mention it.
//!
//! ```rescript
//! let pair = x => {
//!   let with = y => (x, y)   // the type of y is generalised here, that of x only with pair
//!   (with(1), with("one"))
//! }
//! ```

use super::arena::index_of;
use super::{Action, Level, Solver, TypeArena, TypeId, TypeList};
use crate::model::{Scheme, SchemeNode, Shape, Variance};
use rustc_hash::{FxBuildHasher, FxHashSet};
use smallvec::SmallVec;

/// The type of a variable in scope.
#[derive(Clone, Debug)]
pub enum ValueType {
    Monomorphic(TypeId),
    Polymorphic(Scheme),
}

/// The most nodes that a polymorphic type may have. Each `let` can double the size of a type.
const LARGEST_SCHEME: usize = 200_000;

/// A type that has more nodes than that.
#[derive(Debug)]
pub struct TooLarge;

/// Most types are small enough to be gathered on the stack.
type Few<T> = SmallVec<[T; 16]>;

impl TypeArena {
    /// Quantifies the variables of `ty` that are deeper than the current level.
    pub fn generalize(&mut self, ty: TypeId) -> Result<ValueType, TooLarge> {
        if self.level_of(ty) <= self.level {
            return Ok(ValueType::Monomorphic(ty));
        }
        let (mut young, mut has_variables) = (Few::new(), false);
        self.for_each_above(&[ty], self.level, |node, shape| {
            young.push(node);
            has_variables |= shape.is_flexible();
        });
        if !has_variables {
            young.iter().for_each(|&node| self.change(node).level = self.level);
            Ok(ValueType::Monomorphic(ty))
        } else if young.len() > LARGEST_SCHEME {
            Err(TooLarge)
        } else {
            Ok(ValueType::Polymorphic(self.freeze_above(&[ty], self.level)))
        }
    }

    /// Copies `roots` out of the arena with all their variables quantified.
    pub fn freeze(&mut self, roots: &[TypeId]) -> Scheme {
        self.freeze_above(roots, 0)
    }

    /// The same for a part of a declaration, whose first roots are the type's `parameters`.
    pub fn freeze_after(&mut self, parameters: &[TypeId], roots: &[TypeId]) -> Scheme {
        if parameters.is_empty() { self.freeze(roots) } else { self.freeze(&[parameters, roots].concat()) }
    }

    /// Copies `roots` out of the arena. Variables at or below `floor` stay behind, as `Unsettled`.
    pub fn freeze_above(&mut self, roots: &[TypeId], floor: Level) -> Scheme {
        self.constant_scheme(roots).unwrap_or_else(|| self.copy_out(roots, floor))
    }

    pub(super) fn copy_out(&mut self, roots: &[TypeId], floor: Level) -> Scheme {
        // A node's mark, less `first_mark`, is its index in the scheme.
        let first_mark = self.reserve_marks(0);
        let mut order = Few::<TypeId>::new();
        let mut edges = Few::new();
        let mut number = |arena: &mut TypeArena, order: &mut Few<TypeId>, ty: TypeId| {
            let ty = arena.resolve(ty);
            if arena.nodes[ty].mark < first_mark {
                arena.nodes[ty].mark = first_mark + order.len() as u32;
                order.push(ty);
            }
            edges.push(arena.nodes[ty].mark - first_mark);
            edges.len() as u32
        };
        let mut first_edge = roots.iter().fold(0, |_, &root| number(self, &mut order, root));
        let mut nodes = Few::new();
        while let Some(&ty) = order.get(nodes.len()) {
            let node = self.nodes[ty];
            let is_variable = matches!(node.shape, Shape::Variable(_) | Shape::Rigid(_) | Shape::Possible { .. });
            if is_variable && node.level <= floor {
                nodes.push(SchemeNode { shape: Shape::Unsettled(index_of(ty)), first_edge, edge_count: 0 });
                continue;
            }
            nodes.push(SchemeNode { shape: node.shape, first_edge, edge_count: node.child_count });
            for edge in node.edges() {
                first_edge = number(self, &mut order, self.edges[edge]);
            }
        }
        self.reserve_marks(order.len() as u32);
        Scheme::new(nodes[..].into(), &edges, roots.len())
    }

    /// The scheme of a value, with all that has been learnt of its weak variables since it was generalised.
    pub fn settle(&mut self, ty: &ValueType) -> Scheme {
        match ty {
            ValueType::Monomorphic(ty) => self.freeze_above(&[*ty], Level::MAX),
            ValueType::Polymorphic(scheme) if scheme.is_settled() => scheme.clone(),
            ValueType::Polymorphic(scheme) => {
                let roots = self.thaw(scheme, Level::MAX);
                self.freeze_above(&roots, Level::MAX - 1)
            }
        }
    }
}

impl Solver<'_> {
    /// Whether values come out of, or go into, one of the `count` children of a node.
    pub fn variance(&mut self, parent: Shape, index: usize, count: usize) -> Variance {
        match parent {
            Shape::Function if index + 1 < count => Variance::CONTRAVARIANT,
            Shape::Package(_) => Variance::INVARIANT,
            Shape::Named(path) => {
                let declared = self.modules.declaration(path).and_then(|found| found.variances.get(index));
                declared.copied().unwrap_or(Variance::INVARIANT)
            }
            _ => Variance::COVARIANT,
        }
    }

    /// Keeps from being generalised every variable through which a value could flow *into* `ty`.
    ///
    /// This is the relaxed value restriction (Garrigue, 2004), for expressions that may create
    /// state: `ref(None)` stays weak, while `List.reverse(list{})` is polymorphic.
    pub fn restrict_to_outputs(&mut self, ty: TypeId) {
        let (level, mut has_variables) = (self.types.level, false);
        self.types.for_each_above(&[ty], level, |_, shape| has_variables |= shape.is_flexible());
        if !has_variables {
            return;
        }
        let (mut outputs, mut inputs, mut seen) =
            (Few::from_slice(&[ty]), TypeList::new(), FxHashSet::with_capacity_and_hasher(14, FxBuildHasher));
        while let Some(ty) = outputs.pop() {
            let ty = self.types.resolve(ty);
            if self.types.level_of(ty) <= level || !seen.insert(ty) {
                continue;
            }
            let (shape, children) = (self.types.shape(ty), self.types.child_list(ty));
            for (index, &child) in children.iter().enumerate() {
                let is_input = self.variance(shape, index, children.len()).negative;
                if is_input { inputs.push(child) } else { outputs.push(child) }
            }
        }
        for node in self.types.nodes_above(&inputs, level) {
            self.types.lower(node, level, Action::Weaken);
        }
    }
}
