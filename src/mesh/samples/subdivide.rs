//! Splitting each triangle into four, and evening out the result.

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

/// Moves each point towards the mean of its neighbours, by the share `pull`.
pub(super) fn relax(mesh: &Mesh, points: &[DVec3], pull: f64) -> Vec<DVec3> {
    let mut sums = vec![(DVec3::ZERO, 0.0); points.len()];
    for &[a, b] in mesh.edges() {
        for (to, from) in [(a, b), (b, a)] {
            sums[to as usize].0 += points[from as usize];
            sums[to as usize].1 += 1.0;
        }
    }
    points.iter().zip(sums).map(|(point, (sum, valence))| point.lerp(sum / valence, pull)).collect()
}
