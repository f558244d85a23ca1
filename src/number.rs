//! Numbers in links and flags.

/// A finite decimal number, with any space round it.
#[cfg(not(feature = "wasm-renderer"))]
pub(crate) fn read_number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

/// The same by the browser's parser, as Rust's would add 12 kB to a first visit. On these
/// characters the two agree.
#[cfg(feature = "wasm-renderer")]
pub(crate) fn read_number(text: &str) -> Option<f64> {
    let text = text.trim();
    let is_decimal =
        !text.is_empty() && text.bytes().all(|byte| b"0123456789+-.eE".contains(&byte));
    let number = wasm_bindgen::JsValue::from_str(text).unchecked_into_f64();
    (is_decimal && number.is_finite()).then_some(number)
}

/// Numbers with commas between them.
pub(crate) fn read_numbers(text: &str) -> Option<Vec<f64>> {
    text.split(',').map(read_number).collect()
}
