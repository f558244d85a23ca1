//! The curvature tensor on shapes whose answer is known.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use baryview::geometry::{Estimator, Options, Scale};
use baryview::{Geometry, Mesh, Quantity, Sample};
use glam::{DQuat, DVec3};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::shapes::{self, grid};
use crate::{assert_near, range};

fn at<'a>(mesh: &'a Mesh, scale: &str) -> Geometry<&'a Mesh> {
    let options = Options::default().with_estimator(Estimator::Tensor);
    Geometry::with_options(mesh, options.with_scale(scale.parse().unwrap()))
}

/// Each triangle's centroid, k₁ and k₂.
fn faces(geometry: &Geometry<&Mesh>) -> Vec<(DVec3, f64, f64)> {
    let mesh = geometry.mesh();
    let row = |face| {
        let corners = mesh.face_vertices(face).map(|vertex| DVec3::from(mesh.position(vertex)));
        (corners.iter().sum::<DVec3>() / 3.0, geometry.face_k1()[face], geometry.face_k2()[face])
    };
    mesh.face_ids().map(row).collect()
}

fn moved(mesh: &Mesh, place: impl FnMut(DVec3) -> DVec3) -> Mesh {
    let points = mesh.positions().iter().map(|&point| DVec3::from(point)).map(place);
    Mesh::new(&points.map(|point| point.to_array()).collect::<Vec<_>>(), mesh.triangles()).unwrap()
}

fn noisy(mesh: &Mesh, reach: f64) -> Mesh {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    moved(mesh, |point| point + DVec3::from([(); 3].map(|_| random.random_range(-reach..reach))))
}

/// Turns a closed profile of (radius, height) about the z axis.
fn lathe(profile: &[[f64; 2]], steps: u32) -> Mesh {
    grid(steps, profile.len() as u32, |u, v| {
        let [radius, z] = profile[(v * profile.len() as f64).round() as usize % profile.len()];
        [radius * (TAU * u).cos(), radius * (TAU * u).sin(), z]
    })
}

/// A ring with a bore of radius 7, a countersink, and a fillet of radius 3 on its rim of radius 20.
fn bush() -> Mesh {
    let angles = (0..=6).map(|step| FRAC_PI_2 * f64::from(step) / 6.0);
    let fillet = angles.map(|angle| [17.0 + 3.0 * angle.cos(), 9.0 + 3.0 * angle.sin()]);
    let profile: Vec<_> = [[7.0, 0.0], [20.0, 0.0]]
        .into_iter()
        .chain(fillet)
        .chain([[11.0, 12.0], [7.0, 8.0]])
        .collect();
    lathe(&profile, 48)
}

#[test]
fn a_part_reads_flat_on_its_planes_and_true_on_its_bore_however_it_is_written() {
    let upright = bush();
    let turn = DQuat::from_scaled_axis(DVec3::new(0.3, 1.1, -0.4));
    let written =
        moved(&upright, |point| (turn * point + 50.0).map(|x| format!("{x:.5e}").parse().unwrap()));
    let places = faces(&at(&upright, "auto"));
    for mesh in [&upright, &written] {
        let geometry = at(mesh, "auto");
        assert_eq!(geometry.scale(), 0.0);
        let rows = places.iter().zip(faces(&geometry)).zip(geometry.face_radius().iter());
        for ((&(centroid, ..), (_, k1, k2)), &least_radius) in rows {
            match (centroid.truncate().length(), centroid.z) {
                (_, ..1e-9) | (_, 11.99999..) => {
                    assert!([k1, k2] == [0.0; 2] && least_radius.is_nan())
                }
                (..7.0, _) => {
                    assert!((least_radius - 7.0).abs() < 0.04 && k2 < 0.0, "{least_radius}")
                }
                (radius @ ..11.0, _) => {
                    assert!((least_radius / radius / 2f64.sqrt() - 1.0).abs() < 0.02)
                }
                (_, ..9.0) => {
                    assert!((least_radius - 20.0).abs() < 0.2 && k2.abs() < 1e-3, "{k1}, {k2}")
                }
                _ => assert!((least_radius - 3.0).abs() < 0.1 && k1 > 0.0, "{least_radius}"),
            }
        }
    }
}

