//! Ranges and histograms of a field.

use std::f64::consts::FRAC_PI_2;

use super::Model;
use super::percentile::Population;
use super::{FieldRef, Measure};
use crate::geometry::Quantity;
use crate::look::{Limits, RangeRule};

/// Curvature below this, with the bounding box's diagonal as the unit, is taken for the rounding
/// of coordinates to six or seven digits.
const NOISE: f64 = 1e-2;
/// In model space. Without it, a flat mesh would have its noise enhanced.
const LEAST_TYPICAL_CURVATURE: f64 = 0.1;
/// Values that differ by less than this, relative to their size, are one value in `f32`.
const RESOLUTION: f64 = 1e-6;

impl Model {
    pub fn limits(&mut self, field: FieldRef, rule: RangeRule, percentiles: [f64; 2]) -> Limits {
        self.measure_with(field.measure);
        let values = self.values(field);
        let quantity = self.quantity(field);
        let is_from_tensor = self.is_from_tensor(field);
        // Most triangles of a CAD part are on its smallest fillets, which must not set the range.
        let is_by_area = is_from_tensor || quantity == Some(Quantity::Thickness);
        let areas = is_by_area.then(|| self.geometry.region_areas(self.element_of(field)));
        let areas = areas.as_deref();
        let extremes = extreme_elements(values).map(|ends| ends.map(|index| values[index]));
        let [min, max] = extremes.unwrap_or_default();
        let signed = quantity.map_or(min < 0.0 && max > 0.0, Quantity::is_signed);
        let noise = quantity.map_or(0.0, |quantity| self.noise_in(quantity));

        let between = |percents: [f64; 2]| {
            let population = Population::new(values, areas, &|value| value);
            let [low, high] = percents.map(|percent| population.percentile(percent).unwrap_or(0.0));
            if is_one_value(low, high, noise) { [min, max] } else { [low, high] }
        };
        let [low, high] = match rule {
            RangeRule::Auto if quantity == Some(Quantity::Overhang) => [-FRAC_PI_2, FRAC_PI_2],
            // Rays that run the length of a part must not set the range of its walls.
            RangeRule::Auto if quantity == Some(Quantity::Thickness) => {
                [0.0, between([0.0, 90.0])[1]]
            }
            RangeRule::Auto if signed => {
                let size = |value: f64| if value.abs() > noise { value.abs() } else { f64::NAN };
                let sizes = Population::new(values, areas, &size);
                let size = match is_from_tensor {
                    // An evenly curved shape would otherwise be all in the map's darkest colour.
                    true => sizes
                        .percentile(98.0)
                        .zip(sizes.percentile(50.0))
                        .map(|(high, usual)| high.max(2.5 * usual)),
                    false if quantity == Some(Quantity::Deviation) => sizes.percentile(99.0),
                    false => sizes.percentile(90.0),
                };
                let size = size.unwrap_or(noise / NOISE);
                [-size, size]
            }
            RangeRule::Auto => between([2.0, 98.0]),
            RangeRule::Percentiles if signed => each_side_of_zero(between(percentiles), noise),
            RangeRule::Percentiles => between(percentiles),
            RangeRule::Full if signed && min.abs().max(max.abs()) <= noise => {
                [-noise / NOISE, noise / NOISE]
            }
            RangeRule::Full => [min, max],
        };
        let present = values.iter().filter(|value| !value.is_nan()).count();
        let missing = (self.mesh().count(self.element_of(field)) - present) as u32;
        let high = if is_one_value(low, high, 0.0) { low } else { high };
        let length = is_from_tensor.then(|| self.geometry.scale());
        Limits { low, high, extremes, signed, missing, length }
    }

    /// The size below which a signed quantity is rounding noise on this mesh.
    fn noise_in(&self, quantity: Quantity) -> f64 {
        let diagonal = self.mesh().bounds().diagonal();
        // An integrated quantity shrinks with the elements that it is integrated over.
        let element_area =
            self.mesh().health().area / self.mesh().face_count() as f64 / diagonal.powi(2);
        let share = match quantity {
            Quantity::AngleDefect | Quantity::MeanIntegral | Quantity::EdgeMeanIntegral => {
                element_area
            }
            Quantity::Dihedral => element_area.sqrt(),
            Quantity::Overhang | Quantity::Deviation => 1e-5,
            _ if quantity.is_signed() => 1.0,
            _ => 0.0,
        };
        NOISE * share * diagonal.powi(quantity.length_power())
    }

    /// The area-weighted 90th percentile of |mean curvature|, in model space.
    pub fn typical_curvature(&mut self, measure: Measure) -> f64 {
        self.measure_with(measure);
        let areas = self.geometry.region_areas(Quantity::Mean.on());
        let radius = self.placement.radius;
        let mean = self.geometry.values(Quantity::Mean);
        let sizes = Population::new(mean, Some(&areas), &|value| value.abs() * radius);
        sizes.percentile(90.0).unwrap_or(0.0).max(LEAST_TYPICAL_CURVATURE)
    }

    /// The share of the surface whose value falls in each of `bins` equal steps from `low` to
    /// `high`, after a first entry for what is below and before a last for what is above.
    pub fn histogram(&mut self, field: FieldRef, [low, high]: [f64; 2], bins: usize) -> Vec<f64> {
        self.measure_with(field.measure);
        let areas = self.geometry.region_areas(self.element_of(field));
        let total: f64 = areas.iter().sum();
        let mut shares = vec![0.0; bins + 2];
        for (&value, area) in
            self.values(field).iter().zip(areas).filter(|(value, _)| !value.is_nan())
        {
            let step = ((value - low) / (high - low) * bins as f64) as usize;
            let entry = match value {
                _ if value < low => 0,
                _ if value > high => bins + 1,
                _ => (step + 1).min(bins),
            };
            shares[entry] += area / total;
        }
        shares
    }
}

/// The elements with the least and the greatest value.
pub(super) fn extreme_elements(values: &[f64]) -> Option<[usize; 2]> {
    let first = values.iter().position(|value| !value.is_nan())?;
    let [mut least, mut greatest] = [(first, values[first]); 2];
    for (index, &value) in values.iter().enumerate() {
        if value < least.1 {
            least = (index, value);
        } else if value > greatest.1 {
            greatest = (index, value);
        }
    }
    Some([least.0, greatest.0])
}

fn is_one_value(low: f64, high: f64, noise: f64) -> bool {
    high - low <= noise.max(RESOLUTION * low.abs())
}

/// A side that has no values mirrors the other.
fn each_side_of_zero([low, high]: [f64; 2], noise: f64) -> [f64; 2] {
    match (low < -noise, high > noise) {
        (true, true) => [low, high],
        (true, false) => [low, -low],
        (false, true) => [-high, high],
        (false, false) => [-noise / NOISE, noise / NOISE],
    }
}
