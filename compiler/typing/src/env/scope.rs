//! The names in scope: a stack of bindings, interleaved with the modules that were opened.
//!
//! `open` copies nothing. It adds a layer that is searched before all earlier bindings.

use super::builtins;
use crate::model::{
    ExtensionDeclaration, Member, Namespace, Origin, Part, PartPosition, Path, Signature, ValueDeclaration,
};
use crate::solver::ValueType;
use crate::typed::VariableId;
use minires_diagnostics::Span;
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// The sorts of name, each of which shadows only its own sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Value,
    Type,
    Module,
    ModuleType,
    Field,
    Constructor,
}

#[derive(Clone, Debug)]
pub enum Meaning {
    Variable(LocalValue),
    /// A value of the module at this path, or an external.
    Member(Path, ValueDeclaration),
    /// A type, a module or a module type.
    Declared(Path, Origin),
    /// A field or a constructor, by its position in the type at this path.
    Part(Path, u32),
    Extension(Arc<ExtensionDeclaration>, ExtensionHome),
    /// Whatever a declaration with a syntax error would have defined.
    Error,
}

impl Meaning {
    /// The type that a field or a constructor belongs to.
    pub fn owner(&self) -> Option<Path> {
        match self {
            Meaning::Part(path, _) => Some(*path),
            Meaning::Extension(declaration, _) => Some(declaration.extended),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct LocalValue {
    pub variable: VariableId,
    pub ty: ValueType,
    /// It holds an inline record, which cannot be used apart from its constructor.
    pub is_inline_record: bool,
}

/// Where the identity of an extension constructor is kept.
#[derive(Clone, Copy, Debug)]
pub enum ExtensionHome {
    Builtin,
    Variable(VariableId),
    Module(Path),
}

/// An `open` that the user wrote.
#[derive(Clone, Copy, Debug)]
pub struct Opening {
    pub span: Span,
    /// `open!`
    pub overriding: bool,
}

/// A meaning, and the `open` that brought it into scope, if any did.
pub type Found = (Meaning, Option<Opening>);

#[derive(Clone, Default)]
pub struct Scope {
    bindings: Vec<Binding>,
    /// Each name that was ever bound has a slot, so that leaving a scope need not look anything up.
    slots: FxHashMap<(Kind, Name), u32>,
    /// For each slot, the index of the innermost binding.
    innermost: Vec<Option<u32>>,
    layers: Vec<Layer>,
}

#[derive(Clone)]
struct Binding {
    slot: u32,
    meaning: Meaning,
    shadowed: Option<u32>,
}

#[derive(Clone)]
struct Layer {
    /// Absent for a module that has an error, which might have held any name.
    signature: Option<Arc<Signature>>,
    /// How many bindings came before.
    position: u32,
    opening: Option<Opening>,
}

impl Layer {
    /// Whether it was opened after `binding` was made, and so is searched first.
    fn is_inside(&self, binding: Option<u32>) -> bool {
        binding.is_none_or(|index| self.position > index)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Position {
    bindings: usize,
    layers: usize,
}

impl Scope {
    pub fn with_builtins() -> Scope {
        let mut scope = Scope::default();
        scope.slots.reserve(200);
        scope.innermost.reserve(200);
        scope.bindings.reserve(200);
        for (kind, name, meaning) in builtins::names() {
            scope.bind(*kind, *name, meaning.clone());
        }
        scope
    }

    #[inline(always)]
    pub fn bind(&mut self, kind: Kind, name: Name, meaning: Meaning) {
        let slot = self.slot(kind, name);
        let shadowed = self.innermost[slot as usize].replace(self.bindings.len() as u32);
        self.bindings.push(Binding { slot, meaning, shadowed });
    }

    fn slot(&mut self, kind: Kind, name: Name) -> u32 {
        *self.slots.entry((kind, name)).or_insert_with(|| {
            self.innermost.push(None);
            self.innermost.len() as u32 - 1
        })
    }

    #[inline]
    fn innermost_binding(&self, kind: Kind, name: Name) -> Option<u32> {
        self.innermost[*self.slots.get(&(kind, name))? as usize]
    }

    pub fn open(&mut self, signature: Option<Arc<Signature>>, opening: Option<Opening>) {
        self.layers.push(Layer { signature, position: self.bindings.len() as u32, opening });
    }

    pub fn position(&self) -> Position {
        Position { bindings: self.bindings.len(), layers: self.layers.len() }
    }

    #[inline]
    pub fn return_to(&mut self, position: Position) {
        if position != self.position() {
            self.forget_since(position);
        }
    }

    fn forget_since(&mut self, position: Position) {
        for binding in self.bindings.iter().skip(position.bindings).rev() {
            self.innermost[binding.slot as usize] = binding.shadowed;
        }
        self.bindings.truncate(position.bindings);
        self.layers.truncate(position.layers);
    }

    pub fn is_open(&self, module: Path) -> bool {
        self.open_modules().any(|open| open == module)
    }

    pub fn open_modules(&self) -> impl Iterator<Item = Path> {
        self.layers.iter().filter_map(|layer| Some(layer.signature.as_ref()?.this))
    }

    pub fn has_explicit_opens(&self) -> bool {
        self.layers.last().is_some_and(|layer| layer.opening.is_some())
    }

    /// Whether a name that cannot be found might come from a module that has an error.
    pub fn is_incomplete(&self) -> bool {
        self.layers.iter().any(|layer| layer.signature.is_none())
    }

    /// The first of [`Scope::meanings`], which is all that most lookups want.
    #[inline(always)]
    pub fn innermost_meaning(&self, kind: Kind, name: Name) -> Option<Found> {
        let binding = self.innermost_binding(kind, name);
        for layer in self.layers.iter().rev().take_while(|layer| layer.is_inside(binding)) {
            if let Some(meaning) = layer.signature.as_ref().and_then(|members| members.meaning(kind, name)) {
                return Some((meaning, layer.opening));
            }
        }
        Some((self.bindings[binding? as usize].meaning.clone(), None))
    }

    /// The bindings of a name and its meaning in each opened module, from the innermost outwards.
    pub fn meanings(&self, kind: Kind, name: Name) -> impl Iterator<Item = Found> {
        self.search(kind, name, move |signature| signature.meaning(kind, name))
    }

    /// Like [`Scope::meanings`], with what `in_layer` finds in each opened module.
    pub fn search<'a, Meanings: IntoIterator<Item = Meaning>>(
        &'a self,
        kind: Kind,
        name: Name,
        in_layer: impl Fn(&'a Signature) -> Meanings,
    ) -> impl Iterator<Item = Found> {
        let mut binding = self.innermost_binding(kind, name);
        let mut layers = &self.layers[..];
        let mut current: Option<(Meanings::IntoIter, Option<Opening>)> = None;
        std::iter::from_fn(move || {
            loop {
                if let Some((meanings, opening)) = &mut current
                    && let Some(meaning) = meanings.next()
                {
                    return Some((meaning, *opening));
                }
                match layers.split_last() {
                    Some((layer, outer)) if layer.is_inside(binding) => {
                        layers = outer;
                        current = layer.signature.as_ref().map(|found| (in_layer(found).into_iter(), layer.opening));
                    }
                    _ => {
                        let found = &self.bindings[binding? as usize];
                        binding = found.shadowed;
                        return Some((found.meaning.clone(), None));
                    }
                }
            }
        })
    }

    /// Every name of this kind that is in scope, for spelling suggestions.
    pub fn names(&self, kind: Kind) -> Vec<Name> {
        let of_kind = self.slots.iter().filter(|(key, _)| key.0 == kind);
        let names: FxHashMap<u32, Name> = of_kind.map(|(&(_, name), &slot)| (slot, name)).collect();
        let bound = self.bindings.iter().filter_map(|binding| names.get(&binding.slot).copied());
        let signatures = self.layers.iter().rev().filter_map(|layer| layer.signature.as_ref());
        bound.rev().chain(signatures.flat_map(|signature| signature.names(kind))).collect()
    }
}

impl Kind {
    fn place(self) -> Result<Namespace, Part> {
        match self {
            Kind::Value => Ok(Namespace::Value),
            Kind::Type => Ok(Namespace::Type),
            Kind::Module => Ok(Namespace::Module),
            Kind::ModuleType => Ok(Namespace::ModuleType),
            Kind::Field => Err(Part::Field),
            Kind::Constructor => Err(Part::Constructor),
        }
    }

    pub fn of_part(part: Part) -> Kind {
        if part == Part::Field { Kind::Field } else { Kind::Constructor }
    }
}

impl Signature {
    /// What `name` means inside the module. Of several fields or constructors, it means the latest.
    pub fn meaning(&self, kind: Kind, name: Name) -> Option<Meaning> {
        let Ok(namespace) = kind.place() else { return self.parts_where(kind, name, |_| true).next() };
        Some(match self.get(namespace, name)? {
            Member::Value(value) => Meaning::Member(self.this, value.clone()),
            member => Meaning::Declared(self.this.member(name), member.origin()),
        })
    }

    /// The fields or the constructors called `name` that `filter` lets through, the latest first.
    pub fn parts_where(
        &self,
        kind: Kind,
        name: Name,
        filter: impl Fn(PartPosition) -> bool,
    ) -> impl Iterator<Item = Meaning> {
        let positions = kind.place().err().map_or(&[][..], |part| self.parts(part, name)).iter().rev();
        positions.filter(move |&&position| filter(position)).filter_map(|&position| self.meaning_at(position))
    }

    fn meaning_at(&self, position: PartPosition) -> Option<Meaning> {
        Some(match self.members.get_index(position.member as usize)? {
            (_, Member::Extension(extension)) => {
                Meaning::Extension(extension.clone(), ExtensionHome::Module(self.this))
            }
            (&(_, owner), _) => Meaning::Part(self.this.member(owner), position.index),
        })
    }

    pub fn names(&self, kind: Kind) -> Vec<Name> {
        match kind.place() {
            Ok(namespace) => self.members.keys().filter(|key| key.0 == namespace).map(|key| key.1).collect(),
            Err(part) => {
                let parts = self.iter().flat_map(|(name, member)| member.parts(name));
                parts.filter(|found| found.0 == part).map(|found| found.1).collect()
            }
        }
    }
}
