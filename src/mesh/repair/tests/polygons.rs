//! Polygons of n corners become n − 2 triangles that tile them.

use std::f64::consts::TAU;

use glam::{DQuat, DVec2, dvec2};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::mesh::repair::polygons::triangulate;
use crate::mesh::repair::working_mesh::WorkingMesh;

/// Splits the outline, tilted in space, and checks that the triangles' sides cancel but for its own.
fn split(outline: &[DVec2]) -> Vec<[u32; 3]> {
    let tilt = DQuat::from_scaled_axis(dvec3(0.3, -1.1, 2.0));
    let mut working =
        WorkingMesh::new(outline.iter().map(|point| tilt * point.extend(0.0)).collect());
    let count = outline.len() as u32;
    triangulate(&mut working, (0..count).collect(), vec![count]).unwrap();
    assert_eq!(working.triangles.len(), outline.len() - 2);

    let inner = working.triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
    let mut sides: Vec<_> =
        inner.chain((0..count).map(|corner| [(corner + 1) % count, corner])).collect();
    let mut reversed: Vec<_> = sides.iter().map(|&[a, b]| [b, a]).collect();
    sides.sort_unstable();
    reversed.sort_unstable();
    assert!(sides == reversed);
    working.triangles
}

/// Returns the smallest triangle's area. If none is negative they cover the outline exactly once.
#[track_caller]
pub(super) fn assert_tiled(outline: &[DVec2]) -> f64 {
    let areas = split(outline).into_iter().map(|triangle| {
        let [a, b, c] = triangle.map(|corner| outline[corner as usize]);
        (b - a).perp_dot(c - a) / 2.0
    });
    let (least, total) =
        areas.fold((f64::MAX, 0.0), |(least, total), area| (area.min(least), total + area));
    assert!(least > -1e-13 * total, "a triangle of area {least} among {} corners", outline.len());
    least
}

pub(super) fn star(count: u32, radius: impl Fn(u32) -> f64) -> Vec<DVec2> {
    (0..count)
        .map(|step| radius(step) * DVec2::from_angle(TAU * f64::from(step) / f64::from(count)))
        .collect()
}

pub(super) fn comb(teeth: u32) -> Vec<DVec2> {
    let tooth = |x: f64| [dvec2(x + 1.0, 9.0), dvec2(x, 9.0), dvec2(x, 1.0), dvec2(x - 1.0, 1.0)];
    let top = (0..teeth).rev().flat_map(|number| tooth(2.0 * f64::from(number)));
    [dvec2(-1.0, 0.0), dvec2(2.0 * f64::from(teeth) - 1.0, 0.0)].into_iter().chain(top).collect()
}

pub(super) fn spiral(steps: u32) -> Vec<DVec2> {
    let point = |step: u32, inset: f64| {
        let angle = TAU / 20.0 * f64::from(step);
        (angle + 9.0 - inset) * DVec2::from_angle(angle)
    };
    (0..steps)
        .map(|step| point(step, 0.0))
        .chain((0..steps).rev().map(|step| point(step, 3.0)))
        .collect()
}

/// A plate with round holes, each reached by a slit from the lower side.
fn plate(holes: u32) -> Vec<DVec2> {
    let mut outline = vec![dvec2(-2.0, 0.0)];
    for number in 0..holes {
        let mouth = dvec2(3.0 * f64::from(number), 0.0);
        let hole = star(12, |_| 1.0).into_iter().map(|p| mouth + dvec2(-p.y, 2.0 - p.x));
        outline.extend([mouth].into_iter().chain(hole).chain([mouth + DVec2::Y, mouth]));
    }
    outline.extend([
        dvec2(3.0 * f64::from(holes), 0.0),
        dvec2(3.0 * f64::from(holes), 4.0),
        dvec2(-2.0, 4.0),
    ]);
    outline
}

#[test]
fn a_convex_polygon_is_fanned_from_its_first_corner() {
    assert_eq!(split(&star(5, |_| 1.0)), [[0, 1, 2], [0, 2, 3], [0, 3, 4]]);
}

