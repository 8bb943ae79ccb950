//! `minires interface`: prints or creates a module's `.resi`, or mends the one that it has.

use crate::arguments::InterfaceFlags;
use crate::console::{self, Console};
use crate::{format, init, wrong_usage};
use minires_diagnostics::{FileKind, Report};
use minires_project::{Disk, Entry, Problem, Stage, Subject, attach_files};
use std::fs;
use std::path::Path;
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Arc;

pub fn interface(file: &Path, flags: InterfaceFlags, console: &Console) -> Result<ExitCode, Problem> {
    let target = file.with_extension("resi");
    if flags.update && file.exists() && !target.exists() {
        return Ok(wrong_usage(&format!("there is no {} to update. Create it with --write", target.display())));
    }
    let text = match if flags.update || flags.used { for_project(file, flags.update) } else { inferred(file) } {
        Ok(text) => text,
        Err(errors) => return Ok(console.reports(&errors)),
    };
    if flags.update {
        update(&target, &text)?;
    } else if flags.write {
        init::create(&target, &text)?;
        console::say(&format!("Wrote {}.", target.display()));
    } else {
        console::print(&text);
    }
    Ok(ExitCode::SUCCESS)
}

fn inferred(file: &Path) -> Result<String, Vec<Report>> {
    let inspection = minires_project::inspect(Arc::new(Disk), file, Subject::Stage(Stage::Interface), true);
    if !inspection.errors.is_empty() {
        return Err(inspection.errors);
    }
    Ok(minires_format::format(&inspection.text, FileKind::Interface).unwrap_or(inspection.text))
}

/// The mended interface or else the used one, either of which takes trying things out on the project.
fn for_project(file: &Path, is_update: bool) -> Result<String, Vec<Report>> {
    // That reports the errors of the module and of what it depends on, any of which would make the result wrong.
    inferred(&file.with_extension("res"))?;
    let Entry { project, unit, .. } = Entry::of_file(Arc::new(Disk), file, None)?;
    let (name, project) = (project.units[unit].name, Rc::new(project));
    let workspace = minires_server::workspace_of(Rc::clone(&project));
    let text = if is_update { workspace.updated_interface(name) } else { workspace.used_interface(name) };
    text.map_err(|errors| attach_files(&project, errors.into_iter().map(|error| (unit, error)).collect()))
}

/// Replaces the text of a file, which keeps its byte-order mark and its ends of lines.
fn update(file: &Path, text: &str) -> Result<(), Problem> {
    let path = file.display().to_string();
    let old = fs::read(file).map_err(|cause| Problem::Unreadable { path: path.clone(), cause })?;
    if minires_project::decode(old.clone(), &path).text == text {
        console::say(&format!("{path} is up to date."));
        return Ok(());
    }
    let mark = if old.starts_with("\u{feff}".as_bytes()) { "\u{feff}" } else { "" };
    let end = if old.windows(2).any(|pair| pair == b"\r\n") { "\r\n" } else { "\n" };
    let new = format!("{mark}{}", text.replace("\r\n", "\n").replace('\n', end));
    format::replace(file, &new).map_err(|cause| Problem::Unwritable { path: path.clone(), cause })?;
    console::say(&format!("Updated {path}."));
    Ok(())
}
