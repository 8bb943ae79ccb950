//! Keeps the official compiler right when the two take turns in one folder.
//!
//! The official build never looks at its outputs. It compiles a source that is newer than the syntax tree which it
//! stored for it, and takes all other outputs to be as it left them. So before minires replaces or removes an
//! output, it makes that tree look old. The file's contents are neither read nor changed.

use crate::model::{Project, UnitId};

pub fn outdate_official_build(project: &Project, unit: UnitId) {
    if project.is_module(unit) {
        let name = project.units[unit].stem.rsplit('/').next().unwrap_or_default();
        let tree = project.package_of(unit).output_folder.join(format!("lib/ocaml/{name}.ast"));
        // Mostly there is no such file.
        let _ = project.files().backdate(&tree);
    }
}
