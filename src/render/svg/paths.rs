//! From a visible run to `path` elements.

use glam::DVec2;

use super::visibility::Mark;
use crate::render::legend::{Svg, with_numbers};

/// How far a path may be from its line, in device pixels.
const TOLERANCE: f64 = 0.25;
/// A path has one width, so a line that tapers is cut where its weight passes each of these steps.
const WEIGHT_STEPS: f64 = 5.0;

pub(super) fn write(svg: &mut Svg, run: &[Mark], width: f64, pixel_ratio: f64) {
    let steps = |at: usize| ((run[at].weight + run[at + 1].weight) / 2.0 * WEIGHT_STEPS).round();
    let starts: Vec<_> = (0..run.len() - 1).collect();
    for piece in
        starts.chunk_by(|&a, &b| steps(a) == steps(b)).filter(|piece| steps(piece[0]) > 0.0)
    {
        let places: Vec<_> =
            run[piece[0]..][..=piece.len()].iter().map(|mark| mark.place).collect();
        let mut data = String::new();
        for place in simplified(&places, TOLERANCE / pixel_ratio) {
            let pattern = if data.is_empty() { "M# #" } else { "L# #" };
            data += &with_numbers(pattern, &((place * 100.0).round() / 100.0).to_array());
        }
        svg.open("path").set("d", &data);
        if steps(piece[0]) != WEIGHT_STEPS {
            svg.number("stroke-width", width * steps(piece[0]) / WEIGHT_STEPS);
        }
        svg.close();
    }
}

/// Douglas and Peucker (1973).
fn simplified(places: &[DVec2], tolerance: f64) -> Vec<DVec2> {
    let (mut kept, mut start, mut ends) = (vec![places[0]], 0, vec![places.len() - 1]);
    while let Some(&end) = ends.last() {
        let (from, span) = (places[start], places[end] - places[start]);
        let distance = |at: usize| {
            let share = (places[at] - from).dot(span) / span.length_squared().max(1e-30);
            places[at].distance(from + span * share.clamp(0.0, 1.0))
        };
        let furthest = (start + 1..end).max_by(|&a, &b| distance(a).total_cmp(&distance(b)));
        match furthest.filter(|&at| distance(at) > tolerance) {
            Some(at) => ends.push(at),
            None => {
                kept.push(places[end]);
                start = end;
                ends.pop();
            }
        }
    }
    kept
}
