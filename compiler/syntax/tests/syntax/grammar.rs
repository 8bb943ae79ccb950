//! Which tree a source gives where the grammar could be read in two ways.

use crate::{check, listing, parse, tree};
use minires_syntax::{dependencies, show_tokens};

#[test]
fn operators_bind_by_precedence() {
    check(&[
        ("a + b * c - d", "(call - (call + a (call * b c)) d)"),
        ("a ** b ** c", "(call ** a (call ** b c))"),
        ("a || b && c == d", "(call || a (call && b (call == c d)))"),
        ("a ||| b ^^^ c &&& d", "(call ||| a (call ^^^ b (call &&& c d)))"),
        ("a >= b >> c + d", "(call >= a (call >> b (call + c d)))"),
        ("a ++ b->f", "(call ++ a (call f b))"),
        ("!a->f", "(call f (call not a))"),
        ("-a.b", "(call ~- (.b a))"),
        ("await a->f + 1", "(call + (await (call f a)) 1)"),
        ("a := b ? c : d", "(if (call := a b) c d)"),
        ("a ? b : c ? d : e", "(if a b (if c d e))"),
    ]);
}

#[test]
fn a_line_break_ends_a_statement_before_a_bracket_or_a_sign() {
    check(&[
        ("f\n(a)", "f a"),
        ("a\n[b]", "a (array b)"),
        ("a\n-b", "a (call ~- b)"),
        ("a\n- b", "(call - a b)"),
        ("a\n+b", "(call + a b)"),
        ("a\n< b", "(call < a b)"),
        ("a\n<B />", "a (call React.jsx B.make record)"),
        ("a\n->f\n.b", "(call (.b f) a)"),
        ("f /*\n*/ (a)", "f a"),
    ]);
}

#[test]
fn parentheses_may_start_a_function() {
    check(&[
        ("(a, b)", "(tuple a b)"),
        ("(a, b) => c", "(function a b c)"),
        ("(a): t<u> => b", "(function a (: b (t u)))"),
        ("c ? (a) : b => d", "(if c a (function b d))"),
        ("async(a)", "(call async a)"),
        ("async (a) => b", "(function async a b)"),
        ("(. a, . b) => f(. a)", "(function a b (call f a))"),
        ("(type t, ~a as b: t=c, ~d=?) => e", "(function (type t) (~a? (: b t) c) (~d? d) e)"),
        ("switch a { | b if (c) => d }", "(switch a (case b (if c) d))"),
    ]);
}

#[test]
fn braces_hold_a_block_a_record_or_an_object() {
    check(&[
        ("{a}", "a"),
        ("{a,}", "(record (a: a))"),
        ("{M.a: b, ?c}", "(record (M.a: b) (c?: c))"),
        ("{\"a\": b, \"c\"}", "(object (a: b) (c: c))"),
        ("{\"a\" ++ b}", "(call ++ \"a\" b)"),
        ("{let a = b}", "(block (let a b) ())"),
        ("{a :> t}", "(:> a t)"),
    ]);
}

#[test]
fn a_slash_divides_only_after_an_operand() {
    check(&[("a / b / c", "(call / (call / a b) c)"), ("f(/[/]b/g)", "(call f /[/]b/g)"), ("f(/./)", "(call f /./)")]);
}

#[test]
fn angle_brackets_come_apart() {
    check(&[
        ("let a: t<u<v>>= b", "(let a (: (t (u v))) b)"),
        ("type t = (~a: u<v>=?) => w", "(type t (=> (~a? (u v)) w))"),
    ]);
}

#[test]
fn declarations() {
    let sources = [
        "type rec t<+'a, _> = private M.t = A | @as(1) B({mutable x?: 'a}): t<int> and u = ..",
        "type t = [< #a | #b(int, u) | v > #a] => {.. \"f\": 'a. 'a => unit}",
        "type M.t += A(int) | B = C\nexception D(string)",
        "@send external f: (t, @as(\"key\") ~a: int, @unwrap [#x(int)]) => t = \"f\"",
        "module F = (A: S, ()): (T with type t := A.t and module M = N) => G(A, {let x = 1})",
        "module type S = {let x: module(T with type t = int); module A = B; include module type of C}",
        "let f = x => switch x { | 'a' .. 'z' as c | list{c, ..._} => c | exception {a: ?#...t, _} => 0 }",
    ];
    insta::assert_snapshot!(listing(&sources, tree));
}

#[test]
fn tokens_have_places() {
    insta::assert_snapshot!(show_tokens("let s = `é${n}` // note\n  ->f(1.5)"), @r"
    1:1     Let             let
    1:5     Lower           s
    1:7     Equal           =
    1:9     TemplateHead    `é${
    1:13    Lower           n
    1:14    TemplateTail    }`
    2:3     Pipe            ->
    2:5     Lower           f
    2:6     LeftParen       (
    2:7     Number          1.5
    2:10    RightParen      )
    ");
}

#[test]
fn dependencies_leave_out_what_the_file_binds() {
    let parsed =
        parse("module A = {module B = {}}\nopen A\nlet x: D.t = B.x + C.x\nmodule F = (E: S) => E\nlet y = E.y");
    let names: Vec<_> = dependencies(&parsed.ast).iter().map(|module| module.name.as_str()).collect();
    assert_eq!(names, ["D", "C", "E"]);
}
