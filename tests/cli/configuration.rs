//! What the keys of `rescript.json` do.

use crate::sandbox::Sandbox;
use serde_json::json;

const TWO_MODULES: &[(&str, &str)] =
    &[("src/Main.res", "Console.log(Deep.items->List.length)"), ("src/sub/deep.res", "let items = list{1, 2}")];

#[test]
fn package_specs_say_where_outputs_go() {
    let cases = [
        (json!({"package-specs": null, "suffix": null}), ["src/Main.js", "src/sub/deep.js"]),
        (
            json!({"package-specs": {"module": "commonjs"}, "suffix": ".res.cjs"}),
            ["src/Main.res.cjs", "src/sub/deep.res.cjs"],
        ),
        (
            json!({"package-specs": {"module": "es6", "in-source": false}}),
            ["lib/es6/src/Main.mjs", "lib/es6/src/sub/deep.mjs"],
        ),
        (
            json!({"package-specs": ["commonjs"], "suffix": ".bs.js"}),
            ["lib/js/src/Main.bs.js", "lib/js/src/sub/deep.bs.js"],
        ),
    ];
    for (settings, outputs) in cases {
        let sandbox = Sandbox::configured(settings, TWO_MODULES);
        sandbox.build().succeeded();
        assert_eq!(sandbox.outputs(), outputs);
        assert_eq!(sandbox.node(outputs[0]), "2\n");
    }
}

