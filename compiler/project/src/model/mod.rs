//! A project as the build sees it: packages, the units in them, and what each name means where.
//!
//! A *unit* is one module that a file defines, or a package's namespace. Its name is unique in the build.

mod discovery;
mod layout;
mod library;
mod naming;
mod packages;

pub use library::Library;

use crate::config::Config;
use crate::disk::state_folder::STATE_FOLDER;
use crate::disk::{paths, text};
use la_arena::{Arena, Idx};
use minires_diagnostics::{FileKind, Report, SourceFile};
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};

pub type PackageId = Idx<Package>;
pub type UnitId = Idx<Unit>;

pub struct Project {
    /// The real, absolute folder from which the paths in messages and in the cache start.
    pub root: PathBuf,
    /// The root package first, the library last.
    pub packages: Arena<Package>,
    pub units: Arena<Unit>,
    pub library: Library,
    /// What is amiss in the configuration and among the files' names.
    pub reports: Vec<Report>,
    units_by_name: FxHashMap<Name, UnitId>,
}

#[derive(Default)]
pub struct Package {
    /// The name by which it is imported.
    pub name: String,
    pub role: Role,
    pub config: Config,
    /// Real and absolute.
    pub folder: PathBuf,
    /// The same, unless the package is a lone file, beside which nothing may be written.
    pub output_folder: PathBuf,
    /// The way from the project's root to `folder`.
    pub path: String,
    /// The folders that were searched for sources.
    source_folders: Vec<PathBuf>,
    dependencies: Vec<PackageId>,
    dev_dependencies: Vec<PackageId>,
    /// The package's own modules, by the names that they use for each other.
    members: FxHashMap<Name, UnitId>,
    /// The module that holds the members of a namespaced package.
    namespace: Option<UnitId>,
    /// The top-level modules that it offers.
    exports: FxHashMap<Name, UnitId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Role {
    /// Being worked on: the root, or a workspace inside it. Its warnings show and its dev sources are built.
    #[default]
    Local,
    Installed,
    Library,
}

pub struct Unit {
    pub name: Name,
    /// The name that source code uses.
    pub module: Name,
    pub package: PackageId,
    /// The path within the package, without the extension.
    pub stem: String,
    pub content: Content,
    pub is_dev: bool,
    pub is_public: bool,
}

pub enum Content {
    Files {
        has_interface: bool,
    },
    Embedded(&'static minires_runtime::Module),
    /// Each member's module name and unit name.
    Namespace(Vec<(Name, Name)>),
}

impl Unit {
    pub fn file_kinds(&self) -> &'static [FileKind] {
        match self.content {
            Content::Namespace(_) => &[],
            Content::Files { has_interface: true }
            | Content::Embedded(&minires_runtime::Module { interface: Some(_), .. }) => {
                &[FileKind::Implementation, FileKind::Interface]
            }
            _ => &[FileKind::Implementation],
        }
    }

    fn file_in_package(&self, kind: FileKind) -> String {
        let extension = match kind {
            FileKind::Implementation => ".res",
            FileKind::Interface => ".resi",
        };
        [&self.stem, extension].concat()
    }
}

impl Project {
    /// Reads the configuration in `folder` and in every package that it needs, and finds their sources.
    pub fn load(folder: &Path) -> Result<Project, Vec<Report>> {
        let (root, packages) = packages::load(folder)?;
        let mut project = Project::new(root, packages);
        for package in project.packages.iter().map(|(id, _)| id).collect::<Vec<_>>() {
            let found = discovery::find_modules(&mut project.packages[package], &mut project.reports);
            project.add_modules(package, found);
        }
        project.add_library();
        if project.reports.iter().any(Report::is_error) { Err(project.reports) } else { Ok(project) }
    }

    /// Like [`Project::load`], but a project that cannot be loaded counts as having no sources.
    pub fn load_for_cleaning(folder: &Path) -> Result<Project, Vec<Report>> {
        Project::load(folder).or_else(|reports| match folder.canonicalize() {
            Ok(root) if root.join(STATE_FOLDER).is_dir() => {
                Ok(Project::new(root.clone(), Arena::from_iter([Package::new(&root, root.clone(), Config::default())])))
            }
            _ => Err(reports),
        })
    }

    /// A project of one `file`, real and absolute, whose outputs go to `output_folder`.
    pub fn of_lone_file(file: &Path, output_folder: &Path) -> Project {
        let folder = file.parent().unwrap_or(file);
        let root = Path::new(".").canonicalize().unwrap_or_else(|_| folder.to_owned());
        let mut packages = Arena::new();
        let package = packages.alloc(Package {
            output_folder: output_folder.to_owned(),
            ..Package::new(&root, folder.to_owned(), Config::of_lone_file())
        });
        let mut project = Project::new(root, packages);
        project.add_modules(package, vec![discovery::lone_module(file)]);
        project.add_library();
        project
    }

