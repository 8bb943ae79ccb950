use crate::fixture::Fixture;

/// The source after the action whose title has `title`, which must leave no error.
#[track_caller]
fn after(source: &str, title: &str) -> Option<String> {
    let fixture = Fixture::new(source);
    let action =
        fixture.workspace.actions(fixture.file, fixture.cursor()).into_iter().find(|own| own.title.contains(title))?;
    let changed = fixture.after(&action.edits);
    let diagnostics = Fixture::new(&changed).workspace.diagnostics(fixture.file.unit);
    assert!(!diagnostics.iter().any(|own| own.is_error() || own.code == "W008"), "{changed}\n{diagnostics:?}");
    Some(changed)
}

const SHAPE: &str = "type shape = Dot | Line(int) | Box(int, int) | Ring({radius: int})\n";

#[track_caller]
fn changes(source: &str, title: &str, expected: &str) {
    assert_eq!(after(&format!("{SHAPE}{source}"), title), Some(format!("{SHAPE}{expected}")));
}

#[test]
fn missing_cases_are_added() {
    changes(
        "let f = x =>\n  $0switch x {\n  | Dot => 1 // one\n  }",
        "missing cases",
        "let f = x =>\n  switch x {\n  | Dot => 1 // one\n  | Line(_) => %todo\n  | Box(_, _) => %todo\n  | Ring(_) => %todo\n  }",
    );
    changes(
        "let f = x => $0switch x { | (true, _) => 1 }",
        "missing cases",
        "let f = x => switch x { | (true, _) => 1 | (false, _) => %todo }",
    );
}

#[test]
fn a_wildcard_is_spelled_out() {
    changes(
        "let f = x => switch x {\n| Dot | Line(1) | Ring(_) => 1\n| $0_ => 2\n}",
        "`_`",
        "let f = x => switch x {\n| Dot | Line(1) | Ring(_) => 1\n| Line(_) | Box(_, _) => 2\n}",
    );
    assert_eq!(after("let f = x => switch x {\n| #a => 1\n| $0_ => 2\n}", "`_`"), None);
}

#[test]
fn a_switch_is_written_over_a_value() {
    changes(
        "let f = (x: option<int>) => {\n  $0x\n}",
        "`switch`",
        "let f = (x: option<int>) => {\n  switch x {\n  | None => %todo\n  | Some(_) => %todo\n  }\n}",
    );
    assert_eq!(after("let f = (x: option<int>) => ($0x, 1)", "`switch`"), None);
}

#[test]
fn missing_fields_and_props_are_added() {
    let user = "type user = {name: string, age: int, nick?: string}\n";
    changes(
        &format!("{user}let x = {{$0name: \"\"}}"),
        "Add the missing field",
        &format!("{user}let x = {{name: \"\", age: %todo}}"),
    );
    changes(
        &format!("{user}let x: user = {{$0}}"),
        "missing fields",
        &format!("{user}let x: user = {{name: %todo, age: %todo}}"),
    );
    let card = "module Card = {\n@react.component\nlet make = (~title, ~note) => React.string(title ++ note)\n}\n";
    changes(
        &format!("{card}let x = <$0Card note=\"\" />"),
        "Add the missing prop",
        &format!("{card}let x = <Card note=\"\" title={{%todo}} />"),
    );
}

#[test]
fn annotations_are_added_where_they_compile() {
    changes("let $0x = [Dot]", "annotation", "let x: array<shape> = [Dot]");
    changes("let f = $0n => n + 1", "annotation", "let f = (n: int) => n + 1");
    changes("let f = (~$0n=1) => n", "annotation", "let f = (~n: int=1) => n");
    changes("module M = {type t = A\nlet $0x = A}", "annotation", "module M = {type t = A\nlet x: t = A}");
    assert_eq!(after("type t = A\nmodule M = {type t = B\nlet $0x = A}", "annotation"), None);
}
