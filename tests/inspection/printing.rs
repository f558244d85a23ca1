//! Wall thickness and overhang, and the shares that are beyond a limit.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use baryview::geometry::Options;
use baryview::model::{Marking, Model};
use baryview::{Element, Geometry, Mesh, Quantity, Sample};
use glam::{DVec3, dvec3};

use crate::shapes::{block, moved, part_of, pipe, turned};
use crate::{assert_near, scene_of};

fn marked(mesh: Mesh, link: &str) -> Marking {
    Model::new(mesh).findings(&scene_of(link), 0).marked.unwrap()
}

#[test]
fn a_slab_reads_its_height_on_top_at_any_scale_and_place() {
    for (scale, offset) in [(1.0, 0.0), (1e-6, 0.0), (1.0, 4e6)] {
        let slab = moved(&block([4.0, 4.0, 1.0]), |point| point.rotate_x(0.3) * scale + offset);
        let geometry = Geometry::new(slab);
        for (face, &thickness) in geometry.thickness().iter().enumerate() {
            assert_near(thickness / scale, if face < 4 { 1.0 } else { 4.0 }, 1e-7);
        }
    }
}

#[test]
fn a_pipe_reads_its_wall() {
    let pipe = pipe(360);
    let geometry = Geometry::new(&pipe);
    for face in pipe.face_ids() {
        let is_end = geometry.face_normal(face)[2] != 0.0;
        assert_near(geometry.thickness()[face], if is_end { 8.0 } else { 2.0 }, 2e-4);
    }
}

#[test]
fn a_large_face_finds_a_thin_spot_away_from_its_centroid() {
    let slab = block([10.0, 10.0, 2.0]);
    let cavity = moved(&block([1.0; 3]), |point| point + dvec3(8.5, 0.5, 0.75));
    let inwards = cavity.triangles().iter().map(|&[a, b, c]| [a + 8, c + 8, b + 8]);
    let triangles: Vec<_> = slab.triangles().iter().copied().chain(inwards).collect();
    let hollow = Mesh::new(&[slab.positions(), cavity.positions()].concat(), &triangles).unwrap();
    let top = Geometry::new(hollow).values(Quantity::Thickness)[2..4].to_vec();
    assert_near(top[0], 0.25, 1e-12);
    assert_near(top[1], 2.0, 1e-12);
}

#[test]
fn there_is_no_thickness_where_rays_escape() {
    let tray = Geometry::new(part_of(&block([1.0; 3]), |centroid| centroid.z < 0.99));
    let (floor, walls) = tray.values(Quantity::Thickness).split_at(2);
    assert!(floor.iter().all(|value| value.is_nan()) && walls == [1.0; 8]);
    assert_eq!(marked(part_of(&block([1.0; 3]), |it| it.z == 0.0), "preset=thickness").text, "");
}

#[test]
fn thin_walls_are_marked_but_not_one_of_just_the_limit() {
    let slab = || moved(&block([4.0, 4.0, 0.8]), |point| point.rotate_y(1.0).as_vec3().as_dvec3());
    assert_eq!(marked(slab(), "preset=thickness&limit=0.8").text, "0% thinner than 0.8");
    let thin = marked(slab(), "preset=thickness&limit=0.81");
    assert_near(thin.share, 32.0 / (32.0 + 16.0 * 0.8), 1e-6);
    assert_eq!(thin.text, "71.4% thinner than 0.81");
}

#[test]
fn overhang_is_zero_on_a_wall_and_a_right_angle_on_a_ceiling() {
    let mut geometry = Geometry::new(block([1.0; 3]));
    let sides = |geometry: &Geometry<Mesh>| {
        [0, 2, 4, 6, 8, 10].map(|face| geometry.values(Quantity::Overhang)[face])
    };
    assert_eq!(sides(&geometry), [FRAC_PI_2, -FRAC_PI_2, 0.0, 0.0, 0.0, 0.0]);
    assert!(geometry.on_build_plate().iter().eq(&std::array::from_fn::<_, 12, _>(|face| face < 2)));
    geometry.set_options(Options::default().with_direction([-3.0, 0.0, 3.0]));
    for (found, quarters) in sides(&geometry).into_iter().zip([1.0, -1.0, 0.0, 0.0, -1.0, 1.0]) {
        assert_near(found, quarters * FRAC_PI_4, 1e-14);
    }
    assert!(!geometry.on_build_plate().iter().any(|&is_on| is_on));
}

#[test]
fn a_seventh_of_a_sphere_overhangs() {
    // Rings that end at 45°, so that no facet is on both sides.
    let ring = |step: u8| f64::from(step).to_radians().sin_cos();
    let outline: Vec<_> =
        (0..=180).map(ring).map(|(sine, cosine)| [sine.max(1e-6), -cosine]).collect();
    let overhanging = marked(turned(&outline, 120), "preset=overhang");
    assert_near(overhanging.share, (1.0 - FRAC_PI_4.sin()) / 2.0, 1e-4);
    assert_eq!(overhanging.text, "14.6% steeper than 45°");
}

#[test]
fn the_build_plate_and_a_chamfer_of_just_the_limit_are_not_marked() {
    let cup = || turned(&[[2.0, 0.0], [3.0, 1.0], [1.0, 1.0], [1.0, 0.0]], 720);
    assert_eq!(marked(cup(), "preset=overhang").share, 0.0);
    assert!(marked(cup(), "preset=overhang&limit=44").share > 0.3);
    let leaning = moved(&block([1.0; 3]), |point| point + DVec3::Z * point.x * 0.1);
    assert_near(marked(leaning, "preset=overhang").share, 1.0 / 6.0, 1e-3);
}

#[test]
fn walls_with_too_little_draft_are_marked() {
    let tapered = |degrees: f64| {
        let shrink = |z: f64| 1.0 - 2.0 * z * degrees.to_radians().tan();
        moved(&block([1.0; 3]), |p| ((p - 0.5) * shrink(p.z)).with_z(p.z))
    };
    assert_near(
        Geometry::new(tapered(2.0)).values(Quantity::Overhang)[5],
        -2f64.to_radians(),
        1e-12,
    );
    assert_eq!(marked(tapered(2.0), "preset=overhang&mark=within").share, 0.0);
    assert_near(marked(tapered(0.5), "preset=overhang&mark=within").share, 4.0 / 6.0, 3e-3);
}

#[test]
fn the_users_thickness_keeps_its_name_and_the_preset_keeps_its_own() {
    let mut model = Model::new(Sample::Icosahedron.build());
    model.attach("thickness", Element::Vertex, vec![0.5; 12]).unwrap();
    let mut share = |link| model.findings(&scene_of(link), 0).marked.unwrap().share;
    assert_eq!(share("preset=thickness&data=thickness&limit=1"), 1.0);
    assert_eq!(share("preset=thickness&limit=1"), 0.0);
}
