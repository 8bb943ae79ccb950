//! Small sources beside the JavaScript that they become.

#[path = "../../lower/tests/lower/front_end.rs"]
mod front_end;

use insta::assert_snapshot;
use minires_js::{Format, HEADER, Options, generate};

fn whole(source: &str, format: Format, preserve_jsx: bool) -> String {
    let options = Options { format, preserve_jsx, source_map: None };
    let code = generate(&front_end::lower(source).program, &options, &|unit| format!("./{unit}.js")).code;
    code.lines().filter(|line| !line.is_empty() && *line != HEADER).map(|line| format!("{line}\n")).collect()
}

fn es_module(source: &str) -> String {
    whole(source, Format::EsModule, false)
}

fn common_js(source: &str) -> String {
    whole(source, Format::CommonJs, false)
}

fn without_exports(code: &str) -> String {
    code.split("export {").next().unwrap_or_default().to_owned()
}

fn js(source: &str) -> String {
    without_exports(&es_module(source))
}

fn jsx(element: &str) -> String {
    let view = r#"module View = {
      type props = {title?: string, children?: array<int>}
      external array: array<int> => array<int> = "%identity"
      @val external jsx: (props => int, props) => int = "jsx"
      @val external jsxs: (props => int, props) => int = "jsxs"
    }"#;
    without_exports(&whole(&format!("{view}\n{element}"), Format::EsModule, true))
}

