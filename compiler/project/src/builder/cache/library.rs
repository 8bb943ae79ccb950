//! The records of `@rescript/runtime`, kept beside it for builds that have no cache of their own.
//!
//! Checking the library is most of a small build. These records are verified like any others, so they change no
//! result, whichever version is installed. Failing to read or write them costs only time.

use super::{Cache, EXECUTABLE, compiler};
use crate::files::stamp::Fingerprint;
use crate::model::{Project, Role};

/// They never leave this machine, so they can be tied to the very file that made them.
fn author() -> Fingerprint {
    Fingerprint::of((compiler(), *EXECUTABLE))
}

impl Cache {
    pub(super) fn of_library(project: &Project) -> Option<Cache> {
        Cache::read_file(project.files(), project.library_cache.as_ref()?, author())
    }

    /// Adds to those that are kept, since other projects may need other modules.
    pub fn share_library(&self, project: &Project) {
        let Some(file) = &project.library_cache else { return };
        let is_library =
            |name| project.unit_named(name).is_some_and(|unit| project.package_of(unit).role == Role::Library);
        let mut kept = Cache::of_library(project).unwrap_or_default();
        let own = self.records.iter().filter(|(key, _)| is_library(key.unit));
        kept.records.extend(own.map(|(key, record)| (key.clone(), record.clone())));
        let _ = project.files().write(file, &kept.encode(author()));
    }

    /// Removes them, and the two folders above if that leaves those empty.
    pub fn remove_library(project: &Project) {
        let files = project.files();
        if let Some(file) = project.library_cache.as_ref().filter(|file| files.remove_file(file).is_ok()) {
            let _ = file.ancestors().skip(1).take(2).try_for_each(|folder| files.remove_folder(folder));
        }
    }
}
