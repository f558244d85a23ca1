//! The browser's mathematical functions in place of the compiler's, which would add 9 kB to a first
//! visit, and 15 kB on WebGL2. The linker takes these, as they have the same names.
//!
//! The sampler takes only the remainder, which is exact: it must agree with the engine to the last bit.

use wasm_bindgen::JsValue;

#[unsafe(no_mangle)]
extern "C" fn fmod(dividend: f64, divisor: f64) -> f64 {
    (&JsValue::from(dividend) % &JsValue::from(divisor)).unchecked_into_f64()
}

/// Each is given by its name for `f64`, its name for `f32`, and its parameters.
#[cfg(feature = "wasm-renderer")]
macro_rules! from_browser {
    ($($double:ident $single:ident ($($parameter:ident),+);)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $double($($parameter: f64),+) -> f64 {
            js_sys::Math::$double($($parameter),+)
        }

        #[unsafe(no_mangle)]
        extern "C" fn $single($($parameter: f32),+) -> f32 {
            js_sys::Math::$double($($parameter.into()),+) as f32
        }
    )+};
}

#[cfg(feature = "wasm-renderer")]
from_browser! {
    sin sinf(x);
    cos cosf(x);
    atan2 atan2f(y, x);
}

// naga can evaluate these in a shader's constants.
#[cfg(feature = "wasm-webgl2")]
from_browser! {
    tan tanf(x);
    asin asinf(x);
    acos acosf(x);
    atan atanf(x);
    exp expf(x);
    expm1 expm1f(x);
    log logf(x);
    log1p log1pf(x);
    log2 log2f(x);
    pow powf(base, exponent);
}
