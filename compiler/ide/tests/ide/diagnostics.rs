use crate::fixture::{Fixture, id};
use minires_ide::Workspace;
use std::rc::Rc;

fn codes(workspace: &Workspace, file: &str) -> Vec<String> {
    workspace.diagnostics(id(file).unit).iter().map(|diagnostic| diagnostic.code.clone()).collect()
}

fn edit(workspace: &mut Workspace, file: &str, text: &str) {
    workspace.set_text(id(file), Some(text.to_owned()));
}

#[test]
fn an_edit_reaches_dependents_and_going_back_mends_them() {
    let mut workspace =
        Fixture::new("//- A.res\nlet x = 1\n//- B.res\ninclude A\n//- C.res\nlet y = B.x + 1").workspace;
    assert!(codes(&workspace, "C.res").is_empty());
    edit(&mut workspace, "A.res", "let x = true");
    assert_eq!(codes(&workspace, "C.res"), ["E100"]);
    workspace.set_text(id("A.res"), None);
    assert!(codes(&workspace, "C.res").is_empty());
}

#[test]
fn an_edit_to_a_body_checks_no_dependent_again() {
    let mut workspace = Fixture::new("//- A.res\nlet x = 1\n//- B.res\nlet f = unused => A.x").workspace;
    let before = workspace.diagnostics(id("B.res").unit);
    edit(&mut workspace, "A.res", "// A comment\nlet x = 1 + 2");
    assert!(Rc::ptr_eq(&before, &workspace.diagnostics(id("B.res").unit)));
}

#[test]
fn a_label_in_another_module_moves_with_its_text() {
    let mut workspace = Fixture::new("//- A.res\nlet k = 1\n//- B.res\nmodule X: {let k: string} = A").workspace;
    let start = |workspace: &Workspace| {
        let diagnostics = workspace.diagnostics(id("B.res").unit);
        diagnostics[0].labels.iter().find(|label| label.module.is_some()).map(|label| label.span.start)
    };
    assert_eq!(start(&workspace), Some(4));
    edit(&mut workspace, "A.res", "\n\nlet k = 1");
    assert_eq!(start(&workspace), Some(6));
}

#[test]
fn a_cycle_is_reported_until_it_is_broken() {
    let source = "//- A.res\nlet x = B.y\n//- A.resi\nlet x: int\n//- B.res\nlet y = A.x\n//- C.res\nlet z = A.x";
    let mut workspace = Fixture::new(source).workspace;
    assert_eq!(["A.res", "B.res", "C.res"].map(|file| codes(&workspace, file).join(" ")), ["E506", "E506", ""]);
    edit(&mut workspace, "B.res", "let y = 1");
    assert!(["A.res", "B.res", "C.res"].iter().all(|file| codes(&workspace, file).is_empty()));
}

#[test]
fn what_was_asked_during_a_cycle_is_forgotten_after_it() {
    let mut workspace = Fixture::new("//- A.res\nlet x = B.y\n//- B.res\nlet y = A.x").workspace;
    workspace.hover(id("A.res"), 4);
    edit(&mut workspace, "B.res", "let y = 1.5");
    assert!(workspace.hover(id("A.res"), 4).is_some_and(|hover| hover.markdown.contains("x: float")));
}
