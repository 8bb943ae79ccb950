//! What each part of the simplifier does, and what it must leave alone.

use crate::front_end::lower;
use insta::assert_snapshot;

fn ir(source: &str) -> String {
    lower(source).program.to_string()
}

#[test]
fn constants_and_aliases_reach_their_uses() {
    assert_snapshot!(ir("let f = x => { let n = 2; let m = n; let y = x; y + m * 3 }"), @r"
    let f/4 = (x/0) => {
      (x/0 + 6)
    }
    export {f: f/4}
    ");
}

#[test]
fn a_fold_never_differs_from_run_time() {
    assert_snapshot!(ir(r#"log((-4 % 2, 123456789 * 987654321, 0.1 + 0.2, "\0" ++ "1"))"#), @r#"
    console.log([(-4 % 2), (123456789 * 987654321), (0.1 +. 0.2), ("\0" ++ "1")])
    export {}
    "#);
}

#[test]
fn an_inlined_call_keeps_its_arguments_in_order() {
    assert_snapshot!(ir("%%private(let swap = (a, b) => (b, a)); log(swap(read(), log(1)))"), @r"
    console.log({
      let a/3 = read()
      console.log(1)
      [(), a/3]
    })
    export {}
    ");
}

#[test]
fn an_unused_value_leaves_only_its_effects() {
    assert_snapshot!(ir("let f = () => { let _ = [1, read() + 1]; let _unused = (1, 2); 0 }"), @r"
    let f/3 = (param/0) => {
      read()
      0
    }
    export {f: f/3}
    ");
}

#[test]
fn a_match_on_a_known_value_needs_no_test() {
    assert_snapshot!(ir("type t = A(int) | B; log(switch A(1) { | A(n) => n | B => 0 })"), @r"
    console.log(1)
    export {}
    ");
}

#[test]
fn a_local_ref_is_a_variable() {
    assert_snapshot!(ir("let f = () => { let n = ref(0); n := n.contents + read(); n.contents }"), @r"
    let f/2 = (param/0) => {
      let n/1 = 0
      n/1 = (n/1 + read())
      n/1
    }
    export {f: f/2}
    ");
}

#[test]
fn a_captured_ref_stays_an_object() {
    assert_snapshot!(ir("let f = () => { let n = ref(0); () => n.contents }"), @r"
    let f/3 = (param/0) => {
      let n/1 = {contents: 0}
      (param/2) => {
        n/1.contents
      }
    }
    export {f: f/3}
    ");
}

#[test]
fn a_function_with_one_tail_call_moves_there() {
    assert_snapshot!(ir("let f = limit => { let rec up = n => n < limit ? up(n + 1) : n; up(0) }"), @r"
    let f/3 = (limit/0) => {
      let _n/4 = 0
      loop {
        let n/2 = _n/4
        if (n/2 < limit/0) {
          _n/4 = (n/2 + 1)
          continue
        } else {
          n/2
        }
      }
    }
    export {f: f/3}
    ");
}

#[test]
fn tests_that_fail_alike_are_merged() {
    assert_snapshot!(ir("let f = (a, b) => switch (a, b) { | (Some(1), true) => read() | _ => 0 }"), @r"
    let f/3 = (a/0, b/1) => {
      if ((a/0 === 1) && b/1) {
        read()
      } else {
        0
      }
    }
    export {f: f/3}
    ");
}

#[test]
fn a_handler_stays_outside_the_try() {
    assert_snapshot!(ir("let f = () => switch read() { | n => log(n) | exception _ => () }"), @r"
    let f/3 = (param/0) => {
      {
        try {
          jump 2(read())
        } catch exn/1 {
          ()
        }
      } join 2(n/2) {
        console.log(n/2)
        ()
      }
    }
    export {f: f/3}
    ");
}

#[test]
fn raw_code_keeps_the_variables_that_it_mentions() {
    assert_snapshot!(ir(r#"let f = () => { let size = 2; let other = 3; %raw("size") + other }"#), @r#"
    let f/3 = (param/0) => {
      let size/1 = 2
      (raw("size") + 3)
    }
    export {f: f/3}
    "#);
}

#[test]
fn a_function_follows_its_call_out_of_a_join() {
    let source = "let f = n => { let far = m => m * read() * m; switch n { | 0 => 1 | _ => far(n) } }";
    assert!(!ir(source).contains("far"), "{}", ir(source));
}
