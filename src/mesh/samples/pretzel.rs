//! Three rings that melt into one another.
//!
//! A cage of hexagonal tubes, three spokes and three lobes that meet in four forks, is subdivided
//! and drawn onto the surface. Only the saddles of the forks lack six neighbours, so the curvature
//! has none of the speckle of an irregular mesh.

use std::f64::consts::{PI, TAU};

use glam::{DQuat, DVec3, dvec3};

use super::builder::{Builder, indexed};
use super::subdivide::{midpoint, relax, split};
use crate::mesh::Mesh;

const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// The two radii of each ring, and how far its centre is from the origin.
const RING: f64 = 0.6;
const TUBE: f64 = 0.215;
const SPREAD: f64 = 0.695;
/// The distance over which the rings melt together.
const MELT: f64 = 0.215;

/// From the middle fork to each outer one.
const SPOKE: f64 = 0.78;
/// From the middle of a fork to the start of each of its tubes.
const FORK: f64 = 0.72 * TUBE;
const LOBE_STEPS: u32 = 10;
/// After each subdivision. The coarse mesh is cheap to even out, and the fine one then needs little.
const RELAXATIONS: [u32; 2] = [60, 12];

pub(super) fn pretzel() -> Mesh {
    let centres = [0, 1, 2].map(|third| turned(SPREAD * DVec3::Y, third));
    let settle =
        |points: Vec<DVec3>| points.into_iter().map(|p| towards_surface(&centres, p)).collect();
    let mut mesh = cage();
    for relaxations in RELAXATIONS {
        mesh = split(&mesh, mesh.points().to_vec(), &|edge| midpoint(&mesh, edge));
        let mut points = mesh.points().to_vec();
        for _ in 0..relaxations {
            points = settle(relax(&mesh, &points, 0.7));
        }
        mesh = indexed(settle(settle(points)), mesh.triangles());
    }
    mesh
}

/// A step of Newton's method towards Σ exp((TUBE² − d²) / MELT²) = 1, where each d is the distance
/// from the core of a ring.
fn towards_surface(centres: &[DVec3; 3], point: DVec3) -> DVec3 {
    let (mut sum, mut outwards) = (0.0, DVec3::ZERO);
    for &centre in centres {
        let from_core = point - centre - RING * (point - centre).with_z(0.0).normalize();
        let weight = ((TUBE * TUBE - from_core.length_squared()) / (MELT * MELT)).exp();
        sum += weight;
        outwards += 2.0 * weight * from_core / (MELT * MELT);
    }
    point + sum.ln() * sum * outwards / outwards.length_squared()
}

fn cage() -> Mesh {
    let mut cage = Builder::default();
    fork(&mut cage, DVec3::ZERO, -DVec3::Y);
    for third in 0..3 {
        let (out, next_out) = (turned(-DVec3::Y, third), turned(-DVec3::Y, third + 1));
        fork(&mut cage, SPOKE * out, -out);
        tube(&mut cage, 2, &|t| ((FORK + t * (SPOKE - 2.0 * FORK)) * out, out));

        // A lobe leaves one outer fork and returns to the next, by half an ellipse.
        let (away, across) = (out + next_out, (out - next_out) / SQRT_3);
        let start = 0.5 * SPOKE + FORK;
        let (width, height) = (0.5 * SQRT_3 * SPOKE, SPREAD + RING - start);
        tube(&mut cage, LOBE_STEPS, &|t| {
            let (sine, cosine) = (PI * t).sin_cos();
            let point = width * cosine * across + (start + height * sine) * away;
            (point, (height * cosine * away - width * sine * across).normalize())
        });
    }
    cage.weld()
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

/// `path` gives the centre and direction from 0 to 1, in an even number of steps.
fn tube(cage: &mut Builder, steps: u32, path: &dyn Fn(f64) -> (DVec3, DVec3)) {
    let mut rings = Vec::new();
    for step in 0..=steps {
        let (centre, along) = path(f64::from(step) / f64::from(steps));
        rings.push(cage.ring(6, 0.5 * f64::from(step % 2), &|angle| match step % steps {
            0 => mouth(centre, along, angle),
            _ => round_tube(centre, along, TUBE, angle),
        }));
    }
    cage.stitch_all(&rings);
}

/// The front and back of a fork, one of whose tubes leaves in the direction `first`.
fn fork(cage: &mut Builder, centre: DVec3, first: DVec3) {
    for side in [1.0, -1.0] {
        let top = centre + dvec3(0.0, 0.0, side * 1.3 * TUBE);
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