    fn new(root: PathBuf, mut packages: Arena<Package>) -> Project {
        let local = packages.values_mut().filter(|package| package.role == Role::Local);
        let reports = local.flat_map(|package| std::mem::take(&mut package.config.remarks)).collect();
        let (units, units_by_name) = Default::default();
        Project { root, packages, units, library: Library::Embedded, reports, units_by_name }
    }

    pub fn root_package(&self) -> &Package {
        self.packages.values().next().expect("a project has a root package")
    }

    fn library_package(&self) -> &Package {
        self.packages.values().next_back().expect("a project has a library")
    }

    pub fn package_of(&self, unit: UnitId) -> &Package {
        &self.packages[self.units[unit].package]
    }

    pub fn unit_named(&self, name: Name) -> Option<UnitId> {
        self.units_by_name.get(&name).copied()
    }

    pub fn is_embedded(&self, unit: UnitId) -> bool {
        matches!(self.units[unit].content, Content::Embedded(_))
    }

    /// Whether every build compiles this unit: it is a file, of any package but the library.
    pub fn is_module(&self, unit: UnitId) -> bool {
        matches!(self.units[unit].content, Content::Files { .. }) && self.package_of(unit).role != Role::Library
    }

    pub fn modules(&self) -> impl Iterator<Item = UnitId> {
        self.units.iter().map(|(unit, _)| unit).filter(|&unit| self.is_module(unit))
    }

    /// The unit that has `file`, which is real and absolute.
    pub fn unit_of_file(&self, file: &Path) -> Option<UnitId> {
        self.modules().find(|&unit| {
            let same_name = |own: &PathBuf| own.file_name() == file.file_name();
            self.files(unit).into_iter().filter(same_name).any(|own| own.canonicalize().is_ok_and(|own| own == file))
        })
    }

    /// The root package's module `Main`.
    pub fn main(&self) -> Option<UnitId> {
        self.root_package().members.get(&Name::new("Main")).copied()
    }

    /// The folders in which a change matters: those of packages that are not in `node_modules`, from each
    /// package's own down to its sources.
    pub fn folders_to_watch(&self) -> Vec<PathBuf> {
        let is_edited = |package: &&Package| package.role != Role::Library && !package.path.contains("node_modules");
        let mut folders = Vec::new();
        for package in self.packages.values().filter(is_edited) {
            let on_the_way = package.config.sources.iter().flat_map(|source| Path::new(&source.path).ancestors());
            folders.extend(on_the_way.filter_map(|path| package.folder.join(path).canonicalize().ok()));
            folders.extend(package.source_folders.iter().cloned().chain([package.folder.clone()]));
        }
        folders
    }

    pub fn state_folder(&self) -> PathBuf {
        self.root_package().output_folder.join(STATE_FOLDER)
    }

    /// A file's path as messages show it.
    pub fn path(&self, unit: UnitId, kind: FileKind) -> String {
        paths::join(&self.package_of(unit).path, &self.units[unit].file_in_package(kind))
    }

    pub fn file(&self, unit: UnitId, kind: FileKind) -> PathBuf {
        paths::resolve(&self.package_of(unit).folder, &self.units[unit].file_in_package(kind))
    }

    pub fn files(&self, unit: UnitId) -> Vec<PathBuf> {
        self.units[unit].file_kinds().iter().map(|&kind| self.file(unit, kind)).collect()
    }

    /// A file's present text, to show in a message.
    pub fn source_file(&self, unit: UnitId, kind: FileKind) -> SourceFile {
        let path = self.path(unit, kind);
        let text = match (&self.units[unit].content, kind) {
            (Content::Files { .. }, _) => text::read(&self.file(unit, kind), &path).text,
            (Content::Embedded(module), FileKind::Implementation) => module.implementation.to_owned(),
            (Content::Embedded(module), FileKind::Interface) => module.interface.unwrap_or_default().to_owned(),
            (Content::Namespace(_), _) => String::new(),
        };
        SourceFile::new(path, text)
    }
}

impl Package {
    fn new(root: &Path, folder: PathBuf, config: Config) -> Package {
        let (name, path) = (config.name.clone(), paths::relative(root, &folder));
        Package { name, path, output_folder: folder.clone(), folder, config, ..Package::default() }
    }
}
