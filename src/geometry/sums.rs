//! The one pass over the triangles from which vertex normals, areas, K and H all follow.
//!
//! It takes a table of triangles through four loops. The first and last only move numbers, so their
//! waits for memory overlap. The middle two only compute, on columns, so they compile to SIMD.
//!
//! Each thread has its own range of vertices, and takes the triangles that touch it. So every sum
//! is added up in the same order, however many threads there are.

use bytemuck::Zeroable;
use glam::{DVec3, dvec3};

use super::triangle::{Triangle, angles, weight};
use super::{NormalWeighting, Options, VertexArea};
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};
use crate::util::parallel;
use crate::util::prefetch::{touch_each, touch_points};

const VERTICES_WORTH_A_THREAD: usize = 20_000;

const ROWS: usize = 64;

/// One number for each triangle of a table. The padding keeps columns apart in the cache.
type Column = [f64; ROWS + 2];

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

#[derive(Clone, Copy, Zeroable)]
struct Vectors([Column; 3]);

impl Vectors {
    #[inline(always)]
    fn get(&self, row: usize) -> DVec3 {
        dvec3(self.0[0][row], self.0[1][row], self.0[2][row])
    }

    #[inline(always)]
    fn set(&mut self, row: usize, vector: DVec3) {
        [self.0[0][row], self.0[1][row], self.0[2][row]] = vector.to_array();
    }
}

/// A row for each triangle. Arrays are by corner.
#[derive(Zeroable)]
struct Table {
    points: [Vectors; 3],
    normals: Vectors,
    double_areas: Column,
    dots: [Column; 2],
    mean_vectors: [Vectors; 3],
    areas: [Column; 3],
    angles: [Column; 3],
    weights: [Column; 3],
}

pub(super) fn vertex_sums(mesh: &Mesh, options: Options) -> Vec<VertexSums> {
    let mut sums = collect(mesh.vertex_count(), |_| VertexSums::default());
    parallel::in_parts(&mut sums, VERTICES_WORTH_A_THREAD, |first, sums| {
        let (first, count) = (first as u32, sums.len() as u32);
        let is_own = |vertex: &u32| vertex.wrapping_sub(first) < count;
        let (mut table, mut own) = (Table::zeroed(), Vec::new());
        in_blocks(mesh.face_count(), &mut |block| {
            let mut triangles = &mesh.triangles()[block];
            if sums.len() < mesh.vertex_count() {
                own.clear();
                own.extend(triangles.iter().filter(|vertices| vertices.iter().any(is_own)));
                triangles = &own;
            }
            touch_points(mesh.points(), triangles.as_flattened());
            touch_each(triangles.as_flattened(), |vertex| {
                let sum = sums.get(vertex.wrapping_sub(first as usize));
                sum.map_or(0, |sum| sum.area.to_bits() as u32)
            });
            for triangles in triangles.chunks(ROWS) {
                table.gather(triangles, mesh.points());
                table.measure_sides(options.area);
                table.measure_angles(options.weighting);
                table.scatter(triangles, first, sums);
            }
        });
    });
    sums
}

impl Table {
    #[inline(never)]
    fn gather(&mut self, triangles: &[[u32; 3]], points: &[DVec3]) {
        for (row, vertices) in (0..ROWS).zip(triangles) {
            for (corners, &vertex) in self.points.iter_mut().zip(vertices) {
                corners.set(row, points[vertex as usize]);
            }
        }
    }

    #[inline(never)]
    fn measure_sides(&mut self, area: VertexArea) {
        for row in 0..ROWS {
            let [p, q, r] = &self.points;
            let triangle = Triangle::new([p.get(row), q.get(row), r.get(row)]);
            self.normals.set(row, triangle.normal_or_zero());
            self.double_areas[row] = triangle.double_area;
            [self.dots[0][row], self.dots[1][row], _] = triangle.dots();
            let (areas, cotangents) = (triangle.corner_areas(area), triangle.cotangents());
            let pull = |side: usize| triangle.sides[side] * (0.25 * cotangents[side]);
            let mean_vectors = [pull(1) - pull(2), pull(2) - pull(0), pull(0) - pull(1)];
            for corner in 0..3 {
                self.mean_vectors[corner].set(row, mean_vectors[corner]);
                self.areas[corner][row] = areas[corner];
            }
        }
    }

    #[inline(never)]
    fn measure_angles(&mut self, weighting: NormalWeighting) {
        for row in 0..ROWS {
            let double_area = self.double_areas[row];
            let angles = angles(double_area, [self.dots[0][row], self.dots[1][row]]);
            for (corner, &angle) in angles.iter().enumerate() {
                self.angles[corner][row] = angle;
                self.weights[corner][row] = weight(weighting, double_area, angle);
            }
        }
    }

    /// Adds to `sums`, which are those of the vertices from `first` on.
    #[inline(never)]
    fn scatter(&self, triangles: &[[u32; 3]], first: u32, sums: &mut [VertexSums]) {
        for (row, vertices) in (0..ROWS).zip(triangles) {
            for (corner, &vertex) in vertices.iter().enumerate() {
                if let Some(sum) = sums.get_mut(vertex.wrapping_sub(first) as usize) {
                    sum.normal += self.normals.get(row) * self.weights[corner][row];
                    sum.mean_vector += self.mean_vectors[corner].get(row);
                    sum.angle += self.angles[corner][row];
                    sum.area += self.areas[corner][row];
                }
            }
        }
    }
}
