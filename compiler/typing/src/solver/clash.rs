//! Why two types cannot be made equal.

use super::TypeId;
use crate::model::Path;
use minires_syntax::Name;

/// The innermost parts of two types that could not be unified, and why.
#[derive(Clone, Copy, Debug)]
pub struct Clash {
    pub kind: ClashKind,
    pub actual: TypeId,
    pub expected: TypeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClashKind {
    Different,
    /// A variable would have to contain itself.
    Cyclic,
    /// This type would be known outside its scope.
    Escape(Path),
    /// A quantified variable would be known outside its quantifier.
    RigidEscape,
    MissingProperty(Name, Side),
    MissingTag(Name, Side),
    /// The tag has a payload on one side only.
    TagPayload(Name),
    NoTagInCommon,
    /// Two packages name different module types. Only signature matching can tell whether those are
    /// the same. If they are, add them to the [`Equations`](super::Equations) and ask again.
    ModuleTypes(Path, Path),
}

/// The one of two types that lacks something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Actual,
    Expected,
}
