//! What the back end may assume about types: which comparison to use, and whether `Some` needs a box.
//!
//! A type may still be unknown where it matters, as in `(a, b) => a < b && a > 0`. So the typed
//! tree gets a blank, and all the blanks are filled in once the file has been checked.

use crate::checker::Checker;
use crate::external::External;
use crate::model::{Builtin, Definition, Path, Shape, VariantDefinition};
use crate::representation::{Encoding, PayloadLayout, Tag};
use crate::solver::TypeId;
use crate::typed::{ExternalUse, RuntimeType, RuntimeTypeId, TypeClass};
use minires_syntax::deep;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// How many unboxed or private types to look through. They may be recursive.
const MOST_LAYERS: u32 = 6;

/// The answers that are worth keeping.
#[derive(Default)]
struct Known {
    /// For the declared types that have no parameters.
    declared: FxHashMap<Path, RuntimeType>,
    tags: FxHashMap<TypeId, RuntimeType>,
}

impl Checker<'_> {
    pub fn runtime_type_of(&mut self, ty: TypeId) -> RuntimeTypeId {
        self.pending_runtime_types.push(ty);
        RuntimeTypeId::from_raw((self.pending_runtime_types.len() as u32 - 1).into())
    }

    /// A use of an external at the type `ty`.
    pub fn use_external(&mut self, external: Arc<External>, ty: TypeId) -> ExternalUse {
        let operand =
            if self.types.shape(ty) == Shape::Function { self.types.child(ty, 0) } else { self.types.error() };
        ExternalUse { external, operand: self.runtime_type_of(operand) }
    }

    pub fn fill_runtime_types(&mut self) {
        let mut known = Known::default();
        let types = std::mem::take(&mut self.pending_runtime_types);
        self.tree.runtime_types = types.into_iter().map(|ty| self.classify(ty, MOST_LAYERS, &mut known)).collect();
    }

    fn classify(&mut self, ty: TypeId, layers: u32, known: &mut Known) -> RuntimeType {
        deep(|| {
            let ty = self.expand(ty);
            match self.types.shape(ty) {
                Shape::Named(path) if let Some(builtin) = path.as_builtin() => classify_builtin(builtin),
                Shape::Named(path) if layers > 0 => known.declared.get(&path).copied().unwrap_or_else(|| {
                    let found = self.classify_declared(ty, path, layers - 1, known).unwrap_or_default();
                    known.declared.extend(self.types.children(ty).is_empty().then_some((path, found)));
                    found
                }),
                Shape::Tags => *known.tags.entry(ty).or_insert_with(|| {
                    let row = self.types.row(ty);
                    let is_enumeration = self.types.shape(row.tail) == Shape::Closed
                        && row.members.values().all(|&tag| self.types.children(tag).is_empty());
                    defined(if is_enumeration { TypeClass::Enumeration } else { TypeClass::Other })
                }),
                Shape::Function | Shape::Tuple | Shape::Object | Shape::Package(..) => defined(TypeClass::Other),
                _ => RuntimeType::default(),
            }
        })
    }

    fn classify_declared(&mut self, ty: TypeId, path: Path, layers: u32, known: &mut Known) -> Option<RuntimeType> {
        let declaration = self.definitions.type_declaration(path)?.clone();
        let arguments = self.types.child_list(ty);
        let always_defined = match &declaration.definition {
            Definition::Abstract if declaration.never_undefined => true,
            Definition::Abstract => {
                let behind_private = self.manifest(ty)?;
                return Some(self.classify(behind_private, layers, known));
            }
            Definition::Record(record) if record.layout.unboxed => {
                let field = self.instantiate_body(&record.fields.first()?.scheme, &arguments);
                self.classify(field, layers, known).always_defined
            }
            Definition::Record(_) | Definition::Extensible => true,
            Definition::Variant(variant) => return Some(self.classify_variant(variant, &arguments, layers, known)),
        };
        Some(RuntimeType { class: TypeClass::Other, always_defined })
    }

    fn classify_variant(
        &mut self,
        variant: &VariantDefinition,
        arguments: &[TypeId],
        layers: u32,
        known: &mut Known,
    ) -> RuntimeType {
        let layouts = &variant.layout.constructors;
        let always_defined =
            layouts.iter().zip(variant.constructors.iter()).all(|(layout, constructor)| match layout.payload {
                _ if variant.layout.encoding == Encoding::Option => false,
                PayloadLayout::Tuple(0) => layout.tag != Tag::Undefined,
                _ if variant.layout.encoding != Encoding::Untagged => true,
                // Instantiating a GADT's constructor for these arguments could bind their variables.
                _ if constructor.generalized => false,
                _ => {
                    let payloads = self.payload_types(constructor, arguments);
                    payloads.into_iter().all(|payload| self.classify(payload, layers, known).always_defined)
                }
            });
        let is_enumeration = layouts.iter().all(|layout| layout.payload == PayloadLayout::Tuple(0));
        RuntimeType { class: if is_enumeration { TypeClass::Enumeration } else { TypeClass::Other }, always_defined }
    }
}

fn defined(class: TypeClass) -> RuntimeType {
    RuntimeType { class, always_defined: true }
}

fn classify_builtin(builtin: Builtin) -> RuntimeType {
    match builtin {
        Builtin::Int => defined(TypeClass::Int),
        Builtin::Float => defined(TypeClass::Float),
        Builtin::BigInt => defined(TypeClass::BigInt),
        Builtin::String => defined(TypeClass::String),
        Builtin::Char => defined(TypeClass::Char),
        Builtin::Bool => defined(TypeClass::Bool),
        Builtin::Unit => RuntimeType { class: TypeClass::Unit, always_defined: false },
        Builtin::Option | Builtin::Unknown | Builtin::ExtensionConstructor => RuntimeType::default(),
        Builtin::Exn | Builtin::Array | Builtin::List | Builtin::Result | Builtin::Dict | Builtin::Promise => {
            defined(TypeClass::Other)
        }
    }
}
