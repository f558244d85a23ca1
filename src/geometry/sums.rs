//! The one pass over the triangles from which vertex normals, areas, K and H all follow.

use glam::DVec3;

use super::Options;
use super::triangle::Triangle;
use crate::mesh::Mesh;
use crate::mesh::ahead::{block_at, touch};

/// What a vertex's triangles add up to. It is the size of a cache line, which matters when the
/// triangles come in no order.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct VertexSums {
    /// Weighted, and not yet of unit length.
    pub normal: DVec3,
    /// **H**(V) = ¼ Σ (cot αᵢ + cot βᵢ)(V − Vᵢ).
    pub mean_vector: DVec3,
    pub angle: f64,
    pub area: f64,
}

pub(super) fn vertex_sums(mesh: &Mesh, options: Options) -> Vec<VertexSums> {
    let mut sums = vec![VertexSums::default(); mesh.vertex_count()];
    for (face, vertices) in mesh.triangles().iter().enumerate() {
        if let Some(block) = block_at(mesh.triangles(), face) {
            touch(block.as_flattened().iter().map(|&vertex| sums[vertex as usize].area.to_bits()));
        }
        let triangle = Triangle::in_turn(mesh, face);
        let angles = triangle.angles();
        let areas = triangle.corner_areas(options.area);
        let normals = triangle.weighted_normals(options.weighting, angles);
        let cotangents = triangle.cotangents();
        let pull = |side: usize| triangle.sides[side] * (0.25 * cotangents[side]);
        let mean_vectors = [pull(1) - pull(2), pull(2) - pull(0), pull(0) - pull(1)];
        for corner in 0..3 {
            let sum = &mut sums[vertices[corner] as usize];
            sum.normal += normals[corner];
            sum.mean_vector += mean_vectors[corner];
            sum.angle += angles[corner];
            sum.area += areas[corner];
        }
    }
    sums
}
