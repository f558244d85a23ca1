//! What can be measured on one triangle. Nothing here branches, so that loops over it vectorise.

use std::f64::consts::PI;
use std::hint::select_unpredictable as select;

use glam::DVec3;

use super::angle::angle;
use super::{NormalWeighting, VertexArea};
use crate::mesh::Mesh;
use crate::util::prefetch::gather_in_turn;

/// A triangle is flat if its height is within this share of its size and its distance from the
/// origin: that much comes from rounding the coordinates of three points in line.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// Arrays are by corner; a side goes by the corner opposite.
pub(super) struct Triangle {
    /// Each side as a vector, following the winding.
    pub sides: [DVec3; 3],
    pub squared_lengths: [f64; 3],
    /// Exactly zero for a flat triangle.
    pub double_area: f64,
    /// 1 / `double_area`, or NaN for a flat triangle, so that no normal or cotangent has a value.
    reciprocal: f64,
    cross: DVec3,
}

impl Triangle {
    #[inline(always)]
    pub fn of(mesh: &Mesh, face: usize) -> Self {
        Self::new(mesh.face_points(face))
    }

    /// As [`Self::of`], but faster in a loop that takes all triangles in order.
    #[inline(always)]
    pub fn in_turn(mesh: &Mesh, face: usize) -> Self {
        Self::new(gather_in_turn(mesh.points(), mesh.triangles(), face))
    }

    #[inline(always)]
    pub fn new([p, q, r]: [DVec3; 3]) -> Self {
        let (a, b, c) = (r - q, p - r, q - p);
        let squared_lengths = [a.length_squared(), b.length_squared(), c.length_squared()];
        let cross = b.cross(c);
        let size = squared_lengths[0] + squared_lengths[1] + squared_lengths[2];
        let noise = ROUNDING * ROUNDING * size * (size + p.length_squared());
        let (length, has_area) = (cross.length(), cross.length_squared() > noise);
        let double_area = select(has_area, length, 0.0);
        let reciprocal = 1.0 / select(has_area, length, f64::NAN);
        Self { sides: [a, b, c], squared_lengths, double_area, reciprocal, cross }
    }

    #[inline(always)]
    pub fn is_flat(&self) -> bool {
        self.double_area == 0.0
    }

    #[inline(always)]
    pub fn area(&self) -> f64 {
        0.5 * self.double_area
    }

    #[inline(always)]
    pub fn normal(&self) -> DVec3 {
        self.cross * self.reciprocal
    }

    /// The dot product of the two sides that leave each corner.
    #[inline(always)]
    pub fn dots(&self) -> [f64; 3] {
        let [a, b, c] = self.sides;
        [-b.dot(c), -c.dot(a), -a.dot(b)]
    }

    #[inline(always)]
    pub fn cotangents(&self) -> [f64; 3] {
        let [a, b, c] = self.dots();
        [a * self.reciprocal, b * self.reciprocal, c * self.reciprocal]
    }

    /// Each corner's share of the area.
    #[inline(always)]
    pub fn corner_areas(&self, kind: VertexArea) -> [f64; 3] {
        let (dots, squares, cot) = (self.dots(), self.squared_lengths, self.cotangents());
        let [a, b, c] = [squares[0] * cot[0], squares[1] * cot[1], squares[2] * cot[2]];
        let is_obtuse = self.is_flat() | (dots[0] < 0.0) | (dots[1] < 0.0) | (dots[2] < 0.0);
        let is_voronoi = (kind == VertexArea::Voronoi) | (kind == VertexArea::Mixed) & !is_obtuse;
        let [widest, other] =
            if kind == VertexArea::Barycentric { [1.0 / 3.0; 2] } else { [0.5, 0.25] };
        let share = |voronoi: f64, dot: f64| {
            select(is_voronoi, voronoi / 8.0, self.area() * select(dot < 0.0, widest, other))
        };
        [share(b + c, dots[0]), share(c + a, dots[1]), share(a + b, dots[2])]
    }

    /// The unit normal, or zero if the triangle is flat.
    #[inline(always)]
    pub fn normal_or_zero(&self) -> DVec3 {
        self.cross * select(self.is_flat(), 0.0, self.reciprocal)
    }
}

/// A triangle's angles, from its first two [`Triangle::dots`]. They sum to π, in a flat one too.
#[inline(always)]
pub(super) fn angles(double_area: f64, dots: [f64; 2]) -> [f64; 3] {
    let (first, second) = (angle(double_area, dots[0]), angle(double_area, dots[1]));
    [first, second, PI - first - second]
}

/// How much a triangle counts in the normal at a corner.
#[inline(always)]
pub(super) fn weight(weighting: NormalWeighting, double_area: f64, angle: f64) -> f64 {
    let even = select(weighting == NormalWeighting::Area, 0.5 * double_area, 1.0);
    select(weighting == NormalWeighting::Angle, angle, even)
}
