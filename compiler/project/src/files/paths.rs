//! Paths as they appear in messages, imports and the cache: relative, and with forward slashes.

use std::path::{Component, Path, PathBuf};

/// The way from the folder `from` to `to`. Both are absolute, and have no `..` in them.
pub fn relative(from: &Path, to: &Path) -> String {
    if let Some(rest) = to.to_str().zip(from.to_str()).and_then(|(to, from)| to.strip_prefix(from)?.strip_prefix('/')) {
        return rest.to_owned();
    }
    let (mut from, mut to) = (from.components().peekable(), to.components().peekable());
    while from.next_if(|shared| Some(shared) == to.peek()).is_some() {
        to.next();
    }
    let down = to.map(|component| component.as_os_str().to_string_lossy());
    from.map(|_| "..".into()).chain(down).collect::<Vec<_>>().join("/")
}

/// `folder/name`, where an empty path is the folder itself.
pub fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() || name.is_empty() { [folder, name].concat() } else { [folder, "/", name].concat() }
}

/// Follows a relative path from `folder`, leaving no `.` or `..` in the result.
pub fn resolve(folder: &Path, path: &str) -> PathBuf {
    if !path.contains("..") {
        return folder.join(path);
    }
    let mut resolved = folder.to_owned();
    for component in Path::new(path).components() {
        match component {
            Component::ParentDir => drop(resolved.pop()),
            Component::CurDir => {}
            _ => resolved.push(component),
        }
    }
    resolved
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn resolve_undoes_relative() {
        let from = Path::new("/shop/src");
        for (to, way) in [("/shop/src/a/B.js", "a/B.js"), ("/shop/srcs/B.js", "../srcs/B.js"), ("/shop/src", "")] {
            assert_eq!(relative(from, Path::new(to)), way);
            assert_eq!(resolve(from, way), Path::new(to));
        }
    }
}
