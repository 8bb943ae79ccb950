//! A panic in WebAssembly is a trap that carries no message, so the message goes to the worker first.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = onCompilerPanic)]
    fn on_compiler_panic(message: &str);
}

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| on_compiler_panic(&panic.to_string())));
}
