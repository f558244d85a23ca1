use baryview::geometry::Reference;
use baryview::mesh::Unit;
use baryview::model::{CompareOptions, Model};
use baryview::{Geometry, Mesh, Sample};
use glam::{DVec3, dvec3};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::shapes::{block, cube, moved, part_of};
use crate::{assert_near, scene_of};

#[test]
fn concentric_cubes() {
    let (inner, outer) = (cube(2.0), cube(2.2));
    for (mesh, reference, expected) in [(&inner, &outer, -0.1), (&outer, &inner, 0.1 * 3f64.sqrt())]
    {
        let mut geometry = Geometry::new(mesh);
        assert!(geometry.deviation().iter().all(|value| value.is_nan()));
        let found = geometry.compare(&Reference::new(reference));
        for &value in geometry.deviation().iter().chain(&[found.min, found.max, found.mean]) {
            assert_near(value, expected, 1e-12);
        }
        assert_near(found.rms, expected.abs(), 1e-12);
        assert_near(found.hausdorff, 0.1 * 3f64.sqrt(), 1e-12);
        assert_eq!(found.coverage, 1.0);
    }
}

#[test]
fn the_sign_is_right_round_sharp_edges_and_tips() {
    let corners = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.1, 0.0], [0.0, 0.0, 0.03]];
    let splinter = Mesh::new(&corners, &[[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]).unwrap();
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut point = |index: usize| {
        let spread =
            if index.is_multiple_of(2) { dvec3(1.0, 0.1, 0.03) } else { DVec3::splat(4.0) };
        (DVec3::from([(); 3].map(|_| random.random_range(-0.4..0.7))) * spread).to_array()
    };
    let positions: Vec<_> = (0..3000).map(&mut point).collect();
    let triangles: Vec<_> = (0..1000).map(|face| [3 * face, 3 * face + 1, 3 * face + 2]).collect();
    let mut cloud = Geometry::new(Mesh::new(&positions, &triangles).unwrap());
    cloud.compare(&Reference::new(&splinter));
    let mut inside = 0;
    for (&[x, y, z], &value) in cloud.mesh().positions().iter().zip(cloud.deviation()) {
        assert_eq!(
            value < 0.0,
            x.min(y).min(z) > 0.0 && x + y / 0.1 + z / 0.03 < 1.0,
            "{x} {y} {z}"
        );
        inside += usize::from(value < 0.0);
    }
    assert!(inside > 50);
}

#[test]
fn what_is_closest_to_a_boundary_has_no_value() {
    let sphere = Sample::Sphere.build();
    let dome = part_of(&moved(&sphere, |point| point * 0.99), |centroid| centroid.z > 0.0);
    let mut geometry = Geometry::new(&sphere);
    let found = geometry.compare(&Reference::new(&dome));
    for (&[.., z], value) in sphere.positions().iter().zip(geometry.deviation()) {
        assert!(z.abs() < 0.1 || value.is_nan() == (z < 0.0));
    }
    assert_near(found.coverage, 0.5, 0.03);
    assert_near(found.hausdorff, 0.01, 1e-6);
}

#[test]
fn the_mean_and_the_share_within_tolerance_go_by_area() {
    // Two sheets over a plate: the large one 0.1 above it, and the small one 0.3 into it.
    let sheet = |size: f64, z: f64| [[1.0, 1.0, z], [1.0 + size, 1.0, z], [1.0, 1.0 + size, z]];
    let sheets =
        Mesh::new(&[sheet(3.0, 5.1), sheet(1.0, 4.7)].concat(), &[[0, 1, 2], [3, 4, 5]]).unwrap();
    let mut model = Model::new(sheets);
    let found = model.compare(&block([5.0; 3]), CompareOptions::default()).comparison.unwrap();
    assert_near(found.mean, 0.9 * 0.1 - 0.1 * 0.3, 1e-12);
    assert_near(found.rms, (0.9 * 0.01 + 0.1 * 0.09f64).sqrt(), 1e-12);
    let scene = scene_of("preset=deviation&limit=0.1");
    assert_eq!(model.findings(&scene, 0).marked.unwrap().text, "90% within ±0.1");
    model.forget_reference();
    assert!(model.findings(&scene, 0).marked.unwrap().share.is_nan());
}

#[test]
fn a_reference_of_a_very_different_size_prompts_a_question_and_changes_nothing() {
    let mut model = Model::new(cube(50.0));
    let asking = CompareOptions { asks: true, ..Default::default() };
    for (side, suggested) in
        [(2.0, Some(25.4)), (0.05, Some(1000.0)), (490.0, Some(0.1)), (10.0, Some(5.0))]
    {
        let compared = model.compare(&cube(side), asking);
        assert_eq!((compared.suggested_scale, compared.comparison), (suggested, None));
        assert_eq!(model.facts().reference, 0);
    }
    assert_eq!(model.compare(&cube(40.0), asking).suggested_scale, None);
    let before = model.facts().reference;
    let scaled = model.compare(&cube(2.0), CompareOptions { scale: Some(25.4), ..asking });
    assert_near(scaled.comparison.unwrap().mean, -0.4, 1e-12);
    assert!(![0, before].contains(&model.facts().reference));
}

#[test]
fn converting_scales_by_the_power_of_length() {
    assert_near(Unit::Inch.convert(1.0, -1, Unit::Millimetre), 0.039_370, 1e-7);
    assert_eq!(Unit::Metre.convert(2.0, 2, Unit::Centimetre), 20_000.0);
    assert_eq!(Unit::Micrometre.convert(2.0, 0, Unit::Metre), 2.0);
}
