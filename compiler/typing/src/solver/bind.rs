//! Binding a variable to a type.
//!
//! One walk over the type does three jobs. It lowers levels to the variable's, so that nothing is
//! generalised which the variable can reach. It makes the occurs check, which refuses
//! `'a = array<'a>` but allows a cycle through an object or a polymorphic variant. And it refuses
//! a type that is declared in a deeper scope than the variable, which would escape through it.

use super::{ClashKind, Level, TypeId};
use crate::checker::Checker;
use crate::model::Shape;

#[derive(Clone, Copy)]
struct Walk {
    variable: TypeId,
    level: Level,
    /// The mark for nodes visited inside an object or a polymorphic variant. The next one is for other nodes.
    guarded_mark: u32,
}

impl Checker<'_> {
    pub(super) fn bind_variable(&mut self, variable: TypeId, ty: TypeId) -> Result<(), ClashKind> {
        let level = self.types.level_of(variable);
        if self.types.level_of(ty) >= level {
            let walk = Walk { variable, level, guarded_mark: self.types.reserve_marks(2) };
            self.lower(ty, walk, false)?;
        }
        self.types.link(variable, ty);
        Ok(())
    }

    fn lower(&mut self, ty: TypeId, walk: Walk, guarded: bool) -> Result<(), ClashKind> {
        let ty = self.types.resolve(ty);
        let node = self.types.nodes[ty];
        if ty == walk.variable {
            return if guarded { Ok(()) } else { Err(ClashKind::Cyclic) };
        }
        let mark = walk.guarded_mark + u32::from(!guarded);
        if node.level < walk.level || node.mark == mark || node.mark == walk.guarded_mark + 1 {
            return Ok(());
        }
        self.types.nodes[ty].mark = mark;
        let Err(clash) = self.lower_inside(ty, walk, guarded) else {
            if node.level > walk.level {
                self.types.change(ty).level = walk.level;
            }
            return Ok(());
        };
        // The culprit may vanish when an abbreviation is replaced by what it stands for.
        self.types.nodes[ty].mark = 0;
        let expansion = self.expand_once(ty).ok_or(clash)?;
        if self.types.resolve(expansion) != walk.variable || guarded {
            self.lower(expansion, walk, guarded)?;
        }
        self.types.link(ty, expansion);
        self.lower(ty, walk, guarded)
    }

    fn lower_inside(&mut self, ty: TypeId, walk: Walk, guarded: bool) -> Result<(), ClashKind> {
        let node = self.types.nodes[ty];
        if node.level > walk.level {
            match node.shape {
                Shape::Named(path) | Shape::Package(path) if self.definitions.scope(path) > walk.level => {
                    return Err(ClashKind::Escape(path));
                }
                Shape::Rigid(_) | Shape::Possible { rigid: true, .. } => return Err(ClashKind::RigidEscape),
                _ => {}
            }
        }
        let guarded = guarded || matches!(node.shape, Shape::Object | Shape::Tags);
        (node.first_child..node.first_child + node.child_count)
            .try_for_each(|edge| self.lower(self.types.edges[edge as usize], walk, guarded))
    }
}
