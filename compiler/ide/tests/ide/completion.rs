use crate::fixture::Fixture;

fn labels(source: &str) -> Vec<String> {
    let fixture = Fixture::new(source);
    fixture.workspace.complete(fixture.file, fixture.offset).into_iter().map(|item| item.label).collect()
}

#[track_caller]
fn starts_with(source: &str, expected: &[&str]) {
    let labels = labels(source);
    assert_eq!(labels[..expected.len().min(labels.len())], *expected, "of {labels:?}");
}

#[track_caller]
fn offers(source: &str, wanted: &str) {
    let labels = labels(source);
    assert!(labels.iter().any(|label| label == wanted), "{labels:?}");
}

#[track_caller]
fn completes(source: &str, label: &str, expected: &str) {
    let fixture = Fixture::new(source);
    let items = fixture.workspace.complete(fixture.file, fixture.offset);
    let item = items.into_iter().find(|item| item.label == label).expect("the label is offered");
    assert_eq!(fixture.after(&[(fixture.file, item.edit)]), expected);
}

#[test]
fn the_nearest_names_come_first_and_then_those_that_fit() {
    starts_with("let total = 1\nlet f = tone => {\nlet top = 2\nto$0\n}", &["top", "tone", "total"]);
    starts_with("let amount = 1\nlet among = \"\"\nlet x: int = am$0", &["amount", "among"]);
    assert!(!labels("let f = () => {\nlet inner = 1\ninner\n}\nlet x = inn$0").contains(&"inner".to_owned()));
}

#[test]
fn deprecated_and_internal_names_come_last() {
    let source = "module M: {let _aa: int\n@deprecated let ab: int\nlet ac: int} = {let _aa = 1\nlet ab = 1\nlet ac = 1}\nlet x = M.$0";
    starts_with(source, &["ac"]);
    let modules = labels("let x = Std$0");
    assert_eq!(modules[0], "Stdlib");
    assert!(modules.contains(&"Stdlib_Array".to_owned()));
}

#[test]
fn paths_offer_members_of_the_right_sort() {
    let module = "module M = {type t = A\nlet x = 1\nmodule N = {}\nmodule type S = {}}\n";
    starts_with(&format!("{module}let y = M.$0"), &["x", "A", "N"]);
    starts_with(&format!("{module}let y: M.$0 = 1"), &["t", "N"]);
    starts_with(&format!("{module}open M.$0"), &["N"]);
    starts_with(&format!("{module}module X: M.$0"), &["N", "S"]);
    starts_with(&format!("{module}let f = x => switch x {{\n| M.$0 => 1\n}}"), &["A", "N"]);
    starts_with("//- Prices.res\nlet x = 1\n//- Main.res\nlet y = Pri$0.x", &["Prices"]);
}

const USER: &str = "type user = {name: string, age: int, nick?: string}\n";

#[test]
fn fields_follow_the_type() {
    starts_with(&format!("{USER}let f = (user: user) => user.$0"), &["name", "age", "nick"]);
    starts_with(
        &format!("{USER}let f = (all: array<user>) => all->Array.map(user => user.$0"),
        &["name", "age", "nick"],
    );
    starts_with(&format!("{USER}let x: user = {{name: \"\", $0}}"), &["age", "nick"]);
    starts_with(&format!("{USER}let x: user = {{$0}}"), &["name", "age", "nick"]);
    starts_with(&format!("{USER}let f = ({{age, $0}}: user) => age"), &["name", "nick"]);
    starts_with(&format!("{USER}let f = user => user.a$0"), &["age"]);
}

#[test]
fn object_keys_are_offered_in_quotes_and_after_a_dot() {
    let object = "let o = {\"left\": 1, \"right\": 2}\n";
    starts_with(&format!("{object}let x = o[\"$0\"]"), &["left", "right"]);
    starts_with(&format!("{object}let x = o[\"r$0\nlet y = 1"), &["right"]);
    completes(&format!("{object}let x = o.$0"), "left", &format!("{object}let x = o[\"left\"]"));
}

#[test]
fn pipes_offer_what_takes_the_value() {
    offers("let x = [1]->$0", "Array.map");
    assert!(!labels("let x = [1]->$0").contains(&"String.trim".to_owned()));
    starts_with("let double = n => n * 2\nlet x = 1->dou$0", &["double"]);
    starts_with(
        "//- Cart.res\ntype t = {n: int}\nlet count = cart => cart.n\n//- Main.res\nlet f = (cart: Cart.t) => cart->$0",
        &["Cart.count"],
    );
    starts_with("open Option\nlet x = Some(1)->getOr$0", &["getOr"]);
    completes("let x = \"a\".$0", "->String.trim", "let x = \"a\"->String.trim");
    completes("let x = [1]->Array.ma$0", "map", "let x = [1]->Array.map");
    offers("let x = <div> {\"a\"->$0} </div>", "React.string");
}

#[test]
fn labels_are_those_not_yet_given() {
    let function = "let f = (~size=1, ~name, ~colour, x) => (size, name, colour, x)\n";
    starts_with(&format!("{function}let x = f(~name=1, ~$0"), &["colour", "size"]);
    starts_with(&format!("{function}let x = 1->f(~s$0)"), &["size"]);
}

#[test]
fn constructors_and_tags_follow_the_expected_type() {
    let module = "module M = {type t = Red | Green(int)\nlet f = (~colour: t, ~side: [#left | #right], n: int) => (colour, side, n)}\n";
    starts_with(&format!("{module}let x = M.f(~colour=$0"), &["Red", "Green"]);
    starts_with(&format!("{module}let x = M.f(~side=$0)"), &["#left", "#right"]);
    assert_eq!(labels(&format!("{module}let x = M.f(~side=#$0)")), ["left", "right"]);
    starts_with(&format!("{module}let f = (x: option<M.t>) => switch x {{\n| Some($0) => 1\n}}"), &["Red", "Green"]);
    starts_with(&format!("{module}let f = (x: M.t) => switch x {{\n| Red => 1\n| G$0\n}}"), &["Green"]);
}

#[test]
fn jsx_offers_elements_props_and_their_values() {
    let card =
        "module Card = {\n@react.component\nlet make = (~title, ~wide=false) => React.string(wide ? title : \"\")\n}\n";
    starts_with(&format!("{card}let x = <Ca$0"), &["Card"]);
    starts_with("let x = <di$0 />", &["div"]);
    starts_with(&format!("{card}let x = <Card $0 />"), &["title", "wide", "key"]);
    starts_with(&format!("{card}let x = <Card title=\"\" w$0\nlet y = 1"), &["wide"]);
    starts_with("let x = <div dir=$0 />", &["#ltr", "#rtl"]);
}

#[test]
fn attributes_and_extensions_are_offered() {
    offers("@sen$0", "send");
    completes("@react.$0\nlet make = 1", "react.component", "@react.component\nlet make = 1");
    offers("let x = %$0", "todo");
    assert!(!labels("let x = 1 %$0").contains(&"todo".to_owned()));
}

#[test]
fn nothing_is_offered_in_text_or_for_a_new_name() {
    for source in ["// to$0", "/* a /* b */ $0 */", "let x = \"to$0\"", "let x = `a $0`", "let to$0", "let x = 1$0"] {
        assert_eq!(labels(source), [""; 0], "{source}");
    }
}
