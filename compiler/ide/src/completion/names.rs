//! The names in scope, and the members of a module.

use super::list::{Candidate, List, Source};
use crate::ItemKind;
use crate::index::Sort;
use indexmap::IndexSet;
use minires_syntax::Name;
use minires_typing::analysis::spelling::Identifier;
use minires_typing::analysis::{Kind, Meaning};
use minires_typing::model::{Origin, Path, Shape};
use minires_typing::solver::TypeId;

const KEYWORDS: [&str; 20] = [
    "let",
    "switch",
    "if",
    "else",
    "true",
    "false",
    "async",
    "await",
    "try",
    "catch",
    "for",
    "while",
    "type",
    "module",
    "open",
    "include",
    "external",
    "exception",
    "assert",
    "rec",
];

const ELEMENTS: &str = "div span a p button input img ul li form label h1 h2 h3 h4 h5 h6 section header footer main nav \
    article aside table thead tbody tfoot tr td th ol select option textarea br hr pre code strong em b i small svg path \
    g circle rect line polygon polyline text blockquote canvas details summary dialog dl dt dd fieldset legend figure \
    figcaption iframe audio video source picture progress time sub sup caption html head body title meta link script style";

impl List<'_, '_> {
    /// Each name of this kind that can be written after `modules`, or by itself, with its meaning. The innermost come first.
    pub(super) fn meanings(&mut self, modules: &[Name], kind: Kind) -> Vec<(Name, Meaning)> {
        if !modules.is_empty() {
            let module = self.document.module_named(modules).and_then(|path| self.document.definitions.signature(path));
            let names = module.iter().flat_map(|module| module.names(kind).into_iter().map(move |name| (module, name)));
            return names.filter_map(|(module, name)| Some((name, module.meaning(kind, name)?))).collect();
        }
        let scope = self.document.tables.scope.as_ref();
        let names: IndexSet<Name> = scope.iter().flat_map(|scope| scope.names(kind)).collect();
        let mut found: Vec<_> =
            names.iter().filter_map(|&name| Some((name, scope?.innermost_meaning(kind, name)?.0))).collect();
        if kind == Kind::Module {
            let files = self
                .document
                .imports
                .visible_modules()
                .into_iter()
                .filter(|name| !names.contains(name) && self.wants(name));
            let units = files.filter_map(|name| Some((name, self.document.imports.resolve(name)?)));
            found.extend(units.map(|(name, unit)| (name, Meaning::Declared(Path::unit(unit), Origin::of_unit(unit)))));
        }
        found
    }

    pub(super) fn names(&mut self, modules: &[Name], kinds: &[Kind], expected: Option<TypeId>) {
        let expected = expected.filter(|&ty| !self.document.is_unknown(ty));
        for &kind in kinds {
            // What the file already uses, it is likely to use again.
            let used = self.document.mentions.iter().filter(|own| own.symbol.sort == Sort::Named(kind));
            let used: IndexSet<Name> = used.map(|own| own.symbol.name).collect();
            for (name, meaning) in self.meanings(modules, kind) {
                if is_writable(name) && self.wants(&name) {
                    self.name(kind, name, &meaning, used.contains(&name), expected);
                }
            }
        }
    }

    fn name(&mut self, kind: Kind, name: Name, meaning: &Meaning, is_used: bool, expected: Option<TypeId>) {
        let label = if name.starts_with(char::is_uppercase) { name.to_string() } else { Identifier(name).to_string() };
        let (item, origin, ty, detail) = match meaning {
            Meaning::Variable(_) | Meaning::Member(..) => {
                let Some(ty) = self.instance(meaning) else { return };
                let item = if self.document.solver().expanded_shape(ty) == Shape::Function {
                    ItemKind::Function
                } else {
                    ItemKind::Variable
                };
                let origin = if let Meaning::Member(_, value) = meaning { Some(value.origin) } else { None };
                (item, origin, Some(ty), self.document.show(ty))
            }
            Meaning::Declared(_, origin) => (ItemKind::of(kind), Some(*origin), None, String::new()),
            Meaning::Part(path, index) => {
                let Some(owner) = self.document.definitions.type_declaration(*path).cloned() else { return };
                let field = owner.as_record().and_then(|record| record.fields.get(*index as usize));
                let constructor = owner.as_variant().and_then(|variant| variant.constructors.get(*index as usize));
                let origin = field.map(|own| own.origin).or(constructor.map(|own| own.origin));
                let ty = self.document.solver().fresh_instance(*path);
                let detail = field.map(|own| self.document.show_scheme(&own.scheme));
                (ItemKind::of(kind), origin, Some(ty), detail.unwrap_or_else(|| self.document.show(ty)))
            }
            Meaning::Extension(own, _) => {
                let ty = self.document.solver().fresh_instance(own.extended);
                (ItemKind::Constructor, Some(own.constructor.origin), Some(ty), self.document.show(ty))
            }
            Meaning::Error => return,
        };
        let source = origin.map_or(Source::Near, |origin| self.source_of(origin));
        let source = if is_used { source.min(Source::Named) } else { source };
        let misfits =
            ty.zip(expected).is_some_and(|(ty, expected)| !self.leads_to(ty, expected, source == Source::Near));
        self.add(Candidate { origin, misfits, ..Candidate::new(&label, item, source) }, detail);
    }

    pub(super) fn instance(&mut self, meaning: &Meaning) -> Option<TypeId> {
        match meaning {
            Meaning::Variable(value) => Some(self.document.types.instantiate_value(&value.ty)),
            Meaning::Member(_, value) => self.document.types.instantiate(&value.scheme).pop(),
            _ => None,
        }
    }

    /// Whether a value has the expected type, or a call of it has. A record of this file may have a field that does.
    fn leads_to(&mut self, ty: TypeId, expected: TypeId, is_near: bool) -> bool {
        self.document.fits(ty, expected)
            || self.document.function_parts(ty).is_some_and(|(_, result)| self.document.fits(result, expected))
            || is_near && self.document.concrete(ty).is_some_and(|(_, own, _)| own.as_record().is_some())
    }

    pub(super) fn keywords(&mut self) {
        let typed = self.typed;
        for keyword in KEYWORDS.into_iter().filter(|keyword| !typed.is_empty() && keyword.starts_with(typed)) {
            self.add(Candidate::new(keyword, ItemKind::Keyword, Source::Keyword), String::new());
        }
    }

    pub(super) fn elements(&mut self) {
        for element in ELEMENTS.split(' ') {
            if self.wants(element) {
                self.add(Candidate::new(element, ItemKind::Element, Source::Keyword), String::new());
            }
        }
    }

    /// The modules, any of which may be a component or hold one, and after a module its functions.
    pub(super) fn components(&mut self, modules: &[Name]) {
        self.names(modules, if modules.is_empty() { &[Kind::Module] } else { &[Kind::Module, Kind::Value] }, None);
    }
}

/// False for an operator, and for what expansion has made up.
pub fn is_writable(name: Name) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && (!name.starts_with("__") || name.ends_with("__"))
        && !name.contains(['$', '.'])
}

impl ItemKind {
    pub(crate) fn of(kind: Kind) -> ItemKind {
        match kind {
            Kind::Value => ItemKind::Variable,
            Kind::Type => ItemKind::Type,
            Kind::Module => ItemKind::Module,
            Kind::ModuleType => ItemKind::ModuleType,
            Kind::Field => ItemKind::Field,
            Kind::Constructor => ItemKind::Constructor,
        }
    }
}
