//! From a value to its colour.

use serde::{Deserialize, Serialize};

use super::{ColourMap, Look};

/// What a range rule found in the data.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limits {
    pub low: f64,
    pub high: f64,
    /// The least and greatest value, if there is any value.
    pub extremes: Option<[f64; 2]>,
    /// Whether zero is a natural middle.
    pub signed: bool,
    /// How many elements have no value.
    pub missing: u32,
    /// The length that the values were measured at, if they come from the curvature tensor.
    pub length: Option<f64>,
}

impl Limits {
    /// Widened to take in two values.
    pub fn reaching(self, [low, high]: [f64; 2]) -> Self {
        Self { low: self.low.min(low), high: self.high.max(high), ..self }
    }
}

/// Places `low`, `middle` and `high` at 0, ½ and 1 along the legend, and is linear between them.
/// `shaders/data.wgsl` does the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColourScale {
    pub low: f64,
    pub middle: f64,
    pub high: f64,
    map: ColourMap,
    /// The part of the map that the legend runs through.
    span: [f64; 2],
    /// How much faster than evenly a diverging map leaves its middle.
    contrast: f64,
}

impl ColourScale {
    /// Odd, and one more than a power of two, so that zero and the corners of the piecewise
    /// linear maps each fall on an entry.
    pub const RAMP_LENGTH: usize = 257;

    pub fn new(look: &Look, limits: &Limits) -> Self {
        let (low, high) = match (look.min.unwrap_or(limits.low), look.max.unwrap_or(limits.high)) {
            (low, high) if low < high => (low, high),
            (low, high) if low > high && look.min.is_some() && look.max.is_some() => (high, low),
            (low, high) => widened(if look.max.is_some() { high } else { low }),
        };
        let map = look.map.resolved(limits.signed);
        let halfway = low / 2.0 + high / 2.0;
        // On a diverging map a colour tells the sign, whatever the limits are.
        let (middle, span) = match limits.signed && map.is_diverging() {
            true if low >= 0.0 => (halfway, [0.5, 1.0]),
            true if high <= 0.0 => (halfway, [0.0, 0.5]),
            true => (0.0, [0.0, 1.0]),
            false => (halfway, [0.0, 1.0]),
        };
        let span = if look.reverse { span.map(|t| 1.0 - t) } else { span };
        let contrast = if limits.signed && map.is_diverging() { look.contrast } else { 0.0 };
        Self { low, middle, high, map, span, contrast }
    }

    /// Evenly spaced colours from `low` to `high`, as RGBA.
    pub fn ramp(&self) -> Vec<[u8; 4]> {
        let [start, end] = self.span;
        let step = (end - start) / (Self::RAMP_LENGTH - 1) as f64;
        let stretched = |t: f64| {
            t + (t - 0.5) * self.contrast * (0.5 - (t - 0.5).abs())
                / (0.5 + self.contrast * (t - 0.5).abs())
        };
        let colours =
            (0..Self::RAMP_LENGTH).map(|entry| self.map.at(stretched(start + step * entry as f64)));
        colours.map(|[red, green, blue]| [red, green, blue, 255]).collect()
    }
}

/// A range for data that has only one value.
fn widened(value: f64) -> (f64, f64) {
    let margin = if value == 0.0 { 1.0 } else { value.abs() / 10.0 };
    (value - margin, value + margin)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scale(look: &Look, low: f64, high: f64, signed: bool) -> ColourScale {
        ColourScale::new(
            look,
            &Limits { low, high, extremes: Some([low, high]), signed, missing: 0, length: None },
        )
    }

    fn ends_and_middle(scale: &ColourScale) -> [[u8; 3]; 3] {
        let ramp = scale.ramp();
        [0, 128, 256].map(|entry| [ramp[entry][0], ramp[entry][1], ramp[entry][2]])
    }

    #[test]
    fn each_side_of_zero_is_scaled_separately_on_a_diverging_map() {
        let look = Look { map: ColourMap::RedGreenBlue, ..Look::default() };
        let scale = scale(&look, -1.0, 7.0, true);
        assert_eq!((scale.low, scale.middle, scale.high), (-1.0, 0.0, 7.0));
        assert_eq!(ends_and_middle(&scale), [[255, 0, 0], [0, 255, 0], [0, 0, 255]]);
    }

    #[test]
    fn positive_limits_never_use_the_negative_colours() {
        let look = Look { map: ColourMap::Hue, ..Look::default() };
        let colours = ends_and_middle(&scale(&look, 2.0, 4.0, true));
        assert_eq!(colours, [[0, 255, 0], [0, 255, 255], [0, 0, 255]]);
    }

    #[test]
    fn a_sequential_map_is_linear_and_can_be_reversed() {
        let look = Look { map: ColourMap::Grey, reverse: true, ..Look::default() };
        let scale = scale(&look, -1.0, 7.0, true);
        assert_eq!(scale.middle, 3.0);
        assert_eq!(ends_and_middle(&scale), [[255; 3], [128; 3], [0; 3]]);
    }

    #[test]
    fn the_range_is_never_empty_or_backwards() {
        for (min, max) in
            [(None, None), (Some(9.0), None), (None, Some(-9.0)), (Some(3.0), Some(1.0))]
        {
            let scale = scale(&Look { min, max, ..Look::default() }, 6.0, 6.0, false);
            assert!(scale.low < scale.middle && scale.middle < scale.high, "{scale:?}");
        }
    }
}
