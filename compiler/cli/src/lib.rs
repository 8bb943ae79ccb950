//! The command line: arguments in, text and an exit status out.
//!
//! The status is 0 for success, 1 for errors in the sources or the configuration, and 2 for wrong usage.

mod arguments;
mod building;
mod console;
mod init;
mod progress_bar;
mod run;
mod showing;

use arguments::{Arguments, Command, ReportFlags};
use building::project_folder;
use clap::{CommandFactory, Parser};
use console::Console;
use minires_project::{Mode, Options, Problem};
use std::process::ExitCode;

/// Does what the process's arguments ask. It may end the process instead of returning.
pub fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let console = match &command {
        Command::Build { flags, .. } | Command::Watch { flags, .. } => Console::new(&flags.report),
        Command::Check { flags, .. } | Command::Run { flags, .. } => Console::new(flags),
        _ => Console::new(&ReportFlags::default()),
    };
    execute(command, &console).unwrap_or_else(|problem| console.fail(problem))
}

fn execute(command: Command, console: &Console) -> Result<ExitCode, Problem> {
    match command {
        Command::Build { project, flags } => {
            building::build_and_exit(&project_folder(project.folder), flags.options(Mode::Build), console)
        }
        Command::Check { project, flags } => {
            building::build_and_exit(&project_folder(project.folder), flags.options(Mode::Check), console)
        }
        Command::Watch { project, flags } => {
            building::watch(&project_folder(project.folder), flags.options(Mode::Watch), console)
        }
        Command::Clean { project } => Ok(building::clean(&project_folder(project.folder), console)),
        Command::Run { path, flags, optimization, arguments } => {
            let options = Options { optimize: !optimization.no_optimize, ..flags.options(Mode::Run) };
            run::run(&project_folder(path), &arguments, options, console)
        }
        Command::Init { folder } => init::init(&folder).map(|()| ExitCode::SUCCESS),
        Command::Interface { file, write } => showing::interface(&file, write, console),
        Command::Inspect { stage, file, graphviz, optimization } => {
            Ok(showing::inspect(stage, &file, graphviz, !optimization.no_optimize, console))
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
