//! Casting rays at a mesh.

use std::cell::Cell;

use glam::DVec3;

use crate::geometry::Plane;
use crate::mesh::spatial::{Bvh, Ray};
use crate::mesh::{Bounds, Element, FaceId, Mesh};

/// A search tree over a mesh's triangles, of ten bytes for each. Its methods need the mesh that it
/// was made from.
pub struct Picker {
    pub(in crate::model) tree: Bvh,
    /// Rays pass through what this cuts away.
    pub cut: Option<Plane>,
}

/// Where a ray meets the mesh, in the file's units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hit {
    /// The triangle that is hit.
    pub face: FaceId,
    /// The weight of each of its corners.
    pub barycentric: [f64; 3],
    /// From the ray's origin, whatever the length of its direction.
    pub distance: f64,
    /// On the triangle.
    pub point: DVec3,
}

impl Picker {
    /// Builds the tree.
    pub fn new(mesh: &Mesh) -> Self {
        let bounds_of = |face| {
            let [p, q, r] = mesh.face_points(face);
            Bounds { min: p.min(q).min(r), max: p.max(q).max(r) }
        };
        Self { tree: Bvh::new(mesh.face_count(), mesh.bounds(), bounds_of), cut: None }
    }

    /// The nearest hit in front of `origin`, on either side of a triangle.
    pub fn cast(&self, mesh: &Mesh, origin: DVec3, direction: DVec3) -> Option<Hit> {
        self.nearest(mesh, &Ray::new(origin, direction)?, 0.0, f64::MAX, &mut 0)
    }

    /// The nearest hit strictly between two distances. Adds the triangles tried to `work`.
    pub(super) fn nearest(
        &self,
        mesh: &Mesh,
        ray: &Ray,
        near: f64,
        far: f64,
        work: &mut usize,
    ) -> Option<Hit> {
        let (far, mut hit) = (Cell::new(far), None);
        let try_face = |face| {
            *work += 1;
            let [p, q, r] = mesh.face_points(face);
            if let Some((distance, weights)) = ray.crosses([p, q, r])
                && distance > near
                && distance < far.get()
            {
                let point = p + weights.y * (q - p) + weights.z * (r - p);
                if self.cut.is_some_and(|plane| plane.height(point) >= 0.0) {
                    return;
                }
                far.set(distance);
                hit = Some(Hit {
                    face: FaceId::new(face),
                    barycentric: weights.to_array(),
                    distance,
                    point,
                });
            }
        };
        self.tree.search(|bounds| ray.meets(bounds, near, far.get()), try_face);
        hit
    }
}

impl Hit {
    /// The element whose region holds the hit: the vertex of the greatest barycentric coordinate (the
    /// max diagram), the edge opposite the least (the min diagram), or the triangle.
    pub fn element(&self, mesh: &Mesh, on: Element) -> usize {
        let (face, weights) = (self.face.index(), DVec3::from(self.barycentric));
        match on {
            Element::Vertex => mesh.triangles()[face][weights.max_position()] as usize,
            Element::Edge => mesh.face_edges()[face][weights.min_position()] as usize,
            Element::Face => face,
        }
    }
}