#[test]
fn a_vertex_on_a_crease_takes_its_curved_side() {
    let tube = lathe(&[[7.0, 0.0], [9.0, 0.0], [9.0, 5.0], [7.0, 5.0]], 40);
    let geometry = at(&tube, "auto");
    for vertex in tube.vertex_ids() {
        let [x, y, _] = tube.position(vertex);
        assert_near(
            geometry.mean()[vertex],
            if x.hypot(y) < 8.0 { -0.5 / 7.0 } else { 0.5 / 9.0 },
            1e-3,
        );
    }
}

#[test]
fn vertices_that_a_boolean_left_on_a_chord_do_not_flatten_their_facet() {
    let mut positions = Vec::new();
    let mut triangles = Vec::new();
    for step in 0..24u32 {
        let on_circle =
            |step: u32| DVec3::new(5.0, 0.0, 0.0).rotate_z(TAU * f64::from(step) / 24.0);
        let cut = on_circle(step).lerp(on_circle(step + 1), 0.1 + 0.03 * f64::from(step));
        positions.extend(
            [on_circle(step), on_circle(step).with_z(20.0), cut.with_z(20.0)].map(|p| p.to_array()),
        );
        let (own, next) = (3 * step, 3 * ((step + 1) % 24));
        triangles.extend([
            [own, own + 2, own + 1],
            [own, next, own + 2],
            [next, next + 1, own + 2],
        ]);
    }
    let tube = Mesh::new(&positions, &triangles).unwrap();
    range(Geometry::new(&tube).face_radius().as_slice())
        .into_iter()
        .for_each(|radius| assert_near(radius, 5.0, 0.02));
}

#[test]
fn planes_stay_flat_where_they_meet_at_a_shallow_angle_or_have_no_area() {
    let roof =
        grid(3, 1, |u, v| [60.0 * u, 25.0 * v, [0.0, 3.0, 3.0, 1.0][(3.0 * u).round() as usize]]);
    for mesh in [
        roof,
        shapes::cube(),
        shapes::cube_with_flat_triangle(),
        shapes::cube_with_fin(),
        shapes::tetrahedron(),
    ] {
        assert_eq!(range(Geometry::new(&mesh).face_curvedness().as_slice()), [0.0; 2], "{mesh:?}");
    }
}

/// The root mean square error of a torus with a tube of 0.4, over the triangles that are `counted`.
fn torus_error(geometry: &Geometry<&Mesh>, counted: impl Fn(DVec3) -> bool) -> f64 {
    let rows: Vec<_> = faces(geometry).into_iter().filter(|row| counted(row.0)).collect();
    let squares = rows.iter().map(|&(point, k1, k2)| {
        let cosine = (point.truncate().length() - 1.0) / 0.4;
        (k1 - 2.5).powi(2) + (k2 - cosine / (1.0 + 0.4 * cosine)).powi(2)
    });
    (squares.sum::<f64>() / rows.len() as f64).sqrt() / 2.5
}

#[test]
fn the_automatic_scale_grows_with_the_noise_and_is_what_typing_it_gives() {
    let mut last = 0.0;
    for reach in [0.0008, 0.008] {
        let torus = noisy(&shapes::torus(0.4, 70), reach);
        let geometry = at(&torus, "auto");
        let error = torus_error(&geometry, |_| true);
        assert!(geometry.scale() > last && error < 0.08, "{error} at {}", geometry.scale());
        assert!(torus_error(&at(&torus, "0"), |_| true) > 5.0 * error);
        last = geometry.scale();
        let typed = at(&torus, &last.to_string());
        geometry
            .face_k2()
            .iter()
            .zip(typed.face_k2().iter())
            .for_each(|(&a, &b)| assert_near(a, b, 1e-3));
    }
}

