//! What each path stands for.
//!
//! The members of the structure being checked are entered as they are declared. Everything else is
//! found on demand by looking inside its parent, so another file is loaded only when it matters.

use super::builtins;
use crate::api::Imports;
use crate::checker::tables::map_with_room;
use crate::model::{Functor, Member, ModuleType, Namespace, Origin, Path, PathKind, Signature, Stamp, TypeDeclaration};
use crate::modules::{Rewrite, Substitution};
use crate::solver::Level;
use minires_diagnostics::FileKind;
use minires_syntax::{Name, deep};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// Functors that each apply the one before can make module types of any size from a few lines.
const MOST_COPIED_MEMBERS: usize = 1_000_000;

pub struct Definitions<'a> {
    imports: &'a dyn Imports,
    /// The units that were read and have errors which show in their interfaces.
    pub flawed_imports: Vec<(Name, crate::modules::Flaws)>,
    unit: Name,
    file: FileKind,
    /// Indices into `declarations`.
    types: FxHashMap<Path, usize>,
    declarations: Vec<Option<Arc<TypeDeclaration>>>,
    modules: FxHashMap<Path, ModuleType>,
    module_types: FxHashMap<Path, Option<ModuleType>>,
    /// The end of each chain of names for module types.
    unfolded: FxHashMap<Path, ModuleType>,
    views: FxHashMap<Path, View>,
    canonical: FxHashMap<Path, Path>,
    /// The level at which each of this file's paths came into being.
    scopes: FxHashMap<Path, Level>,
    /// Functor parameters and recursive modules, for which no alias can be made.
    placeholders: FxHashSet<Path>,
    local_types: u32,
    local_modules: u32,
    copied_members: usize,
}

/// A module seen from outside, with aliases and named module types resolved.
#[derive(Clone, Debug)]
pub enum View {
    /// Its `this` is the module's canonical path.
    Signature(Arc<Signature>),
    Functor(Arc<Functor>),
    /// Its type is this abstract module type.
    Abstract(Path),
    Error,
}

