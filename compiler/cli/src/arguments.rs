//! The command line's grammar, and its help.

use clap::{ArgAction, Args, Parser, Subcommand, ValueEnum, ValueHint};
use minires_diagnostics::WarningSettings;
use regex_lite::Regex;
use std::ffi::OsString;
use std::path::PathBuf;

/// A fast ReScript-to-JavaScript compiler
#[derive(Parser)]
#[command(
    name = "minires",
    version,
    after_help = "\
Examples:
  minires init hello       Start a project in the folder hello
  minires run hello        Build it, and run its Main module in Node
  minires run Script.res   Run one file, with no project
  minires watch            Build this project on every change
  minires explain E506     Learn what an error means"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Say why each module was compiled
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub verbose: u8,
    /// Print only errors and warnings
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub quiet: u8,
}

impl Arguments {
    /// Setting up the grammar is a part of a small build worth saving, so the commonest command line does without.
    pub fn read() -> Result<Arguments, clap::Error> {
        if std::env::args_os().skip(1).eq(["build"]) { Ok(Arguments::of_plain_build()) } else { Arguments::try_parse() }
    }

    fn of_plain_build() -> Arguments {
        let command = Command::Build { project: ProjectFolder::default(), flags: BuildFlags::default(), watch: None };
        Arguments { command, verbose: 0, quiet: 0 }
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Build a project and its dependencies
    #[command(after_help = "\
Examples:
  minires build
  minires build examples/shop --source-map
  minires build --warn-error +a --message-format json")]
    Build {
        #[command(flatten)]
        project: ProjectFolder,
        #[command(flatten)]
        flags: BuildFlags,
        /// The same as the command `watch`
        #[arg(short, long, hide = true, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
        watch: Option<bool>,
    },
    /// Report a project's errors and warnings, and write nothing
    #[command(after_help = "Example:\n  minires check --warn-error +a")]
    Check {
        #[command(flatten)]
        project: ProjectFolder,
        #[command(flatten)]
        flags: ReportFlags,
    },
    /// Build on every change, until Ctrl-C
    #[command(after_help = "Example:\n  minires watch --source-map")]
    Watch {
        #[command(flatten)]
        project: ProjectFolder,
        #[command(flatten)]
        flags: BuildFlags,
        /// Look for changes five times a second, for network drives and containers that do not report them
        #[arg(long)]
        poll: bool,
    },
    /// Remove what minires wrote, and nothing else
    #[command(after_help = "Example:\n  minires clean examples/shop")]
    Clean {
        #[command(flatten)]
        project: ProjectFolder,
    },
    /// Build, then run in Node with stack traces in ReScript lines
    #[command(after_help = "\
Examples:
  minires run examples/shop
  minires run Script.res -- --its-own-flag")]
    Run {
        /// A project's folder, whose Main module is run, or a .res file [default: the project around this folder]
        path: Option<PathBuf>,
        #[command(flatten)]
        flags: ReportFlags,
        #[command(flatten)]
        optimization: Optimization,
        /// Arguments for the program
        arguments: Vec<OsString>,
    },
    /// Put sources into the standard layout
    #[command(after_help = "\
Examples:
  minires format
  minires format --check src/Cart.res examples
  minires format --stdin .res < Draft.res")]
    Format {
        /// Files, or folders to search [default: the sources of the project around this folder]
        #[arg(value_hint = ValueHint::AnyPath)]
        files: Vec<PathBuf>,
        /// Write nothing, but list the files that would change, and fail if there are any
        #[arg(short, long)]
        check: bool,
        /// Format standard input, as a file with this extension, to standard output
        #[arg(short, long, value_name = "EXTENSION", conflicts_with_all = ["check", "files"])]
        stdin: Option<Extension>,
    },
    /// Write a starter project
    #[command(after_help = "Example:\n  minires init hello && minires run hello")]
    Init {
        #[arg(value_hint = ValueHint::DirPath)]
        folder: PathBuf,
        /// What sort of project
        #[arg(long, value_enum, default_value = "node")]
        template: Template,
    },
    /// Print the inferred interface of a .res file, or mend its .resi
    #[command(
        after_help = "Examples:\n  minires interface src/Cart.res --used --write\n  minires interface src/Cart.res --update"
    )]
    Interface {
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        #[command(flatten)]
        flags: InterfaceFlags,
    },
    /// Print what a stage of the compiler makes of a file
    #[command(after_help = "\
