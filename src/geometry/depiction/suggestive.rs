//! Suggestive contours (DeCarlo et al. 2003), and the places where they would be crumbs.
//!
//! A shader sees one pixel, and cannot tell a stroke from a dash. But a dimple gives dashes from every
//! side, and a fold gives strokes. So the lines are measured once from many sides, and faded where most
//! are short. That does not depend on the view, so nothing flickers while the mesh turns.

use glam::{IVec3, Vec2, Vec3, ivec3, vec2};

use super::{Shape, ShapePoint};
use crate::util::union_find::UnionFind;

/// The rise, per feature size squared, from which a line fades in.
const LEAST_RISE: f32 = 0.005;
/// Over a hemisphere. The opposite view has the same lines.
const VIEWS: usize = 24;
/// In scales: a line is a crumb up to the first length, and a stroke from the second.
const LENGTHS: [f32; 2] = [3.0, 7.0];
/// The shares of strokes among a place's lines between which they fade in.
const SHARES: [f32; 2] = [0.25, 0.75];
/// A low `line-threshold` still brings out the crumbs.
const LEAST_STRENGTH: f32 = 0.04;
const MOST_CELLS_ACROSS: f32 = 96.0;

impl ShapePoint {
    /// As `shaders/suggestive.wgsl`: the curvature towards the eye, and the line's weight from 0 to 1.
    #[inline]
    pub fn radial_curvature(&self, to_eye: Vec3, threshold: f32) -> (f32, f32) {
        let ([first, second], k, c) = (self.axes(), self.curvatures, self.derivative);
        let along = vec2(to_eye.dot(first), to_eye.dot(second));
        let (cosine, sine) = (to_eye.dot(self.normal), along.length().max(1e-4));
        let [x, y] = (along / sine).to_array();
        let derivative = x * x * (x * c.x + 3.0 * y * c.y) + y * y * (3.0 * x * c.z + y * c.w);
        let rise =
            cosine.signum() * derivative * sine / cosine.abs().max(1e-3) - 2.0 * (k.x * k.y).abs();
        let excess = (rise - LEAST_RISE * threshold).max(0.0);
        (k.dot(along * along), excess / (excess + LEAST_RISE * threshold + 1e-6))
    }
}

/// The share of its width that a line of this weight has.
pub(crate) fn suggestive_width(weight: f32) -> f32 {
    smoothstep([0.2, 0.7], weight)
}

fn smoothstep([low, high]: [f32; 2], value: f32) -> f32 {
    let share = ((value - low) / (high - low)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// How much of the ink round each place belongs to long lines.
pub(crate) struct StrokeSurvey {
    scale: f32,
    views_taken: usize,
    cells_across: i32,
    /// A grid round the unit ball: the ink of strokes, and all ink.
    ink: Vec<Vec2>,
}

impl StrokeSurvey {
    /// `scale` is the one that the shape was measured at.
    pub fn new(scale: f32) -> Self {
        let cells_across = (2.0 / scale).clamp(1.0, MOST_CELLS_ACROSS) as i32;
        let ink = vec![Vec2::ZERO; (cells_across + 1).pow(3) as usize];
        Self { scale, views_taken: 0, cells_across, ink }
    }

    /// Takes one more view. False if all have been taken.
    pub fn advance(&mut self, shape: &Shape, triangles: &[[u32; 3]]) -> bool {
        if self.views_taken == VIEWS {
            return false;
        }
        let height = (self.views_taken as f32 + 0.5) / VIEWS as f32;
        let around = Vec2::from_angle(2.399_963 * self.views_taken as f32);
        self.add_view(shape, triangles, (around * (1.0 - height * height).sqrt()).extend(height));
        self.views_taken += 1;
        true
    }

    /// The point with its derivative weakened where its lines are crumbs.
    pub fn faded(&self, point: ShapePoint, position: Vec3) -> ShapePoint {
        let ink: Vec2 = self.around(position).map(|(node, share)| self.ink[node] * share).sum();
        let share = if ink.y > 0.0 { ink.x / ink.y } else { 1.0 };
        let strength = smoothstep(SHARES, share).max(LEAST_STRENGTH);
        ShapePoint { derivative: point.derivative * strength, ..point }
    }

    fn add_view(&mut self, shape: &Shape, triangles: &[[u32; 3]], to_eye: Vec3) {
        let radial: Vec<_> =
            shape.points.iter().map(|point| point.radial_curvature(to_eye, 1.0)).collect();
        let (mut lines, mut pieces) = (UnionFind::new(radial.len()), Vec::new());
        for &[a, b, c] in triangles {
            let [x, y, z] = [a, b, c].map(|wedge| radial[wedge as usize].0 >= 0.0);
            let (apex, others) = match (x == y, y == z) {
                (true, true) => continue,
                (false, true) => (a, [b, c]),
                (false, false) => (b, [c, a]),
                (true, false) => (c, [a, b]),
            };
            let [start, end] = others.map(|other| {
                let [(from, first), (to, second)] = [apex, other].map(|wedge| {
                    let (curvature, weight) = radial[wedge as usize];
                    (shape.positions[wedge as usize].extend(weight), curvature)
                });
                from.lerp(to, first / (first - second))
            });
            let (middle, span) = ((start + end) / 2.0, (end - start).truncate());
            let width = suggestive_width(middle.w);
            if width > 0.0 {
                others.into_iter().for_each(|other| _ = lines.join(apex, other));
                pieces.push((apex, middle.truncate(), width * span.cross(to_eye).length()));
            }
        }
        let mut lengths = vec![0.0; radial.len()];
        for &(wedge, _, ink) in &pieces {
            lengths[lines.root(wedge) as usize] += ink;
        }
        for (wedge, position, ink) in pieces {
            let length = lengths[lines.root(wedge) as usize] / self.scale.max(f32::MIN_POSITIVE);
            for (node, share) in self.around(position) {
                self.ink[node] += vec2(smoothstep(LENGTHS, length), 1.0) * ink * share;
            }
        }
    }

    /// The eight nodes of the grid round a position, each with its share.
    fn around(&self, position: Vec3) -> impl Iterator<Item = (usize, f32)> + use<> {
        let cells = self.cells_across;
        let place = (position + 1.0) / 2.0 * cells as f32;
        let cell = place.as_ivec3().clamp(IVec3::ZERO, IVec3::splat(cells - 1));
        (0..8).map(move |corner| {
            let node = cell + ivec3(corner & 1, corner >> 1 & 1, corner >> 2);
            let shares = (1.0 - (place - node.as_vec3()).abs()).max(Vec3::ZERO);
            let index = (node.z * (cells + 1) + node.y) * (cells + 1) + node.x;
            (index as usize, shares.element_product())
        })
    }
}
