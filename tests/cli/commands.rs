//! Each command but `watch`, and the exit statuses.

use crate::sandbox::{Finished, Sandbox};
use serde_json::json;
use std::process::Command;

const THROWS: &str =
    "let fail = reason =>\n  JsError.throwWithMessage(reason)\n\nlet _ = [\"boom\"]->Array.map(fail)\n";

#[test]
fn wrong_usage_has_status_2() {
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    let mistakes =
        ["", "bild", "build --fast", "build --warn-error 8,9", "inspect bytecode src/Main.res", "explain E999"];
    for arguments in mistakes.into_iter().chain(["inspect js src/Main.res --graphviz"]) {
        let finished = sandbox.minires(arguments).exited_with(2);
        assert!(finished.stdout.is_empty() && !finished.stderr.is_empty(), "{arguments}");
    }
}

#[test]
fn help_version_and_completions() {
    let sandbox = Sandbox::empty();
    assert_eq!(sandbox.minires("--version").succeeded().stdout, concat!("minires ", env!("CARGO_PKG_VERSION"), "\n"));
    for command in ["", "build", "check", "watch", "clean", "run", "init", "interface", "inspect", "explain"] {
        assert!(sandbox.minires(&format!("{command} --help")).succeeded().stdout.contains("Example"), "{command}");
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(sandbox.minires(&format!("completions {shell}")).succeeded().stdout.contains("message-format"));
    }
}

#[test]
fn a_new_project_runs_and_is_never_overwritten() {
    let sandbox = Sandbox::empty();
    sandbox.minires("init hello").succeeded();
    assert_eq!(sandbox.minires("run hello").succeeded().stdout, "Hello, world!\n");
    sandbox.write("hello/src/Main.res", "// mine");
    sandbox.minires("init hello").failed_with("E514", "rescript.json");
    assert_eq!(sandbox.read("hello/src/Main.res"), "// mine");
}

#[test]
fn init_keeps_the_package_json_that_is_there() {
    let sandbox = Sandbox::empty();
    sandbox.write("package.json", "{}");
    sandbox.minires("init .").succeeded();
    assert_eq!(sandbox.read("package.json"), "{}");
}

#[test]
fn build_finds_the_project_from_a_subfolder() {
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    Finished::of(sandbox.command("build").current_dir(sandbox.path("src"))).succeeded();
    assert_eq!(sandbox.outputs(), ["src/Main.mjs"]);
    sandbox.minires("build src").failed_with("E500", "rescript.json");
    sandbox.minires("build nowhere").failed_with("E507", "nowhere");
}

#[test]
fn check_reports_what_build_does_and_writes_nothing() {
    let sandbox = Sandbox::project(&[("src/A.res", "let f = unused => 1"), ("src/B.res", "let n: int = \"1\"")]);
    let before = sandbox.tree();
    let checked = sandbox.minires("check --message-format json").exited_with(1);
    assert!(sandbox.tree() == before && !sandbox.has("lib"));
    assert_eq!(checked.codes().len(), 2);
    assert_eq!(checked.stdout, sandbox.build().stdout);
}

#[test]
fn clean_removes_only_what_minires_wrote() {
    let specs = json!([{"module": "esmodule", "in-source": true}, {"module": "commonjs", "in-source": false}]);
    let files =
        [("src/deep/A.res", "let a = [1]->Array.at(0)->Option.getOr(0)"), ("src/B.res", ""), ("src/mine.mjs", "1")];
    let sandbox = Sandbox::configured(json!({"package-specs": specs}), &files);
    let mut expected = sandbox.tree();
    sandbox.minires("build --source-map").succeeded();
    for (path, text) in [("src/B.mjs", "// by hand now".to_owned()), ("src/copy.mjs", sandbox.read("src/deep/A.mjs"))] {
        sandbox.write(path, &text);
        expected.insert(path.to_owned(), text);
    }
    sandbox.minires("clean").succeeded();
    assert_eq!(sandbox.tree(), expected);
    assert!(!sandbox.has("lib"));
}