#[test]
fn borders_slivers_and_fins_spoil_nothing_near_them() {
    let whole = noisy(&shapes::torus(0.4, 70), 0.001);
    let centroid = |face: &[u32; 3]| {
        face.iter().map(|&v| DVec3::from(whole.positions()[v as usize])).sum::<DVec3>() / 3.0
    };
    let half: Vec<_> =
        whole.triangles().iter().copied().filter(|face| centroid(face).y > 0.0).collect();
    let open = Mesh::new(whole.positions(), &half).unwrap();
    let error = torus_error(&at(&open, "auto"), |point| point.y < 0.1);
    assert!(error < 0.1, "{error} near the rim");

    // Every twentieth triangle gets a sliver along one side, and every five hundredth a fin.
    let (mut positions, mut triangles, mut fins) =
        (whole.positions().to_vec(), Vec::new(), Vec::new());
    for (number, &[a, b, c]) in whole.triangles().iter().enumerate() {
        let [p, q, r] = [a, b, c].map(|vertex| DVec3::from(positions[vertex as usize]));
        let (new, normal) = (positions.len() as u32, (q - p).cross(r - p).normalize());
        match (number % 20, number % 500) {
            (0, _) => {
                positions.push((p.lerp(q, 0.4) + 1e-6 * normal).to_array());
                triangles.extend([[a, b, new], [b, c, new], [c, a, new]]);
            }
            (_, 7) => {
                positions.push((p + 0.1 * normal).to_array());
                triangles.push([a, b, c]);
                fins.push([a, b, new]);
            }
            _ => triangles.push([a, b, c]),
        }
    }
    let flawed = Mesh::new(&positions, &[triangles, fins].concat()).unwrap();
    let is_on_torus =
        |point: DVec3| ((point.truncate().length() - 1.0).hypot(point.z) - 0.4).abs() < 0.01;
    let error = torus_error(&at(&flawed, "auto"), is_on_torus);
    assert!(flawed.health().nonmanifold_edges > 30 && error < 0.06, "{error}");
}

#[test]
fn nothing_is_averaged_through_a_thin_wall() {
    let sphere = Sample::Sphere.build();
    let count = sphere.vertex_count() as u32;
    let inner = sphere.positions().iter().map(|point| point.map(|x| 0.995 * x));
    let positions: Vec<_> = sphere.positions().iter().copied().chain(inner).collect();
    let cavity = sphere.triangles().iter().map(|&[a, b, c]| [a + count, c + count, b + count]);
    let shell = Mesh::new(
        &positions,
        &sphere.triangles().iter().copied().chain(cavity).collect::<Vec<_>>(),
    )
    .unwrap();
    let geometry = at(&shell, "10%");
    let (outside, inside) = geometry.face_mean().as_slice().split_at(sphere.face_count());
    range(outside).into_iter().for_each(|mean| assert_near(mean, 1.0, 0.01));
    range(inside).into_iter().for_each(|mean| assert_near(mean, -1.0, 0.01));
}

#[test]
fn a_scale_damps_a_wave_alike_where_triangles_are_large_and_small() {
    const HEIGHT: f64 = 0.002;
    const WAVE: f64 = TAU / 0.5;
    // A sector, whose triangles have one shape and grow with the distance from its centre.
    let sheet = grid(270, 120, |u, v| {
        let (radius, angle) = (0.6 * (2.2 * u).exp(), v - 0.5);
        let x = radius * angle.cos();
        [x, radius * angle.sin(), HEIGHT * (WAVE * x).cos()]
    });
    let sheet = noisy(&sheet, 3e-5);
    let strength = |scale: f64, start: f64| {
        let found = faces(&at(&sheet, &scale.to_string()));
        let rows = found
            .iter()
            .filter(|row| (start..start + 0.5).contains(&row.0.x) && row.0.y.abs() < 0.2);
        rows.map(|(point, k1, k2)| (k1 + k2) * (WAVE * point.x).cos()).sum::<f64>()
    };
    for (scale, start) in [(0.1, 1.0), (0.1, 4.0), (0.15, 1.0), (0.15, 4.0)] {
        // A Gaussian of deviation s keeps g = exp(−(sk)² / 2) of the wave, and the method 2g − g².
        let share = strength(scale, start) / strength(0.0, start);
        let effective = (-2.0 * (1.0 - (1.0 - share).sqrt()).ln()).sqrt() / WAVE;
        assert!((effective / scale - 1.0).abs() < 0.15, "{effective}, not {scale}, from {start}");
    }
}

