//! Symbols and folds, which need no types.

use minires_diagnostics::FileKind::{self, Implementation, Interface};
use minires_ide::{FileId, Symbol, SymbolIndex, Workspace, folds, symbols};
use minires_syntax::Name;

fn outline(text: &str, file: FileKind) -> String {
    fn show(symbols: &[Symbol], text: &str) -> String {
        let one = |Symbol { name, kind, children, .. }: &Symbol| {
            assert!(text[name.span.range()].contains(&*name.name));
            let members = if children.is_empty() { String::new() } else { format!(" {{{}}}", show(children, text)) };
            format!("{kind:?} {}{members}", name.name)
        };
        symbols.iter().map(one).collect::<Vec<_>>().join(", ")
    }
    show(&symbols(text, file), text)
}

#[test]
fn every_kind_of_declaration_is_a_symbol() {
    for (text, expected) in [
        ("let (a, {b: c} as d) = x and f = () => { let local = 1 }", "Value a, Value d, Value c, Function f"),
        ("let (A(a) | B(a)) = x\nlet _ = 1\nexternal f: int => int = \"f\"", "Value a, Function f"),
        (
            "type t = {...u, a: {b: int}} and v = A({c: int})",
            "Record t {Field a {Field b}}, Variant v {Constructor A {Field c}}",
        ),
        ("exception E\ntype t += A\ntype u", "Constructor E, Constructor A, Type u"),
        (
            "module F = (X: S): S => { let a = 1 }\nmodule type S = { let b: int }",
            "Module F {Value a}, ModuleType S {Value b}",
        ),
        (
            "%%private(let a = 1)\ninclude { let b = 2 }\nmodule rec A: S = { type t }",
            "Value a, Value b, Module A {Type t}",
        ),
    ] {
        assert_eq!(outline(text, Implementation), expected);
    }
    assert_eq!(
        outline("let f: int => int\nmodule M: { type t } with type t = u", Interface),
        "Function f, Module M {Type t}"
    );
}

#[test]
fn a_syntax_error_costs_no_other_symbol() {
    assert_eq!(outline("let a = 1\nlet = \nmodule M = { let b = 2 }", Implementation), "Value a, Module M {Value b}");
}

#[test]
fn a_deep_outline_is_cut_off() {
    let text = format!("{}{}", "module M = {".repeat(5000), "}".repeat(5000));
    assert_eq!(outline(&text, Implementation).matches("Module").count(), 32);
}

#[test]
fn the_search_ranks_names_and_follows_edits() {
    let cart = "let totalPrice = 1\nlet subtotal = 2\nlet total = 3\nmodule Tax = { let toTally = 4 }";
    let mut workspace = Workspace::of_files(&[("Cart.res", cart), ("Main.res", "")]);
    let mut index = SymbolIndex::default();
    let mut search = |workspace: &Workspace, query| {
        let mut found = index.search(workspace, query);
        found.sort_by_key(|(fit, _)| *fit);
        found.iter().map(|(_, place)| format!("{}.{}", place.container, place.name)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(search(&workspace, "total"), "Cart.total Cart.totalPrice Cart.Tax.toTally Cart.subtotal");
    assert_eq!(search(&workspace, "tpr"), "Cart.totalPrice");
    assert_eq!(search(&workspace, "tax.to"), "Cart.Tax.toTally");
    workspace.set_text(FileId { unit: Name::new("Main"), kind: Implementation }, Some("let mainly = 1".to_owned()));
    assert_eq!(search(&workspace, "main"), ".Main Main.mainly");
}

/// Each line on which a fold starts ends in `//`, its kind and the number of lines that it hides.
#[test]
fn folds_leave_closing_brackets_in_view() {
    let text = r#"open A // Opens 1
open B
/** // Comment 2
 * Words
 */
type t = // Code 2
  | A
  | B
let f = x => // Code 10
  if x { // Code 1
    1
  } else { // Code 7
    switch x { // Code 5
    | A => // Code 3
      <p> // Code 1
        {list{}}
      </p>
    | B => 2
    }
  }
// One // Comment 1
// Two
let a = [ // Code 1
  1,
]"#;
    let marked =
        text.lines().zip(0..).filter_map(|(line, number)| Some(format!("{number} {}", line.rsplit_once(" // ")?.1)));
    let found = folds(text, Implementation).into_iter();
    let found = found.map(|fold| format!("{} {:?} {}", fold.first_line, fold.kind, fold.last_line - fold.first_line));
    assert_eq!(found.collect::<Vec<_>>(), marked.collect::<Vec<_>>());
}
