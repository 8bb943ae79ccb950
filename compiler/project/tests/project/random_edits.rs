//! The rule of incremental builds: after any edits, one reports exactly what a first build reports and, if that
//! succeeds, leaves exactly the same files.
//!
//! A project is generated from a choice for each of a list of knobs. A step turns a few knobs or damages what earlier
//! builds left. Then it is built by a new session, by a watcher on the disk, and for the first time.
//! `SEEDS=100..200` tries other sequences.

use crate::repository::{Repository, Tree, config, messages};
use fastrand::Rng;
use minires_project::{BuildReport, Disk, Mode, Options, Project, Watcher};
use serde_json::json;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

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
    ("comment", &["", "// a comment", "/** A doc comment. */"]),
    ("owner", &["Left", "Right"]),
    ("spare", &["", "src", "src/core"]),
    ("needs", &["inner", "@scope/inner"]),
];

/// Mistakes, each of which lasts for one step: a file, and the text added to it.
const MISTAKES: &[(&str, &str)] = &[
    ("$folder/Base.res", "let wrong: int = \"\""),
    ("src/Alias.res", "let ="),
    ("src/Opaque.res", "let cycle = Main.result"),
    ("src/Main.res", "let missing = Nowhere.value"),
    ("src/Sealed.res", "module Wrong: {let moved: string} = Both"),
    ("src/Left.res", "let cell = ref(None)"),
    ("src/Right.res", "include Nowhere"),
    ("$folder/Base.res", "let step = (n: unknownType) => {"),
    ("node_modules/$needs/src/Inner.res", "let start: string = 1"),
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

const MOVED: &str = "module Nested = {let x = 1}\n$notice let moved = Inner.start";

struct Choices(BTreeMap<&'static str, &'static str>);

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
            "dependencies": ["$package", "$needs"],
            "suffix": "$suffix",
            "package-specs": {"module": "$format", "in-source": self.0["place"] == "true"},
            "namespace": self.0["namespace"] == "true",
            "sourceMap": self.0["maps"] == "true",
            "warnings": {"number": "$warnings"},
        }));
        let moved_to = |module| if self.0["owner"] == module { MOVED } else { "" };
        let mut files = vec![
            ("rescript.json", settings),
            ("node_modules/$package/rescript.json", config(json!({"dependencies": ["$needs"]}))),
            ("node_modules/$needs/rescript.json", config(json!({}))),
            ("node_modules/$needs/src/Inner.res", "$comment\nlet start = $constant".to_owned()),
            ("src/Left.res", format!("$comment\nlet left = 1\n{}", moved_to("Left"))),
            ("src/Right.res", moved_to("Right").to_owned()),
            ("src/Both.res", "include Left\n$padding\ninclude Right".to_owned()),
            ("src/Sealed.res", "include Both\nlet used = Both.moved + $constant".to_owned()),
            ("src/Sealed.resi", "module Nested = $owner.Nested\nlet used: int".to_owned()),
            ("node_modules/$package/src/Helper.res", "let first = Inner.start\n$helper".to_owned()),
            ("$folder/Base.res", [TYPES, VALUES].concat()),
            ("src/Twin.res", [TYPES, VALUES].concat().replace("$boxing", "").replace("$constant", "9")),
            ("src/Alias.res", "$alias".to_owned()),
            ("src/Opaque.res", "let keep = (value: Base.secret) => value".to_owned()),
            ("src/$shadow.res", "let magic = n => n + 100\nlet help = n => n + 200".to_owned()),
            ("src/Main.res", MAIN.to_owned()),
        ];
        files.extend((self.0["interface"] == "yes").then(|| ("$folder/Base.resi", [TYPES, SIGNATURES].concat())));
        files.extend((!self.0["spare"].is_empty()).then(|| ("$spare/Spare.res", "include Alias".to_owned())));
        let added = |path| mistake.filter(|(wrong, _)| *wrong == path).map_or("", |(_, text)| text);
        files.iter().map(|(path, text)| (self.fill(path), self.fill(&format!("{text}\n{}", added(*path))))).collect()
    }
}

