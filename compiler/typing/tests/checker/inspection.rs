//! What `inspect` and `interface` print.

use crate::fixture::check;
use insta::assert_snapshot;
use minires_diagnostics::FileKind;
use minires_typing::trace::{Lowered, StepKind, Story, TypeTree, VariableState};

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
fn the_trace_says_why_a_variable_is_generalised_or_not() {
    assert_snapshot!(trace(
        r#"
let outer = x => {
  let inner = (y, z) => (x == [y], z)
  inner
}
let none = (x => x)(None)
let name = person => person["name"]
let apply = f => f(f) // E101
"#
    ));
}

#[test]
fn the_trace_shows_why_a_match_fails() {
    assert_snapshot!(trace(
        "
//- Main.resi
let same: 'a => 'a
let cell: ref<option<'a>>
type point = {x: int}
//- Main.res
let same = x => x + 1 // E271
let cell = ref(None) // E271
type point = {y: int} // E271
let _hidden = 1
"
    ));
}

#[test]
fn the_trace_shows_functors() {
    assert_snapshot!(trace(
        "
module type Item = {type t}
module Box = (Item: Item): Item => {type t = array<Item.t>}
module Int = {type t = int}
module Ints = Box(Int)
module Choosy: (Item: {type t; let zero: t}) => Item = Box
"
    ));
}

#[test]
fn steps_are_data_too() {
    let source = "\nlet keep = x => {\n  let same = y => x == [y]\n  same\n}\n";
    let steps = check(source).trace;
    let lower = steps.iter().find(|step| step.kind == StepKind::Lower).expect("the type of y is lowered");
    let Some(Lowered { variable, from: 2, to: 1 }) = &lower.lowered else { panic!("{lower:?}") };
    assert_eq!((&source[1..][lower.span.range()], lower.level), ("[y]", 2));

    let mut solutions = steps.iter().filter_map(|step| step.solved.as_ref());
    let TypeTree { label, children, .. } = &solutions.find(|solved| solved.label == "t1").expect("x is solved").tree;
    let element = children[0].variable.as_ref().expect("the element is unknown");
    assert_eq!((label.as_str(), &element.name, element.level), ("array", variable, Some(1)));

    let last = steps.iter().rfind(|step| step.kind == StepKind::Generalise).expect("keep is generalised");
    let general = last.types[0].tree.children[0].children[0].variable.as_ref().map(|own| own.state);
    assert_eq!(general, Some(VariableState::General));
}

#[test]
fn a_step_of_matching_points_into_both_files() {
    let steps = check("\n//- Main.resi\nlet one: int\n//- Main.res\n\nlet one = 1\n").trace;
    let step = steps.iter().find(|step| step.kind == StepKind::Compare).expect("one is compared");
    assert_eq!((step.story, step.failed, step.span.range()), (Story::Matching, false, 5..8));
    assert_eq!(step.declared.map(|(file, span)| (file, span.range())), Some((FileKind::Interface, 0..12)));
}

#[test]
fn a_local_type_says_whose_its_variables_are() {
    let build = check("\nlet pair = x => {\n  let with = y => (y, x)\n  let _cell = ref(None)\n  with(1)\n}\n");
    let bindings: Vec<_> = build.bindings.iter().map(|step| step.text.as_str()).collect();
    let expected =
        ["pair: 'a => (int, 'a)", "with: 'b => ('b, 'a), where 'a is that of pair", "_cell: ref<option<'_weak1>>"];
    assert_eq!(bindings, expected);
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
