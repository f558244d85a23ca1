//! Percentiles in linear time, by narrowing down the bits of the answer.

use crate::util::blocks::in_blocks;

const DIGIT_BITS: u32 = 11;

/// Values at the precision that the GPU sees, each with a weight.
pub struct Population {
    /// Integers that sort as the values do.
    keys: Vec<u32>,
    /// Empty if all count the same.
    weights: Vec<f32>,
}

impl Population {
    /// `adjust` changes each value first, and leaves it out by giving NaN.
    pub fn new(values: &[f64], weights: Option<&[f64]>, adjust: &dyn Fn(f64) -> f64) -> Self {
        let mut population = Self { keys: Vec::with_capacity(values.len()), weights: Vec::new() };
        let total: f64 = weights.into_iter().flatten().sum();
        let mut add = |index: usize| {
            let value = adjust(values[index]) as f32;
            if value.is_finite() {
                let bits = value.to_bits();
                population.keys.push(if value.is_sign_negative() { !bits } else { bits | 1 << 31 });
                population.weights.extend(weights.map(|weights| (weights[index] / total) as f32));
            }
        };
        in_blocks(values.len(), &mut |block| block.for_each(&mut add));
        population
    }

    /// The least value that `percent` of the weight does not exceed.
    pub fn percentile(&self, percent: f64) -> Option<f64> {
        let (mut key, mut known) = (0, 0);
        let mut wanted = None;
        for shift in [32 - DIGIT_BITS, 32 - 2 * DIGIT_BITS, 0] {
            let mut bins = vec![0.0; 1 << DIGIT_BITS];
            in_blocks(self.keys.len(), &mut |block| {
                for index in block.filter(|&index| self.keys[index] & known == key) {
                    let weight = self.weights.get(index).map_or(1.0, |&weight| weight.into());
                    bins[(self.keys[index] >> shift) as usize % (1 << DIGIT_BITS)] += weight;
                }
            });
            let wanted = wanted.get_or_insert_with(|| bins.iter().sum::<f64>() * percent / 100.0);
            let last = bins.iter().rposition(|&weight| weight > 0.0)?;
            let mut digit = 0;
            while digit < last && (bins[digit] == 0.0 || bins[digit] < *wanted) {
                *wanted -= bins[digit];
                digit += 1;
            }
            key |= (digit as u32) << shift;
            known = u32::MAX << shift;
        }
        Some(f32::from_bits(if key >> 31 == 1 { key ^ 1 << 31 } else { !key }).into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_sorting() {
        let values: Vec<f64> =
            (0..1000).map(|i| f64::from((i as f32 * 0.37).tan().powi(3))).collect();
        let mut sorted = values.clone();
        sorted.sort_by(f64::total_cmp);
        let population = Population::new(&values, None, &|value| value);
        for (percent, rank) in [(0.0, 0), (2.0, 19), (50.0, 499), (90.05, 900), (100.0, 999)] {
            assert_eq!(population.percentile(percent), Some(sorted[rank]), "{percent}");
        }
    }

    #[test]
    fn follows_the_weights_and_leaves_out_nan() {
        let (values, weights) = ([-1.0, f64::NAN, 2.0, -30.0], [95.0, 1000.0, 4.0, 1.0]);
        let population = Population::new(&values, Some(&weights), &f64::abs);
        assert_eq!([90.0, 97.0, 99.5].map(|p| population.percentile(p).unwrap()), [1.0, 2.0, 30.0]);
        assert_eq!(Population::new(&[f64::NAN], None, &f64::abs).percentile(50.0), None);
    }
}
