//! `bindgen INPUT.wasm FOLDER` writes `compiler_bg.wasm` and the JavaScript that calls it.
//!
//! This is the part of `wasm-bindgen-cli` that the playground needs, without that tool's test runner and web server.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args_os().skip(1));
    let [input, folder] = &arguments[..] else { return Err("usage: bindgen INPUT.wasm FOLDER".into()) };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(input).out_name("compiler").web(true)?.typescript(true);
    Ok(bindgen.remove_name_section(true).remove_producers_section(true).generate(folder)?)
}
