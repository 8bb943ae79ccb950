//! Shortcuts for the commonest types. None changes an answer, so the algorithms can be read without them.
//!
//! Most types in a program are `int`, `string` or a variable that has only just been made. They need no traversal and
//! no copy.

use super::{TypeArena, TypeId};
use crate::model::{Builtin, Scheme, SchemeNode, Shape};

/// The schemes that were made of each built-in type alone, and last of no type at all.
pub(super) type ConstantSchemes = [Option<Scheme>; Builtin::ALL.len() + 1];

fn as_constant(shape: Shape, children: u32) -> Option<Builtin> {
    match shape {
        Shape::Named(path) if children == 0 => path.as_builtin(),
        _ => None,
    }
}

impl TypeArena {
    /// Unifies two types if that takes no more than a look at each, and tells whether it did.
    #[inline]
    pub fn unify_at_once(&mut self, actual: TypeId, expected: TypeId) -> bool {
        let (actual, expected) = (self.resolve(actual), self.resolve(expected));
        let (one, other) = (&self.nodes[actual], &self.nodes[expected]);
        let holds_nothing_deeper = one.level < other.level || one.level == other.level && one.child_count == 0;
        match (one.shape, other.shape) {
            _ if self.steps.is_some() => false,
            (Shape::Named(path), Shape::Named(same)) => path == same && one.child_count == 0,
            (Shape::Variable(_), _) => false,
            (_, Shape::Variable(_)) if holds_nothing_deeper => {
                self.change(expected).shape = Shape::Link(super::arena::index_of(actual));
                true
            }
            _ => false,
        }
    }

    /// Whether two instances of one declared type are equal at a glance, so that neither need be expanded.
    #[inline]
    pub(super) fn share_their_arguments(&self, one: TypeId, other: TypeId) -> bool {
        let is_shared = |(&one, &other)| self.steps.is_none() && self.resolve(one) == self.resolve(other);
        self.children(one).iter().zip(self.children(other)).all(is_shared)
    }

    /// The one scheme that serves for all the `roots` that are nothing, or just a type such as `int`.
    #[inline]
    pub(super) fn constant_scheme(&mut self, roots: &[TypeId]) -> Option<Scheme> {
        let index = match *roots {
            [] => Builtin::ALL.len(),
            [only] => {
                let node = self.nodes[self.resolve(only)];
                as_constant(node.shape, node.child_count)? as usize
            }
            _ => return None,
        };
        if self.constant_schemes[index].is_none() {
            self.constant_schemes[index] = Some(self.copy_out(roots, 0));
        }
        self.constant_schemes[index].clone()
    }

    /// The type, if the scheme is just one such as `int`.
    #[inline]
    pub(super) fn constant_instance(&self, scheme: &Scheme) -> Option<TypeId> {
        match (scheme.nodes(), scheme.roots()) {
            (&[SchemeNode { shape, edge_count, .. }], [_]) if self.steps.is_none() => {
                as_constant(shape, edge_count).map(|builtin| self.builtin(builtin))
            }
            _ => None,
        }
    }
}

pub(super) fn is_constant(node: &SchemeNode) -> bool {
    as_constant(node.shape, node.edge_count).is_some()
}
