//! Strengthening: the type of a module, with the knowledge of which module it is.
//!
//! If `M` has the signature `{type t}`, then a copy of `M` has `{type t = M.t}`, so that values
//! pass freely between the two. The result of a functor `F` is strengthened with the path `F(X)`,
//! which is why two applications to the same module give the same types.

use super::{Rewrite, Substitution};
use crate::checker::Checker;
use crate::env::View;
use crate::model::{Functor, Member, ModuleType, Path, Signature};
use minires_syntax::deep;
use std::sync::Arc;

impl Checker<'_> {
    /// The type of a copy of the module at `path`.
    pub(super) fn strengthened(&mut self, path: Path) -> ModuleType {
        let (ty, original) = (self.definitions.view(path).into(), self.definitions.canonical(path));
        self.trace_strengthening(original);
        let copy = self.place_anywhere(ty);
        self.strengthen(copy, original)
    }

    /// A new path for a module that has none.
    pub(super) fn place_anywhere(&mut self, ty: ModuleType) -> Path {
        let path = self.definitions.new_this();
        self.introduce_module(path, ty, None);
        path
    }

    fn strengthen(&mut self, copy: Path, original: Path) -> ModuleType {
        deep(|| match self.definitions.view(copy) {
            View::Signature(signature) => {
                let members = signature.members.iter().map(|(&key, member)| {
                    let (_, name) = key;
                    let member = match member {
                        Member::Type(declaration) => {
                            Member::Type(Arc::new(declaration.equal_to(original.member(name))))
                        }
                        Member::Module(ty, origin) if !matches!(ty, ModuleType::Alias(_)) => {
                            Member::Module(self.strengthen(copy.member(name), original.member(name)), *origin)
                        }
                        Member::ModuleType(None, origin) => {
                            Member::ModuleType(Some(ModuleType::Named(original.member(name))), *origin)
                        }
                        _ => member.clone(),
                    };
                    (key, member)
                });
                ModuleType::Signature(Arc::new(Signature::new(copy, members.collect())))
            }
            View::Functor(ref functor) if let Some(parameter_type) = &functor.parameter_type => {
                let parameter = self.new_parameter(functor.parameter.name(), parameter_type.clone());
                let result =
                    self.place_anywhere(Substitution::new(functor.parameter, parameter).module_type(&functor.result));
                let result = self.strengthen(result, original.apply(parameter));
                ModuleType::Functor(Arc::new(Functor {
                    parameter,
                    parameter_type: Some(parameter_type.clone()),
                    result,
                }))
            }
            other => other.into(),
        })
    }

    /// The type for a new name of a module: an alias where one can be made, and else the type of a copy.
    pub(super) fn type_of_binding(&mut self, ty: ModuleType) -> ModuleType {
        match ty {
            ModuleType::Alias(path) if !self.definitions.can_be_aliased(path) => self.strengthened(path),
            _ => ty,
        }
    }

    /// `ty`, where the module is copied even if it could be aliased.
    pub(super) fn type_of_copy(&mut self, ty: ModuleType) -> ModuleType {
        if let ModuleType::Alias(path) = ty { self.strengthened(path) } else { ty }
    }

    /// What `module type of` gives for the module at `path`. The aliases inside it become modules.
    pub(super) fn module_type_of(&mut self, path: Path) -> ModuleType {
        let ty = self.type_with_aliases(path);
        let copy = self.place_anywhere(ty);
        self.without_aliases(copy)
    }

    /// The type of the module at `path`. Its abstract types stay abstract, unless it is an alias.
    pub(super) fn type_with_aliases(&mut self, path: Path) -> ModuleType {
        let is_alias = matches!(self.definitions.declared_type(path), ModuleType::Alias(_));
        if is_alias { self.strengthened(path) } else { self.definitions.view(path).into() }
    }

    fn without_aliases(&mut self, path: Path) -> ModuleType {
        deep(|| {
            let View::Signature(signature) = self.definitions.view(path) else {
                return self.definitions.view(path).into();
            };
            let members = signature.members.iter().map(|(&key, member)| match member {
                Member::Module(ModuleType::Alias(_), origin) => {
                    (key, Member::Module(self.module_type_of(path.member(key.1)), *origin))
                }
                Member::Module(ModuleType::Signature(_), origin) => {
                    (key, Member::Module(self.without_aliases(path.member(key.1)), *origin))
                }
                _ => (key, member.clone()),
            });
            ModuleType::Signature(Arc::new(Signature::new(path, members.collect())))
        })
    }
}

impl From<View> for ModuleType {
    fn from(view: View) -> ModuleType {
        match view {
            View::Signature(signature) => ModuleType::Signature(signature),
            View::Functor(functor) => ModuleType::Functor(functor),
            View::Abstract(path) => ModuleType::Named(path),
            View::Error => ModuleType::Error,
        }
    }
}
