//! Results that are kept for as long as all that went into them stays the same.
//!
//! Each is a *verifying trace*, like a record of the build's cache: beside the result it lists what was looked at.
//! An edit only starts a new revision. A result is verified when it is next asked for, so an edit to a function's
//! body checks one module again, and costs each of its dependents a comparison of fingerprints.

use crate::{FileId, Workspace};
use indexmap::IndexSet;
use minires_diagnostics::Diagnostic;
use minires_driver::Surroundings;
use minires_syntax::{Name, deep};
use minires_typing::{Imports, Interface};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::RefCell;
use std::rc::Rc;

/// Counts the edits to a workspace.
pub type Revision = u64;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Input {
    /// With the revision of its last change.
    Text(FileId, Revision),
    /// With its fingerprint, if it has an interface.
    Interface(Name, Option<u64>),
}

/// One result for each unit.
pub struct Memo<T>(RefCell<FxHashMap<Name, Entry<T>>>);

#[derive(Clone)]
struct Entry<T> {
    value: T,
    inputs: Rc<[Input]>,
    verified_at: Revision,
}

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Memo(RefCell::default())
    }
}

impl<T: Clone> Clone for Memo<T> {
    fn clone(&self) -> Self {
        Memo(self.0.clone())
    }
}

impl<T: Clone> Memo<T> {
    pub fn get(&self, workspace: &Workspace, unit: Name, compute: impl FnOnce(&Observer) -> T) -> T {
        let known = self.0.borrow().get(&unit).cloned();
        let holds = |input: &Input| match *input {
            Input::Text(file, changed_at) => workspace.changed_at(file) == changed_at,
            Input::Interface(unit, fingerprint) => workspace.exported(unit).map(|own| own.fingerprint) == fingerprint,
        };
        let entry = match known {
            Some(entry) if entry.verified_at == workspace.revision => return entry.value,
            Some(entry) if deep(|| entry.inputs.iter().all(holds)) => {
                Entry { verified_at: workspace.revision, ..entry }
            }
            _ => {
                let observer = Observer::new(workspace, unit);
                let value = deep(|| compute(&observer));
                Entry {
                    value,
                    inputs: observer.inputs.into_inner().into_iter().collect(),
                    verified_at: workspace.revision,
                }
            }
        };
        self.0.borrow_mut().insert(unit, entry.clone());
        entry.value
    }
}

/// The workspace as one unit sees it. It notes what is looked at.
pub struct Observer<'w> {
    pub workspace: &'w Workspace,
    pub unit: Name,
    inputs: RefCell<IndexSet<Input, FxBuildHasher>>,
}

impl<'w> Observer<'w> {
    pub fn new(workspace: &'w Workspace, unit: Name) -> Observer<'w> {
        Observer { workspace, unit, inputs: RefCell::default() }
    }

    pub fn text(&self, file: FileId) -> Option<Rc<str>> {
        self.note_text(file);
        self.workspace.text(file)
    }

    fn note_text(&self, file: FileId) {
        self.inputs.borrow_mut().insert(Input::Text(file, self.workspace.changed_at(file)));
    }

    /// A label in another module moves with that module's text, which its fingerprint does not tell.
    pub fn note_labels(&self, diagnostics: &[Diagnostic]) {
        for label in diagnostics.iter().flat_map(|diagnostic| &diagnostic.labels) {
            if let Some(module) = &label.module {
                self.note_text(FileId { unit: Name::new(module), kind: label.file });
            }
        }
    }
}

impl Imports for Observer<'_> {
    fn resolve(&self, name: Name) -> Option<Name> {
        self.workspace.sources.resolve(self.unit, name)
    }

    fn interface(&self, unit: Name) -> Option<Interface> {
        let exported = self.workspace.exported(unit);
        self.inputs.borrow_mut().insert(Input::Interface(unit, exported.as_ref().map(|own| own.fingerprint)));
        exported.map(|own| own.interface)
    }

    fn visible_modules(&self) -> Vec<Name> {
        self.workspace.sources.visible_modules(self.unit)
    }

    fn needs_official_library(&self, path: &str) -> bool {
        self.workspace.sources.needs_official_library(path)
    }
}

/// No code is generated, so nothing need be known of other modules' code.
impl minires_lower::Imports for Observer<'_> {
    fn summary(&self, _: Name) -> Option<minires_lower::Summary> {
        None
    }
}

impl Surroundings for Observer<'_> {
    fn specifier(&self, _: usize, unit: Name) -> String {
        unit.to_string()
    }
}
