//! Averaging the charts' samples in a grid in space, so that it runs on from triangle to triangle.

use std::collections::HashMap;

use glam::{IVec3, Vec2, Vec3};

use super::rays::Sample;

/// Each sample's openness, blended with that of those within a `spacing` that face the same way.
pub(super) fn denoised(samples: &[Sample], spacing: f32) -> Vec<Vec2> {
    let mut grid: HashMap<u64, Vec3> = HashMap::new();
    for sample in samples {
        for (node, weight) in nodes_around(sample, spacing) {
            *grid.entry(node).or_default() += sample.openness().extend(1.0) * weight;
        }
    }
    let blend = |sample| {
        let mean = |sum: Vec3| sum.truncate() / sum.z.max(f32::MIN_POSITIVE);
        nodes_around(sample, spacing).map(|(node, weight)| mean(grid[&node]) * weight).sum()
    };
    samples.iter().map(blend).collect()
}

/// The corners of the sample's cell, with their trilinear weights. Each direction has its own grid.
fn nodes_around(sample: &Sample, spacing: f32) -> impl Iterator<Item = (u64, f32)> {
    let place = (sample.origin + 2.0) / spacing;
    let direction = (sample.normal * 2.0).round().as_ivec3() + 2;
    (0..8).map(move |corner| {
        let step = IVec3::new(corner & 1, corner >> 1 & 1, corner >> 2);
        let node = (place.as_ivec3() + step) * 8 + direction;
        let key = node.to_array().iter().fold(0, |key, &part| key << 20 | part as u64);
        (key, (1.0 - (place.fract() - step.as_vec3()).abs()).element_product())
    })
}
