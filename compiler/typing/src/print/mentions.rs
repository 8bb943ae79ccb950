//! The types and modules that a member of a signature refers to.

use crate::model::{ConstructorDeclaration, Definition, Member, ModuleType, Path, Scheme, Shape, TypeDeclaration};
use minires_syntax::deep;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Mention {
    pub path: Path,
    /// The number of arguments, if the path is that of a type.
    pub arity: Option<usize>,
}

/// Leaves out what the member declares inside itself.
pub fn mentions(member: &Member) -> Vec<Mention> {
    let mut found = Vec::new();
    match member {
        Member::Value(value) => in_scheme(&value.scheme, &mut found),
        Member::Type(declaration) => in_declaration(declaration, &mut found),
        Member::Extension(extension) => in_constructor(&extension.constructor, &mut found),
        Member::Module(ty, _) | Member::ModuleType(Some(ty), _) => found = in_module_type(ty),
        Member::ModuleType(None, _) => {}
    }
    found
}

fn in_module_type(ty: &ModuleType) -> Vec<Mention> {
    deep(|| {
        let (bound, mut found): (Path, Vec<Mention>) = match ty {
            ModuleType::Signature(signature) => {
                (signature.this, signature.members.values().flat_map(mentions).collect())
            }
            ModuleType::Functor(functor) => (
                functor.parameter,
                functor.parameter_type.iter().chain([&functor.result]).flat_map(in_module_type).collect(),
            ),
            ModuleType::Named(path) | ModuleType::Alias(path) => return vec![Mention { path: *path, arity: None }],
            ModuleType::Error => return Vec::new(),
        };
        found.retain(|mention| !mention.path.mentions(bound));
        found
    })
}

fn in_declaration(declaration: &TypeDeclaration, found: &mut Vec<Mention>) {
    in_scheme(&declaration.head, found);
    match &declaration.definition {
        Definition::Record(record) => record.fields.iter().for_each(|field| in_scheme(&field.scheme, found)),
        Definition::Variant(variant) => variant.constructors.iter().for_each(|own| in_constructor(own, found)),
        Definition::Abstract | Definition::Extensible => {}
    }
}

fn in_constructor(constructor: &ConstructorDeclaration, found: &mut Vec<Mention>) {
    in_scheme(&constructor.scheme, found);
    constructor.inline_record.iter().for_each(|record| in_declaration(record, found));
}

fn in_scheme(scheme: &Scheme, found: &mut Vec<Mention>) {
    found.extend(scheme.nodes().iter().filter_map(|node| match node.shape {
        Shape::Named(path) => Some(Mention { path, arity: Some(node.edge_count as usize) }),
        Shape::Package(path) => Some(Mention { path, arity: None }),
        _ => None,
    }));
}
