//! Shapes on which a careless algorithm is quadratic. They are large enough that it would not finish.

use std::f64::consts::TAU;

use super::polygons::{assert_tiled, comb, spiral, star};
use super::*;
use crate::geometry::{Geometry, Quantity};

const MANY: u32 = 200_000;

fn circle() -> impl Iterator<Item = DVec3> {
    star(MANY, |_| 1.0).into_iter().map(|point| point.extend(0.0))
}

fn measure(mesh: &Mesh) {
    let geometry = Geometry::new(mesh);
    assert!(
        Quantity::ALL.iter().flat_map(|&q| geometry.values(q)).all(|value| !value.is_infinite())
    );
    assert!(geometry.wedges(0.7).len() >= mesh.vertex_count());
}

#[test]
fn huge_polygons() {
    let ragged = |step: u32| {
        0.1 + f64::from(step.wrapping_mul(step).wrapping_mul(2_654_435_761) >> 16) / 65536.0
    };
    for outline in [star(MANY, |_| 1.0), star(MANY, ragged), comb(MANY / 4), spiral(MANY / 2)] {
        assert_tiled(&outline);
    }
}

#[test]
fn a_vertex_of_very_many_edges() {
    let raw = RawMesh::default().with_points(circle()).with_points([DVec3::Z]);
    let mesh =
        (0..MANY).fold(raw, |raw, step| raw.with_face(&[MANY, step, (step + 1) % MANY])).repaired();
    assert_eq!((mesh.health().boundary_loops, mesh.health().genus), (1, Some(0)));
    let defect = Geometry::new(&mesh).values(Quantity::AngleDefect)[MANY as usize];
    assert!((defect - TAU * (1.0 - 0.5f64.sqrt())).abs() < 1e-8);
    measure(&mesh);
}

#[test]
fn an_edge_of_very_many_faces() {
    let raw = RawMesh::default().with_points(circle()).with_points([DVec3::Z, -DVec3::Z]);
    let mesh = (0..2 * MANY)
        .fold(raw, |raw, step| raw.with_face(&[MANY, MANY + 1, step % MANY]))
        .repaired();
    let health = mesh.health();
    assert_eq!(
        (health.triangles, health.nonmanifold_edges, health.components),
        (MANY as usize, 1, 1)
    );
    measure(&mesh);
}

#[test]
fn very_many_equal_or_nearly_equal_points() {
    for spread in [0.0, 1e-7] {
        let corners =
            circle().flat_map(|p| [DVec3::X, DVec3::Y, DVec3::Z].map(|axis| axis + spread * p));
        let raw = RawMesh { corners: (0..3 * MANY).collect(), ..RawMesh::default() };
        assert_eq!(raw.with_points(corners).repaired().triangles(), [[0, 1, 2]]);
    }
}

#[test]
fn a_rim_finer_than_the_crack_width_is_thinned_and_not_collapsed() {
    let rim = (0..MANY).map(|step| dvec3(1e-7 * f64::from(step), 0.0, 0.0));
    let raw = RawMesh::default().with_points(rim).with_points([DVec3::Y]);
    let mesh = (1..MANY).fold(raw, |raw, step| raw.with_face(&[MANY, step - 1, step])).repaired();
    assert!((mesh.health().area - 0.01).abs() < 1e-6);
    assert!(mesh.face_count() < MANY as usize / 10);
}

#[test]
fn very_many_shells() {
    let lattice = || {
        (0..27_000).map(|n| dvec3(f64::from(n % 30), f64::from(n / 30 % 30), f64::from(n / 900)))
    };
    let inside_out = lattice().fold(RawMesh::default(), |raw, centre| raw.with_cube(centre, -0.5));
    assert_volume(&inside_out.clone().repaired(), 3375.0);
    assert_volume(&inside_out.with_cube(DVec3::splat(15.0), 40.0).repaired(), 64_000.0 - 3375.0);

    let sizes = || (1..=20_000).map(|n| f64::from(if n % 2 == 0 { -n } else { n }));
    let onion = sizes().fold(RawMesh::default(), |raw, size| raw.with_cube(DVec3::ZERO, size));
    assert_volume(&onion.repaired(), -sizes().map(|size| size.powi(3)).sum::<f64>());
}
