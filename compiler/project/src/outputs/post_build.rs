//! Runs the `js-post-build` command.

use crate::Problem;
use std::path::Path;
use std::process::Command;

/// Runs `command` in a shell in `folder`, with the file's absolute path as its last argument.
pub fn run(command: &str, folder: &Path, file: &Path) -> Result<(), Problem> {
    // Standard output is kept for JSON.
    let cause = match in_shell(command, file).current_dir(folder).stdout(std::io::stderr()).status() {
        Ok(status) if status.success() => return Ok(()),
        Ok(status) => status.to_string(),
        Err(cause) => cause.to_string(),
    };
    Err(Problem::PostBuildFailed { command: command.to_owned(), cause })
}

#[cfg(not(windows))]
fn in_shell(command: &str, file: &Path) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("{command} \"$1\""), "sh"]).arg(file);
    shell
}

/// `cmd.exe` does not undo the quoting that other programs expect. With `/S` it removes just the outer quotes, and it
/// expands a variable once, so a `%` or a `&` in the path stays as it is.
#[cfg(windows)]
fn in_shell(command: &str, file: &Path) -> Command {
    use std::os::windows::process::CommandExt;
    let mut shell = Command::new("cmd");
    shell.raw_arg(format!("/D /S /C \"{command} \"%MINIRES_OUTPUT%\"\"")).env("MINIRES_OUTPUT", file);
    shell
}
