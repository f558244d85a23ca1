//! Distances, angles and radii, each with its value on its line.

use std::f64::consts::TAU;

use glam::{DQuat, DVec2, DVec3};

use super::pen::Pen;
use crate::geometry::Measurement;
use crate::geometry::measurement::{arms, to_centre};
use crate::model::measurement_text;

const LINE_WIDTH: f64 = 1.5;
const STEPS_IN_A_CIRCLE: f64 = 72.0;
/// The radius of an angle's arc, as a share of its shorter arm.
const ARC: f64 = 0.35;

pub(super) fn draw(pen: &mut Pen, measurement: &Measurement, unit: &str) {
    let points: Vec<DVec3> = measurement.points().iter().map(|&point| point.into()).collect();
    let text = measurement_text(measurement, unit);
    let (line, curve, spanned) = match measurement {
        _ if measurement.value().is_nan() => (points.clone(), Vec::new(), [points[0], points[1]]),
        Measurement::Distance(_) => (points.clone(), Vec::new(), [points[0], points[1]]),
        Measurement::Angle(corners) => {
            let [u, v] = arms(corners);
            let spoke = u.normalize() * ARC * u.length().min(v.length());
            let arc = arc(points[1], spoke, u.cross(v), measurement.value());
            let middle = arc[arc.len() / 2];
            (points.clone(), arc, [points[1], middle])
        }
        Measurement::Radius(corners) => {
            let [u, v] = arms(corners);
            let centre = points[1] + to_centre([u, v]);
            let circle = arc(centre, points[0] - centre, u.cross(v), TAU);
            (vec![centre, points[0]], circle, [centre, points[0]])
        }
    };
    pen.stroke(&pen.path(&curve), 1.0);
    pen.stroke(&pen.path(&line), LINE_WIDTH);
    line.iter().for_each(|&point| pen.dot(point));

    let [Some(from), Some(to)] = spanned.map(|point| pen.pixel(point)) else { return };
    let (half, along) = (pen.label_size(&text) / 2.0, (to - from).normalize_or(DVec2::NEG_Y));
    let covered = (half / along.abs()).min_element();
    // A value that would hide its line stands at the end of it.
    let fits =
        from.distance(to) > 2.0 * covered + 24.0 && !matches!(measurement, Measurement::Angle(_));
    let at = if fits { from.midpoint(to) } else { to + along * (covered + 7.0) };
    pen.label(text, at, "measurement");
}

/// An odd number of points, so that one is in the middle.
fn arc(centre: DVec3, spoke: DVec3, axis: DVec3, angle: f64) -> Vec<DVec3> {
    let axis = axis.normalize_or(spoke.normalize().any_orthonormal_vector());
    let steps = 2 * (1 + (angle / TAU * STEPS_IN_A_CIRCLE / 2.0) as u32);
    let turn = |step| DQuat::from_axis_angle(axis, angle * f64::from(step) / f64::from(steps));
    (0..=steps).map(|step| centre + turn(step) * spoke).collect()
}
