//! The samples whose curvature is known in closed form.

use std::f64::consts::TAU;

use glam::{DVec3, dvec3};

use super::builder::{Builder, indexed};
use super::subdivide::{midpoint, split};
use crate::mesh::Mesh;

pub(super) fn icosahedron() -> Mesh {
    // Two pentagons of unit sides, and a pole beyond each.
    let radius = 0.5 / (TAU / 10.0).sin();
    let pole = 0.5 * 5f64.sqrt() * radius;
    let levels = [
        (1, 0.0, 0.0, pole),
        (5, 0.0, radius, 0.5 * radius),
        (5, 0.5, radius, -0.5 * radius),
        (1, 0.0, 0.0, -pole),
    ];
    let mut builder = Builder::default();
    let rings = levels.map(|(count, offset, radius, y)| {
        builder.ring(count, offset, &|angle| round_y(angle, radius, y))
    });
    builder.stitch_all(&rings);
    builder.finish()
}

pub(super) fn sphere() -> Mesh {
    let solid = icosahedron();
    let mut mesh =
        indexed(solid.points().iter().map(|point| point.normalize()).collect(), solid.triangles());
    for _ in 0..4 {
        mesh = split(&mesh, mesh.points().to_vec(), &|edge| midpoint(&mesh, edge).normalize());
    }
    mesh
}

pub(super) fn torus() -> Mesh {
    const ROUND_AXIS: u32 = 80;
    const ROUND_TUBE: u32 = 40;
    let mut builder = Builder::default();
    let mut rings = Vec::new();
    for row in 0..ROUND_TUBE {
        let (sine, cosine) = (TAU * f64::from(row) / f64::from(ROUND_TUBE)).sin_cos();
        let point = |angle| round_y(angle, 1.0 + 0.4 * cosine, -0.4 * sine);
        rings.push(builder.ring(ROUND_AXIS, 0.5 * f64::from(row % 2), &point));
    }
    rings.push(rings[0].clone());
    builder.stitch_all(&rings);
    builder.finish()
}

pub(super) fn saddle() -> Mesh {
    const RINGS: i32 = 24;
    // A hexagon of the triangular lattice, eased into a disc. The map is smooth, so it leaves no
    // seams in the curvature.
    let point = |column: i32, row: i32| {
        let (u, v) = (f64::from(column) / f64::from(RINGS), f64::from(row) / f64::from(RINGS));
        let flat = dvec3(u + 0.5 * v, 0.0, -0.75f64.sqrt() * v);
        let inside = (1.0 - u * u) * (1.0 - v * v) * (1.0 - (u + v) * (u + v));
        let DVec3 { x, z, .. } = flat / (flat.length_squared() + 0.75 * inside).sqrt();
        dvec3(x, 0.5 * (x * x - z * z), z)
    };
    let mut builder = Builder::default();
    for row in -RINGS..RINGS {
        for column in -RINGS..RINGS {
            for steps in [[(0, 0), (1, 0), (0, 1)], [(1, 0), (1, 1), (0, 1)]] {
                if steps.iter().all(|(right, up)| (column + right + row + up).abs() <= RINGS) {
                    builder.polygon(&steps.map(|(right, up)| point(column + right, row + up)));
                }
            }
        }
    }
    builder.weld()
}

/// Anticlockwise seen from above, starting at the front.
fn round_y(angle: f64, radius: f64, y: f64) -> DVec3 {
    dvec3(radius * angle.sin(), y, radius * angle.cos())
}
