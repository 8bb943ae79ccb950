//! What sugar turns into.

use crate::{check, codes, listing, options, tree};
use minires_diagnostics::FileKind;
use minires_syntax::{Options, expand, parse};

#[test]
fn pipes_and_placeholders() {
    check(&[
        ("a->f(b)->g", "(call g (call f a b))"),
        ("a->Some->#tag", "(#tag (Some a))"),
        ("a->f(b, ...)", "(call f a b ...)"),
        ("f(_, ~b=_)", "(function __x (call f __x (~b __x)))"),
        ("a->f(b, _)", "(call (function __x (call f b __x)) a)"),
        ("a[0] = b[1]", "(call Array.set a 0 (call Array.get b 1))"),
    ]);
}

#[test]
fn spreads() {
    check(&[
        ("[a, b, ...c, ...d]", "(call Belt.Array.concatMany (array (array a b) c d))"),
        ("list{a, ...b}", "(list a (... b))"),
        ("list{a, ...b, c}", "(call Belt.List.concatMany (array (list a (... b)) (list c)))"),
    ]);
}

#[test]
fn bindings_split() {
    check(&[
        ("let {a, b: c} = module(M.N)", "(and (let a M.N.a) (let c M.N.b))"),
        ("let (a, _) = (b, c)", "(and (let a b) (let _ c))"),
        ("let (a, B) = (c, d)", "(let (tuple a B) (tuple c d))"),
    ]);
}

#[test]
fn let_unwrap() {
    check(&[("{let? Some(a) = b; c}", "(switch b (case (as None a) a) (case (Some a) c))")]);
}

#[test]
fn nested_records() {
    insta::assert_snapshot!(tree("type t<'a> = {a: {b?: array<{c: 'a}>}}\nlet object: {...u} = x"));
}

#[test]
fn elements() {
    let sources = [
        "<div id=?a data-kind=\"b\"> c </div>",
        "<A.B {...props} key=k ?c> d <A.e /> </A.B>",
        "<> a </>",
        "module M = {@@jsxConfig({module_: \"Ui.Tree\"})\nlet a = <leaf />}\nlet b = <leaf />",
    ];
    insta::assert_snapshot!(listing(&sources, tree));
}

#[test]
fn components() {
    let sources = [
        "@react.component let make = (~a: int, ~b: option<t>=?, @as(\"C\") ~c=1) => body",
        "@react.component let make = React.forwardRef((~a, ref) => props)",
        "module M = {@jsx.component let view = async () => body}",
        "@react.componentWithProps let make = (props: t) => body",
        "@react.component(: shared<'a>) let make = (~a) => body",
        "@react.component external make: (~a: int, ~key: string=?, unit) => React.element = \"A\"",
        "module type S = {@react.component let make: (~a: 'a=?) => React.element}",
    ];
    insta::assert_snapshot!(listing(&sources, tree));
}

#[test]
fn deriving() {
    let sources = [
        "@deriving(accessors) type t<'a> = Click | Key('a, int)",
        "module type S = {@deriving(accessors) type t = {a: int}}",
        "@deriving(abstract) type t = {@as(\"A\") a: int, @optional mutable b: string}",
        "@deriving(jsConverter) type t = [#a | @as(\"B\") #b]",
        "@deriving({jsConverter: newType}) type t = {a: int}",
    ];
    insta::assert_snapshot!(listing(&sources, tree));
}

#[test]
fn features_that_are_off_are_named() {
    let off = Options { jsx: None, dialect: Default::default(), ..options() };
    let parsed = expand(parse("let a = <p> <br /> </p>\nlet b = {let? Ok(c) = d; c}", FileKind::Implementation), &off);
    assert_eq!(codes(&parsed), ["E021", "E016"]);
}
