//! The `sources` setting, flattened into a list of folders.

use super::json::{Checked, Setting};
use crate::files::paths;
use minires_diagnostics::{Report, Span};

#[derive(Clone, Debug, Default)]
pub struct SourceFolder {
    /// The path from the package's folder.
    pub path: String,
    /// Where the configuration names it.
    pub span: Span,
    pub has_subfolders: bool,
    /// Its modules see the dev dependencies.
    pub is_dev: bool,
    /// It is not built when the package is installed. As in the official build, only the outermost `type` decides that.
    pub is_unpublished: bool,
    /// The modules that other packages are meant to use, unless all are.
    pub public: Option<Vec<String>>,
}

pub fn folders(top: Setting, ignored: &mut Vec<Report>) -> Checked<Vec<SourceFolder>> {
    let mut folders = Vec::new();
    top.optional("sources", |sources| flatten(sources, None, &mut folders, ignored))?;
    Ok(folders)
}

fn flatten(
    sources: Setting,
    parent: Option<&SourceFolder>,
    folders: &mut Vec<SourceFolder>,
    ignored: &mut Vec<Report>,
) -> Checked<()> {
    for source in sources.each() {
        let name = match source.as_str() {
            Some(_) => source,
            None if source.object().is_ok() => source.required("dir")?,
            None => return Err(source.invalid("a folder's name, an object with `dir`, or an array of these")),
        };
        let parts = name.string()?.split(['/', '\\']).filter(|part| !matches!(*part, "" | "."));
        let subfolders = source.get("subdirs");
        let is_dev = source.optional("type", Setting::string)? == Some("dev");
        let folder = SourceFolder {
            path: parts.fold(parent.map_or(String::new(), |parent| parent.path.clone()), |path, part| {
                paths::join(&path, part)
            }),
            span: name.span(),
            has_subfolders: subfolders.and_then(Setting::as_bool) == Some(true),
            is_dev: is_dev || parent.is_some_and(|parent| parent.is_dev),
            is_unpublished: parent.map_or(is_dev, |parent| parent.is_unpublished),
            public: source.get("public").and_then(|public| public.strings().ok()),
        };
        ignored.extend(source.get("files").map(|files| files.ignored("files")));
        folders.push(folder.clone());
        if let Some(listed) = subfolders.filter(|subfolders| subfolders.as_bool().is_none()) {
            flatten(listed, Some(&folder), folders, ignored)?;
        }
    }
    Ok(())
}
