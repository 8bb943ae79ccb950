//! The arena of mutable types: a union-find graph whose nodes have levels.
//!
//! The *level* of a variable is the depth of the innermost `let` that can generalise it (Rémy,
//! "Extension of ML type system with a sorted equational theory on types", 1992). That of any other
//! node is an upper bound on the levels inside it, which lets most traversals stop early.

use super::wide::Shortcuts;
use super::{Action, Step};
use crate::model::{Builtin, PathKind, Shape};
use la_arena::{Arena, Idx, RawIdx};
use minires_syntax::ast::Label;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use std::ops::Range;

pub type TypeId = Idx<Node>;
pub type TypeList = SmallVec<[TypeId; 4]>;
pub type Level = u32;
type Parameters = SmallVec<[(Label, TypeId); 4]>;

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub(super) shape: Shape,
    pub(super) first_child: u32,
    pub(super) child_count: u32,
    pub(super) level: Level,
    /// Tells which traversal last visited this node.
    pub(super) mark: u32,
}

impl Node {
    /// Where its children are in [`TypeArena::edges`].
    pub(super) fn edges(self) -> Range<usize> {
        self.first_child as usize..(self.first_child + self.child_count) as usize
    }
}

pub struct TypeArena {
    pub(super) nodes: Arena<Node>,
    pub(super) edges: Vec<TypeId>,
    /// The level of new variables. Level 0 is for types that have none.
    pub level: Level,
    /// The former contents of the nodes that were changed since the oldest open snapshot.
    trail: Vec<(TypeId, Node)>,
    open_snapshots: u32,
    /// Greater than the mark of every node, between traversals.
    next_mark: u32,
    /// The nodes that a traversal has yet to visit. Only its memory is kept between them.
    pending: Vec<TypeId>,
    /// The function types that are known only from a call, until they are unified with another.
    pub guesses: FxHashSet<TypeId>,
    /// Present while a trace is being made.
    pub(super) steps: Option<Vec<Step>>,
    pub(super) shortcuts: Shortcuts,
    pub(super) constant_schemes: super::common::ConstantSchemes,
}

/// A state that the arena can go back to.
#[must_use]
pub struct Snapshot {
    changes: usize,
    steps: usize,
}

pub(super) fn type_id(index: u32) -> TypeId {
    Idx::from_raw(RawIdx::from_u32(index))
}

pub(super) fn index_of(ty: TypeId) -> u32 {
    ty.into_raw().into_u32()
}

impl TypeArena {
    /// Past this many nodes, no more types are made.
    pub const CAPACITY: usize = 20_000_000;

    /// An arena whose first nodes are the built-in types, `Error`, `Closed` and a `Present` with no payload.
    pub fn new(expected_nodes: usize) -> TypeArena {
        let mut arena = TypeArena {
            nodes: Arena::with_capacity(expected_nodes),
            edges: Vec::with_capacity(expected_nodes),
            level: 1,
            trail: Vec::new(),
            open_snapshots: 0,
            next_mark: 1,
            pending: Vec::new(),
            guesses: FxHashSet::default(),
            steps: None,
            shortcuts: Shortcuts::default(),
            constant_schemes: Default::default(),
        };
        let builtins = Builtin::ALL.map(|(builtin, ..)| Shape::Named(builtin.path()));
        for shape in builtins.into_iter().chain([Shape::Error, Shape::Closed, Shape::Present]) {
            arena.allocate(shape, &[], 0);
        }
        arena
    }

    pub fn is_full(&self) -> bool {
        self.nodes.len() > Self::CAPACITY
    }

    /// A built-in type that has no parameters.
    pub fn builtin(&self, builtin: Builtin) -> TypeId {
        type_id(builtin as u32)
    }

    pub fn error(&self) -> TypeId {
        type_id(Builtin::ALL.len() as u32)
    }

    pub fn closed(&self) -> TypeId {
        type_id(Builtin::ALL.len() as u32 + 1)
    }

    /// A tag that values may carry.
    pub fn present(&mut self, payload: &[TypeId]) -> TypeId {
        if payload.is_empty() { type_id(Builtin::ALL.len() as u32 + 2) } else { self.build(Shape::Present, payload) }
    }

