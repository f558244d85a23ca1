//! Evenly spaced streamlines of any tangent field, after Jobard and Lefer (1997).

mod crowding;
mod walk;

use std::collections::VecDeque;

use glam::{DVec3, Vec3};

use self::crowding::Crowding;
pub(crate) use self::walk::Spot;
use self::walk::Walker;
use crate::mesh::Mesh;

// In spacings.
const STEP: f64 = 0.25;
/// A line ends this near to another.
const NEAREST: f64 = 0.5;
/// A line starts no nearer to another than this. It is under 1, as seeds lie a whole spacing away.
const NEAREST_SEED: f64 = 0.95;
/// Shorter lines would be crumbs.
const SHORTEST: f64 = 2.0;

/// The cosine of the sharpest turn in one step. Beyond it the field has swapped one principal
/// direction for the other, or is noise.
const SHARPEST_TURN: f64 = 0.7;

/// About how many triangles are tried as seeds, where no line has yet spread to.
const SEED_FACES: usize = 30_000;
const SEEDS_PER_STEP: usize = 2000;

/// Lines about `spacing` apart. `field` gives the direction at each corner of a triangle, with NaN for
/// none; its sign does not matter. Lines end at the sides that `is_open` refuses.
pub(crate) fn streamlines(
    mesh: &Mesh,
    field: &dyn Fn(usize) -> [Vec3; 3],
    is_open: &dyn Fn(usize) -> bool,
    spacing: f64,
) -> Vec<Vec<Spot>> {
    let mut lines = Streamlines::new(spacing);
    while lines.advance(mesh, field, is_open) {}
    lines.lines
}

/// [`streamlines`] that are traced a few at a time.
pub(crate) struct Streamlines {
    pub lines: Vec<Vec<Spot>>,
    crowding: Crowding,
    spacing: f64,
    seeds: VecDeque<Spot>,
    /// The triangle to try when the seeds run out.
    next_face: usize,
}

impl Streamlines {
    pub fn new(spacing: f64) -> Self {
        let crowding = Crowding::new(spacing);
        Self { lines: Vec::new(), crowding, spacing, seeds: VecDeque::new(), next_face: 0 }
    }

    /// Tries some more seeds. False once there are none left.
    pub fn advance(
        &mut self,
        mesh: &Mesh,
        field: &dyn Fn(usize) -> [Vec3; 3],
        is_open: &dyn Fn(usize) -> bool,
    ) -> bool {
        let (walker, spacing) = (Walker { mesh, field, is_open }, self.spacing);
        let mut tracer = Tracer { walker, crowding: &mut self.crowding, spacing };
        for _ in 0..SEEDS_PER_STEP {
            if self.seeds.is_empty() && self.next_face < mesh.face_count() {
                self.seeds.push_back(Spot::centroid(mesh, self.next_face));
                self.next_face += (mesh.face_count() / SEED_FACES) | 1;
            }
            let Some(seed) = self.seeds.pop_front() else { return false };
            let Some(line) = tracer.line_through(seed) else { continue };
            for pair in line.windows(2).step_by(2) {
                let aside = (pair[1].point - pair[0].point).cross(walker.normal(pair[0].face));
                self.seeds.extend(
                    [aside, -aside]
                        .into_iter()
                        .filter_map(|way| walker.straight(pair[0], way, spacing)),
                );
            }
            self.lines.push(line);
        }
        true
    }
}

struct Tracer<'a> {
    walker: Walker<'a>,
    crowding: &'a mut Crowding,
    spacing: f64,
}

impl Tracer<'_> {
    fn line_through(&mut self, seed: Spot) -> Option<Vec<Spot>> {
        let normal = self.walker.normal(seed.face);
        if self.crowding.has_point_near(seed.point, normal, NEAREST_SEED * self.spacing, None) {
            return None;
        }
        let heading = self.walker.direction(seed, DVec3::ZERO)?;
        let before = self.crowding.begin_line();
        self.crowding.add(seed.point, normal, 0.0);
        let (mut line, back) = self.follow(seed, -heading, -1.0);
        let (ahead, forth) = self.follow(seed, heading, 1.0);
        if back + forth < SHORTEST * self.spacing {
            self.crowding.forget_since(before);
            return None;
        }
        line.reverse();
        line.push(seed);
        line.extend(ahead);
        Some(line)
    }

    /// One half of a line, without its seed, and its length. `sign` tells the halves apart.
    fn follow(&mut self, mut at: Spot, mut heading: DVec3, sign: f64) -> (Vec<Spot>, f64) {
        let (mut spots, mut length, mut last_kept, mut idle_steps) = (Vec::new(), 0.0, 0.0, 0);
        while let Some(direction) = self.walker.direction(at, heading) {
            let (next, is_at_end) = self.walker.step(at, direction, STEP * self.spacing);
            length += next.point.distance(at.point);
            if direction.dot(heading) < SHARPEST_TURN {
                break;
            }
            // Small triangles would give far more points than are needed to follow the surface.
            if length - last_kept > 0.4 * STEP * self.spacing || is_at_end {
                let normal = self.walker.normal(next.face);
                if self.crowding.has_point_near(
                    next.point,
                    normal,
                    NEAREST * self.spacing,
                    Some(sign * length),
                ) {
                    break;
                }
                self.crowding.add(next.point, normal, sign * length);
                spots.push(next);
                (last_kept, idle_steps) = (length, 0);
            }
            idle_steps += 1;
            // Two triangles may each send the line back into the other.
            if is_at_end || idle_steps > 200 {
                break;
            }
            (at, heading) = (next, direction);
        }
        (spots, last_kept)
    }
}
