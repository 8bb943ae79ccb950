//! Files for the embedded library, whose sources are only in the binary.
//!
//! Every editor can open a file, and few anything else. So a source that an answer points into is copied, read-only,
//! to the user's cache folder. Nothing else is ever written.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs, io};
use xxhash_rust::xxh3::xxh3_64_with_seed;

/// Named after the library's contents, so that two releases do not share one.
pub static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let texts = minires_runtime::modules()
        .iter()
        .flat_map(|module| [module.implementation].into_iter().chain(module.interface));
    let hash = texts.fold(0, |seed, text| xxh3_64_with_seed(text.as_bytes(), seed));
    crate::files::real_path(&cache_folder().join(format!("minires/library-{hash:016x}")))
});

fn cache_folder() -> PathBuf {
    let named = ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().filter_map(env::var_os).map(PathBuf::from);
    let in_home =
        env::home_dir().map(|home| home.join(if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" }));
    named.chain(in_home).find(|folder| folder.is_absolute()).unwrap_or_else(env::temp_dir)
}

/// Makes sure that `file` holds `text`. Another server may be doing the same.
pub fn provide(file: &Path, text: &str) -> io::Result<()> {
    if fs::read(file).is_ok_and(|contents| contents == text.as_bytes()) {
        return Ok(());
    }
    fs::create_dir_all(&*FOLDER)?;
    let draft = tempfile::NamedTempFile::new_in(&*FOLDER)?;
    fs::write(&draft, text)?;
    let written = draft.persist(file)?;
    let mut permissions = written.metadata()?.permissions();
    permissions.set_readonly(true);
    written.set_permissions(permissions)
}
