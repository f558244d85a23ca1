//! Three spokes and three lobes of tube, which meet in four forks.
//!
//! A cage of hexagonal tubes is subdivided and faired. Its only vertices without six neighbours are
//! the saddles in the forks, so its curvature has none of the speckle of an irregular mesh.

use std::f64::consts::{PI, TAU};

use glam::{DQuat, DVec3, dvec3};

use super::builder::{Builder, indexed};
use super::subdivide::{loop_step, relax};
use crate::mesh::Mesh;

const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// From the middle fork to each outer one.
const SPOKE: f64 = 0.72;
/// The radius of the cage's tubes.
const TUBE: f64 = 0.25;
/// From the middle of a fork to the start of each of its tubes.
const FORK: f64 = 0.72 * TUBE;
const LOBE_STEPS: u32 = 8;
const FAIRING_PASSES: u32 = 40;

pub(super) fn pretzel() -> Mesh {
    let mut cage = Builder::default();
    fork(&mut cage, DVec3::ZERO, DVec3::Y);
    for third in 0..3 {
        let (out, next_out) = (turned(DVec3::Y, third), turned(DVec3::Y, third + 1));
        fork(&mut cage, SPOKE * out, -out);
        tube(&mut cage, 2, &|t| ((FORK + t * (SPOKE - 2.0 * FORK)) * out, out, TUBE));

        // A lobe leaves one outer fork and returns to the next, by half an ellipse.
        let (away, across) = (out + next_out, (out - next_out) / SQRT_3);
        let centre = (0.5 * SPOKE + FORK) * away;
        tube(&mut cage, LOBE_STEPS, &|t| {
            let (sine, cosine) = (PI * t).sin_cos();
            let (width, height) = (0.5 * SQRT_3 * SPOKE, 0.56);
            let point = centre + width * cosine * across + height * sine * away;
            let along = height * cosine * away - width * sine * across;
            (point, along.normalize(), TUBE * (1.0 + 0.1 * sine * sine))
        });
    }

    let mesh = loop_step(&loop_step(&cage.weld()));
    let mut points = mesh.points().to_vec();
    // Taubin's fairing: a step inwards and a step outwards smooth without shrinking.
    for _ in 0..FAIRING_PASSES {
        points = relax(&mesh, &relax(&mesh, &points, &|_| 0.6), &|_| -0.6);
    }
    indexed(points, mesh.triangles())
}

fn turned(direction: DVec3, thirds: u32) -> DVec3 {
    DQuat::from_rotation_z(TAU * f64::from(thirds) / 3.0) * direction
}

/// Where a tube that runs `along` meets a fork: its two corners in the plane are the fork's saddles.
fn mouth(centre: DVec3, along: DVec3, angle: f64) -> DVec3 {
    let stretch = if angle.sin().abs() < 0.5 { SQRT_3 * FORK / TUBE } else { 1.0 };
    round_tube(centre, along, stretch * TUBE, angle)
}

fn round_tube(centre: DVec3, along: DVec3, radius: f64, angle: f64) -> DVec3 {
    centre + radius * (angle.cos() * DVec3::Z.cross(along) + dvec3(0.0, 0.0, angle.sin()))
}

/// `path` gives the centre, direction and radius from 0 to 1, in an even number of steps.
fn tube(cage: &mut Builder, steps: u32, path: &dyn Fn(f64) -> (DVec3, DVec3, f64)) {
    let mut rings = Vec::new();
    for step in 0..=steps {
        let (centre, along, radius) = path(f64::from(step) / f64::from(steps));
        rings.push(cage.ring(6, 0.5 * f64::from(step % 2), &|angle| match step % steps {
            0 => mouth(centre, along, angle),
            _ => round_tube(centre, along, radius, angle),
        }));
    }
    cage.stitch_all(&rings);
}

/// The front and back of a fork, one of whose tubes leaves in the direction `first`.
fn fork(cage: &mut Builder, centre: DVec3, first: DVec3) {
    for side in [1.0, -1.0] {
        let top = centre + dvec3(0.0, 0.0, side * TUBE);
        for third in 0..3 {
            let corner = |third: u32, sixths: f64| {
                let along = turned(first, third);
                mouth(centre + FORK * along, along, side * sixths * TAU / 6.0)
            };
            let (left, next_right) = (corner(third, 1.0), corner(third + 1, 2.0));
            cage.polygon(&[top, corner(third, 2.0), left]);
            cage.polygon(&[top, left, next_right]);
            cage.polygon(&[left, corner(third, 0.0), next_right]);
        }
    }
}
