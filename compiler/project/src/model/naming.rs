//! Gives units their names, and decides what a module's name means in each file.
//!
//! A file sees its own package first, then its dependencies in the order listed, then the library.
//! In the namespace `Shop`, `Cart.res` is the unit `Cart-Shop`. Other packages reach it through the
//! module `Shop`, which holds `module Cart = Cart-Shop`, and its own package has `Shop` open.

use super::discovery::FoundModule;
use super::{Content, Package, PackageId, Project, Role, Unit, UnitId};
use minires_driver::{is_built_in, standard_opens};
use minires_syntax::Name;

impl Project {
    pub(super) fn add_modules(&mut self, package: PackageId, modules: Vec<FoundModule>) {
        let config = &self.packages[package].config;
        let entry = config.namespace_entry.as_deref().map(Name::new);
        // With an entry module, the namespace gets a name that no source can spell.
        let hiding = if entry.is_some() { "@" } else { "" };
        let namespace = config.namespace.as_ref().map(|namespace| Name::new(&format!("{hiding}{namespace}")));
        let mut aliases = Vec::new();
        for FoundModule { module, stem, has_interface, is_dev, is_public } in modules {
            let within = namespace.filter(|_| Some(module) != entry);
            let name = within.map_or(module, |namespace| Name::new(&format!("{module}-{namespace}")));
            let content = Content::Files { has_interface };
            let unit = self.add_unit(Unit { name, module, package, stem, content, is_dev, is_public });
            self.packages[package].members.insert(module, unit);
            match within {
                Some(_) => aliases.push((module, self.units[unit].name)),
                None => drop(self.packages[package].exports.insert(module, unit)),
            }
        }
        if let Some(name) = namespace {
            let (stem, content) = (name.to_string(), Content::Namespace(aliases));
            let unit =
                self.add_unit(Unit { name, module: name, package, stem, content, is_dev: false, is_public: true });
            self.packages[package].namespace = Some(unit);
            self.packages[package].exports.insert(name, unit);
        }
    }

    /// Adds a unit, with a number after its name if that is taken or the compiler needs it for the library.
    pub(super) fn add_unit(&mut self, mut unit: Unit) -> UnitId {
        let wanted = unit.name;
        let is_reserved = self.packages[unit.package].role != Role::Library && is_built_in(&wanted);
        let mut number = 1;
        while self.units_by_name.contains_key(&unit.name) || is_reserved && unit.name == wanted && !wanted.contains('-')
        {
            number += 1;
            unit.name = Name::new(&format!("{wanted}-{number}"));
        }
        let name = unit.name;
        let id = self.units.alloc(unit);
        self.units_by_name.insert(name, id);
        id
    }

    /// The unit that `from` means by the top-level module `name`. No file can name itself.
    pub fn resolve(&self, from: UnitId, name: Name) -> Option<UnitId> {
        let candidates = self.visible_packages(from).filter_map(|package| package.exports.get(&name));
        candidates.copied().find(|&unit| unit != from)
    }

    /// Like [`Project::resolve`], but also looks inside the file's own namespace.
    pub fn resolve_mention(&self, from: UnitId, name: Name) -> Option<UnitId> {
        let sibling = self.package_of(from).members.get(&name).copied();
        sibling.filter(|&unit| unit != from).or_else(|| self.resolve(from, name))
    }

    pub fn visible_modules(&self, from: UnitId) -> Vec<Name> {
        self.modules_around(from, Some(from))
    }

    /// The names that `from` sees, in order, and its own too unless it is `left_out`.
    pub(crate) fn modules_around(&self, from: UnitId, left_out: Option<UnitId>) -> Vec<Name> {
        let exports = self.visible_packages(from).flat_map(|package| &package.exports);
        let mut names: Vec<Name> =
            exports.filter(|&(_, &unit)| Some(unit) != left_out).map(|(&name, _)| name).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    fn visible_packages(&self, from: UnitId) -> impl Iterator<Item = &Package> {
        let own = self.package_of(from);
        let dev = if self.units[from].is_dev { &own.dev_dependencies[..] } else { &[] };
        let dependencies = own.dependencies.iter().chain(dev).map(|&package| &self.packages[package]);
        [own].into_iter().chain(dependencies).chain([self.library_package()])
    }

    /// The modules that are open when `unit` starts, in order.
    pub fn opens(&self, unit: UnitId) -> Vec<Name> {
        let (package, own) = (self.package_of(unit), self.units[unit].module);
        if package.role == Role::Library {
            return self.library.opens(&own);
        }
        let standard = standard_opens().into_iter().filter(|_| !package.config.language.is_bare);
        let namespace = package.namespace.map(|namespace| self.units[namespace].module);
        standard.chain(namespace).chain(self.opens_by_flag(unit)).collect()
    }

    /// The modules of `-open` flags. A module does not open itself.
    pub fn opens_by_flag(&self, unit: UnitId) -> impl Iterator<Item = Name> {
        let own = self.units[unit].module;
        let opens = self.package_of(unit).config.language.opens.iter().copied();
        opens.filter(move |path| path.split('.').next() != Some(&own))
    }
}
