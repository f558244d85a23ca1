//! Wall thickness, by rays that go into the solid.

use glam::{DVec2, DVec3};

use super::context::Context;
use super::triangle::Triangle;
use crate::IS_SAMPLER;
use crate::mesh::Mesh;
use crate::mesh::spatial::Ray;
use crate::util::blocks::in_blocks;
use crate::util::progress::search_each;

/// Between the samples of a large face, as a share of the diagonal.
const SPACING: f64 = 0.02;
/// A mesh of many long slivers gets no more samples than this, beyond one for each face.
const MOST_EXTRA_SAMPLES: f64 = 300_000.0;

pub(super) fn thickness(context: Context) -> Vec<f64> {
    if IS_SAMPLER {
        return Vec::new();
    }
    let (mesh, tree) = (context.mesh, context.tree());
    let bounds = mesh.bounds();
    // A ray must not meet the triangle that it starts from, which rounding puts this near.
    let near = 1e-10 * bounds.diagonal() + 1e-14 * bounds.min.abs().max(bounds.max).max_element();
    let spacing = SPACING * bounds.diagonal();
    let thinning = thinning(mesh, spacing);

    let in_tree_order = search_each("wall thickness", mesh.face_count(), |place| {
        let corners = mesh.face_points(tree.face_at(place));
        let triangle = Triangle::new(corners);
        let mut least = f64::INFINITY;
        for sample in 0..=(extra_samples(&triangle, spacing) * thinning) as u32 {
            let ray = Ray::new(sample_point(corners, sample), -triangle.normal());
            let hit = ray.and_then(|ray| tree.first_hit(mesh, &ray, near, least));
            least = hit.map_or(least, |hit| hit.distance);
        }
        least
    });
    let mut values = vec![0.0; mesh.face_count()];
    for (place, value) in in_tree_order.into_iter().enumerate() {
        values[tree.face_at(place)] = value;
    }
    values
}

/// Enough to cover its area, or the length of a sliver.
#[inline(always)]
fn extra_samples(triangle: &Triangle, spacing: f64) -> f64 {
    let [a, b, c] = triangle.squared_lengths;
    (triangle.area() / spacing).max(a.max(b).max(c).sqrt()) / spacing
}

fn thinning(mesh: &Mesh, spacing: f64) -> f64 {
    let mut total = 0.0;
    in_blocks(mesh.face_count(), &mut |block| {
        let extra = |face| f64::from(extra_samples(&Triangle::in_turn(mesh, face), spacing) as u32);
        total += block.map(extra).sum::<f64>();
    });
    (MOST_EXTRA_SAMPLES / total).min(1.0)
}

/// The centroid, and then points that cover the triangle evenly however many are taken: multiples
/// of the plastic number's reciprocal powers, folded from the unit square.
#[inline(always)]
pub(super) fn sample_point([p, q, r]: [DVec3; 3], sample: u32) -> DVec3 {
    const STEP: DVec2 = DVec2::new(0.754_877_666_246_692_7, 0.569_840_290_998_053_2);
    let in_square = STEP * f64::from(sample) + 1.0 / 3.0;
    let in_square = in_square - in_square.as_uvec2().as_dvec2();
    let weights = if in_square.element_sum() > 1.0 { 1.0 - in_square } else { in_square };
    p + (q - p) * weights.x + (r - p) * weights.y
}
