//! An angle bracket, modelled as a CAD program would, from flat faces and strips.
//!
//! The half with x ≥ 0 is built, with its underside at y = 0 and its back at z = 0, and mirrored.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use glam::{DVec2, DVec3, dvec2, dvec3};

use super::builder::{Builder, indexed};
use super::refine::refine;
use crate::mesh::Mesh;

const PLATE: f64 = 0.16;
const HALF_WIDTH: f64 = 0.72;
const DEPTH: f64 = 1.36;
/// The y and z of the bend's axis.
const BEND: f64 = PLATE + 0.12;
const CORNER_RADIUS: f64 = 0.28;
const HEAD: DVec2 = dvec2(0.0, 1.26);
const HEAD_RADIUS: f64 = 0.46;
const RIB_HALF_WIDTH: f64 = 0.055;
const RIB_HEIGHT: f64 = 0.82;
const RIB_DEPTH: f64 = 1.1;
const BOLT: DVec2 = dvec2(0.42, 1.0);

/// The radius and height of each circle of a countersunk hole, from the top face down.
const BOLT_HOLE: [DVec2; 4] =
    [dvec2(0.175, PLATE), dvec2(0.11, PLATE - 0.065), dvec2(0.11, 0.02), dvec2(0.13, 0.0)];

/// The same for the boss, from its fillet on the front face to the back of its bore.
const BOSS: [DVec2; 13] = [
    dvec2(0.38, PLATE),
    dvec2(0.3609, PLATE + 0.0038),
    dvec2(0.3446, PLATE + 0.0146),
    dvec2(0.3338, PLATE + 0.0309),
    dvec2(0.33, PLATE + 0.05),
    dvec2(0.33, 0.33),
    dvec2(0.3, 0.36),
    dvec2(0.23, 0.36),
    dvec2(0.23, 0.29),
    dvec2(0.19, 0.29),
    dvec2(0.17, 0.27),
    dvec2(0.17, 0.03),
    dvec2(0.2, 0.0),
];

pub(super) fn bracket() -> Mesh {
    let mut builder = Builder::default();
    for mirror in [1.0, -1.0] {
        base(&mut builder, mirror);
        bend_and_rib(&mut builder, mirror);
        upright(&mut builder, mirror);
    }
    let mesh = refine(&builder.finish(), 0.064);
    let centre = DVec3::from(mesh.bounds().centre());
    indexed(mesh.points().iter().map(|&point| point - centre).collect(), mesh.triangles())
}

fn base(builder: &mut Builder, mirror: f64) {
    let at = |path: &[DVec2], y: f64| place(path, &|p| dvec3(mirror * p.x, y, p.y));
    let corner = arc(dvec2(HALF_WIDTH, DEPTH) - CORNER_RADIUS, CORNER_RADIUS, 0.0, FRAC_PI_2);
    let rim = [&[dvec2(HALF_WIDTH, BEND)], &corner[..], &[dvec2(0.0, DEPTH)]].concat();
    builder.strip(&at(&rim, 0.0), &at(&rim, PLATE));

    let circle = |radius: f64| arc(BOLT, radius, TAU, 0.0);
    for pair in BOLT_HOLE.windows(2) {
        builder.strip(&at(&circle(pair[0].x), pair[0].y), &at(&circle(pair[1].x), pair[1].y));
    }
    // Each face reaches its hole by a slit from the start of the rounded corner.
    let rib_foot =
        [dvec2(0.0, RIB_DEPTH), dvec2(RIB_HALF_WIDTH, RIB_DEPTH), dvec2(RIB_HALF_WIDTH, BEND)];
    for (hole, rest) in [(BOLT_HOLE[0], &rib_foot[..]), (BOLT_HOLE[3], &[dvec2(0.0, BEND)])] {
        builder.polygon(&at(&[&rim[..2], &circle(hole.x), &rim[1..], rest].concat(), hole.y));
    }
}

fn bend_and_rib(builder: &mut Builder, mirror: f64) {
    let at = |path: &[DVec2], x: f64| place(path, &|p| dvec3(mirror * x, p.y, p.x));
    let [inner, outer] =
        [BEND - PLATE, BEND].map(|radius| arc(DVec2::splat(BEND), radius, PI, 1.5 * PI));
    builder.strip(&at(&inner, RIB_HALF_WIDTH), &at(&inner, HALF_WIDTH));
    builder.strip(&at(&inner, HALF_WIDTH), &at(&outer, HALF_WIDTH));
    builder.strip(&at(&outer, HALF_WIDTH), &at(&outer, 0.0));

    let slope = [dvec2(RIB_DEPTH, PLATE), dvec2(PLATE, RIB_HEIGHT)];
    builder.strip(&at(&slope, 0.0), &at(&slope, RIB_HALF_WIDTH));
    builder.polygon(&at(&[&slope[..], &inner].concat(), RIB_HALF_WIDTH));
}

fn upright(builder: &mut Builder, mirror: f64) {
    let at = |path: &[DVec2], z: f64| place(path, &|p| dvec3(mirror * p.x, p.y, z));
    let foot = dvec2(HALF_WIDTH, BEND);
    let tangent = (foot - HEAD).to_angle() + (HEAD_RADIUS / foot.distance(HEAD)).acos();
    let rim = [&[foot], &arc(HEAD, HEAD_RADIUS, tangent, FRAC_PI_2)[..]].concat();
    builder.strip(&at(&rim, 0.0), &at(&rim, PLATE));

    let half_circle = |radius: f64| arc(HEAD, radius, FRAC_PI_2, -FRAC_PI_2);
    for pair in BOSS.windows(2) {
        builder.strip(
            &at(&half_circle(pair[0].x), pair[0].y),
            &at(&half_circle(pair[1].x), pair[1].y),
        );
    }
    let rib_foot =
        [dvec2(0.0, RIB_HEIGHT), dvec2(RIB_HALF_WIDTH, RIB_HEIGHT), dvec2(RIB_HALF_WIDTH, BEND)];
    for (hole, rest) in [(BOSS[0], &rib_foot[..]), (BOSS[12], &[dvec2(0.0, BEND)])] {
        builder.polygon(&at(&[&rim[..], &half_circle(hole.x), rest].concat(), hole.y));
    }
}

/// From one angle to another in steps of about 7.5°, with both ends. A full circle ends exactly
/// where it starts.
fn arc(centre: DVec2, radius: f64, from: f64, to: f64) -> Vec<DVec2> {
    let steps = ((to - from).abs() * 48.0 / TAU).round();
    let angles =
        (0..=steps as u32).map(|step| (from + (to - from) * (f64::from(step) / steps)) % TAU);
    angles.map(|angle| centre + radius * DVec2::from_angle(angle)).collect()
}

fn place(path: &[DVec2], in_space: &dyn Fn(DVec2) -> DVec3) -> Vec<DVec3> {
    path.iter().map(|&point| in_space(point)).collect()
}
