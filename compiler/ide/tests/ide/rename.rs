use crate::fixture::Fixture;

#[track_caller]
fn renames(source: &str, new_name: &str, expected: &str) {
    let fixture = Fixture::new(source);
    let edits = fixture.workspace.rename(fixture.file, fixture.offset, new_name);
    assert_eq!(edits.map(|edits| fixture.after(&edits)).as_deref(), Ok(expected));
}

#[track_caller]
fn refuses(source: &str, new_name: &str, reason: &str) {
    let fixture = Fixture::new(source);
    let outcome = fixture.workspace.rename(fixture.file, fixture.offset, new_name);
    assert!(outcome.as_ref().is_err_and(|given| given.contains(reason)), "{outcome:?}");
}

/// Every `old` in the source must become `fresh`, from wherever the rename starts.
#[track_caller]
fn renames_all(source: &str) {
    let (old, fresh) = if source.contains("Old") { ("Old", "Fresh") } else { ("old", "fresh") };
    for (offset, _) in source.match_indices(old) {
        renames(&format!("{}$0{}", &source[..offset], &source[offset..]), fresh, &source.replace(old, fresh));
    }
}

#[test]
fn each_sort_of_name_is_renamed_in_both_files_and_in_users() {
    let files = |implementation: &str, interface: &str, user: &str| {
        renames_all(&format!("//- A.res\n{implementation}\n//- A.resi\n{interface}\n//- B.res\n{user}"))
    };
    files("let rec old = n => old(n) + 1", "let old: int => int", "open A\nlet x = old(A.old(1))");
    files("type old = int", "type old", "type t = array<A.old>");
    files("type t = {old: int}", "type t = {old: int}", "let f = (x: A.t) => {...x, old: x.old}");
    files("type t = Old(int)", "type t = Old(int)", "let f = (A.Old(n)) => A.Old(n)");
    files("type t = A({old: int})", "type t = A({old: int})", "let x = A.A({old: 1})");
    files("exception Old", "exception Old", "let x = A.Old");
    files("module Old = {let x = 1}", "module Old: {let x: int}", "let x = A.Old.x");
    files("module type Old = {}", "module type Old = {}", "module M: A.Old = {}");
    files("let f = (~old) => old + 1", "let f: (~old: int) => int", "let x = A.f(~old=1)");
}

#[test]
fn a_signature_ties_all_its_modules_together() {
    renames_all(
        "module type S = {let old: int}\nmodule F = (X: S) => {let y = X.old}\nmodule A = F({let old = 1})\nmodule B = F({let old = 2})",
    );
    renames_all("module type S = {type old}\nmodule M: S with type old = int = {type old = int}");
    renames_all("module A = {type t = {old: int}}\ntype t = A.t = {old: int}");
}

#[test]
fn a_pun_is_written_out() {
    renames("module M = {let $0a = 1}\nlet {a} = module(M)", "b", "module M = {let b = 1}\nlet {b: a} = module(M)");
    renames(
        "type t = {$0a: int}\nlet f = a => {a: a}\nlet g = ({a}) => a",
        "b",
        "type t = {b: int}\nlet f = a => {b: a}\nlet g = ({b: a}) => a",
    );
    renames(
        "type t = {a?: int, c: int}\nlet f = $0a => {?a, c: 1}",
        "b",
        "type t = {a?: int, c: int}\nlet f = b => {a: ?b, c: 1}",
    );
    renames("type t = {a: int}\nlet f = ({a}) => $0a", "b", "type t = {a: int}\nlet f = ({a: b}) => b");
    renames("let f = (~a=?) => a\nlet g = $0a => f(~a?)", "b", "let f = (~a=?) => a\nlet g = b => f(~a=?b)");
    renames("let f = (~$0a) => a\nlet g = a => f(~a)", "b", "let f = (~b) => b\nlet g = a => f(~b=a)");
    renames(
        "module M = {type t = {a: int, c: int}}\nlet f = $0a => {M.a, c: 1}",
        "b",
        "module M = {type t = {a: int, c: int}}\nlet f = b => {M.a: b, c: 1}",
    );
}

