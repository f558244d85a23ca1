//! Quantities on triangles. [`Quantity`](super::Quantity) defines them.

use super::angle::angle;
use super::context::Context;
use super::triangle::Triangle;
use crate::mesh::Mesh;
use crate::util::blocks::in_blocks;
use crate::util::parallel::in_parts;

const FACES_WORTH_A_THREAD: usize = 1 << 16;

pub(super) fn each(mesh: &Mesh, value: impl Fn(&Triangle) -> f64 + Sync) -> Vec<f64> {
    let mut values = vec![0.0; mesh.face_count()];
    in_parts(&mut values, FACES_WORTH_A_THREAD, |first, part| {
        in_blocks(part.len(), &mut |block| {
            block.for_each(|at| part[at] = value(&Triangle::in_turn(mesh, first + at)));
        });
    });
    values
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
