//! `lib/minires/outputs`: the files that minires may have written for a project, by their paths from its folder.
//!
//! | Version | First line | Each further line |
//! | --- | --- | --- |
//! | 1 | A path | A path |
//! | 2 | `minires outputs 2` | A path, the fingerprint of what was written, and the source's path, with tabs between |
//!
//! The last two may be empty. Version 2 writes `%`, tabs and line ends in paths as `%25`, `%09`, `%0A` and `%0D`.
//! Each line stands alone, so damage to one loses no other.

use super::state_folder::{LEDGER_FILE, StateFolder};
use crate::files::FileSystem;
use crate::files::stamp::Fingerprint;
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::fmt::Write;
use std::io;
use std::path::Path;

const FIRST_LINE: &str = "minires outputs 2\n";
const ESCAPES: [(char, &str); 4] = [('%', "%25"), ('\t', "%09"), ('\n', "%0A"), ('\r', "%0D")];

pub struct Ledger {
    entries: FxHashMap<String, Entry>,
    is_changed: bool,
}

#[derive(Default)]
pub struct Entry {
    /// Absent until a build that wrote the file has come to its end.
    pub contents: Option<Fingerprint>,
    pub source: Option<String>,
}

impl Entry {
    pub fn vouches_for(&self, contents: &[u8]) -> bool {
        self.contents == Some(Fingerprint::of_contents([contents]))
    }
}

impl Ledger {
    pub fn read(files: &dyn FileSystem, state_folder: &Path) -> Ledger {
        let bytes = files.read_all(&state_folder.join(LEDGER_FILE)).unwrap_or_default();
        let text = str::from_utf8(&bytes).map_or_else(|_| String::from_utf8_lossy(&bytes), Cow::from);
        let entry = |line: &str| {
            let mut fields = line.split('\t').map(|field| Some(field).filter(|field| !field.is_empty()));
            let mut next = || fields.next().flatten();
            let path = unescape(next()?);
            Some((path, Entry { contents: next().and_then(Fingerprint::parse), source: next().map(unescape) }))
        };
        let mut entries = FxHashMap::default();
        entries.reserve(memchr::memchr_iter(b'\n', &bytes).count());
        match text.strip_prefix(FIRST_LINE) {
            Some(lines) => entries.extend(lines.lines().filter_map(entry)),
            None => entries.extend(text.lines().map(|path| (path.to_owned(), Entry::default()))),
        }
        Ledger { entries, is_changed: false }
    }

    pub fn get(&self, path: &str) -> Option<&Entry> {
        self.entries.get(path)
    }

    pub fn enter(&mut self, path: &str, entry: Entry) {
        self.entries.insert(path.to_owned(), entry);
        self.is_changed = true;
    }

    pub fn take(&mut self, is_taken: impl Fn(&str) -> bool) -> Vec<(String, Entry)> {
        let taken: Vec<_> = self.entries.extract_if(|path, _| is_taken(path)).collect();
        self.is_changed |= !taken.is_empty();
        taken
    }

    pub fn save(&mut self, state: &StateFolder) -> io::Result<()> {
        if !std::mem::take(&mut self.is_changed) {
            return Ok(());
        }
        let mut entries = Vec::from_iter(&self.entries);
        entries.sort_unstable_by_key(|&(path, _)| path);
        let mut text = FIRST_LINE.to_owned();
        for (path, Entry { contents, source }) in entries {
            text.extend([&escape(path), "\t"]);
            let _ = contents.map(|contents| write!(text, "{contents}"));
            text.extend(["\t", &escape(source.as_deref().unwrap_or_default()), "\n"]);
        }
        state.replace(LEDGER_FILE, text.as_bytes())
    }
}

fn escape(path: &str) -> Cow<'_, str> {
    if !path.bytes().any(|byte| byte == b'%' || byte < b' ') {
        return path.into();
    }
    ESCAPES.iter().fold(path.to_owned(), |path, (plain, escaped)| path.replace(*plain, escaped)).into()
}

fn unescape(field: &str) -> String {
    if !field.contains('%') {
        return field.to_owned();
    }
    ESCAPES.iter().rev().fold(field.to_owned(), |path, (plain, escaped)| path.replace(escaped, &plain.to_string()))
}
