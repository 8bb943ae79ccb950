//! The files of the cache: the pack of interfaces, and the library's records in `node_modules`.

use crate::repository::{Repository, codes, config};
use minires_project::{BuildReport, Mode, Options};
use serde_json::json;

const PACK: &str = "lib/minires/interfaces";
const SHARED: &str = "node_modules/.cache/minires/library";
const ANSWER: &str = "node_modules/@rescript/runtime/lib/ocaml/Stdlib.res";

fn compiled(build: &BuildReport) -> Vec<&str> {
    build.compiled.iter().map(|(path, _)| path.as_str()).collect()
}

fn size(project: &Repository, path: &str) -> u64 {
    project.files.metadata(&project.root.join(path)).unwrap().size
}

fn built_pair() -> Repository {
    let project =
        Repository::project(json!({}), &[("src/Base.res", "type t = A | B"), ("src/Main.res", "let a = Base.A")]);
    project.build("");
    project
}

/// Two projects below one `node_modules`, whose library has one external.
fn neighbours() -> Repository {
    let (config, main) = (config(json!({})), "let n: int = answer");
    Repository::of(&[
        ("node_modules/@rescript/runtime/lib/ocaml/Pervasives.res", ""),
        (ANSWER, r#"external answer: int = "first""#),
        ("one/rescript.json", &config),
        ("one/src/Main.res", main),
        ("two/rescript.json", &config),
        ("two/src/Main.res", main),
    ])
}

#[test]
fn an_edit_reads_the_interfaces_that_it_needs_and_adds_none_that_is_there() {
    let project = built_pair();
    let before = size(&project, PACK);
    project.write("src/Main.res", "let a = Base.B");
    assert_eq!(compiled(&project.build("")), ["src/Main.res"]);
    assert_eq!(size(&project, PACK), before);
}

#[test]
fn a_damaged_pack_costs_only_time() {
    for damage in [|pack: &mut Vec<u8>| pack.clear(), |pack: &mut Vec<u8>| pack.iter_mut().for_each(|byte| *byte ^= 1)]
    {
        let project = built_pair();
        let mut pack = project.files.read_all(&project.root.join(PACK)).unwrap();
        damage(&mut pack);
        project.write(PACK, pack);
        project.write("src/Main.res", "let a: int = Base.B");
        assert_eq!(codes(&project.session(Options::new(Mode::Check)).build(&project.root)), ["E100"]);
        project.write("src/Main.res", "let a = Base.B");
        assert_eq!(compiled(&project.build("")), ["src/Base.res", "src/Main.res"]);
        assert!(project.read("src/Main.js").contains(r#"let a = "B";"#));
        project.write("src/Main.res", "let a = Base.A");
        assert_eq!(compiled(&project.build("")), ["src/Main.res"]);
    }
}

#[test]
fn the_pack_does_not_grow_for_ever_and_a_watcher_survives_its_rewriting() {
    let project = built_pair();
    let mut watcher = project.session(Options::new(Mode::Watch));
    assert!(watcher.build(&project.root).compiled.is_empty());
    let version = |round| String::from_iter((0..500).map(|n| format!("let v{round}_{n} = {n}\n")));
    project.write("src/Large.res", version(0));
    project.build("");
    let one = size(&project, PACK);
    for round in 1..20 {
        project.write("src/Large.res", version(round));
        assert_eq!(compiled(&project.build("")), ["src/Large.res"]);
    }
    assert!(size(&project, PACK) < 6 * one);
    project.write("src/Main.res", "let a = (Base.B, Large.v19_7)");
    assert_eq!(compiled(&project.build("")), ["src/Main.res"]);
    project.write("src/Main.res", "let a = (Base.A, Large.v19_8)");
    assert_eq!(codes(&watcher.build(&project.root)), [""; 0]);
    assert!(project.read("src/Main.js").contains("Large.v19_8"));
}

#[test]
fn a_first_build_takes_the_library_as_another_project_has_checked_it() {
    let repository = neighbours();
    repository.build("one");
    let written = repository.files.metadata(&repository.root.join(SHARED)).unwrap();
    repository.build("two");
    // It would have been written again had any module of the library been checked.
    assert_eq!(repository.files.metadata(&repository.root.join(SHARED)).unwrap(), written);
    assert_eq!(repository.read("one/src/Main.js"), repository.read("two/src/Main.js"));
}

#[test]
fn projects_that_need_other_modules_of_the_library_keep_each_others_records() {
    let repository = neighbours();
    for (project, module) in [("one", "Left"), ("two", "Right")] {
        repository.write(&ANSWER.replace("Stdlib", module), r#"external side: int = "side""#);
        repository.write(&format!("{project}/src/Main.res"), format!("let n = {module}.side"));
        repository.build(project);
    }
    let written = repository.files.metadata(&repository.root.join(SHARED)).unwrap();
    repository.files.remove_file(&repository.root.join("one/lib/minires/cache")).unwrap();
    assert_eq!(compiled(&repository.build("one")), ["src/Main.res"]);
    assert_eq!(repository.files.metadata(&repository.root.join(SHARED)).unwrap(), written);
}

#[test]
fn another_version_of_the_library_is_checked_anew() {
    let repository = neighbours();
    repository.build("one");
    repository.write(ANSWER, r#"external answer: int = "other""#);
    repository.build("two");
    assert!(repository.read("two/src/Main.js").contains("let n = other;"));
}

#[test]
fn the_librarys_records_may_be_damaged_or_impossible_to_write() {
    for obstacle in [SHARED, "node_modules/.cache"] {
        let repository = neighbours();
        repository.write(obstacle, "something else");
        repository.build("one");
        assert!(repository.read("one/src/Main.js").contains("let n = first;"));
    }
}

#[test]
fn check_writes_no_records_and_clean_removes_them() {
    let repository = neighbours();
    let before = repository.tree();
    repository.session(Options::new(Mode::Check)).build(&repository.root.join("one"));
    assert_eq!(repository.tree(), before);
    repository.build("one");
    repository.clean("one");
    assert_eq!(repository.tree(), before);
    assert!(!repository.has("node_modules/.cache"));
}

#[test]
fn a_large_cache_that_is_read_early_gives_the_same_builds() {
    let project = built_pair();
    // Each warning is in the cache.
    let unused = String::from_iter((0..3000).map(|number| format!("let f{number} = unused => 1\n")));
    project.write("src/Noisy.res", unused);
    let warnings = project.try_build("").reports.len();
    assert!(size(&project, "lib/minires/cache") > 150 << 10);
    project.write("src/Main.res", "let a = Base.B");
    let build = project.session(Options { threads: Some(2), ..Options::new(Mode::Build) }).build(&project.root);
    assert_eq!((compiled(&build), build.reports.len()), (vec!["src/Main.res"], warnings));
}

#[test]
fn the_types_that_gentype_exports_come_back_from_the_cache() {
    let (base, main) = ("@genType type t = {n: int}", "@genType let get = (value: Base.t) => value");
    let project = Repository::project(json!({"gentypeconfig": {}}), &[("src/Base.res", base), ("src/Main.res", main)]);
    // On one thread, the cache is written by the thread that has just encoded those types' paths.
    let build = || project.session(Options { threads: Some(1), ..Options::new(Mode::Build) }).build(&project.root);
    build();
    let generated = project.read("src/Main.gen.tsx");
    project.write("src/Main.res", format!("{main}\n"));
    assert_eq!(compiled(&build()), ["src/Main.res"]);
    assert_eq!(project.read("src/Main.gen.tsx"), generated);
}
