//! The rays of one sample: a cosine-weighted spiral, in rounds that each double their number.

use std::f32::consts::TAU;

use glam::{DVec3, Vec2, Vec3};

use crate::mesh::Mesh;
use crate::mesh::spatial::{Ray, TriangleTree};

pub(super) const ROUNDS: usize = 4;
/// The spiral's rays are dealt into eight groups. These are each round's.
const GROUPS: [&[usize]; ROUNDS] = [&[3], &[6], &[1, 4], &[0, 2, 5, 7]];
/// A back that has blocked so many rays, and let none escape, is inside the mesh and gets no more.
const ENOUGH_FOR_INSIDE: u8 = 16;

/// For the whole mesh, unless a sample would then have too few or needlessly many.
const BUDGET: usize = 8_000_000;
const FEWEST: usize = 16;
const MOST: usize = 128;

const GOLDEN_ANGLE: f32 = 2.39996;
/// Rays start this far above the surface.
const LIFT: f32 = 1e-4;

#[derive(Clone, Copy, Default)]
pub(super) struct Sample {
    pub origin: Vec3,
    /// Zero if no triangle reads the sample.
    pub normal: Vec3,
    /// A ray that would go below the plane with this normal is mirrored in it.
    floor: Vec3,
    /// On the front and on the back.
    cast: [u8; 2],
    blocked: [u8; 2],
}

impl Sample {
    pub fn new(origin: Vec3, normal: Vec3, floor: Vec3) -> Self {
        Self { origin, normal, floor, ..Self::default() }
    }

    pub fn is_used(&self) -> bool {
        self.normal != Vec3::ZERO
    }

    /// The share of rays that escaped, on the front and on the back. It is 1 before there are any.
    pub fn openness(&self) -> Vec2 {
        let [cast, blocked] =
            [self.cast, self.blocked].map(|counts| Vec2::from(counts.map(f32::from)));
        1.0 - blocked / cast.max(Vec2::ONE)
    }
}

pub(super) struct Rays {
    /// About +z.
    spiral: Vec<Vec3>,
    centre: DVec3,
    radius: f64,
    has_backs: bool,
}

impl Rays {
    pub fn new(samples: usize, centre: DVec3, radius: f64, has_backs: bool) -> Self {
        let count = (BUDGET / samples.max(1)).clamp(FEWEST, MOST) / 8 * 8;
        let ray = |index: usize| {
            let area = (index as f32 + 0.5) / count as f32;
            (Vec2::from_angle(GOLDEN_ANGLE * index as f32) * area.sqrt())
                .extend((1.0 - area).sqrt())
        };
        // Every eighth ray of the spiral itself would point much the same way.
        let dealt = |place: usize| place / 8 * 8 + (place + 3 * (place / 8)) % 8;
        Self { spiral: (0..count).map(dealt).map(ray).collect(), centre, radius, has_backs }
    }

    pub fn share_before(round: usize) -> f64 {
        GROUPS.iter().take(round).map(|groups| groups.len()).sum::<usize>() as f64 / 8.0
    }

    pub fn in_round(&self, round: usize) -> usize {
        GROUPS[round].len() * self.spiral.len() / 8 * (1 + usize::from(self.has_backs))
    }

    pub fn smoothing_passes(&self) -> usize {
        (64 / self.spiral.len()).max(1)
    }

    /// Each sample turns the spiral by its own angle, or the rays would cast sharp shadows.
    pub fn cast(
        &self,
        mesh: &Mesh,
        tree: &TriangleTree,
        at: &mut Sample,
        index: usize,
        round: usize,
    ) {
        let turn = (index as u32).wrapping_mul(0x9e37_79b9) as f32 / u32::MAX as f32;
        let (turn, (u, v)) = (Vec2::from_angle(TAU * turn), at.normal.any_orthonormal_pair());
        let is_inside = at.blocked[1] == at.cast[1] && at.cast[1] >= ENOUGH_FOR_INSIDE;
        let sides = 1 + usize::from(self.has_backs && !is_inside);
        let groups = GROUPS[round].iter().map(|group| (group + index) % 8);
        for local in groups.flat_map(|group| self.spiral[group..].iter().step_by(8)) {
            let flat = turn.rotate(local.truncate());
            let mut direction = u * flat.x + v * flat.y + at.normal * local.z;
            direction -= 2.0 * direction.dot(at.floor).min(0.0) * at.floor;
            for (side, sign) in [1.0, -1.0].into_iter().enumerate().take(sides) {
                let origin = (at.origin + sign * LIFT * at.floor).as_dvec3();
                let ray =
                    Ray::new(self.centre + origin * self.radius, (sign * direction).as_dvec3());
                let is_blocked = ray.is_some_and(|ray| tree.is_blocked(mesh, &ray, 0.0, f64::MAX));
                at.cast[side] += 1;
                at.blocked[side] += u8::from(is_blocked);
            }
        }
    }
}
