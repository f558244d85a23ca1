//! The point of a mesh that is closest to a given one.

use glam::{DVec3, Vec4};

use super::TriangleTree;
use super::triangle_tree::Node;
use crate::mesh::Mesh;
use crate::mesh::indexed::gather;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Closest {
    pub face: usize,
    pub feature: Feature,
    pub point: DVec3,
    pub distance: f64,
}

/// The part of a triangle that a point lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Feature {
    Corner(u8),
    /// The side opposite this corner.
    Side(u8),
    Interior,
}

impl TriangleTree {
    /// The closest point on the triangles, if there is one nearer than `within`.
    pub fn closest(&self, mesh: &Mesh, point: DVec3, within: f64) -> Option<Closest> {
        self.closest_between(mesh, point, -1.0, within * within)
    }

    /// The closest point, unless some point is within `enough`, which is far quicker to find out.
    pub fn closest_unless_within(&self, mesh: &Mesh, point: DVec3, enough: f64) -> Option<Closest> {
        self.closest_between(mesh, point, enough * enough, f64::INFINITY)
    }

    /// The bounds are on the square of the distance.
    fn closest_between(
        &self,
        mesh: &Mesh,
        point: DVec3,
        floor: f64,
        ceiling: f64,
    ) -> Option<Closest> {
        let from = self.to_tree(point).as_vec3().to_array().map(Vec4::splat);
        let squared_gaps = |node: &Node| {
            let gap = |axis: usize| {
                let (below, above) = (node.walls[0][axis], node.walls[1][axis]);
                (below - from[axis]).max(from[axis] - above).max(Vec4::ZERO)
            };
            let (x, y, z) = (gap(0), gap(1), gap(2));
            x * x + y * y + z * z
        };
        // The boxes' margin covers rounding near the mesh, and this factor covers it far away.
        let scale = self.per_diagonal * self.per_diagonal * (1.0 + 2e-6);
        let (mut least, mut best) = (ceiling, None);
        self.search((least * scale) as f32, squared_gaps, |leaf| {
            for item in leaf {
                let (offset, feature) = to_triangle(point, gather(mesh.points(), item.vertices));
                if offset.length_squared() < least {
                    least = offset.length_squared();
                    best = Some((item.face as usize, feature, offset));
                }
            }
            if least <= floor { -1.0 } else { (least * scale) as f32 }
        });
        let (face, feature, offset) = best.filter(|_| least > floor)?;
        Some(Closest { face, feature, point: point + offset, distance: least.sqrt() })
    }
}

/// The shortest vector from a point to a triangle, found by asking which feature's Voronoi region
/// holds the point.
#[inline(always)]
pub(super) fn to_triangle(point: DVec3, [p, q, r]: [DVec3; 3]) -> (DVec3, Feature) {
    let (u, v, to_p) = (q - p, r - p, p - point);
    // How far the point lies along u and along v, seen from each corner.
    let (pu, pv) = (-u.dot(to_p), -v.dot(to_p));
    if pu <= 0.0 && pv <= 0.0 {
        return (to_p, Feature::Corner(0));
    }
    let (uu, uv, vv) = (u.dot(u), u.dot(v), v.dot(v));
    let (qu, qv, ru, rv) = (pu - uu, pv - uv, pu - uv, pv - vv);
    if qu >= 0.0 && qv <= qu {
        return (q - point, Feature::Corner(1));
    }
    if rv >= 0.0 && ru <= rv {
        return (r - point, Feature::Corner(2));
    }
    // The barycentric coordinates of its projection, times the square of twice the area.
    let (at_p, at_q, at_r) = (qu * rv - ru * qv, ru * pv - pu * rv, pu * qv - qu * pv);
    if at_r <= 0.0 && pu >= 0.0 && qu <= 0.0 {
        return (to_p + u * (pu / uu), Feature::Side(2));
    }
    if at_q <= 0.0 && pv >= 0.0 && rv <= 0.0 {
        return (to_p + v * (pv / vv), Feature::Side(1));
    }
    let (past_q, before_r) = (qv - qu, ru - rv);
    if at_p <= 0.0 && past_q >= 0.0 && before_r >= 0.0 {
        return (q - point + (r - q) * (past_q / (past_q + before_r)), Feature::Side(0));
    }
    // Rounding can bring a sliver's point here from outside. Clamping keeps it on the triangle.
    let (at_p, at_q, at_r) = (at_p.max(0.0), at_q.max(0.0), at_r.max(0.0));
    (to_p + (u * at_q + v * at_r) / (at_p + at_q + at_r), Feature::Interior)
}
