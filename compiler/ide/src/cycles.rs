//! Modules that depend on each other, which a build refuses before it checks any of them.

use crate::memo::Observer;
use crate::{FileId, Workspace};
use minires_diagnostics::Diagnostic;
use minires_driver::{Link, Mention, describe_cycle};
use minires_syntax::{Name, deep};
use minires_typing::Imports;
use minires_typing::analysis::is_library_unit;
use minires_typing::model::{Member, ModuleType, Namespace};
use rustc_hash::FxHashMap;
use std::rc::Rc;

impl Workspace {
    /// All that can be said of a unit that is in a cycle or depends on one. Absent for any other.
    pub(crate) fn diagnostics_of_cycle(&self, unit: Name) -> Option<Vec<Diagnostic>> {
        let mut way = Vec::new();
        let start = self.find_cycle(unit, &mut way, &mut FxHashMap::default())?;
        let mut diagnostics =
            Observer::new(self, unit).parse(&self.settings(unit, None), FileId::both(unit)).syntax_errors();
        diagnostics.extend((start == 0).then(|| describe_cycle(&way)));
        Some(diagnostics)
    }

    /// Walks from `unit` until it meets one that is on its `way`, and gives the position of that.
    fn find_cycle(&self, unit: Name, way: &mut Vec<Link>, positions: &mut FxHashMap<Name, usize>) -> Option<usize> {
        if self.acyclic.borrow().contains(&unit) {
            return None;
        }
        if let Some(position) = positions.insert(unit, way.len()) {
            return Some(position);
        }
        let module = Name::new(unit.split('-').next().unwrap_or_default());
        for &(target, mention) in self.dependencies(unit).iter() {
            way.push(Link { unit, module, mention });
            if let Some(start) = deep(|| self.find_cycle(target, way, positions)) {
                return Some(start);
            }
            way.pop();
        }
        self.acyclic.borrow_mut().insert(unit);
        None
    }

    /// The units that a unit names, but for the library's.
    fn dependencies(&self, unit: Name) -> Rc<[(Name, Mention)]> {
        self.dependencies.get(self, unit, |observer| {
            let settings = self.settings(unit, None);
            // A file reaches the others of its package through their namespace, which is open in it.
            let namespace = settings.typing.opens.iter().filter_map(|&module| observer.resolve(module));
            let namespace =
                namespace.filter(|&own| unit.split('-').nth(1) == Some(&own)).find_map(|own| observer.interface(own));
            let resolve = |name| match namespace.as_ref().and_then(|own| own.signature().get(Namespace::Module, name)) {
                Some(Member::Module(ModuleType::Alias(sibling), _)) if sibling.name() != unit => Some(sibling.name()),
                _ => observer.resolve(name),
            };
            let mentions = observer.parse(&settings, FileId::both(unit)).mentions().into_iter();
            let edges = mentions.filter_map(|mention| Some((resolve(mention.name)?, mention)));
            edges
                .filter(|&(target, _)| {
                    target != unit && (!is_library_unit(target) || self.own_units().contains(&target))
                })
                .collect()
        })
    }
}
