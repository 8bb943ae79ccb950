//! `minires watch`, through a session of edits.

use crate::sandbox::{Sandbox, config};
use serde_json::json;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, thread};

pub struct Watching {
    process: Child,
    lines: Receiver<String>,
}

impl Watching {
    fn start(sandbox: &Sandbox) -> Watching {
        Watching::of(sandbox.command("watch"))
    }

    pub fn of(mut command: Command) -> Watching {
        let (output, writer) = std::io::pipe().unwrap();
        let process = command.stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            BufReader::new(output).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Watching { process, lines }
    }

    /// Waits for a build whose summary starts with `verb`, and after which `is_done` holds.
    #[track_caller]
    pub fn until(&self, verb: &str, is_done: impl Fn() -> bool) {
        while !(self.lines.recv_timeout(Duration::from_secs(60)).expect("no such build").starts_with(verb) && is_done())
        {
        }
    }
}

impl Drop for Watching {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

#[test]
fn watch_follows_every_kind_of_change_and_stops_on_ctrl_c() {
    let sandbox = Sandbox::project(&[("src/Main.res", "Console.log(\"first\")")]);
    let holds = |path, text| fs::read_to_string(sandbox.path(path)).is_ok_and(|code| code.contains(text));
    let mut watching = Watching::start(&sandbox);
    watching.until("Built", || holds("src/Main.mjs", "first"));

    sandbox.write("src/Main.res", "Console.log(Later.text)");
    watching.until("Failed", || holds("src/Main.mjs", "first"));
    sandbox.write("src/new/folder/Later.res", "let text = \"second\"");
    watching.until("Built", || holds("src/Main.mjs", "new/folder/Later.mjs"));

    sandbox.write("src/new/folder/Later.res.tmp", "let text = \"third\"");
    sandbox.rename("src/new/folder/Later.res.tmp", "src/new/folder/Later.res");
    watching.until("Built", || holds("src/new/folder/Later.mjs", "third"));

    fs::remove_dir_all(sandbox.path("src/new")).unwrap();
    sandbox.write("src/new/folder/Later.res", "let text = \"fourth\"");
    watching.until("Built", || holds("src/new/folder/Later.mjs", "fourth"));
    sandbox.write("src/new/folder/Later.res", "let text = \"fifth\"");
    watching.until("Built", || holds("src/new/folder/Later.mjs", "fifth"));

    sandbox.write("rescript.json", "{");
    watching.until("Failed", || true);
    sandbox.configure(json!({"suffix": ".js", "sourceMap": {"enabled": "dev"}}));
    watching.until("Built", || sandbox.has("src/Main.js.map") && !sandbox.has("src/Main.mjs"));

    Command::new("kill").args(["-INT", &watching.process.id().to_string()]).status().unwrap();
    assert_eq!(watching.process.wait().unwrap().code(), Some(0));
}

#[test]
fn watch_recovers_from_a_project_that_is_broken_at_the_start() {
    let sandbox = Sandbox::project(&[("src/a/Same.res", ""), ("src/b/Same.res", "")]);
    let watching = Watching::start(&sandbox);
    watching.until("Failed", || true);
    sandbox.remove("src/b/Same.res");
    watching.until("Built", || sandbox.has("src/a/Same.mjs"));
}

#[test]
fn watch_follows_links_and_slow_installs_with_events_and_by_polling() {
    for arguments in ["watch", "watch --poll"] {
        let sandbox =
            Sandbox::configured(json!({"dependencies": ["@scope/dep"]}), &[("shared/A.res", "let a = Dep.n")]);
        sandbox.link("src/A.res", "../shared/A.res");
        let holds = |path, text| fs::read_to_string(sandbox.path(path)).is_ok_and(|code| code.contains(text));
        let watching = Watching::of(sandbox.command(arguments));
        watching.until("Failed", || true);
        sandbox.write("node_modules/@scope/dep/rescript.json", config(json!({})));
        watching.until("Failed with 1 error", || sandbox.has("lib/minires/lock"));
        for text in ["one", "other"] {
            sandbox.write("node_modules/@scope/dep/src/Dep.res", format!("let n = [{text:?}]"));
            watching.until("Built", || holds("node_modules/@scope/dep/src/Dep.mjs", text));
        }
        sandbox.write("shared/A.res", "let a = \"edited\"");
        watching.until("Built", || holds("src/A.mjs", "edited"));
    }
}
