//! A module with errors still lets its dependents be checked, and causes no error in them.

#![allow(clippy::unwrap_used, reason = "a failed step should fail its test")]

use minires_driver::{Library, Program, ProgramOptions};
use std::sync::LazyLock;

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::embedded);

/// `Main` is `uses` and then one mistake, which must be the only thing reported outside the file `broken`.
#[track_caller]
fn check(broken: (&str, &str), others: &[(&str, &str)], uses: &str) {
    let main = format!("{uses}\nlet own: string = 1");
    let files = [&[broken, ("Main.res", &main)], others].concat();
    let reports = Program::new(&LIBRARY, ProgramOptions::default(), &files).build().reports;
    let places =
        reports.iter().map(|report| report.place().map(|place| (place.path, place.start.line as usize)).unwrap());
    let (inside, outside): (Vec<_>, Vec<_>) = places.partition(|&(path, _)| path == broken.0);
    let messages: String = reports.iter().map(|report| report.render(false)).collect();
    assert!(!inside.is_empty() && outside == [("Main.res", main.lines().count())], "{messages}");
}

#[test]
fn a_type_error() {
    check(("A.res", "let tax: int = \"high\""), &[], "let total = A.tax + 1");
    check(("A.res", "let f = x => missing(x)"), &[], "let a = A.f(1) + 1\nlet b = A.f(1) ++ \"\"");
    check(
        ("A.res", "type t = {price: euros}"),
        &[],
        "let f = (t: A.t) => switch t.price {| Some(1) => ref([])}\nlet r = f({price: 1})",
    );
}

#[test]
fn a_weak_type_variable() {
    check(("A.res", "let cell = ref(None)"), &[], "A.cell := Some(1)\nA.cell := Some(\"\")");
}

#[test]
fn a_syntax_error() {
    let broken = ("A.res", "let a = 1\ntype t = {x: int,, y\nmodule Inner = {\nlet b = (\nlet c = 2");
    check(broken, &[], "let n = A.a + A.b + A.c + A.Inner.d\nlet t: A.t = {x: 1, y: 2}\nlet y = t.A.y");
    check(broken, &[], "open A\nlet n = c + Inner.b");
    check(broken, &[], "module B: {let c: int} = A");
    check(broken, &[("B.res", "include A\nlet d = c"), ("C.res", "module Alias = A")], "let n = B.c + C.Alias.c");
}

#[test]
fn a_missing_module() {
    check(("A.res", "include Missing"), &[], "let n = A.anything");
    check(("A.res", "module M = Missing"), &[], "let n = A.M.anything");
    check(("A.res", "module M = Missing.Make()"), &[("B.res", "include A.M")], "let n = B.anything");
}

#[test]
fn an_error_in_the_interface_file() {
    check(("A.resi", "let a: integer\nlet b: int"), &[("A.res", "let a = 1\nlet b = 2")], "let n = A.a + A.b");
    check(("A.resi", "let a: =\nlet b: int"), &[("A.res", "let a = 1\nlet b = 2")], "let n = A.a + A.b");
}

#[test]
fn a_name_that_a_whole_signature_lacks_is_still_an_error() {
    let files = [("A.res", "let a: int = \"\""), ("B.res", "let b = ("), ("Main.res", "let n = B.c + A.c + unknown")];
    assert_eq!(Program::new(&LIBRARY, ProgramOptions::default(), &files).build().reports.len(), 4);
}

#[test]
fn no_code_is_made_from_error_types() {
    let files = [("A.res", "type t = A(euros)\nlet a = missing"), ("Main.res", "let n = A.a.field + A.a(~b=1)")];
    let program = Program::new(&LIBRARY, ProgramOptions::default(), &files);
    assert!(program.units().all(|unit| program.compiled(unit).unwrap().outputs.is_empty()));
}
