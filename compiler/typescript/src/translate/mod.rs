//! From ReScript's types to the TypeScript types of their representations (`spec/representation.md`).
//!
//! A declared type becomes a reference, whose definition is translated only if a file asks for it. Nothing here
//! depends on where a type is defined: an abstract one is an object with a key that spells its path, so a copy
//! of it in one file is the same type as the original in another.

mod definition;
mod docs;
mod function;
mod library;
mod module;
mod reference;
mod row;
mod scheme;

pub use definition::has_existentials;
pub use module::is_too_deep;

use crate::outline::Outline;
use crate::types::{Alias, Target, Type};
use crate::{GenTypeContext, Module};
use minires_diagnostics::FileKind;
use minires_syntax::{Name, name};
use minires_typing::model::Path;
use minires_typing::{Definitions, Imports, Interface};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

pub struct Translator<'a> {
    pub module: Module<'a>,
    pub definitions: Definitions<'a>,
    /// Present for genType, which has its own, rougher description of some types.
    gentype: Option<GenTypeContext<'a>>,
    outline: Rc<Outline<'a>>,
    /// The texts of other units, for their doc comments.
    texts: FxHashMap<Name, Option<String>>,
    /// The names of the file's own types, which no variable may hide.
    pub reserved: FxHashSet<Name>,
    /// Absent while the definition is being searched for references to itself.
    aliases: FxHashMap<Target, Option<Alias>>,
    cycles: u32,
    nullish: FxHashMap<Path, bool>,
    placeholders: module::Placeholders,

    /// The variables in scope.
    variables: Vec<Name>,
    /// What the abstract types of the placeholders in scope stand for.
    known: Vec<(Path, Type)>,
    /// The abbreviations that are being replaced by what they stand for.
    expanding: Vec<Path>,
    budget: scheme::Budget,
}

/// The build as other files see it, where the module itself is one interface among the others.
impl Imports for Module<'_> {
    fn resolve(&self, name: Name) -> Option<Name> {
        self.imports.resolve(name)
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        if unit == self.unit { Some(self.interface.clone()) } else { self.imports.interface(unit) }
    }

    fn visible_modules(&self) -> Vec<Name> {
        self.imports.visible_modules()
    }

    fn needs_official_library(&self, path: &str) -> bool {
        self.imports.needs_official_library(path)
    }
}

impl<'a> Translator<'a> {
    pub fn new(module: &'a Module<'a>, gentype: Option<GenTypeContext<'a>>) -> Translator<'a> {
        Translator {
            module: *module,
            definitions: Definitions::new(name!(""), FileKind::Implementation, module),
            gentype,
            outline: Rc::new(Outline::new(module.implementation_file, module.interface_file)),
            texts: FxHashMap::default(),
            reserved: FxHashSet::default(),
            aliases: FxHashMap::default(),
            cycles: 0,
            nullish: FxHashMap::default(),
            placeholders: module::Placeholders::default(),
            variables: Vec::new(),
            known: Vec::new(),
            expanding: Vec::new(),
            budget: scheme::Budget::default(),
        }
    }

    /// Brings a variable into scope: `Key` for `'key`, or else the first letter that is free.
    fn new_variable(&mut self, written: Option<&str>) -> Name {
        let is_free =
            |name: &Name| !self.variables.contains(name) && !self.reserved.contains(name) && !library::is_global(name);
        let stem = written.map(pascal_case).filter(|stem| stem.starts_with(|first: char| first.is_ascii_uppercase()));
        let letters = ('A'..='Z').map(String::from).filter(|_| stem.is_none());
        let numbered = (self.variables.len() + 1..).map(|number| format!("{}{number}", stem.as_deref().unwrap_or("T")));
        let mut candidates = stem
            .iter()
            .flat_map(|stem| [stem.clone(), format!("{stem}Type")])
            .chain(letters)
            .chain(numbered)
            .map(|text| Name::new(&text));
        let name = candidates.find(is_free).unwrap_or(name!("T"));
        self.variables.push(name);
        name
    }

    /// Runs `translate`, and gives its result with the variables that it brought into scope.
    fn quantified(&mut self, translate: impl FnOnce(&mut Self) -> Type) -> Alias {
        let (variables, known) = (self.variables.len(), self.known.len());
        let body = translate(self);
        self.known.truncate(known);
        Alias { variables: self.variables.split_off(variables), body }
    }
}

/// `KeyT` for `key_t` or `Key.t`.
fn pascal_case(text: &str) -> String {
    let capitalize = |word: &str| word.get(..1).unwrap_or_default().to_uppercase() + word.get(1..).unwrap_or_default();
    text.split(|own: char| !own.is_ascii_alphanumeric()).map(capitalize).collect()
}