#[test]
fn a_statement_in_an_operand_runs_in_its_turn() {
    assert_snapshot!(js("log((read(), try read() catch { | _ => 0 }, read()))"), @r"
    let tmp = read();
    let tmp$1;
    try {
      tmp$1 = read();
    } catch (exn) {
      tmp$1 = 0;
    }
    console.log([
      tmp,
      tmp$1,
      read()
    ]);
    ");
}

#[test]
fn a_method_stays_with_its_receiver() {
    assert_snapshot!(js(r#"@send external add: (int, int) => int = "add"; log(read()->add(try 1 + read() catch { | _ => 0 }))"#), @r"
    let tmp = read();
    let tmp$1;
    try {
      tmp$1 = 1 + read() | 0;
    } catch (exn) {
      tmp$1 = 0;
    }
    console.log(tmp.add(tmp$1));
    ");
}

#[test]
fn statements_without_effects_leave_earlier_operands_alone() {
    let source = "type state = {count: option<int>}
      let show = state => (read(), switch state.count { | Some(count) => count + read() | None => 0 })";
    assert_snapshot!(js(source), @r"
    function show(state) {
      let count = state.count;
      return [
        read(),
        count !== undefined ? count + read() | 0 : 0
      ];
    }
    ");
}

#[test]
fn a_child_that_needs_statements_stays_in_its_element() {
    let source = r#"module Box = {@val external make: View.props => int = "Box"}
      log(<Box> {read()} {try read() catch { | _ => 0 }} </Box>)"#;
    assert_snapshot!(jsx(source), @r"
    let View = {};
    let Box$1 = {};
    console.log(jsxs(prim => Box(prim), {
      children: [
        read(),
        (() => {
          try {
            return read();
          } catch (exn) {
            return 0;
          }
        })()
      ]
    }));
    ");
}

#[test]
fn a_matched_value_is_not_named_after_one_payload() {
    let source = "type state = {tasks: result<int, int>}
      let count = state => switch state.tasks { | Error(code) => -code | Ok(count) => count }";
    assert_snapshot!(js(source), @r#"
    function count(state) {
      let tasks = state.tasks;
      if (tasks.TAG === "Ok") {
        return tasks._0;
      } else {
        return -tasks._0 | 0;
      }
    }
    "#);
}

#[test]
fn a_test_that_later_ones_imply_is_left_out() {
    let source = "@unboxed type t = @as(null) Null | Many(array<int>) | One(int)
      let size = t => switch t { | Some(Many(_)) => 2 | Some(One(_)) => 1 | _ => 0 }";
    assert_snapshot!(js(source), @r#"
    function size(t) {
      if (Array.isArray(t)) {
        return 2;
      } else if (typeof t === "number") {
        return 1;
      } else {
        return 0;
      }
    }
    "#);
}

#[test]
fn a_loop_condition_may_need_statements() {
    assert_snapshot!(js("while { let n = read(); n * n < 9 } { log(1) }"), @r"
    while (true) {
      let n = read();
      if ((n * n | 0) >= 9) {
        break;
      }
      console.log(1);
    };
    ");
}

#[test]
fn a_branch_that_returns_is_a_guard_clause() {
    assert_snapshot!(js("let f = n => if n == 0 { 1 } else { let m = read(); m * m }"), @r"
    function f(n) {
      if (n === 0) {
        return 1;
      }
      let m = read();
      return m * m | 0;
    }
    ");
}

#[test]
fn shared_code_follows_a_flag_only_if_it_must() {
    assert_snapshot!(js("let f = p => switch p { | (0, n) | (n, 0) => { let m = n + read(); m * m } | _ => 1 }"), @r"
    function f(p) {
      let n;
      let n$1 = p[0];
      if (n$1 === 0) {
        n = p[1];
      } else {
        if (p[1] !== 0) {
          return 1;
        }
        n = n$1;
      }
      let m = n + read() | 0;
      return m * m | 0;
    }
    ");
    assert_snapshot!(js("log(switch read() { | (0, n) | (n, 0) => { let m = n + read(); m * m } | _ => 1 })"), @r"
    let match = read();
    let tmp;
    let exit = 0;
    let n;
    let n$1 = match[0];
    if (n$1 === 0) {
      n = match[1];
      exit = 1;
    } else if (match[1] !== 0) {
      tmp = 1;
    } else {
      n = n$1;
      exit = 1;
    }
    if (exit === 1) {
      let m = n + read() | 0;
      tmp = m * m | 0;
    }
    console.log(tmp);
    ");
}

#[test]
fn parentheses_follow_precedence() {
    assert_snapshot!(js(r#"let f = (a: float, b) => (-(a ** b), (-a) ** b, a - (b - a), -(-a), () => {"a": 1}["a"])"#), @r"
    function f(a, b) {
      return [
        -(a ** b),
        (-a) ** b,
        a - (b - a),
        -(-a),
        () => ({
          a: 1
        }).a
      ];
    }
    ");
}

#[test]
fn keys_stay_text() {
    assert_snapshot!(js(r#"log(dict{"a b": 1, "__proto__": 2, "\n": 3, "ok": 4})"#), @r#"
    console.log({
      "a b": 1,
      ["__proto__"]: 2,
      "\n": 3,
      ok: 4
    });
    "#);
}

#[test]
fn no_name_hides_a_global_or_an_outer_variable() {
    assert_snapshot!(js("let console = read() + 1; let get = () => console; let f = console => log(get() + console)"), @r"
    let console$1 = read() + 1 | 0;
    function get() {
      return console$1;
    }
    function f(console$2) {
      console.log(console$1 + console$2 | 0);
    }
    ");
}

#[test]
fn invented_names_avoid_raw_code() {
    assert_snapshot!(js(r#"%%raw("const tmp = 1"); log(try read() catch { | _ => %raw("2 // two") })"#), @r"
    const tmp = 1
    ;
    let tmp$1;
    try {
      tmp$1 = read();
    } catch (exn) {
      tmp$1 = (2 // two
      );
    }
    console.log(tmp$1);
    ");
}

#[test]
fn es_modules() {
    assert_snapshot!(es_module(r#"@module("a/b-c.js") external c: int = "default"; @module("d") external d: int = "d"; let default = c + d; let new = 1"#), @r#"
    import * as D from "d";
    import BCJs from "a/b-c.js";
    let $$default = BCJs + D.d | 0;
    let $$new = 1;
    export {
      $$default as default,
      $$new,
    }
    "#);
}

#[test]
fn common_js_modules() {
    assert_snapshot!(common_js(r##"@@directive("#!/usr/bin/env node"); @module("d") external d: int = "d"; let default = d"##), @r#"
    #!/usr/bin/env node
    'use strict';
    let D = require("d");
    let $$default = D.d;
    exports.default = $$default;
    exports.__esModule = true;
    "#);
}

#[test]
fn preserved_jsx_names_components_with_a_capital() {
    assert_snapshot!(jsx(r#"module Box = { let make: View.props => int = read() }; log(<Box title="t"> <Box /> {1} </Box>)"#), @r#"
    let View = {};
    let Make = read();
    let Box = {
      make: Make
    };
    console.log(<Make
      title={"t"}
    >
      <Make />
      {1}
    </Make>);
    "#);
}
