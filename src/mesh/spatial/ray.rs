//! A ray against boxes and triangles, after Woop, Benthin and Wald, *Watertight Ray/Triangle
//! Intersection* (2013).

use glam::{DVec2, DVec3, dvec2, dvec3};

pub(crate) struct Ray {
    pub(super) origin: DVec3,
    /// Of unit length.
    pub(super) direction: DVec3,
    /// The two axes across the ray, and the one that it most nearly follows.
    axes: [usize; 3],
    /// Slides points along the ray onto the plane of the first two axes.
    shear: DVec2,
    pub(super) reciprocal: DVec3,
}

impl Ray {
    /// `None` if there is no direction or something is not finite.
    pub fn new(origin: DVec3, direction: DVec3) -> Option<Self> {
        let direction = direction.try_normalize().filter(|_| origin.is_finite())?;
        let along = direction.abs().max_position();
        let axes = [(along + 1) % 3, (along + 2) % 3, along];
        let shear = dvec2(direction[axes[0]], direction[axes[1]]) / direction[along];
        // Finite, so that a ray in the plane of a box's wall gives 0 and not NaN.
        let reciprocal = direction.recip().clamp(DVec3::MIN, DVec3::MAX);
        Some(Self { origin, direction, axes, shear, reciprocal })
    }

    /// Whether the ray is in the box anywhere between the two distances.
    #[cfg(feature = "unstable-viewer")]
    #[inline]
    pub fn meets(&self, bounds: &crate::mesh::Bounds, near: f64, far: f64) -> bool {
        let [a, b] =
            [bounds.min, bounds.max].map(|corner| (corner - self.origin) * self.reciprocal);
        let (enters, leaves) = (a.min(b).max_element(), a.max(b).min_element());
        enters.max(near) <= (leaves * (1.0 + 4.0 * f64::EPSILON)).min(far)
    }

    /// The distance and barycentric coordinates at which the ray's line crosses the triangle, from
    /// either side. Two triangles compute the same number for their shared edge, so no ray slips
    /// between them.
    #[inline]
    pub fn crosses(&self, corners: [DVec3; 3]) -> Option<(f64, DVec3)> {
        let [x, y, z] = self.axes;
        let from_origin = |corner: usize| (corners[corner] - self.origin).to_array();
        let (p, q, r) = (from_origin(0), from_origin(1), from_origin(2));
        let across = |v: &[f64; 3]| dvec2(v[x], v[y]) - self.shear * v[z];
        let (a, b, c) = (across(&p), across(&q), across(&r));
        let areas = dvec3(b.perp_dot(c), c.perp_dot(a), a.perp_dot(b));
        let total = areas.element_sum();
        if areas.min_element() < 0.0 && areas.max_element() > 0.0 || total == 0.0 {
            return None;
        }
        let weights = areas / total;
        Some((weights.dot(dvec3(p[z], q[z], r[z])) / self.direction[z], weights))
    }
}
