//! Files in memory, compiled against the embedded library.

use minires_driver::{Built, Library, Program, ProgramOptions, SourceMapLink, Stage, View};
use minires_syntax::Name;
use std::sync::LazyLock;

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::embedded);

fn program(files: &[(&str, &str)]) -> Program<'static> {
    Program::new(&LIBRARY, ProgramOptions::default(), files)
}

fn codes(built: &Built) -> Vec<&str> {
    built.reports.iter().map(|report| report.diagnostic.code.as_str()).collect()
}

#[test]
fn a_program_comes_with_every_module_that_it_imports() {
    let files = [("Main.res", "Console.log(Cart.items->List.length)"), ("cart.res", "let items = list{1}")];
    let options = ProgramOptions { source_map: Some(SourceMapLink::Linked), ..ProgramOptions::default() };
    let built = Program::new(&LIBRARY, options, &files).build();
    assert!(built.files.contains_key("Stdlib_List.js") && built.files.contains_key("Cart.js.map"));
    let imports = built.files.values().flat_map(|text| text.lines()).filter(|line| line.starts_with("import "));
    for name in imports.filter_map(|line| line.split_once("\"./")?.1.strip_suffix("\";")) {
        assert!(built.files.contains_key(name), "{name}");
    }
}

#[test]
fn an_interface_file_hides_what_it_leaves_out() {
    let built = program(&[("Main.res", "let n = A.hidden"), ("A.res", "let hidden = 1"), ("A.resi", "")]).build();
    assert!(built.files.is_empty() && built.reports[0].to_json().contains(r#""file":"Main.res""#));
}

#[test]
fn a_file_may_have_the_name_of_a_library_module() {
    let built = program(&[("Main.res", "Console.log(Obj.mine)"), ("Obj.res", "let mine = [Obj.magic(1) + 1]")]).build();
    assert!(codes(&built).is_empty() && built.files["Main.js"].contains("./Obj-2.js"));
}

#[test]
fn a_cycle_is_one_error() {
    let built = program(&[("Main.res", "let m = A.a"), ("A.res", "let a = B.b"), ("B.res", "let b = A.a")]).build();
    assert_eq!(codes(&built), ["E506"]);
    assert!(built.reports[0].diagnostic.message.contains("A → B → A"));
}

#[test]
fn every_stage_can_be_shown() {
    let program =
        program(&[("Main.res", "let size = o => switch o {| Some(n) => n + A.a | None => 0}"), ("A.res", "let a = 1")]);
    let stages = [
        (Stage::Tokens, "size"),
        (Stage::Ast, "size"),
        (Stage::Types, "size: option<int> => int"),
        (Stage::Infer, "int"),
        (Stage::Match(View::Graphviz), "digraph"),
        (Stage::Ir, "size"),
        (Stage::Js, "function size(o)"),
        (Stage::Interface, "let size: option<int> => int"),
    ];
    for (stage, words) in stages {
        assert!(program.show(stage, "Main.res").text.contains(words), "{stage:?}");
    }
    assert_eq!(program.show_dependencies(Name::new("Main"), View::Text), "Main -> A\nA\n");
}
