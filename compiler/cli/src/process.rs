//! Runs another program so that signals and the exit status are its own.

use signal_hook::consts::SIGINT;
use std::io;
use std::process::{Command, ExitCode, ExitStatus};

/// Replaces this process, where the system can.
#[cfg(unix)]
pub fn become_it(command: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
pub fn become_it(command: &mut Command) -> io::Result<ExitCode> {
    attend(command, ())
}

/// Waits for the program, passing signals on, drops `afterwards` however it ends, and then ends the same way.
#[cfg(unix)]
pub fn attend(command: &mut Command, afterwards: impl Sized) -> io::Result<ExitCode> {
    use rustix::process::{Pid, Signal, getpgrp, kill_process};
    use signal_hook::consts::{SIGCHLD, SIGHUP, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};

    let mut signals =
        signal_hook::iterator::Signals::new([SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2])?;
    let mut child = command.spawn()?;
    let is_in_foreground =
        || std::fs::File::open("/dev/tty").is_ok_and(|terminal| rustix::termios::tcgetpgrp(terminal) == Ok(getpgrp()));
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        }
        // A terminal sends Ctrl-C to the program itself.
        let is_for_child =
            |&signal: &i32| signal != SIGCHLD && !(matches!(signal, SIGINT | SIGQUIT) && is_in_foreground());
        for signal in signals.wait().filter(is_for_child).filter_map(Signal::from_named_raw) {
            let _ = kill_process(Pid::from_child(&child), signal);
        }
    };
    drop(afterwards);
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    Ok(exit_code(status))
}

#[cfg(not(unix))]
pub fn attend(command: &mut Command, afterwards: impl Sized) -> io::Result<ExitCode> {
    // The console sends Ctrl-C to the program too.
    signal_hook::flag::register(SIGINT, Default::default())?;
    let status = command.status()?;
    drop(afterwards);
    Ok(exit_code(status))
}

fn exit_code(status: ExitStatus) -> ExitCode {
    ExitCode::from(status.code().and_then(|code| u8::try_from(code).ok()).unwrap_or(1))
}
