//! Module types and signatures, after Leroy, "A modular module system" (2000).
//!
//! A signature binds one path, `this`, through which its members refer to each other: in
//! `{type t; let zero: t}` the type of `zero` is `this.t`. To learn about a module `M` of that
//! signature, substitute `M` for `this`. A module written as a structure has its own path for
//! `this` from the start, so the members of a file are used by other files as they are.

use super::{Definition, ExtensionDeclaration, Origin, Path, TypeDeclaration, ValueDeclaration};
use indexmap::IndexMap;
use minires_syntax::{Name, deep};
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

/// It nests as deeply as the source, so hashing, storing and dropping it go through [`deep`] too.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub enum ModuleType {
    Signature(Arc<Signature>),
    Functor(Arc<Functor>),
    /// A declared module type.
    Named(Path),
    /// The type of the module at this path, and of no other.
    Alias(Path),
    /// The type of a module that has an error. It has every member and matches everything.
    Error,
}

#[derive(Debug, Hash, Serialize, Deserialize)]
pub struct Functor {
    pub parameter: Path,
    /// Absent for a generative functor, whose parameter is `()`.
    pub parameter_type: Option<ModuleType>,
    pub result: ModuleType,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Namespace {
    Value,
    Type,
    Extension,
    Module,
    ModuleType,
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub enum Member {
    Value(ValueDeclaration),
    Type(Arc<TypeDeclaration>),
    Extension(Arc<ExtensionDeclaration>),
    Module(ModuleType, Origin),
    /// Without a definition when abstract.
    ModuleType(Option<ModuleType>, Origin),
}

impl Member {
    pub fn namespace(&self) -> Namespace {
        match self {
            Member::Value(_) => Namespace::Value,
            Member::Type(_) => Namespace::Type,
            Member::Extension(_) => Namespace::Extension,
            Member::Module(..) => Namespace::Module,
            Member::ModuleType(..) => Namespace::ModuleType,
        }
    }

    pub fn origin(&self) -> Origin {
        match self {
            Member::Value(value) => value.origin,
            Member::Type(declaration) => declaration.origin,
            Member::Extension(extension) => extension.constructor.origin,
            Member::Module(_, origin) | Member::ModuleType(_, origin) => *origin,
        }
    }

    /// Whether the module's JavaScript object has a property for this member.
    pub fn exists_at_run_time(&self) -> bool {
        match self {
            Member::Value(value) => value.external.is_none(),
            Member::Extension(_) | Member::Module(..) => true,
            Member::Type(_) | Member::ModuleType(..) => false,
        }
    }
}

pub type Members = IndexMap<(Namespace, Name), Member, FxBuildHasher>;

#[derive(Debug, Serialize, Deserialize)]
pub struct Signature {
    pub this: Path,
    pub members: Members,
    /// The reason that a whole file gives to `@@deprecated`.
    pub deprecated: Option<Name>,
    #[serde(skip)]
    parts: OnceLock<PartIndex>,
}

type PartIndex = FxHashMap<(Part, Name), SmallVec<[PartPosition; 1]>>;

/// The names that a member brings into scope besides its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Field,
    Constructor,
}

/// Which member of a signature declares a field or a constructor, and which of its own that is.
#[derive(Clone, Copy, Debug)]
pub struct PartPosition {
    pub member: u32,
    pub index: u32,
    /// The member repeats or extends another type.
    pub is_borrowed: bool,
    /// It is a constructor that names its result type.
    pub is_generalized: bool,
}

impl Signature {
    pub fn new(this: Path, members: Members) -> Signature {
        Signature { this, members, deprecated: None, parts: OnceLock::new() }
    }

    pub fn get(&self, namespace: Namespace, name: Name) -> Option<&Member> {
        self.members.get(&(namespace, name))
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Name, &Member)> {
        self.members.iter().map(|(&(_, name), member)| (name, member))
    }

    /// The fields or constructors called `name`, in order of declaration.
    pub fn parts(&self, part: Part, name: Name) -> &[PartPosition] {
        let index = self.parts.get_or_init(|| {
            let mut index = FxHashMap::<_, SmallVec<_>>::default();
            for (position, (name, member)) in self.iter().enumerate() {
                let is_borrowed = !matches!(member, Member::Type(declaration) if !declaration.has_manifest());
                for (own, key) in member.parts(name).enumerate() {
                    index.entry(key).or_default().push(PartPosition {
                        member: position as u32,
                        index: own as u32,
                        is_borrowed,
                        is_generalized: member.is_generalized(own),
                    });
                }
            }
            index
        });
        index.get(&(part, name)).map_or(&[], |positions| positions)
    }
}

impl Member {
    fn is_generalized(&self, constructor: usize) -> bool {
        match self {
            Member::Type(declaration) => {
                declaration.as_variant().is_some_and(|own| own.constructors[constructor].generalized)
            }
            Member::Extension(extension) => extension.constructor.generalized,
            _ => false,
        }
    }

    /// The fields or constructors that this member, called `name`, declares.
    pub fn parts(&self, name: Name) -> impl Iterator<Item = (Part, Name)> {
        let (fields, constructors) = match self {
            Member::Type(declaration) => match &declaration.definition {
                Definition::Record(record) => (&record.layout.fields[..], &[][..]),
                Definition::Variant(variant) => (&[][..], &variant.layout.constructors[..]),
                Definition::Abstract | Definition::Extensible => (&[][..], &[][..]),
            },
            _ => (&[][..], &[][..]),
        };
        let extension = matches!(self, Member::Extension(_)).then_some((Part::Constructor, name));
        let fields = fields.iter().map(|field| (Part::Field, field.name));
        fields.chain(constructors.iter().map(|constructor| (Part::Constructor, constructor.name))).chain(extension)
    }
}

impl Hash for ModuleType {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(self).hash(state);
        deep(|| match self {
            ModuleType::Signature(signature) => signature.hash(state),
            ModuleType::Functor(functor) => functor.hash(state),
            ModuleType::Named(path) | ModuleType::Alias(path) => path.hash(state),
            ModuleType::Error => {}
        })
    }
}

impl Serialize for ModuleType {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        deep(|| ModuleType::serialize(self, serializer))
    }
}

impl<'de> Deserialize<'de> for ModuleType {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<ModuleType, D::Error> {
        deep(|| ModuleType::deserialize(deserializer))
    }
}

impl Drop for Functor {
    fn drop(&mut self) {
        deep(|| (self.parameter_type, self.result) = (None, ModuleType::Error));
    }
}

impl Drop for Signature {
    fn drop(&mut self) {
        deep(|| self.members = Members::default());
    }
}

impl Hash for Signature {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.this, self.deprecated, self.members.len()).hash(state);
        self.members.iter().for_each(|member| member.hash(state));
    }
}
