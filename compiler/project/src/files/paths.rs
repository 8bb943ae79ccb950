//! Paths as they appear in messages, imports and the cache: relative, and with forward slashes.

use std::path::{Component, Path, PathBuf};

/// The way from the folder `from` to `to`. Both are absolute, and have no `..` in them.
pub fn relative(from: &Path, to: &Path) -> String {
    if let (Some(from), Some(to), '/') = (from.to_str(), to.to_str(), std::path::MAIN_SEPARATOR)
        && let Some(way) = relative_text(from, to)
    {
        return way;
    }
    let (mut from, mut to) = (from.components().peekable(), to.components().peekable());
    while from.next_if(|shared| Some(shared) == to.peek()).is_some() {
        to.next();
    }
    let down = to.map(|component| component.as_os_str().to_string_lossy());
    from.map(|_| "..".into()).chain(down).collect::<Vec<_>>().join("/")
}

/// The same, much faster, for the usual case of a file that is not above `from`.
fn relative_text(from: &str, to: &str) -> Option<String> {
    let (mut shared, mut way) = (from, String::new());
    loop {
        match to.strip_prefix(shared).and_then(|rest| rest.strip_prefix('/')) {
            Some(rest) => return Some(if way.is_empty() { rest.to_owned() } else { way + rest }),
            None if shared == to || shared.ends_with('/') => return None,
            None => (shared, way) = (shared.rsplit_once('/')?.0, way + "../"),
        }
    }
}

/// `folder/name`, where an empty path is the folder itself.
pub fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() || name.is_empty() { [folder, name].concat() } else { [folder, "/", name].concat() }
}

/// Follows a relative path from `folder`, leaving no `.` or `..` in the result.
pub fn resolve(folder: &Path, path: &str) -> PathBuf {
    if !path.contains("..") {
        // `join` would allocate twice.
        let mut joined = PathBuf::with_capacity(folder.as_os_str().len() + 1 + path.len());
        joined.extend([folder, Path::new(path)]);
        return joined;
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
