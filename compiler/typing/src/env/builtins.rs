//! The types and exceptions that exist before any file is read.

use super::{ExtensionHome, Kind, Meaning};
use crate::model::{
    Builtin, ConstructorDeclaration, Definition, ExtensionDeclaration, Origin, Shape, TypeDeclaration, Variance,
    VariantDefinition,
};
use crate::representation::{ConstructorLayout, Encoding, PayloadKind, PayloadLayout, Tag, VariantLayout};
use crate::solver::{TypeArena, TypeId};
use minires_syntax::{Name, name};
use std::sync::{Arc, LazyLock};

pub fn declaration(builtin: Builtin) -> &'static Arc<TypeDeclaration> {
    static ALL: LazyLock<[Arc<TypeDeclaration>; Builtin::ALL.len()]> =
        LazyLock::new(|| Builtin::ALL.map(|(builtin, _, arity)| Arc::new(declare(builtin, arity))));
    &ALL[builtin as usize]
}

/// Every predefined name, with its meaning.
pub fn names() -> &'static [(Kind, Name, Meaning)] {
    static ALL: LazyLock<Vec<(Kind, Name, Meaning)>> = LazyLock::new(|| {
        let types = Builtin::ALL
            .map(|(builtin, name, _)| (Kind::Type, Name::new(name), Meaning::Declared(builtin.path(), origin())));
        let constructors = [Builtin::Option, Builtin::Result, Builtin::Unknown].into_iter().flat_map(|builtin| {
            let layouts =
                declaration(builtin).as_variant().into_iter().flat_map(|variant| &variant.layout.constructors);
            layouts
                .zip(0..)
                .map(move |(layout, index)| (Kind::Constructor, layout.name, Meaning::Part(builtin.path(), index)))
        });
        types.into_iter().chain(constructors).chain(exceptions()).collect()
    });
    &ALL
}

fn origin() -> Origin {
    Origin::of_unit(name!(""))
}

fn constructor(types: &mut TypeArena, parameters: &[TypeId], payload: &[TypeId]) -> ConstructorDeclaration {
    let scheme = types.freeze_after(parameters, payload);
    ConstructorDeclaration { scheme, inline_record: None, generalized: false, origin: origin() }
}

fn declare(builtin: Builtin, arity: usize) -> TypeDeclaration {
    let mut types = TypeArena::new(32);
    let parameters = types.variables(arity);
    let (own, anything) = (types.build(Shape::Named(builtin.path()), &parameters), types.variable());
    let mut variant = |encoding, cases: &[(&str, &[TypeId])]| {
        let layout = |&(name, payload): &(&str, &[TypeId])| ConstructorLayout {
            name: Name::new(name),
            tag: Tag::String(Name::new(name)),
            payload: PayloadLayout::Tuple(payload.len() as u32),
            kind: (encoding == Encoding::Untagged).then_some(PayloadKind::Unknown),
        };
        let declare = |&(_, payload): &(&str, &[TypeId])| ConstructorDeclaration {
            generalized: builtin == Builtin::Unknown,
            ..constructor(&mut types, &parameters, payload)
        };
        Definition::Variant(VariantDefinition {
            layout: Arc::new(VariantLayout { encoding, constructors: cases.iter().map(layout).collect() }),
            constructors: cases.iter().map(declare).collect(),
        })
    };
    let definition = match builtin {
        Builtin::Option => variant(Encoding::Option, &[("None", &[]), ("Some", &parameters)]),
        Builtin::List => variant(Encoding::List, &[("[]", &[]), ("::", &[parameters[0], own])]),
        Builtin::Result => {
            variant(Encoding::Tagged(name!("TAG")), &[("Ok", &parameters[..1]), ("Error", &parameters[1..])])
        }
        Builtin::Unknown => variant(Encoding::Untagged, &[("Unknown", &[anything])]),
        Builtin::Exn => Definition::Extensible,
        _ => Definition::Abstract,
    };
    let is_mutable = matches!(builtin, Builtin::Array | Builtin::Dict);
    TypeDeclaration {
        variances: vec![if is_mutable { Variance::INVARIANT } else { Variance::COVARIANT }; arity].into(),
        definition,
        ..TypeDeclaration::new_abstract(types.freeze(&parameters), origin())
    }
}

fn exceptions() -> impl Iterator<Item = (Kind, Name, Meaning)> {
    let mut types = TypeArena::new(32);
    let [string, int, unknown] =
        [Builtin::String, Builtin::Int, Builtin::Unknown].map(|builtin| types.builtin(builtin));
    let position = types.build(Shape::Tuple, &[string, int, int]);
    let exceptions = [
        ("Not_found", None),
        ("Division_by_zero", None),
        ("End_of_file", None),
        ("Failure", Some(string)),
        ("Invalid_argument", Some(string)),
        ("Match_failure", Some(position)),
        ("Assert_failure", Some(position)),
        ("Undefined_recursive_module", Some(position)),
        ("JsExn", Some(unknown)),
    ];
    exceptions.into_iter().map(move |(name, payload)| {
        let declaration = ExtensionDeclaration {
            extended: Builtin::Exn.path(),
            constructor: constructor(&mut types, &[], payload.as_slice()),
            payload: PayloadLayout::Tuple(payload.as_slice().len() as u32),
            private: false,
        };
        (Kind::Constructor, Name::new(name), Meaning::Extension(Arc::new(declaration), ExtensionHome::Builtin))
    })
}
