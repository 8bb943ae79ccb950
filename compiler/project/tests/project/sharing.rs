//! Several projects that build one package.

use crate::repository::{Repository, config};
use serde_json::{Value, json};

/// The apps `a` and `b`, both built, which use the package `shared`.
fn two_apps() -> Repository {
    let app = config(json!({"dependencies": ["shared"]}));
    let repository = Repository::of(&[
        ("a/rescript.json", &app),
        ("b/rescript.json", &app),
        ("a/src/Main.res", ""),
        ("b/src/Main.res", ""),
        ("shared/rescript.json", &config(json!({"name": "shared"}))),
        ("shared/src/Dice.res", "let size = dice => List.length(dice)"),
        ("node_modules/shared", "-> ../shared"),
    ]);
    repository.build("a");
    repository.build("b");
    repository
}

fn rebuild(repository: &Repository, app: &str, settings: Value) {
    repository.write(&format!("{app}/rescript.json"), config(settings));
    repository.build(app);
}

#[test]
fn a_package_imports_from_no_project() {
    let repository = two_apps();
    assert!(repository.read("shared/src/Dice.js").contains("\"../lib/minires/Stdlib_List.cjs\""));
    assert!(repository.build("a").compiled.is_empty());
}

#[test]
fn a_project_that_drops_a_package_leaves_its_outputs() {
    let repository = two_apps();
    rebuild(&repository, "a", json!({}));
    assert!(repository.has("shared/src/Dice.js") && repository.has("shared/lib/minires/Stdlib_List.cjs"));
}

#[test]
fn an_output_goes_with_its_last_user() {
    let repository = two_apps();
    let settings = json!({"dependencies": ["shared"], "suffix": ".cjs"});
    rebuild(&repository, "a", settings.clone());
    assert!(repository.has("shared/src/Dice.js"));
    rebuild(&repository, "b", settings);
    assert!(!repository.has("shared/src/Dice.js"));
    repository.clean("a");
    assert!(repository.has("shared/src/Dice.cjs") && repository.has("shared/lib/minires/Stdlib_List.cjs"));
    repository.clean("b");
    assert!(repository.outputs().is_empty() && !repository.has("shared/lib"));
}

#[test]
fn an_output_goes_with_its_source_whoever_lists_it() {
    let repository = two_apps();
    repository.remove("shared/src/Dice.res");
    repository.build("a");
    assert!(!repository.has("shared/src/Dice.js"));
}

#[test]
fn a_package_that_is_built_alone_leaves_what_its_users_need() {
    let repository = two_apps();
    repository.build("shared");
    rebuild(&repository, "shared", json!({"suffix": ".mjs", "package-specs": {"module": "esmodule"}}));
    assert!(repository.has("shared/src/Dice.js") && repository.has("shared/lib/minires/Stdlib_List.cjs"));
}

#[test]
fn the_root_of_a_monorepo_decides_for_its_workspaces() {
    let own = config(json!({"name": "own"}));
    let files = [("own/rescript.json", &*own), ("own/src/A.res", ""), ("node_modules/own", "-> ../own")];
    let repository = Repository::project(json!({"sources": [], "dependencies": ["own"]}), &files);
    repository.build("own");
    repository.build("");
    rebuild(&repository, ".", json!({"sources": [], "dependencies": ["own"], "suffix": ".cjs"}));
    assert_eq!(repository.outputs(), ["own/src/A.cjs"]);
    repository.build("own");
    repository.clean("");
    assert!(repository.outputs().is_empty());
}