Examples:
  minires inspect infer src/Main.res
  minires inspect deps src/Main.res --graphviz | dot -Tsvg > modules.svg")]
    Inspect {
        stage: StageName,
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        /// Print `match` or `deps` as a Graphviz graph
        #[arg(long)]
        graphviz: bool,
        #[command(flatten)]
        optimization: Optimization,
    },
    /// Serve an editor, with the Language Server Protocol
    #[command(after_help = "Example:\n  minires lsp --stdio")]
    Lsp {
        /// Use standard input and output, as is done anyway
        #[arg(long)]
        stdio: bool,
    },
    /// Explain an error or a warning, with an example
    #[command(after_help = "Example:\n  minires explain W008")]
    Explain {
        /// A code such as E506 or W008
        code: String,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(minires completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args, Debug, Default)]
pub struct ProjectFolder {
    /// The folder that holds rescript.json [default: the nearest one at or above this folder]
    #[arg(value_hint = ValueHint::DirPath)]
    pub folder: Option<PathBuf>,
}

#[derive(Args, Debug, Default)]
pub struct ReportFlags {
    /// How errors and warnings are printed
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
    /// Turn warnings into errors: +a for all, or numbers such as +8+26..27
    #[arg(long, value_name = "WARNINGS", allow_hyphen_values = true, value_parser = warning_spec)]
    pub warn_error: Option<String>,
    /// Leave the time out of the summary
    #[arg(short, long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub no_timing: Option<bool>,
}

#[derive(Args, Debug, Default)]
pub struct BuildFlags {
    #[command(flatten)]
    pub report: ReportFlags,
    /// Write source maps
    #[arg(long)]
    pub source_map: bool,
    /// Write a TypeScript declaration file beside each JavaScript file
    #[arg(long)]
    pub declarations: bool,
    /// Build only the modules whose file's name matches, and those that they need
    #[arg(short, long, value_name = "REGEX")]
    pub filter: Option<Regex>,
    /// Run a program after each build that succeeds
    #[arg(short, long, value_name = "COMMAND")]
    pub after_build: Option<String>,
    #[command(flatten)]
    pub optimization: Optimization,
}

#[derive(Args, Debug, Default)]
pub struct Optimization {
    /// Skip the simplification of the generated code
    #[arg(long)]
    pub no_optimize: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    /// With source lines, on standard error
    #[default]
    Human,
    /// One object a line, on standard output
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Extension {
    #[value(name = ".res")]
    Res,
    #[value(name = ".resi")]
    Resi,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum StageName {
    /// The tokens
    Tokens,
    /// The syntax tree
    Ast,
    /// The type of each binding
    Types,
    /// Type inference, step by step
    Infer,
    /// The decision tree of each switch
    Match,
    /// The intermediate representation
    Ir,
    /// The JavaScript
    Js,
    /// The modules that the file depends on
    Deps,
}

fn warning_spec(spec: &str) -> Result<String, &'static str> {
    WarningSettings::is_valid(spec).then(|| spec.to_owned()).ok_or("expected a list such as +a or +8+26..27")
}

#[derive(clap::ValueEnum, Clone, Copy)]
pub enum Template {
    /// A program for Node, which needs no npm package
    Node,
    /// A page with React, served by Vite
    React,
}

#[derive(clap::Args, Clone, Copy)]
pub struct InterfaceFlags {
    /// Create the .resi file, unless it exists
    #[arg(long)]
    pub write: bool,
    /// Show only what other modules use, with types abstract where they can be
    #[arg(long)]
    pub used: bool,
    /// Mend the .resi file in place, keeping its comments, its order and what it hides
    #[arg(long, conflicts_with_all = ["write", "used"])]
    pub update: bool,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plain_build_is_what_the_grammar_makes_of_it() {
        let show = |Arguments { command, verbose, quiet }| {
            let Command::Build { project, flags, watch } = command else { panic!("not a build") };
            format!("{project:?} {flags:?} {watch:?} {verbose} {quiet}")
        };
        assert_eq!(show(Arguments::of_plain_build()), show(Arguments::parse_from(["minires", "build"])));
    }
}
