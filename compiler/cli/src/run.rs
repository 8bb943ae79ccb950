//! `minires run`: builds a program and hands the process over to Node.

use crate::console::Console;
use minires_project::{Options, Problem, Session};
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs, io};

/// Lets a lone file import what lies beside it, and removes its JavaScript when it ends.
const LONE_FILE_HOOKS: (&str, &str) = ("lone-file.mjs", include_str!("../node/lone-file.mjs"));

pub fn run(path: &Path, arguments: &[OsString], options: Options, console: &Console) -> Result<ExitCode, Problem> {
    let start = Instant::now();
    let scratch = Scratch::new();
    let mut session = Session::new(options);
    let (build, script) = console.with_progress(session.progress(), || session.build_program(path, &scratch.0));
    let status = console.details(&build);
    let is_lone = scratch.0.exists();
    if script.is_none() || !is_lone {
        console.summary("Built", &build, start.elapsed());
    }
    let Some(script) = script else { return Ok(status) };

    let mut node = Command::new("node");
    node.arg("--enable-source-maps");
    if is_lone {
        let hooks = scratch.0.join(LONE_FILE_HOOKS.0);
        let unwritable = |cause| Problem::Unwritable { path: hooks.display().to_string(), cause };
        fs::write(&hooks, LONE_FILE_HOOKS.1).map_err(unwritable)?;
        node.arg("--import").arg(file_url(&hooks)).env("MINIRES_LONE_FILE", path);
    }
    become_process(node.arg(script).args(arguments)).map_err(|cause| Problem::CannotStartNode { cause })
}

/// The name of a temporary folder, which exists only if a build writes to it.
struct Scratch(PathBuf);

impl Scratch {
    fn new() -> Scratch {
        let parent = env::temp_dir().canonicalize().unwrap_or_else(|_| env::temp_dir());
        Scratch(parent.join(format!("minires-{:016x}", RandomState::new().hash_one(std::process::id()))))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn file_url(file: &Path) -> String {
    let path = file.to_string_lossy().trim_start_matches(r"\\?\").replace('\\', "/");
    format!("file:///{}", path.trim_start_matches('/').replace('%', "%25").replace('#', "%23").replace('?', "%3F"))
}

/// Replaces this process, so that signals and the exit status are the program's own.
#[cfg(unix)]
fn become_process(command: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
fn become_process(command: &mut Command) -> io::Result<ExitCode> {
    Ok(ExitCode::from(command.status()?.code().and_then(|code| u8::try_from(code).ok()).unwrap_or(1)))
}
