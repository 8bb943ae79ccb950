//! The commands that work on a whole project: `build`, `check`, `watch` and `clean`.

use crate::arguments::{BuildFlags, ReportFlags};
use crate::console::{self, Console};
use minires_project::{Mode, Options, Problem, Session, Watcher};
use signal_hook::consts::{SIGINT, SIGTERM};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Instant;

/// The folder that was named, or else that of the project around the current one.
pub fn project_folder(named: Option<PathBuf>) -> PathBuf {
    named.unwrap_or_else(|| {
        let current = std::env::current_dir().unwrap_or_else(|_| ".".into());
        minires_project::find_project(&current).unwrap_or(&current).to_owned()
    })
}

impl ReportFlags {
    pub fn options(&self, mode: Mode) -> Options {
        Options { warn_error: self.warn_error.clone(), ..Options::new(mode) }
    }
}

impl BuildFlags {
    pub fn options(&self, mode: Mode) -> Options {
        Options { source_map: self.source_map, optimize: !self.optimization.no_optimize, ..self.report.options(mode) }
    }
}

/// Ends the process on the spot, which frees its memory faster than destructors and the allocator's exit handler do.
pub fn build_and_exit(folder: &Path, options: Options, console: &Console) -> ! {
    let start = Instant::now();
    let verb = if options.mode == Mode::Check { "Checked" } else { "Built" };
    let mut session = Session::new(options);
    let build = console.with_progress(session.progress(), || session.build(folder));
    let status = console.details(&build);
    console.summary(verb, &build, start.elapsed());
    signal_hook::low_level::exit(i32::from(status != ExitCode::SUCCESS))
}

pub fn watch(folder: &Path, options: Options, console: &Console) -> Result<ExitCode, Problem> {
    let stop = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        // The first signal lets the build finish. A second one does not wait.
        signal_hook::flag::register_conditional_default(signal, Arc::clone(&stop))
            .and_then(|_| signal_hook::flag::register(signal, Arc::clone(&stop)))
            .map_err(|cause| Problem::CannotWatch { cause: cause.to_string() })?;
    }
    let (mut watcher, mut session) = (Watcher::new(folder)?, Session::new(options));
    loop {
        let start = Instant::now();
        let build = console.with_progress(session.progress(), || watcher.build(&mut session))?;
        console.details(&build);
        console.summary("Built", &build, start.elapsed());
        if !watcher.wait(&stop) {
            return Ok(ExitCode::SUCCESS);
        }
    }
}

pub fn clean(folder: &Path, console: &Console) -> ExitCode {
    let result = minires_project::clean(folder);
    if !result.has_errors() {
        console::say(&format!("Removed {}.", console::count(result.removed.len(), "generated file")));
    }
    console.reports(&result.reports)
}
