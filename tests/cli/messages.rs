//! How diagnostics look, to people and to tools.

use crate::sandbox::{Finished, Sandbox};
use insta::assert_snapshot;
use serde_json::json;
use std::process::Command;

#[test]
fn json_counts_lines_and_characters_from_one() {
    let sandbox = Sandbox::project(&[("src/Main.res", "\nlet f = /* é🌹 */ unused => 1")]);
    let mut warning = sandbox.build().succeeded().diagnostics().remove(0);
    assert!(warning["message"].take().as_str().unwrap().contains("unused"));
    let expected = json!({
        "severity": "warning", "code": "W027", "number": 27, "message": null,
        "file": "src/Main.res", "line": 2, "column": 18, "endLine": 2, "endColumn": 24,
        "fixes": [{
            "title": "Rename to `_unused`",
            "edits": [{"line": 2, "column": 18, "endLine": 2, "endColumn": 18, "text": "_"}],
        }],
    });
    assert_eq!(warning, expected);
}

#[test]
fn a_cycle_is_a_path_with_its_lines() {
    let sandbox = Sandbox::project(&[
        ("src/A.res", "let a = B.b"),
        ("src/B.res", "\nlet b = C.c"),
        ("src/C.res", "let c = 1"),
        ("src/C.resi", "open A\nlet c: int"),
        ("src/Dependent.res", "let d = A.a"),
        ("src/Free.res", ""),
    ]);
    assert_snapshot!(sandbox.minires("build").exited_with(1).messages());
    assert_eq!(sandbox.outputs(), ["src/Free.mjs"]);
}

#[test]
fn a_duplicate_module_names_both_files() {
    let sandbox = Sandbox::project(&[("src/a/Cart.res", ""), ("src/b/cart.res", "")]);
    assert_snapshot!(sandbox.minires("build").exited_with(1).messages());
}

#[test]
fn a_missing_package_is_shown_in_the_configuration() {
    let sandbox = Sandbox::configured(json!({"dependencies": ["left-pad"]}), &[("src/Main.res", "")]);
    assert_snapshot!(sandbox.minires("build").exited_with(1).messages());
}

#[test]
fn independent_mistakes_are_all_reported() {
    let sandbox = Sandbox::project(&[
        ("src/Broken.res", "let a = )\nlet b: int = \"two\""),
        ("src/Broken.resi", "let b: int"),
        ("src/User.res", "let c: string = Broken.b"),
    ]);
    let errors = sandbox.build().exited_with(1).diagnostics();
    let places: Vec<String> =
        errors.iter().map(|error| format!("{}:{}", error["file"].as_str().unwrap(), error["line"])).collect();
    assert_eq!(places, ["src/Broken.res:1", "src/Broken.res:2", "src/User.res:1"]);
}

#[test]
fn a_long_line_is_cut_but_keeps_its_column() {
    let line = format!("let text = \"{}\u{2028}\x1b[2J\"; let n: int = 1.5; let more = \"{0}\"", "é".repeat(100_000));
    let shown = Sandbox::project(&[("src/Main.res", &line)]).minires("build").exited_with(1).stderr;
    assert!(shown.len() < 5000 && shown.contains("let n: int = 1.5") && !shown.contains('\x1b'), "{shown}");
    assert!(shown.contains("src/Main.res:1:100034"), "{shown}");
}

#[test]
fn after_a_hundred_warnings_each_gets_one_line() {
    let sandbox = Sandbox::project(&[("src/Main.res", &"let _ = unused => 1\n".repeat(102))]);
    let shown = sandbox.minires("build").succeeded().stderr;
    assert_eq!((shown.matches("[W027]").count(), shown.matches('╭').count()), (102, 100));
    assert!(shown.contains("\n[W027] Warning: src/Main.res:102:9: "), "{shown}");
}

#[test]
#[cfg(target_os = "linux")]
fn colour_needs_a_terminal_and_yields_to_no_color() {
    let sandbox = Sandbox::project(&[("src/Main.res", "let n: int = 1.5")]);
    let in_terminal = |no_color| {
        let build = format!("'{}' build", env!("CARGO_BIN_EXE_minires"));
        let mut script = Command::new("script");
        script.args(["-qec", &build, "/dev/null"]).env("TERM", "xterm").env("NO_COLOR", no_color);
        Finished::of(script.current_dir(sandbox.path(""))).exited_with(1).stdout
    };
    assert!(in_terminal("").contains("\x1b[31m"));
    assert!(!in_terminal("1").contains("\x1b[31m"));
    assert!(!sandbox.minires("build").stderr.contains('\x1b'));
}
