//! Paths name types, modules and module types: `int`, `Cart.item`, `Set.Make(Id).t`.
//!
//! A path means one thing in a whole build. Paths are interned, so they compare by address.

use super::DeclarationId;
use minires_diagnostics::FileKind;
use minires_syntax::intern::{Interner, Recent};
use minires_syntax::{Name, deep};
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::LazyLock;

#[derive(Clone, Copy)]
pub struct Path(&'static Entry);

struct Entry {
    kind: PathKind,
    /// The first component, kept here because scope checks ask for it all the time.
    root: PathKind,
    hash: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum PathKind {
    Builtin(Builtin),
    /// A file.
    Unit(Name),
    /// Something that cannot be reached from a file's root: a functor parameter, a local module, a locally
    /// abstract or existential type, or, with an empty name, a signature's way of saying "this module".
    Local {
        name: Name,
        unit: Name,
        stamp: Stamp,
    },
    Member(Path, Name),
    Apply(Path, Path),
}

/// What tells apart a module's local paths. Types and modules are numbered apart, so that an edit
/// to a function's body seldom changes the paths in the file's interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Stamp {
    Type(FileKind, u32),
    Module(FileKind, u32),
    /// The inline record of this exception.
    Extension(FileKind, DeclarationId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Builtin {
    Int,
    Float,
    BigInt,
    String,
    Char,
    Bool,
    Unit,
    Exn,
    Unknown,
    ExtensionConstructor,
    Array,
    List,
    Option,
    Result,
    Dict,
    Promise,
}

impl Builtin {
    /// Every built-in type with its name and its number of parameters, in the order of declaration.
    pub const ALL: [(Builtin, &str, usize); 16] = [
        (Builtin::Int, "int", 0),
        (Builtin::Float, "float", 0),
        (Builtin::BigInt, "bigint", 0),
        (Builtin::String, "string", 0),
        (Builtin::Char, "char", 0),
        (Builtin::Bool, "bool", 0),
        (Builtin::Unit, "unit", 0),
        (Builtin::Exn, "exn", 0),
        (Builtin::Unknown, "unknown", 0),
        (Builtin::ExtensionConstructor, "extension_constructor", 0),
        (Builtin::Array, "array", 1),
        (Builtin::List, "list", 1),
        (Builtin::Option, "option", 1),
        (Builtin::Result, "result", 2),
        (Builtin::Dict, "dict", 1),
        (Builtin::Promise, "promise", 1),
    ];

    pub fn name(self) -> &'static str {
        Builtin::ALL[self as usize].1
    }

    pub fn path(self) -> Path {
        static PATHS: LazyLock<[Path; Builtin::ALL.len()]> =
            LazyLock::new(|| Builtin::ALL.map(|(builtin, ..)| Path::new(PathKind::Builtin(builtin))));
        PATHS[self as usize]
    }
}

static PATHS: Interner<PathKind, Path> = Interner::new(&RECENT);

thread_local! {
    static RECENT: Recent<PathKind, Path> = const { Recent::empty() };
}

impl Path {
    pub fn new(kind: PathKind) -> Path {
        PATHS.intern(&kind, || {
            let root = match kind {
                PathKind::Member(parent, _) | PathKind::Apply(parent, _) => parent.root(),
                _ => kind,
            };
            (kind, Path(Box::leak(Box::new(Entry { kind, root, hash: FxBuildHasher.hash_one(kind) }))))
        })
    }

    pub fn unit(name: Name) -> Path {
        Path::new(PathKind::Unit(name))
    }

    pub fn member(self, name: Name) -> Path {
        Path::new(PathKind::Member(self, name))
    }

    /// The unknown rest of the row in `type t = private {..}`, where `t` is at this path.
    pub fn private_row(self) -> Path {
        self.member(minires_syntax::name!(".."))
    }

    pub fn apply(self, argument: Path) -> Path {
        Path::new(PathKind::Apply(self, argument))
    }

    pub fn kind(self) -> PathKind {
        self.0.kind
    }

    pub fn root(self) -> PathKind {
        self.0.root
    }

    pub fn is(self, builtin: Builtin) -> bool {
        matches!(self.kind(), PathKind::Builtin(own) if own == builtin)
    }

    pub fn as_builtin(self) -> Option<Builtin> {
        if let PathKind::Builtin(builtin) = self.kind() { Some(builtin) } else { None }
    }

    /// The members that lead from `ancestor` to this path.
    pub fn members_from(self, ancestor: Path) -> Option<Vec<Name>> {
        deep(|| {
            if self == ancestor {
                return Some(Vec::new());
            }
            let mut members = self.parent()?.members_from(ancestor)?;
            members.push(self.name());
            Some(members)
        })
    }

    pub fn parent(self) -> Option<Path> {
        match self.kind() {
            PathKind::Member(parent, _) => Some(parent),
            _ => None,
        }
    }

    /// The member of the same name in the module that `change` gives for its parent.
    pub fn with_parent(self, change: impl FnOnce(Path) -> Path) -> Path {
        let PathKind::Member(parent, name) = self.kind() else { return self };
        let changed = change(parent);
        if changed == parent { self } else { changed.member(name) }
    }

    /// Whether the path goes through a functor application, as `Set.Make(Id).t` does.
    pub fn is_in_application(self) -> bool {
        deep(|| matches!(self.kind(), PathKind::Apply(..)) || self.parent().is_some_and(Path::is_in_application))
    }

    /// The last component.
    pub fn name(self) -> Name {
        match self.kind() {
            PathKind::Builtin(builtin) => Name::new(builtin.name()),
            PathKind::Unit(name) | PathKind::Local { name, .. } | PathKind::Member(_, name) => name,
            PathKind::Apply(functor, _) => deep(|| functor.name()),
        }
    }

    /// Whether `other` is this path, a prefix of it, or occurs in a functor argument.
    pub fn mentions(self, other: Path) -> bool {
        deep(|| {
            self == other
                || match self.kind() {
                    PathKind::Member(parent, _) => parent.mentions(other),
                    PathKind::Apply(functor, argument) => functor.mentions(other) || argument.mentions(other),
                    _ => false,
                }
        })
    }
}

impl PartialEq for Path {
    fn eq(&self, other: &Path) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Path {}

impl Hash for Path {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind() {
            PathKind::Builtin(_) | PathKind::Unit(_) => write!(out, "{}", self.name()),
            PathKind::Local { name, stamp, .. } => write!(out, "{name}/{stamp:?}"),
            PathKind::Member(parent, name) => write!(out, "{parent:?}.{name}"),
            PathKind::Apply(functor, argument) => write!(out, "{functor:?}({argument:?})"),
        }
    }
}
