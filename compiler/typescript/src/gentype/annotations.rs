//! `@genType` and its relatives, and the members that they select.

use crate::outline::strings;
use crate::translate::{Translator, is_too_deep};
use indexmap::IndexSet;
use minires_syntax::ast::{Ast, Attribute, ItemKind};
use minires_syntax::{Name, deep};
use minires_typing::model::{Member, ModuleType, Namespace, Path, Scheme};
use minires_typing::{View, visit_items};

#[derive(Clone, Copy, Default)]
pub struct Annotation {
    pub is_exported: bool,
    pub is_opaque: bool,
    /// From `@genType.as("name")` or `@genType("name")`.
    pub rename: Option<&'static str>,
    pub import: Option<Import>,
}

/// `@genType.import("./file")` or `@genType.import(("./file", "name"))`
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Import {
    pub specifier: &'static str,
    /// An export, and perhaps members of it after dots.
    pub name: Option<&'static str>,
}

/// What follows `genType` in the name of an attribute.
fn kind_of(attribute: &Attribute) -> Option<&'static str> {
    ["genType", "gentype"].iter().find_map(|spelling| attribute.name.as_str().strip_prefix(spelling))
}

impl Annotation {
    pub fn read(ast: &Ast, attributes: &[Attribute]) -> Annotation {
        let mut annotation = Annotation::default();
        for attribute in attributes {
            match (kind_of(attribute), &strings(ast, attribute)[..]) {
                (Some("" | ".as"), given) => {
                    (annotation.is_exported, annotation.rename) = (true, given.first().copied().or(annotation.rename));
                }
                (Some(".opaque"), _) => annotation.is_opaque = true,
                (Some(".import"), [specifier, name @ ..]) => {
                    annotation.import = Some(Import { specifier, name: name.first().copied() });
                }
                _ => {}
            }
        }
        if let Some(import) = &mut annotation.import {
            import.name = annotation.rename.take().or(import.name);
        }
        annotation
    }

    pub fn of(translator: &Translator, namespace: Namespace, path: Path) -> Annotation {
        let file = translator.module.interface_file.unwrap_or(translator.module.implementation_file);
        translator
            .written(namespace, path)
            .map(|entry| Annotation::read(file.ast, entry.attributes))
            .unwrap_or_default()
    }
}

/// Whether an interface file leaves it to the implementation to say what is exported.
pub fn ignores_interface(interface: &Ast) -> bool {
    let ignores = |attribute| kind_of(attribute) == Some(".ignoreInterface");
    interface.items.iter().any(|item| matches!(&item.kind, ItemKind::Attribute(attribute) if ignores(attribute)))
}

/// Every imported value, exported or not, with the name under which the JavaScript expects it.
pub fn imported_values(implementation: &Ast) -> IndexSet<(Name, Import)> {
    let mut found = IndexSet::new();
    visit_items(&implementation.items, &mut |item| {
        if let ItemKind::External { target, .. } = &item.kind {
            found.extend(Annotation::read(implementation, &item.attributes).import.map(|own| (target.name(), own)));
        }
    });
    found
}

/// The members that are annotated, by their paths as written.
#[derive(Default)]
pub struct Selection {
    pub types: IndexSet<Path>,
    pub values: Vec<Value>,
    /// The imported values that the signature has, by their names in JavaScript.
    pub imports: Vec<(Name, Value)>,
}

pub struct Value {
    pub path: Path,
    pub scheme: Scheme,
    pub rename: Option<&'static str>,
}

/// Which members of a module are exported.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    All,
    Annotated,
    /// The annotations are on another module, which this one renames or was made from.
    AnnotatedTypes,
}

impl Selection {
    pub fn add(&mut self, translator: &mut Translator, module: Path, extent: Extent) {
        let View::Signature(signature) = translator.definitions.view(module) else { return };
        for (name, member) in signature.iter() {
            let (path, namespace) = (module.member(name), member.namespace());
            let Annotation { is_exported, is_opaque, rename, import } = Annotation::of(translator, namespace, path);
            let written = translator.written(namespace, path);
            match member {
                Member::Type(_) if extent == Extent::All || is_exported || is_opaque || import.is_some() => {
                    self.types.insert(path);
                }
                Member::Value(value) if member.exists_at_run_time() && extent != Extent::AnnotatedTypes => {
                    let value = Value { path, scheme: value.scheme.clone(), rename };
                    match written.and_then(|entry| entry.external) {
                        Some(target) => self.imports.extend(import.map(|_| (target, value))),
                        None => self.values.extend((extent == Extent::All || is_exported).then_some(value)),
                    }
                }
                Member::Module(ty, _) if !is_too_deep(path) => {
                    let inner = match written.map(|entry| &entry.inner) {
                        _ if is_exported && rename.is_none() && extent != Extent::AnnotatedTypes => Extent::All,
                        Some(inner) if inner.is_borrowed && inner.is_empty() => continue,
                        Some(inner) if inner.is_borrowed => Extent::AnnotatedTypes,
                        None if extent != Extent::All || matches!(ty, ModuleType::Alias(_)) => continue,
                        _ => extent,
                    };
                    deep(|| self.add(translator, path, inner));
                }
                _ => {}
            }
        }
    }
}
