//! `minires format`: finds the sources, formats them on all cores, and replaces those that change.

use crate::building::project_folder;
use crate::console::{self, Console};
use minires_diagnostics::{FileKind, Report, SourceFile};
use minires_project::{Disk, FileSystem, Problem, Project, Role, Workers, catch_panic, decode};
use std::collections::{BTreeSet, HashSet};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{self, ExitCode};
use std::sync::Arc;

/// Formats the files and folders `named`, or else the project. To `check` is to list the files instead.
pub fn files(named: &[PathBuf], check: bool, console: &Console) -> ExitCode {
    let (files, mut reports) = if named.is_empty() { project_sources() } else { named_sources(named) };
    let mut changed = Vec::new();
    for (file, outcome) in files.iter().zip(Workers::new(None).map(&files, |file| format_file(file, check))) {
        match outcome {
            Ok(true) => changed.push(shown(file)),
            Ok(false) => {}
            Err(errors) => reports.extend(errors),
        }
    }
    let status = console.reports(&reports);
    if !check && !files.is_empty() {
        console.note(&format!("Formatted {} of {}.", changed.len(), console::count(files.len(), "file")));
    } else if !changed.is_empty() {
        console::print(&changed.join("\n"));
        console.note(&format!("{} would change.", console::count(changed.len(), "file")));
        return ExitCode::FAILURE;
    }
    status
}

pub fn standard_input(kind: FileKind, console: &Console) -> Result<ExitCode, Problem> {
    let (path, mut bytes) = ("<stdin>".to_owned(), Vec::new());
    io::stdin().read_to_end(&mut bytes).map_err(|cause| Problem::Unreadable { path: path.clone(), cause })?;
    Ok(match formatted(&bytes, kind, path) {
        Ok(text) => {
            console::check_output(io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()));
            ExitCode::SUCCESS
        }
        Err(reports) => console.reports(&reports),
    })
}

/// Whether the file was not formatted yet.
fn format_file(file: &Path, check: bool) -> Result<bool, Vec<Report>> {
    let path = shown(file);
    let fail = |problem: Problem| vec![Report::from(problem)];
    let bytes = fs::read(file).map_err(|cause| fail(Problem::Unreadable { path: path.clone(), cause }))?;
    let kind = kind_of(file).ok_or_else(|| fail(Problem::NotASource { path: path.clone() }))?;
    let text = formatted(&bytes, kind, path.clone())?;
    let changes = text.as_bytes() != bytes;
    if changes && !check {
        replace(file, &text).map_err(|cause| fail(Problem::Unwritable { path, cause }))?;
    }
    Ok(changes)
}

fn formatted(bytes: &[u8], kind: FileKind, path: String) -> Result<String, Vec<Report>> {
    let decoded = decode(bytes.to_vec(), &path);
    // The formatter sees a byte-order mark and the CRLFs inside strings, which it keeps.
    let text = str::from_utf8(bytes).ok().filter(|text| text.contains('\n')).unwrap_or(&decoded.text);
    let (text, result) = match decoded.error {
        Some(error) => (&*decoded.text, Ok(Err(vec![error]))),
        None => (text, catch_panic(|| minires_format::format(text, kind))),
    };
    result.map_err(|cause| vec![Problem::Internal { path: path.clone(), cause }.into()])?.map_err(|errors| {
        let file = Arc::new(SourceFile::new(path, text.to_owned()));
        errors.into_iter().map(|error| Report::new(error, Some(file.clone()), |_| Some(file.clone()))).collect()
    })
}

/// Writes beside the file and renames, so that a write that fails or is killed leaves the old text.
pub fn replace(file: &Path, text: &str) -> io::Result<()> {
    let file = Disk.real_path(file)?;
    // Renaming would get past a file that is read-only.
    let old = File::options().write(true).open(&file)?.metadata()?;
    let draft = file.with_added_extension(format!("{}.tmp", process::id()));
    let mut new = File::create_new(&draft)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and only root needs to.
        let _ = fchown(&new, Some(old.uid()), Some(old.gid()));
    }
    let written = new.set_permissions(old.permissions()).and_then(|()| new.write_all(text.as_bytes()));
    drop(new);
    written.and_then(|()| fs::rename(&draft, &file)).inspect_err(|_| _ = fs::remove_file(&draft))
}

/// The sources of the root package and its workspaces. A package that is not installed does not matter here.
fn project_sources() -> (Vec<PathBuf>, Vec<Report>) {
    let project = Project::load(Arc::new(Disk), &project_folder(None));
    let local = project.modules().filter(|&unit| project.package_of(unit).role == Role::Local);
    let mut files = BTreeSet::from_iter(local.flat_map(|unit| project.source_files(unit)));
    // An interface with no implementation is no module.
    let folders = BTreeSet::from_iter(files.iter().filter_map(|file| file.parent()));
    let entries = folders.into_iter().flat_map(fs::read_dir).flatten().flatten().map(|entry| entry.path());
    let is_lone_interface = |file: &PathBuf| {
        kind_of(file) == Some(FileKind::Interface) && !files.contains(file) && !file.with_extension("res").exists()
    };
    let lone_interfaces = Vec::from_iter(entries.filter(is_lone_interface));
    files.extend(lone_interfaces);
    let errors = project.reports.into_iter().filter(|report| report.is_error() && files.is_empty()).collect();
    (files.into_iter().collect(), errors)
}

fn named_sources(named: &[PathBuf]) -> (Vec<PathBuf>, Vec<Report>) {
    let (mut files, mut reports) = (Vec::new(), Vec::new());
    for path in named {
        if path.is_dir() { find_sources(path, &mut files, &mut reports) } else { files.push(path.clone()) }
    }
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(Disk.real_path(file).unwrap_or_else(|_| file.clone())));
    (files, reports)
}

/// Leaves out links, hidden folders, installed packages and what builds copy.
fn find_sources(folder: &Path, files: &mut Vec<PathBuf>, reports: &mut Vec<Report>) {
    let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
        Ok(entries) => entries,
        Err(cause) => return reports.push(Problem::Unreadable { path: shown(folder), cause }.into()),
    };
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        let path = entry.path();
        let is_foreign = ["node_modules", "lib/bs", "lib/ocaml", "lib/minires"].iter().any(|end| path.ends_with(end));
        match entry.file_type() {
            Ok(kind) if kind.is_dir() && !is_foreign => find_sources(&path, files, reports),
            Ok(kind) if kind.is_file() && kind_of(&path).is_some() => files.push(path),
            _ => {}
        }
    }
}

fn kind_of(file: &Path) -> Option<FileKind> {
    match file.extension()?.to_str()? {
        "res" => Some(FileKind::Implementation),
        "resi" => Some(FileKind::Interface),
        _ => None,
    }
}

/// From the current folder, if the file is below it.
fn shown(file: &Path) -> String {
    let current = std::env::current_dir().unwrap_or_default();
    file.strip_prefix(current).unwrap_or(file).display().to_string()
}
