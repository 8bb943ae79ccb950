//! What people and tools are told: reports, the summary line and plain text.
//!
//! A reader that has gone away, as in `minires inspect ast Main.res | head`, is not an error. Any other failure
//! to write to standard output ends the program with status 1.

use crate::arguments::{MessageFormat, ReportFlags};
use crate::progress_bar::ProgressBar;
use minires_diagnostics::Report;
use minires_project::{BuildReport, Library, Problem, Progress};
use std::cmp::Ordering;
use std::env;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

/// After this many errors, or warnings, the rest get one line each.
const SHOWN_IN_FULL: usize = 100;

pub struct Console {
    format: MessageFormat,
    /// Compared with the usual amount of talk.
    verbosity: Ordering,
    shows_time: bool,
    is_terminal: bool,
    is_colored: bool,
}

impl Console {
    pub fn new(flags: &ReportFlags, verbosity: Ordering) -> Console {
        let is_terminal = io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb");
        let is_colored = is_terminal && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        Console {
            format: flags.message_format,
            verbosity,
            shows_time: flags.no_timing != Some(true),
            is_terminal,
            is_colored,
        }
    }

    /// Does `work`, with a progress bar if it takes long and somebody is looking.
    pub fn with_progress<T>(&self, progress: Arc<Progress>, work: impl FnOnce() -> T) -> T {
        let _bar = (self.is_terminal && self.verbosity.is_ge()).then(|| ProgressBar::start(progress));
        work()
    }

    /// Prints `reports`, and gives the exit status that they call for.
    pub fn reports(&self, reports: &[Report]) -> ExitCode {
        match self.format {
            MessageFormat::Human => _ = write_lines(io::stderr(), self.render(reports)),
            MessageFormat::Json => check_output(write_lines(io::stdout(), reports.iter().map(Report::to_json))),
        }
        ExitCode::from(u8::from(reports.iter().any(Report::is_error)))
    }

    /// Errors and warnings each have their own allowance, so that no number of warnings crowds out an error.
    fn render(&self, reports: &[Report]) -> impl Iterator<Item = String> {
        let (mut errors, mut warnings) = (0, 0);
        reports.iter().map(move |report| {
            let shown = if report.is_error() { &mut errors } else { &mut warnings };
            *shown += 1;
            if *shown <= SHOWN_IN_FULL { report.render(self.is_colored) } else { report.render_briefly() }
        })
    }

    pub fn fail(&self, problem: impl Into<Report>) -> ExitCode {
        self.reports(&[problem.into()])
    }

    /// Prints all that a build has to say but its summary.
    pub fn details(&self, build: &BuildReport) -> ExitCode {
        if self.verbosity.is_gt() {
            let compiled = build.compiled.iter().map(|(path, reason)| format!("Compiled {path}: {reason}"));
            let _ =
                write_lines(io::stderr(), compiled.chain(build.removed.iter().map(|path| format!("Removed {path}"))));
        }
        self.reports(&build.reports)
    }

    /// `verb` is what a success is called, such as "Built".
    pub fn summary(&self, verb: &str, build: &BuildReport, time: Duration) {
        let errors = build.reports.iter().filter(|report| report.is_error()).count();
        let warnings = build.reports.len() - errors;
        let time = if self.shows_time { format!(" in {} ms", time.as_millis()) } else { String::new() };
        let mut parts = vec![match errors {
            0 => format!("{} {}{time}", self.paint(verb, GREEN), count(build.modules, "module")),
            _ => format!("{} with {}{time}", self.paint("Failed", RED), count(errors, "error")),
        }];
        let Some(library) = build.library else { return self.note(&format!("{}.", parts[0])) };
        let mut facts = vec![format!("{} compiled", build.compiled.len())];
        facts.extend((build.blocked > 0).then(|| format!("{} blocked", build.blocked)));
        facts.extend((warnings > 0).then(|| count(warnings, "warning")));
        facts.push(match library {
            Library::Npm => "library @rescript/runtime".to_owned(),
            Library::Embedded => "embedded library".to_owned(),
        });
        parts.push(format!("({}).", facts.join(", ")));
        self.note(&parts.join(" "));
    }

    /// A line for people who have not asked for quiet.
    pub fn note(&self, line: &str) {
        if self.verbosity.is_ge() {
            say(line);
        }
    }

    /// A line that a tool waits for, on standard output unless that is kept for JSON.
    pub fn signal(&self, line: &str) {
        if self.format == MessageFormat::Human && self.verbosity.is_ge() { print(line) } else { self.note(line) }
    }

    fn paint(&self, text: &str, color: u8) -> String {
        if self.is_colored { format!("\x1b[1;{color}m{text}\x1b[0m") } else { text.to_owned() }
    }
}

const RED: u8 = 31;
const GREEN: u8 = 32;

pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A line for people, on standard error.
pub fn say(line: &str) {
    let _ = write_lines(io::stderr(), [line.to_owned()]);
}

/// A command's result, on standard output.
pub fn print(text: &str) {
    check_output(write_lines(io::stdout(), (!text.is_empty()).then(|| text.trim_end_matches('\n').to_owned())));
}

/// Ends the program if a write to standard output has failed.
pub fn check_output(result: io::Result<()>) {
    if let Some(cause) = result.err().filter(|cause| cause.kind() != ErrorKind::BrokenPipe) {
        say(&Report::from(Problem::Unwritable { path: "the standard output".to_owned(), cause }).render(false));
        std::process::exit(1);
    }
}

fn write_lines(stream: impl Write, lines: impl IntoIterator<Item = String>) -> io::Result<()> {
    let mut stream = BufWriter::new(stream);
    lines.into_iter().try_for_each(|line| writeln!(stream, "{line}")).and_then(|()| stream.flush())
}
