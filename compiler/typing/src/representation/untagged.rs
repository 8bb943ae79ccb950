//! The rules of untagged variants.
//!
//! ```rescript
//! @unboxed type size = Auto | Pixels(int) | Css(string)
//! ```
//!
//! A value of this type is `"Auto"`, a number or any other string. A match compares it with the
//! constants first, and then asks `typeof`, `Array.isArray` or `instanceof`. So no two payloads may
//! give the same answer to those tests.

use super::problem::Problem;
use crate::model::{Builtin, Path, PathKind};
use crate::representation::{ConstructorLayout, PayloadKind, Tag};
use minires_diagnostics::{Diagnostic, Span};
use minires_syntax::{Name, name};
use rustc_hash::FxHashMap;

/// The outermost form of a payload's type, once abbreviations are expanded.
#[derive(Clone, Copy, Debug)]
pub enum PayloadType {
    Builtin(Builtin),
    /// An `@unboxed` record does not count as a record.
    Declared {
        path: Path,
        is_record: bool,
        is_variant: bool,
    },
    Function,
    Tuple,
    Object,
    Tags,
    InlineRecord,
    Other,
}

pub fn payload_kind(ty: PayloadType) -> PayloadKind {
    match ty {
        PayloadType::Builtin(Builtin::String) => PayloadKind::String,
        PayloadType::Builtin(Builtin::Int) => PayloadKind::Int,
        PayloadType::Builtin(Builtin::Float) => PayloadKind::Float,
        PayloadType::Builtin(Builtin::BigInt) => PayloadKind::BigInt,
        PayloadType::Builtin(Builtin::Bool) => PayloadKind::Bool,
        PayloadType::Builtin(Builtin::Promise) => PayloadKind::Instance(name!("Promise")),
        PayloadType::Builtin(Builtin::Array) | PayloadType::Tuple => PayloadKind::Array,
        PayloadType::Builtin(Builtin::Dict)
        | PayloadType::InlineRecord
        | PayloadType::Declared { is_record: true, .. } => PayloadKind::Object,
        PayloadType::Function => PayloadKind::Function,
        PayloadType::Declared { path, is_variant: false, .. } => {
            instance_class(path).map_or(PayloadKind::Unknown, PayloadKind::Instance)
        }
        PayloadType::Builtin(_)
        | PayloadType::Declared { .. }
        | PayloadType::Object
        | PayloadType::Tags
        | PayloadType::Other => PayloadKind::Unknown,
    }
}

/// The JavaScript class of a library type such as `Date.t`.
///
/// Ask before expanding abbreviations too: `Int32Array.t` and `Uint8Array.t` expand to the same type.
pub fn instance_class(path: Path) -> Option<Name> {
    let PathKind::Unit(unit) = path.parent().filter(|_| path.name() == "t")?.kind() else { return None };
    match unit.as_str() {
        "Js_file" => Some(name!("File")),
        "Js_blob" => Some(name!("Blob")),
        unit => unit.strip_prefix("Stdlib_").filter(|class| LIBRARY_CLASSES.contains(class)).map(Name::new),
    }
}

const LIBRARY_CLASSES: [&str; 19] = [
    "ArrayBuffer",
    "BigInt64Array",
    "BigUint64Array",
    "DataView",
    "Date",
    "Float32Array",
    "Float64Array",
    "Int16Array",
    "Int32Array",
    "Int8Array",
    "Map",
    "RegExp",
    "Set",
    "Uint16Array",
    "Uint32Array",
    "Uint8Array",
    "Uint8ClampedArray",
    "WeakMap",
    "WeakSet",
];

pub fn check(constructors: &[(ConstructorLayout, Span)], span: Span, problems: &mut Vec<Diagnostic>) {
    if let Some((wide, place)) = constructors.iter().find(|(constructor, _)| constructor.payload.arity() > 1) {
        problems.push(Problem::SeveralPayloads { name: wide.name, constructor: *place }.at(span));
        return;
    }
    let (payloads, constants): (Vec<_>, Vec<_>) = constructors.iter().partition(|(own, _)| own.payload.arity() == 1);
    let mut taken = FxHashMap::default();
    for (constructor, place) in &payloads {
        let kind = match constructor.kind.unwrap_or(PayloadKind::Unknown) {
            PayloadKind::Int => PayloadKind::Float,
            kind => kind,
        };
        if kind == PayloadKind::Unknown && payloads.len() > 1 {
            problems.push(Problem::UnknownPayload(constructor.name).at(*place));
            return;
        }
        let boolean_constant = || constants.iter().find(|(constant, _)| matches!(constant.tag, Tag::Bool(_)));
        let rival = taken.insert(kind, *place).or_else(|| Some((kind == PayloadKind::Bool).then(boolean_constant)??.1));
        problems.extend(rival.map(|rival| Problem::AmbiguousPayloads { kind, rival }.at(*place)));
    }
}
