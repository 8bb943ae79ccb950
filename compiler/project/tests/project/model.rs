//! A project as a tool sees it that builds nothing.

use crate::repository::{Repository, config};
use minires_diagnostics::FileKind;
use minires_project::{Entry, Project};
use minires_syntax::Name;
use serde_json::json;

fn app() -> Repository {
    let dep = config(json!({"name": "dep", "namespace": true}));
    let files = [
        ("src/Main.res", ""),
        ("src/Main.resi", ""),
        ("src/Linked.res", "-> ../elsewhere/Target.res"),
        ("elsewhere/Target.res", ""),
        ("notes/Lone.res", ""),
        ("node_modules/.pnpm/dep@1/node_modules/dep/rescript.json", &dep),
        ("node_modules/.pnpm/dep@1/node_modules/dep/src/Tool.res", ""),
        ("node_modules/dep", "-> .pnpm/dep@1/node_modules/dep"),
    ];
    Repository::project(json!({"dependencies": ["dep", "@scope/absent"], "jsx": {"version": 4}}), &files)
}

#[test]
fn a_project_with_errors_is_known_as_far_as_it_can_be() {
    let repository = app();
    let before = repository.tree();
    let Entry { project, unit, kind } =
        Entry::of_file(repository.files.clone(), &repository.root.join("src/Main.resi"), None).unwrap();
    assert!(project.has_errors() && kind == FileKind::Interface && project.settings(unit).syntax.jsx.is_some());
    assert!(project.resolve(unit, Name::new("Dep")).is_some() && project.resolve(unit, Name::new("Tool")).is_none());
    assert_eq!(project.output_file(unit, &project.output_specs()[0]), repository.root.join("src/Main.js"));
    assert_eq!(repository.tree(), before);
}

#[test]
fn a_file_is_found_through_a_link_and_is_otherwise_alone() {
    let repository = app();
    repository.write("rescript.json", config(json!({})));
    for (path, module, count) in [("src/Linked.res", "Linked", 2), ("notes/Lone.res", "Lone", 1)] {
        let Entry { project, unit, .. } =
            Entry::of_file(repository.files.clone(), &repository.root.join(path), None).unwrap();
        assert_eq!((project.units[unit].module.as_str(), project.modules().count()), (module, count));
    }
}

#[test]
fn the_footprint_has_every_path_that_matters_and_no_output() {
    let repository = app();
    let (files, footprint) = (&*repository.files, Project::load(repository.files.clone(), &repository.root).footprint);
    let concerns = |path: &&str| footprint.concerns(files, &repository.root.join(path));
    let inputs =
        ["rescript.json", "src", "src/New.resi", "elsewhere/Target.res", "node_modules/@scope", "node_modules/dep"];
    assert!(inputs.iter().all(concerns));
    assert!(!["src/Main.js", "src/.#Main.res", "lib", "notes/Lone.res", "node_modules/react"].iter().any(concerns));
    assert!(!footprint.is_outdated(files));
    repository.write("node_modules/@scope/absent/package.json", "{}");
    assert!(footprint.is_outdated(files));
}
