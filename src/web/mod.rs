//! The wasm-bindgen surface. `mesh` and `engine` run in a worker; `scene` and `renderer` run on the page.
//!
//! What the two sides say to each other (layers, facts, pick queries) is opaque bytes to TypeScript.

#[cfg(feature = "wasm-engine")]
mod drawing;
#[cfg(feature = "wasm-engine")]
mod engine;
#[cfg(feature = "wasm-engine")]
mod host;
#[cfg(feature = "wasm-engine")]
mod inspection;
#[cfg(not(feature = "wasm-engine"))]
mod math;
#[cfg(feature = "wasm-sampler")]
mod mesh;
#[cfg(feature = "wasm-engine")]
mod reading;
#[cfg(feature = "wasm-engine")]
mod rehearsal;
#[cfg(feature = "wasm-renderer")]
mod renderer;
#[cfg(feature = "wasm-renderer")]
mod scene;
#[cfg(feature = "wasm-renderer")]
mod schema;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// It is a fifth of the size of Rust's own. The engine keeps that, which grows large arrays in place.
#[cfg(not(feature = "wasm-engine"))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_throw()
}

fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).unwrap_throw()
}

fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).unwrap_throw()
}
