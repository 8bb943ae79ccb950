//! A bar on the terminal's last line, drawn only once a build has lasted long enough to wonder about.

use minires_project::Progress;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

const DELAY: Duration = Duration::from_millis(200);
const FRAME: Duration = Duration::from_millis(50);
const WIDTH: usize = 24;
const CLEAR_LINE: &str = "\r\x1b[K";

/// Dropping it erases the bar.
pub struct ProgressBar {
    stop: Sender<()>,
    thread: Option<JoinHandle<()>>,
}

impl ProgressBar {
    pub fn start(progress: Arc<Progress>) -> ProgressBar {
        let (stop, stopped) = mpsc::channel();
        let draw = move || {
            let mut pause = DELAY;
            while stopped.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                let _ = write!(io::stderr(), "{CLEAR_LINE}{}", frame(progress.done(), progress.total()));
                pause = FRAME;
            }
            if pause == FRAME {
                let _ = write!(io::stderr(), "{CLEAR_LINE}");
            }
        };
        ProgressBar { stop, thread: thread::Builder::new().spawn(draw).ok() }
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        let _ = self.stop.send(());
        self.thread.take().map(JoinHandle::join);
    }
}

fn frame(done: usize, total: usize) -> String {
    match (done * WIDTH).checked_div(total) {
        Some(filled) => format!("Compiling [{:WIDTH$}] {done}/{total}", "=".repeat(filled.min(WIDTH))),
        None => "Reading the sources".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::frame;

    #[test]
    fn the_bar_fills_in_proportion() {
        assert_eq!(frame(0, 0), "Reading the sources");
        assert_eq!(frame(250, 1000), "Compiling [======                  ] 250/1000");
    }
}
