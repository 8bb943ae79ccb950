//! The binary under the name `rescript`, and the flags that it shares with that.

use crate::sandbox::{Finished, Sandbox};
use crate::watch::Watching;
use serde_json::json;
use std::fs;
use std::os::unix::process::CommandExt;
use std::process::Command;

const LOG: &str = "lib/bs/.compiler.log";

fn command(sandbox: &Sandbox, arguments: &str) -> Command {
    let mut command = sandbox.command(arguments);
    command.arg0("node_modules/.bin/rescript");
    command
}

fn rescript(sandbox: &Sandbox, arguments: &str) -> Finished {
    Finished::of(&mut command(sandbox, arguments))
}

#[test]
fn the_official_command_lines_are_taken() {
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    for arguments in ["", ".", "-q", "-vv build", "-n true .", "build --no-timing=false", "-f Main -a true", "-w false"]
    {
        rescript(&sandbox, arguments).succeeded();
        assert!(sandbox.has("src/Main.mjs") && sandbox.has(LOG), "{arguments}");
        assert_eq!(rescript(&sandbox, "-q clean").succeeded().stderr, "");
        assert!(!sandbox.has("lib"));
    }
    assert!(sandbox.minires("--as-rescript --version").succeeded().stdout.starts_with("rescript 12.3.1 (minires "));
    assert!(rescript(&sandbox, "compiler-args src/Main.res").exited_with(2).stderr.contains("not supported"));
    rescript(&sandbox, "nowhere").failed_with("E507", "nowhere");
}

#[test]
fn the_flags_work_under_its_own_name_with_no_log() {
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    assert_eq!(sandbox.minires("build -n .").succeeded().stderr, "Built 1 module (1 compiled, embedded library).\n");
    let build = |after| Finished::of(sandbox.command("build -q --after-build").arg(after));
    let finished = build("echo $HOME done").succeeded();
    assert_eq!((&*finished.stdout, &*finished.stderr, sandbox.has(LOG)), ("$HOME done\n", "", false));
    assert!(build("false").succeeded().stderr.contains("`false` ended"));
    build("no-such-program").failed_with("E511", "no-such-program");
    sandbox.write("src/Main.res", "let n: int = 1.5");
    assert_eq!(build("echo done").failed_with("Error", "src/Main.res").stdout, "");
}

#[test]
fn warn_error_replaces_the_configured_warnings_only_under_that_name() {
    for (warnings, spec, own_status) in [(json!({"number": "-27"}), "+27", 0), (json!({"error": "+27"}), "+8", 1)] {
        let sandbox = Sandbox::configured(json!({"warnings": warnings}), &[("src/Main.res", "let f = unused => 1")]);
        sandbox.minires(&format!("build --warn-error {spec}")).exited_with(own_status);
        rescript(&sandbox, &format!("--warn-error {spec}")).exited_with(1 - own_status);
    }
}

#[test]
fn the_log_has_the_frame_that_tools_parse() {
    let sandbox = Sandbox::empty();
    sandbox.configure(json!({"warnings": {"error": "+26"}}));
    let file = sandbox.path("").canonicalize().unwrap().join("src/Main.res");
    let cases = [
        ("let n: int =\n  \"a\" ++\n  \"b\"", "We've found a bug for you!", "2:3-3:5"),
        ("let n = )", "Syntax error!", "1:9"),
        ("let f = unused => 1", "Warning number 27", "1:9-14"),
        ("let f = () => {let no = 1; 2}", "Warning number 26 (configured as error)", "1:20-21"),
    ];
    for (source, heading, place) in cases {
        sandbox.write("src/Main.res", source);
        rescript(&sandbox, "");
        let (log, first_line) = (sandbox.read(LOG), source.lines().next().unwrap());
        assert!(
            log.contains(&format!(")\n\n  {heading}\n  {}:{place}\n\n  1 │ {first_line}\n", file.display())),
            "{log}"
        );
        assert!(log.starts_with("#Start(") && log.lines().last().unwrap().starts_with("#Done("));
    }
}

#[test]
fn watch_says_when_it_has_finished_and_writes_a_mended_module_again() {
    let sandbox = Sandbox::project(&[("src/Main.res", "let n = 1")]);
    let time = || fs::metadata(sandbox.path("src/Main.mjs")).unwrap().modified().unwrap();
    let watching = Watching::of(command(&sandbox, "-w"));
    watching.until("Finished initial compilation", || true);
    let before = time();
    sandbox.write("src/Main.res", "let n: int = 1.5");
    watching.until("Failed", || true);
    assert_eq!(time(), before);
    sandbox.write("src/Main.res", "let n = 1");
    watching.until("Finished incremental compilation", || sandbox.read(LOG).lines().count() == 3 && time() > before);
}
