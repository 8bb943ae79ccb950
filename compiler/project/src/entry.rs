//! From the path of a file to its module: in its project if it has one, and otherwise alone.

use crate::files::FileSystem;
use crate::model::{Project, UnitId};
use crate::{Problem, config};
use minires_diagnostics::{FileKind, Report};
use minires_driver::module_of_file;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The nearest folder at or above `start` that has a configuration.
pub fn find_project<'a>(files: &dyn FileSystem, start: &'a Path) -> Option<&'a Path> {
    start.ancestors().find(|folder| config::candidates(folder).any(|file| files.exists(&file)))
}

/// The real path of `folder`, which must have a configuration.
pub fn project_in(files: &dyn FileSystem, folder: &Path) -> Result<PathBuf, Problem> {
    let unreadable = |cause| Problem::Unreadable { path: folder.display().to_string(), cause };
    let folder = files.real_path(folder).map_err(unreadable)?;
    if find_project(files, &folder) == Some(&folder) {
        Ok(folder)
    } else {
        Err(Problem::NoConfiguration { folder: folder.display().to_string() })
    }
}

/// A source file in its project.
pub struct Entry {
    pub project: Project,
    pub unit: UnitId,
    pub kind: FileKind,
}

impl Entry {
    /// If the file belongs to no project, its outputs go to `scratch`, or else beside it.
    ///
    /// The project may have errors. They are given instead if the file is not found in it, since they may be why.
    pub fn of_file(files: Arc<dyn FileSystem>, path: &Path, scratch: Option<&Path>) -> Result<Entry, Vec<Report>> {
        let shown = || path.display().to_string();
        let file = files.real_path(path).map_err(|cause| vec![Problem::Unreadable { path: shown(), cause }.into()])?;
        let Some((_, kind)) = module_of_file(&file.file_name().unwrap_or_default().to_string_lossy()) else {
            return Err(vec![Problem::NotASource { path: shown() }.into()]);
        };
        // A file that is a link belongs first to the project in which the link is.
        let folder = path.parent().and_then(|folder| files.real_path(&Path::new(".").join(folder)).ok());
        let mut roots: Vec<&Path> = folder.iter().chain([&file]).filter_map(|at| find_project(&*files, at)).collect();
        roots.dedup();
        for project in roots.into_iter().map(|root| Project::load(Arc::clone(&files), root)) {
            match project.unit_of_file(&file) {
                Some(unit) => return Ok(Entry { project, unit, kind }),
                None if project.has_errors() => return Err(project.reports),
                None => {}
            }
        }
        let project = Project::of_lone_file(files, &file, scratch);
        let unit = project.modules().next().expect("a lone file is a module");
        Ok(Entry { project, unit, kind })
    }

    /// The module `Main` of the project in `folder`.
    pub(crate) fn of_main(files: Arc<dyn FileSystem>, folder: &Path) -> Result<Entry, Vec<Report>> {
        let project = Project::load(files, folder);
        match project.main() {
            Some(unit) => Ok(Entry { project, unit, kind: FileKind::Implementation }),
            None if project.has_errors() => Err(project.reports),
            None => Err(vec![Problem::NoMain.into()]),
        }
    }
}
