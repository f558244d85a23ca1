use glam::{DVec3, dvec3};

use super::*;
use crate::mesh::{Element, Mesh, Sample};

/// Evenly scattered points in the cube ±1, always the same.
fn scatter(count: u32) -> impl Iterator<Item = DVec3> {
    (0..count)
        .map(|n| 2.0 * (f64::from(n) * dvec3(0.819_172_5, 0.671_043_6, 0.549_700_5)).fract() - 1.0)
}

fn moved(mesh: &Mesh, scale: f64, offset: DVec3) -> Mesh {
    let positions: Vec<_> =
        mesh.points().iter().map(|&p| (p * scale + offset).to_array()).collect();
    Mesh::new(&positions, mesh.triangles()).unwrap()
}

/// Möller and Trumbore's test, on every triangle.
fn brute_force(mesh: &Mesh, origin: DVec3, direction: DVec3) -> Option<(f64, usize)> {
    let hits = (0..mesh.face_count()).filter_map(|face| {
        let [p, q, r] = mesh.face_points(face);
        let (across, up) = (direction.cross(r - p), (origin - p).cross(q - p));
        let [u, v, t] = [across.dot(origin - p), up.dot(direction), up.dot(r - p)]
            .map(|x| x / across.dot(q - p));
        (u >= 0.0 && v >= 0.0 && u + v <= 1.0 && t > 0.0).then_some((t, face))
    });
    hits.min_by(|a, b| a.0.total_cmp(&b.0))
}

#[test]
fn casts_agree_with_brute_force_at_any_scale_and_place() {
    for (sample, scale, offset) in [
        (Sample::Pretzel, 1.0, DVec3::ZERO),
        (Sample::Bracket, 1e-9, DVec3::ZERO),
        (Sample::Saddle, 1e9, DVec3::ZERO),
        (Sample::Torus, 1.0, dvec3(6e5, 5e6, 300.0)),
    ] {
        let mesh = moved(&sample.build(), scale, offset);
        let picker = Picker::new(&mesh);
        let mut hits = 0;
        for (from, to) in scatter(300).skip(1).zip(scatter(900).step_by(3)) {
            let (origin, direction) =
                (2.0 * from * scale + offset, (0.7 * to - 2.0 * from).normalize());
            let (hit, expected) = (
                picker.cast(&mesh, origin, 3.0 * direction),
                brute_force(&mesh, origin, direction),
            );
            assert_eq!(hit.map(|hit| hit.face.index()), expected.map(|pair| pair.1));
            if let (Some(hit), Some((distance, _))) = (hit, expected) {
                assert!((hit.distance - distance).abs() < 1e-8 * scale);
                assert!(hit.point.distance(origin + distance * direction) < 1e-8 * scale);
                hits += 1;
            }
        }
        assert!(hits > 100, "{sample:?} had only {hits} hits");
    }
}

#[test]
fn no_ray_slips_through_a_vertex_or_an_edge() {
    let mesh = Sample::Sphere.build();
    let picker = Picker::new(&mesh);
    for on in [Element::Vertex, Element::Edge] {
        for index in 0..mesh.count(on) {
            let target = centre_of(&mesh, on, index);
            for origin in [DVec3::ZERO, dvec3(0.1, -0.2, 0.3), 1e6 * target] {
                let hit = picker.cast(&mesh, origin, target - origin).unwrap();
                assert!(hit.point.distance(target) < 1e-8);
                assert!(on == Element::Edge || hit.element(&mesh, on) == index);
            }
        }
    }
}

#[test]
fn a_ray_that_is_no_ray_hits_nothing() {
    let mesh = Sample::Icosahedron.build();
    let picker = Picker::new(&mesh);
    assert_eq!(picker.cast(&mesh, DVec3::ZERO, DVec3::ZERO), None);
    assert_eq!(picker.cast(&mesh, DVec3::NAN, DVec3::X), None);
    assert_eq!(picker.cast(&mesh, 2.0 * DVec3::X, DVec3::X), None);
}

#[test]
fn an_outline_encloses_exactly_the_points_that_pick_its_element() {
    let positions =
        [[0.0, 0.0, 0.0], [1.0, -1.0, 0.0], [1.0, 1.0, 0.0], [-1.0, 0.9, 0.0], [-0.8, -1.0, 0.0]];
    let mesh = Mesh::new(&positions, &[[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 1]]).unwrap();
    let picker = Picker::new(&mesh);
    for on in [Element::Vertex, Element::Edge, Element::Face] {
        for index in 0..mesh.count(on) {
            let outline = picker.outline(&mesh, on, index);
            for point in scatter(500).skip(1) {
                let picked = picker
                    .cast(&mesh, point.with_z(1.0), -DVec3::Z)
                    .map(|hit| hit.element(&mesh, on));
                let is_to_the_right = |[a, b]: &&[DVec3; 2]| {
                    (a.y > point.y) != (b.y > point.y)
                        && a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x) > point.x
                };
                assert_eq!(
                    outline.iter().filter(is_to_the_right).count() % 2 == 1,
                    picked == Some(index)
                );
            }
        }
    }
}

#[test]
fn hidden_parts_are_cut_away() {
    // A floor, and a strip above it from x = 1 to x = 2.
    #[rustfmt::skip]
    let positions = [
        [0.0, 0.0, 0.0], [8.0, 0.0, 0.0], [0.0, 8.0, 0.0],
        [1.0, -1.0, 1.0], [2.0, -1.0, 1.0], [2.0, 1.0, 1.0], [1.0, 1.0, 1.0],
    ];
    let mesh = Mesh::new(&positions, &[[0, 1, 2], [3, 4, 5], [3, 5, 6]]).unwrap();
    let picker = Picker::new(&mesh);
    let side = [[DVec3::ZERO, 8.0 * DVec3::X]];
    for (eye, expected) in [
        (Eye::Direction(-DVec3::Z), vec![0.0, 1.0, 2.0, 8.0]),
        (Eye::Point(2.0 * DVec3::Z), vec![0.0, 2.0, 4.0, 8.0]),
        (Eye::Point(0.5 * DVec3::Z), vec![0.0, 8.0]),
    ] {
        let ends = picker.visible_parts(&mesh, &side, eye).into_flattened();
        assert_eq!(ends.len(), expected.len());
        assert!(ends.iter().zip(expected).all(|(end, x)| (end.x - x).abs() < 1e-3), "{ends:?}");
    }
}

#[test]
fn the_near_side_of_a_sphere_is_seen_whole_and_the_far_side_not_at_all() {
    let mesh = Sample::Sphere.build();
    let picker = Picker::new(&mesh);
    let outline = picker.outline(&mesh, Element::Vertex, 100);
    let outwards = mesh.points()[100];
    for segments in [outline.clone(), outline.repeat(1000)] {
        assert_eq!(picker.visible_parts(&mesh, &segments, Eye::Point(3.0 * outwards)), segments);
        assert!(picker.visible_parts(&mesh, &segments, Eye::Direction(outwards)).is_empty());
    }
}
