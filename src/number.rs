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

/// The shortest digits that read back as `number`, without an exponent unless it is extreme.
pub(crate) fn decimal(number: f64) -> String {
    #[cfg(feature = "wasm-renderer")]
    return browser::Number::of(number).decimal();
    #[cfg(not(feature = "wasm-renderer"))]
    number.to_string()
}

/// The same digits with an exponent, as in `1.5e-7`.
#[cfg(feature = "unstable-viewer")]
pub(crate) fn exponential(number: f64) -> String {
    #[cfg(feature = "wasm-renderer")]
    return browser::Number::of(number).exponential().chars().filter(|&c| c != '+').collect();
    #[cfg(not(feature = "wasm-renderer"))]
    format!("{number:e}")
}

/// Rust's own printing of floats would add 9 kB to a first visit.
#[cfg(feature = "wasm-renderer")]
mod browser {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    extern "C" {
        pub type Number;

        #[wasm_bindgen(method, js_name = toString)]
        pub fn decimal(this: &Number) -> String;

        #[wasm_bindgen(method, js_name = toExponential)]
        pub fn exponential(this: &Number) -> String;
    }

    impl Number {
        pub fn of(number: f64) -> Self {
            JsValue::from_f64(number).unchecked_into()
        }
    }
}
