//! Splitting each triangle of a closed mesh into four.

use std::f64::consts::TAU;

use glam::DVec3;

use super::builder::indexed;
use crate::mesh::{EdgeId, Mesh};

/// Moves the vertices to `points`, and puts a new one where `on_edge` says for each edge.
pub(super) fn split(
    mesh: &Mesh,
    mut points: Vec<DVec3>,
    on_edge: &dyn Fn(EdgeId) -> DVec3,
) -> Mesh {
    points.extend(mesh.edge_ids().map(on_edge));
    let mut triangles = Vec::with_capacity(4 * mesh.face_count());
    for (&[a, b, c], edges) in mesh.triangles().iter().zip(mesh.face_edges()) {
        let [bc, ca, ab] = edges.map(|edge| mesh.vertex_count() as u32 + edge);
        triangles.extend([[a, ab, ca], [b, bc, ab], [c, ca, bc], [bc, ca, ab]]);
    }
    indexed(points, &triangles)
}

pub(super) fn midpoint(mesh: &Mesh, edge: EdgeId) -> DVec3 {
    let [a, b] = mesh.edge_vertices(edge).map(|end| mesh.points()[end.index()]);
    a.midpoint(b)
}

/// One step of Loop's scheme (1987).
pub(super) fn loop_step(mesh: &Mesh) -> Mesh {
    let pull = |valence: f64| 0.625 - (0.375 + 0.25 * (TAU / valence).cos()).powi(2);
    split(mesh, relax(mesh, mesh.points(), &pull), &|edge| {
        let far =
            |corner: u32| mesh.points()[mesh.triangles().as_flattened()[corner as usize] as usize];
        0.75 * midpoint(mesh, edge) + 0.125 * mesh.edge_sides(edge).map(far).sum::<DVec3>()
    })
}

/// Moves each point towards the mean of its neighbours, by the share that `pull` gives its valence.
pub(super) fn relax(mesh: &Mesh, points: &[DVec3], pull: &dyn Fn(f64) -> f64) -> Vec<DVec3> {
    let mut sums = vec![(DVec3::ZERO, 0.0); points.len()];
    for &[a, b] in mesh.edges() {
        for (to, from) in [(a, b), (b, a)] {
            sums[to as usize].0 += points[from as usize];
            sums[to as usize].1 += 1.0;
        }
    }
    points
        .iter()
        .zip(sums)
        .map(|(point, (sum, valence))| point.lerp(sum / valence, pull(valence)))
        .collect()
}
