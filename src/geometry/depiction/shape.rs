//! Curvature and its derivative on each wedge, after Rusinkiewicz (2004).

use glam::{Vec2, Vec3, Vec4};

use crate::geometry::{Geometry, Principal};
use crate::mesh::Mesh;

/// The constants of rtsc's feature size: a share of the radius of gentle curves, up to a limit.
const FEATURE_SHARE: f32 = 0.01;
const LARGEST_FEATURE: f32 = 0.05;
const MOST_PASSES: f64 = 8.0;

/// Lengths in it are in feature sizes, so that one threshold suits every mesh.
#[derive(Clone, Copy)]
pub(crate) struct ShapePoint {
    pub normal: Vec3,
    /// The direction t₁ of k₁. The other is n × t₁.
    pub direction: Vec3,
    /// k₁ and k₂.
    pub curvatures: Vec2,
    /// C₁₁₁, C₁₁₂, C₁₂₂ and C₂₂₂: the derivative of the curvature tensor, along t₁ and t₂.
    pub derivative: Vec4,
}

/// On the wedges of the mesh's [`Surface`](crate::geometry::tensor::Surface).
pub(crate) struct Shape {
    pub positions: Vec<Vec3>,
    pub points: Vec<ShapePoint>,
    pub feature_size: f32,
    /// The length that it was measured at.
    pub scale: f32,
}

impl Shape {
    /// At the scale of the geometry's options. `positions` are the wedges', in units of `radius`.
    pub fn new(
        geometry: &Geometry<Mesh>,
        positions: Vec<Vec3>,
        radius: f64,
        usual_side: f64,
    ) -> Self {
        let point = |at: Principal| {
            let [direction, _] = at.directions();
            // At an umbilic any direction will do, if both curvatures are the same.
            let spread = if direction.is_finite() { at.spread } else { 0.0 };
            ShapePoint {
                normal: at.normal(),
                direction: direction.normalize_or(at.normal().any_orthonormal_vector()),
                curvatures: Vec2::from([spread, -spread].map(|k| ((at.mean + k) * radius) as f32)),
                derivative: Vec4::ZERO,
            }
        };
        // Smoothing to a scale leaves faint steps from vertex to vertex, which a derivative would show.
        let passes = (geometry.scale() / usual_side).powi(2).min(MOST_PASSES) as u32;
        let mut points = geometry.tensors().on_wedges(passes, point);
        let triangles = geometry.surface().triangles(geometry.mesh());
        differentiate(&mut points, &positions, triangles);
        let feature_size = feature_size(&points);
        for point in &mut points {
            point.curvatures *= feature_size;
            point.derivative *= feature_size * feature_size;
        }
        Self { positions, points, feature_size, scale: (geometry.scale() / radius) as f32 }
    }
}

impl ShapePoint {
    pub fn axes(&self) -> [Vec3; 2] {
        [self.direction, self.normal.cross(self.direction)]
    }

    /// S₁₁, S₁₂ and S₂₂ of its curvature tensor along other axes.
    fn tensor_along(&self, axes: [Vec3; 2]) -> Vec3 {
        let [first, second] = self.axes();
        let [a, b] = axes.map(|axis| Vec2::new(axis.dot(first), axis.dot(second)));
        [a * a, a * b, b * b].map(|product| product.dot(self.curvatures)).into()
    }

    /// The same point of the surface turned inside out, whose ridges are this one's valleys.
    pub fn reversed(&self) -> Self {
        let [c111, c112, c122, c222] = self.derivative.to_array();
        Self {
            normal: -self.normal,
            direction: self.axes()[1],
            curvatures: -Vec2::new(self.curvatures.y, self.curvatures.x),
            derivative: -Vec4::new(c222, c122, c112, c111),
        }
    }
}

/// The tensor is linear over each triangle. A wedge takes its triangles' gradients, by area.
fn differentiate(points: &mut [ShapePoint], positions: &[Vec3], triangles: &[[u32; 3]]) {
    let mut areas = vec![0.0; points.len()];
    for wedges in triangles {
        let wedges = wedges.map(|wedge| wedge as usize);
        let [p, q, r] = wedges.map(|wedge| positions[wedge]);
        let span = (q - p).cross(r - p);
        let Some(normal) = span.try_normalize() else { continue };
        // Of the barycentric coordinates, times the doubled area.
        let gradients = [r - q, p - r, q - p].map(|side| normal.cross(side));
        let corners = wedges.map(|wedge| points[wedge]);
        for (wedge, own) in wedges.into_iter().zip(corners) {
            let axes = own.axes();
            let tensors = corners.map(|corner| corner.tensor_along(axes));
            let [a, b] = axes.map(|axis| {
                (0..3).map(|corner| tensors[corner] * gradients[corner].dot(axis)).sum::<Vec3>()
            });
            points[wedge].derivative +=
                Vec4::new(a.x, (b.x + 2.0 * a.y) / 3.0, (a.z + 2.0 * b.y) / 3.0, b.z);
            // A noisy triangle is tilted, and stands for less of the surface than its area.
            areas[wedge] += span.dot(own.normal).abs();
        }
    }
    for (point, area) in points.iter_mut().zip(areas) {
        point.derivative /= f32::max(area, f32::MIN_POSITIVE);
    }
}

fn feature_size(points: &[ShapePoint]) -> f32 {
    let sample = points.iter().step_by((points.len() / 5000) | 1);
    let mut sizes: Vec<_> = sample.flat_map(|point| point.curvatures.abs().to_array()).collect();
    let tenth = sizes.len() / 10;
    (FEATURE_SHARE / *sizes.select_nth_unstable_by(tenth, f32::total_cmp).1).min(LARGEST_FEATURE)
}
