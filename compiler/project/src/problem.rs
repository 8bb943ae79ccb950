//! What can go wrong with a project rather than inside a module, and the words for it.

use crate::files::text::MAX_FILE_SIZE;
use minires_diagnostics::{Diagnostic, Report, Span};
use std::io;

#[derive(Debug)]
pub enum Problem {
    NoConfiguration { folder: String },
    InvalidJson { file: String, reason: String },
    InvalidSetting { key: String, expected: &'static str },
    MissingSetting { key: &'static str },
    Unsupported { setting: String, feature: &'static str },
    NeedsPreprocessor { marker: String, commands: Vec<String> },
    MissingPackage { name: String },
    NotAReScriptPackage { name: String },
    DependentNotAllowed { package: String, dependent: String },
    DuplicateModule { module: String, first: String, second: String },
    MisplacedInterface { interface: String, implementation: String },
    Unreadable { path: String, cause: io::Error },
    NotUnicode { path: String, byte: u8 },
    UnknownEncoding { path: String, encoding: &'static str },
    TooLarge { path: String },
    Unwritable { path: String, cause: io::Error },
    PostBuildFailed { command: String, cause: String },
    CannotStartCommand { command: String, cause: io::Error },
    NoMain,
    NotASource { path: String },
    CannotStartNode { cause: io::Error },
    AlreadyExists { path: String },
    CannotWatch { cause: String },
    SharedOutput { path: String, first: String, second: String },
    OutputIsConfiguration { path: String, source: String },
    Internal { path: String, cause: String },
    IgnoredSetting { setting: String },
    MissingFolder { folder: String },
    NotPublic { module: String, package: String },
    InterfaceAlone { path: String },
    DuplicatePackage { name: String, chosen: String, other: String },
    ReplacedFile { path: String, copy: String },
    PostBuildSkipped { package: String },
}

impl Problem {
    pub(crate) fn at(self, span: Span) -> Diagnostic {
        let (code, message, help) = self.words();
        let make = if code.starts_with('W') { Diagnostic::warning } else { Diagnostic::error };
        Diagnostic { help, ..make(code, span, message) }
    }

    /// The code, the message and the help.
    fn words(self) -> (&'static str, String, Option<String>) {
        let help = |text: &str| Some(text.to_owned());
        match self {
            Problem::NoConfiguration { folder } => (
                "E500",
                format!("There is no `rescript.json` in {folder}."),
                help("Name the project's folder, or start a project with `minires init FOLDER`."),
            ),
            Problem::InvalidJson { file, reason } => ("E501", format!("{file} is not valid JSON: {reason}."), None),
            Problem::InvalidSetting { key, expected } => ("E502", format!("`{key}` must be {expected}."), None),
            Problem::MissingSetting { key } => ("E502", format!("The setting `{key}` is missing."), None),
            Problem::Unsupported { setting, feature } => (
                "E503",
                format!("`{setting}` is not supported: minires has no {feature}."),
                help("Remove the setting, or build this project with the official compiler."),
            ),
            Problem::NeedsPreprocessor { marker, commands } => (
                "E503",
                format!("`{marker}` needs the ppx `{}`, and minires runs no ppx.", commands.join("` or `")),
                help("Write by hand what it would generate, or build this project with the official compiler."),
            ),
            Problem::MissingPackage { name } => (
                "E504",
                format!("The package `{name}` is not in any `node_modules` folder at or above this one."),
                Some(format!("Install it with `npm install {name}`.")),
            ),
            Problem::NotAReScriptPackage { name } => (
                "E500",
                format!("The package `{name}` has no `rescript.json`, so it is not a ReScript package."),
                help("Take it off this list. A JavaScript package belongs only in `package.json`."),
            ),
            Problem::DependentNotAllowed { package, dependent } => (
                "E502",
                format!("`{dependent}` may not depend on `{package}`."),
                Some(format!("Add it to `allowed-dependents` in the configuration of `{package}`.")),
            ),
            Problem::DuplicateModule { module, first, second } => (
                "E505",
                format!("Duplicate module `{module}`: both {first} and {second} define it."),
                help("A module is named after its file, whatever the folder. Rename one of the two."),
            ),
            Problem::MisplacedInterface { interface, implementation } => (
                "E505",
                format!("{interface} and {implementation} are the same module under different paths."),
                help("Put the interface beside its implementation, with the same name."),
            ),
            Problem::Unreadable { path, cause } => ("E507", format!("Cannot read {path}: {cause}."), None),
            Problem::NotUnicode { path, byte } => (
                "E508",
                format!("{path} is not UTF-8: the byte 0x{byte:02X} belongs to another encoding, such as Latin-1."),
                help("Save the file as UTF-8."),
            ),
            Problem::UnknownEncoding { path, encoding } => {
                ("E508", format!("The encoding of {path} is {encoding}."), help("Save the file as UTF-8."))
            }
            Problem::TooLarge { path } => (
                "E509",
                format!("{path} is larger than the limit of {} MiB.", MAX_FILE_SIZE >> 20),
                help("Split it into several modules, or load the data at run time."),
            ),
            Problem::Unwritable { path, cause } => ("E510", format!("Cannot write {path}: {cause}."), None),
            Problem::PostBuildFailed { command, cause } => {
                ("E511", format!("The `js-post-build` command `{command}` failed: {cause}."), None)
            }
            Problem::CannotStartCommand { command, cause } => {
                ("E511", format!("Cannot start the `--after-build` command `{command}`: {cause}."), None)
            }
            Problem::NoMain => (
                "E512",
                "This project has no module `Main` to run.".to_owned(),
                help("Add `Main.res`, or name the file to run, as in `minires run src/App.res`."),
            ),
            Problem::NotASource { path } => ("E512", format!("{path} is not a `.res` or `.resi` file."), None),
            Problem::CannotStartNode { cause } => (
                "E513",
                format!("Cannot start Node.js: {cause}."),
                help("Install Node.js 20 or later, and make sure that `node` is on the PATH."),
            ),
            Problem::AlreadyExists { path } => ("E514", format!("{path} exists already, and was left as it is."), None),
            Problem::CannotWatch { cause } => ("E515", format!("Cannot watch for changes: {cause}."), None),
            Problem::SharedOutput { path, first, second } => (
                "E516",
                format!("Both {first} and {second} would be compiled to {path}."),
                help("Rename one of the two, or change the `suffix`."),
            ),
            Problem::OutputIsConfiguration { path, source } => (
                "E516",
                format!("{source} would be compiled to {path}, which is a configuration file."),
                help("Rename the source, or change the `suffix`."),
            ),
            Problem::Internal { path, cause } => (
                "E599",
                format!("Internal error while compiling {path}: {cause}"),
                help("This is a bug in minires. Please report it, with the file."),
            ),
            Problem::IgnoredSetting { setting } => ("W500", format!("`{setting}` has no effect."), None),
            Problem::MissingFolder { folder } => ("W501", format!("The source folder {folder} does not exist."), None),
            Problem::NotPublic { module, package } => (
                "W502",
                format!("`{module}` is not among the `public` modules of `{package}`."),
                help("Its authors may change or remove it in any release."),
            ),
            Problem::InterfaceAlone { path } => {
                ("W503", format!("{path} is skipped, because there is no `.res` file beside it."), None)
            }
            Problem::DuplicatePackage { name, chosen, other } => (
                "W504",
                format!("`{name}` is installed twice. The copy in {chosen} is used in place of that in {other}."),
                help("Make all packages agree on one version. `npm dedupe` may do that."),
            ),
            Problem::ReplacedFile { path, copy } => (
                "W505",
                format!(
                    "{path} was not written by a ReScript compiler, and an output has replaced it. A copy is in {copy}."
                ),
                help("If you need the file, restore it under another name, or set a `suffix` such as \".res.js\"."),
            ),
            Problem::PostBuildSkipped { package } => (
                "W506",
                format!("The `js-post-build` command of `{package}` is not run, because the package is installed."),
                help("If its outputs need the command, run that yourself after the build."),
            ),
        }
    }
}

impl From<Problem> for Report {
    fn from(problem: Problem) -> Report {
        Report::unplaced(problem.at(Span::default()))
    }
}
