//! What must hold for every program, tried on the conformance cases. `SEED=2 cargo test` disturbs them differently.

use crate::format;
use fastrand::Rng;
use minires_diagnostics::FileKind;
use minires_driver::{Library, Program, ProgramOptions};
use minires_syntax::surface::tokens;
use std::fs;
use std::path::{Path, PathBuf};

/// Each run takes one case in this many.
const SAMPLE: usize = 3;

fn random() -> Rng {
    Rng::with_seed(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()))
}

fn files_below(folder: &Path) -> Vec<PathBuf> {
    let mut entries = Vec::from_iter(fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    entries.sort();
    entries.into_iter().flat_map(|path| if path.is_dir() { files_below(&path) } else { vec![path] }).collect()
}

/// A sample of the sources that have no syntax error.
fn sources(random: &mut Rng) -> Vec<(String, FileKind)> {
    let files = files_below(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/conformance/cases"));
    let sources = files.into_iter().filter_map(|file| {
        let kind = match file.extension()?.to_str()? {
            "res" => FileKind::Implementation,
            "resi" => FileKind::Interface,
            _ => return None,
        };
        Some((fs::read_to_string(file).ok()?, kind))
    });
    let sample = Vec::from_iter(sources.filter(|(text, kind)| random.usize(..SAMPLE) == 0 && parses(text, *kind)));
    assert!(sample.len() > 100);
    sample
}

fn parses(text: &str, kind: FileKind) -> bool {
    minires_syntax::parse(text, kind).errors().is_empty()
}

/// `text` with whatever `insertion` gives before each token.
fn disturbed(text: &str, mut insertion: impl FnMut(bool) -> String) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for token in tokens(text) {
        let start = token.span.start as usize;
        result.extend([&text[copied..start], &insertion(token.starts_line)]);
        copied = start;
    }
    result
}

/// Formats each source after an `insertion`, unless that breaks it, and gives the pairs.
fn results(mut insertion: impl FnMut(&mut Rng, bool) -> String) -> Vec<(String, String, FileKind)> {
    let mut random = random();
    let texts = sources(&mut random).into_iter().filter_map(|(text, kind)| {
        let mut attempts = (0..5).map(|_| disturbed(&text, |starts_line| insertion(&mut random, starts_line)));
        let text = attempts.find(|text| parses(text, kind))?;
        Some((text.clone(), format(&text, kind), kind))
    });
    let results = Vec::from_iter(texts);
    assert!(results.len() > 50, "only {} sources could be disturbed", results.len());
    results
}

fn numbers_of_comments(text: &str) -> Vec<&str> {
    let mut numbers = Vec::from_iter(text.split('§').skip(1).filter_map(|rest| rest.split_whitespace().next()));
    numbers.sort_unstable();
    numbers
}

#[test]
fn a_comment_between_any_two_tokens_survives() {
    let mut number = 0;
    let results = results(|random, starts_line| {
        number += 1;
        match random.u8(..if starts_line { 6 } else { 60 }) {
            0 => format!(" // §{number}\n"),
            1 => format!("\n\n// §{number}\n\n"),
            2 => format!(" /* §{number}\n * more */ "),
            3..20 => format!(" /* §{number} */ "),
            _ => String::new(),
        }
    });
    for (text, result, kind) in results {
        assert_eq!(numbers_of_comments(&result), numbers_of_comments(&text), "in\n{text}");
        assert_eq!(format(&result, kind), result);
    }
}

#[test]
fn formatting_twice_is_formatting_once() {
    for (_, result, kind) in results(|random, _| ["\n", "\n\n"].get(random.usize(..60)).map_or("", |text| text).into())
    {
        assert_eq!(format(&result, kind), result);
    }
}

/// Failed matches, assertions and `%todo`s name their places after the name of the file.
fn without_positions(javascript: &str) -> String {
    let is_position = |character: char| character.is_ascii_digit() || " \n\",:-".contains(character);
    javascript.split("Main.res").map(|piece| piece.trim_start_matches(is_position)).collect()
}

#[test]
fn formatted_cases_compile_to_the_same_javascript() {
    let library = Library::embedded();
    let compile = |text: &str| {
        let program = Program::new(&library, ProgramOptions::default(), &[("Main.res", text)]);
        program.build_own().files.get("Main.js").map(|javascript| without_positions(javascript))
    };
    let mut compiled = 0;
    for (text, kind) in sources(&mut random()) {
        // These give the place where they stand.
        if kind == FileKind::Implementation && !["__LINE", "__LOC", "__POS"].iter().any(|name| text.contains(name)) {
            let javascript = compile(&text);
            assert_eq!(compile(&format(&text, kind)), javascript, "in\n{text}");
            compiled += usize::from(javascript.is_some());
        }
    }
    assert!(compiled > 50);
}
