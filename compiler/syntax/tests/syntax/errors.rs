//! The wording of mistakes, and going on after them.

use crate::{codes, listing, parse};
use minires_diagnostics::Span;

/// Each diagnostic with the text that it marks.
pub fn diagnostics(source: &str) -> String {
    let place = |span: Span| {
        format!("line {} «{}»", source[..span.start as usize].matches('\n').count() + 1, &source[span.range()])
    };
    let mut shown = String::new();
    for diagnostic in parse(source).diagnostics {
        shown += &format!("{} {}: {}\n", diagnostic.code, place(diagnostic.span), diagnostic.message);
        shown.extend(diagnostic.labels.iter().map(|label| format!("     {}: {}\n", place(label.span), label.message)));
        shown.extend(diagnostic.help.map(|help| format!("     {help}\n")));
    }
    assert!(!shown.is_empty(), "{source} was accepted");
    shown
}

#[test]
fn unexpected_tokens() {
    let sources = [
        "let a = [1, 2 3]",
        "let a = f(1,\nlet b = 2",
        "let f x = x",
        "let a = if b c else d",
        "let a = switch b { | C -> d }",
        "let a = switch b { C => d }",
        "let a = {b = 1, c = 2}",
        "let a = 1 let b = 2",
        "let open = 1",
        "let a = @ 1",
        "type Shape = circle",
        "type string = Text",
        "type t = {Name: string}",
        "external f: int => int",
        "module type S = {let a = 1}",
        "let a = <div> <br> </div>",
        "let a = <div> hello, world </div>",
    ];
    insta::assert_snapshot!(listing(&sources, diagnostics));
}

#[test]
fn other_languages() {
    let sources = [
        "let a = b |> f(c)",
        "let a: option(string) = None",
        "[@bs.val] external a: int = \"a\"",
        "let a = M.(b + c)",
        "let a = [|1, 2|]",
        "let a = b##c",
        "let a = b^ + 1",
        "let a = fun | B => 1",
        "type t = A of int",
        "const a = 1",
        "import {a} from \"b\"",
        "function f(a) { a }",
        "let f = a => { return a }",
        "let a = b?.c",
        "let a = b ?? c",
        "let a = new Date()",
        "let a = b & c",
        "let a = 'text'",
    ];
    insta::assert_snapshot!(listing(&sources, diagnostics));
}

#[test]
fn broken_tokens() {
    let sources = [
        "let a =\u{a0}1",
        "let a = “b”",
        "let größe = 1",
        "let a = \"b\nlet c = \"d\"",
        "let a = 1 /* b /* c */",
        "let a = `b${c}",
        "let a = 12px",
        "let a = \"\\u{110000}\"",
    ];
    insta::assert_snapshot!(listing(&sources, diagnostics));
}

#[test]
fn misused_forms() {
    let sources = [
        "let a = {b: 1, ...c}",
        "let a = f(...b)",
        "let a = if b = 1 {c}",
        "let f = (a=1) => a",
        "let f = (a: {b: int}) => a",
        "let f = () => {type t = int; 1}",
        "let a = %graphql(`{}`)",
        "let? Ok(a) = b",
        "type t = A: t",
        "module M = {@val}",
        "@deriving(show) type t",
        "@react.component let make = (~key, a) => b",
        "@react.component let a = () => b\n@react.component let c = () => d",
    ];
    insta::assert_snapshot!(listing(&sources, diagnostics));
}

#[test]
fn a_missing_backtick_is_one_error_on_its_own_line() {
    for broken in ["let a = `one", "let a = `one ${two}", "let a = f(`one ${two} three)"] {
        let source = format!("%%raw(`\nsetUp()\n`)\n{broken}\nlet b = `four ${{five}} six`\nlet c = `seven`\n");
        let parsed = parse(&source);
        assert_eq!(codes(&parsed), ["E003"], "{source}");
        assert_eq!(source[..parsed.diagnostics[0].span.start as usize].lines().count(), 4, "{source}");
    }
}
