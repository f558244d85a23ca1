//! A domed medallion: a sunflower within beads, a plait and a rope. The ornament is a height over
//! polar coordinates, shallow enough for plain shading to hide much of it.

use std::f64::consts::{PI, TAU};

use glam::dvec3;

use super::builder::Builder;
use crate::mesh::Mesh;
use crate::util::clamp;

const FACE_RINGS: u32 = 126;
const EDGE_RINGS: u32 = 8;
const EDGE_RADIUS: f64 = 0.03;

pub(super) fn relief() -> Mesh {
    let mut builder = Builder::default();
    let mut rings = Vec::new();
    let mut ring = |count: u32, offset: f64, radius: f64, z: &dyn Fn(f64) -> f64| {
        // Angles start at the top.
        let point = |angle: f64| dvec3(-radius * angle.sin(), radius * angle.cos(), z(angle));
        rings.push(builder.ring(count, offset, &point));
    };
    for step in 0..=FACE_RINGS {
        let r = f64::from(step) / f64::from(FACE_RINGS);
        let dome = EDGE_RADIUS + 0.16 * (1.0 - r * r);
        ring((6 * step).max(1), 0.0, r, &|angle| dome + ornament(r, angle));
    }
    for step in 1..=EDGE_RINGS {
        let (sine, cosine) = (PI * f64::from(step) / f64::from(EDGE_RINGS)).sin_cos();
        let offset = 0.5 * f64::from(step % 2);
        ring(6 * FACE_RINGS, offset, 1.0 + EDGE_RADIUS * sine, &|_| EDGE_RADIUS * cosine);
    }
    for (count, radius) in
        [(378, 0.985), (189, 0.955), (96, 0.9), (48, 0.79), (24, 0.6), (12, 0.33), (1, 0.0)]
    {
        ring(count, 0.0, radius, &|_| -EDGE_RADIUS);
    }
    builder.stitch_all(&rings);
    builder.finish()
}

fn ornament(r: f64, angle: f64) -> f64 {
    let fillet = |at: f64| 0.006 * bump((r - at) / 0.02);
    match r {
        ..0.655 => flower(r, angle),
        ..0.725 => 0.011 * bump(((r - 0.69) / 0.034).hypot(repeat(angle, 60.0) * r / 0.034)),
        ..0.92 => fillet(0.745) + plait((r - 0.8225) / 0.06, angle) + fillet(0.9),
        _ => bump((r - 0.96) / 0.04) * (0.009 + 0.003 * (72.0 * angle + 90.0 * r).cos()),
    }
}

/// Seeds on crossing spirals, and two rows of veined petals.
fn flower(r: f64, angle: f64) -> f64 {
    let spiral = (r + 0.05).ln();
    let seeds = (13.0 * angle + 13.0 * spiral).cos() + (13.0 * angle - 13.0 * spiral).cos();
    let heart = 0.03 * bump(r / 0.26) + 0.0014 * seeds * bump((r - 0.135) / 0.11);

    let petal = |angle: f64, tip: f64, half_width: f64| {
        let along = (r - 0.17) / (tip - 0.17);
        let across = repeat(angle, 12.0).abs() * r;
        let inside = half_width * (PI * clamp(along, 0.0, 1.0)).sin() - across;
        let rib = bump(across / 0.017);
        let veins = (125.0 * (r - 1.1 * across)).cos() * (1.0 - rib);
        ease((inside + 0.004) / 0.03)
            * ease(along / 0.1)
            * ease((1.0 - along) / 0.06)
            * (1.0 - 0.16 * rib + 0.045 * veins)
    };
    let (front, back) = (petal(angle, 0.6, 0.092), petal(angle + TAU / 24.0, 0.655, 0.115));
    heart + 0.016 * front + 0.008 * back * (1.0 - ease(front / 0.8))
}

/// Two cords that pass over and under each other round a row of studs; `across` is −1 to 1.
fn plait(across: f64, angle: f64) -> f64 {
    let (sine, cosine) = (12.0 * angle).sin_cos();
    let cord = |side: f64| (1.0 + 0.35 * side * cosine) * bump((across - 0.58 * side * sine) / 0.5);
    let stud = bump(across.hypot(repeat(angle + TAU / 48.0, 24.0) * 13.7) / 0.36);
    0.007 * cord(1.0).hypot(cord(-1.0)) + 0.004 * stud
}

/// The angle from the nearest of `count` evenly spread directions.
fn repeat(angle: f64, count: f64) -> f64 {
    angle - (angle * count / TAU).round() * TAU / count
}

/// 1 at 0, falling smoothly to 0 at ±1.
fn bump(x: f64) -> f64 {
    (1.0 - x * x).max(0.0).powi(2)
}

/// 0 up to 0, rising smoothly to 1 at 1.
fn ease(x: f64) -> f64 {
    let x = clamp(x, 0.0, 1.0);
    x * x * (3.0 - 2.0 * x)
}