impl<'a> Definitions<'a> {
    pub fn new(unit: Name, file: FileKind, imports: &'a dyn Imports) -> Definitions<'a> {
        Definitions {
            imports,
            flawed_imports: Vec::new(),
            unit,
            file,
            types: map_with_room(56),
            declarations: Vec::with_capacity(56),
            modules: FxHashMap::default(),
            module_types: FxHashMap::default(),
            unfolded: FxHashMap::default(),
            views: map_with_room(28),
            canonical: map_with_room(28),
            scopes: map_with_room(28),
            placeholders: FxHashSet::default(),
            local_types: 0,
            local_modules: 0,
            copied_members: 0,
        }
    }

    /// The same definitions, which from now on reach other files through `imports`.
    pub fn with_imports<'b>(self, imports: &'b dyn Imports) -> Definitions<'b> {
        Definitions { imports, ..self }
    }

    fn local(&self, name: Name, stamp: Stamp) -> Path {
        Path::new(PathKind::Local { name, unit: self.unit, stamp })
    }

    /// A locally abstract or existential type.
    pub fn new_local_type(&mut self, name: Name, scope: Level) -> Path {
        self.local_types += 1;
        let path = self.local(name, Stamp::Type(self.file, self.local_types));
        self.scopes.insert(path, scope);
        path
    }

    pub fn new_local_module(&mut self, name: Name) -> Path {
        self.local_modules += 1;
        self.local(name, Stamp::Module(self.file, self.local_modules))
    }

    /// A path for a signature to call itself by.
    pub fn new_this(&mut self) -> Path {
        self.new_local_module(minires_syntax::name!(""))
    }

    pub fn set_scope(&mut self, path: Path, scope: Level) {
        self.scopes.insert(path, scope);
    }

    /// The lowest level of a type variable that may come to mention `path`.
    pub fn scope(&self, path: Path) -> Level {
        deep(|| {
            match path.root() {
                PathKind::Builtin(_) => return 0,
                PathKind::Unit(unit)
                    if unit != self.unit && path.parent().is_some_and(|parent| parent.kind() == path.root()) =>
                {
                    return 0;
                }
                _ => {}
            }
            self.scopes.get(&path).copied().unwrap_or_else(|| match path.kind() {
                PathKind::Member(parent, _) => self.scope(parent),
                PathKind::Apply(functor, argument) => self.scope(functor).max(self.scope(argument)),
                _ => 0,
            })
        })
    }

    pub fn define_type(&mut self, path: Path, declaration: Arc<TypeDeclaration>) {
        self.enter_type(path, Some(declaration));
    }

    fn enter_type(&mut self, path: Path, declaration: Option<Arc<TypeDeclaration>>) -> usize {
        let index = *self.types.entry(path).or_insert(self.declarations.len());
        match self.declarations.get_mut(index) {
            Some(earlier) => *earlier = declaration,
            None => self.declarations.push(declaration),
        }
        index
    }

    pub fn define_module(&mut self, path: Path, ty: ModuleType) {
        self.modules.insert(path, ty);
        self.views.remove(&path);
        self.canonical.remove(&path);
    }

    pub fn define_module_type(&mut self, path: Path, definition: Option<ModuleType>) {
        if self.module_types.insert(path, definition).is_some() {
            self.unfolded.clear();
        }
    }

    pub fn set_placeholder(&mut self, path: Path) {
        self.placeholders.insert(path);
    }

    /// Drops what was found inside the module at `path`, which is about to be defined again.
    pub fn forget_inside(&mut self, path: Path) {
        self.types.retain(|known, _| !known.mentions(path));
        self.views.retain(|known, _| !known.mentions(path));
        self.canonical.clear();
        self.unfolded.clear();
    }

    /// Whether the type at `path` is a member of a structure whose end has not been reached.
    pub fn is_in_unfinished_module(&self, path: Path) -> bool {
        self.scopes.contains_key(&path) && path.parent().is_some_and(|parent| !self.modules.contains_key(&parent))
    }

    pub fn can_be_aliased(&self, path: Path) -> bool {
        deep(|| {
            !matches!(path.kind(), PathKind::Apply(..))
                && !self.placeholders.contains(&path)
                && path.parent().is_none_or(|parent| self.can_be_aliased(parent))
        })
    }

    /// Absent for a locally abstract type, and after an error.
    pub fn type_declaration(&mut self, path: Path) -> Option<&Arc<TypeDeclaration>> {
        if let Some(builtin) = path.as_builtin() {
            return Some(builtins::declaration(builtin));
        }
        let index = self.types.get(&path).copied().unwrap_or_else(|| self.find_and_enter_type(path));
        self.declarations[index].as_ref()
    }

    #[cold]
    fn find_and_enter_type(&mut self, path: Path) -> usize {
        let found = self.find_type(path);
        self.enter_type(path, found)
    }

    fn find_type(&mut self, path: Path) -> Option<Arc<TypeDeclaration>> {
        let signature = self.signature(path.parent()?)?;
        let Member::Type(declaration) = signature.get(Namespace::Type, path.name())? else { return None };
        // Seen through an alias, a type is an abbreviation for the original.
        let original = signature.this.member(path.name());
        Some(if original == path { declaration.clone() } else { Arc::new(declaration.equal_to(original)) })
    }

    /// What the module type at `path` is defined as, unless it is abstract.
    pub fn module_type(&mut self, path: Path) -> Option<ModuleType> {
        if let Some(definition) = self.module_types.get(&path) {
            return definition.clone();
        }
        let Some(signature) = path.parent().and_then(|parent| self.signature(parent)) else {
            return Some(ModuleType::Error);
        };
        let original = signature.this.member(path.name());
        match signature.get(Namespace::ModuleType, path.name()) {
            Some(Member::ModuleType(None, _)) => (original != path).then_some(ModuleType::Named(original)),
            Some(Member::ModuleType(definition, _)) => definition.clone(),
            _ => Some(ModuleType::Error),
        }
    }

    /// Replaces a named module type by its definition, until that is not a name or is abstract.
    pub fn unfold(&mut self, mut ty: ModuleType) -> ModuleType {
        deep(|| {
            let mut chain = Vec::new();
            while let ModuleType::Named(path) = ty {
                if let Some(known) = self.unfolded.get(&path) {
                    ty = known.clone();
                    break;
                }
                let Some(definition) = self.module_type(path) else { break };
                if matches!(definition, ModuleType::Named(_)) {
                    // Recursive modules can declare a cycle of names, which ends here.
                    self.unfolded.insert(path, ModuleType::Error);
                    chain.push(path);
                }
                ty = definition;
            }
            self.unfolded.extend(chain.into_iter().map(|path| (path, ty.clone())));
            ty
        })
    }

    /// `ty` with the module `to` in the place of `from`.
    pub fn substitute(&mut self, ty: &ModuleType, from: Path, to: Path) -> ModuleType {
        if self.is_full() {
            return ModuleType::Error;
        }
        let mut substitution = Substitution::new(from, to);
        let result = substitution.module_type(ty);
        self.copied_members += substitution.members;
        result
    }

    /// Whether the file's module types have grown past the limit. From then on, new ones are errors.
    pub fn is_full(&self) -> bool {
        self.copied_members > MOST_COPIED_MEMBERS
    }

    /// The type that the module at `path` was declared with.
    pub fn declared_type(&mut self, path: Path) -> ModuleType {
        deep(|| {
            if let Some(ty) = self.modules.get(&path) {
                return ty.clone();
            }
            let found = match path.kind() {
                PathKind::Unit(unit) if unit != self.unit => self.imports.interface(unit).map(|interface| {
                    self.flawed_imports.extend(interface.flaws.exist().then_some((unit, interface.flaws)));
                    ModuleType::Signature(interface.signature)
                }),
                PathKind::Member(parent, name) => self.signature(parent).and_then(|signature| {
                    let Member::Module(ty, _) = signature.get(Namespace::Module, name)? else { return None };
                    Some(ty.clone())
                }),
                PathKind::Apply(functor, argument) => match self.view(functor) {
                    View::Functor(functor) => Some(self.substitute(&functor.result, functor.parameter, argument)),
                    _ => None,
                },
                _ => None,
            };
            found.unwrap_or(ModuleType::Error)
        })
    }

    /// Where the member module at `path` was declared.
    pub fn origin_of_module(&mut self, path: Path) -> Option<Origin> {
        Some(self.signature(path.parent()?)?.get(Namespace::Module, path.name())?.origin())
    }

    /// The path of the same module that goes through no alias.
    pub fn canonical(&mut self, path: Path) -> Path {
        deep(|| {
            if let PathKind::Unit(_) = path.kind() {
                return path;
            }
            if let Some(&known) = self.canonical.get(&path) {
                return known;
            }
            // Recursive modules can declare a cycle of aliases, which ends here.
            self.canonical.insert(path, path);
            let canonical = match path.kind() {
                PathKind::Apply(functor, argument) => self.canonical(functor).apply(self.canonical(argument)),
                kind => match (self.declared_type(path), kind) {
                    (ModuleType::Alias(target), _) => self.canonical(target),
                    (_, PathKind::Member(parent, name)) if !self.modules.contains_key(&path) => {
                        self.canonical(parent).member(name)
                    }
                    _ => path,
                },
            };
            self.canonical.insert(path, canonical);
            canonical
        })
    }

    pub fn view(&mut self, path: Path) -> View {
        deep(|| {
            if let Some(view) = self.views.get(&path) {
                return view.clone();
            }
            let canonical = self.canonical(path);
            let view = if canonical == path {
                let declared = self.declared_type(path);
                match self.unfold(declared) {
                    ModuleType::Signature(signature) if signature.this == path => View::Signature(signature),
                    ref ty @ ModuleType::Signature(ref signature) => match self.substitute(ty, signature.this, path) {
                        ModuleType::Signature(relocated) => View::Signature(relocated),
                        _ => View::Error,
                    },
                    ModuleType::Functor(functor) => View::Functor(functor),
                    ModuleType::Named(name) => View::Abstract(name),
                    ModuleType::Alias(_) | ModuleType::Error => View::Error,
                }
            } else {
                self.view(canonical)
            };
            self.views.insert(path, view.clone());
            view
        })
    }

    pub fn signature(&mut self, path: Path) -> Option<Arc<Signature>> {
        if let View::Signature(signature) = self.view(path) { Some(signature) } else { None }
    }
}
