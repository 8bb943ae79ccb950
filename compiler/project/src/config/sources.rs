//! The `sources` setting, flattened into a list of folders.

use super::json::{Checked, Setting};
use crate::disk::paths;
use minires_diagnostics::Report;

#[derive(Clone, Debug, Default)]
pub struct SourceFolder {
    /// The path from the package's folder.
    pub path: String,
    pub has_subfolders: bool,
    /// Built only when the package is being worked on, not when it is installed.
    pub is_dev: bool,
    /// The modules that other packages are meant to use, unless all are.
    pub public: Option<Vec<String>>,
}

pub fn folders(top: Setting, remarks: &mut Vec<Report>) -> Checked<Vec<SourceFolder>> {
    let mut folders = Vec::new();
    top.optional("sources", |sources| flatten(sources, &SourceFolder::default(), &mut folders, remarks))?;
    Ok(folders)
}

fn flatten(
    sources: Setting,
    parent: &SourceFolder,
    folders: &mut Vec<SourceFolder>,
    remarks: &mut Vec<Report>,
) -> Checked<()> {
    for source in sources.each() {
        let name = match source.value.as_str() {
            Some(name) => name,
            None if source.value.is_object() => source.required("dir")?.string()?,
            None => return Err(source.invalid("a folder's name, an object with `dir`, or an array of these")),
        };
        let parts = name.split(['/', '\\']).filter(|part| !matches!(*part, "" | "."));
        let subfolders = source.get("subdirs");
        let folder = SourceFolder {
            path: parts.fold(parent.path.clone(), |path, part| paths::join(&path, part)),
            has_subfolders: subfolders.is_some_and(|subfolders| subfolders.value == true),
            is_dev: parent.is_dev || source.optional("type", Setting::string)? == Some("dev"),
            public: source.get("public").filter(|public| public.value != "all").map(Setting::strings).transpose()?,
        };
        remarks.extend(source.get("files").map(|files| files.ignored("files")));
        folders.push(folder.clone());
        if let Some(listed) = subfolders.filter(|subfolders| !subfolders.value.is_boolean()) {
            flatten(listed, &folder, folders, remarks)?;
        }
    }
    Ok(())
}
