//! `minires init`: writes a starter project, which the official compiler builds too.

use crate::arguments::Template;
use crate::console;
use minires_project::Problem;
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

/// Each file's path and text. `PROJECT_NAME` stands for the name of the project.
type Files = [(&'static str, &'static str)];

const NODE: &Files = &[
    ("rescript.json", include_str!("../starter/rescript.json.in")),
    ("src/Main.res", include_str!("../starter/Main.res")),
    ("src/Greeting.res", include_str!("../starter/Greeting.res")),
    ("package.json", include_str!("../starter/package.json.in")),
    (".gitignore", include_str!("../starter/gitignore")),
];

const REACT: &Files = &[
    ("rescript.json", include_str!("../starter/react/rescript.json.in")),
    ("src/Main.res", include_str!("../starter/react/Main.res")),
    ("src/App.res", include_str!("../starter/react/App.res")),
    ("index.html", include_str!("../starter/react/index.html")),
    ("vite.config.js", include_str!("../starter/react/vite.config.js.in")),
    ("package.json", include_str!("../starter/react/package.json.in")),
    (".gitignore", include_str!("../starter/react/gitignore")),
];

pub fn init(folder: &Path, template: Template) -> Result<(), Problem> {
    // A folder may well have the optional files already, and keeps them.
    let (files, optional) = match template {
        Template::Node => (NODE, &["package.json", ".gitignore"][..]),
        Template::React => (REACT, &[".gitignore"][..]),
    };
    let paths = files.iter().map(|&(path, _)| path).chain(["bsconfig.json"]).filter(|path| !optional.contains(path));
    if let Some(file) = paths.map(|path| folder.join(path)).find(|file| file.exists()) {
        return Err(Problem::AlreadyExists { path: file.display().to_string() });
    }
    let sources = folder.join("src");
    fs::create_dir_all(&sources).map_err(|cause| Problem::Unwritable { path: sources.display().to_string(), cause })?;
    let name = package_name(folder);
    for (path, text) in files.iter().filter(|(path, _)| !folder.join(path).exists()) {
        create(&folder.join(path), &text.replace("PROJECT_NAME", &name))?;
    }
    let shown = folder.display().to_string();
    let quote = if shown.contains(' ') { "\"" } else { "" };
    console::say(&match template {
        Template::Node => format!("Created the project {name}. Try: minires run {quote}{shown}{quote}"),
        Template::React => format!(
            "Created the project {name}. Next, with TARBALLS the folder of minires's npm packages:\n  cd {quote}{shown}{quote}\n  \
             npm install --save-dev TARBALLS/minires-*-*-*.tgz rescript@file:TARBALLS/minires-rescript-12.3.1.tgz\n  npm run dev"
        ),
    });
    Ok(())
}

/// Writes a file that must not exist yet.
pub fn create(file: &Path, text: &str) -> Result<(), Problem> {
    let path = file.display().to_string();
    File::create_new(file).and_then(|mut new| new.write_all(text.as_bytes())).map_err(|cause| match cause.kind() {
        ErrorKind::AlreadyExists => Problem::AlreadyExists { path },
        _ => Problem::Unwritable { path, cause },
    })
}

/// The folder's name, in the letters that npm allows.
fn package_name(folder: &Path) -> String {
    let real = folder.canonicalize().unwrap_or_default();
    let name = real.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words: Vec<&str> =
        name.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "app".to_owned() } else { words.join("-") }
}