#[test]
fn a_label_that_must_stay_lets_its_variable_go() {
    renames(
        "let f: (~a: int) => int = (~a) => a\nlet g = f\nlet x = g(~a=1)".replace("=> a\n", "=> $0a\n").as_str(),
        "b",
        "let f: (~a: int) => int = (~a as b) => b\nlet g = f\nlet x = g(~a=1)",
    );
}

#[test]
fn props_and_tags_are_renamed() {
    let card = "module Card = {\n@react.component\nlet make = (~old, ~children=React.null) => React.array([children, old])\n}\n";
    renames_all(&format!("{card}let x = <Card old=React.null />"));
    renames_all(
        "module Card = {\n@react.component\nlet make = (~old=1) => React.string(Int.toString(old))\n}\nlet x = <Card old=2 />",
    );
    renames(&format!("{card}let f = $0old => <Card old />"), "b", &format!("{card}let f = b => <Card old=b />"));
    renames_all(
        "module Old = {\n@react.component\nlet make = (~children) => children\n}\nlet x = <Old> React.null </Old>",
    );
    refuses(&format!("{}let x = <Card old=React.null />", card.replace("let make", "let $0make")), "b", "JSX");
}

#[test]
fn a_name_is_never_captured() {
    refuses("let a = 1\nlet f = $0x => x + a", "a", "would capture the `a` at Main.res:2");
    refuses("let $0x = 1\nlet f = a =>\nx + a", "a", "The `x` at Main.res:3 would come to mean another `a`");
    refuses("//- A.res\nlet a = 1\nlet $0x = 2\n//- B.res\nlet y = A.a", "a", "at B.res:1");
    refuses("type $0a = int\ntype b = int", "b", "two types");
}

#[test]
fn what_is_not_the_users_stays() {
    refuses("let x = Array.$0length([])", "b", "standard library");
    refuses("let x = $0Some(1)", "B", "built into");
    refuses("//- A.res\nlet x = 1\n//- B.res\nlet y = $0A.x", "C", "Rename the file");
    refuses(
        "module M = Belt.Id.MakeComparable({type t = int\nlet $0cmp = (a, b) => a - b})",
        "b",
        "A signature in the standard library",
    );
}

#[test]
fn what_javascript_sees_stays() {
    let external = "\ntype outer = {inner: array<inner>}\n@val external send: outer => unit = \"send\"";
    refuses(&format!("type inner = {{$0a: int}}{external}"), "b", "@as(\"a\")");
    refuses(&format!("type inner = $0A | C{external}"), "B", "@as(\"A\")");
    renames(
        &format!("type inner = {{@as(\"a\") $0a: int}}{external}"),
        "b",
        &format!("type inner = {{@as(\"a\") b: int}}{external}"),
    );
    renames(
        &format!("type $0inner = {{a: int}}{external}"),
        "b",
        &format!("type b = {{a: int}}{}", external.replace("<inner", "<b")),
    );
    refuses("type t = {$0a: int}\nlet x: t = %raw(\"{a: 1}\")", "b", "JavaScript sees");
    refuses("@obj external make: (~$0a: int) => _ = \"\"", "b", "JavaScript sees");
    refuses("@genType let $0a = 1", "b", "JavaScript sees");
    refuses("let $0default = 1", "b", "default export");
    refuses(
        "module C = {\n@module(\"c\") @react.component\nexternal make: (~a: int) => React.element = \"C\"\n}\nlet x = <C $0a=1 />",
        "b",
        "JavaScript sees",
    );
}

#[test]
fn the_new_name_must_be_one_of_its_sort() {
    ["B", "let", "a b", "", "1"].into_iter().for_each(|name| refuses("let $0a = 1", name, "cannot take the place"));
    refuses("type t = $0A", "b", "capital");
    renames("let $0a = 1\nlet b = a", "\\\"a-b\"", "let \\\"a-b\" = 1\nlet b = \\\"a-b\"");
}
