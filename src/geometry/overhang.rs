//! How far faces lean over, for a direction of building or of pulling from a mould.

use std::borrow::Borrow;

use glam::DVec3;

use super::Geometry;
use super::angle::angle;
use super::context::Context;
use super::triangle::Triangle;
use crate::IS_SAMPLER;
use crate::mesh::{FaceId, Field, Mesh};
use crate::util::blocks::collect;

/// What is within this share of the diagonal from the lowest point lies on the build plate.
const PLATE_TOLERANCE: f64 = 1e-5;

pub(super) fn overhang(context: Context) -> Vec<f64> {
    if IS_SAMPLER {
        return Vec::new();
    }
    let (mesh, up) = (context.mesh, DVec3::from(context.options.direction).normalize());
    collect(mesh.face_count(), |face| {
        let normal = Triangle::in_turn(mesh, face).normal();
        // The arc sine would lose half of its digits on a ceiling.
        let sine = -normal.dot(up);
        angle(sine.abs(), normal.cross(up).length()).copysign(sine)
    })
}

impl<M: Borrow<Mesh>> Geometry<M> {
    /// Whether each triangle lies flat at the mesh's lowest level along the options'
    /// [`direction`](super::Options::direction), and so needs no support. Computed on each call.
    pub fn on_build_plate(&self) -> Field<FaceId, bool> {
        let (mesh, up) = (self.mesh(), DVec3::from(self.options.direction).normalize());
        let lowest = mesh.points().iter().fold(f64::INFINITY, |low, point| low.min(point.dot(up)));
        let plate = lowest + PLATE_TOLERANCE * mesh.bounds().diagonal();
        let lies_flat = |face| mesh.face_points(face).iter().all(|point| point.dot(up) <= plate);
        Field::new(collect(mesh.face_count(), lies_flat))
    }
}
