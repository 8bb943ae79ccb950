//! Removing every mention of a module or a type that is about to lose its name.
//!
//! In `Set.Make({type t = int})` the argument has no name, so the result's `type element = X.t`
//! must become `type element = int`. Had `t` been a new variant, there would be nothing to replace
//! it with: `element` would become abstract, as would a record with a field of that type, and a function
//! that takes an `X.t` would be an error.

use super::Rewrite;
use crate::checker::Checker;
use crate::model::{Definition, ModuleType, Path, Scheme, Shape, TypeDeclaration};
use rustc_hash::FxHashSet;

struct Elimination<'checker, 'a> {
    checker: &'checker mut Checker<'a>,
    doomed: Path,
    /// Whether a type may be left abstract. In a functor's parameter that would accept more, not promise less.
    may_forget: bool,
    /// The first path that nothing could replace.
    survivor: Option<Path>,
}

impl Checker<'_> {
    /// `ty` without the paths that go through `doomed`, or else one that cannot be done without.
    pub(super) fn eliminate(&mut self, ty: &ModuleType, doomed: Path) -> Result<ModuleType, Path> {
        let mut elimination = Elimination { checker: self, doomed, may_forget: true, survivor: None };
        let result = elimination.module_type(ty);
        elimination.survivor.map_or(Ok(result), Err)
    }
}

impl Elimination<'_, '_> {
    fn expand_away(&mut self, scheme: &Scheme) -> Result<Scheme, Path> {
        let (checker, doomed) = (&mut *self.checker, self.doomed);
        if !scheme.paths().any(|path| path.mentions(doomed)) {
            return Ok(scheme.clone());
        }
        let outer = checker.types.level;
        checker.deeper(|checker| {
            let roots = checker.types.thaw(scheme, checker.types.level);
            let (mut pending, mut seen) = (roots.to_vec(), FxHashSet::default());
            while let Some(ty) = pending.pop() {
                match checker.types.shape(ty) {
                    _ if !seen.insert(checker.types.resolve(ty)) => continue,
                    Shape::Named(path) if path.mentions(doomed) => {
                        let expansion = checker.expand_once(ty).ok_or(path)?;
                        checker.types.link(ty, expansion);
                        pending.push(expansion);
                        continue;
                    }
                    Shape::Package(path) if path.mentions(doomed) => {
                        let original = Some(checker.original_module_type(path)).filter(|found| !found.mentions(doomed));
                        checker.types.set_shape(ty, Shape::Package(original.ok_or(path)?));
                    }
                    _ => {}
                }
                pending.extend(checker.types.children(ty));
            }
            Ok(checker.types.freeze_above(&roots, outer))
        })
    }

    fn fail(&mut self, path: Path) {
        self.survivor.get_or_insert(path);
    }

    /// The result of `rewrite`, or nothing if it fails and what it rewrites may be forgotten.
    fn or_forget<T>(&mut self, rewrite: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if !self.may_forget {
            return Some(rewrite(self));
        }
        // All or nothing: a part of a definition cannot be forgotten alone.
        let earlier = self.survivor.take();
        self.may_forget = false;
        let result = rewrite(self);
        self.may_forget = true;
        std::mem::replace(&mut self.survivor, earlier).is_none().then_some(result)
    }
}

impl Rewrite for Elimination<'_, '_> {
    fn scheme(&mut self, scheme: &Scheme) -> Scheme {
        self.expand_away(scheme).inspect_err(|&path| self.fail(path)).unwrap_or_else(|_| scheme.clone())
    }

    fn head(&mut self, declaration: &TypeDeclaration) -> Scheme {
        self.or_forget(|elimination| elimination.scheme(&declaration.head)).unwrap_or_else(|| {
            let roots = self.checker.types.thaw(&declaration.head, self.checker.types.level);
            let parameters = self.checker.types.freeze(&roots[..declaration.arity()]);
            self.scheme(&parameters)
        })
    }

    fn definition(&mut self, definition: &Definition) -> Definition {
        self.or_forget(|elimination| elimination.parts_of_definition(definition)).unwrap_or(Definition::Abstract)
    }

    fn module_type_definition(&mut self, ty: &ModuleType) -> Option<ModuleType> {
        self.or_forget(|elimination| elimination.module_type(ty))
    }

    fn type_path(&mut self, path: Path) -> Path {
        let original = if path.mentions(self.doomed) { self.checker.original_type(path) } else { path };
        if original.mentions(self.doomed) {
            self.fail(path);
        }
        original
    }

    fn named_module_type(&mut self, path: Path) -> ModuleType {
        if !path.mentions(self.doomed) {
            return ModuleType::Named(path);
        }
        match self.checker.definitions.module_type(path) {
            Some(definition) => self.module_type(&definition),
            None => {
                self.fail(path);
                ModuleType::Error
            }
        }
    }

    fn alias(&mut self, target: Path) -> ModuleType {
        if !target.mentions(self.doomed) {
            return ModuleType::Alias(target);
        }
        let copy = self.checker.strengthened(target);
        self.module_type(&copy)
    }

    fn functor_parameter(&mut self, ty: &ModuleType) -> ModuleType {
        self.may_forget = !self.may_forget;
        let result = self.module_type(ty);
        self.may_forget = !self.may_forget;
        result
    }
}
