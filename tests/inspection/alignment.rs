use baryview::geometry::{Alignment, Reference};
use baryview::{Geometry, Mesh, Sample};
use glam::{DMat4, DQuat, DVec3, dvec3};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::assert_near;
use crate::shapes::{cube, ellipsoid, moved, part_of, pipe, real};

/// The furthest that the alignment leaves a vertex of the reference from its twin.
fn worst_error(alignment: Alignment, reference: &Mesh, mesh: &Mesh) -> f64 {
    let motion = DMat4::from_cols_array_2d(&alignment.matrix).transpose();
    let twins = reference.positions().iter().zip(mesh.positions());
    twins
        .map(|(&from, &to)| motion.transform_point3(from.into()).distance(to.into()))
        .fold(0.0, f64::max)
}

#[test]
fn it_undoes_an_ellipsoids_small_turn_and_says_what_it_moved() {
    let turn = DQuat::from_axis_angle(dvec3(1.0, 2.0, 2.0) / 3.0, 5f64.to_radians());
    let (mesh, other) =
        (ellipsoid(), moved(&ellipsoid(), |point| turn * point + dvec3(0.03, 0.0, 0.04)));
    let (mut geometry, mut reference) = (Geometry::new(&mesh), Reference::new(&other));
    assert!(geometry.compare(&reference).rms > 0.03);
    let alignment = reference.align_to(&mesh).unwrap();
    assert_near(alignment.angle.to_degrees(), 5.0, 1e-5);
    assert_near(alignment.distance, 0.05, 1e-6);
    assert!(geometry.compare(&reference).hausdorff < 1e-6);
}

#[test]
fn it_works_from_any_pose() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let bump = |point: DVec3, at: DVec3, width: f64| (1.0 - point.distance(at) / width).max(0.0);
    // Their principal axes say little, or nothing.
    let cam = moved(&pipe(48), |p| p + DVec3::X * 0.4 * bump(p, dvec3(5.0, 0.0, 8.0), 2.0));
    let die = moved(&cube(2.0), |p| {
        p * (1.0 + 0.05 * bump(p, DVec3::ONE, 1.0))
            + 0.03 * bump(p, dvec3(1.0, 1.0, -1.0), 1.0) * DVec3::X
    });
    let others =
        ["common-3d/stanford-bunny.obj", "common-3d/fandisk.obj"].into_iter().filter_map(real);
    for mesh in [Sample::Bracket.build(), cam, die].into_iter().chain(others) {
        let size = mesh.bounds().diagonal();
        let [turn, shift] =
            [(); 2].map(|_| DVec3::from([(); 3].map(|_| random.random_range(-3.0..3.0))));
        let other = moved(&mesh, |point| DQuat::from_scaled_axis(turn) * point + shift * size);
        let alignment = Reference::new(&other).align_to(&mesh).unwrap();
        assert!(worst_error(alignment, &other, &mesh) < 1e-5 * size, "{mesh:?}");
    }
}

#[test]
fn a_noisy_part_of_the_object_is_aligned_from_a_close_start_and_its_dent_is_kept() {
    let design = ellipsoid();
    let noise = |p: DVec3| (p * 977.0).map(f64::sin) * 0.002;
    let dent = |p: DVec3| DVec3::Z * (0.1 * (1.0 - p.distance(DVec3::Z) / 0.4)).max(0.0);
    let scan =
        moved(&part_of(&design, |p| p.z > -0.2), |p| (p + noise(p) - dent(p)).rotate_z(0.1) + 0.05);
    let mut reference = Reference::new(&design);
    assert_near(reference.align_to(&scan).unwrap().angle, 0.1, 2e-3);
    let found = Geometry::new(&scan).compare(&reference);
    assert!(found.max < 0.005 && found.min < -0.085, "{found:?}");
}

#[test]
fn different_objects_have_no_fit_and_nothing_moves() {
    let mut pairs =
        vec![(Sample::Sphere.build(), cube(1.6)), (Sample::Bracket.build(), Sample::Torus.build())];
    pairs.extend(real("common-3d/stanford-bunny.obj").zip(real("common-3d/fandisk.obj")));
    for (mesh, other) in pairs {
        let alike = (mesh.health().area / other.health().area).sqrt();
        let (mut geometry, mut reference) =
            (Geometry::new(&mesh), Reference::new(&other).with_scale(alike));
        let before = geometry.compare(&reference);
        assert_eq!(reference.align_to(&mesh), None);
        assert_eq!(geometry.compare(&reference), before);
    }
}
