//! What `inspect` and `interface` print.

use crate::fixture::check;
use insta::assert_snapshot;

fn trace(source: &str) -> String {
    check(source).trace.iter().map(|step| format!("{}{}\n", "  ".repeat(step.depth as usize), step.text)).collect()
}

#[test]
fn the_trace_follows_each_unknown_to_its_solution() {
    assert_snapshot!(trace(
        "
let twice = (f, x) => f(f(x))
let four = twice(n => n * 2, 1)
let cache = ref(None)
cache := Some(four)
"
    ));
}

#[test]
fn the_trace_shows_signature_matching() {
    assert_snapshot!(trace(
        "
module Stack: {
  type t
  let top: t => t
} = {
  type t = int
  let top = x => x
}
"
    ));
}

#[test]
fn types_are_shown_as_they_would_be_written() {
    assert_snapshot!(
        check(
            r#"
let compose = (f, g) => x => g(f(x))
let greet = (~name, ~title=?, ~times=1, ()) => (name ++ "!", title, times)
let total = order => order["price"] * order["count"]
let flip = side => switch side { | #left => #right | #right => #left }
let rec length = list => switch list { | #end => 0 | #next(rest) => 1 + length(rest) }
let first = (type item, pair: (item, 'other)) => { let (first, _) = pair; first }
"#
        )
        .types
    );
}

#[test]
fn an_interface_keeps_attributes_and_comments() {
    assert_snapshot!(
        check(
            r#"
/** How an order is paid. */
@tag("kind")
type payment = | @as("cash") Cash | Card({@as("no") number: string, expires?: int})
type rec tree<'a> = {value: 'a, mutable children: forest<'a>}
and forest<'a> = array<tree<'a>>
exception Declined(payment)
@module("./bank.js") @scope("api") external charge: (payment, ~cents: int=?) => promise<unit> = "charge"
@inline let limit = 100
/** Never fails. */
@deprecated("Use `charge`.")
let pay = payment => charge(payment)
module Make = (Item: {type t}) => {
  type t = array<Item.t>
  let count = (items: t) => Array.length(items)
}
"#
        )
        .interface
    );
}

#[test]
fn local_bindings_have_their_final_types() {
    let build = check(
        "
let run = start => {
  let same = x => x
  let last = ref(None)
  let {contents} = last
  last := Some(same(start) + 1)
  contents
}
",
    );
    let bindings: Vec<_> = build.bindings.iter().map(|step| (step.depth, step.text.as_str())).collect();
    let expected = [
        (0, "run: int => option<int>"),
        (1, "same: 'a => 'a"),
        (1, "last: ref<option<int>>"),
        (1, "contents: option<int>"),
    ];
    assert_eq!(bindings, expected);
}
