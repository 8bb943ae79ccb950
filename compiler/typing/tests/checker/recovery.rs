//! Each independent mistake is reported once, and nothing that follows from it.

use crate::fixture::check;

#[test]
fn an_unknown_name_fits_everywhere() {
    check(
        r#"
let a = missing // E120
let b = a + 1
let c = a ++ "text"
let d = a(1, ~by=2).field["key"]
let e = switch a {
| Some({x, y: #tag(z)}) => x + z
| None => other // E120
}
"#,
    );
}

#[test]
fn an_unknown_type_fits_everywhere() {
    check(
        r#"
type user = {id: identifier, name: string} // E120
let ada = {id: 1, name: "Ada"}
let bob = {id: "b", name: 2} // E100
let next = (user: user) => user.id.next
"#,
    );
}

#[test]
fn an_unknown_module_may_hold_anything() {
    check(
        r#"
module Alias = Absent // E120
let again = Absent.value
open Missing // E120
let a: thing = make(Alias.value, Constructor)
let b: int = "still checked" // E100
"#,
    );
}

#[test]
fn a_wrong_call_still_has_its_arguments_checked() {
    check(
        r#"
let add = (a, b) => a + b
let sum = add(1, 2, missing) // E131 E120
let text = sum ++ "!"
"#,
    );
}

#[test]
fn a_wrong_pattern_still_binds_its_variables() {
    check(
        "
let first = (n: int) =>
  switch n {
  | Some(a) => a // E100
  }
let second = (n: int) =>
  switch n {
  | Absent(b) => b // E140
  }
",
    );
}

#[test]
fn an_annotation_outlives_a_wrong_value() {
    check(
        r#"
let count: int = "three" // E100
let double = count * 2
let text = count ++ "!" // E100
"#,
    );
}

#[test]
fn a_value_that_fails_to_match_a_signature_keeps_the_signature() {
    check(
        "
module Counter: {let start: int} = {
  let start = missing // E120
}
let next = Counter.start + 1
",
    );
}

#[test]
fn nothing_is_called_unused_in_a_file_with_errors() {
    check(
        "
let run = (point, scale) => point.missing(scale) // E120
",
    );
}

#[test]
fn the_first_of_several_may_be_the_wrong_one() {
    check(
        r#"
let doubled = ["1", 2, 3]->Array.map(n => n * 2) // E100
let mixed = [1, "two", true] // E100 E100
let size = kind => {
  let size = switch kind {
  | #small => "1"
  | #medium => 2 // E100
  | #large => 3
  }
  size * 2
}
"#,
    );
}

#[test]
fn an_unknown_argument_leaves_its_callback_unknown() {
    check(
        "
let names = users->Array.map(user => user.name) // E120
",
    );
}
