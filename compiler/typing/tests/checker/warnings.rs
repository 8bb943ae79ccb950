//! Which warnings are given, and where their settings apply.

use crate::fixture::check;

#[test]
fn settings_nest_and_end_with_their_region() {
    check(
        r#"
let before = a => 1 // W027
module Quiet = {
  @@warning("-27")
  let inside = a => 1
  @warning("+27")
  let loud = a => 1 // W027
  let again = a => 1
}
let after = a => 1 // W027
@warning("27") // W047
let invalid = 1
"#,
    );
}

#[test]
fn a_recursive_function_does_not_use_itself() {
    check(
        "
let run = () => {
  let rec spin = () => spin() // W026
  let rec even = n => n > 0 ? odd(n) : true
  and odd = n => even(n)
  even(1)
}
",
    );
}

#[test]
fn a_statement_that_never_returns() {
    check(
        "
let run = callback => {
  callback()
  throw(Not_found) // W021
  1
}
",
    );
}

#[test]
fn a_guard_is_ambiguous_only_if_the_alternatives_overlap() {
    check(
        "
let run = pair =>
  switch pair {
  | (Some(a), None) | (None, Some(a)) if a > 0 => 1
  | (Some(a), _) | (_, Some(a)) if a > 9 => 2 // W057
  | _ => 3
  }
",
    );
}

#[test]
fn a_match_is_fragile_only_for_declared_variants() {
    check(
        r#"
@@warning("+4")
type light = Red | Amber | Green
let fragile = light => switch light { | Red => 1 | _ => 2 } // W004
let listed = light => switch light { | Red => 1 | Amber | Green => 2 }
let option = value => switch value { | Some(_) => 1 | _ => 2 }
"#,
    );
}

#[test]
fn the_types_of_a_gadt_rule_out_cases() {
    check(
        "
type rec kind<_> = Int: kind<int> | Text: kind<string>
let same = (type a, one: kind<a>, other: kind<a>) =>
  switch (one, other) {
  | (Int, Int) => 1
  | (Text, Text) => 2
  | _ => 3 // W056
  }
",
    );
}

#[test]
fn unsound_coercions_are_allowed_with_a_warning() {
    check(
        "
type cell = {mutable colour: [#red], id: int}
type same = {mutable colour: [#red]}
type wider = {mutable colour: [#red | #green]}
type view = {colour: [#red | #green]}
type guarded = private {mutable colour: [#red]}
let keep = (cell: cell) => ((cell :> same), (cell :> view))
let widen = (cell: cell) => (cell :> wider) // W308
let inside = (cells: list<cell>) => (cells :> list<wider>) // W308
let unlock = (view: view) => (view :> wider) // W308
let forge = (cell: cell) => (cell :> guarded) // W308
let read = (guarded: guarded) => (guarded :> view)
let write = (guarded: guarded) => (guarded :> same) // W308
type small = Item([#a])
type big = Item([#a | #b]) | Free
let test = big => switch (big: big) { | ...small => true | Free => false }
let narrow = big => switch (big: big) { | ...small as item => Some(item) | Free => None } // W308
",
    );
}
