//! Hidden-line removal: a ray to the eye from each pixel's length of a line.

use glam::{DMat4, DVec2};

use super::{End, Group};
use crate::geometry::{Plane, Section};
use crate::look::{PaneCamera, Rect};
use crate::mesh::spatial::{Ray, TriangleTree};
use crate::model::Model;

/// In radii of the mesh, as in `shaders/lines.wgsl`.
const MOST_LIFT: f64 = 0.008;
/// In radii: room for the rounding of a point that is on the surface.
const LEAST_CLEARANCE: f64 = 2e-5;
/// In widths: a contour shows if its outer edge would on screen.
const CONTOUR_REACH: f64 = 0.75;
const BISECTIONS: usize = 12;
/// In CSS pixels. A rough surface breaks its lines with gaps shorter than this, which are closed.
const LONGEST_FLAW: f64 = 1.5;
/// In CSS pixels. Shorter pieces are left out.
const SHORTEST_RUN: f64 = 0.75;

/// A point of a line in the picture.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub place: DVec2,
    pub weight: f64,
}

pub(super) struct Sight<'a> {
    model: &'a Model,
    tree: &'a TriangleTree,
    camera: PaneCamera,
    clip_from_model: DMat4,
    pixel_ratio: f64,
    cut: Option<&'a (Plane, Section)>,
}

impl<'a> Sight<'a> {
    pub fn new(
        model: &'a Model,
        tree: &'a TriangleTree,
        camera: PaneCamera,
        visible: Rect,
        pixel_ratio: f64,
        cut: Option<&'a (Plane, Section)>,
    ) -> Self {
        let clip_from_model = camera.clip_from_view(visible) * camera.view_from_model();
        Self { model, tree, camera, clip_from_model, pixel_ratio, cut }
    }

    pub fn visible_runs(
        &self,
        chain: &[[End; 2]],
        group: &Group,
        line_width: f64,
    ) -> Vec<Vec<Mark>> {
        let lift = if group.is_lifted { 2.0 + 3.0 * line_width } else { 0.0 };
        let sees = |end: End| self.sees(end, lift, CONTOUR_REACH * group.width);
        let mut runs: Vec<Vec<Mark>> = Vec::new();
        for [from, to] in chain.iter().filter_map(|&ends| self.clipped(ends)) {
            let mark = |share| {
                let End { position, weight, .. } = from.towards(to, share);
                Mark { place: self.camera.project(position).unwrap_or_default(), weight }
            };
            let pixels = mark(0.0).place.distance(mark(1.0).place) * self.pixel_ratio;
            for ends in visible_parts(pixels.ceil().max(1.0), |share| sees(from.towards(to, share)))
            {
                let [start, end] = ends.map(mark);
                let gap = |run: &Vec<Mark>| run[run.len() - 1].place.distance(start.place);
                match runs.last_mut() {
                    Some(run) if gap(run) < 1e-3 => run.push(end),
                    Some(run) if gap(run) < LONGEST_FLAW => run.extend([start, end]),
                    _ => runs.push(vec![start, end]),
                }
            }
        }
        let length =
            |run: &[Mark]| run.windows(2).map(|p| p[0].place.distance(p[1].place)).sum::<f64>();
        runs.retain(|run| length(run) > SHORTEST_RUN);
        runs
    }

    /// `lift` is towards the eye and `reach` outwards, both in pixels.
    fn sees(&self, end: End, lift: f64, reach: f64) -> bool {
        let depth = -self.camera.view_point(end.position).z;
        let pixel = self.camera.pixel_size_at(depth);
        let start = end.position + end.outwards * pixel * reach;
        let near = (pixel * lift).min(MOST_LIFT).max(end.clearance).max(LEAST_CLEARANCE);
        let far =
            if self.camera.perspective { start.distance(self.camera.eye()) } else { f64::MAX };
        let placement = self.model.placement();
        let [near, mut far] = [near, far.min(3.0)].map(|length| length * placement.radius);
        let (origin, to_eye) =
            (placement.to_file(start), self.camera.towards_eye(start).normalize());
        if let Some((plane, section)) = self.cut {
            // The ray ends where it enters what is cut away, and there the cap may hide it.
            let distance = -plane.height(origin) / plane.normal().dot(to_eye);
            let crosses = distance > 0.0 && distance < far;
            if plane.height(origin) >= 0.0 || crosses && section.caps(origin + to_eye * distance) {
                return false;
            }
            far = if crosses { distance } else { far };
        }
        let ray = Ray::new(origin, to_eye);
        ray.is_some_and(|ray| !self.tree.is_blocked(self.model.mesh(), &ray, near, far))
    }

    /// The part that is in the pane and before the eye.
    fn clipped(&self, [from, to]: [End; 2]) -> Option<[End; 2]> {
        let [first, second] = [from, to].map(|end| {
            let clip = self.clip_from_model * end.position.extend(1.0);
            [clip.w + clip.x, clip.w - clip.x, clip.w + clip.y, clip.w - clip.y, clip.z]
        });
        let (mut start, mut end) = (0.0f64, 1.0f64);
        for (a, b) in first.into_iter().zip(second) {
            match (a < 0.0, b < 0.0) {
                (true, true) => return None,
                (true, false) => start = start.max(a / (a - b)),
                (false, true) => end = end.min(a / (a - b)),
                (false, false) => {}
            }
        }
        (start < end).then(|| [start, end].map(|share| from.towards(to, share)))
    }
}

/// The intervals of [0, 1] where `sees` holds, tried in the middle of so many `steps`.
fn visible_parts(steps: f64, sees: impl Fn(f64) -> bool) -> Vec<[f64; 2]> {
    let (mut changes, mut was_seen) = (Vec::new(), false);
    for step in 0..steps as usize {
        let mut after = (step as f64 + 0.5) / steps;
        if sees(after) == was_seen {
            continue;
        }
        let mut before = after - 1.0 / steps;
        for _ in 0..if step == 0 { 0 } else { BISECTIONS } {
            let middle = (before + after) / 2.0;
            *if sees(middle) == was_seen { &mut before } else { &mut after } = middle;
        }
        changes.push(before.max(0.0));
        was_seen = !was_seen;
    }
    changes.push(1.0);
    changes.as_chunks().0.to_vec()
}
