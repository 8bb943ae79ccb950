//! Removes outputs. The ledger only proposes: a file goes if it is provably by minires, for this project, and of no
//! use to another.

use super::coexistence::outdate_official_build;
use super::ledger::Entry;
use super::sharing::{self, OtherProjects};
use super::{Outputs, authorship};
use crate::builder::plan::Task;
use crate::files::paths;
use crate::model::Role;
use rustc_hash::{FxHashMap, FxHashSet};
use std::io;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Occasion {
    Build,
    Clean,
}

impl Outputs<'_> {
    /// Removes every output that is not `wanted`, and returns their paths.
    pub fn remove_all_but(&mut self, wanted: &FxHashSet<String>) -> io::Result<Vec<String>> {
        let mut stale = self.take_stale(wanted);
        if !stale.is_empty() {
            let mut by_name: FxHashMap<String, Vec<&str>> = FxHashMap::default();
            wanted.iter().for_each(|path| by_name.entry(name_in(path).to_lowercase()).or_default().push(path));
            let namesakes = |path: &str| by_name.get(&name_in(path).to_lowercase()).into_iter().flatten();
            stale.retain(|(path, _)| !namesakes(path).any(|new| self.carry_over(path, new)));
        }
        self.remove(stale, Occasion::Build)
    }

    /// Removes every output, also of those `planned` that came with the project and are in no ledger.
    pub fn remove_all(&mut self, planned: &[(Task, String)]) -> io::Result<Vec<String>> {
        for (task, path) in planned {
            let is_ours = || self.files.read_all(&self.file(path)).is_ok_and(|text| authorship::is_by_minires(&text));
            if self.ledger.get(path).is_none() && is_ours() {
                self.ledger.enter(path, Entry { contents: None, source: self.source_of(*task) });
            }
        }
        let stale = self.take_stale(&FxHashSet::default());
        let removed = self.remove(stale, Occasion::Clean)?;
        sharing::unregister(self.plan.project);
        Ok(removed)
    }

    /// The modules of the embedded library are not announced, so they are also looked for where they lie.
    fn take_stale(&mut self, wanted: &FxHashSet<String>) -> Vec<(String, Entry)> {
        let found = self.state.library_modules().into_iter().map(|file| self.plan.project.output_path(&file));
        let unlisted: Vec<String> = found.filter(|path| self.ledger.get(path).is_none()).collect();
        let mut stale = self.ledger.take(|path| !wanted.contains(path));
        stale.extend(unlisted.into_iter().map(|path| (path, Entry::default())));
        stale.sort_by(|(left, _), (right, _)| left.cmp(right));
        stale
    }

    /// Whether the two paths lead to one file, as after a rename that changes only case. It then gets the new name.
    fn carry_over(&self, old: &str, new: &str) -> bool {
        let (old_file, new_file) = (self.file(old), self.file(new));
        let real = |file| self.files.real_path(file).ok();
        let is_same = real(&old_file).is_some_and(|old| Some(old) == real(&new_file));
        if is_same && name_in(old) != name_in(new) {
            let _ = self.files.rename(&old_file, &new_file);
        }
        is_same
    }

    fn remove(&mut self, stale: Vec<(String, Entry)>, occasion: Occasion) -> io::Result<Vec<String>> {
        let project = self.plan.project;
        let (mut others, mut removed) = (OtherProjects::new(project), Vec::new());
        for (path, entry) in stale {
            let file = self.file(&path);
            let source = entry.source.as_ref().map(|source| paths::resolve(&project.root, source));
            // Nobody can have a use for the output of a source that is gone.
            let is_orphan = source.as_ref().is_some_and(|source| !self.files.exists(source));
            let is_own = project.package_around(&file).is_some_and(|package| package.role == Role::Local);
            if !self.is_provably_ours(&file, &entry, is_orphan)
                || !(is_orphan || is_own && occasion == Occasion::Clean) && others.use_file(&file, is_own)
            {
                continue;
            }
            self.files.remove_file(&file).map_err(|cause| io::Error::new(cause.kind(), format!("{path}: {cause}")))?;
            self.remove_empty_output_folders(&file, &path);
            removed.push((path, source));
        }
        let sources: FxHashSet<&PathBuf> = removed.iter().filter_map(|(_, source)| source.as_ref()).collect();
        for unit in project.modules().filter(|_| !sources.is_empty()) {
            if sources.contains(&project.file(unit, minires_diagnostics::FileKind::Implementation)) {
                outdate_official_build(project, unit);
            }
        }
        Ok(removed.into_iter().map(|(path, _)| path).collect())
    }

    fn is_provably_ours(&self, file: &Path, entry: &Entry, is_orphan: bool) -> bool {
        let Ok(contents) = self.files.read_all(file) else { return false };
        if !self.plan.project.writes_at(file) {
            return is_orphan && entry.vouches_for(&contents);
        }
        // A build that is killed may leave a file that it had just made empty.
        let is_debris = contents.is_empty() && entry.contents.is_none() && entry.source.is_some();
        entry.vouches_for(&contents) || authorship::is_by_minires(&contents) || is_debris
    }

    /// Folders at and below these exist only to hold outputs.
    fn remove_empty_output_folders(&self, file: &Path, path: &str) {
        let parts: Vec<&str> = path.split('/').collect();
        if let Some(lib) = parts.windows(2).rposition(|pair| matches!(pair, ["lib", "es6" | "js" | "minires"])) {
            let mut folders = file.ancestors().skip(1).take(parts.len() - lib - 1);
            let _ = folders.try_for_each(|folder| self.files.remove_folder(folder));
        }
    }
}

fn name_in(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}
