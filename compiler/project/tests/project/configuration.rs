//! What is accepted in `rescript.json`, and how much of a dependency's counts.

use crate::repository::{Repository, codes, config, messages};
use serde_json::{Value, json};

fn with_dependency(settings: Value, files: &[(&str, &str)]) -> Repository {
    let project = Repository::project(json!({"sources": [], "dependencies": ["dep"]}), files);
    project.write("node_modules/dep/rescript.json", config(settings));
    project
}

#[test]
fn a_ppx_stops_only_the_files_that_need_it() {
    let cases = [
        (
            "rescript-relay/ppx",
            "// %relay\nlet relay = 2\nlet n = (\"%relay\", 3 %relay)",
            "module Q = %relay(`query`)",
        ),
        ("@greenlabs/ppx-spice/ppx", "@other type t = int", "@spice.encode type t = int"),
        ("sury-ppx/bin", "@unboxed type t = A(int)\nlet n: int = %raw(`1`)", "@schema type t = int"),
        ("unknown/ppx", "@@warning(\"-32\")", "%%generate(1)"),
    ];
    for (ppx, free, needy) in cases {
        let files = [("src/Free.res", free), ("src/Needy.res", needy), ("src/User.res", "let x = Needy.generated")];
        let project = Repository::project(json!({"ppx-flags": [[ppx, "-flag"], "bisect_ppx/ppx"]}), &files);
        let mut build = project.try_build("");
        build.reports.retain(|report| report.is_error());
        assert_eq!(codes(&build), ["E503"], "{ppx}");
        assert!(messages(&build).contains(&format!("needs the ppx `{ppx}`")) && messages(&build).contains("Needy.res"));
        assert_eq!(project.outputs(), ["src/Free.js"]);
    }
}

#[test]
fn only_a_ppx_that_might_change_any_file_gets_a_warning() {
    for (ppx, expected) in [("rescript-relay/ppx", &[][..]), ("unknown/ppx", &["W500"])] {
        assert_eq!(
            codes(&Repository::project(json!({"ppx-flags": [ppx]}), &[("src/A.res", "")]).try_build("")),
            expected
        );
    }
}

#[test]
fn a_workspace_follows_a_root_that_has_tools_and_is_told_of_its_mistakes() {
    let root = |suffix| json!({"dependencies": ["own"], "suffix": suffix, "ppx-flags": ["a/ppx"], "gentypeconfig": {}});
    let own = config(json!({"name": "own"}));
    let repository = Repository::project(root(".root.js"), &[("own/rescript.json", &own), ("own/src/A.res", "")]);
    repository.build("own");
    assert_eq!(repository.outputs(), ["own/src/A.root.js"]);
    repository.write("rescript.json", config(root("none")));
    assert!(messages(&repository.try_build("own")).contains("\"file\":\"../rescript.json\""));
}

#[test]
fn an_installed_package_has_no_warnings_to_configure_and_no_commands_to_run() {
    let files = [("node_modules/dep/src/Dep.res", "")];
    with_dependency(json!({"warnings": {"number": "-44 -45"}, "unknown": 1}), &files).build("");
    let build = with_dependency(json!({"js-post-build": {"cmd": "false"}}), &files).try_build("");
    assert_eq!(codes(&build), ["W506"]);
}

#[test]
fn only_the_outermost_folder_can_be_left_out_of_an_installed_package() {
    let sources = json!([{"dir": "src", "subdirs": [{"dir": "in", "type": "dev"}]}, {"dir": "tests", "type": "dev"}]);
    let files = [("node_modules/dep/src/in/In.res", ""), ("node_modules/dep/tests/Out.res", "")];
    let project = with_dependency(json!({"sources": sources}), &files);
    project.build("");
    assert_eq!(project.outputs(), ["node_modules/dep/src/in/In.js"]);
}

#[test]
fn sources_may_lie_beside_outputs_and_public_may_be_a_word() {
    let sources = json!({"dir": "lib", "subdirs": true, "public": "none"});
    let project = Repository::project(json!({"sources": sources}), &[("lib/js/A.res", ""), ("lib/bs/js/A.res", "")]);
    project.build("");
    assert_eq!(project.outputs(), ["lib/js/A.js"]);
}

#[test]
fn an_error_points_at_the_very_key_that_is_wrong() {
    let text =
        "{\"name\": \"module\", // \"module\":\n\"jsx\": {\"module\": \"A\"},\n\"package-specs\": {\"module\": 1}}";
    assert!(messages(&Repository::of(&[("rescript.json", text)]).try_build("")).contains("\"line\":3,\"column\":19"));
    assert_eq!(codes(&Repository::of(&[("rescript.json", &"[".repeat(100_000))]).try_build("")), ["E501"]);
}

#[test]
fn a_file_cannot_name_itself_through_its_namespace() {
    for (source, has_errors) in
        [("include A", true), ("let a = 1\nlet b = App.A.a", true), ("module A = {}\ninclude A", false)]
    {
        let project = Repository::project(json!({"namespace": true}), &[("src/A.res", source)]);
        assert_eq!(project.try_build("").has_errors(), has_errors, "{source}");
    }
}
