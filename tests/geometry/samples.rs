//! The built-in meshes are sound, and are what their documentation says.

use baryview::{Geometry, Quantity, Sample};

use crate::{assert_near, range};

#[test]
fn every_sample_is_one_sound_piece_about_the_origin() {
    for (&sample, genus) in Sample::ALL.iter().zip([0, 0, 1, 0, 3, 3, 0]) {
        let mesh = sample.build();
        let health = mesh.health();
        assert_eq!(Sample::from_name(sample.name()), Some(sample));
        assert_eq!(mesh.repairs(), [""; 0], "{sample:?}");
        assert_eq!((health.components, health.genus), (1, Some(genus)), "{sample:?}");
        assert_eq!(health.volume.is_some(), sample != Sample::Saddle);
        assert!(mesh.bounds().centre().iter().all(|x| x.abs() < 0.2), "{sample:?}");
        assert!(Geometry::new(&mesh).face_area().iter().all(|&area| area > 0.0), "{sample:?}");
    }
}

#[test]
fn the_sphere_torus_and_saddle_have_their_stated_curvature() {
    for (sample, expected) in [
        (Sample::Sphere, [1.0, 1.0]),
        (Sample::Torus, [-1.0 / 0.24, 1.0 / 0.56]),
        (Sample::Saddle, [-1.0, -0.25]),
    ] {
        let ends = range(Geometry::new(sample.build()).values(Quantity::Gaussian));
        ends.into_iter().zip(expected).for_each(|(end, expected)| assert_near(end, expected, 0.02));
    }
}

#[test]
fn the_pretzel_has_well_shaped_triangles() {
    let geometry = Geometry::new(Sample::Pretzel.build());
    assert!(range(geometry.values(Quantity::MinAngle))[0] > 30f64.to_radians());
}
