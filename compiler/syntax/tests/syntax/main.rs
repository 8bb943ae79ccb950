//! Tests of the parser through its public functions. Trees are compared as `show_ast` prints them.

mod errors;
mod expansion;
mod grammar;
mod literals;
mod recovery;
mod size;
mod surface;

use minires_diagnostics::FileKind;
use minires_syntax::{JsxOptions, Name, Options, Parsed, show_ast};

fn options() -> Options {
    let jsx = Some(JsxOptions { module: Name::new("React"), preserve: false });
    Options {
        module_name: Name::new("Card-Shop"),
        jsx,
        dialect: minires_syntax::Dialect { let_unwrap: true, ..Default::default() },
    }
}

fn parse(source: &str) -> Parsed {
    minires_syntax::expand(minires_syntax::parse(source, FileKind::Implementation), &options())
}

fn codes(parsed: &Parsed) -> Vec<&str> {
    parsed.diagnostics.iter().map(|diagnostic| diagnostic.code.as_str()).collect()
}

/// The tree of a source that has no mistakes.
#[track_caller]
fn tree(source: &str) -> String {
    let parsed = parse(source);
    assert!(parsed.diagnostics.is_empty(), "{source}\n{:#?}", parsed.diagnostics);
    show_ast(&parsed.ast)
}

/// Checks pairs of a source and its tree, whatever the tree's line breaks.
#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(tree(source).split_whitespace().collect::<Vec<_>>().join(" "), *expected, "{source}");
    }
}

/// Each source followed by what `show` makes of it, for a snapshot.
fn listing(sources: &[&str], show: impl Fn(&str) -> String) -> String {
    sources.iter().map(|source| format!("{source}\n----\n{}", show(source))).collect::<Vec<_>>().join("\n====\n")
}
