//! From a path on the command line to a module: in its project if it has one, and otherwise alone.

use crate::model::{Project, UnitId};
use crate::{BuildReport, Problem, Session, config};
use minires_diagnostics::{FileKind, Report};
use minires_js::Format;
use std::path::{Path, PathBuf};

/// The nearest folder at or above `start` that has a configuration.
pub fn find_project(start: &Path) -> Option<&Path> {
    start.ancestors().find(|folder| config::find(folder).is_some())
}

pub(crate) struct Entry {
    pub project: Project,
    pub unit: UnitId,
    pub kind: FileKind,
}

impl Entry {
    /// If the file belongs to no project, its outputs go to `scratch`.
    pub fn of_file(path: &Path, scratch: &Path) -> Result<Entry, Vec<Report>> {
        let shown = || path.display().to_string();
        let unreadable = |cause| vec![Problem::Unreadable { path: shown(), cause }.into()];
        let file = path.canonicalize().map_err(unreadable)?;
        let kind = match file.extension().and_then(|extension| extension.to_str()) {
            Some("res") => FileKind::Implementation,
            Some("resi") => FileKind::Interface,
            _ => return Err(vec![Problem::NotASource { path: shown() }.into()]),
        };
        if let Some(project) = find_project(&file).map(Project::load).transpose()?
            && let Some(unit) = project.unit_of_file(&file)
        {
            return Ok(Entry { project, unit, kind });
        }
        let project = Project::of_lone_file(&file, scratch);
        let unit = project.modules().next().expect("a lone file is a module");
        Ok(Entry { project, unit, kind })
    }

    fn of_main(folder: &Path) -> Result<Entry, Vec<Report>> {
        let project = Project::load(folder)?;
        let unit = project.main().ok_or_else(|| vec![Problem::NoMain.into()])?;
        Ok(Entry { project, unit, kind: FileKind::Implementation })
    }
}

impl Session {
    /// Builds a file, or the project in a folder, and gives the JavaScript file for it or for the project's `Main`.
    ///
    /// A file that belongs to no project is built into the folder `scratch`.
    pub fn build_program(&mut self, path: &Path, scratch: &Path) -> (BuildReport, Option<PathBuf>) {
        match if path.is_dir() { Entry::of_main(path) } else { Entry::of_file(path, scratch) } {
            Err(reports) => (BuildReport::of_reports(reports), None),
            Ok(Entry { project, unit, .. }) => {
                let report = self.build_project(&project);
                // Of several specs, prefer one whose suffix tells Node the format.
                let suffix = |format| if format == Format::EsModule { ".mjs" } else { ".cjs" };
                let spec = project.output_specs().iter().min_by_key(|spec| !spec.suffix.ends_with(suffix(spec.format)));
                let script = spec.filter(|_| !report.has_errors()).map(|spec| project.output_file(unit, spec));
                (report, script)
            }
        }
    }
}
