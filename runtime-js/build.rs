//! Writes the table of embedded modules from the files in `lib/`, so that adding a module is adding a file.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=lib");

    let mut names = Vec::new();
    for entry in fs::read_dir("lib")? {
        let file_name = entry?.file_name();
        if let Some(name) = file_name.to_string_lossy().strip_suffix(".res") {
            names.push(name.to_owned());
        }
    }
    names.sort();

    let mut table = String::from("&[\n");
    for name in names {
        let implementation = include(&format!("lib/{name}.res"));
        let interface_path = format!("lib/{name}.resi");
        let interface = if Path::new(&interface_path).exists() {
            format!("Some({})", include(&interface_path))
        } else {
            "None".to_owned()
        };
        writeln!(table, "Module {{ name: {name:?}, implementation: {implementation}, interface: {interface} }},")?;
    }
    table.push(']');
    fs::write(Path::new(&env::var("OUT_DIR")?).join("modules.rs"), table)?;
    Ok(())
}

/// The Rust expression for the text of a file of this package.
fn include(path: &str) -> String {
    format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{path}"))"#)
}
