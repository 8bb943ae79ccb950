//! Going on after a mistake: it is one error, and the tree keeps what was written around it.

use crate::errors::diagnostics;
use crate::{listing, parse};
use minires_syntax::show_ast;

#[test]
fn each_broken_item_is_reported_once_and_keeps_its_names() {
    let sources = [
        "let a = (1 +\nlet b = 2\ntype t = A | b\nlet c = ]\nlet d = 4",
        "module M = {\n  let a = f(1\n  let b = 2\n}\nlet c = 3",
        "let f = () => {\n  let a = 1\n  if a {\n    b\n}\nlet g = 2",
        "let f = () => {\n  a }\n  b\n}\nlet g = 2",
    ];
    insta::assert_snapshot!(listing(&sources, |source| diagnostics(source) + &show_ast(&parse(source).ast)));
}

#[test]
fn a_half_typed_line_keeps_its_nodes_and_the_rest_of_its_function() {
    for (lines, node) in [
        ("x.", "(. x)"),
        ("x->", "(call <error> x)"),
        ("f(a, ~", "(call f a (~ ))"),
        ("f(~a=g([1, here", "(call f (~a (call g (array 1 here))))"),
        ("let y =", "(let y <error>)"),
        ("let y: array<here", "(let y (: (array here)) <error>)"),
        ("let y: int(", "(let y (: int) <error>)"),
        ("let {a, here", "(let (record (a: a) (here: here)) <error>)"),
        ("let g = (~a, ~b: here", "(function (~a a) (~b (: b here)) <error>)"),
        ("f({a: 1, here", "(record (a: 1) (here: here))"),
        ("f({\n    here\n    b: 2,\n  })", "(record (here: here) (b: 2))"),
        ("f(1 + , 2)", "(call f (call + 1 <error>) 2)"),
        ("switch x {\n  | A => 1\n  | So\n  }", "(case A 1) (case So <error>)"),
        ("switch x {\n  | Some(here\n  | None => 2\n  }", "(or (Some here) None) 2)"),
        ("switch x {\n  | A => f(here\n  | B => 2\n  }", "(case A (call f here)) (case B 2)"),
        ("switch x.here\n  | A => 1\n  }", "(switch (.here x) (case A 1))"),
        ("if x.here\n    a\n  }", "(if (.here x) a)"),
        ("xs->here\n    a\n  })", "(call here xs a)"),
        ("`a ${x.here", r#"(template "a " (.here x) "")"#),
        ("<Foo a", "Foo.make (record (a: a))"),
        ("<a b={c(here\n    <d />\n  </a>", "(b: (call c here)) (children?:"),
        ("<a>\n    <a> {here\n    <b />\n  </a>", "(array here (call ReactDOM.jsx \"b\" record))"),
    ] {
        let source = format!("let f = () => {{\n  {lines}\n  let later = 1\n  later\n}}\nlet last = 2\n");
        let parsed = parse(&source);
        let tree = show_ast(&parsed.ast).split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(parsed.diagnostics.len(), 1, "{source}\n{}", diagnostics(&source));
        assert!(tree.contains(node) && tree.ends_with("(let later 1) later))) (let last 2)"), "{source}\n{tree}");
    }
}

#[test]
fn mistakes_on_different_lines_of_a_function_are_all_reported() {
    let source = "let f = () => {\n  let a = (1 + )\n  g(a b)\n  let = 2\n  a\n}";
    let line = |offset: u32| source[..offset as usize].lines().count();
    assert_eq!(parse(source).diagnostics.iter().map(|own| line(own.span.start)).collect::<Vec<_>>(), [2, 3, 4]);
}
