//! Under the name `rescript`, minires takes the official command line, and prints and writes what tools wait for.

use crate::arguments::Arguments;
use crate::console::Console;
use clap::{CommandFactory, Parser};
use minires_diagnostics::Report;
use minires_project::{BuildReport, Disk, FileSystem, Problem};
use std::env;
use std::ffi::OsString;
use std::fmt::Write;
use std::path::Path;
use std::sync::LazyLock;
use std::time::{SystemTime, UNIX_EPOCH};

const NAME: &str = "rescript";
/// As the first argument it stands for the name, which a launcher cannot set on every system.
const NAME_FLAG: &str = "--as-rescript";
const VERSION: &str = concat!("12.3.1 (minires ", env!("CARGO_PKG_VERSION"), ")");
const LOG_FILE: &str = "lib/bs/.compiler.log";

/// Whether the program was started as `rescript`.
pub fn is_chosen() -> bool {
    static IS_CHOSEN: LazyLock<bool> = LazyLock::new(|| {
        let mut words = env::args_os();
        let has_name =
            |program: OsString| Path::new(&program).file_stem().is_some_and(|name| name.eq_ignore_ascii_case(NAME));
        words.next().is_some_and(has_name) || words.next().is_some_and(|first| first == NAME_FLAG)
    });
    *IS_CHOSEN
}

/// Reads the official command line, which is ours but for a default command and a way to write switches.
pub fn parse_arguments() -> Result<Arguments, clap::Error> {
    let mut words: Vec<OsString> = Vec::new();
    for word in env::args_os().skip(1).skip_while(|word| word == NAME_FLAG) {
        match words.last_mut() {
            Some(switch) if is_one_of(switch, "-n --no-timing -w --watch") && is_one_of(&word, "true false") => {
                switch.extend(["=".into(), word]);
            }
            _ => words.push(word),
        }
    }
    let mut grammar = Arguments::command().name(NAME).version(VERSION);
    let is_verbosity = |word: &OsString| {
        let letters = word.to_str().and_then(|word| word.strip_prefix('-'));
        is_one_of(word, "--verbose --quiet") || letters.is_some_and(|all| all.chars().all(|one| "vq".contains(one)))
    };
    match words.iter().find(|word| !is_verbosity(word)) {
        Some(word) if word == "compiler-args" => {
            let message = "`compiler-args` is not supported: minires has no separate compiler to give arguments to";
            return Err(grammar.error(clap::error::ErrorKind::InvalidSubcommand, message));
        }
        Some(word) if is_one_of(word, "help -h --help -V --version") || grammar.find_subcommand(word).is_some() => {}
        _ => words.insert(0, "build".into()),
    }
    words.insert(0, NAME.into());
    grammar.try_get_matches_from_mut(&words)?;
    Arguments::try_parse_from(words)
}

fn is_one_of(word: &OsString, choices: &str) -> bool {
    choices.split(' ').any(|choice| word == choice)
}

/// Tells the tool that started `rescript watch` that a build has ended.
///
/// A bundler does not start until the first has, so that is told even after errors, which the bundler can then show.
pub fn announce(build: &BuildReport, is_first: bool, console: &Console) {
    match (is_first, build.has_errors()) {
        (true, false) => console.signal("Finished initial compilation"),
        (true, true) => console.signal("Finished initial compilation with errors"),
        (false, false) => console.signal("Finished incremental compilation"),
        (false, true) => {}
    }
}

/// Writes the build's diagnostics where editors and bundlers look for them, in the frame that they parse.
pub fn write_log(folder: &Path, reports: &[Report], start: SystemTime) -> Result<(), Problem> {
    let Ok(root) = minires_project::project_in(&Disk, folder) else { return Ok(()) };
    let millis = |time: SystemTime| time.duration_since(UNIX_EPOCH).unwrap_or_default().as_millis();
    let entries: String = reports.iter().map(|report| log_entry(&root, report)).collect();
    let log = format!("#Start({})\n{entries}\n#Done({})\n", millis(start), millis(SystemTime::now()));
    // Readers split it at the system's line ends.
    let log = if cfg!(windows) { log.replace('\n', "\r\n") } else { log };
    Disk.write(&root.join(LOG_FILE), log.as_bytes())
        .map_err(|cause| Problem::Unwritable { path: LOG_FILE.to_owned(), cause })
}

pub fn remove_log(folder: &Path) {
    let log = folder.join(LOG_FILE);
    if Disk.remove_file(&log).is_ok() {
        let _ = log.ancestors().skip(1).take(2).try_for_each(|folder| Disk.remove_folder(folder));
    }
}

fn log_entry(root: &Path, report: &Report) -> String {
    let diagnostic = &report.diagnostic;
    let heading = match (diagnostic.number, report.is_error()) {
        (Some(number), true) => format!("Warning number {number} (configured as error)"),
        // A warning that only minires gives goes by the digits of its code.
        (_, false) => format!("Warning number {}", diagnostic.code.trim_start_matches(['W', '0'])),
        (None, true) if diagnostic.code.starts_with("E0") => "Syntax error!".to_owned(),
        (None, true) => "We've found a bug for you!".to_owned(),
    };
    let mut entry = format!("\n  {heading}\n");
    let _ = match report.place() {
        None => writeln!(entry, "  {}:1:1", root.join("rescript.json").display()),
        Some(place) => {
            // The end is the last column, not the one after it.
            let (start, end, last) = (place.start, place.end, place.end.column - 1);
            let range = match end.line == start.line {
                true if last <= start.column => String::new(),
                true => format!("-{last}"),
                false => format!("-{}:{last}", end.line),
            };
            let file = root.join(place.path);
            let _ = writeln!(entry, "  {}:{}:{}{range}\n", file.display(), start.line, start.column);
            let width = place.lines.last().map_or(0, |(number, _)| number.to_string().len());
            place.lines.iter().try_for_each(|(number, text)| writeln!(entry, "  {number:>width$} │ {text}"))
        }
    };
    entry.push('\n');
    entry.extend(report.whole_message().lines().map(|line| format!("  {line}\n")));
    entry
}