    pub fn variable(&mut self) -> TypeId {
        self.allocate(Shape::Variable(None), &[], self.level)
    }

    pub fn variables(&mut self, count: usize) -> TypeList {
        (0..count).map(|_| self.variable()).collect()
    }

    /// A built-in type of one parameter, such as `array<argument>`.
    pub fn container(&mut self, builtin: Builtin, argument: TypeId) -> TypeId {
        self.build(Shape::Named(builtin.path()), &[argument])
    }

    pub fn function(&mut self, parameters: impl IntoIterator<Item = (Label, TypeId)>, result: TypeId) -> TypeId {
        let mut children = TypeList::new();
        for (label, ty) in parameters {
            children.push(match label {
                Label::Positional => ty,
                Label::Named(name) => self.build(Shape::Labelled(name), &[ty]),
                Label::Optional(name) => self.build(Shape::Optional(name), &[ty]),
            });
        }
        children.push(result);
        self.build(Shape::Function, &children)
    }

    /// The parameters and the result of a function type.
    #[inline]
    pub fn function_parts(&self, function: TypeId) -> Option<(Parameters, TypeId)> {
        let (&result, parameters) = self.children(function).split_last()?;
        if !matches!(self.shape(function), Shape::Function) {
            return None;
        }
        let mut unwrapped = Parameters::new();
        for &parameter in parameters {
            unwrapped.push(match self.shape(parameter) {
                Shape::Labelled(name) => (Label::Named(name), self.child(parameter, 0)),
                Shape::Optional(name) => (Label::Optional(name), self.child(parameter, 0)),
                _ => (Label::Positional, parameter),
            });
        }
        Some((unwrapped, result))
    }

    /// A new node, at the lowest level that is known to be safe.
    pub fn build(&mut self, shape: Shape, children: &[TypeId]) -> TypeId {
        let own = match shape {
            Shape::Named(path) if matches!(path.kind(), PathKind::Builtin(_)) => 0,
            Shape::Named(_) | Shape::Package(_) | Shape::Rigid(_) | Shape::Variable(_) | Shape::Possible { .. } => {
                self.level
            }
            _ => 0,
        };
        let level = children.iter().map(|&child| self.level_of(child)).fold(own, Level::max);
        self.allocate(shape, children, level)
    }

    #[inline]
    pub fn allocate(&mut self, shape: Shape, children: &[TypeId], level: Level) -> TypeId {
        let (first_child, child_count) = (self.edges.len() as u32, children.len() as u32);
        children.iter().for_each(|&child| self.edges.push(child));
        self.nodes.alloc(Node { shape, first_child, child_count, level, mark: 0 })
    }

    /// The node that stands for `ty` and everything that was unified with it.
    pub fn resolve(&self, mut ty: TypeId) -> TypeId {
        while let Shape::Link(target) = self.nodes[ty].shape {
            ty = type_id(target);
        }
        ty
    }

    pub fn shape(&self, ty: TypeId) -> Shape {
        self.nodes[self.resolve(ty)].shape
    }

    pub fn level_of(&self, ty: TypeId) -> Level {
        self.nodes[self.resolve(ty)].level
    }

    pub fn children(&self, ty: TypeId) -> &[TypeId] {
        &self.edges[self.nodes[self.resolve(ty)].edges()]
    }

    pub fn child(&self, ty: TypeId, index: usize) -> TypeId {
        self.children(ty).get(index).copied().unwrap_or(self.error())
    }

    /// The children, in a list that does not borrow the arena.
    pub fn child_list(&self, ty: TypeId) -> TypeList {
        TypeList::from_slice(self.children(ty))
    }

    pub fn is_variable(&self, ty: TypeId) -> bool {
        matches!(self.shape(ty), Shape::Variable(_))
    }

    pub fn is_error(&self, ty: TypeId) -> bool {
        matches!(self.shape(ty), Shape::Error)
    }

    /// Makes `ty` stand for `target` from now on.
    pub fn link(&mut self, ty: TypeId, target: TypeId) {
        let (ty, target) = (self.resolve(ty), self.resolve(target));
        if ty != target {
            self.change(ty).shape = Shape::Link(index_of(target));
        }
    }

