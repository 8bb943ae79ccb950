//! A second build compiles what it must and no more.

use crate::sandbox::{Sandbox, config};
use minires_project::{Mode, Options, Session};
use serde_json::json;
use std::fs;

fn built_project() -> Sandbox {
    let sandbox = Sandbox::project(&[
        ("src/Base.res", "let scale = n => n * 2"),
        ("src/Middle.res", "let value = Base.scale(21)->Obj.magic + 0"),
        ("src/Main.res", "Console.log(Middle.value)"),
    ]);
    assert_eq!(sandbox.build().succeeded().compiled().len(), 3);
    sandbox
}

#[test]
fn an_unchanged_project_compiles_nothing_even_if_files_were_saved_again() {
    let sandbox = built_project();
    sandbox.write("src/Base.res", sandbox.read("src/Base.res"));
    sandbox.configure(json!({"version": "2.0.0"}));
    assert_eq!(sandbox.build().succeeded().messages(), "Built 3 modules in N ms (0 compiled, embedded library).\n");
}

#[test]
fn a_body_edit_compiles_one_module() {
    let sandbox = built_project();
    sandbox.write("src/Base.res", "// moved down a line\nlet scale = n => n * 3");
    assert_eq!(sandbox.build().compiled(), ["src/Base.res: its source changed"]);
    assert_eq!(sandbox.node("src/Main.mjs"), "63\n");
}

#[test]
fn a_new_type_reaches_only_as_far_as_it_changes_interfaces() {
    let sandbox = built_project();
    sandbox.write("src/Base.res", "let scale = n => Int.toFloat(n)");
    let expected = ["src/Base.res: its source changed", "src/Middle.res: the interface of `Base` changed"];
    assert_eq!(sandbox.build().succeeded().compiled(), expected);
}

#[test]
fn an_edit_that_keeps_the_size_and_the_time_is_seen() {
    let sandbox = built_project();
    let time = fs::metadata(sandbox.path("src/Base.res")).unwrap().modified().unwrap();
    sandbox.write("src/Base.res", "let scale = n => n * 4");
    fs::File::options().append(true).open(sandbox.path("src/Base.res")).unwrap().set_modified(time).unwrap();
    assert_eq!(sandbox.build_and_run(), "84\n");
}

#[test]
fn an_output_is_written_only_when_its_text_changes() {
    let sandbox = built_project();
    let inode = || std::os::unix::fs::MetadataExt::ino(&fs::metadata(sandbox.path("src/Base.mjs")).unwrap());
    let before = inode();
    sandbox.write("src/Base.res", "let scale = n => n * 2 // a comment");
    sandbox.build().succeeded();
    assert_eq!(inode(), before);
}

#[test]
fn a_missing_or_altered_output_is_written_again() {
    let sandbox = built_project();
    let before = sandbox.tree();
    sandbox.remove("src/Base.mjs");
    sandbox.write("src/Main.mjs", "// by another compiler");
    let expected = ["Base", "Main"].map(|name| format!("src/{name}.res: its output is missing or was changed"));
    assert_eq!(sandbox.build().compiled(), expected);
    assert_eq!(sandbox.tree(), before);
}

#[test]
fn outputs_follow_their_sources() {
    let sandbox = built_project();
    sandbox.rename("src/Base.res", "src/core/Base.res");
    let expected = ["src/Middle.res: the path of `Base` changed", "src/core/Base.res: it is not in the cache"];
    assert_eq!(sandbox.build().compiled(), expected);
    assert_eq!(sandbox.outputs(), ["src/Main.mjs", "src/Middle.mjs", "src/core/Base.mjs"]);
    sandbox.remove("src/Main.res");
    sandbox.configure(json!({"suffix": ".res.js"}));
    sandbox.build().succeeded();
    assert_eq!(sandbox.outputs(), ["src/Middle.res.js", "src/core/Base.res.js"]);
}

