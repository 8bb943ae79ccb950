//! Answers a module's questions about the rest of the build, and notes each answer for the cache.

use super::cache::{Aspect, Observation};
use super::{Builder, Outcome, Status};
use crate::files::stamp::Fingerprint;
use crate::model::{Library, Role, UnitId};
use indexmap::IndexSet;
use minires_diagnostics::{Diagnostic, FileKind};
use minires_driver::{GenTypeSurroundings, Surroundings};
use minires_lower::Summary;
use minires_syntax::Name;
use minires_typing::model::Path;
use minires_typing::{Interface, nearest};
use rustc_hash::FxBuildHasher;
use std::cell::{Cell, RefCell};
use std::sync::PoisonError;

pub struct Observer<'a> {
    builder: &'a Builder<'a>,
    unit: UnitId,
    observations: RefCell<IndexSet<Observation, FxBuildHasher>>,
    obstacle: Cell<Option<Obstacle>>,
}

/// Why a module cannot be built, through no fault of its own text. The later variants are the worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Obstacle {
    /// A dependency has errors, but gives an interface, so the module can still be checked.
    NoCode,
    NoInterface,
    /// The module needs this one, which needs the module.
    Cycle(UnitId),
}

impl<'a> Observer<'a> {
    pub fn new(builder: &'a Builder<'a>, unit: UnitId) -> Observer<'a> {
        Observer { builder, unit, observations: RefCell::default(), obstacle: Cell::new(None) }
    }

    pub fn obstacle(&self) -> Option<Obstacle> {
        self.obstacle.get()
    }

    /// The observations, which include the text of the other modules that `warnings` point into.
    pub fn finish(self, warnings: &[Diagnostic]) -> Vec<Observation> {
        let labels = warnings.iter().flat_map(|warning| &warning.labels);
        let units = labels.filter_map(|label| self.builder.project().unit_named(Name::new(label.module.as_ref()?)));
        units.filter(|&unit| unit != self.unit).for_each(|unit| self.note(unit, Aspect::Text));
        self.observations.into_inner().into_iter().collect()
    }

    /// Builds `unit` if nobody has yet.
    pub fn require(&self, unit: UnitId) -> Option<&'a Outcome> {
        let outcome = self.builder.outcome(unit);
        let obstacle = match outcome {
            None => Some(Obstacle::Cycle(unit)),
            Some(Outcome { interface: None, .. }) => Some(Obstacle::NoInterface),
            Some(outcome) => (outcome.status != Status::Built).then_some(Obstacle::NoCode),
        };
        self.obstacle.set(self.obstacle.get().max(obstacle));
        outcome
    }

    /// Whether an observation of an earlier build would come out the same now.
    pub fn confirms(&self, observation: Observation) -> bool {
        match observation {
            Observation::Meaning { name, unit } => self.meaning(name) == unit,
            Observation::Aspect { unit, aspect, fingerprint } => {
                self.builder.project().unit_named(unit).is_some_and(|unit| match self.look(unit, aspect) {
                    // A module with errors has no summary. That matters only to the code, which is then not written.
                    None => {
                        matches!(aspect, Aspect::Summary | Aspect::GenType) && self.obstacle() == Some(Obstacle::NoCode)
                    }
                    found => found == Some(fingerprint),
                })
            }
        }
    }

    fn meaning(&self, name: Name) -> Option<Name> {
        let project = self.builder.project();
        project.resolve(self.unit, name).map(|unit| project.units[unit].name)
    }

    fn look(&self, unit: UnitId, aspect: Aspect) -> Option<Fingerprint> {
        let project = self.builder.project();
        match aspect {
            Aspect::Interface => Some(self.require(unit)?.interface.as_ref()?.fingerprint),
            Aspect::Summary => Some(self.require(unit)?.record.as_ref()?.product.summary_fingerprint),
            Aspect::Text => Some(self.builder.graph.scan(unit).stamp.contents),
            Aspect::GenType => Some(Fingerprint::of((self.gentype_exports(unit)?, project.gentype_config(unit)))),
            Aspect::Location => Some(Fingerprint::of(project.location(self.unit, unit))),
        }
    }

    fn note(&self, unit: UnitId, aspect: Aspect) {
        if let Some(fingerprint) = self.look(unit, aspect) {
            let unit = self.builder.project().units[unit].name;
            self.observations.borrow_mut().insert(Observation::Aspect { unit, aspect, fingerprint });
        }
    }

    fn gentype_exports(&self, unit: UnitId) -> Option<&'a [Path]> {
        Some(&self.require(unit)?.record.as_ref()?.product.gentype_exports)
    }

    fn known_unit(&self, name: Name) -> UnitId {
        self.builder.project().unit_named(name).unwrap_or_else(|| panic!("the build has no unit `{name}`"))
    }
}

