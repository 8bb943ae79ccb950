//! Hover, signature help and hints.

use crate::fixture::Fixture;
use minires_diagnostics::{Edit, Span};

#[track_caller]
fn hover_has(source: &str, parts: &[&str]) {
    let fixture = Fixture::new(source);
    let markdown = fixture.workspace.hover(fixture.file, fixture.offset).expect("a hover").markdown;
    assert!(parts.iter().all(|part| markdown.contains(part)), "{markdown}");
}

#[test]
fn hover_gives_the_type_at_this_use() {
    hover_has("let id = x => x\nlet n = $0id(1)", &["id: int => int", "Declared as `'a => 'a`"]);
    hover_has("type t<'a> = {item: 'a}\nlet f = (x: t<int>) => x.$0item", &["item: int", "type t<'a> = {item: 'a}"]);
    hover_has("let f = (~size) => size + 1\nlet n = f(~$0size=1)", &["~size: int"]);
    hover_has("let n = [$01.5]", &["float"]);
}

#[test]
fn hover_gives_doc_comments_from_either_file() {
    let user = "//- B.res\nlet y = A.$0x";
    hover_has(
        &format!("//- A.res\n/** One.\n\n    Indented. */\nlet x = 1\n//- A.resi\nlet x: int\n{user}"),
        &["One.\n\nIndented."],
    );
    hover_has(
        &format!("//- A.res\nlet x = 1\n//- A.resi\n/** Two. */\n@deprecated(\"Why\")\nlet x: int\n{user}"),
        &["Two.", "**Deprecated.** Why"],
    );
}

#[test]
fn hover_gives_the_definitions_of_types() {
    hover_has("type size = Small | Large\nlet $0sizes = [Small]", &["array<size>", "type size = Small | Large"]);
    hover_has("type size = Small | Large\nlet x = $0Small", &["type size = Small | Large"]);
    hover_has("exception Stop(int)\nlet x = $0Stop(1)", &["exception Stop(int)"]);
    hover_has("module M = {let x = 1}\nlet y = $0M.x", &["module M: {\n  let x: int\n}"]);
}

#[test]
fn hover_works_beside_an_error() {
    hover_has("let f = $0n => {\nlet wrong = n * 2 + \"\"\nlet half =\nn\n}", &["n: int"]);
}

#[track_caller]
fn active_parameter(source: &str, expected: &str) {
    let fixture = Fixture::new(&format!(
        "type t = Pair(int, string)\nlet f = (a: int, ~by: float=1., b: string) => (a, by, b)\n{source}"
    ));
    let help = fixture.workspace.signature_help(fixture.file, fixture.offset).expect("signature help");
    assert_eq!(help.active.map(|index| &help.label[help.parameters[index].range()]), Some(expected), "{}", help.label);
}

#[test]
fn signature_help_marks_the_parameter() {
    active_parameter("let x = f($0", "int");
    active_parameter("let x = f($0)", "int");
    active_parameter("let x = f(1, $0)", "string");
    active_parameter("let x = 1->f($0)", "string");
    active_parameter("let x = f(1, ~by=2$0., \"\")", "~by: float=?");
    active_parameter("let x = f(Int.fromFloat(1.) + $01, \"\")", "int");
    active_parameter("let x = Pair(1, $0)", "string");
}

#[test]
fn inlay_hints_show_the_types_that_are_not_written() {
    let fixture = Fixture::new("let n = 1\nlet f = (a, b: int) => {\nlet (c, _) = (a + b, n)\n[c]\n}\nlet g = f(1, 2)");
    let hints = fixture.workspace.inlay_hints(fixture.file, Span::new(0, u32::MAX));
    let edits: Vec<_> = hints.into_iter().map(|hint| (fixture.file, Edit::insert(hint.offset, hint.label))).collect();
    assert_eq!(
        fixture.after(&edits),
        "let n = 1\nlet f = (a: int, b: int) => {\nlet (c: int, _) = (a + b, n)\n[c]\n}\nlet g: array<int> = f(1, 2)"
    );
}

#[test]
fn semantic_tokens_tell_names_apart() {
    let source = "type t = {a: int}\nlet f = (~b) => Some({a: Int.fromFloat(b)})";
    let fixture = Fixture::new(source);
    let tokens = fixture.workspace.semantic_tokens(fixture.file).into_iter();
    let shown: Vec<_> = tokens.map(|(span, kind, _)| format!("{} {kind:?}", &source[span.range()])).collect();
    assert_eq!(
        shown.join(", "),
        "t Type, a Field, int Type, f Function, b Label, Some Constructor, a Field, Int Module, fromFloat Function, b Variable"
    );
}
