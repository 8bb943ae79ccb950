//! Reading a large cache while the project's folders are still being listed, and so before the lock is held.

use super::{Cache, compiler};
use crate::files::{FileSystem, Metadata};
use crate::model::Project;
use crate::outputs::state_folder::{CACHE_FILE, STATE_FOLDER};
use crate::parallel::workers::Workers;
use std::path::Path;
use std::sync::Arc;

/// A smaller one is read in less time than it takes to start a thread.
const LARGE: u64 = 150 << 10;

/// A cache, and what its file was like before it was read.
pub struct EarlyCache(Cache, Metadata);

impl EarlyCache {
    pub fn load_with_project(
        files: &Arc<dyn FileSystem>,
        folder: &Path,
        workers: Workers,
    ) -> (Project, Option<EarlyCache>) {
        let (load, file) = (|| Project::load(Arc::clone(files), folder), folder.join(STATE_FOLDER).join(CACHE_FILE));
        let Ok(before @ Metadata { size: LARGE.., .. }) = files.metadata(&file) else { return (load(), None) };
        let (project, cache) = workers.meanwhile(load, || Cache::read_file(&**files, &file, compiler()));
        (project, cache.flatten().map(|cache| EarlyCache(cache, before)))
    }

    /// Absent if another build has written the file since.
    pub fn if_current(self, project: &Project) -> Option<Cache> {
        let now = project.files().metadata(&project.state_folder().join(CACHE_FILE)).ok()?;
        (now == self.1).then_some(self.0)
    }
}