#[test]
fn bsconfig_and_the_old_keys_work() {
    let sandbox = Sandbox::empty();
    let old = json!({"name": "old", "sources": "src", "bs-dependencies": ["dep"], "bsc-flags": ["-open", "Dep"]});
    sandbox.write("bsconfig.json", old.to_string());
    sandbox.write("node_modules/dep/bsconfig.json", r#"{"name": "dep", "sources": "src", "jsx": {"version": 3}}"#);
    sandbox.write("node_modules/dep/src/Dep.res", "let answer = 42");
    sandbox.write("src/Main.res", "Console.log(answer)");
    assert_eq!(sandbox.build().succeeded().stdout, "");
    assert_eq!(sandbox.node("src/Main.js"), "42\n");
}

#[test]
fn sources_choose_folders() {
    let sources =
        json!(["a", {"dir": "./b/", "subdirs": ["in"]}, {"dir": "c", "subdirs": true, "type": "dev"}, "c/x", "gone"]);
    let files =
        ["a/A", "a/out/Skipped", "b/B", "b/in/In", "b/out/Out", "c/x/y/Y", "c/x/X"].map(|stem| format!("{stem}.res"));
    let sandbox = Sandbox::configured(json!({"sources": sources}), &files.each_ref().map(|path| (path.as_str(), "")));
    assert_eq!(sandbox.build().succeeded().codes(), ["W501"]);
    assert_eq!(sandbox.outputs(), ["a/A.mjs", "b/B.mjs", "b/in/In.mjs", "c/x/X.mjs", "c/x/y/Y.mjs"]);
}

#[test]
fn sources_at_the_root_leave_out_what_tools_keep_there() {
    let files =
        [("Main.res", ""), ("lib/bs/Main.res", ""), ("lib/ocaml/Main.res", ""), ("node_modules/x/Main.res", "")];
    let sandbox = Sandbox::configured(json!({"sources": {"dir": ".", "subdirs": true}}), &files);
    sandbox.build().succeeded();
    assert_eq!(sandbox.outputs(), ["Main.mjs"]);
}

#[test]
fn a_module_that_is_opened_by_a_flag_does_not_open_itself() {
    let files = [("src/Prelude.res", "let twice = n => n * 2"), ("src/Main.res", "Console.log(twice(4))")];
    assert_eq!(Sandbox::configured(json!({"compiler-flags": ["-open Prelude"]}), &files).build_and_run(), "8\n");
}

#[test]
fn a_projects_modules_may_have_the_names_of_the_librarys() {
    let main = "Console.log((Obj.mine, Primitive_option.mine, Some(Obj.nothing()) == None))";
    let own = "let mine = 1\nlet nothing = (): option<int> => None";
    let sandbox = Sandbox::project(&[("src/Main.res", main), ("src/Obj.res", own), ("src/Primitive_option.res", own)]);
    assert_eq!(sandbox.build_and_run(), "[ 1, 1, false ]\n");
}

#[test]
fn warnings_follow_the_configuration_and_then_the_flag() {
    let sandbox = Sandbox::project(&[("src/Main.res", "let f = unused => 1")]);
    assert_eq!(sandbox.build().succeeded().codes(), ["W027"]);
    sandbox.minires("build --warn-error +27").failed_with("W027", "unused");
    for (warnings, status, count) in
        [(json!({"number": "-27"}), 0, 0), (json!({"error": true}), 1, 1), (json!({"error": "+26"}), 0, 1)]
    {
        sandbox.configure(json!({"warnings": warnings}));
        assert_eq!(sandbox.build().exited_with(status).codes().len(), count);
    }
    sandbox.configure(json!({"compiler-flags": ["-warn-error +a"]}));
    sandbox.build().exited_with(1);
    sandbox.minires("build --warn-error -a").succeeded();
}

#[test]
fn source_maps_follow_the_key_and_the_flag() {
    let cases = [
        (json!({"enabled": "always"}), "build", true, "sourceMappingURL=Main.mjs.map"),
        (json!({"enabled": "always", "mode": "inline"}), "build", false, "sourceMappingURL=data:"),
        (json!({"enabled": "always", "mode": "hidden"}), "build", true, ""),
        (json!({"enabled": "dev"}), "build", false, ""),
        (json!(null), "build --source-map", true, "sourceMappingURL=Main.mjs.map"),
    ];
    let sandbox = Sandbox::project(&[("src/Main.res", "Console.log(1)")]);
    for (setting, command, has_map, comment) in cases {
        sandbox.configure(json!({"sourceMap": setting}));
        sandbox.minires(command).succeeded();
        let code = sandbox.read("src/Main.mjs");
        assert_eq!(sandbox.has("src/Main.mjs.map"), has_map, "{setting}");
        assert!(code.contains(comment) && code.contains("sourceMappingURL") != comment.is_empty(), "{setting}");
    }
    sandbox
        .configure(json!({"package-specs": "esmodule", "sourceMap": {"enabled": "always", "sourcesContent": false}}));
    sandbox.build().succeeded();
    let map: serde_json::Value = serde_json::from_str(&sandbox.read("lib/es6/src/Main.mjs.map")).unwrap();
    assert_eq!((&map["sources"], &map["sourcesContent"]), (&json!(["../../../src/Main.res"]), &json!(null)));
}

#[test]
fn the_post_build_command_runs_once_for_each_compiled_module() {
    let sandbox = Sandbox::configured(json!({"js-post-build": {"cmd": "echo '// seen' >>"}}), &[("src/A b.res", "")]);
    sandbox.build().succeeded();
    assert!(sandbox.build().succeeded().compiled().is_empty());
    assert_eq!(sandbox.read("src/A b.mjs").matches("// seen").count(), 1);
    sandbox.configure(json!({"js-post-build": {"cmd": "false"}}));
    sandbox.build().failed_with("E511", "`false`");
}

#[test]
fn a_wrong_setting_is_named_and_stops_the_build() {
    let cases = [
        (json!({"compiler-flags": ["-pp", "cpp"]}), "E503", "`-pp` is not supported"),
        (json!({"name": null}), "E502", "`name` is missing"),
        (json!({"sources": 1}), "E502", "`sources` must be"),
        (json!({"suffix": ".res"}), "E502", "`suffix` must be"),
        (json!({"jsx": {"version": 3}}), "E502", "`version` must be 4"),
        (json!({"warnings": {"number": "all, please"}}), "E502", "`number` must be"),
        (json!({"package-specs": {"module": "amd"}}), "E502", "`module` must be"),
        (json!({"package-specs": [{"module": "esmodule"}, {"module": "commonjs"}]}), "E502", "its own `suffix`"),
        (json!({"sourceMap": {"enabled": "yes"}}), "E502", "`enabled` must be"),
        (json!({"dependencies": "react"}), "E502", "an array of strings"),
    ];
    for (settings, code, words) in cases {
        let sandbox = Sandbox::configured(settings, &[("src/Main.res", "")]);
        assert_eq!(sandbox.build().failed_with(code, words).diagnostics()[0]["file"], "rescript.json");
        assert!(sandbox.outputs().is_empty());
    }
}

#[test]
fn a_setting_without_effect_gets_a_warning() {
    let settings =
        json!({"dependecies": [], "ppx-flags": [], "compiler-flags": ["-bs-no-version-header", "-dparsetree"]});
    assert_eq!(Sandbox::configured(settings, &[("src/Main.res", "")]).build().succeeded().codes(), ["W500", "W500"]);
}
