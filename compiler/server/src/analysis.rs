//! One project: its model, and the analysis of its modules as the editor has them.

use crate::files::{Files, Overlay, real_path};
use crate::inbox::Inbox;
use crate::library;
use minires_diagnostics::FileKind;
use minires_driver::Settings;
use minires_ide::{FileId, Sources, SymbolIndex, Workspace};
use minires_project::{Content, Library, Project, Role, UnitId};
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// What a project is loaded from, by its real path.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Root {
    Folder(PathBuf),
    /// The implementation file of a module that is in no project.
    Lone(PathBuf),
}

pub struct Analysis {
    pub project: Rc<Project>,
    pub workspace: Workspace,
    pub symbols: SymbolIndex,
    /// Whether the user has worked in it. Only then are its diagnostics worth their time.
    pub is_in_use: bool,
    /// The real paths of its files that are open.
    pub open: FxHashMap<FileId, PathBuf>,
    files: Arc<Files>,
    by_name: FxHashMap<OsString, Vec<FileId>>,
}

impl Analysis {
    pub fn load(root: &Root, overlay: &Overlay, inbox: &Rc<Inbox>) -> Analysis {
        let files = Files::new(overlay);
        let project = Rc::new(match root {
            Root::Folder(folder) => Project::load(files.clone(), folder),
            Root::Lone(file) => Project::of_lone_file(files.clone(), file, None),
        });
        let mut by_name: FxHashMap<OsString, Vec<FileId>> = FxHashMap::default();
        for unit in project.units.values() {
            for &kind in unit.file_kinds() {
                by_name.entry(unit.file_name(kind).into()).or_default().push(FileId { unit: unit.name, kind });
            }
        }
        let workspace = Workspace::new(Model { project: Rc::clone(&project), inbox: Some(Rc::clone(inbox)) });
        let (symbols, open) = Default::default();
        Analysis { project, workspace, symbols, is_in_use: false, open, files, by_name }
    }

    /// Whether the project has other settings, packages or modules by now.
    pub fn is_outdated(&self) -> bool {
        self.files.has_new_listing() || self.project.footprint.is_outdated(&*self.files)
    }

    /// Takes up the sources that were changed on the disk, and tells whether there were any.
    pub fn reread(&mut self) -> bool {
        let changed: Vec<FileId> = self.files.changes().iter().filter_map(|file| self.file_at(file)).collect();
        for file in changed.iter().filter(|file| !self.open.contains_key(file)) {
            self.workspace.set_text(*file, None);
        }
        !changed.is_empty()
    }

    /// `path` is a real path, or the one by which the project knows the file.
    pub fn file_at(&self, path: &Path) -> Option<FileId> {
        let is_there = |file: &&FileId| self.path(**file).is_some_and(|own| own == path || real_path(&own) == path);
        self.by_name.get(path.file_name()?)?.iter().find(is_there).copied()
    }

    /// Where the file is or would be. A namespace has none.
    pub fn path(&self, file: FileId) -> Option<PathBuf> {
        let unit = self.project.unit_named(file.unit)?;
        match self.project.units[unit].content {
            Content::Files { .. } => Some(self.project.file(unit, file.kind)),
            Content::Embedded(_) => Some(library::FOLDER.join(self.project.units[unit].file_name(file.kind))),
            Content::Namespace(_) => None,
        }
    }

    pub fn role(&self, unit: Name) -> Option<Role> {
        Some(self.project.package_of(self.project.unit_named(unit)?).role)
    }

    /// Whether the package in `folder` is one that this project works on.
    pub fn has_local_package(&self, folder: &Path) -> bool {
        self.project.packages.values().any(|package| package.role == Role::Local && package.folder == folder)
    }
}

pub fn is_installed(path: &Path) -> bool {
    path.components().any(|part| part.as_os_str() == "node_modules")
}

/// The analysis of a project as it is stored, for a command that has no editor.
pub fn workspace_of(project: Rc<Project>) -> Workspace {
    Workspace::new(Model { project, inbox: None })
}

struct Model {
    project: Rc<Project>,
    inbox: Option<Rc<Inbox>>,
}

impl Sources for Model {
    /// A package that is linked from elsewhere is the user's own too.
    fn own_units(&self) -> Vec<Name> {
        let is_own = |&unit: &UnitId| {
            let package = self.project.package_of(unit);
            package.role == Role::Local || !is_installed(&package.folder)
        };
        self.project.modules().filter(is_own).map(|unit| self.project.units[unit].name).collect()
    }

    fn text(&self, file: FileId) -> Option<String> {
        let unit = self.project.unit_named(file.unit)?;
        let kinds: &[FileKind] = self.project.units[unit].file_kinds();
        kinds.contains(&file.kind).then(|| self.project.text(unit, file.kind))
    }

    /// Every parse and every check of a module starts here.
    fn settings(&self, unit: Name) -> Settings {
        self.inbox.iter().for_each(|inbox| inbox.checkpoint());
        // What is built into the language, such as `Some`, has a unit with no files.
        let known = self.project.unit_named(unit);
        known.map_or_else(|| minires_driver::Library::settings(unit), |unit| self.project.settings(unit))
    }

    fn aliases(&self, unit: Name) -> Option<Vec<(Name, Name)>> {
        match &self.project.units[self.project.unit_named(unit)?].content {
            Content::Namespace(aliases) => Some(aliases.clone()),
            Content::Files { .. } | Content::Embedded(_) => None,
        }
    }

    fn resolve(&self, from: Name, module: Name) -> Option<Name> {
        self.project.resolve(self.project.unit_named(from)?, module).map(|unit| self.project.units[unit].name)
    }

    fn visible_modules(&self, from: Name) -> Vec<Name> {
        self.project.unit_named(from).map(|from| self.project.visible_modules(from)).unwrap_or_default()
    }

    fn needs_official_library(&self, path: &str) -> bool {
        self.project.library == Library::Embedded && minires_runtime::is_official_only(path)
    }
}
