//! The tests that decide a `switch`.

use crate::front_end::{check, context};
use insta::assert_snapshot;
use minires_lower::{View, describe_matches};

fn text(source: &str) -> String {
    describe_matches(&check(source), &context(source), View::Text)
}

fn graph(source: &str) -> String {
    describe_matches(&check(source), &context(source), View::Graphviz)
}

#[test]
fn size_is_linear_where_a_decision_tree_would_double() {
    let lines = |pairs: usize| {
        let each = |write: fn(usize) -> String| (0..pairs).map(write).collect::<String>();
        let fields = each(|n| format!("a{n}: bool, b{n}: bool, "));
        let cases = each(|n| format!("| {{a{n}: true, b{n}: true}} => {n} "));
        text(&format!("type t = {{{fields}}}; let f = t => switch t {{ {cases} | _ => 0 }}")).lines().count()
    };
    assert_eq!(lines(30) - lines(20), lines(20) - lines(10));
}

#[test]
fn a_case_overtakes_one_that_it_excludes() {
    assert_snapshot!(text("let f = p => switch p { | (Some(x), _) => x | (_, Some(y)) => y | (None, None) => 0 }"), @r"
    switch on line 1: try
      first: test value[0]
        Some: case 1 with x = value[0].Some
        None: test value[1]
          None: case 3
          _: fail
      on failure: case 2 with y = value[1].Some
    ");
}

#[test]
fn strings_are_compared_by_value() {
    assert_snapshot!(text(r#"let f = s => switch s { | "A" | "b" => 1 | "\x41" => 2 | _ => 3 }"#), @r#"
    switch on line 1: try
      first: test value
        "A" | "b": case 1
        _: fail
      on failure: case 3
    "#);
}

#[test]
fn a_guard_runs_once_after_an_or_pattern() {
    assert_snapshot!(text("let f = p => switch p { | (0, n) | (n, 0) if n < 5 => n | _ => 0 }"), @r"
    switch on line 1: try
      first: or-pattern
        first: try
          first: test value[0]
            0: matched with n = value[1]
            _: fail
          on failure: test value[1]
            0: matched with n = value[0]
            _: fail
        once matched: case 1, if its guard holds
          otherwise: fail
      on failure: case 2
    ");
}

#[test]
fn graphviz_quotes_its_labels() {
    assert_snapshot!(graph(r#"let f = s => switch s { | "a" => 1 | _ => 2 }"#), @r#"
    digraph matches {
      node [shape=box];
      subgraph cluster_0 {
        label="switch on line 1";
        n1 [label="try"];
        n2 [label="test value"];
        n3 [label="case 1"];
        n2 -> n3 [label="\"a\""];
        n5 [label="fail"];
        n2 -> n5 [label="_"];
        n1 -> n2 [label="first"];
        n8 [label="case 2"];
        n1 -> n8 [label="on failure"];
      }
    }
    "#);
}
