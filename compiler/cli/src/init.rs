//! `minires init`: writes a starter project, which the official compiler builds too.

use crate::console;
use minires_project::Problem;
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

/// Each file's path and text. `PROJECT_NAME` stands for the name of the project.
const FILES: [(&str, &str); 5] = [
    ("rescript.json", include_str!("../starter/rescript.json.in")),
    ("src/Main.res", include_str!("../starter/Main.res")),
    ("src/Greeting.res", include_str!("../starter/Greeting.res")),
    ("package.json", include_str!("../starter/package.json.in")),
    (".gitignore", include_str!("../starter/gitignore")),
];

/// The files that a folder may well have already, and keeps.
const OPTIONAL: [&str; 2] = ["package.json", ".gitignore"];

pub fn init(folder: &Path) -> Result<(), Problem> {
    let paths = FILES.iter().map(|&(path, _)| path).chain(["bsconfig.json"]).filter(|path| !OPTIONAL.contains(path));
    if let Some(file) = paths.map(|path| folder.join(path)).find(|file| file.exists()) {
        return Err(Problem::AlreadyExists { path: file.display().to_string() });
    }
    let sources = folder.join("src");
    fs::create_dir_all(&sources).map_err(|cause| Problem::Unwritable { path: sources.display().to_string(), cause })?;
    let name = package_name(folder);
    for (path, text) in FILES.iter().filter(|(path, _)| !folder.join(path).exists()) {
        create(&folder.join(path), &text.replace("PROJECT_NAME", &name))?;
    }
    let shown = folder.display().to_string();
    let quote = if shown.contains(' ') { "\"" } else { "" };
    console::say(&format!("Created the project {name}. Try: minires run {quote}{shown}{quote}"));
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
