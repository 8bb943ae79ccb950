use crate::fixture::Fixture;

#[track_caller]
fn defined_at(source: &str, expected: &str) {
    let fixture = Fixture::new(source);
    let found = fixture.workspace.definition(fixture.file, fixture.offset);
    assert_eq!(found.iter().map(|&own| fixture.show(own)).collect::<Vec<_>>(), [expected]);
}

#[track_caller]
fn mentioned_at(source: &str, expected: &[&str]) {
    let fixture = Fixture::new(source);
    let found = fixture.workspace.references(fixture.file, fixture.offset);
    assert_eq!(found.iter().map(|own| fixture.show(own.location)).collect::<Vec<_>>(), expected);
}

#[test]
fn a_variable_is_its_innermost_binding() {
    defined_at("let x = 1\nlet f = x =>\n$0x", "Main.res:2 x");
    defined_at("let x = 1\nlet x = 2\nlet y = x$0", "Main.res:2 x");
    defined_at("for i in 0 to 1 {\nConsole.log($0i)\n}", "Main.res:1 i");
}

#[test]
fn definitions_are_found_through_the_module_language() {
    defined_at("//- A.res\nlet x = 1\n//- B.res\ninclude A\n//- C.res\nmodule M = B\nopen M\nlet y = $0x", "A.res:1 x");
    defined_at(
        "module F = (X: {let n: int}) => {\nlet m = X.n\n}\nmodule M = F({let n = 1})\nlet y = M.$0m",
        "Main.res:2 m",
    );
    defined_at("module A = {\nmodule B = {let x = 1}\n}\nlet y = A.$0B.x", "Main.res:2 B");
    defined_at(
        "module type S = {\ntype t\n}\nmodule type T = S with type t = int\nmodule M: $0T = {type t = int}",
        "Main.res:4 T",
    );
    defined_at("//- A.res\nlet x = 1\n//- B.res\nlet y = $0A.x", "A.res:1");
    defined_at("module A = {let x = 1}\nmodule B = A\nlet y = $0B.x", "Main.res:1 A");
    defined_at("let y = $0Int.toString(1)", "Stdlib_Int.res:1");
}

#[test]
fn an_application_leads_to_its_functor_too_and_a_pun_to_both_its_names() {
    let all = |source| {
        let fixture = Fixture::new(source);
        fixture
            .workspace
            .definition(fixture.file, fixture.offset)
            .iter()
            .map(|&own| fixture.show(own))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        all("module F = (X: {}) => {let x = 1}\nmodule M = F({})\nlet y = $0M.x"),
        ["Main.res:1 F", "Main.res:2 M"]
    );
    assert_eq!(all("type t = {a: int, b: int}\nlet f = a => {$0a, b: 1}"), ["Main.res:2 a", "Main.res:1 a"]);
}

#[test]
fn a_record_that_leaves_an_optional_field_out_refers_to_it() {
    let source = "type t = {a: int, $0b?: int}\nlet x = {a: 1, b: 2}\nlet y = {a: 1}\nlet z = {...y, a: 2}";
    mentioned_at(source, &["Main.res:1 b", "Main.res:2 b", "Main.res:3 {a: 1}"]);
}

#[test]
fn an_interface_leads_to_the_implementation_and_back() {
    let files = "//- A.res\n\nlet x = 1\n//- A.resi\nlet x: int\n//- B.res\nlet y = A.x";
    defined_at(&files.replace("A.x", "A.$0x"), "A.res:2 x");
    defined_at(&files.replace("let x:", "let $0x:"), "A.res:2 x");
    defined_at(&files.replace("let x =", "let $0x ="), "A.resi:1 x");
}

#[test]
fn parts_of_types_and_labels_have_definitions() {
    defined_at("type a = {n: int}\ntype b = {n: int}\nlet f = (x: a) => x.$0n", "Main.res:1 n");
    defined_at("type a = A\ntype b = | ...a | B\nlet x: b = $0A", "Main.res:1 A");
    defined_at("exception Stop({\ncode: int})\nlet e = Stop({$0code: 1})", "Main.res:2 code");
    defined_at("let f = (\n~size) => size + 1\nlet y = f(~$0size=1)", "Main.res:2 size");
}

const CARD: &str = "//- Card.res\n@react.component\nlet make = (\n~title) => React.string(title)\n//- Main.res\n";

#[test]
fn an_element_leads_to_its_component_and_its_props() {
    defined_at(&format!("{CARD}let x = <$0Card title=\"a\" />"), "Card.res:2 make");
    defined_at(&format!("{CARD}let x = <Card $0title=\"a\" />"), "Card.res:3 title");
}

#[test]
fn the_library_has_definitions_too() {
    let fixture = Fixture::new("let x = [1]->Array.$0map(n => n)");
    let found = fixture.show(fixture.workspace.definition(fixture.file, fixture.offset)[0]);
    assert!(found.starts_with("Stdlib_Array.res:") && found.ends_with(" map"), "{found}");
}

#[test]
fn a_type_definition_is_that_of_each_type_named() {
    let fixture = Fixture::new("type a = A\ntype b = {a: a}\nlet $0f = (x: b) => [x.a]");
    let found = fixture.workspace.type_definition(fixture.file, fixture.offset);
    assert_eq!(found.iter().map(|&own| fixture.show(own)).collect::<Vec<_>>(), ["Main.res:2 b", "Main.res:1 a"]);
}

#[test]
fn references_take_in_both_files_and_every_user() {
    let source = "//- A.res\nlet $0x = 1\nlet z = x\n//- A.resi\nlet x: int\n//- B.res\nlet x = A.x";
    mentioned_at(source, &["A.res:1 x", "A.res:2 x", "A.resi:1 x", "B.res:1 x"]);
}

#[test]
fn references_leave_out_another_module_of_the_same_signature() {
    let source = "module type S = {let n: int}\nmodule A: S = {let $0n = 1}\nmodule B: S = {let n = 2}\nlet y = A.n";
    mentioned_at(source, &["Main.res:1 n", "Main.res:2 n", "Main.res:4 n"]);
}

#[test]
fn every_alternative_binds_the_one_variable() {
    mentioned_at(
        "let f = x => switch x {\n| Ok(n)\n| Error(n) =>\n$0n\n}",
        &["Main.res:2 n", "Main.res:3 n", "Main.res:4 n"],
    );
}

#[test]
fn highlights_stay_in_the_file() {
    let fixture = Fixture::new("//- A.res\nlet x = 1\n//- B.res\nlet y = A.$0x + A.x");
    assert_eq!(fixture.workspace.highlights(fixture.file, fixture.offset).len(), 2);
}
