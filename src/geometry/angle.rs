//! An arc tangent for the inner loops. Wasm has no instruction for it, and the standard library's
//! branches and divides more than this does, for the last bit of accuracy.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};
use std::hint::select_unpredictable as select;

const TAN_PI_8: f64 = SQRT_2 - 1.0;

/// A Chebyshev fit of (atan t − t) / t³ as a polynomial in t², for |t| ≤ tan(π/8).
const SERIES: [f64; 10] = [
    -0.3333333333333324,
    0.1999999999989756,
    -0.1428571426595293,
    0.11111109627206857,
    -0.09090852255728335,
    0.0769104971487617,
    -0.06649556219483789,
    0.057359799104905136,
    -0.04482174587127949,
    0.022734660289432315,
];

/// `sine.atan2(cosine)` for `sine >= 0`, to within 10⁻¹⁵. They need not be normalised, but must not
/// both be zero.
#[inline(always)]
pub(super) fn angle(sine: f64, cosine: f64) -> f64 {
    let (y, x) = (sine, cosine.abs());
    let is_flat = y < x;
    let (low, high) = (select(is_flat, y, x), select(is_flat, x, y));
    // Nearer the diagonal than an axis, the angle is measured from the diagonal.
    let if_diagonal = |value| select(low > TAN_PI_8 * high, value, 0.0);
    let t = (low - if_diagonal(high)) / (high + if_diagonal(low));
    let (z, c) = (t * t, SERIES);
    let w = z * z;
    let even = c[0] + w * (c[2] + w * (c[4] + w * (c[6] + w * c[8])));
    let odd = c[1] + w * (c[3] + w * (c[5] + w * (c[7] + w * c[9])));
    let from_axis = if_diagonal(FRAC_PI_4) + (t + t * z * (even + z * odd));
    let acute = select(is_flat, from_axis, FRAC_PI_2 - from_axis);
    select(cosine < 0.0, PI - acute, acute)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        for step in 0..=100_000 {
            let (sine, cosine) = (PI * f64::from(step) / 100_000.0).sin_cos();
            for scale in [1e-40, 1.0, 1e40] {
                let error = angle(sine * scale, cosine * scale) - sine.atan2(cosine);
                assert!(error.abs() < 1e-15, "{error} at step {step}");
            }
        }
        assert_eq!([angle(0.0, 1.0), angle(1.0, 0.0), angle(0.0, -1.0)], [0.0, FRAC_PI_2, PI]);
    }
}
