//! The rule of incremental builds: after any edits, one leaves exactly what a first build leaves.
//!
//! A project is generated from a choice for each of a list of knobs. A step turns a few knobs or damages what
//! earlier builds left, builds, and compares files and diagnostics with a build of the same sources elsewhere.
//! `SEEDS=100..200` tries other sequences.

use crate::sandbox::{Sandbox, Tree, config};
use fastrand::Rng;
use serde_json::json;
use std::collections::HashMap;
use std::fs;

const STEPS: usize = 25;

/// Each knob with its choices. `$name` in a file stands for the present choice of that knob.
const KNOBS: &[(&str, &[&str])] = &[
    ("constant", &["1", "2", "3"]),
    ("body", &["n + 1", "n * 2", "{let unused = 1; n}"]),
    ("boxing", &["", "@unboxed", "@tag(\"kind\")"]),
    ("field", &["", "@as(\"w\")", "@as(\"the-width\")"]),
    ("hidden", &["int", "option<int>", "string"]),
    ("external", &["Math.abs", "Math.sign"]),
    ("effect", &["", "Console.log(\"loaded\")"]),
    ("padding", &["", "\n\n// moved down"]),
    ("notice", &["", "@deprecated(\"old\")"]),
    ("alias", &["module B = Base", "module B = Twin", "module B = {include Base}"]),
    ("interface", &["no", "yes"]),
    ("folder", &["src", "src/core", "src/core/deeper"]),
    ("shadow", &["Unrelated", "Obj", "Helper"]),
    ("helper", &["let help = n => n", "external help: int => int = \"%identity\"", "let help = (n, ~by=1) => n + by"]),
    ("package", &["helper", "@scope/helper"]),
    ("library", &["", "->List.reverse", "->List.map(n => n / n)"]),
    ("suffix", &[".mjs", ".res.js"]),
    ("format", &["esmodule", "commonjs"]),
    ("place", &["true", "false"]),
    ("namespace", &["false", "true"]),
    ("maps", &["false", "true"]),
    ("warnings", &["+26", "-26"]),
];

/// Mistakes, each of which lasts for one step: a file, and the text added to it.
const MISTAKES: &[(&str, &str)] = &[
    ("$folder/Base.res", "let wrong: int = \"\""),
    ("src/Alias.res", "let ="),
    ("src/Opaque.res", "let cycle = Main.result"),
    ("src/Main.res", "let missing = Nowhere.value"),
];

const TYPES: &str = r#"$padding
$boxing type shape = Circle(float) | Named(string)
type size = {$field width: int}
type secret = $hidden
@val external measure: int => int = "$external"
"#;

const VALUES: &str = "@inline let limit = $constant\nlet step = n => $body\n$effect\n";
const SIGNATURES: &str = "@inline($constant) let limit: int\n$notice let step: int => int\n";

const MAIN: &str = "
let result = (Alias.B.Circle(1.), {Alias.B.width: Alias.B.limit}, Alias.B.measure(-1), Alias.B.step(1))
let wrap = value => Some(Opaque.keep(value))
let same = (left, right) => Opaque.keep(left) == right
let others = (Obj.magic(1) + 1, Helper.help(1), list{1}$library)
";

struct Choices(HashMap<&'static str, &'static str>);

impl Choices {
    fn turn(&mut self, rng: &mut Rng) {
        let (knob, choices) = KNOBS[rng.usize(..KNOBS.len())];
        self.0.insert(knob, choices[rng.usize(..choices.len())]);
    }

    fn fill(&self, text: &str) -> String {
        self.0.iter().fold(text.to_owned(), |text, (knob, choice)| text.replace(&format!("${knob}"), choice))
    }

    fn sources(&self, mistake: Option<&(&str, &str)>) -> Tree {
        let settings = config(json!({
            "dependencies": ["$package"],
            "suffix": "$suffix",
            "package-specs": {"module": "$format", "in-source": self.0["place"] == "true"},
            "namespace": self.0["namespace"] == "true",
            "sourceMap": self.0["maps"] == "true",
            "warnings": {"number": "$warnings"},
        }));
        let mut files = vec![
            ("rescript.json", settings),
            ("node_modules/$package/rescript.json", config(json!({}))),
            ("node_modules/$package/src/Helper.res", "$helper".to_owned()),
            ("$folder/Base.res", [TYPES, VALUES].concat()),
            ("src/Twin.res", [TYPES, VALUES].concat().replace("$boxing", "").replace("$constant", "9")),
            ("src/Alias.res", "$alias".to_owned()),
            ("src/Opaque.res", "let keep = (value: Base.secret) => value".to_owned()),
            ("src/$shadow.res", "let magic = n => n + 100\nlet help = n => n + 200".to_owned()),
            ("src/Main.res", MAIN.to_owned()),
        ];
        files.extend((self.0["interface"] == "yes").then(|| ("$folder/Base.resi", [TYPES, SIGNATURES].concat())));
        let added = |path| mistake.filter(|(wrong, _)| *wrong == path).map_or("", |(_, text)| text);
        files.iter().map(|(path, text)| (self.fill(path), self.fill(&format!("{text}\n{}", added(*path))))).collect()
    }
}

/// Removes or overwrites one generated file, or cuts the cache short.
fn damage(sandbox: &Sandbox, sources: &Tree, rng: &mut Rng) {
    let generated: Vec<String> = sandbox.tree().into_keys().filter(|path| !sources.contains_key(path)).collect();
    match (rng.u8(..3), rng.choice(&generated)) {
        (0, Some(path)) => sandbox.remove(path),
        (1, Some(path)) => sandbox.write(path, sandbox.read(path) + "// edited"),
        _ => {
            let cache = fs::read(sandbox.path("lib/minires/cache")).unwrap_or_default();
            sandbox.write("lib/minires/cache", &cache[..rng.usize(..=cache.len())]);
        }
    }
}

fn try_seed(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let mut choices = Choices(KNOBS.iter().map(|&(knob, choices)| (knob, choices[0])).collect());
    let (sandbox, mut old) = (Sandbox::empty(), Tree::new());
    for step in 0..STEPS {
        (0..rng.usize(1..=3)).for_each(|_| choices.turn(&mut rng));
        let mistake = rng.choice(MISTAKES).filter(|_| rng.u8(..8) == 0);
        let new = choices.sources(mistake);
        if rng.u8(..6) == 0 {
            damage(&sandbox, &old, &mut rng);
        }
        old.keys().filter(|&path| !new.contains_key(path)).for_each(|path| sandbox.remove(path));
        new.iter()
            .filter(|&(path, text)| old.get(path) != Some(text))
            .for_each(|(path, text)| sandbox.write(path, text));

        let fresh = Sandbox::of_tree(&new);
        let status = i32::from(mistake.is_some());
        let (expected, actual) = (fresh.build().exited_with(status), sandbox.build().exited_with(status));
        assert_eq!(actual.stdout, expected.stdout, "seed {seed}, step {step}");
        let (actual, expected) = (sandbox.tree(), fresh.tree());
        for path in actual.keys().chain(expected.keys()).filter(|_| status == 0) {
            assert_eq!(actual.get(path), expected.get(path), "seed {seed}, step {step}, {path}");
        }
        old = new;
    }
}

#[test]
fn an_incremental_build_leaves_what_a_first_build_leaves() {
    let seeds = std::env::var("SEEDS").unwrap_or_else(|_| "0..6".to_owned());
    let (first, end) = seeds.split_once("..").unwrap();
    (first.parse().unwrap()..end.parse().unwrap()).for_each(try_seed);
}
