//! The command line: arguments in, text and an exit status out.
//!
//! The status is 0 for success, 1 for errors in the sources or the configuration, and 2 for wrong usage.

mod arguments;
mod building;
mod console;
mod format;
mod init;
mod interface;
mod official;
mod process;
mod progress_bar;
mod run;
mod showing;

use arguments::{Arguments, Command, Extension, ReportFlags};
use building::project_folder;
use clap::CommandFactory;
use console::Console;
use minires_diagnostics::FileKind;
use minires_project::{Mode, Options, Problem};
use std::io::Write;
use std::process::ExitCode;

/// Does what the process's arguments ask. It may end the process instead of returning.
pub fn main() -> ExitCode {
    let parsed = if official::is_chosen() { official::parse_arguments() } else { Arguments::read() };
    let Arguments { command, verbose, quiet } = match parsed {
        Ok(arguments) => arguments,
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        Err(help) => {
            console::check_output(help.print().and_then(|()| std::io::stdout().flush()));
            return ExitCode::SUCCESS;
        }
    };
    let flags = match &command {
        Command::Build { flags, .. } | Command::Watch { flags, .. } => &flags.report,
        Command::Check { flags, .. } | Command::Run { flags, .. } => flags,
        _ => &ReportFlags::default(),
    };
    let console = Console::new(flags, verbose.cmp(&quiet));
    execute(command, &console).unwrap_or_else(|problem| console.fail(problem))
}

fn execute(command: Command, console: &Console) -> Result<ExitCode, Problem> {
    match command {
        Command::Build { project, flags, watch: Some(true) } => {
            building::watch(&project_folder(project.folder), &flags, false, console)
        }
        Command::Build { project, flags, .. } => {
            let (folder, after_build) = (project_folder(project.folder), flags.after_build.as_deref());
            building::build_and_exit(&folder, flags.options(Mode::Build), after_build, console)
        }
        Command::Check { project, flags } => {
            building::build_and_exit(&project_folder(project.folder), flags.options(Mode::Check), None, console)
        }
        Command::Watch { project, flags, poll } => {
            building::watch(&project_folder(project.folder), &flags, poll, console)
        }
        Command::Clean { project } => Ok(building::clean(&project_folder(project.folder), console)),
        Command::Run { path, flags, optimization, arguments } => {
            let options = Options { optimize: !optimization.no_optimize, ..flags.options(Mode::Run) };
            run::run(&project_folder(path), &arguments, options, console)
        }
        Command::Format { stdin: Some(Extension::Res), .. } => {
            format::standard_input(FileKind::Implementation, console)
        }
        Command::Format { stdin: Some(Extension::Resi), .. } => format::standard_input(FileKind::Interface, console),
        Command::Format { files, check, stdin: None } => Ok(format::files(&files, check, console)),
        Command::Init { folder, template } => init::init(&folder, template).map(|()| ExitCode::SUCCESS),
        Command::Interface { file, flags } => interface::interface(&file, flags, console),
        Command::Inspect { stage, file, graphviz, optimization } => {
            Ok(showing::inspect(stage, &file, graphviz, !optimization.no_optimize, console))
        }
        Command::Lsp { .. } => {
            let was_shut_down = minires_server::serve(std::io::stdin(), std::io::stdout());
            Ok(if was_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
        }
        Command::Explain { code } => Ok(showing::explain(&code)),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "minires", &mut script);
            console::print(&String::from_utf8_lossy(&script));
            Ok(ExitCode::SUCCESS)
        }
    }
}

/// For the mistakes in a command line that clap cannot see.
fn wrong_usage(message: &str) -> ExitCode {
    console::say(&format!("error: {message}"));
    ExitCode::from(2)
}
