mod front_end;
mod matching;
mod simplify;

use front_end::lower;
use minires_lower::Summary;

#[test]
fn a_summary_tells_only_whether_loading_has_an_effect() {
    assert_eq!(lower("let f = () => log(1); exception Stop; let n = ref(1)").summary, Summary::default());
    assert_ne!(lower("log(1)").summary, Summary::default());
    assert_ne!(lower(r#"@module("m") external value: int = "value"; let n = value"#).summary, Summary::default());
}

#[test]
fn what_cannot_be_compiled_is_reported() {
    let codes = |source| lower(source).diagnostics.iter().map(|found| found.code.to_string()).collect::<Vec<_>>();
    assert_eq!(codes(r#"external f: int => int = "%nothing"; let n = f(1)"#), ["E400"]);
    assert_eq!(codes(r#"external f: int => int = "%addint"; let n = f(1)"#), ["E401"]);
    assert_eq!(codes(r#"external import: 'a => promise<'a> = "%import"; let n = import(1)"#), ["E402"]);
    assert_eq!(codes(r#"module M = { let n' = 1; let \"n$p" = 2 }"#), ["E403"]);
}
