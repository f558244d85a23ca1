//! The radius of a bore or a fillet, from one point on it.
//!
//! The curvature tensor gives a first circle. A CAD part's vertices lie on the true surface, so a
//! cylinder is then fitted to those nearby, and taken if they all lie on it.

use std::borrow::Borrow;
use std::collections::BTreeSet;

use glam::{DMat3, DVec3};

use super::context::Context;
use super::eigen::{eigen, outer};
use super::triangle::Triangle;
use super::{Geometry, Measurement};
use crate::mesh::{FaceId, Mesh};

/// A radius of more than this many diagonals is flat.
const FLAT_RADIUS: f64 = 20.0;
const MOST_FACES: usize = 2000;
/// How far a face's curvature may be from the first one's, as a share of it.
const CURVATURE_TOLERANCE: f64 = 0.05;
/// How far vertices may be from the cylinder, as a share of its radius.
const FIT_TOLERANCE: f64 = 1e-3;

#[derive(Clone, Copy)]
struct Cylinder {
    /// On its axis.
    centre: DVec3,
    axis: DVec3,
    radius: f64,
}

impl<M: Borrow<Mesh>> Geometry<M> {
    /// The circle of the surface's least radius at `point`, which lies on `face`: on a bore or a
    /// fillet, the one that it was made with. `None` where the surface is flat.
    ///
    /// # Panics
    ///
    /// If the mesh has no such face.
    pub fn radius_at(&self, face: FaceId, point: [f64; 3]) -> Option<Measurement> {
        let (context, face, point) = (self.context(), face.index(), DVec3::from(point));
        let normal = Triangle::of(context.mesh, face).normal();
        let (curvature, axis) = sharpest(context, face);
        let is_curved = curvature.abs() * context.mesh.bounds().diagonal() * FLAT_RADIUS > 1.0;
        if !is_curved || !normal.is_finite() {
            return None;
        }
        // On a sphere, any direction will do.
        let axis = axis.reject_from(normal).normalize_or(normal.any_orthonormal_vector());
        let rough =
            Cylinder { centre: point - normal / curvature, axis, radius: 1.0 / curvature.abs() };
        let faces = like_faces(context, face, curvature, axis);
        let Cylinder { centre, axis, radius } =
            fitted(context.mesh, &faces, rough).unwrap_or(rough);

        let centre = centre + (point - centre).project_onto(axis);
        let out = (point - centre).normalize() * radius;
        let spokes = [out, axis.cross(out), -out];
        Some(Measurement::Radius(spokes.map(|spoke| (centre + spoke).into())))
    }
}

/// The principal curvature of greater size, and the direction of the other.
fn sharpest(context: Context, face: usize) -> (f64, DVec3) {
    let at = context.tensors(false).on_face(face);
    let straighter = at.directions()[usize::from(at.mean >= 0.0)];
    (at.mean + at.spread.copysign(at.mean), straighter.as_dvec3())
}

/// The faces that are reached over no border, and that bend as much round the same axis.
fn like_faces(context: Context, first: usize, curvature: f64, axis: DVec3) -> Vec<usize> {
    let (mut faces, mut seen, mut next) = (vec![first], BTreeSet::from([first]), 0);
    while let Some(&face) = faces.get(next).filter(|_| faces.len() < MOST_FACES) {
        next += 1;
        let across = |side| context.surface().face_across(context.mesh, 3 * face + side);
        for other in (0..3).filter_map(across).filter(|&other| seen.insert(other)) {
            let (its_curvature, its_axis) = sharpest(context, other);
            if (its_curvature / curvature - 1.0).abs() < CURVATURE_TOLERANCE
                && its_axis.dot(axis).abs() > 0.999
            {
                faces.push(other);
            }
        }
    }
    faces
}

/// The axis is the direction that the normals avoid. The circle is Kåsa's least-squares fit.
fn fitted(mesh: &Mesh, faces: &[usize], rough: Cylinder) -> Option<Cylinder> {
    let triangles = faces.iter().map(|&face| Triangle::of(mesh, face));
    let spread: DMat3 = triangles.map(|it| outer(it.normal_or_zero()) * it.area()).sum();
    let [axis, x, y] = eigen(spread).1.to_cols_array_2d().map(DVec3::from);
    // In radii, from the rough centre, with a 1 for the constant term.
    let rows = || {
        let corners = faces.iter().flat_map(|&face| mesh.face_points(face));
        let spokes = corners.map(|corner| (corner - rough.centre) / rough.radius);
        spokes.map(|spoke| DVec3::new(spoke.dot(x), spoke.dot(y), 1.0))
    };
    let target: DVec3 = rows().map(|row| row * row.truncate().length_squared()).sum();
    let solution = rows().map(outer).sum::<DMat3>().try_inverse()? * target;
    let centre = solution.truncate() / 2.0;
    let radius = (solution.z + centre.length_squared()).sqrt();
    let fits = rows().all(|row| (row.truncate().distance(centre) - radius).abs() < FIT_TOLERANCE);
    (fits && (radius - 1.0).abs() < 0.2 && axis.dot(rough.axis).abs() > 0.99).then(|| Cylinder {
        centre: rough.centre + (x * centre.x + y * centre.y) * rough.radius,
        axis,
        radius: radius * rough.radius,
    })
}
