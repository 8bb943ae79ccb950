//! Several projects of one repository may build the same package, into the same files.
//!
//! A file is in use for as long as some project's ledger lists it. The projects that can have built a package are
//! those in the folders above it, and those that have left their address in its `lib/minires/users`.

use super::ledger::Ledger;
use super::state_folder::STATE_FOLDER;
use crate::files::paths;
use crate::files::stamp::Fingerprint;
use crate::model::{Project, Role};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};

const USERS_FOLDER: &str = "users";

/// For each package outside the project's folder, the file that holds the way back, and that way.
fn addresses(project: &Project) -> impl Iterator<Item = (PathBuf, String)> {
    let outside = project.packages.values().filter(|package| package.role == Role::Installed && package.is_outside());
    outside.map(|package| {
        let way = paths::relative(&package.folder, &project.root);
        (package.folder.join(STATE_FOLDER).join(USERS_FOLDER).join(Fingerprint::of(&way).to_string()), way)
    })
}

/// A package that cannot be written to has no outputs to lose, so a failure does not matter.
pub fn register(project: &Project) {
    for (file, way) in addresses(project).filter(|(file, _)| !project.files().exists(file)) {
        let _ = project.files().write(&file, way.as_bytes());
    }
}

pub fn unregister(project: &Project) {
    let files = project.files();
    for (file, _) in addresses(project).filter(|(file, _)| files.remove_file(file).is_ok()) {
        let _ = file.ancestors().skip(1).take(3).try_for_each(|folder| files.remove_folder(folder));
    }
}

pub struct OtherProjects<'a> {
    project: &'a Project,
    /// For each folder that was asked about, the ledgers of the projects that are in it or have left their address.
    ledgers: FxHashMap<PathBuf, Vec<(PathBuf, Ledger)>>,
}

impl<'a> OtherProjects<'a> {
    pub fn new(project: &'a Project) -> OtherProjects<'a> {
        OtherProjects { project, ledgers: FxHashMap::default() }
    }

    /// If the file `is_own`, the project's workspaces have no say: built alone, they follow its settings.
    pub fn use_file(&mut self, file: &Path, is_own: bool) -> bool {
        let project = self.project;
        let is_workspace = |root: &Path| {
            project.packages.values().any(|package| package.role == Role::Local && package.folder == root)
        };
        file.ancestors().skip(1).any(|folder| {
            let ledgers = self.ledgers.entry(folder.to_owned()).or_insert_with(|| read_ledgers(project, folder));
            let mut users = ledgers.iter().filter(|(root, ledger)| ledger.get(&paths::relative(root, file)).is_some());
            users.any(|(root, _)| !(is_own && is_workspace(root)))
        })
    }
}

fn read_ledgers(project: &Project, folder: &Path) -> Vec<(PathBuf, Ledger)> {
    let (files, users) = (project.files(), folder.join(STATE_FOLDER).join(USERS_FOLDER));
    let ways = files.list(&users).into_iter().flatten().filter_map(|(name, _)| files.read_all(&users.join(name)).ok());
    let roots = ways.map(|way| paths::resolve(folder, &String::from_utf8_lossy(&way))).chain([folder.to_owned()]);
    let others = roots.filter(|root| root != project.output_root());
    others.map(|root| (root.clone(), Ledger::read(files, &root.join(STATE_FOLDER)))).collect()
}
