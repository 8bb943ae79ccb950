//! Files as editors and operating systems really leave them.

use crate::sandbox::{Finished, Sandbox, config};
use serde_json::json;

const MAIN: &str = "// Café\nlet poem = `roses\nviolets 🌹`\nlet f = unused => 1\nConsole.log(poem)\n";

/// The same text, saved in every way that must make no difference.
fn ways_to_save(text: &str) -> Vec<Vec<u8>> {
    let (marked, windows) = (format!("\u{feff}{text}"), format!("\u{feff}{}", text.replace('\n', "\r\n")));
    vec![
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ]
}

#[test]
fn marks_line_ends_and_utf16_make_no_difference() {
    let plain = Sandbox::project(&[("src/Main.res", MAIN)]);
    let warnings = plain.build().succeeded().stdout;
    for (source, configuration) in ways_to_save(MAIN).into_iter().zip(ways_to_save(&config(json!({})))) {
        let sandbox = Sandbox::empty();
        sandbox.write("src/Main.res", source);
        sandbox.write("rescript.json", configuration);
        assert_eq!(sandbox.build().succeeded().stdout, warnings);
        assert_eq!(sandbox.read("src/Main.mjs"), plain.read("src/Main.mjs"));
    }
}

#[test]
fn another_encoding_is_named() {
    let sandbox = Sandbox::project(&[]);
    sandbox.write("src/Main.res", b"let a = 1\r\nlet b = \"caf\xe9\"");
    let error = &sandbox.build().failed_with("E508", "0xE9").diagnostics()[0];
    assert_eq!((&error["line"], &error["column"]), (&json!(2), &json!(13)));
    sandbox.write("src/Main.res", MAIN.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    sandbox.build().failed_with("E508", "UTF-16 without a byte-order mark");
    sandbox.write("rescript.json", b"\xff\xfe\0\0{\0\0\0}\0\0\0");
    sandbox.build().failed_with("E508", "UTF-32");
}

#[test]
fn spaces_and_accents_in_paths_make_no_difference() {
    let sandbox = Sandbox::empty();
    sandbox.write("mon café/rescript.json", config(json!({})));
    sandbox.write("mon café/src/l'été 2/Season.res", "let days = list{1, 2}");
    sandbox.write("mon café/src/Main.res", "Console.log(List.length(Season.days))");
    assert_eq!(Finished::of(sandbox.command("run").arg("mon café")).succeeded().stdout, "2\n");
}

#[test]
fn a_folder_whose_name_means_something_in_a_url_can_be_imported_from() {
    let sandbox =
        Sandbox::project(&[("src/100% C#?/Sharp.res", "let n = [1]"), ("src/Main.res", "Console.log(Sharp.n)")]);
    assert_eq!(sandbox.build_and_run(), "[ 1 ]\n");
}

#[test]
fn leftovers_of_editors_and_macos_are_ignored() {
    let names =
        ["._Main.res", ".Main.res.swp", "#Main.res#", "Main.res~", "Main.res.orig", ".DS_Store", ".history/Main.res"];
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    names.iter().for_each(|name| sandbox.write(&format!("src/{name}"), b"\0\x05\x16\x07\xff"));
    sandbox.link("src/.#Main.res", "someone@somewhere.123");
    assert_eq!(sandbox.build().succeeded().stdout, "");
    assert_eq!(sandbox.outputs(), ["src/Main.mjs"]);
}

#[test]
fn the_configuration_may_have_comments_and_trailing_commas() {
    let sandbox = Sandbox::project(&[("src/Main.res", "")]);
    sandbox
        .write("rescript.json", "{\n  // The name\n  \"name\":\u{a0}\"a//b\", /* and */ \"sources\": [\"src\",],\n}");
    sandbox.build().succeeded();
    assert_eq!(sandbox.outputs(), ["src/Main.js"]);
}

#[test]
fn a_broken_configuration_is_explained() {
    let sandbox = Sandbox::empty();
    for (text, words) in [
        ("{“name”: 1}", "curly quote"),
        ("{'name': 1}", "double quotes"),
        ("{\"a\": 1 \"b\"", "expected comma"),
        ("", "empty"),
    ] {
        sandbox.write("rescript.json", text);
        sandbox.minires("build").failed_with("E501", words);
    }
}
