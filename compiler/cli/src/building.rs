//! The commands that work on a whole project: `build`, `check`, `watch` and `clean`.

use crate::arguments::{BuildFlags, ReportFlags};
use crate::console::{self, Console};
use crate::official;
use minires_project::{BuildReport, Disk, Mode, Options, Problem, Project, Session, Watcher};
use signal_hook::consts::{SIGINT, SIGTERM};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Instant, SystemTime};

/// The folder that was named, or else that of the project around the current one.
pub fn project_folder(named: Option<PathBuf>) -> PathBuf {
    named.unwrap_or_else(|| {
        let current = std::env::current_dir().unwrap_or_else(|_| ".".into());
        minires_project::find_project(&Disk, &current).unwrap_or(&current).to_owned()
    })
}

impl ReportFlags {
    pub fn options(&self, mode: Mode) -> Options {
        Options { warn_error: self.warn_error.clone(), replaces_warnings: official::is_chosen(), ..Options::new(mode) }
    }
}

impl BuildFlags {
    pub fn options(&self, mode: Mode) -> Options {
        let (source_map, optimize, filter) = (self.source_map, !self.optimization.no_optimize, self.filter.clone());
        Options { source_map, declarations: self.declarations, optimize, filter, ..self.report.options(mode) }
    }
}

/// Ends the process on the spot, which frees its memory faster than destructors and the allocator's exit handler do.
pub fn build_and_exit(folder: &Path, options: Options, after_build: Option<&str>, console: &Console) -> ! {
    let start = Instant::now();
    let verb = if options.mode == Mode::Check { "Checked" } else { "Built" };
    let writes = options.mode != Mode::Check;
    let mut session = Session::new(options);
    let build = console.with_progress(session.progress(), || session.build(folder));
    let mut status = console.details(&build);
    console.summary(verb, &build, start.elapsed());
    if writes && let Err(problem) = follow_up(folder, &build, start, after_build) {
        status = console.fail(problem);
    }
    let status = i32::from(status != ExitCode::SUCCESS);
    // A binary that is being trained writes its counts in an exit handler.
    if std::env::var_os("LLVM_PROFILE_FILE").is_some() {
        std::process::exit(status);
    }
    signal_hook::low_level::exit(status)
}

pub fn watch(folder: &Path, flags: &BuildFlags, polls: bool, console: &Console) -> Result<ExitCode, Problem> {
    let folder = &minires_project::project_in(&Disk, folder)?;
    let stop = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        // The first signal lets the build finish. A second one does not wait.
        signal_hook::flag::register_conditional_default(signal, Arc::clone(&stop))
            .and_then(|_| signal_hook::flag::register(signal, Arc::clone(&stop)))
            .map_err(|cause| Problem::CannotWatch { cause: cause.to_string() })?;
    }
    let (mut watcher, mut session) = (Watcher::new(Arc::new(Disk), polls), Session::new(flags.options(Mode::Watch)));
    let (mut is_first, mut was_polling) = (true, polls);
    loop {
        let start = Instant::now();
        let build = console.with_progress(session.progress(), || {
            session.build_project(&watcher.follow(|| Project::load(Arc::new(Disk), folder)))
        });
        if watcher.is_polling() && !std::mem::replace(&mut was_polling, true) {
            console.note("The system cannot report changes here, so the sources are polled.");
        }
        console.details(&build);
        console.summary("Built", &build, start.elapsed());
        if let Err(problem) = follow_up(folder, &build, start, flags.after_build.as_deref()) {
            console.fail(problem);
        }
        if official::is_chosen() {
            official::announce(&build, std::mem::take(&mut is_first), console);
        }
        if watcher.wait(&stop).is_none() {
            return Ok(ExitCode::SUCCESS);
        }
    }
}

/// Does what other tools expect at the end of a build.
fn follow_up(folder: &Path, build: &BuildReport, start: Instant, after_build: Option<&str>) -> Result<(), Problem> {
    if official::is_chosen() {
        official::write_log(folder, &build.reports, SystemTime::now() - start.elapsed())?;
    }
    after_build.filter(|_| !build.has_errors()).map_or(Ok(()), run_after_build)
}

/// As in the official build, the command is a list of words, and its exit status is not the build's.
fn run_after_build(command: &str) -> Result<(), Problem> {
    // Only `cmd` finds the scripts that npm installs on Windows.
    let shell = if cfg!(windows) { &["cmd", "/C"][..] } else { &[] };
    let mut words = shell.iter().copied().chain(command.split_whitespace());
    let Some(program) = words.next() else { return Ok(()) };
    let status = Command::new(program).args(words).status();
    let status = status.map_err(|cause| Problem::CannotStartCommand { command: command.to_owned(), cause })?;
    if !status.success() {
        console::say(&format!("`{command}` ended with {status}."));
    }
    Ok(())
}

pub fn clean(folder: &Path, console: &Console) -> ExitCode {
    if official::is_chosen() {
        official::remove_log(folder);
    }
    let result = Session::new(Options::new(Mode::Build)).clean(folder);
    if !result.has_errors() {
        console.note(&format!("Removed {}.", console::count(result.removed.len(), "generated file")));
    }
    console.reports(&result.reports)
}