#[test]
fn triangles_remember_their_polygon() {
    let raw = RawMesh::default().with_points((0..8).map(cube_corner));
    let mesh = CUBE_FACES.iter().fold(raw, |raw, face| raw.with_face(face)).repaired();
    assert!(mesh.face_ids().all(|face| mesh.file_face(face) == face.index() / 2));
    assert_eq!(mesh.repairs(), ["Split 6 polygons into triangles."]);
    assert_volume(&mesh, 1.0);
}

#[test]
fn concave_outlines_collinear_corners_and_slits_give_no_flat_triangle_from_any_start() {
    let square = |steps: u32| -> Vec<DVec2> {
        let side = move |way: DVec2| {
            (0..steps)
                .map(move |s| way.rotate(dvec2(1.0, f64::from(2 * s) / f64::from(steps) - 1.0)))
        };
        [DVec2::X, DVec2::Y, -DVec2::X, -DVec2::Y].into_iter().flat_map(side).collect()
    };
    let dart = vec![dvec2(0.0, 0.0), dvec2(2.0, 1.0), dvec2(0.0, 2.0), dvec2(1.0, 1.0)];
    for mut outline in [
        dart,
        square(2),
        square(7),
        square(50),
        comb(3),
        comb(40),
        spiral(40),
        spiral(90),
        plate(1),
        plate(4),
        plate(12),
    ] {
        for _ in 0..outline.len() {
            outline.rotate_left(1);
            assert!(assert_tiled(&outline) > 1e-9, "{} corners", outline.len());
        }
    }
}

#[test]
fn doubled_corners_are_kept() {
    for outline in [comb(2), comb(500), plate(100)] {
        let mut doubled: Vec<_> = outline.into_iter().flat_map(|point| [point; 2]).collect();
        assert_tiled(&doubled);
        doubled.rotate_left(1);
        assert_tiled(&doubled);
    }
}

/// Overlaps and spills are each covered by a triangle that is turned over.
#[track_caller]
fn assert_nearly_tiled(outline: &[DVec2]) {
    let (mut signed, mut covered) = (0.0, 0.0);
    for triangle in split(outline) {
        let [a, b, c] = triangle.map(|corner| outline[corner as usize]);
        let area = (b - a).perp_dot(c - a);
        (signed, covered) = (signed + area, covered + area.abs());
    }
    assert!(covered < 1.01 * signed, "{covered} for {signed}, with {} corners", outline.len());
}

fn flower(count: u32) -> Vec<DVec2> {
    star(count, |step| 1.0 + 0.7 * (7.0 * TAU * f64::from(step) / f64::from(count)).sin())
}

#[test]
fn two_swapped_corners_in_a_large_outline_do_not_spoil_the_rest() {
    for outline in [flower(2000), comb(500)] {
        for corner in 490..510 {
            let mut outline = outline.clone();
            outline.swap(corner, corner + 2);
            assert_nearly_tiled(&outline);
        }
    }
}

#[test]
fn small_loops_in_a_large_outline_do_not_spoil_the_rest() {
    for outline in [flower(1000), flower(1100), flower(20_000), comb(2000), spiral(2000)] {
        for loops in [1, 3, 40] {
            let mut outline = outline.clone();
            let stride = outline.len() / loops;
            for start in (0..loops).rev().map(|number| number * stride + 5) {
                let (from, side) = (outline[start], outline[start + 1] - outline[start]);
                let curl = [(0.52, 0.0), (0.5, -0.02), (0.48, -0.01), (0.54, 0.01), (0.56, 0.0)];
                outline.splice(start + 1..=start, curl.map(|at| from + side.rotate(at.into())));
            }
            assert_nearly_tiled(&outline);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_star_is_tiled(radii in prop::collection::vec(0.05..1.0, 4..300)) {
        assert_tiled(&star(radii.len() as u32, |step| radii[step as usize]));
    }

    #[test]
    fn a_tangled_outline_still_keeps_its_sides(points in prop::collection::vec([0..9i32, 0..9i32], 4..300)) {
        split(&points.iter().map(|&[x, y]| dvec2(x.into(), y.into())).collect::<Vec<_>>());
    }

    #[test]
    fn a_large_outline_with_one_crossing_still_keeps_its_sides(a in 0..1200usize, b in 0..1200usize) {
        let mut outline = comb(300);
        outline.swap(a, b);
        split(&outline);
    }
}
