//! Between paths and `file:` URIs.

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::path::{Path, PathBuf};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'@').remove(b':').remove(b'+');

/// Absent for another scheme, such as that of an untitled buffer.
pub fn to_path(uri: &Uri) -> Option<PathBuf> {
    let rest = uri.0.strip_prefix("file:")?;
    let rest = percent_decode_str(rest).decode_utf8().ok()?;
    let local = ["///", "//localhost/"]
        .iter()
        .find_map(|start| Some(&rest[rest.starts_with(start).then(|| start.len() - 1)?..]));
    let path = local.unwrap_or(&rest);
    let has_drive = cfg!(windows) && path.get(2..3) == Some(":");
    Some(PathBuf::from(&path[usize::from(has_drive)..])).filter(|path| path.is_absolute())
}

pub fn of_path(path: &Path) -> Uri {
    let mut path = path.to_string_lossy().into_owned();
    if cfg!(windows) {
        path = path.replace(r"\\?\UNC\", r"\\").replace(r"\\?\", "").replace('\\', "/");
    }
    // A path on a network share starts with its host.
    let start = match path.as_bytes() {
        [b'/', b'/', ..] => "",
        [b'/', ..] => "//",
        _ => "///",
    };
    Uri(format!("file:{start}{}", utf8_percent_encode(&path, ESCAPED)))
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn odd_paths_come_back_whole() {
        let path = Path::new("/a b/@scope/100%/é#?.res");
        assert_eq!(of_path(path).0, "file:///a%20b/@scope/100%25/%C3%A9%23%3F.res");
        assert_eq!(to_path(&of_path(path)).unwrap(), path);
    }

    #[test]
    fn every_spelling_of_a_local_file_is_read() {
        for uri in ["file:///%40a/B.res", "file:/@a/B.res", "file://localhost/@a/B.res"] {
            assert_eq!(to_path(&uri.into()).unwrap(), Path::new("/@a/B.res"));
        }
        assert_eq!(to_path(&"untitled:Untitled-1".into()), None);
        assert_eq!(to_path(&"file:B.res".into()), None);
    }
}