#[test]
fn clean_works_when_the_configuration_is_broken() {
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    sandbox.build().succeeded();
    sandbox.write("rescript.json", "{");
    sandbox.minires("clean").succeeded();
    assert!(!sandbox.has("src/Main.mjs") && !sandbox.has("lib"));
}

#[test]
fn run_passes_on_arguments_and_the_exit_status() {
    let main = r#"
        @val external argv: array<string> = "process.argv"
        @val external exit: int => unit = "process.exit"
        Console.log(argv->Array.slice(~start=2))
        exit(7)"#;
    let sandbox = Sandbox::project(&[("src/Main.res", main), ("src/Other.res", "Console.log(\"other\")")]);
    assert_eq!(sandbox.minires("run . -- a --b").exited_with(7).stdout, "[ 'a', '--b' ]\n");
    assert_eq!(sandbox.minires("run src/Other.res").succeeded().stdout, "other\n");
}

#[test]
fn run_shows_stack_traces_in_rescript_lines() {
    let project =
        Sandbox::configured(json!({"sourceMap": {"enabled": "always", "mode": "hidden"}}), &[("src/Main.res", THROWS)]);
    assert!(project.minires("run").exited_with(1).stderr.contains("src/Main.res:4"));
    for format in ["esmodule", "commonjs"] {
        project.configure(
            json!({"package-specs": {"module": format}, "suffix": if format == "esmodule" { ".mjs" } else { ".js" }}),
        );
        project.build().succeeded();
        let built = project.tree();
        assert!(project.minires("run").exited_with(1).stderr.contains("src/Main.res:4"));
        assert_eq!(
            built,
            project.tree().into_iter().filter(|(path, _)| !path.starts_with("lib/minires/run/")).collect()
        );
        project.build().succeeded();
        assert_eq!(built, project.tree());
    }
    let lone = Sandbox::empty();
    lone.write("script.res", THROWS);
    assert!(lone.minires("run script.res").exited_with(1).stderr.contains("/script.res:4"));
}

#[test]
fn a_lone_file_imports_its_neighbours_and_leaves_nothing_behind() {
    let (sandbox, temporary) = (Sandbox::empty(), Sandbox::empty());
    sandbox.write("tools/answer.mjs", "export const answer = 42");
    let script = r#"@module("./answer.mjs") external answer: int = "answer"
        Console.log(List.length(list{answer, 1}) + answer)"#;
    sandbox.write("tools/Script.res", script);
    let before = sandbox.tree();
    let finished = Finished::of(sandbox.command("run tools/Script.res").env("TMPDIR", temporary.path(""))).succeeded();
    assert_eq!((finished.stdout.as_str(), finished.stderr.as_str()), ("44\n", ""));
    assert!(sandbox.tree() == before && temporary.tree().is_empty());
}

#[test]
fn run_names_what_is_missing() {
    let sandbox = Sandbox::project(&[("src/App.res", ""), ("notes.txt", "")]);
    sandbox.minires("run").failed_with("E512", "no module `Main`");
    sandbox.minires("run notes.txt").failed_with("E512", "notes.txt");
    sandbox.minires("run Gone.res").failed_with("E507", "Gone.res");
    Finished::of(sandbox.command("run src/App.res").env("PATH", "")).failed_with("E513", "Node.js");
}

#[test]
fn interface_prints_or_writes_but_never_overwrites() {
    let sandbox = Sandbox::project(&[("src/Id.res", "type t = Id(int)"), ("src/Make.res", "let make = n => Id.Id(n)")]);
    let printed = sandbox.minires("interface src/Make.res").succeeded().stdout;
    assert_eq!(printed, "let make: int => Id.t\n");
    sandbox.minires("interface src/Make.res --write").succeeded();
    assert_eq!(sandbox.read("src/Make.resi"), printed);
    sandbox.write("src/Make.resi", "");
    sandbox.minires("interface src/Make.res --write").failed_with("E514", "Make.resi");
    assert_eq!(sandbox.read("src/Make.resi"), "");
    assert_eq!(sandbox.minires("interface src/Make.res").succeeded().stdout, printed);
}

