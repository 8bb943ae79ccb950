//! Instantiation: from a scheme to a type in the arena, with new variables.

use super::arena::{Node, index_of, type_id};
use super::refine::Mode;
use super::wide::WIDE;
use super::{Action, Level, Solver, TypeArena, TypeId, TypeList, ValueType};
use crate::model::{ConstructorDeclaration, Scheme, Shape};
use minires_syntax::deep;
use smallvec::smallvec;

impl TypeArena {
    /// Copies a scheme into the arena, and gives its roots.
    fn copy_in(&mut self, scheme: &Scheme, level: Level, variable: impl Fn(Shape) -> Shape) -> TypeList {
        if self.is_full() {
            return smallvec![self.error(); scheme.roots().len()];
        }
        let (first_node, first_edge) = (self.nodes.len() as u32, self.edges.len() as u32);
        self.edges.extend(scheme.edges().iter().map(|&node| type_id(first_node + node)));
        self.nodes.alloc_many(scheme.nodes().iter().map(|node| Node {
            shape: match node.shape {
                Shape::Unsettled(original) => Shape::Link(original),
                Shape::Variable(_) | Shape::Possible { .. } => variable(node.shape),
                shape => shape,
            },
            first_child: first_edge + node.first_edge,
            child_count: node.edge_count,
            // Nothing in an `int` can be generalised or escape, so no walk need look at it.
            level: if super::common::is_constant(node) { 0 } else { level },
            mark: 0,
        }));
        let mut roots = TypeList::new();
        scheme.roots().iter().for_each(|&root| roots.push(type_id(first_node + root)));
        roots
    }

    /// The roots of a scheme, with new nameless variables.
    pub fn instantiate(&mut self, scheme: &Scheme) -> TypeList {
        if let Some(constant) = self.constant_instance(scheme) {
            return smallvec![constant];
        }
        if scheme.nodes().len() > WIDE
            && let Some(shared) = self.shared_instance(scheme)
        {
            return shared;
        }
        let first = type_id(self.nodes.len() as u32);
        let nameless = |shape| if let Shape::Variable(_) = shape { Shape::Variable(None) } else { shape };
        let roots = self.copy_in(scheme, self.level, nameless);
        self.note(Action::Instantiate(first), &[]);
        roots
    }

    /// The roots of a scheme, with new variables that keep their names.
    pub fn thaw(&mut self, scheme: &Scheme, level: Level) -> TypeList {
        self.copy_in(scheme, level, |shape| shape)
    }

    /// The roots of a scheme, with variables that cannot be unified with anything else.
    pub fn instantiate_rigidly(&mut self, scheme: &Scheme) -> TypeList {
        self.copy_in(scheme, self.level, |shape| match shape {
            Shape::Possible { constant, .. } => Shape::Possible { constant, rigid: true },
            Shape::Variable(name) => Shape::Rigid(name),
            shape => shape,
        })
    }

    pub fn instantiate_value(&mut self, ty: &ValueType) -> TypeId {
        match ty {
            ValueType::Monomorphic(ty) => *ty,
            ValueType::Polymorphic(scheme) => self.instantiate(scheme)[0],
        }
    }

    /// The body of `'a 'b. body` with new variables for `'a` and `'b`, and those variables.
    /// Any other type is its own body.
    #[inline]
    pub fn open_forall(&mut self, ty: TypeId) -> (TypeId, TypeList) {
        if matches!(self.shape(ty), Shape::Forall) { self.copy_forall(ty) } else { (ty, TypeList::new()) }
    }

    fn copy_forall(&mut self, ty: TypeId) -> (TypeId, TypeList) {
        let parts = self.child_list(ty);
        let scheme = self.freeze_above(&parts, Level::MAX);
        let mut variables = self.thaw(&scheme, self.level.max(self.level_of(ty)));
        let body = variables.remove(0);
        for &variable in &variables {
            match self.shape(variable) {
                Shape::Bound(name) => self.set_shape(variable, Shape::Variable(name)),
                Shape::BoundTag { constant } => self.set_shape(variable, Shape::Possible { constant, rigid: false }),
                _ => {}
            }
        }
        (body, variables)
    }
}

impl Solver<'_> {
    /// Instantiates part of a type declaration, whose first roots are the type's parameters, for
    /// these `arguments`. Gives the other roots.
    pub fn instantiate_for(&mut self, scheme: &Scheme, arguments: &[TypeId]) -> TypeList {
        let level = arguments.iter().map(|&argument| self.types.level_of(argument)).fold(self.types.level, Level::max);
        let outer = std::mem::replace(&mut self.types.level, level);
        let mut roots = self.types.instantiate(scheme);
        self.types.level = outer;
        let count = arguments.len().min(roots.len());
        for (index, &argument) in arguments.iter().enumerate().take(count) {
            let is_plain = matches!(scheme.shape(scheme.roots()[index]), Shape::Variable(_))
                && self.types.resolve(roots[index]) == roots[index];
            if is_plain {
                // Not to be undone with a snapshot, since the instance may be kept as an expansion.
                self.types.nodes[roots[index]].shape = Shape::Link(index_of(argument));
            } else {
                // The argument was checked against this constraint where the type was written.
                let _ = self.unifier(Mode::Repeated).unify(argument, roots[index]);
            }
        }
        if count > 0 {
            roots.drain(..count);
        }
        roots
    }

    /// The types of a constructor's arguments, or of its inline record's fields, in the type with these `arguments`.
    pub fn payload_types(&mut self, constructor: &ConstructorDeclaration, arguments: &[TypeId]) -> TypeList {
        let own = self.instantiate_for(&constructor.scheme, arguments);
        match constructor.inline_record.as_ref().and_then(|record| record.as_record()) {
            Some(record) => record.fields.iter().map(|field| self.instantiate_body(&field.scheme, &own)).collect(),
            None => own,
        }
    }

    /// The one root that [`instantiate_for`](Self::instantiate_for) leaves: a manifest or a field's type.
    pub fn instantiate_body(&mut self, scheme: &Scheme, arguments: &[TypeId]) -> TypeId {
        let copy = |solver: &mut Self| solver.instantiate_for(scheme, arguments).last().copied();
        self.types.constant_instance(scheme).or_else(|| deep(|| copy(self))).unwrap_or(self.types.error())
    }
}