impl minires_typing::Imports for Observer<'_> {
    fn resolve(&self, name: Name) -> Option<Name> {
        let unit = self.meaning(name);
        self.observations.borrow_mut().insert(Observation::Meaning { name, unit });
        unit
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        let unit = self.known_unit(unit);
        let interface = self.builder.pack.load(self.require(unit)?.interface.as_ref()?);
        match interface {
            Some(_) => self.note(unit, Aspect::Interface),
            None => self.obstacle.set(self.obstacle.get().max(Some(Obstacle::NoInterface))),
        }
        interface.cloned()
    }

    fn visible_modules(&self) -> Vec<Name> {
        self.builder.project().visible_modules(self.unit)
    }

    /// A module that is missing may be named in every file of a package, and the answer is then the same.
    fn nearest_module(&self, name: Name) -> Option<Name> {
        let own = &self.builder.project().units[self.unit];
        let known = || self.builder.spellings.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (own.package, own.is_dev, name);
        let earlier = known().get(&key).copied();
        let for_all = earlier.unwrap_or_else(|| nearest(name, self.builder.project().modules_around(self.unit, None)));
        known().insert(key, for_all);
        if for_all == Some(own.module) { nearest(name, self.visible_modules()) } else { for_all }
    }

    fn needs_official_library(&self, path: &str) -> bool {
        self.builder.project().library == Library::Embedded && minires_runtime::is_official_only(path)
    }
}

impl minires_lower::Imports for Observer<'_> {
    fn summary(&self, unit: Name) -> Option<Summary> {
        let project = self.builder.project();
        let unit = project.unit_named(unit).filter(|&unit| project.package_of(unit).role != Role::Library)?;
        let record = self.require(unit)?.record.as_ref()?;
        self.note(unit, Aspect::Summary);
        Some(record.product.summary.clone())
    }
}

impl Surroundings for Observer<'_> {
    fn specifier(&self, target: usize, unit: Name) -> String {
        let (project, unit) = (self.builder.project(), self.known_unit(unit));
        self.note(unit, Aspect::Location);
        project.specifier(self.unit, unit, &project.output_specs()[target])
    }

    fn declarations_specifier(&self, target: usize, unit: Name) -> Option<String> {
        let (project, unit) = (self.builder.project(), self.known_unit(unit));
        (unit == self.unit || project.is_module(unit)).then(|| {
            self.note(unit, Aspect::Location);
            project.plain_specifier(self.unit, unit, &project.output_specs()[target])
        })
    }

    fn text(&self, unit: Name, kind: FileKind) -> Option<String> {
        let project = self.builder.project();
        let unit = project.unit_named(unit).filter(|&unit| project.is_module(unit))?;
        self.note(unit, Aspect::Text);
        Some(project.text(unit, kind))
    }

    fn gentype(&self) -> Option<&dyn GenTypeSurroundings> {
        Some(self)
    }
}

impl GenTypeSurroundings for Observer<'_> {
    fn generated_specifier(&self, unit: Name) -> Option<String> {
        let project = self.builder.project();
        let unit = Some(self.known_unit(unit)).filter(|&unit| project.is_module(unit))?;
        self.note(unit, Aspect::GenType);
        self.note(unit, Aspect::Location);
        project.generated_specifier(self.unit, unit)
    }

    fn javascript_specifier(&self, unit: Name) -> String {
        let unit = self.known_unit(unit);
        self.note(unit, Aspect::Location);
        self.builder.project().javascript_from_generated(self.unit, unit)
    }

    fn exports(&self, unit: Name, path: Path) -> bool {
        let unit = self.known_unit(unit);
        self.note(unit, Aspect::GenType);
        self.gentype_exports(unit).is_some_and(|types| types.contains(&path))
    }
}
