//! Declarations of values, types and exceptions.

use super::{Origin, Path, Scheme, Shape};
use crate::external::External;
use crate::representation::{PayloadLayout, RecordLayout, VariantLayout};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct ValueDeclaration {
    pub scheme: Scheme,
    pub external: Option<Arc<External>>,
    pub origin: Origin,
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct TypeDeclaration {
    /// One for each parameter.
    pub variances: Box<[Variance]>,
    /// The roots are the parameters, then the type that this one equals, if there is one.
    /// A parameter is a variable unless it is constrained.
    pub head: Scheme,
    pub definition: Definition,
    /// Values of a private record or variant cannot be built outside; a private abbreviation only coerces.
    pub private: bool,
    /// `@notUndefined`: a promise that no value of this abstract type is `undefined`.
    pub never_undefined: bool,
    /// Declared abstract by a signature, so the module behind it may have a definition.
    pub hidden: bool,
    pub origin: Origin,
}

impl TypeDeclaration {
    /// An abstract type whose parameters are the roots of `parameters`.
    pub fn new_abstract(parameters: Scheme, origin: Origin) -> TypeDeclaration {
        TypeDeclaration {
            variances: vec![Variance::INVARIANT; parameters.roots().len()].into(),
            head: parameters,
            definition: Definition::Abstract,
            private: false,
            never_undefined: false,
            hidden: false,
            origin,
        }
    }

    /// The same declaration, known to equal the type at `original`.
    pub fn equal_to(&self, original: Path) -> TypeDeclaration {
        if self.is_abbreviation() {
            return self.clone();
        }
        let private = self.private && !matches!(self.definition, Definition::Abstract);
        TypeDeclaration { head: self.head.with_application(original, self.arity()), private, ..self.clone() }
    }

    pub fn as_record(&self) -> Option<&RecordDefinition> {
        if let Definition::Record(record) = &self.definition { Some(record) } else { None }
    }

    pub fn as_variant(&self) -> Option<&VariantDefinition> {
        if let Definition::Variant(variant) = &self.definition { Some(variant) } else { None }
    }

    pub fn arity(&self) -> usize {
        self.variances.len()
    }

    pub fn has_manifest(&self) -> bool {
        self.head.roots().len() > self.arity()
    }

    /// Whether the parameters are distinct variables, with no `constraint` on them.
    pub fn has_plain_parameters(&self) -> bool {
        let parameters = &self.head.roots()[..self.arity()];
        parameters.iter().enumerate().all(|(index, parameter)| {
            matches!(self.head.shape(*parameter), Shape::Variable(_)) && !parameters[..index].contains(parameter)
        })
    }

    /// Whether the type may be replaced by the one that it equals.
    pub fn is_abbreviation(&self) -> bool {
        self.has_manifest() && !(self.private && matches!(self.definition, Definition::Abstract))
    }
}

/// The positions in which a type parameter may occur.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Variance {
    pub positive: bool,
    pub negative: bool,
}

impl Variance {
    pub const COVARIANT: Variance = Variance { positive: true, negative: false };
    pub const CONTRAVARIANT: Variance = Variance { positive: false, negative: true };
    pub const INVARIANT: Variance = Variance { positive: true, negative: true };

    /// The variance of a position that has variance `inner` within a position of this variance.
    pub fn compose(self, inner: Variance) -> Variance {
        Variance {
            positive: self.positive && inner.positive || self.negative && inner.negative,
            negative: self.positive && inner.negative || self.negative && inner.positive,
        }
    }

    pub fn union(self, other: Variance) -> Variance {
        Variance { positive: self.positive || other.positive, negative: self.negative || other.negative }
    }

    pub fn allows(self, other: Variance) -> bool {
        self.union(other) == self
    }
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub enum Definition {
    Abstract,
    Record(RecordDefinition),
    Variant(VariantDefinition),
    Extensible,
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct RecordDefinition {
    pub layout: Arc<RecordLayout>,
    /// In the order of the layout's fields.
    pub fields: Arc<[FieldDeclaration]>,
    /// The payload of a constructor, which cannot exist apart from it.
    pub inline: bool,
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct FieldDeclaration {
    /// The roots are the record's parameters, then the field's type, which for an optional field is an option.
    pub scheme: Scheme,
    pub origin: Origin,
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct VariantDefinition {
    pub layout: Arc<VariantLayout>,
    /// In the order of the layout's constructors.
    pub constructors: Arc<[ConstructorDeclaration]>,
}

#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct ConstructorDeclaration {
    /// The roots are the arguments of the result type, then the constructor's arguments or, for an
    /// inline record, the arguments of that record's type.
    pub scheme: Scheme,
    pub inline_record: Option<Arc<TypeDeclaration>>,
    /// Declared with its own result type, as in a GADT.
    pub generalized: bool,
    pub origin: Origin,
}

/// An exception, or a constructor added to another extensible type.
#[derive(Clone, Debug, Hash, Serialize, Deserialize)]
pub struct ExtensionDeclaration {
    pub extended: Path,
    pub constructor: ConstructorDeclaration,
    pub payload: PayloadLayout,
    pub private: bool,
}
