//! Binding a variable to a type.
//!
//! One walk over the type does three jobs.
//!
//! - The *occurs check* refuses `'a = array<'a>`. A cycle is allowed if it is *guarded*: if it
//!   passes through an object or a polymorphic variant, as in `{"next": 'a} as 'a`.
//! - *Levels are lowered* to the variable's, so that nothing is generalised which the variable can reach.
//! - The *scope check* refuses a type that was declared deeper than the variable, and would escape through it.

use super::arena::Node;
use super::{Action, ClashKind, Level, Solver, TypeId};
use crate::model::Shape;
use minires_syntax::deep;

#[derive(Clone, Copy)]
struct Walk {
    variable: TypeId,
    level: Level,
    /// The walk is inside an object or a polymorphic variant.
    is_guarded: bool,
    /// The first of this walk's two marks.
    marks: u32,
}

impl Walk {
    fn unguarded_mark(self) -> u32 {
        self.marks
    }

    fn mark(self) -> u32 {
        self.marks + u32::from(self.is_guarded)
    }

    /// Nothing in a node is deeper than the node. So an older one holds neither the variable nor anything to lower.
    fn is_older(self, node: Node) -> bool {
        node.level < self.level
    }

    fn is_deeper(self, node: Node) -> bool {
        node.level > self.level
    }

    /// A visit under a guard does not do for one without, where the variable is not allowed.
    fn has_visited(self, node: Node) -> bool {
        node.mark == self.mark() || node.mark == self.unguarded_mark()
    }

    fn inside(self, node: Node) -> Walk {
        Walk { is_guarded: self.is_guarded || matches!(node.shape, Shape::Object | Shape::Tags), ..self }
    }
}

impl Solver<'_> {
    pub(super) fn bind(&mut self, variable: TypeId, ty: TypeId) -> Result<(), ClashKind> {
        self.types.note(Action::OccursCheck, &[variable, ty]);
        if self.types.level_of(ty) >= self.types.level_of(variable) {
            self.admit(variable, ty)?;
        }
        self.types.note(Action::Bind, &[variable, ty]);
        self.types.link(variable, ty);
        Ok(())
    }

    /// Makes `ty` fit to be what `variable` stands for.
    pub(super) fn admit(&mut self, variable: TypeId, ty: TypeId) -> Result<(), ClashKind> {
        let level = self.types.level_of(variable);
        let walk = Walk { variable, level, is_guarded: false, marks: self.types.reserve_marks(2) };
        match self.visit(ty, walk) {
            // `type same<'a> = 'a` makes `'a` and `same<'a>` equal already.
            Err(ClashKind::Cyclic) if self.types.resolve(ty) == variable => Ok(()),
            result => result,
        }
    }

    fn visit(&mut self, ty: TypeId, walk: Walk) -> Result<(), ClashKind> {
        let ty = self.types.resolve(ty);
        let node = self.types.nodes[ty];
        if ty == walk.variable {
            return if walk.is_guarded { Ok(()) } else { Err(ClashKind::Cyclic) };
        }
        if walk.is_older(node) || walk.has_visited(node) {
            return Ok(());
        }
        self.types.nodes[ty].mark = walk.mark();
        match self.check_scope(node, walk).and_then(|()| self.visit_children(node, walk.inside(node))) {
            Ok(()) if walk.is_deeper(node) => self.types.lower(ty, walk.level, Action::Lower),
            Ok(()) => {}
            Err(clash) => self.visit_expansion(ty, walk, clash)?,
        }
        Ok(())
    }

    fn visit_children(&mut self, node: Node, walk: Walk) -> Result<(), ClashKind> {
        if node.edges().is_empty() {
            return Ok(());
        }
        deep(|| {
            for edge in node.edges() {
                let child = self.types.edges[edge];
                if !walk.is_older(self.types.nodes[self.types.resolve(child)]) {
                    self.visit(child, walk)?;
                }
            }
            Ok(())
        })
    }

    fn check_scope(&self, node: Node, walk: Walk) -> Result<(), ClashKind> {
        match node.shape {
            _ if !walk.is_deeper(node) => Ok(()),
            Shape::Named(path) | Shape::Package(path) if self.modules.scope_of(path) > walk.level => {
                Err(ClashKind::Escape(path))
            }
            Shape::Rigid(_) | Shape::Possible { rigid: true, .. } => Err(ClashKind::RigidEscape),
            _ => Ok(()),
        }
    }

    /// The culprit of a `clash` may vanish when an abbreviation is replaced by what it stands for.
    #[cold]
    fn visit_expansion(&mut self, ty: TypeId, walk: Walk, clash: ClashKind) -> Result<(), ClashKind> {
        deep(|| {
            self.types.nodes[ty].mark = 0;
            let expansion = self.expand_once(ty).ok_or(clash)?;
            if self.types.resolve(expansion) != walk.variable || walk.is_guarded {
                self.visit(expansion, walk)?;
            }
            self.types.link(ty, expansion);
            self.visit(ty, walk)
        })
    }
}
