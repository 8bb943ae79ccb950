//! Every code has an explanation, and every explanation's example gives its code.

use crate::sandbox::Sandbox;
use serde_json::json;
use std::fs;
use std::path::Path;

/// The codes that no project's text can cause. Other tests provoke those that are still given.
const WITHOUT_EXAMPLE: &[&str] =
    &["E009", "E310", "E500", "E507", "E508", "E509", "E510", "E512", "E513", "E514", "E515", "E599"];

/// The blocks that name a file, or else the first one of ReScript.
fn example(explanation: &str) -> Vec<(&str, &str)> {
    let blocks: Vec<_> =
        explanation.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')).collect();
    let titled: Vec<_> = blocks.iter().filter_map(|&(info, text)| Some((info.split_once("title=")?.1, text))).collect();
    let first = blocks.iter().find(|(info, _)| *info == "rescript").map(|&(_, text)| ("src/Main.res", text));
    if titled.is_empty() { first.into_iter().collect() } else { titled }
}

#[test]
fn each_example_gives_its_code() {
    let mut wrong = Vec::new();
    for (code, explanation) in minires_explanations::ALL.iter().filter(|(code, _)| !WITHOUT_EXAMPLE.contains(code)) {
        let settings = json!({"jsx": {"version": 4}, "warnings": {"number": "+a"}});
        let codes = Sandbox::configured(settings, &example(explanation)).build().codes();
        if !codes.iter().any(|given| given == code) {
            wrong.push(format!("{code} gave {codes:?}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// The string literals of a source folder that look like codes.
fn codes_in(folder: &Path, codes: &mut Vec<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            codes_in(&path, codes);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let is_code =
                |word: &&str| word.len() == 4 && word.starts_with(['E', 'W']) && word[1..].parse::<u16>().is_ok();
            codes.extend(fs::read_to_string(path).unwrap().split('"').filter(is_code).map(str::to_owned));
        }
    }
}

#[test]
fn each_code_in_the_compiler_is_explained() {
    let mut codes = Vec::new();
    codes_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("compiler"), &mut codes);
    assert!(codes.iter().any(|code| code == "E506"));
    codes.retain(|code| minires_explanations::ALL.iter().all(|(explained, _)| explained != code));
    assert!(codes.is_empty(), "{codes:?}");
}

#[test]
fn explain_takes_a_code_in_any_spelling() {
    let sandbox = Sandbox::empty();
    assert!(sandbox.minires("explain e506").succeeded().stdout.starts_with("# E506: "));
    assert_eq!(sandbox.minires("explain 8").succeeded().stdout, sandbox.minires("explain W008").stdout);
}
