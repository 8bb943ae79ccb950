//! Huge and deep sources. Each is large enough that quadratic time would not go unnoticed.

use crate::{codes, parse};
use minires_syntax::MAX_NESTING;

/// A start, an opener, the innermost text and a closer.
const NESTINGS: &[[&str; 4]] = &[
    ["", "(", "a", ")"],
    ["", "f(x => {", "a", "})"],
    ["", "{a: [", "b", "]}"],
    ["", "`${", "a", "}`"],
    ["", "<a>", "b", "</a>"],
    ["", "a ? (b) : ", "c", ""],
    ["", "if a {b} else ", "{c}", ""],
    ["", "!", "a", ""],
    ["", "", "a", " + b"],
    ["", "", "a", "->f(b)"],
    ["", "", "a", ".b"],
    ["let f = (", "A(", "a", ")"],
    ["type t = ", "a<", "b", ">"],
    ["type t = ", "(a) => ", "b", ""],
    ["", "module M = {", "", "}"],
];

fn nest([start, opener, inside, closer]: [&str; 4], depth: usize) -> String {
    let end = if start.ends_with('(') { ") => a" } else { "" };
    [start, &opener.repeat(depth), inside, &closer.repeat(depth), end].concat()
}

#[test]
fn deep_nesting_is_accepted_up_to_the_limit() {
    for &nesting in NESTINGS {
        assert_eq!(codes(&parse(&nest(nesting, MAX_NESTING as usize / 5))), [""; 0], "{nesting:?}");
        assert_eq!(codes(&parse(&nest(nesting, MAX_NESTING as usize + 1))), ["E009"], "{nesting:?}");
    }
}

#[test]
fn a_mistake_deep_inside_is_reported_once() {
    for &[start, opener, _, closer] in NESTINGS {
        assert_eq!(codes(&parse(&nest([start, opener, "~", closer], 4000))).len(), 1, "{opener}{closer}");
    }
}

#[test]
fn long_sequences_do_not_count_as_depth() {
    let sequences = [
        ["[", "1, ", "]"],
        ["{", "let a = b\n", "a}"],
        ["switch a {", "| 1 => b\n", "}"],
        ["switch a {", "| 1 ", "=> b}"],
        ["type t = ", "| A(int)\n", ""],
        ["", "let a = b->c\n", ""],
    ];
    for [start, element, end] in sequences {
        assert_eq!(codes(&parse(&[start, &element.repeat(30_000), end].concat())), [""; 0], "{element}");
    }
}

#[test]
fn a_flood_of_mistakes_is_cut_short() {
    for line in ["let a = (\n", "let a: {b: int} = 1\nlet =\n", "module M = {\n  let a = )\n"] {
        assert_eq!(codes(&parse(&line.repeat(30_000))).len(), 100, "{line}");
    }
    assert_eq!(codes(&parse(&"@a(".repeat(100_000))), ["E009"]);
}
