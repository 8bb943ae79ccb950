//! What the conformance suite cannot show: where the official formatter is wrong, and the edges of a file.

use crate::format;
use minires_diagnostics::FileKind::{Implementation, Interface};

#[track_caller]
fn check(source: &str, expected: &str) {
    assert_eq!(format(source, Implementation), expected);
}

#[track_caller]
fn check_stays(lines: &[&str]) {
    for line in lines {
        check(&format!("{line}\n"), &format!("{line}\n"));
    }
}

#[test]
fn parentheses_that_matter_stay() {
    check_stays(&[
        "let x = (a ? b : c) ? d : e",
        "let x = (y => 1) ? d : e",
        "let x = ((1).a, (A).a, (A)(b), (-1)[0], a[(\"b\")])",
        "let x = (a[0] = 1) + (a.b = 1) + (assert(c)) + 1",
        "let x = (a && b.c = 1) || d",
        "let x = a->(await b)->c",
        "let f = ((a: t) as b, [(...c)]) => 1",
        "let x = a > (/b/)",
        "module A = (@a F)(B)",
        "module A: S = (B: T)",
    ]);
}

#[test]
fn other_parentheses_go() {
    check("let x = ((a) + ((b * c)), (f)((1)))", "let x = (a + b * c, f(1))\n");
    check("type t = ((int) => (((a)) => b))", "type t = int => a => b\n");
}

#[test]
fn placeholders_that_matter_stay() {
    check_stays(&["a->f(~x=_, b)", "a->f(_)", "a->f(_, b, _)", "a->Array.get(b, c)"]);
    check("a->f(_, b)", "a->f(b)\n");
}

#[test]
fn a_statement_does_not_run_into_the_one_above() {
    check("f(); %re(\"/a/\")->g", "f()\n;/a/->g\n");
    check("type t; <a />; exception A; (a, b)", "type t\n;<a />\nexception A\n;(a, b)\n");
}

#[test]
fn comments_that_the_official_formatter_loses_stay() {
    check("let f = (~a /* c */ = 1) => a", "let f = (~a=/* c */ 1) => a\n");
    check_stays(&["f(/* c */)", "let f = (/* c */) => Some(/* d */)", "let x = <a b={/* c */ 1} />"]);
}

#[test]
fn two_line_comments_stay_two() {
    check("f(a, // one\n b // two\n)", "f(a, b) // one\n// two\n");
}

#[test]
fn a_comment_does_not_end_up_in_a_template() {
    check("`a${b // c\n}d\ne`", "`a${b}d\ne` // c\n");
}

#[test]
fn a_comment_that_would_cut_a_call_goes_to_the_end_of_the_line() {
    check("(f /* a\n b */)(x)", "f(x) /* a\n b */\n");
}

#[test]
fn line_breaks_become_line_feeds_outside_strings() {
    check("// a\r\n/* b\r\nc\r\n*/\r\nlet x = `d\r\ne`\r\n", "// a\n/* b\nc\n*/\nlet x = `d\r\ne`\n");
}

#[test]
fn a_byte_order_mark_stays() {
    check("\u{feff}let  x = 1", "\u{feff}let x = 1\n");
    check("\u{feff}// a\nf()", "\u{feff}// a\nf()\n");
}

#[test]
fn width_is_counted_in_bytes() {
    let call = |count| format!("let x = f(\"{}\")\n", "é".repeat(count));
    assert_eq!([43, 44].map(|count| format(&call(count), Implementation).lines().count()), [1, 3]);
}

#[test]
fn a_syntax_error_is_reported_for_its_kind_of_file() {
    let errors = minires_format::format("let x = 1", Interface).unwrap_err();
    assert_eq!((errors.len(), errors[0].file), (1, Interface));
    assert_eq!(format("let  x:int", Interface), "let x: int\n");
}
