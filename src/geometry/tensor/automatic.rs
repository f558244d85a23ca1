//! Chooses the scale from the noise.
//!
//! Noise fades quickly as the scale grows, so each doubling of the variance changes the curvature
//! less than the one before. Shape does not. The scale is where the change stops falling.

use super::diffusion::Pyramid;

/// A change that is this share of the one before has stopped falling.
const STALLED: f32 = 0.95;

/// The first pass does less than the later ones, so noise starts to fall only after it. The second
/// change was 0.8 to 1.15 times the first on noisy shapes, and over 1.2 times on clean scans.
const FIRST_STALLED: f32 = 1.2;

/// A change of this share of the curvature is nothing but noise, even if the next is no smaller.
const ALL_NOISE: f32 = 0.3;

/// A change of this share of the curvature is not worth more smoothing.
const SETTLED: f32 = 0.004;

/// In the unit box. A rough plane has no shape to stop at.
const LONGEST: f32 = 0.06;

/// The variance, in the unit box, at which to measure these mean curvatures.
pub(super) fn variance(pyramid: &mut Pyramid, means: &[f32]) -> f32 {
    let first = pyramid.level(0).variance;
    let (mut height, mut variance) = (0, first);
    // The values diffused by `variance`, by twice that and by four times that.
    let mut stages = [means.to_vec(), Vec::new(), Vec::new()];
    pyramid.level(0).diffuse(&mut stages[0], first);
    stages[1] = stages[0].clone();
    pyramid.level(0).diffuse(&mut stages[1], first);
    let mut limit = f32::INFINITY;
    loop {
        if 2.0 * variance > 7.0 * pyramid.level(height).variance {
            for stage in &mut stages[..2] {
                *stage = pyramid.average_up(height, stage);
            }
            height += 1;
        }
        let level = pyramid.level(height);
        stages[2] = stages[1].clone();
        level.diffuse(&mut stages[2], 2.0 * variance);
        let (change, size) = change_and_size(&stages, &level.graph.areas);
        if change >= limit {
            return 0.5 * variance;
        }
        if change <= SETTLED * size || 2.0 * variance > LONGEST * LONGEST {
            return variance;
        }
        limit = match variance == first {
            true if change > ALL_NOISE * size => f32::INFINITY,
            true => FIRST_STALLED * change,
            false => STALLED * change,
        };
        variance *= 2.0;
        stages.rotate_left(1);
    }
}

/// How much the smoothed values change when the variance is doubled, and how large they are, both
/// summed over a sample of the area.
fn change_and_size([once, twice, four_times]: &[Vec<f32>; 3], areas: &[f32]) -> (f32, f32) {
    let (mut change, mut size, mut total) = (0.0, 0.0, f32::MIN_POSITIVE);
    for node in (0..areas.len()).step_by((areas.len() / 50_000) | 1) {
        let (finer, coarser) =
            (2.0 * once[node] - twice[node], 2.0 * twice[node] - four_times[node]);
        change += areas[node] * (finer - coarser).abs();
        size += areas[node] * coarser.abs();
        total += areas[node];
    }
    (change / total, size / total)
}
