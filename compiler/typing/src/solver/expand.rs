//! Expanding abbreviations. It is done only on demand, so that messages keep the user's names.

use super::{ClashKind, Solver, TypeId, TypeList};
use crate::model::{Builtin, Definition, Path, PathKind, Shape, TypeDeclaration};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// What is known to be equal, beyond what unification has linked.
#[derive(Default)]
pub struct Equations {
    /// Learnt by matching on a GADT, and true only inside that case.
    pub local: Vec<(Path, TypeId)>,
    /// Outside `(type a) => …`, the `a` is an ordinary type variable.
    pub released: FxHashMap<Path, TypeId>,
    /// Expansions made so far. Reusing them keeps a recursive abbreviation, such as
    /// `type rec t = {"next": t}`, a finite graph however often it is unfolded.
    pub(super) expansions: FxHashMap<(Path, TypeList), TypeId>,
    /// Types that are other names for these, at the end of long chains.
    pub(super) renamings: FxHashMap<Path, Path>,
    /// Pairs of module types whose packages are interchangeable.
    pub module_types: Vec<(Path, Path)>,
}

impl Equations {
    /// Drops what was worked out from declarations, some of which have changed.
    pub fn forget_expansions(&mut self) {
        self.expansions.clear();
        self.renamings.clear();
    }

    pub(super) fn require_same_module_type(&self, one: Path, other: Path) -> Result<(), ClashKind> {
        let is_known = one == other || self.module_types.contains(&(one, other));
        if is_known { Ok(()) } else { Err(ClashKind::ModuleTypes(one, other)) }
    }

    /// What a locally abstract type stands for.
    pub fn get(&self, path: Path) -> Option<TypeId> {
        let local = self.local.iter().find(|&&(own, _)| own == path).map(|&(_, ty)| ty);
        local.or_else(|| self.released.get(&path).copied())
    }
}

/// More steps than any chain of abbreviations that is not a cycle.
const MOST_EXPANSIONS: usize = 100_000;
/// As many as are followed one by one.
const SHORT_CHAIN: usize = 4;

impl Solver<'_> {
    /// What the abbreviation at the head of `ty` stands for.
    pub fn expand_once(&mut self, ty: TypeId) -> Option<TypeId> {
        let Shape::Named(path) = self.types.shape(ty) else { return None };
        match path.kind() {
            PathKind::Builtin(_) => None,
            PathKind::Local { .. } => self.equations.get(path),
            _ if self.modules.declaration(path)?.is_abbreviation() => self.manifest(ty),
            _ => None,
        }
    }

    /// The type that the declared type `ty` is said to equal, even if that is private.
    pub fn manifest(&mut self, ty: TypeId) -> Option<TypeId> {
        let Shape::Named(path) = self.types.shape(ty) else { return None };
        let key = (path, self.types.children(ty).iter().map(|&argument| self.types.resolve(argument)).collect());
        if let Some(&expansion) = self.equations.expansions.get(&key) {
            return Some(expansion);
        }
        let head = self.modules.declaration(path).filter(|declaration| declaration.has_manifest())?.head.clone();
        let expansion = self.instantiate_body(&head, &key.1);
        let has_rows = || head.nodes().iter().any(|node| matches!(node.shape, Shape::Object | Shape::Tags));
        if key.1.is_empty() || has_rows() && self.modules.declaration(path)?.has_plain_parameters() {
            self.equations.expansions.insert(key, expansion);
        }
        Some(expansion)
    }

    /// `ty` with no abbreviation at its head.
    #[inline(always)]
    pub fn expand(&mut self, ty: TypeId) -> TypeId {
        let ty = self.types.resolve(ty);
        let is_declared = matches!(self.types.nodes[ty].shape, Shape::Named(path) if path.as_builtin().is_none());
        if is_declared { self.expand_declared(ty) } else { ty }
    }

    #[inline(never)]
    fn expand_declared(&mut self, mut ty: TypeId) -> TypeId {
        for steps in 0..MOST_EXPANSIONS {
            match self.expand_once(ty) {
                Some(expansion) if steps == SHORT_CHAIN => ty = self.skip_renamings(expansion),
                Some(expansion) => ty = expansion,
                None => return self.types.resolve(ty),
            }
        }
        self.types.error()
    }

    pub fn expanded_shape(&mut self, ty: TypeId) -> Shape {
        let expanded = self.expand(ty);
        self.types.shape(expanded)
    }

    pub fn as_builtin(&mut self, ty: TypeId) -> Option<Builtin> {
        match self.expanded_shape(ty) {
            Shape::Named(path) => path.as_builtin(),
            _ => None,
        }
    }

    /// The `t` of `builtin<t>`, if that is what `ty` is.
    pub fn element_of(&mut self, builtin: Builtin, ty: TypeId) -> Option<TypeId> {
        let ty = self.expand(ty);
        (self.types.shape(ty) == Shape::Named(builtin.path())).then(|| self.types.child(ty, 0))
    }

    /// Expands `ty` just far enough to reach a record, a variant or an extensible type.
    pub fn concrete(&mut self, mut ty: TypeId) -> Option<(TypeId, Path, Arc<TypeDeclaration>)> {
        for steps in 0..MOST_EXPANSIONS {
            let Shape::Named(path) = self.types.shape(ty) else { break };
            match self.modules.declaration(path) {
                Some(found) if !matches!(found.definition, Definition::Abstract) => {
                    return Some((ty, path, found.clone()));
                }
                _ if steps == SHORT_CHAIN => ty = self.skip_renamings(ty),
                _ => ty = self.expand_once(ty)?,
            }
        }
        None
    }

    /// The path at the end of the chain of abbreviations that starts at `path`.
    pub fn original_type(&mut self, path: Path) -> Path {
        let ty = self.fresh_instance(path);
        if let Shape::Named(original) = self.expanded_shape(ty) { original } else { path }
    }

    /// The type at `path` applied to new variables, or to what its constraints demand.
    pub fn fresh_instance(&mut self, path: Path) -> TypeId {
        let arguments = match self.modules.declaration(path) {
            Some(declaration) if declaration.has_plain_parameters() => self.types.variables(declaration.arity()),
            Some(declaration) => self.types.instantiate(&declaration.head)[..declaration.arity()].into(),
            None => TypeList::new(),
        };
        self.types.build(Shape::Named(path), &arguments)
    }
}
