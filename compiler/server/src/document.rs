//! A file that the editor has open.

use crate::analysis::Root;
use crate::discovery::is_configuration;
use crate::files::real_path;
use crate::text::Buffer;
use crate::uri;
use gen_lsp_types::{TextDocumentItem, Uri};
use minires_project::{Disk, find_project};
use std::path::{Path, PathBuf};
use xxhash_rust::xxh3::xxh3_64;

pub struct Document {
    pub uri: Uri,
    pub version: i32,
    pub buffer: Buffer,
    /// The folders above it that hold a configuration, the outermost first.
    pub projects_above: Vec<PathBuf>,
    /// The project that answers questions about it. A configuration has none.
    pub home: Option<Root>,
}

impl Document {
    pub fn new(TextDocumentItem { uri, version, text, .. }: TextDocumentItem) -> Document {
        Document { uri, version, buffer: Buffer::new(&text), projects_above: Vec::new(), home: None }
    }
}

/// The real path of a source or a configuration. Any other document, such as an untitled one, is given a path that
/// leads nowhere.
pub fn path_of(uri: &Uri) -> PathBuf {
    let is_source = |file: &Path| file.extension().is_some_and(|ending| ending == "res" || ending == "resi");
    match uri::to_path(uri).filter(|file| is_source(file) || is_configuration(file)) {
        // A source that is a link is a module under the link's name.
        Some(file) => Some(real_path(&file)).filter(|real| real.file_name() == file.file_name()).unwrap_or(file),
        None => {
            let name = if uri.0.split('?').next().is_some_and(|path| path.ends_with(".resi")) {
                "Untitled.resi"
            } else {
                "Untitled.res"
            };
            real_path(Path::new("/")).join(format!(".untitled-{:016x}", xxh3_64(uri.0.as_bytes()))).join(name)
        }
    }
}

/// Those above its real path, and for a link those above the link.
pub fn projects_above(path: &Path, uri: &Uri) -> Vec<PathBuf> {
    let nearest = |start: &Path| Some(find_project(&Disk, start.parent()?)?.to_owned());
    let above = |file: &Path| std::iter::successors(nearest(file), |folder| nearest(folder)).collect::<Vec<_>>();
    let mut folders = above(path);
    if folders.is_empty()
        && let Some(link) = uri::to_path(uri).filter(|link| link.file_name() == path.file_name())
    {
        folders = above(&link).iter().map(|folder| real_path(folder)).collect();
    }
    folders.reverse();
    folders
}
