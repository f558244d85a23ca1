//! Trims segments on the surface to the parts that the surface does not hide.

use glam::DVec3;

use super::Picker;
use crate::mesh::Mesh;
use crate::mesh::spatial::Ray;

/// About how many places are looked at along all the segments together.
const SAMPLES: usize = 256;
/// How often the gap between a seen and a hidden place is halved.
const HALVINGS: u32 = 8;
/// After this many triangles have been tried, the rest counts as seen.
const MAX_WORK: usize = 2_000_000;

/// Where the mesh is seen from, in the file's units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Eye {
    /// A perspective camera at this point.
    Point(DVec3),
    /// An orthographic camera that looks along this direction, from beyond the mesh.
    Direction(DVec3),
}

impl Picker {
    /// The parts of the segments that the eye sees. The work is bounded: it samples along the
    /// segments, so it may miss a very thin occluder, and very many segments share their samples.
    pub fn visible_parts(&self, mesh: &Mesh, segments: &[[DVec3; 2]], eye: Eye) -> Vec<[DVec3; 2]> {
        let mut work = 0;
        let mut is_seen = |[a, b]: [DVec3; 2], t: f64| {
            let point = a.lerp(b, t);
            let (towards, far) = match eye {
                Eye::Point(eye) => (eye - point, eye.distance(point)),
                Eye::Direction(direction) => (-direction, f64::MAX),
            };
            // The triangles that the segment lies on must not hide it.
            let near = 1e-5 * a.distance(b) + 1e-13 * point.abs().max_element();
            let ray = Ray::new(point, towards).filter(|_| work < MAX_WORK);
            ray.is_none_or(|ray| self.nearest(mesh, &ray, near, far, &mut work).is_none())
        };

        let mut parts = Vec::new();
        if segments.len() > SAMPLES / 2 {
            for group in segments.chunks(segments.len().div_ceil(SAMPLES)) {
                if is_seen(group[group.len() / 2], 0.5) {
                    parts.extend(group);
                }
            }
            return parts;
        }
        let steps = SAMPLES / segments.len().max(1);
        for &segment in segments {
            let at = |t: f64| if t == 1.0 { segment[1] } else { segment[0].lerp(segment[1], t) };
            let place = |step: usize| (step as f64 + 0.5) / steps as f64;
            let (mut start, mut seen) = (0.0, is_seen(segment, place(0)));
            for step in 1..steps {
                if is_seen(segment, place(step)) == seen {
                    continue;
                }
                let (mut before, mut after) = (place(step - 1), place(step));
                for _ in 0..HALVINGS {
                    let middle = f64::midpoint(before, after);
                    *if is_seen(segment, middle) == seen { &mut before } else { &mut after } =
                        middle;
                }
                parts.extend(seen.then(|| [at(start), at(before)]));
                (start, seen) = (after, !seen);
            }
            parts.extend(seen.then(|| [at(start), at(1.0)]));
        }
        parts
    }
}