#[test]
fn directions_are_unit_and_principal_and_have_no_value_at_umbilics() {
    let torus = Sample::Torus.build();
    let geometry = Geometry::new(&torus);
    for ((first, second), point) in
        geometry.direction1().iter().zip(geometry.direction2()).zip(torus.positions())
    {
        let round_axis = DVec3::Y.cross((*point).into()).normalize();
        assert_near(DVec3::from(*first).length(), 1.0, 1e-12);
        assert_near(DVec3::from(*first).dot(round_axis), 0.0, 0.01);
        assert_near(DVec3::from(*second).dot(round_axis).abs(), 1.0, 1e-3);
    }
    for mesh in [Sample::Sphere.build(), shapes::cube()] {
        let values = Geometry::new(&mesh).values(Quantity::Direction1).to_vec();
        assert!(
            values.len() == 3 * mesh.vertex_count() && values.iter().all(|value| value.is_nan())
        );
    }
}

#[test]
fn the_face_quantities_follow_from_k1_and_k2_in_any_unit() {
    let mesh = Sample::Pretzel.build();
    let geometry = Geometry::new(&mesh);
    for face in mesh.face_ids() {
        let (k1, k2) = (geometry.face_k1()[face], geometry.face_k2()[face]);
        assert!(k1 >= k2);
        assert_near(geometry.face_mean()[face], (k1 + k2) / 2.0, 1e-6);
        assert_near(geometry.face_gaussian()[face], k1 * k2, 1e-9);
        assert_near(geometry.face_shape_index()[face], 2.0 / PI * (k1 + k2).atan2(k1 - k2), 1e-9);
        assert_near(geometry.face_curvedness()[face], ((k1 * k1 + k2 * k2) / 2.0).sqrt(), 1e-9);
        assert_near(geometry.face_radius()[face], 1.0 / k1.max(-k2), 1e-9);
    }
    for (mesh, unit) in [(&mesh, 1e-25), (&bush(), 1e25), (&bush(), 1e-25)] {
        let scaled = moved(mesh, |point| point * unit);
        let (before, after) = (Geometry::new(mesh), Geometry::new(&scaled));
        before
            .face_k1()
            .iter()
            .zip(after.face_k1().iter())
            .for_each(|(&a, &b)| assert_near(b * unit, a, 2e-3));
    }
}

#[test]
fn the_new_options_leave_the_first_quantities_as_they_were() {
    assert_eq!((Quantity::ALL.len(), Quantity::AspectRatio as usize), (18, 17));
    let mesh = noisy(&Sample::Torus.build(), 0.003);
    let bits = |geometry: &Geometry<&Mesh>, quantity| {
        geometry.values(quantity).iter().map(|x| x.to_bits()).collect::<Vec<_>>()
    };
    let (plain, mut changed) = (Geometry::new(&mesh), at(&mesh, "3%"));
    for &quantity in Quantity::ALL {
        assert_eq!(
            bits(&plain, quantity) != bits(&changed, quantity),
            quantity.uses_tensor(changed.options())
        );
    }
    let coarse = bits(&changed, Quantity::FaceK1);
    changed.set_options(Options::default());
    assert_ne!(bits(&changed, Quantity::FaceK1), coarse);
    for &quantity in Quantity::ALL.iter().chain(Quantity::ON_REQUEST) {
        assert_eq!(bits(&plain, quantity), bits(&changed, quantity), "{quantity:?}");
    }
}

