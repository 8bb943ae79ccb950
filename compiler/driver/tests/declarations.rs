//! How declarations read. `tests/typescript` holds them against TypeScript and against real values.

use minires_driver::{Library, Program, ProgramOptions};

fn declarations(files: &[(&str, &str)]) -> String {
    let library = Library::embedded();
    let built = Program::new(&library, ProgramOptions { declarations: true, ..Default::default() }, files).build();
    assert!(!built.reports.iter().any(|report| report.is_error()), "{:#?}", built.reports);
    built.files["Main.d.ts"].split_once("\n\n").map_or(String::new(), |(_, body)| body.to_owned())
}

fn check(name: &str, files: &[(&str, &str)]) {
    let sources: String = files.iter().map(|(name, text)| format!("// {name}\n{}\n\n", text.trim())).collect();
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, format!("{sources}// Main.d.ts\n{}", declarations(files)));
    });
}

#[test]
fn data() {
    let main = r#"
/** A line of an order. */
type line<'item> = {
  /** What was ordered. */
  item: 'item,
  @as("unit-price") price: float,
  mutable count: int,
  @deprecated("Use `item`.") note?: string,
}
type shape = /** Nothing at all. */ Dot | Line(int, int) | Box({width: int})
@tag("kind") type event = | @as("key") Key({code: int}) | @as(null) Lost | @as(-1.50) Half
@unboxed type rec tree = Leaf(string) | Many(array<tree>) | Wrapped({depth: int, line: line<tree>})
@unboxed type rec chain = End | Next(line<chain>)
type pair = {@as("0") left: int, @as("1") right: string}
type tags = [#dot | #1 | #line(int, int)]
type point = {"x": int, @set "y": option<int>}
type twice = option<option<int>>
type rec expr<_> = Int(int): expr<int> | Show('a, 'a => string): expr<string>
type library = (list<int>, result<Date.t, exn>, dict<JSON.t>, promise<unit>, Nullable.t<Map.t<char, bigint>>)
type object
type id = private string
exception Invalid(string, int)
"#;
    check("data", &[("Main.res", main)]);
}

#[test]
fn functions() {
    let main = r#"
let greet = (name, ~greeting="Hello", ~times: int, ~loud=false, ()) => loud ? greeting : String.repeat(name, times)
let first = (items: array<'item>) => items[0]
let nothing = None
let both = (x => x, (class, _) => class)
type step<'a> = 'a => 'a
let same: step<'a> = x => x
let touch = o => {Console.log(o["id"] + 1); o}
let isOn = tag => switch tag { | #on => true | _ => false }
let rec depth = tag => switch tag { | #zero => 0 | #next(inner) => depth(inner) + 1 }
let method = @this (self: Date.t, days: int) => (self, days)
let new = () => ()
let default = async () => 1
external hidden: int => int = "hidden"
module Card = {
  @jsx.component let make = (~title: string, ~size=1, ~children) => size > 0 && title != "" ? children : Jsx.null
}
"#;
    check("functions", &[("Main.res", main), ("React.res", "type element = Jsx.element")]);
}

#[test]
fn modules() {
    let main = r#"
type t = Money.t
module Inner = {
  type outer = t
  type t = int
  let price = (amount: outer, count: t) => (amount, count)
  module Money = {}
}
module Cash = Money
module type Ordered = {
  type t
  /** Negative if less. */
  let compare: (t, t) => int
}
module Sorted = (Key: Ordered): {type t; type entry = {key: Key.t}; let empty: t; let add: (t, entry) => t} => {
  type entry = {key: Key.t}
  type t = list<entry>
  let empty = list{}
  let add = (all, entry) => list{entry, ...all}
}
module Number = {type t = int; let compare = (a: t, b) => a - b}
module Numbers = Sorted(Number)
let least = (type a, module(Key: Ordered with type t = a), a, b) => Key.compare(a, b) < 0 ? a : b
let any = module(Number: Ordered)
"#;
    check("modules", &[("Main.res", main), ("Money.res", "type t")]);
}

#[test]
fn an_interface_decides_what_is_said_and_the_implementation_fills_its_gaps() {
    let interface = "type t<'a>\n/** Public. */ let make: 'a => t<'a>\n@deprecated let size: t<'a> => int";
    let main = "/** Private. */ let make = first => [first]\n/**\n * Counts.\n *\n *     size(x)\n */\n\
        let size = stack => Array.length(stack)\ntype t<'a> = array<'a>\nlet secret = 1";
    check("interface", &[("Main.resi", interface), ("Main.res", main)]);
}

#[test]
fn doc_comments_follow_a_member_to_where_it_is_used() {
    let base = "/** The origin. */ let zero = 0\ntype point = {/** Across. */ x: int}\n\
        module Make = () => { /** Made. */ let one = 1 }";
    let main = "include Base\ntype wide = {...point, /** Down. */ y: int}\ntype wider = {...wide}\n\
        module Made = Base.Make()\n@jsx.component let make = (/** Shown. */ ~title: string) => Jsx.string(title)";
    check("docs", &[("Base.res", base), ("React.res", "type element = Jsx.element"), ("Main.res", main)]);
}

#[test]
fn a_type_whose_text_would_be_exponential_is_unknown() {
    let doubled: String = (1..=40).map(|step| format!("let x{step} = (x{0}, x{0})\n", step - 1)).collect();
    let text = declarations(&[("Main.res", &format!("let x0 = 1\n{doubled}"))]);
    assert!(text.contains("const x1: [number, number];") && text.contains("const x40: unknown;"));
}
