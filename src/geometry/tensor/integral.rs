//! The curvature tensor of one triangle, from the normals at its corners. After Lachaud, Romon,
//! Thibert and Coeurjolly, *Interpolated corrected curvature measures for polygonal surfaces* (2020).

use std::ops::{Add, Mul};

use glam::{Vec2, Vec3, Vec4};

/// Where k₁ − k₂ is within this share of |k₁| + |k₂|, no direction stands out.
const UMBILIC: f32 = 0.1;

/// The surface is flat where its curvatures are below this, in the unit box.
const FLAT: f32 = 1e-3;

/// Integrals over a triangle, which may be summed over any region.
pub(super) struct Integral {
    /// The triangle's area as seen along the normal.
    pub area: f32,
    normal: Vec3,
    /// The tensor is the symmetric part of the sum of these pairs' outer products.
    pairs: [[Vec3; 2]; 2],
}

impl Integral {
    /// From the two sides that leave the first corner.
    #[inline(always)]
    pub fn new([first, second]: [Vec3; 2], [a, b, c]: [Vec3; 3]) -> Self {
        let normal = (a + b + c).normalize_or_zero();
        let across = 0.5 * second.cross(normal);
        let pairs = [[across, b - a], [0.5 * normal.cross(first), c - a]];
        Self { area: first.dot(across), normal, pairs }
    }

    #[inline(always)]
    pub fn mean(&self) -> f32 {
        let [[p, q], [r, s]] = self.pairs;
        0.5 * (p.dot(q) + r.dot(s))
    }

    #[inline(always)]
    pub fn tensor(&self) -> Tensor {
        let ([[p, q], [r, s]], n, mean) = (self.pairs, self.normal, self.mean());
        let next = |v: Vec3| Vec3::new(v.y, v.z, v.x);
        let on = p * q + r * s - mean * (1.0 - n * n);
        let off =
            0.5 * (p * next(q) + next(p) * q + r * next(s) + next(r) * s) + mean * n * next(n);
        Tensor { mean, rest: [Vec4::new(on.x, on.y, off.x, off.y), (n * self.area).extend(off.z)] }
    }
}

/// The curvature at a point in the unit box, or its integral. The mean stands apart because it
/// needs no tangent plane, and is often all that is wanted.
#[derive(Clone, Copy, Default)]
pub(super) struct Tensor {
    pub mean: f32,
    /// xx, yy, xy and yz of the tensor less its mean; then the normal, and zx. With no trace, that
    /// gives zz.
    pub rest: [Vec4; 2],
}

impl Add for Tensor {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let rest = [self.rest[0] + other.rest[0], self.rest[1] + other.rest[1]];
        Self { mean: self.mean + other.mean, rest }
    }
}

impl Mul<f32> for Tensor {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f32) -> Self {
        Self { mean: self.mean * factor, rest: [self.rest[0] * factor, self.rest[1] * factor] }
    }
}

impl Tensor {
    /// Projects it on the tangent plane. `per_length` takes curvatures to the file's units.
    #[inline(always)]
    pub fn principal(&self, per_length: f64) -> Principal {
        let ([xx, yy, xy, yz], zx) = (self.rest[0].to_array(), self.rest[1].w);
        let normal = self.rest[1].truncate().normalize_or(Vec3::Z);
        let (u, v) = normal.any_orthonormal_pair();
        let rows = [Vec3::new(xx, xy, zx), Vec3::new(xy, yy, yz), Vec3::new(zx, yz, -xx - yy)];
        let times = |w: Vec3| Vec3::new(rows[0].dot(w), rows[1].dot(w), rows[2].dot(w));
        let doubled = Vec2::new(0.5 * (u.dot(times(u)) - v.dot(times(v))), u.dot(times(v)));
        let spread = doubled.length();
        // The direction is at half the angle of `doubled`. Each form is exact where the other fails.
        let half = match doubled.x >= 0.0 {
            true => Vec2::new(doubled.x + spread, doubled.y),
            false => Vec2::new(doubled.y, spread - doubled.x),
        };
        let stands_out = spread > (UMBILIC * self.mean.abs()).max(FLAT);
        Principal {
            mean: f64::from(self.mean) * per_length,
            spread: f64::from(spread) * per_length,
            first: if stands_out { u * half.x + v * half.y } else { Vec3::NAN },
            normal,
        }
    }
}

/// The principal curvatures are `mean` ± `spread`.
#[derive(Clone, Copy)]
pub(crate) struct Principal {
    pub mean: f64,
    pub spread: f64,
    first: Vec3,
    normal: Vec3,
}

impl Principal {
    /// Smoothed to the same scale.
    #[cfg(feature = "unstable-viewer")]
    pub fn normal(&self) -> Vec3 {
        self.normal
    }

    /// The unit directions of k₁ and k₂, which make a right-handed frame with the normal. NaN at
    /// an umbilic.
    pub fn directions(&self) -> [Vec3; 2] {
        let first = self.first / self.first.length();
        [first, self.normal.cross(first)]
    }
}
