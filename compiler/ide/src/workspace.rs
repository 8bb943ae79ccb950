//! A project's texts, unsaved ones included, and what the compiler makes of them.

use crate::index::Index;
use crate::memo::{Memo, Observer, Revision};
use crate::sources::Files;
use crate::{FileId, Sources};
use minires_diagnostics::{Diagnostic, FileKind};
use minires_driver::{Goal, Mention, Settings, Source};
use minires_syntax::Name;
use minires_typing::Interface;
use minires_typing::analysis::Request;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

/// A copy is cheap, and can be edited to see what would happen.
#[derive(Clone)]
pub struct Workspace {
    pub(crate) sources: Rc<dyn Sources>,
    pub(crate) revision: Revision,
    own_units: Rc<[Name]>,
    texts: RefCell<FxHashMap<FileId, Text>>,
    interfaces: Memo<Option<Exported>>,
    details: Memo<Details>,
    pub(crate) dependencies: Memo<Rc<[(Name, Mention)]>>,
    /// The units from which no cycle can be reached, as far as is known in this revision.
    pub(crate) acyclic: RefCell<FxHashSet<Name>>,
    /// The units whose interfaces are being worked out.
    pending: RefCell<FxHashSet<Name>>,
}

#[derive(Clone)]
struct Text {
    content: Option<Rc<str>>,
    changed_at: Revision,
}

#[derive(Clone)]
pub(crate) struct Exported {
    pub interface: Interface,
    pub fingerprint: u64,
}

#[derive(Clone)]
struct Details {
    diagnostics: Rc<[Diagnostic]>,
    index: Rc<Index>,
}

impl Workspace {
    pub fn new(sources: impl Sources + 'static) -> Workspace {
        Workspace {
            own_units: sources.own_units().into(),
            sources: Rc::new(sources),
            revision: 0,
            texts: RefCell::default(),
            interfaces: Memo::default(),
            details: Memo::default(),
            dependencies: Memo::default(),
            acyclic: RefCell::default(),
            pending: RefCell::default(),
        }
    }

    /// Files in memory, such as `("Main.res", text)`, on the embedded library.
    pub fn of_files(files: &[(&str, &str)]) -> Workspace {
        Workspace::new(Files::new(files))
    }

    pub fn own_units(&self) -> &[Name] {
        &self.own_units
    }

    /// Puts an unsaved text in the place of a file. Without one, the file is read again.
    pub fn set_text(&mut self, file: FileId, text: Option<String>) {
        let content = text.or_else(|| self.sources.text(file)).map(Rc::from);
        if self.texts.get_mut().get(&file).is_none_or(|old| old.content != content) {
            self.revision += 1;
            self.texts.get_mut().insert(file, Text { content, changed_at: self.revision });
            self.acyclic.get_mut().clear();
        }
    }

    pub fn text(&self, file: FileId) -> Option<Rc<str>> {
        let read = || Text { content: self.sources.text(file).map(Rc::from), changed_at: 0 };
        self.texts.borrow_mut().entry(file).or_insert_with(read).content.clone()
    }

    pub(crate) fn changed_at(&self, file: FileId) -> Revision {
        self.texts.borrow().get(&file).map_or(0, |text| text.changed_at)
    }

    /// What a build would say of a unit's two files.
    pub fn diagnostics(&self, unit: Name) -> Rc<[Diagnostic]> {
        self.diagnostics_of_cycle(unit).map_or_else(|| self.details(unit).diagnostics, Rc::from)
    }

    pub(crate) fn index(&self, unit: Name) -> Rc<Index> {
        self.details(unit).index
    }

    fn details(&self, unit: Name) -> Details {
        self.details.get(self, unit, |observer| {
            let settings = self.settings(unit, Some(Request::default()));
            let source = observer.parse(&settings, FileId::both(unit));
            let compiled = minires_driver::compile(&source, &settings, observer);
            observer.note_labels(&compiled.diagnostics);
            Details {
                index: Rc::new(Index::new(unit, &source, &compiled.analyses)),
                diagnostics: compiled.diagnostics.into(),
            }
        })
    }

    /// A unit's interface. Absent for one that is asked for on the way to its own.
    pub(crate) fn exported(&self, unit: Name) -> Option<Exported> {
        let _pending = Pending::enter(&self.pending, unit)?;
        self.interfaces.get(self, unit, |observer| {
            let interface = match self.sources.aliases(unit) {
                Some(aliases) => Interface::of_aliases(unit, aliases),
                None => {
                    let settings = Settings { goal: Goal::Interface, ..self.settings(unit, None) };
                    let first = FileId::both(unit).into_iter().find(|&file| observer.text(file).is_some());
                    minires_driver::check(&observer.parse(&settings, first), &settings, observer).interface?
                }
            };
            let mut hasher = DefaultHasher::new();
            interface.hash(&mut hasher);
            Some(Exported { interface, fingerprint: hasher.finish() })
        })
    }

    /// Settings with which compiling gives every diagnostic, and no code.
    pub(crate) fn settings(&self, unit: Name, analysis: Option<Request>) -> Settings {
        let mut settings =
            Settings { optimize: false, goal: Goal::JavaScript(Vec::new()), ..self.sources.settings(unit) };
        settings.typing.analysis = analysis;
        settings
    }
}

impl Observer<'_> {
    /// Those of `files` that exist.
    pub fn parse(&self, settings: &Settings, files: impl IntoIterator<Item = FileId>) -> Source {
        let mut source = Source::default();
        for (kind, text) in files.into_iter().filter_map(|file| Some::<(FileKind, _)>((file.kind, self.text(file)?))) {
            source.add(kind, text.to_string(), &settings.syntax);
        }
        source
    }
}

/// Marks a unit until it is dropped, which a panic does too.
struct Pending<'w>(&'w RefCell<FxHashSet<Name>>, Name);

impl<'w> Pending<'w> {
    fn enter(pending: &'w RefCell<FxHashSet<Name>>, unit: Name) -> Option<Pending<'w>> {
        let is_new = pending.borrow_mut().insert(unit);
        is_new.then(|| Pending(pending, unit))
    }
}

impl Drop for Pending<'_> {
    fn drop(&mut self) {
        self.0.borrow_mut().remove(&self.1);
    }
}
