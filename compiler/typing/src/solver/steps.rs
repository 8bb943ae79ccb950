//! The solver's steps as data, for a trace. Nothing is written down unless one is asked for.

use super::{Level, TypeArena, TypeId};
use crate::model::{Scheme, SchemeNode, Shape};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

#[derive(Clone, Debug)]
pub struct Step {
    pub action: Action,
    pub types: Sketch,
}

/// What a step does with its types, which are called `a` and `b` here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// `a` and `b` have the same form, so their parts are unified in turn.
    Decompose,
    /// The abbreviation `a` stands for `b`.
    Expand,
    /// The variable `a` is looked for in `b`.
    OccursCheck,
    /// The variable `a` moves out to this level, where an older variable can now reach it.
    Lower(Level),
    /// The variable `a` moves out to this level, by the value restriction.
    Weaken(Level),
    /// The variable `a` stands for `b` from now on.
    Bind,
    /// The rows `a` and `b` each get the members that only the other has.
    MergeRows,
    /// The locally abstract type `a` equals `b` in this case of a `switch`.
    Assume,
    /// A scheme is copied, to the nodes from this one on.
    Instantiate(TypeId),
    /// `a` is about to be unified with `b`, whose variables are rigid.
    Compare,
}

/// Types as they were at one moment.
#[derive(Clone, Debug)]
pub struct Sketch {
    pub scheme: Scheme,
    /// For each node of the scheme, the one in the arena that it copies, and the level that that had.
    pub originals: Box<[(TypeId, Level)]>,
}

/// A sketch leaves out what lies beyond this many nodes.
const LARGEST_SKETCH: usize = 1000;

impl TypeArena {
    pub fn record_steps(&mut self) {
        self.steps = Some(Vec::new());
    }

    /// The steps since this was last called, less those that were undone.
    pub fn take_steps(&mut self) -> Vec<Step> {
        self.steps.as_mut().map(std::mem::take).unwrap_or_default()
    }

    #[inline]
    pub fn note(&mut self, action: Action, types: &[TypeId]) {
        if self.steps.is_some() {
            self.record(action, types);
        }
    }

    #[cold]
    fn record(&mut self, action: Action, types: &[TypeId]) {
        let step = Step { action, types: self.sketch(types) };
        self.steps.get_or_insert_default().push(step);
    }

    /// Unlike freezing, this leaves no marks, so it may interrupt a traversal.
    pub fn sketch(&self, roots: &[TypeId]) -> Sketch {
        let mut order = IndexSet::<TypeId, FxBuildHasher>::default();
        let number = |order: &mut IndexSet<_, _>, ty: TypeId| {
            let has_room = order.len() < LARGEST_SKETCH || self.children(ty).is_empty();
            order.insert_full(if has_room { self.resolve(ty) } else { self.error() }).0 as u32
        };
        let mut edges: Vec<u32> = roots.iter().map(|&root| number(&mut order, root)).collect();
        let mut nodes = Vec::new();
        while let Some(&ty) = order.get_index(nodes.len()) {
            let (shape, children): (Shape, _) = (self.shape(ty), self.children(ty));
            nodes.push(SchemeNode { shape, first_edge: edges.len() as u32, edge_count: children.len() as u32 });
            edges.extend(children.iter().map(|&child| number(&mut order, child)));
        }
        let originals = order.into_iter().map(|ty| (ty, self.level_of(ty))).collect();
        Sketch { scheme: Scheme::new(nodes.into(), &edges, roots.len()), originals }
    }
}
