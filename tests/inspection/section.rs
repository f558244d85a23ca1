use std::f64::consts::{PI, SQRT_2};

use baryview::geometry::{Plane, Section};
use baryview::mesh::Unit;
use baryview::model::Model;
use baryview::render::Layer;
use baryview::render::pack::Packer;
use baryview::{Mesh, Sample};
use glam::Vec3;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::assert_near;
use crate::shapes::{block, moved, part_of, pipe, real};

fn cut(mesh: &Mesh, plane: &str) -> Section {
    Section::new(mesh, plane.parse().unwrap())
}

#[test]
fn a_cube_gives_a_hexagon_and_through_three_vertices_a_triangle() {
    for (plane, area, corners) in
        [("1,1,1,1.5", 0.75, 6..13), ("1,1,1,1", 0.5, 3..7), ("-2,-2,-2,-2", 0.5, 3..7)]
    {
        let section = cut(&block([1.0; 3]), plane);
        assert_near(section.length(), 3.0 * SQRT_2, 1e-12);
        assert_near(section.area(), area * 3f64.sqrt(), 1e-12);
        assert_eq!((section.loops(), section.chains().len()), (1, 1));
        assert!(corners.contains(&section.chains()[0].points().len()));
    }
}

#[test]
fn holes_subtract_from_either_side_and_far_from_the_origin() {
    let polygon = 360.0 * (PI / 360.0).sin() * (PI / 360.0).cos();
    let far = moved(&pipe(360), |point| point + 5e6);
    for (mesh, plane) in
        [(&pipe(360), "0,0,1,3"), (&pipe(360), "0,0,-1,-3"), (&far, "0,0,1,5000003")]
    {
        let section = cut(mesh, plane);
        assert_eq!(section.loops(), 2);
        assert_near(section.area(), (25.0 - 9.0) * polygon, 1e-6);
    }
    let lengthwise = cut(&pipe(360), "0,1,0,0");
    assert_eq!(lengthwise.loops(), 2);
    assert_near(lengthwise.area(), 2.0 * 2.0 * 8.0, 1e-9);
}

#[test]
fn a_plane_that_misses_or_only_touches_gives_nothing() {
    let cube = block([1.0; 3]);
    for plane in ["0,0,1,7", "0,0,1,0", "1,1,1,3", "1,1,0,2"] {
        let section = cut(&cube, plane);
        assert!(
            section.chains().is_empty() && section.length() == 0.0 && section.area() == 0.0,
            "{plane}"
        );
    }
    assert_eq!(cut(&cube, "0,0,1,1").area(), 1.0);
    assert_eq!("2,0,-1,9".parse::<Plane>().unwrap().reach(&cube), [-1.0, 2.0]);
    assert!(
        ["0,0,0,1", "1,0,0", "1,0,0,nan", "x"].iter().all(|text| text.parse::<Plane>().is_err())
    );
}

#[test]
fn an_open_chain_has_a_length_but_no_area_and_no_cap() {
    let tray = part_of(&block([1.0; 3]), |centroid| centroid.z < 0.99);
    let section = cut(&tray, "1,0,0,0.5");
    assert_eq!((section.loops(), section.chains().len(), section.area()), (0, 1, 0.0));
    assert_near(section.length(), 3.0, 1e-12);
    assert_eq!(cap_area(&mut Model::new(tray), [1.0, 0.0, 0.0, 0.5]), 0.0);
}

#[test]
fn solids_that_touch_keep_their_own_loops() {
    let cube = block([1.0; 3]);
    let other = moved(&cube, |point| point + glam::dvec3(1.0, 1.0, 0.25));
    let triangles = other.triangles().iter().map(|face| face.map(|vertex| vertex + 8));
    let triangles: Vec<_> = cube.triangles().iter().copied().chain(triangles).collect();
    let both = Mesh::new(&[cube.positions(), other.positions()].concat(), &triangles).unwrap();
    let section = cut(&both, "0,0,1,0.5");
    assert_eq!((section.loops(), section.area()), (2, 2.0));
}

fn cap_area(model: &mut Model, plane: [f64; 4]) -> f64 {
    let words = Packer::default().pack(model, Layer::Cap(plane));
    let triangles = bytemuck::cast_slice::<u32, [[f32; 4]; 3]>(&words).iter();
    let area = |[p, q, r]: [Vec3; 3]| f64::from((q - p).cross(r - p).length()) / 2.0;
    let in_model: f64 =
        triangles.map(|corners| area(corners.map(|it| Vec3::from_slice(&it)))).sum();
    in_model * model.placement().radius.powi(2)
}

#[test]
fn slices_in_any_direction_are_capped_and_add_up_to_the_volume() {
    const SLICES: u32 = 150;
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let samples = [Sample::Bracket.build(), Sample::Torus.build()];
    for mesh in samples.into_iter().chain(real("trimesh/featuretype.STL")) {
        let normal = [(); 3].map(|_| random.random_range(-1.0..1.0));
        let [low, high] = Plane::new(normal, 0.0).unwrap().reach(&mesh);
        let (step, volume) = ((high - low) / f64::from(SLICES), mesh.health().volume.unwrap());
        let (mut model, mut sum) = (Model::new(mesh), 0.0);
        for slice in 0..SLICES {
            let plane = Plane::new(normal, low + (f64::from(slice) + 0.5) * step).unwrap();
            let area = model.section(plane).area();
            assert_near(cap_area(&mut model, plane.coefficients()), area, 1e-4 * area + 1e-6);
            sum += area * step / glam::DVec3::from(normal).length();
        }
        assert_near(sum, volume, 2e-3 * volume);
    }
}

#[test]
fn the_drawing_is_at_true_scale_with_up_at_the_top() {
    // Tall at x = 0 and low at x = 50.
    let wedge = moved(&block([50.0, 25.0, 1.0]), |p| p.with_y(p.y * (1.0 - p.x / 100.0)));
    let svg = |unit| {
        let mut bytes = Vec::new();
        cut(&wedge, "0,0,1,0.5").write_svg(unit, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    for (unit, size) in [
        (Some(Unit::Millimetre), r#"width="51mm" height="26mm""#),
        (Some(Unit::Centimetre), r#"width="510mm" height="260mm""#),
        (Some(Unit::Inch), r#"width="51in" height="26in""#),
        (None, r#"width="51" height="26""#),
    ] {
        assert!(
            svg(unit).contains(size) && svg(unit).contains(r#"viewBox="-0.5 -0.5 51 26""#),
            "{}",
            svg(unit)
        );
    }
    let text = svg(None);
    let corners: Vec<_> = text.split(['M', 'L', 'Z']).collect();
    assert!(
        ["0 0", "50 12.5", "50 25", "0 25"].iter().all(|corner| corners.contains(corner)),
        "{text}"
    );
}
