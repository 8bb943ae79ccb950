//! Keeps the official compiler right when the two take turns in one folder.
//!
//! The official build never looks at its outputs. It compiles a source that is newer than the syntax tree which it
//! stored for it, and takes all other outputs to be as it left them. So before minires replaces or removes an
//! output, it makes that tree look old. The file's contents are neither read nor changed.

use crate::files::FileSystem;
use crate::model::Package;
use crate::model::{Project, UnitId};

const TREES_FOLDER: &str = "lib/ocaml";

pub fn has_official_build(files: &dyn FileSystem, package: &Package) -> bool {
    files.exists(&package.output_folder.join(TREES_FOLDER))
}

pub fn outdate_official_build(project: &Project, unit: UnitId) {
    if project.is_module(unit) {
        let name = project.units[unit].stem.rsplit('/').next().unwrap_or_default();
        let tree = project.package_of(unit).output_folder.join(format!("{TREES_FOLDER}/{name}.ast"));
        // There may be no such file.
        let _ = project.files().backdate(&tree);
    }
}
