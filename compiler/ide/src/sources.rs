//! Where a workspace gets its files, and what names mean between them.

use minires_diagnostics::{FileKind, Span};
use minires_driver::{Library, Program, ProgramOptions, Settings};
use minires_syntax::Name;
use minires_typing::Imports;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId {
    pub unit: Name,
    pub kind: FileKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    pub file: FileId,
    pub span: Span,
}

impl FileId {
    /// The two files that a unit may have, in the order in which they are checked.
    pub fn both(unit: Name) -> [FileId; 2] {
        [FileKind::Interface, FileKind::Implementation].map(|kind| FileId { unit, kind })
    }
}

/// One project. When its files, packages or settings change, it needs a new workspace.
pub trait Sources {
    /// The units that the user edits: not those of installed packages or of the library.
    fn own_units(&self) -> Vec<Name>;

    /// A file as it is stored. Absent if there is no such file.
    fn text(&self, file: FileId) -> Option<String>;

    /// The goal among them is ignored.
    fn settings(&self, unit: Name) -> Settings;

    /// For a namespace, each member's module name and unit name.
    fn aliases(&self, unit: Name) -> Option<Vec<(Name, Name)>>;

    /// The unit that `from` means by the top-level module `module`.
    fn resolve(&self, from: Name, module: Name) -> Option<Name>;

    fn visible_modules(&self, from: Name) -> Vec<Name>;

    /// Whether `path`, such as `Belt.Map`, is missing only because the embedded library is in use.
    fn needs_official_library(&self, path: &str) -> bool;
}

static EMBEDDED: LazyLock<Library> = LazyLock::new(Library::embedded);

/// A few files in memory, on the embedded library.
pub(crate) struct Files(Program<'static>);

impl Files {
    pub fn new(files: &[(&str, &str)]) -> Files {
        Files(Program::new(&EMBEDDED, ProgramOptions::default(), files))
    }

    fn is_own(&self, unit: Name) -> bool {
        EMBEDDED.resolve(unit).is_none()
    }
}

impl Sources for Files {
    fn own_units(&self) -> Vec<Name> {
        self.0.units().collect()
    }

    fn text(&self, file: FileId) -> Option<String> {
        self.0.file(file.unit, file.kind).map(|(_, text)| text.to_owned())
    }

    fn settings(&self, unit: Name) -> Settings {
        if self.is_own(unit) { self.0.settings(unit) } else { Library::settings(unit) }
    }

    fn aliases(&self, _: Name) -> Option<Vec<(Name, Name)>> {
        None
    }

    fn resolve(&self, from: Name, module: Name) -> Option<Name> {
        if self.is_own(from) { self.0.surroundings(from).resolve(module) } else { EMBEDDED.resolve(module) }
    }

    fn visible_modules(&self, from: Name) -> Vec<Name> {
        if self.is_own(from) { self.0.surroundings(from).visible_modules() } else { EMBEDDED.visible_modules() }
    }

    fn needs_official_library(&self, path: &str) -> bool {
        EMBEDDED.needs_official_library(path)
    }
}