#[test]
fn interface_mends_a_file_as_it_was_saved() {
    let sandbox = Sandbox::project(&[("src/A.res", "let a = 1\nlet b = 2"), ("src/B.res", "let c = A.b")]);
    assert_eq!(sandbox.minires("interface src/A.res --used").succeeded().stdout, "let b: int\n");
    sandbox.write("src/A.resi", "\u{feff}// Mine.\r\nlet b: float\r\n");
    sandbox.minires("interface src/A.resi --update").succeeded();
    assert_eq!(sandbox.read("src/A.resi"), "\u{feff}// Mine.\r\nlet b: int\r\n");
    sandbox.write("src/A.res", "let b = 1 + true");
    sandbox.minires("interface src/A.res --update").failed_with("E100", "bool");
    assert_eq!(sandbox.read("src/A.resi"), "\u{feff}// Mine.\r\nlet b: int\r\n");
}

#[test]
fn inspect_shows_every_stage_of_a_lone_file_and_writes_nothing() {
    let sandbox = Sandbox::empty();
    sandbox.write("Size.res", "let size = shape => switch shape { | Some(radius) => radius * 2 | None => 0 }");
    let stages = [
        ("tokens", "radius"),
        ("ast", "radius"),
        ("types", "size: option<int> => int"),
        ("infer", "int"),
        ("match", "Some"),
        ("match --graphviz", "digraph"),
        ("ir", "size"),
        ("js", "function size(shape)"),
        ("deps", "Size"),
    ];
    for (stage, words) in stages {
        let shown = sandbox.minires(&format!("inspect {stage} Size.res")).succeeded().stdout;
        assert!(shown.contains(words), "{stage}:\n{shown}");
    }
    assert_eq!(sandbox.tree().len(), 1);
    sandbox.write("Alone.resi", "let one: int");
    assert_eq!(sandbox.minires("inspect types Alone.resi").succeeded().stdout, "let one: int\n");
}

#[test]
fn inspect_sees_the_project_of_a_file() {
    let files =
        [("src/A.res", "Console.log(B.b + C.c)"), ("src/B.res", "let b = C.c"), ("src/deep/C.res", "let c = 1")];
    let sandbox = Sandbox::project(&files);
    assert_eq!(sandbox.minires("inspect deps src/A.res").succeeded().stdout, "A -> B, C\nB -> C\nC\n");
    let graph = sandbox.minires("inspect deps src/B.res --graphviz").succeeded().stdout;
    assert_eq!(graph, "digraph dependencies {\n  \"B\" -> \"C\";\n  \"C\";\n}\n");
    let shown = sandbox.minires("inspect js src/A.res").succeeded().stdout;
    sandbox.build().succeeded();
    assert_eq!(shown, sandbox.read("src/A.mjs"));
    sandbox.write("src/deep/C.res", "let c: int = 1.5");
    sandbox.minires("inspect js src/A.res").failed_with("Error", "src/deep/C.res:1");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::project(&[("src/Main.res", &"let n = 1\n".repeat(20_000))]);
    let pipeline = format!("'{}' inspect tokens src/Main.res | head -1", env!("CARGO_BIN_EXE_minires"));
    let finished = Finished::of(Command::new("sh").args(["-c", &pipeline]).current_dir(sandbox.path("")));
    assert_eq!((finished.stdout.lines().count(), finished.stderr.as_str()), (1, ""));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_standard_output_is_an_error() {
    let sandbox = Sandbox::project(&[("src/Main.res", "let f = unused => 1")]);
    for arguments in ["interface src/Main.res", "build --message-format json", "--help"] {
        let full = std::fs::File::create("/dev/full").unwrap();
        Finished::of(sandbox.command(arguments).stdout(full)).failed_with("E510", "standard output");
    }
}

#[test]
fn a_lone_file_that_is_stopped_by_a_signal_leaves_nothing_behind() {
    let (sandbox, temporary) = (Sandbox::empty(), Sandbox::empty());
    sandbox.write("Busy.res", "%%raw(`process.kill(process.ppid, 'SIGTERM')`)\nwhile true {()}");
    let status = sandbox.command("run Busy.res").env("TMPDIR", temporary.path("")).status().unwrap();
    assert_eq!(std::os::unix::process::ExitStatusExt::signal(&status), Some(15));
    assert!(temporary.tree().is_empty());
}