#[test]
fn any_small_mesh_has_finite_values_or_none_at_any_scale() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut heap = || {
        let positions: Vec<_> =
            (0..12).map(|_| [(); 3].map(|_| f64::from(random.random_range(0..3)))).collect();
        let triangles: Vec<_> = (0..random.random_range(1..40))
            .map(|_| [(); 3].map(|_| random.random_range(0..12)))
            .collect();
        Mesh::new(&positions, &triangles).ok()
    };
    let odd = [shapes::moebius(), shapes::hourglass(), shapes::hills(), Sample::Bracket.build()];
    for mesh in (0..300).filter_map(|_| heap()).chain(odd) {
        for scale in ["auto", "0", "1e-30", "5%", "1e30"] {
            let geometry = at(&mesh, scale);
            assert!(geometry.scale() <= mesh.bounds().diagonal());
            for &quantity in Quantity::ON_REQUEST.iter().chain(&[Quantity::K1]) {
                let values = geometry.values(quantity);
                assert_eq!(values.len(), quantity.components() * mesh.count(quantity.on()));
                assert!(values.iter().all(|value| !value.is_infinite()));
            }
        }
    }
}

#[test]
fn a_scale_is_a_length_a_percentage_or_automatic() {
    for text in ["auto", "0", "0.25", "2%", "150%"] {
        assert_eq!(text.parse::<Scale>().unwrap().to_string(), text);
    }
    for text in ["", "%", "-1", "-2%", "nan", "inf", "2 mm", "1,5", "fine"] {
        let message = text.parse::<Scale>().unwrap_err().to_string();
        assert!(message.contains("a length of 0 or more") && message.contains("2%"), "{text}");
    }
}

#[test]
fn a_coarse_scan_on_a_flat_base_is_smoothed_and_its_base_stays_flat() {
    let dome = (0..=16)
        .map(|step| FRAC_PI_2 * f64::from(step) / 16.0)
        .map(|angle| [angle.cos(), angle.sin()]);
    let profile: Vec<_> = [[0.0, 0.0]].into_iter().chain(dome).collect();
    let whole = grid(30, 17, |u, v| {
        let [radius, z] = profile[(17.0 * v).round() as usize];
        [radius * (TAU * u).cos(), radius * (TAU * u).sin(), z]
    });
    let rough = noisy(&whole, 0.008);
    let mut points = rough.positions().iter();
    let scan = moved(&whole, |exact| {
        points.next().copied().filter(|_| exact.z > 0.0).map_or(exact, DVec3::from)
    });
    let geometry = at(&scan, "auto");
    assert!(geometry.scale() > 0.05);
    for (centroid, k1, k2) in faces(&geometry) {
        match centroid.z {
            ..1e-9 => assert_eq!([k1, k2], [0.0; 2]),
            0.3..0.9 => assert_near((k1 + k2) / 2.0, 1.0, 0.15),
            _ => {}
        }
    }
}

#[test]
fn a_large_mesh_in_no_order_has_the_curvature_of_the_ordered_one() {
    // A scan with holes, which is large enough to be sorted, and a part with creases.
    let (scan, part) = (shapes::torus(0.4, 260), moved(&bush(), |point| point / 50.0));
    let positions = [scan.positions(), part.positions()].concat();
    let mut triangles = scan.triangles().to_vec();
    triangles.retain(|&[first, ..]| first % 5000 > 3);
    let beside = |vertices: &[u32; 3]| vertices.map(|vertex| vertex + scan.vertex_count() as u32);
    triangles.extend(part.triangles().iter().map(beside));
    assert!(triangles.len() > 250_000);
    // A prime, so that each is taken once.
    let place = |face: usize| face * 100_003 % triangles.len();
    let scattered: Vec<_> = (0..triangles.len()).map(|face| triangles[place(face)]).collect();
    let [ordered, scattered] =
        [&triangles, &scattered].map(|all| Mesh::new(&positions, all).unwrap());

    let expected = at(&ordered, "0.5%");
    // The rest of the tensor is smoothed with the means, or after them.
    for quantities in
        [[Quantity::FaceMean, Quantity::FaceK2], [Quantity::FaceK1, Quantity::FaceMean]]
    {
        let actual = at(&scattered, "0.5%");
        for quantity in quantities {
            for (face, &value) in actual.values(quantity).iter().enumerate() {
                // The part's fitted normals depend a little on the order, in any size of mesh.
                let [k1, own] =
                    [Quantity::FaceK1, quantity].map(|it| expected.values(it)[place(face)]);
                assert!((value - own).abs() < 0.03 * k1.abs().max(1.0), "{value} is not {own}");
            }
        }
    }
}
