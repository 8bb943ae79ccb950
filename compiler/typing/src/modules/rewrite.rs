//! Rebuilding a module type with other paths or other types in it.

use crate::model::{
    ConstructorDeclaration, Definition, ExtensionDeclaration, FieldDeclaration, Functor, Member, ModuleType, Path,
    PathKind, RecordDefinition, Scheme, Signature, TypeDeclaration, ValueDeclaration, VariantDefinition,
};
use minires_syntax::deep;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// A walk over a module type that rebuilds it. An implementation overrides the parts that it changes.
pub trait Rewrite {
    fn scheme(&mut self, scheme: &Scheme) -> Scheme;

    fn module_path(&mut self, path: Path) -> Path {
        path
    }

    fn note_members(&mut self, _count: usize) {}

    /// The path of a type or of a module type, which may be spelled like that of a module beside it.
    fn type_path(&mut self, path: Path) -> Path {
        path.with_parent(|parent| self.module_path(parent))
    }

    fn named_module_type(&mut self, path: Path) -> ModuleType {
        ModuleType::Named(self.type_path(path))
    }

    fn alias(&mut self, target: Path) -> ModuleType {
        ModuleType::Alias(self.module_path(target))
    }

    /// The head of a declaration.
    fn head(&mut self, declaration: &TypeDeclaration) -> Scheme {
        self.scheme(&declaration.head)
    }

    /// What a `module type` stands for. `None` makes it abstract.
    fn module_type_definition(&mut self, ty: &ModuleType) -> Option<ModuleType> {
        Some(self.module_type(ty))
    }

    fn functor_parameter(&mut self, ty: &ModuleType) -> ModuleType {
        self.module_type(ty)
    }

    fn module_type(&mut self, ty: &ModuleType) -> ModuleType {
        deep(|| match ty {
            ModuleType::Signature(signature) => ModuleType::Signature(self.signature(signature)),
            ModuleType::Functor(functor) => ModuleType::Functor(Arc::new(Functor {
                parameter: functor.parameter,
                parameter_type: functor.parameter_type.as_ref().map(|ty| self.functor_parameter(ty)),
                result: self.module_type(&functor.result),
            })),
            ModuleType::Named(path) => self.named_module_type(*path),
            ModuleType::Alias(target) => self.alias(*target),
            ModuleType::Error => ModuleType::Error,
        })
    }

    fn signature(&mut self, signature: &Signature) -> Arc<Signature> {
        self.note_members(signature.members.len());
        let members = signature.members.iter().map(|(&key, member)| (key, self.member(member))).collect();
        Arc::new(Signature::new(self.module_path(signature.this), members))
    }

    fn member(&mut self, member: &Member) -> Member {
        match member {
            Member::Value(value) => Member::Value(ValueDeclaration {
                scheme: self.scheme(&value.scheme),
                external: value.external.clone(),
                origin: value.origin,
            }),
            Member::Type(declaration) => Member::Type(self.type_declaration(declaration)),
            Member::Extension(extension) => Member::Extension(Arc::new(ExtensionDeclaration {
                extended: self.type_path(extension.extended),
                constructor: self.constructor(&extension.constructor),
                payload: extension.payload.clone(),
                private: extension.private,
            })),
            Member::Module(ty, origin) => Member::Module(self.module_type(ty), *origin),
            Member::ModuleType(definition, origin) => {
                Member::ModuleType(definition.as_ref().and_then(|ty| self.module_type_definition(ty)), *origin)
            }
        }
    }

    fn type_declaration(&mut self, declaration: &TypeDeclaration) -> Arc<TypeDeclaration> {
        let (definition, variances) = (self.definition(&declaration.definition), declaration.variances.clone());
        Arc::new(TypeDeclaration { head: self.head(declaration), definition, variances, ..*declaration })
    }

    fn definition(&mut self, definition: &Definition) -> Definition {
        self.parts_of_definition(definition)
    }

    fn parts_of_definition(&mut self, definition: &Definition) -> Definition {
        match definition {
            Definition::Record(record) => {
                let field =
                    |field: &FieldDeclaration| FieldDeclaration { scheme: self.scheme(&field.scheme), ..*field };
                let fields = record.fields.iter().map(field).collect();
                Definition::Record(RecordDefinition { layout: record.layout.clone(), fields, inline: record.inline })
            }
            Definition::Variant(variant) => Definition::Variant(VariantDefinition {
                layout: variant.layout.clone(),
                constructors: variant.constructors.iter().map(|constructor| self.constructor(constructor)).collect(),
            }),
            Definition::Abstract | Definition::Extensible => definition.clone(),
        }
    }

    fn constructor(&mut self, constructor: &ConstructorDeclaration) -> ConstructorDeclaration {
        ConstructorDeclaration {
            scheme: self.scheme(&constructor.scheme),
            inline_record: constructor.inline_record.as_ref().map(|record| self.type_declaration(record)),
            ..*constructor
        }
    }
}

/// Puts one module in the place of another.
pub struct Substitution {
    from: Path,
    to: Path,
    /// What each long path has become, so that the modules of a deep nest cost one step each.
    known: FxHashMap<Path, Path>,
    /// How many members have been copied.
    pub members: usize,
}

impl Substitution {
    pub fn new(from: Path, to: Path) -> Substitution {
        Substitution { from, to, known: FxHashMap::default(), members: 0 }
    }

    /// The signature as that of the module at `path`.
    pub fn relocate(signature: &Arc<Signature>, path: Path) -> Arc<Signature> {
        if signature.this == path {
            signature.clone()
        } else {
            Substitution::new(signature.this, path).signature(signature)
        }
    }
}

impl Rewrite for Substitution {
    fn scheme(&mut self, scheme: &Scheme) -> Scheme {
        scheme.map_paths(|path| self.type_path(path))
    }

    fn note_members(&mut self, count: usize) {
        self.members += count;
    }

    fn module_path(&mut self, path: Path) -> Path {
        let replaced = match path.kind() {
            _ if path == self.from => return self.to,
            PathKind::Builtin(_) | PathKind::Unit(_) | PathKind::Local { .. } => return path,
            _ if let Some(&known) = self.known.get(&path) => return known,
            PathKind::Member(..) => deep(|| path.with_parent(|parent| self.module_path(parent))),
            PathKind::Apply(functor, argument) => deep(|| self.module_path(functor).apply(self.module_path(argument))),
        };
        self.known.insert(path, replaced);
        replaced
    }
}
