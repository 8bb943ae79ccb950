//! The file that the official compiler's genType writes for a module: the same exports, with equivalent types.
//!
//! It is flat, so `Size.t` is `Size_t`. A type is exported if it is annotated, or if one that is exported needs it.

mod annotations;
mod settings;
mod types;
mod values;

pub use annotations::ignores_interface;
pub use settings::GenType;

use crate::Module;
use crate::names::{Taken, module_name, type_name, with_underscores};
use crate::print::Printer;
use crate::translate::Translator;
use crate::types::{Target, quoted};
use annotations::{Extent, Import, Selection};
use indexmap::{IndexMap, IndexSet};
use minires_syntax::{Name, name};
use minires_typing::model::{Path, PathKind, Shape};

/// What genType needs besides the module.
#[derive(Clone, Copy)]
pub struct GenTypeContext<'a> {
    pub settings: &'a GenType,
    /// The source's name without its folder, as in `Cart.res`.
    pub file_name: &'a str,
    /// The string by which the generated file imports a unit's JavaScript.
    pub javascript: &'a dyn Fn(Name) -> String,
    /// Whether the generated file of another unit exports the type at a path. If not, the type is copied.
    pub exports: &'a dyn Fn(Name, Path) -> bool,
}

pub struct Generated {
    pub text: String,
    /// The types that it exports.
    pub types: Vec<Path>,
}

/// Absent if nothing is annotated.
pub fn gentype(module: &Module, context: GenTypeContext) -> Option<Generated> {
    // Most modules have no annotation, and this spares them the search.
    if module.interface_file.iter().chain([&module.implementation_file]).all(|file| !file.text.contains("@gen")) {
        return None;
    }
    let mut translator = Translator::new(module, Some(context));
    let mut selection = Selection::default();
    selection.add(&mut translator, Path::unit(module.unit), Extent::Annotated);
    let imported = annotations::imported_values(module.implementation_file.ast);
    if selection.types.is_empty() && selection.values.is_empty() && imported.is_empty() {
        return None;
    }
    let (taken, imports) = (Taken::default(), IndexSet::new());
    let mut file = File { translator, context, taken, imports, names: IndexMap::new() };
    selection.types.iter().for_each(|&path| _ = file.spell(Target::Type(path)));
    let forwarded = file.forwarded_values(&imported, &selection.imports);
    let (loads, values) = file.values(&selection.values, !imported.is_empty());

    let mut definitions = Vec::new();
    file.define_mentioned(&mut definitions);
    file.mention_aliases();
    file.define_mentioned(&mut definitions);

    let header = format!("/* TypeScript file generated from {} by genType. */\n", context.file_name);
    let types = file.names.keys().filter_map(|&target| if let Target::Type(path) = target { Some(path) } else { None });
    let types = types.filter(|&path| path.root() == PathKind::Unit(module.unit) && !path.is_in_application()).collect();
    let opening =
        [header, "/* eslint-disable */\n/* tslint:disable */\n".to_owned(), file.imports.into_iter().collect()];
    let sections = opening.into_iter().chain(forwarded).chain([loads]).chain(definitions).chain(values);
    Some(Generated { text: sections.filter(|text| !text.is_empty()).collect::<Vec<_>>().join("\n"), types })
}

struct File<'a> {
    translator: Translator<'a>,
    context: GenTypeContext<'a>,
    taken: Taken,
    /// Whole lines.
    imports: IndexSet<String>,
    /// Every type that has been mentioned.
    names: IndexMap<Target, Name>,
}

impl File<'_> {
    fn is_imported(&self, path: Path) -> bool {
        self.context.settings.shim(path).is_some()
            || self.translator.home(path).is_some_and(|unit| unit != self.translator.module.unit)
    }

    /// Whether the type is this file's, or that of one of its module types.
    fn is_own(&self, path: Path) -> bool {
        !path.is_in_application() && self.translator.steps(path)[0] == *self.translator.module.unit
    }

    /// Imports an export under the name `local`, and gives the way to reach what `import` means.
    fn import(&mut self, keyword: &str, import: Import, default_name: Name, local: &str) -> String {
        let whole = import.name.unwrap_or(&default_name);
        let (export, members) = whole.split_at(whole.find('.').unwrap_or(whole.len()));
        let renaming = if export == local { String::new() } else { format!(" as {local}") };
        self.imports.insert(format!("{keyword} {{ {export}{renaming} }} from {};\n", quoted(import.specifier)));
        format!("{local}{members}")
    }

    fn is_interface(&mut self, path: Path) -> bool {
        self.context.settings.exports_interfaces
            && self.translator.unalias_once(path).is_none()
            && self.translator.definitions.type_declaration(path).is_some_and(|own| match own.as_record() {
                Some(record) => !record.layout.unboxed,
                None => own.head.roots().get(own.arity()).is_some_and(|&root| own.head.shape(root) == Shape::Object),
            })
    }

    fn print(&mut self, print: impl FnOnce(&mut Printer)) -> String {
        let mut spell = |target| self.spell(target);
        let mut printer = Printer::new(0, &mut spell);
        print(&mut printer);
        printer.finish()
    }

    fn spell(&mut self, target: Target) -> String {
        let stem = match target {
            _ if let Some(name) = self.names.get(&target) => return name.to_string(),
            Target::Global(name) | Target::Dom(name) => return name.to_owned(),
            Target::React(name) if self.translator.module.has_react_types => {
                self.imports.insert("import type * as React from \"react\";\n".to_owned());
                return format!("React.{name}");
            }
            Target::React("JSX.Element") => return "JSX.Element".to_owned(),
            Target::React(name) => return format!("React.{name}"),
            Target::Type(path) if self.is_imported(path) => return self.imported_type(path),
            Target::Type(path) if self.is_own(path) => self.exported_name(path),
            Target::Type(path) | Target::ModuleType(path) => {
                // A copy must not take the name of an export, which may be needed only later.
                Name::new(&format!("{}$", with_underscores(&self.translator.name_of_copy(path))))
            }
            Target::Option | Target::Cycle(_) => name!("recursive$"),
        };
        self.names.entry(target).or_insert(self.taken.take(stem)).to_string()
    }

    /// The name under which a type's own file exports it.
    fn exported_name(&mut self, path: Path) -> Name {
        let (steps, is_shimmed) = (self.translator.steps(path), self.context.settings.shim(path).is_some());
        let name = steps[usize::from(steps.len() > 1)..].join("_");
        flat_name(&format!("{}{name}", if !is_shimmed && self.is_interface(path) { "I" } else { "" }))
    }

    fn imported_type(&mut self, path: Path) -> String {
        let (settings, export) = (self.context.settings, self.exported_name(path));
        let (specifier, stem) = match path.root() {
            PathKind::Unit(unit) => {
                ((self.translator.module.specifier)(unit), format!("{}_{export}", module_name(unit)))
            }
            _ => (None, format!("{export}$")),
        };
        let specifier = Name::new(settings.shim(path).or(specifier.as_deref()).unwrap_or_default()).as_str();
        let local = self.taken.take(flat_name(&stem));
        self.names.insert(Target::Type(path), local);
        self.import("import type", Import { specifier, name: None }, export, &local)
    }
}

fn flat_name(text: &str) -> Name {
    let text = with_underscores(text);
    if text.starts_with(|first: char| first.is_ascii_uppercase()) { Name::new(&text) } else { type_name(&text) }
}
