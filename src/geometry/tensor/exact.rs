//! The tensor of a triangle on a curved face of a CAD part, which needs no smoothing.

use glam::Vec3;

use super::faces::UnitBox;
use super::integral::{Integral, Tensor};
use super::surface::Surface;
use crate::mesh::Mesh;

/// A corner whose normal is this far from both others is the tip of a cone, which has none.
const TIP: f32 = 0.6;

/// A triangle that is flatter than this sine, or has a side shorter than this share of the diagonal,
/// shows only the rounding of its normals.
const SLIVER_SINE: f32 = 0.02;
const SLIVER_SIDE: f32 = 2e-5;

/// How many slivers in a row are stepped over.
const MOST_SLIVERS: usize = 3;

/// The distance between unit normals within which two triangles are one flat quadrilateral.
const COPLANAR: f32 = 0.01;

struct Measured {
    integral: Integral,
    /// Of the sides, by the corner opposite.
    lengths: Vec3,
    normal: Vec3,
    has_tip: bool,
}

impl Measured {
    fn new(mesh: &Mesh, surface: &Surface, face: usize) -> Self {
        let ([p, q, r], unit_box) = (mesh.face_points(face), UnitBox::of(mesh));
        let sides = [r - q, r - p, q - p].map(|side| unit_box.vector(side));
        let wedges = surface.split.triangles(mesh)[face];
        let (mut normals, mut has_tip) =
            (wedges.map(|wedge| surface.normals[wedge as usize]), false);
        for tip in 0..3 {
            let (own, a, b) = (normals[tip], normals[(tip + 1) % 3], normals[(tip + 2) % 3]);
            if own.distance(a).min(own.distance(b)) > TIP.max(a.distance(b)) {
                (normals[tip], has_tip) = ((a + b).normalize_or_zero(), true);
            }
        }
        Self {
            integral: Integral::new([sides[2], sides[1]], normals),
            lengths: Vec3::from(sides.map(Vec3::length)),
            normal: sides[2].cross(sides[1]).normalize_or_zero(),
            has_tip,
        }
    }

    fn is_sliver(&self) -> bool {
        let (shortest, longest) = (self.lengths.min_element(), self.lengths.max_element());
        shortest < SLIVER_SIDE || 2.0 * self.integral.area < SLIVER_SINE * shortest * longest
    }

    fn mean(&self) -> f32 {
        self.integral.mean() / self.integral.area
    }
}

/// A sliver takes its neighbour's.
pub(super) fn exact_tensor(mesh: &Mesh, surface: &Surface, mut face: usize) -> Tensor {
    let (mut own, mut came_from) = (Measured::new(mesh, surface, face), face);
    for _ in 0..MOST_SLIVERS {
        let onward = (0..3)
            .filter_map(|side| {
                Some((own.lengths[side], surface.face_across(mesh, 3 * face + side)?))
            })
            .filter(|&(_, far)| far != came_from)
            .reduce(|best, next| if next.0 > best.0 { next } else { best });
        let Some((_, far)) = onward.filter(|_| own.is_sliver()) else { break };
        (came_from, face, own) = (face, far, Measured::new(mesh, surface, far));
    }
    let area = if own.integral.area > 0.0 { own.integral.area } else { f32::NAN };
    own.integral.tensor() * (1.0 / (area * radius_at_centroid(mesh, surface, face, &own)))
}

/// On a cone a triangle's corners give the radius at its base. Its centroid is a third of the way to
/// the tip, or to the base of the other half of its quadrilateral. This is the ratio of the two radii.
fn radius_at_centroid(mesh: &Mesh, surface: &Surface, face: usize, own: &Measured) -> f32 {
    if own.has_tip {
        return 2.0 / 3.0;
    }
    let other = surface.face_across(mesh, 3 * face + own.lengths.max_position());
    let other = other.map(|far| Measured::new(mesh, surface, far));
    let other =
        other.filter(|other| other.normal.distance(own.normal) < COPLANAR && !other.is_sliver());
    match other.map(|other| own.mean() / other.mean()) {
        Some(ratio @ 0.25..4.0) => (2.0 + ratio) / 3.0,
        _ => 1.0,
    }
}
