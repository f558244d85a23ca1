//! Moving over a mesh from triangle to triangle.

use glam::{DVec3, Vec3};

use crate::mesh::Mesh;

/// A point on a triangle.
#[derive(Clone, Copy)]
pub(crate) struct Spot {
    pub face: usize,
    pub point: DVec3,
}

impl Spot {
    pub fn centroid(mesh: &Mesh, face: usize) -> Self {
        Self { face, point: mesh.face_points(face).into_iter().sum::<DVec3>() / 3.0 }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Walker<'a> {
    pub mesh: &'a Mesh,
    pub field: &'a dyn Fn(usize) -> [Vec3; 3],
    pub is_open: &'a dyn Fn(usize) -> bool,
}

impl Walker<'_> {
    /// Zero if the triangle has no area.
    pub fn normal(&self, face: usize) -> DVec3 {
        let [p, q, r] = self.mesh.face_points(face);
        (q - p).cross(r - p).normalize_or_zero()
    }

    /// The barycentric coordinates of a spot, and their gradients.
    fn coordinates(&self, spot: Spot) -> (DVec3, [DVec3; 3]) {
        let [p, q, r] = self.mesh.face_points(spot.face);
        let cross = (q - p).cross(r - p);
        let gradients =
            [r - q, p - r, q - p].map(|side| cross.cross(side) / cross.length_squared());
        let [a, b, c] = gradients;
        (DVec3::new(a.dot(spot.point - q), b.dot(spot.point - r), c.dot(spot.point - p)), gradients)
    }

    /// The field's unit direction in the triangle's plane. Each corner's is first turned to agree
    /// with `heading`, or with the first corner's if that is zero.
    pub fn direction(&self, spot: Spot, heading: DVec3) -> Option<DVec3> {
        let corners = (self.field)(spot.face).map(|direction| direction.as_dvec3());
        let heading = if heading == DVec3::ZERO { corners[0] } else { heading };
        let weights = self.coordinates(spot).0.to_array();
        let agreeing = |corner: usize| {
            corners[corner] * weights[corner].copysign(corners[corner].dot(heading))
        };
        let (sum, normal) = (agreeing(0) + agreeing(1) + agreeing(2), self.normal(spot.face));
        (sum - normal * sum.dot(normal)).try_normalize()
    }

    /// Goes `length` along a direction in the triangle's plane, or as far as its side and then into
    /// the next triangle. Also says whether it met a side that cannot be crossed.
    pub fn step(&self, from: Spot, direction: DVec3, mut length: f64) -> (Spot, bool) {
        let (weights, gradients) = self.coordinates(from);
        let mut exit = None;
        for (corner, gradient) in gradients.into_iter().enumerate() {
            let rate = gradient.dot(direction);
            // A line that runs along a side stays in its triangle.
            if rate < -1e-3 * gradient.length() && weights[corner].max(0.0) < -rate * length {
                (length, exit) = (weights[corner].max(0.0) / -rate, Some(3 * from.face + corner));
            }
        }
        let point = from.point + direction * length;
        match exit {
            Some(side) if (self.is_open)(side) => {
                let face = self.mesh.topology().across[side].known_corner() as usize / 3;
                (Spot { face, point }, false)
            }
            _ => (Spot { point, ..from }, exit.is_some()),
        }
    }

    /// The spot `length` away in a straight line over the surface, unless a border is in the way.
    pub fn straight(&self, mut at: Spot, mut way: DVec3, mut length: f64) -> Option<Spot> {
        for _ in 0..200 {
            let normal = self.normal(at.face);
            way = (way - normal * way.dot(normal)).try_normalize()?;
            let (next, is_at_end) = self.step(at, way, length);
            if is_at_end || next.face == at.face {
                return (!is_at_end).then_some(next);
            }
            (length, at) = (length - next.point.distance(at.point), next);
        }
        None
    }
}
