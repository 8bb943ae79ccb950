//! What the surface tree keeps, and what expansion keeps of the places of names.

use crate::codes;
use minires_diagnostics::FileKind;
use minires_syntax::surface::{ExprKind, Surface};
use minires_syntax::{parse, show_ast};

fn read(source: &str) -> Surface<'_> {
    let surface = parse(source, FileKind::Implementation);
    assert!(surface.errors().is_empty(), "{source}\n{:#?}", surface.errors());
    surface
}

#[test]
fn sugar_and_payloads_are_kept() {
    for (source, tree) in [
        ("a ? -b : c->f(_, d[0])", "(?: a (- b) (-> c (call f _ ([] d 0))))"),
        ("<A b {...c}> d </A>", "(<> A (b: b) (... c) d)"),
        ("%graphql(let a = 1; b)", "(%graphql (let a 1) b)"),
        ("@@a(? B if c)", "(@@ (@a (? B c)))"),
        ("%%a(: let b: int)", "(%%a (: (let b (: int))))"),
    ] {
        assert_eq!(show_ast(&read(source).tree).trim(), tree);
    }
}

#[test]
fn every_comment_is_in_the_list_or_in_the_tree() {
    let source = "/*** a */\n// b\n/** c */ let d = {e: 1, /** f */ g: /* h */ 2}";
    let surface = read(source);
    let comments: Vec<_> = surface.comments.iter().map(|comment| &source[comment.span.range()]).collect();
    assert_eq!(comments, ["// b", "/** f */", "/* h */"]);
    assert_eq!(show_ast(&surface.tree).matches("/**").count(), 2);
}

#[test]
fn only_expansion_refuses_what_cannot_be_compiled() {
    for (source, code) in [
        ("let a = %graphql(`{}`)", "E011"),
        ("let a: %b = 1", "E011"),
        ("module A = %b", "E011"),
        ("let a = 99999999999999999999", "E005"),
        ("let a: '_b = 1", "E007"),
        ("let 1 .. 3 = a", "E015"),
        ("type int", "E007"),
    ] {
        read(source);
        assert_eq!(codes(&crate::parse(source)), [code], "{source}");
    }
    assert_eq!(codes(&crate::parse("@a(%b(: %c)) let d = 1")), [""; 0]);
}

#[test]
fn trees_are_compared_apart_from_grouping() {
    let original = read("let f = (a) => { (a + 0x1, {b, c: 2}) }");
    assert!(original.same_program(&read("let f = a => (a + 1, {b: b, c: 2}) // done")));
    assert!(!original.same_program(&read("let f = a => (a - 1, {b, c: 2})")));
}

#[test]
fn written_names_are_told_from_generated_ones() {
    let source = "<A. /* a */ B> {c[0]} </A.B>";
    let ast = crate::parse(source).ast;
    let mut written = Vec::new();
    for (id, expr) in ast.exprs.iter() {
        if let ExprKind::Variable(name) = &expr.kind
            && !ast.is_generated_expr(id)
        {
            written.extend(name.segments(source).iter().map(|segment| &source[segment.span.range()]));
        }
    }
    assert_eq!(written, ["A", "B", "c"]);
    assert_eq!(&source[ast.closing_tags[0].1.range()], "A.B");
}
