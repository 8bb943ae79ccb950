//! The wording of the mistakes that people make most.

use crate::fixture::check;

/// Checks the codes, and compares the messages with the snapshot that has the test's name.
macro_rules! assert_messages {
    ($source:expr) => {
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
            insta::assert_snapshot!(check($source).messages)
        })
    };
}

#[test]
fn a_second_label_says_why_a_type_is_expected() {
    assert_messages!(
        r#"
type userId = int
let annotated: userId = "ada" // E100
let greet = (~name: string) => name
let argument = greet(~name=true) // E100
let branches = flag =>
  if flag {
    1
  } else {
    "none" // E100
  }
let elements = [1, 2, true] // E100
let matched = (n: int) =>
  switch n {
  | "one" => 1 // E100
  | _ => 2
  }
"#
    );
}

#[test]
fn large_types_show_where_they_differ() {
    assert_messages!(
        r#"
let run = (handlers: array<(string, (int, option<float>) => result<unit, string>)>) => handlers
let handlers = [("save", (_: int, _: option<string>): result<unit, string> => Error("full"))]
let running = run(handlers) // E100
"#
    );
}

#[test]
fn a_signature_hides_a_record() {
    assert_messages!(
        r#"
module User: {
  type t
  let guest: t
} = {
  type t = {name: string}
  let guest = {name: "guest"}
}
let name = User.guest.name // E141
"#
    );
}

#[test]
fn an_interface_file_hides_a_variant() {
    assert_messages!(
        "
//- Light.resi
type t
let stop: t
//- Light.res
type t = Red
let stop = Red
//- Main.res
let mayGo = switch Light.stop {
| Red => false // E141
}
"
    );
}

#[test]
fn the_result_of_a_functor_is_abstract() {
    assert_messages!(
        "
module type Box = {
  type item
  let wrap: item => array<item>
}
module Make = (Item: {type item}): Box => {
  type item = Item.item
  let wrap = item => [item]
}
module Numbers = Make({type item = int})
let boxed = Numbers.wrap(1) // E100
"
    );
}

#[test]
fn a_signature_mismatch_is_traced_to_the_member() {
    assert_messages!(
        "
module Shop: {
  module Cart: {
    let total: array<int> => int
  }
} = {
  module Cart = {
    let total = (_: array<int>) => 0.5 // E271
  }
}
"
    );
}

#[test]
fn two_records_have_the_same_fields() {
    assert_messages!(
        r#"
type cat = {name: string, age: int}
type dog = {name: string, age: int}
let stroke = (cat: cat) => cat.name
let tom = {name: "Tom", age: 3}
let stroked = stroke(tom) // E100
"#
    );
}

#[test]
fn a_type_escapes_its_scope() {
    assert_messages!(
        "
type rec shown = Shown('a, 'a => string): shown
let content = shown =>
  switch shown {
  | Shown(value, _) => value // E102
  }
let make = () => {
  module Local = {
    type t = Token
  }
  Local.Token // E102
}
"
    );
}

#[test]
fn a_field_is_less_general_than_declared() {
    assert_messages!(
        "
type wrapper = {wrap: 'a. 'a => array<'a>}
let wrapper = {wrap: value => [value + 1]} // E104
"
    );
}

#[test]
fn a_weak_type_variable_is_exported() {
    assert_messages!(
        "
let cache = ref(None) // E221
"
    );
}

#[test]
fn a_weak_type_variable_is_used_at_two_types() {
    assert_messages!(
        r#"
let cache = ref(None)
cache := Some(1)
cache := Some("one") // E100
"#
    );
}

#[test]
fn a_missing_await() {
    assert_messages!(
        r#"
type user = {name: string}
let load = async () => {name: "Ada"}
let greet = (user: user) => user.name
let first = async () => greet(load()) // E100
let second = () => load().name // E140
let third = () => await load() // E107
"#
    );
}

#[test]
fn a_missing_rec() {
    assert_messages!(
        "
let count = n => n > 9 ? n : count(n + 1) // E120
type tree = Leaf | Node(array<tree>) // E120
let early = () => late() // E120
let late = () => 1
"
    );
}

#[test]
fn a_missing_label_or_argument() {
    assert_messages!(
        "
let area = (~width, ~height) => width * height
let add = (a, b) => a + b
let unlabelled = area(~width=1, 2) // E131
let forgotten = area(~width=1) // E131
let misspelt = area(~width=1, ~heigth=2) // E131
let few = add(1) // E131
let many = add(1, 2, 3) // E131
let swapped = Array.map(n => n, [1]) // E131
let callback = [1]->Array.map((a, b) => a + b) // E100
"
    );
}

#[test]
fn option_against_nullable() {
    assert_messages!(
        r#"
@val external stored: Nullable.t<string> = "stored"
@val external store: Nullable.t<string> => unit = "store"
let loaded: option<string> = stored // E100
store(loaded) // E100
let text: string = loaded // E100
"#
    );
}

#[test]
fn int_against_float() {
    assert_messages!(
        "
let count = 3
let literal = 2.5 * 2 // E100
let variable = 2.5 * count // E100
let operator = count +. 1.0 // E100
"
    );
}

#[test]
fn a_misspelt_name() {
    assert_messages!(
        r#"
type shape = Circle({radius: float}) | Square
type user = {name: string}
let total = 1
let value = totla // E120
let member = Array.lenght([1]) // E120
let inModule = Aray.length([1]) // E120
let ty: strign = "" // E120
let constructor: shape = Sqaure // E140
let field = (user: user) => user.nmae // E140
let tag: [#north | #south] = #nroth // E100
"#
    );
}

#[test]
fn the_embedded_library_lacks_a_name() {
    assert_messages!(
        "
let collator = Intl.Collator.make() // E121
let fill = Array.fillToEnd // E121
"
    );
}

#[test]
fn a_value_is_dropped() {
    assert_messages!(
        r#"
let run = (count: int) => {
  [1]->Array.map(n => n + 1) // E100
  if count { // E100
    "many" // E100
  }
}
"#
    );
}

#[test]
fn missing_cases_are_shown() {
    assert_messages!(
        "
type light = Red | Amber | Green
let next = (light, waiting) =>
  switch (light, waiting) { // W008
  | (Red, Some(n)) if n > 0 => Green
  | (Green, _) => Amber
  }
"
    );
}

#[test]
fn a_field_of_another_module() {
    assert_messages!(
        "
//- User.res
type t = {name: string, age?: int}
//- Main.res
module Pet = {
  type t = {legs: int}
}
let name = user => user.name // E120
let legs = pet => pet.legs // E120
let older = (user: User.t, age: option<int>) => {...user, age} // E100
"
    );
}
