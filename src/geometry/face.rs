//! Quantities on triangles. [`Quantity`](super::Quantity) defines them.

use super::angle::angle;
use super::context::Context;
use super::triangle::Triangle;
use crate::mesh::Mesh;
use crate::util::blocks::collect;

pub(super) fn each(mesh: &Mesh, value: fn(&Triangle) -> f64) -> Vec<f64> {
    collect(mesh.face_count(), |face| value(&Triangle::in_turn(mesh, face)))
}

pub(super) fn face_area(context: Context) -> Vec<f64> {
    each(context.mesh, Triangle::area)
}

pub(super) fn min_angle(context: Context) -> Vec<f64> {
    each(context.mesh, |triangle| {
        let [a, b, c] = triangle.dots();
        angle(triangle.double_area, a.max(b).max(c))
    })
}

pub(super) fn aspect_ratio(context: Context) -> Vec<f64> {
    each(context.mesh, |triangle| {
        let [a, b, c] = triangle.squared_lengths.map(f64::sqrt);
        a.max(b).max(c) * (a + b + c) / (4.0 * 3f64.sqrt() * triangle.area())
    })
}