#[test]
fn an_error_stops_only_its_dependents_and_leaves_no_stale_output() {
    let sandbox = built_project();
    sandbox.write("src/Middle.res", "let value: int = \"42\"");
    let failed = sandbox.build().exited_with(1);
    assert!(failed.messages().ends_with("Failed with 1 error in N ms (1 compiled, 1 blocked, embedded library).\n"));
    assert_eq!(sandbox.outputs(), ["src/Base.mjs"]);
    assert_eq!(sandbox.build().exited_with(1).stdout, failed.stdout);
}

#[test]
fn warnings_of_cached_modules_are_shown_again() {
    let sandbox = Sandbox::project(&[("src/Main.res", "let f = unused => 1")]);
    let (first, second) = (sandbox.build(), sandbox.build());
    assert!(second.compiled().is_empty() && second.codes() == ["W027"]);
    assert_eq!(first.stdout, second.stdout);
}

#[test]
fn only_the_embedded_modules_in_use_are_kept() {
    let sandbox = Sandbox::project(&[("src/Main.res", "Console.log(List.length(list{1}))")]);
    assert_eq!(sandbox.build_and_run(), "1\n");
    assert!(sandbox.has("lib/minires/Stdlib_List.mjs") && !sandbox.has("lib/minires/Stdlib_Result.mjs"));
    sandbox.write("src/Main.res", "");
    sandbox.build().succeeded();
    assert!(!sandbox.has("lib/minires/Stdlib_List.mjs"));
}

#[test]
fn a_copied_project_keeps_its_cache() {
    let original = built_project();
    let copy = Sandbox::of_tree(&original.tree());
    copy.write("lib/minires/cache", fs::read(original.path("lib/minires/cache")).unwrap());
    assert!(copy.build().succeeded().compiled().is_empty());
    assert_eq!(copy.tree(), original.tree());
}

#[test]
fn a_moved_project_keeps_its_cache_though_its_packages_are_linked_from_elsewhere() {
    let (sandbox, store) = (Sandbox::empty(), Sandbox::empty());
    store.write("dep/rescript.json", config(json!({})));
    store.write("dep/src/Dep.res", "let items = [1]");
    sandbox.write("app/rescript.json", config(json!({"dependencies": ["dep"]})));
    sandbox.write("app/src/Main.res", "Console.log(Dep.items)");
    sandbox.link("app/node_modules", store.path("").to_str().unwrap());
    sandbox.minires("build app").succeeded();
    sandbox.rename("app", "deeper/app");
    assert!(sandbox.minires("build -v deeper/app").succeeded().compiled().is_empty());

    // An import of the embedded library is relative, so it has to follow the project.
    store.write("dep/src/Dep.res", "let items = list{1}->List.toArray");
    sandbox.minires("build deeper/app").succeeded();
    sandbox.rename("deeper/app", "app");
    let expected = "src/Dep.res: the path of `Stdlib_List` changed";
    assert!(matches!(sandbox.minires("build -v app").succeeded().compiled()[..], [only] if only.ends_with(expected)));
    assert_eq!(sandbox.node("app/src/Main.mjs"), "[ 1 ]\n");
}

#[test]
fn outputs_depend_on_neither_threads_nor_file_order_nor_the_projects_path() {
    let module = |n: usize| {
        let used = if n == 0 { "list{}".to_owned() } else { format!("M{}.items", n / 2) };
        (format!("src/M{n}.res"), format!("exception Stop\nlet items = list{{{n}, ...{used}}}->List.reverse"))
    };
    let build = |threads, order: Vec<usize>| {
        let sandbox = Sandbox::project(&[]);
        order.into_iter().map(module).for_each(|(path, text)| sandbox.write(&path, text));
        let options = Options { threads: Some(threads), source_map: true, ..Options::new(Mode::Build) };
        assert!(!Session::new(options).build(&sandbox.path("")).has_errors());
        sandbox.tree()
    };
    assert_eq!(build(1, (0..40).collect()), build(8, (0..40).rev().collect()));
}