    /// Makes the variable through which `ty` got its type stand for an error instead.
    pub fn retract(&mut self, mut ty: TypeId) {
        while let Shape::Link(target) = self.nodes[ty].shape {
            if self.resolve(ty) == type_id(target) {
                self.change(ty).shape = Shape::Link(index_of(self.error()));
                return;
            }
            ty = type_id(target);
        }
    }

    pub fn set_shape(&mut self, ty: TypeId, shape: Shape) {
        self.change(self.resolve(ty)).shape = shape;
    }

    /// Moves a resolved node out to `level`. If it is a variable, that is a step, for the reason `why`.
    pub(super) fn lower(&mut self, ty: TypeId, level: Level, why: fn(Level) -> Action) {
        if self.steps.is_some() && self.is_variable(ty) {
            self.note(why(level), &[ty]);
        }
        self.change(ty).level = level;
    }

    /// Two resolved nodes, the one of the deeper level first.
    pub(super) fn by_age(&self, one: TypeId, other: TypeId) -> (TypeId, TypeId) {
        if (self.nodes[one].level, one) > (self.nodes[other].level, other) { (one, other) } else { (other, one) }
    }

    pub(super) fn confirm_guesses(&mut self, one: TypeId, other: TypeId) {
        if !self.guesses.is_empty() {
            self.guesses.remove(&one);
            self.guesses.remove(&other);
        }
    }

    #[inline]
    pub(super) fn change(&mut self, ty: TypeId) -> &mut Node {
        if self.open_snapshots > 0 {
            self.trail.push((ty, self.nodes[ty]));
        }
        &mut self.nodes[ty]
    }

    pub fn snapshot(&mut self) -> Snapshot {
        self.open_snapshots += 1;
        Snapshot { changes: self.trail.len(), steps: self.steps.as_ref().map_or(0, Vec::len) }
    }

    /// Closes a snapshot, and keeps or undoes the changes made since.
    pub fn close(&mut self, snapshot: Snapshot, keep: bool) {
        self.open_snapshots -= 1;
        if !keep {
            self.steps.iter_mut().for_each(|steps| steps.truncate(snapshot.steps));
            for (ty, node) in self.trail.drain(snapshot.changes..).rev() {
                self.nodes[ty] = node;
                self.shortcuts.rows.clear();
            }
        } else if self.open_snapshots == 0 {
            self.trail.clear();
        }
    }

    /// Reserves `count` marks that no node has yet, and gives the first.
    pub(super) fn reserve_marks(&mut self, count: u32) -> u32 {
        if self.next_mark > u32::MAX / 2 {
            self.nodes.values_mut().for_each(|node| node.mark = 0);
            self.next_mark = 1;
        }
        self.next_mark += count;
        self.next_mark - count
    }

    /// Every node inside `roots` whose level is above `floor`, once each.
    pub fn nodes_above(&mut self, roots: &[TypeId], floor: Level) -> SmallVec<[TypeId; 16]> {
        let mut found = SmallVec::new();
        self.for_each_above(roots, floor, |ty, _| found.push(ty));
        found
    }

    /// Visits those nodes, from left to right.
    #[inline]
    pub(super) fn for_each_above(&mut self, roots: &[TypeId], floor: Level, mut visit: impl FnMut(TypeId, Shape)) {
        let mark = self.reserve_marks(1);
        self.pending.extend(roots.iter().rev());
        while let Some(ty) = self.pending.pop() {
            let ty = self.resolve(ty);
            let node = &mut self.nodes[ty];
            if node.level > floor && node.mark != mark {
                node.mark = mark;
                visit(ty, node.shape);
                self.pending.extend(self.edges[node.edges()].iter().rev());
            }
        }
    }

    /// The variables inside `roots`, from left to right.
    pub fn free_variables(&mut self, roots: &[TypeId]) -> TypeList {
        let mut found = TypeList::new();
        self.for_each_above(roots, 0, |ty, shape| {
            if shape.is_flexible() {
                found.push(ty)
            }
        });
        found
    }
}

impl Shape {
    /// Whether unification may still turn this node into something else.
    pub fn is_flexible(self) -> bool {
        matches!(self, Shape::Variable(_) | Shape::Possible { rigid: false, .. })
    }
}
