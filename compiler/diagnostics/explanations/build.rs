//! Writes the table of explanations from the `CODE.md` files of this folder.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut rows = Vec::new();
    for entry in fs::read_dir(".")? {
        let file = entry?.path();
        if let Some(code) = file.file_name().and_then(|name| name.to_str()?.strip_suffix(".md")) {
            rows.push(format!("({code:?}, {:?})", fs::read_to_string(&file)?));
        }
    }
    rows.sort();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("table.rs"), format!("&[{}]", rows.join(",\n")))?)
}
