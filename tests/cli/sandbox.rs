//! A temporary folder in which to run minires.

use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

/// Files by their relative paths.
pub type Tree = BTreeMap<String, String>;

pub struct Sandbox(TempDir);

/// How a process ended.
#[derive(Debug)]
pub struct Finished {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// A `rescript.json` for ES modules beside their sources, with `settings` added.
pub fn config(settings: Value) -> String {
    let mut config = json!({
        "name": "app",
        "sources": {"dir": "src", "subdirs": true},
        "package-specs": {"module": "esmodule", "in-source": true},
        "suffix": ".mjs",
    });
    config.as_object_mut().unwrap().extend(settings.as_object().unwrap().clone());
    serde_json::to_string_pretty(&config).unwrap()
}

impl Sandbox {
    pub fn empty() -> Sandbox {
        Sandbox(TempDir::with_prefix("minires-test-").unwrap())
    }

    pub fn project(files: &[(&str, &str)]) -> Sandbox {
        Sandbox::configured(json!({}), files)
    }

    pub fn configured(settings: Value, files: &[(&str, &str)]) -> Sandbox {
        let sandbox = Sandbox::empty();
        sandbox.configure(settings);
        files.iter().for_each(|(path, text)| sandbox.write(path, text));
        sandbox
    }

    pub fn of_tree(tree: &Tree) -> Sandbox {
        let sandbox = Sandbox::empty();
        tree.iter().for_each(|(path, text)| sandbox.write(path, text));
        sandbox
    }

    pub fn configure(&self, settings: Value) {
        self.write("rescript.json", config(settings));
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn new_path(&self, path: &str) -> PathBuf {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        self.path(path)
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.new_path(path), contents).unwrap();
    }

    pub fn link(&self, path: &str, target: &str) {
        std::os::unix::fs::symlink(target, self.new_path(path)).unwrap();
    }

    pub fn rename(&self, from: &str, to: &str) {
        fs::rename(self.path(from), self.new_path(to)).unwrap();
    }

    pub fn remove(&self, path: &str) {
        fs::remove_file(self.path(path)).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    pub fn has(&self, path: &str) -> bool {
        self.path(path).exists()
    }

    /// Every file but the build's notes to itself.
    pub fn tree(&self) -> Tree {
        let mut tree = Tree::new();
        read_tree(self.0.path(), "", &mut tree);
        tree.retain(|path, _| !is_note(path));
        tree
    }

    /// The paths of the JavaScript files and source maps, without those of the embedded library.
    pub fn outputs(&self) -> Vec<String> {
        let is_output = |path: &String| path.ends_with("js") || path.ends_with(".map");
        self.tree().into_keys().filter(|path| is_output(path) && !path.contains("lib/minires/")).collect()
    }

    /// `arguments` are separated by spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_minires"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    pub fn minires(&self, arguments: &str) -> Finished {
        Finished::of(&mut self.command(arguments))
    }

    /// Builds, with JSON messages and the reasons for compiling.
    pub fn build(&self) -> Finished {
        self.minires("build -v --message-format json")
    }

    /// What a script prints.
    #[track_caller]
    pub fn node(&self, script: &str) -> String {
        Finished::of(Command::new("node").arg(self.path(script))).succeeded().stdout
    }

    /// Builds, and gives what `Main` prints.
    #[track_caller]
    pub fn build_and_run(&self) -> String {
        self.build().succeeded();
        self.node("src/Main.mjs")
    }
}

/// Whether a file is one of the build's notes to itself.
pub fn is_note(path: &str) -> bool {
    path.split_once("lib/minires/").is_some_and(|(_, name)| {
        ["cache", "interfaces", "lock", "outputs"].contains(&name) || name.starts_with("users/")
    })
}

fn read_tree(folder: &Path, prefix: &str, tree: &mut Tree) {
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let (path, kind) = (format!("{prefix}{}", entry.file_name().display()), entry.file_type().unwrap());
        if kind.is_dir() {
            read_tree(&entry.path(), &format!("{path}/"), tree);
        } else if kind.is_file() {
            tree.insert(path, String::from_utf8_lossy(&fs::read(entry.path()).unwrap()).into_owned());
        }
    }
}

impl Finished {
    pub fn of(command: &mut Command) -> Finished {
        let Output { status, stdout, stderr } = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Finished { status: status.code(), stdout: text(stdout), stderr: text(stderr) }
    }

    #[track_caller]
    pub fn succeeded(self) -> Finished {
        self.exited_with(0)
    }

    #[track_caller]
    pub fn exited_with(self, status: i32) -> Finished {
        assert_eq!(self.status, Some(status), "\n{}{}", self.stdout, self.stderr);
        self
    }

    /// Expects status 1, and a message with this code and these words.
    #[track_caller]
    pub fn failed_with(self, code: &str, words: &str) -> Finished {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(all.contains(code) && all.contains(words), "expected {code} with {words:?} in:\n{all}");
        self.exited_with(1)
    }

    pub fn diagnostics(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    pub fn codes(&self) -> Vec<String> {
        self.diagnostics().iter().map(|diagnostic| diagnostic["code"].as_str().unwrap().to_owned()).collect()
    }

    /// `path: reason` for each module that `-v` says was compiled.
    pub fn compiled(&self) -> Vec<&str> {
        self.stderr.lines().filter_map(|line| line.strip_prefix("Compiled ")).collect()
    }

    /// Standard error, with the time in the summary replaced by `N`.
    pub fn messages(&self) -> String {
        let Some((before, after)) = self.stderr.rsplit_once(" ms") else { return self.stderr.clone() };
        format!("{}N ms{after}", before.trim_end_matches(|digit: char| digit.is_ascii_digit()))
    }
}
