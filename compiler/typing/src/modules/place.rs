//! From the path of a module to where it is at run time.

use crate::checker::Checker;
use crate::model::{Path, PathKind};
use crate::typed::{Place, Root};
use minires_syntax::deep;

impl Checker<'_> {
    pub fn place_of(&mut self, module: Path) -> Place {
        deep(|| {
            let module = self.definitions.canonical(module);
            match (self.module_variables.get(&module), module.kind()) {
                (Some(&variable), _) => Place::variable(variable),
                (None, PathKind::Member(parent, name)) => self.place_of(parent).member(name),
                // A file. Any other module here was made up to compare two module types, and is never run.
                (None, _) => Place { root: Root::Unit(module.name()), members: Default::default() },
            }
        })
    }
}
