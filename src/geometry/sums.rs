//! The one pass over the triangles from which vertex normals, areas, K and H all follow.
//!
//! It takes a block of triangles through three loops. The first and last only move numbers, so their
//! waits for memory overlap. The middle one only computes, on columns, so it compiles to SIMD.

use glam::{DVec3, dvec3};

use super::Options;
use super::triangle::Triangle;
use crate::mesh::Mesh;

const BLOCK: usize = 64;

/// One number for each triangle of a block. The padding keeps columns apart in the cache.
type Column = [f64; BLOCK + 2];

/// What a vertex's triangles add up to. It fills one cache line, which matters when the triangles
/// come in no order.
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

#[derive(Clone, Copy)]
struct Vectors([Column; 3]);

impl Vectors {
    const ZERO: Self = Self([[0.0; _]; 3]);

    #[inline(always)]
    fn get(&self, row: usize) -> DVec3 {
        dvec3(self.0[0][row], self.0[1][row], self.0[2][row])
    }

    #[inline(always)]
    fn set(&mut self, row: usize, vector: DVec3) {
        [self.0[0][row], self.0[1][row], self.0[2][row]] = vector.to_array();
    }
}

/// What one corner of each triangle of a block adds to its vertex.
#[derive(Clone, Copy)]
struct Shares {
    normals: Vectors,
    mean_vectors: Vectors,
    angles: Column,
    areas: Column,
}

pub(super) fn vertex_sums(mesh: &Mesh, options: Options) -> Vec<VertexSums> {
    let mut sums = vec![VertexSums::default(); mesh.vertex_count()];
    let mut points = [Vectors::ZERO; 3];
    let mut shares = [Shares {
        normals: Vectors::ZERO,
        mean_vectors: Vectors::ZERO,
        angles: [0.0; _],
        areas: [0.0; _],
    }; 3];
    for block in mesh.triangles().chunks(BLOCK) {
        for (row, vertices) in (0..BLOCK).zip(block) {
            for (points, &vertex) in points.iter_mut().zip(vertices) {
                points.set(row, mesh.points()[vertex as usize]);
            }
        }
        measure(&points, options, &mut shares);
        for (row, vertices) in (0..BLOCK).zip(block) {
            for (shares, &vertex) in shares.iter().zip(vertices) {
                let sum = &mut sums[vertex as usize];
                sum.normal += shares.normals.get(row);
                sum.mean_vector += shares.mean_vectors.get(row);
                sum.angle += shares.angles[row];
                sum.area += shares.areas[row];
            }
        }
    }
    sums
}

#[inline(never)]
fn measure([p, q, r]: &[Vectors; 3], options: Options, shares: &mut [Shares; 3]) {
    for row in 0..BLOCK {
        let triangle = Triangle::new([p.get(row), q.get(row), r.get(row)]);
        let angles = triangle.angles();
        let areas = triangle.corner_areas(options.area);
        let normals = triangle.weighted_normals(options.weighting, angles);
        let cotangents = triangle.cotangents();
        let pull = |side: usize| triangle.sides[side] * (0.25 * cotangents[side]);
        let mean_vectors = [pull(1) - pull(2), pull(2) - pull(0), pull(0) - pull(1)];
        for (corner, shares) in shares.iter_mut().enumerate() {
            shares.normals.set(row, normals[corner]);
            shares.mean_vectors.set(row, mean_vectors[corner]);
            shares.angles[row] = angles[corner];
            shares.areas[row] = areas[corner];
        }
    }
}
