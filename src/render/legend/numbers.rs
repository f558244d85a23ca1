//! Numbers for people to read.

use crate::util::clamp;

/// To `digits` significant digits, with a true minus sign and no trailing zeros.
pub fn format_number(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    let (leading, exponent) = significant_digits(value.abs(), digits);
    let is_plain = (-3..digits.max(6) as i32).contains(&exponent);
    let mut text = String::from(if value < 0.0 { "−" } else { "" });
    let point = if is_plain { exponent + 1 } else { 1 };
    for place in point.min(1) - 1..point.max(leading.len() as i32) {
        if place == point {
            text.push('.');
        }
        text.push(leading.as_bytes().get(place as usize).map_or('0', |&digit| digit.into()));
    }
    if !is_plain {
        text += if exponent < 0 { "e−" } else { "e" };
        text += &exponent.unsigned_abs().to_string();
    }
    text
}

/// The first digits of a positive number, with no trailing zeros, and the power of ten of the first.
fn significant_digits(size: f64, digits: usize) -> (String, i32) {
    let (mantissa, exponent) = scientific(size);
    let whole = (mantissa * 10f64.powi(digits as i32 - 1)).round() as u64;
    let mut text = whole.to_string();
    let carry = text.len() > digits;
    while text.ends_with('0') {
        text.pop();
    }
    (text, exponent + i32::from(carry))
}

/// A mantissa from 1 up to 10, and a power of ten.
fn scientific(size: f64) -> (f64, i32) {
    let size = clamp(size, 1e-300, 1e300);
    let mut exponent = 0;
    while size >= 10f64.powi(exponent + 1) {
        exponent += 1;
    }
    while size < 10f64.powi(exponent) {
        exponent -= 1;
    }
    (size / 10f64.powi(exponent), exponent)
}

/// Enough digits to tell values apart that are a hundredth of the way from `low` to `high`.
pub fn digits_for(low: f64, high: f64) -> usize {
    let (_, exponent) = scientific(low.abs().max(high.abs()) / (high - low));
    clamp(3 + exponent, 3, 15) as usize
}

/// The greatest of 1, 2 and 5 times a power of ten that is no more than `most`.
pub fn round_length(most: f64) -> f64 {
    let (rough, exponent) = scientific(most);
    let factor = [5.0, 2.0].into_iter().find(|&factor| factor <= rough).unwrap_or(1.0);
    // Dividing by a whole number gives the nearest float to the decimal.
    if exponent < 0 { factor / 10f64.powi(-exponent) } else { factor * 10f64.powi(exponent) }
}

/// About `count` round numbers from `low` to `high`.
pub fn round_steps(low: f64, high: f64, count: u8) -> impl Iterator<Item = f64> {
    let (rough, exponent) = scientific((high - low) / f64::from(count));
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor + 1e-9 >= rough);
    let step = factor.unwrap_or(10.0) * 10f64.powi(exponent);
    let first = (low / step).ceil();
    (0..=count).map(move |index| (first + f64::from(index)) * step).filter(move |&at| at <= high)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_rounded() {
        for (value, digits, text) in [
            (-0.0, 3, "0"),
            (0.5, 3, "0.5"),
            (-0.75, 3, "−0.75"),
            (0.001, 3, "0.001"),
            (0.012345, 3, "0.0123"),
            (0.00099949, 3, "9.99e−4"),
            (0.00099951, 3, "0.001"),
            (9.996, 3, "10"),
            (100.0, 3, "100"),
            (123_456.0, 3, "123000"),
            (999_999.0, 3, "1e6"),
            (-1.25e20, 3, "−1.25e20"),
            (4_500_012.25, 9, "4500012.25"),
            (0.1 + 0.2, 15, "0.3"),
        ] {
            assert_eq!(format_number(value, digits), text);
        }
    }

    #[test]
    fn a_narrow_range_gets_more_digits() {
        assert_eq!([digits_for(-1.0, 1.0), digits_for(1000.0, 1001.0)], [3, 6]);
    }

    #[test]
    fn steps_are_round_and_within_the_range() {
        assert!(round_steps(13.0, 97.0, 5).eq([20.0, 40.0, 60.0, 80.0]));
        assert!(round_steps(-3.0, 0.0, 3).eq([-3.0, -2.0, -1.0, 0.0]));
    }
}
