//! The list of files that minires may have written, which are the only ones that it removes.
//!
//! A path is entered before its file is written, so even a killed build leaves no file unlisted. Since
//! the file may then never have been written, or have been replaced since, its first bytes are checked too.

use super::state_folder::{LEDGER_FILE, StateFolder};
use super::{paths, text};
use rustc_hash::FxHashSet;
use std::path::Path;
use std::{fs, io};

pub struct Ledger<'a> {
    state: &'a StateFolder,
    /// The folder where the paths start.
    root: &'a Path,
    paths: FxHashSet<String>,
}

impl<'a> Ledger<'a> {
    pub fn open(state: &'a StateFolder, root: &'a Path) -> Ledger<'a> {
        let listed = fs::read_to_string(state.path.join(LEDGER_FILE)).unwrap_or_default();
        Ledger { state, root, paths: listed.lines().map(str::to_owned).collect() }
    }

    /// Announces files that are about to be written.
    pub fn enter<'p>(&mut self, paths: impl IntoIterator<Item = &'p String>) -> io::Result<()> {
        let new: Vec<String> = paths.into_iter().filter(|&path| !self.paths.contains(path)).cloned().collect();
        if new.is_empty() {
            return Ok(());
        }
        self.paths.extend(new);
        self.save()
    }

    /// Removes every file of ours that is not `wanted`, and returns their paths.
    pub fn remove_all_but(&mut self, wanted: &FxHashSet<&str>) -> io::Result<Vec<String>> {
        let unwanted = |path: &String| !wanted.contains(path.as_str());
        let mut stale: Vec<String> = self.paths.extract_if(unwanted).collect();
        // The modules of the embedded library need no entry: they are found where they lie.
        let folder = paths::relative(self.root, &self.state.path);
        stale.extend(self.state.tidy().iter().map(|name| paths::join(&folder, name)).filter(unwanted));
        if stale.is_empty() {
            return Ok(stale);
        }
        stale.retain(|path| is_generated(&paths::resolve(self.root, path)));
        stale.sort();
        for path in &stale {
            let file = paths::resolve(self.root, path);
            fs::remove_file(&file).map_err(|cause| io::Error::new(cause.kind(), format!("{path}: {cause}")))?;
            remove_empty_output_folders(&file, path);
        }
        self.save().map(|()| stale)
    }

    fn save(&self) -> io::Result<()> {
        let mut paths: Vec<&str> = self.paths.iter().map(String::as_str).collect();
        paths.sort_unstable();
        self.state.write(&self.state.path.join(LEDGER_FILE), paths.join("\n").as_bytes())
    }
}

fn is_generated(file: &Path) -> bool {
    let is_map = file.extension().is_some_and(|extension| extension == "map");
    let start = if is_map { r#"{"version":3"# } else { minires_js::HEADER };
    // A few lines of directives may come first.
    let has_start = |bytes: &[u8]| bytes.split(|&byte| byte == b'\n').any(|line| line.starts_with(start.as_bytes()));
    text::read_bytes(file, 1024).is_ok_and(|(bytes, _)| has_start(&bytes))
}

/// Folders at and below `lib/es6` and `lib/js` exist only to hold outputs.
fn remove_empty_output_folders(file: &Path, path: &str) {
    let parts: Vec<&str> = path.split('/').collect();
    if let Some(lib) = parts.windows(2).rposition(|pair| matches!(pair, ["lib", "es6" | "js"])) {
        let _ = file.ancestors().skip(1).take(parts.len() - lib - 1).try_for_each(fs::remove_dir);
    }
}
