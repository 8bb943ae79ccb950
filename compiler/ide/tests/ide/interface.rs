use crate::fixture::{Fixture, id};

fn module(implementation: &str, interface: &str) -> Fixture {
    Fixture::new(&format!("//- A.res\n{implementation}\n//- A.resi\n{interface}"))
}

#[track_caller]
fn updates(implementation: &str, interface: &str, expected: &str) {
    let updated = module(implementation, interface).workspace.updated_interface(id("A.res").unit);
    assert_eq!(updated.as_deref(), Ok(expected));
}

#[test]
fn an_update_keeps_comments_order_and_what_is_hidden() {
    updates(
        "type t = int\nlet secret = 1\nlet make = (a, b) => a + b + secret\nlet show = n => Int.toString(n)",
        "// Prices.\ntype t\n\n/** Shows one. */\nlet show: t => string\nlet make: int => t // The only way.\n",
        "// Prices.\ntype t\n\n/** Shows one. */\nlet show: t => string\nlet make: (int, int) => t // The only way.\n",
    );
    updates("type t<'a> = array<'a>", "type t\n", "type t<'a>\n");
    updates("@val external now: unit => float = \"now\"", "let now: unit => int\n", "let now: unit => float\n");
}

#[test]
fn an_update_changes_only_the_fields_that_differ() {
    updates(
        "type t = {a: int, b: string, c: bool}",
        "type t = private {\n  /** First. */\n  a: float, // In cents.\n  c: bool,\n}\n",
        "type t = private {\n  /** First. */\n  a: int, // In cents.\n  b: string,\n  c: bool,\n}\n",
    );
    updates("type t = A | C(int)", "type t = A | B\n", "type t = A | C(int)\n");
}

#[test]
fn an_update_removes_what_is_gone_and_adds_the_types_that_are_needed() {
    updates("let a = 1", "// Kept.\ntype gone\n/** Lost. */\nlet b: gone\nlet a: int\n", "// Kept.\nlet a: int\n");
    updates(
        "type mode = Fast | Slow\nlet run = () => Fast",
        "let run: unit => int\n",
        "type mode\nlet run: unit => mode\n",
    );
    updates(
        "module Id = {type t = Id(int)}\nmodule M = {let x = Id.Id(1)}",
        "module M: {\n  let x: int\n}\n",
        "module Id: {\n  type t\n}\nmodule M: {\n  let x: Id.t\n}\n",
    );
}

#[test]
fn an_update_follows_a_component() {
    updates(
        "@react.component\nlet make = (~title, ~note) => React.string(title ++ note)",
        "@react.component\nlet make: (~title: string) => React.element\n",
        "@react.component\nlet make: (~title: string, ~note: string) => React.element\n",
    );
}

#[test]
fn an_update_leaves_a_sound_interface_and_its_layout_alone() {
    updates("let a = 1", "let  a :int", "let  a :int");
    updates("let a = 1\nlet b = 1", "let  a :int\r\nlet b: float\r\n", "let  a :int\r\nlet b: int\r\n");
    assert!(module("let a = 1 + true", "let a: float").workspace.updated_interface(id("A.res").unit).is_err());
}

#[track_caller]
fn uses(implementation: &str, user: &str, expected: &str) {
    let workspace = Fixture::new(&format!("//- A.res\n{implementation}\n//- B.res\n{user}")).workspace;
    assert_eq!(workspace.used_interface(id("A.res").unit).as_deref(), Ok(expected));
}

#[test]
fn only_what_is_used_is_shown_and_types_are_abstract_where_they_can_be() {
    let cart = "type item = {price: int}\ntype t = {items: array<item>}\nlet empty = {items: []}\nlet count = cart => Array.length(cart.items)\nlet spare = 1";
    uses(cart, "let n = A.count(A.empty)", "type t\nlet empty: t\nlet count: t => int\n");
    uses(cart, "let n = A.empty.items", "type item\ntype t = {items: array<item>}\nlet empty: t\n");
    uses("type t = int\nlet one: t = 1", "let two = A.one + 1", "type t = int\nlet one: t\n");
    uses(
        "module M = {let a = 1\nlet b = 2}\nmodule N = {let c = 3}",
        "let x = A.M.b",
        "module M: {\n  let b: int\n}\n",
    );
}

#[test]
fn what_is_used_without_its_name_is_shown_too() {
    uses("let a = 1\nlet b = 2", "module M: {let a: int} = A", "let a: int\n");
    uses("let a = 1\nlet b = 2", "include A\nlet c = b", "let b: int\n");
    uses("@genType let a = 1\nlet b = 2", "", "@genType\nlet a: int\n");
}

#[track_caller]
fn acts(fixture: Fixture, title: &str, expected: &str) {
    let actions = fixture.workspace.actions(fixture.file, fixture.cursor());
    let action = actions.iter().find(|action| action.title == title).expect("the action is offered");
    let (file, edit) = action.edits[0].clone();
    let fix = minires_diagnostics::Fix { title: String::new(), edits: vec![edit] };
    assert_eq!(
        (file, fix.apply(&fixture.workspace.text(file).unwrap_or_default())),
        (id("A.resi"), expected.to_owned())
    );
}

#[test]
fn actions_create_extend_and_mend_an_interface() {
    acts(Fixture::new("//- A.res\n/** One. */\nlet $0a = 1"), "Create the interface file", "/** One. */\nlet a: int\n");
    let implementation = "type t = T\nlet a = 1\nlet $0b = T\nlet c = 3";
    acts(
        module(implementation, "let a: int\nlet c: int\n"),
        "Add `b` to the interface",
        "type t\nlet a: int\nlet b: t\nlet c: int\n",
    );
    acts(
        module("let $0a = 1\nlet b = 1", "let a: bool\nlet b: bool\n"),
        "Update `a` in the interface",
        "let a: int\nlet b: bool\n",
    );
    acts(module("let a = 1", "let a: int\nlet $0b: int\n"), "Remove `b` from the interface", "let a: int\n");
}
