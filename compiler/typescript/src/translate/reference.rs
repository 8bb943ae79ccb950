//! What a declared type becomes where it is used: a type that TypeScript knows, its definition, or a reference.

use super::{Translator, is_too_deep};
use crate::types::{Target, Type};
use minires_syntax::{Name, deep};
use minires_typing::model::{Builtin, Definition, ModuleType, Path, PathKind, Scheme, Shape};
use minires_typing::representation::{Encoding, PayloadLayout, Tag};

/// The bindings of React only rename the library's types, and TypeScript has better names for those.
const REACT_BINDINGS: [&str; 4] = ["React", "ReactDOM", "ReactDOMStyle", "ReactEvent"];

impl Translator<'_> {
    pub fn named(&mut self, written: Path, arguments: Vec<Type>) -> Type {
        let path = self.canonical(written);
        if path.parent().is_some_and(is_too_deep) {
            return Type::unknown();
        }
        if let Some((_, ty)) = self.known.iter().rfind(|(known, _)| *known == path) {
            return ty.clone();
        }
        if let Some(gentype) = self.gentype {
            if let Some(ty) = gentype.settings.library_type(path, &arguments) {
                return ty;
            }
            // A shim has what the project's own sources name, and need not have what that stands for.
            if self
                .expanding
                .iter()
                .all(|&outer| outer.root() == PathKind::Unit(self.module.unit) || self.is_in_placeholder(outer))
                && let Some(shimmed) = gentype.settings.shimmed(&mut self.definitions, path)
            {
                return Type::Reference(Target::Type(shimmed), arguments);
            }
            // An alias of one of the file's modules has names of its own for the types.
            let own = if path.root() == PathKind::Unit(self.module.unit) { written } else { path };
            if self.home(own).is_some() {
                return Type::Reference(Target::Type(own), arguments);
            }
        }
        if let Some(ty) = self.library_type(path, &arguments) {
            return ty;
        }
        if self.home(path).is_none()
            && self.only_renames(path)
            && let Some(ty) = self.expand(path, &arguments)
        {
            return ty;
        }
        Type::Reference(Target::Type(path), [self.captured_types(path), arguments].concat())
    }

    /// The path of a type or a module type that goes through no alias of a module.
    pub fn canonical(&mut self, path: Path) -> Path {
        path.parent().map_or(path, |parent| self.definitions.canonical(parent).member(path.name()))
    }

    /// The path with the outermost alias of a module in it replaced, if there is one.
    pub fn unalias_once(&mut self, path: Path) -> Option<Path> {
        let parent = path.parent()?;
        let module = deep(|| self.unalias_once(parent)).or_else(|| match self.definitions.declared_type(parent) {
            ModuleType::Alias(target) => Some(target),
            _ => None,
        });
        Some(module?.member(path.name()))
    }

    /// The unit whose file exports what is at `path`. Without one, each file that needs it has a copy.
    pub fn home(&self, path: Path) -> Option<Name> {
        let PathKind::Unit(unit) = path.root() else { return None };
        let is_exported = || {
            !REACT_BINDINGS.contains(&&*unit)
                && (self.module.specifier)(unit).is_some()
                && self.gentype.is_none_or(|gentype| (gentype.exports)(unit, path))
        };
        (!path.is_in_application() && (unit == self.module.unit || is_exported())).then_some(unit)
    }

    /// Whether the type is an abbreviation that is too small to be worth copying.
    fn only_renames(&mut self, path: Path) -> bool {
        let is_exported = self.gentype.is_some() && self.is_in_placeholder(path);
        let Some(own) = self.definitions.type_declaration(path).filter(|own| own.is_abbreviation()) else {
            return false;
        };
        !is_exported && !matches!(own.head.shape(own.head.roots()[own.arity()]), Shape::Tags | Shape::Object)
    }

    /// The definition of a type for these arguments, unless that is being expanded already.
    pub(super) fn expand(&mut self, path: Path, arguments: &[Type]) -> Option<Type> {
        if self.expanding.contains(&path) {
            return None;
        }
        let arity = self.definitions.type_declaration(path)?.arity();
        self.expanding.push(path);
        let ty = deep(|| self.definition(path, &arguments[arguments.len().saturating_sub(arity)..]));
        self.expanding.pop();
        Some(ty)
    }

    /// Replaces a reference to an abbreviation by its definition, until it is no such reference.
    pub(super) fn unfolded(&mut self, mut ty: Type) -> Type {
        while let Type::Reference(Target::Type(path), arguments) = &ty
            && self.definitions.type_declaration(*path).is_some_and(|own| own.is_abbreviation())
            && let Some(definition) = self.expand(*path, arguments)
        {
            ty = definition;
        }
        self.callable(ty)
    }

    /// `Some(x)` is `x`, unless that could be taken for `None`.
    pub(super) fn option(&mut self, payload: Type) -> Type {
        if self.gentype.is_none() && self.may_be_nullish(&payload) {
            Type::Reference(Target::Option, vec![payload])
        } else {
            payload.or("undefined")
        }
    }

    /// Whether `null` or `undefined` may be a value of the type. In doubt, true.
    pub(super) fn may_be_nullish(&mut self, ty: &Type) -> bool {
        match ty {
            Type::Word(word) => matches!(&**word, "void" | "undefined" | "null"),
            Type::Variable(_) | Type::Reference(Target::Option, _) => true,
            Type::Reference(Target::Type(path), _) => self.is_nullish_type(*path),
            Type::Union(members) => members.iter().any(|member| self.may_be_nullish(member)),
            Type::Documented(_, inner) => self.may_be_nullish(inner),
            _ => false,
        }
    }

    fn is_nullish_type(&mut self, path: Path) -> bool {
        if let Some(&known) = self.nullish.get(&path) {
            return known;
        }
        self.nullish.insert(path, false);
        let is_nullish = path.is(Builtin::Unit) || deep(|| self.has_nullish_definition(path));
        self.nullish.insert(path, is_nullish);
        is_nullish
    }

    fn has_nullish_definition(&mut self, path: Path) -> bool {
        let Some(declaration) = self.definitions.type_declaration(path).cloned() else { return false };
        let mut last_root = |scheme: &Scheme| match scheme.roots().last().map(|&root| scheme.shape(root)) {
            Some(Shape::Named(path)) => self.is_nullish_type(path),
            shape => matches!(shape, Some(Shape::Variable(_) | Shape::Forall)),
        };
        match &declaration.definition {
            _ if declaration.has_manifest() => last_root(&declaration.head),
            Definition::Record(record) => {
                record.layout.unboxed && record.fields.iter().any(|own| last_root(&own.scheme))
            }
            Definition::Variant(variant) => {
                let mut constructors = variant.layout.constructors.iter().zip(variant.constructors.iter());
                constructors.any(|(layout, constructor)| match (variant.layout.encoding, &layout.payload) {
                    (Encoding::Option, _) => true,
                    (_, PayloadLayout::Tuple(0)) => matches!(layout.tag, Tag::Null | Tag::Undefined),
                    (Encoding::Untagged, PayloadLayout::Tuple(_)) => last_root(&constructor.scheme),
                    (Encoding::Untagged, PayloadLayout::Record(record)) => record.unboxed,
                    _ => false,
                })
            }
            Definition::Abstract => path.name() == "undefined" || self.is_in_placeholder(path),
            Definition::Extensible => false,
        }
    }
}
