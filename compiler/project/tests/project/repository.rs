//! Files in memory, with projects among them.

use minires_project::{BuildReport, EntryKind, FileSystem, Memory, Mode, Options, Session};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Texts by their relative paths.
pub type Tree = BTreeMap<String, String>;

#[derive(Clone)]
pub struct Repository {
    pub files: Arc<dyn FileSystem>,
    pub root: PathBuf,
}

/// A `rescript.json` for `.js` files beside their sources in `src`, with `settings` added.
pub fn config(settings: Value) -> String {
    let mut config = json!({"name": "app", "sources": {"dir": "src", "subdirs": true}});
    config.as_object_mut().unwrap().extend(settings.as_object().unwrap().clone());
    config.to_string()
}

pub fn codes(build: &BuildReport) -> Vec<&str> {
    build.reports.iter().map(|report| report.diagnostic.code.as_str()).collect()
}

pub fn messages(build: &BuildReport) -> String {
    build.reports.iter().map(|report| report.to_json() + "\n" + &report.render(false)).collect()
}

impl Repository {
    /// A text such as `-> ../shared` makes its path a link.
    pub fn of(files: &[(&str, &str)]) -> Repository {
        let (memory, root) = (Memory::default(), PathBuf::from("/repository"));
        for (path, text) in files {
            match text.strip_prefix("-> ") {
                Some(target) => memory.link(&root.join(path), Path::new(target)).unwrap(),
                None => memory.write(&root.join(path), text.as_bytes()).unwrap(),
            }
        }
        Repository { files: Arc::new(memory), root }
    }

    pub fn project(settings: Value, files: &[(&str, &str)]) -> Repository {
        Repository::of(&[files, &[("rescript.json", &config(settings))]].concat())
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        self.files.write(&self.root.join(path), contents.as_ref()).unwrap();
    }

    pub fn remove(&self, path: &str) {
        self.files.remove_file(&self.root.join(path)).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        String::from_utf8_lossy(&self.files.read_all(&self.root.join(path)).unwrap()).into_owned()
    }

    pub fn has(&self, path: &str) -> bool {
        self.files.exists(&self.root.join(path))
    }

    pub fn session(&self, options: Options) -> Session {
        Session::with_files(Arc::clone(&self.files), options)
    }

    pub fn try_build(&self, folder: &str) -> BuildReport {
        self.session(Options::new(Mode::Build)).build(&self.root.join(folder))
    }

    /// Builds the project in `folder`, which must have nothing to report.
    #[track_caller]
    pub fn build(&self, folder: &str) -> BuildReport {
        let build = self.try_build(folder);
        assert_eq!(messages(&build), "");
        build
    }

    pub fn clean(&self, folder: &str) -> Vec<String> {
        self.session(Options::new(Mode::Build)).clean(&self.root.join(folder)).removed
    }

    /// Every file but the builds' notes to themselves.
    pub fn tree(&self) -> Tree {
        let (mut tree, mut folders) = (Tree::new(), vec![String::new()]);
        while let Some(folder) = folders.pop() {
            for (name, kind) in self.files.list(&self.root.join(&folder)).unwrap() {
                let is_note = folder.ends_with("lib/minires/")
                    && ["cache", "interfaces", "lock", "outputs", "users"].contains(&&*name);
                match kind {
                    EntryKind::Folder if !is_note => folders.push(format!("{folder}{name}/")),
                    EntryKind::File if !is_note => {
                        _ = tree.insert(folder.clone() + &name, self.read(&(folder.clone() + &name)))
                    }
                    _ => {}
                }
            }
        }
        tree
    }

    /// The paths of the JavaScript files, without those of the embedded library.
    pub fn outputs(&self) -> Vec<String> {
        self.tree().into_keys().filter(|path| path.ends_with("js") && !path.contains("lib/minires/")).collect()
    }
}
