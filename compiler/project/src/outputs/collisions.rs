//! Finds the outputs that must not be written, before any is.

use crate::Problem;
use crate::builder::plan::Task;
use crate::model::Project;
use minires_diagnostics::{Diagnostic, FileKind, Span};
use rustc_hash::FxHashMap;

const CONFIGURATIONS: [&str; 3] = ["rescript.json", "bsconfig.json", "package.json"];

/// An error for each `planned` output that is another's too, or would replace a configuration.
pub fn find(project: &Project, planned: &[(Task, String)]) -> Vec<(crate::model::UnitId, Diagnostic)> {
    let source = |task: Task| project.path(task.unit, FileKind::Implementation);
    let mut owners = FxHashMap::with_capacity_and_hasher(planned.len(), Default::default());
    let problems = planned.iter().filter_map(|&(task, ref path)| {
        let name = path.rsplit('/').next().unwrap_or_default();
        let problem = match owners.insert(path, task) {
            Some(first) => Problem::SharedOutput { path: path.clone(), first: source(first), second: source(task) },
            None if CONFIGURATIONS.iter().any(|configuration| configuration.eq_ignore_ascii_case(name)) => {
                Problem::OutputIsConfiguration { path: path.clone(), source: source(task) }
            }
            None => return None,
        };
        Some((task.unit, problem.at(Span::default())))
    });
    problems.collect()
}
