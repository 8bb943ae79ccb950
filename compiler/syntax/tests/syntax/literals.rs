//! The values of numbers, strings and embedded JavaScript.

use crate::{check, codes, parse, tree};

#[test]
fn numbers() {
    check(&[
        ("[1_000, 0xff, 0o17, 0b11, 010]", "(array 1000 255 15 3 10)"),
        ("[0xffffffff, -2147483648]", "(array -1 -2147483648)"),
        ("[1., -1.5e-3, -.2., 007n, -0n]", "(array 1. -1.5e-3 -2. 7n 0n)"),
    ]);
    assert_eq!(codes(&parse("[2147483648, 0x100000000]")), ["W107", "W107"]);
}

#[test]
fn escapes_are_decoded() {
    check(&[
        (r#""\x41\u0042\u{43}\068\q""#, r#""ABCDq""#),
        (r"['\'', '\n', '\u{1F600}', 'é']", r"(array '\'' '\n' '😀' 'é')"),
        (r"`a\`${b}\${c}`", r#"(template "a`" b "${c}")"#),
        (r"tag`\u`", r#"(template tag "\\u")"#),
    ]);
}

#[test]
fn embedded_javascript_keeps_its_own_escapes() {
    check(&[(r#"%raw("f(\"\n\")")"#, r#"(%raw "f(\"\\n\")")"#), ("%raw(json`{}`)", r#"(%raw "{}")"#)]);
}

#[test]
fn line_ends_and_a_byte_order_mark_change_nothing() {
    let source = "let a = \"x\ny\" // note\nlet b = `x\ny`\n%%raw(`x\ny`)\n";
    assert_eq!(tree(&format!("\u{feff}{}", source.replace('\n', "\r\n"))), tree(source));
}

#[test]
fn comments_nest() {
    check(&[("/* a /* b */ c */ d /**/ /*/ e */", "d")]);
}
