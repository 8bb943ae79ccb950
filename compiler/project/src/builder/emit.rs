//! Writes a module's outputs, and runs the `js-post-build` command on them.

use super::coexistence::outdate_official_build;
use super::plan::Plan;
use crate::Problem;
use crate::disk::paths;
use crate::disk::state_folder::StateFolder;
use crate::disk::witness::{ReadError, Witness};
use crate::model::{Package, Role, UnitId};
use minires_driver::Output;
use std::path::Path;
use std::process::Command;

pub fn write_outputs(plan: &Plan, state: &StateFolder, unit: UnitId, outputs: &[Output]) -> Result<Witness, Problem> {
    let files = plan.output_files(unit);
    let texts: Vec<&String> = outputs.iter().map(|output| &output.text).collect();
    let path = |file: &Path| paths::relative(&plan.project.root, file);
    outdate_official_build(plan.project, unit);
    for (file, text) in files.iter().zip(&texts) {
        state
            .write_if_changed(file, text.as_bytes())
            .map_err(|cause| Problem::Unwritable { path: path(file), cause })?;
    }
    let package = plan.project.package_of(unit);
    let Some(command) = package.config.post_build.as_ref().filter(|_| package.role == Role::Local) else {
        return Ok(Witness::of_contents(texts));
    };
    for spec in plan.project.output_specs() {
        run_post_build(command, package, &plan.project.output_file(unit, spec))?;
    }
    // The command may have rewritten the files.
    let witness = Witness::read(&files, u64::MAX).map(|(witness, _)| witness);
    witness.map_err(|ReadError { index, cause }| Problem::Unreadable { path: path(&files[index]), cause })
}

/// Runs `command` in a shell, with the file's absolute path as its last argument.
fn run_post_build(command: &str, package: &Package, file: &Path) -> Result<(), Problem> {
    let mut shell = Command::new(if cfg!(windows) { "cmd" } else { "sh" });
    if cfg!(windows) {
        shell.args(["/C", command]);
    } else {
        shell.args(["-c", &format!("{command} \"$1\""), "sh"]);
    }
    // Standard output is kept for JSON.
    let cause = match shell.arg(file).current_dir(&package.folder).stdout(std::io::stderr()).status() {
        Ok(status) if status.success() => return Ok(()),
        Ok(status) => status.to_string(),
        Err(cause) => cause.to_string(),
    };
    Err(Problem::PostBuildFailed { command: command.to_owned(), cause })
}
