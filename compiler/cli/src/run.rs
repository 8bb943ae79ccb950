//! `minires run`: builds a program and runs it in Node.

use crate::console::Console;
use crate::process;
use minires_project::{Disk, FileSystem, Options, Problem, Runnable, Session};
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs};

/// Lets a lone file import what lies beside it.
const LONE_FILE_HOOKS: (&str, &str) = ("lone-file.mjs", include_str!("../node/lone-file.mjs"));
/// Shows Node the source maps that the outputs do not name, and reads them from a table.
const SOURCE_MAP_HOOKS: (&str, &str) = ("source-maps.mjs", include_str!("../node/source-maps.mjs"));
const SOURCE_MAP_TABLE: &str = "source-maps.json";

pub fn run(path: &Path, arguments: &[OsString], options: Options, console: &Console) -> Result<ExitCode, Problem> {
    let start = Instant::now();
    let scratch = Scratch::new();
    let mut session = Session::new(options);
    let (build, runnable) = console.with_progress(session.progress(), || session.build_program(path, &scratch.0));
    let status = console.details(&build);
    let is_lone = scratch.0.exists();
    if runnable.is_none() || !is_lone {
        console.summary("Built", &build, start.elapsed());
    }
    let Some(Runnable { script, unlinked_maps, folder }) = runnable else { return Ok(status) };

    let mut node = Command::new("node");
    node.arg("--enable-source-maps");
    if is_lone {
        node.arg("--import").arg(file_url(&write(&scratch.0, LONE_FILE_HOOKS)?));
        node.env("MINIRES_LONE_FILE", std::path::absolute(path).unwrap_or_default());
    } else if !unlinked_maps.is_empty() {
        let table = unlinked_maps.iter().map(|(output, map)| [output.to_string_lossy(), map.to_string_lossy()]);
        write(&folder, (SOURCE_MAP_TABLE, &serde_json::json!(Vec::from_iter(table)).to_string()))?;
        node.arg("--import").arg(file_url(&write(&folder, SOURCE_MAP_HOOKS)?));
    }
    node.arg(script).args(arguments);
    let result = if is_lone { process::attend(&mut node, scratch) } else { process::become_it(&mut node) };
    result.map_err(|cause| Problem::CannotStartNode { cause })
}

/// Leaves the file alone if it has this text, since another run may be reading it.
fn write(folder: &Path, (name, text): (&str, &str)) -> Result<PathBuf, Problem> {
    let file = folder.join(name);
    if !Disk.read_all(&file).is_ok_and(|present| present == text.as_bytes()) {
        let unwritable = |cause| Problem::Unwritable { path: file.display().to_string(), cause };
        Disk.write(&file, text.as_bytes()).map_err(unwritable)?;
    }
    Ok(file)
}

/// The name of a temporary folder, which exists only if a build writes to it.
struct Scratch(PathBuf);

impl Scratch {
    fn new() -> Scratch {
        let parent = Disk.real_path(&env::temp_dir()).unwrap_or_else(|_| env::temp_dir());
        Scratch(parent.join(format!("minires-{:016x}", RandomState::new().hash_one(std::process::id()))))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn file_url(file: &Path) -> String {
    let path = file.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let escape = |byte: u8| match byte {
        b'/' | b':' | b'.' | b'-' | b'_' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    // A Windows path starts with a drive, or with `//` and a server.
    let start = match path.as_bytes() {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    };
    path.bytes().map(escape).fold(start.to_owned(), |url, part| url + &part)
}
