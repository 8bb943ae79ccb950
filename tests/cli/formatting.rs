//! `minires format`

use crate::sandbox::{Finished, Sandbox, config};
use serde_json::json;
use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::process::Command;

const LOOSE: &str = "let  a=1";
const TIDY: &str = "let a = 1\n";

#[test]
fn formats_the_projects_own_sources_and_no_others() {
    let sources = json!(["src", {"dir": "test", "type": "dev"}]);
    let settings = json!({"sources": sources, "dependencies": ["workspace", "installed", "missing"]});
    let own = ["src/A.res", "test/B.res", "packages/workspace/src/C.res"];
    let others = ["notes/D.res", "node_modules/installed/src/E.res"];
    let project = Sandbox::configured(settings, &[("src/Lone.resi", "let  a:int")]);
    own.iter().chain(&others).for_each(|path| project.write(path, LOOSE));
    project.write("packages/workspace/rescript.json", config(json!({"name": "workspace"})));
    project.write("node_modules/installed/rescript.json", config(json!({"name": "installed"})));
    project.link("node_modules/workspace", "../packages/workspace");

    let before = project.tree();
    let listed = project.minires("format --check").exited_with(1).stdout;
    assert_eq!(listed, "packages/workspace/src/C.res\nsrc/A.res\nsrc/Lone.resi\ntest/B.res\n");
    assert_eq!(project.tree(), before);

    assert_eq!(project.minires("format").succeeded().stderr, "Formatted 4 of 4 files.\n");
    assert_eq!(own.map(|path| project.read(path)), [TIDY; 3]);
    assert_eq!(others.map(|path| project.read(path)), [LOOSE; 2]);
    assert_eq!(project.tree().len(), before.len());
    assert_eq!(project.minires("format -c").succeeded().stdout, "");
}

#[test]
fn formats_the_files_and_folders_named_with_no_project() {
    let folder = Sandbox::empty();
    let paths = ["A.res", "deep/er/B.res", "C.res", "deep/node_modules/D.res", "deep/lib/bs/E.res"];
    paths.iter().for_each(|path| folder.write(path, LOOSE));
    folder.minires("format").failed_with("E500", "rescript.json");
    folder.minires("format Missing.res").failed_with("E507", "Missing.res");
    assert_eq!(folder.minires("format A.res deep ./A.res").succeeded().stderr, "Formatted 2 of 2 files.\n");
    assert_eq!(paths.map(|path| folder.read(path)), [TIDY, TIDY, LOOSE, LOOSE, LOOSE]);
}

#[test]
fn filters_standard_input() {
    let folder = Sandbox::empty();
    let filter = |extension: &str, text: &str| {
        folder.write("input", text);
        Finished::of(folder.command("format --stdin").arg(extension).stdin(File::open(folder.path("input")).unwrap()))
    };
    assert_eq!(filter(".res", LOOSE).succeeded().stdout, TIDY);
    assert_eq!(filter(".resi", "let  a:int").succeeded().stdout, "let a: int\n");
    assert_eq!(filter(".res", "let a = (").failed_with("E002", "<stdin>:1").stdout, "");
    filter(".ml", LOOSE).exited_with(2);
}

#[test]
fn leaves_a_file_with_an_error_alone_and_goes_on() {
    let project = Sandbox::project(&[("src/Broken.res", "let  a = (1"), ("src/Fine.res", LOOSE)]);
    project.write("src/Latin.res", b"let  a = \"\xE9\"");
    let finished = project.minires("format").failed_with("E002", "src/Broken.res:1");
    finished.failed_with("E508", "src/Latin.res");
    assert_eq!([project.read("src/Broken.res"), project.read("src/Fine.res")], ["let  a = (1", TIDY]);
    assert_eq!(fs::read(project.path("src/Latin.res")).unwrap(), b"let  a = \"\xE9\"");
}

#[test]
fn touches_no_unchanged_file_and_keeps_links_and_permissions() {
    let project = Sandbox::project(&[("src/Tidy.res", TIDY), ("shared/Real.res", LOOSE)]);
    project.link("src/Linked.res", "../shared/Real.res");
    fs::set_permissions(project.path("shared/Real.res"), Permissions::from_mode(0o640)).unwrap();
    let stamp = || fs::metadata(project.path("src/Tidy.res")).map(|file| (file.ino(), file.mtime_nsec())).unwrap();
    let before = stamp();
    project.minires("format").succeeded();
    assert_eq!(stamp(), before);
    assert!(project.path("src/Linked.res").is_symlink());
    assert_eq!(project.read("shared/Real.res"), TIDY);
    assert_eq!(fs::metadata(project.path("shared/Real.res")).unwrap().mode() & 0o777, 0o640);
}

#[test]
fn a_failed_write_loses_nothing() {
    let project = Sandbox::project(&[("src/Long.res", &"let  a=1\n".repeat(1000))]);
    let before = project.tree();
    // No file may grow past one block.
    let script = format!("trap '' XFSZ; ulimit -f 1; exec '{}' format", env!("CARGO_BIN_EXE_minires"));
    Finished::of(Command::new("sh").args(["-c", &script]).current_dir(project.path(".")))
        .failed_with("E510", "Long.res");
    assert_eq!(project.tree(), before);
}

#[test]
fn what_minires_writes_is_formatted() {
    let folder = Sandbox::empty();
    folder.minires("init .").succeeded();
    let fields = "firstName: string, familyName: string, yearOfBirth: int, placeOfBirth: string, friends: array<int>";
    let source = format!("type person = {{\n{fields}}}\nlet make = (~{}) => firstName", fields.replace(", ", ", ~"));
    folder.write("src/Person.res", source);
    folder.minires("interface src/Person.res --write").succeeded();
    assert_eq!(folder.minires("format --check").exited_with(1).stdout, "src/Person.res\n");
}
