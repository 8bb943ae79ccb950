//! A project as the build sees it: packages, the units in them, and what each name means where.
//!
//! A *unit* is one module that a file defines, or a package's namespace. Its name is unique in the build.

mod discovery;
mod layout;
mod library;
mod naming;
mod packages;
mod settings;
mod typescript;

pub use library::Library;

use crate::Problem;
use crate::config::Config;
use crate::files::{FileSystem, Footprint, Recorder, paths, text};
use crate::outputs::state_folder::STATE_FOLDER;
use la_arena::{Arena, Idx};
use minires_diagnostics::{FileKind, Report, SourceFile};
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub type PackageId = Idx<Package>;
pub type UnitId = Idx<Unit>;

pub struct Project {
    /// The real, absolute folder from which the paths in messages and in the cache start.
    pub root: PathBuf,
    /// The root package first, the library last.
    pub packages: Arena<Package>,
    pub units: Arena<Unit>,
    pub library: Library,
    /// Where what is known of an installed library is kept.
    pub(crate) library_cache: Option<PathBuf>,
    /// What is amiss in the configuration and among the files' names. Nothing is built if one is an error.
    pub reports: Vec<Report>,
    /// The paths on which all this depends.
    pub footprint: Footprint,
    pub(crate) files: Arc<dyn FileSystem>,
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
    pub dependencies: Vec<PackageId>,
    pub dev_dependencies: Vec<PackageId>,
    /// Those of them whose name would lead Node from here to another copy, or to none.
    out_of_reach: Vec<PackageId>,
    /// The files within it that `gentypeconfig` names as shims.
    pub(crate) shims: Vec<String>,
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

    /// Without its folder.
    pub fn file_name(&self, kind: FileKind) -> String {
        self.file_in_package(kind).rsplit('/').next().unwrap_or_default().to_owned()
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
    ///
    /// This gives as much as can be made out, whatever errors it [reports](Project::reports).
    pub fn load(files: Arc<dyn FileSystem>, folder: &Path) -> Project {
        let (mut disk, mut reports) = (Recorder { files: &*files, footprint: Footprint::default() }, Vec::new());
        let (root, packages) = match files.real_path(folder) {
            Ok(root) => (root.clone(), packages::load(&mut disk, &root, &mut reports)),
            Err(cause) => {
                let root = std::path::absolute(folder).unwrap_or_default();
                reports.push(Problem::Unreadable { path: root.display().to_string(), cause }.into());
                (root.clone(), Arena::from_iter([Package::new(&root, root.clone(), Config::default())]))
            }
        };
        let mut project = Project { reports, ..Project::new(Arc::clone(&files), root, packages) };
        for package in project.packages.iter().map(|(id, _)| id).collect::<Vec<_>>() {
            let (found, shims) = discovery::find_modules(&mut disk, &project.packages[package], &mut project.reports);
            project.packages[package].shims = shims;
            project.add_modules(package, found);
        }
        project.add_library(&mut disk);
        Project { footprint: disk.footprint, ..project }
    }

    /// A project of one `file`, real and absolute. Its outputs go to `output_folder`, or else beside it.
    pub fn of_lone_file(files: Arc<dyn FileSystem>, file: &Path, output_folder: Option<&Path>) -> Project {
        let mut disk = Recorder { files: &*files, footprint: Footprint::default() };
        let folder = file.parent().unwrap_or(file);
        let root = files.real_path(Path::new(".")).unwrap_or_else(|_| folder.to_owned());
        let mut packages = Arena::new();
        let package = packages.alloc(Package {
            output_folder: output_folder.unwrap_or(folder).to_owned(),
            ..Package::new(&root, folder.to_owned(), Config::of_lone_file())
        });
        let mut project = Project::new(Arc::clone(&files), root, packages);
        project.add_modules(package, vec![discovery::lone_module(&mut disk, file)]);
        project.add_library(&mut disk);
        Project { footprint: disk.footprint, ..project }
    }

    fn new(files: Arc<dyn FileSystem>, root: PathBuf, packages: Arena<Package>) -> Project {
        let (units, units_by_name, reports, footprint, library_cache) = Default::default();
        Project {
            root,
            packages,
            units,
            library: Library::Embedded,
            library_cache,
            reports,
            footprint,
            files,
            units_by_name,
        }
    }

    pub fn has_errors(&self) -> bool {
        self.reports.iter().any(Report::is_error)
    }

    pub fn files(&self) -> &dyn FileSystem {
        &*self.files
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
        let all = || self.modules().flat_map(|unit| self.source_files(unit).into_iter().map(move |own| (unit, own)));
        // Only a link can have another name, so the files with the same are tried first.
        let mut candidates = all().filter(|(_, own)| own.file_name() == file.file_name()).chain(all());
        candidates.find(|(_, own)| self.files.real_path(own).is_ok_and(|own| own == file)).map(|(unit, _)| unit)
    }

    /// The root package's module `Main`.
    pub fn main(&self) -> Option<UnitId> {
        self.root_package().members.get(&Name::new("Main")).copied()
    }

    pub fn state_folder(&self) -> PathBuf {
        self.output_root().join(STATE_FOLDER)
    }

    /// A file's path as messages show it.
    pub fn path(&self, unit: UnitId, kind: FileKind) -> String {
        paths::join(&self.package_of(unit).path, &self.units[unit].file_in_package(kind))
    }

    pub fn file(&self, unit: UnitId, kind: FileKind) -> PathBuf {
        paths::resolve(&self.package_of(unit).folder, &self.units[unit].file_in_package(kind))
    }

    pub fn source_files(&self, unit: UnitId) -> Vec<PathBuf> {
        self.units[unit].file_kinds().iter().map(|&kind| self.file(unit, kind)).collect()
    }

    /// A file's present text, to show in a message.
    pub fn source_file(&self, unit: UnitId, kind: FileKind) -> SourceFile {
        SourceFile::new(self.path(unit, kind), self.text(unit, kind))
    }

    /// A file's present text as the compiler reads it, with `\n` between its lines. Empty if it cannot be read.
    pub fn text(&self, unit: UnitId, kind: FileKind) -> String {
        match (&self.units[unit].content, kind) {
            (Content::Files { .. }, _) => {
                let contents = self.files.read(&self.file(unit, kind), text::MAX_FILE_SIZE);
                text::decode_result(contents.map(|(bytes, _)| bytes), &self.path(unit, kind)).text
            }
            (Content::Embedded(module), FileKind::Implementation) => module.implementation.to_owned(),
            (Content::Embedded(module), FileKind::Interface) => module.interface.unwrap_or_default().to_owned(),
            (Content::Namespace(_), _) => String::new(),
        }
    }
}

impl Package {
    fn new(root: &Path, folder: PathBuf, config: Config) -> Package {
        let (name, path) = (config.name.clone(), paths::relative(root, &folder));
        Package { name, path, output_folder: folder.clone(), folder, config, ..Package::default() }
    }

    /// Whether it lies outside the project's folder.
    pub(crate) fn is_outside(&self) -> bool {
        self.path.split('/').next() == Some("..")
    }
}