/// Removes or overwrites one generated file, or cuts the cache short.
fn damage(project: &Repository, sources: &Tree, rng: &mut Rng) {
    let generated: Vec<String> = project.tree().into_keys().filter(|path| !sources.contains_key(path)).collect();
    match (rng.u8(..3), rng.choice(&generated)) {
        (0, Some(path)) => project.remove(path),
        (1, Some(path)) => project.write(path, project.read(path) + "// edited"),
        _ => {
            let file = if rng.bool() { "lib/minires/cache" } else { "lib/minires/interfaces" };
            let cache = project.files.read_all(&project.root.join(file)).unwrap_or_default();
            project.write(file, &cache[..rng.usize(..=cache.len())]);
        }
    }
}

fn edit(project: &Repository, old: &Tree, new: &Tree) {
    old.keys().filter(|&path| !new.contains_key(path)).for_each(|path| project.remove(path));
    new.iter().filter(|&(path, text)| old.get(path) != Some(text)).for_each(|(path, text)| project.write(path, text));
}

/// Fails instead of waiting for ever if the watcher misses a change.
fn notices_a_change(watcher: &mut Watcher) -> bool {
    let (stop, (done, patience)) = (&AtomicBool::new(false), mpsc::channel::<()>());
    thread::scope(|scope| {
        let is_lost = move || patience.recv_timeout(Duration::from_secs(60)) == Err(RecvTimeoutError::Timeout);
        scope.spawn(move || stop.store(is_lost(), Ordering::Relaxed));
        let changed = watcher.wait(stop);
        drop(done);
        changed.is_some()
    })
}

fn try_seed(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let mut choices = Choices(KNOBS.iter().map(|&(knob, choices)| (knob, choices[0])).collect());
    let (rebuilt, folder, mut old) =
        (Repository::of(&[("rescript.json", "")]), tempfile::tempdir().unwrap(), Tree::new());
    let watched = Repository { files: Arc::new(Disk), root: folder.path().to_owned() };
    let (mut watcher, mut session) = (Watcher::new(Arc::new(Disk), false), watched.session(Options::new(Mode::Watch)));
    for step in 0..STEPS {
        (0..rng.usize(1..=3)).for_each(|_| choices.turn(&mut rng));
        let mistake = rng.choice(MISTAKES).filter(|_| rng.u8(..4) == 0);
        let (new, fresh) = (choices.sources(mistake), Repository::of(&[]));
        for project in [&rebuilt, &watched] {
            if rng.u8(..6) == 0 {
                damage(project, &old, &mut rng);
            }
            edit(project, &old, &new);
        }
        edit(&fresh, &Tree::new(), &new);
        assert!(step == 0 || new == old || notices_a_change(&mut watcher), "seed {seed}, step {step}");

        let first = fresh.try_build("");
        assert_eq!(first.has_errors(), mistake.is_some(), "seed {seed}, step {step}\n{}", messages(&first));
        let compare = |project: &Repository, build: BuildReport| {
            assert_eq!(messages(&build), messages(&first), "seed {seed}, step {step}");
            let (actual, expected) = (project.tree(), fresh.tree());
            for path in actual.keys().chain(expected.keys()).filter(|_| mistake.is_none()) {
                assert_eq!(actual.get(path), expected.get(path), "seed {seed}, step {step}, {path}");
            }
        };
        compare(&rebuilt, rebuilt.try_build(""));
        compare(&watched, session.build_project(&watcher.follow(|| Project::load(Arc::new(Disk), &watched.root))));
        old = new;
    }
}

#[test]
fn an_incremental_build_leaves_what_a_first_build_leaves() {
    let seeds = std::env::var("SEEDS").unwrap_or_else(|_| "0..4".to_owned());
    let (first, end) = seeds.split_once("..").unwrap();
    (first.parse().unwrap()..end.parse().unwrap()).for_each(try_seed);
}
